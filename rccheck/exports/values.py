"""Reads a table's forces and stations, in the table's own units and with its program's signs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.stations import Stations
from rccheck.building.building import FORCES, PARTS
from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces
from rccheck.errors import quoted, refusal
from rccheck.exports.files.cells import EXACT, cell_fault
from rccheck.exports.files.numbers import decimal_mark, with_decimal_point
from rccheck.exports.force_table import Flags, ForceTable
from rccheck.exports.keys import Table
from rccheck.members.kinds import KINDS
from rccheck.reading.cells import Coded
from rccheck.reading.fields import Position, parse_position
from rccheck.reading.quantities import Unit, parse_quantity, parse_unit, width_mismatch
from rccheck.units import Dim

_SETTLE_THE_MARK = "add 'decimal: comma' or 'decimal: point' to the table's entry"


class Values:
    def __init__(
        self,
        table: ForceTable,
        entry: Table,
        entries: Sequence[Entry],
        member: NDArray[np.intp],
        roles: Sequence[str],
    ) -> None:
        self._table, self._entry = table, entry
        built = [each.details for each in entries]
        self.upright = np.array([each is not None and KINDS[each.kind].upright for each in built])[member]
        self._by_strip = {
            strip: np.array([each is not None and each.is_strip == strip for each in built])[member]
            for strip in (False, True)
        }
        plain = {role: table.body.plain_numbers(table.heading.columns[role].position) for role in roles}
        stations = table.text("at").texts if "at" in table.heading.columns else []
        self._mark = entry.decimal
        certain = table.heading.source.sheet is not None or (
            self._mark != "comma" and (self._mark or table.points_are_likely) and "," not in "".join(stations)
        )
        if not certain or any(numbers is None for numbers in plain.values()):
            plain = dict.fromkeys(roles)
        cells = [
            *stations,
            *(cell for role in roles if plain[role] is None for cell in table.text(role).texts),
        ]
        self._mark = self._mark or decimal_mark(cells, table.points_are_likely)
        self._numbers = {role: self._column(role, numbers) for role, numbers in plain.items()}

    def forces(self) -> Forces:
        """By rccheck's names. NaN where a force is not given."""
        table = self._table
        forces: Forces = {}
        blank = {role: np.isnan(numbers) for role, numbers in self._numbers.items()}
        if not table.layout.from_program:
            table.tell(
                np.all(list(blank.values()), axis=0), "this row has no force; fill one in or delete the row"
            )
            return self._numbers
        # STAAD.Pro gives the forces on a member's ends, which at the far end are those inside it reversed.
        flip = np.where(table.text("end").test("far".__eq__), -1.0, 1.0)
        for role, numbers in self._numbers.items():
            table.tell(blank[role], f"{role} is blank; export the table again")
            for (name, sign), rows in zip(
                table.layout.forces[role], (~self.upright, self.upright), strict=True
            ):
                forces[name] = np.where(rows, sign * flip * numbers + 0.0, forces.get(name, np.nan))
        return forces

    def _dim(self, role: str) -> Dim:
        return Dim.LENGTH if role == "at" else (FORCES | PARTS)[self._table.layout.forces[role][0][0]]

    def _unit(self, role: str) -> Unit | None:
        """The table's own, or else the one under its entry."""
        table, dim = self._table, self._dim(role)
        column = table.heading.columns.get(role)
        if column is None:
            return None
        spelling = column.unit or (self._entry.units and self._entry.units.of(dim))
        if not spelling and table.layout.from_program:
            raise refusal(
                table.heading.source,
                f"the table gives no unit for {column.header}; state them in its entry under 'tables', as "
                "in units: {force: kN, length: m}",
            )
        try:
            return parse_unit(spelling, dim, table.units) if spelling else None
        except ValueError as error:
            raise refusal(table.heading.source, f"{column.header}: {error}") from None

    def _column(self, role: str, plain: NDArray[np.float64] | None) -> NDArray[np.float64]:
        table, dim, unit = self._table, self._dim(role), self._unit(role)
        factor = unit.factor if unit else table.units.scale(dim)
        if plain is not None:
            numbers = (plain if table.is_whole else plain[table.rows]) * factor
            self._check_width(role, unit, ~np.isnan(numbers))
            return np.asarray(numbers)
        cells = table.text(role)
        values, errors = np.zeros(len(cells.texts)), {}
        by_unit: dict[Unit | None, list[int]] = {}
        for code, cell in enumerate(cells.texts):
            try:
                if not cell:
                    values[code] = np.nan
                    continue
                quantity = parse_quantity(
                    with_decimal_point(cell, self._mark, _SETTLE_THE_MARK), dim, table.units
                )
                values[code] = quantity.value if quantity.unit else quantity.number * factor
                by_unit.setdefault(quantity.unit or unit, []).append(code)
            except ValueError as error:
                errors[code] = cell_fault(cell) or str(error)
        self._tell(role, cells, errors)
        for each, codes in by_unit.items():
            self._check_width(role, each, np.isin(cells.codes, codes))
        return values[cells.codes]

    def _tell(self, role: str, cells: Coded, errors: dict[int, str]) -> None:
        if errors:
            rows = np.isin(cells.codes, list(errors))
            self._table.tell(rows, lambda row: f"{role}: {errors[int(cells.codes[row])]}", "not a number")

    def _check_width(self, role: str, unit: Unit | None, rows: Flags) -> None:
        for strip, of_kind in self._by_strip.items():
            if mismatch := width_mismatch(unit, strip, self._table.units):
                self._table.tell(rows & of_kind, f"{role}: {mismatch}")

    def stations(self) -> Stations:
        table, cells = self._table, self._table.text("at")
        column = table.heading.columns.get("at")
        in_percent = column is not None and column.unit == "%"
        unit = None if in_percent else self._unit("at")
        positions, errors = [], {}
        for code, cell in enumerate(cells.texts):
            position = Position()
            try:
                if cell:
                    text = with_decimal_point(cell, self._mark if column else "point", _SETTLE_THE_MARK)
                    position = parse_position(text, table.units)
            except ValueError as error:
                errors[code] = str(error)
            if position.distance is not None and position.bare and (in_percent or unit):
                scaled = position.distance * (unit.factor if unit else 0.01)
                position = Position(distance=scaled) if unit else Position(share=scaled)
            if cell.startswith("#") or (column and table.layout.from_program and position.distance is None):
                errors.setdefault(
                    code,
                    cell_fault(cell)
                    or f"{quoted(cell)} is not a distance; fix it, or export the table again",
                )
            positions.append(position)
        self._tell("at", cells, errors)
        return Stations(cells.codes, [text.removeprefix(EXACT) for text in cells.texts], positions)
