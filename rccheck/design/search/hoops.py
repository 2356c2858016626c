"""Choices of stirrups, ties and spirals, and what a failed one says of the others."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.design.search.trials import Finding, Findings
from rccheck.members.common.details import Bar, StockBar
from rccheck.members.keys.notation import Size

SLACK = 1 - 1e-6
_BY_SPACING = (
    "stirrup-spacing",
    "tie-spacing",
    "compression-ties spacing",
    "spiral-pitch greatest",
    "torsion-bars size",
)
_BY_AMOUNT = ("shear", "min-stirrups", "spiral-ratio", "torsion-stirrups")
_BY_BOND = ("lap-splice",)  # more hoops shorten a lap
_BY_LEGS = ("leg-spacing", "tie-support", "compression-ties support")
_BY_ROOM = ("tie-clearance", "spiral-pitch least")


class Hoops(NamedTuple):
    mass: float  # as the area of a straight bar that weighs as much
    size: StockBar
    spacing: float
    legs_x: int
    legs_y: int  # a beam's legs
    kept: bool = False  # they are the project's own

    def written(self, **more: float) -> Any:
        if not more:
            return f"{self.size.text}@{self.spacing:g}"
        return {"size": self.size.text} | {
            key: f"{n:g}" for key, n in {"spacing": self.spacing, **more}.items()
        }


def own_size(size: Size, bar: Bar, stock: Sequence[StockBar]) -> StockBar:
    """A size that the project has, which the stock may lack."""
    text = f"{'#' if size.numbered else 'd'}{size.number:g}"
    return next((each for each in stock if each.bar == bar), StockBar(text, bar))


def _subject(finding: Finding) -> str:
    parted = finding.rule in ("compression-ties", "spiral-pitch", "torsion-bars")
    return f"{finding.rule} {finding.where.rpartition(', ')[2]}" if parted else finding.rule


def is_transverse(finding: Finding) -> bool:
    return _subject(finding) in (*_BY_SPACING, *_BY_AMOUNT, *_BY_LEGS, *_BY_ROOM, *_BY_BOND)


def still_possible(others: Sequence[Hoops], failed: Hoops, findings: Findings) -> list[Hoops]:
    """Those of the same size that could pass where `failed` did not, round the same bars."""
    # In 318-19 the minimum of stirrups raises Vc, so figures from below it say little of those above.
    sparse = {each.where for each in findings if each.rule == "min-stirrups"}
    left = [each for each in others if each is not failed]
    for finding in findings:
        if not (sparse and finding.rule in ("shear", "stirrup-spacing", "leg-spacing")):
            left = list(filter(_condition(failed, finding), left))
    return left


def _condition(failed: Hoops, finding: Finding) -> Callable[[Hoops], bool]:
    subject, ratio = _subject(finding), finding.ratio if math.isfinite(finding.ratio) else 1.0
    axes = [i for i, name in ((3, "x"), (4, "y")) if finding.where.endswith((f"V{name}", f"_{name}"))]

    def more_legs(other: Hoops) -> float:
        return max(other[axis] / failed[axis] for axis in axes or (3, 4))  # type: ignore[operator]

    if subject in _BY_SPACING:
        return lambda other: other.spacing * ratio * SLACK <= failed.spacing
    if subject in _BY_LEGS:
        return lambda other: more_legs(other) > 1
    if subject in _BY_ROOM:
        return lambda other: other.spacing > failed.spacing
    if subject in _BY_BOND:  # the gain is slow, so few are tried
        ratio = max(ratio, 1.25) if ratio < 2 else math.inf
    if values := finding.values if "Vs_max" in finding.values else None:
        needed = values["demand"] / PHI_SHEAR - values["Vc"]
        if needed > values["Vs_max"] and values["Vs"] >= values["Vs_max"] * SLACK:
            return lambda other: False
        ratio = min(needed, values["Vs_max"]) / values["Vs"] if values["Vs"] > 0 else ratio
    return lambda other: max(more_legs(other), 1) * failed.spacing >= ratio * SLACK * other.spacing
