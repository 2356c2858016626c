"""Rules that several kinds of member share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from rccheck.building.building import FORCES, PARTS, WHOLES
from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.between_stations import check_between_stations
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import ACTIONS, MATERIALS
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Index
from rccheck.formula.terms import step
from rccheck.units import Dim


def check_common(
    group: Group[Any, MemberInputs], covered: Iterable[str], unusual: Iterable[str] = ()
) -> None:
    """Checks the materials (19.2.1.1, 20.2.2.4), and makes any force that no rule covers unverified.

    `unusual` forces are covered too, but no message suggests them.
    """
    usual = [force for force in FORCES if force in set(covered)]
    covered = {*usual, *unusual}
    group.run(_material_rules, group.member_rows())
    idle = group.members[~group.any_by_member(np.ones(len(group.member), bool))[group.members]]
    served = np.isin(idle, group.in_service().member)
    _tell_idle(
        group,
        idle[~served],
        "the member has no forces; add 'actions', or check that the rows of a table match its id",
    )
    _tell_idle(
        group,
        idle[served],
        "the member has only service actions, so its strength is not checked; add factored forces under "
        "'actions'",
    )
    for name in [name for name in FORCES if name not in covered]:
        group.judge.uncovered.add(name)
        _check_uncovered(group, name, usual)
    for part in [part for part in PARTS if part in group.forces]:
        _check_part(group, part)
    check_between_stations(group)


def _tell_idle(group: Group[Any, MemberInputs], members: Index, text: str) -> None:
    group.run(lambda x, _: [Outcome(ACTIONS, notes=[unverified(None, text)])], group.member_rows(members))


def _check_uncovered(group: Group[Any, MemberInputs], name: str, usual: list[str]) -> None:
    def rules(x: MemberInputs, _: Aci318) -> list[Outcome]:
        force = getattr(x, name)
        note = unverified(
            None, f"no rule covers {name} on a {group.all_details[0].kind}, which takes {', '.join(usual)}"
        )
        return [Outcome(ACTIONS, step(f"|{name}|", abs(force), force.dim), notes=[note], part=name)]

    group.run(rules, group.action_rows(np.flatnonzero(group.forces[name])))


def _check_part(group: Group[Any, MemberInputs], part: str) -> None:
    """A part that is given without its whole was surely meant to add to it, and would be lost."""
    text = (
        f"{part} is the part of a column's {WHOLES[part]}, and does not add to it; give the total force too"
    )
    lost = np.isnan(group.as_given(WHOLES[part])) & (group.forces[part] != 0)
    group.run(
        lambda x, _: [Outcome(ACTIONS, notes=[unverified(None, text)], part=part)],
        group.action_rows(np.flatnonzero(lost)),
    )


def _material_rules(x: MemberInputs, code: Aci318) -> list[Outcome]:
    least_fc = step("f'c,min", code.constants.least_fc, Dim.STRESS, code.clauses.least_fc)
    greatest_fy = step("fy,max", materials.greatest_fy(code), Dim.STRESS, code.clauses.greatest_fy)
    too_strong = remedy(
        "set 'fy' to at most {limit:down}, which is what the other checks used", limit=greatest_fy
    )
    return [
        Outcome(
            MATERIALS, least_fc, x.fc, [remedy("use concrete of at least {fc:up}", fc=least_fc)], part="fc"
        ),
        Outcome(MATERIALS, x.fy, greatest_fy, [too_strong], part="fy", clause=code.clauses.greatest_fy),
    ]
