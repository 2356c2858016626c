"""The parts of a structure as an analysis sees them, and an index of where they are."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float, float]
Plan: TypeAlias = tuple[float, float]

TOLERANCE = 10.0  # points that are closer than this are one point
_CELL = 3000.0
_MOST_CELLS = 64


class Stick(NamedTuple):
    """A beam or a column. The z of a beam is its top face. A size that is not known is 0."""

    start: Point
    end: Point
    upright: bool
    b: float = 0.0
    h: float = 0.0
    circular: bool = False
    angle: float = 0.0  # of a column's h, in degrees from global X
    released: tuple[bool, bool] = (False, False)  # the main moment, at its start and at its end
    concrete: bool = True

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def h_direction(self) -> Plan:
        return math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))

    def point(self, share: float) -> Point:
        (x, y, z), (u, v, w) = self.start, self.end
        return x + (u - x) * share, y + (v - y) * share, z + (w - z) * share

    def half_size(self, direction: Plan) -> float:
        """From the centre of a column to its face."""
        if self.circular:
            return self.h / 2
        along, across = abs(dot(self.h_direction, direction)), abs(cross(self.h_direction, direction))
        return min(self.h / 2 / max(along, 1e-9), self.b / 2 / max(across, 1e-9))


class WallLine(NamedTuple):
    start: Plan
    end: Plan
    bottom: float
    top: float
    thickness: float


class Slab(NamedTuple):
    z: float
    corners: Sequence[Plan]
    opening: bool = False


class Structure(NamedTuple):
    sticks: Sequence[Stick] = ()
    walls: Sequence[WallLine] = ()
    slabs: Sequence[Slab] = ()


def is_level(corners: Sequence[Point]) -> bool:
    return max(z for *_, z in corners) - min(z for *_, z in corners) < TOLERANCE


def dot(a: Sequence[float], b: Sequence[float]) -> float:
    return a[0] * b[0] + a[1] * b[1]


def cross(a: Sequence[float], b: Sequence[float]) -> float:
    return a[0] * b[1] - a[1] * b[0]


def between(start: Sequence[float], end: Sequence[float]) -> Plan:
    return end[0] - start[0], end[1] - start[1]


def direction_of(start: Sequence[float], end: Sequence[float]) -> Plan:
    """In plan, of length 1."""
    x, y = between(start, end)
    length = math.hypot(x, y)
    return (x / length, y / length) if length else (1.0, 0.0)


def distance_to_segment(point: Sequence[float], start: Sequence[float], end: Sequence[float]) -> float:
    """In plan."""
    direction, offset = direction_of(start, end), between(start, point)
    along = dot(offset, direction)
    beyond = max(-along, along - math.hypot(*between(start, end)), 0.0)
    return math.hypot(beyond, cross(direction, offset))


class Nearby:
    """Finds the items that may touch a line, without looking at all of them."""

    def __init__(self) -> None:
        self._items: dict[tuple[int, ...], list[int]] = defaultdict(list)

    def add(self, item: int, start: Point, end: Point, margin: float = 0.0) -> None:
        for cell in set(_cells(start, end, min(margin, _CELL) + TOLERANCE)):
            self._items[cell].append(item)

    def around(self, start: Point, end: Point) -> list[int]:
        return sorted({item for cell in _cells(start, end, 0.0) for item in self._items.get(cell, ())})


def _cells(start: Sequence[float], end: Sequence[float], margin: float) -> Iterator[tuple[int, ...]]:
    ranges = [
        range(int((min(a, b) - margin) // _CELL), int((max(a, b) + margin) // _CELL) + 1)
        for a, b in zip(start, end, strict=True)
    ]
    if math.prod(map(len, ranges)) <= _MOST_CELLS or math.dist(start, end) < _CELL:
        yield from product(*ranges)
    else:
        middle = [(a + b) / 2 for a, b in zip(start, end, strict=True)]
        yield from _cells(start, middle, margin)
        yield from _cells(middle, end, margin)
