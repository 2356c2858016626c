"""Lines round a column in plan, cut short by free edges and by the shadows of openings.

The origin is the column's centre. Values by side come in the order of SIDES.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Segment: TypeAlias = tuple[Point, Point]

SIDES = ("+x", "+y", "-x", "-y")
_NORMALS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_TINY = 1e-9


class Shape(NamedTuple):
    """A rectangle, or a circle of diameter b."""

    b: float
    h: float
    circular: bool
    x: float = 0.0
    y: float = 0.0

    @property
    def area(self) -> float:
        return self.b * self.h * (math.pi / 4 if self.circular else 1)

    @property
    def squared(self) -> tuple[float, float]:
        """The sides of the rectangle, or of the square with the circle's area."""
        return (math.sqrt(self.area),) * 2 if self.circular else (self.b, self.h)

    def ring(self) -> list[Point]:
        turns = [i * math.pi / 24 for i in range(48)]
        unit = [(math.cos(t), math.sin(t)) for t in turns]
        points = unit if self.circular else [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        return [(self.x + u * self.b / 2, self.y + v * self.h / 2) for u, v in points]

    def gap(self, other: "Shape") -> float:
        """The clear distance; negative where they overlap."""
        dx, dy, radii = abs(self.x - other.x), abs(self.y - other.y), 0.0
        for shape in (self, other):
            if shape.circular:
                radii += shape.b / 2
            else:
                dx, dy = dx - shape.b / 2, dy - shape.h / 2
        return math.hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - radii

    def tangents(self) -> tuple[float, float]:
        """The bearings from the origin between which it lies, anticlockwise."""
        middle = math.atan2(self.y, self.x)
        if self.circular:
            half = math.asin(self.b / 2 / math.hypot(self.x, self.y))
            return middle - half, middle + half
        turns = [math.remainder(math.atan2(y, x) - middle, math.tau) for x, y in self.ring()]
        return middle + min(turns), middle + max(turns)


def at_side(side: int, out: float, along: float) -> Point:
    nx, ny = _NORMALS[side]
    return nx * out - ny * along, ny * out + nx * along


def length(segments: Sequence[Segment]) -> float:
    return sum(math.dist(*segment) for segment in segments)


def around(
    column: Shape, offset: float, arms: float, edges: Sequence[float], opened: Collection[int]
) -> dict[int, list[Segment]]:
    """By side, the line at `offset` from the column, or from arms that stand out from its faces.

    It has nothing on the `opened` sides, and runs on to their `edges` instead.
    """
    half = [size / 2 for size in column.squared] * 2
    flare = offset * (math.tan(math.pi / 8) if arms else 1)

    def end(side: int, turn: int) -> Point:
        beside = (side + turn) % 4
        along = edges[beside] if beside in opened else half[beside] + flare
        return at_side(side, half[side] + arms + offset, turn * along)

    lines = {side: [(end(side, -1), end(side, 1))] for side in range(4) if side not in opened}
    for side, segments in lines.items():
        if arms and (side + 1) % 4 in lines:
            segments.append((end(side, 1), end((side + 1) % 4, -1)))
    return lines


def crossed(column: Shape, reach: float, edges: Sequence[float]) -> set[int]:
    """The sides whose edge is nearer the column's face than `reach`."""
    return {side for side in range(4) if edges[side] < (column.squared[side % 2] / 2 + reach) * (1 - _TINY)}


def shortest(column: Shape, offset: float, arms: float, edges: Sequence[float]) -> dict[int, list[Segment]]:
    """The shortest line that turns a corner round the column. Empty if it cannot, between two edges."""
    needed = crossed(column, offset + arms, edges)
    choices = ({*along_x, *along_y} for along_x, along_y in product(([], [0], [2]), ([], [1], [3])))
    lines = [
        around(column, offset, arms, edges, opened=opened)
        for opened in choices
        if needed <= opened and all(math.isfinite(edges[side]) for side in opened)
    ]
    return min(lines, key=lambda line: sum(map(length, line.values())), default={})


def _past(point: Point, opening: Shape) -> tuple[float, float]:
    """How far inside each of the two tangents a point lies."""
    first, last = opening.tangents()
    x, y = point
    return y * math.cos(first) - x * math.sin(first), x * math.sin(last) - y * math.cos(last)


def in_shadow(point: Point, openings: Sequence[Shape]) -> bool:
    return any(min(_past(point, opening)) > _TINY for opening in openings)


def outside_shadows(segments: Sequence[Segment], openings: Sequence[Shape]) -> list[Segment]:
    """What is left outside the openings' shadows, seen from the origin."""
    for opening in openings:
        segments = [part for segment in segments for part in _outside(segment, opening)]
    return list(segments)


def _outside(segment: Segment, opening: Shape) -> Iterator[Segment]:
    (x0, y0), (x1, y1) = segment
    enters, leaves = 0.0, 1.0
    for start, end in zip(_past(segment[0], opening), _past(segment[1], opening), strict=True):
        if start <= 0 and end <= 0:
            leaves = 0.0
        elif start < 0:
            enters = max(enters, start / (start - end))
        elif end < 0:
            leaves = min(leaves, start / (start - end))
    for a, b in ((0.0, enters), (leaves, 1.0)) if leaves - enters > _TINY else ((0.0, 1.0),):
        if b - a > _TINY:
            yield (x0 + a * (x1 - x0), y0 + a * (y1 - y0)), (x0 + b * (x1 - x0), y0 + b * (y1 - y0))
