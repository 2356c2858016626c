"""The slenderness of a wall with legs as a whole, about the principal axes of its plan."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import SLENDERNESS
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.magnifier import added_moments, bracing_record, growth_outcome, magnifier
from rccheck.codes.aci318.wall.slenderness import STOCKY
from rccheck.engine.outcomes import Outcome, remark, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, maximum, step
from rccheck.mechanics.legs import second_moments
from rccheck.mechanics.roots import Floats
from rccheck.members.column.details import ColumnDetails
from rccheck.members.wall.details import LeggedWall


def check_plan_slenderness(whole: Group[ColumnDetails, Any], walls: Mapping[int, LeggedWall]) -> Floats:
    """Checks 6.2.5. Returns what the magnifier adds to Mx and My in two alternatives, by action."""
    whole, added = replace(whole, inputs=WallInputs), np.zeros((2, 2, len(whole.building.actions)))
    plans = columns_of(map(_describe, walls.values()))
    weak_x, weak_y = plans.pop("weak_x"), plans.pop("weak_y")
    whole.run(_rules, whole.member_rows().replacing(plans))

    plan = np.searchsorted(whole.members, whole.member)
    rows = np.flatnonzero(
        _is_magnified(whole.member_rows().replacing(plans)).value[plan] & (whole.forces["P"] > 0)
    )
    if len(rows):
        way = np.array([weak_y, weak_x])[:, plan[rows]]
        M = way[0] * whole.forces["Mx"][rows] + way[1] * whole.forces["My"][rows]
        given = dict.fromkeys(("first_y", "near_y", "far_y"), M) | {
            "P_sustained": whole.as_given("P_sustained")[rows]
        }
        x = whole.action_rows(rows).replacing(plans, plan[rows]).replacing(given)
        whole.run(_magnifier_rules, x)
        rises = added_moments(x, magnifier(x, "y", whole.code), whole.code)
        added[:, :, whole.action[rows]] = way * (np.where(M < 0, -1, 1) * rises)[:, None]
    return added


def _describe(wall: LeggedWall) -> dict[str, Any]:
    """Legs in one line are checked one by one out of their plane, so only their strong axis is left."""
    bracing, outline, in_line = wall.legs[0].wall.bracing, wall.section.outline, wall.is_in_line
    inertias, axes = np.linalg.eigh(second_moments(outline))
    radii, (x, y) = np.sqrt(inertias / outline.area), axes[:, 0]
    offsets = (
        (bar.x - outline.centroid[0]) * x + (bar.y - outline.centroid[1]) * y for bar in wall.section.bars
    )
    thickness = radii[0] * 12**0.5
    return {
        "radius": radii[int(in_line)],
        "weak_axis_only": not (in_line or wall.sways) and bracing.k <= 1 and bracing.lc / radii[1] <= STOCKY,
        "weak_x": x,
        "weak_y": y,
        "thickness": thickness,
        "lw": outline.area / thickness,
        "Ise_y": sum(bar.area * offset**2 for bar, offset in zip(wall.section.bars, offsets, strict=True)),
        "linear_y": False,
        **bracing_record(bracing),
    }


def _slenderness(x: WallInputs) -> Term:
    return step("k·lc/r", maximum(x.wall_k, 1) * x.wall_lc / x.radius)


def _is_magnified(x: WallInputs) -> Term:
    return exceeds(_slenderness(x), STOCKY) & x.weak_axis_only & ~x.wall_second_order


def _rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    ratio, limit = _slenderness(x), step("limit", STOCKY)
    note = unverified(
        exceeds(ratio, limit),
        "the wall is slender as a whole; give the moments of a second-order analysis and set 'moments: "
        "second-order'",
    )
    applies = ~x.wall_second_order & ~_is_magnified(x)
    return [Outcome(SLENDERNESS, ratio, limit, [note], applies=applies, part="whole plan")]


def _magnifier_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    outcome = growth_outcome(x, "y", magnifier(x, "y", code), code, None)
    note = remark(
        None, "about the weak axis; h and lw are those of a rectangle with the plan's area and inertia"
    )
    return [replace(outcome, notes=[*outcome.notes, note], part="whole plan")]
