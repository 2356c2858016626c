"""Opens the files of a project's tables and of its model."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from rccheck.building.entry import Entry
from rccheck.errors import InputError, Problems, Source
from rccheck.exports.files.worksheets import MOST_TABLE_BYTES
from rccheck.exports.keys import Table
from rccheck.exports.model.marked_cases import Opened, notes_on_cases, with_marked_cases
from rccheck.exports.objects import force_objects
from rccheck.exports.reader import Tables, open_tables, read_tables
from rccheck.project.includes import Includes
from rccheck.project.key_levels import value_in
from rccheck.project.placing.model_member import ModelMembers
from rccheck.reading.fields import Reading, plain_key, read_model
from rccheck.reading.files import beside
from rccheck.reading.yaml_tree import Map

_NAMES = ("id", "label", "storey")  # which tell a table's code page


def _names(includes: Includes) -> list[str]:
    nodes = (*(node for node, _ in includes.members), *includes.types.values())
    names = (
        name.strip()
        for node in nodes
        if isinstance(node, Map)
        for key, name in node.items()
        if plain_key(key) in _NAMES and isinstance(name, str)
    )
    return list(dict.fromkeys(names))


def opened_tables(includes: Includes, reading: Reading, more_names: Sequence[str] = ()) -> list[Opened]:
    """Before the members are read, so that a large table is converted meanwhile."""
    opened, reading.about, names = [], "tables", [*_names(includes), *more_names]
    for node, source, folder in includes.tables:
        if (entry := read_model(Table, node, source, reading)) is not None:
            cases = (
                word for pattern in entry.cases + entry.service_cases for word in re.split("[*?]", pattern)
            )
            path, known = beside(folder, entry.file), [*cases, *names]
            try:
                tables = open_tables(
                    path, source, includes.inputs, reading, encoding=entry.encoding, names=known
                )
                opened.append((tables, entry, source))
            except InputError as error:
                reading.problems.absorb(error)
    return opened


def _start_workbooks(includes: Includes) -> None:
    """Their large sheets are then read while the model is. Any error is told when a table is opened."""
    inputs = includes.inputs
    for node, source, folder in includes.tables:
        name = value_in(node, "file") if isinstance(node, Map) else node
        if isinstance(name, str) and name.lower().endswith(".xlsx"):
            from rccheck.exports.files.workbook import Workbook

            path = beside(folder, name)
            with contextlib.suppress(InputError):
                if str(path) not in inputs.workbooks:
                    inputs.workbooks[str(path)] = Workbook(
                        inputs.peek(path, source, MOST_TABLE_BYTES), str(path)
                    )


def opened_model(
    paths: Sequence[Path], at: Source, includes: Includes, reading: Reading
) -> tuple[ModelMembers, list[Opened]]:
    """The model's members, and the tables with the cases that the model chooses."""
    from rccheck.exports.model.reader import read_model_files
    from rccheck.project.placing.frames import Frames
    from rccheck.project.placing.from_model import members_of_model

    inputs = includes.inputs
    inputs.workbooks = dict.fromkeys(map(str, paths))
    _start_workbooks(includes)
    model = read_model_files([(path, at) for path in paths], inputs, [*includes.types, *_names(includes)])
    with ThreadPoolExecutor(1) as pool:  # large tables are read outside Python, which leaves a core free
        frames = pool.submit(Frames, model, reading.units)
        opened = opened_tables(includes, reading, [*model.storeys, *model.strength_cases.get("frame", ())])
    inputs.workbooks = {}
    typed = {
        (str(storey or "").strip(), str(label).strip())
        for node, _ in includes.members
        if isinstance(node, Map)
        for storey, label in (
            ("", value_in(node, "id")),
            (value_in(node, "storey"), value_in(node, "label") or value_in(node, "id")),
        )
    }
    forces = force_objects((table, entry) for tables, entry, _ in opened for table in tables)
    members = members_of_model(frames.result(), at, forces, typed=typed)
    members.earthquake_cases = model.earthquake_cases
    try:
        chosen = with_marked_cases(opened, model)
        members.notes = list(notes_on_cases(chosen, model))
        return members, chosen
    except InputError as error:
        reading.problems.absorb(error)
        return members, []


def read_opened(opened: list[Opened], entries: list[Entry], tables: Tables, problems: Problems) -> None:
    """A member that lacks some of its forces gets a fault."""
    while opened:  # each is let go as soon as it is read
        try:
            read_tables(*opened.pop(0), entries, tables)
        except InputError as error:
            problems.absorb(error)
    for number, entry in enumerate(entries):
        if entry.placement.pieces and (faults := tuple(tables.coverage.faults(entry.placement.pieces))):
            placement = entry.placement._replace(faults=entry.placement.faults + faults)
            entries[number] = entry._replace(placement=placement)
