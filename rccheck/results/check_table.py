"""All checks of a run, held as columns. A `Check` is made only when it is asked for."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.errors import Source
from rccheck.formula.inputs import first_greatest
from rccheck.formula.sheet import Step
from rccheck.results.model import Check, Skip, Status, Verdict, WaiverUse

STATUSES = tuple(Status)
PASS, WAIVED, SKIPPED, UNVERIFIED, FAIL = range(len(STATUSES))
Place: TypeAlias = tuple[str, str]  # a rule, and where
CheckBrief: TypeAlias = tuple[Status, float | None, float | None]  # with the ratio and the demand
Record: TypeAlias = tuple[
    str, int, int, str | None, list[float | None]
]  # where, status, action, message, numbers
_PAGE = 512  # rows of a block that are turned into Python objects at once
_DIGITS = 6
_MOST_NAMED = 4
_LEAST_FAILING_RATIO = 1.00001


def rounded(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """To six digits, so that the last bits of a processor's arithmetic do not change a report."""
    with np.errstate(all="ignore"):
        shift = np.clip(_DIGITS - 1 - np.floor(np.log10(np.abs(values))), -15, 12)
        power = 10.0 ** np.abs(shift)
        values = values + 0.0  # no negative zero
        small, large = np.round(values * power) / power, np.round(values / power) * power
    return np.asarray(np.where(shift >= 0, small, large))


def _shown(numbers: NDArray[np.float64], ratios: int = 2) -> NDArray[np.float64]:
    """Rounded. In the row of `ratios`, one that fails stays above 1."""
    shown = rounded(numbers)
    np.maximum(shown[ratios], _LEAST_FAILING_RATIO, out=shown[ratios], where=numbers[ratios] > 1)
    return shown


@dataclass(frozen=True)
class Block:
    """Checks of one rule. `numbers` has a row each for demand, capacity, ratio and the `value_names`."""

    rule: str
    rank: int  # of the rule, in a member's list of checks
    strength: bool
    clause: str | None
    unit: str
    member: NDArray[np.intp]
    where: NDArray[Any]
    status: NDArray[np.intp]
    action: NDArray[np.intp]  # -1 for a rule that needs none
    message: NDArray[Any]
    value_names: tuple[str, ...]
    numbers: NDArray[np.float64]
    steps: Callable[[int], list[Step]]
    other_ratios: dict[int, float] = field(default_factory=dict)  # by row, where its own ratio hides them
    waivers: dict[int, WaiverUse] = field(default_factory=dict)  # by row
    known: set[int] = field(default_factory=set)  # rows that the baseline has

    @cached_property
    def shown(self) -> NDArray[np.float64]:
        return _shown(self.numbers).T

    def records(self, rows: slice) -> list[Record]:
        numbers = _shown(self.numbers[:, rows])
        shown = np.where(np.isfinite(numbers), numbers, np.array(None)).T.tolist()
        columns = (self.where, self.status, self.action, self.message)
        return list(zip(*(column[rows].tolist() for column in columns), shown, strict=True))

    def brief(self, row: int) -> CheckBrief:
        demand, _, ratio = _finite(self.shown[row, :3])
        return STATUSES[self.status[row]], ratio, demand


def _finite(numbers: NDArray[np.float64]) -> list[float | None]:
    return [x if math.isfinite(x) else None for x in numbers.tolist()]


