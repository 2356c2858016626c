"""Bounds the moment between the ends of a pier or a spandrel, which an analysis cuts only at its ends."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.statics import Floats
from rccheck.building.building import ANY_ZONE, MISSING_END, NO_CASE, POINT_LOAD, Actions, share_of_length
from rccheck.building.grouping import group_rows
from rccheck.formula.inputs import Index

FIRST_CUT, SECOND_CUT = 1, 2  # the tag `cut` of the left or the bottom end, and of the other one
_EXPLAINED = 0.1  # of the range of a shear; a wall's neighbours upset its statics by this much
_NEAR = 0.15  # of the length, from where a peak can be
_ENOUGH = 0.95  # of the moment under a uniform load


class Reach(NamedTuple):
    """By member. A spandrel's cuts are at the faces of its supports."""

    margin: Floats  # from each end of the member to its cut
    length: Floats  # between the cuts


def whole_cases(actions: Actions, rows: Index, shear: str, moment: str) -> Index:
    """Of these rows, those whose case has the shear and the moment at both cuts."""
    given = ~np.isnan(actions.forces[shear][rows] + actions.forces[moment][rows])
    return _with_both_cuts(actions, rows[given & (actions.tag("cut")[rows] > 0)])


def whole_spandrels(actions: Actions) -> Index:
    """The spandrels that have a span, and both cuts in each factored case."""
    if "cut" not in actions.tags:
        return np.zeros(0, np.intp)
    given = (actions.tag("service") == 0) & (actions.tag("found_peak") == 0)
    rows = np.flatnonzero(given & (actions.tag("cut") > 0))
    whole = whole_cases(actions, rows[~np.isnan(actions.at[rows])], "V", "M")
    return np.setdiff1d(actions.member[whole], actions.member[np.setdiff1d(rows, whole)])


def _with_both_cuts(actions: Actions, rows: Index) -> Index:
    case, ends = _cases(actions, rows), np.zeros(len(rows), np.intp)
    np.bitwise_or.at(ends, case, actions.tag("cut")[rows])
    return np.compress(ends[case] == FIRST_CUT | SECOND_CUT, rows)


def _cases(actions: Actions, rows: Index) -> Index:
    """Each step of a case is in equilibrium by itself."""
    if not len(rows):
        return rows
    steps = np.unique(actions.tag("cut_step")[rows], return_inverse=True)[1]
    return group_rows([actions.member[rows], actions.case[rows] + 1, steps, actions.tag("service")[rows]])


def lone_cuts(actions: Actions) -> Index:
    """The rows of the factored cases that have only one of their cuts."""
    rows = np.flatnonzero((actions.tag("cut") > 0) & (actions.tag("service") == 0))
    return np.setdiff1d(rows, _with_both_cuts(actions, rows))


def other_ends(actions: Actions, rows: Index, plane: tuple[str, str], reach: Reach) -> Actions:
    """For lone cuts: the actions at the end that is missing, if no load acts on the member."""
    shear, moment = plane
    rows = rows[np.abs(actions.forces[shear][rows] * reach.length[actions.member[rows]]) > 0]
    added = actions.take(rows)
    margin, length = (each[added.member] for each in reach)
    onward = np.where(added.tag("cut") == FIRST_CUT, 1, -1)
    M, change = np.nan_to_num(added.forces[moment]), onward * added.forces[shear] * length
    # An envelope does not pair the signs of its forces, so the least moment that must be there is taken.
    M -= np.where(np.isnan(added.force(f"{shear}_mean")), change, np.copysign(change, M))
    # With a place, the guess would count as a column's end moment and lower its Cm.
    place = 2 * margin + length - added.at if moment == "M" else np.full(len(added), np.nan)
    return replace(
        added,
        at=np.clip(place, 0, None),
        zone=np.full(len(added), ANY_ZONE),
        forces={**added.forces, moment: M},
        tags={**added.tags, "bound": np.full(len(added), MISSING_END)},
    )


