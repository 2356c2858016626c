"""The formats of a run's results, by name and by a file's ending. Each is loaded when it is asked for."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from rccheck.errors import Source, refusal
from rccheck.report.plan import Plan
from rccheck.results.model import Results

_MODULES = {"json": "as_json", "csv": "as_csv"}
_FOR_CI = ("junit", "sarif", "github")  # these list findings, so they have no depth
_FORMAT_OF_ENDING = {
    ".md": "markdown", ".html": "html", ".pdf": "pdf", ".xlsx": "excel",
    ".json": "json", ".csv": "csv", ".xml": "junit", ".sarif": "sarif",
}  # fmt: skip


def format_of(path: Path, projects: int = 1) -> str:
    """Refuses a report that could not be written, before any work is done."""
    format, source = _FORMAT_OF_ENDING.get(path.suffix.lower()), Source(str(path))
    if format is None:
        raise refusal(
            source, f"a report's file extension selects its format; use {', '.join(_FORMAT_OF_ENDING)}"
        )
    if format in ("html", "pdf") and projects > 1:
        raise refusal(source, "this format contains one project; check each on its own")
    if format == "pdf" and find_spec("typst") is None:
        raise refusal(
            source,
            "PDF needs the extra 'pdf'; run pip install '.[pdf]' in rccheck's folder, or pip install typst",
        )
    return format


def render(format: str, runs: Sequence[Results], plan: Plan) -> Iterator[str | bytes]:
    """`runs` has the results of each project that was named."""
    module = import_module(f"rccheck.report.formats.{_MODULES.get(format, format)}")
    yield from module.render(runs) if format in _FOR_CI else module.render(runs, plan)
