"""The keys of a slab at a column."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rccheck.mechanics.perimeter import SIDES
from rccheck.members.keys.member import MemberKeys, Thickness, meant_for
from rccheck.members.keys.notation import SPACING
from rccheck.members.keys.steel import BarSize, optional
from rccheck.members.slab_column.keys import SlabColumnKeys, SlabMat, read_distance
from rccheck.reading.fields import (
    ONE_OR_MORE,
    Coordinate,
    Dimension,
    Model,
    Reading,
    is_none,
    read_with,
    read_within,
    whole_number,
    within,
    word,
)
from rccheck.reading.quantities import tidy
from rccheck.units import Dim

_MOST_OPENINGS = 20
_Spacing = Annotated[float, read_with(lambda v, r: read_within(v, SPACING, r).value, float | str)]
_Legs = Annotated[int, whole_number(2, 50)]


def _read_edges(value: Any, reading: Reading) -> tuple[tuple[int, float], ...]:
    if is_none(value):
        return ()
    names = list(value) if isinstance(value, list | dict) else [value]
    edges: dict[int, float] = {}
    for name in names:
        side = tidy(name).lower() if isinstance(name, str) else ""
        if side not in SIDES or SIDES.index(side) in edges:
            raise ValueError("name each side once, as in +x, [+x, -y] or {+x: 300}; or write none")
        edges[SIDES.index(side)] = read_distance(value[name], reading) if isinstance(value, dict) else 0.0
    return tuple(edges.items())


class Opening(Model):
    noun = "an opening"
    x: Coordinate = Field(description="Of its centre, from the column's.")
    y: Coordinate
    b: Dimension | None = Field(None, description="Its size along x.")
    h: Dimension | None = Field(None, description="Its size along y.")
    diameter: Dimension | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if not (self.b is None) == (self.h is None) == (self.diameter is not None):
            raise ValueError("give an opening either b and h, or diameter")
        return self


class Arms(Model):
    noun = "shear steel round a column"
    size: BarSize
    first: Annotated[float, within(Dim.LENGTH, 10, 1000)] = Field(
        description="From the column's face to the first line."
    )
    spacing: _Spacing = Field(description="Between the lines.")
    lines: Annotated[int, whole_number(2, 100)] = Field(description="How many there are round the column.")
    along_b: _Legs = Field(description="Legs or studs in one line, at each face of length b.")
    along_h: _Legs = Field(description="The same at each face of length h.")


class PunchingKeys(SlabColumnKeys):
    free_edges: (
        Annotated[
            tuple[tuple[int, float], ...], read_with(_read_edges, str | list[str] | dict[str, float | str])
        ]
        | None
    ) = Field(None, description="none, +x, [+x, -y], or with the overhang past the column: {+x: 300}.")
    moments_about: Annotated[str, word(Literal["column", "critical-section"])] | None = Field(
        None, description="The centroid that Mx and My are given about."
    )
    top: Annotated[SlabMat | None, optional(SlabMat)] = Field(
        None, description="Over the column: d16@150, or {x: d16@150, y: d16@125}."
    )
    bottom: Annotated[SlabMat | None, optional(SlabMat)] = Field(None, description="As top.")
    openings: Annotated[tuple[Opening, ...], ONE_OR_MORE, Field(max_length=_MOST_OPENINGS)] = ()
    stirrups: Annotated[Arms | None, optional(Arms)] = None
    studs: Annotated[Arms | None, optional(Arms)] = None


class Punching(PunchingKeys, MemberKeys):
    noun = "a slab at a column"
    habits = ("thickness",)
    meant = meant_for(column_section="column section size", free_edges="edges position location")
    h: Thickness | None = None
