"""The results as an Excel workbook."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any

from xlsxwriter import Workbook

from rccheck.errors import in_lines, printable
from rccheck.report import wording
from rccheck.report.page.member import member_row
from rccheck.report.plan import RECIPE_ROW, Depth, Plan, step_entry
from rccheck.report.rows import HEADERS, Cell, about, check_rows
from rccheck.results.model import MemberResult, Results

MOST_ROWS = 1_048_575  # under the header of one worksheet
_LONGEST_CELL = 30_000
_WIDTHS = dict(zip(HEADERS, (16, 14, 9, 9, 18, 24, 18, 11, 11, 9, 9, 11, 11, 50, 24, 24), strict=True))
_MEMBER_WIDTHS = {
    "member": 16,
    "kind": 13,
    "storey": 10,
    "status": 11,
    "ratio": 9,
    "rule": 19,
    "where": 24,
    "case": 24,
}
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
    buffer, recipe = io.BytesIO(), plan.recipe(runs)
    with Workbook(buffer, {"constant_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # else the clock's time
        sheets = _Sheets(book, runs[0])
        for number, results in enumerate(runs, start=1):
            name = f"Summary of project {number}" if len(runs) > 1 else "Summary"
            sheets.add(
                name,
                _MEMBER_WIDTHS,
                map(_member_cells, sorted(results.members, key=lambda each: each.status == "pass")),
                _title_lines(results, plan),
            )
        sheets.add(
            "Checks", _WIDTHS, (row for results in runs for row in check_rows(results, plan, keep_lines=True))
        )
        facts = [fact for results in runs for fact in about(results, plan)]
        facts += [(RECIPE_ROW, recipe[i : i + _LONGEST_CELL]) for i in range(0, len(recipe), _LONGEST_CELL)]
        sheets.add("About", {"fact": 30, "value": 110}, facts)
        sheets.add(
            "Calculations", _STEP_WIDTHS, (row for results in runs for row in _step_rows(results, plan))
        )
    yield buffer.getvalue()


def _title_lines(results: Results, plan: Plan) -> list[str]:
    lines = [
        wording.title(results),
        f"{wording.verdict(results)}. {wording.tally(results)}.",
        "; ".join(f"{name}: {text}" for name, text in wording.job_facts(results)),
        "; ".join(f"{name}: {text}" for name, text in plan.facts(results)),
        *wording.caveats(results),
        *wording.waiver_notes(results),
        "The sheet About lists what was skipped and what is not checked.",
    ]
    return [in_lines(line) for line in lines if line]


def _member_cells(member: MemberResult) -> list[Cell]:
    row = member_row(member)
    return [*row[:4], None if row.ratio == "-" else member.ratio, *row[5:]]


def _step_rows(results: Results, plan: Plan) -> Iterator[list[Cell]]:
    depth = Depth(results, plan, "checks")
    for member in results.members:
        for _, check, steps in depth.sheets(member):
            place = [printable(member.id), check.rule, printable(check.where or "")]
            yield from ([*place, *step_entry(step).values()] for step in steps)


class _Sheets:
    """Adds worksheets that are set up for printing."""

    def __init__(self, book: Any, results: Results) -> None:
        self._book, self._results = book, results
        self._heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#f1f3f5"})
        wrapped = {"text_wrap": True, "valign": "top"}
        self._titles = [
            book.add_format(wrapped | each) for each in ({"bold": True, "font_size": 15}, {"bold": True}, {})
        ]
        right = {"align": "right", "indent": 1, "valign": "top"}
        self._formats = {
            # A ratio that fails must not read 1.00.
            "ratio": book.add_format({"num_format": "[>=1.005]0.00;[>1]0.00000;0.00"} | right),
            **dict.fromkeys(
                ("demand", "capacity"),
                book.add_format({"num_format": "[>=100]0.0;[>=1]0.00;0.0000"} | right),
            ),
        }
        self._text = book.add_format(wrapped)

    def add(
        self, name: str, widths: Mapping[str, int], rows: Iterable[Sequence[Cell]], title: Sequence[str] = ()
    ) -> None:
        """As many worksheets as the rows need."""
        remaining, top = iter(rows), len(title) + bool(title)
        formats = [self._formats.get(header, self._text) for header in widths]
        for number, first in enumerate(remaining):
            sheet, last = self._book.add_worksheet(f"{name} {number + 1}" if number else name), top
            for row, line in enumerate(title):
                lines = sum(len(part) // (80 if row == 0 else 125) + 1 for part in line.split("\n"))
                sheet.set_row(row, (21 if row == 0 else 15) * lines)
                sheet.merge_range(row, 0, row, len(widths) - 1, "", self._titles[min(row, 2)])
                sheet.write_string(row, 0, line, self._titles[min(row, 2)])
            for column, (header, width) in enumerate(widths.items()):
                sheet.set_column(column, column, width)
                sheet.write_string(top, column, header, self._heading)
            for last, cells in enumerate(
                chain([first], islice(remaining, MOST_ROWS - 1 - top)), start=top + 1
            ):
                for column, cell in enumerate(cells):
                    if cell is not None and cell != "":
                        write = sheet.write_string if isinstance(cell, str) else sheet.write_number
                        write(last, column, cell, formats[column])
            sheet.freeze_panes(top + 1, 0)
            sheet.autofilter(top, 0, last, len(widths) - 1)
            self._set_up_page(sheet, list(widths), (top, last))
            if "status" in widths:
                self._colour(sheet, list(widths), (top + 1, last))

    def _set_up_page(self, sheet: Any, headers: Sequence[str], rows: tuple[int, int]) -> None:
        sheet.set_paper(1 if self._results.units == "US" else 9)  # Letter or A4
        if "storey" not in headers or "project" in headers:
            sheet.set_landscape()
        if "project" in headers:  # the title is in the header, and the sources would make the type too small
            sheet.print_area(0, 1, rows[1], headers.index("message"))
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(rows[0])
        sheet.set_margins(0.5, 0.5, 0.8, 0.7)
        job = self._results._job
        title = " · ".join(
            filter(None, (job.get("number"), wording.title(self._results), job.get("revision")))
        )
        sheet.set_header(f"&L{printable(title)[:100].replace('&', '&&')}&R&A")
        sheet.set_footer("&RPage &P of &N")

    def _colour(self, sheet: Any, headers: Sequence[str], rows: tuple[int, int]) -> None:
        ratio, status = headers.index("ratio"), headers.index("status")
        cell = f"${chr(ord('A') + status)}{rows[0] + 1}"
        for word, fill in (("fail", "#f4b6b1"), ("unverified", "#ffe08a"), ("waived", "#e3cdf0")):
            rule = {"type": "formula", "criteria": f'={cell}="{word}"', "stop_if_true": True}
            rule["format"] = self._book.add_format({"bg_color": fill})
            sheet.conditional_format(rows[0], min(ratio, status), rows[1], max(ratio, status), rule)
        scale = {"min_type": "num", "min_value": 0, "min_color": "#ffffff"}
        scale |= {"max_type": "num", "max_value": 1, "max_color": "#9cc2e8"}
        sheet.conditional_format(rows[0], ratio, rows[1], ratio, {"type": "2_color_scale", **scale})
