"""The keys of a strip footing."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from rccheck.members.footing.keys import Friction, SoilPressure, Surcharge
from rccheck.members.keys.actions import FootingService
from rccheck.members.keys.member import LoadedKeys, Thickness, meant_for
from rccheck.members.keys.notation import Bars, parse_one
from rccheck.reading.fields import ONE_OR_MORE, Dimension, Switch, read_with

Spaced = Annotated[Bars, read_with(lambda value, reading: parse_one(value, "spaced", reading.units), str)]


class StripFooting(LoadedKeys):
    noun = "a strip footing"
    meant = meant_for(width="b plan size", wall_thickness="wall column_section")
    habits = ("thickness",)

    width: Dimension | None = Field(None, description="The width of the footing, across the wall.")
    h: Thickness | None = Field(None, description="The thickness of the footing.")
    wall_thickness: Dimension | None = Field(
        None, description="The thickness of the concrete wall, which is central."
    )
    bottom: Spaced | None = Field(None, description="The bottom bars across the wall, such as `d16@200`.")
    distribution: Spaced | None = Field(
        None, description="The bars along the wall, such as `d12@200`. They lie on the bottom bars."
    )
    dowels: Spaced | None = Field(None, description="The dowels at each face of the wall, such as `d12@200`.")
    roughened: Switch | None = Field(
        None,
        description="`true` if the joint under the wall is roughened to 6 mm (1/4 in). By default it is not.",
    )
    hooks: Switch | None = Field(
        None, description="`true` if the bottom bars end in standard hooks. By default they are straight."
    )
    soil_pressure: SoilPressure | None = Field(
        None, description="The allowable gross soil pressure, in kPa or psf."
    )
    surcharge: Surcharge | None = Field(
        None, description="The permanent weight of the fill and the floor, in kPa or psf."
    )
    friction: Friction | None = Field(
        None, description="The allowable coefficient of friction under the base."
    )
    service: Annotated[tuple[FootingService, ...], ONE_OR_MORE] = Field(
        (), description="Unfactored actions for the soil, with `P`, `My` and `Vx`."
    )
