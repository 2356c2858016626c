"""The steel that each column requires: its bars where they stand, all scaled alike until the ratio is 1."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from rccheck.building.building import NO_CASE
from rccheck.design.columns import whole_cases
from rccheck.design.context import SearchContext
from rccheck.design.search.trials import Trial, trial_building
from rccheck.engine.judge import JudgedBlock
from rccheck.formula.inputs import Index
from rccheck.formula.sheet import Step
from rccheck.mechanics.roots import Floats, Residual, find_roots
from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.results.check_table import UNVERIFIED
from rccheck.results.proposals import Need, finite, shown
from rccheck.units import Dim

_LEAST, _BRACKETS = 1e-4, (0.01, 0.025, 0.05, 0.2)  # of the gross area
_TOLERANCE = 2e-5
_ROUNDS = 12


def column_needs(context: SearchContext) -> dict[int, list[Need]]:
    building = context.project.building
    columns = [
        Trial(i, m.details, context.rows_of(i))
        for i, m in enumerate(building.members)
        if isinstance(m.details, ColumnDetails)
    ]
    all_details = [each.details for each in columns if isinstance(each.details, ColumnDetails)]
    gross = np.array([details.outline.area for details in all_details])
    provided = np.array([sum(bar.area for bar in details.bars) for details in all_details])
    share, telling = np.zeros(len(columns)), [each._replace(rows=each.rows[:0]) for each in columns]

    # The row that governs the bars as given is solved first. Any that the answer fails then joins it.
    ratio, action = _ratios(context, columns)
    open_ = np.flatnonzero(action >= 0)
    for _ in range(_ROUNDS):
        for i in open_.tolist():
            rows = np.union1d(telling[i].rows, whole_cases(building, columns[i], action[i : i + 1]))
            telling[i] = telling[i]._replace(rows=rows)
        share[open_] = _share_needed(context, [telling[i] for i in open_])
        open_ = open_[np.isfinite(share[open_])]
        ratio, found = _ratios(context, [_scaled(columns[i], share[i]) for i in open_])
        action[open_] = found
        open_ = open_[~(ratio <= 1 + 10 * _TOLERANCE)]
    share[open_] = np.nan

    def need(i: int) -> Need:
        case = building.actions.case[action[i]] if action[i] >= 0 else NO_CASE
        amounts = (
            finite(share[i] * gross[i]),
            shown(context.sizing.limits.least_column_steel * gross[i]),
            shown(provided[i]),
        )
        name = None if case == NO_CASE or not share[i] else building.actions.cases[case]
        steps = partial(_steps, context, columns[i], share[i])
        return Need("", "bars", *amounts, building.units.label(Dim.AREA), name, steps)

    return {each.member: [need(i)] for i, each in enumerate(columns)}


def _scaled(column: Trial, share: float) -> Trial:
    details = column.details
    assert isinstance(details, ColumnDetails)
    scale = max(share, _LEAST) * details.outline.area / sum(bar.area for bar in details.bars)
    bars = tuple(
        ColumnBar(x=x, y=y, diameter=diameter, area=area * scale, bundle=bundle)
        for x, y, diameter, area, bundle in details.bars
    )
    return column._replace(details=replace(details, bars=bars))


def _judged(context: SearchContext, trials: list[Trial]) -> tuple[list[JudgedBlock], Index]:
    building, rows = trial_building(context.project.building, trials)
    return context.sizing.column_strength(building), rows


def _ratios(context: SearchContext, trials: list[Trial]) -> tuple[Floats, Index]:
    """Each one's ratio, and the action that governs it."""
    ratio, action = np.zeros(len(trials)), np.full(len(trials), -1)
    if trials:
        blocks, rows = _judged(context, trials)
        for block in blocks:
            found = np.where(block.status == UNVERIFIED, np.inf, block.numbers[2])
            worse = ~(found < ratio[block.member])
            ratio[block.member[worse]], action[block.member[worse]] = found[worse], rows[block.action[worse]]
    return ratio, action


def _share_needed(context: SearchContext, trials: list[Trial]) -> Floats:
    def spare_of(part: Index) -> Residual:
        def spare(shares: Floats) -> Floats:
            scaled = [
                _scaled(trials[i], share) for i, share in zip(part.tolist(), shares.tolist(), strict=True)
            ]
            return 1 / np.maximum(_ratios(context, scaled)[0], 0.01) - 1

        return spare

    # Upward, since few columns need any steel and heavy steel is slow to solve.
    ends, spares = np.full((2, len(trials)), _LEAST), np.zeros((2, len(trials)))
    spares[:] = spare_of(np.arange(len(trials)))(ends[0])
    for share in _BRACKETS:
        short = np.flatnonzero(spares[1] < 0)
        ends[0, short], spares[0, short], ends[1, short] = ends[1, short], spares[1, short], share
        spares[1, short] = spare_of(short)(ends[1, short])
    found = find_roots(spare_of, (ends[0], spares[0]), (ends[1], spares[1]), _TOLERANCE)
    return np.where(spares[0] >= 0, 0.0, found)


def _steps(context: SearchContext, column: Trial, share: float) -> list[Step]:
    if not share > 0:
        return []
    with np.errstate(all="ignore"):
        blocks = _judged(context, [_scaled(column, share)])[0]
    return max(blocks, key=lambda block: block.numbers[2, 0]).steps(0)
