"""One member's page, for `explain`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from rccheck.formula.notation import PLAIN
from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.formats import markdown_page
from rccheck.report.formats.as_json import encode
from rccheck.report.page.member import Page, member_page
from rccheck.report.page.selection import Shared
from rccheck.report.page.working import Equation, Working, Worksheet
from rccheck.report.plan import step_entry
from rccheck.results.document import check_entry
from rccheck.results.model import Check, MemberResult, Results, Status

if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text

Wanted = Callable[[Check], bool]
# For a code page that has no Greek.
_SPELLINGS = (
    "φ:phi ,ε:eps_,β:beta,λ:lambda,ρ:rho_,σ:sigma_,α:alpha,ξ:xi,ω:omega,θ:theta,Σ:sum ,Δ:delta,δ:delta,"
    "γ:gamma,ψ:psi_,μ:mu,π:pi,Ω:Omega,√:root ,·:*,×:x,−:-,≤:<=,≥:>=,°: deg,∞:inf"
)
_IN_ASCII = str.maketrans(dict(pair.split(":") for pair in _SPELLINGS.split(",")))
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def as_json(results: Results, wanted: Wanted) -> Iterator[str]:
    document, (member,) = results.to_dict(), results.members
    document["members"][0]["checks"] = [
        {**check_entry(check), "steps": list(map(step_entry, member._steps(position)))}
        for position, check in enumerate(member.checks)
        if wanted(check)
    ]
    yield encode(document) + "\n"


def as_markdown(results: Results, wanted: Wanted) -> Iterator[str]:
    (member,) = results.members
    page = member_page(results, Shared(member, ()), PLAIN, wanted)
    yield from markdown_page.opening(page, level=1)
    yield f"Checked to {results.code}.\n\n"
    yield markdown_page.checks_table([check for check in member.checks if wanted(check)])
    yield from markdown_page.working(page, level=2)
    yield f"{wording.DISCLAIMER}\n"


def spelt_for(console: Console) -> Callable[[str], str]:
    def in_ascii(words: str) -> str:
        return re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_LOWERED), words).translate(
            _IN_ASCII
        )

    return str if console.encoding.startswith("utf") else in_ascii


def show(results: Results, member: MemberResult, wanted: Wanted, console: Console) -> None:
    from rccheck.report.formats.terminal import STYLES

    page, out = member_page(results, Shared(member, ()), PLAIN, wanted), _Printer(console)
    status = out.text(page.row.status, STYLES[member.status])
    console.print(out.text(page.row.id, "bold") + out.text(f"  {page.about}; {results.code}: ") + status)
    _show_inputs(page, out)
    sheets, was_brief = {sheet.check: sheet for sheet in page.sheets}, False
    for position, (check, row) in enumerate(zip(member.checks, page.checks, strict=True)):
        if not wanted(check):
            continue
        sheet = sheets.get(position)
        is_brief = bool(sheet and sheet.working.brief)
        if not (is_brief and was_brief):
            console.print()
        was_brief = is_brief
        heading = out.text(row.status, STYLES[Status(row.status)]) + out.text(
            f" {wording.check_heading(check)}", "bold"
        )
        if sheet and is_brief:
            heading += out.text(": " + "; ".join(map(markdown_page.in_a_line, sheet.working.before)))
        console.print(heading)
        for line in filter(
            None, (sheet and sheet.action and f"Action: {sheet.action}", *row.message.split("\n"))
        ):
            console.print(out.text(line, "cyan"))
        if sheet and not is_brief:
            out.working(sheet.working)


def show_steps(steps: Sequence[Step], console: Console) -> None:
    _Printer(console).working(Worksheet(PLAIN).of(steps))


def _show_inputs(page: Page, out: _Printer) -> None:
    rows = [[line.label, line.text + f" ({line.origin})" * bool(line.origin)] for line in page.inputs.lines]
    out.console.print()
    out.table([], [*rows, *[["Assumed", "; ".join(page.assumed)]] * bool(page.assumed)])
    for table in page.inputs.tables:
        out.console.print()
        out.table(table.headers, table.rows)


class _Printer:
    def __init__(self, console: Console) -> None:
        self.console, self._spelt = console, spelt_for(console)

    def text(self, words: str, style: str = "") -> Text:
        from rccheck.report.formats.terminal import text

        return text(self._spelt(words), style)

    def table(self, headers: Sequence[str], rows: Sequence[Sequence[str]], numbers: bool = False) -> None:
        from rich.table import Table

        table = Table(box=None, show_header=bool(headers), header_style="bold", padding=(0, 1))
        for header in headers or ("", ""):
            table.add_column(self.text(header), justify="right" if numbers else "left", overflow="fold")
        for row in rows:
            table.add_row(*map(self.text, row))
        self.console.print(table)

    def working(self, working: Working) -> None:
        self._equations([*working.given, *working.before])
        if bars := working.bars:
            self._equations(bars.formulas)
            headers = [
                f"{symbol} {unit}".rstrip() for symbol, unit in zip(bars.symbols, bars.units, strict=True)
            ]
            self.table([bars.noun, *headers], bars.rows, numbers=True)
        self._equations(working.after)

    def _equations(self, equations: Sequence[Equation]) -> None:
        from rich.table import Table

        grid = Table.grid(padding=(0, 1))
        grid.add_column(justify="right", no_wrap=True, min_width=10)
        grid.add_column(overflow="fold")
        for (symbol, *sides), value, note, clause in equations:
            remarks = self.text(f"  [{clause}]" * bool(clause) + f"  {note}" * bool(note), "dim")
            parts = [*map(self.text, sides), *[self.text(value, "bold")] * bool(value)] or [self.text("")]
            if sum(len(part) + 3 for part in parts) < self.console.width - 12:
                parts = [self.text(" = ").join(parts)]
            parts[-1] += remarks
            for number, part in enumerate(parts):
                grid.add_row(self.text("=" if number else f"{symbol} ="), part)
        if equations:
            self.console.print(grid)
