"""Measures the closed stirrup that resists torsion, and the bars that stand round it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from rccheck.mechanics.outline import Edge, Outline, Point
from rccheck.members.common.details import ColumnDesign, Face, Layer, Region, SpanDesign


class Hoop(NamedTuple):
    """On the stirrup's centreline. All is NaN where the input does not settle its shape."""

    area: float = math.nan
    perimeter: float = math.nan
    width: float = math.nan  # of a rectangle only
    height: float = math.nan
    wall: float = math.nan  # the thinnest, of a hollow section
    to_void: float = math.nan


class BeamCage(NamedTuple):
    hoop: Hoop
    side_share: float  # of the hoop's perimeter
    side_area: float  # of the skin bars on both faces
    widest_gap: float  # between neighbours, centre to centre
    smallest: float  # diameter
    fewest: float  # bars in the outer layer of the top or the bottom


class ColumnCage(NamedTuple):
    hoop: Hoop
    outer: frozenset[int] = frozenset()  # the bars that stand at the hoop
    widest_gap: float = math.nan


def _convex_corners(outline: Outline) -> tuple[Point, ...]:
    """None if the outline turns inward: a stirrup bent round such a corner would straighten."""
    ring, tiny = outline.rings[0], 1e-9 * outline.area
    turns = [
        (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])
        for a, b, c in zip((ring[-1], *ring), ring, (*ring[1:], ring[0]), strict=False)
    ]
    return () if min(turns) < -tiny else tuple(p for p, turn in zip(ring, turns, strict=True) if turn > tiny)


def _inset(corners: tuple[Point, ...], distance: float) -> Outline | None:
    outer = Outline((corners,))
    ring = tuple(outer.inset(distance)[:-1])
    whole = all(outer.depth_inside(point) > distance * (1 - 1e-6) for point in ring)
    return Outline((ring,)) if whole else None


def _hoop(concrete: Outline, path: Outline | None) -> Hoop:
    if path is None or len(concrete.rings) > 2 or not path.area > 0:
        return Hoop()
    hoop = Hoop(path.area, path.perimeter)
    if math.isclose(path.area, path.width * path.height):
        hoop = hoop._replace(width=path.width, height=path.height)
    for hole in concrete.rings[1:]:
        wall, to_void = (min(map(each.depth_inside, hole)) for each in (Outline(concrete.rings[:1]), path))
        hoop = hoop._replace(wall=wall, to_void=max(to_void, 0.0))
    return hoop


def _count(layer: Layer) -> float:
    return sum(level.number for level in layer.levels)


def in_web(face: Face, design: SpanDesign) -> list[Layer]:
    """Without the layers that spread over a flange, and so lie outside the stirrup."""

    def spread(layer: Layer) -> bool:
        return layer.pitch * max(_count(layer) - 1, 1) > design.bw * (1 + 1e-9)

    return [layer for layer in face.layers if design.flange is None or not spread(layer)]


def _skin_levels(design: SpanDesign, region: Region) -> list[float]:
    """Heights over the bottom face: the fewest bars that keep the stated spacing."""
    if region.skin is None:
        return []
    low, under = (f.levels[-1].inset if f.layers else region.skin.cover for f in (region.bottom, region.top))
    reach = design.outline.height - under - low
    gaps = math.ceil(reach / region.skin.spacing - 1e-6) if reach > 0 else 0
    return [low + reach * i / gaps for i in range(1, gaps)]


def side_bars(design: SpanDesign, region: Region) -> list[tuple[float, float, float]]:
    """The skin bars, as x, y and diameter."""
    if region.skin is None:
        return []
    db, bars = region.skin.bar.diameter, []
    for level in _skin_levels(design, region):
        y = design.outline.bounds[1] + level
        if runs := design.outline.clear_chords(y, region.skin.cover + db / 2):
            bars += [(runs[0][0], y, db), (runs[-1][1], y, db)]
    return bars


