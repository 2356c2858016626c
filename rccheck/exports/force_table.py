"""One table of forces while it is read: the rows still in use, and their cells by role."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.stations import report_rows
from rccheck.errors import Source
from rccheck.exports.files.worksheets import Sheet
from rccheck.exports.headings import Heading
from rccheck.reading.cells import Coded
from rccheck.reading.fields import Reading

Flags = NDArray[np.bool_]


class ForceTable:
    def __init__(self, sheet: Sheet, heading: Heading, reading: Reading) -> None:
        self.heading, self.layout, self.points_are_likely = heading, heading.layout, sheet.points_are_likely
        forces = [column.position for role, column in heading.columns.items() if role in self.layout.forces]
        self.body = sheet.body(heading.body_starts, heading.width, forces)
        self.reading, self.units, self.problems = reading, reading.units, reading.problems
        self.rows = np.arange(len(self.body.lines))  # of the body
        self.left_out: dict[str, int] = {}
        self.marked_cases: Sequence[str] = ()  # those that the model marks for strength
        self._repeated = False
        self._cells: dict[str, Coded] = {}  # of the whole body

    @property
    def name(self) -> str:
        layout, title = self.layout, self.heading.title
        return layout.program if not layout.from_program else f"{layout.program}, {title or layout.things}"

    def has(self, role: str) -> bool:
        return role in self.heading.columns or role in self._cells

    def derive(self, role: str, cells: Coded) -> None:
        """Gives a role cells that are worked out from others. No row may have been left out yet."""
        self._cells[role] = cells

    def text(self, role: str) -> Coded:
        if not self.has(role):
            return Coded(np.broadcast_to(np.intp(0), len(self.rows)), [""])
        if role not in self._cells:
            read = self.body.numbers_as_text if role == "at" or role in self.layout.forces else self.body.text
            self._cells[role] = read(self.heading.columns[role].position)
        cells = self._cells[role]
        return cells if self.is_whole else cells.take(self.rows)

    @property
    def is_whole(self) -> bool:
        return len(self.rows) == len(self.body.lines) and not self._repeated

    def repeat(self, rows: NDArray[np.intp]) -> None:
        """Keeps these of its rows, which may repeat."""
        self.rows, self._repeated = self.rows[rows], True

    def source(self, row: int) -> Source:
        return self.heading.source.at(int(self.body.lines[self.rows[row]]))

    def tell(self, rows: Flags, message: str | Callable[[int], str], like: str = "") -> None:
        said = (lambda _: message) if isinstance(message, str) else message
        report_rows(rows, self.problems, self.source, said, like=f"{self.heading.source}: {like or message}")

    def leave_out(self, rows: Flags, reason: str) -> None:
        if rows.any():
            self.left_out[reason] = int(rows.sum())
            self.rows = self.rows[~rows]
