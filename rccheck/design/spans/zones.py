"""Chooses the steel of a family of beams, joists or slabs, zone by zone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from rccheck.design.context import SearchContext
from rccheck.design.families import Family, Proposal, written
from rccheck.design.search.lightest import Layout
from rccheck.design.search.trials import Search, together
from rccheck.design.spans.demands import demands
from rccheck.design.spans.zone_search import FACES, holding
from rccheck.design.spans.zone_steel import ZoneSteel
from rccheck.project.rewrite import with_keys
from rccheck.reading.fields import plain_key


def design_spans(context: SearchContext, family: Family) -> Search[Proposal]:
    cover = context.project.building.members[family.members[0]].details.cover
    zones = [
        ZoneSteel(context=context, family=family, number=i, demand=each, margins=(cover, cover))
        for i, each in enumerate(demands(context, family))
    ]
    found = yield from together(zone.search() for zone in zones)
    layouts = [each.layout for each in found if each.layout]
    if len(layouts) < len(zones):
        return Proposal(None, next(each.obstacle for each in found if not each.layout))
    given = family.written("zones")
    given = given if isinstance(given, list) else [given] if isinstance(given, dict) else []
    for key in (*FACES, "stirrups"):
        sharing = [i for i in range(len(zones)) if i >= len(given) or key not in map(plain_key, given[i])]
        yield from _run_through(key, sharing, zones, layouts)
    steel = [zone.written(layout) for zone, layout in zip(zones, layouts, strict=True)]
    return Proposal(_member_keys(family, given, steel), complete=all(each.complete for each in found))


def _run_through(
    key: str, sharing: list[int], zones: Sequence[ZoneSteel], layouts: list[Layout]
) -> Search[None]:
    """Steel that the project runs through several zones stays so: each takes that of the heaviest."""

    def weight(number: int) -> float:
        layout = layouts[number]
        return layout.mass - layout.area if key == "stirrups" else float(getattr(layout.bars, key).face.area)

    def text(number: int) -> Any:
        return zones[number].written(layouts[number]).get(key)

    if len(sharing) < 2:
        return
    heaviest = max(sharing, key=weight)
    held = {i: holding(zones[i].zone.offers, key, layouts[heaviest]) for i in sharing}
    others = [i for i in sharing if text(i) != text(heaviest)]
    found = yield from together(zones[i].zone.search(held[i]) for i in others)
    for number, each in zip(others, found, strict=True):
        layouts[number] = each.layout or layouts[number]
    for number in sharing:
        if text(number) == text(heaviest):
            zones[number].zone.offers = held[number]


def _member_keys(family: Family, given: Sequence[Any], steel: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """A zone gets a key of its own only if it had one, or differs from the member."""
    keys: dict[str, Any] = {}
    zones = list(given)
    for number in reversed(range(len(steel))):  # the steel outside the zones comes last
        for key, value in steel[number].items():
            own = number < len(given) and key in map(plain_key, given[number])
            if own or keys.setdefault(key, value) != value:
                zones[number] = with_keys(zones[number], {key: value})
    keys = {key: value for key, value in keys.items() if value != "none" or family.written(key) is not None}
    return keys | ({"zones": zones} if zones else {})


def design_panel(context: SearchContext, family: Family) -> Search[Proposal]:
    """The short bars first, since the long ones lie on them."""
    cover = context.project.building.members[family.members[0]].details.cover
    margins, keys = [cover, cover], {}
    for number, demand in enumerate(demands(context, family)):
        zone = ZoneSteel(context=context, family=family, number=number, demand=demand, margins=margins)
        found = yield from zone.search()
        if found.layout is None:
            return Proposal(None, found.obstacle)
        faces, old = [option.face for option in found.layout.bars[:2]], family.written(zone.region.name)
        margins = [face.inset + face.layers[0].diameter / 2 if face.layers else cover for face in faces]
        steel = zone.written(found.layout)
        kept = {key: value for key, value in steel.items() if value != "none" or written([old], key)}
        keys[zone.region.name] = with_keys(old, kept)
    return Proposal(keys)
