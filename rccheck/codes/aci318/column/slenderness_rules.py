"""The rule `slenderness` of columns."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column import slenderness
from rccheck.codes.aci318.column.inputs import About, ColumnInputs
from rccheck.codes.aci318.column.magnified import Magnified, slender_rows
from rccheck.codes.aci318.column.slenderness import Magnification
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import SLENDERNESS
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.terms import exceeds, known, maximum, reaches, step, where
from rccheck.members.column.details import ColumnDetails
from rccheck.members.column.slenderness import AXES
from rccheck.units import Dim

_NO_LENGTH = "add 'length' and 'bracing'; without them, the moments must include second-order effects"


def check_slenderness(
    columns: Group[ColumnDetails, ColumnInputs],
) -> list[Group[ColumnDetails, ColumnInputs]]:
    """Checks slenderness (6.2.5, 6.6.4).

    Returns the columns under the moments that their sections must resist, in one or two groups.
    """
    has_length = np.array([details.slenderness is not None for details in columns.all_details])
    columns.run(
        lambda x, _: [Outcome(SLENDERNESS, notes=[skipped(None, _NO_LENGTH)])],
        columns.member_rows(columns.members[~has_length[columns.details_of[columns.members]]]),
    )
    if not has_length.any() or not (long := has_length[columns.details_of[columns.member]]).any():
        return [columns]
    measured = columns.with_actions(np.flatnonzero(long))
    x = slender_rows(measured)
    for axis in AXES:
        slender = slenderness.magnification(x.take(np.arange(x.size)), axis, columns.code).slender.value
        x = x.join({f"all_short_{axis}": ~measured.any_by_member(slender)}, measured.member)
    columns.run(_rules, x)
    return [columns.with_actions(np.flatnonzero(~long)), Magnified.of(measured, x)]


def _rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    outcomes = []
    for axis in AXES:
        m = slenderness.magnification(x, axis, code)
        short = Outcome(
            SLENDERNESS, m.sway.slenderness, m.limit, applies=About(x, axis).all_short, tiebreak=x.P
        )
        for each in (
            short,
            _buckling(x, axis, m, code),
            *_storey(x, axis, m, code),
            _growth(x, axis, m, code),
        ):
            outcomes.append(replace(each, part=", ".join(filter(None, (f"about {axis}", each.part)))))
    return outcomes


def _buckling(x: ColumnInputs, axis: str, m: Magnification, code: Aci318) -> Outcome:
    notes = [
        fails(
            reaches(x.P, m.P_limit) & ~x.skew,
            "the column buckles, as P = {P} reaches 0.75Pc = {limit}; enlarge it, or brace it",
            P=x.P,
            limit=m.P_limit,
        ),
        unverified(
            x.skew,
            "the section is slender and its principal axes are not x and y; "
            "turn it, with its forces, so that they are",
        ),
        remark(x.second_order, "the moments are second-order as given, and are not magnified"),
    ]
    values = {"klu_r": m.sway.slenderness, "klu_r_limit": m.limit, "EI": m.EI, "Pc": m.Pc}
    compression = step("Pu,c", maximum(x.P, 0), Dim.FORCE)
    return Outcome(
        SLENDERNESS,
        compression,
        m.P_limit,
        notes=notes,
        applies=m.slender,
        values=values,
        part="buckling",
        clause=code.clauses.magnifier,
        strength=True,
    )


def _storey(x: ColumnInputs, axis: str, m: Magnification, code: Aci318) -> list[Outcome]:
    """A member's cases may go by Q, by the sums, or by nothing, so each has a check of its own."""
    a, s = About(x, axis), m.sway
    greatest = step("δs,max", slenderness.GREATEST_MAGNIFIER_BY_Q, clause=code.clauses.sway_magnifier)
    beyond = unverified(
        exceeds(s.by_storey, greatest),
        "Q is too large for this magnifier; give 'sum_Pu' and 'sum_Pc', or stiffen the storey",
    )
    unstable = fails(reaches(a.sum_Pu, s.storey_limit), "the storey buckles in sway; stiffen it, or brace it")
    untold = ~known(a.Q) & ~known(a.sum_Pu)
    lacking = [
        unverified(a.stray, "a pattern under 'stability.cases' matches no case; fix it"),
        unverified(
            untold,
            "the column sways, and 'stability' has no entry for this case; add 'Q', or 'sum_Pu' and 'sum_Pc'",
        ),
        unverified(
            None,
            f"the part of M{axis} from sway is not known; give 'M{axis}_sway' (0 for gravity) or "
            "'unfactored' loads, or set 'moments: p-delta' if the analysis has included sway",
        ),
    ]
    outcomes = [
        Outcome(SLENDERNESS, s.by_storey, greatest, notes=[beyond], applies=s.matters & known(a.Q), part="Q"),
        Outcome(
            SLENDERNESS,
            a.sum_Pu,
            s.storey_limit,
            notes=[unstable],
            applies=s.matters & known(a.sum_Pu),
            part="storey",
        ),
        Outcome(SLENDERNESS, notes=lacking, applies=s.matters & (untold | a.stray | ~a.parted), part="sway"),
    ]
    return [replace(outcome, clause=code.clauses.sway_magnifier) for outcome in outcomes]


def _growth(x: ColumnInputs, axis: str, m: Magnification, code: Aci318) -> Outcome:
    a, greatest = (
        About(x, axis),
        step("limit", slenderness.GREATEST_GROWTH, clause=code.clauses.second_order_limit),
    )
    notes = [
        remedy(
            "second-order effects raise the moment to {Mc}; enlarge the column, or stiffen the frame", Mc=m.Mc
        ),
        remark(a.loaded, "a load acts between the ends, so Cm is 1"),
        remark(~a.linear & ~a.loaded, "Cm is 1, because no case has an action at each end"),
        remark(~known(x.P_sustained) & ~known(x.beta_given), "βdns is 1, because 'beta_dns' is not given"),
    ]
    values = {"Pu": x.P, "Cm": m.Cm, "delta": m.delta, "M2": m.M2, "M2_min": m.M2_min, "Mc": m.Mc}
    values |= {"delta_s": step(f"δs,{axis},used", where(m.sway.applied, m.sway.by_storey, 1))}
    return Outcome(
        SLENDERNESS,
        m.growth,
        greatest,
        notes=notes,
        applies=m.holds,
        values=values,
        part="growth",
        clause=code.clauses.second_order_limit,
        tiebreak=m.Mc,
    )
