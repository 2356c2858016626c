"""From a member's keys to its uniform loads and its limits in service, with the defaults named."""

from __future__ import annotations

import math

from rccheck.members.build.builder import DesignError, Draft
from rccheck.members.common.details import SpanDesign
from rccheck.members.common.loading import Continuity, Loads, Serviceability
from rccheck.units import US

_UNIT_WEIGHT = {"SI": (24e-6, "24 kN/m3"), "US": (150 / 12**3, "150 pcf")}
_WEIGHT_OF_DENSITY = {"SI": 9.80665e-9, "US": 1 / 12**3}
_SUSTAINED = 0.25


def serviceability(draft: Draft) -> Serviceability:
    keys, found = draft.keys, Serviceability(modular_ratio=draft.number("modular_ratio"))
    if (allowable := keys.get("allowable")) is not None:
        found = found._replace(
            working_stress=allowable.concrete is None and allowable.steel is None,
            concrete=allowable.concrete or math.nan,
            steel=allowable.steel or math.nan,
        )
        for name, stress, strength in (("concrete", found.concrete, "fc"), ("steel", found.steel, "fy")):
            if stress > keys[strength]:
                raise DesignError(("allowable",), f"allowable: {name} is above {strength}; check its unit")
        if keys.get("loads"):
            draft.assume("allowable: the service load is the sum of the gravity loads in loads")
    if (allowable or keys.get("loads")) and keys.get("concrete") not in (None, "normal"):
        draft.get("density", None, "the lightest that the code covers, for Ec")
    given = keys.get("deflection")
    if given is not None:
        found = found._replace(deflection=given.limit or "floor")
    if keys.get("loads") and "spans" not in keys:
        if given is None or given.limit is None:
            draft.assume("deflection: a floor without partitions, span/360 under live load")
        if given is None or given.sustained is None:
            draft.assume(f"deflection: {_SUSTAINED:.0%} of the variable loads is sustained")
        sustained = _SUSTAINED if given is None or given.sustained is None else given.sustained
        found = found._replace(sustained=sustained)
    return found


def uniform_loads(draft: Draft, design: SpanDesign) -> Loads | None:
    if not draft.keys.get("loads"):
        for key in ("self_weight", "shear_at", "continuity"):
            if draft.keys.get(key) is not None:
                draft.assume(f"{key}: not used, as the member has no loads")
        return None
    if design.panel is None:
        _require_a_span(draft, design)
    loads: dict[str, float] = {}
    for load in draft.keys["loads"]:
        # DL and SDL are both D, and add up.
        along = load.value * (_loaded_width(draft, design) if load.on_area else 1)
        loads[load.name] = loads.get(load.name, 0.0) + along
        if design.kind == "joist" and not load.on_area:
            label = "psf" if draft.units is US else "kPa"
            draft.assume(f"loads: on a joist, a load without an area's unit ({label}) lies along one rib")
    weight = _self_weight(draft, design)
    if weight:
        loads.setdefault("D", 0.0)
    at_face = design.panel is not None or (
        draft.get("shear_at", "d", "d from the face of a support that bears on the member") == "face"
    )
    return Loads(tuple(loads.items()), weight, at_face, _continuity(draft, design))


def _require_a_span(draft: Draft, design: SpanDesign) -> None:
    if math.isnan(design.span) or design.support is None:
        raise DesignError(("loads",), "loads: they need the member's span and support; add both")
    if not design.stretches:
        raise DesignError(("zones",), "zones: loads need to know where they lie; give each from or to")
    if design.support == "cantilever":
        draft.assume("loads: a cantilever is fixed at its start, and its support does not rotate")
    if not design.support_width:
        draft.assume("support_width: 0, so that span is also the clear span")


def _loaded_width(draft: Draft, design: SpanDesign) -> float:
    if design.is_strip:
        return draft.units.strip
    spacing = draft.number("spacing")
    if math.isnan(spacing):
        raise DesignError(("loads",), "loads: a load on an area needs the member's spacing; add it")
    return (spacing + design.bw) / 2 if design.flange and design.flange.sides == 1 else spacing


def unit_weight(draft: Draft, density: float) -> tuple[float, str]:
    if math.isnan(density):
        return _UNIT_WEIGHT[draft.units.name]
    return density * _WEIGHT_OF_DENSITY[draft.units.name], "the concrete's density"


def _self_weight(draft: Draft, design: SpanDesign) -> float:
    if draft.keys.get("self_weight") is False:
        return 0.0
    area, flange, density = design.outline.area, design.flange, design.materials.density
    if flange is not None:
        by_spacing = not math.isnan(flange.spacing)
        area += flange.hf * ((_loaded_width(draft, design) if by_spacing else flange.bf) - design.bw)
        draft.assume(f"self_weight: with the slab {'halfway to the next web' if by_spacing else 'over bf'}")
    weight, shown = unit_weight(draft, density)
    draft.assume(f"self_weight: added to D, at {shown}")
    return area * weight


def _continuity(draft: Draft, design: SpanDesign) -> Continuity | None:
    given = draft.keys.get("continuity")

    def refuse(message: str) -> DesignError:
        return DesignError(("continuity",), f"continuity: {message}")

    if design.panel is not None:
        return None
    if design.support in ("simple", "cantilever"):
        if given is not None:
            raise refuse(f"the support is {design.support}; change it, or write continuity: none")
        return None
    before, after, spans, end = (getattr(given, key, None) for key in Continuity._fields)
    if min(before or math.inf, after or math.inf) <= design.support_width:
        raise refuse("an adjacent span is no longer than support_width; check both")
    if design.support == "continuous":
        if spans == 2:
            raise refuse("two spans have no interior one; set support: one-end-continuous")
    else:
        if before and after:
            raise refuse("an end span has one neighbour; keep before or after")
        if spans is None:
            draft.assume("continuity: two spans, which gives the greater moment at the interior support")
        if end is None:
            draft.assume("continuity: the worse of a restrained and an unrestrained discontinuous end")
    draft.assume("continuity: the other spans of the row also meet the conditions of the coefficients")
    return Continuity(before or math.nan, after or math.nan, spans or 2, end)
