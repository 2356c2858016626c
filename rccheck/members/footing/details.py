"""The details of an isolated footing."""

from collections.abc import Iterator
from dataclasses import dataclass

from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Bar, Strength
from rccheck.members.slab_column.details import SlabColumnDetails
from rccheck.units import Dim


@dataclass(frozen=True, eq=False, kw_only=True)
class FootingDetails(SlabColumnDetails):
    plan: tuple[float, ...]
    offset: tuple[float, ...]  # of the column from the footing's centre
    band: float  # how many of the short bars lie in the central band; NaN if all are evenly spread
    hooks: bool
    punching_minimum: bool
    dowels: tuple[Bar, float] | None
    joint: ColumnDetails | None  # the column's foot, with the dowels as its bars
    column_fc: float
    self_weight: float  # as a pressure, like the next two
    surcharge: float
    soil_pressure: float
    min_contact: float
    friction: float
    roughened: bool = False
    kind: str = "footing"

    def strengths(self) -> Iterator[Strength]:
        yield from super().strengths()
        for axis, side in zip("xy", self.plan, strict=True):
            yield f"side along {axis}", side, Dim.LENGTH
        yield "dowels", self.dowels[0].area * self.dowels[1] if self.dowels else 0.0, Dim.AREA
        yield "soil_pressure", self.soil_pressure, Dim.PRESSURE
        yield "friction", self.friction, Dim.NONE
