"""Chooses the bars and the ties or spiral of a family of columns."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.design.context import Floor, SearchContext
from rccheck.design.families import Family, Proposal
from rccheck.design.mass import tie_length
from rccheck.design.search.hoops import Hoops, own_size
from rccheck.design.search.lightest import NO_HOOPS, NO_PATTERN, Layout, lightest, standing_rules
from rccheck.design.search.preference import KEPT_BARS, KEPT_HOOPS, bars_factor, complication, spacing_factor
from rccheck.design.search.trials import Finding, Search, Trial, TrialRunner, telling_rows
from rccheck.engine.rule import Fix
from rccheck.formula.inputs import Index
from rccheck.mechanics.steps import steps_between
from rccheck.members.column import cage
from rccheck.members.column.build import anchored_column, placed_bars
from rccheck.members.column.details import ColumnBar, ColumnDetails, Ties
from rccheck.members.common.details import Bar, PlacementError, StockBar
from rccheck.project.entries.stock import with_neighbours
from rccheck.project.rewrite import with_keys

_BUDGET = 6000
_ROUNDING = 1e-9


class Pattern(NamedTuple):
    area: float
    corner: StockBar
    side: StockBar
    counts: tuple[int, ...]  # along b and h; or in a ring; none for listed bars
    kept: bool = False  # they are the project's own

    @property
    def weighed_area(self) -> float:
        mixed = complication(len({self.corner, self.side}), 1)
        return float(self.area * (KEPT_BARS if self.kept else bars_factor(mixed)))


class Cage(NamedTuple):
    pattern: Pattern
    bars: tuple[ColumnBar, ...]
    inset: float | None


def design_columns(context: SearchContext, family: Family) -> Search[Proposal]:
    return _Columns(context, family).search()


def column_runner(context: SearchContext, members: list[int], apply: Any) -> TrialRunner:
    building = context.project.building
    cases = [Trial(i, building.members[i].details, context.rows_of(i)) for i in members]
    every = np.concatenate([case.rows for case in cases])
    P, Mx, My = (np.nan_to_num(building.actions.forces[name][every]) for name in ("P", "Mx", "My"))
    loaded = sum(np.abs(force) / (np.abs(force).max(initial=0) or 1) for force in (P, Mx, My))
    few = every[np.argsort(loaded)[-1:]]
    few = np.union1d(few, telling_rows(building, every) if len(cases) == 1 else few)

    def companions(case: Trial, rows: Index) -> Index:
        return whole_cases(building, case, rows)

    chosen = (companions(case, np.intersect1d(case.rows, few)) for case in cases)
    governing_rows = {i: rows for i, rows in enumerate(chosen) if len(rows) or not len(few)}
    return TrialRunner(cases, governing_rows, apply, context.sizing, companions=companions)


def whole_cases(building: Building, case: Trial, rows: Index) -> Index:
    """A slender column's moment depends on those at both its ends."""
    names = building.actions.case
    return case.rows[np.isin(names[case.rows], names[rows])]


