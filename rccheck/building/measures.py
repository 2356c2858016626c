"""What a member carries and what it is made of, in short, so that two revisions can be compared."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from rccheck.building.building import FORCES, PARTS, Building
from rccheck.members.common.details import Details
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

_BY_MAGNITUDE = ("V", "Vx", "Vy", "T")
_CONCRETES = ("all-lightweight", "sand-lightweight", "normal")


class Measures:
    """All are in the project's units. Actions that rccheck found between stations are left out."""

    def __init__(self, building: Building) -> None:
        self._building = building

    def forces(self, member: int) -> dict[str, list[float]]:
        """For each force that is given: its least, its greatest, and the sum of its magnitudes."""
        found = {name: rows[member] for name, rows in self._envelopes.items()}
        details, units = self._building.members[member].details, self._building.units
        if isinstance(details, SpanDetails) and details.loads:
            # These stand for the forces that they make, which also rise with a larger section's weight.
            sizes = {f"load {name}": w / units.scale(Dim.LINE_LOAD) for name, w in details.loads.by_name}
            sizes["span"] = details.panel.long + details.span if details.panel else details.span
            found |= {name: [round(size, 4)] * 3 for name, size in sizes.items()}
        return {name: row for name, row in found.items() if not math.isnan(row[0])}

    def cases(self, member: int) -> list[dict[str, Any]]:
        """The member's cases, grouped by how many values of each force they give, and then its loads."""
        names, starts, case, counts = self._counts
        groups: dict[tuple[int, ...], list[str]] = {}
        for i in range(starts[member], starts[member + 1]):
            groups.setdefault(counts[i], []).append(case[i])
        factored = [
            {"names": cases, "values": {name: count for name, count in zip(names, row, strict=True) if count}}
            for row, cases in groups.items()
        ]
        loads = self._building.members[member].load_counts()
        return factored + [{"names": [f"load {name}"], "values": values} for name, values in loads.items()]

    def strengths(self, member: int) -> dict[str, float]:
        """Each is greater in a stronger member."""
        units, found = self._building.units, _strengths(self._building.members[member].details)
        return {
            name: float(f"{value / units.scale(dim):.6g}")
            for name, value, dim in found
            if math.isfinite(value)
        }

    @cached_property
    def _given(self) -> tuple[Any, dict[str, Any]]:
        actions = self._building.actions
        rows = np.flatnonzero((actions.tag("edge") == 0) & (actions.tag("found_peak") == 0))
        service, columns = actions.tag("service")[rows] > 0, {}
        for name in actions.forces:
            dim = (FORCES | PARTS)[name]
            values = actions.forces[name][rows] / self._building.units.scale(dim)
            values = np.abs(values) if name in _BY_MAGNITUDE else values
            for key, own in ((name, ~service), (f"{name} in service", service)):
                if (own & ~np.isnan(values)).any():
                    columns[key] = np.where(own, values, np.nan)
        return rows, columns

    @cached_property
    def _envelopes(self) -> dict[str, list[list[float]]]:
        rows, columns = self._given
        from_loads = self._building.actions.tag("basis")[rows] > 0
        member, size, found = self._building.actions.member[rows], len(self._building.members), {}
        for name, values in columns.items():
            values = np.where(from_loads, np.nan, values)
            least, greatest = np.full((2, size), np.nan)
            np.fmin.at(least, member, values)
            np.fmax.at(greatest, member, values)
            total = np.bincount(member, np.nan_to_num(np.abs(values)), size)
            found[name] = (np.round([least, greatest, total], 4).T + 0.0).tolist()
        return found

    @cached_property
    def _counts(self) -> tuple[list[str], list[int], list[str], list[tuple[int, ...]]]:
        (rows, columns), actions = self._given, self._building.actions
        width = len(actions.cases) + 1
        keys, group = np.unique(actions.member[rows] * width + actions.case[rows] + 1, return_inverse=True)
        # Uniform loads make as many stations as the bars call for, so they count once.
        loads = actions.tag("basis")[rows] > 0
        counts = [
            np.bincount(group, given & ~loads, len(keys)) + (np.bincount(group, given & loads, len(keys)) > 0)
            for given in (~np.isnan(values) for values in columns.values())
        ]
        starts = np.searchsorted(keys // width, np.arange(len(self._building.members) + 1))
        case = np.array(["", *actions.cases], object)[keys % width].tolist()
        table = np.array(counts, np.intp).reshape(len(counts), len(keys)).T.tolist()
        return list(columns), starts.tolist(), case, list(map(tuple, table))


def _strengths(details: Details) -> Iterator[tuple[str, float, Dim]]:
    materials = details.materials
    yield from ((name, getattr(materials, name), Dim.STRESS) for name in ("fc", "fy", "fyt"))
    yield "weight class of the concrete", _CONCRETES.index(materials.concrete), Dim.NONE
    yield from details.strengths()
