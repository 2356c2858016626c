"""Other bars in one member change what its joints and their columns must carry."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.design.families import Family, Proposal
from rccheck.design.proposals import findings, with_proposals
from rccheck.members.joint.details import JointDetails
from rccheck.project.joints.finding import PREFIX
from rccheck.project.project import Project
from rccheck.results.model import Results, Status

Chosen = list[tuple[Family, Proposal]]


def without_harm_to_joints(project: Project, proposals: Chosen, failing: set[int]) -> Chosen:
    """Bars that pass stay as they are, if other bars would make a joint or its column fail."""
    members = project.building.members
    around = [
        i for i, each in enumerate(members) if isinstance(each.details, JointDetails) or any(each.joints)
    ]
    old = findings(project, around)
    while around:
        new = findings(with_proposals(project, proposals), around)
        harmed = (members[i] for i in around if {each[:2] for each in new[i]} - {each[:2] for each in old[i]})
        joints = [
            joint
            for each in harmed
            for joint in (each.details, *each.joints)
            if isinstance(joint, JointDetails)
        ]
        met = {part.details for joint in joints for part in (joint.below, joint.above, *joint.beams) if part}
        kept = [
            (family, proposal)
            for family, proposal in proposals
            if not failing.isdisjoint(family.members)
            or all(members[i].details not in met for i in family.members)
        ]
        if len(kept) == len(proposals):
            break
        proposals = kept
    return proposals


def notes_on_joints(before: Results, after: Results) -> Sequence[str]:
    failed = {each.id for each in before.members if each.status is Status.FAIL}
    broken = [
        each.id
        for each in after.members
        if each.id.startswith(PREFIX) and each.status is Status.FAIL and each.id not in failed
    ]
    names = ", ".join(broken[:10]) + (", ..." if len(broken) > 10 else "")
    return [f"With the new bars, these joints fail: {names}. Enlarge their columns."] if broken else []
