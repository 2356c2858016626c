"""The steel that each zone of a beam or a slab requires, beside its minimum and what it has."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np

from rccheck.building.building import NO_CASE
from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_TENSION
from rccheck.codes.aci318.sizing import required
from rccheck.codes.aci318.span.bending_states import loaded_or_greatest
from rccheck.codes.aci318.span.faces import FACES
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength.proof import prove_needed_block
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.sheet import Step, write_steps
from rccheck.formula.terms import Term
from rccheck.mechanics.bending import block_for_moment
from rccheck.mechanics.sections import Section, SectionStore
from rccheck.members.span.details import Face, Region, SpanDetails
from rccheck.results.check_table import CheckBrief, Place
from rccheck.results.proposals import Need, finite, shown
from rccheck.units import US, Dim

Greatest = dict[tuple[int, int], tuple[float, str | None, Callable[[], list[Step]]]]


def span_needs(spans: Spans, checks: list[dict[Place, CheckBrief]]) -> dict[int, list[Need]]:
    """The reinforcement that each zone requires, beside its minimum and what is provided."""
    placed = spans.placed_rows()
    faces = columns_of(
        _bar_depths(spans.units is US, spans.all_details[number], region, top)
        for number, region in spans.regions()
        for top in (0, 1)
    )
    arm = spans.faces["arm"] + faces["d"] - spans.faces["d"]
    placed = placed.replacing({**faces, "arm": arm}, placed.column("face"))
    if spans.is_strip:
        placed = placed.replacing({"P": np.zeros(placed.size)})
    bars, stirrups = _bending(spans, placed), {}
    if not spans.is_strip:
        amount = required.shear_steel(placed, spans.code).value
        sheet = lambda x, code: [required.shear_steel(x, code)]  # noqa: E731
        stirrups = _greatest(spans, placed, placed.column("face") // 2, amount, sheet=sheet)

    first = np.cumsum(spans.region_counts) - spans.region_counts
    units, nothing = spans.units, (0.0, None, list)

    def needs(member: int) -> Iterator[Need]:
        details, briefs = spans.all_details[spans.details_of[member]], checks[member]
        for number, region in enumerate(details.regions, start=first[spans.details_of[member]]):
            for top, (name, face) in enumerate(zip(FACES, (region.bottom, region.top), strict=True)):
                amount, case, steps = bars.get((member, 2 * number + top), nothing)
                least = _demand(briefs, "min-steel", f"{region.name}, {name}".removeprefix(", "))
                unit = units.label(Dim.AREA, details.is_strip)
                yield Need(
                    zone=region.name,
                    steel=name,
                    required=finite(amount),
                    minimum=least,
                    provided=shown(face.area),
                    unit=unit,
                    case=case,
                    steps=steps,
                )
            if not details.is_strip:
                amount, case, steps = stirrups.get((member, number), nothing)
                given, least = region.stirrups, _demand(briefs, "min-stirrups", region.name)
                provided = shown(given.legs * given.bar.area / given.spacing) if given else 0.0
                unit = units.label(Dim.AREA_PER_LENGTH)
                yield Need(
                    zone=region.name,
                    steel="stirrups",
                    required=finite(amount),
                    minimum=least,
                    provided=provided,
                    unit=unit,
                    case=case,
                    steps=steps,
                )

    return {member: list(needs(member)) for member in spans.members.tolist()}


def _demand(briefs: Mapping[Place, CheckBrief], rule: str, where: str) -> float | None:
    return briefs[rule, where][2] if (rule, where) in briefs else 0.0


def _bar_depths(us: bool, details: SpanDetails, region: Region, top: int) -> dict[str, Any]:
    """A bare face is taken to get bars of a usual size."""
    usual = (0.5 if us else 12) if details.is_strip else (0.75 if us else 20)
    bare = details.cover + (region.stirrups.bar.diameter if region.stirrups else 0.0) + usual / 2

    def insets(face: Face) -> tuple[float, float]:
        return (face.inset, face.levels[0].inset) if face.layers else (bare, bare)

    (centroid, outer), (other, _) = map(
        insets, (region.top, region.bottom) if top else (region.bottom, region.top)
    )
    h = details.outline.height
    return {"d": h - centroid, "dt": h - outer, "d_compression": other, "has_compression_bars": True}


def _bending(spans: Spans, placed: SpanInputs) -> Greatest:
    if not placed.size:
        return {}
    x, code = placed.take(loaded_or_greatest(placed)), spans.code
    x = x.take(np.flatnonzero(x.column("in_tension")))
    details, face = spans.details_of[x.column("member")], x.column("face")
    sections = [
        Section(outline, (), material)
        for outline, material in zip(spans.outlines, spans.section_materials, strict=True)
    ]
    store, side = SectionStore(sections, level_axis=True), np.where(face % 2, -1.0, 1.0)
    moment = (np.abs(x.column("M")) + x.column("P") * x.column("arm")) / PHI_TENSION
    a, force = block_for_moment(store, details, side, x.column("d"), moment=moment)
    limit = (materials.beta1(x.fc, code) * required.tension_controlled_depth(x, code)).value
    area, depth = np.zeros((2, x.size))
    for rows, batch in store.batches(details):
        bent = batch.bent(0.0, side[rows])
        area[rows], about_centroid, _ = bent.block(limit[rows])
        depth[rows] = bent.centroid_depth - about_centroid / area[rows]
    x = x.join({"a_needed": a, "C_needed": force, "A_limit": area, "y_limit": depth})
    x = x.join({"section": np.fromiter(sections, object)}, details)
    steel = required.bending_steel(x, code)
    # Bars too near the neutral axis cannot help, and a heavy compression leaves no tension-controlled state.
    lost = (steel.other.value < 0) | (steel.tension.value < 0)
    amounts = np.where(lost, np.inf, [steel.tension.value, steel.other.value]).ravel()

    def sheet(x: SpanInputs, code: Aci318) -> list[Term]:
        steel = required.bending_steel(x, code)
        singly = (
            x.a_needed.value
            <= materials.beta1(x.fc, code).value * required.tension_controlled_depth(x, code).value
        )
        return [steel.xi, *(prove_needed_block(x, code) if singly.all() else ()), steel.tension, steel.other]

    twice = x.take(np.tile(np.arange(x.size), 2))
    return _greatest(spans, twice, np.concatenate([face, face ^ 1]), amounts, sheet=sheet)


def _greatest(
    spans: Spans,
    x: SpanInputs,
    place: Index,
    amount: Any,
    sheet: Callable[[SpanInputs, Aci318], list[Term]],
) -> Greatest:
    rows = np.flatnonzero(~(amount <= 0))
    member, amount = x.column("member"), np.nan_to_num(amount, nan=np.inf, posinf=np.inf)
    rows = rows[np.lexsort((-amount[rows], place[rows], member[rows]))]
    rows = rows[(np.diff(member[rows], prepend=-1) != 0) | (np.diff(place[rows], prepend=-1) != 0)]
    actions = spans.building.actions

    def steps(row: int) -> list[Step]:
        with np.errstate(all="ignore"):
            terms = sheet(x.take(np.array([row]), traced=True), spans.code)
        return write_steps(terms, spans.units, spans.is_strip)

    columns = member[rows], place[rows], amount[rows], actions.case[x.column("action")[rows]], rows
    return {
        (own, at): (value, None if case == NO_CASE else actions.cases[case], partial(steps, row))
        for own, at, value, case, row in zip(*(column.tolist() for column in columns), strict=True)
    }
