"""The keys of a two-way slab."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from rccheck.members.keys.loads import AreaLoads, Span
from rccheck.members.keys.member import LoadedKeys, Thickness, meant_for
from rccheck.members.keys.steel import SlabLayers
from rccheck.reading.fields import Model, whole_number


class Edges(Model):
    noun = "the continuous edges"
    long_edges: Annotated[int, whole_number(0, 2)] = Field(
        description="How many of the two long edges are continuous."
    )
    short_edges: Annotated[int, whole_number(0, 2)] = Field(
        description="How many of the two short edges are continuous."
    )


class PanelSteel(Model):
    noun = "the bars of one direction"
    bottom: SlabLayers = Field((), description="The bottom bars, such as `d12@150`.")
    top: SlabLayers = Field((), description="The top bars at the edges.")

    @model_validator(mode="after")
    def _one_layer(self) -> Self:
        if len(self.bottom) > 1 or len(self.top) > 1:
            raise ValueError("a panel has one layer each way at a face; write mixed bars as d12@300+d10@300")
        return self


def _two_spans(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("give the two clear spans, as in [5 m, 6 m]")
    return value


class TwoWaySlab(LoadedKeys):
    noun = "a two-way slab"
    habits = ("thickness",)
    meant = meant_for(h="depth t section") | dict.fromkeys(
        ("top", "bottom"), "'short' or 'long', which contain it"
    )
    h: Thickness | None = Field(None, description="The thickness of the slab.")
    spans: Annotated[tuple[Span, ...], BeforeValidator(_two_spans)] | None = Field(
        None, description="The two clear spans, in either order, such as `[4.2 m, 5.1 m]`."
    )
    continuous: Edges | None = Field(
        None, description="The continuous edges, as `{long_edges, short_edges}`."
    )
    short: PanelSteel | None = Field(
        None,
        description="The bars in the short direction, as `{bottom, top}`. They lie outside the long bars.",
    )
    long: PanelSteel | None = Field(None, description="The bars in the long direction, as `{bottom, top}`.")
    loads: AreaLoads = Field(
        (), description="Uniform unfactored gravity loads in kPa or psf, such as `{D: 2, L: 3}`."
    )
