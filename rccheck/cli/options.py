"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Any

import typer

from rccheck.cli.output import Format


def _patterns(what: str) -> Any:
    return typer.Option(metavar="GLOB", help=f"Only these {what}. May be repeated.")


def _ratio(value: float | None) -> float | None:
    if value is not None and not 0 < value <= 1:
        raise typer.BadParameter("give a ratio above 0 and at most 1; a waiver can accept more")
    return value


MaxRatio = Annotated[
    float | None,
    typer.Option(metavar="RATIO", callback=_ratio, help="Fail checks of strength above this ratio."),
]
ProjectFile = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project's file.", readable=False)]
Output = Annotated[
    Format, typer.Option("--format", help="What goes to standard output.", case_sensitive=False)
]
Ids = Annotated[list[str] | None, _patterns("ids")]
Storeys = Annotated[list[str] | None, _patterns("storeys")]
Kinds = Annotated[list[str] | None, _patterns("kinds of member")]
Edition = Annotated[str | None, typer.Option(metavar="EDITION", help="Use this edition, such as 318-14.")]
Everything = Annotated[bool, typer.Option("--verbose", "-v", help="List every member.")]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="KEY=VALUE", help="Replace a key of every member, as in fc=21. May be repeated."
    ),
]
