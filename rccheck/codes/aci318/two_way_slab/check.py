"""Checks two-way slabs on beams or walls, as one strip each way."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.detailing.limits import maximum_panel_spacing
from rccheck.codes.aci318.loads import panels
from rccheck.codes.aci318.rules import MAX_SPACING, MAX_STEEL, MIN_STEEL
from rccheck.codes.aci318.slab.check import distribution_rules
from rccheck.codes.aci318.span.check import check_sections
from rccheck.codes.aci318.span.deflection import depth_outcome
from rccheck.codes.aci318.span.flexure_rules import slab_flexure_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.loads import gravity_condition, live_load_condition, loaded_rows
from rccheck.codes.aci318.span.shear import slab_shear_rules
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remark, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, maximum, step, where
from rccheck.members.span.details import SpanDetails, spans_one_way
from rccheck.units import Dim


def least_thickness(x: SpanInputs, code: Aci318) -> Term:
    """The minimum thickness of a panel on beams with αfm above 2 (8.3.1.2)."""
    beta = step("β", x.long_span / x.short_span)
    by_span = x.long_span * (0.8 + x.fy / code.constants.panel_fy_divisor) / (36 + 9 * beta)
    return step(
        "h,min", maximum(by_span, code.constants.panel_thickness), Dim.LENGTH, code.clauses.panel_depth
    )


def thickness_by_perimeter(x: SpanInputs) -> Term:
    """The minimum thickness by ACI 318-63, which is shown only for comparison."""
    return step("h,180", 2 * (x.short_span + x.long_span) / 180, Dim.LENGTH)


def check_members(building: Building, judge: Judge[Aci318]) -> Spans:
    """Checks every two-way slab on beams or walls (chapter 8)."""
    slabs = Spans.of("two_way_slab", building, judge)
    slabs = slabs.with_columns(columns_of(map(_describe, slabs.all_details)))
    check_common(slabs, covered=("V", "M"))
    slabs = slabs.with_forces(P=np.zeros(len(slabs.member)))  # a given P has made it unverified
    check_sections(slabs, _flexure_rules, _shear_rules)
    slabs.run(_panel_rules, loaded_rows(slabs))

    def across(details: SpanDetails) -> Iterator[Record]:
        faces = [face for face in (details.regions[1].bottom, details.regions[1].top) if face.layers]
        if _describe(details)["one_way"]:
            yield {
                "place": judge.label("long"),
                "given": True,
                "As_across": sum(face.area for face in faces),
                "pitch": max((face.layers[0].pitch for face in faces), default=math.inf),
            }

    slabs.run(distribution_rules, slabs.item_rows(across))
    return slabs


def _describe(details: SpanDetails) -> Record:
    panel = details.panel
    assert panel is not None
    return {
        "short_span": panel.short,
        "long_span": panel.long,
        "one_way": spans_one_way(panel.short, panel.long),
        "edge_case": panels.CASES[panel.long_edges][panel.short_edges],
    }


def _flexure_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """A panel that spans one way has the limits, and the clauses, of a one-way slab."""
    numbers = code.clauses
    clauses = {
        MIN_STEEL: numbers.slab_minimum,
        MAX_SPACING: numbers.slab_spacing,
        MAX_STEEL: numbers.slab_strain,
    }
    two_way = slab_flexure_rules(x, code, maximum_panel_spacing(x, code))
    one_way = [replace(o, clause=clauses[o.rule]) for o in slab_flexure_rules(x, code) if o.rule in clauses]
    return [
        *(_only(each, ~x.one_way) if each.rule in clauses else each for each in two_way),
        *(_only(each, x.one_way) for each in one_way),
    ]


def _only(outcome: Outcome, rows: Term) -> Outcome:
    return replace(outcome, applies=rows if outcome.applies is None else rows & outcome.applies)


def _shear_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The shear at an edge is also what the panel puts on its support there."""
    (outcome,) = slab_shear_rules(x, code)
    assert outcome.demand is not None
    values = {**outcome.values, "support_load": outcome.demand}
    return [replace(outcome, applies=outcome.demand > 0, values=values)]


def _panel_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    least = where(
        x.one_way, flexure.minimum_depth(x, code, code.clauses.slab_depth), least_thickness(x, code)
    )
    depth = depth_outcome(
        x,
        step("h,least", least, Dim.LENGTH),
        "rccheck does not compute it for a two-way slab, so thicken it to {h:up}",
    )
    by_perimeter, m = thickness_by_perimeter(x), step("m", x.short_span / x.long_span)
    depth.values = {"perimeter_over_180": by_perimeter, "m": m, "case": x.edge_case}
    depth.notes = [
        *depth.notes,
        *[
            unverified(
                exceeds(x.fy, code.constants.grade_80),
                "with bars of this grade its deflection must be computed; check it separately",
            )
        ]
        * code.edition.panel_depth_to_grade_80,
        remark(~x.one_way, "perimeter/180 is {h}", h=by_perimeter),
        remark(x.one_way, "m is below 0.5, so the panel spans one way"),
    ]
    return [
        _only(depth, ~x.one_way),
        _only(replace(depth, clause=code.clauses.slab_depth), x.one_way),
        live_load_condition(x, code, x.one_way & ~x.determinate),
        gravity_condition(x, x.has_loads),
    ]
