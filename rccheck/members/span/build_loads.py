"""From a member's keys to its uniform loads, with the defaults named."""

from __future__ import annotations

import math

from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.builders.service import unit_weight
from rccheck.members.span.details import Continuity, Loads, SpanDetails
from rccheck.units import US


def uniform_loads(builder: MemberBuilder, details: SpanDetails) -> Loads | None:
    if not builder.keys.get("loads"):
        for key in ("self_weight", "shear_at", "continuity"):
            if builder.keys.get(key) is not None:
                builder.assume(f"{key}: not used, as the member has no loads")
        return None
    if details.panel is None:
        _require_a_span(builder, details)
    loads: dict[str, float] = {}
    for load in builder.keys["loads"]:
        # DL and SDL are both D, and add up.
        along = load.value * (_loaded_width(builder, details) if load.on_area else 1)
        loads[load.name] = loads.get(load.name, 0.0) + along
        if details.is_rib and not load.on_area:
            label = "psf" if builder.units is US else "kPa"
            builder.assume(f"loads: on a joist, a load without an area's unit ({label}) lies along one rib")
    weight = _self_weight(builder, details)
    if weight:
        loads.setdefault("D", 0.0)
    at_face = details.panel is not None or (
        builder.get("shear_at", "d", "d from the face of a support that bears on the member") == "face"
    )
    return Loads(tuple(loads.items()), weight, at_face, _continuity(builder, details))


def _require_a_span(builder: MemberBuilder, details: SpanDetails) -> None:
    if math.isnan(details.span) or details.support is None:
        raise BuildError(("loads",), "loads: they need the member's 'span' and 'support'; add both")
    if not details.stretches:
        raise BuildError(
            ("zones",), "zones: 'loads' needs the position of each zone; give each 'from' or 'to'"
        )
    if details.support == "cantilever":
        builder.assume("loads: a cantilever is fixed at its start, and its support does not rotate")
    if not details.support_width:
        builder.assume("support_width: 0, so that span is also the clear span")


def _loaded_width(builder: MemberBuilder, details: SpanDetails) -> float:
    if details.is_strip:
        return builder.units.strip
    spacing = builder.number("spacing")
    if math.isnan(spacing):
        raise BuildError(("loads",), "loads: a load on an area needs the member's 'spacing'; add it")
    return (spacing + details.bw) / 2 if details.flange and details.flange.sides == 1 else spacing


def _self_weight(builder: MemberBuilder, details: SpanDetails) -> float:
    if builder.keys.get("self_weight") is False:
        return 0.0
    area, flange, density = details.outline.area, details.flange, details.materials.density
    if flange is not None:
        by_spacing = not math.isnan(flange.spacing)
        area += flange.hf * ((_loaded_width(builder, details) if by_spacing else flange.bf) - details.bw)
        builder.assume(f"self_weight: with the slab {'halfway to the next web' if by_spacing else 'over bf'}")
    weight, shown = unit_weight(builder, density)
    builder.assume(f"self_weight: added to D, at {shown}")
    return area * weight


def _continuity(builder: MemberBuilder, details: SpanDetails) -> Continuity | None:
    given = builder.keys.get("continuity")

    def refuse(message: str) -> BuildError:
        return BuildError(("continuity",), f"continuity: {message}")

    if details.panel is not None:
        return None
    if details.support in ("simple", "cantilever"):
        if given is not None:
            raise refuse(f"the support is {details.support}; change it, or write 'continuity: none'")
        return None
    before, after, spans, end = (getattr(given, key, None) for key in Continuity._fields)
    if min(before or math.inf, after or math.inf) <= details.support_width:
        raise refuse("an adjacent span is no longer than 'support_width'; check both")
    if details.support == "continuous":
        if spans == 2:
            raise refuse("two spans have no interior one; set 'support: one-end-continuous'")
    else:
        if before and after:
            raise refuse("an end span has one neighbour; keep 'before' or 'after'")
        if spans is None:
            builder.assume("continuity: two spans, which gives the greater moment at the interior support")
        if end is None:
            builder.assume("continuity: the worse of a restrained and an unrestrained discontinuous end")
    builder.assume("continuity: the other spans of the row also meet the conditions of the coefficients")
    return Continuity(before or math.nan, after or math.nan, spans or 2, end)
