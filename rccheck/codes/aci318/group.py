"""A group of members, with what ACI 318 makes of their materials and their actions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar, get_args

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.statics import edge_force
from rccheck.building.building import MISSING_END, POINT_LOAD, TWO_ENVELOPES, Building
from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, LAMBDA
from rccheck.codes.aci318.derivations import derived
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.loads.inputs import SpanLoadInputs
from rccheck.engine.group import D, MemberGroup, R, Record, members_of_kind
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, unverified
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import Term, exceeds, step
from rccheck.mechanics.sections import Material
from rccheck.members.common.details import Details
from rccheck.members.span.details import SteelModel
from rccheck.units import Dim

X_co = TypeVar("X_co", bound=MemberInputs, covariant=True)
X = TypeVar("X", bound=MemberInputs)
_TOO_WEAK_FOR = {
    POINT_LOAD: "the member is too weak if all of the load between its ends acts at one point; "
    "strengthen it, or add an action of this case with the true moment between its ends",
    MISSING_END: "the member is too weak for the moment that statics gives at the end that the table lacks; "
    "export both ends",
    TWO_ENVELOPES: "the member is too weak for the widest difference of two envelopes; give the columns' "
    "forces for each combination",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Group(MemberGroup[D, X_co, Aci318]):
    section_materials: Sequence[Material]  # for the solver, one for each of `all_details`

    def detailed_vc(self, *moments: str) -> NDArray[np.bool_]:
        """By action. Before 318-19 that Vc is greatest at no moment, so the action must give one."""
        given = np.any([~np.isnan(self.as_given(name)) for name in moments], axis=0)
        asked = self.columns["detailed_vc"][self.details_of[self.member]]
        return np.asarray(asked & (given | self.code.edition.vc_by_steel_ratio))

    def run(self, rules: Callable[[R, Aci318], Sequence[Outcome]], rows: R) -> None:
        """A member that is too weak only for a bound of its forces is not shown to fail."""
        tag = self.building.actions.tags.get("bound")
        super().run(rules if tag is None else partial(_sparing_bounds, rules, np.append(tag, 0)), rows)

    def member_rows(self, member: Index | None = None) -> X_co:
        return super().member_rows(member).deriving(partial(derived, self.building))

    def action_rows(self, rows: Index) -> X_co:
        building, peaks = self.building, self.building.actions.tags.get("found_peak")
        at_peak = np.broadcast_to(False, len(rows)) if peaks is None else peaks[self.action[rows]] > 0
        found = super().action_rows(rows).join({"at_peak": at_peak})
        return found.deriving(self._derived) if building.basis or building.edges else found

    def _derived(self, x: MemberInputs, name: str) -> Term | None:
        """For a sheet: the formula of a moment or a shear that was not given as such."""
        edge = self.building.actions.tag("edge")[x.column("action")[0]] - 1
        if name in ("M", "V") and edge >= 0 and x.column(name)[0]:
            return edge_force({key: float(column[edge]) for key, column in self.building.edges.items()}, name)
        if name not in ("M", "Ms", "V") or (row := x.column("basis_row"))[0] < 0:
            return None
        basis, numbers = self.building.basis, self.code.clauses
        diagram = int(basis["diagram"][row[0]])
        loads = SpanLoadInputs(1).join(basis, row).take(np.arange(1), traced=True)
        moment, shear = span_loads.DIAGRAMS[diagram](loads)
        by_coefficients = diagram in (span_loads.SAGGING, span_loads.HOGGING)
        if name == "V":
            return step(name, shear, Dim.FORCE, numbers.shear_coefficients if by_coefficients else None)
        return step(name, moment, Dim.MOMENT, numbers.moment_coefficients if by_coefficients else None)


def _sparing_bounds(
    rules: Callable[[R, Aci318], Sequence[Outcome]], reasons: Index, x: R, code: Aci318
) -> Sequence[Outcome]:
    outcomes, reason = rules(x, code), reasons[x.column("action")]
    for number in np.unique(reason[reason > 0]).tolist():
        for each in outcomes:
            if each.demand is not None and each.capacity is not None:
                beyond = Term(reason == number) & exceeds(each.demand, each.capacity)
                each.notes = [unverified(beyond, _TOO_WEAK_FOR[number]), *each.notes]
                if number == MISSING_END:  # a guess shows a weakness, but is no result to report
                    shown = Term(reason != number) | beyond
                    each.applies = shown if each.applies is None else each.applies & shown
    return outcomes


def group_of(
    kind: str, building: Building, judge: Judge[Aci318], inputs: type[X], *, describe: Callable[[D], Record]
) -> Group[D, X]:
    """All members of a kind. `describe` gives the inputs that follow from a member's details."""
    members, code = members_of_kind(building, kind), judge.code
    columns = columns_of({**_materials(each, code), **describe(each)} for each in members["all_details"])
    x = inputs(len(members["all_details"])).join(columns)
    terms = BLOCK_STRESS * x.fc, materials.beta1(x.fc, code), materials.design_fy(x.fy, code)
    solved = [
        Material(block_stress=stress, beta1=beta1, fy=fy, Es=code.constants.Es, eps_cu=EPS_CU)
        for stress, beta1, fy in np.array([term.value for term in terms]).T.tolist()
    ]
    return Group(judge=judge, inputs=inputs, columns=columns, section_materials=solved, **members)


def material_record(details: Details) -> Record:
    """The inputs that every rule may read of any member."""
    given = details.materials
    return {
        "fc": given.fc,
        "fy": given.fy,
        "fyt": given.fyt,
        "lam": LAMBDA[given.concrete],
        "lightweight": given.concrete != "normal",
        "cover": details.cover,
        "simple_vc": given.vc == "simple",
        "ribbed": False,
    }


def _materials(details: Details, code: Aci318) -> Record:
    given, service, model = details.materials, details.service, getattr(details, "steel_model", None)
    return {
        **material_record(details),
        "wc": code.constants.lightest_density if np.isnan(given.density) else given.density,
        "dagg": given.aggregate,
        "in_weather": given.exposure == "weather",
        "on_ground": given.exposure == "ground",
        "detailed_vc": given.vc == "detailed",
        "by_density": given.concrete != "normal" or not np.isnan(given.density),
        "has_n": not np.isnan(service.modular_ratio),
        "n_given": service.modular_ratio,
        "limits_stress": service.limits_stress,
        "working_stress": service.working_stress,
        "fc_allowed": service.concrete,
        "fs_allowed": service.steel,
        "asks_deflection": service.deflection is not None,
        "has_loads": getattr(details, "loads", None) is not None,
        "steel_model": get_args(SteelModel).index(model) if model else -1,
    }
