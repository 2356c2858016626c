"""Markdown's escapes and tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from rccheck.errors import printable

# An underscore inside a word starts no emphasis; a full stop or colon matters only where it makes a link.
_SPECIAL = re.compile(r"[\\`*\[\]<>|#~&$@]|(?<![^\W_])_|_(?![^\W_])|:(?=[/\w+-])|(?<=www)\.")


@lru_cache(maxsize=4096)
def escape(text: str | None) -> str:
    return _SPECIAL.sub(r"\\\g<0>", printable(text or ""))


def escape_lines(text: str) -> str:
    """For a text that keeps its lines, also in a cell."""
    return "<br>".join(map(escape, text.split("\n")))


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A header that ends in a colon aligns its column to the right. Cells must be escaped already."""
    lines = [
        [header.rstrip(":") for header in headers],
        ["--:" if h.endswith(":") else "---" for h in headers],
        *rows,
    ]
    return "".join(map(row, lines)) + "\n"


def row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |\n"
