"""Runs rules over rows, and keeps the governing row of each place.

This is the only place where a status is decided, and it gives `pass` only to a finite ratio of at most 1.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import RULES, clause_of
from rccheck.engine.outcomes import Note, Outcome, Quantity
from rccheck.formula.inputs import Index, Inputs, first_greatest
from rccheck.formula.sheet import Step, write_steps
from rccheck.formula.terms import Term, step
from rccheck.members.span.details import STRIP_KINDS
from rccheck.results.check_table import FAIL, PASS, SKIPPED, UNVERIFIED, Block, rounded
from rccheck.results.figures import Figure
from rccheck.units import Dim, UnitSystem

Rules: TypeAlias = Callable[[Inputs, Aci318], Sequence[Outcome]]

_ROWS_AT_ONCE = 30_000
_AT_THE_LIMIT = 1 + 1e-9
_RANKS = {rule: rank for rank, rule in enumerate(RULES)}
_NO_NUMBER = "the calculation gave no number; check the member's input, and report it if that is sound"


@dataclass
class Judge:
    """Rows need the columns `member`, `action` and `place`, with equal members and places adjacent."""

    code: Aci318
    units: UnitSystem
    blocks: list[Block] = field(default_factory=list)
    figures: dict[str, Callable[[int], list[Figure]]] = field(default_factory=dict)  # by kind, then member
    _labels: dict[str, int] = field(default_factory=lambda: {"": 0})
    _spelt: dict[tuple[str, ...], int] = field(default_factory=dict)

    def label(self, *words: str) -> int:
        """The code of a place's name, for the column `place`."""
        if words not in self._spelt:
            self._spelt[words] = self._labels.setdefault(", ".join(filter(None, words)), len(self._labels))
        return self._spelt[words]

    def figures_of(self, kind: str, member: int) -> list[Figure]:
        return self.figures[kind](member) if kind in self.figures else []

    def numbers_of(self, member: int, rule: str) -> dict[str, dict[str, float]]:
        """The numbers of a member's checks of one rule by place, in the project's units."""
        return {
            block.where[row]: dict(
                zip(
                    ("demand", "capacity", "ratio", *block.value_names),
                    block.shown[row].tolist(),
                    strict=True,
                )
            )
            for block in self.blocks
            if block.rule == rule
            for row in range(*np.searchsorted(block.member, [member, member + 1]))
        }

    def run(self, kind: str, rules: Rules, rows: Inputs) -> None:
        if not rows.size:
            return
        labels = np.array(list(self._labels), object)
        for chunk in _whole_members(rows.column("member")):
            x = rows.take(chunk)
            for number, outcome in enumerate(rules(x, self.code)):
                status, ratio = _statuses(outcome, x.size)
                governing = _governing(outcome, x, status, ratio)
                if len(governing):
                    steps = self._explainer(kind, rules, number, rows, chunk[governing])
                    verdict = status[governing], ratio[governing]
                    self.blocks.append(self._block(kind, outcome, x, governing, verdict, labels, steps))
                    self.blocks[-1].other_ratios.update(_other_ratios(outcome, x, status, ratio, governing))

    def _explainer(
        self, kind: str, rules: Rules, number: int, rows: Inputs, governing: Index
    ) -> Callable[[int], list[Step]]:
        def steps(check: int) -> list[Step]:
            with np.errstate(all="ignore"):
                outcome = rules(rows.take(governing[check : check + 1], traced=True), self.code)[number]
                demand, capacity = outcome.demand, outcome.capacity
                terms = [demand, *outcome.proof(), *outcome.values.values(), capacity]
                if demand is not None and capacity is not None and outcome.rule == "interaction":
                    terms = [*terms[1:], demand]  # its demand is the ratio, so it comes last
                elif demand is not None and capacity is not None and np.all(capacity.value > 0):
                    terms.append(step("ratio", demand / capacity))
            return write_steps(
                [term for term in terms if term is not None], self.units, _per_strip(kind, outcome)
            )

        return steps

    def _block(
        self,
        kind: str,
        outcome: Outcome,
        x: Inputs,
        governing: Index,
        verdict: tuple[Index, NDArray[np.float64]],
        labels: NDArray[Any],
        steps: Callable[[int], list[Step]],
    ) -> Block:
        def shown(term: Term | None) -> NDArray[np.float64]:
            return _column(term, x.size)[governing] / self.units.scale(
                term.dim if term is not None else Dim.NONE
            )

        rule, (status, ratio) = RULES[outcome.rule], verdict
        topic = None if outcome.clause else rule.topics[kind]
        if outcome.part:
            labels = np.array(
                [f"{label}, {outcome.part}" if label else outcome.part for label in labels], object
            )
        dim = Dim.NONE if outcome.demand is None else outcome.demand.dim
        return Block(
            rule=rule.id,
            rank=_RANKS[rule.id],
            strength=rule.strength or outcome.strength,
            clause=outcome.clause or (topic and clause_of(topic, self.code.edition)),
            unit=self.units.label(dim, per_strip=_per_strip(kind, outcome)),
            member=x.column("member")[governing],
            where=labels[x.column(outcome.per)[governing]],
            status=status,
            action=x.column("action")[governing],
            message=self._messages(outcome.notes, status, governing, x.size, _per_strip(kind, outcome)),
            value_names=tuple(outcome.values),
            numbers=np.array(
                [shown(outcome.demand), shown(outcome.capacity), ratio, *map(shown, outcome.values.values())]
            ),
            steps=steps,
        )

    def _messages(
        self, notes: Sequence[Note], status: Index, rows: Index, size: int, per_strip: bool
    ) -> NDArray[Any]:
        def text(note: Note, row: int) -> str:
            quantities = {
                name: Quantity(
                    _column(term, size)[row] / self.units.scale(term.dim),
                    self.units.label(term.dim, per_strip),
                )
                for name, term in note.terms.items()
            }
            return note.text.format(**quantities) if quantities else note.text

        messages = np.where(status == UNVERIFIED, _NO_NUMBER, np.array(None))
        for note in reversed([note for note in notes if note.status is not None]):  # so that the first wins
            for i in np.flatnonzero(_holds(note.when, size)[rows] & (status == note.status)).tolist():
                messages[i] = text(note, rows[i])
        for note in (note for note in notes if note.status is None):
            for i in np.flatnonzero(_holds(note.when, size)[rows]).tolist():
                messages[i] = "; ".join(filter(None, (messages[i], text(note, rows[i]))))
        return messages


