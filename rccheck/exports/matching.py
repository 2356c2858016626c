"""Finds the member that each row of a table belongs to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.entry import Entry
from rccheck.building.grouping import first_rows, group_rows
from rccheck.errors import nearest, quoted
from rccheck.exports.force_table import ForceTable
from rccheck.members.kinds import KINDS
from rccheck.reading.cells import Coded
from rccheck.reading.quantities import NUMBER

NOT_FOUND = -1
_AMBIGUOUS = -2
Names = tuple[str | None, ...]


def find_members(
    table: ForceTable, entries: Sequence[Entry], ignore_unmatched: bool, known: NDArray[np.intp] | None = None
) -> NDArray[np.intp]:
    """The member of each row that stays in use. `known` has those of the rows that the model has."""
    if known is not None and (known >= 0).all():
        return known
    if known is not None:  # the model's members have no other rows
        entries = [each._replace(id="\0", label="\0") if each.placement.pieces else each for each in entries]
    names = table.text("label" if table.layout.from_program else "member")
    storeys = table.text("storey") if table.has("storey") else None
    if storeys is not None:
        member = _look_up([storeys, names], [(entry.storey, entry.label) for entry in entries])
        if table.has("unique name"):
            # A member that says which label it has does not also answer to another's unique name.
            ids: list[Names] = [(None if e.storey and e.label != e.id else e.id,) for e in entries]
            named = _look_up([table.text("unique name")], ids)
            member = np.where((member < 0) & (named >= 0), named, member)
    else:
        member = _look_up([names], [(e.label if table.layout.from_program else e.id,) for e in entries])
        if table.layout.from_program:
            named = _look_up([names], [(entry.id,) for entry in entries])
            member = np.where((member < 0) & (named >= 0), named, member)

    if known is not None:
        member = np.where(known >= 0, known, member)
    first_of_each = np.zeros(len(member), bool)
    if (member < 0).any():
        first_of_each[first_rows(group_rows([names.codes, (storeys or names).codes]))] = True
    table.tell(
        (member == _AMBIGUOUS) & first_of_each,
        lambda row: (
            f"several members match {quoted(names.text(row))}; give each its own id, storey and label"
        ),
        "ambiguous",
    )
    # A blank, as under a merged cell, may stand for a member of the project.
    nameless = names.blank() | (storeys or names).blank()
    table.tell(
        (member == NOT_FOUND) & (nameless | (first_of_each & (not ignore_unmatched))),
        lambda row: _not_found(names.text(row), storeys.text(row) if storeys else None, entries),
        "no member",
    )
    table.leave_out(member < 0, "no member in the project")
    member = member[member >= 0]
    if table.layout.from_program:
        _require_kind(table, entries, member)
    return member


def _require_kind(table: ForceTable, entries: Sequence[Entry], member: NDArray[np.intp]) -> None:
    objects = {table.layout.kind} if table.layout.kind else {"beam", "column"}
    if table.layout.things == "piers":
        objects.add("pier")
    allowed = [name for name, kind in KINDS.items() if objects.intersection(kind.exported_as)]
    kinds = [
        entry.details.kind if entry.details and not entry.placement.pieces else allowed[0]
        for entry in entries
    ]
    table.tell(
        np.array([kind not in allowed for kind in kinds])[member],
        lambda row: (
            f"this is a table of {table.layout.things}, but member {quoted(entries[member[row]].id)} "
            f"is a {kinds[member[row]]}; check its kind and label"
        ),
        "other kind",
    )


def _as_typed(name: str) -> str:
    """Accents and spaces compare alike however they were stored."""
    return name if name.isascii() else " ".join(unicodedata.normalize("NFC", name).split())


def _as_number(name: str) -> str:
    """A spreadsheet turns the ids 010 and 1.10 into 10 and 1.1."""
    number = name.replace(",", ".")
    return f"{float(number):.15g}" if re.fullmatch(NUMBER, number) else _as_typed(name)


def _look_up(columns: Sequence[Coded], known: Sequence[Names]) -> NDArray[np.intp]:
    if len(columns) == 1:
        group, wanted = columns[0].codes, [(text,) for text in columns[0].texts]
    else:
        group = group_rows([column.codes for column in columns])
        wanted = [tuple(column.text(row) for column in columns) for row in first_rows(group).tolist()]  # type: ignore[misc]

    def search(spelling: Callable[[str], str]) -> NDArray[np.intp]:
        numbers: dict[tuple[str, ...], int] = {}
        for number, names in enumerate(known):
            if None not in names:
                key = tuple(spelling(name or "") for name in names)
                numbers[key] = _AMBIGUOUS if key in numbers else number
        return np.array([numbers.get(tuple(map(spelling, names)), NOT_FOUND) for names in wanted], np.intp)

    found = search(_as_typed)
    if (found == NOT_FOUND).any():
        loose = search(_as_number)
        # A member that other rows name exactly is not also the one that these rows mean.
        found = np.where((found == NOT_FOUND) & ~np.isin(loose, found[found >= 0]), loose, found)
    return found[group]


def _not_found(name: str, storey: str | None, entries: Sequence[Entry]) -> str:
    remedy = "add it, or set 'unmatched: ignore' in the table's entry"
    if not name:
        return "this row names no member; fill that in, or delete the row"
    if storey == "":
        return "this row names no storey; fill that in, or delete the row"
    if storey is not None:
        return f"no member has storey {quoted(storey)} and label {quoted(name)}; {remedy}"
    if close := nearest(name, (entry.id for entry in entries[:2000])):
        remedy = f"did you mean {quoted(close)}? If not, {remedy}"
    if not name.isascii():
        remedy += ". If its letters look wrong, give the table's encoding there"
    return f"no member has the id {quoted(name)}; {remedy}"
