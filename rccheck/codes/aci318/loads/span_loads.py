"""Moments and shears from uniform loads: by statics, by the coefficients of 6.5, and in two-way panels.

The same functions make a member's actions and, on the governing row, their part of its sheet.
"""

from collections.abc import Callable, Iterable

from rccheck.codes.aci318.loads.inputs import SpanLoadInputs
from rccheck.formula.terms import Term, maximum, minimum, step, unexplained, where
from rccheck.members.keys.load_names import load_type
from rccheck.units import Dim

SIMPLE, CANTILEVER, SAGGING, HOGGING, PANEL_SPAN, PANEL_EDGE, PANEL_FREE_EDGE = range(7)

LIVE_OVER_DEAD = 3
ADJACENT_SPANS = 1.2
FIRST_INTERIOR_SHEAR = 1.15
# Divisors of w*ln**2.
INTERIOR_SPAN, INTERIOR_SUPPORT, SHORT_SLAB_SUPPORT = 16, 11, 12
EXTERIOR_SUPPORT = {"unrestrained": float("inf"), "spandrel": 24, "column": 16, None: 16}


def span_divisor(support: str | None, end: str | None) -> float:
    """The divisor of wl² for the greatest moment: at a cantilever's root, or else in the span (6.5.2)."""
    if support == "one-end-continuous":
        return 14 if end in ("spandrel", "column") else 11
    return {"simple": 8, "cantilever": 2}.get(support or "", INTERIOR_SPAN)


def first_interior_divisor(spans: int) -> float:
    """The divisor of wl² at the first interior support (6.5.2)."""
    return 9 if spans == 2 else 10


def service_factors(loads: Iterable[tuple[str, float]]) -> dict[str, float]:
    """The factors of the service load: all gravity loads at once, with the greatest load of the roof."""
    sizes = dict(loads)
    roof = sorted((name for name in sizes if name in ("Lr", "S", "R")), key=sizes.__getitem__)
    return {name: 1.0 for name in sizes if name not in roof[:-1] and load_type(name) not in ("W", "E")}


def _loads(x: SpanLoadInputs) -> tuple[Term, Term, Term]:
    dead = step("w,D", x.factor_dead * (x.w_dead + x.w_self), Dim.LINE_LOAD)
    live = x.factor_live * x.w_live
    live = step("w,L", where(unexplained(abs(x.w_other) > 0), live + x.w_other, live), Dim.LINE_LOAD)
    return dead, live, step("w", dead + live, Dim.LINE_LOAD)


def _simple(x: SpanLoadInputs) -> tuple[Term, Term]:
    _, live, w = _loads(x)
    return w * x.x * (x.length - x.x) / 2, _envelope(x, w * x.length / 2, live * x.length / 8)


def _envelope(x: SpanLoadInputs, at_end: Term, at_middle: Term) -> Term:
    """A straight line to midspan, where the variable load lies on half of the span."""
    end, middle = step("V,end", abs(at_end), Dim.FORCE), step("V,mid", abs(at_middle), Dim.FORCE)
    return end - (end - middle) * x.x_shear / (x.length / 2)


def _cantilever(x: SpanLoadInputs) -> tuple[Term, Term]:
    w = _loads(x)[2]
    return -w * (x.length - x.x) ** 2 / 2, w * (x.length - x.x_shear)


def _continuous_shear(x: SpanLoadInputs) -> Term:
    _, live, w = _loads(x)
    middle = maximum(live * x.length / 8, (x.k_shear_most - 1) * w * x.length / 2)
    return _envelope(x, x.k_shear * w * x.length / 2, middle)


def _sagging(x: SpanLoadInputs) -> tuple[Term, Term]:
    w = _loads(x)[2]
    return w * x.length**2 / x.k_span - w * x.x_from_peak**2 / 2, _continuous_shear(x)


def _hogging(x: SpanLoadInputs) -> tuple[Term, Term]:
    w, share = _loads(x)[2], step("ξ", x.x / x.length)
    start = step("M,start", where(x.held_start, w * x.length_start**2 / x.k_start, 0 * w), Dim.MOMENT)
    end = step("M,end", where(x.held_end, w * x.length_end**2 / x.k_end, 0 * w), Dim.MOMENT)
    moment = w * x.x * (x.length - x.x) / 2 - start * (1 - share) - end * share
    return minimum(moment, 0), _continuous_shear(x)


def _panel_span(x: SpanLoadInputs) -> tuple[Term, Term]:
    dead, live, w = _loads(x)
    return (x.C_dead * dead + x.C_live * live) * x.length**2, 0 * w


def _panel_edge(x: SpanLoadInputs) -> tuple[Term, Term]:
    w = _loads(x)[2]
    return -x.C_edge * w * x.length**2, x.load_share * w * x.length / 2


def _panel_free_edge(x: SpanLoadInputs) -> tuple[Term, Term]:
    return -step("M,span", _panel_span(x)[0], Dim.MOMENT) / 3, _panel_edge(x)[1]


# The moment and the shear of a row, by its diagram.
DIAGRAMS: dict[int, Callable[[SpanLoadInputs], tuple[Term, Term]]] = {
    SIMPLE: _simple,
    CANTILEVER: _cantilever,
    SAGGING: _sagging,
    HOGGING: _hogging,
    PANEL_SPAN: _panel_span,
    PANEL_EDGE: _panel_edge,
    PANEL_FREE_EDGE: _panel_free_edge,
}
