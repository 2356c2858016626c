"""What punching and footings share: their rows, their critical sections and the rules of their bars."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.cover_and_ties import cover_rule
from rccheck.codes.aci318.detailing.limits import least_clear_in_layer
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import ACTIONS, BAR_SPACING, MAX_SPACING, MAX_STEEL
from rccheck.codes.aci318.slab_column.inputs import SlabColumnInputs
from rccheck.codes.aci318.slab_column.two_way_shear import (
    ALPHA_S,
    Stress,
    Transfer,
    section_properties,
    shear_stress,
)
from rccheck.codes.aci318.strength.section import least_strain, yield_strain
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term
from rccheck.mechanics import perimeter
from rccheck.mechanics.perimeter import Segment, Shape
from rccheck.members.slab_column.details import AXES, SlabColumnDetails

P = TypeVar("P", bound=SlabColumnDetails)
X = TypeVar("X", bound=SlabColumnInputs)
_PROPERTIES = ("bo", "xg", "yg", "Jx", "Jy", "Jxy")


class CriticalSection(NamedTuple):
    segments: Sequence[Segment]  # that count
    whole: Sequence[Segment]  # as if there were no openings
    sides: Sequence[int]  # of the column that it passes

    @classmethod
    def along(cls, lines: dict[int, list[Segment]], openings: Sequence[Shape] = ()) -> CriticalSection:
        left = {side: perimeter.outside_shadows(segments, openings) for side, segments in lines.items()}
        kept, whole = ([each for segments in found.values() for each in segments] for found in (left, lines))
        return cls(kept, whole, [side for side, segments in left.items() if segments])

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        xs, ys = zip(*([point for segment in self.whole for point in segment] or [(0, 0)]), strict=True)
        return min(xs), max(xs), min(ys), max(ys)


def describe_slab(details: SlabColumnDetails) -> Record:
    """The inputs that a slab at a column and a footing both have."""
    cx, cy = details.column.squared
    return {"h": details.h, "d": details.d, "cx": cx, "cy": cy, "has_top": bool(details.top)}


def require_force(group: Group[P, X], name: str) -> None:
    """Makes a member unverified if no action gives its main force. Moments alone would pass too easily."""
    acted_on = group.any_by_member(np.ones(len(group.member), bool))
    note = unverified(None, f"no action gives {name}, the load that the column carries; add it")
    group.run(
        lambda x, _: [Outcome(ACTIONS, notes=[note], part=name)],
        group.member_rows(np.flatnonzero(acted_on & ~group.gives[name])),
    )


def with_section(group: Group[P, X], rows: X, sections: Sequence[CriticalSection]) -> X:
    """The rows with the properties of their critical section (22.6.4)."""

    def record(number: int) -> Record:
        section, found = sections[number], dict.fromkeys(_PROPERTIES, math.nan)
        if section.segments:
            d = Term(np.float64(group.all_details[number].d))
            terms = section_properties(section.segments, d, group.code)
            found = {name: float(term.value) for name, term in terms.items()}
        left, right, near, far = section.bounds
        return found | {
            "section": number,
            "has_section": len(section.sides) > 1,
            "skew": abs(found["Jxy"]) > 1e-7 * found["Jx"],
            "alpha_s": ALPHA_S.get(len(section.sides), 20),
            "bx": right - left,
            "by": far - near,
            "x_inside": (left + right) / 2,
            "y_inside": (near + far) / 2,
        }

    def derive(x: SlabColumnInputs, name: str) -> Term | None:
        if name not in _PROPERTIES or not (segments := sections[x.column("section")[0]].segments):
            return None
        return section_properties(segments, x.d, group.code)[name]

    columns = columns_of(map(record, range(len(sections))))
    return rows.replacing(columns, group.details_of[rows.column("member")]).deriving(derive)


def at_worst_point(
    x: X,
    sections: Sequence[CriticalSection],
    transfer: Callable[[X, Aci318], Transfer],
    code: Aci318,
) -> X:
    """The rows with the most stressed point (xp, yp) of the critical section (8.4.4.2).

    The stress is linear, so it is greatest at the end of a side.
    """
    ends = [list(dict.fromkeys(p for segment in each.segments for p in segment)) for each in sections]
    most = max(1, *map(len, ends))
    points = np.array([(each * most)[:most] or [(math.nan, math.nan)] * most for each in ends])
    forces, number = transfer(x, code), x.column("section")
    worst, chosen = np.full(x.size, -1.0), np.zeros(x.size, np.intp)
    for i in range(most):
        here = x.replacing({"xp": points[:, i, 0], "yp": points[:, i, 1]}, number)
        vu = shear_stress(here, forces, code).vu.value
        chosen, worst = np.where(vu > worst, i, chosen), np.fmax(vu, worst)
    return x.replacing({"xp": points[number, chosen, 0], "yp": points[number, chosen, 1]})


def section_values(x: SlabColumnInputs, transfer: Transfer, stress: Stress) -> dict[str, Term]:
    """The values of a check of two-way shear that the results show."""
    return {
        "Vu": transfer.V,
        "Msc_x": transfer.Mx,
        "Msc_y": transfer.My,
        "d": x.d,
        **{name: getattr(x, name) for name in ("bo", "xg", "yg", "Jx", "Jy", "xp", "yp")},
        "gamma_vx": stress.gamma_vx,
        "gamma_vy": stress.gamma_vy,
    }


def ductility(x: SlabColumnInputs, state: dict[str, Term], applies: Term, part: str, code: Aci318) -> Outcome:
    """The minimum strain of the bars in tension (8.3.3.1)."""
    least = least_strain(yield_strain(x.fy, code), code, code.clauses.panel_strain)
    notes = [remedy("the section is over-reinforced; thicken it, or use less reinforcement")]
    return Outcome(
        MAX_STEEL, least, state["eps_t"], notes=notes, applies=applies, values={"c": state["c"]}, part=part
    )


def check_bars(
    group: Group[P, X],
    tension_face: str,
    maximum_spacing: Callable[[X, Aci318], Term],
    widest: Callable[[P, str, int], tuple[float, float]] | None = None,
) -> None:
    """Checks the cover (20.5.1.3.1) and the spacing (8.7.2.2, 25.2.1) of a mat's bars.

    `widest` gives the greatest and the least spacing, where they differ.
    """

    def runs(details: P) -> Iterator[Record]:
        for face, mat in (("bottom", details.bottom), ("top", details.top)):
            for axis, run in enumerate(mat):
                greatest, least = widest(details, face, axis) if widest else (run.spacing, run.spacing)
                yield {
                    "place": group.judge.label(AXES[axis], face),
                    "db": run.bar.diameter,
                    "pitch": greatest,
                    "clear": least - run.bar.diameter,
                    "cc": details.cover,
                    "sized": True,
                    "in_tension": face == tension_face,
                }

    group.run(
        lambda x, code: _bar_rules(x, code, maximum_spacing(x, code)), group.item_rows(runs, replacing=True)
    )


def _bar_rules(x: SlabColumnInputs, code: Aci318, greatest: Term) -> list[Outcome]:
    least = least_clear_in_layer(x, code)
    (cover,) = cover_rule(x, code, slab=True)
    cover.per = "whole"
    closer = remedy("use more, smaller bars, at most {s:down} apart", s=greatest)
    return [
        Outcome(MAX_SPACING, x.pitch, greatest, notes=[closer], applies=x.in_tension),
        Outcome(BAR_SPACING, least, x.clear, [remedy("use fewer, larger bars")]),
        cover,
    ]
