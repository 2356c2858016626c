"""For each kind of member, what builds its design and the keys that it cannot do without."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rccheck.members.beam.build import build_beam
from rccheck.members.beam.keys import Beam
from rccheck.members.build.builder import MemberBuilder
from rccheck.members.column.build import build_column
from rccheck.members.column.keys import Column
from rccheck.members.common.details import Details
from rccheck.members.footing.build import build_footing
from rccheck.members.footing.keys import Footing
from rccheck.members.joist.build import build_joist
from rccheck.members.joist.keys import Joist
from rccheck.members.keys.member import MemberKeys
from rccheck.members.punching.build import build_punching
from rccheck.members.punching.keys import Punching
from rccheck.members.slab.build import build_slab
from rccheck.members.slab.keys import Slab
from rccheck.members.two_way_slab.build import build_two_way_slab
from rccheck.members.two_way_slab.keys import TwoWaySlab
from rccheck.members.wall.build import WALL_NEEDS, build_wall
from rccheck.members.wall.keys import Wall
from rccheck.units import UnitSystem

_BUILDERS: dict[str, tuple[Callable[[MemberBuilder], Details], tuple[str, ...]]] = {
    "beam": (build_beam, ("section", "fc", "fy", "cover")),
    "slab": (build_slab, ("h", "fc", "fy", "cover")),
    "column": (build_column, ("section", "bars", "fc", "fy", "cover")),
    "joist": (build_joist, ("section", "spacing", "fc", "fy", "cover")),
    "wall": (build_wall, WALL_NEEDS),
    "two_way_slab": (
        build_two_way_slab,
        ("h", "spans", "continuous", "short", "long", "loads", "fc", "fy", "cover"),
    ),
    "punching": (build_punching, ("h", "column_section", "free_edges", "fc", "fy", "cover")),
    "footing": (build_footing, ("plan", "h", "column_section", "bottom", "fc", "fy", "cover")),
}
KINDS: dict[str, type[MemberKeys]] = {
    "beam": Beam,
    "slab": Slab,
    "column": Column,
    "joist": Joist,
    "two_way_slab": TwoWaySlab,
    "wall": Wall,
    "punching": Punching,
    "footing": Footing,
}


def required_keys(kind: str) -> tuple[str, ...]:
    return _BUILDERS[kind][1]


def build_details(kind: str, keys: dict[str, Any], units: UnitSystem) -> Details:
    return _BUILDERS[kind][0](MemberBuilder(keys, units))
