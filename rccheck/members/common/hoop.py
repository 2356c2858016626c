"""The centreline of a closed stirrup or tie that resists torsion."""

from __future__ import annotations

import math
from typing import NamedTuple

from rccheck.mechanics.outline import Outline, Point


class Hoop(NamedTuple):
    """On the stirrup's centreline. All is NaN where the input does not settle its shape."""

    area: float = math.nan
    perimeter: float = math.nan
    width: float = math.nan  # of a rectangle only
    height: float = math.nan
    wall: float = math.nan  # the thinnest, of a hollow section
    to_void: float = math.nan


def convex_corners(outline: Outline) -> tuple[Point, ...]:
    """None if the outline turns inward: a stirrup bent round such a corner would straighten."""
    ring, tiny = outline.rings[0], 1e-9 * outline.area
    turns = [
        (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])
        for a, b, c in zip((ring[-1], *ring), ring, (*ring[1:], ring[0]), strict=False)
    ]
    return () if min(turns) < -tiny else tuple(p for p, turn in zip(ring, turns, strict=True) if turn > tiny)


def inset_outline(corners: tuple[Point, ...], distance: float) -> Outline | None:
    outer = Outline((corners,))
    ring = tuple(outer.inset(distance)[:-1])
    whole = all(outer.depth_inside(point) > distance * (1 - 1e-6) for point in ring)
    return Outline((ring,)) if whole else None


def hoop_along(concrete: Outline, path: Outline | None) -> Hoop:
    if path is None or len(concrete.rings) > 2 or not path.area > 0:
        return Hoop()
    hoop = Hoop(path.area, path.perimeter)
    if math.isclose(path.area, path.width * path.height):
        hoop = hoop._replace(width=path.width, height=path.height)
    for hole in concrete.rings[1:]:
        wall, to_void = (min(map(each.depth_inside, hole)) for each in (Outline(concrete.rings[:1]), path))
        hoop = hoop._replace(wall=wall, to_void=max(to_void, 0.0))
    return hoop
