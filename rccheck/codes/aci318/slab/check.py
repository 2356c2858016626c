"""Checks one-way slabs, as strips of one metre or one foot."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.detailing.limits import greatest_shrinkage_spacing
from rccheck.codes.aci318.group import Record
from rccheck.codes.aci318.span.check import check_span
from rccheck.codes.aci318.span.flexure_rules import slab_flexure_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.shear import slab_shear_rules
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.inputs import Inputs
from rccheck.members.span.details import SpanDetails


def check_slabs(building: Building, judge: Judge) -> None:
    slabs = Spans("slab", building, judge)
    check_common(slabs, covered=("V", "M"))
    slabs.forces["P"] = np.zeros(len(slabs.member))  # any that was given has made the slab unverified
    check_span(slabs, slab_flexure_rules, slab_shear_rules)
    slabs.run(distribution_rules, slabs.item_rows(lambda details: distribution_items(details, judge)))


def distribution_items(details: SpanDetails, judge: Judge) -> Iterator[Record]:
    for region in details.regions:
        area, pitch = region.distribution or (math.nan, math.nan)
        yield {
            "place": judge.label(region.name),
            "given": not math.isnan(area),
            "As_across": area,
            "pitch": pitch,
        }


def distribution_rules(x: Inputs, code: Aci318) -> list[Outcome]:
    least, greatest = (
        flexure.least_slab_steel(x, code, code.clauses.shrinkage_steel),
        greatest_shrinkage_spacing(x, code),
    )
    notes = [
        skipped(~x.given, "give distribution"),
        remedy("provide at least {least:up} across the span", least=least),
    ]
    closer = remedy("close the bars across the span to {s:down}", s=greatest)
    return [
        Outcome("distribution-steel", least, x.As_across, notes),
        Outcome(
            "distribution-steel",
            x.pitch,
            greatest,
            [closer],
            x.given,
            part="spacing",
            clause=code.clauses.shrinkage_spacing,
        ),
    ]
