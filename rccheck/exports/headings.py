"""Recognises a table of forces by its headers, wherever they stand and however they were pasted."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.errors import Source, quoted, refusal
from rccheck.exports.files.worksheets import Sheet, title_of
from rccheck.exports.layouts import LAYOUTS, REACTIONS, Layout, header_key
from rccheck.reading.quantities import is_unit, tidy

_MOST_COLUMNS = 200
_REACTION_TITLE = re.compile("(joint|joint design|design|support) reactions")
_FORCE_TITLE = re.compile(
    r"(element|design) forces - (beam|column|brace|frame)s|(beam|column|pier|spandrel) forces"
)


class Column(NamedTuple):
    position: int
    header: str
    unit: str


@dataclass
class Heading:
    layout: Layout
    source: Source
    title: str | None
    body_starts: int  # the number of rows above the data
    width: int
    columns: dict[str, Column] = field(default_factory=dict)  # by role
    unknown: list[Column] = field(default_factory=list)


def split_header(cell: str) -> tuple[str, str]:
    """`M (kN*m)`, `M [kN*m]` and `M kN*m` are each a name and a unit."""
    text = tidy(cell[:200])
    if match := re.fullmatch(r"([^(\[]*?) ?[(\[]([^()\[\]]*)[)\]]", text):
        return match[1], match[2].strip()
    name, _, unit = text.partition(" ")
    return (name, unit) if unit and is_unit(unit) else (text, "")


def find_heading(sheet: Sheet) -> Heading | None:
    title = title_of(sheet.head)
    for number in range(len(sheet.head)):
        named, rows = _unwrapped(sheet.head[number:])
        for layout in LAYOUTS:
            if layout.things == REACTIONS and not _REACTION_TITLE.fullmatch((title or "").lower()):
                continue
            roles = layout.roles_of([column.header for column in named])
            if set(layout.required) <= set(roles) and not layout.forces.keys().isdisjoint(roles):
                if layout.from_program and not _lists_member_forces(title, named, roles, layout):
                    return None
                source = sheet.source.at(sheet.head_lines[number])
                heading = Heading(
                    layout=layout, source=source, title=title, body_starts=number + rows, width=len(named)
                )
                return _filled(heading, named, roles, sheet.head)
    if title and _FORCE_TITLE.fullmatch(title.lower()):
        message = (
            f"the table {quoted(title)} lacks the headers that name its members or forces; export it whole"
        )
        raise refusal(sheet.source.at(sheet.head_lines[0]), message)
    return None


def _lists_member_forces(
    title: str | None, named: Sequence[Column], roles: Sequence[str | None], layout: Layout
) -> bool:
    """Other tables of an export also name members, and have columns such as P or M3."""
    if layout.things == REACTIONS:
        return True
    if {"f1", "f2", "f3"} <= {header_key(column.header) for column in named}:  # at joints, in global axes
        return False
    if title is None or _FORCE_TITLE.fullmatch(title.lower()) or layout.program not in ("ETABS", "SAP2000"):
        return True
    has_case = not {"case", "design case", "earlier case"}.isdisjoint(roles)
    return has_case and not {"at", "location"}.isdisjoint(roles) and len(layout.forces.keys() & roles) > 2


def _is_header(cell: str) -> bool:
    return any(layout.role(cell) for layout in LAYOUTS)


def _is_value_or_unit(cell: str) -> bool:
    return bool(re.match("[-+0-9]", cell)) or (is_unit(cell) and cell not in ("M", "M2"))


def _unwrapped(rows: Sequence[Sequence[str]]) -> tuple[list[Column], int]:
    """The first row as headers, and how many rows they take.

    In text copied from a program's grid, each header's unit starts the next line.
    """
    named = [split_header(cell) for cell in rows[0][:_MOST_COLUMNS]]
    used = 1
    for unit, *others in (row or [""] for row in rows[1:] if any(_is_header(name) for name, _ in named)):
        goes_on = any(map(_is_header, others)) and not any(map(_is_value_or_unit, others))
        ends = not others and (used > 1 or bool(unit))
        if not (goes_on or ends) or not (unit in ("", "Text", "Unitless") or is_unit(unit)):
            break
        named[-1:] = [(named[-1][0], unit), *map(split_header, others)]
        used += 1
        if ends:
            break
    return [Column(position, *header) for position, header in enumerate(named)], used


def _filled(heading: Heading, named: list[Column], roles: list[str | None], head: list[list[str]]) -> Heading:
    below = next((i for i in range(heading.body_starts, len(head)) if any(head[i])), None)
    if below is not None and _holds_units(head[below], roles, heading.layout):
        heading.body_starts = below + 1
        units = [cell.strip("()[]") for cell in head[below]] + [""] * len(named)
        named = [column._replace(unit=column.unit or units[column.position]) for column in named]
    for column, role in zip(named, roles, strict=True):
        if role in heading.columns:
            raise refusal(heading.source, f"the column {quoted(column.header)} is there twice; keep one")
        if role:
            heading.columns[role] = column
        else:
            heading.unknown.append(column)
    return heading


def _holds_units(row: Sequence[str], roles: Sequence[str | None], layout: Layout) -> bool:
    cells = {role: cell for role, cell in zip(roles, row, strict=False) if role}
    names_no_member = all(
        cells.get(role, "").lower() in ("", "text", "-") for role in ("member", "label", "compound")
    )
    measures = [cells[role] for role in (*layout.forces, "at") if cells.get(role)]
    return names_no_member and bool(measures) and not any(re.match(r"[-+−.,0-9#]", cell) for cell in measures)
