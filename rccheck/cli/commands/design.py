"""`rccheck design`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rccheck.cli.options import Edition, Everything, Ids, Kinds, MaxRatio, Output, ProjectFile, Storeys
from rccheck.cli.output import FAILS, PASSES, Format, write_json, write_listings
from rccheck.cli.progress import progress_bar
from rccheck.errors import Source, refusal

if TYPE_CHECKING:
    from rccheck.results.model import Results


def design(
    project: ProjectFile,
    write: Annotated[
        Path | None, typer.Option(metavar="NEW", help="Write the project with the new reinforcement.")
    ] = None,
    trim: Annotated[
        bool, typer.Option("--all", help="Also reduce the reinforcement of members that pass.")
    ] = False,
    only_add: Annotated[
        bool, typer.Option("--only-add", help="Never reduce existing reinforcement.")
    ] = False,
    max_ratio: MaxRatio = None,
    force: Annotated[bool, typer.Option("--force", help="Let --write replace files that exist.")] = False,
    sheets: Annotated[
        bool, typer.Option("--sheets", help="Show the working of the required reinforcement.")
    ] = False,
    format: Output = Format.TABLE,
    only: Ids = None,
    storey: Storeys = None,
    kind: Kinds = None,
    code: Edition = None,
    verbose: Everything = False,
) -> None:
    """Find the required steel, and the lightest bars that pass."""
    from rccheck._api import Options
    from rccheck.design import run
    from rccheck.report import design as report
    from rccheck.results.listing import Listing

    if write is not None and write.suffix.lower() not in (".yaml", ".yml"):
        raise refusal(Source(str(write)), "a project is written as YAML; end its name in .yaml")
    if write is not None and write.exists() and not force:
        raise _exists(write)
    if trim and only_add:
        raise typer.BadParameter("--all reduces reinforcement, and --only-add never does; use one of them")
    options = Options(code, max_ratio=max_ratio, only=only or (), storey=storey or (), kind=kind or ())
    with progress_bar() as progress:
        found, files = run.design(project, options, trim, write, progress, only_add)
    _write(files, found.before, force)
    if format is Format.JSON:
        write_json(report.document(found, sheets) | {"written": list(map(str, files))})
    else:
        *body, closing = report.listings(found, verbose or format is Format.MARKDOWN)
        wrote = [Listing("", notes=[f"Wrote {path}." for path in files])] if files else []
        write_listings([*body, *(report.sheet_listings(found) if sheets else ()), closing, *wrote], format)
    raise typer.Exit(PASSES if found.after.passed else FAILS)


def _exists(path: Path) -> Exception:
    return refusal(
        Source(str(path)), "this file exists; give --write another name, or add --force to replace it"
    )


def _write(files: dict[Path, str], results: Results, force: bool) -> None:
    from rccheck.report.files import write_whole

    project, *included = (Path(results._folder, file.path) for file in results._inputs)
    for path in filter(Path.exists, files):
        if any(map(path.samefile, included)):
            raise refusal(Source(str(path)), "the project reads this file; give --write another name")
        if not force:
            raise _exists(path)
    line_end = "\r\n" if files and b"\r\n" in project.read_bytes() else "\n"
    for path, text in files.items():
        write_whole(path, [text.replace("\n", line_end)])
