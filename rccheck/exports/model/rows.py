"""The rows of a model's tables, by title, with numbers in N and mm."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from rccheck.errors import Source, quoted, refusal
from rccheck.exports.files.cells import EXACT, cell_fault
from rccheck.exports.files.numbers import decimal_mark, with_decimal_point
from rccheck.exports.files.worksheets import Sheet, open_sheets, title_of
from rccheck.exports.headings import split_header
from rccheck.exports.layouts import header_key
from rccheck.exports.model.model import MOST_COORDINATE
from rccheck.exports.model.model_units import factor_of
from rccheck.reading.files import InputFiles

_NO_UNITS = ("", "text", "unitless", "yes/no", "deg", "degrees")
_BLANKS = ("", "N/A", "N.A.", "None", "Default")


class Row(NamedTuple):
    source: Source
    cells: dict[str, str]
    units: dict[str, str]
    mark: str | None

    def text(self, *headers: str) -> str | None:
        """Of the first of these columns that has a value."""
        for header in headers:
            if (cell := self.cells.get(header, "").removeprefix(EXACT)) not in _BLANKS:
                if cell.startswith("#") and (fault := cell_fault(cell)):
                    raise refusal(self.source, fault)
                return cell
        return None

    def says(self, header: str, word: str) -> bool:
        return (self.text(header) or "").lower() == word

    def number(self, *headers: str, powers: tuple[int, int] = (0, 0)) -> float | None:
        header = next((each for each in headers if self.text(each)), None)
        if header is None:
            return None
        unit = factor_of(self.units.get(header, "")) if any(powers) else (1.0, 0, 0)
        if unit is None or unit[1:] != powers:
            raise refusal(
                self.source, f"the column {quoted(header)} has no known unit; export the table again"
            )
        try:
            value = float(with_decimal_point(self.cells[header], self.mark, "")) * unit[0]
        except ValueError:
            value = math.nan
        if not abs(value) <= MOST_COORDINATE:
            raise refusal(
                self.source, f"the column {quoted(header)} has no usable number; export the table again"
            )
        return value

    def length(self, *headers: str) -> float | None:
        return self.number(*headers, powers=(0, 1))

    def stress(self, *headers: str) -> float | None:
        return self.number(*headers, powers=(1, -2))


def read_rows(
    path: Path, named_at: Source, inputs: InputFiles, titles: dict[str, str], names: Collection[str]
) -> dict[str, list[Row]]:
    """`titles` gives each title a short name. No other table is read, because one has the licence number."""

    def short_name(sheet: Sheet) -> str | None:
        return titles.get((title_of(sheet.head) or "").lower())

    found: dict[str, list[Row]] = defaultdict(list)
    for sheet, name in open_sheets(path, named_at, inputs, short_name, names=names):
        found[name] += _rows(sheet)
    return found


def _rows(sheet: Sheet) -> Iterator[Row]:
    """The headers are under the title. The units are under them or in them, and their row may be absent."""
    top = next((i for i, row in enumerate(sheet.head) if sum(map(bool, row)) > 1), None)
    if top is None:
        return
    named = [split_header(cell) for cell in sheet.head[top]]
    headers = [header_key(name).rstrip("?") for name, _ in named]
    below = sheet.head[top + 1] if top + 1 < len(sheet.head) else None
    has_units = below is not None and "".join(below[:1]).lower() in ("", "text")
    units = {header: unit for header, (_, unit) in zip(headers, named, strict=True) if unit}
    if below and has_units:
        units |= {h: unit for h, unit in zip(headers, below, strict=False) if unit.lower() not in _NO_UNITS}
    body = sheet.body(top + 1 + has_units, len(headers))
    columns = [body.numbers_as_text(i) for i in range(len(headers))]
    measured = (column.texts for header, column in zip(headers, columns, strict=True) if header in units)
    mark = decimal_mark((cell for texts in measured for cell in texts), sheet.points_are_likely)
    cells = zip(*([column.texts[code] for code in column.codes.tolist()] for column in columns), strict=True)
    for line, row in zip(body.lines.tolist(), cells, strict=True):
        yield Row(sheet.source.at(line), dict(zip(headers, row, strict=True)), units, mark)
