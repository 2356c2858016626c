"""The cells of a table, a column at a time, whichever way they were split."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from rccheck.reading.cells import Coded, cell_text, coded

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
