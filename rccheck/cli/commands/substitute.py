"""`rccheck substitute`."""

from typing import Annotated

import typer

from rccheck.cli.options import Edition, Everything, Ids, Kinds, Output, ProjectFile, Storeys
from rccheck.cli.output import FAILS, PASSES, Format, write_json, write_listings
from rccheck.cli.progress import progress_bar


def substitute(
    project: ProjectFile,
    fy: Annotated[str | None, typer.Option(metavar="STRESS", help="Choose bars of this grade.")] = None,
    fyt: Annotated[
        str | None, typer.Option(metavar="STRESS", help="Choose stirrups and ties of this grade.")
    ] = None,
    fc: Annotated[str | None, typer.Option(metavar="STRESS", help="Check with this concrete.")] = None,
    lowest_fc: Annotated[
        bool,
        typer.Option("--lowest-fc", help="Find the lowest f'c that passes; the default, with no material."),
    ] = False,
    format: Output = Format.TABLE,
    only: Ids = None,
    storey: Storeys = None,
    kind: Kinds = None,
    code: Edition = None,
    verbose: Everything = False,
) -> None:
    """Say what still stands with other steel or weaker concrete."""
    from rccheck._api import Options
    from rccheck.design.substitution import run as substitution
    from rccheck.report import substitution as report

    given = {key: text for key, text in {"fy": fy, "fyt": fyt, "fc": fc}.items() if text is not None}
    options = Options(code, only=only or (), storey=storey or (), kind=kind or ())
    with progress_bar() as progress:
        found = substitution.substitute(project, options, given, lowest_fc or not given, progress)
    if format is Format.JSON:
        write_json(report.document(found))
    else:
        write_listings(list(report.listings(found, verbose or format is Format.MARKDOWN)), format)
    raise typer.Exit(PASSES if found.after.passed else FAILS)
