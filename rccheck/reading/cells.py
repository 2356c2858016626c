"""Columns of text as codes into their distinct values, and the text of a cell."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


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


def cell_text(cell: Any) -> str:
    """As a spreadsheet shows it: the number 13 is not 13.0."""
    return f"{cell:.15g}" if type(cell) is float else str(cell).strip()


def coded(cells: Sequence[Any], as_text: Callable[[Any], str] = cell_text) -> Coded:
    texts: dict[str, int] = {}
    codes = {cell: texts.setdefault(as_text(cell), len(texts)) for cell in dict.fromkeys(cells)}
    return Coded(np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells)), list(texts))
