"""The rules of stresses under service actions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import CONCRETE_STRESS, STEEL_STRESS
from rccheck.codes.aci318.service.elastic import (
    CREEP_IN_BENDING,
    allowable_concrete_stress,
    allowable_steel_stress,
    modular_ratio,
    service_stresses,
)
from rccheck.codes.aci318.service.inputs import ServiceInputs
from rccheck.codes.aci318.service.proof import prove_transformed, with_loading
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.inputs import Index
from rccheck.formula.terms import known
from rccheck.mechanics.elastic import Loading, elastic_states
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Steel

X = TypeVar("X", bound=ServiceInputs)
_NO_ECCENTRICITY = 1e-4  # of the section's size; analysis leaves this much moment on an axial member


def check_unused_limits(group: Group[Any, ServiceInputs]) -> None:
    """Reports a member that has limits of stress, and no service action to check them with."""
    served = np.isin(group.members, group.member)
    given = group.columns
    unused = given["limits_stress"] | (given["has_n"] & ~given["has_loads"] & (given["steel_model"] < 0))
    idle = group.members[unused[group.details_of[group.members]] & ~served]
    note = skipped(
        None, "the member has no service action; add 'service', or 'service_cases' in a table's entry"
    )
    rules = CONCRETE_STRESS, STEEL_STRESS
    group.run(lambda x, _: [Outcome(rule, notes=[note]) for rule in rules], group.member_rows(idle))


def with_elastic_states(
    x: X,
    sections: Sequence[tuple[Outline, Sequence[Steel]]],
    section: Index,
    Mx: Floats,
    My: Floats,
    code: Aci318,
    slab: bool,
    level_axis: bool,
) -> X:
    """The rows with their uncracked and cracked transformed sections solved."""
    P, n = x.column("P"), modular_ratio(x, code).value
    bends = np.hypot(Mx, My) > _NO_ECCENTRICITY * np.abs(P) * x.column("least_side")
    cap = np.nan_to_num(allowable_steel_stress(x, code, slab).value, nan=np.inf)
    loading = Loading(P=P, Mx=Mx, My=My, n=n, creep=np.where(bends, CREEP_IN_BENDING, 1.0), cap=cap)
    columns: dict[str, Any] = {"Ps": P, "Ms": Mx, "bending_alone": (P == 0) & level_axis}
    for end, cracked in (("ut", False), ("cr", True)):
        state = elastic_states(sections, section, loading, cracked, level_axis=level_axis)
        named = {"A": state.area, "I": state.inertia, "M": state.moment, "creep": state.n_bar / n}
        named |= {name: getattr(state, name) for name in ("c", "y_top", "y_bottom", "y_bar")}
        columns |= {f"{name}_{end}": column for name, column in named.items()}
    return with_loading(x, sections, section, loading, level_axis=level_axis).join(
        {**columns, "y_far_bar": state.y_far_bar}
    )


def stress_rules(x: ServiceInputs, code: Aci318, slab: bool) -> list[Outcome]:
    """The rules of the service stresses of concrete and bars. ACI 318 has no clause for them."""
    found = service_stresses(x, code)
    values = {"n": modular_ratio(x, code), "fct": found.tension, "Mcr": found.Mcr, "c": found.c}
    values |= {"Iut": x.I_ut, "Icr": x.I_cr}
    notes = [
        fails(found.cracked & (x.Ast <= 0), "the section cracks and has no bars; add them"),
        unverified(~known(found.concrete), "no state of equilibrium was found for this action"),
        remark(~found.cracked, "uncracked"),
    ]
    limits = allowable_concrete_stress(x), allowable_steel_stress(x, code, slab)
    remedies = "enlarge the section, or use stronger concrete", "add reinforcement, or deepen the section"
    return [
        Outcome(
            CONCRETE_STRESS if name == "concrete" else STEEL_STRESS,
            stress,
            limit,
            [*notes, skipped(~known(limit), f"add 'allowable', with a limit for {name}"), remedy(text)],
            values=values,
            proof=lambda: prove_transformed(x, bool(found.cracked.value.item())),
        )
        for name, stress, limit, text in zip(("concrete", "steel"), found[:2], limits, remedies, strict=True)
    ]
