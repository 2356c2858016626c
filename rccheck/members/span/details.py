"""The details of a beam, a joist or a strip of a slab, with the bars as placed."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from rccheck.mechanics.outline import Outline
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.common.details import Bar, Materials, Strength
from rccheck.members.common.loading import NO_LIMITS, EndSupport, Serviceability
from rccheck.members.common.seismic import Diagonals
from rccheck.units import Dim

Support: TypeAlias = Literal["simple", "one-end-continuous", "continuous", "cantilever"]
SteelModel: TypeAlias = Literal["service-stress", "salmon", "asbi", "freyermuth-aalami"]
ONE_WAY_BELOW = 0.5  # of m, the short span over the long


class Continuity(NamedTuple):
    """The row of spans that a continuous span lies in."""

    before: float  # the span that meets its start; NaN if there is none, or it is not given
    after: float
    spans: int
    end: EndSupport | None


class Loads(NamedTuple):
    """Uniform and unfactored, as a force for each unit of length of the member or of a slab's strip."""

    by_name: tuple[tuple[str, float], ...]  # without the self-weight
    self_weight: float
    shear_at_face: bool
    continuity: Continuity | None = None


class Panel(NamedTuple):
    """A two-way slab's clear spans, and how many of its edges are continuous."""

    short: float
    long: float
    long_edges: int
    short_edges: int


class Stirrups(NamedTuple):
    bar: Bar
    spacing: float
    legs: int
    angle: float
    closed: bool


class BentBars(NamedTuple):
    area: float
    angle: float
    spacing: float  # NaN for a single group


class Skin(NamedTuple):
    """On each side face."""

    spacing: float
    cover: float
    bar: Bar


class Distribution(NamedTuple):
    area: float  # in one strip
    spacing: float


class Level(NamedTuple):
    """Bars of one size whose centres lie at one distance from their face."""

    inset: float
    area: float
    number: float  # of bars, or of bundles
    diameter: float
    bundle: int = 1


class Layer(NamedTuple):
    levels: tuple[Level, ...]
    pitch: float  # the widest, centre to centre; for a lone bar, the width of the face
    clear: float  # the narrowest gap; inf for a lone bar
    cover: float  # clear, to the nearest surface
    width: float = math.nan  # of the flange that it is spread over

    @property
    def diameter(self) -> float:
        return max(level.diameter for level in self.levels)


class Face(NamedTuple):
    """The bars of the top or the bottom, outermost layer first."""

    layers: tuple[Layer, ...]
    gaps: tuple[float, ...]  # clear, between each layer and the next
    area: float
    inset: float  # of the bars' centroid
    outside: float = 0.0  # the area of further bars, which lie outside the flange that acts

    @property
    def levels(self) -> list[Level]:
        return [level for layer in self.layers for level in layer.levels]


class Region(NamedTuple):
    """The steel of a zone, or of the rest of the span."""

    name: str
    bottom: Face
    top: Face
    stirrups: Stirrups | None = None
    bent_bars: BentBars | None = None
    skin: Skin | None = None
    distribution: Distribution | None = None


class Stretch(NamedTuple):
    start: float
    end: float
    region: int


class Flange(NamedTuple):
    sides: int  # 2 for a T, 1 for an L
    hf: float
    bf: float  # NaN where the code's limits alone set it
    spacing: float


@dataclass(frozen=True, eq=False)
class SpanDetails:
    """A beam, a joist, or one strip of a slab. The regions of a two-way slab are its two directions."""

    kind: str
    is_strip: bool
    materials: Materials
    cover: float
    outline: Outline  # of a T or an L, the web alone
    bw: float
    flange: Flange | None
    regions: tuple[Region, ...]
    stretches: tuple[Stretch, ...]  # along the span; a zone that has only a name is in none
    span: float
    support_width: float
    support: Support | None
    assumptions: tuple[str, ...]
    loads: Loads | None = None
    service: Serviceability = NO_LIMITS
    panel: Panel | None = None
    steel_model: SteelModel | None = None
    anchorage: tuple[Anchorage, ...] = ()
    compatibility_torsion: bool = False
    is_rib: bool = False  # one of many, with its share of the topping
    perimeter: bool = False
    seismic: str = "none"
    slab_steel: float = 0.0
    diagonals: Diagonals | None = None

    def strengths(self) -> Iterator[Strength]:
        yield from (("bw", self.bw, Dim.LENGTH), ("h", self.outline.height, Dim.LENGTH))
        for region in self.regions:
            hoops, zone = region.stirrups, f"{region.name} " if region.name else ""
            for face in ("bottom", "top"):
                yield f"{zone}{face} steel", getattr(region, face).area, Dim.AREA
            yield f"{zone}Av/s", hoops.legs * hoops.bar.area / hoops.spacing if hoops else 0.0, Dim.NONE
            yield f"{zone}skin", region.skin.bar.area / region.skin.spacing if region.skin else 0.0, Dim.NONE


def spans_one_way(short: float, long: float) -> bool:
    return short / long < ONE_WAY_BELOW * (1 - 1e-9)


def from_the_faces(beam: SpanDetails, region: int) -> list[float]:
    """How near each stretch of a region comes to the face of a support."""
    first, last = beam.support_width / 2, beam.span - beam.support_width / 2
    own = [
        each for each in beam.stretches if each.region == region and each.end > first and each.start < last
    ]
    return [max(min(each.start - first, last - each.end), 0.0) for each in own] if beam.stretches else [0.0]


def least_depth(beam: SpanDetails, region: Region) -> float:
    """The lesser d of a region's two faces."""
    insets = (face.inset for face in (region.top, region.bottom) if face.layers)
    return beam.outline.height - max(insets, default=beam.cover)
