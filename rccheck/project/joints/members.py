"""Makes members of the joints, and renews them when the members around them change."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from rccheck.building.building import Building, Member
from rccheck.building.entry import Entry
from rccheck.building.placement import Placement
from rccheck.codes.registry import code_of
from rccheck.errors import quoted, refusal
from rccheck.members.column.details import ColumnDetails
from rccheck.members.joint.details import EndForces, JointDetails
from rccheck.project.joints.finding import PREFIX, joints_of
from rccheck.project.written import stated_keys
from rccheck.reading.yaml_tree import Map
from rccheck.results.inputs import Stated


def with_joints(building: Building, entries: Sequence[Entry]) -> tuple[Building, list[Entry]]:
    """They follow all other members. The building must be whole."""
    members = [member for member in building.members if not isinstance(member.details, JointDetails)]
    kept = list(entries[: len(members)])
    if not any(member.placement.geometry for member in members):
        return building, kept
    angles = {entry.id: entry.keys.get("angle") or 0.0 for entry in kept}
    in_every_frame = code_of(building.code).checks_every_joint(building.code)
    joints = joints_of(members, angles, _end_forces(building), in_every_frame)
    numbers = {member.id: number for number, member in enumerate(members)}
    for name, (joint, upper) in joints.items():
        column, own = members[numbers[name]], PREFIX + name
        if own in numbers:
            raise refusal(
                members[numbers[own]].source, f"the id {quoted(own)} is that of a joint; rename this member"
            )
        members[numbers[name]] = column._replace(joints=(column.joints[0], joint))
        if upper:
            members[numbers[upper]] = members[numbers[upper]]._replace(
                joints=(joint, members[numbers[upper]].joints[1])
            )
        geometry = column.placement.geometry or {}
        top = tuple(max(geometry["start"], geometry["end"], key=lambda point: point[2]))
        members.append(
            Member(
                id=own,
                storey=column.storey,
                label=own,
                source=column.source,
                details=joint,
                ends_only=False,
                assumptions=(),
                written=dict,
                load_counts=dict,
                placement=Placement(drawn=((top, top),)),
                stated=partial(_members_met, [kept[numbers[each]] for each in (name, *geometry["joint"])]),
            )
        )
        kept.append(
            Entry(
                id=own,
                storey=column.storey,
                label=own,
                source=column.source,
                details=joint,
                levels=[Map(column.source.file, None)],
            )
        )
    return replace(building, members=members), kept


def _members_met(entries: Sequence[Entry]) -> list[Stated]:
    axes = Stated("axes", "x is along the side b of the lower column, and y is along its side h")
    return [axes, *(Stated("meets", (entry.id, stated_keys(entry))) for entry in entries)]


def _end_forces(building: Building) -> dict[str, EndForces]:
    actions = building.actions
    upright = np.array([isinstance(each.details, ColumnDetails) for each in building.members])
    rows = np.flatnonzero(upright[actions.member] & (actions.tag("service") == 0))
    greatest, owners = np.full((4, len(upright)), -1.0), actions.member[rows]
    for found, name in zip(greatest, ("My", "Mx", "Vx", "Vy"), strict=True):
        np.maximum.at(found, owners, np.nan_to_num(np.abs(actions.forces[name][rows]), nan=-1.0))
    # Forces at one station say nothing of the other end. Those with no station hold everywhere.
    first, last, at = np.full(len(upright), np.inf), np.full(len(upright), -np.inf), actions.at[rows]
    np.minimum.at(first, owners, np.nan_to_num(at, nan=-1e12))
    np.maximum.at(last, owners, np.nan_to_num(at, nan=1e12))
    heights = [
        math.dist(*each.placement.segments[0]) if each.placement.segments else 0.0
        for each in building.members
    ]
    greatest[:, last - first < np.multiply(heights, 0.5)] = -1.0
    listed = np.where(greatest < 0, np.nan, greatest).T.tolist()
    return {
        building.members[i].id: EndForces((listed[i][0], listed[i][1]), (listed[i][2], listed[i][3]))
        for i in np.flatnonzero(upright).tolist()
    }
