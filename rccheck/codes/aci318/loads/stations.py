"""The sections of a member at which its uniform loads become actions, with each one's coefficients."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rccheck.building.building import ANY_ZONE
from rccheck.codes.aci318.constants import Constants
from rccheck.codes.aci318.loads import panels, span_loads
from rccheck.members.span.details import Continuity, Loads, Panel, SpanDetails, spans_one_way

Floats = NDArray[np.float64]
COLUMNS = (
    *("diagram", "at", "zone", "length", "x", "x_shear", "x_from_peak", "k_span", "k_shear", "k_shear_most"),
    *("k_start", "k_end", "length_start", "length_end", "C_edge", "C_dead", "C_live", "load_share"),
    "x_face",  # x_shear, were the shear taken at the face
)
_SHARES = np.linspace(0, 1, 11)


def stations(details: SpanDetails, loads: Loads, k: Constants) -> Floats:
    """The sections at which uniform loads become actions, with their coefficients (6.5).

    A row for each of COLUMNS, and a column for each station.
    """
    if details.panel is not None:
        return _panel(details.panel)
    if loads.continuity is not None:
        return _continuous(details, loads, loads.continuity, k)
    span, cantilever = details.span, details.support == "cantilever"
    reach = span if cantilever else span / 2
    critical = details.support_width / 2 + _past_face(details, loads, cantilever, reach)
    at = _places(details, 0.0, span, critical)
    at = at[at < span] if cantilever else at
    from_support = at if cantilever else np.minimum(at, span - at)
    return _table(
        diagram=span_loads.CANTILEVER if cantilever else span_loads.SIMPLE,
        at=at,
        length=span,
        x=at if cantilever else _off_the_ends(at, span),
        x_shear=np.maximum(from_support, critical),
        x_face=np.maximum(from_support, details.support_width / 2),
    )


def _off_the_ends(x: Floats, length: float) -> Floats:
    """The shear at a pinned end goes with a little moment, which tells the face in tension."""
    return np.clip(x, 0.01 * length, 0.99 * length)


def _table(**columns: ArrayLike) -> Floats:
    columns.setdefault("zone", ANY_ZONE)
    return np.array(np.broadcast_arrays(*(np.atleast_1d(columns.get(n, np.nan)) for n in COLUMNS)), float)


def _past_face(details: SpanDetails, loads: Loads, top: bool, reach: float) -> float:
    """To the critical section for shear: the least d of any zone, unless the span has no room for it."""
    faces = [region.top if top else region.bottom for region in details.regions]
    d = min((details.outline.height - face.inset for face in faces if face.layers), default=0.0)
    return 0.0 if loads.shear_at_face or 2 * d >= reach - details.support_width / 2 else d


def _places(details: SpanDetails, start: float, end: float, critical: float, *more: float) -> Floats:
    """Tenth points, critical sections and the zones' edges: each zone's extremes are among them."""
    edges = [stretch.start for stretch in details.stretches]
    places = [*(start + (end - start) * _SHARES), start + critical, end - critical, *edges, *more]
    return np.unique(np.clip(places, start, end))


def _continuous(details: SpanDetails, loads: Loads, row: Continuity, k: Constants) -> Floats:
    face, clear = details.support_width / 2, details.span - details.support_width
    beside = np.nan_to_num(np.array([row.before, row.after]) - details.support_width, nan=clear)
    k_span = span_loads.span_divisor(details.support, row.end)
    divisors, shears, peak = np.full(2, float(span_loads.INTERIOR_SUPPORT)), np.ones(2), 0.5
    if details.support == "one-end-continuous":
        free = 0 if math.isnan(row.before) else 1
        divisors[free] = span_loads.EXTERIOR_SUPPORT[row.end]
        divisors[1 - free] = span_loads.first_interior_divisor(row.spans)
        shears[1 - free] = span_loads.FIRST_INTERIOR_SHEAR
        # An end span's greatest moment lies where its parabola, from the discontinuous end, is level.
        peak = abs(free - math.sqrt(2 / k_span + (2 / divisors[free] if row.end else 0)))
    if details.is_strip and max(clear, *beside) <= k.short_slab_span * (1 + 1e-9):
        divisors[np.isfinite(divisors)] = span_loads.SHORT_SLAB_SUPPORT
    critical = min(_past_face(details, loads, top, details.span / 2) for top in (False, True))
    at = _places(details, face, face + clear, critical, face + peak * clear)
    # Over a support, a zone that ends before the face takes the face's actions.
    edges = np.array([stretch.start for stretch in details.stretches[1:]])
    at = np.union1d(at, edges)
    x = np.clip(at - face, 0, clear)
    shared: dict[str, ArrayLike] = {
        "at": at,
        "length": clear,
        "x": x,
        "x_shear": np.maximum(np.minimum(x, clear - x), critical),
        "x_face": np.minimum(x, clear - x),
        "k_shear": np.where(x < clear / 2, *shears),
        "k_shear_most": shears.max(),
    }
    from_peak = np.abs(_off_the_ends(x, clear) - np.clip(x, min(peak, 0.5) * clear, max(peak, 0.5) * clear))
    sagging = _table(diagram=span_loads.SAGGING, k_span=k_span, x_from_peak=from_peak, **shared)
    lengths = (beside + clear) / 2
    ends = dict(zip(("k_start", "k_end", "length_start", "length_end"), (*divisors, *lengths), strict=True))
    return np.hstack([sagging, _table(diagram=span_loads.HOGGING, **ends, **shared)])


def _panel(panel: Panel) -> Floats:
    if spans_one_way(panel.short, panel.long):
        at_edge, in_span, shear = panels.ONE_WAY[panel.long_edges]
        ways = [(panel.short, panel.long_edges, (1 / at_edge, 1 / in_span, 1 / in_span), shear)]
    else:
        case, m = panels.CASES[panel.long_edges][panel.short_edges], panel.short / panel.long
        (short, long), share = panels.moment_coefficients(case, m), panels.short_share(case, m)
        ways = [
            (panel.short, panel.long_edges, short, share),
            (panel.long, panel.short_edges, long, 1 - share),
        ]
    return np.hstack(
        [
            _table(
                diagram=[span_loads.PANEL_SPAN]
                + ([span_loads.PANEL_EDGE] if held > 0 else [])
                + ([span_loads.PANEL_FREE_EDGE] if held < 2 else []),
                zone=zone,
                length=length,
                C_edge=edge,
                C_dead=dead,
                C_live=live,
                load_share=share,
            )
            for zone, (length, held, (edge, dead, live), share) in enumerate(ways)
        ]
    )