class CheckTable:
    def __init__(
        self, blocks: Sequence[Block], members: int, action: Callable[[int], tuple[str | None, Source]]
    ) -> None:
        self._blocks, self._action = sorted(blocks, key=lambda block: block.rank), action
        sizes = [len(block.member) for block in self._blocks]
        member = np.concatenate([block.member for block in self._blocks])
        order = self._order = np.argsort(member, kind="stable")
        self._member = member[order]
        self._block = np.repeat(np.arange(len(sizes)), sizes)[order]
        self._row = np.concatenate([np.arange(size) for size in sizes])[order]
        self._status = self._column(lambda block: block.status)
        self._ratio = self._column(lambda block: block.numbers[2])
        self._starts = np.searchsorted(self._member, np.arange(members + 1))
        self._page = lru_cache(maxsize=1024)(self._read_page)

    def _read_page(self, block: int, page: int) -> list[Record]:
        return self._blocks[block].records(slice(page * _PAGE, (page + 1) * _PAGE))

    def checks(self, member: int, only: int | None = None) -> list[Check]:
        start = self._starts[member] + (only or 0)
        rows = slice(start, self._starts[member + 1] if only is None else start + 1)
        return list(map(self._check, self._block[rows].tolist(), self._row[rows].tolist()))

    def positions_from(self, member: int, status: Status) -> list[int]:
        """Of the member's checks that have this status or a worse one."""
        statuses = self._status[self._starts[member] : self._starts[member + 1]]
        return list(np.flatnonzero(statuses >= STATUSES.index(status)).tolist())

    def steps(self, member: int, check: int) -> list[Step]:
        position = self._starts[member] + check
        return self._blocks[int(self._block[position])].steps(int(self._row[position]))

    def action_of(self, member: int, check: int) -> int:
        position = self._starts[member] + check
        return int(self._blocks[int(self._block[position])].action[self._row[position]])

    def by_rule(self) -> dict[str, NDArray[np.float64]]:
        """A row of each member's worst status, and one of the greatest ratio with it. -1 stands for none."""
        rules = list(dict.fromkeys(block.rule for block in self._blocks))
        rule = np.array([rules.index(block.rule) for block in self._blocks])[self._block]
        status, ratio = np.full((2, len(rules), len(self._starts) - 1), -1.0)
        kept = self._status != SKIPPED
        cell = rule[kept], self._member[kept]
        np.maximum.at(status, cell, self._status[kept].astype(float))
        own = np.where(self._status[kept] == status[cell], self._ratio[kept], np.nan)
        np.maximum.at(ratio, cell, np.nan_to_num(own, nan=-1.0, posinf=-1.0))
        return {name: np.array([status[i], ratio[i]]) for i, name in enumerate(rules) if status[i].max() >= 0}

    def _check(self, number: int, row: int) -> Check:
        block = self._blocks[number]
        where, status, action, message, (demand, capacity, ratio, *values) = self._page(number, row // _PAGE)[
            row % _PAGE
        ]
        case, source = self._action(action) if action >= 0 else (None, None)
        return Check(
            rule=block.rule,
            where=where or None,
            clause=block.clause,
            status=STATUSES[status],
            demand=demand,
            capacity=capacity,
            unit=block.unit,
            ratio=ratio,
            case=case,
            values=dict(zip(block.value_names, values, strict=True)) if values else {},
            message=message,
            source=source,
            waiver=block.waivers.get(row),
            known=row in block.known,
            _other_ratio=block.other_ratios.get(row),
        )

    def _column(self, of: Callable[[Block], NDArray[Any]]) -> NDArray[Any]:
        return np.concatenate([of(block) for block in self._blocks])[self._order]

    def verdicts(self, strict: bool) -> list[Verdict]:
        strength = np.array([block.strength for block in self._blocks])[self._block]
        known = self._column(lambda block: np.isin(np.arange(len(block.member)), list(block.known)))
        blocking = (self._status >= (SKIPPED if strict else UNVERIFIED)) & ~known
        # Cover is so often exactly at its limit that it would hide how much of a member is used.
        counts = np.where(self._status == PASS, strength, self._status != SKIPPED)
        ratio = np.nan_to_num(self._ratio, nan=np.inf, posinf=np.inf)
        weight = np.where(counts, self._status, -1)
        last = first_greatest(self._member, [weight, ratio])
        columns = (
            weight[last].tolist(),
            (last - self._starts[:-1]).tolist(),
            _finite(_shown(self._ratio[None, last], 0)[0]),
            np.logical_or.reduceat(blocking, self._starts[:-1]).tolist(),
        )
        return [
            Verdict(STATUSES[status], position, ratio, fails_run)
            if status >= 0
            else Verdict(Status.PASS, None, None, fails_run)
            for status, position, ratio, fails_run in zip(*columns, strict=True)
        ]

    def briefs(self) -> list[dict[Place, CheckBrief]]:
        """Each member's checks in short, which is much quicker than making them."""
        rules = np.array([block.rule for block in self._blocks], object)[self._block]
        places = list(zip(rules.tolist(), self._column(lambda block: block.where).tolist(), strict=True))
        numbers = self._column(lambda block: block.shown[:, :3]).T
        demand, _, ratio = np.where(np.isfinite(numbers), numbers, np.array(None)).tolist()
        briefs = list(zip(np.array(STATUSES, object)[self._status].tolist(), ratio, demand, strict=True))
        return [dict(zip(places[a:b], briefs[a:b], strict=True)) for a, b in pairwise(self._starts.tolist())]

    @cached_property
    def skipped(self) -> dict[tuple[str, str], list[int]]:
        """By rule and reason, the members on which it was skipped."""
        found: dict[tuple[str, str], dict[int, None]] = {}
        for block in self._blocks:
            rows = block.status == SKIPPED
            for message, member in zip(
                block.message[rows].tolist(), block.member[rows].tolist(), strict=True
            ):
                found.setdefault((block.rule, message), {})[member] = None
        return {key: sorted(members) for key, members in found.items()}

    def skips(self, ids: Sequence[str]) -> list[Skip]:
        return [
            Skip(*key, len(members), [ids[i] for i in members[:_MOST_NAMED]])
            for key, members in self.skipped.items()
        ]
