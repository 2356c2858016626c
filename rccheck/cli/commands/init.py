"""`rccheck init`."""

from enum import StrEnum
from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from rccheck.errors import Source, printable, refusal
from rccheck.reading.files import relative_path
from rccheck.report.files import write_whole
from rccheck.units import SYSTEMS

_EXPORTS = (".e2k", ".$et", ".xlsx", ".xlsm", ".csv", ".tsv", ".txt")


class Units(StrEnum):
    SI = "SI"
    US = "US"


def init(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="The file to write. Further exports may follow --from.", metavar="[FILE]"),
    ] = None,
    exports: Annotated[
        list[Path] | None,
        typer.Option(
            "--from", metavar="EXPORT", help="Draft the project from a model or its forces. May be repeated."
        ),
    ] = None,
    units: Annotated[
        Units | None, typer.Option(case_sensitive=False, help="By default SI, or those of the export.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a project to start from."""
    names, exports = list(files or ()), list(exports or ())
    if exports:
        exports += [name for name in names if name.suffix.lower() in _EXPORTS and name not in exports]
        names = [name for name in names if name.suffix.lower() not in _EXPORTS or name in exports[:1]]
    if len(names) > 1:
        raise typer.BadParameter("name one file to write, and put --from before each export")
    file = names[0] if names else Path("project.yaml")
    if file.exists() and any(each.exists() and file.samefile(each) for each in exports):
        raise refusal(Source(str(file)), "this is the export; give the project another name")
    if file.exists() and not force:
        raise refusal(Source(str(file)), "this file exists; name another, or add --force to replace it")
    if not exports:
        starter = resources.files("rccheck").joinpath("starters", f"{(units or Units.SI).lower()}.yaml")
        text, next_step = starter.read_text("utf-8"), "Check it with"
    else:
        from rccheck.project.drafting import draft_project
        from rccheck.reading.fields import TO_FILL

        named = {each: relative_path(str(each.resolve()), file.resolve().parent) for each in exports}
        text = draft_project(named, SYSTEMS[units] if units else None)
        next_step = f"Replace each {TO_FILL}, then run"
    write_whole(file, [text])
    print(printable(f"Wrote {file}. {next_step}: rccheck check {file}"))
