"""The diagrams of moment and shear between a span's stations, for its figures. No check reads them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from rccheck.mechanics.roots import Floats

_POINTS = 41
_BALANCE = 0.25  # of the greater shear; beyond it the shears are not those of these moments


class Diagram(NamedTuple):
    """Of one case, at the places of a grid. It is NaN where the case says nothing."""

    M: Floats
    V: Floats
    assumed: bool = False  # as a uniform load on a simple span


def grid_of(stations: Floats, simple_span: float) -> Floats:
    """Evenly spaced places, and the stations themselves."""
    first, last = (0.0, simple_span) if simple_span > 0 else (stations.min(), stations.max())
    return np.unique(np.concatenate([np.linspace(first, last, _POINTS), stations]))


def diagrams(at: Floats, M: Floats, V: Floats, grid: Floats, simple_span: float) -> Iterator[Diagram]:
    """One case gives one, or two if it is an envelope. `simple_span` is NaN for other supports."""
    bent, sheared = ~np.isnan(M), ~np.isnan(V)
    stations = np.unique(at[bent])
    inner = stations[(stations > 0) & (stations < simple_span)]
    if len(inner) == 1 == len(stations) == np.count_nonzero(bent) and len(np.unique(at[sheared])) <= 1:
        load = 2 * M[bent][0] / (inner[0] * (simple_span - inner[0]))
        shear = load * (simple_span / 2 - at[sheared])
        if np.allclose(np.abs(shear), np.abs(V[sheared]), rtol=0.1):
            yield Diagram(
                load * grid * (simple_span - grid) / 2, np.abs(load * (simple_span / 2 - grid)), True
            )
            return
    if len(stations) == len(at) > 1 and sheared.all():
        order = np.argsort(at)
        yield _by_statics(at[order], M[order], V[order], grid)
        return
    shear = _straight(at, np.abs(V), grid, np.max)
    yield from (Diagram(_straight(at, M, grid, extreme), shear) for extreme in (np.max, np.min))


def _straight(at: Floats, values: Floats, grid: Floats, extreme: Callable[[Floats], float]) -> Floats:
    given = ~np.isnan(values)
    stations = np.unique(at[given])
    if not len(stations):
        return np.full(len(grid), np.nan)
    found = [extreme(values[given & (at == each)]) for each in stations]
    return np.asarray(np.interp(grid, stations, found, left=np.nan, right=np.nan))


def _by_statics(at: Floats, M: Floats, V: Floats, grid: Floats) -> Diagram:
    """The shear is the slope of the moment, which makes a parabola under a uniform load."""
    steps, chords = np.diff(at), np.diff(M) / np.diff(at)
    slope = V if np.dot(chords, V[1:] + V[:-1]) > 0 or (not chords.any() and V[0] >= V[-1]) else -V
    if len(at) == 2 and abs(chords[0]) < 0.01 * np.abs(V).max():
        slope = V if V[0] >= V[1] else -V
    fits = np.abs((slope[1:] + slope[:-1]) / 2 - chords) <= _BALANCE * np.maximum(
        np.abs(V[1:]), np.abs(V[:-1])
    )
    i = np.clip(np.searchsorted(at, grid, "right") - 1, 0, len(steps) - 1)
    sag = np.where(fits, (slope[:-1] - slope[1:]) / steps, 0.0)[i] * (grid - at[i]) * (at[i + 1] - grid) / 2
    moment, shear = (np.interp(grid, at, each, left=np.nan, right=np.nan) for each in (M, V))
    return Diagram(moment + sag, np.abs(shear))
