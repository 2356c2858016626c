"""Writes docs/reference/verification.md: python -m tests.published.verification.

The text is in verification.md.j2. The figures are those that the tests marked `@example` compare.
"""

import importlib
import inspect
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

import jinja2

from tests.peers.agreement import TRIALS, recorded
from tests.published.comparison import Comparison, Example, Figure
from tests.published.sources import SOURCES
from tests.support import ROOT

HERE, PAGE = Path(__file__).parent, ROOT / "docs/reference/verification.md"


class Compared(NamedTuple):
    example: Example
    note: str
    figures: list[Figure]


def marked_tests():
    for path in sorted(HERE.rglob("test_*.py")):
        module = importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
        for name, test in vars(module).items():
            if name.startswith("test_") and hasattr(test, "example"):
                yield test


def compared(test):
    """Runs a test, whose assertions hold here too."""
    agree = Comparison(test.example)
    with tempfile.TemporaryDirectory() as folder:
        fixtures = {"agree": agree, "tmp_path": Path(folder)}
        test(*(fixtures[name] for name in inspect.signature(test).parameters))
    assert agree.figures, f"{test.__name__} compares nothing"
    return Compared(test.example, " ".join((test.__doc__ or "").split()), agree.figures)


def place(each):
    """Numbered examples in their order, then the others by title."""
    title = each.example.title
    number = re.match(r"(?:Example|Table)s? (\d+)[.-]?(\d*)", title)
    return (0, int(number[1]), int(number[2] or 0), title) if number else (1, 0, 0, title)


def numbers(values, digits):
    def shown(value):
        rounded = float(f"{value:.{digits}g}")
        return f"{rounded:.12g}" if abs(rounded) < 1e6 else f"{rounded:g}".replace("e+0", "e")

    return ", ".join(map(shown, values)).replace("-", "−")


def difference(*figures):
    """The greatest in size, in per cent."""
    pairs = (pair for figure in figures for pair in zip(figure.found, figure.published, strict=True))
    # Sizes are compared as they are shown, so that a change in the last digit picks the same one.
    return max((round(100 * (found / published - 1), 1) for found, published in pairs), key=abs)


def percent(value):
    return f"{value:+.1f} %".replace("-", "−") if value else "0.0 %"


def page():
    everything = sorted(map(compared, marked_tests()), key=place)
    by_source = {source: [each for each in everything if each.example.source == source] for source in SOURCES}
    environment = jinja2.Environment(
        trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True, undefined=jinja2.StrictUndefined
    )
    environment.filters |= {"numbers": numbers, "percent": percent}
    template = environment.from_string((HERE / "verification.md.j2").read_text("utf-8"))
    return template.render(by_source=by_source, difference=difference, trials=TRIALS, measured=recorded())


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8", newline="\n")
