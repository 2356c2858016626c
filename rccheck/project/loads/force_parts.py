"""The parts of unfactored effects that slenderness needs, where the kind of load settles them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import WHOLES, Actions
from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces
from rccheck.members.column.slenderness import slenderness_of
from rccheck.members.keys.load_names import load_type
from rccheck.members.wall.details import LeggedWall, WallDetails
from rccheck.reading.cells import Coded

# Earth, fluid and loads with names of their own may or may not sway a frame, and are taken to last.
_SWAY = {"W": 1.0, "E": 1.0, "D": 0.0, "L": 0.0, "Lr": 0.0, "S": 0.0, "R": 0.0}
_PASSING = ("L", "Lr", "S", "R", "W", "E")


def parts_by_load(
    rows: Actions, high: Forces, load: Coded, entries: Sequence[Entry]
) -> Iterator[tuple[str, str, NDArray[np.float64]]]:
    """Each part's name, its whole's, and its value on each row: as given, by the load's kind, or NaN."""
    slender = np.array(
        [bool(slenderness_of(e.details) or isinstance(e.details, WallDetails | LeggedWall)) for e in entries]
    )
    if not slender[rows.member].any():
        return
    kinds = [load_type(name) or "" for name in load.texts]
    for part, whole in WHOLES.items():
        if whole == "P":
            value, shares = high[whole], [float(kind not in _PASSING) for kind in kinds]
        else:
            value, shares = (
                (rows.forces[whole] + high[whole]) / 2,
                [_SWAY.get(kind, np.nan) for kind in kinds],
            )
        usual = np.where(np.nan_to_num(value) == 0, 0.0, value * np.array(shares)[load.codes])
        yield part, whole, np.where(np.isnan(rows.force(part)), usual, rows.force(part))
