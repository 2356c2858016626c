"""`rccheck verify`."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rccheck._version import __version__
from rccheck.cli.output import FAILS, PASSES, write_document
from rccheck.errors import InputError, Source, inert, printable, refusal

if TYPE_CHECKING:
    from rccheck.gate.verify import Recipe, RecordedProject
    from rccheck.results.model import Results


def verify(
    report: Annotated[
        Path, typer.Argument(metavar="REPORT", help="A .json, .md or .html report.", readable=False)
    ],
    project: Annotated[
        Path | None, typer.Option(help="The project's file or folder, if it has moved.")
    ] = None,
) -> None:
    """Check that a report is true to its inputs."""
    from rccheck.gate.verify import input_differences, read_report
    from rccheck.report.render import format_of

    format = format_of(report) if report.suffix.lower() in (".json", ".md", ".html") else None
    if format is None:
        raise refusal(Source(str(report)), "only a .json, .md or .html report can be verified")
    text, recipe = read_report(report, format)
    folders = [_folder(report, each, project) for each in recipe.projects]
    lines = [
        line
        for f, each in zip(folders, recipe.projects, strict=True)
        for line in input_differences(f, each.inputs)
    ]
    true = False
    if not lines:
        try:
            true, lines = _recompute(report, format, text, recipe, folders=folders)
        except InputError as error:
            lines = [*map(str, error.problems)]
    if recipe.version != __version__:
        lines.append(f"The report was made by rccheck {recipe.version}, and this is {__version__}.")
    lines.append(f"{report} is {'true' if true else 'NOT true'} to its inputs.")
    write_document(f"{inert(printable(line))}\n" for line in lines)
    raise typer.Exit(PASSES if true else FAILS)


def _folder(report: Path, recorded: RecordedProject, named: Path | None) -> Path:
    """A report that was sent to standard output does not know where it lies."""
    if named is not None:
        return named if named.is_dir() else named.parent
    for folder in (report.parent / recorded.folder, report.parent, Path()):
        if "\0" not in str(folder / recorded.inputs[0].path) and (folder / recorded.inputs[0].path).is_file():
            return folder
    raise refusal(
        Source(str(report)), f"its project {recorded.inputs[0].path} was not found; name it with --project"
    )


def _recompute(
    report: Path, format: str, text: str, recipe: Recipe, folders: Sequence[Path]
) -> tuple[bool, list[str]]:
    runs = _runs(recipe, folders, None)
    differences = _differences(report, format, text, recipe, runs=runs)
    lapsed = {waiver.expires for results in runs for waiver in results._waivers if waiver.state == "expired"}
    for day in sorted(filter(None, lapsed), reverse=True) if differences else ():
        if not _differences(
            report, format, text, recipe, runs=_runs(recipe, folders, datetime.date.fromisoformat(day))
        ):
            return True, [
                f"The report was valid until {day}. A waiver expired then, so a new check would differ."
            ]
    return not differences, differences


def _runs(recipe: Recipe, folders: Sequence[Path], today: datetime.date | None) -> list[Results]:
    from rccheck._api import Options, run

    runs = []
    for folder, recorded in zip(folders, recipe.projects, strict=True):
        options = Options(**dict(recorded.options))
        options = replace(options, baseline=options.baseline and str(folder / options.baseline))
        results = run(folder / recorded.inputs[0].path, options, today=today)
        # The recorded hashes were checked, and may be those of other line ends.
        hashes = {file.path: file.sha256 for file in recorded.inputs}
        runs.append(
            replace(
                results, _inputs=[f._replace(sha256=hashes.get(f.path, f.sha256)) for f in results._inputs]
            )
        )
    return runs


def _differences(report: Path, format: str, text: str, recipe: Recipe, runs: Sequence[Results]) -> list[str]:
    from rccheck.gate.verify import text_differences
    from rccheck.report.plan import Plan
    from rccheck.report.render import render

    plan = Plan(
        recipe.detail, recipe.sheets, recipe.stamp, [each.folder for each in recipe.projects], recipe.figures
    )
    fresh = "".join(map(str, render(format, runs, plan)))
    for before in ("rccheck ", '"version": "'):
        fresh = fresh.replace(before + __version__, before + recipe.version)
    differences = text_differences(report, text, fresh, format)
    for name, svg in plan.figure_files.items():
        path = report.parent / str(recipe.figures) / name
        if not path.is_file() or path.read_bytes().replace(b"\r\n", b"\n") != svg.encode():
            differences.append(f"{path}: this figure is missing or has changed")
    return differences[:12]
