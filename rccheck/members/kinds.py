"""For each kind of member, what builds its design and the keys that it cannot do without."""

from collections.abc import Callable
from typing import Any

from rccheck.members.build.builder import Draft
from rccheck.members.column.build import column_design
from rccheck.members.common.details import Design
from rccheck.members.slab_column.build import footing_design, punching_design
from rccheck.members.span.build import beam_design, slab_design
from rccheck.members.two_way_slab.build import joist_design, panel_design
from rccheck.members.wall.build import WALL_NEEDS, wall_design
from rccheck.units import UnitSystem

_BUILDERS: dict[str, tuple[Callable[[Draft], Design], tuple[str, ...]]] = {
    "beam": (beam_design, ("section", "fc", "fy", "cover")),
    "slab": (slab_design, ("h", "fc", "fy", "cover")),
    "column": (column_design, ("section", "bars", "fc", "fy", "cover")),
    "joist": (joist_design, ("section", "spacing", "fc", "fy", "cover")),
    "wall": (wall_design, WALL_NEEDS),
    "two_way_slab": (
        panel_design,
        ("h", "spans", "continuous", "short", "long", "loads", "fc", "fy", "cover"),
    ),
    "punching": (punching_design, ("h", "column_section", "free_edges", "fc", "fy", "cover")),
    "footing": (footing_design, ("plan", "h", "column_section", "bottom", "fc", "fy", "cover")),
}


def required_keys(kind: str) -> tuple[str, ...]:
    return _BUILDERS[kind][1]


def build_design(kind: str, keys: dict[str, Any], units: UnitSystem) -> Design:
    return _BUILDERS[kind][0](Draft(keys, units))
