"""One member's calculation sheets, for `explain`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.formats import markdown
from rccheck.report.formats.as_json import encode
from rccheck.report.plan import step_entry
from rccheck.results.document import check_entry
from rccheck.results.model import Check, Results

if TYPE_CHECKING:
    from rich.console import Console

Worked = Sequence[tuple[Check, list[Step]]]
# For a code page that has no Greek.
_IN_ASCII = str.maketrans(
    {
        "φ": "phi ",
        "ε": "eps_",
        "β": "beta",
        "λ": "lambda",
        "ρ": "rho_",
        "σ": "sigma_",
        "α": "alpha",
        "ξ": "xi",
        "ω": "omega",
        "θ": "theta",
        "Σ": "sum ",
        "Δ": "delta",
        "√": "root ",
    }
)


def _heading(results: Results) -> str:
    (member,) = results.members
    return f"{member.kind}, {member.source}, {results.code}, {results.units}: {member.status}"


def as_json(results: Results, worked: Worked) -> Iterator[str]:
    document = results.to_dict()
    document["members"][0]["checks"] = [
        {**check_entry(check), "steps": list(map(step_entry, steps))} for check, steps in worked
    ]
    yield encode(document) + "\n"


def as_markdown(results: Results, worked: Worked) -> Iterator[str]:
    yield f"# {markdown.escape(results.members[0].id)}\n\nA {markdown.escape(_heading(results))}.\n\n"
    yield from (markdown.sheet(check, steps, level=2) for check, steps in worked)
    yield f"{wording.DISCLAIMER}\n"


def show(results: Results, worked: Worked, console: Console) -> None:
    from rccheck.report.formats.terminal import STYLES, text

    console.print(text(results.members[0].id, "bold") + text(f"  {_heading(results)}"))
    for check, steps in worked:
        console.print()
        console.print(
            text(check.status, STYLES[check.status]) + text(f" {wording.check_heading(check)}", "bold")
        )
        for line in filter(None, (wording.action_text(check), check.message)):
            console.print(text(line, "cyan"))
        show_steps(steps, console)


def spelt_for(console: Console) -> Callable[[str], str]:
    return str if console.encoding.startswith("utf") else lambda words: words.translate(_IN_ASCII)


def show_steps(steps: Sequence[Step], console: Console) -> None:
    from rich.table import Table

    from rccheck.report.formats.terminal import text

    spelt = spelt_for(console)
    grid = Table.grid(padding=(0, 1))
    grid.add_column(justify="right", no_wrap=True)
    grid.add_column(overflow="fold")
    for step in steps:
        symbol, formula, numbers, value, unit, clause, note = map(spelt, wording.step_cells(step))
        sides = list(dict.fromkeys(filter(None, (formula, numbers if numbers != value else ""))))
        result = text(f"{value} {unit}".rstrip(), "bold") + text(
            (f"  [{clause}]" if clause else "") + (f"  {note}" if note else ""), "dim"
        )
        if len(" = ".join(sides)) + len(result) < console.width - 18:
            grid.add_row(f"{symbol} =", text("".join(f"{side} = " for side in sides)) + result)
        else:
            for number, side in enumerate([*map(text, sides), result]):
                grid.add_row("=" if number else f"{symbol} =", side)
    console.print(grid)
