"""Finds the peaks of moment that lie between a member's only two stations, where its shear changes sign."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product, starmap
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.end_cuts import Cuts, Reach, in_both_planes, lone_cuts, other_ends, whole_cases
from rccheck.building.along.statics import Floats, fitted
from rccheck.building.building import ANY_ZONE, NO_CASE, Actions, share_of_length
from rccheck.formula.inputs import Index
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Details
from rccheck.members.span.details import SpanDetails
from rccheck.members.wall.details import LeggedWall, WallDetails

PLANES = (("V", "M"), ("Vy", "Mx"), ("Vx", "My"))  # each shear, with the moment that goes with it
SMALL_STRESS = 0.05  # of f'c, which is about half of the stress that cracks concrete
# A pier's shear also changes by what its neighbours pass to it. Its end forces then fit no uniform load.
_SMALL_IN_A_PIER = 3  # times the small stress
_MIDDLE = (0.3, 0.7)  # a case with a station in this part of its reach has more than two
_SPAN_OVER_DEPTH, _HEIGHT_OVER_SIDE = 25, 15  # taken for a member that has no length
_ENOUGH = 0.95  # of the peak; another case's moment in the span stands for it from here on
# An envelope typed by hand pairs shears and moments of different cases, so statics only bounds its peak.
_ENOUGH_IF_TYPED, _ENOUGH_WITHOUT_END_MOMENTS = 0.5, 0.25


class _Extent(NamedTuple):
    length: float  # NaN where it is not given
    usual_length: float
    small_moment: float


def _extent(details: Details, moment: str) -> _Extent:
    if isinstance(details, SpanDetails) and details.panel is None and moment == "M":
        length, outline = details.span, details.outline
    elif isinstance(details, WallDetails) and moment != "M":
        length, outline = details.bracing.lc, details.section.outline
    elif isinstance(details, LeggedWall) and moment != "M":
        length, outline = details.legs[0].wall.bracing.lc, details.section.outline
    elif isinstance(details, ColumnDetails) and moment != "M":
        length, outline = details.slenderness.length if details.slenderness else math.nan, details.outline
    else:
        return _Extent(math.nan, math.nan, math.nan)
    depth = outline.width if moment == "My" else outline.height
    usual = _SPAN_OVER_DEPTH * depth if moment == "M" else _HEIGHT_OVER_SIDE * outline.least_width
    return _Extent(length, usual, SMALL_STRESS * details.materials.fc * outline.area * depth / 6)


def with_peaks(actions: Actions, all_details: Sequence[Details]) -> Actions:
    """A peak that is small, or in a pier or a spandrel, becomes an action with the tag `found_peak`.

    For any other, an action beside it gets the tag `unseen_peak`. Both tags count PLANES from 1, by bits.
    The cuts of a spandrel get the tag `span_load`, which is the load between them in whole N or lb.
    A cut whose case lacks the other one gets the tag `lone_cut`.
    """
    unseen, added, tags = np.zeros(len(actions), np.intp), [], {}
    cut, lone = np.flatnonzero(actions.tag("cut")), lone_cuts(actions)
    bounds: dict[str, list[tuple[Index, Actions]]] = {"Mx": [], "My": []}
    for number, plane in enumerate(PLANES):
        V, moment = actions.forces[plane[0]], plane[1]
        if not ((V > 0).any() and (V < 0).any()) and not (np.abs(V[cut]) > 0).any():
            continue
        known = {details: _extent(details, moment) for details in set(all_details)}
        extents = np.array([known[details] for details in all_details]).T
        whole = whole_cases(actions, cut[~np.isnan(extents[0])[actions.member[cut]]], *plane)
        rows, *peaks = _in_plane(actions, extents, plane, left_out=whole)
        if len(cut):
            margin = np.array([d.support_width / 2 if isinstance(d, SpanDetails) else 0 for d in all_details])
            reach = Reach(margin, extents[0] - 2 * margin)
            cuts = Cuts(actions, whole, plane, reach)
            if moment == "M":
                tags["span_load"] = np.zeros(len(actions), np.intp)
                tags["span_load"][whole] = np.maximum(cuts.loads[1], cuts.loads[-1])
            else:
                cuts = Cuts(actions, whole[cuts.changes_sign | cuts.reverses], plane, reach)
            bounds[moment] = list(cuts.peaks())
            peaks += [each for _, each in bounds[moment]]
            peaks += starmap(in_both_planes, product(bounds["Mx"], bounds["My"]))
            peaks += cuts.at_edges([_zone_edges(details) for details in all_details])
            peaks.append(other_ends(actions, lone, plane, reach))
        unseen[rows] |= 1 << number
        added += [replace(p, tags={**p.tags, "found_peak": np.full(len(p), 1 << number)}) for p in peaks]
    if len(lone):
        tags["lone_cut"] = np.isin(np.arange(len(actions)), lone).astype(np.intp)
    if unseen.any():
        tags["unseen_peak"] = unseen
    return Actions.joined([replace(actions, tags=actions.tags | tags), *added])


def _zone_edges(details: Details) -> list[float]:
    return [each.start for each in details.stretches[1:]] if isinstance(details, SpanDetails) else []


def _greatest(group: Index, values: NDArray[Any], size: int) -> Floats:
    found = np.full(size, -np.inf)
    np.fmax.at(found, group, values)
    return found


def _in_plane(
    actions: Actions, extents: Floats, plane: tuple[str, str], left_out: Index
) -> tuple[Index, Actions]:
    """The rows beside a peak that is not known, and the actions at the small peaks."""
    (shear, moment), (length, usual, small) = plane, extents
    wanted = ~np.isnan(usual)[actions.member] & (actions.tag("service") == 0)
    wanted[left_out] = False
    rows = np.flatnonzero(wanted)
    if not len(rows):
        return rows, actions.take(rows)
    member, case, M = actions.member[rows], actions.case[rows], actions.forces[moment][rows]
    nominal = np.where(np.isnan(length), usual, length)
    at = actions.at[rows]
    guessed = np.isnan(at) & np.isnan(length[member])
    at = np.where(np.isnan(at), share_of_length(actions.tag("share")[rows]) * nominal[member], at)
    mean = actions.force(f"{shear}_mean")[rows]
    V = np.where(
        actions.tag("basis")[rows] > 0, np.nan, np.where(np.isnan(mean), actions.forces[shear][rows], mean)
    )
    group, size, share = _cases(member, case, at, pooled=moment == "M")
    inside = _greatest(group, (share >= _MIDDLE[0]) & (share <= _MIDDLE[1]) & ~np.isnan(M), size) > 0
    open_ = np.flatnonzero(~inside[group] & ~np.isnan(share + V))
    first, second = _facing_rows(open_, group, size, share, V=V)
    changes = V[first] * V[second] < 0
    first, second = first[changes], second[changes]
    if not len(first):
        return first, actions.take(first)
    peak = _peak(*(column[end] for end in (first, second) for column in (at, np.nan_to_num(M), V)))
    # Where a station has several rows, the moments of the two ends cannot be paired.
    several = np.bincount(group[open_], minlength=size)[group[first]] > 2
    several |= ~np.isnan(mean[first]) | guessed[first] | guessed[second]
    rise = np.where(several, peak.greatest_rise, peak.rise)
    stations = _Stations(member=member, case=case, at=at, group=group, size=size)
    typed = np.where(np.isnan(M[first] + M[second]), _ENOUGH_WITHOUT_END_MOMENTS, _ENOUGH_IF_TYPED)
    typed[guessed[first] | guessed[second]] = 0
    if moment == "M":
        hogs = V[first] * _sagging_shear(stations, M, V, share)[member[first]] < 0
        sags = stations.give(M, first, _ENOUGH * peak.sagging, typed * peak.sagging)
        lacking = ~np.where(
            hogs, stations.give(-M, first, -_ENOUGH * peak.hogging, -typed * peak.hogging), sags
        )
    else:
        lacking = ~stations.give(np.abs(M), first, np.inf, typed * np.where(peak.fits, peak.rise, 0))
    passed_on = (several | ~peak.fits) & (moment != "M")
    is_small = rise <= small[member[first]] * np.where(passed_on, _SMALL_IN_A_PIER, 1)
    chosen = lacking & is_small
    # Every row of the case takes the rise, so that each axial force meets the peak.
    slot = np.full(size, -1)
    slot[group[first[chosen]]] = np.flatnonzero(chosen)
    own = open_[slot[group[open_]] >= 0]
    of = slot[group[own]]
    away = np.where(np.nan_to_num(M[own]) < 0, -1.0, 1.0)
    moments = np.where(several[of], np.nan_to_num(M[own]) + away * rise[of], peak.moment[of])
    added = actions.take(rows[own])
    forces = {**added.forces, moment: moments, shear: np.zeros(len(own))}
    place = np.where(np.isnan(added.at) | several[of], added.at, peak.at[of])
    zone = np.where(np.isnan(place), added.zone, ANY_ZONE)
    return rows[first[lacking & ~is_small]], replace(added, at=place, zone=zone, forces=forces)


def _cases(member: Index, case: Index, at: Floats, pooled: bool) -> tuple[Index, int, Floats]:
    """Each row's group, their number, and its share of the group's reach.

    With `pooled`, a member whose cases all have one station is one group: an envelope typed by hand.
    """

    def grouped(case: Index) -> tuple[Index, int, Floats]:
        width = int(case.max(initial=0)) + 2
        group = member * width + case + 1
        if group.max(initial=0) > 4 * len(group):
            group = np.unique(group, return_inverse=True)[1]
        size = int(group.max(initial=0)) + 1
        start, end = -_greatest(group, -at, size), _greatest(group, at, size)
        with np.errstate(all="ignore"):
            return group, size, (at - start[group]) / (end - start)[group]

    found = grouped(case)
    spread = np.bincount(member, ~np.isnan(found[2]))[member] > 0
    return grouped(np.where(spread, case, NO_CASE)) if pooled and not spread.all() else found


def _facing_rows(rows: Index, group: Index, size: int, share: Floats, V: Floats) -> tuple[Index, Index]:
    """Of each group that has both, the rows next to its middle on either side, with the greatest shear."""
    found = np.full((2, size), -1)
    for side, own in enumerate((rows[share[rows] < 0.5], rows[share[rows] >= 0.5])):
        own = own[np.lexsort((np.abs(V[own]), -np.abs(share[own] - 0.5).round(4)))]
        found[side, group[own]] = own  # the last one stays
    first, second = found[:, (found >= 0).all(axis=0)]
    return first, second


class _Peak(NamedTuple):
    at: Floats
    moment: Floats
    rise: Floats  # over the greater of the two stations
    greatest_rise: Floats  # whatever the stations' moments are
    sagging: Floats  # the moment under a uniform load that acts down
    hogging: Floats  # and under one that acts up
    fits: NDArray[np.bool_]


def _peak(x1: Floats, M1: Floats, V1: Floats, x2: Floats, M2: Floats, V2: Floats) -> _Peak:
    """By a uniform load where the stations fit one. Otherwise by a point load, which gives the most."""
    length, a, b = x2 - x1, np.abs(V1), np.abs(V2)
    interval, level = fitted(x1, M1, V1, x2, M2=M2, V2=V2), x1 + length * a / (a + b)
    fits, greatest = ~np.isnan(interval.sense), a * b / (a + b) * length
    way = np.where(
        fits, interval.sense * np.sign(V1), np.where(np.abs(M1) > np.abs(M2), np.sign(M1), np.sign(M2))
    )
    way = np.where(way == 0, 1.0, way)
    highest = np.maximum(way * M1, way * M2)
    rise = np.where(fits, np.maximum(way * interval.moment_at(level) - highest, 0), greatest)
    sagging, hogging = (interval._replace(sense=sign * np.sign(V1)).moment_at(level) for sign in (1, -1))
    return _Peak(
        at=level,
        moment=way * (highest + rise),
        rise=rise,
        greatest_rise=greatest,
        sagging=sagging,
        hogging=hogging,
        fits=fits,
    )


class _Stations:
    """The rows of one plane, with those in the middle of their member marked."""

    def __init__(self, member: Index, case: Index, at: Floats, group: Index, size: int) -> None:
        self.member, self.case, self.group, self.size = member, case, group, size
        self.members = int(member.max()) + 1
        start, end = (sign * _greatest(member, sign * at, self.members)[member] for sign in (-1, 1))
        with np.errstate(invalid="ignore"):
            low, high = (start + share * (end - start) for share in _MIDDLE)
        self.inner = np.isnan(at) | ((at >= low) & (at <= high))

    def give(self, M: Floats, rows: Index, enough: Any, enough_if_typed: Floats) -> NDArray[np.bool_]:
        """Whether another action gives the positive moment between the stations of each row's case."""
        M, own = np.where(self.inner, M, np.nan), self.member[rows]
        of_any_case = _greatest(self.member, M, self.members)[own]
        of_no_case = _greatest(self.member, np.where(self.case == NO_CASE, M, np.nan), self.members)[own]
        meant = np.maximum(_greatest(self.group, M, self.size)[self.group[rows]], of_no_case)
        meant = np.where(self.case[rows] == NO_CASE, of_any_case, meant)
        by_another = (of_any_case > 0) & (of_any_case >= enough)
        return np.asarray(by_another | ((meant > 0) & (meant >= enough_if_typed)))


def _sagging_shear(stations: _Stations, M: Floats, V: Floats, share: Floats) -> Floats:
    """For each member, the sign of the shear at its start in the case that sags most; 0 if none tells."""
    middle = _greatest(stations.group, np.where(stations.inner, M, np.nan), stations.size)[stations.group]
    rows = np.flatnonzero((middle > 0) & (share == 0) & (np.nan_to_num(V) != 0))
    rows = rows[np.argsort(middle[rows], kind="stable")]
    sign = np.zeros(stations.members)
    sign[stations.member[rows]] = np.sign(V[rows])  # the last one stays
    return sign
