"""The rules of torsion that beams and columns share.

`torsion` is of the section, `torsion-stirrups` of the transverse steel, and `torsion-steel` and
`torsion-bars` of the longitudinal steel.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import MIN_STIRRUPS, STIRRUP_SPACING, TORSION, TORSION_BARS, TORSION_STIRRUPS
from rccheck.codes.aci318.strength import torsion
from rccheck.codes.aci318.strength.inputs import TorsionInputs
from rccheck.codes.aci318.strength.shear import ShearStrength
from rccheck.codes.aci318.strength.torsion import Truss
from rccheck.engine.group import Record
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, fails, remark, remedy, skipped, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.inputs import first_greatest
from rccheck.formula.terms import Term, exceeds, known, step, unexplained, where
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.hoop import Hoop
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim


def check_threshold(group: Group[Any, TorsionInputs], may_be_flanged: bool) -> NDArray[np.bool_]:
    """Passes the members whose torsion may be ignored (22.7.4.1), and returns the other actions."""
    above, rows = np.zeros(len(group.member), bool), np.flatnonzero(group.forces["T"])
    if not len(rows):
        return above

    def rules(x: TorsionInputs, code: Aci318) -> list[Outcome]:
        return [
            Outcome(TORSION, step("Tu", abs(x.T), Dim.MOMENT), torsion.threshold(x, code, may_be_flanged))
        ]

    x = group.action_rows(rows)
    torque, limit = abs(x.T), torsion.threshold(x, group.code, may_be_flanged)
    above[rows] = exceeds(torque, limit).value
    nearest = rows[first_greatest(group.member[rows], [(torque / limit).value, torque.value])]
    group.run(rules, group.action_rows(nearest[~group.any_by_member(above)[group.member[nearest]]]))
    return above


def hoop_record(details: SpanDetails | ColumnDetails, hoop: Hoop) -> Record:
    """The inputs of the closed stirrup that resists torsion."""
    return {
        **{f"hoop_{name}": value for name, value in hoop._asdict().items()},
        "has_hoop": not math.isnan(hoop.area),
        "hollow": len(details.outline.rings) > 1,
        "A_enclosed": details.outline.enclosed_area,
        "compatibility": details.compatibility_torsion,
    }


def unknown_hoop(x: TorsionInputs, code: Aci318, may_be_flanged: bool, why: str) -> Outcome:
    """Makes torsion above the threshold unverified, where the closed stirrup's shape is not known."""
    note = unverified(
        None, f"torsion is above its threshold, and the closed stirrup's shape is unknown: {why}"
    )
    return Outcome(
        TORSION, step("Tu", abs(x.T), Dim.MOMENT), torsion.threshold(x, code, may_be_flanged), [note]
    )


def web_outcomes(
    x: TorsionInputs, t: Truss, Vu: Term, shear: ShearStrength, code: Aci318, way: str = ""
) -> list[Outcome]:
    """The section (22.7.7.1), its stirrups (22.7.6.1) and their minimum (9.6.4.2), with one shear."""
    # The minimum below is that of shear, so a section is judged with the Vc that it must end up with.
    Vc = shear.Vc_reinforced
    stress, limit = torsion.section_stress(x, t, Vu, Vc, code)
    Av_s = torsion.stirrups_for_shear(x, Vu, Vc, code)
    needed = torsion.stirrups_for_both(x, t, Av_s, code)
    provided = step("Avt/s", where(unexplained(x.has_stirrups), x.legs * x.Ab / x.s, 0), Dim.AREA_PER_LENGTH)
    cracked = exceeds(abs(x.T), t.cracking)
    remarks = [
        remark(
            cracked & x.compatibility,
            "T = {T} is reduced to {Tu}; the adjoining members must carry the rest",
            T=x.T,
            Tu=t.Tu,
        ),
        remark(cracked & ~x.compatibility, "taken as equilibrium torsion, which cannot be redistributed"),
    ]

    def closer(amount: Term) -> Term:
        return step("s", x.legs * x.Ab / amount, Dim.LENGTH)

    notes = [
        fails(~_closed(x), "this torsion needs closed stirrups or ties, perpendicular to the axis; add them"),
        remedy("reduce the spacing to {s:down} or less, or use a larger bar", s=closer(needed)),
    ]
    strength = step(
        "φTn", where(unexplained(_closed(x)), torsion.stirrup_strength(x, t, Av_s, code), 0), Dim.MOMENT
    )
    return [
        Outcome(
            TORSION,
            stress,
            limit,
            [
                remedy(
                    "the section is too small for this torsion and shear, with any reinforcement; enlarge it"
                ),
                *remarks,
            ],
            values={"Tu": t.Tu, "phi_Tcr": t.cracking, "Aoh": t.Aoh, "ph": t.ph, "Vc": Vc},
            part=", ".join(filter(None, ("section", way))),
            clause=code.clauses.torsion_section,
        ),
        Outcome(
            TORSION_STIRRUPS,
            needed,
            provided,
            notes,
            values={"Tu": t.Tu, "At_s": t.At_s, "Av_s": Av_s, "phi_Tn": strength},
            part=way,
        ),
        Outcome(
            MIN_STIRRUPS,
            shear.least,
            provided,
            notes=[
                remedy("reduce the spacing to {s:down} or less, or use a larger bar", s=closer(shear.least))
            ],
            applies=_closed(x),
            part=", ".join(filter(None, ("torsion", way))),
            clause=code.clauses.least_torsion_stirrups,
            tiebreak=t.Tu,
        ),
    ]


def _closed(x: TorsionInputs) -> Term:
    return x.has_stirrups & x.closed & (x.legs > 1) & (x.alpha >= 90)


def cage_outcomes(
    x: TorsionInputs, t: Truss, code: Aci318, more_bars: str, also: Sequence[Outcome] = ()
) -> list[Outcome]:
    """The detailing that torsion requires, whatever its size (9.7.5, 9.7.6.3)."""
    spacing, size = torsion.greatest_stirrup_spacing(t, code), torsion.least_bar_size(x, code)
    widest = step("s,bars,max", code.constants.torsion_spacing, Dim.LENGTH, code.clauses.torsion_bars)
    inner, unsized = torsion.least_inner_cover(t, code), skipped(~known(x.cage_db), NEEDS_SIZES)
    thicken = remedy("thicken the wall, to leave {t:up} inside the stirrup's centreline", t=inner)
    outcomes = [
        Outcome(
            TORSION,
            inner,
            x.hoop_to_void,
            notes=[thicken],
            applies=x.hollow,
            part="wall",
            clause=code.clauses.torsion_wall,
        ),
        Outcome(
            STIRRUP_SPACING,
            x.s,
            spacing,
            notes=[remedy("reduce the spacing to {s:down} or less", s=spacing)],
            applies=_closed(x),
            part="torsion",
            clause=code.clauses.torsion_stirrup_spacing,
        ),
        *also,
        Outcome(
            TORSION_BARS,
            x.cage_gap,
            widest,
            [
                skipped(~known(x.cage_gap), NEEDS_SIZES),
                remedy(
                    more_bars + ", so that the bars are at most {s:down} apart around the perimeter", s=widest
                ),
            ],
            part="spacing",
        ),
        Outcome(
            TORSION_BARS,
            size,
            x.cage_db,
            notes=[unsized, remedy("use bars of at least {db:up}", db=size)],
            applies=_closed(x),
            part="size",
            fix=Fix.CLOSER_HOOPS,
            clause=code.clauses.torsion_bar_size,
        ),
    ]
    return [replace(outcome, tiebreak=t.Tu) for outcome in outcomes]
