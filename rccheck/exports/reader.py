"""Turns a file of force tables into actions, and into effects that are still to be combined."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.end_cuts import FIRST_CUT, SECOND_CUT
from rccheck.building.along.stations import place_rows
from rccheck.building.building import FORCES, NO_CASE, Actions, TableUse
from rccheck.building.effects import Effects
from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces, bounds, corners
from rccheck.building.grouping import first_rows, group_rows, occurrences, picked
from rccheck.building.placement import ObjectName
from rccheck.errors import InputError, Problem, Source, quoted, refusal, suggestion
from rccheck.exports.cases import choose_cases
from rccheck.exports.coverage import Coverage
from rccheck.exports.dialects import interpret
from rccheck.exports.files.cells import cell_fault
from rccheck.exports.files.worksheets import open_sheets
from rccheck.exports.force_table import ForceTable
from rccheck.exports.headings import Column, find_heading
from rccheck.exports.keys import Ignored, Table
from rccheck.exports.layouts import REACTIONS, REMARKS, header_key
from rccheck.exports.pieces import Rows, rows_of_members
from rccheck.exports.reactions import in_own_axes, without_idle_reactions
from rccheck.exports.values import Values
from rccheck.reading.cells import Coded
from rccheck.reading.fields import Reading, plain_key
from rccheck.reading.files import InputFiles

Index = NDArray[np.intp]
_NAMING = {"member", "label", "storey", "case", "load", "design case", "earlier case"}
_SPAN_LOAD = 0.01  # of the shear; a change this large between a beam's ends shows a load on its span


class NoForces(InputError):
    """The file has no table of forces."""


@dataclass
class Tables:
    """All that the project's tables give."""

    actions: list[Actions] = field(default_factory=list)
    effects: list[Effects] = field(default_factory=list)
    uses: list[TableUse] = field(default_factory=list)
    ends_only: set[int] = field(default_factory=set)  # loaded beams of which a table gives only the ends
    left_out: Mapping[ObjectName, str] = field(default_factory=dict)  # objects of the model, with the reason
    along_span: set[int] = field(default_factory=set)  # beams whose moments another table gives
    coverage: Coverage = field(default_factory=Coverage)


def open_tables(
    path: Path,
    named_at: Source,
    inputs: InputFiles,
    reading: Reading,
    encoding: str | None = None,
    names: Collection[str] = (),
) -> list[ForceTable]:
    tables = [
        ForceTable(sheet, heading, reading)
        for sheet, heading in open_sheets(
            path, named_at, inputs, find_heading, encoding=encoding, names=names
        )
    ]
    if not tables:
        message = (
            "no table of forces was found; name its columns member, case, at, M, V and so on, or export "
            "the program's table with its headers"
        )
        raise NoForces([Problem(Source(str(path), 1), message)])
    if not any(len(table.rows) for table in tables):
        raise refusal(tables[0].heading.source, "the table has no rows under its headers; export it again")
    tables = [table for table in tables if len(table.rows)]
    for table in tables:
        _require_sound_names(table)
        interpret(table)
    return tables


def _require_sound_names(table: ForceTable) -> None:
    """A fault in place of a member's or a case's name could leave its row out unseen."""
    for role in table.heading.columns.keys() & _NAMING:
        names = table.text(role)
        for code, name in enumerate(names.texts):
            if name.startswith("#") and (fault := cell_fault(name)):
                table.tell(names.codes == code, f"{table.heading.columns[role].header}: {fault}")


def read_tables(
    tables: Sequence[ForceTable], entry: Table, named_at: Source, entries: Sequence[Entry], into: Tables
) -> None:
    """The tables of one file, as its entry in the project asks."""
    if not (tables := without_idle_reactions(tables, entries)):
        raise refusal(named_at, "no footing matches a joint of this table; give it 'storey' and 'label'")
    entry = entry.model_copy(
        update={"ignore": tuple(each._replace(name=_as_role(each.name, tables)) for each in entry.ignore)}
    )
    headers = [name for table in tables for name in _may_be_ignored(table)]
    for name, _ in entry.ignore:
        if header_key(name) not in map(header_key, headers):
            raise refusal(
                named_at,
                f"ignore: the file has no force {quoted(name)}; {suggestion(name, dict.fromkeys(headers))}",
            )
    columns = [_force_columns(table, entry) for table in tables]
    choose_cases(tables, entry, named_at)
    for table, (roles, ignored) in zip(tables, columns, strict=True):
        found = rows_of_members(table, entry, entries, into.left_out)
        member = found.member
        by_kind = [
            Ignored(role, kind)
            for name, kind in entry.ignore
            for role in roles
            if kind and header_key(role) == header_key(name)
        ]
        if len(member):
            values = Values(table=table, entry=entry, entries=entries, member=member, roles=roles)
            _read_rows(table, values, found, entries, ignored=[*map(Ignored, ignored), *by_kind], into=into)
        cases = tuple(filter(None, table.text("case").texts)) if len(member) else ()
        left = tuple(f"{name} (columns keep it)" if name in roles else name for name in ignored)
        left += tuple(f"{name} on each {kind}" for name, kind in by_kind)
        into.uses.append(
            TableUse(
                source=table.heading.source.at(None),
                layout=table.name,
                rows=len(member),
                cases=cases,
                left_out=table.left_out,
                ignored=left,
            )
        )
    if entry.unmatched == "ignore" and not any(len(table.rows) for table in tables):
        raise refusal(named_at, "no row of the file matches a member; check their ids, storeys and labels")


