"""The keys that a slab at a column shares with a footing."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import Field

from rccheck.members.keys.notation import Bars, parse_one
from rccheck.members.keys.sections import Section
from rccheck.reading.fields import Model, Reading, read_with, read_within, within, word
from rccheck.reading.quantities import Range, parse_quantity, tidy
from rccheck.units import Dim

_DISTANCE = Range(Dim.LENGTH, 1, 20_000, least_bare=10, least_bare_us=0.4)


def read_distance(value: Any, reading: Reading, signed: bool = False) -> float:
    """A length that may be zero, but is not plainly in metres."""
    given = parse_quantity(value, Dim.LENGTH, reading.units).value
    if given:
        read_within(tidy(value).lstrip("-") if signed else value, _DISTANCE, reading)
    return given


_Spaced = Annotated[Bars, read_with(lambda v, r: parse_one(v, "spaced", r.units), str)]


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


class SlabColumnKeys(Model):
    column_section: Section | None = Field(
        None, description="The section of the column: `400x400`, `{b, h}` with `b` along x, or `{diameter}`."
    )
    d: Annotated[float, within(Dim.LENGTH, 25, 5000)] | None = Field(
        None, description="The mean effective depth of both directions. By default it follows from the bars."
    )
    outer_bars: Annotated[str, word(Literal["x", "y"])] | None = Field(
        None,
        description="`x` or `y`: the bars that are nearer to the surface. By default both directions "
        "count as the inner layer.",
    )
