"""A wall's cut in plan, which the solver and the stresses of columns check."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import ACTIONS, AXIAL, SLENDERNESS
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.slenderness import (
    STOCKY,
    buckling_limit,
    greatest_magnifier,
    out_of_plane,
    slenderness_in_plane,
)
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Columns, Index
from rccheck.formula.terms import Term, exceeds, step, where
from rccheck.members.column.details import ColumnDetails
from rccheck.members.wall.details import WallDetails

_OWN_ANALYSIS = "give the moments of a second-order analysis and set 'moments: second-order'"


@dataclass(frozen=True, eq=False, kw_only=True)
class WallSections(Group[ColumnDetails, WallInputs]):
    """The walls as sections, with My magnified where slenderness calls for it."""

    first_order: Columns  # for each action: My as given, and whether it was magnified

    @classmethod
    def of(cls, group: Group[WallDetails, WallInputs]) -> WallSections:
        My = group.forces["My"]
        state = out_of_plane(with_given_moment(group, np.arange(len(My))), group.code)
        magnified = group.with_forces(My=np.where(state.magnified.value, _signed(state.Mc, My).value, My))
        return cls(
            **_as_sections(magnified), first_order={"My_given": My, "wall_magnified": state.magnified.value}
        )

    def action_rows(self, rows: Index) -> WallInputs:
        return super().action_rows(rows).join(self.first_order, rows).deriving(self._magnified)

    def _magnified(self, x: WallInputs, name: str) -> Term | None:
        if name != "My" or not x.column("wall_magnified")[0]:
            return None
        Mc = out_of_plane(x, self.code).Mc
        return step("Muy", Mc if x.column("My")[0] > 0 else -Mc, Mc.dim)


def _as_sections(group: Group[WallDetails, WallInputs]) -> dict[str, Any]:
    return group.shared() | {"all_details": [details.section for details in group.all_details]}


def _signed(moment: Term, like: Any) -> Term:
    return where(Term(like < 0), -moment, moment)


def with_given_moment(group: Group[WallDetails, WallInputs], rows: Index) -> WallInputs:
    """These actions, with the moment out of plane before it is magnified."""
    return group.action_rows(rows).renamed({"My_given": "My"})


def check_section(group: Group[WallDetails, WallInputs]) -> WallSections:
    """Checks a wall's axial force with bending (11.5.2, 11.5.3), and its slenderness (6.2.5)."""
    sections = WallSections.of(group)
    check_interaction([sections])
    compressed = np.flatnonzero(group.forces["P"] > 0)
    x = with_given_moment(group, compressed).replacing(
        {"P_sustained": group.as_given("P_sustained")}, compressed
    )
    group.run(_slender_rules, x)
    check_column_stresses(Group(**_as_sections(group)))
    check_service_planes(group)
    return sections


def check_service_planes(group: Group[Any, MemberInputs]) -> None:
    """Makes a service moment unverified if it names no plane."""
    served = group.in_service()
    served.run(_no_plane, served.action_rows(np.flatnonzero(served.forces["M"])))


def _no_plane(x: MemberInputs, _: Aci318) -> list[Outcome]:
    note = unverified(
        None, "'M' does not say which way a wall bends; give 'Mx' in its plane, or 'My' out of its plane"
    )
    return [Outcome(ACTIONS, notes=[note], part="M in service")]


def _slender_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    state, along = out_of_plane(x, code), slenderness_in_plane(x, code)
    stocky = step("limit", STOCKY, clause=code.clauses.slenderness)
    greatest = step("δ,max", greatest_magnifier(code))
    outside = (
        "the wall is slender and outside the simplified method (e = {e} against {most}, h,min = {least})"
    )
    terms = {"e": state.e, "most": state.greatest_e, "least": state.least_thickness}
    beyond = [
        unverified(exceeds(x.wall_k, 1), f"{outside}, and it is not braced; {_OWN_ANALYSIS}", **terms),
        unverified(
            ~state.magnified,
            f"{outside}, and its load is too high for the moment magnifier; thicken it, or {_OWN_ANALYSIS}",
            **terms,
        ),
    ]
    short = unverified(
        exceeds(along, stocky), f"the wall is slender in its plane; use 'kind: column', or {_OWN_ANALYSIS}"
    )
    return [
        Outcome(
            AXIAL,
            x.P,
            state.axial,
            notes=[remedy(f"thicken the wall, use stronger concrete, or {_OWN_ANALYSIS}")],
            applies=state.simplified,
            values={"e": state.e, "e_max": state.greatest_e, "h_min": state.least_thickness},
            part="simplified method",
        ),
        Outcome(
            SLENDERNESS,
            x.P,
            buckling_limit(x, code),
            notes=[
                remedy("the wall buckles under this load, whatever its moments are; thicken it, or brace it")
            ],
            applies=x.wall_second_order & exceeds(state.ratio, stocky),
            part="buckling",
            clause=code.clauses.magnifier,
            strength=True,
        ),
        Outcome(SLENDERNESS, along, stocky, notes=[short], applies=~x.wall_second_order, part="in plane"),
        Outcome(SLENDERNESS, state.ratio, stocky, applies=state.stocky, part="out of plane"),
        Outcome(
            SLENDERNESS,
            state.delta,
            greatest,
            notes=beyond,
            applies=state.slender,
            values={"klc_r": state.ratio, "e": state.e, "Mc": state.Mc},
            part="magnifier",
            clause=code.clauses.wall_magnifier,
        ),
    ]
