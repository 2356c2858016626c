"""A project's earthquake, and what its cases say of each member."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Index: TypeAlias = NDArray[np.intp]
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


def shakings_of(
    member: Index, case: Index, at: Floats, forces: dict[str, Floats], clear_spans: Floats
) -> dict[int, Shaking]:
    """By member. The rows are in the order of the members, and `clear_spans` is NaN for all but beams."""
    starts = np.flatnonzero(np.diff(member, prepend=-1))
    shears = {name: np.fmax.reduceat(np.abs(forces[name]), starts).tolist() for name in ("V", "Vx", "Vy")}
    axial = zip(*(each.reduceat(forces["P"], starts).tolist() for each in (np.fmin, np.fmax)), strict=True)
    rows = np.flatnonzero(clear_spans[member] > 0)
    gravity = _gravities(
        member[rows], case[rows], at[rows], forces["M"][rows], forces["V"][rows], clear_spans=clear_spans
    )
    found = {}
    for i, (number, extremes) in enumerate(zip(member[starts].tolist(), axial, strict=True)):
        own = {name: each[i] for name, each in shears.items()}
        found[number] = Shaking(
            extremes, own, gravity.get(number) or Gravity(own["V"], 0.0, own["V"], (), False)
        )
    return found


def _gravities(
    member: Index, case: Index, at: Floats, M: Floats, V: Floats, *, clear_spans: Floats
) -> dict[int, Gravity]:
    """Of the beams whose every case has M and V at both faces. An envelope has several rows at each."""
    if not len(member):
        return {}
    order = np.lexsort((case, member))
    member, case, M, V = member[order], case[order], M[order], V[order]
    at = at[order] + 0 * (M + V)
    new = (np.diff(member, prepend=-1) != 0) | (np.diff(case, prepend=0) != 0)
    starts, group = np.flatnonzero(new), np.cumsum(new) - 1
    with np.errstate(all="ignore"):
        places = np.fmin.reduceat(at, starts), np.fmax.reduceat(at, starts)
        first, last = (_Face.of(at == place[group], starts, M, V) for place in places)
        reach, span = places[1] - places[0], clear_spans[member[starts]]
        low, high = (last.least_M - first.most_M) / reach, (last.most_M - first.least_M) / reach
        shear, sure = _by_statics(first, last, low, high)
        shear *= np.maximum(span / reach, 1)
    owners = np.flatnonzero(np.diff(member[starts], prepend=-1))
    whole = np.logical_and.reduceat(reach >= _REACH * span, owners)
    least, most = np.minimum.reduceat(low, owners), np.maximum.reduceat(high, owners)
    columns = (
        member[starts][owners],
        *(np.maximum(np.maximum.reduceat(each, owners), 0) for each in (shear, sure)),
        np.where((least < 0) & (most > 0), np.maximum(-least, most), np.inf),
    )
    along = _along(member, at, np.abs(V) - np.maximum(-low, high)[group])
    return {
        number: Gravity(shear, sure, sway, tuple(along[number]), by_statics=True)
        for number, shear, sure, sway in zip(*(each[whole].tolist() for each in columns), strict=True)
    }


class _Face(NamedTuple):
    """For each case of each beam: its rows at one face."""

    rows: Index
    least_M: Floats
    most_M: Floats
    least_V: Floats
    most_V: Floats

    @classmethod
    def of(cls, here: NDArray[np.bool_], starts: Index, M: Floats, V: Floats) -> _Face:
        extremes = (
            each.reduceat(np.where(here, force, np.nan), starts)
            for force in (M, V)
            for each in (np.fmin, np.fmax)
        )
        return cls(np.add.reduceat(here.astype(np.intp), starts), *extremes)


def _by_statics(first: _Face, last: _Face, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The gravity shear, and as much of it as is certain. `low` and `high` bound the sway's shear."""
    sway, start, end = np.maximum(-low, high), first.most_V, last.most_V
    greatest = np.abs([first.least_V, start, last.least_V, end]).max(axis=0)
    shear, sign, single = greatest - sway, np.where(start >= end, 1, -1), (first.rows == 1) & (last.rows == 1)
    # The greater shear may be at the end that the sway relieves.
    relieved = np.minimum(np.maximum(sign * start - high, high - sign * end), np.abs(start - end))
    # The end moments of heavy and light gravity differ too, by at most those of fixed ends.
    of_an_envelope = shear + np.maximum(start - first.least_V - (high - low), 0) / 4
    # The maxima of an envelope are not in equilibrium, with signs or without them.
    unbalanced = np.abs(np.abs([start + end, start - end]) / 2 - sway).min(axis=0) > _BALANCE * greatest
    return (
        np.where(single, np.maximum(shear, relieved), of_an_envelope),
        np.where(single & unbalanced, np.minimum(shear, np.abs(start - end) / 2), shear),
    )


def _along(member: Index, at: Floats, shear: Floats) -> dict[int, list[tuple[float, float]]]:
    rows = np.flatnonzero(~np.isnan(at))
    rows = rows[np.lexsort((at[rows], member[rows]))]
    starts = np.flatnonzero((np.diff(member[rows], prepend=-1) != 0) | (np.diff(at[rows], prepend=0) != 0))
    greatest = np.fmax(np.maximum.reduceat(shear[rows], starts), 0) if len(rows) else shear[rows]
    found = defaultdict(list)
    for number, station, own in zip(
        member[rows[starts]].tolist(), at[rows[starts]].tolist(), greatest.tolist(), strict=True
    ):
        found[number].append((station, own))
    return found
