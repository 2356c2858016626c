"""Writes the generated parts of the manual: python -m tools.manual.

Tables are written into the pages, between `<!-- keys beam -->` and `<!-- end -->`, so a git host shows them.
"""

from __future__ import annotations

import re
from pathlib import Path

from tools import manual_tables
from tools.transcripts import with_real_output

ROOT = Path(__file__).parent.parent
_BLOCK = re.compile(r"(<!-- (keys|rules|values|not_checked)\b(.*?)-->\n).*?(<!-- end -->)", re.DOTALL)


def pages() -> list[Path]:
    return [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").rglob("*.md"))]


def generated(text: str) -> str:
    """A page with its tables and its console output up to date."""

    def table(match: re.Match[str]) -> str:
        return f"{match[1]}\n{getattr(manual_tables, match[2])(*match[3].split())}\n\n{match[4]}"

    return with_real_output(_BLOCK.sub(table, text))[0]


if __name__ == "__main__":
    for page in pages():
        page.write_text(generated(page.read_text()))
