"""Checks columns."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.anchorage import check_upright_anchorage
from rccheck.codes.aci318.column.detailing import (
    check_column_bundles,
    cover_items_of,
    faces_to_hold,
    gap_items,
    gap_rules,
    round_ties,
    spiral_rules,
    steel_rules,
    support_rules,
    tie_rules,
)
from rccheck.codes.aci318.column.figures import column_figures
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.shear import check_column_shear
from rccheck.codes.aci318.column.slenderness_rules import check_slenderness
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.column.torsion import check_column_torsion
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.detailing.cover_and_ties import cover_rule
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.seismic.columns import check_seismic_columns
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.members.column.details import ColumnDetails


@dataclass(frozen=True, eq=False, kw_only=True)
class Columns(Group[ColumnDetails, ColumnInputs]):
    """Its own actions have the moments as given."""

    magnified: Sequence[Group[ColumnDetails, ColumnInputs]]  # together, the actions that `interaction` checks


def column_group(building: Building, judge: Judge[Aci318]) -> Group[ColumnDetails, ColumnInputs]:
    """All columns of a building, under their factored actions."""
    return group_of("column", building, judge, ColumnInputs, describe=_describe)


def check_members(building: Building, judge: Judge[Aci318]) -> Columns:
    """Checks every column (chapter 10)."""
    columns = column_group(building, judge)
    check_common(columns, covered=("P", "T", "Vx", "Vy", "Mx", "My"))
    loads = check_slenderness(columns)
    check_interaction(loads)
    judge.figures.append(partial(column_figures, loads))
    check_column_shear(columns)
    check_column_torsion(columns, loads)
    check_column_stresses(columns)
    check_upright_anchorage(columns, loads, column=True)
    for rules in (steel_rules, tie_rules, spiral_rules):
        columns.run(rules, columns.member_rows())
    columns.run(cover_rule, columns.item_rows(cover_items_of, replacing=True))
    check_column_bundles(columns)
    columns.run(gap_rules, columns.item_rows(gap_items, replacing=True))
    columns.run(support_rules, columns.item_rows(lambda details: faces_to_hold(details, judge)))
    if any(each.seismic != "none" for each in columns.all_details):
        check_seismic_columns(building, judge, columns.members.tolist())
    return Columns(**columns.shared(), magnified=loads)


def _describe(details: ColumnDetails) -> Record:
    outline, ties = details.outline, details.ties
    diameters = [bar.diameter for bar in details.bars if not math.isnan(bar.diameter)]
    radius = max(math.dist((bar.x, bar.y), outline.centroid) + bar.diameter / 2 for bar in details.bars)
    sized = len(diameters) == len(details.bars)
    return {
        "Ag": outline.area,
        "Acp": outline.area,
        "pcp": outline.perimeter,
        "least_side": outline.thinnest_limb,
        "circular": details.shape == "circle",
        "round_ties": round_ties(details),
        "triangular": len(outline.rings[0]) == 3 if outline.rings else False,
        "Ast": sum(bar.area for bar in details.bars),
        "bar_count": len(details.bars),
        "sized": sized,
        "db": max(diameters, default=0.0),
        "db_least": min(
            (b.diameter / math.sqrt(b.bundle) for b in details.bars if b.diameter > 0), default=math.nan
        ),
        "bundled": any(bar.bundle > 1 for bar in details.bars),
        "spiral": ties is not None and ties.spiral,
        "closed": True,
        "Dc": 2 * (radius + ties.bar.diameter) if ties and sized else outline.width - 2 * details.cover,
        **(transverse_record(ties.bar, ties.spacing) if ties else transverse_record(None)),
    }
