"""What beams, joists and slabs are all checked for."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.cover_and_ties import cover_items, cover_rule
from rccheck.codes.aci318.detailing.limits import least_clear_between_layers, least_clear_in_layer
from rccheck.codes.aci318.rules import ACTIONS, BAR_SPACING
from rccheck.codes.aci318.span.anchorage import check_span_anchorage
from rccheck.codes.aci318.span.bending_states import face_numbers, solved_rows
from rccheck.codes.aci318.span.bundles import check_span_bundles
from rccheck.codes.aci318.span.deflection import check_depth_and_deflection
from rccheck.codes.aci318.span.faces import FACES
from rccheck.codes.aci318.span.figures import span_figures
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.stresses import check_span_stresses
from rccheck.engine.group import Record
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, remedy, skipped, unverified
from rccheck.formula.inputs import Index, first_greatest
from rccheck.formula.terms import known
from rccheck.members.span.details import SpanDetails
from rccheck.members.span.layers import gap_between

SpanRules = Callable[[SpanInputs, Aci318], Sequence[Outcome]]


def check_span(spans: Spans, flexure_rules: SpanRules, shear_rules: SpanRules) -> SpanInputs:
    """Checks a span's depth or deflection, and then its sections. Returns the actions as placed."""
    check_depth_and_deflection(spans)
    return check_sections(spans, flexure_rules, shear_rules)


def check_sections(spans: Spans, flexure_rules: SpanRules, shear_rules: SpanRules) -> SpanInputs:
    """Checks the strength and the detailing of each zone. Returns the actions as placed."""
    placed, served = spans.placed_rows(), check_span_stresses(spans)
    spans.judge.figures.append(partial(span_figures, spans))
    if placed.size:
        solved = solved_rows(spans, placed)
        faces = solved.column("member") * len(spans.faces["d"]) + solved.column("face")
        spans.run(flexure_rules, solved.replacing({"served": np.isin(faces, served)}))
    spans.run(shear_rules, placed.take(shear_candidates(placed)))
    _check_idle_zones(spans, placed)
    check_span_anchorage(spans, placed)
    unseen = unverified(
        None, "the span is loaded, but the table has only its ends; add an action with the span's moment"
    )
    spans.run(
        lambda x, _: [Outcome(ACTIONS, notes=[unseen], part="span")], spans.member_rows(spans.ends_only)
    )

    def covers(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            bars = [
                (layer.diameter, layer.levels[0].inset if math.isnan(layer.cover) else layer.cover)
                for layer in region.bottom.layers + region.top.layers
            ]
            tie = region.stirrups.bar.diameter if region.stirrups else None
            yield from cover_items(spans.judge.label(region.name), bars, details.cover, tie)

    def gaps(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            between = gap_between(region.bottom, region.top, details.outline.height)
            if between < 2 * spans.code.constants.clear_spacing:  # seldom, so other members get no such check
                place = spans.judge.label(region.name, "top and bottom")
                yield {"place": place, "between_layers": True, "clear": between, "db": math.nan}
            for name, face in zip(FACES, (region.bottom, region.top), strict=True):
                place = spans.judge.label(region.name, name)
                for layer in face.layers:
                    if layer.clear != math.inf:
                        yield {
                            "place": place,
                            "between_layers": False,
                            "clear": layer.clear,
                            "db": layer.diameter,
                        }
                for gap in face.gaps:
                    yield {"place": place, "between_layers": True, "clear": gap, "db": math.nan}

    spans.run(lambda x, code: cover_rule(x, code, slab=spans.is_strip), spans.item_rows(covers))
    spans.run(_gap_rules, spans.item_rows(gaps))
    check_span_bundles(spans)
    return placed


def shear_candidates(placed: SpanInputs) -> Index:
    """The rows that can govern shear.

    Vc never falls as the axial force rises. So a row cannot govern if another at its face has as much shear
    and no more axial force, unless Vc also depends on the moment. Without stirrups a ratio can be infinite,
    and the greatest of the others is then reported too.
    """
    face, V, P = face_numbers(placed), np.abs(placed.column("V")), placed.column("P")
    keep = placed.column("detailed_vc") | (~placed.column("has_stirrups") & (P != 0))
    V = np.where(keep, -1.0, V)
    top, least = first_greatest(face, [V, -P]), first_greatest(face, [np.where(keep, -np.inf, -P), V])
    keep = keep | ((P[top][face] > P) & (V[least][face] < V))
    keep[top] = keep[least] = keep[first_greatest(face, [V])] = True  # of equal rows, the first is named
    return np.flatnonzero(keep)


def _check_idle_zones(spans: Spans, placed: SpanInputs) -> None:
    member, region = spans.repeat(spans.region_counts)
    regions = int(spans.region_counts.sum())
    met = placed.column("member") * regions + placed.column("face") // 2
    position = np.searchsorted(member * regions + region, met[np.diff(met, prepend=-1) != 0])
    idle = spans.any_by_member(np.ones(len(spans.member), bool))[member]
    idle[position] = False
    idle &= ~spans.columns["one_way"][spans.details_of[member]]  # its long bars only distribute
    note = skipped(
        None,
        "this zone has no forces, so its strength is not checked; add an action with 'at' inside the zone",
    )
    rows = spans.member_rows(member[idle]).join(spans.faces, 2 * region[idle])
    spans.run(lambda x, _: [Outcome(ACTIONS, notes=[note], per="zone")], rows)


def _gap_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    unsized = skipped(~known(x.clear), NEEDS_SIZES)
    fewer = remedy("use fewer, larger bars or another layer, or widen the section")
    between = least_clear_between_layers(code)
    apart = remedy("increase the clear distance between the layers to {gap:up} or more", gap=between)
    return [
        Outcome(
            BAR_SPACING,
            least_clear_in_layer(x, code),
            x.clear,
            notes=[unsized, fewer],
            applies=~x.between_layers,
        ),
        Outcome(
            BAR_SPACING,
            between,
            x.clear,
            notes=[unsized, apart],
            applies=x.between_layers,
            part="between layers",
            clause=code.clauses.clear_between_layers,
        ),
    ]
