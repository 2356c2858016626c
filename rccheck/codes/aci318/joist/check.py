"""Checks joists: one rib of a ribbed slab, with its topping."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.beam.check import check_as_beams
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import JOIST_GEOMETRY
from rccheck.codes.aci318.slab.check import distribution_items, distribution_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.terms import Term, exceeds, maximum, step
from rccheck.units import Dim

DEPTH_OVER_WIDTH = 3.5


def clear_between_ribs(x: SpanInputs) -> Term:
    """The clear spacing of the ribs (9.8.1.4)."""
    return step("sw", x.beam_spacing - x.bw, Dim.LENGTH)


def geometry_limits(x: SpanInputs, code: Aci318) -> dict[str, tuple[Term, Term]]:
    """The limits of joist construction (9.8.1). In each pair, the first must not exceed the second."""
    k, clause = code.constants, code.clauses.joist_geometry
    deepest = step("hr,max", DEPTH_OVER_WIDTH * x.bw, Dim.LENGTH, clause)
    return {
        "rib width": (step("bw,min", k.rib_width, Dim.LENGTH, clause), x.bw),
        "rib depth": (step("hr", x.h - x.hf, Dim.LENGTH), deepest),
        "rib spacing": (clear_between_ribs(x), step("sw,max", k.rib_gap, Dim.LENGTH, clause)),
    }


def least_topping(x: SpanInputs, code: Aci318) -> Term:
    """The minimum thickness of the topping over removable forms or fillers that carry nothing (9.8.3.1)."""
    least = maximum(clear_between_ribs(x) / 12, code.constants.topping)
    return step("hf,min", least, Dim.LENGTH, code.clauses.topping)


def check_members(building: Building, judge: Judge[Aci318]) -> Spans:
    """Checks every joist (9.8)."""
    ribs = Spans.of("joist", building, judge)
    limits = geometry_limits(ribs.details_rows(), judge.code).values()
    ribs = ribs.with_columns(
        {"ribbed": ~np.any([exceeds(length, limit).value for length, limit in limits], axis=0)}
    )
    check_as_beams(ribs)
    ribs.run(_geometry_rules, ribs.member_rows())
    toppings = ribs.item_rows(lambda details: distribution_items(details, judge))
    thickness = toppings.column("hf")
    ribs.run(_topping_rules, toppings.replacing({"h": thickness, "Ag": thickness * judge.units.strip}))
    return ribs


def _geometry_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    outcomes = []
    for name, (length, limit) in geometry_limits(x, code).items():
        outside = exceeds(length, limit)
        note = skipped(
            None,
            f"the {name} is outside the limits of joists, so the rib is checked as a beam; give the slab "
            "between the ribs as a member with 'kind: slab'",
        )
        values = {"demand": length, "limit": limit}
        outcomes += [
            Outcome(JOIST_GEOMETRY, length, limit, applies=~outside, part=name),
            Outcome(JOIST_GEOMETRY, notes=[note], applies=outside, values=values, part=name),
        ]
    least = least_topping(x, code)
    thicken = remedy("thicken the topping to {hf:up}", hf=least)
    return [
        *outcomes,
        Outcome(
            JOIST_GEOMETRY,
            least,
            x.hf,
            notes=[thicken],
            applies=x.ribbed,
            part="topping",
            clause=code.clauses.topping,
        ),
    ]


def _topping_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    return [replace(outcome, per_strip=True) for outcome in distribution_rules(x, code)]
