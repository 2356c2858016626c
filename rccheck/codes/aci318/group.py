"""The members of one kind, as the rows that rules read."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any, Generic, Self, TypeVar, cast, get_args

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import Building
from rccheck.building.statics import edge_force
from rccheck.codes.aci318.common import materials
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, LAMBDA
from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.symbols import SYMBOLS
from rccheck.engine.judge import Judge, Rules
from rccheck.formula.inputs import Index, Inputs, columns_of
from rccheck.formula.terms import Term, step
from rccheck.mechanics.sections import Material
from rccheck.members.common.details import Details
from rccheck.members.span.details import SteelModel

D = TypeVar("D", bound=Details)
Record = Mapping[str, float]
STRESSING = ("P", "M", "Mx", "My")


class Group(Generic[D]):
    symbols = SYMBOLS

    def __init__(self, kind: str, building: Building, judge: Judge, describe: Callable[[D], Record]) -> None:
        self.kind, self.judge, self.code, self.units = kind, judge, judge.code, judge.units
        numbers: dict[Details, int] = {}
        self.details_of = np.array(
            [
                numbers.setdefault(m.details, len(numbers)) if m.details.kind == kind else -1
                for m in building.members
            ]
        )
        self.members = np.flatnonzero(self.details_of >= 0)
        self.all_details = cast(list[D], list(numbers))
        self.columns = columns_of(
            {**self._materials(details), **describe(details)} for details in self.all_details
        )
        self._actions, self.basis, self.edges = building.actions, building.basis, building.edges
        self._take_actions(service=False)

    def in_service(self) -> Self:
        """The same members, under their service actions in place of the factored ones."""
        group = copy.copy(self)
        group._take_actions(service=True)
        return group

    def _take_actions(self, service: bool) -> None:
        actions = self._actions
        rows = np.flatnonzero(actions.tag("service") == service)
        rows = rows[self.details_of[actions.member[rows]] >= 0]
        if service:  # a row with shear alone says nothing of the stresses that are checked
            rows = rows[~np.all([np.isnan(actions.forces[name][rows]) for name in STRESSING], axis=0)]
        self.action = rows[np.argsort(actions.member[rows], kind="stable")]
        self.member, self.zone = actions.member[self.action], actions.zone[self.action]
        self.at, self.basis_row = actions.at[self.action], actions.tag("basis")[self.action] - 1
        self.forces, self.gives = {}, {}
        for name, column in actions.forces.items():
            values = column[self.action]
            given = ~np.isnan(values)
            self.gives[name] = self.any_by_member(given)
            self.forces[name] = (
                np.where(given, values, 0.0) if given.any() else np.broadcast_to(0.0, len(values))
            )

    def _materials(self, details: D) -> Record:
        given, service, model = details.materials, details.service, getattr(details, "steel_model", None)
        return {
            "fc": given.fc,
            "fy": given.fy,
            "fyt": given.fyt,
            "lam": LAMBDA[given.concrete],
            "lightweight": given.concrete != "normal",
            "wc": self.code.constants.lightest_density if np.isnan(given.density) else given.density,
            "dagg": given.aggregate,
            "cover": details.cover,
            "in_weather": given.exposure == "weather",
            "on_ground": given.exposure == "ground",
            "simple_vc": given.vc == "simple",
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
            "ribbed": False,
            "bundled": False,
        }

    def detailed_vc(self, *moments: str) -> NDArray[np.bool_]:
        """By action. Before 318-19 that Vc is greatest at no moment, so the action must give one."""
        given = np.any([~np.isnan(self._actions.force(name)[self.action]) for name in moments], axis=0)
        asked = self.columns["detailed_vc"][self.details_of[self.member]]
        return np.asarray(asked & (given | self.code.edition.vc_by_steel_ratio))

    def any_by_member(self, flags: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """For each member of the building, whether any of its actions has the flag."""
        found = np.zeros(len(self.details_of), bool)
        found[self.member[flags]] = True
        return found

    def run(self, rules: Rules, rows: Inputs) -> None:
        self.judge.run(self.kind, rules, rows)

    def details_rows(self) -> Inputs:
        return Inputs(self.symbols, len(self.all_details)).join(self.columns)

    @cached_property
    def section_materials(self) -> list[Material]:
        x = self.details_rows()
        columns = (
            BLOCK_STRESS * x.fc,
            materials.beta1(x.fc, self.code),
            materials.design_fy(x.fy, self.code),
        )
        return [
            Material(stress, beta1, fy, self.code.constants.Es, EPS_CU)
            for stress, beta1, fy in np.array([c.value for c in columns]).T.tolist()
        ]

    def member_rows(self, member: Index | None = None) -> Inputs:
        """A row for each of `member`, by default all, with no action and no place."""
        member = self.members if member is None else member
        own: dict[str, NDArray[Any]] = {
            "member": member,
            "action": np.broadcast_to(-1, len(member)),
            "place": np.broadcast_to(0, len(member)),
            "whole": np.broadcast_to(0, len(member)),  # for one check a member, whatever the place
        }
        return Inputs(self.symbols, len(member)).join(self.columns, self.details_of[member]).join(own)

    def action_rows(self, rows: Index) -> Inputs:
        """A row for each of these actions, which are numbered within the group."""
        own = {**self.forces, "action": self.action, "basis_row": self.basis_row}
        found = self.member_rows(self.member[rows]).join(own, rows)
        peaks = self._actions.tags.get("small_peak")
        at_peak = np.broadcast_to(False, len(rows)) if peaks is None else peaks[self.action[rows]] > 0
        found = found.join({"at_peak": at_peak})
        return found.deriving(self._derived) if self.basis or self.edges else found

    def tag(self, name: str) -> Index:
        """Of each of the group's actions."""
        return self._actions.tag(name)[self.action]

    def _derived(self, x: Inputs, name: str) -> Term | None:
        """For a sheet: the formula of a moment or a shear that was not given as such."""
        edge = self._actions.tag("edge")[x.column("action")[0]] - 1
        if name in ("M", "V") and edge >= 0 and x.column(name)[0]:
            return edge_force({key: float(column[edge]) for key, column in self.edges.items()}, name)
        return self._from_loads(x, name)

    def _from_loads(self, x: Inputs, name: str) -> Term | None:
        """For a sheet: the formula of a moment or a shear that uniform loads made."""
        if name not in ("M", "Ms", "V") or (row := x.column("basis_row"))[0] < 0:
            return None
        diagram = int(self.basis["diagram"][row[0]])
        moment, shear = span_loads.DIAGRAMS[diagram](Inputs(SYMBOLS, 1, traced=True).join(self.basis, row))
        numbers = self.code.clauses
        clause = numbers.shear_coefficients if name == "V" else numbers.moment_coefficients
        clause = clause if diagram in (span_loads.SAGGING, span_loads.HOGGING) else None
        return step(name, shear if name == "V" else moment, SYMBOLS[name].dim, clause)

    def item_rows(self, items: Callable[[D], Iterable[Record]]) -> Inputs:
        """A row for each member and each item of its design, such as a layer or a gap."""
        listed = [list(items(details)) for details in self.all_details]
        member, item = self.repeat(np.array([len(records) for records in listed]))
        return self.member_rows(member).join(columns_of(r for records in listed for r in records), item)

    def repeat(self, counts: Index) -> tuple[Index, Index]:
        """Each member once for each item of its design, and the item's number among all designs' items."""
        details = self.details_of[self.members]
        each = counts[details]
        offset = np.repeat((np.cumsum(counts) - counts)[details] - (np.cumsum(each) - each), each)
        return np.repeat(self.members, each), np.arange(each.sum()) + offset
