"""Checks walls."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from rccheck.building.building import Building
from rccheck.building.placement import Unbuilt, is_built
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.anchorage import check_upright_anchorage
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.detailing.limits import bars_to_hold
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.own_rule_files import rule_files
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.codes.aci318.wall.detailing import cover_items_of, cover_rules, gap_items, gap_rules
from rccheck.codes.aci318.wall.figures import wall_figures
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.legs import LegChecks, LegShares, check_legged_walls
from rccheck.codes.aci318.wall.magnifier import added_moments, bracing_record, magnifier
from rccheck.codes.aci318.wall.section import WallSections, check_section
from rccheck.codes.aci318.wall.shear import check_wall_shear
from rccheck.codes.aci318.wall.special.check import check_seismic_walls
from rccheck.codes.aci318.wall.ties import check_ties_unless_spared, check_wall_ties
from rccheck.codes.aci318.wall.twisting import check_twisting
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.mechanics.roots import Floats
from rccheck.members.common.seismic import system_of
from rccheck.members.wall.details import EndZone, LeggedWall, WallDetails


def check_members(building: Building, judge: Judge[Aci318]) -> Group[WallDetails, WallInputs] | None:
    """Checks every wall (chapter 11). Returns the straight ones."""
    walls = [
        i for i, each in enumerate(building.members) if isinstance(each.details, WallDetails | LeggedWall)
    ]
    if seismic := [i for i in walls if system_of(building.members[i].details) != "none"]:
        check_seismic_walls(building, judge, seismic)
    if any(isinstance(each.details, LeggedWall) for each in building.members):
        check_legged_walls(building, judge, LegChecks(_check_slender_legs, _check_legs))
        straight = [
            each if isinstance(each.details, WallDetails) else each._replace(details=Unbuilt("wall"))
            for each in building.members
        ]
        if not any(is_built(each.details) for each in straight):
            return None
        building = replace(building, members=straight)
    group = _group(building, judge)
    check_common(group, covered=("P", "T", "Vx", "Vy", "Mx", "My"))
    sections = check_section(group)
    judge.figures.append(
        lambda member: wall_figures(group, sections, member) if group.details_of[member] >= 0 else []
    )
    check_wall_shear(group)
    check_twisting(group, sections, of_legs=False)
    _check_bars(group)
    check_wall_ties(group, sections)
    check_upright_anchorage(group, [sections], column=False)
    return group


def _group(building: Building, judge: Judge[Aci318]) -> Group[WallDetails, WallInputs]:
    return group_of("wall", building, judge, WallInputs, describe=partial(_describe, code=judge.code))


def _check_bars(group: Group[WallDetails, WallInputs]) -> None:
    group.run(cover_rules, group.item_rows(cover_items_of, replacing=True))
    group.run(gap_rules, group.item_rows(partial(gap_items, judge=group.judge), replacing=True))


def _legs(building: Building, judge: Judge[Aci318]) -> Group[WallDetails, WallInputs]:
    """A leg's shears are magnitudes, so they cannot show that no load acts between its ends."""
    group = _group(building, judge)
    return replace(group, at=np.full(len(group.at), np.nan))


def _check_slender_legs(building: Building, judge: Judge[Aci318]) -> Floats:
    """Returns what slenderness adds to each action's My, as `added_moments` gives it.

    A leg's elastic tension is no demand on its own bars, because the whole plan is checked for that.
    """
    group = _legs(building, judge)
    group = group.with_actions(np.flatnonzero(group.forces["P"] > 0))
    x = check_section(group).action_rows(np.arange(len(group.member)))
    added = np.zeros((2, len(building.actions)))
    added[:, group.action] = added_moments(x, magnifier(x, "y", judge.code), judge.code) * x.column(
        "magnified_y"
    )
    return added


def _check_legs(building: Building, judge: Judge[Aci318], shares: LegShares) -> None:
    group = _legs(building, judge)
    sections, group = WallSections.of(group), group.with_forces(P=shares.P[group.action])
    check_wall_shear(group)
    check_twisting(group, sections, of_legs=True)
    _check_bars(group)
    check_ties_unless_spared(group, shares.spared, shares.doubtful)
    for file in rule_files("wall"):
        file.check(group)


def _describe(details: WallDetails, code: Aci318) -> Record:
    steel, bars, outline = details.steel, details.section.bars, details.section.outline
    Ast, ends = sum(bar.area for bar in bars), steel.ends
    at_ends = 2 * ends.rows * steel.curtains * ends.bar.area if ends else 0.0
    record = {
        "thickness": details.thickness,
        "lw": details.lw,
        "line_length": details.line_length,
        "hw": details.hw,
        **bracing_record(details.bracing),
        "basement": details.basement,
        "exposure_given": details.exposure_given,
        "curtains": steel.curtains,
        "Ag": outline.area,
        "Acp": outline.area,
        "pcp": outline.perimeter,
        "least_side": details.thickness,
        "spiral": False,
        "Ast": Ast,
        "A_distributed": 0.0 if steel.cross_ties else Ast - at_ends,
        "A_untied": (0.0 if ends and ends.ties else at_ends) + (0.0 if steel.cross_ties else Ast - at_ends),
        "Ise_x": sum(bar.area * (bar.y - details.lw / 2) ** 2 for bar in bars),
        "Ise_y": sum(bar.area * (bar.x - details.thickness / 2) ** 2 for bar in bars),
        **_end_ties(ends, code),
    }
    for name, (bar, spacing) in (("vertical", steel.vertical), ("horizontal", steel.horizontal)):
        record |= {f"db_{name}": bar.diameter, f"Ab_{name}": bar.area, f"s_{name}": spacing}
    return record


def _end_ties(ends: EndZone | None, code: Aci318) -> Record:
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
        "bundled": False,
    }
