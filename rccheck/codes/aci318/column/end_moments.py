"""Finds the two ends of a column among the stations of each case, and the moments that meet there."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import NO_CASE
from rccheck.formula.inputs import Index
from rccheck.mechanics.roots import Floats

Flags: TypeAlias = NDArray[np.bool_]

# Stations run between joints or between faces, so they reach a little more or less than the length.
_REACH = (0.8, 1.35)
_STRAIGHT = (
    0.05  # of the case's greatest; a moment off its line, or a shear that changes, by more shows a load
)
_ROUNDED = 1e-3  # of the reach


class Ends(NamedTuple):
    """For each row. Where a case has several rows at an end, `far` is the worst that could go with `near`."""

    linear: Flags  # both ends are known, and no load acts between them
    loaded: Flags  # one does
    near: Index
    far: Index
    peak: Floats  # the greatest first-order moment that goes with the row


class Cases:
    """The rows of one member under one case. A row with no case or no station stands alone."""

    def __init__(self, member: Index, case: Index, at: Floats) -> None:
        alone = np.where((case == NO_CASE) | np.isnan(at), np.arange(len(at)), -1)
        self._order = np.lexsort((at, alone, case, member))
        new = np.any([np.diff(key[self._order], prepend=-2) != 0 for key in (member, case, alone)], axis=0)
        self._starts, self._of = np.flatnonzero(new), np.empty(len(at), np.intp)
        self._of[self._order] = np.cumsum(new) - 1
        start = -self.greatest(-at)
        self.reach = self.greatest(at) - start
        self.share = (at - start) / self.reach
        repeats = np.zeros(len(at), bool)
        repeats[self._order] = ~new & (np.diff(at[self._order], prepend=np.nan) == 0)
        self.ranged = self.any(repeats)  # it is an envelope, or has steps

    def greatest(self, values: Floats) -> Floats:
        """For each row, the greatest in its case."""
        found: Floats = np.maximum.reduceat(values[self._order], self._starts)[self._of]
        return found

    def any(self, flags: Flags) -> Flags:
        return self.greatest(flags.astype(np.float64)) > 0

    def row_of_greatest(self, values: Floats, among: Flags) -> Index:
        values = np.where(among, values, -np.inf)
        return self.greatest(np.where(values == self.greatest(values), np.arange(len(values)), 0.0)).astype(
            np.intp
        )

    def ends(self, first: Floats, second: Floats, shear: Floats, length: Floats, noise: Floats) -> Ends:
        """`second` is `first` with its sway part magnified. `noise` is a moment too small to count."""
        start, end, own = self.share < _ROUNDED, self.share > 1 - _ROUNDED, np.arange(len(first))
        spanned = (self.reach >= _REACH[0] * length) & (self.reach <= _REACH[1] * length)
        peak = self.greatest(np.abs(first))

        def above_line(M: Floats) -> Flags:
            a, b = (self.greatest(np.where(rows, M, -np.inf)) for rows in (start, end))
            return M - (a + (b - a) * self.share) > _STRAIGHT * peak + noise

        # A shear of zero may only not have been given, and an envelope keeps no sign.
        shear = np.where(self.ranged, self._by_end(np.abs(shear), start, end), shear)
        high, low = (self.greatest(np.where(shear != 0, sign * shear, -np.inf)) for sign in (1, -1))
        changes = high + low > _STRAIGHT * np.maximum(high, low) + noise / length
        loaded = spanned & (self.any(above_line(first) | above_line(-first) | changes))
        linear = spanned & ~loaded

        near = np.where(start | end, own, self.row_of_greatest(np.abs(second), start | end))
        most, least = (
            np.where(start[near], *(self.row_of_greatest(sign * second, rows) for rows in (end, start)))
            for sign in (1, -1)
        )
        near, far = (
            np.where(linear, near, own),
            np.where(linear, np.where(second[near] < 0, least, most), own),
        )
        peak = np.where(self.ranged, np.maximum(np.abs(first[near]), np.abs(first[far])), peak)
        return Ends(linear=linear, loaded=loaded, near=near, far=far, peak=peak)

    def _by_end(self, values: Floats, start: Flags, end: Flags) -> Floats:
        """At each end, the greatest there; nothing between."""
        a, b = (self.greatest(np.where(rows, values, 0.0)) for rows in (start, end))
        return np.where(start, a, np.where(end, b, 0.0))
