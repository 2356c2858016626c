"""The results as an Excel workbook."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any

from xlsxwriter import Workbook

from rccheck.errors import printable
from rccheck.report.plan import Depth, Plan, step_entry
from rccheck.report.rows import HEADERS, Cell, about, check_rows
from rccheck.results.model import Results

MOST_ROWS = 1_048_575  # under the header of one worksheet
_WIDTHS = dict(zip(HEADERS, (20, 14, 9, 9, 18, 24, 18, 11, 11, 9, 8, 11, 11, 60, 24, 24), strict=True))
_STEP_WIDTHS = {
    "member": 14,
    "rule": 18,
    "where": 24,
    "symbol": 12,
    "formula": 45,
    "expression": 50,
    "value": 12,
    "unit": 9,
    "clause": 11,
    "note": 50,
}


def render(runs: Sequence[Results], plan: Plan) -> Iterator[bytes]:
    buffer = io.BytesIO()
    with Workbook(buffer, {"constant_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # else the clock's time
        for sheet, count in _add(
            book, "Checks", _WIDTHS, (row for results in runs for row in check_rows(results, plan))
        ):
            _colour_ratios(book, sheet, count)
        _add(
            book,
            "About",
            {"fact": 30, "value": 130},
            (fact for results in runs for fact in about(results, plan)),
        )
        _add(
            book, "Calculations", _STEP_WIDTHS, (row for results in runs for row in _step_rows(results, plan))
        )
    yield buffer.getvalue()


def _step_rows(results: Results, plan: Plan) -> Iterator[list[Cell]]:
    depth = Depth(results, plan, "checks")
    for member in results.members:
        for _, check, steps in depth.sheets(member):
            place = [printable(member.id), check.rule, printable(check.where or "")]
            yield from ([*place, *step_entry(step).values()] for step in steps)


def _add(
    book: Any, name: str, widths: Mapping[str, int], rows: Iterable[Sequence[Cell]]
) -> list[tuple[Any, int]]:
    """As many worksheets as the rows need, each with its number of rows."""
    bold, remaining = book.add_format({"bold": True, "bottom": 1}), iter(rows)
    sheets: list[tuple[Any, int]] = []
    for first in remaining:
        sheet, count = book.add_worksheet(f"{name} {len(sheets) + 1}" if sheets else name), 0
        for column, (header, width) in enumerate(widths.items()):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, header, bold)
        for count, row in enumerate(chain([first], islice(remaining, MOST_ROWS - 1)), start=1):
            for column, cell in enumerate(row):
                if cell is not None and cell != "":
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(count, column, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, count, len(widths) - 1)
        sheets.append((sheet, count))
    return sheets


def _colour_ratios(book: Any, sheet: Any, count: int) -> None:
    ratio = HEADERS.index("ratio")
    status = f"${chr(ord('A') + ratio + 1)}2"
    for word, fill in (("fail", "#f4b6b1"), ("unverified", "#ffe08a"), ("waived", "#e3cdf0")):
        rule = {"type": "formula", "criteria": f'={status}="{word}"', "stop_if_true": True}
        sheet.conditional_format(
            1, ratio, count, ratio + 1, {**rule, "format": book.add_format({"bg_color": fill})}
        )
    scale = {
        "min_type": "num",
        "min_value": 0,
        "min_color": "#ffffff",
        "max_type": "num",
        "max_value": 1,
        "max_color": "#9cc2e8",
    }
    sheet.conditional_format(1, ratio, count, ratio, {"type": "2_color_scale", **scale})
