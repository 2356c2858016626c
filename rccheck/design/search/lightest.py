"""Finds the lightest bars and hoops that pass, by trying them in order of mass."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from rccheck.design.search.hoops import Hoops, is_transverse, still_possible
from rccheck.design.search.trials import Finding, Findings, Search, TrialRunner
from rccheck.engine.rule import Fix

_FIRST_BATCH, _GREATEST_BATCH = 3, 96
TOO_SHALLOW = "min-depth"  # no bars change it, but a deeper section does
# Obstacles that lie in the stock, and are not rules.
NO_HOOPS, NO_PATTERN = "no hoops", "no pattern"


class Layout(NamedTuple):
    """Longitudinal bars, with the hoops that may yet go round them, the lightest first."""

    area: float
    bars: Any
    hoops: Sequence[Hoops]  # empty where there are none
    least_hoops: float = 0.0  # a mass of hoops that orders it among the layouts to come

    @property
    def least_mass(self) -> float:
        return self.area + self.least_hoops

    @property
    def mass(self) -> float:
        return self.area + (self.hoops[0].mass if self.hoops else 0.0)


class Found(NamedTuple):
    layout: Layout | None
    obstacle: str | None = None  # the rule that the last one tried fails
    complete: bool = True  # whether every lighter layout was ruled out


def lightest(
    layouts: Iterator[Layout],
    runner: TrialRunner,
    budget: float,
    allowed: Callable[[Layout], bool] = lambda layout: True,
    learn: Callable[[Layout, Finding], None] = lambda layout, finding: None,
) -> Search[Found]:
    """`layouts` come by least mass. `learn` hears of each failure, so that `allowed` can skip its like."""
    order, obstacle, size, limit = itertools.count(), None, _FIRST_BATCH, runner.used + budget
    queue: list[tuple[float, int, Layout, bool]] = []  # the flag: it has passed the telling actions
    upcoming = next(layouts, None)

    def failed(layout: Layout, findings: Findings) -> str:
        for finding in findings:
            learn(layout, finding)
        hard = [each for each in findings if not (layout.hoops and is_transverse(each))]
        if not hard and (left := still_possible(layout.hoops, layout.hoops[0], findings, runner.sizing)):
            layout = layout._replace(hoops=left)
            heapq.heappush(queue, (layout.mass, next(order), layout, False))
        return (hard or findings)[0].rule

    while True:
        batch: list[Layout] = []
        while len(batch) < size:
            if upcoming is not None and not (queue and queue[0][0] <= upcoming.least_mass):
                if allowed(upcoming):
                    heapq.heappush(queue, (upcoming.mass, next(order), upcoming, False))
                upcoming = next(layouts, None)
            elif queue and not queue[0][3]:
                batch += filter(allowed, [heapq.heappop(queue)[2]])
            else:
                break
        if batch and runner.used >= limit:
            return Found(None, obstacle, complete=False)
        if batch:
            size = min(2 * size, _GREATEST_BATCH)
            for layout, findings in zip(batch, (yield from runner.test(batch)), strict=True):
                if findings:
                    obstacle = failed(layout, findings)
                else:
                    heapq.heappush(queue, (layout.mass, next(order), layout, True))
        elif not queue:
            return Found(None, obstacle)
        else:
            layout, size = heapq.heappop(queue)[2], _FIRST_BATCH
            findings = (yield from runner.test([layout]))[0] or (yield from runner.confirm(layout))
            if not findings:
                return Found(layout)
            obstacle = failed(layout, findings)


def standing_rules(runner: TrialRunner, *easiest: Layout) -> Search[set[str]]:
    """The rules that no choice of bars will pass: those that each of the easiest layouts fails."""
    answers = iter((yield [trial for layout in easiest for trial in runner.trials(runner.cases, layout)]))
    failed = (
        {
            each.rule
            for _ in runner.cases
            for each in next(answers)
            if Fix.SMALLER_BARS in each.fix or (each.unverified and Fix.OTHER_BARS_MAY_VERIFY not in each.fix)
        }
        for _ in easiest
    )
    return set.intersection(*failed)
