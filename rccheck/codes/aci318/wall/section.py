"""A wall's cut in plan, which the solver and the stresses of columns check."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import share_of_length
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.end_moments import Cases
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import ACTIONS, AXIAL, SLENDERNESS
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.magnifier import (
    OWN_ANALYSIS,
    buckling_limit,
    growth_outcome,
    magnifier,
)
from rccheck.codes.aci318.wall.slenderness import (
    STOCKY,
    magnified_in_plane,
    out_of_plane,
    slenderness_in_plane,
)
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Columns, Index
from rccheck.formula.terms import Term, exceeds, step
from rccheck.members.column.details import ColumnDetails
from rccheck.members.column.slenderness import AXES
from rccheck.members.wall.details import WallDetails

_UNBALANCED = 0.1  # of the greater end moment


@dataclass(frozen=True, eq=False, kw_only=True)
class WallSections(Group[ColumnDetails, WallInputs]):
    """The walls as sections, with their moments magnified where slenderness calls for it."""

    first_order: Columns  # for each action: the moments as given, and whether each was magnified

    @classmethod
    def of(cls, group: Group[WallDetails, WallInputs]) -> WallSections:
        given, code = _given_moments(group), group.code
        x = group.action_rows(np.arange(len(group.member))).replacing(given)
        state = out_of_plane(x, code)
        found = {"y": (state.magnified, state.magnifier)}
        if (along := magnified_in_plane(x, code)).value.any():
            found["x"] = along, magnifier(x, "x", code)
        given |= {f"magnified_{axis}": np.zeros(x.size, bool) for axis in AXES}
        for axis, (applies, each) in found.items():
            first, changed = given[f"first_{axis}"], (applies & each.stable).value
            moment = np.where(changed, np.where(first < 0, -1, 1) * each.Mc.value, first)
            group, given[f"magnified_{axis}"] = group.with_forces(**{f"M{axis}": moment}), changed
        return cls(**_as_sections(group), first_order=given)

    def action_rows(self, rows: Index) -> WallInputs:
        return super().action_rows(rows).replacing(self.first_order, rows).deriving(self._magnified)

    def _magnified(self, x: WallInputs, name: str) -> Term | None:
        if name not in ("Mx", "My") or not x.column(f"magnified_{name[1]}")[0]:
            return None
        if x.column("P")[0] != x.column("P_magnified")[0]:  # torsion has changed it since
            return None
        Mc = magnifier(x, name[1], self.code).Mc
        return step(f"Mu{name[1]}", Mc if x.column(name)[0] > 0 else -Mc, Mc.dim)


def _given_moments(group: Group[WallDetails, WallInputs]) -> dict[str, NDArray[Any]]:
    """Each action's moments, and those at the two ends of its case."""
    x = group.member_rows(group.member)
    lc = x.column("wall_lc")
    found = {"P_sustained": group.as_given("P_sustained"), "P_magnified": group.forces["P"]}
    at = np.where(np.isnan(group.at), share_of_length(group.tag("share")) * lc, group.at)
    cases = Cases(group.member, group.building.actions.case[group.action], at)
    for axis, shear in zip(AXES, ("Vy", "Vx"), strict=True):
        M, V = group.forces[f"M{axis}"], group.as_given(shear)
        ends = cases.ends(M, M, np.nan_to_num(V), lc, noise=np.zeros(len(M)))
        # Walls often carry wind or soil, so only shears that balance the end moments show that none acts.
        misfit = np.abs(np.abs(V) * cases.reach - np.abs(M[ends.near] - M[ends.far]))
        balanced = (misfit <= _UNBALANCED * ends.peak) | (np.isnan(V) & (np.abs(cases.share - 0.5) < 0.49))
        unloaded = ~cases.any(~(balanced & ends.linear) | (group.tag("found_peak") > 0))
        found |= {f"first_{axis}": M, f"near_{axis}": M[ends.near], f"far_{axis}": M[ends.far]}
        found[f"linear_{axis}"] = unloaded & ~x.column("basement")
    return found


def _as_sections(group: Group[WallDetails, WallInputs]) -> dict[str, Any]:
    return group.shared() | {"all_details": [details.section for details in group.all_details]}


def check_section(group: Group[WallDetails, WallInputs]) -> WallSections:
    """Checks a wall's axial force with bending (11.5.2, 11.5.3), and its slenderness (6.2.5)."""
    sections = WallSections.of(group)
    check_interaction([sections])
    group.run(_slender_rules, sections.action_rows(np.flatnonzero(group.forces["P"] > 0)))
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
    unbraced = unverified(
        None,
        "the wall is slender and outside the simplified method (e = {e} against {most}, h,min = {least}), "
        f"and it is not braced; {OWN_ANALYSIS}",
        e=state.e,
        most=state.greatest_e,
        least=state.least_thickness,
    )
    short = unverified(
        exceeds(along, stocky),
        f"the wall is slender in its plane; set 'bracing: braced' if the storey is braced, use 'kind: "
        f"column', or {OWN_ANALYSIS}",
    )
    in_plane = magnified_in_plane(x, code)
    out = growth_outcome(x, "y", state.magnifier, code, state.slender)
    return [
        Outcome(
            AXIAL,
            x.P,
            state.axial,
            notes=[remedy(f"thicken the wall, use stronger concrete, or {OWN_ANALYSIS}")],
            applies=state.simplified,
            values={"e": state.e, "e_max": state.greatest_e, "h_min": state.least_thickness},
            part="simplified method",
        ),
        Outcome(
            SLENDERNESS,
            x.P,
            buckling_limit(x, "y", code),
            notes=[
                remedy("the wall buckles under this load, whatever its moments are; thicken it, or brace it")
            ],
            applies=x.wall_second_order & exceeds(state.ratio, stocky),
            part="buckling",
            clause=code.clauses.magnifier,
            strength=True,
        ),
        Outcome(
            SLENDERNESS, along, stocky, [short], applies=~x.wall_second_order & ~in_plane, part="in plane"
        ),
        replace(growth_outcome(x, "x", magnifier(x, "x", code), code, in_plane), part="magnifier in plane"),
        Outcome(SLENDERNESS, state.ratio, stocky, applies=state.stocky, part="out of plane"),
        replace(
            out,
            notes=[unbraced._replace(when=~state.magnified), *out.notes],
            values={"klc_r": state.ratio, "e": state.e, **out.values},
        ),
    ]
