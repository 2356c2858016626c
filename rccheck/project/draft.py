"""Drafts a project from the exports of an analysis program. Without a model, it lists the members."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rccheck.building.grouping import first_rows, group_rows
from rccheck.exports.force_table import ForceTable
from rccheck.reading.fields import TO_FILL
from rccheck.reading.quantities import parse_unit
from rccheck.units import SI, Dim, UnitSystem

EXAMPLE_BARS = {
    "SI": {
        "beam": {"bottom": "4d20", "top": "3d20", "stirrups": "d10@200"},
        "column": {"bars": "12d25", "ties": "d10@200"},
        "wall": {"curtains": "2", "vertical": "d12@200", "horizontal": "d10@200"},
    },
    "US": {
        "beam": {"bottom": "3#8", "top": "3#6", "stirrups": '"#3@8"'},
        "column": {"bars": "12#8", "ties": '"#3@8"'},
        "wall": {"curtains": "2", "vertical": '"#5@12"', "horizontal": '"#4@12"'},
    },
}
EXAMPLE_MATERIALS = {
    "SI": {"fc": "30", "fy": "420", "cover": "40"},
    "US": {"fc": "4000", "fy": "60000", "cover": "1.5"},
}


_WALL_SIZES = {
    "SI": {"thickness": "250", "lw": "4 m", "hw": "12 m", "lc": "3 m"},
    "US": {"thickness": "10", "lw": "12 ft", "hw": "40 ft", "lc": "10 ft"},
}


class _Member(NamedTuple):
    storey: str | None
    label: str
    kind: str | None

    @property
    def type(self) -> str:
        return f"{self.storey}-{self.label}" if self.kind == "wall" else self.kind or "frame"


def yaml_text(value: str) -> str:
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


def units_of(tables: Sequence[ForceTable]) -> UnitSystem:
    for table in tables:
        for role in table.layout.forces.keys() & table.heading.columns.keys():
            try:
                return parse_unit(table.heading.columns[role].unit, Dim.FORCE, SI).system
            except ValueError:
                continue
    return SI


def heading_lines(units: UnitSystem) -> Iterator[str]:
    yield f"# Drafted from an export. Replace each {TO_FILL}, then run: rccheck check THIS_FILE"
    yield from ("rccheck: 1", "code: ACI 318-19  # or ACI 318-14, ACI 318-11", f"units: {units.name}")


def _members(tables: Sequence[ForceTable]) -> list[_Member]:
    members: dict[tuple[str, str], _Member] = {}
    for table in tables:
        storeys, labels = table.text("storey"), table.text("label" if table.has("label") else "member")
        kind = "wall" if table.layout.things == "piers" else table.layout.kind
        for row in sorted(first_rows(group_rows([storeys.codes, labels.codes])).tolist()):
            if label := labels.text(row):
                members.setdefault(
                    (storeys.text(row), label), _Member(storeys.text(row) or None, label, kind)
                )
    return list(members.values())


def draft_of_forces(tables: Mapping[str, list[ForceTable]], units: UnitSystem) -> Iterator[str]:
    """The names of the files are their paths from the draft's folder."""
    members = _members([table for own in tables.values() for table in own])
    yield from (*heading_lines(units), "", "defaults:")
    yield from (
        f"  {key}: {TO_FILL}  # such as {text}" for key, text in EXAMPLE_MATERIALS[units.name].items()
    )
    yield from ("", "tables:")
    for name, own in tables.items():
        yield from (f"  - file: {yaml_text(name)}", *case_lines(own))
    yield from ("", "types:")
    for name, kind in {member.type: member.kind for member in members}.items():
        yield f"  {yaml_text(name)}:"
        yield f"    kind: {kind or TO_FILL + '  # beam or column; a column has bars and ties instead'}"
        sizes = (
            _WALL_SIZES[units.name]
            if kind == "wall"
            else {"section": "{b: ..., h: ...}; add a type for each section"}
        )
        for key, example in (sizes | EXAMPLE_BARS[units.name][kind or "beam"]).items():
            yield f"    {key}: {TO_FILL}  # such as {example}"
    yield from ("", "members:")
    for member in members:
        keys = {
            "id": f"{member.storey}-{member.label}" if member.storey else member.label,
            "type": member.type,
        }
        if member.storey:
            keys |= {"storey": member.storey, "label": member.label}
        yield f"  - {{{', '.join(f'{key}: {yaml_text(value)}' for key, value in keys.items())}}}"


def case_lines(tables: Sequence[ForceTable], with_cases: bool = True) -> Iterator[str]:
    """The rest of a file's entry under `tables`."""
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
    if not with_cases:
        return
    if combinations:
        yield "    cases:  # every combination found; delete those for service or drift"
        yield from (f"      - {yaml_text(name)}" for name in combinations)
    elif exported:
        yield f"    cases: {TO_FILL}  # the factored ones; or combine with loads: {{D: ..., L: ...}}"
    if others and exported:
        yield "    # Cases that are not marked as combinations:"
        yield from (f"    #   {yaml_text(name)}" for name in others)
