"""A project's earthquake, and what its cases say of each member."""

from __future__ import annotations

import math
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
_REACH = 0.8  # of the clear span, which the stations of a case must cover
_BALANCE = 0.1  # of the shear


class Earthquake(NamedTuple):
    cases: frozenset[str] = frozenset()
    omega0: float = math.nan
    height: float = math.nan


class Gravity(NamedTuple):
    """The shear of a beam that does not come from its end moments."""

    shear: float  # the greatest at a face
    certain: float  # as much of it as cannot be the shear of an envelope's earthquake
    sway: float  # the earthquake's part of the shear in the analysis, or more
    along: tuple[tuple[float, float], ...]  # each station with its shear
    by_statics: bool


class Shaking(NamedTuple):
    """Of all of a member's cases with an earthquake, so that a run with a part of them gives the same."""

    axial: tuple[float, float]  # the least and the greatest, or NaN
    shears: dict[str, float]  # the greatest magnitudes of V, Vx and Vy, or NaN
    gravity: Gravity


def shaking_of(case: NDArray[np.intp], at: Floats, forces: dict[str, Floats], clear_span: float) -> Shaking:
    shears = {name: float(np.fmax.reduce(np.abs(forces[name]))) for name in ("V", "Vx", "Vy")}
    axial = float(np.fmin.reduce(forces["P"])), float(np.fmax.reduce(forces["P"]))
    gravity = _gravity(case, at, forces["M"], forces["V"], clear_span) if clear_span > 0 else None
    return Shaking(axial, shears, gravity or Gravity(shears["V"], 0.0, shears["V"], (), by_statics=False))


def _gravity(case: NDArray[np.intp], at: Floats, M: Floats, V: Floats, clear_span: float) -> Gravity | None:
    """None unless every case has M and V at both faces. An envelope has several rows at each."""
    shears, certain, sways, along = [0.0], [0.0], [], dict[float, float]()
    for number in np.unique(case).tolist():
        rows = np.flatnonzero((case == number) & ~np.isnan(at + M + V))
        if not len(rows) or (reach := np.ptp(at[rows])) < _REACH * clear_span:
            return None
        first, last = (rows[at[rows] == end] for end in (at[rows].min(), at[rows].max()))
        low, high = (M[last].min() - M[first].max()) / reach, (M[last].max() - M[first].min()) / reach
        sway, greatest = max(-low, high), np.abs(V[[*first, *last]]).max()
        shear = sure = greatest - sway
        if len(first) == len(last) == 1:
            start, end = V[first[0]], V[last[0]]
            sign = 1 if start >= end else -1
            # The greater shear may be at the end that the sway relieves.
            shear = max(shear, min(max(sign * start - high, high - sign * end), abs(start - end)))
            # The maxima of an envelope are not in equilibrium, with signs or without them.
            if min(abs(abs(start + each) / 2 - sway) for each in (end, -end)) > _BALANCE * greatest:
                sure = min(sure, abs(start - end) / 2)
        else:
            # The end moments of heavy and light gravity differ too, by at most those of fixed ends.
            shear += max(np.ptp(V[first]) - (high - low), 0) / 4
        shears.append(shear * max(clear_span / reach, 1))
        certain.append(sure)
        sways += [low, high]
        for station, own in zip(at[rows].tolist(), (np.abs(V[rows]) - sway).tolist(), strict=True):
            along[station] = max(along.get(station, 0.0), own)
    sway = max(map(abs, sways)) if min(sways) < 0 < max(sways) else math.inf
    return Gravity(max(shears), max(certain), sway, tuple(along.items()), by_statics=True)
