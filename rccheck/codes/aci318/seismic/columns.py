"""The columns of seismic frames, and those outside the system."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rccheck.building.building import Building, Member
from rccheck.building.earthquake import Shaking
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.rules import (
    BAR_COUNT,
    DEVELOPMENT,
    LAP_SPLICE,
    MAX_STEEL,
    SHEAR,
)
from rccheck.codes.aci318.seismic.beams_at_joints import is_known, sways
from rccheck.codes.aci318.seismic.common import (
    Rows,
    by_grade,
    frame_shear_strength,
    hoop_record,
)
from rccheck.codes.aci318.seismic.constants import (
    PHI_BRITTLE,
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.hoops import (
    cage_record,
    confinement_rules,
    intermediate_spacing,
    is_known_cage,
    spacing_outcome,
    special_spacing,
)
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    CAPACITY_SHEAR,
    HOOP_LENGTH,
    JOINT_SHEAR,
    SEISMIC_SIZE,
)
from rccheck.codes.aci318.seismic.strengths import BeamStrengths, curves
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remark, remedy, skipped, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.terms import exceeds, known, maximum, minimum, reaches, sqrt, step, where
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnDetails
from rccheck.members.joint.details import AXES, JointColumn, JointDetails
from rccheck.units import Dim

_NOT_KNOWN = (
    "the seismic rules need 'length', 'P', and bars on the faces of a rectangle or in a ring; give them"
)
_NO_JOINT = "its joint is not checked, because no beam is known to meet its top; give a model or coordinates"


def check_seismic_columns(building: Building, judge: Judge[Aci318], members: Sequence[int]) -> None:
    """Checks the columns of seismic frames (18.3.3, 18.4.3, 18.7), and gravity columns (18.14.3.3)."""
    rows = Rows(building, judge)
    columns = list(rows.seismic(members))
    beams = (
        beam.details for _, member in columns for joint in member.joints if joint for beam in joint.beams
    )
    strengths = BeamStrengths(beams, building, judge)
    for number, member in columns:
        column, shaking = member.details, member.shaking
        assert isinstance(column, ColumnDetails) and shaking
        if not (column.slenderness and is_known_cage(column)) or math.isnan(shaking.axial[0]):
            rows.tell(number, unverified(None, _NOT_KNOWN))
            continue
        if not member.joints[1] and (
            column.seismic == "special" or judge.code.edition.seismic.joints_by_continuity
        ):
            rows.tell(number, skipped(None, _NO_JOINT), JOINT_SHEAR)
        # Shear along x goes with bending about y.
        lengths = [axis.length for axis in column.slenderness.axes][::-1]
        _add_hoops(rows, number, column, shaking, lengths)
        for axis in (0, 1):
            _add_shear(rows, number, member, (axis, lengths[axis]), strengths)
    rows.run()


def _add_hoops(
    rows: Rows, number: int, column: ColumnDetails, shaking: Shaking, lengths: Sequence[float]
) -> None:
    code, ends, outline = rows.judge.code, column.end_ties or column.ties, column.outline
    cages = [cage_record(column, ends, axis, code) | {"P_most": shaking.axial[1]} for axis in (0, 1)]
    gaps = cage.narrowest_gaps(column.bars)
    rows.add(
        _whole_rules,
        number,
        **cages[0],
        ln=max(lengths),
        h=min(lengths),
        long_side=max(outline.width, outline.height),
        Ast=sum(bar.area for bar in column.bars),
        db_large=max(bar.diameter for bar in column.bars),
        close_length=column.end_length if column.end_ties else max(lengths) / 2,
        bond_cover=min(
            *(outline.depth_inside(bar[:2]) for bar in column.bars),
            *((db + gap) / 2 for db, gap in gaps.items()),
        ),
    )
    rows.add(_spacing_rules, number, ("end",), **cages[0], in_hinge=True)
    if column.end_ties:
        rows.add(
            _spacing_rules,
            number,
            ("middle",),
            **cage_record(column, column.ties, 0, code),
            P_most=0.0,
            in_hinge=False,
        )
    if column.seismic in ("special", "gravity"):
        for lap in (each for each in column.anchorage if each.way == "lap"):
            record = cage_record(column, column.ties, 0, code) | (
                {"s": lap.bars.ties.spacing} if lap.bars.ties else {}
            )
            rows.add(_lap_rules, number, (lap.name, "lap"), **record, lap_length=lap.length, ln=min(lengths))
        for name, record in (
            zip(("legs_x", "legs_y"), cages, strict=True) if column.pattern != "ring" else [("", cages[0])]
        ):
            rows.add(confinement_rules, number, ("end", name), **record, surrounded=False)


def _add_shear(
    rows: Rows, number: int, member: Member, plane: tuple[int, float], strengths: BeamStrengths
) -> None:
    column, shaking, code, (axis, length) = member.details, member.shaking, rows.judge.code, plane
    assert isinstance(column, ColumnDetails) and shaking
    special, name = column.seismic in ("special", "gravity"), ("Vx", "Vy")[axis]
    nominal, own = (
        max(curve.greatest(*shaking.axial) for curve in curves(column, axis, each, code))
        for each in (False, special)
    )
    shares = [_share(joint, top, axis, strengths) for top, joint in enumerate(member.joints)]
    sizes, sides = (
        (column.outline.width, column.outline.height),
        [cage.tension_side(column, axis, sign) for sign in (1, -1)],
    )
    for place, ties in (("end", column.end_ties or column.ties), ("middle", column.ties))[
        : 2 if column.end_ties else 1
    ]:
        legs = 0 if not ties else 2 if column.pattern == "ring" else (ties.legs_x, ties.legs_y)[axis]
        rows.add(
            _shear_rules,
            number,
            (place, name),
            **hoop_record(ties and ties.bar, ties.spacing if ties else math.nan, legs),
            in_hinge=place == "end" or column.end_length < max(*sizes),
            ln=length,
            h=sizes[axis],
            bw=sizes[1 - axis],
            Ag=column.outline.area,
            d=0.8 * sizes[axis] if column.shape == "circle" else min(side.d for side in sides),
            As=min(side.area for side in sides),
            P_least=shaking.axial[0],
            V_analysis=np.nan_to_num(shaking.shears[name]),
            has_shear=not math.isnan(shaking.shears[name]),
            M_own=own,
            M_nominal=nominal,
            M_bottom=shares[0] or own,
            M_top=shares[1] or own,
            has_beams=any(shares),
        )


def _share(joint: JointDetails | None, top: int, axis: int, strengths: BeamStrengths) -> float:
    """Of the beams' Mpr: half, or more by stiffness. 0 if no beam is known in this plane."""
    if not joint or not is_known(joint):
        return 0.0
    axis = 1 - axis if not top and joint.above and joint.above.turned else axis
    share = 1.0
    if joint.above:
        below, above = (_stiffness(each, axis) for each in (joint.below, joint.above))
        share = max(0.5, (below if top else above) / (below + above))
    return share * max((each.probable for each in sways(joint, AXES[axis], strengths)), default=0.0)


