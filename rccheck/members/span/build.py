"""The design of a beam or a one-way slab."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

from rccheck.errors import quoted
from rccheck.mechanics.outline import Outline, rectangle
from rccheck.members.build.anchorage import anchorages
from rccheck.members.build.builder import DesignError, Draft, blaming
from rccheck.members.common.details import (
    Bar,
    BentBars,
    Distribution,
    Face,
    Flange,
    Region,
    Skin,
    SpanDesign,
    SpanKind,
    Stirrups,
    Stretch,
)
from rccheck.members.keys.member import BeamZone, SlabZone
from rccheck.members.keys.notation import BUNDLED
from rccheck.members.keys.sections import Circle, Flanged, Polygon
from rccheck.members.span.bar_runs import span_runs
from rccheck.members.span.build_loads import serviceability, uniform_loads
from rccheck.members.span.layers import Group, Room, WantedLayer, place_face, require_apart
from rccheck.reading.fields import Position

OUTSIDE_ZONES = "outside zones"
_STEEL_KEYS = ("bottom", "top", "stirrups", "bent_bars", "skin", "distribution")


def beam_design(draft: Draft, kind: SpanKind = "beam") -> SpanDesign:
    section, flange = draft.keys["section"], None
    if isinstance(section, Circle):
        raise DesignError(("section",), "section: a beam cannot be circular; check it as kind: column")
    if isinstance(section, Polygon):
        outline = draft.polygon(section)
    elif isinstance(section, Flanged):
        outline, flange = rectangle(section.bw, section.h), _flange(draft, section, kind)
    else:
        outline = rectangle(section.b, section.h)
    return _span_design(draft, kind, outline, flange)


def slab_design(draft: Draft) -> SpanDesign:
    return _span_design(draft, "slab", rectangle(draft.units.strip, draft.keys["h"]), None)


def _span_design(draft: Draft, kind: SpanKind, outline: Outline, flange: Flange | None) -> SpanDesign:
    zones, span = draft.keys.get("zones", ()), draft.number("span")
    support_width = draft.keys.get("support_width") or 0.0
    if support_width >= span:
        raise DesignError(("support_width",), "support_width: it leaves no clear span; check it against span")
    if kind != "slab" and not support_width and not math.isnan(span):
        draft.assume("support_width: 0, so that span is also the clear span")
    stretches = _stretches(draft, zones)
    regions = [_region(draft, outline, zone, i) for i, zone in enumerate(zones)]
    names = [region.name.casefold() for region in regions]
    for i, name in enumerate(names):
        if name in names[:i]:
            raise DesignError(("zones", i), f"zones: two are named {quoted(regions[i].name)}; rename one")
    if not stretches or any(stretch.region == len(zones) for stretch in stretches):
        regions.append(_region(draft, outline, None, 0)._replace(name=OUTSIDE_ZONES if zones else ""))
    materials = draft.materials(any(region.stirrups for region in regions))
    if materials.concrete != "normal" and math.isnan(materials.density) and draft.keys.get("support"):
        draft.assume("density: the lightest that the code covers, for minimum depth")
    bw = _web_width(draft, outline, regions)
    unloaded = SpanDesign(
        kind=kind,
        materials=materials,
        cover=draft.keys["cover"],
        outline=outline,
        bw=bw,
        flange=flange,
        regions=tuple(regions),
        stretches=stretches,
        span=span,
        support_width=support_width,
        support=draft.keys.get("support"),
        assumptions=(),
        steel_model=draft.keys.get("min_steel_model"),
        compatibility_torsion=draft.keys.get("torsion") == "compatibility",
    )
    return loaded(draft, anchored_span(draft, unloaded))


def anchored_span(draft: Draft, span: SpanDesign) -> SpanDesign:
    if not draft.keys.get("anchorage"):
        return span
    return replace(span, anchorage=anchorages(draft, span_runs(span), ("top", "bottom")))


def loaded(draft: Draft, unloaded: SpanDesign) -> SpanDesign:
    """The finished design: with its loads, its limits in service and all that was assumed."""
    loads, service = uniform_loads(draft, unloaded), serviceability(draft)
    return replace(unloaded, loads=loads, service=service, assumptions=tuple(draft.assumptions))


def _flange(draft: Draft, section: Flanged, kind: SpanKind) -> Flange:
    spacing = draft.number("spacing")
    if kind == "beam" and section.bf is None and math.isnan(spacing + draft.number("span")):
        raise DesignError(
            ("section",), "section: the flange has no width; give bf, or the member's spacing and span"
        )
    if spacing < section.bw:
        raise DesignError(("spacing",), "spacing: it is less than bw; give it centre to centre")
    draft.assume("a T or L beam is cast with a slab that holds its neutral axis level")
    return Flange(2 if section.shape == "T" else 1, section.hf, section.bf or math.nan, spacing)


def _web_width(draft: Draft, outline: Outline, regions: list[Region]) -> float:
    section = draft.keys.get("section")
    if not isinstance(section, Polygon):
        return outline.width
    _, low, _, high = outline.bounds
    if section.bw is not None:
        if section.bw > max(outline.widths(low, high)) * (1 + 1e-6):
            raise DesignError(
                ("section",), "section: bw is wider than the concrete at any level; give the web's width"
            )
        return section.bw
    draft.assume("bw: the polygon's least width between its top and bottom bars")
    inset = min((level.inset for r in regions for level in r.bottom.levels + r.top.levels), default=0.0)
    inset = min(inset, outline.height / 4)
    return min(outline.widths(low + inset, high - inset))


def _stretches(draft: Draft, zones: tuple[BeamZone | SlabZone, ...]) -> tuple[Stretch, ...]:
    """The zones in order along the span, with the member's own steel (the last region) between them."""
    span, own = draft.number("span"), len(zones)
    near = 1 / draft.units.millimetres

    def distance(edge: Position | None, default: float, i: int) -> float:
        if edge is None:
            return default
        if edge.share is not None and math.isnan(span):
            raise DesignError(("zones", i), "zones: a percentage needs the member's span; add span")
        value = edge.distance if edge.distance is not None else (edge.share or 0.0) * span
        if value > span + near:
            raise DesignError(
                ("zones", i), f"zones: {draft.units.show(value)} is beyond the span; check both"
            )
        return math.inf if value >= span - near else value

    placed = []
    for i, zone in enumerate(zones):
        if zone.start is not None or zone.to is not None:
            placed.append(Stretch(distance(zone.start, 0.0, i), distance(zone.to, math.inf, i), i))
            if placed[-1].start >= placed[-1].end:
                raise DesignError(
                    ("zones", i), "zones: this zone has no length; 'from' must come before 'to'"
                )
        elif zone.name is None:
            raise DesignError(("zones", i), "zones: this zone has no place; give it from, to or a name")
    if len(placed) < len(zones):
        if placed:
            raise DesignError(("zones",), "zones: some have a place and some do not; give each from or to")
        return ()
    placed.sort()
    for before, after in pairwise(placed):
        if after.start < before.end - near:
            raise DesignError(
                ("zones", after.region), "zones: this zone overlaps another; split them into zones that meet"
            )
    ends, starts = [0.0, *(s.end for s in placed)], [*(s.start for s in placed), math.inf]
    between = [Stretch(a, b, own) for a, b in zip(ends, starts, strict=True) if b > a + near]
    return tuple(sorted(placed + between))


