"""What the plans of a slab at a column and of a footing share."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import PUNCHING
from rccheck.engine.judge import Judge
from rccheck.mechanics.perimeter import Point
from rccheck.members.slab_column.details import SlabColumnDetails
from rccheck.results.figures import Path
from rccheck.units import Dim


def box_around(right: float, far: float, left: float, near: float) -> list[Point]:
    """The corners of a rectangle, from the distances of its sides to the column's centre."""
    return [(-left, -near), (right, -near), (right, far), (-left, far)]


def worst_points(details: SlabColumnDetails, judge: Judge[Aci318], member: int) -> Iterator[tuple[Path, str]]:
    """For each critical section, a cross at its most stressed point, and a note."""
    arm = details.d / 5
    for place, found in judge.numbers_of(member, PUNCHING).items():
        if math.isfinite(found["demand"]):
            x, y, name = found["xp"], found["yp"], "Outer section" if place else "Section at d/2"
            cross = [(x - arm, y - arm), (x + arm, y + arm), (x, y), (x - arm, y + arm), (x + arm, y - arm)]
            bo = f"{found['bo']:.5g} {judge.units.label(Dim.LENGTH)}"
            stress = f"{found['demand']:.3g} {judge.units.label(Dim.STRESS)}"
            yield cross, f"{name}: bo = {bo}, vu = {stress} at the cross"
