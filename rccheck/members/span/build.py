"""Builds the zones and the bars of a beam, a joist or a one-way slab."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

from rccheck.errors import quoted
from rccheck.mechanics.outline import Outline
from rccheck.members.builders.anchorage import anchorages
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.common.details import Bar
from rccheck.members.keys.notation import BUNDLED
from rccheck.members.keys.sections import Flanged, Polygon
from rccheck.members.span.bar_runs import span_runs
from rccheck.members.span.build_loads import uniform_loads
from rccheck.members.span.details import (
    BentBars,
    Distribution,
    Face,
    Flange,
    Region,
    Skin,
    SpanDetails,
    Stirrups,
    Stretch,
)
from rccheck.members.span.keys import BeamZone, SlabZone
from rccheck.members.span.layers import BarGroup, Room, WantedLayer, place_face, require_apart
from rccheck.reading.fields import Position

OUTSIDE_ZONES = "outside zones"
_STEEL_KEYS = ("bottom", "top", "stirrups", "bent_bars", "skin", "distribution")


def build_span(
    builder: MemberBuilder,
    kind: str,
    outline: Outline,
    *,
    flange: Flange | None = None,
    is_strip: bool = False,
    is_rib: bool = False,
) -> SpanDetails:
    zones, span = builder.keys.get("zones", ()), builder.number("span")
    support_width = builder.keys.get("support_width") or 0.0
    if support_width >= span:
        raise BuildError(
            ("support_width",), "support_width: it leaves no clear span; check it against 'span'"
        )
    if not is_strip and not support_width and not math.isnan(span):
        builder.assume("support_width: 0, so that span is also the clear span")
    stretches = _stretches(builder, zones)
    regions = [_region(builder, outline, zone, i) for i, zone in enumerate(zones)]
    names = [region.name.casefold() for region in regions]
    for i, name in enumerate(names):
        if name in names[:i]:
            raise BuildError(("zones", i), f"zones: two are named {quoted(regions[i].name)}; rename one")
    if not stretches or any(stretch.region == len(zones) for stretch in stretches):
        regions.append(_region(builder, outline, None, 0)._replace(name=OUTSIDE_ZONES if zones else ""))
    materials = builder.materials(any(region.stirrups for region in regions))
    if materials.concrete != "normal" and math.isnan(materials.density) and builder.keys.get("support"):
        builder.assume("density: the lightest that the code covers, for minimum depth")
    bw = _web_width(builder, outline, regions)
    unloaded = SpanDetails(
        kind=kind,
        is_strip=is_strip,
        is_rib=is_rib,
        materials=materials,
        cover=builder.keys["cover"],
        outline=outline,
        bw=bw,
        flange=flange,
        regions=tuple(regions),
        stretches=stretches,
        span=span,
        support_width=support_width,
        support=builder.keys.get("support"),
        assumptions=(),
        steel_model=builder.keys.get("min_steel_model"),
        compatibility_torsion=builder.keys.get("torsion") == "compatibility",
    )
    return loaded(builder, anchored_span(builder, unloaded))


def anchored_span(builder: MemberBuilder, span: SpanDetails) -> SpanDetails:
    if not builder.keys.get("anchorage"):
        return span
    return replace(span, anchorage=anchorages(builder, span_runs(span), ("top", "bottom")))


def loaded(builder: MemberBuilder, unloaded: SpanDetails) -> SpanDetails:
    """The finished details: with the loads, the limits in service and all that was assumed."""
    loads, service = uniform_loads(builder, unloaded), serviceability(builder)
    return replace(unloaded, loads=loads, service=service, assumptions=tuple(builder.assumptions))


def _web_width(builder: MemberBuilder, outline: Outline, regions: list[Region]) -> float:
    section = builder.keys.get("section")
    if not isinstance(section, Polygon):
        return outline.width
    _, low, _, high = outline.bounds
    if section.bw is not None:
        if section.bw > max(outline.widths(low, high)) * (1 + 1e-6):
            raise BuildError(
                ("section",), "section: bw is wider than the concrete at any level; give the web's width"
            )
        return section.bw
    builder.assume("bw: the polygon's minimum width between its top and bottom bars")
    inset = min((level.inset for r in regions for level in r.bottom.levels + r.top.levels), default=0.0)
    inset = min(inset, outline.height / 4)
    return min(outline.widths(low + inset, high - inset))


def _stretches(builder: MemberBuilder, zones: tuple[BeamZone | SlabZone, ...]) -> tuple[Stretch, ...]:
    """The zones in order along the span, with the member's own steel (the last region) between them."""
    span, own = builder.number("span"), len(zones)
    near = 1 / builder.units.millimetres

    def distance(edge: Position | None, default: float, i: int) -> float:
        if edge is None:
            return default
        if edge.share is not None and math.isnan(span):
            raise BuildError(("zones", i), "zones: a percentage needs the member's span; add 'span'")
        value = edge.distance if edge.distance is not None else (edge.share or 0.0) * span
        if value > span + near:
            raise BuildError(
                ("zones", i), f"zones: {builder.units.show(value)} is beyond the span; check both"
            )
        return math.inf if value >= span - near else value

    placed = []
    for i, zone in enumerate(zones):
        if zone.start is not None or zone.to is not None:
            placed.append(Stretch(distance(zone.start, 0.0, i), distance(zone.to, math.inf, i), i))
            if placed[-1].start >= placed[-1].end:
                raise BuildError(("zones", i), "zones: this zone has no length; 'from' must come before 'to'")
        elif zone.name is None:
            raise BuildError(("zones", i), "zones: this zone has no place; give it 'from', 'to' or 'name'")
    if len(placed) < len(zones):
        if placed:
            raise BuildError(("zones",), "zones: some have a place and some do not; give each 'from' or 'to'")
        return ()
    placed.sort()
    for before, after in pairwise(placed):
        if after.start < before.end - near:
            raise BuildError(
                ("zones", after.region), "zones: this zone overlaps another; split them into zones that meet"
            )
    ends, starts = [0.0, *(s.end for s in placed)], [*(s.start for s in placed), math.inf]
    between = [Stretch(a, b, own) for a, b in zip(ends, starts, strict=True) if b > a + near]
    return tuple(sorted(placed + between))


