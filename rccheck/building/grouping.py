"""Groups the rows of long arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.exports.files.cells import cell_text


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


class Coded(NamedTuple):
    """A column of text: each row's code into the distinct texts, which are stripped of spaces."""

    codes: NDArray[np.intp]
    texts: Sequence[str]

    def where(self, flags: Sequence[bool]) -> NDArray[np.bool_]:
        if any(flags) and not all(flags):
            return np.array(flags, bool)[self.codes]
        return np.full(len(self.codes), any(flags))

    def test(self, holds: Callable[[str], object]) -> NDArray[np.bool_]:
        return self.where([bool(holds(text)) for text in self.texts])

    def blank(self) -> NDArray[np.bool_]:
        return self.where([not text for text in self.texts])

    def text(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def map(self, change: Callable[[str], str]) -> Coded:
        changed = coded([change(text) for text in self.texts])
        merged = len(changed.texts) < len(self.texts)
        return Coded(changed.codes[self.codes] if merged else self.codes, changed.texts)

    def take(self, rows: NDArray[np.intp]) -> Coded:
        """These rows, without the texts that only other rows have."""
        codes = self.codes[rows]
        used = np.zeros(len(self.texts), bool)
        used[codes] = True
        return Coded(
            (np.cumsum(used) - 1)[codes], [t for t, keep in zip(self.texts, used, strict=True) if keep]
        )

    def filled_down(self) -> Coded:
        """A blank takes the text above it."""
        return self.take(np.maximum.accumulate(np.where(self.blank(), 0, np.arange(len(self.codes)))))


def coded(cells: Sequence[Any], as_text: Callable[[Any], str] = cell_text) -> Coded:
    texts: dict[str, int] = {}
    codes = {cell: texts.setdefault(as_text(cell), len(texts)) for cell in dict.fromkeys(cells)}
    return Coded(np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells)), list(texts))
