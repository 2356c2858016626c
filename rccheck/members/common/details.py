"""What is built: materials, shapes and steel as placed. Members that are built alike share one design.

Lengths are in mm or in, stresses in MPa or psi. A size that the input does not give is NaN.
"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from rccheck.mechanics.outline import Outline
from rccheck.members.column.slenderness import Slenderness
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.common.loading import Loads, Panel, Serviceability, SteelModel

if TYPE_CHECKING:
    from rccheck.members.wall.details import WallDesign

if TYPE_CHECKING:
    from rccheck.members.slab_column.details import FootingDesign, PunchingDesign

SpanKind: TypeAlias = Literal["beam", "slab", "joist", "two_way_slab"]
Concrete: TypeAlias = Literal["normal", "sand-lightweight", "all-lightweight"]
Exposure: TypeAlias = Literal["interior", "weather", "ground"]
Support: TypeAlias = Literal["simple", "one-end-continuous", "continuous", "cantilever"]
ShearMethod: TypeAlias = Literal["simple", "detailed"]

STRIP_KINDS = ("slab", "two_way_slab")  # whose actions and results are per metre or per foot
_NO_LIMITS = Serviceability()


class Bar(NamedTuple):
    """A bundle is one bar with the area of all."""

    diameter: float
    area: float
    bundle: int = 1


class Materials(NamedTuple):
    fc: float
    fy: float
    fyt: float
    concrete: Concrete
    density: float
    exposure: Exposure
    aggregate: float
    vc: ShearMethod | None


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
class SpanDesign:
    """A beam, a joist, or one strip of a slab. The regions of a two-way slab are its two directions."""

    kind: SpanKind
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
    service: Serviceability = _NO_LIMITS
    panel: Panel | None = None
    steel_model: SteelModel | None = None
    anchorage: tuple[Anchorage, ...] = ()
    compatibility_torsion: bool = False

    @property
    def is_strip(self) -> bool:
        return self.kind in STRIP_KINDS


class ColumnBar(NamedTuple):
    x: float
    y: float
    diameter: float
    area: float
    bundle: int = 1


class Ties(NamedTuple):
    bar: Bar
    spacing: float
    legs_x: int
    legs_y: int
    spiral: bool


@dataclass(frozen=True, eq=False)
class ColumnDesign:
    materials: Materials
    cover: float
    outline: Outline
    shape: Literal["rectangle", "circle", "polygon"]
    pattern: Literal["faces", "ring", "list"]
    bars: tuple[ColumnBar, ...]
    ties: Ties | None
    bw: float  # of a polygon, where it is given
    assumptions: tuple[str, ...]
    kind: Literal["column"] = "column"
    service: Serviceability = _NO_LIMITS
    anchorage: tuple[Anchorage, ...] = ()
    compatibility_torsion: bool = False
    slenderness: Slenderness | None = None
    is_strip = False


Design: TypeAlias = "SpanDesign | ColumnDesign | WallDesign | PunchingDesign | FootingDesign"
