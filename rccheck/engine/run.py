"""The order of a run: first each kind of member on its own, then whatever spans several members."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.building.placement import is_built
from rccheck.engine.judge import Judge, JudgedBlock
from rccheck.results.figures import Figure

_THREADS = 2
_ROWS_FOR_THREADS = 100_000


class Checked(NamedTuple):
    """The first phase. The second reads a member's strengths from its kind's judge, with `numbers_of`."""

    judges: Mapping[str, Judge[Any]]  # by kind

    @property
    def blocks(self) -> list[JudgedBlock]:
        return [block for judge in self.judges.values() for block in judge.blocks]

    def figures_of(self, kind: str, member: int) -> list[Figure]:
        return [figure for draw in self.judges[kind].figures for figure in draw(member)]


def check_kinds(
    building: Building,
    checker_of: Callable[[str], Callable[[Building], Judge[Any]]],
    starting: Callable[[str], None],
) -> Checked:
    """`starting` is told each kind of member as its turn comes."""
    kinds = dict.fromkeys(member.details.kind for member in building.members if is_built(member.details))
    checkers = {kind: checker_of(kind) for kind in kinds}  # they import their modules, so not in a thread

    def checked(kind: str) -> Judge[Any]:
        starting(kind)
        # A formula is computed for every row, also where its branch is not taken and has no value.
        with np.errstate(all="ignore"):
            return checkers[kind](building)

    # NumPy lets another thread run while it works on a long array.
    with ThreadPoolExecutor(_THREADS) as pool:
        judges = (pool.map if len(building.actions) >= _ROWS_FOR_THREADS else map)(checked, kinds)
        return Checked(dict(zip(kinds, judges, strict=True)))
