"""Rules that several kinds of member share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import FORCES, PARTS, WHOLES
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common import materials
from rccheck.codes.aci318.common.between_stations import check_between_stations
from rccheck.codes.aci318.group import Group
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Index, Inputs
from rccheck.formula.terms import step
from rccheck.units import Dim


def check_common(group: Group[Any], covered: Iterable[str]) -> None:
    """Materials, and the actions that no rule of this kind would see."""
    covered = set(covered)
    group.run(_material_rules, group.member_rows())
    idle = group.members[~group.any_by_member(np.ones(len(group.member), bool))[group.members]]
    served = np.isin(idle, group.in_service().member)
    _tell_idle(
        group, idle[~served], "the member has no actions; give it some, or check that a table's rows find it"
    )
    _tell_idle(
        group,
        idle[served],
        "the member has only service actions, so its strength is not checked; give factored ones",
    )
    for name in [name for name in FORCES if name not in covered]:
        _check_uncovered(group, name, [force for force in FORCES if force in covered])
    for part in [part for part in PARTS if part in group.forces]:
        _check_part(group, part)
    check_between_stations(group)


def _tell_idle(group: Group[Any], members: Index, text: str) -> None:
    group.run(lambda x, _: [Outcome("actions", notes=[unverified(None, text)])], group.member_rows(members))


def _check_uncovered(group: Group[Any], name: str, covered: list[str]) -> None:
    def rules(x: Inputs, _: Aci318) -> list[Outcome]:
        force = getattr(x, name)
        sideways = ("My", "Vx") if group.kind in ("beam", "joist") else ()
        usual = ", ".join(force for force in covered if force not in sideways)
        note = unverified(None, f"no rule covers {name} on a {group.kind}, which takes {usual}")
        return [Outcome("actions", step(f"|{name}|", abs(force), force.dim), notes=[note], part=name)]

    group.run(rules, group.action_rows(np.flatnonzero(group.forces[name])))


def as_given(group: Group[Any], name: str) -> NDArray[np.float64]:
    """A force or a part of one, with NaN where an action does not give it."""
    return group._actions.force(name)[group.action]


def _check_part(group: Group[Any], part: str) -> None:
    """A part that is given without its whole was surely meant to add to it, and would be lost."""
    text = f"{part} is the part of a column's {WHOLES[part]}, and does not add to it; give the whole too"
    lost = np.isnan(as_given(group, WHOLES[part])) & (group.forces[part] != 0)
    group.run(
        lambda x, _: [Outcome("actions", notes=[unverified(None, text)], part=part)],
        group.action_rows(np.flatnonzero(lost)),
    )


def _material_rules(x: Inputs, code: Aci318) -> list[Outcome]:
    least_fc = step("f'c,min", code.constants.least_fc, Dim.STRESS, code.clauses.least_fc)
    greatest_fy = step("fy,max", materials.greatest_fy(code), Dim.STRESS, code.clauses.greatest_fy)
    too_strong = remedy(
        "set fy to at most {limit:down}, which is what the other checks used", limit=greatest_fy
    )
    return [
        Outcome(
            "materials", least_fc, x.fc, [remedy("use concrete of at least {fc:up}", fc=least_fc)], part="fc"
        ),
        Outcome("materials", x.fy, greatest_fy, [too_strong], part="fy", clause=code.clauses.greatest_fy),
    ]
