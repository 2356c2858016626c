"""Gathers what the rules need to know of each joint."""

from __future__ import annotations

import math

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.joint import joint_rules
from rccheck.codes.aci318.joint.figures import joint_figures
from rccheck.codes.aci318.seismic.beams_at_joints import is_known, sways
from rccheck.codes.aci318.seismic.common import (
    Rows,
)
from rccheck.codes.aci318.seismic.constants import (
    PROBABLE_STRESS,
    constants_of,
)
from rccheck.codes.aci318.seismic.hoops import cage_record, confinement_rules, is_known_cage
from rccheck.codes.aci318.seismic.strengths import BeamStrengths, curves, face_zones
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import unverified
from rccheck.members.joint.details import JointBeam, JointColumn, JointDetails

_NOT_KNOWN = "the seismic checks of a member that meets it lack some input; correct that member"
_COVERS = 0.75  # of a face's width, by a beam that confines it
_IN_LINE = math.cos(math.radians(30))


def check_members(building: Building, judge: Judge[Aci318]) -> None:
    """Checks every joint (18.7.3, 18.8, 18.4.4, 15.3, 15.4)."""
    rows = Rows(building, judge)
    joints = {
        i: each.details for i, each in enumerate(building.members) if isinstance(each.details, JointDetails)
    }
    strengths = BeamStrengths(
        (beam.details for joint in joints.values() for beam in joint.beams), building, judge
    )
    judge.figures.append(lambda member: joint_figures(joints[member], building.units))
    for number, joint in joints.items():
        columns = [each for each in (joint.below, joint.above) if each]
        unloaded = joint.seismic == "special" and any(math.isnan(each.axial[0]) for each in columns)
        if not is_known(joint) or not is_known_cage(joint.below.details) or unloaded:
            rows.tell(number, unverified(None, joint.unknown or _NOT_KNOWN))
            continue
        _add_hoops(rows, number, joint)
        for axis in (0, 1):
            if joint.seismic == "special" or judge.code.edition.seismic.joints_by_continuity:
                _add_plane(rows, number, joint, axis, strengths)
    rows.run()


def _faces(joint: JointDetails, axis: int) -> list[list[JointBeam]]:
    """The beams that meet each of the two faces across an axis."""
    return [[beam for beam in joint.beams if sign * beam.direction[axis] >= _IN_LINE] for sign in (1, -1)]


def _covered(joint: JointDetails, axis: int) -> int:
    width = joint.sides[1 - axis]

    def covers(beam: JointBeam) -> bool:
        half, details = beam.details.bw / 2, beam.details
        within = min(beam.offset + half, width / 2) - max(beam.offset - half, -width / 2)
        return within >= _COVERS * width * (1 - 1e-9) and details.span >= details.outline.height

    return sum(any(map(covers, beams)) for beams in _faces(joint, axis))


def _gamma(joint: JointDetails, axis: int, code: Aci318) -> float:
    k, covered = constants_of(code), [_covered(joint, each) for each in (0, 1)]
    if not code.edition.seismic.joints_by_continuity:
        return k.joint_factors[3 if sum(covered) == 4 else 2 if 2 in covered else 1]
    conditions = (joint.above is not None) + all(_faces(joint, axis)) + (covered[1 - axis] == 2)
    return (k.joint_factors if joint.seismic in ("special", "intermediate") else k.other_joint_factors)[
        conditions
    ]


def _add_hoops(rows: Rows, number: int, joint: JointDetails) -> None:
    column, special = joint.below.details, joint.seismic == "special"
    ties = column.joint_ties or column.end_ties or column.ties
    own = {
        "surrounded": _covered(joint, 0) + _covered(joint, 1) == 4,
        "P_most": joint.below.axial[1],
        "fc": column.materials.fc,
        "special": special,
    }
    cages = [cage_record(column, ties, axis, rows.judge.code) | own for axis in (0, 1)]
    rows.add(
        joint_rules.spacing_rules,
        number,
        **cages[0],
        shallowest=min(beam.details.outline.height for beam in joint.beams),
    )
    for name, record in zip(("legs_x", "legs_y"), cages, strict=True) if special else ():
        rows.add(confinement_rules, number, (name,), **record)


def _add_plane(rows: Rows, number: int, joint: JointDetails, axis: int, strengths: BeamStrengths) -> None:
    beams = [beam for beam in joint.beams if beam.is_along(axis)]
    if not beams:
        return
    code, special, place = rows.judge.code, joint.seismic == "special", (f"along {'xy'[axis]}",)
    depth, width = joint.sides[axis], joint.sides[1 - axis]
    main = [beam for beam in beams if abs(beam.direction[axis]) >= 0.5] or beams
    widths = [
        width
        if beam.details.bw >= width and not beam.offset
        else max(min(beam.details.bw + depth, width - 2 * beam.offset), 0)
        for beam in main
    ]
    below, above = (_least_moment(each, axis, code) for each in (joint.below, joint.above))
    plane = {
        "joint_depth": depth,
        "column_width": width,
        "special": special,
        "has_above": joint.above is not None,
    }
    for sway in sways(joint, axis, strengths):
        rows.add(
            joint_rules.strength_rules,
            number,
            place,
            **plane,
            joint_width=sum(widths) / len(widths),
            gamma=_gamma(joint, axis, code),
            beams_Mn=sway.nominal,
            beams_M=sway.probable if special else sway.nominal,
            bar_force=sway.bar_force * (PROBABLE_STRESS if special else 1),
            storey_height=(joint.below.height + (joint.above or joint.below).height) / 2,
            M_below=below,
            M_above=above,
            P_most=joint.below.axial[1],
            Ag=joint.below.details.outline.area,
            fc=joint.materials.fc,
        )
    ties = joint.below.details.ties
    for beam in main:
        details = beam.details
        region = details.regions[face_zones(details)[beam.end]]
        rows.add(
            joint_rules.beam_rules,
            number,
            place,
            **plane,
            h=details.outline.height,
            fy=details.materials.fy,
            db_large=max(
                (level.diameter for level in (*region.top.levels, *region.bottom.levels)), default=0.0
            ),
            ds=ties.bar.diameter if ties else 0.0,
            bars_pass=all(_faces(joint, axis)),
            overhang=max(beam.offset + (details.bw - width) / 2, 0.0),
        )


def _least_moment(column: JointColumn | None, axis: int, code: Aci318) -> float:
    """The curve is convex, so it is at the least or at the greatest axial force."""
    if column is None:
        return 0.0
    return min(
        curve.at(P)
        for curve in curves(column.details, axis ^ column.turned, False, code)
        for P in column.axial
    )
