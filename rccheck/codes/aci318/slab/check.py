"""Checks one-way slabs, as strips of one metre or one foot."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.detailing.limits import greatest_shrinkage_spacing
from rccheck.codes.aci318.rules import DISTRIBUTION_STEEL
from rccheck.codes.aci318.span.check import check_span
from rccheck.codes.aci318.span.flexure_rules import slab_flexure_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.shear import slab_shear_rules
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.members.span.details import SpanDetails


def check_members(building: Building, judge: Judge[Aci318]) -> Spans:
    """Checks every one-way slab (chapter 7)."""
    slabs = Spans.of("slab", building, judge)
    check_common(slabs, covered=("V", "M"))
    slabs = slabs.with_forces(P=np.zeros(len(slabs.member)))  # a given P has made it unverified
    check_span(slabs, slab_flexure_rules, slab_shear_rules)
    slabs.run(distribution_rules, slabs.item_rows(lambda details: distribution_items(details, judge)))
    return slabs


def distribution_items(details: SpanDetails, judge: Judge[Aci318]) -> Iterator[Record]:
    """The inputs of the distribution bars in each zone."""
    for region in details.regions:
        area, pitch = region.distribution or (math.nan, math.nan)
        yield {
            "place": judge.label(region.name),
            "given": not math.isnan(area),
            "As_across": area,
            "pitch": pitch,
        }


def distribution_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The area and the spacing of shrinkage and temperature reinforcement (24.4.3)."""
    least, greatest = (
        flexure.least_slab_steel(x, code, code.clauses.shrinkage_steel),
        greatest_shrinkage_spacing(x, code),
    )
    notes = [
        skipped(~x.given, "add 'distribution'"),
        remedy("provide at least {least:up} across the span", least=least),
    ]
    closer = remedy("reduce the spacing of the 'distribution' bars to {s:down} or less", s=greatest)
    return [
        Outcome(DISTRIBUTION_STEEL, least, x.As_across, notes),
        Outcome(
            DISTRIBUTION_STEEL,
            x.pitch,
            greatest,
            notes=[closer],
            applies=x.given,
            part="spacing",
            clause=code.clauses.shrinkage_spacing,
        ),
    ]
