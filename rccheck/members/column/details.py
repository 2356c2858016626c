"""The details of a column, with each bar as placed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rccheck.mechanics.outline import Outline
from rccheck.members.column.slenderness import Slenderness
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.common.details import Bar, Materials, Strength
from rccheck.members.common.loading import NO_LIMITS, Serviceability
from rccheck.units import Dim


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
    seismic: str = "none"
    end_ties: Ties | None = None
    end_length: float = 0.0
    joint_ties: Ties | None = None
    is_strip = False

    def section_strengths(self) -> Iterator[Strength]:
        yield "depth for bending about x", self.outline.height, Dim.LENGTH
        yield "depth for bending about y", self.outline.width, Dim.LENGTH
        yield "vertical steel", sum(bar.area for bar in self.bars), Dim.AREA
        for name, axis in (("x", 1), ("y", 0)):
            inertia = sum(bar.area * (bar[axis] - self.outline.centroid[axis]) ** 2 for bar in self.bars)
            yield f"second moment of the bars about {name}", inertia, Dim.INERTIA

    def strengths(self) -> Iterator[Strength]:
        yield from self.section_strengths()
        ties, sides = self.ties, {"x": self.outline.height, "y": self.outline.width}
        yield "Av/s", min(ties.legs_x, ties.legs_y) * ties.bar.area / ties.spacing if ties else 0.0, Dim.NONE
        if self.slenderness:
            for (name, side), axis in zip(sides.items(), self.slenderness.axes, strict=True):
                yield f"depth over k*lu about {name}", side / (axis.k * axis.length), Dim.NONE
