"""The actions that each zone of a family of beams or slabs meets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from typing import NamedTuple

import numpy as np

from rccheck.codes.sizing import FaceActions, PlacedSpans
from rccheck.design.context import SearchContext
from rccheck.design.families import Family
from rccheck.design.search.trials import Trial
from rccheck.design.spans.bounds import Bending
from rccheck.formula.inputs import Index
from rccheck.mechanics.sections import Section, bent_section


class Demand(NamedTuple):
    cases: list[Trial]  # one for each unlike design of the family, with all its members' actions there
    bending: list[list[Bending]]  # by face
    has_moment: bool
    has_shear: bool


def demands(context: SearchContext, family: Family) -> Iterator[Demand]:
    """By region."""
    spans = context.sizing.spans(family.kind)
    details_of, first = spans.details_of, 2 * (np.cumsum(spans.region_counts) - spans.region_counts)
    factored, served = (x.take(_rows_of(x, family.members)) for x in (spans.factored, spans.served))
    owners = {int(details_of[member]): member for member in reversed(family.members)}
    kinds: dict[object, int] = {}
    alike = np.arange(len(spans.all_details))
    alike[list(owners)] = [kinds.setdefault(_in_a_zone(spans, number), number) for number in owners]
    owners = {number: owners[number] for number in kinds.values()}
    details, face, action = (
        np.concatenate([getattr(x, name) for x in (factored, served)])
        for name in ("member", "face", "action")
    )
    details = details_of[details]
    face, details = face - first[details], alike[details]
    for region in range(spans.region_counts[details_of[family.members[0]]]):
        here = face // 2 == region
        cases = [
            Trial(member, spans.all_details[number], np.unique(action[here & (details == number)]))
            for number, member in owners.items()
        ]
        bending = []
        for top in (0, 1):
            x = factored.take(np.flatnonzero(face[: len(factored.member)] == 2 * region + top))
            x = x.take(np.flatnonzero(x.in_tension))
            bending.append([_bending(context, family, x, bool(top))] if len(x.member) else [])
        loaded = here[: len(factored.member)].any()
        has_moment, has_shear = (loaded and spans.gives[name][family.members].any() for name in "MV")
        yield Demand(cases, bending, bool(has_moment), bool(has_shear))


def _in_a_zone(spans: PlacedSpans, number: int) -> object:
    """What a design is to the checks of one zone. Without loads, its span acts only through its flange."""
    details = spans.all_details[number]
    apart = ("span", "stretches", "support_width", "assumptions") if details.loads is None else ()
    return spans.outlines[number], *(getattr(details, f.name) for f in fields(details) if f.name not in apart)


def _rows_of(x: FaceActions, members: list[int]) -> Index:
    starts, ends = (np.searchsorted(x.member, members, side) for side in ("left", "right"))
    return np.concatenate(list(map(np.arange, starts, ends)))


def _bending(context: SearchContext, family: Family, x: FaceActions, top: bool) -> Bending:
    """On the design that has the greatest moment. Any one design's actions bound the family's steel."""
    spans, limits = context.sizing.spans(family.kind), context.sizing.limits
    details = spans.details_of[x.member]
    number = details[np.abs(x.M).argmax()]
    x = x.take(np.flatnonzero(details == number))
    return Bending(
        concrete=bent_section(
            Section(spans.outlines[number], (), spans.materials[number]), 0.0, -1.0 if top else 1.0
        ),
        M=np.abs(x.M),
        P=x.P,
        least_strain=float(np.fmin.reduce(x.least_strain)),
        greatest_phi=limits.greatest_phi,
        least_phi=limits.least_phi,
    )
