"""The bars of beams and slabs, as development and laps see them."""

import math
from collections.abc import Iterator

from rccheck.members.common.anchorage import BarRun, Confinement
from rccheck.members.span.details import Region, SpanDetails


def span_runs(details: SpanDetails) -> Iterator[BarRun]:
    for number, region in enumerate(details.regions):
        for run in _region_runs(details, region):
            yield run._replace(region=number, zone=region.name)


def _region_runs(details: SpanDetails, region: Region) -> Iterator[BarRun]:
    stirrups, ties, margin = region.stirrups, None, details.cover
    if stirrups:
        ties = Confinement(stirrups.bar.diameter, stirrups.bar.area, stirrups.spacing, stirrups.legs)
        margin += stirrups.bar.diameter
    for name, face in (("bottom", region.bottom), ("top", region.top)):
        for i, layer in enumerate(face.layers):
            count = sum(level.number for level in layer.levels)
            for level in layer.levels:
                height = details.outline.height - level.inset if name == "top" else level.inset
                yield BarRun(
                    name,
                    level.diameter,
                    level.bundle,
                    layer.cover,
                    side_cover=math.inf if details.is_strip else margin,
                    clear=layer.clear,
                    in_plane=count,
                    area=face.area,
                    below=height - level.diameter / 2,
                    ties=ties,
                    gap=min([math.inf, *face.gaps[max(i - 1, 0) : i + 1]]),
                )
