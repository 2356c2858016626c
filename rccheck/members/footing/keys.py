"""The keys of a footing."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import Field

from rccheck.errors import quoted
from rccheck.members.keys.actions import FootingService
from rccheck.members.keys.member import LoadedKeys, Thickness, meant_for
from rccheck.members.keys.notation import MOST_BARS, Bars, parse_one
from rccheck.members.keys.steel import optional
from rccheck.members.slab_column.keys import SlabColumnKeys, SlabMat, read_distance
from rccheck.reading.fields import (
    ONE_OR_MORE,
    OR_NONE,
    Reading,
    Switch,
    read_text,
    read_with,
    read_within,
    whole_number,
    within,
)
from rccheck.reading.quantities import Range, parse_quantity, parse_unit, split_sides, tidy
from rccheck.units import US, Dim

_PLAN = Range(Dim.LENGTH, 300, 30_000, least_bare_us=18, most_bare_us=600)
_Counted = Annotated[Bars, read_with(lambda v, r: parse_one(v, "counted", r.units), str)]
_Either = Annotated[Bars, read_with(lambda v, r: parse_one(v, "either", r.units), str)]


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
    return tuple(read_distance(each, reading, signed=True) for each in value)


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
                f"{quoted(value)} is an unlikely value (a bare number is in {label}); check it, and "
                f"write its unit, as in {example}"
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


SoilPressure = Annotated[float, _pressure(5, 20_000, 20, 1900)]
Surcharge = Annotated[float, _pressure(0, 500, 0.25, 150)]
Friction = Annotated[float, read_with(_read_friction, float)]


class FootingMat(SlabMat):
    x: _Either = Field(description="The bars that run along x.")
    y: _Either = Field(description="The bars that run along y.")


class FootingKeys(SlabColumnKeys):
    plan: Annotated[tuple[float, ...], read_with(_read_plan, float | str | list[float | str])] | None = Field(
        None, description="The sides along x and y, such as `[2.4 m, 3 m]`, or one side of a square."
    )
    offset: Annotated[tuple[float, ...], read_with(_read_offset, list[float | str])] | None = Field(
        None,
        description="The distance `[x, y]` from the centre of the footing to the centre of the column. "
        "The default is 0.",
    )
    bottom: Annotated[FootingMat | None, optional(FootingMat)] = Field(
        None,
        description="`14d16` or `d16@175` in both directions, or `{x: 12d20, y: 16d16}` by the direction "
        "of the bars.",
    )
    top: Annotated[FootingMat | None, optional(FootingMat)] = Field(
        None, description="The top bars, written like `bottom`."
    )
    band: Annotated[Annotated[int, whole_number(1, MOST_BARS)] | None, OR_NONE] = Field(
        None,
        description="How many of the bars in the short direction are in the central band. By default they "
        "are evenly spread.",
    )
    hooks: Switch | None = Field(
        None, description="`true` if the bars end in standard hooks. By default they are straight."
    )
    punching_minimum: Switch | None = Field(
        None, description="`false` turns off the minimum reinforcement of 8.6.1.2 in 318-19."
    )
    dowels: Annotated[_Counted | None, OR_NONE] = Field(
        None, description="The bars between the column and the footing, such as `8d20`."
    )
    roughened: Switch | None = Field(
        None,
        description="`true` if the joint under the column is roughened to 6 mm (1/4 in). By default it is "
        "not.",
    )
    angle: Annotated[float, within(Dim.ANGLE, -360, 360)] | None = Field(
        None,
        description="For joint reactions: the angle in degrees from global X to the footing's x. The "
        "default is 0.",
    )
    column_fc: Annotated[float, within(Dim.STRESS, 6, 160)] | None = Field(
        None, description="The concrete strength of the column. The default is `fc`."
    )
    soil_pressure: SoilPressure | None = Field(
        None,
        description="The allowable gross soil pressure, in kPa or psf. Without it, the soil check is "
        "skipped.",
    )
    surcharge: Surcharge | None = Field(
        None, description="The permanent weight of the fill and the floor on the footing, in kPa or psf."
    )
    min_contact: Annotated[float, read_with(_read_share, str)] | None = Field(
        None,
        description="The minimum part of the base that must touch the soil in service. The default is `50%`.",
    )
    friction: Friction | None = Field(
        None,
        description="The allowable coefficient of friction under the base, including its factor of safety.",
    )


class Footing(FootingKeys, LoadedKeys):
    noun = "a footing"
    habits = ("thickness",)
    meant = meant_for(
        plan="size b l length width section",
        column_section="column",
        soil_pressure="bearing_capacity bearing qa sbc allowable_pressure",
        bottom="bars",
    ) | {"depth": "'h' (the thickness) or 'surcharge' (the weight of the fill)"}
    h: Thickness | None = Field(None, description="The thickness of the footing.")
    service: Annotated[tuple[FootingService, ...], ONE_OR_MORE] = Field(
        (), description="Unfactored actions for the soil, with `P`, `Mx`, `My`, `Vx` and `Vy`."
    )
