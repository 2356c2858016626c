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
    Text,
    is_none,
    plain_number,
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
    x: Coordinate = Field(
        description="The distance along x from the centre of the column to the centre of the opening."
    )
    y: Coordinate = Field(description="The same distance along y.")
    b: Dimension | None = Field(None, description="The size of a rectangular opening along x.")
    h: Dimension | None = Field(None, description="The size of a rectangular opening along y.")
    diameter: Dimension | None = Field(None, description="The diameter of a circular opening.")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if not (self.b is None) == (self.h is None) == (self.diameter is not None):
            raise ValueError("give an opening either 'b' and 'h', or 'diameter'")
        return self


class Arms(Model):
    noun = "shear reinforcement around a column"
    size: BarSize = Field(
        description="The size of one leg or one stud. A half-inch stud is `d12.7`, because `#4` has a "
        "bar's rounded area."
    )
    first: Annotated[float, within(Dim.LENGTH, 10, 1000)] = Field(
        description="The distance from the face of the column to the first line."
    )
    spacing: _Spacing = Field(description="The distance between the lines.")
    lines: Annotated[int, whole_number(2, 100)] = Field(description="The number of lines around the column.")
    along_b: _Legs = Field(description="The number of legs or studs in one line, at each face of length b.")
    along_h: _Legs = Field(description="The number of legs or studs in one line, at each face of length h.")


class PunchingKeys(SlabColumnKeys):
    free_edges: (
        Annotated[
            tuple[tuple[int, float], ...], read_with(_read_edges, str | list[str] | dict[str, float | str])
        ]
        | None
    ) = Field(
        None,
        description="`none`, or the sides where the slab ends at the column face: `+x` or `[+x, -y]`. "
        "With an overhang past the face, write `{+x: 300}`.",
    )
    drift: Annotated[float, read_with(plain_number(0, 0.1), float)] | None = Field(
        None,
        description="The design drift ratio in an earthquake, such as `0.015`. Use the larger of the "
        "storeys above and below.",
    )
    at_column: Text | None = Field(
        None,
        description="The id of the column under the slab. Its section and the forces of the columns below "
        "and above are then used.",
    )
    moments_about: Annotated[str, word(Literal["column", "critical-section"])] | None = Field(
        None,
        description="`column` or `critical-section`: the point that `Mx` and `My` are given about. It is "
        "required with an edge or an opening.",
    )
    top: Annotated[SlabMat | None, optional(SlabMat)] = Field(
        None,
        description="The top bars over the column: `d16@150` in both directions, or `{x: d16@150, y: "
        "d16@125}`.",
    )
    bottom: Annotated[SlabMat | None, optional(SlabMat)] = Field(
        None, description="The bottom bars, written like `top`."
    )
    openings: Annotated[tuple[Opening, ...], ONE_OR_MORE, Field(max_length=_MOST_OPENINGS)] = Field(
        (), description="A list of openings near the column."
    )
    stirrups: Annotated[Arms | None, optional(Arms)] = Field(
        None, description="Stirrups around the column, as shear reinforcement."
    )
    studs: Annotated[Arms | None, optional(Arms)] = Field(
        None, description="Headed studs around the column, as shear reinforcement. They need `fyt`."
    )


class Punching(PunchingKeys, MemberKeys):
    noun = "a slab at a column"
    habits = ("thickness",)
    meant = meant_for(column_section="column section size", free_edges="edges position location")
    h: Thickness | None = Field(None, description="The thickness of the slab.")