def _per_strip(kind: str, outcome: Outcome) -> bool:
    return kind in STRIP_KINDS or outcome.per_strip


def _whole_members(member: Index) -> Iterator[Index]:
    cuts = np.searchsorted(member, member[::_ROWS_AT_ONCE]).tolist()
    for start, end in pairwise(dict.fromkeys([*cuts, len(member)])):
        yield np.arange(start, end)


def _column(term: Term | None, size: int) -> NDArray[np.float64]:
    return np.broadcast_to(np.nan if term is None else term.value, size)


def _holds(condition: Term | None, size: int) -> NDArray[np.bool_]:
    return np.broadcast_to(True if condition is None else condition.value, size)


def _statuses(outcome: Outcome, size: int) -> tuple[Index, NDArray[np.float64]]:
    demand, capacity = _column(outcome.demand, size), _column(outcome.capacity, size)
    ratio = demand / capacity
    if not (capacity > 0).all():
        ratio = np.where(capacity <= 0, np.where((demand == 0) & (capacity == 0), 0.0, np.inf), ratio)
    within = ratio <= _AT_THE_LIMIT
    status = np.where(within & (ratio >= 0), PASS, np.where(ratio > _AT_THE_LIMIT, FAIL, UNVERIFIED))
    ratio = np.where(within, np.minimum(ratio, 1.0), ratio)
    for decided in (SKIPPED, UNVERIFIED, FAIL):
        for note in outcome.notes:
            if note.decides and note.status == decided and (holds := _holds(note.when, size)).any():
                rows = holds & (status != FAIL) if decided == SKIPPED else holds
                status[rows] = decided
                if decided != UNVERIFIED:
                    ratio[rows] = np.inf if decided == FAIL else np.nan
    return status, ratio


def _governing(outcome: Outcome, x: Inputs, status: Index, ratio: NDArray[np.float64]) -> Index:
    """The worst row of each place: by status, then ratio, then tiebreak, then the first."""
    rows = np.flatnonzero(_holds(outcome.applies, x.size))
    if not len(rows):
        return rows
    place = (x.column("member").astype(np.int64) << 32) + x.column(outcome.per)
    tiebreak = outcome.demand if outcome.tiebreak is None else outcome.tiebreak
    keys = [status] * bool(status.any()) + [ratio, _column(tiebreak, x.size)]
    return first_greatest(place, keys, rows)


def _other_ratios(
    outcome: Outcome, x: Inputs, status: Index, ratio: NDArray[np.float64], governing: Index
) -> dict[int, float]:
    """A row that governs by its status alone hides the others, so their greatest ratio is kept beside it."""
    hiding = np.flatnonzero((status[governing] == UNVERIFIED) | np.isinf(ratio[governing]))
    if not len(hiding) or not np.isfinite(ratio).any():
        return {}
    place = (x.column("member").astype(np.int64) << 32) + x.column(outcome.per)
    starts = np.flatnonzero(np.diff(place, prepend=-1))
    finite = np.where(_holds(outcome.applies, x.size) & np.isfinite(ratio), ratio, -1.0)
    greatest = np.maximum.reduceat(finite, starts)[np.searchsorted(starts, governing[hiding], "right") - 1]
    return {
        row: each for row, each in zip(hiding.tolist(), rounded(greatest).tolist(), strict=True) if each >= 0
    }
