"""Opens delimited text or a workbook as sheets, one for each table in it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, Protocol, TypeVar

from rccheck.errors import Source, refusal
from rccheck.exports.files.cells import Body, ListedBody
from rccheck.reading.cells import cell_text
from rccheck.reading.encodings import decode
from rccheck.reading.files import MEGABYTE, InputFiles

MOST_TABLE_BYTES = 1000 * MEGABYTE
LARGE_TEXT = MEGABYTE  # from here on, importing Polars costs less than it saves
_HEAD_ROWS = 60  # in which a title, the headers and the units are looked for
_HEAD_CHARACTERS = 200_000
_TITLE = re.compile(r"\s*table: ", re.IGNORECASE)
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

Found = TypeVar("Found")


class Sheet(Protocol):
    source: Source
    head: list[list[str]]  # the first rows
    head_lines: list[int]  # where each starts, and where the next does
    points_are_likely: bool  # as the decimal mark of a number like 1.250

    def body(self, start: int, width: int, numbers: Collection[int] = ()) -> Body:
        """The rows from the `start`th on, under `width` headers. `numbers` are the columns of forces."""


def title_of(rows: Sequence[Sequence[Any]]) -> str | None:
    """The name after `TABLE:`, which ETABS and SAP2000 put above each table."""
    titles = (
        cell for row in rows for cell in row[:4] if type(cell) is str and ":" in cell and _TITLE.match(cell)
    )
    return next((" ".join(title.partition(":")[2].split()) for title in titles), None)


class ListedSheet:
    def __init__(
        self, source: Source, rows: Sequence[Sequence[Any]], lines: Sequence[int], points_are_likely: bool
    ) -> None:
        self.source, self._rows, self._lines, self.points_are_likely = source, rows, lines, points_are_likely
        self.head = [list(map(cell_text, row[:500])) for row in rows[:_HEAD_ROWS]]
        self.head_lines = list(lines[: _HEAD_ROWS + 1])

    def body(self, start: int, width: int, numbers: Collection[int] = ()) -> Body:
        # Exports that were pasted one under another repeat their headers.
        above = [list(row) for row in self._rows[:start] if sum(cell != "" for cell in row) > 1]
        kept = [i for i in range(start, len(self._rows)) if self._rows[i] not in above]
        return ListedBody([self._rows[i] for i in kept], [self._lines[i] for i in kept])

    def split(self) -> Iterator[ListedSheet]:
        """One sheet for each titled table."""
        starts = [i for i, row in enumerate(self._rows) if title_of([row]) is not None]
        for start, end in pairwise(dict.fromkeys([0, *starts, len(self._rows)])):
            yield ListedSheet(
                self.source, self._rows[start:end], self._lines[start : end + 1], self.points_are_likely
            )


class TextSheet:
    """Delimited text that holds one table. It is split only when its body is asked for."""

    def __init__(self, text: str, file: str, delimiter: str) -> None:
        self._text, self.source, self._delimiter = text, Source(file), delimiter
        self.points_are_likely = delimiter != ";"
        rows, self.head_lines = self._split(text[:_HEAD_CHARACTERS], _HEAD_ROWS)
        self.head = [[cell.strip() for cell in row[:500]] for row in rows]

    def _split(self, text: str, most: int | None = None) -> tuple[list[list[str]], list[int]]:
        rows: list[list[str]] = []
        lines = [1]
        if most is None:
            text = re.sub(f'" +(?=[{re.escape(self._delimiter)}\n])', '"', text)
        reader = csv.reader(
            io.StringIO(text), delimiter=self._delimiter, skipinitialspace=True, strict=not most
        )
        try:
            for row in reader:
                rows.append(row)
                lines.append(reader.line_num + 1)
                if len(rows) == most:
                    break
        except csv.Error:
            if most is None:
                raise refusal(
                    self.source.at(lines[-1]), "a quote in this row is not closed; check its quotes"
                ) from None
        return rows, lines

    def listed(self) -> ListedSheet:
        return ListedSheet(self.source, *self._split(self._text), self.points_are_likely)

    def body(self, start: int, width: int, numbers: Collection[int] = ()) -> Body:
        above = self._text[:_HEAD_CHARACTERS].split("\n", self.head_lines[start] - 1)[:-1]
        quick = None
        if len(self._text) > LARGE_TEXT and len(above) == self.head_lines[start] - 1:
            from rccheck.exports.files.frames import frame_body

            quick = frame_body(
                self._text, above, self._delimiter, width, numbers if self.points_are_likely else ()
            )
        return quick or self.listed().body(start, width)


def open_sheets(
    path: Path,
    named_at: Source,
    inputs: InputFiles,
    recognise: Callable[[Sheet], Found | None],
    encoding: str | None = None,
    names: Collection[str] = (),
) -> list[tuple[Sheet, Found]]:
    """The sheets that `recognise` knows, each with what it made of them. Content tells the kind of file."""
    data, file = inputs.read(path, named_at, MOST_TABLE_BYTES), str(path)

    def known(sheets: Sequence[Sheet] | Iterator[Sheet]) -> list[tuple[Sheet, Found]]:
        return [(sheet, found) for sheet in sheets if (found := recognise(sheet)) is not None]

    if data.startswith(_OLD_EXCEL):
        raise refusal(
            Source(file), "this is an old .xls workbook, or one with a password; save it as a plain .xlsx"
        )
    if data.startswith(b"PK\x03\x04"):
        from rccheck.exports.files.workbook import worksheets

        kept = inputs.worksheets
        if file in kept and kept[file] is None:
            kept[file] = list(worksheets(data, file))
        return known(
            part
            for name, rows, first in kept.get(file) or worksheets(data, file)
            for part in ListedSheet(
                Source(file, sheet=name), rows, range(first, first + len(rows) + 1), False
            ).split()
        )
    text = decode(data, file, encoding, names)
    titles = text.count("TABLE:") + text.count("Table:") if ":" in text else 0
    # The commonest is tried first, since a wrong delimiter can also make a row look like headers.
    for delimiter in sorted(",;\t|", key=text[:_HEAD_CHARACTERS].count, reverse=True):
        if delimiter not in text:
            break
        sheet = TextSheet(text, file, delimiter)
        several = titles > (title_of(sheet.head[:3]) is not None)
        if found := known(sheet.listed().split() if several else [sheet]):
            return found
    return []
