"""A wall's cut in plan, which the solver and the stresses of columns check."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.common.checks import as_given
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.wall.slenderness import (
    GREATEST_MAGNIFIER,
    STOCKY,
    buckling_limit,
    out_of_plane,
    slenderness_in_plane,
)
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Index, Inputs
from rccheck.formula.terms import Term, exceeds, step, where
from rccheck.members.column.details import ColumnDetails
from rccheck.members.wall.details import WallDetails

_OWN_ANALYSIS = "give the moments of a second-order analysis and set moments: second-order"


class WallSections(Group[ColumnDetails]):
    """The walls as sections, with My magnified where slenderness calls for it."""

    def __init__(self, group: Group[WallDetails]) -> None:
        self.__dict__.update(group.__dict__)
        self.all_details = [details.section for details in group.all_details]
        My = group.forces["My"]
        state = out_of_plane(with_given_moment(group, np.arange(len(My))), self.code)
        self._own = {"My_given": My, "wall_magnified": state.magnified.value}
        self.forces = {**group.forces, "My": np.where(state.magnified.value, _signed(state.Mc, My).value, My)}

    def action_rows(self, rows: Index) -> Inputs:
        return super().action_rows(rows).join(self._own, rows).deriving(self._magnified)

    def _magnified(self, x: Inputs, name: str) -> Term | None:
        if name != "My" or not x.column("wall_magnified")[0]:
            return None
        Mc = out_of_plane(x, self.code).Mc
        return step("Muy", Mc if x.column("My")[0] > 0 else -Mc, Mc.dim)


def _signed(moment: Term, like: Any) -> Term:
    return where(Term(like < 0), -moment, moment)


def with_given_moment(group: Group[WallDetails], rows: Index) -> Inputs:
    return group.action_rows(rows).renamed({"My_given": "My"})


def check_section(group: Group[WallDetails]) -> WallSections:
    sections = WallSections(group)
    check_interaction([sections])
    compressed = np.flatnonzero(group.forces["P"] > 0)
    x = with_given_moment(group, compressed).join({"P_sustained": as_given(group, "P_sustained")}, compressed)
    group.run(_slender_rules, x)
    plain: Group[Any] = copy.copy(group)
    plain.all_details = sections.all_details
    check_column_stresses(plain)
    served = group.in_service()
    served.run(_no_plane, served.action_rows(np.flatnonzero(served.forces["M"])))
    return sections


def _no_plane(x: Inputs, _: Aci318) -> list[Outcome]:
    note = unverified(None, "M names no plane of a wall; give Mx in its plane, or My out of it")
    return [Outcome("actions", notes=[note], part="M in service")]


def _slender_rules(x: Inputs, code: Aci318) -> list[Outcome]:
    state, along = out_of_plane(x, code), slenderness_in_plane(x, code)
    stocky = step("limit", STOCKY, clause=code.clauses.slenderness)
    greatest = step("δ,max", GREATEST_MAGNIFIER)
    outside = (
        "the wall is slender and outside the simplified method (e = {e} against {most}, h,min = {least})"
    )
    terms = {"e": state.e, "most": state.greatest_e, "least": state.least_thickness}
    beyond = [
        unverified(exceeds(x.wall_k, 1), f"{outside}, and it is not braced; {_OWN_ANALYSIS}", **terms),
        unverified(
            ~state.magnified, f"{outside}, and too loaded to magnify; thicken it, or {_OWN_ANALYSIS}", **terms
        ),
    ]
    short = unverified(
        exceeds(along, stocky), f"the wall is slender in its plane; use kind: column, or {_OWN_ANALYSIS}"
    )
    return [
        Outcome(
            "axial",
            x.P,
            state.axial,
            [remedy(f"thicken the wall, use stronger concrete, or {_OWN_ANALYSIS}")],
            state.simplified,
            {"e": state.e, "e_max": state.greatest_e, "h_min": state.least_thickness},
            part="simplified method",
        ),
        Outcome(
            "slenderness",
            x.P,
            buckling_limit(x, code),
            [remedy("the wall buckles under this load, whatever its moments are; thicken it, or brace it")],
            x.wall_second_order & exceeds(state.ratio, stocky),
            part="buckling",
            clause=code.clauses.magnifier,
            strength=True,
        ),
        Outcome("slenderness", along, stocky, [short], ~x.wall_second_order, part="in plane"),
        Outcome("slenderness", state.ratio, stocky, applies=state.stocky, part="out of plane"),
        Outcome(
            "slenderness",
            state.delta,
            greatest,
            beyond,
            state.slender,
            {"klc_r": state.ratio, "e": state.e, "Mc": state.Mc},
            part="magnifier",
            clause=code.clauses.wall_magnifier,
        ),
    ]
