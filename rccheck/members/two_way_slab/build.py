"""Builds a two-way slab from its keys."""

from __future__ import annotations

import math
from dataclasses import replace

from rccheck.mechanics.outline import rectangle
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.span.build import loaded, wanted_layer
from rccheck.members.span.details import Panel, Region, SpanDetails, Support, spans_one_way
from rccheck.members.span.layers import Room, place_face, require_apart

_SUPPORTS: tuple[Support, ...] = ("simple", "one-end-continuous", "continuous")


def build_two_way_slab(builder: MemberBuilder) -> SpanDetails:
    """A strip whose two regions are the two directions. The short bars lie outside the long ones."""
    keys, edges = builder.keys, builder.keys["continuous"]
    if not keys["loads"]:
        raise BuildError(
            ("loads",), "loads: a two-way slab needs uniform loads; give them, as in {D: 2, L: 3}"
        )
    panel = Panel(min(keys["spans"]), max(keys["spans"]), edges.long_edges, edges.short_edges)
    outline, regions = rectangle(builder.units.strip, keys["h"]), []
    margins = [keys["cover"]] * 2
    for name in ("short", "long"):
        faces = []
        with errors_at(name):
            for top, layers in enumerate((keys[name].bottom, keys[name].top)):
                wanted = [wanted_layer(builder, layer, bool(top)) for layer in layers]
                if math.isnan(margins[top]) and any(layer.depth is None for layer in layers):
                    raise ValueError(
                        "these bars lie on reinforcement that is given by area; give their depth too"
                    )
                room = Room(outline, keys["cover"] if math.isnan(margins[top]) else margins[top], 0.0, True)
                faces.append(place_face(wanted, bool(top), room))
                if layers:
                    margins[top] = max(level.inset + level.diameter / 2 for level in faces[-1].levels)
            require_apart(faces[0], faces[1], outline.height)
        regions.append(Region(name, faces[0], faces[1]))
    builder.assume("a two-way slab rests on walls or stiff beams (αfm above 2) at all four edges")
    builder.assume("a two-way slab's short bars lie outside its long bars, and both run over the whole panel")
    if panel.long_edges and spans_one_way(panel.short, panel.long):
        builder.assume("a panel that spans one way has neighbours whose spans are within 20% of its own")
    unloaded = SpanDetails(
        kind="two_way_slab",
        is_strip=True,
        materials=builder.materials(False),
        cover=keys["cover"],
        outline=outline,
        bw=outline.width,
        flange=None,
        regions=tuple(regions),
        stretches=(),
        span=panel.short,
        support_width=0.0,
        support=_SUPPORTS[panel.long_edges],
        assumptions=(),
    )
    return loaded(builder, replace(unloaded, panel=panel))
