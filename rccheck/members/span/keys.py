"""The keys of a span and of its zones."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from rccheck.members.keys.anchorage import Anchorages
from rccheck.members.keys.loads import Continuity, Deflection, Span
from rccheck.members.keys.member import LoadedKeys
from rccheck.members.keys.steel import (
    BeamLayers,
    BentBars,
    Distribution,
    Skin,
    SlabLayers,
    Stirrups,
    optional,
)
from rccheck.members.span.details import Support
from rccheck.reading.fields import OR_NONE, Model, Text, ZoneEdge, within, word
from rccheck.units import Dim

MOST_ZONES = 100


class _Zone(Model):
    noun = "a zone"
    name: Text | None = None
    start: ZoneEdge | None = Field(None, alias="from", description="A distance, or a percentage of span.")
    to: ZoneEdge | None = Field(None, description="A distance, or a percentage of span.")


class BeamSteel(Model):
    bottom: BeamLayers = Field((), description="4d25, or layers with the outermost first: [4d25, 2d20].")
    top: BeamLayers = Field((), description="As bottom.")
    stirrups: Annotated[Stirrups | None, optional(Stirrups)] = Field(
        None, description="d10@150 is two legs, closed."
    )
    bent_bars: Annotated[BentBars | None, optional(BentBars)] = None
    skin: Skin = Field(None, description="On each side face: d12@200, or 3d12.")


class SlabSteel(Model):
    bottom: SlabLayers = Field((), description="d12@150.")
    top: SlabLayers = Field((), description="d12@150.")
    distribution: Distribution = Field((), description="Across the span: d10@200, or a list for two faces.")


class BeamZone(BeamSteel, _Zone):
    noun = "a beam's zone"


class SlabZone(SlabSteel, _Zone):
    noun = "a slab's zone"


class SpanKeys(LoadedKeys):
    span: Annotated[Span | None, OR_NONE] = None
    anchorage: Anchorages = ()
    support: Annotated[Annotated[Support, word(Support)] | None, OR_NONE] = None
    support_width: Annotated[float, within(Dim.LENGTH, 50, 5000)] | None = Field(
        None, description="The clear span is span less this."
    )
    shear_at: Annotated[str, word(Literal["d", "face"])] | None = Field(
        None, description="Where the shear from loads is taken; by default d from the support's face."
    )
    continuity: Annotated[
        Annotated[Continuity | None, OR_NONE], Field(description="For loads on a continuous span.")
    ] = None
    deflection: Annotated[Deflection | None, optional(Deflection)] = Field(
        None, description="roof, floor, partitions or fragile-partitions; or {limit, sustained}."
    )
    layer_gap: Annotated[float, within(Dim.LENGTH, 0, 500)] | None = Field(
        None, description="Clear, between layers; by default 25 mm or 1 in."
    )
