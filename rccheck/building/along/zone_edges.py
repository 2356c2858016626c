"""Gives actions to the edges of zones that lie between two stations of a case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.statics import Interval, fitted
from rccheck.building.building import ANY_ZONE, NO_CASE, Actions
from rccheck.building.grouping import is_among
from rccheck.formula.inputs import Index
from rccheck.members.common.details import Details
from rccheck.members.span.details import SpanDetails

_SAME_SECTION = 0.1  # of the greatest moment; rows of one station that differ less lie beside a point load
_MOST_ROWS_AT_A_STATION = 32  # more are not paired


class _Crossings(NamedTuple):
    """Each edge that a case passes between stations. Its rows there are runs of the sorted rows."""

    x: NDArray[np.float64]
    before: Index
    before_count: Index
    after: Index
    after_count: Index


def with_zone_edges(
    actions: Actions, all_details: Sequence[Details], near: float
) -> tuple[Actions, dict[str, NDArray[Any]]]:
    """Also the inputs of each new action, which its tag `edge` counts from 1. `near` is a station's width.

    Actions that name no case may be an envelope typed by hand. Where they fit no uniform load, nothing is
    added, and the tag `open_edge` marks one of them.
    """
    edges = _edges(all_details)
    zoned = np.asarray(np.isfinite(edges).any(axis=1))[actions.member]
    usable = zoned & ~np.isnan(actions.at) & (actions.zone == ANY_ZONE) & (actions.tag("basis") == 0)
    usable &= actions.tag("found_peak") == 0
    rows = np.flatnonzero(usable)
    open_edge = _named_beside_placed(actions, rows)
    if open_edge.any():
        actions = replace(actions, tags={**actions.tags, "open_edge": open_edge})
    if not len(rows):
        return actions, {}
    case = (actions.member[rows] * (len(actions.cases) + 1) + actions.case[rows] + 1) * 2
    case += actions.tag("service")[rows]
    order = np.lexsort((actions.at[rows], case))
    rows, case = rows[order], case[order]
    crossings = _crossings(case, actions.at[rows], edges[actions.member[rows]], near)
    if not len(crossings.x):
        return actions, {}
    M, V = actions.forces["M"], actions.forces["V"]
    crossing, first, second = _pairs(crossings)
    first, second = rows[first], rows[second]
    # A force that is left out at one of the two stations is zero there.
    ends = [part for end in (first, second) for part in (actions.at[end], *np.nan_to_num([M[end], V[end]]))]
    interval = fitted(*ends)
    fits = ~np.isnan(interval.sense + np.fmax(M[first], M[second]) + np.fmax(V[first], V[second]))
    interval, x = Interval(*(column[fits] for column in interval)), crossings.x[crossing[fits]]
    solved = _by_statics(actions, first[fits], second[fits], interval, x=x)
    lone, lone_x = _unfitted(
        actions, rows, crossings, crossing[fits], fitted_rows=(first[fits], second[fits])
    )
    named = actions.case[lone] != NO_CASE
    open_edge[lone[~named]] = 1
    lone, lone_x = lone[named], lone_x[named]
    copied = replace(actions.take(lone), at=lone_x)
    unknown = np.full(len(lone), np.nan)
    worse = Interval(
        x1=actions.at[lone], M1=M[lone], V1=V[lone], x2=unknown, M2=unknown, V2=unknown, sense=unknown
    )
    inputs = {
        name: np.concatenate(pair) for name, *pair in zip(Interval._fields, interval, worse, strict=True)
    }
    added = Actions.joined([solved, copied])
    tags = {name: tag for name, tag in added.tags.items() if name == "service"}
    added = replace(added, tags={**tags, "edge": np.arange(len(added)) + 1})
    if open_edge.any():
        actions = replace(actions, tags={**actions.tags, "open_edge": open_edge})
    return Actions.joined([actions, added]), {**inputs, "x": added.at}


def _named_beside_placed(actions: Actions, placed: Index) -> Index:
    """Marks a shear that is given for a whole zone, where the member's stations give no shear at all."""
    if (actions.zone == ANY_ZONE).all():
        return np.zeros(len(actions), np.intp)
    has_shear = np.nan_to_num(actions.forces["V"]) != 0
    members = np.setdiff1d(actions.member[placed], actions.member[placed[has_shear[placed]]])
    by_name = (actions.zone != ANY_ZONE) & has_shear
    return np.asarray(by_name & np.isin(actions.member, members), np.intp)


