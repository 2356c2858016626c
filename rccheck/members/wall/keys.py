"""The keys of a wall."""

from __future__ import annotations

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from rccheck.members.keys.anchorage import Anchorages
from rccheck.members.keys.member import MemberKeys, meant_for
from rccheck.members.keys.notation import Bars, parse_one, without_each_face
from rccheck.members.keys.steel import Inset, Spacing, Transverse, optional
from rccheck.reading.fields import Model, Reading, Switch, read_with, whole_number, within, word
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
        raise ValueError("a wall's lies from 0.8 to 5; give 0.8 if restrained, 1 if pinned or 2 if unbraced")
    return k


class EndTies(Transverse):
    noun = "ties"
    spacing: Spacing
    legs: Annotated[int, whole_number(2, 100)] = Field(2, description="Legs that cross the thickness.")


class EndBars(Model):
    noun = "end bars"
    bars: Annotated[
        Bars, read_with(lambda value, reading: parse_one(value, "counted", reading.units), str)
    ] = Field(description="At each end, shared among the curtains: 6d25.")
    spacing: Spacing | None = Field(None, description="Of their rows along the wall, centre to centre.")
    inset: Inset | None = Field(None, description="From the end of the wall to the first row's centre.")
    ties: Annotated[EndTies | None, optional(EndTies)] = None

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"bars": value}


class WallKeys(Model):
    thickness: WallThickness | None = None
    lw: Extent | None = Field(None, description="The wall's length in plan.")
    hw: Height | None = Field(
        None, description="The height of the whole wall, or of a pier between openings."
    )
    lc: StoreyHeight | None = Field(
        None, description="The height between the centres of its lateral supports."
    )
    k: Annotated[float, read_with(_read_k, float)] | None = Field(
        None, description="0.8 braced and restrained, 1 braced and pinned (the default), 2 unbraced."
    )
    moments: Annotated[str, word(Literal["first-order", "p-delta", "second-order"])] | None = Field(
        None, description="second-order if they hold all effects of slenderness; by default first-order."
    )
    basement: Switch = Field(False, description="It is a basement wall of one storey.")
    curtains: Annotated[int, whole_number(1, 2)] | None = None
    vertical: Mesh | None = Field(None, description="In each curtain: d12@200.")
    horizontal: Mesh | None = Field(None, description="In each curtain, outside the vertical bars: d10@200.")
    ends: Annotated[EndBars | None, optional(EndBars)] = None
    anchorage: Anchorages = ()


class Wall(WallKeys, MemberKeys):
    noun = "a wall"
    meant = meant_for(thickness="t tw b", lw="length l") | {
        "h": "'thickness', or one of the heights 'lc' and 'hw'",
        "height": "'lc' (of the storey) or 'hw' (of the whole wall)",
    }
