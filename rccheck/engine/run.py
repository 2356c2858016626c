"""Checks a whole building."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.engine.judge import Judge

# Each is in the module that has the kind's name, which is imported only for a project that needs it.
CHECKERS = {
    "beam": "check_beams",
    "slab": "check_slabs",
    "column": "check_columns",
    "wall": "check_walls",
    "joist": "check_joists",
    "two_way_slab": "check_two_way_slabs",
    "punching": "check_punching",
    "footing": "check_footings",
}
_THREADS = 2
_ROWS_FOR_THREADS = 100_000


def check_building(building: Building, starting: Callable[[str], None] = lambda kind: None) -> Judge:
    """`starting` is told each kind of member as its turn comes."""
    code = Aci318.named(building.code, building.units)
    kinds = dict.fromkeys(member.details.kind for member in building.members)
    checkers: dict[str, Callable[[Building, Judge], None]] = {
        kind: getattr(import_module(f"rccheck.codes.aci318.{kind}.check"), CHECKERS[kind]) for kind in kinds
    }

    def checked(kind: str) -> Judge:
        starting(kind)
        judge = Judge(code, building.units)
        # A formula is computed for every row, also where its branch is not taken and has no value.
        with np.errstate(all="ignore"):
            checkers[kind](building, judge)
        return judge

    # NumPy lets another thread run while it works on a long array.

    with ThreadPoolExecutor(_THREADS) as pool:
        judges = list((pool.map if len(building.actions) >= _ROWS_FOR_THREADS else map)(checked, kinds))
    blocks = [block for judge in judges for block in judge.blocks]
    return Judge(
        code, building.units, blocks, {kind: f for judge in judges for kind, f in judge.figures.items()}
    )
