"""The text of a report, ready for the HTML page and the PDF to lay out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rccheck.errors import Source, printable
from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.figures import draw
from rccheck.report.plan import Depth, Plan
from rccheck.results.model import Check, MemberResult, Results


def _texts(*cells: object) -> list[str]:
    return [printable(str(cell or "")) for cell in cells]


def check_cells(check: Check) -> list[str]:
    """Rule, where, case, demand, capacity, unit, ratio, status, clause, message."""
    numbers = (*wording.demand_and_capacity(check), check.unit, wording.ratio_text(check.ratio))
    return _texts(check.rule, check.where, check.case, *numbers, check.status, check.clause, check.message)


def member_cells(member: MemberResult) -> list[str]:
    """Id, kind, storey, status, ratio, rule, where, case, source."""
    check = member.governing
    governing = (check.rule, check.where, check.case) if check else ("", "", "")
    return _texts(
        member.id,
        member.kind,
        member.storey,
        member.status,
        wording.member_ratio_text(member),
        *governing,
        member.source,
    )


def page(
    results: Results, plan: Plan, step_cells: Callable[[Step], list[str]], brief_when_large: bool
) -> dict[str, Any]:
    depth = Depth(results, plan, "calculations")

    def member_entry(member: MemberResult) -> dict[str, Any]:
        entry: dict[str, Any] = {"cells": member_cells(member), "ratio": member.ratio}
        if depth.has_figures(member) or not (depth.detail == "summary" or (depth.large and brief_when_large)):
            entry["checks"] = list(map(check_cells, member.checks))
        if depth.has_figures(member):
            entry["figures"] = [drawing.svg for drawing in draw(member)]
            entry["sheets"] = [
                {
                    "check": position,
                    "title": printable(wording.check_heading(check)),
                    "action": printable(wording.action_text(check)),
                    "steps": list(map(step_cells, steps)),
                }
                for position, check, steps in depth.sheets(member)
            ]
        return entry

    worst = wording.worst_first(list(results.members))
    tables = [
        f"{Source(used.path, None, used.sheet)}, read as {used.layout}: {wording.table_note(used)}."
        + (f" Cases: {'; '.join(used.cases)}." if used.cases else "")
        for used in results._tables
    ]
    return {
        "title": printable(wording.title(results)),
        "verdict": wording.verdict(results),
        "tally": wording.tally(results),
        "caveats": _texts(*wording.caveats(results), *wording.waiver_notes(results)),
        "facts": plan.facts(results),
        "inputs": [_texts(*file) for file in results._inputs],
        "tables": _texts(*tables),
        "findings": [
            _texts(m.id) + check_cells(check) for m in worst for check in wording.findings(results, m)
        ],
        "assumptions": [_texts(text, f"{count:,}") for text, count in results._assumptions],
        "not_checked": _texts(*map(wording.skip_text, results._skips), *results._not_checked),
        "depth": depth.note,
        "disclaimer": wording.DISCLAIMER,
        "members": list(map(member_entry, results.members)),
    }
