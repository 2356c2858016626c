"""`rccheck rules`."""

from typing import Annotated

import typer

from rccheck.cli.output import terminal
from rccheck.errors import Source, quoted, refusal, suggestion


def rules(rule: Annotated[str | None, typer.Argument(help="A rule's id.", metavar="[RULE]")] = None) -> None:
    """List the rules with their clauses by edition, or describe one."""
    from rccheck.codes.registry import CODES, clauses_by_kind
    from rccheck.report.formats.terminal import plain_table, text

    (code,) = CODES
    known = code.rules
    if rule is not None and rule not in known:
        raise refusal(Source("rccheck rules"), f"there is no rule {quoted(rule)}; {suggestion(rule, known)}")
    table = plain_table(
        "Rule", "Members", *(name.removeprefix("ACI ") for name in code.editions), whole=["Rule"]
    )
    for listed in [known[rule]] if rule else known.values():
        for number, (kinds, clauses) in enumerate(clauses_by_kind(code, listed)):
            table.add_row("" if number else listed.id, kinds, *clauses)
    with terminal() as console:
        if rule:
            described = known[rule]
            console.print(text(f"{described.summary}.", "bold"))
            if described.demand:
                console.print(f"Demand: {described.demand}\nCapacity: {described.capacity}")
            console.print()
        console.print(table)
        if not rule:
            console.print("\n'rccheck rules RULE' says what a rule compares.", style="dim")
