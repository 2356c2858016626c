"""Checks the lengths that a member states for its straight, hooked and lapped bars."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.detailing.anchorage_figures import anchorage_figures
from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.detailing.limits import (
    GREATEST_COLUMN_STEEL,
    least_clear_in_column,
    least_clear_in_layer,
)
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import BAR_SPACING, DEVELOPMENT, LAP_SPLICE, MAX_STEEL
from rccheck.engine.group import Record
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, fails, remark, remedy, skipped, unverified
from rccheck.engine.rule import Rule
from rccheck.formula.terms import Term, exceeds, known, step, unexplained, where
from rccheck.members.common.anchorage import Anchorage
from rccheck.units import Dim

Flags = NDArray[np.bool_]


def anchorage_rows(group: Group[Any, BondInputs], column: bool = False) -> BondInputs:
    """A row for each length that a member states under 'anchorage'."""

    def items(details: Any) -> Iterator[Record]:
        hooked = {(each.bars.region, each.bars.name) for each in details.anchorage if each.way == "hook"}
        straight = [each for each in details.anchorage if each.way == "straight"]
        records = [
            {
                "place": group.judge.label(each.bars.zone, each.bars.name, each.name),
                "also_hooked": each.way == "straight" and (each.bars.region, each.bars.name) in hooked,
                "also_straight": any(_same_end(each, other) for other in straight),
                "column_gap": column or each.bars.name == "ends",
                "fy": details.materials.fyt if each.bars.name == "horizontal" else details.materials.fy,
                **_record(each, group.code),
            }
            for each in details.anchorage
        ]
        return iter(sorted(records, key=lambda record: record["place"]))

    return group.item_rows(items, replacing=True)


def _same_end(hook: Anchorage, straight: Anchorage) -> bool:
    """Whether a straight entry states the length that these hooked bars have in compression."""
    same_bars = (hook.bars.region, hook.bars.name) == (straight.bars.region, straight.bars.name)
    one_unnamed = not (hook.name and straight.name)
    return same_bars and (hook.name == straight.name or (one_unnamed and straight.force == "compression"))


def _record(given: Anchorage, code: Aci318) -> Record:
    bars, ties = given.bars, given.bars.ties
    record = development.PLAIN | {
        **{way: given.way == way for way in ("straight", "hook", "lap")},
        **{f"as_{force}": given.force == force for force in ("tension", "compression")},
        "region": bars.region,
        "at_top": bars.name == "top",
        "upright": bars.upright,
        "l_given": given.length,
        "fc": given.fc,
        "lightweight": given.lightweight,
        "db": bars.diameter / math.sqrt(bars.bundle),
        "bundle": bars.bundle,
        "cc": bars.cover,
        "clear": bars.clear,
        "lap_clear": given.lap_clear,
        "n_split": bars.in_plane,
        "top_bar": development.is_top_bar(bars.below, code) if given.top_bar is None else given.top_bar,
        "epoxy": given.epoxy,
        "steel_needed": given.steel_needed,
        "spliced": given.spliced,
        "hook_180": given.hook_180,
        "in_core": given.in_core,
        "integrity": given.integrity,
        "side_given": not math.isnan(given.side_cover),
        "side_cover": bars.side_cover if math.isnan(given.side_cover) else given.side_cover,
        "face_cover": bars.cover,
        "tail_cover": given.tail_cover,
        "Ahs": bars.area,
        "tie_ratio": 0.0,
    }
    if ties is not None:
        record |= {"has_ties": True, "in_spiral": ties.spiral, "d_tr": ties.diameter, "s_tr": ties.spacing}
        count = development.confining_ties(ties.round_hooks, ties.spacing, record["db"], given.length)
        record |= {"Atr": ties.legs * ties.area, "Ath": count * ties.legs * ties.area}
        record["tie_ratio"] = ties.tie_ratio
        record["few_hook_ties"] = development.too_few_hook_ties(
            ties.round_hooks, ties.spacing, record["db"], given.length
        )
    return record


def check_anchorage(
    group: Group[Any, BondInputs], x: BondInputs, pulled: Flags, pushed: Flags, *, column: bool, framing: bool
) -> None:
    """Checks development lengths (25.4) and laps (25.5).

    Bars that an action pulls are checked in tension whatever `force` says, unless a hook takes that.
    """
    as_tension, as_compression = x.column("as_tension"), x.column("as_compression")
    by_default = pulled | ~x.column("upright")
    tension = np.where(as_compression, pulled & ~x.column("also_hooked"), as_tension | by_default)
    compression = as_compression | pushed | ~tension
    x = x.join({"pulled": tension, "pushed": compression})
    group.run(partial(_rules, column=column, framing=framing), x)
    group.judge.figures.append(partial(anchorage_figures, group.judge))


def _rules(x: BondInputs, code: Aci318, column: bool, framing: bool) -> list[Outcome]:
    unsized = skipped(~known(x.db), NEEDS_SIZES)
    overruled = remark(x.as_compression, "an action puts these bars in tension")

    def outcome(rule: Rule, part: str, clause: Clause, length: Term, applies: Term, *notes: Any) -> Outcome:
        values = {"db": x.db}
        return Outcome(
            rule,
            length,
            x.l_given,
            notes=[unsized, *notes],
            applies=applies,
            values=values,
            part=part,
            clause=clause,
        )

    straight, hooked = development.straight_length(x, code), development.hook_length(x, code)
    ldc, lst = development.compression_length(x, code), development.tension_lap(x, code)
    lsc = development.compression_lap(x, code, column=column)
    in_tension = outcome(
        DEVELOPMENT, "straight", code.clauses.development, straight.length, x.straight & x.pulled,
        remedy("lengthen the bars to {ld:up}, hook them, or use smaller ones", ld=straight.length), overruled,
    )  # fmt: skip
    in_tension.values = {
        "db": x.db,
        "ld_general": straight.general,
        "ld_table": straight.tabulated,
        "Ktr": straight.Ktr,
    }
    hook = outcome(
        DEVELOPMENT, "hook", code.clauses.hook, hooked.length, x.hook,
        remedy("increase the length of the hooked bars to {ldh:up}, or use smaller bars", ldh=hooked.length),
    )  # fmt: skip
    before_bend = Outcome(
        DEVELOPMENT,
        ldc,
        development.length_before_bend(x, code),
        notes=[unsized, remedy("a hook develops no compression; provide {ldc:up} before the bend", ldc=ldc)],
        applies=x.hook & x.pushed & ~x.also_straight,
        values={"db": x.db},
        part="compression before the hook",
        clause=code.clauses.compression_length,
    )
    too_large = fails(~development.may_be_lapped(x, code), "bars of this size cannot be lapped; use couplers")
    return [
        in_tension,
        replace(hook, values={"db": x.db, **hooked.factors}),
        outcome(
            DEVELOPMENT, "compression", code.clauses.compression_length, ldc, x.straight & x.pushed,
            remedy("lengthen the bars to {ldc:up}, or use smaller ones", ldc=ldc),
        ),
        outcome(
            LAP_SPLICE, "tension", code.clauses.tension_lap, lst, x.lap & x.pulled,
            too_large, remedy("lengthen the lap to {lst:up}", lst=lst), overruled,
        ),
        outcome(
            LAP_SPLICE, "compression", code.clauses.compression_lap, lsc, x.lap & x.pushed,
            too_large, remedy("lengthen the lap to {lsc:up}", lsc=lsc),
        ),
        before_bend,
        *_confinement(x, code, column, framing),
        *_room_at_laps(x, code, column),
    ]  # fmt: skip


def _room_at_laps(x: BondInputs, code: Aci318, column: bool) -> list[Outcome]:
    whole = x.replacing({"db": x.column("db") * np.sqrt(x.column("bundle"))})
    least = where(
        unexplained(x.column_gap),
        least_clear_in_column(whole, code),
        least_clear_in_layer(whole, code),
    )
    wider = remedy(
        "the lapped bars are too close; use fewer bars, or give 'clear' if they do not lie side by side"
    )
    least, lapped = step("s,lap", least, Dim.LENGTH, code.clauses.clear_at_a_lap), x.lap & known(x.db)
    outcomes = [
        Outcome(
            BAR_SPACING,
            least,
            x.lap_clear,
            notes=[wider],
            applies=lapped & (x.lap_clear < math.inf),
            part="lap",
            clause=code.clauses.clear_at_a_lap,
        )
    ]
    if column:
        most = step("Ast,max", GREATEST_COLUMN_STEEL * x.Ag, Dim.AREA, code.clauses.column_steel)
        stagger = remedy("lapped bars count twice; stagger the laps ('spliced'), or use couplers")
        doubled = step("Ast,lap", (1 + x.spliced) * x.Ast, Dim.AREA)
        outcomes.append(Outcome(MAX_STEEL, doubled, most, notes=[stagger], applies=x.lap, part="lap"))
    return outcomes


def _confinement(x: BondInputs, code: Aci318, column: bool, framing: bool) -> list[Outcome]:
    numbers = code.clauses
    in_frames = numbers.column_ktr if column else numbers.beam_ktr
    clauses = (in_frames, in_frames) if framing else (numbers.least_ktr, numbers.lap_ktr)
    (least, needed), (at_lap, _) = (development.least_transverse_index(x, code, framing, c) for c in clauses)
    needed, Ktr = needed & known(x.db), development.transverse_index(x, code)
    more = remedy(
        "bars of this grade need ties along their length, to make Ktr = {Ktr:up}; add 'ties'", Ktr=least
    )
    index = Outcome(
        DEVELOPMENT, least, Ktr, notes=[more], applies=needed & x.straight, part="Ktr", clause=clauses[0]
    )
    thin = "a hook with this little cover needs ties at 3db where the member ends"
    notes = [
        unverified(x.side_given, f"{thin}; give ties"),
        skipped(~x.side_given, f"{thin}; give 'side_cover' or 'ties'"),
    ]
    splits = x.hook & exceeds(x.db, 0) & development.hook_may_split(x, code) & ~x.upright
    return [
        index,
        replace(index, rule=LAP_SPLICE, demand=at_lap, applies=needed & x.lap, clause=clauses[1]),
        Outcome(DEVELOPMENT, notes=notes, applies=splits, part="hook ties", clause=code.clauses.hook_ties),
    ]
