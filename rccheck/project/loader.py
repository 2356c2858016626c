"""Reads a project and its tables into a building, or raises one error that holds all that is wrong."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from rccheck.building.building import MEANS, Actions, Building, Member
from rccheck.building.effects import load_counts
from rccheck.building.entry import Entry
from rccheck.building.peaks import with_peaks
from rccheck.building.zone_edges import with_zone_edges
from rccheck.codes.registry import EDITIONS, code_of
from rccheck.errors import InputError, Problems, Source, refusal
from rccheck.exports.force_table import ForceTable
from rccheck.exports.keys import Table
from rccheck.exports.reader import Tables, open_tables, read_tables
from rccheck.project.entries.pours import read_pours
from rccheck.project.entries.stock import read_stock
from rccheck.project.entries.waivers import read_waivers
from rccheck.project.header import Header
from rccheck.project.includes import Document, Includes, read_yaml, value_of
from rccheck.project.loads.footing_service import with_footing_service
from rccheck.project.loads.inline_actions import inline_actions, inline_effects, inline_service
from rccheck.project.loads.policy import chosen_combiner, combined_actions
from rccheck.project.member_reader import MemberReader
from rccheck.project.project import Project
from rccheck.project.settings import read_settings
from rccheck.project.written import written_keys
from rccheck.reading.fields import Reading, plain_key, read_model, read_word, salvage
from rccheck.reading.files import InputFiles, beside
from rccheck.reading.yaml_tree import Map, tree_of
from rccheck.units import SI, SYSTEMS, UnitSystem

_NAMES = ("id", "label", "storey")  # which tell a table's code page
MAPPING_NAME = "<mapping>"


def load_project(
    project: str | os.PathLike[str] | Mapping[str, Any],
    code: str | None = None,
    inputs: InputFiles | None = None,
    settings: Sequence[str] = (),
) -> Project:
    """`code` is an edition that replaces the project's own, and `settings` replace the members' keys."""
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
    header = header or Header.model_construct(**salvage(Header, tree, reading).values)
    if value_of(tree, "code")[0] is None and code is None:
        problems.add(tree.source(), f"'code' is missing; add one such as code: {EDITIONS[0]}")
    reading.units, reading.own_loads = _units(tree, problems), value_of(tree, "combinations")[0] is not None

    includes = Includes(inputs, reading, header.code)
    before = problems.reported
    includes.gather(document, (path.resolve(),))
    whole = problems.reported == before  # else rows would be told that their members are missing
    if not includes.members and whole:
        problems.add(value_of(tree, "members")[1], "the project has no members; list them under 'members'")
    defaults = includes.mapping(*value_of(tree, "defaults"), "defaults", "{fc: 30}")
    # With an error in the header, any stated bar_sizes will do to find the other errors.
    bar_sizes = header.bar_sizes or value_of(tree, "bar_sizes")[0]
    opened = _opened(includes, reading) if includes.members and whole else []
    reader = MemberReader(
        reading=reading,
        project_keys={"bar_sizes": bar_sizes},
        defaults=defaults,
        types=includes.types,
        settings=read_settings(settings),
    )
    entries = reader.read(includes.members)

    tables = _tables(opened, entries, problems) if entries else Tables()
    effects = [part for part in (inline_effects(entries, reading), *tables.effects) if len(part.rows)]
    design_code = code_of(code or header.code or EDITIONS[0])
    combiner = chosen_combiner(tree, header, design_code, problems)
    combined, basis, assumptions = combined_actions(
        effects, tree, header, combiner, entries=entries, reading=reading, code=design_code
    )
    typed_actions = inline_actions(entries, reading), inline_service(entries, reading)
    actions = Actions.joined([*typed_actions, *tables.actions, *combined])
    waivers = read_waivers(includes.waivers, reading)
    pours = read_pours(includes.pours, entries, reading) if whole else []
    sizes = next((entry.keys.get("bar_sizes") for entry in entries), None)
    stock = read_stock(*value_of(tree, "stock"), sizes, reading)
    problems.raise_if_any()
    actions = with_footing_service(actions, effects, entries, header.wind == "service", code=design_code)
    all_details = [entry.details for entry in entries if entry.details]
    actions, edges = with_zone_edges(
        with_peaks(actions, all_details), all_details, 1 / reading.units.millimetres
    )
    actions = replace(actions, forces={name: f for name, f in actions.forces.items() if name not in MEANS})
    typed = {
        i for i in tables.ends_only if any(row.M for row, _ in (*entries[i].actions, *entries[i].effects))
    }
    ends_only = tables.ends_only - tables.along_span - typed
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
                assumptions=assumptions if i in loaded else (),
                written=partial(written_keys, e.levels),
                load_counts=partial(counts_of, i),
            )
            for i, e in enumerate(entries)
            if e.details
        ],
        actions=actions,
        waivers=waivers,
        tables=tables.uses,
        basis=basis,
        edges=edges,
    )
    return Project(
        building=building, entries=entries, pours=pours, stock=stock, document=document, combiner=combiner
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


def _opened(includes: Includes, reading: Reading) -> list[tuple[list[ForceTable], Table, Source]]:
    """Before the members are read, so that a large table is converted meanwhile."""
    opened, reading.about = [], "tables"
    nodes = [
        node
        for node in (*(node for node, _ in includes.members), *includes.types.values())
        if isinstance(node, Map)
    ]
    names = dict.fromkeys(
        name.strip()
        for node in nodes
        for key, name in node.items()
        if plain_key(key) in _NAMES and isinstance(name, str)
    )
    for node, source, folder in includes.tables:
        if (entry := read_model(Table, node, source, reading)) is not None:
            cases = (
                word for pattern in entry.cases + entry.service_cases for word in re.split("[*?]", pattern)
            )
            path, known = beside(folder, entry.file), [*cases, *names]
            try:
                opened.append(
                    (
                        open_tables(
                            path, source, includes.inputs, reading, encoding=entry.encoding, names=known
                        ),
                        entry,
                        source,
                    )
                )
            except InputError as error:
                reading.problems.absorb(error)
    return opened


def _tables(
    opened: list[tuple[list[ForceTable], Table, Source]], entries: Sequence[Entry], problems: Problems
) -> Tables:
    tables = Tables()
    while opened:  # each is let go as soon as it is read
        try:
            read_tables(*opened.pop(0), entries, tables)
        except InputError as error:
            problems.absorb(error)
    return tables
