"""The keys that a footing or a slab takes from its column."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rccheck.members.keys.sections import Circle, Rectangle
from rccheck.units import Dim, UnitSystem


def _section(column: Mapping[str, Any], units: UnitSystem, turned: bool) -> dict[str, Any]:
    section = column.get("section")
    if isinstance(section, Circle):
        return {"column_section": {"diameter": units.show(section.diameter)}}
    if isinstance(section, Rectangle):
        b, h = (section.h, section.b) if turned else (section.b, section.h)
        return {"column_section": {"b": units.show(b), "h": units.show(h)}}
    return {}


def for_a_slab(column: Mapping[str, Any], units: UnitSystem) -> dict[str, Any]:
    """The slab has the column's own axes."""
    return _section(column, units, turned=False) | {"moments_about": "column"}


def for_a_footing(column: Mapping[str, Any], footing: Mapping[str, Any], units: UnitSystem) -> dict[str, Any]:
    """The footing's x is the column's axis that is nearest to global X, unless it has its own `angle`."""
    along_h = column.get("angle") or 0.0
    angle: float = footing["angle"] if footing.get("angle") is not None else (along_h + 45) % 90 - 45
    quarters = (along_h - angle) / 90
    keys: dict[str, Any] = {"column_fc": units.show(column["fc"], Dim.STRESS)} if column.get("fc") else {}
    if abs(quarters - round(quarters)) < 0.01 or isinstance(column.get("section"), Circle):
        keys |= _section(column, units, turned=round(quarters) % 2 == 0)
    return keys | ({"angle": f"{angle:g}"} if angle and "column_section" not in footing else {})
