"""Measures the closed stirrup that resists torsion in a beam, and the bars that stand at it."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from rccheck.mechanics.outline import Outline
from rccheck.members.common.hoop import Hoop, convex_corners, hoop_along, inset_outline
from rccheck.members.span.details import Face, Layer, Region, SpanDetails


class BeamCage(NamedTuple):
    hoop: Hoop
    side_share: float  # of the hoop's perimeter
    side_area: float  # of the skin bars on both faces
    widest_gap: float  # between neighbours, centre to centre
    smallest: float  # diameter
    fewest: float  # bars in the outer layer of the top or the bottom


def _count(layer: Layer) -> float:
    return sum(level.number for level in layer.levels)


def in_web(face: Face, details: SpanDetails) -> list[Layer]:
    """Without the layers that spread over a flange, and so lie outside the stirrup."""

    def spread(layer: Layer) -> bool:
        return layer.pitch * max(_count(layer) - 1, 1) > details.bw * (1 + 1e-9)

    return [layer for layer in face.layers if details.flange is None or not spread(layer)]


def _skin_levels(details: SpanDetails, region: Region) -> list[float]:
    """Heights over the bottom face: the fewest bars that keep the stated spacing."""
    if region.skin is None:
        return []
    low, under = (f.levels[-1].inset if f.layers else region.skin.cover for f in (region.bottom, region.top))
    reach = details.outline.height - under - low
    gaps = math.ceil(reach / region.skin.spacing - 1e-6) if reach > 0 else 0
    return [low + reach * i / gaps for i in range(1, gaps)]


def side_bars(details: SpanDetails, region: Region) -> list[tuple[float, float, float]]:
    """The skin bars, as x, y and diameter."""
    if region.skin is None:
        return []
    db, bars = region.skin.bar.diameter, []
    for level in _skin_levels(details, region):
        y = details.outline.bounds[1] + level
        if runs := details.outline.clear_chords(y, region.skin.cover + db / 2):
            bars += [(runs[0][0], y, db), (runs[-1][1], y, db)]
    return bars


def beam_cage(details: SpanDetails, region: Region) -> BeamCage:
    """For a convex section of four corners, level at top and bottom. A T or an L has its hoop in the web."""
    outline, ds = details.outline, region.stirrups.bar.diameter if region.stirrups else 0.0
    _, low, _, high = outline.bounds
    corners, faces = convex_corners(outline), [in_web(face, details) for face in (region.bottom, region.top)]
    four = sorted(y for _, y in corners) == [low, low, high, high]
    path = inset_outline(corners, details.cover + ds / 2) if four else None
    if path is None or (region.top.layers and not faces[1]):
        return BeamCage(Hoop(), *[math.nan] * 5)
    # Bars that are set deeper than the cover draw the stirrup in with them.
    for layers, toward in zip(faces, (1.0, -1.0), strict=True):
        edge = min((v.inset - v.diameter / 2 for layer in layers[:1] for v in layer.levels), default=0.0)
        if (deeper := edge - ds - details.cover) > 1e-9 * outline.height:
            if deeper >= path.height:
                return BeamCage(Hoop(), *[math.nan] * 5)
            path = Outline((tuple(path.within(0.0, toward, path.height - deeper)[0]),))
    sides = [math.dist(p, q) for p, q in path.edges if abs(p[1] - q[1]) > 1e-6 * outline.height]
    skin = _skin_levels(details, region)
    levels = [layer.levels[0].inset for layer in faces[0] if _count(layer) > 1]
    levels += [outline.height - layer.levels[0].inset for layer in faces[1] if _count(layer) > 1]
    gaps = [(b - a) * max(sides) / path.height for a, b in pairwise(sorted(levels + skin))]
    outer = [layers[0] for layers in faces if layers]
    sizes = [level.diameter for layer in outer for level in layer.levels]
    sizes += [region.skin.bar.diameter] if region.skin and skin else []
    sized = bool(outer) and not math.isnan(sum(sizes))
    counts = [_count(layers[0]) if layers else 0 for layers in faces]
    return BeamCage(
        hoop_along(outline, path),
        side_share=sum(sides) / path.perimeter,
        side_area=2 * len(skin) * region.skin.bar.area if region.skin else 0.0,
        widest_gap=max(gaps + [layer.pitch for layer in outer]) if sized else math.nan,
        smallest=min(sizes) if sized else math.nan,
        fewest=min(counts) if sized or 0 in counts else math.nan,
    )