def _as_role(header: str, tables: Sequence[ForceTable]) -> str:
    """The force that a column stands for, as M for Mu."""
    columns = (item for table in tables for item in table.heading.columns.items() if item[0] in FORCES)
    return next((role for role, column in columns if header_key(column.header) == header_key(header)), header)


def _may_be_ignored(table: ForceTable) -> list[str]:
    return [*table.layout.forces, *(column.header for column in table.heading.unknown if column.header)]


def _force_columns(table: ForceTable, entry: Table) -> tuple[list[str], tuple[str, ...]]:
    """The forces to read, and the columns that the entry ignores."""
    heading, layout, asked = (
        table.heading,
        table.layout,
        {header_key(name) for name, kind in entry.ignore if not kind},
    )
    ignored = [name for name in _may_be_ignored(table) if header_key(name) in asked]
    beyond = [Column(i, "", "") for i in range(heading.width, min(table.body.width, heading.width + 200))]
    for column in beyond if layout.from_program else heading.unknown + beyond:
        filled = ~table.body.text(column.position).blank()
        if column.header not in ignored and header_key(column.header) not in ("", *REMARKS) and filled.any():
            hint = suggestion(column.header, ["member", "case", "at", "load", *FORCES])
            raise refusal(
                heading.source,
                f"the column {quoted(column.header)} is not known; {hint} (or list it under 'ignore')",
            )
        if not column.header and filled.any():
            message = f"column {column.position + 1} has values and no header; did a comma split a number?"
            raise refusal(table.source(int(filled.argmax())), message)
    roles = [
        name
        for name in layout.forces
        if name in heading.columns and (name not in ignored or _sideways(table, name))
    ]
    missing = [name for name in layout.forces if name not in heading.columns and name not in ignored]
    if (layout.from_program and missing) or not roles:
        remedy = (
            "export every force, or list it under 'ignore' in the table's entry" if roles else "ignore fewer"
        )
        raise refusal(
            heading.source,
            f"the table has no column {quoted(missing[0]) if roles else 'of forces'}; {remedy}",
        )
    needed = max(column.position for role, column in heading.columns.items() if role in roles) + 1
    table.tell(
        table.body.lengths < needed, "this row has fewer cells than the headers; is the file cut short?"
    )
    return roles, tuple(ignored)


def _sideways(table: ForceTable, name: str) -> str | None:
    """rccheck's name for a force that a beam can do without, but that a column's check needs."""
    force = table.layout.forces[name][0][0] if name in table.layout.forces else None
    return force if force in ("My", "Vx") else None


