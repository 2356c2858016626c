"""The results as a Markdown report that can be filed."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from urllib.parse import quote

from rccheck.errors import Source, printable
from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.plan import Depth, Plan
from rccheck.report.wording import FAILING, demand_and_capacity, ratio_text
from rccheck.results.listing import number_text
from rccheck.results.model import Check, MemberResult, Results, Status

# An underscore inside a word starts no emphasis; a full stop or colon matters only where it makes a link.
_SPECIAL = re.compile(r"[\\`*\[\]<>|#~&$@]|(?<![^\W_])_|_(?![^\W_])|:(?=[/\w+-])|(?<=www)\.")


@lru_cache(maxsize=4096)
def escape(text: str | None) -> str:
    return _SPECIAL.sub(r"\\\g<0>", printable(text or ""))


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A header that ends in a colon aligns its column to the right. Cells must be escaped already."""
    lines = [
        [header.rstrip(":") for header in headers],
        ["--:" if h.endswith(":") else "---" for h in headers],
        *rows,
    ]
    return "".join(map(_row, lines)) + "\n"


def _row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |\n"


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


def steps_table(steps: Sequence[Step]) -> str:
    def row(step: Step) -> list[str]:
        symbol, formula, numbers, *rest = wording.step_cells(step)
        return [
            escape(symbol),
            *(f"`{code}`".replace("|", "\\|") if code else "" for code in (formula, numbers)),
            *map(escape, rest),
        ]

    headers = ("Symbol", "Formula", "Numbers", "Result:", "Unit", "Clause", "Note")
    return table(headers, map(row, steps)) if steps else ""


def sheet(check: Check, steps: Sequence[Step], level: int) -> str:
    lines = [
        f"{'#' * level} {escape(wording.check_heading(check))}: {check.status}",
        escape(wording.action_text(check)),
        escape(check.message),
    ]
    return "".join(f"{line}\n\n" for line in lines if line) + steps_table(steps)


def _figures(member: MemberResult, plan: Plan) -> Iterator[str]:
    """A file is named for its member. Only plain letters are kept, so no id can steer its path."""
    from rccheck.report.figures import draw

    for drawing in draw(member):
        words = re.sub(r"[^A-Za-z0-9]+", "-", f"{member.id[:40]} {drawing.title[:24].lower()}").strip("-")
        name = f"{words}-{hashlib.sha256(drawing.svg.encode()).hexdigest()[:8]}.svg"
        plan.figure_files[name] = drawing.svg
        yield f"![{escape(drawing.title)}]({quote(str(plan.figure_folder))}/{name})\n"
    yield "\n"


def opening(results: Results) -> Iterator[str]:
    yield f"# Design check{': ' + escape(results.name) if results.name else ''}\n\n"
    yield f"**{wording.verdict(results)}.** {wording.tally(results)}.\n\n"
    for caveat in (*wording.caveats(results), *wording.waiver_notes(results)):
        yield f"**{escape(caveat)}**\n\n"


def _report(results: Results, plan: Plan) -> Iterator[str]:
    yield from opening(results)
    names, values = zip(*plan.facts(results), strict=True)
    yield table(names, [values])
    yield table(["Input", "SHA-256"], [[escape(file.path), f"`{file.sha256}`"] for file in results._inputs])
    yield from findings(results)
    yield "## Members\n\nThe ratio is demand over capacity. "
    yield "A member that passes shows its most used check of strength.\n\n"
    yield table(
        ["Member", "Kind", "Storey", "Status", "Ratio:", "Governing rule", "Where", "Case"],
        map(_summary, results.members),
    )
    yield from _basis(results)
    depth = Depth(results, plan, "checks")
    yield f"## Checks\n\n{depth.note}\n\n"
    heading = table(_CHECK_HEADERS, [])[:-1]
    known: dict[object, str] = {}

    def row_of(check: Check) -> str:
        """A check of detailing is the same in every member of a type."""
        if check.source:
            return _row(_check(check))
        key: tuple[object, ...] = (
            check.rule,
            check.where,
            check.clause,
            check.status,
            check.demand,
            check.capacity,
            check.unit,
        )
        key += (check.ratio, check.message, *check.values.items())
        return known.get(key) or known.setdefault(key, _row(_check(check)))

    for member in results.members if depth.detail != "summary" else ():
        yield f"### {escape(member.id)}\n\n"
        kind = member.kind.replace("two_way_", "two-way ").capitalize()
        yield f"{kind}, {escape(str(member.source))}: {_status(member.status)}.\n\n"
        if plan.figure_folder and depth.has_figures(member):
            yield from _figures(member, plan)
        yield f"{heading}{''.join(map(row_of, member.checks))}\n"
        yield from (sheet(check, steps, level=4) for _, check, steps in depth.sheets(member))
    yield f"---\n\n{wording.DISCLAIMER}\n\n"


_CHECK_HEADERS = (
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


def _status(status: Status) -> str:
    return f"**{status}**" if status in FAILING else status.value


def _check(check: Check) -> list[str]:
    notes = [escape(check.message)] if check.message else []
    if values := [
        f"{name} = {number_text(value)}" for name, value in check.values.items() if value is not None
    ]:
        notes += (
            [", ".join(values), f"from {escape(str(check.source))}"] if check.source else [", ".join(values)]
        )
    return [
        check.rule,
        escape(check.where),
        escape(check.case),
        *demand_and_capacity(check),
        escape(check.unit),
        ratio_text(check.ratio),
        _status(check.status),
        check.clause or "",
        "; ".join(notes),
    ]


def _summary(member: MemberResult) -> list[str]:
    check = member.governing
    governing = [check.rule, escape(check.where), escape(check.case)] if check else ["", "", ""]
    return [
        escape(member.id),
        member.kind,
        escape(member.storey),
        _status(member.status),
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
            yield f"## {heading}\n\n" + table(["Member", "Defined at", *_CHECK_HEADERS[:-1], last], [])[:-1]
            for group, check in listed:
                cells = [
                    escape(wording.names_of(group)),
                    escape(str(group[0].source)),
                    *_check(check)[:-1],
                    escape(check.message),
                ]
                yield _row(cells)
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
