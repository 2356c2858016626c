"""A large worksheet that holds one plain table, read into columns with no Python object for a cell.

Whatever is not plain is left to the reader of `workbook.py`, which looks at every cell.
"""

from __future__ import annotations

import io
import logging
import zipfile
from collections.abc import Callable, Collection
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from typing import Any, NamedTuple

import fastexcel
import numpy as np
import polars
from numpy.typing import NDArray
from python_calamine import CalamineWorkbook

from rccheck.exports.files.cells import EXACT, LARGEST, Body
from rccheck.reading.cells import Coded, cell_text, coded

# It warns of each empty column.
logging.getLogger("fastexcel").setLevel(logging.ERROR)

_BYTES_AT_ONCE = 1 << 23
_HEAD_ROWS, _HEAD_BYTES = 61, 1 << 20
_NOT_PLAIN = "(?-u)" + "|".join(
    (
        r"[<:]f[\s>/]",  # a formula
        r"""t\s*=\s*["'][ebd]["']""",  # neither text nor a number
        r"""\sr\s*=\s*["']([A-Za-z]{2}|[A-Za-z]?[0-9]{7}|&)""",  # so far out that memory may run out
    )
)


class Columns(NamedTuple):
    head: list[list[Any]]  # the first rows, as the other reader gives them
    start: int  # the first row with numbers, from which `frame` runs
    frame: polars.DataFrame

    @property
    def has_a_title(self) -> bool:
        """Of a second table."""
        texts = (each for each in self.frame[:, :4] if each.dtype == polars.String)
        return any(each.unique().str.contains("(?i)table:").any() for each in texts)


def read_columns(data: bytes, names: dict[str, str]) -> dict[str, Future[Columns | None]]:
    """By the name of each sheet, whose part of the archive `names` gives."""
    pool = ThreadPoolExecutor(2)
    futures = {name: pool.submit(_columns, data, name, part) for name, part in names.items()}
    pool.shutdown(wait=False)
    return futures


def _columns(data: bytes, name: str, part: str) -> Columns | None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        values = _count_values(archive, part)
        head = None if values is None else _head(archive, name, part)
    start = next((i for i, row in enumerate(head or ()) if any(type(cell) is float for cell in row)), None)
    if head is None or start is None:
        return None
    try:
        sheet = fastexcel.read_excel(data).load_sheet(
            name, header_row=None, skip_rows=start, schema_sample_rows=1000
        )
        frame = sheet.to_polars()
    except fastexcel.FastExcelError:
        return None
    # A cell that does not fit its column's type is read as empty, so every value must be accounted for.
    found = sum(cell != "" for row in head[:start] for cell in row) + sum(frame.count().row(0))
    plain = set(frame.dtypes) <= {polars.String, polars.Float64, polars.Null}
    return Columns(head, start, frame) if plain and found == values and _agrees(frame, head[start:]) else None


def _agrees(frame: polars.DataFrame, rows: list[list[Any]]) -> bool:
    """Whether both readers put the first cells in the same places."""
    own = ([cell_text("" if cell is None else cell) for cell in row] for row in frame.head(len(rows)).rows())
    return all(a[: len(b)] == list(map(cell_text, b)) for a, b in zip(own, rows, strict=False))


def _count_values(archive: zipfile.ZipFile, part: str) -> int | None:
    """None if the sheet is not plain. Two blocks are searched while the next is unpacked."""
    counts: list[Future[int | None]] = []
    with archive.open(part) as stream, ThreadPoolExecutor(2) as pool:
        rest = b""
        while block := stream.read(_BYTES_AT_ONCE):
            cut = block.rfind(b">") + 1
            if len(rest) > _BYTES_AT_ONCE or (len(counts) > 1 and counts[-2].result() is None):
                return None
            if cut:
                counts.append(pool.submit(_values_in, b"".join((rest, memoryview(block)[:cut]))))
            rest = block[cut:] if cut else rest + block
    found = [count for each in counts if (count := each.result()) is not None]
    return sum(found) if len(found) == len(counts) else None


def _values_in(xml: bytes) -> int | None:
    """Polars searches, because it lets other threads run."""
    try:
        text = polars.Series([xml]).cast(polars.String).str
    except polars.exceptions.PolarsError:
        return None
    if text.contains(_NOT_PLAIN).item():
        return None
    return sum(text.count_matches(each, literal=True).item() for each in ("</v>", "</is>"))


def _head(archive: zipfile.ZipFile, name: str, part: str) -> list[list[Any]] | None:
    """From a copy of the workbook in which this sheet ends after its first rows."""
    with archive.open(part) as stream:
        *rows, rest = stream.read(_HEAD_BYTES).split(b"</row>", _HEAD_ROWS)
    if len(rows) < _HEAD_ROWS or not rest:
        return None
    short = io.BytesIO()
    with zipfile.ZipFile(short, "w") as copy:
        copy.writestr(part, b"</row>".join([*rows, b"</sheetData></worksheet>"]))
        for other in archive.namelist():
            if "/worksheets/" not in other and other != part:
                copy.writestr(other, archive.read(other))
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(short.getvalue())).get_sheet_by_name(name)
    return sheet.to_python() if sheet.start == (0, 0) else None


class ColumnBody:
    """`listed` gives the same rows from the other reader, for a column that mixes numbers and text."""

    def __init__(self, columns: Columns, listed: Callable[[], Body]) -> None:
        filled = columns.frame.select(polars.any_horizontal(polars.all().is_not_null())).to_series()
        self._frame, self._listed = (
            columns.frame if filled.all() else columns.frame.filter(filled),
            cache(listed),
        )
        self.lines = np.flatnonzero(filled.to_numpy()) + columns.start + 1
        self.width = columns.frame.width
        self.lengths = np.broadcast_to(self.width, len(self.lines))

    def has_numbers_in(self, columns: Collection[int]) -> bool:
        """Whether those columns have no text, and each row has a number in one of them."""
        if (
            not columns
            or max(columns) >= self.width
            or any(self._frame.dtypes[i] == polars.String for i in columns)
        ):
            return False
        return bool(
            self._frame.select(polars.any_horizontal(polars.nth(list(columns)).is_not_null()).all()).item()
        )

    def text(self, column: int) -> Coded:
        return self._coded(column, cell_text)

    def numbers_as_text(self, column: int) -> Coded:
        cells = self._coded(column, lambda cell: EXACT * (type(cell) is float) + cell_text(cell))
        may_be_mixed = any(text[:1] in "-0123456789" and text[-1:].isdigit() for text in cells.texts)
        return self._listed().numbers_as_text(column) if may_be_mixed else cells

    def plain_numbers(self, column: int) -> NDArray[np.float64] | None:
        cells = self._frame.to_series(column)
        if cells.dtype == polars.String:
            return None
        numbers = cells.cast(polars.Float64).to_numpy()
        return numbers if np.count_nonzero(np.abs(numbers) < LARGEST) == cells.count() else None

    def _coded(self, column: int, as_text: Callable[[Any], str]) -> Coded:
        if column >= self.width:
            return Coded(np.zeros(len(self.lines), np.intp), [""])
        cells = self._frame.to_series(column)
        cells = cells.cast(polars.String) if cells.dtype == polars.Null else cells
        distinct = cells.unique(maintain_order=True)
        codes = cells.replace_strict(distinct, np.arange(len(distinct)), return_dtype=polars.Int64).to_numpy()
        texts = coded(["" if each is None else each for each in distinct.to_list()], as_text)
        return Coded(texts.codes[codes], texts.texts)
