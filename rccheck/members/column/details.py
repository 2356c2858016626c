"""The details of a column, with each bar as placed."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from rccheck.mechanics.outline import Outline
from rccheck.members.column.slenderness import Slenderness
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.common.details import Bar, Materials
from rccheck.members.common.loading import NO_LIMITS, Serviceability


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
class ColumnDetails:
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
    service: Serviceability = NO_LIMITS
    anchorage: tuple[Anchorage, ...] = ()
    compatibility_torsion: bool = False
    slenderness: Slenderness | None = None
    is_strip = False
