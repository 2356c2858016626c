"""Titled tables of text, for a terminal, Markdown or CSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rccheck.report.formats import markdown_text as markdown
from rccheck.report.formats.as_csv import as_text
from rccheck.report.formats.markdown_page import steps_text
from rccheck.results.listing import Listing

if TYPE_CHECKING:
    from rich.console import Console

_LEAST_FOR_WORDS = 8


def show(listings: Sequence[Listing], console: Console) -> None:
    from rich.segment import Segments

    from rccheck.report.formats.terminal import plain_table, text
    from rccheck.report.sheets import show_steps, spelt_for

    spelt = spelt_for(console)
    for number, (title, headers, rows, notes, steps) in enumerate(listings):
        console.print(("\n" if number > 0 else ""), end="")
        if title:
            console.print(text(spelt(title), "bold"))
        if rows:
            names = [spelt(header.rstrip(":")) for header in headers]
            table = plain_table(
                *names, right=[n for n, h in zip(names, headers, strict=True) if h.endswith(":")]
            )
            for row in rows:
                table.add_row(*map(text, row))
            # Words fold in a narrow terminal. Numbers never do, even if the table must then be wider.
            needed = 2 * len(names) + sum(
                max(map(len, cells)) if header.endswith(":") else _LEAST_FOR_WORDS
                for header, *cells in zip(headers, names, *rows, strict=True)
            )
            wide = console.options.update(width=max(console.width, needed))
            console.print(Segments(console.render(table, wide)), crop=False, end="")
        if steps:
            show_steps(steps, console)
        for note in notes:
            console.print(text(spelt(note)))


def as_markdown(listings: Sequence[Listing]) -> Iterator[str]:
    for number, (title, headers, rows, notes, steps) in enumerate(listings):
        if title:
            yield f"{'##' if number else '#'} {markdown.escape(title)}\n\n"
        if rows:
            yield markdown.table(headers, (list(map(markdown.escape, row)) for row in rows))
        yield steps_text(steps)
        yield from (f"{markdown.escape(note)}\n\n" for note in notes)


def as_csv(listing: Listing) -> Iterator[str]:
    buffer = io.StringIO()
    numeric = [header.endswith(":") for header in listing.headers]
    rows = (
        [cell if number else as_text(cell) for cell, number in zip(row, numeric, strict=True)]
        for row in listing.rows
    )
    csv.writer(buffer, lineterminator="\n").writerows(
        [[header.rstrip(":") for header in listing.headers], *rows]
    )
    yield buffer.getvalue()
