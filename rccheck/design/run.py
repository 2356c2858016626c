"""`design`: what each member requires, and the lightest steel that passes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

import numpy as np

from rccheck import _api
from rccheck._api import Options, Progress
from rccheck.building.placement import is_built
from rccheck.codes.registry import code_of
from rccheck.design.column_needs import column_needs
from rccheck.design.context import SearchContext
from rccheck.design.families import Family, Proposal, families
from rccheck.design.first_design import first_design
from rccheck.design.improvements import improvements
from rccheck.design.joints import notes_on_joints, without_harm_to_joints
from rccheck.design.mass import mass_unit, steel_mass
from rccheck.design.proposals import smallest_sections, with_proposals
from rccheck.design.revisions import changes_of, edits_of
from rccheck.design.search.lightest import NO_HOOPS, NO_PATTERN, TOO_SHALLOW
from rccheck.members.kinds import KINDS
from rccheck.project.project import Project
from rccheck.project.rewrite import rewritten
from rccheck.reading.files import InputFiles, Unsaved
from rccheck.results.model import Check, MemberResult, Results, Status
from rccheck.results.proposals import Designed, DesignResults, Need, Revision, shown

_FAILING = (Status.FAIL, Status.UNVERIFIED)
_UNMAGNIFIED = ("slenderness", Status.UNVERIFIED)
_WHY = {
    NO_HOOPS: "it needs stirrups or ties, and the stock has none",
    NO_PATTERN: "no bars from the stock both fit and lie between 1% and the maximum reinforcement",
}


def design(
    file: Path,
    options: Options,
    trim: bool,
    target: Path | None,
    progress: Progress = lambda doing, done: None,
    only_add: bool = False,
) -> tuple[DesignResults, dict[Path, str]]:
    """Also the files of the revised project, which were checked as they will be written."""
    progress("Reading", 0.0)
    inputs = InputFiles()
    project = as_given = _api.read(file, options, inputs)
    if any(fault.about == "reinforcement" for entry in project.entries for fault in entry.placement.faults):
        project = _api.read(file, options, inputs, first_bars=True)
    project = replace(project, building=replace(project.building, max_ratio=options.max_ratio))
    before = _api.results_of(as_given, options, inputs)
    numbers = {entry.id: i for i, entry in enumerate(project.entries)}
    chosen = [numbers[member.id] for member in before.members]
    failing = {numbers[member.id] for member in before.members if member.status in _FAILING}
    every, asked = families(project.entries), set(chosen) if trim else failing
    wanted = [each for each in every if each.search and not asked.isdisjoint(each.members)]

    progress("Finding the reinforcement required", 0.2)
    built = [place for place, number in enumerate(chosen) if is_built(as_given.entries[number].details)]
    needs = {
        built[i]: each for i, each in _needs(as_given.only([chosen[i] for i in built]), before, built).items()
    }
    progress("Choosing bars", 0.4)
    proposals = first_design(project, [each for each in wanted if each.is_new]) + improvements(
        project,
        [each for each in wanted if not each.is_new],
        dict(zip(chosen, before.members, strict=True)),
        failing,
        only_add=only_add,
    )
    progress("Checking the proposals", 0.8)
    proposals = without_harm_to_joints(project, proposals, failing)
    revised, files = with_proposals(project, proposals), {}
    if target is not None:
        files = rewritten(project, edits_of(every, proposals), target)
        inputs = Unsaved(files)
        revised = _api.read(target, options, inputs)
    after = _api.results_of(revised, options, inputs)
    revisions = revisions_of(project, proposals, after)

    mass = cache(partial(steel_mass, units=project.building.units))
    by_member = {name: revision for revision in revisions for name in revision.members}
    members = []
    for place, (number, old, new) in enumerate(
        zip(chosen, before.members, (after.member(each.id) for each in before.members), strict=True)
    ):
        first, second = (mass(each.building.members[number].details) for each in (as_given, revised))
        masses = shown(first.amount), shown(second.amount)
        members.append(
            Designed(
                before=old,
                after=new,
                needs=needs.get(place, ()),
                mass=masses,
                whole=first.whole,
                revision=by_member.get(old.id),
            )
        )
    notes = notes_on(project, [member for member in before.members if member.id not in by_member])
    notes += notes_on_joints(before, after)
    if options.code and files:
        notes.append(
            "The written project keeps its own edition; check it with --code "
            f"{before.code.removeprefix('ACI ').replace(' ', '-')}."
        )
    if any(_lacks_hangers(each, revised) for each in proposals):
        notes.append("Stirrups need hanger bars at a face that has none; those are not chosen or counted.")
    return DesignResults(
        before=before,
        after=after,
        members=members,
        revisions=revisions,
        mass_unit=mass_unit(project.building.units),
        notes=notes,
    ), files


def _lacks_hangers(chosen: tuple[Family, Proposal], revised: Project) -> bool:
    regions = getattr(revised.building.members[chosen[0].members[0]].details, "regions", ())
    return bool(chosen[1].keys) and any(
        r.stirrups and not (r.top.layers and r.bottom.layers) for r in regions
    )


def _needs(project: Project, results: Results, places: Sequence[int]) -> dict[int, list[Need]]:
    """`places` are those of the project's members among the results."""
    context, briefs = SearchContext(project), results._briefs()
    checks = [briefs[place] for place in places]
    needs: dict[int, list[Need]] = {}
    with np.errstate(all="ignore"):
        for kind in {results.members[place].kind for place in places}:
            if KINDS[kind].search == "cage":
                needs |= column_needs(context)
            elif KINDS[kind].search:
                needs |= context.sizing.span_needs(kind, checks)
    return needs


