"""Chooses bars for the members of a model that have none."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.design.context import AS_GIVEN
from rccheck.design.families import Family, Proposal, written
from rccheck.design.proposals import propose
from rccheck.project.project import Project

_MOST_OBSTACLES = 3


def first_design(project: Project, families: Sequence[Family]) -> list[tuple[Family, Proposal]]:
    """A member that no bars can fix must not leave the others of its type without bars.

    The type is then designed for the others. If all are beyond help, it gets bars for the other rules.
    Steel that the user has typed is never reduced.
    """
    typed = [each for each in families if any(written(each.levels[:-1], key) for key in each.steel_keys)]
    floors = {member: AS_GIVEN for family in typed for member in family.members}
    proposals = propose(project, families, floors)
    blocked = [i for i, each in enumerate(families) if proposals[i].keys is None and len(each.members) > 1]
    alone = [families[i]._replace(members=[member]) for i in blocked for member in families[i].members]
    possible = {
        each.members[0]
        for each, found in zip(alone, propose(project, alone, floors), strict=True)
        if found.keys
    }
    rest = {i: kept for i in blocked if (kept := [each for each in families[i].members if each in possible])}
    second = propose(project, [families[i]._replace(members=members) for i, members in rest.items()], floors)
    for i, proposal in zip(rest, second, strict=True):
        proposals[i] = proposals[i]._replace(keys=proposal.keys)
    waived: dict[int, set[str]] = {}
    obstacles = {i: each.obstacle for i, each in enumerate(proposals) if each.keys is None}
    for _ in range(_MOST_OBSTACLES):
        for i, rule in obstacles.items():
            for member in families[i].members:
                waived.setdefault(member, set()).add(rule or "")
        again = dict(
            zip(obstacles, propose(project, [families[i] for i in obstacles], floors, waived), strict=True)
        )
        for i, proposal in again.items():
            proposals[i] = proposals[i]._replace(keys=proposal.keys)
        obstacles = {i: each.obstacle for i, each in again.items() if each.keys is None and each.obstacle}
    return [
        (family, proposal._replace(keys={**family.levels[-1], **(proposal.keys or {})}))
        for family, proposal in zip(families, proposals, strict=True)
    ]
