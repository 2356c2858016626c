"""A member's page in Markdown."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from rccheck.formula.notation import PLAIN, with_typeset_units
from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.formats.markdown_text import escape, escape_lines, row, table
from rccheck.report.page.member import Page
from rccheck.report.page.working import Equation, Working, Worksheet
from rccheck.results.listing import number_text
from rccheck.results.model import Check

CHECK_HEADERS = (
    "Rule",
    "Where",
    "Case",
    "Demand:",
    "Capacity:",
    "Unit",
    "Ratio:",
    "Status",
    "Clause",
    "Notes",
)
_CHECKS_HEADING = table(CHECK_HEADERS, [])[:-1]


def status_text(status: str) -> str:
    return f"**{status}**" if status in wording.FAILING else status


def check_cells(check: Check) -> list[str]:
    notes = [message_text(check)] if check.message else []
    if values := [
        f"{name} = {number_text(value)}" for name, value in check.values.items() if value is not None
    ]:
        notes += [", ".join(values), *([f"from {escape(str(check.source))}"] if check.source else [])]
    return [
        check.rule,
        escape(check.where),
        escape(check.case),
        *wording.demand_and_capacity(check),
        with_typeset_units(check.unit),
        wording.ratio_text(check.ratio),
        status_text(check.status),
        check.clause or "",
        "; ".join(notes),
    ]


def message_text(check: Check) -> str:
    return escape_lines(with_typeset_units(wording.message_text(check)))


def checks_table(checks: Iterable[Check], known: dict[object, str] | None = None) -> str:
    """`known` keeps the rows of detailing, which are the same in every member of a type."""

    def row_of(check: Check) -> str:
        if check.source or known is None:
            return row(check_cells(check))
        facts = (
            check.rule,
            check.where,
            check.clause,
            check.status,
            check.demand,
            check.capacity,
            check.unit,
        )
        key = (*facts, check.ratio, check.message, *check.values.items())
        return known.get(key) or known.setdefault(key, row(check_cells(check)))

    return f"{_CHECKS_HEADING}{''.join(map(row_of, checks))}\n"


def opening(page: Page, level: int) -> Iterator[str]:
    """The heading and the input."""
    member = page.row
    yield f"{'#' * level} {escape(member.id)}\n\n"
    governing = f", {member.ratio} by {escape(wording.place_text(member.rule, member.where))}" * bool(
        member.rule
    )
    yield f"{escape(page.about)}: {status_text(member.status)}{governing}.\n\n"
    if page.inputs.lines:
        yield table(["Input", "Value", "From"], (list(map(escape, line)) for line in page.inputs.lines))
    for headers, rows in page.inputs.tables:
        yield table(
            [escape(header).rstrip(":") for header in headers], (list(map(escape, each)) for each in rows)
        )
    if page.assumed:
        yield f"Assumed: {'; '.join(map(escape, page.assumed))}.\n\n"


def working(page: Page, level: int) -> Iterator[str]:
    for sheet in (each for each in page.sheets if not each.working.brief):
        check = page.checks[sheet.check]
        clause = f", clause {check.clause}" * bool(check.clause)
        yield f"{'#' * level} {escape(sheet.title)}, ratio {check.ratio}{clause}: {check.status}\n\n"
        if sheet.action:
            yield f"Action: {escape(sheet.action)}.\n\n"
        yield from _worked(sheet.working)
    if brief := [each for each in page.sheets if each.working.brief]:
        yield f"{'#' * level} Simple checks\n\n"
        yield from (
            f"- {escape(each.title)}: {escape('; '.join(map(in_a_line, each.working.before)))}\n"
            for each in brief
        )
        yield "\n"


def steps_text(steps: Sequence[Step]) -> str:
    return "".join(_worked(Worksheet(PLAIN).of(steps))) if steps else ""


def in_a_line(equation: Equation) -> str:
    text = " = ".join(filter(None, (*equation.sides, equation.result)))
    return f"{text} ({equation.note})" if equation.note else text


def _worked(found: Working) -> Iterator[str]:
    if found.given:
        yield f"Given: {escape('; '.join(map(in_a_line, found.given)))}.\n\n"
    yield _equations(found.before)
    if bars := found.bars:
        yield f"{escape('; '.join(map(in_a_line, bars.formulas)))}.\n\n"
        headers = (
            f"{symbol} ({unit}):" if unit else f"{symbol}:"
            for symbol, unit in zip(bars.symbols, bars.units, strict=True)
        )
        yield table([bars.noun, *headers], bars.rows)
    yield _equations(found.after)


def _equations(equations: Sequence[Equation]) -> str:
    rows = (
        [escape(" = ".join(each.sides)), each.result, each.clause, escape(each.note)] for each in equations
    )
    return table(["Step", "Result:", "Clause", "Note"], rows) if equations else ""
