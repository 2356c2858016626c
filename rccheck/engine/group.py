"""The members of one kind under their actions, as the rows that rules read."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Generic, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import Building
from rccheck.building.placement import is_built
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome
from rccheck.formula.inputs import Columns, Index, Inputs, columns_of
from rccheck.members.common.details import Details
from rccheck.units import UnitSystem

D = TypeVar("D", bound=Details)
X_co = TypeVar("X_co", bound=Inputs, covariant=True)
R = TypeVar("R", bound=Inputs)
C = TypeVar("C")
Record = Mapping[str, float]
_STRESSING = ("P", "M", "Mx", "My")


def members_of_kind(building: Building, kind: str) -> dict[str, Any]:
    """The fields of a group that has all members of a kind, under their factored actions."""
    numbers: dict[Details, int] = {}
    details_of = np.array(
        [
            numbers.setdefault(m.details, len(numbers))
            if m.details.kind == kind and is_built(m.details)
            else -1
            for m in building.members
        ]
    )
    return {
        "building": building,
        "details_of": details_of,
        "members": np.flatnonzero(details_of >= 0),
        "all_details": list(numbers),
        **_actions(building, details_of, service=False),
    }


def _actions(building: Building, details_of: Index, service: bool) -> dict[str, Any]:
    actions = building.actions
    rows = np.flatnonzero(actions.tag("service") == service)
    rows = rows[details_of[actions.member[rows]] >= 0]
    if service:  # a row with shear alone says nothing of the stresses that are checked
        rows = rows[~np.all([np.isnan(actions.forces[name][rows]) for name in _STRESSING], axis=0)]
    rows = rows[np.argsort(actions.member[rows], kind="stable")]
    member, forces, gives = actions.member[rows], {}, {}
    for name, column in actions.forces.items():
        values = column[rows]
        given = ~np.isnan(values)
        gives[name] = np.zeros(len(details_of), bool)
        gives[name][member[given]] = True
        forces[name] = np.where(given, values, 0.0) if given.any() else np.broadcast_to(0.0, len(values))
    placed = {"zone": actions.zone[rows], "at": actions.at[rows], "basis_row": actions.tag("basis")[rows] - 1}
    return {"action": rows, "member": member, "forces": forces, "gives": gives, **placed}


@dataclass(frozen=True, eq=False, kw_only=True)
class MemberGroup(Generic[D, X_co, C]):
    """It never changes. The methods that start with `with_` give another group."""

    judge: Judge[C]
    inputs: type[X_co]
    building: Building
    members: Index
    details_of: Index  # for each member of the building, its number in `all_details`, or -1
    all_details: Sequence[D]  # members that are built alike share one
    columns: Columns  # a row for each of `all_details`
    gives: Mapping[str, NDArray[np.bool_]]  # by force and member of the building: whether any action has it

    # A row for each action, in the order of the members.
    action: Index  # its row among the building's
    member: Index
    zone: Index
    at: NDArray[np.float64]
    basis_row: Index  # of `Building.basis`, or -1
    forces: Mapping[str, NDArray[np.float64]]  # 0 where it is not given

    @property
    def code(self) -> C:
        return self.judge.code

    @property
    def units(self) -> UnitSystem:
        return self.judge.units

    @property
    def is_strip(self) -> bool:
        return self.all_details[0].is_strip

    def shared(self) -> dict[str, Any]:
        """Its fields, for a group of a subclass that adds its own."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def in_service(self) -> Self:
        """The same members, under their service actions in place of the factored ones."""
        return replace(self, **_actions(self.building, self.details_of, service=True))

    def with_actions(self, rows: Index) -> Self:
        """Under some of its actions, which may repeat."""
        kept = {name: getattr(self, name)[rows] for name in ("action", "member", "zone", "at", "basis_row")}
        return replace(self, **kept, forces={name: column[rows] for name, column in self.forces.items()})

    def with_forces(self, **forces: NDArray[np.float64]) -> Self:
        return replace(self, forces={**self.forces, **forces})

    def without_forces(self, names: Collection[str]) -> Self:
        """A rule that reads one of these then raises an error, and does not take it as zero."""
        return replace(self, forces={name: f for name, f in self.forces.items() if name not in names})

    def with_columns(self, columns: Columns) -> Self:
        return replace(self, columns={**self.columns, **columns})

    def run(self, rules: Callable[[R, C], Sequence[Outcome]], rows: R) -> None:
        self.judge.run(rules, rows, self.is_strip)

    def as_given(self, name: str) -> NDArray[np.float64]:
        """A force or a part of one, with NaN where an action does not give it."""
        return self.building.actions.force(name)[self.action]

    def tag(self, name: str) -> Index:
        """Of each of the group's actions."""
        return self.building.actions.tag(name)[self.action]

    def any_by_member(self, flags: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """For each member of the building, whether any of its actions has the flag."""
        found = np.zeros(len(self.details_of), bool)
        found[self.member[flags]] = True
        return found

    def details_rows(self) -> X_co:
        return self.inputs(len(self.all_details)).join(self.columns)

    def member_rows(self, member: Index | None = None) -> X_co:
        """A row for each of `member`, by default all, with no action and no place."""
        member = self.members if member is None else member
        return self.inputs(len(member)).join(self.columns, self.details_of[member]).join({"member": member})

    def action_rows(self, rows: Index) -> X_co:
        """A row for each of these actions, which are numbered within the group."""
        own = {**self.forces, "action": self.action, "basis_row": self.basis_row}
        return self.member_rows(self.member[rows]).join(own, rows)

    def item_rows(self, items: Callable[[D], Iterable[Record]], replacing: bool = False) -> X_co:
        """A row for each member and each of its items, such as a layer or a gap.

        With `replacing`, an item's own values take the place of the member's.
        """
        listed = [list(items(details)) for details in self.all_details]
        member, item = self.repeat(np.array([len(records) for records in listed]))
        x, columns = self.member_rows(member), columns_of(r for records in listed for r in records)
        return x.replacing(columns, item) if replacing else x.join(columns, item)

    def repeat(self, counts: Index) -> tuple[Index, Index]:
        """Each member once for each of its items, and the item's number among those of `all_details`."""
        details = self.details_of[self.members]
        each = counts[details]
        offset = np.repeat((np.cumsum(counts) - counts)[details] - (np.cumsum(each) - each), each)
        return np.repeat(self.members, each), np.arange(each.sum()) + offset
