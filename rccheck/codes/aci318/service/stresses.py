"""Stresses under service actions, and the crack control that rests on them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import crack_control_spacing, greatest_slab_spacing
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.service.elastic import (
    CREEP_IN_BENDING,
    WORKING_CONCRETE_STRESS,
    allowable_concrete_stress,
    allowable_steel_stress,
    modular_ratio,
    service_stresses,
    stress_at_a_crack,
)
from rccheck.codes.aci318.service.proof import prove_transformed, with_loading
from rccheck.codes.aci318.span.bending_states import candidates, region_steel
from rccheck.codes.aci318.span.flexure_rules import bar_spacing
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.loads import outloaded
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.inputs import Index, Rows
from rccheck.formula.terms import exceeds, known, step
from rccheck.mechanics.elastic import Loading, elastic_states
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Steel
from rccheck.members.common.details import ColumnDesign
from rccheck.units import Dim

_NO_ECCENTRICITY = 1e-4  # of the section's size; analysis leaves this much moment on an axial member
_NEGLIGIBLE_SIDEWAYS = 0.1  # of the working stress of concrete


def check_span_stresses(spans: Spans) -> Index:
    """Returns, as member * faces + face, where crack control was checked with a computed stress."""
    group = spans.in_service()
    _check_idle_keys(group)
    if not len(group.member):
        return np.zeros(0, np.intp)
    group.run(
        _sideways_rules, group.action_rows(np.flatnonzero(abs(group.forces["Mx"]) + abs(group.forces["My"])))
    )
    placed = group.placed_rows()
    x = placed.take(candidates(placed))
    face, M = x.column("face"), x.column("M")
    slab = spans.kind == "slab"
    x = _solved(x, region_steel(spans), face // 2, M, np.zeros(x.size), spans.code, slab, level_axis=True)
    # The service actions of loads say too little of a member that other actions bend more.
    short = outloaded(spans) & spans.any_by_member(spans.basis_row >= 0)
    short &= ~group.any_by_member(group.basis_row < 0)
    group.run(_outloaded_rules, group.member_rows(np.intersect1d(np.flatnonzero(short), group.member)))
    group.run(lambda x, code: _stress_rules(x, code, slab), x)
    x = x.take(np.flatnonzero(~short[x.column("member")]))
    if spans.kind == "two_way_slab":
        return np.zeros(0, np.intp)
    served = x.in_tension & x.has_bars & (stress_at_a_crack(x, spans.code) > 0)
    x = x.take(np.flatnonzero(served.value))
    limit = greatest_slab_spacing if slab else crack_control_spacing
    group.run(lambda x, code: [bar_spacing(x, limit(x, code, stress_at_a_crack(x, code)))], x)
    return np.unique(x.column("member") * len(spans.faces["d"]) + x.column("face"))


def check_column_stresses(columns: Group[ColumnDesign]) -> None:
    group = columns.in_service()
    _check_idle_keys(group)
    if len(group.member):
        x = group.action_rows(np.arange(len(group.member)))
        sections = [(d.outline, [Steel(b.x, b.y, b.area, 0.0) for b in d.bars]) for d in group.designs]
        Mx, My = group.forces["Mx"] + group.forces["M"], group.forces["My"]
        x = _solved(x, sections, group.design_of[group.member], Mx, My, group.code, False, level_axis=False)
        group.run(lambda x, code: _stress_rules(x, code, False), x)


def _check_idle_keys(group: Group[Any]) -> None:
    served = np.isin(group.members, group.member)
    given = group.columns
    unused = given["limits_stress"] | (given["has_n"] & ~given["has_loads"] & (given["steel_model"] < 0))
    idle = group.members[unused[group.design_of[group.members]] & ~served]
    note = skipped(
        None, "no service action finds the member; give service, or service_cases in a table's entry"
    )
    rules = ("concrete-stress", "steel-stress")
    group.run(lambda x, _: [Outcome(rule, notes=[note]) for rule in rules], group.member_rows(idle))


def _solved(
    x: Rows,
    sections: Sequence[tuple[Outline, Sequence[Steel]]],
    section: Index,
    Mx: Floats,
    My: Floats,
    code: Aci318,
    slab: bool,
    level_axis: bool,
) -> Rows:
    P, n = x.column("P"), modular_ratio(x, code).value
    bends = np.hypot(Mx, My) > _NO_ECCENTRICITY * np.abs(P) * x.column("least_side")
    cap = np.nan_to_num(allowable_steel_stress(x, code, slab).value, nan=np.inf)
    loading = Loading(P, Mx, My, n, np.where(bends, CREEP_IN_BENDING, 1.0), cap)
    columns: dict[str, Any] = {"Ps": P, "Ms": Mx, "bending_alone": (P == 0) & level_axis}
    for end, cracked in (("ut", False), ("cr", True)):
        state = elastic_states(sections, section, loading, cracked, level_axis)
        named = {"A": state.area, "I": state.inertia, "M": state.moment, "creep": state.n_bar / n}
        named |= {name: getattr(state, name) for name in ("c", "y_top", "y_bottom", "y_bar")}
        columns |= {f"{name}_{end}": column for name, column in named.items()}
    return with_loading(x, sections, section, loading, level_axis).join(
        {**columns, "y_far_bar": state.y_far_bar}
    )


def _stress_rules(x: Rows, code: Aci318, slab: bool) -> list[Outcome]:
    found = service_stresses(x, code)
    values = {"n": modular_ratio(x, code), "fct": found.tension, "Mcr": found.Mcr, "c": found.c}
    values |= {"Iut": x.I_ut, "Icr": x.I_cr}
    notes = [
        fails(found.cracked & (x.Ast <= 0), "the section cracks and has no bars; add them"),
        unverified(~known(found.concrete), "no state of equilibrium was found for this action"),
        remark(~found.cracked, "uncracked"),
    ]
    limits = allowable_concrete_stress(x), allowable_steel_stress(x, code, slab)
    remedies = "enlarge the section, or use stronger concrete", "add steel, or deepen the section"
    return [
        Outcome(
            f"{name}-stress",
            stress,
            limit,
            [*notes, skipped(~known(limit), f"give allowable, with a limit for {name}"), remedy(text)],
            values=values,
            proof=lambda: prove_transformed(x, bool(found.cracked.value.item())),
        )
        for name, stress, limit, text in zip(("concrete", "steel"), found[:2], limits, remedies, strict=True)
    ]


def _outloaded_rules(x: Rows, _: Aci318) -> list[Outcome]:
    note = unverified(None, "stresses are computed from loads, and other actions bend it more; give service")
    return [Outcome("actions", notes=[note], part="allowable")]


def _sideways_rules(x: Rows, _: Aci318) -> list[Outcome]:
    stress = step("fc,y", 6 * abs(x.My) / (x.h * x.bw**2), Dim.STRESS)
    counts = exceeds(stress, _NEGLIGIBLE_SIDEWAYS * WORKING_CONCRETE_STRESS * x.fc) | (abs(x.Mx) > 0)
    note = unverified(None, "service stresses of this kind of member take only P and M, not Mx or My")
    return [Outcome("actions", notes=[note], applies=counts, part="service")]
