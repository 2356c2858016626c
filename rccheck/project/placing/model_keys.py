"""Writes what a model says as the keys of a member, in the project's units."""

from __future__ import annotations

import math
from typing import Any

from rccheck.building.geometry.parts import Point
from rccheck.exports.model.model import ColumnBars, Model, Section
from rccheck.members.keys.notation import INCH_BARS
from rccheck.units import MM_PER_INCH, US, Dim, UnitSystem

_PSI = 0.006894757293168  # MPa


def measure(millimetres: float, units: UnitSystem) -> float:
    return round(millimetres / units.millimetres, 3 if units is US else 1) + 0.0


def length_text(millimetres: float, units: UnitSystem) -> str:
    return f"{measure(millimetres, units):.10g} {units.label(Dim.LENGTH)}"


def coordinates(point: Point, units: UnitSystem) -> list[float]:
    return [measure(each, units) for each in point]


def _stress_text(megapascals: float, units: UnitSystem) -> str:
    return f"{megapascals / _PSI:.0f} psi" if units is US else f"{round(megapascals, 2):g} MPa"


def bar_text(area: float, units: UnitSystem) -> str:
    if units is US:
        for number, (_, nominal) in INCH_BARS.items():
            if math.isclose(area, nominal * MM_PER_INCH**2, rel_tol=0.004):
                return f"#{number}"
    diameter = math.sqrt(4 * abs(area) / math.pi)
    return f"d{round(diameter, 0 if abs(diameter - round(diameter)) < 0.004 * diameter else 2):g}"


def material_keys(
    model: Model, name: str | None, section: Section | None, units: UnitSystem
) -> dict[str, Any]:
    keys = {}
    if concrete := model.materials.get(name or ""):
        if concrete.fc:
            keys["fc"] = _stress_text(concrete.fc, units)
        if concrete.lightweight is not None:
            keys["concrete"] = "all-lightweight" if concrete.lightweight else "normal"
    if section:
        bars, ties = (
            model.materials.get(each or "") for each in (section.bar_material, section.tie_material)
        )
        if bars and bars.fy:
            keys["fy"] = _stress_text(bars.fy, units)
        if ties and ties.fy:
            keys["fyt"] = _stress_text(ties.fy, units)
    return keys


def section_keys(section: Section | None, units: UnitSystem) -> dict[str, str] | None:
    """None if its shape or a size is not known."""
    if section is None:
        return None
    shape = section.known_shape
    sizes = {
        "rectangle": {"b": section.b, "h": section.h},
        "circle": {"diameter": section.h},
        **dict.fromkeys("TL", {"bw": section.bw, "h": section.h, "hf": section.hf, "bf": section.b}),  # noqa: RUF024
    }.get(shape or "")
    if not sizes or not all(sizes.values()):
        return None
    keys = {name: length_text(size or 0.0, units) for name, size in sizes.items()}
    return {"shape": shape, **keys} if shape in ("T", "L") else keys


def column_bar_keys(bars: ColumnBars, section: Section, units: UnitSystem) -> dict[str, Any]:
    size, tie = bar_text(bars.bar, units), bar_text(bars.tie, units)
    keys: dict[str, Any] = {"cover": length_text(bars.cover, units)}
    hoops = {"size": tie, "spacing": length_text(bars.spacing, units)}
    if len(bars.counts) == 1:
        return keys | {
            "bars": {"ring": f"{bars.counts[0]}{size}"},
            "spiral" if bars.spiral else "ties": hoops,
        }
    keys["ties"] = hoops | {"legs_x": bars.legs[0], "legs_y": bars.legs[1]}
    along_b, along_h = bars.counts
    if bars.corner == bars.bar or min(bars.counts) < 2 or max(bars.counts) > 100:
        return keys | {"bars": {"size": size, "along_b": along_b, "along_h": along_h}}
    corner = bar_text(bars.corner, units)
    if along_b == along_h > 2 and bars.corner > bars.bar:
        return keys | {"bars": f"4{corner}+{4 * (along_b - 2)}{size}"}
    inset = (
        bars.cover
        + math.sqrt(4 * abs(bars.tie) / math.pi)
        + math.sqrt(abs(max(bars.corner, bars.bar)) / math.pi)
    )
    keys["bars"] = [
        {
            "x": length_text(inset + ((section.b or 0) - 2 * inset) * i / (along_b - 1), units),
            "y": length_text(inset + ((section.h or 0) - 2 * inset) * j / (along_h - 1), units),
            "size": corner if all(on_face) else size,
        }
        for i in range(along_b)
        for j in range(along_h)
        if any(on_face := (i in (0, along_b - 1), j in (0, along_h - 1)))
    ]
    return keys
