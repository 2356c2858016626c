"""Combines the effects of unfactored loads into actions, station by station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.stations import report_rows
from rccheck.building.building import FORCES, MEANS, WHOLES, Actions
from rccheck.building.effects import Combiner, Effects
from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces, corners
from rccheck.building.grouping import first_rows, group_rows
from rccheck.building.recipes import Combined, Recipes
from rccheck.errors import Problems, quoted
from rccheck.formula.inputs import Index
from rccheck.project.loads.force_parts import parts_by_load
from rccheck.reading.cells import Coded, coded


def _joined(columns: Sequence[Coded]) -> Coded:
    texts = coded([text for column in columns for text in column.texts])
    starts = np.cumsum([0, *(len(column.texts) for column in columns)])
    return Coded(
        np.concatenate([texts.codes[c.codes + s] for c, s in zip(columns, starts, strict=False)]), texts.texts
    )


def combine(
    parts: Sequence[Effects],
    combiner: Combiner,
    entries: Sequence[Entry],
    problems: Problems,
    recipes: Recipes,
) -> Actions:
    return _Combining(parts, entries, problems).actions(combiner, recipes)


class _Combining:
    """A slot is one section of one member, at which the effects of all loads meet."""

    def __init__(self, parts: Sequence[Effects], entries: Sequence[Entry], problems: Problems) -> None:
        self.entries, self.problems = entries, problems
        rows = self.rows = Actions.joined([part.rows for part in parts])
        self.high = {name: np.concatenate([part.high[name] for part in parts]) for name in FORCES}
        self.load, place = _joined([p.load for p in parts]), _joined([p.place for p in parts])
        self.repeat = np.concatenate([part.repeat for part in parts])
        self.everywhere = place.where([not text for text in place.texts]) & np.isnan(rows.at)
        words = coded([text.casefold() for text in place.texts]).codes[place.codes]
        position = np.where(np.isnan(rows.at), -1.0 - words, np.round(rows.at, 2))
        self.station = group_rows([rows.member, np.unique(position, return_inverse=True)[1]])
        self.slot = group_rows([self.station, np.maximum(self.repeat, 0)])
        self.first = first_rows(self.slot)
        # A table that was split over two files repeats the member at the break.
        self.exported = np.zeros(len(rows), bool)
        exported = np.flatnonzero(self.repeat >= 0)
        self.exported[exported[first_rows(group_rows([self.slot[exported], rows.case[exported]]))]] = True
        self.require_every_case()
        self.require_stations_to_meet()
        self.require_one_sign()
        for part, whole in WHOLES.items():
            if part in rows.forces:
                lost = np.isnan(rows.forces[whole]) & (np.abs(rows.forces[part]) > 0)
                self.tell(lost, f"{part} is a part of {whole}, and does not add to it; give {whole} too")

    def tell(self, rows: NDArray[np.bool_], message: str) -> None:
        def about(row: int) -> str:
            name = self.entries[self.rows.member[row]].id
            return f"member {quoted(name)}: {message.format(load=quoted(self.load.text(row)))}"

        report_rows(rows, self.problems, self.rows.source, about, like=message)

    def require_every_case(self) -> None:
        rows = self.rows.take(self.exported)
        in_file = np.zeros((len(rows.files), len(rows.cases) + 1), np.intp)
        of_member = np.zeros((len(self.entries), len(rows.files)), np.intp)
        in_file[rows.file, rows.case], of_member[rows.member, rows.file] = 1, 1
        expected = np.count_nonzero(of_member @ in_file, axis=1)[self.rows.member]
        found = np.bincount(self.slot[self.exported], minlength=len(self.first))[self.slot]
        leads = np.zeros(len(found), bool)
        leads[self.first] = True
        message = "some of the table's load cases lack this station; export them all together"
        self.tell(leads & self.exported & (found < expected), message)

    def require_stations_to_meet(self) -> None:
        placed = np.flatnonzero(~self.everywhere)
        member, station, load = self.rows.member[placed], self.station[placed], self.load.codes[placed]
        stations = np.bincount(member[first_rows(station)], minlength=len(self.entries))
        reached = np.zeros((len(self.entries), len(self.load.texts)), np.intp)
        distinct = first_rows(group_rows([station, load]))
        np.add.at(reached, (member[distinct], load[distinct]), 1)
        apart = np.zeros(len(self.rows), bool)
        apart[placed[first_rows(member)]] = True
        message = (
            "its loads are given at different places, so they are never combined; give one of them at "
            "every place"
        )
        self.tell(apart & (reached.max(axis=1) < stations)[self.rows.member], message)

    def require_one_sign(self) -> None:
        """Two typed rows of one load add up. If they oppose, they were more likely meant as two places."""
        group = group_rows([self.station, self.load.codes, self.rows.case + 1])
        opposed = np.zeros(len(group), bool)
        for values in self.rows.forces.values():
            up, down = (
                np.bincount(group, (self.repeat < 0) & side)[group] > 0 for side in (values > 0, values < 0)
            )
            opposed |= up & down & (values < 0)
        self.tell(
            opposed,
            "the load {load} is given twice here with opposite signs; give each its own 'at', or name "
            "directions as Wx and Wy",
        )

    def totals(self, values: NDArray[np.float64]) -> NDArray[np.float64]:
        """By slot and load. A typed row holds at each slot of its station or, with no `at`, its member."""
        loads, total = len(self.load.texts), np.zeros((len(self.first), len(self.load.texts)))
        typed = self.repeat < 0
        scopes = (
            (self.exported, self.slot),
            (typed & ~self.everywhere, self.station),
            (typed & self.everywhere, self.rows.member),
        )
        for rows, scope in scopes:
            cell = (scope * loads + self.load.codes)[rows]
            sums = np.bincount(cell, np.nan_to_num(values[rows]), minlength=(scope.max() + 1) * loads)
            total += sums.reshape(-1, loads)[scope[self.first]]
        return total

    def actions(self, combiner: Combiner, recipes: Recipes) -> Actions:
        has_load = np.zeros((len(self.entries), len(self.load.texts)), bool)
        has_load[self.rows.member, self.load.codes] = True
        patterns, pattern_of = np.unique(has_load, axis=0, return_inverse=True)
        given = [name for name in FORCES if not np.isnan(self.rows.forces[name]).all()]
        low, high = (
            {name: self.totals(bound[name]) for name in given} for bound in (self.rows.forces, self.high)
        )
        shares = {
            name: (whole, self.totals(values), self.totals(np.isnan(values).astype(float)))
            for name, whole, values in parts_by_load(self.rows, self.high, self.load, self.entries)
        }
        parts = [self.rows.take(np.arange(0))]
        recipes.runs.append(Combined(self.rows.member[self.first], list(self.load.texts), low, high, {}))
        for number, pattern in enumerate(patterns):
            slots = np.flatnonzero(pattern_of.ravel()[self.rows.member[self.first]] == number)
            named = combiner(
                [load for load, present in zip(self.load.texts, pattern, strict=True) if present]
            )
            if not len(slots) or not named:
                continue
            recipes.runs[-1].combinations.update(named)
            factors = np.array([[each.get(load, 0.0) for each in named.values()] for load in self.load.texts])
            middle = {n: ((low[n] + high[n])[slots] / 2 @ factors).ravel() for n in given}
            reach = {n: ((high[n] - low[n])[slots] / 2 @ np.abs(factors)).ravel() for n in given}
            least, greatest = ({n: middle[n] + sign * reach[n] for n in given} for sign in (-1, 1))
            rows, forces = corners(least, greatest, len(slots) * len(named))
            origin = self.rows.take(self.first[slots][rows // len(named)])
            combined = self.as_given(forces, origin.member)
            for name, (whole, totals, unknown) in shares.items():
                part = (totals[slots] @ factors).ravel()[rows]
                if whole != "P" and whole in given:  # the reach of an envelope counts as sway
                    part = part + forces[whole] - middle[whole][rows]
                combined[name] = np.where((unknown[slots] @ np.abs(factors)).ravel()[rows] > 0, np.nan, part)
            parts.append(replace(origin, case=rows % len(named), cases=list(named), forces=combined))
        return Actions.joined(parts)

    def as_given(self, forces: Forces, member: Index) -> Forces:
        """A force that none of a member's loads gives stays not given."""
        kept = {}
        for name in FORCES:
            given = np.bincount(self.rows.member, ~np.isnan(self.rows.forces[name]), len(self.entries)) > 0
            kept[name] = np.where(given[member], forces.get(name, np.nan), np.nan)
        return kept | {name: forces[name] for name in MEANS if name in forces}
