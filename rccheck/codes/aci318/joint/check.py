"""Gathers what the rules need to know of each joint."""

from __future__ import annotations

import math
from collections.abc import Sequence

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
from rccheck.members.joint.details import AXES, JointBeam, JointColumn, JointDetails
from rccheck.members.span.details import SpanDetails, least_depth

_NOT_KNOWN = (
    "a member that meets it lacks some input; give its bars with their sizes, its zones with 'from' and "
    "'to', and its seismic forces"
)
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
        seismic = joint.seismic != "none"
        if not is_known(joint) or (seismic and not is_known_cage(joint.below.details)) or unloaded:
            rows.tell(number, unverified(None, joint.unknown or _NOT_KNOWN))
            continue
        (_add_hoops if seismic else _add_ties)(rows, number, joint)
        if joint.seismic == "special" or judge.code.edition.seismic.joints_by_continuity:
            for name, way in _planes(joint).items():
                _add_plane(rows, number, joint, (name, way), strengths)
    rows.run()


def _faces(joint: JointDetails, axis: int) -> list[list[JointBeam]]:
    """The beams that meet each of the two faces across an axis."""
    return [[beam for beam in joint.beams if sign * beam.direction[axis] >= _IN_LINE] for sign in (1, -1)]


def _can_confine(beam: SpanDetails) -> bool:
    """It has two bars at the top and at the bottom, and stirrups, throughout (15.2.8)."""
    faces = (face for region in beam.regions for face in (region.top, region.bottom))
    counts = (sum(level.number * level.bundle for level in face.levels) for face in faces)
    return all(count >= 2 for count in counts) and all(region.stirrups for region in beam.regions)


def _covered(joint: JointDetails, axis: int, depth: float = 0.0, *, reinforced: bool = False) -> int:
    """With `depth`, a beam must cover that share of the face's area."""
    width = joint.sides[1 - axis]

    def covers(beam: JointBeam) -> bool:
        half, details = beam.details.bw / 2, beam.details
        if reinforced and not _can_confine(details):
            return False
        within = min(beam.offset + half, width / 2) - max(beam.offset - half, -width / 2)
        within *= min(details.outline.height / depth, 1) if depth else 1
        return within >= _COVERS * width * (1 - 1e-9) and details.span >= details.outline.height

    return sum(any(map(covers, beams)) for beams in _faces(joint, axis))


def _gamma(joint: JointDetails, axis: int, way: tuple[float, float], code: Aci318) -> float:
    k = constants_of(code)
    if not code.edition.seismic.joints_by_continuity:
        covered = [_covered(joint, each) for each in (0, 1)]
        return k.joint_factors[3 if sum(covered) == 4 else 2 if 2 in covered else 1]
    depth = max(beam.details.outline.height for beam in joint.beams if beam.is_along(way))
    across = _covered(joint, 1 - axis, depth * code.edition.seismic.confined_by_area, reinforced=True)
    continuous = any(abs(beam.cosine(way)) >= 0.5 and _continues(joint, beam) for beam in joint.beams)
    conditions = (joint.above is not None) + continuous + (across == 2)
    return (k.joint_factors if joint.seismic in ("special", "intermediate") else k.other_joint_factors)[
        conditions
    ]


def _add_hoops(rows: Rows, number: int, joint: JointDetails) -> None:
    column, special = joint.below.details, joint.seismic == "special"
    ties = column.joint_ties or column.end_ties or column.ties
    depths = [beam.details.outline.height for beam in joint.beams]
    own = {
        # The relief holds only within the shallowest beam, and a joint has one kind of hoop.
        "surrounded": _covered(joint, 0) + _covered(joint, 1) == 4 and min(depths) > 0.999 * max(depths),
        "P_most": joint.below.axial[1],
        "fc": column.materials.fc,
        "special": special,
    }
    cages = [cage_record(column, ties, axis, rows.judge.code) | own for axis in (0, 1)]
    rows.add(
        joint_rules.spacing_rules,
        number,
        **cages[0],
        shallowest=min(depths),
    )
    for name, record in zip(("legs_x", "legs_y"), cages, strict=True) if special else ():
        rows.add(confinement_rules, number, (name,), **record)


def _add_ties(rows: Rows, number: int, joint: JointDetails) -> None:
    """Outside a seismic system, a joint that beams confine on all faces needs none."""
    column = joint.below.details
    if sum(_covered(joint, axis, reinforced=True) for axis in (0, 1)) < 4:
        ties = column.joint_ties or column.ties
        rows.add(
            joint_rules.tie_rules,
            number,
            s=ties.spacing if ties else math.nan,
            has_stirrups=ties is not None,
            given=column.joint_ties is not None,
            ds=ties.bar.diameter if ties else math.nan,
            db_large=max(bar.diameter for bar in column.bars),
            bundled=any(bar.bundle > 1 for bar in column.bars),
            spiral=False,  # joint_ties are sized as ties, also in a spiral column
            shallowest=min(beam.details.outline.height for beam in joint.beams),
        )


