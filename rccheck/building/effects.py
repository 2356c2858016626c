"""The forces of unfactored loads, before they are combined."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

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