class _Columns:
    def __init__(self, context: SearchContext, family: Family) -> None:
        details = context.project.building.members[family.members[0]].details
        assert isinstance(details, ColumnDetails)
        self.context, self.family, self.details, self.stock = context, family, details, context.stock(family)
        self.spiral = details.ties is not None and details.ties.spiral
        self.runner = column_runner(context, family.members, self._applied)
        self._hoops = cache(self._listed_hoops)
        self.banned: dict[Pattern, float] = {}  # from this size of tie up
        forces, rows = (
            context.project.building.actions.forces,
            np.concatenate([c.rows for c in self.runner.cases]),
        )
        # Steel that no action tests is never cut down.
        unloaded, unsheared = not len(rows), all(np.isnan(forces[name][rows]).all() for name in ("Vx", "Vy"))
        self.floor = Floor(*np.maximum(context.floor(family), (unloaded, unsheared)))

    def _applied(self, details: ColumnDetails, layout: Layout) -> ColumnDetails:
        hoops = layout.hoops[0]
        ties = Ties(
            bar=hoops.size.bar,
            spacing=hoops.spacing,
            legs_x=hoops.legs_x,
            legs_y=hoops.legs_y,
            spiral=self.spiral,
        )
        return anchored_column(
            self.context.builder(details), replace(details, bars=layout.bars.bars, ties=ties, end_ties=None)
        )

    def search(self) -> Search[Proposal]:
        plainest = next(self._layouts(None), None)
        if plainest is None:
            return Proposal(None, NO_PATTERN if self.stock.stirrups else NO_HOOPS)
        standing = yield from standing_rules(self.runner, *self._easiest(plainest))
        standing |= self.context.excused(self.family)
        self.runner.counts = lambda finding: finding.counts(standing)
        stated = getattr(self.context.project.entries[self.family.members[0]].keys["bars"], "inset", None)
        for inset in dict.fromkeys((stated, None)):
            self.banned.clear()
            found = yield from lightest(
                self._layouts(inset), self.runner, _BUDGET, self._allowed, learn=self._learn
            )
            if found.layout:
                return Proposal(self._written(found.layout))
        return Proposal(None, found.obstacle, found.complete)

    def _easiest(self, plainest: Layout) -> list[Layout]:
        """For each size of bar its lightest layout, in the heaviest hoops."""
        by_size = {plainest.bars.pattern.corner: plainest}
        if self.details.anchorage:
            for layout in self._layouts(None):
                by_size.setdefault(layout.bars.pattern.corner, layout)
            return [layout._replace(hoops=layout.hoops[-1:]) for layout in by_size.values()]
        return [plainest]

    def _allowed(self, layout: Layout) -> bool:
        return bool(layout.hoops[0].size.bar.diameter < self.banned.get(layout.bars.pattern, math.inf))

    def _learn(self, layout: Layout, finding: Finding) -> None:
        if Fix.SMALLER_TIES in finding.fix and self._allowed(layout):
            self.banned[layout.bars.pattern] = layout.hoops[0].size.bar.diameter

    def _patterns(self) -> Iterator[Pattern]:
        details, outline = self.details, self.details.outline
        for smaller, size in with_neighbours(self.stock.bars):
            pitch = size.bar.diameter + max(
                1.5 * size.bar.diameter, self.context.sizing.limits.column_clear_spacing
            )
            b, h = (int((side - 2 * details.cover) / pitch) + 2 for side in (outline.width, outline.height))
            if details.pattern == "list":
                yield Pattern(len(details.bars) * size.bar.area, size, size, ())
            elif details.pattern == "ring":
                for n in range(
                    6 if self.spiral or details.shape != "circle" else 4, int(math.pi * min(b, h))
                ):
                    yield Pattern(n * size.bar.area, size, size, (n,))
            else:
                for counts in product(range(2, b), range(2, h)):
                    yield Pattern((2 * sum(counts) - 4) * size.bar.area, size, size, counts)
                for n in range(3, min(b, h)) if smaller else ():
                    assert smaller is not None
                    yield Pattern(4 * size.bar.area + 4 * (n - 2) * smaller.bar.area, size, smaller, (n, n))

    def _layouts(self, inset: float | None) -> Iterator[Layout]:
        details, gross = self.details, self.details.outline.area
        kept = self.floor.bars * sum(b.area for b in details.bars)
        least, most = (
            max(self.context.sizing.limits.least_column_steel * gross, kept),
            self.stock.column_steel * gross,
        )
        fitting = (p for p in self._patterns() if least * (1 - _ROUNDING) <= p.area <= most * (1 + _ROUNDING))
        fitting = (p for p in fitting if not inset or p.corner == p.side)  # mixed bars have no inset key
        patterns = sorted(
            [*fitting, *self._kept_pattern()],
            key=lambda each: (round(each.weighed_area, 6), np.ptp(each.counts or 0)),
        )

        def with_ties(size: StockBar) -> Iterator[Layout]:
            widest = self._hoops(size, self.stock.bars[-1], (2, 2), (2, 2))[:1]
            for pattern in patterns:
                if self.banned.get(pattern, math.inf) <= size.bar.diameter:
                    continue
                bars = self._placed(pattern, size, inset)
                hoops = self._hoops(size, pattern.side, *self._legs(pattern, bars)) if bars else []
                if hoops:
                    yield Layout(
                        pattern.weighed_area,
                        Cage(pattern, bars, inset),
                        hoops,
                        widest[0].mass if widest else 0,
                    )

        sizes = dict.fromkeys(
            [*self.stock.stirrups, *(each.size for each in self._kept_ties)] if patterns else ()
        )
        return heapq.merge(*map(with_ties, sizes), key=lambda layout: layout.least_mass)

    def _kept_pattern(self) -> list[Pattern]:
        """The column's own bars, where they may not be cut."""
        if self.floor.bars != 1:
            return []
        bars = [Bar(*bar[2:]) for bar in self.details.bars]
        largest, smallest = (StockBar("", pick(bars, key=lambda bar: bar.area)) for pick in (max, min))
        return [Pattern(sum(bar.area for bar in bars), largest, smallest, (), kept=True)]

    @cached_property
    def _kept_ties(self) -> list[Hoops]:
        given, keys = self.details.ties, self.context.project.entries[self.family.members[0]].keys
        if given is None or self.floor.hoops != 1 or self.details.end_ties:
            return []
        size = own_size(keys["spiral" if self.spiral else "ties"].size, given.bar, self.stock.stirrups)
        mass = given.bar.area * tie_length(self.details, given.legs_x, given.legs_y) / given.spacing
        return [
            Hoops(
                mass=KEPT_HOOPS * mass,
                size=size,
                spacing=given.spacing,
                legs_x=given.legs_x,
                legs_y=given.legs_y,
                kept=True,
            )
        ]

    def _placed(self, pattern: Pattern, tie: StockBar, inset: float | None) -> tuple[ColumnBar, ...]:
        details, corner = self.details, pattern.corner.bar
        if pattern.kept:
            try:
                return placed_bars(self.context.builder(details), details, tie.bar.diameter)
            except ValueError:
                return ()
        inset = inset or details.cover + tie.bar.diameter + corner.diameter / 2
        try:
            if not pattern.counts:
                bars = tuple(ColumnBar(bar.x, bar.y, *corner) for bar in details.bars)
                cage.require_inside(details.outline, bars, "")
                return bars
            if len(pattern.counts) == 1:
                return cage.in_ring(details.outline, pattern.counts[0], corner, inset)
            along_b, along_h = pattern.counts
            return cage.on_faces(details.outline, (along_b, along_h), corner, pattern.side.bar, inset)
        except PlacementError:
            return ()

    def _legs(self, pattern: Pattern, bars: tuple[ColumnBar, ...]) -> tuple[tuple[int, int], tuple[int, int]]:
        """The fewest and the most, along x and along y. Each leg needs a bar to hook on."""
        details = self.details
        if details.pattern == "ring" or details.shape == "circle":
            return (2, 2), (2, 2)
        if details.pattern == "list":  # ties that the checks cannot place are never thinned
            x, y = (details.ties.legs_x, details.ties.legs_y) if details.ties else (2, 2)
            return (x, x + 2), (y, y + 2)
        x, y = (self.context.sizing.bars_to_hold(cage.face_gaps(bars, axis, 1)) for axis in (0, 1))
        most_x, most_y = (len(cage.face_gaps(bars, axis, 1)) + 1 for axis in (0, 1))
        return (x, most_x), (y, most_y)

    def _listed_hoops(
        self, size: StockBar, smallest: StockBar, x: tuple[int, int], y: tuple[int, int]
    ) -> list[Hoops]:
        context, details, given = self.context, self.details, self.details.end_ties or self.details.ties
        if self.spiral:
            widest = context.sizing.limits.greatest_spiral_gap + size.bar.diameter
            spacings = steps_between(context.length(35, 1.25), widest, context.length(5, 0.25))
        else:
            widest = context.sizing.greatest_tie_spacing(
                smallest.bar.diameter, size.bar.diameter, details.outline.thinnest_limb
            )
            widest = min([widest, *(max(each.spacing, context.length(50, 2)) for each in self._kept_ties)])
            spacings = steps_between(context.length(50, 2), widest, self.stock.spacing_step)
        least = self.floor.hoops * given.bar.area / given.spacing * (1 - _ROUNDING) if given else 0.0
        step = self.stock.spacing_step
        hoops = [
            Hoops(
                mass=size.bar.area * length / spacing * factor,
                size=size,
                spacing=spacing,
                legs_x=legs_x,
                legs_y=legs_y,
            )
            for legs_x, legs_y in product(range(x[0], x[1] + 1), range(y[0], y[1] + 1))
            for length in [tie_length(details, legs_x, legs_y)]
            for spacing in (spacings if size in self.stock.stirrups else ())
            for factor in [1.0 if self.spiral else spacing_factor(spacing, step, hoops=True)]
            if not given
            or min(legs_x / given.legs_x, legs_y / given.legs_y) * size.bar.area / spacing >= least
        ]
        return sorted([*hoops, *(each for each in self._kept_ties if each.size == size)])

    def _written(self, layout: Layout) -> dict[str, Any]:
        (pattern, _, inset), hoops = layout.bars, layout.hoops[0]
        size, stated = pattern.corner.text, {"inset": f"{inset:.10g}"} if inset else {}
        bars: Any
        if pattern.kept:
            bars = self.family.written("bars")
        elif not pattern.counts:
            listed = (
                {k: v for k, v in bar.items() if k.lower() != "area"} for bar in self.family.written("bars")
            )
            bars = [with_keys(bar, {"size": size}) for bar in listed]
        elif len(pattern.counts) == 1:
            bars = f"{pattern.counts[0]}{size}"
            bars = {"ring": bars, **stated} if stated or self.details.shape != "circle" else bars
        elif pattern.corner != pattern.side:
            bars = f"4{size}+{4 * (pattern.counts[0] - 2)}{pattern.side.text}"
        elif len(set(pattern.counts)) == 1 and not isinstance(self.family.written("bars"), dict):
            bars = f"{4 * (pattern.counts[0] - 1)}{size}"
        else:
            bars = {
                "size": size,
                "along_b": str(pattern.counts[0]),
                "along_h": str(pattern.counts[1]),
                **stated,
            }
        legs = {"legs_x": hoops.legs_x, "legs_y": hoops.legs_y} if max(hoops[3:5]) > 2 else {}
        key = "spiral" if self.spiral else "ties"
        ties = {key: self.family.written(key) if hoops.kept else hoops.written(**legs)}
        return {"bars": bars, **ties, **({"end_ties": "none"} if self.details.end_ties else {})}
