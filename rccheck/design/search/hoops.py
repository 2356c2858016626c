"""Choices of stirrups, ties and spirals, and what a failed one says of the others."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rccheck.codes.sizing import Sizing
from rccheck.design.search.trials import Finding, Findings
from rccheck.engine.rule import Fix
from rccheck.members.common.details import Bar, StockBar
from rccheck.members.keys.notation import Size

_SLACK = 1 - 1e-6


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


def is_transverse(finding: Finding) -> bool:
    return bool(finding.fix & Fix.HOOPS)


def still_possible(others: Sequence[Hoops], failed: Hoops, findings: Findings, sizing: Sizing) -> list[Hoops]:
    """Those of the same size that could pass where `failed` did not, round the same bars."""
    # In 318-19 the minimum of stirrups raises Vc, so figures from below it say little of those above.
    sparse = {each.where for each in findings if each.rule == "min-stirrups"}
    left = [each for each in others if each is not failed]
    for finding in findings:
        if not (sparse and finding.rule in ("shear", "stirrup-spacing", "leg-spacing")):
            left = list(filter(_condition(failed, finding, sizing), left))
    return left


def _condition(failed: Hoops, finding: Finding, sizing: Sizing) -> Callable[[Hoops], bool]:
    ratio = finding.ratio if math.isfinite(finding.ratio) else 1.0

    def more_legs(other: Hoops) -> float:
        shares = {"x": other.legs_x / failed.legs_x, "y": other.legs_y / failed.legs_y}
        return shares[finding.axis] if finding.axis else max(shares.values())

    if Fix.CLOSER_HOOPS in finding.fix:
        return lambda other: other.spacing * ratio * _SLACK <= failed.spacing
    if Fix.MORE_LEGS in finding.fix:
        return lambda other: more_legs(other) > 1
    if Fix.WIDER_HOOPS in finding.fix:
        return lambda other: other.spacing > failed.spacing
    if Fix.MORE_HOOPS_SLOWLY in finding.fix:  # so few are tried
        ratio = max(ratio, 1.25) if ratio < 2 else math.inf
    if (factor := sizing.more_shear_steel(finding.values)) is not None:
        ratio = factor
    return lambda other: max(more_legs(other), 1) * failed.spacing >= ratio * _SLACK * other.spacing
