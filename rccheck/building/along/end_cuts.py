"""Bounds the moment between the ends of a pier or a spandrel, which an analysis cuts only at its ends."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rccheck.building.along.statics import Floats
from rccheck.building.building import ANY_ZONE, Actions
from rccheck.building.grouping import group_rows
from rccheck.formula.inputs import Index

FIRST_CUT, SECOND_CUT = 1, 2  # the tag `cut` of the left or the bottom end, and of the other one


def whole_cases(actions: Actions, rows: Index, shear: str, moment: str) -> Index:
    """Of these rows, those whose case has the shear and the moment at both cuts."""
    given = ~np.isnan(actions.forces[shear][rows] + actions.forces[moment][rows])
    rows = rows[given & (actions.tag("cut")[rows] > 0)]
    case, ends = _cases(actions, rows), np.zeros(len(rows), np.intp)
    np.bitwise_or.at(ends, case, actions.tag("cut")[rows])
    return np.compress(ends[case] == FIRST_CUT | SECOND_CUT, rows)


def _cases(actions: Actions, rows: Index) -> Index:
    return group_rows([actions.member[rows], actions.case[rows] + 1]) if len(rows) else rows


def bounding_actions(
    actions: Actions, rows: Index, plane: tuple[str, str], lengths: Floats, edges: Sequence[Sequence[float]]
) -> Actions:
    """The actions at the greatest moment that the load between the cuts can cause, wherever it acts.

    `rows` are whole cases. `lengths` and the `edges` of zones are by member. The signs are those of the
    analysis, in which a load that sags the member raises its shear from the first cut to the second.
    """
    (shear, moment), case = plane, _cases(actions, rows)
    M, second = actions.forces[moment][rows], actions.tag("cut")[rows] == SECOND_CUT

    def at_cuts(values: Floats) -> Floats:
        found = np.full((2, len(rows)), -np.inf)
        np.maximum.at(found, (second.astype(np.intp), case), values)
        return np.asarray(found[:, case])

    V, mean = actions.forces[shear][rows], actions.force(f"{shear}_mean")[rows]
    # An envelope whose shear reverses has a lateral load in it, which is no load on the member.
    V = np.where(np.abs(mean) <= np.abs(V) / 2, mean, V)
    highest, lowest = at_cuts(V), -at_cuts(-V)
    down, up = highest[1] - lowest[0], highest[0] - lowest[1]
    way, length = np.where(down >= up, 1.0, -1.0), lengths[actions.member[rows]]
    simple, (M1, M2) = np.maximum(down, up) * length, at_cuts(way * M)
    with np.errstate(all="ignore"):
        worst = 0.5 + (M2 - M1) / (2 * simple)
    # The stations of a member that runs backwards are measured from its second cut.
    backwards = (actions.at[rows] > length / 2) != second
    zoned = [(i, edge) for i, member in enumerate(actions.member[rows].tolist()) for edge in edges[member]]
    own = np.array([*range(len(rows)), *(i for i, _ in zoned)], np.intp)
    share = np.array([*worst, *(abs(backwards[i] - edge / length[i]) for i, edge in zoned)])
    with np.errstate(invalid="ignore"):
        peak = M1[own] + (M2 - M1)[own] * share + simple[own] * share * (1 - share)
        inside = (share > 0) & (share < 1) & (peak > 0)
    own, added = own[inside], actions.take(rows[own[inside]])
    at = np.abs(backwards[own] - share[inside]) * length[own]
    return replace(
        added,
        at=np.where(np.isnan(added.at), np.nan, at),
        zone=np.full(len(own), ANY_ZONE),
        forces={**added.forces, moment: way[own] * peak[inside], shear: np.zeros(len(own))},
        tags={**added.tags, "loose_peak": np.ones(len(own), np.intp)},
    )
