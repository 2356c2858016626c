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
    from rccheck.gate.kept_report import KeptReport
    from rccheck.gate.verify import Recipe, RecordedProject
    from rccheck.results.model import Results


_ENDINGS = (".json", ".md", ".html", ".pdf", ".xlsx")
_MOST_LINES = 12


def verify(
    report: Annotated[
        Path,
        typer.Argument(metavar="REPORT", help="A .json, .md, .html, .pdf or .xlsx report.", readable=False),
    ],
    project: Annotated[
        Path | None, typer.Option(help="The project's file or folder, if it has moved.")
    ] = None,
) -> None:
    """Check that a report is true to its inputs."""
    from rccheck.gate.kept_report import KeptReport
    from rccheck.gate.verify import input_differences
    from rccheck.report.render import format_of

    if report.suffix.lower() not in _ENDINGS:
        raise refusal(
            Source(str(report)), f"this format cannot be verified; use one of {', '.join(_ENDINGS)}"
        )
    kept = KeptReport(report, format_of(report))
    recipe = kept.recipe
    folders = [_folder(report, each, project) for each in recipe.projects]
    lines = [
        line
        for f, each in zip(folders, recipe.projects, strict=True)
        for line in input_differences(f, each.inputs)
    ]
    true, limit = False, None
    if not lines:
        try:
            true, lines, limit = _recompute(kept, folders)
        except InputError as error:
            lines = [*map(str, error.problems)]
    if recipe.version != __version__:
        lines.append(f"The report was made by rccheck {recipe.version}, and this is {__version__}.")
    if limit:
        lines.append(
            f"{limit} Only the hashes of its inputs, its verdict and each member's status were compared. "
            "That cannot show that nobody has edited it; if in doubt, write the report again."
        )
    extent = ", as far as that goes" * (true and bool(limit))
    lines.append(f"{report} is {'true' if true else 'NOT true'} to its inputs{extent}.")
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


def _recompute(kept: KeptReport, folders: Sequence[Path]) -> tuple[bool, list[str], str | None]:
    """Whether it is true, what to say, and why the comparison is not whole."""
    runs = _runs(kept.recipe, folders, None)
    differences, limit = kept.compare(runs)
    lapsed = {waiver.expires for results in runs for waiver in results._waivers if waiver.state == "expired"}
    for day in sorted(filter(None, lapsed), reverse=True) if differences else ():
        if not kept.compare(_runs(kept.recipe, folders, datetime.date.fromisoformat(day)))[0]:
            said = f"The report was valid until {day}. A waiver expired then, so a new check would differ."
            return True, [said], limit
    return not differences, differences[:_MOST_LINES], limit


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
