"""Sets up the search of one zone: the steel on offer there, and the bench that tests it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from rccheck.design.context import SearchContext
from rccheck.design.families import Family, written
from rccheck.design.mass import stirrup_length
from rccheck.design.search.hoops import Hoops, own_size
from rccheck.design.search.lightest import NO_HOOPS, Found, Layout, lightest, standing_rules
from rccheck.design.search.preference import ADDED_LAYER, KEPT_HOOPS, spacing_factor
from rccheck.design.search.trials import Finding, Search, TrialRunner, telling_rows
from rccheck.design.spans.demands import Demand
from rccheck.design.spans.faces import BARE, FaceOption, FaceRoom, beam_faces, given_face, slab_faces
from rccheck.design.spans.zone_search import FACES, Bars, Offer, Zone
from rccheck.engine.rule import Fix
from rccheck.mechanics.steps import steps_between
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.common.details import StockBar
from rccheck.members.keys.sections import Polygon
from rccheck.members.span.build import anchored_span, placed_skin, wanted_layer
from rccheck.members.span.details import Distribution, Skin, SpanDetails, Stirrups, Stretch
from rccheck.members.span.layers import Room

_WHOLE_SPAN = (Stretch(0.0, math.inf, 0),)
_ROUNDING = 1 - 1e-9
_SPACED_BARS = {"skin": Fix.SIDE_BARS, "distribution": Fix.DISTRIBUTION_BARS}


@dataclass
class ZoneSteel:
    context: SearchContext
    family: Family
    number: int  # of the region
    demand: Demand
    margins: Sequence[float]  # from each face to the outside of its steel

    def __post_init__(self) -> None:
        details = self.demand.cases[0].details
        assert isinstance(details, SpanDetails)
        self.details, self.region = details, details.regions[self.number]
        self.keys, self.stock = (
            self.context.project.entries[self.family.members[0]].keys,
            self.context.stock(self.family),
        )
        self.standing: set[str] = set()
        self.spaced: dict[str, Any] = {}  # the side bars and the distribution steel that were chosen
        self.zone = Zone(self._runner(), self.demand.bending, details.outline.height, [])

    def _runner(self) -> TrialRunner:
        building, cases = self.context.project.building, self.demand.cases
        if self.details.panel:  # its rules look at both directions
            cases = [case._replace(rows=self.context.rows_of(case.member)) for case in cases]
        few = telling_rows(building, np.concatenate([case.rows for case in cases]))
        chosen = (case.rows if self.details.loads else np.intersect1d(case.rows, few) for case in cases)
        governing_rows = {i: rows for i, rows in enumerate(chosen) if len(rows) or not len(few)}
        return TrialRunner(
            cases=cases,
            governing_rows=governing_rows,
            apply=self._applied,
            sizing=self.context.sizing,
            counts=self._counts,
        )

    def _applied(self, details: SpanDetails, layout: Layout) -> SpanDetails:
        bars, stirrups = layout.bars, None
        if layout.hoops:
            hoops = layout.hoops[0]
            stirrups = Stirrups(
                bar=hoops.size.bar, spacing=hoops.spacing, legs=hoops.legs_y, angle=self._angle, closed=True
            )
            stirrups = self.region.stirrups if hoops.kept else stirrups
        region = self.region._replace(bottom=bars.bottom.face, top=bars.top.face, stirrups=stirrups)
        if region.skin and self._counted_skin and "skin" not in self.spaced:
            room = Room(
                details.outline, details.cover + (stirrups.bar.diameter if stirrups else 0.0), 0.0, True
            )
            skin = placed_skin(
                self.context.builder(details), self._counted_skin, room, region.bottom, top=region.top
            )
            region = region._replace(skin=skin)
        regions = tuple(region if i == self.number else each for i, each in enumerate(details.regions))
        if details.panel:
            return replace(details, regions=regions)
        anchorage: tuple[Anchorage, ...] = ()
        if details.anchorage and layout.area:  # only real bars have lengths
            whole = anchored_span(self.context.builder(details), replace(details, regions=regions)).anchorage
            anchorage = tuple(
                each._replace(bars=each.bars._replace(region=0, zone=""))
                for each in whole
                if each.bars.region == self.number
            )
        return replace(
            details, regions=(region._replace(name=""),), stretches=_WHOLE_SPAN, anchorage=anchorage
        )

    @property
    def _angle(self) -> float:
        return self.region.stirrups.angle if self.region.stirrups else 90.0

    def _counts(self, finding: Finding) -> bool:
        if self.details.panel:
            return finding.counts(self.standing) and self.region.name in finding.place
        apart = finding.rule in ("skin-steel", "distribution-steel")
        elsewhere = finding.rule == "deflection" and not self._sets_deflection
        return finding.counts(self.standing) and not apart and not elsewhere

    @cached_property
    def _sets_deflection(self) -> bool:
        at = 0.0 if self.details.support == "cantilever" else self.details.span / 2
        return any(
            each.region == self.number and each.start <= at <= each.end for each in self.details.stretches
        )

    def search(self) -> Search[Found]:
        """With the depths that the project states for the outer bars or, if none pass there, by the cover."""
        plain = list(self._offers(stated=False))
        smallest = [[option for option in options if option.layers] for options in plain[-1].faces]
        if not all(smallest):
            return Found(None, "bar-spacing")
        closest = plain[-1].hoops[-1:]
        plainest = Layout(1.0, Bars(smallest[0][0], smallest[1][0], plain[-1].size), closest)
        bottom, top = (max(options, key=lambda each: each.outer_bars) for options in smallest)
        fullest = plainest._replace(bars=Bars(bottom, top, plain[-1].size))
        self.standing = yield from standing_rules(self.zone.runner, plainest)
        self.standing |= self.context.excused(self.family)
        for key in _SPACED_BARS if not self.details.panel else ():
            yield from self._choose_spaced(key, fullest)
        stated = list(self._offers(stated=True))
        for offers in [stated, plain] if any(self._stated(key, "depth") for key in FACES) else [stated]:
            self.zone.offers = offers
            yield from self.zone.narrow_hoops()
            found = yield from self.zone.search(self.zone.offers)
            if found.layout:
                return found
        needs_stirrups = not self.details.is_strip and found.obstacle in ("shear", "min-stirrups")
        return found._replace(obstacle=NO_HOOPS) if needs_stirrups and not self.stock.stirrups else found

    def _offers(self, stated: bool) -> Iterator[Offer]:
        """Those without stirrups, where the zone has none, and then by falling size."""
        sizes: list[StockBar | None] = [] if self.details.is_strip else list(self.stock.stirrups[::-1])
        if self._kept_stirrups and self._kept_stirrups.size not in sizes:
            sizes = sorted([*filter(None, sizes), self._kept_stirrups.size], key=lambda each: each.bar)[::-1]  # type: ignore[assignment]
        if not sizes or self.region.stirrups is None:
            sizes.insert(0, None)
        for size in sizes:
            hoops = self._stirrups(size) if size else []
            if hoops or not size or size is sizes[-1]:
                faces = self._faces("bottom", size, stated), self._faces("top", size, stated)
                yield Offer(size if hoops else None, faces, hoops)

    def _given(self, key: str) -> Any:
        zones = self.keys.get("zones", ())
        if self.details.panel:
            return getattr(self.keys[self.region.name], key)
        own = self.number < len(zones) and key in zones[self.number].model_fields_set
        return getattr(zones[self.number], key) if own else self.keys.get(key)

    @cached_property
    def _counted_skin(self) -> Any:
        """Side bars that are given by number move with the top and bottom bars."""
        given = self._given("skin")
        return given if given and given.count else None

    def _stated(self, key: str, name: str) -> float | None:
        layers = self._given(key)
        return getattr(layers[0], name, None) if layers else None

    def _faces(self, key: str, size: StockBar | None, stated: bool) -> list[FaceOption]:
        context, details, top = self.context, self.details, key == "top"
        gap = self.keys.get("layer_gap")
        room = Room(
            details.outline,
            self.margins[top] + (size.bar.diameter if size else 0.0),
            context.length(25, 1) if gap is None else gap,
            not isinstance(self.keys.get("section"), Polygon),
        )
        face_room = FaceRoom(
            room, top, self._stated(key, "depth") if stated else None, self._stated(key, "width")
        )
        if details.is_strip:
            options = slab_faces(
                face_room, self.stock.slab_bars, tuple(self._slab_spacings), self.stock.spacing_step
            )
        else:
            options = beam_faces(face_room, self.stock.bars, 1 if details.is_rib else 2, self._least_gap)
        # Steel that no action tests is never cut down.
        face, tested = getattr(self.region, key), bool(self.demand.bending[top])
        share = max(context.floor(self.family).bars, not tested)
        options = [option for option in options if option.face.area >= face.area * share * _ROUNDING]
        if not face.layers:
            return [BARE, *options]
        if context.floor(self.family).bars == 1:
            options = [
                each._replace(factor=each.factor * ADDED_LAYER)
                if len(each.layers) > len(face.layers)
                else each
                for each in options
            ]
        if share == 1:
            builder = context.builder(context.project.building.members[self.family.members[0]].details)
            wanted = [wanted_layer(builder, layer, top) for layer in self._given(key)]
            options = [*filter(None, [given_face(face_room, wanted, self._as_written(key))]), *options]
        return options

    def _as_written(self, key: str) -> Any:
        if self.details.panel:
            return written([self.family.written(self.region.name)], key)
        zones = self.family.written("zones")
        own = (zones if isinstance(zones, list) else [zones] if isinstance(zones, dict) else [])[
            self.number :
        ]
        return written([*own[:1], *self.family.levels], key)

    @cached_property
    def _kept_stirrups(self) -> Hoops | None:
        """The zone's own stirrups, where they may not be cut."""
        given = self.region.stirrups
        if given is None or max(self.context.floor(self.family).hoops, not self.demand.has_shear) != 1:
            return None
        size = own_size(self._given("stirrups").size, given.bar, self.stock.stirrups)
        mass = given.bar.area * stirrup_length(self.details, given.legs, self._angle) / given.spacing
        return Hoops(
            mass=KEPT_HOOPS * mass,
            size=size,
            spacing=given.spacing,
            legs_x=given.legs,
            legs_y=given.legs,
            kept=True,
        )

    @cached_property
    def _least_gap(self) -> float:
        aggregate = max(case.details.materials.aggregate for case in self.demand.cases)
        return self.context.sizing.least_clear_in_layer(aggregate)

    @property
    def _slab_spacings(self) -> list[float]:
        return steps_between(
            self.context.length(75, 3), self.context.sizing.limits.slab_spacing, self.stock.spacing_step
        )

    def _stirrups(self, size: StockBar) -> list[Hoops]:
        context, details, given = self.context, self.details, self.region.stirrups
        materials = {case.details.materials for case in self.demand.cases}
        least = min(context.sizing.least_stirrups(each, details.bw) for each in materials)
        if given:
            share = max(context.floor(self.family).hoops, not self.demand.has_shear)
            least = max(least, share * given.legs * given.bar.area / given.spacing)
        widest = max(
            min(details.outline.height / 2, context.sizing.limits.stirrup_spacing), context.length(75, 3)
        )
        kept = self._kept_stirrups
        if given and (kept or not self.demand.has_shear):
            widest = min(widest, max(given.spacing, context.length(50, 2)))
        webs = len(details.outline.rings)  # a hollow section has no concrete for a leg between its webs
        hoops = [
            Hoops(
                mass=mass * spacing_factor(spacing, self.stock.spacing_step, hoops=True),
                size=size,
                spacing=spacing,
                legs_x=legs,
                legs_y=legs,
            )
            for legs in range(2, max(2, int(details.bw / context.length(100, 4))) + 1)
            if legs == 2 or legs % webs == 0
            for spacing in steps_between(context.length(50, 2), widest, self.stock.spacing_step)
            if legs * size.bar.area / spacing >= least * _ROUNDING and size in self.stock.stirrups
            for mass in [size.bar.area * stirrup_length(details, legs, self._angle) / spacing]
        ]
        return sorted([kept, *hoops] if kept and kept.size == size else hoops)

    def _choose_spaced(self, key: str, faces: Layout) -> Search[None]:
        """Side bars change only where they fail, and distribution steel only where it is given."""

        def applied(details: SpanDetails, layout: Layout) -> SpanDetails:
            details = self._applied(details, faces)
            return replace(details, regions=(details.regions[0]._replace(**layout.bars[1]),))

        runner = replace(self.zone.runner, apply=applied, counts=lambda each: _SPACED_BARS[key] in each.fix)
        if key == "skin":
            if self.details.is_strip or not (yield from runner.test([Layout(0.0, ("", {}), ())]))[0]:
                return
        elif self.region.distribution is None or (
            self.context.floor(self.family).bars == 1
            and not (yield from runner.test([Layout(0.0, ("", {}), ())]))[0]
        ):
            return
        given, margin = (
            self.region.distribution,
            self.margins[0] + max((each.bar.diameter for each in self.stock.stirrups), default=0.0),
        )
        least = given.area * self.context.floor(self.family).bars if given and key != "skin" else 0.0
        layers = len(self._given(key)) if key == "distribution" else 1  # one at each face stays so
        layouts = []
        for size in self.stock.slab_bars:
            for spacing in self._slab_spacings:
                area = layers * size.bar.area * self.context.project.building.units.strip / spacing
                steel: Any = Skin(spacing, margin, size.bar) if key == "skin" else Distribution(area, spacing)
                text = f"{size.text}@{spacing:g}"
                if area >= least * _ROUNDING:
                    area *= spacing_factor(spacing, self.stock.spacing_step, hoops=False)
                    layouts.append(Layout(area, ([text] * layers if layers > 1 else text, {key: steel}), ()))
        found = yield from lightest(iter(sorted(layouts, key=lambda layout: layout.area)), runner, math.inf)
        if found.layout:
            self.spaced[key], self.region = found.layout.bars[0], self.region._replace(**found.layout.bars[1])

    def written(self, layout: Layout) -> dict[str, Any]:
        keys = {key: getattr(layout.bars, key).written() for key in FACES} | self.spaced
        if self.details.is_strip:
            return keys
        if not layout.hoops:
            return keys | {"stirrups": "none"}
        hoops = layout.hoops[0]
        if hoops.kept:
            return keys | {"stirrups": self._as_written("stirrups")}
        more = {"legs": hoops.legs_y} if hoops.legs_y != 2 else {}
        return keys | {
            "stirrups": hoops.written(**more, **({"angle": self._angle} if self._angle != 90 else {}))
        }