def revisions_of(
    project: Project, proposals: Sequence[tuple[Family, Proposal]], after: Results
) -> list[Revision]:
    results = {member.id: member for member in after.members}
    why = {name: rule.obstacle for name, rule in code_of(project.building.code).rules.items()} | _WHY
    revisions, too_small = [], []
    for family, proposal in proposals:
        ids, keys = [project.entries[member].id for member in family.members], proposal.keys or {}
        revision = Revision(
            members=ids,
            type=family.type,
            changes=changes_of(family, keys),
            keys=keys,
            lightest=proposal.complete,
        )
        failing = [results[name] for name in ids if name in results and results[name].status in _FAILING]
        checks = {c.rule: c for member in failing for c in member.checks if c.status in _FAILING}
        unsettled = [c for member in failing for c in member.checks if (c.rule, c.status) == _UNMAGNIFIED]
        if proposal.obstacle == "interaction" and unsettled:  # neither bars nor a section can be judged
            revision.reason = "; ".join(_unmended(unsettled[:1]))
            revisions.append(revision)
            continue
        if proposal.obstacle and failing:
            revision.reason = why.get(proposal.obstacle) or f"no bars from the stock pass {proposal.obstacle}"
            revision.reason += "" if proposal.complete else ", among those that were tried"
        elif checks:
            revision.reason = "; ".join(_unmended(list(checks.values())))
        if failing and not family.is_new and (proposal.obstacle or TOO_SHALLOW in checks):
            too_small.append(
                (family, revision, proposal.obstacle == "bar-spacing" and family.search != "cage")
            )
        revisions.append(revision)
    larger = smallest_sections(project, [each[0] for each in too_small], [each[2] for each in too_small])
    for (family, revision, _), found in zip(too_small, larger, strict=True):
        if found:
            revision.section, revision.section_keys = found[0].sizes, found[1].keys or {}
            revision.section_changes = changes_of(family, revision.section_keys)
    return revisions


def _unmended(checks: Sequence[Check]) -> Iterator[str]:
    return (f"bars do not fix {check.rule}: {check.message}" for check in checks)


def notes_on(project: Project, members: Sequence[MemberResult]) -> list[str]:
    stock, kinds = project.stock, Counter(member.kind for member in members)
    lists = {"bars": stock.bars, "slab bars": stock.slab_bars, "stirrups": stock.stirrups}
    sizes = "; ".join(
        f"{name} {', '.join(each.text for each in bars) or 'none'}" for name, bars in lists.items()
    )
    left = ", ".join(f"{kind} ({count:,})" for kind, count in kinds.items() if not KINDS[kind].search)
    return [
        f"Stock: {sizes}.",
        *([f"No reinforcement is chosen for these kinds of member: {left}."] if left else []),
    ]
