"""The lightest steel for one zone of a beam, a joist or a slab."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from rccheck.design.search.hoops import Hoops
from rccheck.design.search.lightest import Found, Layout, lightest
from rccheck.design.search.preference import bars_factor
from rccheck.design.search.trials import Finding, Search, TrialRunner, together
from rccheck.design.spans.bounds import Bending, Steel, possible
from rccheck.design.spans.faces import FaceOption, thinned
from rccheck.engine.rule import Fix
from rccheck.members.common.details import StockBar
from rccheck.members.span.details import Face, Layer, Level

FACES = ("bottom", "top")
_BUDGET = 1500  # trials, after which the search takes coarser steps


class Bars(NamedTuple):
    bottom: FaceOption
    top: FaceOption
    size: StockBar | None  # of the stirrups that they lie in


class Offer(NamedTuple):
    """What goes with one size of stirrup, or with none."""

    size: StockBar | None
    faces: tuple[Sequence[FaceOption], Sequence[FaceOption]]
    hoops: Sequence[Hoops]


@dataclass
class Zone:
    runner: TrialRunner
    bending: Sequence[Sequence[Bending]]  # by face
    height: float
    offers: list[Offer]
    obstacle: str = "flexure"  # where no layout is even worth a trial
    _steel: dict[int, tuple[Sequence[FaceOption], Steel]] = field(default_factory=dict)
    _banned: set[tuple[Any, ...]] = field(default_factory=set)

    def narrow_hoops(self) -> Search[None]:
        """Drops the stirrups that fail even round steel that lies deeper and is heavier than bars will be."""
        runner = replace(
            self.runner,
            counts=lambda each: self.runner.counts(each) and Fix.WEB in each.fix,
        )
        narrowed = yield from together(self._narrowed(offer, runner) for offer in self.offers)
        self.offers = list(filter(None, narrowed))

    def _narrowed(self, offer: Offer, runner: TrialRunner) -> Search[Offer | None]:
        pairs = np.argwhere(self._possible(offer))
        if not len(pairs):
            return None
        spare = 2 * offer.hoops[0].mass if offer.hoops else math.inf
        for more in dict.fromkeys((spare, math.inf)):
            faces = (_ideal(each, pairs[:, i].min(), more) for i, each in enumerate(offer.faces))
            ideal = Layout(0.0, Bars(next(faces), next(faces), offer.size), offer.hoops)
            found = yield from lightest(iter([ideal]), runner, math.inf)
            if found.layout:
                return offer._replace(hoops=found.layout.hoops)
            self.obstacle = found.obstacle or self.obstacle
        return None

    def search(self, offers: Sequence[Offer]) -> Search[Found]:
        found = yield from self._lightest(offers, _BUDGET)
        if found.complete:
            return found
        coarse = [each._replace(faces=(thinned(each.faces[0]), thinned(each.faces[1]))) for each in offers]
        found = yield from self._lightest(coarse, 4 * _BUDGET)
        for key in FACES if found.layout else ():
            assert found.layout is not None
            finer = yield from self._lightest(holding(offers, key, found.layout), _BUDGET)
            found = finer if finer.layout else found
        return found._replace(complete=False)

    def _lightest(self, offers: Sequence[Offer], budget: int) -> Search[Found]:
        layouts = heapq.merge(*map(self._layouts, offers), key=lambda layout: layout.least_mass)
        found = yield from lightest(layouts, self.runner, budget, self._allowed, learn=self._learn)
        return found if found.layout or found.obstacle else found._replace(obstacle=self.obstacle)

    def _possible(self, offer: Offer) -> Any:
        bottom, top = offer.faces
        if not bottom or not top:
            return np.zeros((len(bottom), len(top)), bool)
        for options in offer.faces:
            if id(options) not in self._steel:
                self._steel[id(options)] = options, Steel.of(options)
        under, over = (self._steel[id(options)][1] for options in offer.faces)
        mask = under.reach[:, None] + over.reach <= self.height
        for bending in self.bending[0]:
            mask &= possible(bending, under, over)
        for bending in self.bending[1]:
            mask &= possible(bending, over, under).T
        return mask

    def _layouts(self, offer: Offer) -> Iterator[Layout]:
        bottom, top = offer.faces
        left = self._possible(offer)
        (under, lower), (over, upper) = (
            np.array([(each.face.area * each.factor, each.complication) for each in options]).reshape(-1, 2).T
            for options in offer.faces
        )

        def next_band() -> Iterator[tuple[float, int, int]]:
            """Few bands are ever reached, and thousands of searches wait at once, so little is kept."""
            i, j = np.nonzero(left)
            area = (under[i] + over[j]) * bars_factor(lower[i] + upper[j])
            near = np.flatnonzero(area <= 1.2 * area.min())
            order = near[np.argsort(area[near], kind="stable")]
            left[i[near], j[near]] = False
            return zip(area[order], i[order].astype(np.int32), j[order].astype(np.int32), strict=True)

        by_legs: dict[int, list[Hoops]] = {}
        while left.any():
            for total, b, t in next_band():
                bars = Bars(bottom[b], top[t], offer.size)
                most = max(2, _bars_for_legs(bars))
                if most not in by_legs:
                    by_legs[most] = [each for each in offer.hoops if each.legs_y <= most or each.kept]
                if by_legs[most] or not offer.hoops:
                    yield Layout(
                        float(total), bars, by_legs[most], offer.hoops[0].mass if offer.hoops else 0.0
                    )

    def _allowed(self, layout: Layout) -> bool:
        return not any(_face_key(layout, name) in self._banned for name in FACES)

    def _learn(self, layout: Layout, finding: Finding) -> None:
        if Fix.OTHER_BARS_AT_FACE in finding.fix or (finding.rule == "shear" and not layout.hoops):
            self._banned.update(_face_key(layout, name) for name in FACES if name in finding.place)


def _bars_for_legs(bars: Bars) -> int:
    """A leg hooks on a bar at each end. A bare face is left to hangers, which the project does not give."""
    bottom, top = bars.bottom.outer_bars, bars.top.outer_bars
    return min(bottom or top, top or bottom)


def _face_key(layout: Layout, name: str) -> tuple[Any, ...]:
    return name, getattr(layout.bars, name).layers, layout.bars.size


def holding(offers: Sequence[Offer], key: str, layout: Layout) -> list[Offer]:
    """The offers in which `key` is as the layout has it."""
    if key == "stirrups":
        same = [offer for offer in offers if offer.size == layout.bars.size]
        return [offer._replace(hoops=layout.hoops[:1]) for offer in same]
    wanted = getattr(layout.bars, key).layers

    def held(offer: Offer, number: int) -> Sequence[FaceOption]:
        options = offer.faces[number]
        return [each for each in options if each.layers == wanted] if FACES[number] == key else options

    return [offer._replace(faces=(held(offer, 0), held(offer, 1))) for offer in offers]


def _ideal(options: Sequence[FaceOption], lightest_possible: int, more: float) -> FaceOption:
    placed = [option.face for option in options if option.layers]
    if not placed:
        return options[0]
    area = min(options[lightest_possible].face.area + more, max(face.area for face in placed))
    inset = min(face.inset for face in placed)
    layer = Layer((Level(inset, area, 1, math.nan),), math.nan, math.nan, math.nan)
    return FaceOption(Face((layer,), (), area, inset))
