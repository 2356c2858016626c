"""Writes reports to files, for the command and for Python."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rccheck.errors import Source, quoted, refusal, suggestion
from rccheck.reading.files import relative_path
from rccheck.reading.patterns import matcher
from rccheck.report.files import write_figures, write_whole
from rccheck.report.plan import Plan
from rccheck.report.render import format_of, render
from rccheck.results.model import Results

_DETAILS = ("summary", "checks", "calculations")


def plan_for(
    runs: Sequence[Results], detail: str | None, sheets: Sequence[str], stamp: str | None = None
) -> Plan:
    """`sheets` are patterns of ids."""
    if detail not in (None, *_DETAILS):
        raise refusal(Source("detail"), f"{quoted(detail)} is not a depth; use {', '.join(_DETAILS)}")
    if sheets and detail not in (None, "calculations"):
        raise refusal(Source("sheets"), "they need the detail 'calculations'; use that, or leave them out")
    ids, tests = [member.id for results in runs for member in results.members], list(map(matcher, sheets))
    for pattern, test in zip(sheets, tests, strict=True):
        if not any(map(test, ids)):
            raise refusal(
                Source("--sheets"), f"{quoted(pattern)} selects no member; {suggestion(pattern, ids)}"
            )
    return Plan(detail, [name for name in ids if any(test(name) for test in tests)] if tests else [], stamp)


def write_reports(paths: Sequence[Path], runs: Sequence[Results], plan: Plan) -> list[str]:
    """Returns the warnings."""
    formats = {path: format_of(path, len(runs)) for path in paths}
    inputs = [results._project_folder / file.path for results in runs for file in results._inputs]
    for path in formats:
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise refusal(Source(str(path)), "this file is an input; give the report another name")
    warnings = []
    for path, format in formats.items():
        folders = [relative_path(str(each._project_folder.resolve()), path.parent.resolve()) for each in runs]
        figures = f"{path.stem}-figures" if format == "markdown" else None
        own = replace(plan, folders=folders, figure_folder=figures, figure_files={}, warnings=[])
        write_whole(path, render(format, runs, own))
        if figures:
            write_figures(path.parent / figures, own.figure_files)
        warnings += [f"{path}: {warning}" for warning in own.warnings]
    return warnings
