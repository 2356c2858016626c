"""The actions that each zone of a family of beams or slabs meets."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import fields
from typing import NamedTuple

import numpy as np

from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.strength.proof import bent_section
from rccheck.codes.aci318.strength.section import least_strain, low_axial_force, yield_strain
from rccheck.design.context import SearchContext
from rccheck.design.families import Family
from rccheck.design.search.trials import Trial
from rccheck.design.spans.bounds import Bending
from rccheck.formula.inputs import Index, Inputs
from rccheck.mechanics.sections import Section


class Demand(NamedTuple):
    cases: list[Trial]  # one for each unlike design of the family, with all its members' actions there
    bending: list[list[Bending]]  # by face
    has_moment: bool
    has_shear: bool


def demands(context: SearchContext, family: Family) -> Iterator[Demand]:
    """By region."""
    spans, *both = context.spans(family.kind)
    details_of, first = spans.details_of, 2 * (np.cumsum(spans.region_counts) - spans.region_counts)
    factored, served = (x.take(_rows_of(x, family.members)) for x in both)
    owners = {int(details_of[member]): member for member in reversed(family.members)}
    kinds: dict[object, int] = {}
    alike = np.arange(len(spans.all_details))
    alike[list(owners)] = [kinds.setdefault(_in_a_zone(spans, number), number) for number in owners]
    owners = {number: owners[number] for number in kinds.values()}
    details, face, action = (
        np.concatenate([x.column(name) for x in (factored, served)]) for name in ("member", "face", "action")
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
            x = factored.take(np.flatnonzero(face[: factored.size] == 2 * region + top))
            x = x.take(np.flatnonzero(x.column("in_tension")))
            bending.append([_bending(context, family, x, bool(top))] if x.size else [])
        loaded = here[: factored.size].any()
        has_moment, has_shear = (loaded and spans.gives[name][family.members].any() for name in "MV")
        yield Demand(cases, bending, bool(has_moment), bool(has_shear))


def _in_a_zone(spans: Spans, number: int) -> object:
    """What a design is to the checks of one zone. Without loads, its span acts only through its flange."""
    details = spans.all_details[number]
    apart = ("span", "stretches", "support_width", "assumptions") if details.loads is None else ()
    return spans.outlines[number], *(getattr(details, f.name) for f in fields(details) if f.name not in apart)


def _rows_of(x: Inputs, members: list[int]) -> Index:
    starts, ends = (np.searchsorted(x.column("member"), members, side) for side in ("left", "right"))
    return np.concatenate(list(map(np.arange, starts, ends)))


def _bending(context: SearchContext, family: Family, x: Inputs, top: bool) -> Bending:
    """On the design that has the greatest moment. Any one design's actions bound the family's steel."""
    spans = context.spans(family.kind)[0]
    details = spans.details_of[x.column("member")]
    number = details[np.abs(x.column("M")).argmax()]
    x = x.take(np.flatnonzero(details == number))
    concrete = Section(spans.outlines[number], (), spans.section_materials[number])
    least = least_strain(yield_strain(x.fy, context.code), context.code, context.code.clauses.beam_strain)
    P = x.column("P") * (spans.family == "beam")
    ductile = low_axial_force(x).value.any()
    strain = float(np.min(least.value)) if ductile else math.nan
    return Bending(bent_section(concrete, 0.0, -1.0 if top else 1.0), np.abs(x.column("M")), P, strain)
