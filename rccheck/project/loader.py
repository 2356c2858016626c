"""Reads a project and its tables into a building, or raises one error that holds all that is wrong."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from rccheck.building.along.end_cuts import whole_spandrels
from rccheck.building.along.peaks import with_peaks
from rccheck.building.along.zone_edges import with_zone_edges
from rccheck.building.building import MEANS, Actions, Building, Member
from rccheck.building.effects import load_counts
from rccheck.building.entry import Entry
from rccheck.building.recipes import Recipes
from rccheck.codes.registry import DEFAULT_EDITION, code_of
from rccheck.errors import InputError, Problems, Source, refusal
from rccheck.exports.reader import Tables
from rccheck.project.entries.pours import read_pours
from rccheck.project.entries.stock import read_stock
from rccheck.project.entries.waivers import read_waivers
from rccheck.project.header import Header
from rccheck.project.includes import Document, Includes, read_yaml, value_of
from rccheck.project.joints.members import with_joints
from rccheck.project.key_levels import KeyLevels, value_in
from rccheck.project.loads.combinations import CodeCombinations
from rccheck.project.loads.earthquake import earthquake_notes, read_earthquake, require_cases, with_earthquake
from rccheck.project.loads.footing_service import with_footing_service
from rccheck.project.loads.inline_actions import inline_actions, inline_effects, inline_service
from rccheck.project.loads.policy import (
    chosen_combiner,
    combined_actions,
    is_snow_at_strength,
    notes_on_loads,
)
from rccheck.project.loads.slab_at_column import with_slab_forces
from rccheck.project.member_reader import MemberReader
from rccheck.project.placing.assign import read_assignments
from rccheck.project.placing.first_bars import first_bars as first_bars_of
from rccheck.project.placing.geometry_keys import note_joints
from rccheck.project.placing.model_member import ModelMembers
from rccheck.project.project import Project
from rccheck.project.settings import read_settings
from rccheck.project.table_files import opened_model, opened_tables, read_opened
from rccheck.project.written import stated_keys, written_keys
from rccheck.reading.fields import Reading, read_model, read_word, salvage
from rccheck.reading.files import InputFiles, beside
from rccheck.reading.yaml_tree import Map, tree_of
from rccheck.units import SI, SYSTEMS, UnitSystem

MAPPING_NAME = "<mapping>"


def load_project(
    project: str | os.PathLike[str] | Mapping[str, Any],
    code: str | None = None,
    inputs: InputFiles | None = None,
    settings: Sequence[str] = (),
    *,
    first_bars: bool = False,
) -> Project:
    """`code` is an edition that replaces the project's own, and `settings` replace the members' keys.

    With `first_bars`, members of the model that have no bars get some for `design` to start from.
    """
    path = Path(MAPPING_NAME if isinstance(project, Mapping) else project)
    problems, inputs = Problems(str(path)), inputs or InputFiles()
    reading = Reading(SI, problems)
    source = Source(str(path))
    if isinstance(project, Mapping):
        document = Document(path, None, tree_of(project, source), [])
    else:
        document = read_yaml(path, source, inputs, reading)
    tree = document.tree
    if not isinstance(tree, Map):
        raise refusal(source.at(1), "this is not a project file; 'rccheck init' writes one to start from")
    header = read_model(Header, tree, tree.source(), reading)
    readable, doubtful = ({}, frozenset[str]()) if header else salvage(Header, tree, reading)
    header = header or Header.model_construct(**readable)
    if doubtful & {"defaults", "types", "combinations", "model"}:
        problems.raise_if_any()  # every member would be told that it lacks what these give
    if value_of(tree, "code")[0] is None and code is None:
        problems.add(tree.source(), f"'code' is missing; add one such as code: {DEFAULT_EDITION}")
    reading.units, reading.own_loads = _units(tree, problems), value_of(tree, "combinations")[0] is not None

    includes = Includes(inputs, reading, header.code)
    before = problems.reported
    includes.gather(document, (path.resolve(),))
    whole = problems.reported == before  # else rows would be told that their members are missing
    if not includes.members and value_of(tree, "model")[0] is None and whole:
        problems.add(
            value_of(tree, "members")[1],
            "the project has no members; list them under 'members', or name a 'model'",
        )
    defaults = includes.mapping(*value_of(tree, "defaults"), "defaults", "{fc: 30}")
    # With an error in the header, any stated bar_sizes will do to find the other errors.
    bar_sizes = header.bar_sizes or value_of(tree, "bar_sizes")[0]
    model = ModelMembers()
    if header.model:
        try:
            paths = [beside(path.parent, name) for name in header.model]
            model, opened = opened_model(paths, value_of(tree, "model")[1], includes, reading)
        except InputError as error:
            problems.absorb(error)
    if value_of(tree, "model")[0] is not None and not model.source:
        problems.raise_if_any()  # every member would be told that it lacks what the model gives
    if not header.model:
        opened = opened_tables(includes, reading) if includes.members and whole else []
    stated_types = list(includes.types)
    reader = MemberReader(
        KeyLevels(
            reading=reading,
            project_keys={"bar_sizes": bar_sizes},
            defaults=defaults,
            types=includes.types,
            settings=read_settings(settings),
        ),
        model,
        read_assignments(*value_of(tree, "assign"), path.parent, inputs, reading),
    )
    if first_bars and header.model:
        early_stock = read_stock(*value_of(tree, "stock"), header.bar_sizes, reading)
        reader.first_bars = partial(first_bars_of, stock=early_stock, units=reading.units)
    entries = reader.read(includes.members)
    if header.model and not entries and not problems.reported:
        problems.add(
            value_of(tree, "model")[1], "the model has no concrete members to check; check its materials"
        )
    note_joints(entries, reading.units)

    tables = Tables(
        left_out=dict.fromkeys(model.left_out, "not concrete")
        | dict.fromkeys(reader.left_out, "left out by 'assign'")
    )
    read_opened(opened if entries else [], entries, tables, problems)
    effects = [part for part in (inline_effects(entries, reading), *tables.effects) if len(part.rows)]
    edition = code or header.code or DEFAULT_EDITION
    design_code = code_of(edition)
    earthquake = read_earthquake(*value_of(tree, "earthquake"), reading)
    combiner = chosen_combiner(tree, header, edition, problems, earthquake)
    recipes = Recipes()
    combined, basis, assumptions = combined_actions(
        effects, tree, header, combiner, entries=entries, reading=reading, code=design_code, recipes=recipes
    )
    typed_actions = inline_actions(entries, reading), inline_service(entries, reading)
    actions = Actions.joined([*typed_actions, *tables.actions, *combined])
    waivers = read_waivers(includes.waivers, reading)
    pours = read_pours(includes.pours, entries, reading) if whole else []
    sizes = next((entry.keys.get("bar_sizes") for entry in entries), None)
    stock = read_stock(*value_of(tree, "stock"), sizes, reading)
    if not problems.reported:
        require_cases(earthquake, actions.cases, value_of(tree, "earthquake")[1], reading)
    problems.raise_if_any()
    actions = with_footing_service(
        actions,
        effects,
        entries,
        (
            header.wind == "service",
            is_snow_at_strength(header, edition, combiner),
        ),
        code=design_code,
        earthquake=earthquake,
        recipes=recipes,
    )
    actions = with_slab_forces(actions, entries)
    all_details = [entry.details for entry in entries if entry.details]
    bounded = set(whole_spandrels(actions).tolist())
    actions, edges = with_zone_edges(
        with_peaks(actions, all_details), all_details, 1 / reading.units.millimetres
    )
    actions = replace(actions, forces={name: f for name, f in actions.forces.items() if name not in MEANS})
    typed = {
        i for i in tables.ends_only if any(row.M for row, _ in (*entries[i].actions, *entries[i].effects))
    }
    ends_only = tables.ends_only - tables.along_span - typed - bounded
    loaded = {int(member) for part in effects for member in np.unique(part.rows.member)}
    counts = cache(partial(load_counts, effects))

    def counts_of(member: int) -> dict[str, dict[str, int]]:
        return counts().get(member, {})

    building = Building(
        name=header.project,
        code=code or str(header.code),
        units=reading.units,
        members=[
            Member(
                id=e.id,
                storey=e.storey,
                label=e.label,
                source=e.source,
                details=e.details,
                ends_only=i in ends_only,
                assumptions=(assumptions if i in loaded else ()) + e.placement.assumptions,
                placement=e.placement,
                written=partial(written_keys, e.levels),
                load_counts=partial(counts_of, i),
                load_effects=partial(recipes.of, i),
                stated=partial(stated_keys, e),
            )
            for i, e in enumerate(entries)
            if e.details
        ],
        actions=actions,
        waivers=waivers,
        tables=tables.uses,
        basis=basis,
        edges=edges,
        job=header.job.model_dump(exclude_none=True) if header.job else {},
        notes=[
            *notes_on_loads(header, combiner),
            *design_code.notes(edition),
            *_notes(reader, entries, stated_types),
        ],
    )
    building = with_earthquake(building, earthquake, model.earthquake_cases | combiner.with_earthquake)
    combined_here = isinstance(combiner, CodeCombinations) and bool(combiner.with_earthquake)
    building = replace(
        building, notes=[*earthquake_notes(building, earthquake, entries, combined_here), *building.notes]
    )
    building, entries = with_joints(building, entries)
    return Project(
        building=building,
        entries=entries,
        pours=pours,
        stock=stock,
        document=document,
        combiner=combiner,
        added_types=reader.section_types.added,
        added_members=reader.added_members,
    ).as_poured()


def _units(tree: Map, problems: Problems) -> UnitSystem:
    """No number can be read without the units, so an error in them ends the reading."""
    given = value_of(tree, "units")[0]
    try:
        return SYSTEMS[read_word(given, tuple(SYSTEMS))]
    except ValueError:
        if given is None:
            problems.add(tree.source(), "'units' is missing; add 'units: SI' or 'units: US'")
        problems.raise_if_any()
        raise


def _notes(reader: MemberReader, entries: Sequence[Entry], types: Collection[str]) -> Iterator[str]:
    yield from reader.model.notes
    if count := len(reader.model.left_out):
        yield f"Objects of the model that are not concrete, and are not checked: {count:,}."
    if count := len(reader.left_out):
        yield f"Objects of the model that 'assign' leaves out: {count:,}."
    used = {entry.type for entry in entries} | reader.levels.shared_types
    used |= {
        value_in(node, "type")
        for node in reader.levels.types.values()
        if isinstance(value_in(node, "type"), str)
    }
    used |= {name for member in reader.model.by_id.values() for name in member.sections[:1]}
    if reader.model.source and (idle := [name for name in types if name not in used]):
        yield f"These types match no section of the model, and no member uses them: {', '.join(idle[:20])}."
