"""Drafts a project from an analysis program's export, leaving the reinforcement to be filled in."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rccheck.building.grouping import first_rows, group_rows
from rccheck.errors import Problems, Source
from rccheck.exports.force_table import ForceTable
from rccheck.exports.properties import FrameProperties, read_frames
from rccheck.exports.reader import open_tables
from rccheck.reading.fields import TO_FILL, Reading
from rccheck.reading.files import InputFiles
from rccheck.reading.quantities import parse_unit
from rccheck.units import SI, Dim, UnitSystem

_STEEL = {
    "SI": {
        "beam": {"bottom": "4d20", "top": "3d20", "stirrups": "d10@200"},
        "column": {"bars": "12d25", "ties": "d10@200"},
        "wall": {"thickness": "250", "lw": "4 m", "hw": "12 m", "lc": "3 m", "curtains": "2"}
        | {"vertical": "d12@200", "horizontal": "d10@200"},
    },
    "US": {
        "beam": {"bottom": "3#8", "top": "3#6", "stirrups": '"#3@8"'},
        "column": {"bars": "12#8", "ties": '"#3@8"'},
        "wall": {"thickness": "10", "lw": "12 ft", "hw": "40 ft", "lc": "10 ft", "curtains": "2"}
        | {"vertical": '"#5@12"', "horizontal": '"#4@12"'},
    },
}
_MATERIALS = {
    "SI": {"fc": "30", "fy": "420", "cover": "40"},
    "US": {"fc": "4000", "fy": "60000", "cover": "1.5"},
}


class _Member(NamedTuple):
    storey: str | None
    label: str
    kind: str | None
    frame: FrameProperties


def draft_project(export: Path, named_as: str, units: UnitSystem | None) -> str:
    """`named_as` is the export's path from the draft's folder."""
    problems = Problems()
    tables = open_tables(export, Source(str(export)), InputFiles(), Reading(SI, problems))
    problems.raise_if_any()
    units = units or _units_of(tables)
    members = _members(tables, read_frames(export, units))
    return "\n".join(_lines(tables, members, named_as, units)) + "\n"


def _text(value: str) -> str:
    """Quoted unless it is sure to be read back as it is."""
    plain = re.fullmatch(r"[^\W\d][\w.-]*", value) and value.lower() not in (
        "null",
        "none",
        "yes",
        "no",
        "true",
        "false",
    )
    return value if plain else json.dumps(value, ensure_ascii=not value.isprintable())


def _units_of(tables: Sequence[ForceTable]) -> UnitSystem:
    for table in tables:
        for role in table.layout.forces.keys() & table.heading.columns.keys():
            try:
                return parse_unit(table.heading.columns[role].unit, Dim.FORCE, SI).system
            except ValueError:
                continue
    return SI


def _members(tables: Sequence[ForceTable], frames: dict[tuple[str, str], FrameProperties]) -> list[_Member]:
    members: dict[tuple[str, str], _Member] = {}
    for table in tables:
        storeys, labels = table.text("storey"), table.text("label" if table.has("label") else "member")
        for row in sorted(first_rows(group_rows([storeys.codes, labels.codes])).tolist()):
            key = storeys.text(row), labels.text(row)
            if key[1] and table.layout.things == "piers":
                members.setdefault(key, _Member(key[0] or None, key[1], "wall", FrameProperties(name=key[1])))
            elif key[1]:
                members.setdefault(
                    key,
                    _Member(key[0] or None, key[1], table.layout.kind, frames.get(key, FrameProperties())),
                )
    return list(members.values())


def _lines(
    tables: Sequence[ForceTable], members: Sequence[_Member], named_as: str, units: UnitSystem
) -> Iterator[str]:
    yield f"# Drafted from an export. Replace each {TO_FILL}, then run: rccheck check THIS_FILE"
    yield from (
        "rccheck: 1",
        "code: ACI 318-19  # or ACI 318-14, ACI 318-11",
        f"units: {units.name}",
        "",
        "defaults:",
    )
    for key, example in _MATERIALS[units.name].items():
        if key != "fc" or any(member.frame.fc is None for member in members):
            yield f"  {key}: {TO_FILL}  # such as {example}"
    yield from ("", "tables:", f"  - file: {_text(named_as)}", *_entry(tables), "", "types:")

    def group(member: _Member) -> tuple[str, str | None]:
        return member.frame.name or member.kind or "frame", member.kind

    groups = {group(member): member for member in members}
    shared = Counter(name for name, _ in groups)
    names = {key: key[0] if shared[key[0]] == 1 else f"{key[0]}-{key[1]}" for key in groups}
    for member in groups.values():
        yield f"  {_text(names[group(member)])}:"
        yield f"    kind: {member.kind or TO_FILL + '  # beam or column; a column has bars and ties instead'}"
        unknown = TO_FILL + "  # such as {b: ..., h: ...}; add a type for each section"
        if member.kind != "wall":
            yield f"    section: {member.frame.section or unknown}"
        if member.frame.fc is not None:
            yield f"    fc: {member.frame.fc:.4g}" if units is SI else f"    fc: {member.frame.fc:.0f}"
        for steel, example in _STEEL[units.name][member.kind or "beam"].items():
            yield f"    {steel}: {TO_FILL}  # such as {example}"
    yield from ("", "members:")
    for member in members:
        keys = {
            "id": f"{member.storey}-{member.label}" if member.storey else member.label,
            "type": names[group(member)],
        }
        if member.storey:
            keys |= {"storey": member.storey, "label": member.label}
        span = f", span: {member.frame.length:.6g}" if member.frame.length and member.kind == "beam" else ""
        yield f"  - {{{', '.join(f'{key}: {_text(value)}' for key, value in keys.items())}{span}}}"


def _entry(tables: Sequence[ForceTable]) -> Iterator[str]:
    combinations: dict[str, None] = {}
    others: dict[str, None] = {}
    for table in tables:
        cases, types = table.text("stem" if table.has("design case") else "case"), table.text("case type")
        for row in first_rows(cases.codes).tolist():
            combined = types.text(row).lower().startswith("comb")
            (combinations if combined else others)[cases.text(row)] = None
    exported = [table for table in tables if table.layout.from_program]
    if any(
        not column.unit
        for t in exported
        for role, column in t.heading.columns.items()
        if role in t.layout.forces
    ):
        yield f"    units: {TO_FILL}  # the table gives none; such as {{force: kN, length: m}}"
    if combinations:
        yield "    cases:  # every combination found; delete those for service or drift"
        yield from (f"      - {_text(name)}" for name in combinations)
    elif exported:
        yield f"    cases: {TO_FILL}  # the factored ones; or combine with loads: {{D: ..., L: ...}}"
    if others and exported:
        yield "    # Cases that are not marked as combinations:"
        yield from (f"    #   {_text(name)}" for name in others)
