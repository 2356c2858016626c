"""Runs the checks on trial designs, for many searches at once.

A search is a generator: it yields trials, and is sent what each of them fails.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np

from rccheck.building.building import ANY_ZONE, Building
from rccheck.codes.registry import code_of
from rccheck.codes.sizing import Sizing
from rccheck.engine.rule import Fix
from rccheck.formula.inputs import Index
from rccheck.gate.policy import limit_ratios
from rccheck.members.common.details import Details
from rccheck.results.check_table import UNVERIFIED

_ROWS_AT_ONCE = 400_000


class Trial(NamedTuple):
    member: int
    details: Details
    rows: Index  # of the building's actions


class Finding(NamedTuple):
    """A check that fails or is unverified. Its numbers are in the project's units."""

    rule: str
    where: str
    unverified: bool
    ratio: float
    values: dict[str, float]  # with the demand
    action: int
    fix: Fix
    axis: str | None
    place: tuple[str, ...]  # the names of its zone and its face, as far as it has them

    def counts(self, standing: set[str]) -> bool:
        """Whether other bars could pass, given the rules that are known to fail with any."""
        return Fix.NOT_BARS not in self.fix and self.rule not in standing


T = TypeVar("T")
Findings: TypeAlias = list[Finding]
Search: TypeAlias = Generator[list[Trial], list[Findings], T]


def together(searches: Iterable[Search[T]]) -> Search[list[T]]:
    """Advances the searches in step, so that their trials make one batch."""
    running = dict(enumerate(searches))
    results: list[Any] = [None] * len(running)
    answers: dict[int, Any] = dict.fromkeys(running)
    while True:
        asked = {}
        for number, answer in answers.items():
            try:
                asked[number] = running[number].send(answer)
            except StopIteration as end:
                results[number] = end.value
        if not asked:
            return results
        found = iter((yield [trial for trials in asked.values() for trial in trials]))
        answers = {number: [next(found) for _ in trials] for number, trials in asked.items()}


def carry_out(search: Search[T], building: Building) -> T:
    answer: Any = None
    while True:
        try:
            trials = search.send(answer)
        except StopIteration as end:
            return end.value  # type: ignore[no-any-return]
        batch = np.cumsum([len(trial.rows) for trial in trials]) // _ROWS_AT_ONCE
        answer = [
            findings
            for number in np.unique(batch)
            for findings in _findings(building, [trials[i] for i in np.flatnonzero(batch == number)])
        ]


def trial_building(building: Building, trials: Sequence[Trial]) -> tuple[Building, Index]:
    """A member for each trial, and the row of `building` that each of its actions came from."""
    # Cycles hold the arrays of the last batch, and the command does not collect them by itself.
    gc.collect(0)
    rows, sizes = np.concatenate([trial.rows for trial in trials]), [len(trial.rows) for trial in trials]
    zoned = np.repeat([len(getattr(trial.details, "regions", ())) > 1 for trial in trials], sizes)
    actions = building.actions.take(rows)
    actions = replace(
        actions, member=np.repeat(np.arange(len(trials)), sizes), zone=np.where(zoned, actions.zone, ANY_ZONE)
    )
    members = [building.members[trial.member]._replace(details=trial.details) for trial in trials]
    return replace(building, members=members, actions=actions), rows


def _findings(building: Building, trials: Sequence[Trial]) -> list[Findings]:
    tried, rows = trial_building(building, trials)
    return findings_of(tried, rows.tolist())


def findings_of(building: Building, origin: Sequence[int]) -> list[Findings]:
    """Under a limit on the ratios of strength, demands and ratios are given as if the limit were 1."""
    found: list[Findings] = [[] for _ in building.members]
    blocks = code_of(building.code).check(building).blocks
    if building.max_ratio:
        limit_ratios(blocks, building.max_ratio)
    for block in blocks:
        if building.max_ratio and block.strength:
            block.numbers[[0, 2]] /= building.max_ratio
        rows = np.flatnonzero(block.status >= UNVERIFIED)
        columns = (block.member, block.where, block.places, block.status, block.action, block.numbers.T)
        for member, where, place, status, action, numbers in zip(
            *(c[rows].tolist() for c in columns), strict=True
        ):
            values = dict(zip(("demand", "capacity", "ratio", *block.value_names), numbers, strict=True))
            found[member].append(
                Finding(
                    rule=block.rule,
                    where=where,
                    unverified=status == UNVERIFIED,
                    ratio=numbers[2],
                    values=values,
                    action=origin[action] if action >= 0 else -1,
                    fix=block.fix,
                    axis=block.axis,
                    place=place,
                )
            )
    return found


@dataclass
class TrialRunner:
    """Tests choices for the members that must share one.

    A choice is tried under a few telling actions. One that passes them meets all the others, and any
    action that it then fails joins the few.
    """

    cases: list[Trial]  # each with all its actions
    governing_rows: dict[int, Index]  # by case
    apply: Callable[[Any, Any], Details]  # a choice to a case's design
    sizing: Sizing
    counts: Callable[[Finding], bool] = lambda finding: True
    companions: Callable[[Trial, Index], Index] = lambda case, rows: rows  # the rows that must go with these
    used: int = field(default=0, init=False)

    def test(self, choices: Sequence[Any]) -> Search[list[Findings]]:
        self.used += len(choices)
        *others, newest = (
            self.cases[number]._replace(rows=rows) for number, rows in self.governing_rows.items()
        )
        found: list[Findings] = [[] for _ in choices]
        for cases in ([newest], others):  # most choices fail the first
            if cases and (left := [i for i, each in enumerate(found) if not each]):
                answers = iter((yield [trial for i in left for trial in self.trials(cases, choices[i])]))
                for i in left:
                    found[i] = [each for _ in cases for each in next(answers) if self.counts(each)]
        return found

    def confirm(self, choice: Any) -> Search[Findings]:
        if sum(map(len, self.governing_rows.values())) == sum(len(case.rows) for case in self.cases):
            return []
        found = [list(filter(self.counts, each)) for each in (yield self.trials(self.cases, choice))]
        worst: dict[tuple[str, str], tuple[int, Finding]] = {}
        for number, findings in enumerate(found):
            for each in findings:
                if not each.ratio <= worst.setdefault(each[:2], (number, each))[1].ratio:
                    worst[each[:2]] = number, each
        for number, each in worst.values():
            case = self.cases[number]
            rows = self.companions(case, np.array([each.action]) if each.action >= 0 else case.rows[:1])
            self.governing_rows[number] = np.union1d(self.governing_rows.pop(number, rows), rows)
        return [each for _, each in worst.values()]

    def trials(self, cases: Sequence[Trial], choice: Any) -> list[Trial]:
        all_details = {details: self.apply(details, choice) for details in {case.details for case in cases}}
        return [Trial(case.member, all_details[case.details], case.rows) for case in cases]


def telling_rows(building: Building, rows: Index) -> Index:
    """Those with the greatest and the least of each force, factored and in service."""
    actions, found = building.actions, [rows[:1]]
    for service in (0, 1):
        own = rows[actions.tag("service")[rows] == service]
        for column in actions.forces.values():
            values = column[own]
            if not np.isnan(values).all():
                found.append(own[[np.nanargmin(values), np.nanargmax(values)]])
    return np.unique(np.concatenate(found))
