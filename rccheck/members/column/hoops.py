"""Measures the closed tie that resists torsion in a column, and the bars that stand at it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from rccheck.mechanics.outline import Edge, Outline
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.hoop import Hoop, convex_corners, hoop_along, inset_outline


class ColumnCage(NamedTuple):
    hoop: Hoop
    outer: frozenset[int] = frozenset()  # the bars that stand at the hoop
    widest_gap: float = math.nan


def _from_edge(point: Sequence[float], edge: Edge) -> float:
    (x0, y0), (x1, y1) = edge
    return ((x1 - x0) * (point[1] - y0) - (y1 - y0) * (point[0] - x0)) / math.dist(*edge)


def column_cage(details: ColumnDetails) -> ColumnCage:
    """The tie wraps the bars: a circle round a ring, or the outline's shape with a bar in each corner."""
    outline, bars, ds = details.outline, details.bars, details.ties.bar.diameter if details.ties else 0.0
    radii = [math.sqrt(b.area / math.pi) if math.isnan(b.diameter) else b.diameter / 2 for b in bars]
    slack, (x, y) = 2 * max(radii), outline.centroid
    path: Outline | None
    if details.shape == "circle" or details.pattern == "ring":
        reach = [math.hypot(bar.x - x, bar.y - y) + r for bar, r in zip(bars, radii, strict=True)]
        outer = {i for i, each in enumerate(reach) if each >= max(reach) - slack}
        path = None if outline.rings[1:] or len(outer) < 3 else Outline(radius=max(reach) + ds / 2)
    elif corners := convex_corners(outline):
        covers = [
            [_from_edge(bar, edge) - r for bar, r in zip(bars, radii, strict=True)]
            for edge in Outline((corners,)).edges
        ]
        rows = [{i for i, cover in enumerate(each) if cover <= min(each) + slack} for each in covers]
        cornered = all(before & after for before, after in pairwise([rows[-1], *rows]))
        path = inset_outline(corners, max(map(min, covers)) - ds / 2) if cornered else None
        outer = set().union(*rows)
        x, y = Outline((corners,)).centroid
    else:
        return ColumnCage(Hoop())
    ring = sorted((bars[i][:2] for i in outer), key=lambda p: math.atan2(p[1] - y, p[0] - x))
    gap = max(math.dist(*pair) for pair in pairwise([*ring, ring[0]]))
    return ColumnCage(hoop_along(outline, path), frozenset(outer), gap)
