"""The amount, cover and spacing of a column's bars, and its ties or spiral."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.detailing.bundles import bundle_cover, bundle_record
from rccheck.codes.aci318.detailing.cover_and_ties import NO_HOOK, cover_items, tie_outcomes
from rccheck.codes.aci318.detailing.limits import (
    GREATEST_COLUMN_STEEL,
    LEAST_COLUMN_STEEL,
    bars_to_hold,
    largest_hooked_stirrup,
    least_bar_count,
    least_clear_in_column,
    least_spiral_gap,
    least_tie_size,
    room_for_aggregate,
    spiral_ratios,
)
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import (
    BAR_COUNT,
    BAR_SPACING,
    MAX_STEEL,
    MIN_STEEL,
    SPIRAL_PITCH,
    SPIRAL_RATIO,
    STIRRUP_ANCHORAGE,
    TIE_CLEARANCE,
    TIE_SIZE,
    TIE_SUPPORT,
)
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, remedy, skipped, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.terms import Term, exceeds, known, step
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnDetails
from rccheck.units import Dim

_UNKNOWN_SUPPORT = {"place": 0, "bars_to_hold": math.nan, "legs": math.nan, "leg_axis": 2}


def steel_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    """The minimum and maximum area of a column's bars (10.6.1.1), and their number (10.7.3.1)."""
    clause = code.clauses.column_steel
    least = step("Ast,min", LEAST_COLUMN_STEEL * x.Ag, Dim.AREA, clause)
    greatest = step("Ast,max", GREATEST_COLUMN_STEEL * x.Ag, Dim.AREA, clause)
    count = least_bar_count(x, code)
    return [
        Outcome(MIN_STEEL, least, x.Ast, [remedy("provide at least {least:up}", least=least)]),
        Outcome(
            MAX_STEEL,
            x.Ast,
            greatest,
            [remedy("enlarge the section, or use at most {most:down}", most=greatest)],
        ),
        Outcome(BAR_COUNT, count, x.bar_count, [remedy("use at least {count} bars", count=count)]),
    ]


def tie_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    """The size and spacing of a column's ties (25.7.2)."""
    tied = x.has_stirrups & ~x.spiral
    spacing, size = tie_outcomes(
        x, code, ~x.spiral, "the column has no transverse reinforcement; add 'ties' or 'spiral'"
    )
    size.applies = tied
    least = step("s,min", room_for_aggregate(x), Dim.LENGTH, code.clauses.tie_clearance)
    wider = remedy("increase the spacing and add legs, or use a smaller aggregate")
    return [
        spacing,
        size,
        Outcome(
            STIRRUP_ANCHORAGE,
            x.ds,
            largest_hooked_stirrup(code),
            notes=[unverified(None, NO_HOOK)],
            applies=tied & exceeds(x.ds, code.constants.no_25),
        ),
        Outcome(TIE_CLEARANCE, least, step("s,clear", x.s - x.ds, Dim.LENGTH), notes=[wider], applies=tied),
    ]


def spiral_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    """The volume, pitch and size of a spiral (25.7.3)."""
    least, provided = spiral_ratios(x, code)
    gap, least_gap = step("s,clear", x.s - x.ds, Dim.LENGTH), least_spiral_gap(x, code)
    pitch = step("s", x.s * provided / least, Dim.LENGTH)
    closer = [
        remedy(
            "reduce the pitch to {s:down} or less, or use a larger bar",
            pitch > 1.15 * (least_gap + x.ds),
            s=pitch,
        ),
        remedy("use a larger bar for the spiral, or enlarge the section"),
    ]
    greatest_gap = step("s,max", code.constants.greatest_spiral_gap, Dim.LENGTH, code.clauses.spiral_pitch)
    size = least_tie_size(x, code, code.clauses.spiral_size)
    opened = remedy("increase the pitch to {s:up} or more", s=step("s", least_gap + x.ds, Dim.LENGTH))
    closed = remedy("reduce the pitch to {s:down} or less", s=step("s", greatest_gap + x.ds, Dim.LENGTH))
    return [
        Outcome(SPIRAL_RATIO, least, provided, notes=closer, applies=x.spiral, values={"Dc": x.Dc}),
        Outcome(
            SPIRAL_PITCH, least_gap, gap, notes=[opened], applies=x.spiral, part="least", fix=Fix.WIDER_HOOPS
        ),
        Outcome(
            SPIRAL_PITCH,
            gap,
            greatest_gap,
            notes=[closed],
            applies=x.spiral,
            part="greatest",
            fix=Fix.CLOSER_HOOPS,
        ),
        Outcome(
            TIE_SIZE,
            size,
            x.ds,
            notes=[remedy("use a bar of at least {ds:up}", ds=size)],
            applies=x.spiral,
            clause=code.clauses.spiral_size,
        ),
    ]


