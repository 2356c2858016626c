"""The shape of the concrete: a circle about the origin, or a polygon with holes. x is right, y is up."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from typing import TypeAlias

import numpy as np

Point: TypeAlias = tuple[float, float]
Edge: TypeAlias = tuple[Point, Point]
Interval: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Outline:
    """`rings[0]` runs anticlockwise round the outside, and each hole clockwise. A circle has no rings."""

    rings: tuple[tuple[Point, ...], ...] = ()
    radius: float = 0.0

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.rings, self.radius))

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        return tuple(edge for ring in self.rings for edge in _edges(ring))

    @cached_property
    def area(self) -> float:
        return math.pi * self.radius**2 + sum(map(_signed_area, self.rings))

    @cached_property
    def centroid(self) -> Point:
        x = y = 0.0
        for (x0, y0), (x1, y1) in self.edges:
            cross = x0 * y1 - x1 * y0
            x += (x0 + x1) * cross
            y += (y0 + y1) * cross
        return x / (6 * self.area), y / (6 * self.area)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right, top."""
        if self.radius:
            return -self.radius, -self.radius, self.radius, self.radius
        xs, ys = zip(*self.rings[0], strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @cached_property
    def is_box(self) -> bool:
        return math.isclose(self.area, self.width * self.height, rel_tol=1e-12)

    @cached_property
    def width(self) -> float:
        return self.bounds[2] - self.bounds[0]

    @cached_property
    def height(self) -> float:
        return self.bounds[3] - self.bounds[1]

    @property
    def enclosed_area(self) -> float:
        """The area inside the outer boundary, holes included."""
        return self.area if self.radius else _signed_area(self.rings[0])

    @cached_property
    def perimeter(self) -> float:
        if self.radius:
            return 2 * math.pi * self.radius
        return sum(math.dist(*edge) for edge in _edges(self.rings[0]))

    @cached_property
    def least_width(self) -> float:
        """The least distance between two parallel lines that enclose it."""
        if not self.rings or self.is_box:
            return min(self.width, self.height)
        corners = np.array(self.rings[0])
        along = (corners[:, None] - corners)[np.triu_indices(len(corners), 1)]
        along = along[np.hypot(*along.T) > 0]
        levels = (along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None]) @ corners.T
        return float(np.ptp(levels, axis=1).min())

    @cached_property
    def thinnest_limb(self) -> float:
        """Of an outline that turns inward, as an L does: the least thickness at the middle of an edge."""
        if not self.rings or len(self.rings[0]) < 5:
            return self.least_width
        edges = _edges(self.rings[0])
        if all(_side(edge, corner) > -1e-9 * self.area for edge in edges for corner in self.rings[0]):
            return self.least_width
        found = [self.least_width]
        for start, end in edges:
            ux, uy = (np.subtract(end, start) / math.dist(start, end)).tolist()
            x0, y0 = (np.add(start, end) / 2).tolist()
            # With the edge's inward normal as x, a chord from its middle lies along y = 0.
            turned = [
                ((y - y0) * ux - (x - x0) * uy, (x - x0) * ux + (y - y0) * uy) for x, y in self.rings[0]
            ]
            found += [x for x in _crossings(_edges(turned), 0.0) if x > 1e-6 * self.width]
        return min(found)

    def transposed(self) -> Outline:
        """The mirror image with x and y exchanged."""
        return Outline(tuple(tuple((y, x) for x, y in reversed(ring)) for ring in self.rings), self.radius)

    def paths(self) -> tuple[tuple[Point, ...], ...]:
        """The rings, with a circle as a polygon that is fine enough to draw."""
        angles = [2 * math.pi * i / 72 for i in range(72)]
        return self.rings or (tuple((self.radius * math.cos(a), self.radius * math.sin(a)) for a in angles),)

    def within(self, toward_x: float, toward_y: float, depth: float) -> list[list[Point]]:
        """The parts of the rings within `depth` of the fibre that the unit vector points at."""
        limit = max(x * toward_x + y * toward_y for x, y in self.paths()[0]) - depth
        parts = []
        for ring in self.paths() if depth > 0 else ():
            part = []
            for (x0, y0), (x1, y1) in _edges(ring):
                start, end = x0 * toward_x + y0 * toward_y - limit, x1 * toward_x + y1 * toward_y - limit
                part += [(x0, y0)] if start >= 0 else []
                if start * end < 0:
                    part.append(
                        (x0 + (x1 - x0) * start / (start - end), y0 + (y1 - y0) * start / (start - end))
                    )
            parts.append(part)
        return parts

    def inset(self, distance: float) -> list[Point]:
        """The outer ring moved inward, and closed."""
        normals = [
            ((y0 - y1) / math.dist(p, q), (x1 - x0) / math.dist(p, q))
            for p, q in _edges(self.rings[0])
            for (x0, y0), (x1, y1) in [(p, q)]
        ]
        ring = []
        for (x, y), before, after in zip(self.rings[0], [normals[-1], *normals], normals, strict=False):
            reach = distance / max(1 + before[0] * after[0] + before[1] * after[1], 0.02)
            ring.append((x + reach * (before[0] + after[0]), y + reach * (before[1] + after[1])))
        return [*ring, ring[0]]

    def depth_inside(self, point: Point) -> float:
        """The distance to the nearest surface; negative outside the concrete."""
        if self.radius:
            return self.radius - math.hypot(*point)
        left, low, right, high = self.bounds
        if (
            self.is_box
            and (inside := min(point[0] - left, right - point[0], point[1] - low, high - point[1])) > 0
        ):
            return inside
        distance = min(_distance(point, edge) for edge in self.edges)
        return distance if _encloses(self.edges, point) else -distance

    def chords(self, y: float) -> list[Interval]:
        """The stretches of concrete that the level `y` crosses, from left to right."""
        xs = sorted(_crossings(self.edges, y))
        return list(zip(xs[::2], xs[1::2], strict=True))

    def widths(self, low: float, high: float) -> list[float]:
        """The total width of concrete at each level between two where it can be least or greatest."""
        nudge = 1e-9 * self.height
        levels = sorted({low, high, *(y for ring in self.rings for _, y in ring if low < y < high)})
        probes = [y for below, above in pairwise(levels) for y in (below + nudge, above - nudge)] or levels
        return [round(sum(right - left for left, right in self.chords(y)), 4) for y in probes]

    def clear_chords(self, y: float, margin: float) -> list[Interval]:
        """The parts of the level `y` that lie at least `margin` from every surface."""
        free = self.chords(y)
        for edge in self.edges:
            if near := _within(edge, y, margin):
                pieces = [p for a, b in free for p in ((a, min(b, near[0])), (max(a, near[1]), b))]
                free = [(a, b) for a, b in pieces if a <= b]
        return free


