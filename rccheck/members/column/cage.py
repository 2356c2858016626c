"""Places the bars of a column, and measures the cage that they make."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rccheck.mechanics.outline import Outline
from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.members.common.details import Bar, PlacementError


def on_faces(
    outline: Outline, counts: tuple[int, int], corner: Bar, side: Bar, inset: float
) -> tuple[ColumnBar, ...]:
    """Evenly spaced round a rectangle. `inset` is to the corner bars' centres; all bars touch the tie."""
    along_b, along_h = counts
    b, h = outline.width, outline.height
    if 2 * inset >= min(b, h):
        raise PlacementError("the cover or inset leaves no room for bars; check it against b and h")
    shift = (corner.diameter - side.diameter) / 2
    xs = [inset + (b - 2 * inset) * i / (along_b - 1) for i in range(along_b)]
    ys = [inset + (h - 2 * inset) * j / (along_h - 1) for j in range(along_h)]
    return (
        *(ColumnBar(x, y, *corner) for y in (ys[0], ys[-1]) for x in (xs[0], xs[-1])),
        *(ColumnBar(x, y, *side) for y in (ys[0] - shift, ys[-1] + shift) for x in xs[1:-1]),
        *(ColumnBar(x, y, *side) for x in (xs[0] - shift, xs[-1] + shift) for y in ys[1:-1]),
    )


def in_ring(outline: Outline, count: int, bar: Bar, inset: float) -> tuple[ColumnBar, ...]:
    """Round the centroid, the first bar at +y. `inset` is from the nearest outer face."""
    x, y = outline.centroid
    radius = Outline(outline.rings[:1], outline.radius).depth_inside((x, y)) - inset
    if radius <= 0:
        raise PlacementError(
            "the cover or inset leaves no room for a ring of bars; check it against the section"
        )
    angles = (2 * math.pi * i / count for i in range(count))
    return tuple(ColumnBar(x + radius * math.sin(a), y + radius * math.cos(a), *bar) for a in angles)


def require_inside(outline: Outline, bars: Sequence[ColumnBar], origin: str) -> None:
    for bar in bars:
        depth = outline.depth_inside((bar.x, bar.y))
        if depth <= 0 or depth < bar.diameter / 2:
            raise PlacementError(
                f"the bar at x = {bar.x:g}, y = {bar.y:g} lies outside the concrete; {origin}"
            )
    if sum(bar.area for bar in bars) > outline.area / 2:
        raise PlacementError("the bars fill more than half of the section; check their size and unit")


def narrowest_gaps(bars: Sequence[ColumnBar]) -> dict[float, float]:
    """The least clear distance between two bars, by the diameter of the larger."""
    x, y, db = np.array([bar[:3] for bar in bars]).reshape(-1, 3).T
    gap = np.hypot(x - x[:, None], y - y[:, None]) - (db + db[:, None]) / 2
    gap[db[:, None] < db] = np.inf
    np.fill_diagonal(gap, np.inf)
    gaps = {size: float(gap[db == size].min()) for size in dict.fromkeys(db.tolist())}
    return {size: least for size, least in gaps.items() if least < math.inf}


def thinnest_covers(outline: Outline, bars: Sequence[ColumnBar]) -> dict[float, float]:
    """The least clear cover of a bar, by its diameter."""
    covers: dict[float, float] = {}
    for bar in bars:
        cover = outline.depth_inside((bar.x, bar.y)) - bar.diameter / 2
        covers[bar.diameter] = min(cover, covers.get(bar.diameter, math.inf))
    return covers


def on_one_circle(details: ColumnDetails) -> bool:
    """Whether every bar is within one diameter of the circle that a tie around them would follow."""
    radii = [math.sqrt(bar.area / math.pi) for bar in details.bars]
    reach = [
        math.dist(bar[:2], details.outline.centroid) + r for bar, r in zip(details.bars, radii, strict=True)
    ]
    return max(reach) - min(reach) <= 2 * max(radii)


class TensionSide(NamedTuple):
    d: float
    area: float


def tension_side(details: ColumnDetails, axis: int, sign: int) -> TensionSide:
    """The tension steel when the face at +x or +y (`sign` 1), or at -x or -y, is compressed.

    It is the far face's row of bars or, where bars stand in no rows, those in the far third.
    """
    low, high = details.outline.bounds[axis], details.outline.bounds[axis + 2]
    depths = [(high - bar[axis] if sign > 0 else bar[axis] - low, bar) for bar in details.bars]
    deepest = max(depth for depth, _ in depths)
    if details.pattern == "faces":  # a corner bar may be larger than the rest, and so lie further in
        reach = deepest - max(bar.diameter for bar in details.bars) / 2
    else:
        reach = min(deepest, 2 / 3 * (high - low))
    far = [(depth, bar.area) for depth, bar in depths if depth >= reach - 1e-9 * (high - low)]
    area = sum(area for _, area in far)
    return TensionSide(sum(depth * area for depth, area in far) / area, area)


def face_gaps(bars: Sequence[ColumnBar], axis: int, sign: int) -> list[float]:
    """The clear gaps between the bars along the face of a rectangle at one end of `axis`."""
    outermost = max(sign * bar[axis] + bar.diameter / 2 for bar in bars)
    row = [bar for bar in bars if sign * bar[axis] + bar.diameter >= outermost]
    row.sort(key=lambda bar: bar[1 - axis])
    return [b[1 - axis] - a[1 - axis] - (a.diameter + b.diameter) / 2 for a, b in pairwise(row)]
