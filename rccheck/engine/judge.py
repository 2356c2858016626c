"""Runs rules over rows, and keeps the governing row of each place.

Only the judge gives `pass`, and only to a finite ratio of at most 1. The gate may fail or waive it later.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from rccheck.engine.outcomes import Note, Outcome, Quantity
from rccheck.engine.rule import Fix, Rule
from rccheck.formula.inputs import Index, Inputs, first_greatest
from rccheck.formula.sheet import Step, write_steps
from rccheck.formula.terms import Term, step
from rccheck.results.check_table import FAIL, PASS, SKIPPED, UNVERIFIED, Block, rounded
from rccheck.results.figures import Figure
from rccheck.units import Dim, UnitSystem

_ROWS_AT_ONCE = 30_000
_AT_THE_LIMIT = 1 + 1e-9
_NO_NUMBER = (
    "the calculation gave no number; check the member's input, and report a fault if the input is correct"
)


C = TypeVar("C")
X = TypeVar("X", bound=Inputs)


@dataclass(frozen=True, kw_only=True)
class JudgedBlock(Block):
    """With what `design` needs to know of each check."""

    fix: Fix
    axis: str | None
    places: NDArray[Any]  # of each check, the words that its label was made of


@dataclass
class Judge(Generic[C]):
    """Judges the members of one kind. Rows of the same member and place must be adjacent."""

    code: C
    units: UnitSystem
    ranks: Mapping[Rule, int]  # the order of a member's checks
    clauses: Mapping[Rule, str | None]
    blocks: list[JudgedBlock] = field(default_factory=list)
    figures: list[Callable[[int], Iterable[Figure]]] = field(default_factory=list)  # each takes a member
    uncovered: set[str] = field(default_factory=set)  # the forces that this kind does not take
    _labels: dict[str, int] = field(default_factory=lambda: {"": 0})
    _words: list[tuple[str, ...]] = field(default_factory=lambda: [()])
    _spelt: dict[tuple[str, ...], int] = field(default_factory=dict)

    def label(self, *words: str) -> int:
        """The code of a place's name, for the column `place`."""
        if words not in self._spelt:
            self._spelt[words] = self._labels.setdefault(", ".join(filter(None, words)), len(self._labels))
            if len(self._words) < len(self._labels):
                self._words.append(tuple(filter(None, words)))
        return self._spelt[words]

    def numbers_of(self, member: int, rule: Rule) -> dict[str, dict[str, float]]:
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
            if block.rule == rule.id
            for row in range(*np.searchsorted(block.member, [member, member + 1]))
        }

    def run(self, rules: Callable[[X, C], Sequence[Outcome]], rows: X, per_strip: bool = False) -> None:
        if not rows.size:
            return
        for chunk in _whole_members(rows.column("member")):
            x = rows.take(chunk)
            for number, outcome in enumerate(rules(x, self.code)):
                status, ratio = _statuses(outcome, x.size)
                governing = _governing(outcome, x, status, ratio)
                if len(governing):
                    outcome.per_strip |= per_strip
                    steps = partial(self._steps, rules, (number, outcome.per_strip), rows, chunk[governing])
                    block = self._block(
                        outcome, x, governing, (status[governing], ratio[governing]), steps=steps
                    )
                    block.other_ratios.update(_other_ratios(outcome, x, status, ratio, governing=governing))
                    self.blocks.append(block)

    def _steps(
        self,
        rules: Callable[[X, C], Sequence[Outcome]],
        which: tuple[int, bool],
        rows: X,
        governing: Index,
        check: int,
    ) -> list[Step]:
        """Runs the rules again on one governing row, with tracing."""
        number, per_strip = which
        with np.errstate(all="ignore"):
            outcome = rules(rows.take(governing[check : check + 1], traced=True), self.code)[number]
            demand, capacity = outcome.demand, outcome.capacity
            terms = [demand, *outcome.proof(), *outcome.values.values(), capacity]
            if outcome.demand_is_ratio:
                terms = [*terms[1:], demand]
            elif demand is not None and capacity is not None and np.all(capacity.value > 0):
                terms.append(step("ratio", demand / capacity))
        return write_steps([term for term in terms if term is not None], self.units, per_strip)

    def _block(
        self,
        outcome: Outcome,
        x: Inputs,
        governing: Index,
        verdict: tuple[Index, NDArray[np.float64]],
        *,
        steps: Callable[[int], list[Step]],
    ) -> JudgedBlock:
        def shown(term: Term | None) -> NDArray[np.float64]:
            return _column(term, x.size)[governing] / self.units.scale(Dim.NONE if term is None else term.dim)

        rule, (status, ratio), place = outcome.rule, verdict, x.column(outcome.per)[governing]
        labels = np.array([", ".join(filter(None, (label, outcome.part))) for label in self._labels], object)
        dim = Dim.NONE if outcome.demand is None else outcome.demand.dim
        if outcome.capacity is not None and len({dim, outcome.capacity.dim} - {Dim.NONE}) > 1:
            raise TypeError(f"the demand and the capacity of {rule.id} have different dimensions")
        return JudgedBlock(
            rule=rule.id,
            rank=self.ranks[rule],
            strength=rule.strength or outcome.strength,
            clause=outcome.clause or (self.clauses[rule] if self.clauses else None),
            unit=self.units.label(dim, per_strip=outcome.per_strip),
            member=x.column("member")[governing],
            where=labels[place],
            status=status,
            action=x.column("action")[governing],
            message=self._messages(outcome.notes, status, governing, x.size, outcome.per_strip),
            value_names=tuple(outcome.values),
            numbers=np.array(
                [shown(outcome.demand), shown(outcome.capacity), ratio, *map(shown, outcome.values.values())]
            ),
            steps=steps,
            fix=rule.fix | outcome.fix,
            axis=outcome.axis,
            places=np.fromiter(self._words, object)[place],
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
    keys = [ratio, _column(tiebreak, x.size)]
    return first_greatest(place, [status, *keys] if status.any() else keys, rows)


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
