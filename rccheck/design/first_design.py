"""Chooses bars for the members of a model that have none."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.design.families import Family, Proposal
from rccheck.design.proposals import propose
from rccheck.project.project import Project


def first_design(project: Project, families: Sequence[Family]) -> list[tuple[Family, Proposal]]:
    """A member that no bars can fix must not leave the others of its type without bars.

    The type is then designed for the others. If all are beyond help, it keeps the lightest bars.
    """
    proposals = propose(project, families)
    blocked = [i for i, each in enumerate(families) if proposals[i].keys is None and len(each.members) > 1]
    alone = [families[i]._replace(members=[member]) for i in blocked for member in families[i].members]
    possible = {
        each.members[0] for each, found in zip(alone, propose(project, alone), strict=True) if found.keys
    }
    rest = {i: kept for i in blocked if (kept := [each for each in families[i].members if each in possible])}
    second = propose(project, [families[i]._replace(members=members) for i, members in rest.items()])
    for i, proposal in zip(rest, second, strict=True):
        proposals[i] = proposals[i]._replace(keys=proposal.keys)
    return [
        (family, proposal._replace(keys={**family.levels[-1], **(proposal.keys or {})}))
        for family, proposal in zip(families, proposals, strict=True)
    ]
