"""The cells of a table, a column at a time, whichever way they were split."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

EXACT = "\0"  # leads the text of a workbook's number, which has no decimal mark to doubt
LARGEST = 1e15
UNCALCULATED = "#UNCALCULATED!"  # stands in the cell of a formula that has no result


def cell_fault(cell: str) -> str | None:
    """What is wrong with a cell that shows a spreadsheet's error in place of a value."""
    if cell == UNCALCULATED:
        return "this formula was never calculated; open the workbook in a spreadsheet program, and save it"
    if re.fullmatch(r"#[A-Z/0]+[!?]|#N/A", cell):
        return f"the cell shows '{cell}'; fix it in the spreadsheet"
    return None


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


class Body(Protocol):
    """The rows of data under a table's headers, without the empty ones."""

    lines: NDArray[np.intp]
    lengths: NDArray[np.intp]
    width: int

    def text(self, column: int) -> Coded: ...

    def numbers_as_text(self, column: int) -> Coded: ...

    def plain_numbers(self, column: int) -> NDArray[np.float64] | None:
        """NaN for a blank. None unless it is quick to see that all others are numbers like -12.5."""


class ListedBody:
    """Cells of text or, from a workbook, also numbers and dates."""

    def __init__(self, rows: Sequence[Sequence[Any]], lines: Sequence[int]) -> None:
        filled = [
            i for i, row in enumerate(rows) if any(type(cell) is not str or cell.strip() for cell in row)
        ]
        self._rows = [rows[i] for i in filled]
        self.lines = np.array([lines[i] for i in filled], np.intp)
        self.lengths = np.array([len(row) for row in self._rows], np.intp)
        self.width = int(self.lengths.max(initial=0))

    def _cells(self, column: int) -> list[Any]:
        return [row[column] if column < len(row) else "" for row in self._rows]

    def text(self, column: int) -> Coded:
        return coded(self._cells(column))

    def numbers_as_text(self, column: int) -> Coded:
        cells = [str(cell) if type(cell) is bool else cell for cell in self._cells(column)]  # True equals 1.0
        return coded(cells, lambda cell: EXACT * (type(cell) in (float, int)) + cell_text(cell))

    def plain_numbers(self, column: int) -> NDArray[np.float64] | None:
        cells = self._cells(column)
        if not all(type(cell) is float or cell == "" for cell in cells):
            return None
        numbers = np.array([np.nan if cell == "" else cell for cell in cells])
        return (
            numbers if np.count_nonzero(np.abs(numbers) < LARGEST) == len(cells) - cells.count("") else None
        )
