"""A member schedule: a spreadsheet with a row a member, read into the same tree as YAML."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rccheck.errors import InputError, Problems, Source, key_suggestion, quoted, refusal
from rccheck.exports.files.cells import EXACT, cell_fault
from rccheck.exports.files.numbers import decimal_mark, starts_with_marks, with_decimal_point
from rccheck.exports.files.worksheets import Sheet, open_sheets
from rccheck.exports.headings import split_header
from rccheck.exports.layouts import REMARKS
from rccheck.members.keys.actions import Action
from rccheck.members.keys.notation import split_spacing
from rccheck.members.kinds import KEYS
from rccheck.reading.fields import HABITS, keys_of, plain_key
from rccheck.reading.files import InputFiles
from rccheck.reading.quantities import is_bare_number, is_quantity, is_unit, split_sides
from rccheck.reading.yaml_tree import Map, Seq, parse_yaml, tree_of

_ID_HEADERS = ("id", "member")
_SELECTORS = {"storey": "storeys", "label": "labels", "material": "materials", "stories": "storeys"} | {
    name: name for name in ("storeys", "labels", "sections", "materials", "kinds")
}
# These are never numbers, whatever they look like.
_NAMES = frozenset(("id", "type", "storey", "label", "case", *_SELECTORS.values()))
_SECTION_KEYS = ("shape", "b", "h", "bw", "hf", "bf", "diameter")
_NO_MEASURES = frozenset(
    (
        "legs",
        "legs_x",
        "legs_y",
        "along_b",
        "along_h",
        "count",
        "lines",
        "spans",
        "angle",
        "bend",
        "name",
        "case",
    )
)
_LISTS = ("bottom", "top", "distribution")


def _member_keys() -> dict[str, str]:
    return {plain: key for model in KEYS.values() for plain, key in keys_of(model).items()}


def _assign_path(header: str) -> tuple[str, ...] | None:
    return (_SELECTORS[plain_key(header)],) if plain_key(header) in _SELECTORS else _path(header)


def _path(header: str) -> tuple[str, ...] | None:
    """Where a column's cells go in a member. An empty path is a column of remarks."""
    key, _, inner = plain_key(header).partition(".")
    if key in _ID_HEADERS or key in REMARKS:
        return ("id",) if key in _ID_HEADERS else ()
    if key in _SECTION_KEYS and not inner:
        return "section", key
    key = HABITS[key].lower() if key in Action.habits else key
    if key in keys_of(Action) and not inner:
        return "actions", keys_of(Action)[key]
    known = _member_keys().get(key)
    return None if known is None else (known, inner) if inner else (known,)


def _header_row(sheet: Sheet) -> int | None:
    for number, row in enumerate(sheet.head):
        paths = [path for cell in row[:200] if (path := _path(split_header(cell)[0]))]
        if ("id",) in paths and any(path[0] not in ("id", "actions") for path in paths):
            return number
    return None


def read_schedule(
    path: Path, named_at: Source, inputs: InputFiles, problems: Problems
) -> list[tuple[Any, Source]]:
    found = open_sheets(path, named_at, inputs, _header_row)
    if not found:
        raise refusal(
            Source(str(path), 1),
            "no member schedule was found; name its columns id, kind, type and other keys of a member. A "
            "table of forces belongs under 'tables'",
        )
    members: dict[object, Map] = {}
    for sheet, header in found:
        for member in _members(sheet, header, problems):
            # A further row for a member, with nothing new but an action, adds that action.
            first = members.setdefault(member.get("id", id(member)), member)
            if first is member:
                continue
            lists = all(isinstance(each.get("actions"), Seq) for each in (first, member))
            if lists and all(key == "actions" or first.get(key) == value for key, value in member.items()):
                first["actions"] += member["actions"]
                first["actions"].lines += member["actions"].lines
            else:
                members[id(member)] = member
    return [(member, member.source()) for member in members.values()]


def read_assign_schedule(
    path: Path, named_at: Source, inputs: InputFiles, problems: Problems
) -> list[tuple[Any, Source]]:
    """Each row as an entry of `assign`."""

    def header_row(sheet: Sheet) -> int | None:
        named = ({plain_key(cell) for cell in row[:200]} & _SELECTORS.keys() for row in sheet.head)
        return next((number for number, selectors in enumerate(named) if selectors), None)

    found = open_sheets(path, named_at, inputs, header_row)
    if not found:
        raise refusal(
            Source(str(path), 1), "no schedule was found; name a column storeys, labels or sections"
        )
    entries = []
    for row in (row for sheet, header in found for row in _members(sheet, header, problems, _assign_path)):
        selectors = {
            name: re.split(r"\s*;\s*", row.pop(name)) for name in set(_SELECTORS.values()) & row.keys()
        }
        entries.append((tree_of({**selectors, "set": row}, row.source()), row.source()))
    return entries


