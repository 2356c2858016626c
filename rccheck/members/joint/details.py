"""A joint, with the members that meet in it. It holds all that its checks need."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Materials, Strength
from rccheck.members.common.loading import NO_LIMITS, Serviceability
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

AXES = (1.0, 0.0), (0.0, 1.0)
_SQUARE = 0.1  # a beam with a smaller cosine to an axis is at right angles to it


class JointBeam(NamedTuple):
    details: SpanDetails
    end: int  # which of its ends is here: 0 for its start
    direction: tuple[float, float]  # away from the joint, in the column's x and y
    offset: float  # of its axis from the centre of the column

    def cosine(self, way: tuple[float, float]) -> float:
        return self.direction[0] * way[0] + self.direction[1] * way[1]

    def is_along(self, way: tuple[float, float]) -> bool:
        return abs(self.cosine(way)) > _SQUARE


class EndForces(NamedTuple):
    """A column's greatest factored forces, for shear along x and along y. NaN where none is given."""

    moments: tuple[float, float]
    shears: tuple[float, float]


class JointColumn(NamedTuple):
    details: ColumnDetails
    height: float
    axial: tuple[float, float]  # the least and the greatest with an earthquake, or NaN
    ends: EndForces
    turned: bool = False  # a quarter turn from the column below


@dataclass(frozen=True, eq=False)
class JointDetails:
    below: JointColumn
    above: JointColumn | None
    beams: tuple[JointBeam, ...]
    unknown: str | None = None  # why it cannot be checked
    kind: str = "joint"
    service: Serviceability = NO_LIMITS
    assumptions: tuple[str, ...] = ("a joint has the weakest concrete of its column and its beams",)
    is_strip = False

    @property
    def seismic(self) -> str:
        return self.below.details.seismic

    @property
    def cover(self) -> float:
        return self.below.details.cover

    @cached_property
    def materials(self) -> Materials:
        every = [self.below.details.materials, *(beam.details.materials for beam in self.beams)]
        concrete = (
            min(each.concrete for each in every if each.concrete != "normal") if self.is_light else "normal"
        )
        return every[0]._replace(fc=min(each.fc for each in every), concrete=concrete)

    @property
    def is_light(self) -> bool:
        every = (self.below.details.materials, *(beam.details.materials for beam in self.beams))
        return any(each.concrete != "normal" for each in every)

    @cached_property
    def sides(self) -> tuple[float, float]:
        """Along x and y. A circle counts as the square of equal area."""
        outline = self.below.details.outline
        return (math.sqrt(outline.area),) * 2 if outline.radius else (outline.width, outline.height)

    def strengths(self) -> Iterator[Strength]:
        yield "area of the column", self.below.details.outline.area, Dim.AREA