def _region(builder: MemberBuilder, outline: Outline, zone: BeamZone | SlabZone | None, index: int) -> Region:
    overridden = zone.model_fields_set if zone else set()
    steel = {key: getattr(zone, key) if key in overridden else builder.keys.get(key) for key in _STEEL_KEYS}

    def at(key: str) -> Any:
        return errors_at("zones", index, key) if key in overridden else errors_at(key)

    with at("stirrups"):
        stirrups = _stirrups(builder, steel["stirrups"])
    layered = any(layer.depth is None for key in ("bottom", "top") for layer in (steel[key] or ())[1:])
    room = Room(
        outline,
        margin=builder.keys["cover"] + (stirrups.bar.diameter if stirrups else 0.0),
        layer_gap=builder.length("layer_gap", 25, 1) if layered else 0.0,
        rectangular=not isinstance(builder.keys.get("section"), Polygon),
    )
    with at("bottom"):
        bottom = place_face(
            [wanted_layer(builder, layer, False) for layer in steel["bottom"] or ()], False, room
        )
    with at("top"):
        top = place_face([wanted_layer(builder, layer, True) for layer in steel["top"] or ()], True, room)
        require_apart(bottom, top, outline.height)
    name = (zone.name if zone else None) or f"zone {index + 1}"
    if not (steel["bent_bars"] or steel["skin"] or steel["distribution"]):
        return Region(name, bottom, top, stirrups)
    with at("bent_bars"):
        bent_bars = _bent_bars(builder, steel["bent_bars"])
    with at("skin"):
        skin = placed_skin(builder, steel["skin"], room, bottom, top=top)
    with at("distribution"):
        distribution = _distribution(builder, steel["distribution"])
    return Region(
        name=name,
        bottom=bottom,
        top=top,
        stirrups=stirrups,
        bent_bars=bent_bars,
        skin=skin,
        distribution=distribution,
    )


def wanted_layer(builder: MemberBuilder, layer: Any, at_top: bool) -> WantedLayer:
    width, section = getattr(layer, "width", None), builder.keys.get("section")
    if width is not None:
        if not at_top or not isinstance(section, Flanged):
            raise ValueError("'width' spreads top bars over the flange of a T or L; remove it here")
        if width > (section.bf or builder.number("spacing")):
            raise ValueError("'width' is larger than the flange; reduce it")
    if layer.area is not None:
        return WantedLayer((BarGroup(1, Bar(math.nan, layer.area)),), layer.depth, width)
    groups = tuple(
        BarGroup(
            bars.count or builder.units.strip / bars.spacing, builder.bar(bars.size), bars.spacing or math.nan
        )
        for bars in layer.bars
    )
    if any(group.bar.bundle > 1 for group in groups):
        builder.assume(BUNDLED)
    return WantedLayer(groups, layer.depth, width)


def _stirrups(builder: MemberBuilder, given: Any) -> Stirrups | None:
    if given is None:
        return None
    for key, text in (("legs", "two legs"), ("closed", "closed"), ("angle", "vertical")):
        if key not in given.model_fields_set:
            builder.assume(f"stirrups: {text}")
    return Stirrups(
        bar=builder.transverse_bar(given.size),
        spacing=given.spacing,
        legs=given.legs,
        angle=given.angle,
        closed=given.closed,
    )


def _bent_bars(builder: MemberBuilder, given: Any) -> BentBars | None:
    if given is None:
        return None
    if "angle" not in given.model_fields_set:
        builder.assume("bent_bars: at 45 degrees")
    if given.spacing is None:
        builder.assume("bent_bars: the middle three quarters of a single group's slope covers its whole zone")
    area = sum(bars.count * builder.bar(bars.size).area for bars in given.bars)
    return BentBars(area, given.angle, given.spacing or math.nan)


def placed_skin(builder: MemberBuilder, given: Any, room: Room, bottom: Face, top: Face) -> Skin | None:
    if given is None:
        return None
    insets = [face.levels[-1].inset if face.layers else room.margin for face in (bottom, top)]
    spacing = given.spacing or (room.outline.height - sum(insets)) / (given.count + 1)
    return Skin(spacing, room.margin, builder.bar(given.size))


def _distribution(builder: MemberBuilder, given: Any) -> Distribution | None:
    if not given:
        return None
    area = sum(builder.bar(bars.size).area * builder.units.strip / bars.spacing for bars in given)
    return Distribution(area, max(bars.spacing for bars in given))
