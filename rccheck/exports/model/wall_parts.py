"""Finds the piers and spandrels that a model's panels make, and those that are not one rectangle."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, pairwise

from rccheck.building.geometry.parts import TOLERANCE, Plan, WallLine, between, cross, direction_of, dot
from rccheck.building.placement import ObjectName
from rccheck.exports.model.model import Model, Panel, WallPart

_MOST_PANELS = 2000
_STRAIGHT = 25.0  # mm from the line of the wall


def panel_line(panel: Panel, model: Model) -> WallLine:
    start, end = max(
        combinations((each[:2] for each in panel.corners[:50]), 2), key=lambda pair: math.dist(*pair)
    )
    levels, section = [z for *_, z in panel.corners], model.wall_sections.get(panel.section or "")
    return WallLine(start, end, min(levels), max(levels), thickness=(section and section.thickness) or 0.0)


def add_wall_parts(model: Model) -> None:
    """A table of piers has an equivalent rectangle even for an L, so the panels decide the shape."""
    groups: dict[ObjectName, list[Panel]] = defaultdict(list)
    for panel in model.panels:
        if panel.pier:
            groups[ObjectName("pier", panel.storey, panel.pier)].append(panel)
        if panel.spandrel:
            groups[ObjectName("spandrel", panel.storey, panel.spandrel)].append(panel)
    for name, panels in groups.items():
        found = _part(panels, model, upright=name.family == "pier")
        listed = model.wall_parts.setdefault(name, found)
        listed.irregular = listed.irregular or found.irregular
        listed.section, listed.from_panels = found.section, found.from_panels
        if listed.irregular == found.irregular:
            listed.legs = found.legs


def _part(panels: Sequence[Panel], model: Model, upright: bool) -> WallPart:
    lines = [panel_line(panel, model) for panel in panels]
    longest = max(lines, key=lambda line: math.dist(line.start, line.end))
    origin, way = longest.start, direction_of(longest.start, longest.end)
    sections = {panel.section for panel in panels}
    known = [model.wall_sections[name] for name in sections if name in model.wall_sections]
    part = WallPart(panels[0].source, from_panels=len(known) == len(sections))
    part.section = panels[0].section if len(sections) == 1 else None
    materials = sorted({each.material or "" for each in known})
    part.material = min(materials, default=None, key=lambda name: _strength(model, name))
    plans = [sorted(dot(way, between(origin, end)) for end in line[:2]) for line in lines]
    levels = [[line.bottom, line.top] for line in lines]
    cuts = _cuts(levels, plans) if upright else _cuts(plans, levels)
    if any(abs(cross(way, between(origin, end))) > _STRAIGHT for line in lines for end in line[:2]):
        part.irregular = "it has several legs"
    elif len({round(each.thickness or 0) for each in known}) > 1:
        part.irregular = "its panels have different thicknesses"
    elif not cuts or any(len(cut) != 1 for cut in cuts):
        part.irregular = "it has an opening"
    else:
        first, last = min((cut[0] for cut in cuts), key=lambda stretch: stretch[1] - stretch[0])
        part.varies = any(cut[0][1] - cut[0][0] > last - first + TOLERANCE for cut in cuts)
        part.thickness, part.bottom = longest.thickness or None, min(map(min, levels))
        if upright:
            part.length, part.height = last - first, max(map(max, levels)) - part.bottom
            start, end = ((origin[0] + way[0] * at, origin[1] + way[1] * at) for at in (first, last))
            part.ends = start, end
        else:
            part.length, part.height = max(map(max, plans)) - min(map(min, plans)), last - first
    if part.irregular and upright and part.from_panels and len(lines) <= _MOST_PANELS:
        part.legs, part.bottom = _legs(lines), min(map(min, levels))
        part.height = max(map(max, levels)) - part.bottom
    return part


def _legs(lines: Sequence[WallLine]) -> list[WallLine] | None:
    """Panels in line with one thickness make one leg. None unless every level has the same legs."""
    plans = []
    for low, high in pairwise(sorted({z for line in lines for z in (line.bottom, line.top)})):
        if high - low > TOLERANCE:
            legs = [line for line in lines if line.bottom < (low + high) / 2 < line.top]
            while pair := next((pair for pair in combinations(legs, 2) if _continue(*pair)), None):
                start, end = max(
                    combinations((*pair[0][:2], *pair[1][:2]), 2), key=lambda ends: math.dist(*ends)
                )
                legs = [*(leg for leg in legs if leg not in pair), pair[0]._replace(start=start, end=end)]
            plans.append(sorted(legs, key=lambda leg: (-round(math.dist(*leg[:2])), min(leg[:2]))))
    sizes = {tuple((round(math.dist(*leg[:2]) / TOLERANCE), leg.thickness) for leg in plan) for plan in plans}
    return plans[0] if len(sizes) == 1 and all(leg.thickness for leg in plans[0]) else None


def _continue(first: WallLine, second: WallLine) -> bool:
    way = direction_of(first.start, first.end)
    return (
        first.thickness == second.thickness
        and any(math.dist(a, b) <= TOLERANCE for a in first[:2] for b in second[:2])
        and all(abs(cross(way, between(first.start, end))) <= _STRAIGHT for end in second[:2])
    )


def _strength(model: Model, material: str | None) -> float:
    return (model.materials[material].fc or 0.0) if material in model.materials else 0.0


def _cuts(along: Sequence[Sequence[float]], across: Sequence[Sequence[float]]) -> list[list[Plan]]:
    """The solid stretches of each different cross-section."""
    cuts = []
    for low, high in pairwise(sorted({edge for stretch in along for edge in stretch})):
        if high - low > TOLERANCE:
            cut: list[Plan] = []
            middle = (low + high) / 2
            for start, end in sorted(
                own for own, (a, b) in zip(map(tuple, across), along, strict=True) if a < middle < b
            ):
                if cut and start <= cut[-1][1] + TOLERANCE:
                    cut[-1] = cut[-1][0], max(end, cut[-1][1])
                else:
                    cut.append((start, end))
            cuts.append(cut)
    return cuts