@lru_cache(maxsize=4096)
def rectangle(b: float, h: float) -> Outline:
    return Outline((((0.0, 0.0), (b, 0.0), (b, h), (0.0, h)),))


@lru_cache(maxsize=4096)
def flanged(bw: float, h: float, hf: float, left: float, right: float) -> Outline:
    """A web with its lower left corner at the origin, and a top flange that overhangs each side."""
    under = h - hf
    ring = [(0.0, 0.0), (bw, 0.0), (bw, under), (bw + right, under), (bw + right, h)]
    return Outline((tuple(dict.fromkeys([*ring, (-left, h), (-left, under), (0.0, under)])),))


def polygon(points: Sequence[Point], holes: Iterable[Sequence[Point]] = ()) -> Outline:
    """From corners in either winding. Raises ValueError if they bound no single piece of concrete."""
    outer = _ring(points, "the polygon")
    inner = [_ring(hole, "a hole")[::-1] for hole in holes]
    for ring, other in combinations([outer, *inner], 2):
        if any(_meet(a, b) for a in _edges(ring) for b in _edges(other)):
            raise ValueError(
                "a hole touches the outline or another hole; draw a notch as part of the outline"
            )
    if not all(_encloses(_edges(outer), hole[0]) for hole in inner):
        raise ValueError("a hole lies outside the polygon; give it in the polygon's own coordinates")
    if any(_encloses(_edges(a), b[0]) or _encloses(_edges(b), a[0]) for a, b in combinations(inner, 2)):
        raise ValueError("a hole lies inside another hole; remove one")
    return Outline((outer, *inner))


def _ring(points: Sequence[Point], name: str) -> tuple[Point, ...]:
    ring = tuple(start for start, end in _edges(points) if start != end)
    edges = _edges(ring)
    for (i, first), (j, second) in combinations(enumerate(edges), 2):
        if j - i not in (1, len(edges) - 1) and _meet(first, second):
            raise ValueError(f"{name} crosses itself; list its corners in order around the edge")
    if len(ring) < 3 or not _signed_area(ring):
        raise ValueError(f"{name} has no area; give three or more corners that are not in line")
    return ring if _signed_area(ring) > 0 else ring[::-1]


def _edges(ring: Sequence[Point]) -> list[Edge]:
    return list(zip(ring, (*ring[1:], *ring[:1]), strict=True))


def _signed_area(ring: Sequence[Point]) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in _edges(ring)) / 2


def _crossings(edges: Iterable[Edge], y: float) -> list[float]:
    return [x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in edges if (y0 <= y) != (y1 <= y)]


def _encloses(edges: Iterable[Edge], point: Point) -> bool:
    return sum(x > point[0] for x in _crossings(edges, point[1])) % 2 == 1


def _distance(point: Point, edge: Edge) -> float:
    (x0, y0), (x1, y1) = edge
    dx, dy, px, py = x1 - x0, y1 - y0, point[0] - x0, point[1] - y0
    along = min(1.0, max(0.0, (px * dx + py * dy) / (dx * dx + dy * dy)))
    return math.hypot(px - along * dx, py - along * dy)


def _side(edge: Edge, point: Point) -> float:
    (x0, y0), (x1, y1) = edge
    return (x1 - x0) * (point[1] - y0) - (y1 - y0) * (point[0] - x0)


def _meet(a: Edge, b: Edge) -> bool:
    across_a, across_b = _side(a, b[0]) * _side(a, b[1]), _side(b, a[0]) * _side(b, a[1])
    if across_a > 0 or across_b > 0:
        return False
    if across_a < 0 and across_b < 0:
        return True
    return any(_distance(point, edge) < 1e-9 for ends, edge in ((a, b), (b, a)) for point in ends)


def _within(edge: Edge, y: float, margin: float) -> Interval | None:
    """The part of the level `y` that is nearer to the edge than `margin`."""
    (x0, y0), (x1, y1) = edge
    xs = []
    for x_end, y_end in edge:
        if abs(y - y_end) < margin * (1 - 1e-9):
            half = math.sqrt(margin**2 - (y - y_end) ** 2)
            xs += [x_end - half, x_end + half]
    if y0 != y1:
        length = math.dist(*edge)
        dx, dy = margin * (y1 - y0) / length, margin * (x0 - x1) / length
        sides = [((x0 + s * dx, y0 + s * dy), (x1 + s * dx, y1 + s * dy)) for s in (-1, 1)]
        xs += _crossings(sides, y)
    return (min(xs), max(xs)) if len(xs) > 1 else None
