"""Turns the places that name a share or an end of a column into distances."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.entry import Entry
from rccheck.members.column.slenderness import slenderness_of

_ENDS = (
    dict.fromkeys(("bottom", "base", "start", "origin", "left"), 0.0)
    | dict.fromkeys(("middle", "mid", "midspan"), 0.5)
    | dict.fromkeys(("top", "end", "right"), 1.0)
)


def named_shares(texts: Sequence[str]) -> NDArray[np.float64]:
    """The share of the length that each word stands for, or NaN."""
    return np.array([_ENDS.get(text.casefold(), np.nan) for text in texts])


def column_stations(
    at: NDArray[np.float64], share: NDArray[np.float64], member: NDArray[np.intp], entries: Sequence[Entry]
) -> NDArray[np.float64]:
    """`at`, with the rows of columns that have a length filled in."""
    lengths = np.array([s.length if (s := slenderness_of(e.details)) else np.nan for e in entries])
    return at if np.isnan(lengths).all() else np.where(np.isnan(at), share * lengths[member], at)
