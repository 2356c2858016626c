"""A member's input as a checker holds it against the drawings. Bars keep the notation that was typed."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from rccheck.errors import printable
from rccheck.formula.notation import with_typeset_units
from rccheck.results.inputs import Stated
from rccheck.units import Dim, UnitSystem

_LABELS = {"fc": "f'c", "column_fc": "Column's f'c", "start": "From", "end": "To", "k_braced": "k, braced"}
_SYMBOLS = ("fy", "fyt", "h", "d", "k", "lw", "hw", "lc", "vc")
_LENGTHS = (
    "b h bw hf bf d diameter thickness cover aggregate span spans support_width spacing length lw hw lc "
    "plan offset width wall_thickness depth inset layer_gap displacement straight hook lap before after "
    "first from to start end x y at section column_section"
)
_DIMS = {
    **dict.fromkeys(_LENGTHS.split(), Dim.LENGTH),
    **dict.fromkeys(("fc", "fy", "fyt", "column_fc"), Dim.STRESS),
    **dict.fromkeys(("soil_pressure", "surcharge"), Dim.PRESSURE),
    **dict.fromkeys(("P", "V", "Vx", "Vy", "P_sustained", "sum_Pu", "sum_Pc"), Dim.FORCE),
    **dict.fromkeys(("M", "Mx", "My", "T", "Mx_sway", "My_sway"), Dim.MOMENT),
    "Q": Dim.NONE,
    "area": Dim.AREA,
    "angle": Dim.ANGLE,
    "density": Dim.DENSITY,
}
_FIRST = (
    "section thickness h plan width lw legs column_section span spans support_width support length lc hw "
    "fc fy fyt cover bars ties end_ties joint_ties spiral curtains vertical horizontal ends"
)
_ORDER = {key: number for number, key in enumerate(_FIRST.split())}
_ZONED = ("top", "bottom", "stirrups", "skin", "bent_bars", "distribution")
_BARS = (
    *_ZONED,
    "bars",
    "ties",
    "spiral",
    "vertical",
    "horizontal",
    "ends",
    "short",
    "long",
    "dowels",
    "legs",
    "studs",
)
_SIZES = ("section", "thickness", "h", "plan", "width")
_IN_THE_HEADING = ("storey", "label", "kind", "type")
# Members that differ only in these are built alike.
_OF_ITS_PLACE = [
    "storey",
    "label",
    "start",
    "end",
    "angle",
    "span",
    "support",
    "support_width",
    "length",
    "lc",
    "hw",
    "continuity",
    "loads",
    "unfactored",
    "reversed",
    "at_column",
]
_MOST_LOADS = 16


class Line(NamedTuple):
    label: str
    text: str
    origin: str


class Table(NamedTuple):
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]


class Inputs(NamedTuple):
    lines: list[Line]
    tables: list[Table]  # the bars by zone, and the unfactored loads


def inputs_of(stated: Sequence[Stated], units: UnitSystem, *, zoned: bool, is_strip: bool) -> Inputs:
    """The forces on a strip are per metre or per foot, and its loads are pressures."""
    load = units.label(Dim.PRESSURE if is_strip else Dim.LINE_LOAD)
    stated = [
        each._replace(value=_with_unit(each.value, load)) if each.key == "loads" else each for each in stated
    ]
    if is_strip:
        units = replace(units, labels={dim: units.label(dim, per_strip=True) for dim in units.labels})
    by_key = {each.key: each for each in stated}
    tabled = (*_ZONED, "zones", "short", "long") if zoned else ()
    lines = [
        Line(printable(each.value[0]), summary(each.value[1], units), "")
        if each.key == "meets"
        else Line(_label(each.key), _text(each.value, each.key, units), each.origin)
        for each in sorted(stated, key=lambda each: _ORDER.get(each.key, len(_ORDER)))
        if each.key not in (*tabled, *_IN_THE_HEADING, "unfactored")
    ]
    tables = [_zones(by_key, units) if zoned else None, _loads(by_key.get("unfactored"), units)]
    return Inputs(lines, [table for table in tables if table])


def _with_unit(value: Any, unit: str) -> Any:
    if isinstance(value, dict):
        return {key: _with_unit(item, unit) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_unit(item, unit) for item in value]
    return f"{value} {unit}" if re.fullmatch(r"\0?[-+\d.eE]+", str(value)) else value


def likeness(stated: Sequence[Stated]) -> str:
    """The same for members that are built alike."""
    parts = (
        likeness(each.value[1]) if each.key == "meets" else f"{each.key}{each.value!r}"
        for each in stated
        if each.key not in _OF_ITS_PLACE
    )
    return "\n".join(sorted(parts))


def differences(stated: Sequence[Stated], other: Sequence[Stated], units: UnitSystem) -> str:
    """What a member has that another one, which is built alike, has not."""
    theirs, hidden = (
        {each.key: each.value for each in other},
        (*_IN_THE_HEADING, "start", "end", "unfactored", "meets"),
    )
    own = (each for each in stated if each.key not in hidden and theirs.get(each.key) != each.value)
    return "; ".join(f"{_label(each.key).lower()} {_text(each.value, each.key, units)}" for each in own)


def size_text(stated: Sequence[Stated], units: UnitSystem) -> str:
    return ", ".join(_named(each, units, each.key != "section") for each in stated if each.key in _SIZES)


def bars_text(stated: Sequence[Stated], units: UnitSystem) -> str:
    bars = [_named(each, units, each.key != "bars") for each in stated if each.key in _BARS]
    zones = next((_listed(each.value) for each in stated if each.key == "zones"), [])
    for number, zone in enumerate(map(_plain, zones), start=1):
        own = ", ".join(f"{key} {_text(zone[key], key, units)}" for key in _ZONED if key in zone)
        bars.append(f"{printable(str(zone.get('name', f'zone {number}')))}: {own}")
    return "; ".join(bars)


def summary(stated: Sequence[Stated], units: UnitSystem) -> str:
    concrete = [f"f'c {_text(each.value, 'fc', units)}" for each in stated if each.key == "fc"]
    return "; ".join(filter(None, (size_text(stated, units), *concrete, bars_text(stated, units))))


def type_of(stated: Sequence[Stated]) -> str:
    return next((printable(str(each.value)) for each in stated if each.key == "type"), "")


def _named(each: Stated, units: UnitSystem, with_key: bool) -> str:
    return f"{each.key.replace('_', ' ')} " * with_key + _text(each.value, each.key, units)


def _label(key: str) -> str:
    return _LABELS.get(key) or (key if key in _SYMBOLS else key.replace("_", " ").capitalize())


def _plain(node: Mapping[str, Any]) -> dict[str, Any]:
    """A force keeps its capital, and any other key may have been typed with one."""
    return {key if key in _DIMS else re.sub("[ -]", "_", key.lower()): value for key, value in node.items()}


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if isinstance(value, dict) else []


def _text(value: Any, key: str, units: UnitSystem) -> str:
    if isinstance(value, dict):
        return _mapping_text(value if key == "loads" else _plain(value), key, units)
    if isinstance(value, list):
        items = [_text(item, key, units) for item in value]
        if key in ("plan", "spans"):
            return " × ".join(items)
        is_point = all(isinstance(item, str) for item in value) and key not in _BARS
        if key in _ZONED and len(items) > 1:
            return f"{items[0]} outermost, then {', then '.join(items[1:])}"
        return f"({', '.join(items)})" if is_point else "; ".join(items)
    text = "none" if value is None else printable(str(value).lstrip("\0"))
    if key in _DIMS and re.fullmatch(r"[-+\d.][-+\d. xeE]*", text):
        text = f"{re.sub(' *x *', ' × ', text)} {units.label(_DIMS[key])}".rstrip()
    return with_typeset_units(text)


def _mapping_text(keys: dict[str, Any], owner: str, units: UnitSystem) -> str:
    rest, first = dict(keys), []
    if {"size", "spacing"} <= rest.keys():
        first = [printable(f"{rest.pop('size')}@{rest.pop('spacing')}")]
    elif {"size", "along_b", "along_h"} <= rest.keys() and owner == "bars":
        count = 2 * (float(rest["along_b"]) + float(rest["along_h"])) - 4
        first = [printable(f"{count:g} × {rest.pop('size')}")]
    elif rest.keys() == {"b", "h"}:
        b, h = (_text(rest.pop(side), side, units) for side in "bh")
        first = [f"{b.removesuffix(' ' + h.rpartition(' ')[2])} × {h}"]
    first += [
        _text(rest.pop(key), owner if key == "bars" else key, units)
        for key in ("shape", "bars")
        if key in rest
    ]
    for key, item in rest.items():
        # The x and the y of these keys hold what the key itself holds.
        like = owner if key in ("x", "y") and owner not in ("bars", "openings") else key
        like = "" if owner == "continuity" and key == "spans" else like
        first.append(f"{printable(key).replace('_', ' ')} {_text(item, like, units)}")
    return ", ".join(first)


def _zones(by_key: Mapping[str, Stated], units: UnitSystem) -> Table | None:
    base = {key: each.value for key, each in by_key.items() if key in _ZONED}
    named = [
        (way, _plain(by_key[way].value))
        for way in ("short", "long")
        if _listed(by_key.get(way, Stated("", None)).value)
    ]
    for number, zone in enumerate(
        map(_plain, _listed(by_key["zones"].value)) if "zones" in by_key else (), start=1
    ):
        reach = [f"{end} {_text(zone[end], end, units)}" for end in ("from", "to") if end in zone]
        name = printable(str(zone.get("name", f"zone {number}")))
        named.append((f"{name}, {' '.join(reach)}" if reach else name, base | zone))
    if base:
        named.append(("outside zones" if named else "whole span", base))
    used = [key for key in _ZONED if any(key in zone for _, zone in named)]
    headers = [
        _label(key) + (f" ({by_key[key].origin})" if key in by_key and by_key[key].origin else "")
        for key in used
    ]
    rows = [[name, *(_text(zone.get(key), key, units) for key in used)] for name, zone in named]
    return Table(["Zone", *headers], rows) if used else None


def _loads(stated: Stated | None, units: UnitSystem) -> Table | None:
    rows = [dict(each) for each in _listed(stated.value)] if stated else []
    if not 0 < len(rows) <= _MOST_LOADS:
        return None
    keys = list(dict.fromkeys(key for row in rows for key in row))
    cells = [[_text(row[key], key, units) if key in row else "" for key in keys] for row in rows]
    return Table(["Unfactored load" if key == "load" else printable(key) for key in keys], cells)
