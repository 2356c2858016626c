"""Makes members of the joints, and renews them when the members around them change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rccheck.building.building import Building, Member
from rccheck.building.entry import Entry
from rccheck.errors import quoted, refusal
from rccheck.members.joint.details import JointDetails
from rccheck.project.joints.finding import PREFIX, joints_of
from rccheck.reading.yaml_tree import Map


def with_joints(building: Building, entries: Sequence[Entry]) -> tuple[Building, list[Entry]]:
    """They follow all other members. The building must be whole."""
    members = [member for member in building.members if not isinstance(member.details, JointDetails)]
    kept = list(entries[: len(members)])
    joints = joints_of(members, {entry.id: entry.keys.get("angle") or 0.0 for entry in kept})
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