class Cuts:
    """Whole cases in one plane. Each array has the value of a row's case, and a pair has one for each cut.

    The signs are those of the analysis, in which a load that sags a member raises its shear along it.
    """

    def __init__(self, actions: Actions, rows: Index, plane: tuple[str, str], reach: Reach) -> None:
        self.actions, self.rows, (self.shear, self.moment) = actions, rows, plane
        self._case, self._second = _cases(actions, rows), actions.tag("cut")[rows] == SECOND_CUT
        self._margin, self.length = (each[actions.member[rows]] for each in reach)
        M, V, mean = (actions.force(name)[rows] for name in (self.moment, self.shear, f"{self.shear}_mean"))
        self.moments = {way: self._greatest(way * M) for way in (1, -1)}  # by the way that they bend it
        mean = np.where(np.isnan(mean), V, mean)
        # A shear that varies in an envelope runs from end to end only as far as the moments vary with it.
        spread, through = np.abs(V - mean), (self.moments[1] + self.moments[-1]).sum(axis=0) / 2 / self.length
        excess = np.maximum(spread - through, 0)
        self.reverses = (self._greatest(excess - _EXPLAINED * spread) > 0).any(axis=0)
        highest, lowest = self._greatest(mean + excess), -self._greatest(excess - mean)
        self.loads = {1: highest[1] - lowest[0], -1: highest[0] - lowest[1]}
        self.changes_sign = (highest[0] * lowest[1] < 0) | (lowest[0] * highest[1] < 0)
        # How fast the moment can rise from each cut towards the middle.
        rising = {way: self._greatest(way * mean * np.where(self._second, 1, -1) + spread) for way in (1, -1)}
        self._rises = {way: slopes * self.length for way, slopes in rising.items()}
        self.greatest_shear = self._greatest(np.abs(V)).max(axis=0)
        # The stations of a member that runs backwards are measured from its second cut.
        self._backwards = (actions.at[rows] > self._margin + self.length / 2) != self._second

    def _greatest(self, values: Floats) -> Floats:
        found = np.full((2, len(self.rows)), -np.inf)
        np.maximum.at(found, (self._second.astype(np.intp), self._case), values)
        return np.asarray(found[:, self._case])

    def _bound(self, way: int, share: Floats, load_share: float = 1.0) -> Floats:
        """The moment here under the whole load at this point. Half of its part is that of a uniform load."""
        M1, M2 = self.moments[way]
        simple = load_share * np.maximum(self.loads[way], 0) * self.length
        return np.asarray(M1 + (M2 - M1) * share + simple * share * (1 - share))

    def _worst_share(self, way: int, load_share: float = 1.0) -> Floats:
        M1, M2 = self.moments[way]
        with np.errstate(all="ignore"):
            share = 0.5 + (M2 - M1) / (2 * load_share * self.loads[way] * self.length)
        return np.where(self.loads[way] > 0, np.clip(share, 0, 1), 0)

    def _greatest_at(self, way: int, share: Floats) -> Floats:
        """A load in one direction also keeps the moment under the tangents at the cuts, if they meet."""
        (M1, M2), (first, second) = self.moments[way], self._rises[way]
        tangents = np.minimum(M1 + first * share, M2 + second * (1 - share))
        return np.asarray(
            np.minimum(self._bound(way, share), np.where(np.isnan(self._kink(way)), np.inf, tangents))
        )

    def _kink(self, way: int) -> Floats:
        """Where the tangents meet, which is where a single load would act. NaN if that is beyond the cuts."""
        (M1, M2), (first, second) = self.moments[way], self._rises[way]
        with np.errstate(all="ignore"):
            share = (M2 + second - M1) / (first + second)
            return np.where((first + second > 0) & (share >= 0) & (share <= 1), share, np.nan)

    def _peak(self, way: int) -> tuple[Floats, Floats]:
        """The place and the value of the lower of the two bounds' peaks."""
        share, kink = self._worst_share(way), self._kink(way)
        by_load, by_tangents = self._bound(way, share), self.moments[way][0] + self._rises[way][0] * kink
        lower = by_tangents < by_load
        return np.where(lower, kink, share), np.where(lower, by_tangents, by_load)

    def _is_given(self, way: int) -> NDArray[np.bool_]:
        """Whether another action has the moment between the cuts: of this case, or of no case and enough."""
        actions, member = self.actions, self.actions.member[self.rows]
        M, found = way * actions.forces[self.moment], np.zeros(len(self.rows), bool)
        others = (actions.tag("cut") == 0) & ~np.isnan(M)
        places = self._worst_share(way, 0.5), self._peak(way)[0]
        uniform = self._bound(way, places[0], 0.5)
        for row in np.flatnonzero(others & np.isin(actions.member, member)).tolist():
            share = np.fmax(
                (actions.at[row] - self._margin) / self.length, share_of_length(actions.tag("share")[[row]])
            )
            inside = np.where(np.isnan(share), M[row] > 0, np.abs(share - places).min(axis=0) <= _NEAR)
            if actions.case[row] == NO_CASE:
                meant = M[row] >= _ENOUGH * uniform
            else:
                meant = actions.case[self.rows] == actions.case[row]
            meant &= actions.tag("service")[self.rows] == actions.tag("service")[row]
            found |= (member == actions.member[row]) & inside & meant
        return found

    def peaks(self) -> Iterator[tuple[Index, Actions]]:
        """The actions at the greatest moment that the load can cause, with the rows that they come from."""
        for way in (1, -1):
            share, peak = self._peak(way)
            chosen = self._open[way] & (share > 0) & (share < 1) & (peak > 0)
            yield self.rows[chosen], self._at(chosen, share, way * peak, 0 * peak)

    def at_edges(self, edges: Sequence[Sequence[float]]) -> Iterator[Actions]:
        """Loads next to the cuts leave the straight line between their moments, so both ways count."""
        members, loaded = self.actions.member[self.rows].tolist(), self._open[1] | self._open[-1]
        for number, way in product(range(max((len(edges[i]) for i in members), default=0)), (1, -1)):
            edge = np.array([edges[i][number] if number < len(edges[i]) else np.nan for i in members])
            share = np.abs(self._backwards - np.clip((edge - self._margin) / self.length, 0, 1))
            M = self._greatest_at(way, share)
            chosen = loaded & ~np.isnan(edge) & (self._open[way] | (M > 0))
            yield self._at(chosen, share, way * np.maximum(M, 0), self.greatest_shear)

    @cached_property
    def _open(self) -> dict[int, NDArray[np.bool_]]:
        return {way: (self.loads[way] > 0) & ~self._is_given(way) for way in (1, -1)}

    def _at(self, chosen: NDArray[np.bool_], share: Floats, M: Floats, V: Floats) -> Actions:
        added = self.actions.take(self.rows[chosen])
        at = self._margin + np.abs(self._backwards - share) * self.length
        return replace(
            added,
            at=np.where(np.isnan(added.at), np.nan, at[chosen]),
            zone=np.full(len(added), ANY_ZONE),
            forces={**added.forces, self.moment: M[chosen], self.shear: V[chosen]},
            tags={**added.tags, "bound": np.full(len(added), POINT_LOAD)},
        )


def in_both_planes(about_x: tuple[Index, Actions], about_y: tuple[Index, Actions]) -> Actions:
    """One load can bend a pier both ways, so the peaks of a case also act together."""
    _, first, second = np.intersect1d(about_x[0], about_y[0], return_indices=True)
    both, other = about_x[1].take(first), about_y[1].take(second)
    return replace(both, forces=both.forces | {name: other.forces[name] for name in ("Vx", "My")})
