"""The results for a terminal. Users' words are always `Text`, so that Rich reads no markup in them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from rccheck.errors import Source, inert, printable
from rccheck.report import wording
from rccheck.report.wording import FAILING, counted, ratio_text
from rccheck.results.model import Check, MemberResult, Results, Status

_MOST_MEMBERS_LISTED = 30
_MOST_FAILURES = 20
_MOST_FINDINGS_A_MEMBER = 4
_MOST_STOREYS = 60
_MOST_USED = 10
_BAR_WIDTH = 10
STYLES = {
    Status.PASS: "green",
    Status.FAIL: "bold red",
    Status.UNVERIFIED: "bold yellow",
    Status.WAIVED: "magenta",
    Status.SKIPPED: "yellow",
}


def show(runs: Sequence[Results], console: Console, verbosity: int = 0) -> None:
    """At verbosity 1 no member or failure is left out; at 2, no check."""
    for number, results in enumerate(runs):
        console.print(("\n" if number > 0 else ""), end="")
        for part in _Report(results, _can_draw_blocks(console), verbosity).parts():
            # A long path must stay on one line, to be clicked.
            console.print(part, soft_wrap=isinstance(part, Text) and bool(part.no_wrap))
    if len(runs) > 1:
        failing = sum(not results.passed for results in runs)
        console.print(
            "",
            text(f"{failing} of {len(runs)} projects fail", "bold red" if failing else "bold green"),
            sep="\n",
        )


def _can_draw_blocks(console: Console) -> bool:
    return console.encoding.startswith("utf") and not console.legacy_windows


def text(words: str | None, style: str = "") -> Text:
    return Text(inert(printable(words or "")), style)


def plain_table(*headers: str, right: Sequence[str] = (), whole: Sequence[str] = ()) -> Table:
    """Columns named in `right` or `whole` keep their width; the others fold before they lose a letter."""
    table = Table(box=None, pad_edge=False, header_style="bold", padding=(0, 1))
    for header in headers:
        justify = "right" if header in right else "left"
        table.add_column(header, justify=justify, overflow="fold", no_wrap=header in (*right, *whole))  # type: ignore[arg-type]
    return table


class _Report:
    def __init__(self, results: Results, blocks: bool, verbosity: int) -> None:
        self.results, self.blocks, self.verbosity = results, blocks, verbosity

    def parts(self) -> Iterator[RenderableType]:
        results = self.results
        yield Text.assemble(
            text(f"{results.name}  " if results.name else "", "bold"), f"{results.code}, {results.units}"
        )
        yield ""
        if self.verbosity or len(results.members) <= _MOST_MEMBERS_LISTED:
            yield self.members(results.members)
        else:
            yield from self.overview()
        if self.verbosity > 1:
            yield from self.all_checks()
        yield from self.failures()
        yield from self.notes()
        yield ""
        for caveat in (*wording.waiver_notes(results), *wording.caveats(results)):
            yield text(caveat, "yellow")
        style = "bold green" if results.passed else "bold red"
        yield Text.assemble((wording.verdict(results), style), f"  {wording.tally(results)}")

    def bar(self, member: MemberResult) -> Text:
        ratio = None if wording.member_ratio_text(member) == "-" else member.ratio
        filled = (
            round(min(ratio, 1) * _BAR_WIDTH)
            if ratio is not None
            else _BAR_WIDTH * (member.status is Status.FAIL)
        )
        full, empty = "█░" if self.blocks else "#."
        return Text.assemble(
            (full * filled, STYLES.get(member.status, "")), (empty * (_BAR_WIDTH - filled), "dim")
        )

    def members(self, members: Sequence[MemberResult]) -> Table:
        table = plain_table(
            "Member",
            "Rule",
            "Case",
            "Ratio",
            "Use",
            "Status",
            right=["Ratio"],
            whole=["Rule", "Use", "Status"],
        )
        for member in members:
            check = member.governing
            table.add_row(
                text(member.id),
                text(check.rule if check else None),
                text(check.case if check else None),
                wording.member_ratio_text(member),
                self.bar(member),
                text(member.status, STYLES[member.status]),
            )
        return table

    def overview(self) -> Iterator[RenderableType]:
        storeys: dict[str, list[MemberResult]] = defaultdict(list)
        for member in self.results.members:
            storeys[member.storey or "(none)"].append(member)
        numbers = ("Members", "Pass", "Fail", "Unverified", "Ratio")
        table = plain_table("Storey", *numbers[:-1], "Worst", "Ratio", "Use", right=numbers, whole=["Use"])
        for storey, members in list(storeys.items())[:_MOST_STOREYS]:
            statuses, worst = [member.status for member in members], wording.worst_first(members)[0]
            counts = [
                text(f"{statuses.count(status):,}", STYLES[status] if status in statuses else "dim")
                for status in (Status.PASS, *FAILING)
            ]
            table.add_row(
                text(storey),
                f"{len(members):,}",
                *counts,
                text(worst.id),
                wording.member_ratio_text(worst),
                self.bar(worst),
            )
        yield table
        if len(storeys) > _MOST_STOREYS:
            yield text(f"and {counted(len(storeys) - _MOST_STOREYS, 'more storey')}", "dim")
        if passing := [member for member in self.results.members if member.status is Status.PASS]:
            yield text("")
            yield text("Most used of those that pass (-v lists every member)", "bold")
            yield self.members(wording.worst_first(passing)[:_MOST_USED])

    def all_checks(self) -> Iterator[RenderableType]:
        for member in self.results.members:
            numbers = ("Demand", "Capacity", "Ratio")
            table = plain_table(
                "Rule",
                "Where",
                *numbers[:2],
                "Unit",
                "Ratio",
                "Status",
                right=numbers,
                whole=["Rule", "Unit", "Status"],
            )
            for check in member.checks:
                status = text(check.status, STYLES.get(check.status, "dim"))
                table.add_row(
                    check.rule,
                    text(check.where),
                    *wording.demand_and_capacity(check),
                    check.unit,
                    ratio_text(check.ratio),
                    status,
                )
            yield from ("", text(member.id, "bold"), table)

    def failures(self) -> Iterator[RenderableType]:
        failing = wording.worst_first(
            [m for m in self.results.members if m._fails_run or m.status is not Status.PASS]
        )
        groups = wording.folded(self.results, failing)
        shown = groups if self.verbosity else groups[:_MOST_FAILURES]
        for group in shown:
            member = group[0]
            yield ""
            yield Text.assemble(
                text(f"{self.results._from_working_folder(member.source)}: "),
                text(wording.names_of(group, None if self.verbosity else 3), "bold"),
                no_wrap=not self.verbosity or len(group) == 1,
            )
            checks = wording.findings(self.results, member)
            most = len(checks) if self.verbosity else _MOST_FINDINGS_A_MEMBER
            for check in checks[:most]:
                yield from self.finding(check)
            if len(checks) > most:
                yield text(f"  and {len(checks) - most} more (-v shows all)", "dim")
        if len(shown) < len(groups):
            yield ""
            yield text(
                f"{counted(len(failing) - sum(map(len, shown)), 'more member')} did not pass (-v shows all).",
                "bold",
            )

    def finding(self, check: Check) -> Iterator[RenderableType]:
        yield indented(text(check.status, STYLES[check.status]) + text(f" {wording.check_heading(check)}"), 2)
        if facts := wording.check_facts(check):
            yield indented(text(facts), 4)
        if check.source:
            yield Text.assemble(
                text(f"    action at {self.results._from_working_folder(check.source)}", "dim"), no_wrap=True
            )
        if check.message:
            yield from (indented(text(line, "cyan"), 4) for line in wording.message_text(check).split("\n"))

    def notes(self) -> Iterator[RenderableType]:
        results = self.results
        lines = [
            f"{Source(table.path, None, table.sheet)}: {wording.table_note(table)}"
            for table in results._tables
            if table.left_out or table.ignored
        ]
        lines += [
            f"skipped {skip.rule} on {counted(skip.members, 'member')}: {skip.message}"
            for skip in results._skips
        ]
        if lines:
            yield ""
        for line in lines:
            yield text(line, "yellow" if "strict" in results._options else "dim")


def indented(line: Text, spaces: int) -> Padding:
    return Padding(line, (0, 0, 0, spaces), expand=False)
