"""The forces of unfactored loads, before they are combined."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import Actions
from rccheck.building.envelopes import Forces
from rccheck.formula.inputs import Index
from rccheck.members.keys.load_names import Combination
from rccheck.reading.cells import Coded

# The named combinations of a member that has these loads.
Combiner = Callable[[Sequence[str]], dict[str, Combination]]


class Effects(NamedTuple):
    """Unfactored rows. `rows.case` is the source's own load case, and `rows.forces` a lower bound."""

    rows: Actions
    high: Forces
    load: Coded
    place: Coded  # the text of `at`
    repeat: Index  # of an exported row, how many rows of its case share its station; -1 if it was typed


class Generated(NamedTuple):
    actions: Actions
    basis: dict[str, NDArray[Any]]  # the inputs of each action's formula


def load_counts(effects: Sequence[Effects]) -> dict[int, dict[str, dict[str, int]]]:
    """By member and load: how many values of each force are given."""
    found: dict[int, dict[str, dict[str, int]]] = {}
    for part in effects:
        width = len(part.load.texts)
        for name, values in part.rows.forces.items():
            given = (part.rows.member * width + part.load.codes)[~np.isnan(values)]
            for key, count in zip(
                *(each.tolist() for each in np.unique(given, return_counts=True)), strict=True
            ):
                counts = found.setdefault(key // width, {}).setdefault(part.load.texts[key % width], {})
                counts[name] = counts.get(name, 0) + count
    return found