def beam_cage(design: SpanDesign, region: Region) -> BeamCage:
    """For a convex section of four corners, level at top and bottom. A T or an L has its hoop in the web."""
    outline, ds = design.outline, region.stirrups.bar.diameter if region.stirrups else 0.0
    _, low, _, high = outline.bounds
    corners, faces = _convex_corners(outline), [in_web(face, design) for face in (region.bottom, region.top)]
    four = sorted(y for _, y in corners) == [low, low, high, high]
    path = _inset(corners, design.cover + ds / 2) if four else None
    if path is None or (region.top.layers and not faces[1]):
        return BeamCage(Hoop(), *[math.nan] * 5)
    # Bars that are set deeper than the cover draw the stirrup in with them.
    for layers, toward in zip(faces, (1.0, -1.0), strict=True):
        edge = min((v.inset - v.diameter / 2 for layer in layers[:1] for v in layer.levels), default=0.0)
        if (deeper := edge - ds - design.cover) > 1e-9 * outline.height:
            if deeper >= path.height:
                return BeamCage(Hoop(), *[math.nan] * 5)
            path = Outline((tuple(path.within(0.0, toward, path.height - deeper)[0]),))
    sides = [math.dist(p, q) for p, q in path.edges if abs(p[1] - q[1]) > 1e-6 * outline.height]
    skin = _skin_levels(design, region)
    levels = [layer.levels[0].inset for layer in faces[0] if _count(layer) > 1]
    levels += [outline.height - layer.levels[0].inset for layer in faces[1] if _count(layer) > 1]
    gaps = [(b - a) * max(sides) / path.height for a, b in pairwise(sorted(levels + skin))]
    outer = [layers[0] for layers in faces if layers]
    sizes = [level.diameter for layer in outer for level in layer.levels]
    sizes += [region.skin.bar.diameter] if region.skin and skin else []
    sized = bool(outer) and not math.isnan(sum(sizes))
    counts = [_count(layers[0]) if layers else 0 for layers in faces]
    return BeamCage(
        _hoop(outline, path),
        side_share=sum(sides) / path.perimeter,
        side_area=2 * len(skin) * region.skin.bar.area if region.skin else 0.0,
        widest_gap=max(gaps + [layer.pitch for layer in outer]) if sized else math.nan,
        smallest=min(sizes) if sized else math.nan,
        fewest=min(counts) if sized or 0 in counts else math.nan,
    )


def _from_edge(point: Sequence[float], edge: Edge) -> float:
    (x0, y0), (x1, y1) = edge
    return ((x1 - x0) * (point[1] - y0) - (y1 - y0) * (point[0] - x0)) / math.dist(*edge)


def column_cage(design: ColumnDesign) -> ColumnCage:
    """The tie wraps the bars: a circle round a ring, or the outline's shape with a bar in each corner."""
    outline, bars, ds = design.outline, design.bars, design.ties.bar.diameter if design.ties else 0.0
    radii = [math.sqrt(b.area / math.pi) if math.isnan(b.diameter) else b.diameter / 2 for b in bars]
    slack, (x, y) = 2 * max(radii), outline.centroid
    path: Outline | None
    if design.shape == "circle" or design.pattern == "ring":
        reach = [math.hypot(bar.x - x, bar.y - y) + r for bar, r in zip(bars, radii, strict=True)]
        outer = {i for i, each in enumerate(reach) if each >= max(reach) - slack}
        path = None if outline.rings[1:] or len(outer) < 3 else Outline(radius=max(reach) + ds / 2)
    elif corners := _convex_corners(outline):
        covers = [
            [_from_edge(bar, edge) - r for bar, r in zip(bars, radii, strict=True)]
            for edge in Outline((corners,)).edges
        ]
        rows = [{i for i, cover in enumerate(each) if cover <= min(each) + slack} for each in covers]
        cornered = all(before & after for before, after in pairwise([rows[-1], *rows]))
        path = _inset(corners, max(map(min, covers)) - ds / 2) if cornered else None
        outer = set().union(*rows)
        x, y = Outline((corners,)).centroid
    else:
        return ColumnCage(Hoop())
    ring = sorted((bars[i][:2] for i in outer), key=lambda p: math.atan2(p[1] - y, p[0] - x))
    gap = max(math.dist(*pair) for pair in pairwise([*ring, ring[0]]))
    return ColumnCage(_hoop(outline, path), frozenset(outer), gap)
