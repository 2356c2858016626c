"""A member's page: its input, its figures, its checks and their working."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rccheck.errors import in_lines, printable
from rccheck.formula.notation import Style, with_typeset_units
from rccheck.report import wording
from rccheck.report.figures import Drawing, draw
from rccheck.report.page import inputs
from rccheck.report.page.selection import Selection, Shared
from rccheck.report.page.working import Working, Worksheet
from rccheck.results.model import Check, MemberResult, Results
from rccheck.units import SYSTEMS, UnitSystem

MOST_ALIKE = 60  # that a page lists


class CheckRow(NamedTuple):
    rule: str
    where: str
    case: str
    demand: str
    capacity: str
    unit: str
    ratio: str
    status: str
    clause: str
    message: str


class MemberRow(NamedTuple):
    id: str
    kind: str
    storey: str
    status: str
    ratio: str
    rule: str
    where: str
    case: str


class Sheet(NamedTuple):
    check: int  # its position among the member's
    title: str
    action: str
    working: Working


class Alike(NamedTuple):
    row: MemberRow
    differences: str


class Page(NamedTuple):
    row: MemberRow
    about: str
    inputs: inputs.Inputs
    assumed: list[str]
    figures: list[Drawing]
    checks: list[CheckRow]
    sheets: list[Sheet]
    alike: list[Alike]  # the most used of them
    more_alike: int


def check_row(check: Check) -> CheckRow:
    demand, capacity = wording.demand_and_capacity(check)
    return CheckRow(
        rule=check.rule,
        where=printable(check.where or ""),
        case=printable(check.case or ""),
        demand=demand,
        capacity=capacity,
        unit=with_typeset_units(check.unit),
        ratio=wording.ratio_text(check.ratio),
        status=check.status.value,
        clause=check.clause or "",
        message=wording.message_text(check)
        if check.waiver
        else with_typeset_units(printable(check.message or "")),
    )


def member_row(member: MemberResult) -> MemberRow:
    check = member.governing
    return MemberRow(
        id=printable(member.id),
        kind=member.kind,
        storey=printable(member.storey or ""),
        status=member.status.value,
        ratio=wording.member_ratio_text(member),
        rule=check.rule if check else "",
        where=printable((check and check.where) or ""),
        case=printable((check and check.case) or ""),
    )


def page_of(
    results: Results, shared: Shared, selection: Selection, style: Style, figures: bool = True
) -> Page:
    member = shared.member
    drawings = draw(member, all_zones=selection.is_whole(member)) if figures else []
    return member_page(results, shared, style, selection.worked(member), drawings)


def member_page(
    results: Results,
    shared: Shared,
    style: Style,
    has_working: Callable[[Check], bool],
    drawings: Sequence[Drawing] = (),
) -> Page:
    (member, others), units, checks = shared, SYSTEMS[results.units], shared.member.checks
    stated, worksheet = member._echo.stated(member._number), Worksheet(style)
    worked = ((i, check, member._steps(i)) for i, check in enumerate(checks) if has_working(check))
    listed = set(wording.worst_first(list(others))[:MOST_ALIKE])
    facts = (
        wording.kind_text(member.kind),
        member.storey and f"storey {member.storey}",
        inputs.type_of(stated) and f"type {inputs.type_of(stated)}",
        f"from {member.source}",
        "which FAILS the run by --strict" if member._fails_by_strict else None,
    )
    return Page(
        row=member_row(member),
        about=printable(", ".join(filter(None, facts))),
        inputs=inputs.inputs_of(
            stated,
            units,
            zoned=member._echo.has_zones(member._number),
            is_strip=member._echo.is_strip(member._number),
        ),
        assumed=[with_typeset_units(in_lines(text)) for text in member._echo.assumptions(member._number)],
        figures=list(drawings),
        checks=list(map(check_row, checks)),
        sheets=[
            Sheet(
                i,
                printable(wording.place_text(check.rule, check.where)),
                _action(check, member._station(i), units),
                worksheet.of(steps, check),
            )
            for i, check, steps in worked
            if steps
        ],
        alike=[
            Alike(member_row(each), inputs.differences(each._echo.stated(each._number), stated, units))
            for each in others
            if each in listed
        ],
        more_alike=len(others) - len(listed),
    )


def _action(check: Check, station: float | None, units: UnitSystem) -> str:
    if check.source is None:
        return ""
    at = "" if station is None else f"at {station / units.strip:.3g} {units.strip_label}"
    return printable(", ".join(filter(None, (check.case, at, f"from {check.source}"))))
