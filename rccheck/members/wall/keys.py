"""The keys of a wall."""

from __future__ import annotations

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from rccheck.members.column.keys import BracingByAxis, StiffnessChoice, SustainedShare
from rccheck.members.keys.anchorage import Anchorages
from rccheck.members.keys.member import MemberKeys, UprightKeys, meant_for, read_coordinates
from rccheck.members.keys.notation import Bars, parse_one, without_each_face
from rccheck.members.keys.seismic import SeismicKeys
from rccheck.members.keys.steel import Inset, Spacing, Transverse, optional
from rccheck.reading.fields import (
    ONE_OR_MORE,
    Model,
    Reading,
    Switch,
    Text,
    read_with,
    whole_number,
    within,
    word,
)
from rccheck.reading.quantities import parse_quantity
from rccheck.units import Dim


class Curtain(NamedTuple):
    bars: Bars
    each_face: bool  # written with EF, which says that there are two curtains


def _read_curtain(value: Any, reading: Reading) -> Curtain:
    text = without_each_face(value) if isinstance(value, str) else value
    return Curtain(parse_one(text, "spaced", reading.units), text != value.strip())


Mesh = Annotated[Curtain, read_with(_read_curtain, str)]
WallThickness = Annotated[
    float, within(Dim.LENGTH, 50, 5000, least_bare=75, least_bare_us=2.9, most_bare_us=99)
]
Extent = Annotated[
    float, within(Dim.LENGTH, 200, 300_000, least_bare=300, least_bare_us=25, most_bare_us=1500)
]
StoreyHeight = Annotated[
    float, within(Dim.LENGTH, 200, 50_000, least_bare=500, least_bare_us=41, most_bare_us=1500)
]
Height = Annotated[float, within(Dim.LENGTH, 200, 1_000_000, least_bare=500, least_bare_us=41)]


def _read_k(value: Any, reading: Reading) -> float:
    k = parse_quantity(value, Dim.NONE, reading.units).value
    if not 0.8 <= k <= 5:
        raise ValueError(
            "the factor of a wall is from 0.8 to 5; give 0.8 if restrained, 1 if pinned or 2 if unbraced"
        )
    return k


class EndTies(Transverse):
    noun = "ties"
    spacing: Spacing = Field(description="The vertical spacing of the ties.")
    legs: Annotated[int, whole_number(2, 100)] = Field(
        2, description="The number of legs that cross the thickness. The default is 2."
    )


class EndBars(Model):
    noun = "end bars"
    bars: Annotated[
        Bars, read_with(lambda value, reading: parse_one(value, "counted", reading.units), str)
    ] = Field(description="The bars at each end, such as `6d25`. Each row has one bar in each curtain.")
    spacing: Spacing | None = Field(
        None, description="The distance between the rows along the wall, centre to centre."
    )
    inset: Inset | None = Field(
        None,
        description="The distance from the end of the wall to the centre of the first row. By default it "
        "follows from `cover`.",
    )
    ties: Annotated[EndTies | None, optional(EndTies)] = Field(
        None, description="The ties around the end bars: `d10@200`, or `{size, spacing, legs}`."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"bars": value}


class CrossTies(Transverse):
    noun = "cross-ties"
    spacing: Spacing = Field(description="The vertical spacing of the cross-ties.")
    every: Annotated[int, whole_number(1, 10)] = Field(
        1,
        description="1 (the default) if each pair of vertical bars has a cross-tie, or 2 for every second "
        "pair.",
    )


class WallBars(Model):
    thickness: WallThickness | None = Field(None, description="The thickness of the wall.")
    curtains: Annotated[int, whole_number(1, 2)] | None = Field(
        None,
        description="The number of layers of distributed bars: 1 or 2. One curtain has its vertical bars "
        "in the middle.",
    )
    vertical: Mesh | None = Field(None, description="The vertical bars of each curtain, such as `d12@200`.")
    horizontal: Mesh | None = Field(
        None,
        description="The horizontal bars of each curtain, such as `d10@200`. They lie outside the "
        "vertical bars, and have `fyt`.",
    )
    ends: Annotated[EndBars | None, optional(EndBars)] = Field(
        None, description="Extra bars at each end: `2d20`, or `{bars, spacing, inset, ties}`."
    )
    cross_ties: Annotated[CrossTies | None, optional(CrossTies)] = Field(
        None,
        description="Ties through the thickness that join the two curtains: `d10@200`, or `{size, "
        "spacing, every}`.",
    )


def _read_place(value: Any, reading: Reading) -> tuple[float, ...]:
    return read_coordinates(value, reading, 2, 1e6, "in plan as [x, y]")


Place = Annotated[tuple[float, ...], read_with(_read_place, list[float | str])]


class Leg(WallBars):
    noun = "a leg"
    name: Text | None = Field(
        None, description="A name for the results. The default is `leg 1`, `leg 2` and so on."
    )
    start: Place = Field(alias="from", description="One end of the leg's centreline, as `[x, y]`.")
    to: Place = Field(description="The other end.")


class WallKeys(WallBars, SeismicKeys):
    storeys: Annotated[int, whole_number(1, 200)] | None = Field(
        None, description="For a special wall: the number of storeys above its critical section."
    )
    displacement: Annotated[float, within(Dim.LENGTH, 0.1, 10_000)] | None = Field(
        None, description="For a special wall: the design displacement δu at its top, which includes Cd."
    )
    hinge: Switch | None = Field(
        None,
        description="For a special wall: `false` if this storey is beyond lw and Mu/3Vu from the critical "
        "section. The default is `true`.",
    )
    lw: Extent | None = Field(
        None, description="The length of the wall in plan. It must be more than three times the thickness."
    )
    legs: Annotated[tuple[Leg, ...], ONE_OR_MORE] = Field(
        (), max_length=30, description="The straight parts of an L, T, C or other plan, in place of `lw`."
    )
    hw: Height | None = Field(
        None, description="The height of the whole wall, or of a pier between openings."
    )
    lc: StoreyHeight | None = Field(
        None, description="The height between the centres of the floors that support the wall laterally."
    )
    k: Annotated[float, read_with(_read_k, float)] | None = Field(
        None,
        description="The effective length factor: 0.8 if braced and restrained, 1 if braced and pinned "
        "(the default), 2 if unbraced.",
    )
    moments: Annotated[str, word(Literal["first-order", "p-delta", "second-order"])] | None = Field(
        None,
        description="`second-order` if the moments include all effects of slenderness. The default is "
        "`first-order`, and `p-delta` counts as the same.",
    )
    bracing: BracingByAxis = Field(
        None,
        description="`braced` if the storey does not sway in the plane of the wall, or `sway`. It is used "
        "only for a wall that is slender in its plane, or as a whole.",
    )
    stiffness: StiffnessChoice = Field(
        None,
        description="For a slender wall: `gross` for 0.4EcIg, or `with-bars` for 0.2EcIg + EsIse. By default "
        "the larger is used, and the first is reduced for cracking.",
    )
    beta_dns: SustainedShare = Field(
        None,
        description="The sustained fraction of the factored axial force, for a slender wall. By default it "
        "comes from the actions, or is 1.",
    )
    basement: Switch = Field(False, description="`true` for a basement wall of one storey.")
    anchorage: Anchorages = Field(
        (), description="The available lengths of straight bars, hooks and lap splices."
    )


class Wall(UprightKeys, WallKeys, MemberKeys):
    noun = "a wall"
    meant = meant_for(thickness="t tw b", lw="length l") | {
        "h": "'thickness', or one of the heights 'lc' and 'hw'",
        "height": "'lc' (of the storey) or 'hw' (of the whole wall)",
    }
