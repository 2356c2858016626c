"""Checks strip footings."""

from __future__ import annotations

from functools import partial

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.constants import BLOCK_STRESS
from rccheck.codes.aci318.footing.cantilevers import check_cantilevers, spacings
from rccheck.codes.aci318.footing.check import depth_rules, describe_footing
from rccheck.codes.aci318.footing.dowels import (
    PHI_BEARING,
    bearing_rules,
    check_dowel_lengths,
    check_dowels_in_bending,
    concrete_bearing,
    friction_rules,
)
from rccheck.codes.aci318.footing.forces import WEIGHT_FACTORS, maximum_footing_spacing
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.footing.loads import loaded_rows
from rccheck.codes.aci318.footing.soil import check_soil, overturning_rules
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.rules import DISTRIBUTION_STEEL
from rccheck.codes.aci318.slab_column.group import check_bars, require_force
from rccheck.codes.aci318.strength.flexure import least_slab_steel
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.formula.terms import exceeds
from rccheck.members.footing.details import FootingDetails
from rccheck.members.strip_footing.build import DOWEL_ROWS

_HEAVY = 0.3  # of the bearing strength; under less, the dowels lie outside the compressed part


def check_members(building: Building, judge: Judge[Aci318]) -> Group[FootingDetails, FootingInputs]:
    """Checks every strip footing as a one-way footing (13.3.2)."""
    describe = partial(_describe, code=judge.code)
    strips = group_of("strip_footing", building, judge, FootingInputs, describe=describe)
    check_common(strips, covered=("P", "Vx", "My"))
    require_force(strips, "P")
    check_bars(strips, "bottom", maximum_footing_spacing, spacings)
    strips.run(depth_rules, strips.member_rows())
    strips.run(_distribution_rules, strips.item_rows(_along_the_wall))
    x = strips.action_rows(np.arange(len(strips.member)))
    strips.run(lambda x, code: bearing_rules(x, code)[:1], x)
    check_dowels_in_bending(strips, x)
    heavy = _HEAVY * PHI_BEARING * BLOCK_STRESS * x.fc * x.A1 < x.P
    check_dowel_lengths(
        strips, x.take(np.flatnonzero((heavy & exceeds(x.P, concrete_bearing(x, judge.code))).value))
    )
    strips.run(friction_rules, strips.action_rows(np.flatnonzero(strips.forces["Vx"])))
    check_soil(strips, building)
    loads = loaded_rows(strips, WEIGHT_FACTORS)
    strips.run(overturning_rules, loads)
    check_cantilevers(strips, loads.take(np.flatnonzero(~loads.column("toppled"))))
    return strips


def _describe(details: FootingDetails, code: Aci318) -> Record:
    """The strip has no ends, so only its width limits the cover of the dowels."""
    record = describe_footing(details, code)
    if not details.dowels:
        return record
    (bar, count), thickness = details.dowels, details.column.b
    apart = min(2 * details.plan[1] / count, DOWEL_ROWS * thickness)
    side = (details.plan[0] - DOWEL_ROWS * thickness - bar.diameter) / 2
    return {**record, "clear": apart - bar.diameter, "side_cover": side}


def _along_the_wall(details: FootingDetails) -> list[Record]:
    run = details.bottom[1]
    return [{"As": run.number * run.bar.area, "Ag": details.plan[1] * details.h}]


def _distribution_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    least = least_slab_steel(x, code, code.clauses.footing_minimum)
    return [
        Outcome(
            DISTRIBUTION_STEEL,
            least,
            x.As,
            [remedy("provide at least {least:up} along the wall", least=least)],
        )
    ]
