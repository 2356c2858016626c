"""Compares the section that a project gives with the one that was analysed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from rccheck.building.placement import Fault
from rccheck.members.keys.sections import Circle, Flanged, Polygon
from rccheck.units import Dim, UnitSystem

SECTION_TOLERANCE = 0.02


def web_and_depth(keys: Mapping[str, Any]) -> tuple[float, float] | None:
    """A flange does not count, because T-beams are usually analysed as rectangles."""
    section = keys.get("section")
    if legs := keys.get("legs"):
        lengths = [math.dist(leg.start, leg.to) for leg in legs]
        area = sum(
            length * (leg.thickness or keys.get("thickness") or 0)
            for leg, length in zip(legs, lengths, strict=True)
        )
        return area / (sum(lengths) or 1), sum(lengths)
    if section is None:
        return (keys["thickness"], keys["lw"]) if keys.get("thickness") and keys.get("lw") else None
    if isinstance(section, Circle):
        return section.diameter, section.diameter
    if isinstance(section, Polygon):
        width, depth = (max(each) - min(each) for each in zip(*section.points, strict=True))
        return section.bw or width, depth
    return section.bw if isinstance(section, Flanged) else section.b, section.h


def drift(keys: Mapping[str, Any], analysed: Mapping[str, Any], units: UnitSystem) -> Iterator[Fault]:
    def shown(each: Mapping[str, Any]) -> str:
        b, h = web_and_depth(each) or (0, 0)
        size = f"a circle of {h:.5g}" if isinstance(each.get("section"), Circle) else f"{b:.5g} x {h:.5g}"
        return f"{size} {units.label(Dim.LENGTH)}"

    built, assumed = web_and_depth(keys), web_and_depth(analysed)
    if built and assumed:
        shapes = {isinstance(each.get("section"), Circle) for each in (keys, analysed)}
        if len(shapes) > 1 or any(
            abs(a - b) > SECTION_TOLERANCE * b for a, b in zip(built, assumed, strict=True)
        ):
            message = f"its section is {shown(keys)}, but the analysis used {shown(analysed)}"
            yield Fault("model", f"{message}; update the analysis, or correct the section")
