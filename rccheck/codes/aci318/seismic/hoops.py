"""The hoops that confine a column or a joint."""

from __future__ import annotations

import math
from typing import Any

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import bars_to_hold
from rccheck.codes.aci318.rules import (
    TIE_SUPPORT,
)
from rccheck.codes.aci318.seismic.common import (
    by_grade,
    confining_fy,
    hoop_record,
)
from rccheck.codes.aci318.seismic.constants import (
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    CONFINEMENT,
    HOOP_SPACING,
)
from rccheck.engine.outcomes import Outcome, fails, remedy
from rccheck.engine.rule import Fix
from rccheck.formula.terms import Term, clamp, exceeds, maximum, minimum, step, where
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnDetails, Ties
from rccheck.units import Dim


def is_known_cage(column: ColumnDetails) -> bool:
    """Whether the bars that each leg holds are known."""
    return column.pattern == "ring" or (column.pattern == "faces" and column.shape == "rectangle")


def cage_record(column: ColumnDetails, ties: Ties | None, axis: int, code: Aci318) -> dict[str, Any]:
    """For the legs that run along one axis. Their ends hold the bars of two faces."""
    outline, round_ties = column.outline, column.pattern == "ring"
    legs = (ties.legs_x, ties.legs_y) if ties else (2, 2)
    faces = [] if round_ties else [cage.face_gaps(column.bars, each, 1) for each in (0, 1)]
    held = [min(count, len(gaps) + 1) for count, gaps in zip(legs, faces, strict=False)]
    diameters, ds = [bar.diameter for bar in column.bars], ties.bar.diameter if ties else 0.0
    reach = [
        max(bar[i] + bar.diameter / 2 for bar in column.bars)
        - min(bar[i] - bar.diameter / 2 for bar in column.bars)
        for i in (0, 1)
    ]
    if round_ties:
        reach = [2 * max(math.dist(bar[:2], outline.centroid) for bar in column.bars) + max(diameters)] * 2
    cores = [each + 2 * ds for each in reach]
    pitches = [(each - max(diameters)) / len(gaps) for each, gaps in zip(reach[::-1], faces, strict=False)]
    return {
        **hoop_record(ties and ties.bar, ties.spacing if ties else math.nan, 2 if round_ties else legs[axis]),
        "round_ties": round_ties,
        "spiral": bool(ties and ties.spiral),
        "Ag": outline.area,
        "least_side": min(outline.width, outline.height),
        "core": cores[1 - axis],
        "core_area": cores[0] * cores[1] * (math.pi / 4 if round_ties else 1),
        "hx": max(
            (
                math.ceil(len(gaps) / (count - 1)) * pitch
                for gaps, count, pitch in zip(faces, held, pitches, strict=True)
            ),
            default=0.0,
        ),
        "bars_held": 2 * sum(held) - 4 if held else len(diameters),
        "bars_here": len(diameters),
        "bars_to_hold": bars_to_hold(faces[axis], code) if faces else 2,
        "db_small": min(bar.diameter / math.sqrt(bar.bundle) for bar in column.bars),
    }


def special_spacing(x: SeismicInputs, code: Aci318, divisor: int = 4) -> Term:
    """The maximum spacing of hoops that confine a core (18.7.5.3, 18.10.6.4)."""
    k = constants_of(code)
    so = step(
        "so", clamp(k.four_inches + (k.fourteen_inches - x.hx) / 3, k.four_inches, k.six_inches), Dim.LENGTH
    )
    return minimum(x.least_side / divisor, by_grade(x, code, 6, 5, 4), so)


def intermediate_spacing(x: SeismicInputs, code: Aci318) -> Term:
    """so of a column in an intermediate frame (18.4.3.3)."""
    k = constants_of(code)
    if not code.edition.seismic.intermediate_spacing_by_grade:
        return minimum(x.least_side / 2, 8 * x.db_small, 24 * x.ds, k.twelve_inches)
    most = where(exceeds(x.fy, code.constants.grade_60), k.six_inches, k.eight_inches)
    return minimum(x.least_side / 2, by_grade(x, code, 8, 6), most)


def spacing_outcome(x: SeismicInputs, limit: Term, applies: Term, clause: str | None = None) -> Outcome:
    """The spacing of one set of hoops against its limit."""
    limit = step("s,max", limit, Dim.LENGTH)
    notes = [
        fails(~x.has_stirrups, "it needs hoops here; add them"),
        remedy("reduce the spacing to {s:down} or less", s=limit),
    ]
    return Outcome(HOOP_SPACING, x.s, limit, notes, applies=applies, clause=clause)


def confinement_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The amount of the hoops, and the bars that they hold (18.7.5.2, 18.7.5.4, 18.8.3.2)."""
    k, fyt, tied = constants_of(code), confining_fy(x, code), x.has_stirrups & ~x.round_ties
    high = exceeds(x.P_most, 0.3 * x.Ag * x.fc) | exceeds(x.fc, k.high_fc)
    shell, kf = step("Ag/Ach-1", x.Ag / x.core_area - 1), step("kf", maximum(x.fc / k.kf_divisor + 0.6, 1))
    load = kf * x.P_most / (fyt * x.core_area)
    straight, circular = maximum(0.3 * shell, 0.09) * x.fc / fyt, maximum(0.45 * shell, 0.12) * x.fc / fyt
    held, widest = x.bars_to_hold, step("hx,max", k.fourteen_inches, Dim.LENGTH)
    outcomes, clause = [], clause_of(code, "column legs")
    if code.edition.seismic.confinement_by_load:
        straight = where(
            high, maximum(straight, 0.2 * step("kn", x.bars_held / (x.bars_held - 2)) * load), straight
        )
        circular = where(high, maximum(circular, 0.35 * load), circular)
        widest = step("hx,max", where(high, k.eight_inches, k.fourteen_inches), Dim.LENGTH)
        every = [remedy("with this axial force or this concrete, a leg must hold every bar; add legs")]
        outcomes.append(
            Outcome(
                TIE_SUPPORT,
                x.bars_here,
                x.bars_held,
                every,
                applies=tied & high,
                part="every bar",
                clause=clause,
                fix=Fix.MORE_LEGS,
            )
        )
    share, more = where(x.surrounded, 0.5, 1), [remedy("use closer or larger hoops, or more legs")]
    return [
        *outcomes,
        Outcome(
            CONFINEMENT,
            step("Ash/s,min", share * straight * x.core, Dim.AREA_PER_LENGTH),
            step("Ash/s", x.legs * x.Ab / x.s, Dim.AREA_PER_LENGTH),
            more,
            applies=tied,
        ),
        Outcome(
            CONFINEMENT,
            step("ρs,min", share * circular),
            step("ρs", 4 * x.Ab / (x.core * x.s)),
            more,
            applies=x.has_stirrups & x.round_ties,
        ),
        Outcome(
            TIE_SUPPORT,
            x.hx,
            widest,
            [remedy("add legs, and bars for them to hold")],
            applies=tied,
            part="hx",
            clause=clause,
        ),
        Outcome(
            TIE_SUPPORT,
            held,
            x.legs,
            [remedy("add legs, so that they hold every second bar")],
            applies=tied,
            clause=clause,
        ),
    ]
