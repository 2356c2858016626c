"""Checks the parts of members as members of their own, and gives the results to their owners."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import ANY_ZONE, FORCES, Building
from rccheck.engine.judge import Judge, JudgedBlock
from rccheck.formula.inputs import Index
from rccheck.members.common.details import Details


class Part(NamedTuple):
    owner: int
    name: str
    details: Details
    rows: Index  # of the building's actions
    forces: dict[str, NDArray[np.float64]]  # on the part, for each of those rows


def check_parts(
    building: Building,
    judge: Judge[Any],
    parts: Sequence[Part],
    check: Callable[[Building, Judge[Any]], object],
    keep: Callable[[JudgedBlock], bool] = lambda block: True,
) -> None:
    """`parts` are in the order of their owners. A part's name starts the place of each of its checks."""
    if not parts:
        return
    rows = np.concatenate([part.rows for part in parts])
    forces = {
        name: np.concatenate([part.forces.get(name, np.full(len(part.rows), np.nan)) for part in parts])
        for name in FORCES | {name: None for part in parts for name in part.forces}
    }
    member = np.repeat(np.arange(len(parts)), [len(part.rows) for part in parts])
    actions = building.actions.take(rows)
    tags = {name: tag for name, tag in actions.tags.items() if name in ("found_peak", "bound")}
    actions = replace(actions, member=member, forces=forces, zone=np.full(len(rows), ANY_ZONE), tags=tags)
    members = [building.members[part.owner]._replace(details=part.details) for part in parts]
    own = Judge(judge.code, judge.units, judge.ranks, judge.clauses)
    check(replace(building, members=members, actions=actions, basis={}, edges={}), own)
    owners, origin = np.array([part.owner for part in parts]), np.append(rows, -1)
    for block in filter(keep, own.blocks):
        places = [
            ", ".join(filter(None, (parts[i].name, where)))
            for i, where in zip(block.member.tolist(), block.where, strict=True)
        ]
        judge.blocks.append(
            replace(
                block,
                member=owners[block.member],
                action=origin[block.action],
                where=np.array(places, object),
            )
        )
