"""Ties around a wall's vertical bars, which are needed above 1 % only if the bars act in compression."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.column.interaction import radial_ratio, section_of, with_surface_points
from rccheck.codes.aci318.detailing.cover_and_ties import tie_outcomes
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import COMPRESSION_TIES, TIE_SUPPORT
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.codes.aci318.strength.section import plain_compression_limit
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.section import WallSections
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remark, remedy
from rccheck.formula.terms import Term, exceeds, maximum, step, where
from rccheck.members.column.details import ColumnDetails
from rccheck.members.wall.details import WallDetails
from rccheck.units import Dim

MOST_UNTIED_STEEL = 0.01

Flags = NDArray[np.bool_]
X = TypeVar("X", bound=ColumnInputs)


def most_untied_steel(x: WallInputs, code: Aci318) -> Term:
    """The area of vertical bars above which they need ties (11.7.4.1)."""
    return step("Ast,max", MOST_UNTIED_STEEL * x.Ag, Dim.AREA, code.clauses.wall_ties)


def _heavy(group: Group[WallDetails, WallInputs]) -> Flags:
    x, heavy = group.member_rows(), np.zeros(len(group.details_of), bool)
    heavy[group.members] = exceeds(x.Ast, most_untied_steel(x, group.code)).value
    return heavy


def check_wall_ties(group: Group[WallDetails, WallInputs], sections: WallSections) -> None:
    """Checks the ties around vertical bars that are required in compression (11.7.4.1)."""
    spared, doubtful, solved = without_compression_bars(sections, _heavy(group))
    if solved:
        untied = exceeds(solved.A_untied, most_untied_steel(solved, group.code)).value
        group.run(spared_rules, solved.take(np.flatnonzero(spared[solved.column("member")] & untied)))
    check_ties_unless_spared(group, spared, doubtful)


def without_compression_bars(
    sections: Group[ColumnDetails, X], among: Flags
) -> tuple[Flags, Flags, X | None]:
    """Those of these members that need no bar in compression (11.7.4.1).

    Also those that need them only for a bound of their forces, and the solved actions.
    """
    spared = among & sections.any_by_member(np.ones(len(sections.member), bool))
    if not spared.any():
        return spared, spared, None
    solved = _without_compression(sections, np.flatnonzero(spared[sections.member]))
    needs, member = ~(_ratio(solved, sections.code).value <= 1), solved.column("member")
    doubtful = spared.copy()
    spared[member[needs]] = False
    doubtful[member[needs & (sections.building.actions.tag("bound")[solved.column("action")] == 0)]] = False
    return spared, doubtful & ~spared, solved


def check_ties_unless_spared(group: Group[WallDetails, WallInputs], spared: Flags, doubtful: Flags) -> None:
    """Checks the ties of straight walls, of which the `spared` ones need none (11.7.4.1)."""
    # A check that rests on a bound has its action, so that it cannot fail.
    bounds, cause = (group.tag("bound") > 0) & doubtful[group.member], np.full(len(spared), -1)
    cause[group.member[bounds]] = group.action[bounds]
    x, heavy = group.member_rows().join({"action": cause}, group.members), _heavy(group)
    group.run(_tie_rules, x.join({"needs_compression_bars": ~spared}, group.members))
    if any(details.steel.cross_ties for details in group.all_details):
        tied = group.item_rows(_cross_ties, replacing=True)
        tied = tied.join({"action": cause}, tied.column("member"))
        group.run(_cross_tie_rules, tied.take(np.flatnonzero((heavy & ~spared)[tied.column("member")])))


def _cross_ties(details: WallDetails) -> Iterator[Record]:
    if ties := details.steel.cross_ties:
        db = details.steel.vertical.bar.diameter
        yield {**transverse_record(ties.bar, ties.spacing), "db": db, "db_least": db, "tie_every": ties.every}


def _cross_tie_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    near = ~exceeds(x.s_vertical - x.db_vertical, code.constants.unheld_bar_gap)
    most = step("n,max", where(near, 2, 1))
    closer = [remedy("put a cross-tie at more of the vertical bars; set 'cross_ties.every' to {n}", n=most)]
    outcomes = [*tie_outcomes(x, code, None, ""), Outcome(TIE_SUPPORT, x.tie_every, most, closer)]
    return [replace(each, part="cross-ties") for each in outcomes]


def _without_compression(sections: Group[ColumnDetails, X], rows: np.ndarray) -> X:
    """These actions on sections whose bars carry tension only."""
    used, number = np.unique(sections.details_of[sections.member[rows]], return_inverse=True)
    all_details = [sections.all_details[i] for i in used]
    materials = [sections.section_materials[i]._replace(compression_share=0.0) for i in used]
    solved = list(map(section_of, all_details, materials))
    x = sections.action_rows(rows).join({"section": np.fromiter(solved, object)}, number)
    return with_surface_points(x, all_details, solved, number, code=sections.code)


def _ratio(x: ColumnInputs, code: Aci318) -> Term:
    ratio = maximum(radial_ratio(x, code)[0], x.P / plain_compression_limit(x, code))
    return step("r,0", ratio, note="with no bar counted in compression")


def spared_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    """Shows that the bars are not required for compression (11.7.4.1)."""
    note = remark(None, "the bars are above 1 %, but are not required for compression, so they need no ties")
    return [
        Outcome(
            COMPRESSION_TIES,
            _ratio(x, code),
            step("limit", 1.0),
            [note],
            proof=lambda: prove_interaction(x, code),
        )
    ]


def _tie_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    most, needed = most_untied_steel(x, code), x.needs_compression_bars
    notes = [
        remedy(
            "the distributed bars are above 1 % of the section; add 'cross_ties'",
            exceeds(x.A_distributed, most),
        ),
        remedy("the vertical bars are above 1 % of the section; add ties around the end bars ('ends.ties')"),
    ]
    tied = x.has_stirrups & exceeds(x.Ast, most)
    more_legs = remedy("add cross-ties, so that {legs} legs pass through the thickness", legs=x.bars_to_hold)
    outcomes = [
        Outcome(COMPRESSION_TIES, x.A_untied, most, notes=notes, applies=x.sized),
        *tie_outcomes(x, code, tied, "add ties around the end bars ('ends.ties')"),
        Outcome(TIE_SUPPORT, x.bars_to_hold, x.legs, notes=[more_legs], applies=tied),
    ]
    # Ties that the wall can do without fail nothing.
    return [
        replace(each, applies=each.applies & (needed | ~exceeds(each.demand, each.capacity)))
        for each in outcomes
        if each.applies is not None and each.demand is not None and each.capacity is not None
    ]