def _stiffness(column: JointColumn, axis: int) -> float:
    outline = column.details.outline
    return outline.area * (outline.width, outline.height)[axis ^ column.turned] ** 2 / column.height


def _whole_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    k, clause = constants_of(code), clause_of(code, "column steel")
    least = step("c,min", maximum(k.twelve_inches, 0.4 * x.long_side), Dim.LENGTH)
    lo = step("lo", minimum(maximum(x.long_side, x.ln / 6, k.eighteen_inches), x.ln / 2), Dim.LENGTH)
    longer, most = (
        [remedy("give 'end_ties' a length of at least {lo:up}", lo=lo)],
        step("Ast,max", 0.06 * x.Ag, Dim.AREA),
    )
    outcomes = [
        Outcome(
            SEISMIC_SIZE,
            least,
            x.least_side,
            [remedy("increase the smaller side to {least:up}", least=least)],
            applies=x.special & ~x.outside,
        ),
        Outcome(
            MAX_STEEL,
            x.Ast,
            most,
            [remedy("enlarge the section, or use at most {most:down}", most=most)],
            applies=x.special,
            part="seismic",
            clause=clause,
        ),
        Outcome(
            BAR_COUNT,
            step("n,min", 6),
            x.bars_here,
            [remedy("use at least six bars")],
            applies=x.special & x.round_ties,
            part="seismic",
            clause=clause,
        ),
        Outcome(HOOP_LENGTH, lo, x.close_length, longer, applies=x.special),
        Outcome(
            HOOP_LENGTH,
            lo,
            x.close_length,
            longer,
            applies=x.intermediate & ~x.spiral,
            clause=clause_of(code, "intermediate column hoops"),
        ),
    ]
    if code.edition.seismic.column_bond:
        Ktr = step("Ktr", where(x.has_stirrups, 40 * x.Ab / x.s * x.bars_held / x.bars_here, 0), Dim.LENGTH)
        size = where(exceeds(x.db_large, 0.79 * code.constants.no_25), 1, 0.8)
        grade = where(exceeds(x.fy, code.constants.grade_60), 1.15, 1)
        bond = (
            k.bond_divisor
            * where(x.lightweight, 0.75, 1)
            * minimum(sqrt(x.fc), code.constants.greatest_root_fc)
        )
        ld = step(
            "ld",
            x.fy * size * grade * x.db_large / (bond * minimum((x.bond_cover + Ktr) / x.db_large, 2.5)),
            Dim.LENGTH,
        )
        bonded = (
            ~x.outside & ~reaches(Ktr, 1.2 * x.db_large) & x.special
            if code.edition.seismic.bond_by_hoops
            else x.special
        )
        smaller = [remedy("the bars are too large for the column's height; use more, smaller ones")]
        outcomes.append(
            Outcome(
                DEVELOPMENT,
                step("1.25ld", 1.25 * ld, Dim.LENGTH),
                step("lu/2", x.h / 2, Dim.LENGTH),
                smaller,
                applies=bonded,
                part="seismic",
                clause=clause,
            )
        )
    return outcomes


