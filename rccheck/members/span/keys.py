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
    name: Text | None = Field(None, description="The name of the zone. An action can use it in `at`.")
    start: ZoneEdge | None = Field(
        None,
        alias="from",
        description="Where the zone begins: a distance, or a percentage of `span`. The default is the "
        "start of the member.",
    )
    to: ZoneEdge | None = Field(
        None, description="Where the zone ends. The default is the end of the member."
    )


class BeamSteel(Model):
    bottom: BeamLayers = Field(
        (),
        description="The bottom bars: `4d25`, or a list of layers with the outermost first, such as "
        "`[4d25, 2d20]`.",
    )
    top: BeamLayers = Field((), description="The top bars, written like `bottom`.")
    stirrups: Annotated[Stirrups | None, optional(Stirrups)] = Field(
        None,
        description="`d10@150` for closed vertical stirrups with two legs, or `{size, spacing, legs, "
        "angle, closed}`.",
    )
    bent_bars: Annotated[BentBars | None, optional(BentBars)] = Field(
        None, description="Bent bars that resist shear: `2d20`, or `{bars, angle, spacing}`."
    )
    skin: Skin = Field(
        None,
        description="The bars on each side face: `d12@200`, or `3d12` spread between the top and bottom "
        "bars.",
    )


class SlabSteel(Model):
    bottom: SlabLayers = Field((), description="The bottom bars along the span, such as `d12@150`.")
    top: SlabLayers = Field((), description="The top bars along the span, such as `d12@150`.")
    distribution: Distribution = Field(
        (),
        description="The bars across the span: `d10@200`, or a list for the two faces. Without it, that "
        "check is skipped.",
    )


class BeamZone(BeamSteel, _Zone):
    noun = "a beam's zone"


class SlabZone(SlabSteel, _Zone):
    noun = "a slab's zone"


class SpanKeys(LoadedKeys):
    span: Annotated[Span | None, OR_NONE] = Field(
        None, description="The span, centre to centre of the supports."
    )
    anchorage: Anchorages = Field(
        (), description="The available lengths of straight bars, hooks and lap splices."
    )
    support: Annotated[Annotated[Support, word(Support)] | None, OR_NONE] = Field(
        None, description="`simple`, `one-end-continuous`, `continuous` or `cantilever`."
    )
    support_width: Annotated[float, within(Dim.LENGTH, 50, 5000)] | None = Field(
        None,
        description="The width of the supports. The clear span is `span` minus this width. The default is 0.",
    )
    shear_at: Annotated[str, word(Literal["d", "face"])] | None = Field(
        None,
        description="Where the shear from `loads` is taken: at `d` from the support (the default), or at "
        "its `face`.",
    )
    continuity: Annotated[
        Annotated[Continuity | None, OR_NONE], Field(description="For loads on a continuous span.")
    ] = Field(None, description="The adjacent spans, for `loads` on a continuous span.")
    deflection: Annotated[Deflection | None, optional(Deflection)] = Field(
        None,
        description="The limit of deflection: `roof`, `floor`, `partitions` or `fragile-partitions`, or "
        "`{limit, sustained}`.",
    )
    layer_gap: Annotated[float, within(Dim.LENGTH, 0, 500)] | None = Field(
        None, description="The clear distance between layers of bars. The default is 25 mm or 1 in."
    )
