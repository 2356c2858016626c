"""The results as a Markdown report that can be filed."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from urllib.parse import quote

from rccheck.errors import Source, in_lines
from rccheck.formula.notation import PLAIN
from rccheck.report import wording
from rccheck.report.figures import Drawing
from rccheck.report.figures.plans import not_drawn, storey_plans
from rccheck.report.formats import markdown_page
from rccheck.report.formats.markdown_page import CHECK_HEADERS, status_text
from rccheck.report.formats.markdown_text import escape, escape_lines, row, table
from rccheck.report.page.front import schedule_of
from rccheck.report.page.member import page_of
from rccheck.report.page.selection import Selection
from rccheck.report.plan import Plan
from rccheck.results.model import MemberResult, Results, Status


def fitted(parts: Iterable[str], most_bytes: int, cut_short: str) -> Iterator[str]:
    """The parts for as long as they fit, and then a line that says so."""
    room = most_bytes - len(cut_short.encode())
    for part in parts:
        room -= len(part.encode(errors="backslashreplace"))
        if room < 0:
            yield cut_short * (most_bytes >= len(cut_short.encode()))
            return
        yield part


def render(runs: Sequence[Results], plan: Plan) -> Iterator[str]:
    for results in runs:
        yield from _report(results, plan)
    yield f"<!-- rccheck: {plan.recipe(runs)} -->\n"


def _image(drawing: Drawing, owner: str, plan: Plan) -> str:
    """A file is named for its member. Only plain letters are kept, so no id can steer its path."""
    words = re.sub(r"[^A-Za-z0-9]+", "-", f"{owner[:40]} {drawing.title[:24].lower()}").strip("-")
    name = f"{words}-{hashlib.sha256(drawing.svg.encode()).hexdigest()[:8]}.svg"
    plan.figure_files[name] = drawing.svg
    return f"![{escape(drawing.title)}]({quote(str(plan.figure_folder))}/{name})\n"


def opening(results: Results) -> Iterator[str]:
    yield f"# Design check{': ' + escape(results.name) if results.name else ''}\n\n"
    yield f"**{wording.verdict(results)}.** {wording.tally(results)}.\n\n"
    for caveat in (*wording.caveats(results), *wording.waiver_notes(results)):
        yield f"**{escape(caveat)}**\n\n"


def _report(results: Results, plan: Plan) -> Iterator[str]:
    selection = Selection(results, plan, "checks")
    yield from opening(results)
    if job := dict(wording.job_facts(results)):
        yield table(list(job), [[escape_lines(in_lines(text)) for text in job.values()]])
    names, values = zip(*plan.facts(results), strict=True)
    yield table(names, [values])
    yield table(["Input", "SHA-256"], [[escape(file.path), f"`{file.sha256}`"] for file in results._inputs])
    yield from findings(results)
    if schedule := list(schedule_of(results, selection)):
        headers = ["Type", "Kind", "Size", "Bars", "Members:", "Governing", "Status", "Ratio:"]
        yield "## Schedule of types\n\n" + table(
            headers, ([escape(str(cell)) for cell in each[:-1]] for each in schedule)
        )
    if plan.figure_folder and (plans := storey_plans(results)):
        yield (
            "## Plans\n\n" + "".join(_image(each, "", plan) for each in plans) + f"\n{not_drawn(results)}\n\n"
        )
    yield "## Members\n\nThe ratio is demand over capacity. "
    yield "A member that passes shows its most used check of strength.\n\n"
    headers = ["Member", "Kind", "Storey", "Status", "Ratio:", "Governing rule", "Where", "Case"]
    yield table(headers, map(_summary, results.members))
    yield from _basis(results)
    yield f"## Checks\n\n{selection.note}\n\n"
    if selection.detail != "summary":
        yield from _pages(results, plan, selection)
    yield f"---\n\n{wording.DISCLAIMER}\n\n"


def _pages(results: Results, plan: Plan, selection: Selection) -> Iterator[str]:
    """A member that shares a page still has its own checks."""
    known: dict[object, str] = {}
    for member in results.members:
        number = selection.page_of.get(member.id)
        shared = None if number is None else selection.pages[number]
        if shared is None or shared.member is not member:
            like = f" It is built like {escape(shared.member.id)}." if shared else ""
            about = f"{wording.kind_text(member.kind)}, from {escape(str(member.source))}"
            yield f"### {escape(member.id)}\n\n{about}: {status_text(member.status)}.{like}\n\n"
            yield markdown_page.checks_table(member.checks, known)
            continue
        page = page_of(
            results, shared._replace(others=()), selection, PLAIN, figures=bool(plan.figure_folder)
        )
        yield from markdown_page.opening(page, level=3)
        if page.figures:
            yield "".join(_image(each, member.id, plan) for each in page.figures) + "\n"
        yield markdown_page.checks_table(member.checks, known)
        yield from markdown_page.working(page, level=4)


def _summary(member: MemberResult) -> list[str]:
    check = member.governing
    governing = [check.rule, escape(check.where), escape(check.case)] if check else ["", "", ""]
    return [
        escape(member.id),
        member.kind,
        escape(member.storey),
        status_text(member.status),
        wording.member_ratio_text(member),
        *governing,
    ]


def findings(results: Results) -> Iterator[str]:
    """A part a row, so that a long list can be cut short."""
    found = [
        (group, check)
        for group in wording.folded(results, wording.worst_first(list(results.members)))
        for check in wording.findings(results, group[0])
    ]
    for heading, last, waived in (("Failures", "What to do", False), ("Waived", "Reason", True)):
        listed = [(group, check) for group, check in found if (check.status is Status.WAIVED) == waived]
        if listed:
            yield f"## {heading}\n\n" + table(["Member", "Defined at", *CHECK_HEADERS[:-1], last], [])[:-1]
            for group, check in listed:
                cells = [
                    escape(wording.names_of(group)),
                    escape(str(group[0].source)),
                    *markdown_page.check_cells(check)[:-1],
                    markdown_page.message_text(check),
                ]
                yield row(cells)
            yield "\n"
        elif not waived:
            yield "## Failures\n\nNo check fails, and none is unverified.\n\n"


def _basis(results: Results) -> Iterator[str]:
    if results._tables:
        yield "## Tables of forces\n\n"
        for used in results._tables:
            file = escape(str(Source(used.path, None, used.sheet)))
            yield f"- File {file}, read as {escape(used.layout)}: "
            yield f"{escape(wording.table_note(used))}.\n"
            if used.cases:
                yield f"  Cases: {'; '.join(map(escape, used.cases))}.\n"
        yield "\n"
    yield "## Defaults assumed\n\n"
    yield table(
        ["Assumed", "Members:"], [[escape(text), f"{count:,}"] for text, count in results._assumptions]
    )
    yield "A force that an action leaves out is zero. Bars that a member leaves out are absent.\n\n"
    yield "## Not checked\n\n"
    for skip in results._skips:
        yield f"- {escape(wording.skip_text(skip))}\n"
    yield "".join(f"- {item}\n" for item in results._not_checked) + "\n"
