"""The results as CSV."""

import csv
import io
from collections.abc import Iterator, Sequence

from rccheck.report.plan import Plan
from rccheck.report.rows import HEADERS, Cell, about, check_rows
from rccheck.results.model import Results


def as_text(cell: Cell) -> Cell:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip()[:1] in tuple("=+-@") else cell


def render(runs: Sequence[Results], plan: Plan) -> Iterator[str]:
    """What the run was stands in the last cell of its first row, so that every row is still a check."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow([*HEADERS, "run"])
    for results in runs:
        run = " | ".join(f"{name}: {value}" for name, value in about(results, plan))
        writer.writerows(
            [*map(as_text, row), "" if i else run] for i, row in enumerate(check_rows(results, plan))
        )
    text = buffer.getvalue()
    yield (
        text if text.isascii() or not plan.folders else f"\ufeff{text}"
    )  # Excel needs the mark to read UTF-8