def _lap_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    clause, notes = (
        clause_of(code, "column steel"),
        [remedy("a lap must lie in the middle half of the column; use smaller bars, or couplers")],
    )
    return [
        spacing_outcome(x, special_spacing(x, code), x.special, clause),
        Outcome(
            LAP_SPLICE, x.lap_length, step("lu/2", x.ln / 2, Dim.LENGTH), notes, part="seismic", clause=clause
        ),
    ]


def _spacing_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    middle = minimum(by_grade(x, code, 6, 5), constants_of(code).six_inches)
    return [
        spacing_outcome(x, special_spacing(x, code), x.special & x.in_hinge),
        spacing_outcome(x, middle, x.special & ~x.in_hinge, clause_of(code, "column middle")),
        spacing_outcome(
            x,
            intermediate_spacing(x, code),
            x.intermediate & x.in_hinge & ~x.spiral,
            clause_of(code, "intermediate column hoops"),
        ),
    ]


def _shear_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    own = step("Vp", 2 * x.M_own / x.ln, Dim.FORCE, note="both ends yield")
    by_beams = where(x.has_beams, minimum(own, step("Vb", (x.M_top + x.M_bottom) / x.ln, Dim.FORCE)), own)
    by_overstrength = where(known(x.omega0) & x.has_shear, minimum(own, x.omega0 * x.V_analysis), own)
    Ve = step("Ve", maximum(where(x.special, by_beams, by_overstrength), x.V_analysis), Dim.FORCE)
    Vc, Vs = frame_shear_strength(
        x, code, x.special & x.in_hinge & (x.P_least < x.Ag * x.fc / 20), beam=False
    )
    notes = [
        remedy("use closer or larger hoops, more legs, or fewer longitudinal bars"),
        remark(
            x.special & ~x.has_beams,
            "no beam is known in this plane, so the column's own strength gives the shear",
        ),
    ]
    shear = Outcome(
        CAPACITY_SHEAR,
        Ve,
        step("φVn", PHI_SHEAR * (Vc + Vs), Dim.FORCE),
        notes,
        values={"Vc": Vc, "Vs": Vs},
        fix=Fix.MORE_HOOPS_SLOWLY,
    )
    brittle = x.special & ~x.outside & x.has_shear & exceeds(2 * x.M_nominal / x.ln, Vc + Vs)
    return [
        replace(shear, applies=x.special),
        replace(shear, applies=x.intermediate, clause=clause_of(code, "intermediate column shear")),
        replace(
            shear,
            applies=~x.special & ~x.intermediate & ~exceeds(x.ln, 5 * x.h),
            clause=clause_of(code, "ordinary column shear"),
        ),
        Outcome(
            SHEAR,
            x.V_analysis,
            step("φVn", PHI_BRITTLE * (Vc + Vs), Dim.FORCE),
            notes[:1],
            applies=brittle,
            part="seismic",
            clause=clause_of(code, "phi"),
        ),
    ]
