"""The objects of an analysis program that have rows in the tables of forces."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.grouping import first_rows, group_rows
from rccheck.building.placement import Family, ObjectName
from rccheck.errors import Source
from rccheck.exports.force_table import ForceTable
from rccheck.exports.keys import Table
from rccheck.exports.layouts import REACTIONS
from rccheck.exports.values import Values

_FAMILIES: dict[str, Family] = {"piers": "pier", "spandrels": "spandrel"}


class ForceObject(NamedTuple):
    source: Source
    kind: str | None
    first: float  # of its stations, or NaN
    last: float
    may_be_unmatched: bool
    has_inner: bool  # a station between the first and the last


def objects_by_row(table: ForceTable) -> tuple[NDArray[np.intp], list[ObjectName], NDArray[np.intp]]:
    """The number of each row's object, the objects, and the first row of each."""
    storeys, labels = table.text("storey"), table.text("label")
    group = group_rows([storeys.codes, labels.codes])
    family, first = _FAMILIES.get(table.layout.things, "frame"), first_rows(group)
    return group, [ObjectName(family, storeys.text(row), labels.text(row)) for row in first.tolist()], first


def distances(table: ForceTable, entry: Table) -> NDArray[np.float64]:
    """Each row's station on its own object, or NaN."""
    stations = Values(table=table, entry=entry, entries=(), member=np.zeros(0, np.intp), roles=()).stations()
    return np.array([position.distance for position in stations.positions], float)[stations.codes]


def force_objects(tables: Iterable[tuple[ForceTable, Table]]) -> dict[ObjectName, ForceObject]:
    found: dict[ObjectName, ForceObject] = {}
    for table, entry in tables:
        if not table.layout.from_program or table.layout.things == REACTIONS:
            continue
        (group, names, first), at = objects_by_row(table), distances(table, entry)
        low, high = np.full((2, len(names)), np.nan)
        np.fmin.at(low, group, at)
        np.fmax.at(high, group, at)
        inner = np.bincount(group, (low[group] < at) & (at < high[group]), len(names)) > 0
        kind = "wall" if table.layout.things == "piers" else table.layout.kind
        for name, row, start, end, has_inner in zip(
            names, first.tolist(), low.tolist(), high.tolist(), inner.tolist(), strict=True
        ):
            new = ForceObject(
                table.source(row),
                kind,
                start,
                end,
                may_be_unmatched=entry.unmatched == "ignore",
                has_inner=has_inner,
            )
            if (old := found.get(name)) and not math.isnan(old.first):
                new = old._replace(
                    first=min(old.first, start), last=max(old.last, end), has_inner=has_inner or old.has_inner
                )
            if name.label and (name.storey or not table.has("storey")):
                found[name] = new
    return found
