"""Other bars in one member change what its joints and their columns must carry."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.design.families import Family, Proposal
from rccheck.design.proposals import findings, with_proposals
from rccheck.members.joint.details import JointDetails
from rccheck.project.joints.finding import PREFIX
from rccheck.project.project import Project
from rccheck.results.model import MemberResult, Results, Status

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
    notes = []
    for test, what, remedy in (
        (_fails, "these joints fail", "Enlarge their columns."),
        (_lacks_ties, "these joints need closer ties than their columns", "Give them as 'joint_ties'."),
    ):
        old, new = (
            [m.id for m in each.members if m.id.startswith(PREFIX) and test(m)] for each in (before, after)
        )
        known = set(old)
        if added := [name for name in new if name not in known]:
            names = ", ".join(added[:10]) + (", ..." if len(added) > 10 else "")
            notes.append(f"With the new bars, {what}: {names}. {remedy}")
    return notes


def _fails(joint: MemberResult) -> bool:
    return joint.status is Status.FAIL


def _lacks_ties(joint: MemberResult) -> bool:
    return any((check.rule, check.status) == ("hoop-spacing", Status.SKIPPED) for check in joint.checks)
