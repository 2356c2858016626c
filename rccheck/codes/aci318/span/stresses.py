"""Service stresses of beams and slabs, and the crack control that rests on them."""

from __future__ import annotations

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import crack_control_spacing, greatest_slab_spacing
from rccheck.codes.aci318.rules import ACTIONS
from rccheck.codes.aci318.service.elastic import WORKING_CONCRETE_STRESS, stress_at_a_crack
from rccheck.codes.aci318.service.stresses import check_unused_limits, stress_rules, with_elastic_states
from rccheck.codes.aci318.span.bending_states import loaded_or_greatest, region_steel
from rccheck.codes.aci318.span.flexure_rules import bar_spacing
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.loads import beyond_loads
from rccheck.engine.outcomes import Outcome, unverified
from rccheck.formula.inputs import Index
from rccheck.formula.terms import exceeds, step
from rccheck.units import Dim

_NEGLIGIBLE_SIDEWAYS = 0.1  # of the working stress of concrete


def check_span_stresses(spans: Spans) -> Index:
    """Checks service stresses, and crack control with them (24.3.2).

    Returns, as member * faces + face, where crack control was checked with a computed stress.
    """
    group = spans.in_service()
    check_unused_limits(group)
    if not len(group.member):
        return np.zeros(0, np.intp)
    group.run(
        _sideways_rules, group.action_rows(np.flatnonzero(abs(group.forces["Mx"]) + abs(group.forces["My"])))
    )
    placed = group.placed_rows()
    x = placed.take(loaded_or_greatest(placed))
    face, M = x.column("face"), x.column("M")
    two_way = spans.all_details[0].panel is not None
    slab = spans.is_strip and not two_way
    x = with_elastic_states(
        x, region_steel(spans), face // 2, M, My=np.zeros(x.size), code=spans.code, slab=slab, level_axis=True
    )
    # The service actions of loads say too little of a member that other actions bend more.
    short = beyond_loads(spans) & spans.any_by_member(spans.basis_row >= 0)
    short &= ~group.any_by_member(group.basis_row < 0)
    group.run(_beyond_loads_rules, group.member_rows(np.intersect1d(np.flatnonzero(short), group.member)))
    group.run(lambda x, code: stress_rules(x, code, slab), x)
    x = x.take(np.flatnonzero(~short[x.column("member")]))
    if two_way:
        return np.zeros(0, np.intp)
    served = x.in_tension & x.has_bars & (stress_at_a_crack(x, spans.code) > 0)
    x = x.take(np.flatnonzero(served.value))
    limit = greatest_slab_spacing if slab else crack_control_spacing
    group.run(lambda x, code: [bar_spacing(x, limit(x, code, stress_at_a_crack(x, code)))], x)
    return np.unique(x.column("member") * len(spans.faces["d"]) + x.column("face"))


def _beyond_loads_rules(x: SpanInputs, _: Aci318) -> list[Outcome]:
    note = unverified(
        None, "stresses are computed from 'loads', but other actions have larger moments; add 'service'"
    )
    return [Outcome(ACTIONS, notes=[note], part="allowable")]


def _sideways_rules(x: SpanInputs, _: Aci318) -> list[Outcome]:
    stress = step("fc,y", 6 * abs(x.My) / (x.h * x.bw**2), Dim.STRESS)
    counts = exceeds(stress, _NEGLIGIBLE_SIDEWAYS * WORKING_CONCRETE_STRESS * x.fc) | (abs(x.Mx) > 0)
    note = unverified(None, "service stresses of this kind of member take only P and M, not Mx or My")
    return [Outcome(ACTIONS, notes=[note], applies=counts, part="service")]
