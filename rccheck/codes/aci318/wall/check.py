"""Checks walls."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318 import walls
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common, cover_rule
from rccheck.codes.aci318.detailing.anchorage import check_upright_anchorage
from rccheck.codes.aci318.detailing.limits import (
    bars_to_hold,
    least_clear_in_column,
    least_clear_in_layer,
    least_cover,
)
from rccheck.codes.aci318.group import Group, Record
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.codes.aci318.wall.figures import wall_figures
from rccheck.codes.aci318.wall.section import check_section
from rccheck.codes.aci318.wall.shear import check_wall_shear
from rccheck.codes.aci318.wall.ties import check_wall_ties
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import exceeds
from rccheck.members.wall.details import Ends, WallDesign, clear_between_curtains, horizontal_cover


def check_walls(building: Building, judge: Judge) -> None:
    group = Group("wall", building, judge, partial(_describe, code=judge.code))
    check_common(group, covered=("P", "T", "Vx", "Vy", "Mx", "My"))
    sections = check_section(group)
    judge.figures["wall"] = partial(wall_figures, group, sections)
    check_wall_shear(group)
    group.run(_steel_rules, group.member_rows())
    check_wall_ties(group, sections)
    group.run(_cover_rules, group.item_rows(_covers))
    group.run(_gap_rules, group.item_rows(partial(_gaps, judge=judge)))
    check_upright_anchorage(group, [sections])


def _describe(design: WallDesign, code: Aci318) -> Record:
    steel, bars, outline = design.steel, design.section.bars, design.section.outline
    Ast, ends = sum(bar.area for bar in bars), steel.ends
    at_ends = 2 * ends.rows * steel.curtains * ends.bar.area if ends else 0.0
    record = {
        "thickness": design.thickness,
        "lw": design.lw,
        "hw": design.hw,
        "wall_lc": design.bracing.lc,
        "wall_k": design.bracing.k,
        "wall_second_order": design.bracing.second_order,
        "basement": design.basement,
        "exposure_given": design.exposure_given,
        "curtains": steel.curtains,
        "Ag": outline.area,
        "Acp": outline.area,
        "pcp": outline.perimeter,
        "least_side": design.thickness,
        "spiral": False,
        "Ast": Ast,
        "A_distributed": Ast - at_ends,
        "A_untied": Ast - at_ends if ends and ends.ties else Ast,
        "wall_Ise": sum(bar.area * (bar.x - design.thickness / 2) ** 2 for bar in bars),
        **_end_ties(ends, code),
    }
    for name, (bar, spacing) in (("vertical", steel.vertical), ("horizontal", steel.horizontal)):
        record |= {f"db_{name}": bar.diameter, f"Ab_{name}": bar.area, f"s_{name}": spacing}
    return record


def _end_ties(ends: Ends | None, code: Aci318) -> Record:
    ties, db = ends and ends.ties, ends.bar.diameter if ends else math.nan
    gaps = [ends.spacing - db] * (ends.rows - 1) if ends else []
    return {
        **(transverse_record(ties.bar, ties.spacing) if ties else transverse_record(None)),
        "legs": ties.legs_x if ties else 0,
        "bars_to_hold": bars_to_hold(gaps, code),
        "db": db,
        "db_least": db,
        "sized": True,
        "closed": True,
    }


def _steel_rules(x: Rows, code: Aci318) -> list[Outcome]:
    return [Outcome("curtains", walls.least_curtains(x, code), x.curtains, [remedy("use two curtains")])]


def _cover_rules(x: Rows, code: Aci318) -> list[Outcome]:
    """A basement wall has soil on one face, so the default of an interior member would be too little."""
    in_soil = least_cover(x.join({"in_weather": np.ones(x.size, bool)}), code, slab=True)
    note = skipped(None, "the face against the soil needs more cover than this wall has; give 'exposure'")
    doubtful = x.basement & ~x.exposure_given & exceeds(in_soil, x.cc)
    return [
        *cover_rule(x, code, slab=True),
        Outcome("cover", notes=[note], applies=doubtful, part="soil face"),
    ]


def _covers(design: WallDesign) -> Iterator[Record]:
    steel = design.steel
    covers = [
        (steel.horizontal.bar, horizontal_cover(design)),
        (steel.vertical.bar, design.face_cover(steel.vertical.bar)),
    ]
    first = design.section.bars[0]
    at_end = first.y - first.diameter / 2
    if steel.ends:
        cover = min(design.face_cover(steel.ends.bar, at_end=True), at_end)
        covers.append((steel.ends.bar, cover))
        if steel.ends.ties:
            covers.append((steel.ends.ties.bar, cover - steel.ends.ties.bar.diameter))
    else:
        covers.append((steel.vertical.bar, at_end))
    for bar, cover in covers:
        yield {"db": bar.diameter, "cc": cover, "sized": True}


def _gaps(design: WallDesign, judge: Judge) -> Iterator[Record]:
    steel = design.steel

    def gap(name: str, db: float, *clears: float) -> Iterator[Record]:
        if math.isfinite(min(clears)):
            yield {"place": judge.label(name), "db": db, "clear": min(clears), "given": name == "ends"}

    bar, spacing = steel.vertical
    yield from gap("vertical", bar.diameter, spacing - bar.diameter, clear_between_curtains(design, bar))
    bar, spacing = steel.horizontal
    yield from gap("horizontal", bar.diameter, spacing - bar.diameter)
    if ends := steel.ends:
        rows = design.section.bars[:: steel.curtains][: ends.rows + 1]
        along = [b.y - a.y - (a.diameter + b.diameter) / 2 for a, b in pairwise(rows)]
        yield from gap("ends", ends.bar.diameter, clear_between_curtains(design, ends.bar, True), *along)


def _gap_rules(x: Rows, code: Aci318) -> list[Outcome]:
    """End bars are spaced as a column's."""
    notes = [remedy("use fewer, larger bars, or thicken the wall")]
    at_ends = least_clear_in_column(x, code)
    return [
        Outcome("bar-spacing", least_clear_in_layer(x, code), x.clear, notes, ~x.given),
        Outcome("bar-spacing", at_ends, x.clear, notes, x.given, clause=code.clauses.clear_in_a_column),
    ]
