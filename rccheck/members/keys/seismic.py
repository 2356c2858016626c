"""The keys for earthquakes that several kinds share."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from rccheck.members.common.seismic import System
from rccheck.members.keys.notation import Bars, parse_one
from rccheck.reading.fields import Model, read_with, word

Counted = Annotated[Bars, read_with(lambda value, reading: parse_one(value, "counted", reading.units), str)]


class SeismicKeys(Model):
    seismic: Annotated[System, word(System)] | None = Field(
        None,
        description="Its seismic system: `none` (the default), `ordinary`, `intermediate`, `special`, or "
        "`gravity` for a member outside the system.",
    )
