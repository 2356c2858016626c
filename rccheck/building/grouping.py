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
        group = _ranks(group * (int(key.max(initial=0)) + 1) + key)
    return group


def _is_dense(values: NDArray[np.intp]) -> bool:
    """Whether a table with a place for each value costs less than sorting."""
    return bool(values.min(initial=0) >= 0 and values.max(initial=0) < 8 * len(values))


def _ranks(values: NDArray[np.intp]) -> NDArray[np.intp]:
    if values.dtype.kind != "i" or not _is_dense(values):
        return np.unique(values, return_inverse=True)[1]
    used = np.zeros(values.max() + 1, bool)
    used[values] = True
    return np.asarray((np.cumsum(used) - 1)[values])


def is_among(values: NDArray[np.intp], others: NDArray[np.intp]) -> NDArray[np.bool_]:
    """As `np.isin`, which is slow for many distinct values."""
    ordered = np.append(np.sort(others), np.iinfo(np.intp).max)
    return np.asarray(ordered[np.searchsorted(ordered, values)] == values)


def picked(column: NDArray[Any], rows: NDArray[np.intp]) -> NDArray[Any]:
    """The column at these rows, which are distinct and in order. It is not copied if they are all."""
    return column if len(rows) == len(column) else column[rows]


def first_rows(group: NDArray[np.intp]) -> NDArray[np.intp]:
    if not _is_dense(group):
        return np.unique(group, return_index=True)[1]
    first = np.full(group.max() + 1, len(group))
    np.minimum.at(first, group, np.arange(len(group)))
    return first[first < len(group)]


def occurrences(group: NDArray[np.intp]) -> NDArray[np.intp]:
    """How many earlier rows each row's group has."""
    order = np.argsort(group, kind="stable")
    earlier = np.empty(len(group), np.intp)
    earlier[order] = np.arange(len(group)) - np.searchsorted(group[order], group[order])
    return earlier