def _read_rows(
    table: ForceTable,
    values: Values,
    found: Rows,
    entries: Sequence[Entry],
    ignored: Sequence[Ignored],
    into: Tables,
) -> None:
    member, forces = found.member, found.forces_on_members(values.forces())
    stations = found.stations_on_members(values.stations(), table.units.millimetres)
    for name, kind in ignored:
        chosen = np.array([kind in (None, each.details and each.details.kind) for each in entries])[member]
        chosen &= ~values.upright | (not _sideways(table, name))
        for force in forces.keys() & {force for force, _ in table.layout.forces.get(name, ())}:
            forces[force] = np.where(chosen, np.nan, forces[force])
    exported = table.layout.from_program
    at, zone, placed = place_rows(
        stations, member, entries, table.source, units=table.units, problems=table.problems, exported=exported
    )
    if table.has("cut"):
        first, second = (table.text("cut").test(end.__eq__) for end in ("first", "second"))
        placed["cut"] = FIRST_CUT * first + SECOND_CUT * second
        steps = table.text("step")
        # A step must have the same number in every table.
        numbers = np.array([zlib.crc32(text.encode()) for text in steps.texts], np.intp)
        placed["cut_step"] = np.where(table.text("load").blank(), numbers[steps.codes], 0)
    service = ~table.text("service").blank()
    into.coverage.add(table, found, ~service)
    if table.has("end"):
        into.ends_only.update(_loaded_beams(table, member, forces))
    elif "M" in forces:
        into.along_span.update(
            np.flatnonzero(np.bincount(member, ~np.isnan(forces["M"]) & ~service)).tolist()
        )
    cases, load = table.text("case"), table.text("load")
    rows, low, high = _bounded(table, group_rows([member, found.piece]) if found.pieces else member, forces)
    if table.layout.things == REACTIONS:
        low, high = in_own_axes(
            low, high, np.array([each.keys.get("angle") or 0.0 for each in entries])[member[rows]]
        )

    def complete(forces: Forces, rows: Index) -> Forces:
        names = FORCES | forces
        absent = np.broadcast_to(np.nan, len(rows))
        return {name: picked(forces[name], rows) if name in forces else absent for name in names}

    def actions(rows: Index, forces: Forces) -> Actions:
        case = np.where(cases.blank(), NO_CASE, cases.codes)[rows]
        file, line = np.zeros(len(rows), np.intp), table.body.lines[table.rows[rows]]
        source = table.heading.source.at(None)
        tags = {name: tag[rows] for name, tag in placed.items()}
        return Actions(
            member=member[rows],
            case=case,
            at=at[rows],
            zone=zone[rows],
            file=file,
            line=line,
            forces=forces,
            cases=cases.texts,
            files=[source],
            tags=tags,
        )

    factored = np.flatnonzero(load.blank()[rows])
    least = complete(low, factored)
    origin, paired = corners(least, least if high is low else complete(high, factored), len(factored))
    chosen = picked(rows, factored)[origin]
    if service.any():
        placed["service"] = service.astype(np.intp)
    into.actions.append(actions(chosen, paired))
    if len(factored) < len(rows):
        kept = np.flatnonzero(~load.blank()[rows])
        rows, steps = rows[kept], table.text("step")
        effects, repeat = actions(rows, complete(low, kept)), np.full(len(rows), -1)
        if exported:
            case = group_rows([cases.codes[rows], steps.codes[rows]])
            names = [f"{cases.text(row)}\n{steps.text(row)}" for row in rows[first_rows(case)].tolist()]
            effects = replace(effects, case=case, cases=names)
            repeat = occurrences(group_rows([member[rows], stations.codes[rows], case]))
        into.effects.append(
            Effects(
                rows=effects,
                high=complete(high, kept),
                load=load.take(rows),
                place=Coded(stations.codes, stations.texts).take(rows),
                repeat=repeat,
            )
        )


def _bounded(table: ForceTable, member: Index, forces: Forces) -> tuple[Index, Forces, Forces]:
    """The rows with each pair of Max and Min as one, and their least and greatest forces."""
    steps = table.text("step type").map(plain_key)
    greatest, least = steps.test("max".__eq__), steps.test("min".__eq__)
    if not (greatest | least).any():
        return np.arange(len(member)), forces, forces
    magnitudes = table.text("case type").test(lambda kind: "spec" in kind.lower())
    keys = [table.text(role).codes for role in ("at", "case", "element", "step")]
    section = group_rows([member, *keys, np.where(greatest | least, 0, np.arange(1, len(member) + 1))])
    # A station repeats at a point load. The first Max goes with the first Min, and so on.
    group = group_rows([section, occurrences(group_rows([section, steps.codes]))])
    paired = np.bincount(group)[group] == 2
    message = "this row is one bound of an envelope, and the other is missing; export both Max and Min"
    table.tell((greatest | least) & ~paired & ~magnitudes, message)
    first = first_rows(group)
    order = np.argsort(first)
    low, high = (
        {name: values[order] for name, values in each.items()} for each in bounds(group, forces, magnitudes)
    )
    return first[order], low, high


def _loaded_beams(table: ForceTable, member: Index, forces: Forces) -> list[int]:
    if "V" not in forces:
        return []
    group = group_rows([member, *(table.text(role).codes for role in ("case", "step type", "step"))])
    low, high = (each["V"] for each in bounds(group, {"V": forces["V"]}, np.zeros(len(group), bool)))
    loaded = high - low > _SPAN_LOAD * np.maximum(np.abs(low), np.abs(high))
    return list(map(int, member[first_rows(group)][loaded]))
