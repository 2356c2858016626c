"""`rccheck init`."""

import os
from enum import StrEnum
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from rccheck.errors import Source, printable, refusal
from rccheck.report.files import write_whole
from rccheck.units import SYSTEMS


class Units(StrEnum):
    SI = "SI"
    US = "US"


def init(
    file: Annotated[Path, typer.Argument(help="The file to write.", metavar="[FILE]")] = Path("project.yaml"),
    export: Annotated[
        Path | None,
        typer.Option("--from", metavar="EXPORT", help="Draft the members from an analysis export."),
    ] = None,
    units: Annotated[
        Units | None, typer.Option(case_sensitive=False, help="By default SI, or those of the export.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a project to start from."""
    if file.exists() and export is not None and export.exists() and file.samefile(export):
        raise refusal(Source(str(file)), "this is the export; give the project another name")
    if file.exists() and not force:
        raise refusal(Source(str(file)), "this file exists; name another, or add --force to replace it")
    if export is None:
        starter = files("rccheck").joinpath("starters", f"{(units or Units.SI).lower()}.yaml")
        text, next_step = starter.read_text("utf-8"), "Check it with"
    else:
        from rccheck.project.draft import draft_project
        from rccheck.reading.fields import TO_FILL

        try:
            named_as = Path(os.path.relpath(export.resolve(), file.resolve().parent))
        except ValueError:  # on another drive
            named_as = export.resolve()
        text = draft_project(export, named_as.as_posix(), SYSTEMS[units] if units else None)
        next_step = f"Replace each {TO_FILL}, then run"
    write_whole(file, [text])
    print(printable(f"Wrote {file}. {next_step}: rccheck check {file}"))
