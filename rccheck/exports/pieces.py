"""Gives the rows of a model's objects to the members that they are pieces of."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.stations import Stations
from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces
from rccheck.building.placement import ObjectName, Piece
from rccheck.exports.force_table import ForceTable
from rccheck.exports.keys import Table
from rccheck.exports.layouts import REACTIONS
from rccheck.exports.matching import NOT_FOUND, find_members
from rccheck.exports.objects import distances, objects_by_row
from rccheck.exports.reactions import footings_only
from rccheck.reading.fields import Position

_AT_A_SUPPORT = 2.0  # mm; a station this near belongs to the spans on both sides
_REVERSED = ("V", "My")  # their signs follow the direction in which an object was drawn


class Rows(NamedTuple):
    """For each row of a table that stays in use."""

    member: NDArray[np.intp]
    piece: NDArray[np.intp]  # rows with the same number are of one object and one member
    pieces: Sequence[Piece | None] = ()

    def _column(self, name: str, default: float) -> NDArray[np.float64]:
        return np.array([getattr(each, name, default) for each in self.pieces], float)[self.piece]

    @property
    def are_moved(self) -> bool:
        return any(each and (each.origin or each.sign < 0) for each in self.pieces)

    def forces_on_members(self, forces: Forces) -> Forces:
        if not self.are_moved:
            return forces
        sign = self._column("sign", 1)
        return {name: values * sign + 0.0 if name in _REVERSED else values for name, values in forces.items()}

    def stations_on_members(self, stations: Stations, millimetres: float) -> Stations:
        if not self.are_moved:
            return stations
        own = np.array([position.distance for position in stations.positions], float)[stations.codes]
        origin, sign = self._column("origin", 0), self._column("sign", 1)
        # Rounded to a millimetre, so that two pieces give the same station where they meet.
        at = np.maximum(np.round((origin + sign * own) * millimetres), 0) / millimetres
        known = ~np.isnan(at)
        found, codes = np.unique(at[known], return_inverse=True)
        all_codes = stations.codes + len(found)
        all_codes[known] = codes
        return Stations(
            all_codes,
            [*(f"{each:.10g}" for each in found.tolist()), *stations.texts],
            [*(Position(distance=each) for each in found.tolist()), *stations.positions],
        )


def rows_of_members(
    table: ForceTable, entry: Table, entries: Sequence[Entry], left_out: Mapping[ObjectName, str]
) -> Rows:
    """`left_out` has the objects of the model that are not checked, each with the reason."""
    if table.layout.things == REACTIONS:
        member = find_members(table, footings_only(entries), ignore_unmatched=True)
        return Rows(member, member)
    owners: dict[ObjectName, list[tuple[int, Piece]]] = defaultdict(list)
    for number, each in enumerate(entries):
        for piece in each.placement.pieces:
            owners[piece.name].append((number, piece))
    if not table.layout.from_program or not (owners or left_out):
        member = find_members(table, entries, entry.unmatched == "ignore")
        return Rows(member, member)
    typed = {(each.storey or "", each.label) for each in entries if not each.placement.pieces}
    for reason in dict.fromkeys(left_out.values()):
        group, names, _ = objects_by_row(table)
        table.leave_out(
            np.array([left_out.get(n) == reason and n[1:] not in typed for n in names], bool)[group], reason
        )
    group, names, _ = objects_by_row(table)
    pairs: list[tuple[int, Piece | None]] = [
        owners[name][0] if name in owners else (NOT_FOUND, None) for name in names
    ]
    if split := [i for i, name in enumerate(names) if len(owners.get(name, ())) > 1]:
        at, near = distances(table, entry), _AT_A_SUPPORT / table.units.millimetres
        rows, numbers = [np.flatnonzero(~np.isin(group, split))], [group[~np.isin(group, split)]]
        for i in split:
            own = np.flatnonzero(group == i)
            for number, piece in owners[names[i]]:
                rows.append(own[~(at[own] < piece.first - near) & ~(at[own] > piece.last + near)])
                numbers.append(np.full(len(rows[-1]), len(pairs)))
                pairs.append((number, piece))
        table.repeat(np.concatenate(rows))
        group = np.concatenate(numbers)
    known = np.array([number for number, _ in pairs], np.intp)[group]
    before = table.rows
    member = find_members(table, entries, entry.unmatched == "ignore", known)
    group = group if table.rows is before else group[np.isin(before, table.rows)]
    return Rows(member, group, [piece for _, piece in pairs])
