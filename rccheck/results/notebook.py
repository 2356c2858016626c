"""The results for a data frame, and as tables in a notebook."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from rccheck.results.listing import number_text

if TYPE_CHECKING:
    from rccheck.results.model import Check, MemberResult, Results

_MOST_ROWS = 50


def record(member: MemberResult, check: Check) -> dict[str, Any]:
    """An absent text is empty and an absent number is NaN, so that each column has one type."""
    numbers = {"demand": check.demand, "capacity": check.capacity, "ratio": check.ratio}
    return {
        "member": member.id,
        "kind": member.kind,
        "storey": member.storey or "",
        "rule": check.rule,
        "where": check.where or "",
        "case": check.case or "",
        **{name: float("nan") if value is None else value for name, value in numbers.items()},
        "unit": check.unit,
        "status": check.status.value,
        "clause": check.clause or "",
        "message": check.message or "",
    }


def results_table(results: Results) -> str:
    worst = sorted(
        results.members, key=lambda each: (each.status == "pass", not each._fails_run, -(each.ratio or 0))
    )
    counts = ", ".join(f"{count:,} {name}" for name, count in results.summary.items() if count)
    rows = (
        (
            each.id,
            each.kind,
            each.storey,
            each.status,
            _ratio(each.ratio),
            each.governing and each.governing.rule,
        )
        for each in worst[:_MOST_ROWS]
    )
    more = f" These are the worst {_MOST_ROWS}." * (len(worst) > _MOST_ROWS)
    caption = f"{'PASS' if results.passed else 'FAIL'}: {counts}.{more}"
    return _table(caption, ("Member", "Kind", "Storey", "Status", "Ratio", "Rule"), rows)


def member_table(member: MemberResult) -> str:
    rows = (
        (
            c.rule,
            c.where,
            c.case,
            number_text(c.demand),
            number_text(c.capacity),
            c.unit,
            _ratio(c.ratio),
            c.status,
        )
        for c in member.checks
    )
    headers = ("Rule", "Where", "Case", "Demand", "Capacity", "Unit", "Ratio", "Status")
    return _table(f"{member.id}: {member.status}", headers, rows)


def _ratio(ratio: float | None) -> str:
    return "-" if ratio is None else f"{max(ratio, 1.01) if ratio > 1 else ratio:.2f}"


def _table(caption: str, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(tag: str, cells: Sequence[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(str(cell or ''))}</{tag}>" for cell in cells) + "</tr>"

    # The classes keep a notebook from reading a user's dollar signs as mathematics.
    body = "".join(line("td", row) for row in rows)
    opening = f'<table class="tex2jax_ignore mathjax_ignore"><caption>{escape(caption)}</caption>'
    return f"{opening}{line('th', headers)}{body}</table>"