def _region(draft: Draft, outline: Outline, zone: BeamZone | SlabZone | None, index: int) -> Region:
    overridden = zone.model_fields_set if zone else set()
    steel = {key: getattr(zone, key) if key in overridden else draft.keys.get(key) for key in _STEEL_KEYS}

    def at(key: str) -> Any:
        return blaming("zones", index, key) if key in overridden else blaming(key)

    with at("stirrups"):
        stirrups = _stirrups(draft, steel["stirrups"])
    layered = any(layer.depth is None for key in ("bottom", "top") for layer in (steel[key] or ())[1:])
    room = Room(
        outline,
        margin=draft.keys["cover"] + (stirrups.bar.diameter if stirrups else 0.0),
        layer_gap=draft.length("layer_gap", 25, 1) if layered else 0.0,
        rectangular=not isinstance(draft.keys.get("section"), Polygon),
    )
    with at("bottom"):
        bottom = place_face(
            [wanted_layer(draft, layer, False) for layer in steel["bottom"] or ()], False, room
        )
    with at("top"):
        top = place_face([wanted_layer(draft, layer, True) for layer in steel["top"] or ()], True, room)
        require_apart(bottom, top, outline.height)
    name = (zone.name if zone else None) or f"zone {index + 1}"
    if not (steel["bent_bars"] or steel["skin"] or steel["distribution"]):
        return Region(name, bottom, top, stirrups)
    with at("bent_bars"):
        bent_bars = _bent_bars(draft, steel["bent_bars"])
    with at("skin"):
        skin = placed_skin(draft, steel["skin"], room, bottom, top)
    with at("distribution"):
        distribution = _distribution(draft, steel["distribution"])
    return Region(name, bottom, top, stirrups, bent_bars, skin, distribution)


def wanted_layer(draft: Draft, layer: Any, at_top: bool) -> WantedLayer:
    width, section = getattr(layer, "width", None), draft.keys.get("section")
    if width is not None:
        if not at_top or not isinstance(section, Flanged):
            raise ValueError("width spreads top bars over the flange of a T or L; remove it here")
        if width > (section.bf or draft.number("spacing")):
            raise ValueError("width is more than the flange has; reduce it")
    if layer.area is not None:
        return WantedLayer((Group(1, Bar(math.nan, layer.area)),), layer.depth, width)
    groups = tuple(
        Group(bars.count or draft.units.strip / bars.spacing, draft.bar(bars.size), bars.spacing or math.nan)
        for bars in layer.bars
    )
    if any(group.bar.bundle > 1 for group in groups):
        draft.assume(BUNDLED)
    return WantedLayer(groups, layer.depth, width)


def _stirrups(draft: Draft, given: Any) -> Stirrups | None:
    if given is None:
        return None
    for key, text in (("legs", "two legs"), ("closed", "closed"), ("angle", "vertical")):
        if key not in given.model_fields_set:
            draft.assume(f"stirrups: {text}")
    return Stirrups(draft.transverse_bar(given.size), given.spacing, given.legs, given.angle, given.closed)


def _bent_bars(draft: Draft, given: Any) -> BentBars | None:
    if given is None:
        return None
    if "angle" not in given.model_fields_set:
        draft.assume("bent_bars: at 45 degrees")
    if given.spacing is None:
        draft.assume("bent_bars: the middle three quarters of a single group's slope covers its whole zone")
    area = sum(bars.count * draft.bar(bars.size).area for bars in given.bars)
    return BentBars(area, given.angle, given.spacing or math.nan)


def placed_skin(draft: Draft, given: Any, room: Room, bottom: Face, top: Face) -> Skin | None:
    if given is None:
        return None
    insets = [face.levels[-1].inset if face.layers else room.margin for face in (bottom, top)]
    spacing = given.spacing or (room.outline.height - sum(insets)) / (given.count + 1)
    return Skin(spacing, room.margin, draft.bar(given.size))


def _distribution(draft: Draft, given: Any) -> Distribution | None:
    if not given:
        return None
    area = sum(draft.bar(bars.size).area * draft.units.strip / bars.spacing for bars in given)
    return Distribution(area, max(bars.spacing for bars in given))
