"""`rccheck explain`."""

from dataclasses import replace
from typing import Annotated

import typer

from rccheck.cli.options import Edition, Output, ProjectFile, Settings
from rccheck.cli.output import FAILS, PASSES, Format, terminal, write_document
from rccheck.cli.progress import progress_bar
from rccheck.errors import Source, quoted, refusal, suggestion


def explain(
    project: ProjectFile,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="A member's id.")],
    rule: Annotated[str | None, typer.Argument(metavar="[RULE]", help="Only this rule.")] = None,
    format: Output = Format.TABLE,
    code: Edition = None,
    settings: Settings = None,
) -> None:
    """Show the working of a member's checks, step by step."""
    from rccheck._api import Options, run
    from rccheck.report import sheets
    from rccheck.results.model import Check

    with progress_bar() as progress:
        results = run(project, Options(code=code, set=settings or ()), progress, member=member)
    found = results.member(member)
    results, rules = replace(results, members=[found]), dict.fromkeys(check.rule for check in found.checks)
    if rule is not None and rule not in rules:
        raise refusal(
            Source(str(project)), f"{quoted(member)} has no check {quoted(rule)}; {suggestion(rule, rules)}"
        )

    def is_wanted(check: Check) -> bool:
        return rule in (None, check.rule)

    if format is Format.TABLE:
        with terminal() as console:
            sheets.show(results, found, is_wanted, console)
    else:
        write_document((sheets.as_json if format is Format.JSON else sheets.as_markdown)(results, is_wanted))
    raise typer.Exit(PASSES if results.passed else FAILS)