def cover_items_of(details: ColumnDetails) -> Iterator[Record]:
    """The cover of each size of bar, for the rule of cover (20.5.1.3)."""
    sized = [bar for bar in details.bars if not math.isnan(bar.diameter)]
    covers = list(cage.thinnest_covers(details.outline, sized).items())
    unsized = [(bar.x, bar.y) for bar in details.bars if math.isnan(bar.diameter)]
    if unsized:
        covers.append((math.nan, min(map(details.outline.depth_inside, unsized))))
    return cover_items(0, covers, details.cover, details.ties.bar.diameter if details.ties else None)


def gap_items(details: ColumnDetails) -> Iterator[Record]:
    """The narrowest gap beside each size of bar, for the rule of clear spacing (25.2)."""
    sized = [bar for bar in details.bars if not math.isnan(bar.diameter)]
    for db, clear in cage.narrowest_gaps(sized).items():
        yield {"db": db, "clear": clear}
    if len(sized) < len(details.bars):
        yield {"db": math.nan, "clear": math.nan}


def gap_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    """The clear spacing of a column's bars (25.2.3)."""
    notes = [skipped(~known(x.clear), NEEDS_SIZES), remedy("use fewer, larger bars, or enlarge the section")]
    return [Outcome(BAR_SPACING, least_clear_in_column(x, code), x.clear, notes)]


def faces_to_hold(details: ColumnDetails, judge: Judge[Aci318]) -> Iterator[Record]:
    """How many bars of each face need the corner of a tie (25.7.2.3).

    Legs along x hold the bars of the two faces that they end at. A circular tie holds one ring.
    """
    if details.ties is None:
        return
    if round_ties(details):
        if details.pattern == "list" and not cage.on_one_circle(details):
            yield _UNKNOWN_SUPPORT
        return
    if details.shape == "polygon" or math.isnan(sum(bar.diameter for bar in details.bars)):
        yield _UNKNOWN_SUPPORT
        return
    on_faces = -4  # a corner bar is on two
    for axis, (name, legs) in enumerate(
        {"legs_x": details.ties.legs_x, "legs_y": details.ties.legs_y}.items()
    ):
        for sign in (-1, 1):
            gaps = cage.face_gaps(details.bars, axis, sign)
            on_faces += len(gaps) + 1
            held = bars_to_hold(gaps, judge.code)
            yield {"place": judge.label(name), "bars_to_hold": held, "legs": legs, "leg_axis": axis}
    if details.pattern == "list" and on_faces < len(details.bars):
        yield _UNKNOWN_SUPPORT


def support_rules(x: ColumnInputs, _: Aci318) -> list[Outcome]:
    """The lateral support of a column's bars by its ties (25.7.2.3)."""
    notes = [
        skipped(
            x.round_ties,
            "a circular tie supports only bars on one circle; check the rest on the drawing",
        ),
        skipped(~x.sized, NEEDS_SIZES),
        skipped(
            ~known(x.legs), "only the bars on a rectangle's faces are checked for ties; check the drawing"
        ),
        remedy("add cross-ties, so that there are {legs} legs in this direction", legs=x.bars_to_hold),
    ]
    return [
        Outcome(
            TIE_SUPPORT,
            x.bars_to_hold,
            x.legs,
            notes=notes,
            applies=Term(x.column("leg_axis") == number),
            axis=axis,
        )
        for number, axis in enumerate(("x", "y", None))
    ]


def check_column_bundles(columns: Group[ColumnDetails, ColumnInputs]) -> None:
    """Checks the cover of a column's bundles (20.5.1.3.5). Their ties are checked with the other bars."""

    def bundles(details: ColumnDetails) -> Iterator[Record]:
        for count in sorted({bar.bundle for bar in details.bars} - {1}):
            alike = [bar for bar in details.bars if bar.bundle == count]
            for diameter, cover in cage.thinnest_covers(details.outline, alike).items():
                yield bundle_record(diameter, count, cover)

    columns.run(lambda x, code: [bundle_cover(x, code)], columns.item_rows(bundles, replacing=True))


def round_ties(details: ColumnDetails) -> bool:
    """Whether the column's ties are circular (25.7.2.4)."""
    return details.shape == "circle" or details.pattern == "ring"
