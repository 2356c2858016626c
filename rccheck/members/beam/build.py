"""Builds a beam from its keys."""

from __future__ import annotations

import math
from dataclasses import replace

from rccheck.mechanics.outline import rectangle
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.common.seismic import Diagonals
from rccheck.members.keys.sections import Circle, Flanged, Polygon
from rccheck.members.span.build import build_span
from rccheck.members.span.details import Flange, SpanDetails


def build_beam(builder: MemberBuilder, kind: str = "beam", is_rib: bool = False) -> SpanDetails:
    section, flange = builder.keys["section"], None
    if isinstance(section, Circle):
        raise BuildError(("section",), "section: a beam cannot be circular; check it with 'kind: column'")
    if isinstance(section, Polygon):
        outline = builder.polygon(section)
    elif isinstance(section, Flanged):
        outline, flange = rectangle(section.bw, section.h), _flange(builder, section, is_rib)
    else:
        outline = rectangle(section.b, section.h)
    return build_span(builder, kind, outline, flange=flange, is_rib=is_rib)


def build_frame_beam(builder: MemberBuilder) -> SpanDetails:
    beam, keys = build_beam(builder), builder.keys
    beam = replace(beam, perimeter=True) if keys.get("perimeter") else beam
    system, diagonals, slab_steel = keys.get("seismic") or "none", None, 0.0
    if given := keys.get("diagonals"):
        if system != "coupling":
            raise BuildError(
                ("diagonals",), "diagonals: they are for a coupling beam; add 'seismic: coupling'"
            )
        if 2 * given.inset >= beam.outline.height:
            raise BuildError(("diagonals",), "diagonals: 'inset' is at least half of the depth; check it")
        with errors_at("diagonals"):
            diagonals = Diagonals(
                builder.bar(given.bars.size), given.bars.count, given.inset, given.cross_ties or math.nan
            )
    if system == "none":
        builder.unused_without_seismic("slab_bars")
        return replace(beam, assumptions=tuple(builder.assumptions))
    if slab := keys.get("slab_bars"):
        with errors_at("slab_bars"):
            slab_steel = slab.count * builder.bar(slab.size).area
    elif system != "coupling":
        builder.assume("slab_bars: none, so no bars of a slab add to a beam's hogging strength")
    builder.assume("seismic: closed stirrups and ties are hoops, and each of their legs has seismic hooks")
    return replace(
        beam,
        seismic=system,
        slab_steel=slab_steel,
        diagonals=diagonals,
        assumptions=tuple(builder.assumptions),
    )


def _flange(builder: MemberBuilder, section: Flanged, is_rib: bool) -> Flange:
    spacing = builder.number("spacing")
    if not is_rib and section.bf is None and math.isnan(spacing + builder.number("span")):
        raise BuildError(
            ("section",), "section: the flange has no width; give 'bf', or the member's 'spacing' and 'span'"
        )
    if spacing < section.bw:
        raise BuildError(("spacing",), "spacing: it is less than bw; give it centre to centre")
    builder.assume("a T or L beam is cast with a slab that keeps its neutral axis horizontal")
    return Flange(2 if section.shape == "T" else 1, section.hf, section.bf or math.nan, spacing)
