"""The bars of beams, slabs and columns, as bond sees them."""

import math
from collections.abc import Iterator, Sequence

from rccheck.members.column import cage
from rccheck.members.common.anchorage import BarRun, Confinement
from rccheck.members.common.details import ColumnDesign, Region, SpanDesign


def span_runs(design: SpanDesign) -> Iterator[BarRun]:
    for number, region in enumerate(design.regions):
        for run in _region_runs(design, region):
            yield run._replace(region=number, zone=region.name)


def _region_runs(design: SpanDesign, region: Region) -> Iterator[BarRun]:
    stirrups, ties, margin = region.stirrups, None, design.cover
    if stirrups:
        ties = Confinement(stirrups.bar.diameter, stirrups.bar.area, stirrups.spacing, stirrups.legs)
        margin += stirrups.bar.diameter
    for name, face in (("bottom", region.bottom), ("top", region.top)):
        for i, layer in enumerate(face.layers):
            count = sum(level.number for level in layer.levels)
            for level in layer.levels:
                height = design.outline.height - level.inset if name == "top" else level.inset
                yield BarRun(
                    name,
                    level.diameter,
                    level.bundle,
                    layer.cover,
                    side_cover=math.inf if design.is_strip else margin,
                    clear=layer.clear,
                    in_plane=count,
                    area=face.area,
                    below=height - level.diameter / 2,
                    ties=ties,
                    gap=min([math.inf, *face.gaps[max(i - 1, 0) : i + 1]]),
                )


def column_runs(design: ColumnDesign) -> Iterator[BarRun]:
    """Every size is taken at the column's least cover and narrowest gap."""
    sized = [bar for bar in design.bars if not math.isnan(bar.diameter)]
    cover = min(cage.thinnest_covers(design.outline, sized).values(), default=math.nan)
    clear = min(cage.narrowest_gaps(sized).values(), default=math.inf)
    area = sum(bar.area for bar in design.bars)
    count, ties = _splitting(design, len(sized) == len(design.bars))
    sizes: Sequence[tuple[float, int]] = sorted({(bar.diameter, bar.bundle) for bar in sized})
    for diameter, bundle in [*sizes, *[(math.nan, 1)] * (len(sized) < len(design.bars))]:
        yield BarRun("", diameter, bundle, cover, cover, clear, count, area, 0.0, ties, upright=True)


def _splitting(design: ColumnDesign, sized: bool) -> tuple[float, Confinement | None]:
    """The bars along the plane of splitting that has the fewest legs to each, and the ties across it."""
    ties, outline = design.ties, design.outline
    straight = design.shape == "rectangle" and design.pattern != "ring" and sized
    if straight:
        legs = (ties.legs_x, ties.legs_y) if ties else (2, 2)
        faces = [(len(cage.face_gaps(design.bars, a, s)) + 1.0, legs[a]) for a in (0, 1) for s in (-1, 1)]
        count, crossing = max(faces, key=lambda face: face[0] / face[1])
    else:  # two legs of a round tie hold half of the bars; a polygon's are not known
        count, crossing = max(len(design.bars) / (1 if design.shape == "polygon" else 2), 2), 2
    if ties is None:
        return count, None
    per_length = ties.bar.area / ties.spacing
    ratio = min(ties.legs_x / outline.height, ties.legs_y / outline.width) * per_length if straight else 0.0
    return count, Confinement(ties.bar.diameter, ties.bar.area, ties.spacing, crossing, ties.spiral, ratio)
