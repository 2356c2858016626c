"""`rccheck rules`."""

from typing import Annotated

import typer

from rccheck.cli.output import terminal
from rccheck.errors import Source, quoted, refusal, suggestion


def rules(rule: Annotated[str | None, typer.Argument(help="A rule's id.", metavar="[RULE]")] = None) -> None:
    """List the rules with their clauses by edition, or describe one."""
    from rccheck.codes.aci318.code import EDITIONS
    from rccheck.codes.aci318.rules import RULES, clauses_by_kind
    from rccheck.report.formats.terminal import plain_table, text

    if rule is not None and rule not in RULES:
        raise refusal(Source("rccheck rules"), f"there is no rule {quoted(rule)}; {suggestion(rule, RULES)}")
    table = plain_table("Rule", "Members", *(name.removeprefix("ACI ") for name in EDITIONS), whole=["Rule"])
    for listed in [RULES[rule]] if rule else RULES.values():
        for number, (kinds, clauses) in enumerate(clauses_by_kind(listed)):
            table.add_row("" if number else listed.id, kinds, *clauses)
    with terminal() as console:
        if rule:
            described = RULES[rule]
            console.print(text(f"{described.summary}.", "bold"))
            if described.demand:
                console.print(f"Demand: {described.demand}\nCapacity: {described.capacity}")
            console.print()
        console.print(table)
        if not rule:
            console.print("\n'rccheck rules RULE' says what a rule compares.", style="dim")
