"""The keys of a one-way slab."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from rccheck.members.keys.loads import AreaLoads
from rccheck.members.keys.member import Thickness, meant_for
from rccheck.members.span.keys import MOST_ZONES, SlabSteel, SlabZone, SpanKeys
from rccheck.reading.fields import ONE_OR_MORE


class Slab(SlabSteel, SpanKeys):
    noun = "a slab"
    habits = ("thickness",)
    meant = meant_for(
        h="depth t section", span="length", bottom="bot bars main", distribution="temperature shrinkage"
    )
    h: Thickness | None = Field(None, description="The thickness of the slab.")
    loads: AreaLoads = Field(
        (), description="Uniform unfactored loads in kPa or psf, such as `{D: 2, L: 3}`."
    )
    zones: Annotated[tuple[SlabZone, ...], ONE_OR_MORE, Field(max_length=MOST_ZONES)] = Field(
        (), description="Parts of the span that have different reinforcement."
    )
