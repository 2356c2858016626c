"""Writes a span or a column's clear length as a member's keys, and as its `geometry` in the results."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

from rccheck.building.entry import Entry
from rccheck.building.geometry.clear_lengths import ClearLength
from rccheck.building.geometry.parts import TOLERANCE, Point, Stick
from rccheck.building.geometry.spans import Span
from rccheck.project.placing.model_keys import coordinates, length_text, measure
from rccheck.units import UnitSystem

_PASSES_A_FLOOR = (
    "length: no beam, wall or slab of the model holds the column at a floor in one direction, so its length "
    "continues past that floor; give 'length' if a slab holds it there"
)
_NO_SUPPORT = "support: not given, because the model shows nothing that carries the beam"
_ON_A_WALL = "span: not given, because the beam lies on a wall"


class Found(NamedTuple):
    keys: dict[str, Any]
    geometry: dict[str, Any] | None = None
    assumptions: tuple[str, ...] = ()


def of_span(span: Span, units: UnitSystem) -> Found:
    clear = span.length - sum(span.faces)
    keys = {"span": length_text(span.length, units)}
    if clear > 1 and sum(span.faces) >= TOLERANCE:
        keys["support_width"] = length_text(sum(span.faces), units)
    geometry = {
        **ends(span.start, span.end, units),
        "span": measure(span.length, units),
        "clear_span": measure(max(clear, 0), units),
    }
    if span.support is None:
        return Found({}, geometry, (_ON_A_WALL,)) if span.on_a_wall else Found(keys, geometry, (_NO_SUPPORT,))
    if span.support == "cantilever":
        geometry["free_end"] = "start" if span.free_start else "end"
    return Found(keys | {"support": span.support}, geometry)


def of_column(stick: Stick, clear: ClearLength, units: UnitSystem) -> Found:
    lengths = {"x": max(clear.x, 0.0), "y": max(clear.y, 0.0)}
    written = {axis: length_text(length, units) for axis, length in lengths.items()}
    geometry = ends(stick.start, stick.end, units)
    geometry["clear_length"] = {axis: measure(length, units) for axis, length in lengths.items()}
    keys = {"length": written["x"] if written["x"] == written["y"] else written}
    return Found(keys, geometry, (_PASSES_A_FLOOR,) if clear.passes_a_floor else ())


def ends(start: Point, end: Point, units: UnitSystem) -> dict[str, Any]:
    return {"start": coordinates(start, units), "end": coordinates(end, units)}


def note_joints(entries: Sequence[Entry], units: UnitSystem) -> None:
    """Adds to each column's geometry the ids of the beams and columns that meet at its top."""
    placed = [(each.id, found) for each in entries if (found := each.placement.geometry) and "start" in found]
    reach, cells = 300.0 / units.millimetres, defaultdict(list)
    for number, (name, geometry) in enumerate(placed):
        for point in (geometry["start"], geometry["end"]):
            cells[tuple(each // (8 * reach) for each in point)].append((number, name, point))
    for name, geometry in placed:
        if "clear_length" in geometry:
            top = max(geometry["start"], geometry["end"], key=lambda point: point[2])
            around = product(
                *({(each - reach) // (8 * reach), (each + reach) // (8 * reach)} for each in top)
            )
            geometry["joint"] = [
                other
                for _, other, point in sorted(end for cell in around for end in cells.get(cell, ()))
                if other != name
                and abs(point[2] - top[2]) <= reach
                and math.hypot(point[0] - top[0], point[1] - top[1]) <= reach
            ]
