"""`rccheck diff`."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rccheck.cli.output import FAILS, PASSES, terminal, write_document
from rccheck.cli.progress import progress_bar
from rccheck.errors import InputError, Problem, Source, refusal

if TYPE_CHECKING:
    from rccheck._api import Progress
    from rccheck.gate.snapshot import Snapshot


class Format(StrEnum):
    TABLE = "table"
    MARKDOWN = "markdown"
    JSON = "json"
    HTML = "html"


def diff(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="[OLD] NEW", help="Projects, or results saved as JSON.", readable=False),
    ],
    since: Annotated[str | None, typer.Option(metavar="REV", help="Take OLD from this git revision.")] = None,
    code: Annotated[
        str | None, typer.Option(metavar="EDITION", help="Take NEW as one project under this edition.")
    ] = None,
    format: Annotated[
        Format, typer.Option(help="What goes to standard output.", case_sensitive=False)
    ] = Format.TABLE,
    strict: Annotated[
        bool, typer.Option("--strict", help="Count a newly skipped check as a regression.")
    ] = False,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="List every member that changed.")] = False,
) -> None:
    """Show what a revision changed. Exit status 1 means a regression."""
    from rccheck.gate.compare import compare
    from rccheck.report import changes
    from rccheck.report.formats import as_json
    from rccheck.results.inputs import Form, Placed

    if len(files) != (2 if since is None and code is None else 1):
        raise typer.BadParameter("name OLD and NEW, or one project with --since REV or --code EDITION")
    with progress_bar() as progress:
        new, notes = _under(files[0], code, progress) if code else (_snapshot(files[-1], None, progress), [])
        old = _snapshot(files[0], since, progress)
        comparison = compare(old, new, strict)
    comparison = comparison._replace(notices=[*comparison.notices, *notes])
    if format is Format.TABLE:
        with terminal() as console:
            changes.show(comparison, console, verbose)
    elif format is Format.MARKDOWN:
        write_document(changes.as_markdown(comparison))
    elif format is Format.HTML:
        members = {**(old.members if old.units == new.units else {}), **new.members}
        placed = {name: Placed(Form.AXIS, None, ()) for name in old.members} | {
            name: m.placed() for name, m in members.items()
        }
        write_document(changes.as_html(comparison, placed, new.units))
    else:
        write_document([as_json.encode(comparison.to_dict()), "\n"])
    raise typer.Exit(FAILS if comparison.regressions else PASSES)


def _under(path: Path, code: str, progress: Progress) -> tuple[Snapshot, list[str]]:
    """As if the project named that edition, with the notes of that run."""
    from rccheck._api import Options, run
    from rccheck.gate.snapshot import snapshot_of_results

    results = run(path, Options(code=code), progress)
    return snapshot_of_results(results)._replace(options={}), list(results._notes)


def _snapshot(path: Path, since: str | None, progress: Progress) -> Snapshot:
    from rccheck._api import Options, run
    from rccheck.gate.saved import saved_snapshots
    from rccheck.gate.snapshot import Snapshot, snapshot_of_results
    from rccheck.reading.files import InputFiles
    from rccheck.reading.git_revision import Revision

    inputs = InputFiles() if since is None else Revision(path, since)
    if isinstance(inputs, Revision) and not inputs.has(path):
        return Snapshot(None, None, "", "", {}, [], {})
    try:
        saved = saved_snapshots(path, inputs)
        if saved is not None and len(saved) > 1:
            raise refusal(
                Source(str(path), 1), "these are the results of several projects; save one project's alone"
            )
        return saved[0] if saved else snapshot_of_results(run(path, Options(), progress, inputs))
    except InputError as error:
        if since is None:
            raise
        raise InputError(Problem(p.source, f"at {since}: {p.message}") for p in error.problems) from None
