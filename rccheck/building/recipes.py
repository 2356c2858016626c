"""What each combined action was made of, so that a sheet can show the sum."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Parts: TypeAlias = list[tuple[str, float, float]]  # each load, with its factor and its effect


class Combined(NamedTuple):
    """One run of combining. A slot is one section of one member."""

    member: NDArray[np.intp]  # by slot
    loads: Sequence[str]
    low: Mapping[str, NDArray[np.float64]]  # by force: by slot and load
    high: Mapping[str, NDArray[np.float64]]
    combinations: dict[str, Mapping[str, float]]


@dataclass
class Recipes:
    runs: list[Combined] = field(default_factory=list)

    def of(self, member: int, case: str, force: str) -> Iterator[Parts]:
        """For each section of the member, and for each bound of an envelope."""
        for run in (each for each in self.runs if case in each.combinations and force in each.low):
            factors = [
                (run.loads.index(load), f) for load, f in run.combinations[case].items() if load in run.loads
            ]
            for slot in np.flatnonzero(run.member == member).tolist():
                bounds = run.low[force][slot].tolist(), run.high[force][slot].tolist()
                for greatest in (True, False):
                    parts = [(run.loads[i], f, bounds[(f > 0) == greatest][i]) for i, f in factors]
                    if parts := [part for part in parts if part[1] and part[2]]:
                        yield parts


def no_recipe(case: str, force: str) -> Iterator[Parts]:
    return iter(())
