"""What a report says before its members: the job, the verdict, the findings and the basis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from rccheck.errors import Source, in_lines, printable
from rccheck.formula.notation import with_typeset_units
from rccheck.report import wording
from rccheck.report.figures.plans import not_drawn
from rccheck.report.page import inputs
from rccheck.report.page.member import CheckRow, check_row
from rccheck.report.page.selection import Selection
from rccheck.report.plan import Plan
from rccheck.results.inputs import Form
from rccheck.results.model import Results, Status
from rccheck.units import SYSTEMS


class Finding(NamedTuple):
    member: str
    names: str  # with the members that have the same finding
    page: int | None
    check: CheckRow


class Scheduled(NamedTuple):
    """Members that are built alike."""

    name: str
    kind: str
    size: str
    bars: str
    members: int
    governing: str
    status: str
    ratio: str
    page: int


class Front(NamedTuple):
    title: str
    job: dict[str, str]
    verdict: str
    tally: str
    caveats: list[str]
    facts: list[tuple[str, str]]
    findings: list[Finding]
    waived: list[Finding]
    skipped: list[str]
    not_checked: list[str]
    schedule: list[Scheduled]
    inputs: list[tuple[str, str]]
    tables: list[str]
    assumptions: list[tuple[str, str]]
    depth: str
    not_drawn: str
    disclaimer: str = wording.DISCLAIMER


def front_of(results: Results, plan: Plan, selection: Selection) -> Front:
    not_passing = [each for each in results.members if each.status is not Status.PASS or each._fails_run]
    found = [
        Finding(
            printable(group[0].id),
            printable(wording.names_of(group)),
            selection.page_of.get(group[0].id),
            check_row(check),
        )
        for group in wording.folded(results, wording.worst_first(not_passing))
        for check in wording.findings(results, group[0])
    ]
    tables = [
        f"{Source(used.path, None, used.sheet)}, read as {used.layout}: {wording.table_note(used)}."
        + (f" Cases: {'; '.join(used.cases)}." if used.cases else "")
        for used in results._tables
    ]
    return Front(
        title=in_lines(wording.title(results)),
        job={name: in_lines(text) for name, text in results._job.items()},
        verdict=wording.verdict(results),
        tally=wording.tally(results),
        caveats=list(map(printable, (*wording.caveats(results), *wording.waiver_notes(results)))),
        facts=plan.facts(results),
        findings=[each for each in found if each.check.status != Status.WAIVED],
        waived=[each for each in found if each.check.status == Status.WAIVED],
        skipped=[printable(wording.skip_text(skip)) for skip in results._skips],
        not_checked=list(results._not_checked),
        schedule=list(schedule_of(results, selection)),
        inputs=[(printable(file.path), file.sha256) for file in results._inputs],
        tables=list(map(printable, tables)),
        assumptions=[
            (with_typeset_units(printable(text)), f"{count:,}") for text, count in results._assumptions
        ],
        depth=selection.note,
        not_drawn=not_drawn(results),
    )


def schedule_of(results: Results, selection: Selection) -> Iterator[Scheduled]:
    """A row for each way of building a member, even where its members have several pages."""
    alike: dict[tuple[str, str], list[int]] = {}
    for number, (member, _) in enumerate(selection.pages):
        if member._placed().form is not Form.POINT:
            alike.setdefault((member.kind, inputs.likeness(member._echo.stated(member._number))), []).append(
                number
            )
    for numbers in alike.values():
        worst = wording.worst_first([selection.pages[number].member for number in numbers])[0]
        stated, units = worst._echo.stated(worst._number), SYSTEMS[results.units]
        yield Scheduled(
            name=inputs.type_of(stated),
            kind=wording.kind_text(worst.kind),
            size=inputs.size_text(stated, units),
            bars=inputs.bars_text(stated, units),
            members=sum(1 + len(selection.pages[number].others) for number in numbers),
            governing=printable(worst.id),
            status=worst.status.value,
            ratio=wording.member_ratio_text(worst),
            page=selection.page_of[worst.id],
        )
