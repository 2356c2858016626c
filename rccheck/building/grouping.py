"""Groups the rows of long arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def group_rows(keys: Sequence[NDArray[Any]]) -> NDArray[np.intp]:
    """A number for each distinct combination of the keys, which are whole numbers from 0."""
    group = np.zeros(len(keys[0]), np.intp)
    for key in keys:
        group = np.unique(group * (int(key.max(initial=0)) + 1) + key, return_inverse=True)[1]
    return group


def picked(column: NDArray[Any], rows: NDArray[np.intp]) -> NDArray[Any]:
    """The column at these rows, which are distinct and in order. It is not copied if they are all."""
    return column if len(rows) == len(column) else column[rows]


def first_rows(group: NDArray[np.intp]) -> NDArray[np.intp]:
    return np.unique(group, return_index=True)[1]


def occurrences(group: NDArray[np.intp]) -> NDArray[np.intp]:
    """How many earlier rows each row's group has."""
    order = np.argsort(group, kind="stable")
    earlier = np.empty(len(group), np.intp)
    earlier[order] = np.arange(len(group)) - np.searchsorted(group[order], group[order])
    return earlier