def _transferred(joint: JointDetails, way: tuple[float, float], beams: Sequence[JointBeam]) -> float:
    """The most that the analysis passes to the columns. NaN where the beams' strengths must be used."""
    parts = (joint.below, joint.above, *beams)
    if any(each and each.details.seismic != "none" for each in parts):
        return math.nan
    if not all(_continues(joint, beam) for beam in beams):
        return math.nan
    # A column's moment may be given at the face of the beams, and it grows towards their middle.
    arm = max(beam.details.outline.height for beam in beams) / 2
    return sum(
        abs(share)
        * (column.ends.moments[axis ^ column.turned] + arm * column.ends.shears[axis ^ column.turned])
        for column in (joint.below, joint.above)
        for axis, share in enumerate(way)
        if column and share
    )


def _planes(joint: JointDetails) -> dict[str, tuple[float, float]]:
    """The column's two axes, and the plane of each skew beam, which loads both of them at once."""
    planes = dict(zip(("along x", "along y"), AXES, strict=True))
    for beam in (each for each in joint.beams if all(map(each.is_along, AXES))):
        planes.setdefault(
            f"at {round(math.degrees(math.atan2(*beam.direction))) % 180} degrees to y", beam.direction
        )
    return planes


def _between(strengths: Sequence[float], way: tuple[float, float]) -> float:
    """On the ellipse through the strengths along x and along y."""
    used = [abs(share) / max(strength, 1e-9) for share, strength in zip(way, strengths, strict=True)]
    return 1 / math.hypot(*used)


def _width(joint: JointDetails, beams: Sequence[JointBeam], axis: int) -> float:
    depth, width = joint.sides[axis], joint.sides[1 - axis]
    return sum(max(min(beam.details.bw + depth, width - 2 * beam.offset), 0) for beam in beams) / len(beams)


def _add_plane(
    rows: Rows,
    number: int,
    joint: JointDetails,
    plane: tuple[str, tuple[float, float]],
    strengths: BeamStrengths,
) -> None:
    (name, way), code, special = plane, rows.judge.code, joint.seismic == "special"
    if not (beams := [beam for beam in joint.beams if beam.is_along(way)]):
        return
    main = [beam for beam in beams if abs(beam.cosine(way)) >= 0.5] or beams
    axis = int(abs(way[1]) > abs(way[0]))
    depth, width = joint.sides[axis], joint.sides[1 - axis]
    area = _between([joint.sides[each] * _width(joint, main, each) for each in (0, 1)], way)
    below, above = (
        _between([_least_moment(column, each, code) for each in (0, 1)], way) if column and special else 0.0
        for column in (joint.below, joint.above)
    )
    shared = {
        "joint_depth": depth,
        "column_width": width,
        "special": special,
        "has_above": joint.above is not None,
    }
    depths = (
        least_depth(each.details, each.details.regions[face_zones(each.details)[each.end]]) for each in beams
    )
    by_plane = {
        "gamma": _gamma(joint, axis, way, code),
        "M_transferred": _transferred(joint, way, beams),
        "d": min(depths),
    }
    for sway in dict.fromkeys(sways(joint, way, strengths)):
        rows.add(
            joint_rules.strength_rules,
            number,
            (name,),
            **shared,
            joint_width=area / depth,
            **by_plane,
            beams_Mn=sway.nominal,
            beams_M=sway.probable if special else sway.nominal,
            bar_force=sway.bar_force * (PROBABLE_STRESS if special else 1),
            storey_height=(joint.below.height + (joint.above or joint.below).height) / 2,
            M_below=below,
            M_above=above,
            P_most=joint.below.axial[1],
            Ag=joint.below.details.outline.area,
        )
    ties = joint.below.details.ties
    # Without 'seismic', only a deep beam has a rule.
    for beam in (each for each in main if joint.seismic != "none" or each.details.outline.height > 2 * depth):
        details = beam.details
        region = details.regions[face_zones(details)[beam.end]]
        rows.add(
            joint_rules.beam_rules,
            number,
            (name,),
            **shared,
            h=details.outline.height,
            fy=details.materials.fy,
            db_large=max(
                (level.diameter for level in (*region.top.levels, *region.bottom.levels)), default=0.0
            ),
            ds=ties.bar.diameter if ties else 0.0,
            bars_pass=_continues(joint, beam),
            overhang=max(beam.offset + (details.bw - width) / 2, 0.0),
        )


def _continues(joint: JointDetails, beam: JointBeam) -> bool:
    return any(other.cosine(beam.direction) <= -_IN_LINE for other in joint.beams)


def _least_moment(column: JointColumn, axis: int, code: Aci318) -> float:
    """The curve is convex, so it is at the least or at the greatest axial force."""
    return min(
        curve.at(P)
        for curve in curves(column.details, axis ^ column.turned, False, code)
        for P in column.axial
    )
