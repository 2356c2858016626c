"""Reads the cells of an .xlsx workbook.

Calamine reads an error such as #REF! as an empty cell, and a formula that was never calculated as empty
or as 0. So those are looked for in the sheet's own XML.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from rccheck.errors import Source, refusal
from rccheck.exports.files.cells import UNCALCULATED, cell_fault
from rccheck.reading.files import MEGABYTE

if TYPE_CHECKING:
    from rccheck.exports.files.large_sheets import Columns

MOST_UNPACKED_BYTES = 2000 * MEGABYTE
LARGE_SHEET = 4 * MEGABYTE  # of XML; from here on, importing Polars costs less than it saves
MOST_PACKING = 200  # unpacked over packed size; real workbooks stay under 30
MOST_EMPTY_CELLS = 4_000_000  # in the rectangle round a sheet's cells, which is held whole
_ALWAYS_UNPACKED = 20 * MEGABYTE
_CELL = re.compile(rb"<(?:\w+:)?c\b([^>]*[^/>]|)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_REFERENCE = re.compile(rb"""\br=["']([A-Z]{1,3})([0-9]+)["']""")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)<")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ERROR = re.compile(rb"""\bt=["']e["']""")


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self.data, self._file = data, file
        with _as_a_workbook(file):
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            unpacked = sum(part.file_size for part in self._archive.infolist())
            if unpacked > min(MOST_UNPACKED_BYTES, max(_ALWAYS_UNPACKED, MOST_PACKING * len(data))):
                message = f"unpacked, this is {unpacked // MEGABYTE:,} MB and over the limit; save it as CSV"
                raise refusal(Source(file), message)
            self.parts = _sheet_parts(self._archive)
            sizes = {name: self._archive.getinfo(part).file_size for name, part in self.parts.items()}
            large = {name: self.parts[name] for name, size in sizes.items() if size > LARGE_SHEET}
            # zipfile stops at a stated size, and then finds a false one. A large sheet is read so later.
            for part in (each for each in self._archive.infolist() if each.filename not in large.values()):
                with self._archive.open(part) as stream:
                    while stream.read(16 * MEGABYTE):
                        pass
        self._columns: dict[str, Future[Columns | None]] = {}
        if large:
            from rccheck.exports.files.large_sheets import read_columns

            self._columns = read_columns(data, large)
        self._rows: dict[str, tuple[list[list[Any]], int]] = {}
        self.keeps_rows = False  # for a workbook that is opened twice, for its model and its forces

    @cached_property
    def _book(self) -> CalamineWorkbook:
        return CalamineWorkbook.from_filelike(io.BytesIO(self.data))

    def columns(self, name: str) -> Columns | None:
        """Of a large sheet that is plain."""
        with _as_a_workbook(self._file):
            return self._columns[name].result() if name in self._columns else None

    def rows(self, name: str) -> tuple[list[list[Any]], int]:
        """A sheet's rows, and the number of the first."""
        if name in self._rows:
            return self._rows[name]
        with _as_a_workbook(self._file):
            xml, source = self._archive.read(self.parts[name]), Source(self._file, sheet=name)
            _require_compact(xml, source)
            sheet = self._book.get_sheet_by_name(name)
            top, left = sheet.start or (0, 0)
            rows: list[list[Any]] = (
                [[""] * left + row for row in sheet.to_python()] if left else sheet.to_python()
            )
            found = rows, _mark_faults(xml, rows, top + 1, source, is_result=_result_test(self._archive))
        return self._rows.setdefault(name, found) if self.keeps_rows else found


@contextmanager
def _as_a_workbook(file: str) -> Iterator[None]:
    try:
        yield
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        KeyError,
        ElementTree.ParseError,
        EOFError,
        RuntimeError,
        OSError,
    ):
        raise refusal(
            Source(file), "this is not a valid .xlsx workbook; open it and save it again as one"
        ) from None


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {
        relation.get("Id"): posixpath.normpath(posixpath.join("/xl", relation.get("Target", "")))[1:]
        for relation in relations
        if relation.get("Type", "").endswith("/worksheet")
    }
    return {
        sheet.get("name", ""): parts[value]
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in parts
    }


def _result_test(archive: zipfile.ZipFile) -> Callable[[bytes], bool]:
    """Whether what a formula's cell stores is its result, by how the workbook says that it was saved."""
    found = ElementTree.fromstring(archive.read("xl/workbook.xml")).find(".//{*}calcPr")
    settings = {} if found is None else found.attrib
    if settings.get("calcCompleted") in ("0", "false"):
        return lambda stored: False
    if settings.get("fullCalcOnLoad") in ("1", "true"):  # a library wrote it, with 0 in place of results
        return lambda stored: bool(stored.strip(b"0."))
    return lambda stored: True


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _require_compact(xml: bytes, source: Source) -> None:
    """A lone cell in a far corner would make the reader hold billions of empty ones."""
    wide = set(re.findall(rb"""r=["']([A-Z]{2,})[0-9]+["'][^>]*(?<!/)>""", xml))
    far = set(re.findall(rb"""r=["'][A-Z]*([0-9]{5,})["'][^>]*(?<!/)>""", xml))
    cells = xml.count(b"</c>")
    rows = max([min(10_000, xml.count(b"row") + 1_000), *map(int, far)])
    if rows * max([26, *map(_column, wide)]) <= MOST_EMPTY_CELLS + 3 * cells:
        return
    places = [found.groups() for cell in _CELL.finditer(xml) if (found := _REFERENCE.search(cell[1]))]
    last_row = max((int(row) for _, row in places), default=0)
    last_column = max(
        (_column(letters) for letters in {letters for letters, _ in places}), default=len(wide) * 16_384
    )
    if last_row * last_column > MOST_EMPTY_CELLS + 3 * len(places):
        raise refusal(source, "a cell lies very far from the others; delete the unused rows and columns")


def _mark_faults(
    xml: bytes, rows: list[list[Any]], first: int, source: Source, is_result: Callable[[bytes], bool]
) -> int:
    """Writes each fault into its cell as text. Returns the first row's number, which may change."""
    if not _ERROR.search(xml) and not _FORMULA.search(xml):
        return first
    for attributes, content in _CELL.findall(xml):
        value = _VALUE.search(content)
        if _ERROR.search(attributes):
            fault = value[1].decode(errors="replace") if value else "#ERROR!"
        elif not _FORMULA.search(content) or (
            (value or b"str" in attributes.lower()) and is_result(value[1] if value else b"")
        ):
            continue
        else:
            fault = UNCALCULATED
        place = _REFERENCE.search(attributes)
        if place is None:
            raise refusal(source, cell_fault(fault) or f"a cell shows {fault}; fix it in the spreadsheet")
        row, column = int(place[2]), _column(place[1])
        rows[:0] = [[] for _ in range(first - row)]
        first = min(first, row)
        rows += [[] for _ in range(row - first + 1 - len(rows))]
        rows[row - first] += [""] * (column - len(rows[row - first]))
        rows[row - first][column - 1] = fault
    return first