def _edges(all_details: Sequence[Details]) -> NDArray[np.float64]:
    """A row for each member, filled up with NaN."""
    starts = [[s.start for s in d.stretches[1:]] if isinstance(d, SpanDetails) else [] for d in all_details]
    most = max(map(len, starts), default=0)
    return np.array([each + [np.nan] * (most - len(each)) for each in starts]).reshape(len(all_details), most)


def _crossings(case: Index, at: NDArray[np.float64], edges: NDArray[np.float64], near: float) -> _Crossings:
    new_case = np.diff(case, prepend=-1) != 0
    starts = np.flatnonzero(new_case | (np.diff(at, prepend=0) > near))
    counts, places = np.diff(starts, append=len(at)), at[starts]
    own = edges[starts[1:]]
    between = (own > places[:-1, None] + near) & (own < places[1:, None] - near) & ~new_case[starts[1:], None]
    station, edge = np.nonzero(between)
    return _Crossings(
        x=own[station, edge],
        before=starts[station],
        before_count=counts[station],
        after=starts[station + 1],
        after_count=counts[station + 1],
    )


def _runs(counts: Index) -> tuple[Index, Index]:
    """Each item once for each of its count, and the number within it."""
    item = np.repeat(np.arange(len(counts)), counts)
    return item, np.arange(len(item)) - (np.cumsum(counts) - counts)[item]


def _pairs(crossings: _Crossings) -> tuple[Index, Index, Index]:
    """Each row before an edge with each row after it."""
    few = np.maximum(crossings.before_count, crossings.after_count) <= _MOST_ROWS_AT_A_STATION
    crossing, number = _runs(crossings.before_count * crossings.after_count * few)
    first, second = np.divmod(number, crossings.after_count[crossing])
    return crossing, crossings.before[crossing] + first, crossings.after[crossing] + second


def _by_statics(actions: Actions, first: Index, second: Index, interval: Interval, x: Any) -> Actions:
    """Under a uniform load, the forces other than M change in a straight line."""
    share = (x - interval.x1) / (interval.x2 - interval.x1)
    forces = {}
    for name, column in actions.forces.items():
        a, b = column[first], column[second]
        forces[name] = np.where(np.isnan(a + b), np.fmax(a, b), a + (b - a) * share)
    forces["M"], forces["V"] = interval.moment_at(x), interval.shear_at(x)
    return replace(actions.take(np.where(share < 0.5, first, second)), at=x, forces=forces)


def _unfitted(
    actions: Actions, rows: Index, crossings: _Crossings, fitting: Index, fitted_rows: tuple[Index, Index]
) -> tuple[Index, NDArray[np.float64]]:
    """The rows beside an edge that statics does not account for, each with the place of that edge."""
    M, found, places = np.nan_to_num(actions.forces["M"]), [], []
    scale = np.zeros(actions.member.max() + 1)
    np.maximum.at(scale, actions.member[rows], np.abs(M[rows]))
    sides = ((crossings.before, crossings.before_count), (crossings.after, crossings.after_count))
    for (start, count), matched in zip(sides, fitted_rows, strict=True):
        crossing, number = _runs(count)
        row = rows[start[crossing] + number]
        lone = ~is_among(crossing * len(actions) + row, fitting * len(actions) + matched)
        # A station that repeats at a point load has a row for each side. The far side's does not count.
        fitting_moment = np.full(len(count), np.nan)
        fitting_moment[fitting] = M[matched]
        same_section = np.abs(M[row] - fitting_moment[crossing]) <= _SAME_SECTION * scale[actions.member[row]]
        single_state = np.isnan(actions.force("V_mean")[row]) & (actions.case[row] != NO_CASE)
        lone &= ~(same_section & single_state & (count[crossing] == 2))
        found.append(row[lone])
        places.append(crossings.x[crossing[lone]])
    return np.concatenate(found), np.concatenate(places)
