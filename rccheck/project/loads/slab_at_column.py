"""Finds what a flat slab puts on a column, from the columns below and above it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from rccheck.building.building import ANY_ZONE, FORCES, NO_CASE, TWO_ENVELOPES, Actions, share_of_length
from rccheck.building.entry import Entry
from rccheck.building.placement import Fault
from rccheck.formula.inputs import Index

_NAMES = ("P", "Mx", "My")
_NEAR_AN_END = 0.15  # of a column's height
_IN_LINE = 0.002  # of a column's height
_NOTHING_ABOVE = (
    "at_column: no member with coordinates stands on the column, so the slab brings all of its forces"
)


class _End(NamedTuple):
    """The end of a column, in one case."""

    row: int
    forces: np.ndarray  # P, Mx and My, with a column for each corner of an envelope


class _NotKnown(Exception):
    """Its message says why the slab's forces cannot be found."""


def with_slab_forces(actions: Actions, entries: list[Entry]) -> Actions:
    """Gives an entry a fault if its columns do not show its forces."""
    numbers, parts = {entry.id: i for i, entry in enumerate(entries)}, [actions]
    for number, entry in enumerate(entries):
        if (name := entry.keys.get("at_column")) is None:
            continue
        if getattr(entry.details, "about_section", False):
            fault = Fault("actions", "a column's moments are about its centre; remove 'moments_about'")
            entries[number] = entry._replace(placement=entry.placement._replace(faults=(fault,)))
            continue
        try:
            origins, forces, loose = zip(*_differences(actions, entries, numbers, numbers[name]), strict=True)
        except _NotKnown as why:
            fault = Fault("actions", f"{why}; correct that, or remove 'at_column' and give its 'actions'")
            entries[number] = entry._replace(placement=entry.placement._replace(faults=(fault,)))
            continue
        if not (entries[numbers[name]].placement.geometry or {})["joint"]:
            assumptions = (*entry.placement.assumptions, _NOTHING_ABOVE)
            entries[number] = entry._replace(placement=entry.placement._replace(assumptions=assumptions))
        rows, absent = np.array(origins), np.full(len(origins), np.nan)
        own = dict.fromkeys(FORCES, absent) | dict(zip(("V", "Mx", "My"), np.array(forces).T, strict=True))
        member, zone = np.full(len(rows), number), np.full(len(rows), ANY_ZONE)
        tags = {"bound": TWO_ENVELOPES * np.array(loose, np.intp)} if any(loose) else {}
        parts.append(replace(actions.take(rows), member=member, at=absent, zone=zone, forces=own, tags=tags))
    return Actions.joined(parts)


def _differences(
    actions: Actions, entries: list[Entry], numbers: dict[str, int], below: int
) -> Iterator[tuple[int, tuple[float, ...], bool]]:
    """An envelope has several rows at an end, so each force is taken between its bounds.

    The flag says that both columns have envelopes, whose extremes do not act together.
    """
    if "joint" not in (geometry := entries[below].placement.geometry or {}):
        raise _NotKnown("the column has no coordinates, so the column above it is not known")
    met = [numbers[name] for name in geometry["joint"]]
    if len(met) > 1 or any("clear_length" not in (entries[i].placement.geometry or {}) for i in met):
        raise _NotKnown("a beam or a wall meets the column, so its forces are not those of the slab alone")
    under, over = _ends(actions, entries, below, top=True), None
    if met:
        foot = (entries[met[0]].placement.geometry or {})["start"]
        if math.dist(foot[:2], geometry["end"][:2]) > _IN_LINE * math.dist(
            geometry["start"], geometry["end"]
        ):
            raise _NotKnown("the column above is not in line with the column below")
        over = _ends(actions, entries, met[0], top=False)
        if over.keys() != under.keys():
            raise _NotKnown(
                "the columns below and above do not have the same cases, which needs the same loads on both "
                "(a load may have 'P: 0')"
            )
    turn = (
        math.radians((entries[met[0]].keys.get("angle") or 0) - (entries[below].keys.get("angle") or 0))
        if met
        else 0
    )
    # y lies along h, and x a quarter turn anticlockwise from it.
    to_below = np.array(
        [[1, 0, 0], [0, math.cos(turn), -math.sin(turn)], [0, math.sin(turn), math.cos(turn)]]
    )
    for case, (row, lower) in under.items():
        upper = to_below @ over[case].forces if over else np.zeros((3, 1))
        low, high = lower.min(axis=1) - upper.max(axis=1), lower.max(axis=1) - upper.min(axis=1)
        for forces in dict.fromkeys(product(*zip(low, high, strict=True))):
            yield row, forces, bool(np.ptp(lower, axis=1).any() and np.ptp(upper, axis=1).any())


def _forces(actions: Actions, rows: Index) -> np.ndarray:
    return np.nan_to_num([actions.forces[name][rows] for name in _NAMES])


def _ends(actions: Actions, entries: list[Entry], column: int, top: bool) -> dict[int, _End]:
    """By case."""
    rows = np.flatnonzero((actions.member == column) & (actions.tag("service") == 0))
    geometry, found = entries[column].placement.geometry or {}, {}
    if (height := geometry["end"][2] - geometry["start"][2]) <= 0:
        raise _NotKnown("a column is drawn downwards")
    share = share_of_length(actions.tag("share")[rows])
    at = np.where(np.isnan(share), actions.at[rows] / height, share)
    if (
        not len(rows)
        or np.isnan(at + actions.forces["P"][rows]).any()
        or (actions.case[rows] == NO_CASE).any()
    ):
        raise _NotKnown("a column has no actions, or one of them has no 'case', no 'at' or no 'P'")
    if np.nan_to_num([actions.forces[name][rows] for name in ("M", "V")]).any():
        raise _NotKnown("a column has 'M' or 'V', which names no axis")
    for case in np.unique(actions.case[rows]).tolist():
        own = actions.case[rows] == case
        if at[own].min() > _NEAR_AN_END or at[own].max() < 1 - _NEAR_AN_END:
            raise _NotKnown("a column does not have forces at both of its ends")
        near, far = sorted((at[own].min(), at[own].max()), reverse=top)
        here, there = (_forces(actions, rows[own & (at == place)]) for place in (near, far))
        # Stations may stop at the face of the slab, and the moments go on growing up to the joint.
        beyond = max((1 - near if top else near) / abs(near - far), 0)
        middle = (here.max(axis=1) + here.min(axis=1))[:, None] / 2
        opposite = np.where(here >= middle, there.min(axis=1)[:, None], there.max(axis=1)[:, None])
        here[1:] += (beyond * (here - opposite))[1:]
        found[case] = _End(int(rows[own & (at == near)][0]), here)
    return found
