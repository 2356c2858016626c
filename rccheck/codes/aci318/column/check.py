"""Checks columns."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.figures import column_figures
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.shear import check_column_shear
from rccheck.codes.aci318.column.slenderness_rules import check_slenderness
from rccheck.codes.aci318.column.torsion import check_column_torsion
from rccheck.codes.aci318.common.checks import check_common, cover_items, cover_rule, tie_outcomes
from rccheck.codes.aci318.detailing.anchorage import check_upright_anchorage
from rccheck.codes.aci318.detailing.bundles import check_column_bundles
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
from rccheck.codes.aci318.group import Group, Record
from rccheck.codes.aci318.service.stresses import check_column_stresses
from rccheck.codes.aci318.strength.shear_rules import NO_HOOK, transverse_record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, remedy, skipped, unverified
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import exceeds, known, step
from rccheck.members.column import cage
from rccheck.members.common.details import ColumnDesign
from rccheck.units import Dim


def column_group(building: Building, judge: Judge) -> Group[ColumnDesign]:
    return Group("column", building, judge, _describe)


def check_columns(building: Building, judge: Judge) -> None:
    columns = column_group(building, judge)
    check_common(columns, covered=("P", "T", "Vx", "Vy", "Mx", "My"))
    loads = check_slenderness(columns)
    check_interaction(loads)
    judge.figures["column"] = partial(column_figures, loads)
    check_column_shear(columns)
    check_column_torsion(columns, loads)
    check_column_stresses(columns)
    check_upright_anchorage(columns, loads)
    for rules in (_steel_rules, _tie_rules, _spiral_rules):
        columns.run(rules, columns.member_rows())
    columns.run(cover_rule, columns.item_rows(_covers))
    check_column_bundles(columns)
    columns.run(_gap_rules, columns.item_rows(_gaps))
    columns.run(_support_rules, columns.item_rows(lambda design: _faces_to_hold(design, judge)))


def _describe(design: ColumnDesign) -> Record:
    outline, ties = design.outline, design.ties
    diameters = [bar.diameter for bar in design.bars if not math.isnan(bar.diameter)]
    radius = max(math.dist((bar.x, bar.y), outline.centroid) + bar.diameter / 2 for bar in design.bars)
    sized = len(diameters) == len(design.bars)
    return {
        "Ag": outline.area,
        "Acp": outline.area,
        "pcp": outline.perimeter,
        "least_side": outline.thinnest_limb,
        "circular": design.shape == "circle",
        "round_ties": _round_ties(design),
        "triangular": len(outline.rings[0]) == 3 if outline.rings else False,
        "Ast": sum(bar.area for bar in design.bars),
        "bar_count": len(design.bars),
        "sized": sized,
        "db": max(diameters, default=0.0),
        "db_least": min(
            (b.diameter / math.sqrt(b.bundle) for b in design.bars if b.diameter > 0), default=math.nan
        ),
        "bundled": any(bar.bundle > 1 for bar in design.bars),
        "spiral": ties is not None and ties.spiral,
        "closed": True,
        "Dc": 2 * (radius + ties.bar.diameter) if ties and sized else outline.width - 2 * design.cover,
        **(transverse_record(ties.bar, ties.spacing) if ties else transverse_record(None)),
    }


def _round_ties(design: ColumnDesign) -> bool:
    return design.shape == "circle" or design.pattern == "ring"


def _steel_rules(x: Rows, code: Aci318) -> list[Outcome]:
    clause = code.clauses.column_steel
    least = step("Ast,min", LEAST_COLUMN_STEEL * x.Ag, Dim.AREA, clause)
    greatest = step("Ast,max", GREATEST_COLUMN_STEEL * x.Ag, Dim.AREA, clause)
    count = least_bar_count(x, code)
    return [
        Outcome("min-steel", least, x.Ast, [remedy("provide at least {least:up}", least=least)]),
        Outcome(
            "max-steel",
            x.Ast,
            greatest,
            [remedy("enlarge the section, or use at most {most:down}", most=greatest)],
        ),
        Outcome("bar-count", count, x.bar_count, [remedy("use at least {count} bars", count=count)]),
    ]


def _tie_rules(x: Rows, code: Aci318) -> list[Outcome]:
    tied = x.has_stirrups & ~x.spiral
    spacing, size = tie_outcomes(
        x, code, ~x.spiral, "the column has no transverse steel; give ties or spiral"
    )
    size.applies = tied
    least = step("s,min", room_for_aggregate(x), Dim.LENGTH, code.clauses.tie_clearance)
    wider = remedy("open the spacing and add legs, or use a smaller aggregate")
    return [
        spacing,
        size,
        Outcome(
            "stirrup-anchorage",
            x.ds,
            largest_hooked_stirrup(code),
            [unverified(None, NO_HOOK)],
            tied & exceeds(x.ds, code.constants.no_25),
        ),
        Outcome("tie-clearance", least, step("s,clear", x.s - x.ds, Dim.LENGTH), [wider], tied),
    ]


def _spiral_rules(x: Rows, code: Aci318) -> list[Outcome]:
    least, provided = spiral_ratios(x, code)
    closer = remedy(
        "close the pitch to {s:down}, or use a larger bar", s=step("s", x.s * provided / least, Dim.LENGTH)
    )
    gap, least_gap = step("s,clear", x.s - x.ds, Dim.LENGTH), least_spiral_gap(x, code)
    greatest_gap = step("s,max", code.constants.greatest_spiral_gap, Dim.LENGTH, code.clauses.spiral_pitch)
    size = least_tie_size(x, code, code.clauses.spiral_size)
    opened = remedy("open the pitch to {s:up}", s=step("s", least_gap + x.ds, Dim.LENGTH))
    closed = remedy("close the pitch to {s:down}", s=step("s", greatest_gap + x.ds, Dim.LENGTH))
    return [
        Outcome("spiral-ratio", least, provided, [closer], x.spiral, {"Dc": x.Dc}),
        Outcome("spiral-pitch", least_gap, gap, [opened], x.spiral, part="least"),
        Outcome("spiral-pitch", gap, greatest_gap, [closed], x.spiral, part="greatest"),
        Outcome(
            "tie-size",
            size,
            x.ds,
            [remedy("use a bar of at least {ds:up}", ds=size)],
            x.spiral,
            clause=code.clauses.spiral_size,
        ),
    ]


def _covers(design: ColumnDesign) -> Iterator[Record]:
    sized = [bar for bar in design.bars if not math.isnan(bar.diameter)]
    covers = list(cage.thinnest_covers(design.outline, sized).items())
    unsized = [(bar.x, bar.y) for bar in design.bars if math.isnan(bar.diameter)]
    if unsized:
        covers.append((math.nan, min(map(design.outline.depth_inside, unsized))))
    return cover_items(0, covers, design.cover, design.ties.bar.diameter if design.ties else None)


def _gaps(design: ColumnDesign) -> Iterator[Record]:
    sized = [bar for bar in design.bars if not math.isnan(bar.diameter)]
    for db, clear in cage.narrowest_gaps(sized).items():
        yield {"db": db, "clear": clear}
    if len(sized) < len(design.bars):
        yield {"db": math.nan, "clear": math.nan}


def _gap_rules(x: Rows, code: Aci318) -> list[Outcome]:
    notes = [skipped(~known(x.clear), NEEDS_SIZES), remedy("use fewer, larger bars, or enlarge the section")]
    return [Outcome("bar-spacing", least_clear_in_column(x, code), x.clear, notes)]


def _faces_to_hold(design: ColumnDesign, judge: Judge) -> Iterator[Record]:
    """Legs along x hold the bars of the two faces that they end at. A circular tie holds one ring."""
    if design.ties is None:
        return
    if _round_ties(design):
        if design.pattern == "list" and not cage.on_one_circle(design):
            yield {"place": 0, "bars_to_hold": math.nan, "legs": math.nan}
        return
    if design.shape == "polygon" or math.isnan(sum(bar.diameter for bar in design.bars)):
        yield {"place": 0, "bars_to_hold": math.nan, "legs": math.nan}
        return
    on_faces = -4  # a corner bar is on two
    for axis, (name, legs) in enumerate({"legs_x": design.ties.legs_x, "legs_y": design.ties.legs_y}.items()):
        for sign in (-1, 1):
            gaps = cage.face_gaps(design.bars, axis, sign)
            on_faces += len(gaps) + 1
            held = bars_to_hold(gaps, judge.code)
            yield {"place": judge.label(name), "bars_to_hold": held, "legs": legs}
    if design.pattern == "list" and on_faces < len(design.bars):
        yield {"place": 0, "bars_to_hold": math.nan, "legs": math.nan}


def _support_rules(x: Rows, _: Aci318) -> list[Outcome]:
    notes = [
        skipped(
            x.round_ties,
            "a circular tie supports only bars on one circle; check the rest on the drawing",
        ),
        skipped(~x.sized, NEEDS_SIZES),
        skipped(
            ~known(x.legs), "only the bars on a rectangle's faces are checked for ties; check the drawing"
        ),
        remedy("add cross-ties, to make {legs} legs this way", legs=x.bars_to_hold),
    ]
    return [Outcome("tie-support", x.bars_to_hold, x.legs, notes)]
