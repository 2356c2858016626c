"""The results as rows of a spreadsheet: a row a check, with real numbers."""

from __future__ import annotations

from collections.abc import Iterator

from rccheck.errors import printable
from rccheck.report import wording
from rccheck.report.plan import Plan
from rccheck.results.model import Results

Cell = str | float | None
HEADERS = (
    "project", "member", "kind", "storey", "rule", "where", "case", "demand", "capacity", "unit", "ratio",
    "status", "clause", "message", "defined at", "action at",
)  # fmt: skip


def check_rows(results: Results, plan: Plan, keep_lines: bool = False) -> Iterator[list[Cell]]:
    title = wording.title(results)
    for member in results.members:
        telling = wording.findings_by_place(results, member) or [member.governing or member.checks[0]]
        for c in telling if plan.detail == "summary" else member.checks:
            cells = [
                title,
                member.id,
                member.kind,
                member.storey,
                c.rule,
                c.where,
                c.case,
                c.demand,
                c.capacity,
                c.unit,
                c.ratio,
            ]
            cells += [c.status.value, c.clause, c.message, str(member.source), str(c.source or "")]
            cells = [printable(cell) if isinstance(cell, str) else cell for cell in cells]
            if keep_lines and c.waiver:
                cells[HEADERS.index("message")] = wording.message_text(c)
            yield cells


def about(results: Results, plan: Plan) -> list[tuple[str, str]]:
    facts = [
        ("Project", wording.title(results)),
        ("Verdict", f"{wording.verdict(results)}. {wording.tally(results)}."),
        *(("Note", note) for note in (*wording.caveats(results), *wording.waiver_notes(results))),
        *wording.job_facts(results),
        *plan.facts(results),
        *wording.provenance(results)[1:],
        *(("Table", f"{used.path}: {wording.table_note(used)}") for used in results._tables),
        *(
            ("Assumed", f"{text} ({wording.counted(count, 'member')})")
            for text, count in results._assumptions
        ),
        *(("Not checked", text) for text in (*map(wording.skip_text, results._skips), *results._not_checked)),
        ("Review", wording.DISCLAIMER),
    ]
    return [(printable(name), printable(value)) for name, value in facts]
