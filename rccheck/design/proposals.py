"""Runs the searches for a project's families, and has the checks confirm what they find."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rccheck.design.columns import design_columns
from rccheck.design.context import AS_GIVEN, Floor, SearchContext
from rccheck.design.families import Family, Proposal
from rccheck.design.revisions import as_typed
from rccheck.design.search.lightest import TOO_SHALLOW
from rccheck.design.search.trials import Findings, Search, carry_out, findings_of, together
from rccheck.design.sections import Enlarged, larger_sections, shallower
from rccheck.design.spans.zones import design_panel, design_spans
from rccheck.design.walls import design_walls
from rccheck.errors import InputError
from rccheck.members.builders.builder import BuildError
from rccheck.project.project import Project, parsed_keys

_SEARCHES: dict[str | None, Callable[[SearchContext, Family], Search[Proposal]]] = {
    "zones": design_spans,
    "panel": design_panel,
    "cage": design_columns,
    "mesh": design_walls,
}
_PASSES = 3
_FAMILIES_AT_ONCE = 100  # a search holds megabytes of layouts until it ends


def findings(project: Project, members: Sequence[int]) -> dict[int, Findings]:
    building = project.only(members).building
    found = findings_of(building, range(len(building.actions))) if members else []
    return dict(zip(members, found, strict=True))


def with_proposals(project: Project, chosen: Sequence[tuple[Family, Proposal]]) -> Project:
    changes: dict[int, Mapping[str, Any]] = {}
    for family, proposal in chosen:
        if proposal.keys is not None:
            at = project.entries[family.members[0]].source
            changes |= dict.fromkeys(
                family.members, parsed_keys(family.kind, proposal.keys, project.building.units, at)
            )
    return project.changed(changes)


def propose(
    project: Project,
    families: Sequence[Family],
    floors: dict[int, Floor] | None = None,
    waived: dict[int, set[str]] | None = None,
) -> list[Proposal]:
    """The shear from uniform loads moves with d, so such members are searched again if they then fail."""
    floors, waived = floors or {}, waived or {}
    proposals = _searched(project, families, floors, waived)
    again = [
        i
        for i, each in enumerate(families)
        if any(project.entries[m].keys.get("loads") for m in each.members)
    ]
    scaled = any(floor != AS_GIVEN for floor in floors.values())  # a second pass would scale them twice
    for _ in range(0 if scaled else _PASSES):
        again = [i for i in again if proposals[i].keys is not None]
        project = with_proposals(project, [(families[i], proposals[i]) for i in again])
        found = findings(project, sorted(member for i in again for member in families[i].members))
        sheared = {member for member, each in found.items() if any(not f.unverified for f in each)}
        again = [i for i in again if sheared.intersection(families[i].members)]
        searched = _searched(project, [families[i] for i in again], floors, waived)
        for i, proposal in zip(again, searched, strict=True):
            proposals[i] = proposal
    return proposals


def _searched(
    project: Project, families: Sequence[Family], floors: dict[int, Floor], waived: dict[int, set[str]]
) -> list[Proposal]:
    if not families:
        return []
    chosen = sorted(member for family in families for member in family.members)
    number = {member: i for i, member in enumerate(chosen)}
    context = SearchContext(
        project.only(chosen),
        {number[member]: floors[member] for member in chosen if member in floors},
        {number[member]: waived[member] for member in chosen if member in waived},
    )
    own = [family._replace(members=[number[member] for member in family.members]) for family in families]
    found: list[Proposal] = []
    for start in range(0, len(own), _FAMILIES_AT_ONCE):
        searches = (_SEARCHES[each.search](context, each) for each in own[start : start + _FAMILIES_AT_ONCE])
        with np.errstate(all="ignore"):
            found += carry_out(together(searches), context.project.building)
    return [
        each._replace(keys=as_typed(family, each.keys, project.building.units)) if each.keys else each
        for family, each in zip(families, found, strict=True)
    ]


def smallest_sections(
    project: Project, families: Sequence[Family], too_narrow: Sequence[bool]
) -> list[tuple[Enlarged, Proposal] | None]:
    """A beam that is too narrow for any bars takes its width first, and then only the depth that it needs."""
    best = _first_that_work(project, families, [_path(project, family) for family in families])
    widened = {i: found[0] for i, found in enumerate(best) if found and too_narrow[i]}
    paths = [
        shallower(project.entries[families[i].members[0]].keys, each, project.building.units)
        for i, each in widened.items()
    ]
    for i, found in zip(
        widened, _first_that_work(project, [families[i] for i in widened], paths), strict=True
    ):
        best[i] = found or best[i]
    return best


def _first_that_work(
    project: Project, families: Sequence[Family], paths: Sequence[Sequence[Enlarged]]
) -> list[tuple[Enlarged, Proposal] | None]:
    """For each family, by doubling the step and then halving it."""
    too_small, enough = [-1] * len(paths), [len(path) for path in paths]
    best: list[tuple[Enlarged, Proposal] | None] = [None] * len(paths)
    while open_ := [i for i in range(len(paths)) if enough[i] - too_small[i] > 1]:
        tried = {}
        for i in open_:
            step = (too_small[i] + enough[i]) // 2 if best[i] else min(2 * too_small[i] + 2, enough[i] - 1)
            if _is_buildable(project, families[i], paths[i][step]):
                tried[i] = step
            else:
                enough[i] = step
        changed = project.changed(
            {m: paths[i][step].keys for i, step in tried.items() for m in families[i].members}
        )
        found = findings(changed, sorted(member for i in tried for member in families[i].members))
        shallow = {member for member, each in found.items() if any(f.rule == TOO_SHALLOW for f in each)}
        deep_enough = [i for i in tried if shallow.isdisjoint(families[i].members)]
        proposals = dict(zip(deep_enough, propose(changed, [families[i] for i in deep_enough]), strict=True))
        for i, step in tried.items():
            if i in proposals and proposals[i].keys is not None:
                enough[i], best[i] = step, (paths[i][step], proposals[i])
            else:
                too_small[i] = step
    return best


def _path(project: Project, family: Family) -> list[Enlarged]:
    all_details: list[Any] = [project.building.members[member].details for member in family.members]
    clear = [details.span - details.support_width for details in all_details if hasattr(details, "span")]
    span = min((each for each in clear if not math.isnan(each)), default=math.nan)
    return larger_sections(
        all_details[0], project.entries[family.members[0]].keys, span, project.building.units
    )


def _is_buildable(project: Project, family: Family, section: Enlarged) -> bool:
    try:
        project.only(family.members).changed(dict.fromkeys(range(len(family.members)), section.keys))
    except (BuildError, InputError):
        return False
    return True
