"""Finds the unsupported length of each column about each of its axes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from rccheck.building.geometry.lines import Contact, Line
from rccheck.building.geometry.parts import (
    TOLERANCE,
    Plan,
    Slab,
    Stick,
    Structure,
    between,
    cross,
    direction_of,
    distance_to_segment,
    dot,
)

_HOLDS = math.cos(math.radians(30))  # one beam holds a column within this angle of its own direction
_HOLDS_BOTH_WAYS = math.sin(math.radians(30))  # two beams at this angle hold it in every direction


class ClearLength(NamedTuple):
    x: float  # for bending about x, so it ends at the beams that run along h
    y: float
    passes_a_floor: bool


def clear_lengths(structure: Structure, lines: Sequence[Line]) -> dict[int, ClearLength]:
    """By stick."""
    sticks, contacts = structure.sticks, defaultdict(list)
    found: dict[int, ClearLength] = {}
    for line in lines:
        if len(line.supports) > 1:  # a cantilever holds nothing
            for contact in line.columns:
                contacts[contact.column].append(contact)
    for stack in _stacks(sticks):
        levels = sorted({point[2] for i in stack for point in sticks[i][:2]})
        if len(levels) == 1 or math.hypot(*between(*sticks[stack[0]][:2])) > 10 * TOLERANCE:
            found |= {i: ClearLength(sticks[i].length, sticks[i].length, False) for i in stack}
            continue
        holds = [
            *(each for i in stack for each in contacts[i]),
            *_walls_and_slabs(structure, sticks[stack[0]]),
        ]
        parts: dict[Plan, list[Plan]] = {}
        for i in stack:
            low, high = sorted(point[2] for point in sticks[i][:2])
            u, v = sticks[i].h_direction
            for way in {(u, v), (-v, u)} - parts.keys():
                parts[way] = list(_clear_parts(holds, way, levels[0], levels[-1]))
            x, y = (
                max([b - a for a, b in parts[way] if a < high - 1 and b > low + 1], default=high - low)
                for way in ((u, v), (-v, u))
            )
            found[i] = ClearLength(x, y, max(x, y) > high - low + TOLERANCE)
    return found


def _stacks(sticks: Sequence[Stick]) -> list[list[int]]:
    """Columns that stand on one another. An inclined column is a stack of its own."""
    stacks: list[list[int]] = []
    by_top: dict[int, list[tuple[Stick, list[int]]]] = defaultdict(list)
    columns = (i for i, stick in enumerate(sticks) if stick.upright)
    for i in sorted(columns, key=lambda i: min(sticks[i].start[2], sticks[i].end[2])):
        stick = sticks[i]
        low, high = sorted(point[2] for point in stick[:2])
        vertical = math.hypot(*between(stick.start, stick.end)) <= 10 * TOLERANCE
        below = (
            stack
            for level in (-1, 0, 1)
            for other, stack in by_top[round(low / TOLERANCE) + level]
            if math.dist(other.start[:2], stick.start[:2]) <= min(other.b, other.h) / 2 + TOLERANCE
        )
        if not vertical or (stack := next(below, None)) is None:
            stacks.append(stack := [])
        stack.append(i)
        if vertical:
            by_top[round(high / TOLERANCE)].append((stick, stack))
    return stacks


def _walls_and_slabs(structure: Structure, column: Stick) -> Iterator[Contact]:
    """They count with no depth, which is on the safe side."""
    spot, reach = column.start[:2], max(column.b, column.h) / 2 + TOLERANCE
    for wall in structure.walls:
        if distance_to_segment(spot, wall.start, wall.end) <= reach:
            for z in (wall.bottom, wall.top):
                yield Contact(-1, z, 0.0, direction_of(wall.start, wall.end))
    touched = [slab for slab in structure.slabs if _touches(slab, spot, reach)]
    for z in {slab.z for slab in touched} - {slab.z for slab in touched if slab.opening}:
        yield from (Contact(-1, z, 0.0, direction) for direction in ((1.0, 0.0), (0.0, 1.0)))


def _touches(slab: Slab, spot: Plan, reach: float) -> bool:
    """A column at the edge of an opening is still held by the slab around it."""
    edges = list(pairwise((*slab.corners, slab.corners[0])))
    if any(distance_to_segment(spot, a, b) <= reach for a, b in edges):
        return not slab.opening
    x, y = spot
    crossed = (
        x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in edges if (a[1] > y) != (b[1] > y)
    )
    return sum(crossed) % 2 == 1


def _clear_parts(holds: Sequence[Contact], way: Plan, bottom: float, top: float) -> Iterator[Plan]:
    """From the top of each floor that holds the stack this way, to the underside of the next."""
    by_level: dict[int, list[Contact]] = defaultdict(list)
    for hold in holds:
        by_level[round(hold.z / TOLERANCE)].append(hold)
    start = bottom
    for _, here in sorted(by_level.items()):
        holding = [each for each in here if abs(dot(each.direction, way)) >= _HOLDS]
        skew = any(abs(cross(a.direction, b.direction)) >= _HOLDS_BOTH_WAYS for a, b in combinations(here, 2))
        if (holding or skew) and here[0].z > start:
            depths = [each.depth for each in holding or here]
            # Beside a slab, the beams of another direction do not shorten the column.
            depth = min(filter(None, depths), default=0.0) if holding else min(depths)
            yield start, min(here[0].z - depth, top)
            start = here[0].z
    yield start, top
