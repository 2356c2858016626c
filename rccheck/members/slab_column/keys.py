"""The project file's keys for punching at a column, and for a footing."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rccheck.errors import quoted
from rccheck.mechanics.perimeter import SIDES
from rccheck.members.keys.notation import MOST_BARS, SPACING, Bars, parse_one
from rccheck.members.keys.sections import Section
from rccheck.members.keys.steel import BarSize, optional
from rccheck.reading.fields import (
    ONE_OR_MORE,
    OR_NONE,
    Coordinate,
    Dimension,
    Model,
    Reading,
    Switch,
    is_none,
    read_text,
    read_with,
    read_within,
    whole_number,
    within,
    word,
)
from rccheck.reading.quantities import Range, parse_quantity, parse_unit, split_sides, tidy
from rccheck.units import US, Dim

_MOST_OPENINGS = 20
_DISTANCE = Range(Dim.LENGTH, 1, 20_000, least_bare=10, least_bare_us=0.4)
_PLAN = Range(Dim.LENGTH, 300, 30_000, least_bare_us=18, most_bare_us=600)


def _distance(value: Any, reading: Reading, signed: bool = False) -> float:
    """A length that may be zero, but is not plainly in metres."""
    given = parse_quantity(value, Dim.LENGTH, reading.units).value
    if given:
        read_within(tidy(value).lstrip("-") if signed else value, _DISTANCE, reading)
    return given


def _read_edges(value: Any, reading: Reading) -> tuple[tuple[int, float], ...]:
    if is_none(value):
        return ()
    names = list(value) if isinstance(value, list | dict) else [value]
    edges: dict[int, float] = {}
    for name in names:
        side = tidy(name).lower() if isinstance(name, str) else ""
        if side not in SIDES or SIDES.index(side) in edges:
            raise ValueError("name each side once, as in +x, [+x, -y] or {+x: 300}; or write none")
        edges[SIDES.index(side)] = _distance(value[name], reading) if isinstance(value, dict) else 0.0
    return tuple(edges.items())


def _read_plan(value: Any, reading: Reading) -> tuple[float, ...]:
    sides = (
        value if isinstance(value, list) else (isinstance(value, str) and split_sides(value)) or [value] * 2
    )
    if len(sides) != 2:
        raise ValueError("give the sides along x and y, as in [2.4 m, 3 m], or the one side of a square")
    return tuple(read_within(side, _PLAN, reading).value for side in sides)


def _read_offset(value: Any, reading: Reading) -> tuple[float, ...]:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("give the distances along x and y, as in [300, 0]")
    return tuple(_distance(each, reading, signed=True) for each in value)


def _pressure(least: float, greatest: float, least_bare: float, most_bare: float) -> Any:
    """A bare number is in kPa or psf. The limits are in kPa."""

    def read(value: Any, reading: Reading) -> float:
        label = reading.units.label(Dim.PRESSURE)
        given = parse_quantity(value, Dim.STRESS, reading.units)
        pressure = given.value if given.unit else given.number * reading.units.scale(Dim.PRESSURE)
        kPa = pressure / parse_unit("kPa", Dim.STRESS, reading.units).factor
        if not (least <= kPa <= greatest and (given.unit or not kPa or least_bare <= kPa <= most_bare)):
            example = "'4 ksf'" if reading.units is US else "'200 kPa' or '2 kgf/cm2'"
            raise ValueError(
                f"{quoted(value)} is hardly meant (a bare number is in {label}); "
                f"check it, and write its unit, as in {example}"
            )
        return pressure

    return read_with(read, float | str)


def _read_share(value: Any, reading: Reading) -> float:
    text = tidy(read_text(value))
    share = parse_quantity(text.removesuffix("%"), Dim.NONE, reading.units).value / 100
    if not text.endswith("%") or not 0 <= share <= 1:
        raise ValueError("give a percentage from 0% to 100%")
    return share


def _read_friction(value: Any, reading: Reading) -> float:
    friction = parse_quantity(value, Dim.NONE, reading.units).value
    if not 0 < friction <= 1:
        raise ValueError("give a coefficient above 0 and at most 1, such as 0.3")
    return friction


_Spaced = Annotated[Bars, read_with(lambda v, r: parse_one(v, "spaced", r.units), str)]
_Counted = Annotated[Bars, read_with(lambda v, r: parse_one(v, "counted", r.units), str)]
_Either = Annotated[Bars, read_with(lambda v, r: parse_one(v, "either", r.units), str)]
_Spacing = Annotated[float, read_with(lambda v, r: read_within(v, SPACING, r).value, float | str)]
_Legs = Annotated[int, whole_number(2, 50)]


class SlabMat(Model):
    noun = "bars both ways"
    x: _Spaced = Field(description="The bars that run along x.")
    y: _Spaced = Field(description="The bars that run along y.")

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        if not isinstance(value, str):
            return super().from_shorthand(value, reading)
        parse_one(value, "spaced" if cls is SlabMat else "either", reading.units)
        return {"x": value, "y": value}


class FootingMat(SlabMat):
    x: _Either = Field(description="The bars that run along x.")
    y: _Either = Field(description="The bars that run along y.")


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


class _PlateKeys(Model):
    column_section: Section | None = Field(None, description="A rectangle or a circle.")
    d: Annotated[float, within(Dim.LENGTH, 25, 5000)] | None = Field(
        None, description="The mean effective depth; by default from the bars."
    )
    outer_bars: Annotated[str, word(Literal["x", "y"])] | None = Field(
        None, description="Which bars lie nearer the surface; by default the worse for each check."
    )


class PunchingKeys(_PlateKeys):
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


class FootingKeys(_PlateKeys):
    plan: Annotated[tuple[float, ...], read_with(_read_plan, float | str | list[float | str])] | None = Field(
        None, description="The sides along x and y, or the one side of a square."
    )
    offset: Annotated[tuple[float, ...], read_with(_read_offset, list[float | str])] | None = Field(
        None, description="From the footing's centre to the column's, along x and y."
    )
    bottom: Annotated[FootingMat | None, optional(FootingMat)] = Field(
        None, description="12d20 or d20@200 both ways, or {x: 12d20, y: 14d16}."
    )
    top: Annotated[FootingMat | None, optional(FootingMat)] = Field(None, description="As bottom.")
    band: Annotated[Annotated[int, whole_number(1, MOST_BARS)] | None, OR_NONE] = Field(
        None, description="How many of the short bottom bars lie in the central band."
    )
    hooks: Switch | None = Field(None, description="Whether the bars end in standard hooks.")
    punching_minimum: Switch | None = Field(
        None, description="Whether 318-19's least steel at a slab's column holds; by default it does."
    )
    dowels: Annotated[_Counted | None, OR_NONE] = Field(None, description="Into the column: 8d20.")
    column_fc: Annotated[float, within(Dim.STRESS, 6, 160)] | None = Field(None, description="By default fc.")
    soil_pressure: Annotated[float, _pressure(5, 20_000, 20, 1900)] | None = Field(
        None, description="Allowable and gross, in kPa or psf."
    )
    surcharge: Annotated[float, _pressure(0, 500, 0.25, 150)] | None = Field(
        None, description="The weight of fill and floor on the footing, in kPa or psf."
    )
    min_contact: Annotated[float, read_with(_read_share, str)] | None = Field(
        None, description="The share of the base that must bear in service; by default 50%."
    )
    friction: Annotated[float, read_with(_read_friction, float)] | None = Field(
        None, description="The allowable coefficient of friction under the base."
    )