def _members(
    sheet: Sheet, header: int, problems: Problems, path_of: Callable[[str], tuple[str, ...] | None] = _path
) -> list[Map]:
    headers = [split_header(cell) for cell in sheet.head[header]]
    body, at_header = sheet.body(header + 1, len(headers)), sheet.source.at(sheet.head_lines[header])
    columns: dict[tuple[str, ...], tuple[str, Sequence[str]]] = {}
    for index, (name, unit) in enumerate(headers + [("", "")] * (body.width - len(headers))):
        path = path_of(name) if name else None
        cells = body.text(index) if path and path[-1] in _NAMES else body.numbers_as_text(index)
        if path is None and not cells.blank().all():
            known = [*dict.fromkeys(_member_keys().values()), *_SECTION_KEYS, "notes"]
            what = f"the column {quoted(name)} is not a key of a member; {key_suggestion(name, known)}"
            problems.add(
                at_header, what if name else f"column {index + 1} has values and no header; give it one"
            )
        elif path in columns:
            problems.add(at_header, f"the column {quoted(name)} is there twice; keep one")
        elif path:
            columns[path] = unit, [cells.texts[code] for code in cells.codes.tolist()]
    numbers = (cell for path, (_, cells) in columns.items() if path[-1] not in _NAMES for cell in cells)
    mark = decimal_mark(numbers, sheet.points_are_likely)
    members = []
    for row, line in enumerate(body.lines.tolist()):
        at, given = sheet.source.at(line), {}
        for path, (unit, texts) in columns.items():
            try:
                if cell := texts[row]:
                    given[path] = _value(cell, unit, path, mark)
            except ValueError as error:
                problems.add(at, f"{'.'.join(path)}: {error}")
        members.append(_member(given, at, problems))
    return members


def _value(cell: str, unit: str, path: tuple[str, ...], mark: str | None) -> Any:
    if fault := cell_fault(cell):
        raise ValueError(fault)
    if path[-1] in _NAMES:
        return cell
    if cell[0] in "[{":
        try:
            problems = Problems()
            tree = parse_yaml(cell, "", problems)
            problems.raise_if_any()
        except InputError as error:
            raise ValueError(error.problems[0].message) from None
        return _with_unit(tree, unit) if is_unit(unit) else tree
    if cell.startswith(EXACT) or is_quantity(cell) or starts_with_marks(cell):
        cell = with_decimal_point(
            cell, mark, "write it without that mark, or with another number of decimals"
        )
        return f"{cell} {unit}".strip() if is_bare_number(cell) else cell
    layers = re.split(r";|, |,(?=[0-9]* ?[^\W\d]|[0-9]*#)", cell) if path[-1] in _LISTS else [cell]
    layers = _with_unit(layers, unit) if is_unit(unit) else layers
    return layers if len(layers) > 1 else layers[0]


def _with_unit(value: Any, unit: str) -> Any:
    """The header's unit holds for each measure in the cell that has no unit of its own."""
    if isinstance(value, dict):
        return {
            k: item if plain_key(k) in _NO_MEASURES else _with_unit(item, unit) for k, item in value.items()
        }
    if isinstance(value, list):
        return [_with_unit(item, unit) for item in value]
    if not isinstance(value, str) or not value:
        return value
    if is_bare_number(value):
        return f"{value} {unit}"
    if (sides := split_sides(value)) and all(map(is_quantity, sides)):
        return " x ".join(_with_unit(side, unit) for side in sides)
    spaced = [split_spacing(group) for group in value.split("+")]
    if all(spaced):
        return "+".join(f"{size}@{_with_unit(spacing, unit)}" for size, spacing in filter(None, spaced))
    return value


def _member(given: dict[tuple[str, ...], Any], at: Source, problems: Problems) -> Map:
    keys: dict[str, Any] = {path[0]: value for path, value in given.items() if len(path) == 1}
    whole = set(keys)
    for key, inner in (path for path in given if len(path) == 2):
        if key in whole:
            problems.add(at, f"{key} is given both whole and in parts; keep one")
        else:
            keys.setdefault(key, {})[inner] = given[key, inner]
    if "section" not in whole and list(keys.get("section", ())) == ["h"]:
        keys["h"] = keys.pop("section")["h"]  # a slab's
    if "actions" in keys and "actions" not in whole:
        keys["actions"] = [keys["actions"]]
    member = tree_of(keys, at)
    assert isinstance(member, Map)
    return member
