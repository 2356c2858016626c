"""The forces of unfactored loads, before they are combined."""

from __future__ import annotations

from typing import NamedTuple

from rccheck.building.building import Actions
from rccheck.building.envelopes import Forces
from rccheck.building.grouping import Coded
from rccheck.project.loads.unfactored import Index


class Effects(NamedTuple):
    """Unfactored rows. `rows.case` is the source's own load case, and `rows.forces` a lower bound."""

    rows: Actions
    high: Forces
    load: Coded
    place: Coded  # the text of `at`
    repeat: Index  # of an exported row, how many rows of its case share its station; -1 if it was typed
