"""Finds spans and clear lengths for the members that have `start` and `end`."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from rccheck.building.geometry.clear_lengths import clear_lengths
from rccheck.building.geometry.lines import lines_of
from rccheck.building.geometry.parts import Stick, Structure, WallLine
from rccheck.building.geometry.spans import spans_of
from rccheck.building.placement import Fault, Placement
from rccheck.members.kinds import KINDS
from rccheck.project.placing.geometry_keys import ends, of_column, of_span
from rccheck.project.placing.model_keys import length_text
from rccheck.project.placing.sizes import web_and_depth
from rccheck.units import UnitSystem

_OVER_A_SUPPORT = Fault("model", "the beam passes over a support; write each of its spans as a member")


def typed_geometry(
    members: Mapping[int, tuple[str, Mapping[str, Any]]], around: Structure, units: UnitSystem
) -> Iterator[tuple[int, dict[str, Any], Placement]]:
    """`members` has the kind and the keys of each. Gives more keys for it, and its placement."""
    scale, numbers, sticks, walls = units.millimetres, [], [], []
    for number, (kind, keys) in members.items():
        start, end = (tuple(each * scale for each in keys[key]) for key in ("start", "end"))
        b, h = (size * scale for size in web_and_depth(keys) or (0.0, 0.0))
        circular = hasattr(keys.get("section"), "diameter")
        stick = Stick(
            start, end, KINDS[kind].upright, b=b, h=h, circular=circular, angle=keys.get("angle") or 0.0
        )
        if "lw" in KINDS[kind].required:
            (x, y, _), (u, v), (bottom, top) = start, stick.h_direction, sorted((start[2], end[2]))
            first, last = ((x + side * u * h / 2, y + side * v * h / 2) for side in (-1, 1))
            walls.append(WallLine(first, last, bottom, top, thickness=b))
            yield (
                number,
                {"lc": length_text(top - bottom, units)},
                Placement(geometry=ends(start, end, units)),
            )
        else:
            numbers.append(number)
            sticks.append(stick)
    structure = Structure([*sticks, *around.sticks], [*walls, *around.walls], around.slabs)
    lines = lines_of(structure)
    for i, clear in clear_lengths(structure, lines).items():
        if i < len(sticks):
            found = of_column(sticks[i], clear, units)
            yield numbers[i], found.keys, Placement(geometry=found.geometry, assumptions=found.assumptions)
    for span in spans_of(lines, structure.sticks):
        for place, part in enumerate(span.parts):
            if part.stick >= len(sticks):
                continue
            own, length = span.towards(part), sticks[part.stick].length
            if not math.isclose(part.last - part.first, length, abs_tol=1e-3):
                yield (
                    numbers[part.stick],
                    {"span": length_text(length, units)},
                    Placement(faults=(_OVER_A_SUPPORT,)),
                )
                continue
            found = of_span(own, units)
            within = (own.parts[place].origin / scale, length / scale) if len(span.parts) > 1 else None
            placement = Placement(geometry=found.geometry, assumptions=found.assumptions, within_span=within)
            yield numbers[part.stick], found.keys, placement
