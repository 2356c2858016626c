"""Opens delimited text or a workbook as sheets, one for each table in it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from rccheck.errors import Source, refusal
from rccheck.exports.files.cells import Body, ListedBody
from rccheck.reading.cells import cell_text
from rccheck.reading.encodings import decode
from rccheck.reading.files import MEGABYTE, InputFiles

if TYPE_CHECKING:
    from rccheck.exports.files.large_sheets import Columns
    from rccheck.exports.files.workbook import Workbook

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

    def __init__(self, text: str, file: str, delimiter: str, first_line: int = 1) -> None:
        self._text, self.source, self._delimiter, self._first = text, Source(file), delimiter, first_line
        self.points_are_likely = delimiter != ";"
        rows, self.head_lines = self._split(text[:_HEAD_CHARACTERS], _HEAD_ROWS)
        self.head = [[cell.strip() for cell in row[:500]] for row in rows]

    def _split(self, text: str, most: int | None = None) -> tuple[list[list[str]], list[int]]:
        rows: list[list[str]] = []
        lines = [self._first]
        if most is None:
            text = re.sub(f'" +(?=[{re.escape(self._delimiter)}\n])', '"', text)
        reader = csv.reader(
            io.StringIO(text), delimiter=self._delimiter, skipinitialspace=True, strict=not most
        )
        try:
            for row in reader:
                rows.append(row)
                lines.append(reader.line_num + self._first)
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

    def split(self, titles: Sequence[int]) -> Iterator[Sheet]:
        """One sheet for each titled table. `titles` are the places of the word TABLE in the text."""
        text, first = self._text, self._first
        edges = list(dict.fromkeys([0, *(text.rfind("\n", 0, each) + 1 for each in titles), len(text)]))
        parts = [text[start:end] for start, end in pairwise(edges)] if len(text) > LARGE_TEXT else []
        sheets = []
        for part in parts:
            sheets.append(TextSheet(part, self.source.file, self._delimiter, first))
            first += part.count("\n")
        is_plain = all(title_of(each.head[:1]) is not None for each in sheets[1:])
        # A cut inside a pair of quotes is in a cell, and not between two tables.
        if parts and is_plain and not any('"' in part and part.count('"') % 2 for part in parts):
            return iter(sheets)
        return self.listed().split()

    def body(self, start: int, width: int, numbers: Collection[int] = ()) -> Body:
        count = self.head_lines[start] - self._first
        above, quick = self._text[:_HEAD_CHARACTERS].split("\n", count)[:-1], None
        if len(self._text) > LARGE_TEXT and len(above) == count:
            from rccheck.exports.files.frames import frame_body

            numbers = numbers if self.points_are_likely else ()
            quick = frame_body(self._text, above, self._delimiter, width, numbers, first_line=self._first)
        return quick or self.listed().body(start, width)


class ColumnSheet:
    """A large worksheet that was read as columns. Where they will not do, it is read again as rows."""

    points_are_likely = False

    def __init__(self, source: Source, columns: Columns, listed: Callable[[], ListedSheet]) -> None:
        self.source, self._columns, self._listed = source, columns, listed
        self.head = [list(map(cell_text, row)) for row in columns.head[:_HEAD_ROWS]]
        self.head_lines = list(range(1, len(self.head) + 2))

    def body(self, start: int, width: int, numbers: Collection[int] = ()) -> Body:
        from rccheck.exports.files.large_sheets import ColumnBody

        def listed() -> Body:
            return self._listed().body(start, width)

        quick = ColumnBody(self._columns, listed)
        return quick if start == self._columns.start and quick.has_numbers_in(numbers) else listed()


def _sheets_of(book: Workbook, source: Source) -> Iterator[Sheet]:
    def listed() -> ListedSheet:
        rows, first = book.rows(str(source.sheet))
        return ListedSheet(source, rows, range(first, first + len(rows) + 1), False)

    columns = book.columns(str(source.sheet))
    is_one_table = columns and title_of(columns.head[1:]) is None and not columns.has_a_title
    return iter([ColumnSheet(source, columns, listed)]) if columns and is_one_table else listed().split()


def _titles_in(text: str) -> Iterator[int]:
    colon = -1
    while (colon := text.find(":", colon + 1)) >= 0:
        if text[colon - 5 : colon].upper() == "TABLE":
            yield colon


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
        from rccheck.exports.files.workbook import Workbook

        book = inputs.workbooks.get(file)
        book = book if book and book.data == data else Workbook(data, file)
        if file in inputs.workbooks and inputs.workbooks[file] is None:
            inputs.workbooks[file], book.keeps_rows = book, True
        return known(sheet for name in book.parts for sheet in _sheets_of(book, Source(file, sheet=name)))
    text = decode(data, file, encoding, names)
    titles = list(_titles_in(text))
    # The commonest is tried first, since a wrong delimiter can also make a row look like headers.
    for delimiter in sorted(",;\t|", key=text[:_HEAD_CHARACTERS].count, reverse=True):
        if delimiter not in text:
            break
        sheet = TextSheet(text, file, delimiter)
        several = len(titles) > (title_of(sheet.head[:3]) is not None)
        if found := known(sheet.split(titles) if several else [sheet]):
            return found
    return []
