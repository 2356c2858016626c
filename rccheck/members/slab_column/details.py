"""Where a column meets a plate: a slab that rests on it, or a footing that it stands on."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from rccheck.mechanics.perimeter import Shape
from rccheck.members.common.details import Bar, ColumnDesign, Materials
from rccheck.members.common.loading import Serviceability

AXES = ("x", "y")


class Run(NamedTuple):
    """The bars of one face that run one way."""

    bar: Bar
    spacing: float
    number: float  # NaN in a slab
    d: float  # from the other face


Mat: TypeAlias = tuple[Run, ...]  # along x and along y, or empty


class ShearSteel(NamedTuple):
    """Stirrups or studs, in arms that stand out from the column's faces."""

    studs: bool
    bar: Bar
    first: float
    spacing: float
    lines: int
    along_b: int
    along_h: int

    @property
    def reach(self) -> float:
        return self.first + (self.lines - 1) * self.spacing


@dataclass(frozen=True, eq=False, kw_only=True)
class Plate:
    materials: Materials
    cover: float
    h: float
    d: float  # the mean of both directions
    column: Shape
    edges: tuple[float, ...]  # from the column's centre, by side; inf where there is none
    top: Mat
    bottom: Mat
    assumptions: tuple[str, ...]
    service: Serviceability
    is_strip = False


@dataclass(frozen=True, eq=False, kw_only=True)
class PunchingDesign(Plate):
    openings: tuple[Shape, ...]
    shear_steel: ShearSteel | None
    about_section: bool  # moments are given about the critical section's centroid, not the column's
    kind: Literal["punching"] = "punching"


@dataclass(frozen=True, eq=False, kw_only=True)
class FootingDesign(Plate):
    plan: tuple[float, ...]
    offset: tuple[float, ...]  # of the column from the footing's centre
    band: float  # how many of the short bars lie in the central band; NaN if all are evenly spread
    hooks: bool
    punching_minimum: bool
    dowels: tuple[Bar, int] | None
    joint: ColumnDesign | None  # the column's foot, with the dowels as its bars
    column_fc: float
    self_weight: float  # as a pressure, like the next two
    surcharge: float
    soil_pressure: float
    min_contact: float
    friction: float
    kind: Literal["footing"] = "footing"
