"""Bracketed root finding on many problems at once, by Chandrupatla's method.

SciPy has the same method, but importing it takes longer than checking an ordinary building.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Index: TypeAlias = NDArray[np.intp]
Residual: TypeAlias = Callable[[Floats], Floats]

_MOST_ITERATIONS = 80


def find_roots(
    residual_of: Callable[[Index], Residual],
    low: tuple[Floats, Floats],
    high: tuple[Floats, Floats],
    tolerance: float,
    guess: Floats | None = None,
) -> Floats:
    """For each problem, an x between the two ends whose residual is within `tolerance` of zero.

    `low` and `high` are each (x, residual at x). `residual_of(rows)` gives the residual of those problems
    alone, so that finished ones cost nothing. The answer is NaN where no root was found.
    """
    roots = np.full(len(low[0]), np.nan)
    for x, f in (low, high):
        np.copyto(roots, x, where=np.abs(f) <= tolerance)
    rows = np.flatnonzero(np.isnan(roots) & (low[1] * high[1] < 0))
    a, fa, b, fb = low[0][rows], low[1][rows], high[0][rows], high[1][rows]
    with np.errstate(all="ignore"):
        share = fa / (fa - fb) if guess is None else (guess[rows] - a) / (b - a)
        share = np.clip(np.nan_to_num(share, nan=0.5), 1e-6, 1 - 1e-6)
        residual, searching = residual_of(rows), np.ones(len(rows), bool)
        for _ in range(_MOST_ITERATIONS):
            x = a + share * (b - a)
            f = residual(x)
            found = searching & (np.abs(f) <= tolerance)
            roots[rows[found]] = x[found]
            searching &= ~found & np.isfinite(f)
            left = np.count_nonzero(searching)
            if not left:
                break
            same_side = (f < 0) == (fa < 0)
            c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
            b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
            a, fa = x, f
            share = _next_share(a, fa, b, fb, c=c, fc=fc)
            if left < 0.6 * len(rows):
                rows, a, fa, b, fb, share = (v[searching] for v in (rows, a, fa, b, fb, share))  # type: ignore[assignment]
                residual, searching = residual_of(rows), np.ones(left, bool)
    return roots


def _next_share(a: Floats, fa: Floats, b: Floats, fb: Floats, c: Floats, fc: Floats) -> Floats:
    """Inverse quadratic interpolation where the three points allow it, and bisection elsewhere."""
    span, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
    smooth = (rise * rise < span) & ((1 - rise) ** 2 < 1 - span)
    share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return np.where(smooth, np.clip(share, 1e-12, 1 - 1e-12), 0.5)
