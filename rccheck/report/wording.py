"""Numbers and phrases that every report shows the same way."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from rccheck._version import __version__
from rccheck.errors import Source, in_lines, printable
from rccheck.results.listing import number_text
from rccheck.results.model import Check, MemberResult, Results, Skip, Status, TableUsed

DISCLAIMER = (
    "rccheck took its provisions from secondary sources, not from a licensed copy of ACI 318. "
    "A responsible engineer must review these results."
)
FAILING = (Status.FAIL, Status.UNVERIFIED)
_ORDER = list(Status)


@lru_cache(maxsize=4096)
def ratio_text(ratio: float | None) -> str:
    """A ratio over 1 never reads 1.00."""
    if ratio is None:
        return "-"
    return f"{ratio:.0f}" if ratio >= 100 else f"{max(ratio, 1.01) if ratio > 1 else ratio:.2f}"


def member_ratio_text(member: MemberResult) -> str:
    """The ratio of an unverified member may compare spans, and must not look like spare strength."""
    return (
        "-" if member.status is Status.UNVERIFIED and (member.ratio or 0) <= 1 else ratio_text(member.ratio)
    )


def demand_and_capacity(check: Check) -> tuple[str, str]:
    """With more digits where four would show a failing demand as equal to its capacity."""
    demand, capacity = number_text(check.demand), number_text(check.capacity)
    if demand == capacity and check.status in FAILING:
        return number_text(check.demand, 6), number_text(check.capacity, 6)
    return demand, capacity


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def verdict(results: Results) -> str:
    return "PASS" if results.passed else "FAIL"


def tally(results: Results) -> str:
    """Under a baseline, the members that it accepts are counted apart from those that fail the run."""
    summary = dict(results.summary)
    known = (
        [m.status for m in results.members if m.status in FAILING and not m._fails_run]
        if results._baseline
        else []
    )
    counts = [f"{summary['pass']:,} pass"]
    if known:
        counts.append(f"{len(known):,} known from the baseline")
    if not (known and results.passed):
        counts += [f"{summary[status] - known.count(status):,} {status}" for status in FAILING]
    if summary["waived"]:
        counts.append(f"{summary['waived']:,} waived")
    return f"{counted(summary['members'], 'member')}: {', '.join(counts)}"


def title(results: Results) -> str:
    return results.name or (results._inputs[0].path if results._inputs else "project")


def identity(results: Results, runs: Sequence[Results]) -> str:
    """What tells a project from any other in a repository: its name, or else its path."""
    path = (
        results._from_working_folder(Source(results._inputs[0].path)).file if results._inputs else "project"
    )
    shared = sum(each.name == results.name for each in runs) > 1
    return path if results.name is None else f"{results.name} ({path})" if shared else results.name


def provenance(results: Results) -> list[tuple[str, str]]:
    return [("version", __version__), *((f"SHA-256 of {file.path}", file.sha256) for file in results._inputs)]


def caveats(results: Results) -> Iterator[str]:
    """What the verdict leaves out, and what the options did to it."""
    options = results._options
    yield from results._notes
    if filters := [
        f"--{flag} {pattern}" for flag in ("only", "storey", "kind") for pattern in options.get(flag, ())
    ]:
        chosen = f"{len(results.members):,} of {counted(results._members_in_project, 'member')}"
        yield f"Partial: {chosen}, chosen by {' '.join(filters)}."
    if "code" in options:
        yield f"The edition was set to {options['code']} for this run."
    if "set" in options:
        yield f"Not the project as written: this run set {', '.join(options['set'])}."
    if "strict" in options:
        yield "Strict: a skipped check fails the run."
    if "max_ratio" in options:
        yield f"A check of strength fails above a ratio of {options['max_ratio']:g}."
    if "no_waivers" in options:
        yield "Waivers were ignored."
    if "baseline" in options:
        known = sum(member.status in FAILING and not member._fails_run for member in results.members)
        yield f"Against the baseline {options['baseline']}, which accepts {counted(known, 'failing member')}."
        yield from results._baseline.notices if results._baseline else ()


def waiver_notes(results: Results) -> Iterator[str]:
    """The waivers that need attention."""
    said = {
        "unused": "matches no failing check; remove it",
        "expired": "has expired",
        "exceeded": "is exceeded",
    }
    for waiver in results._waivers:
        if waiver.state in said:
            what = f"the waiver of {waiver.rule} on {', '.join(waiver.members)}"
            yield f"{waiver.source}: {what} {said[waiver.state]}."


def table_note(table: TableUsed) -> str:
    left_out = "".join(f"; {count:,} left out ({reason})" for reason, count in table.left_out.items())
    ignored = f"; columns ignored: {', '.join(table.ignored)}" if table.ignored else ""
    cases = f" in {counted(len(table.cases), 'case')}" if table.cases else ""
    return f"{counted(table.rows, 'row')}{cases}{left_out}{ignored}"


def worst_first(members: list[MemberResult]) -> list[MemberResult]:
    def severity(member: MemberResult) -> tuple[bool, int, float]:
        unknown = 0.0 if member.status is Status.PASS else math.inf
        return (
            member._fails_run,
            _ORDER.index(member.status),
            unknown if member.ratio is None else member.ratio,
        )

    return sorted(members, key=severity, reverse=True)


def findings(results: Results, member: MemberResult) -> list[Check]:
    """As `findings_by_place`, but the same failure at several places is one check that names them all."""
    alike: dict[tuple[object, ...], list[Check]] = {}
    for check in findings_by_place(results, member):
        facts = (check.rule, check.status, check.demand, check.capacity, check.message, check.known)
        alike.setdefault(facts, []).append(check)
    return [_as_one(checks) if len(checks) > 1 else checks[0] for checks in alike.values()]


def _as_one(checks: Sequence[Check]) -> Check:
    cases = "; ".join(dict.fromkeys(check.case for check in checks if check.case))
    return replace(
        checks[0], where="; ".join(check.where or "member" for check in checks), case=cases or None
    )


def folded(results: Results, members: Sequence[MemberResult]) -> list[list[MemberResult]]:
    """Members whose findings are the same, and rest on no numbers, form one group."""
    groups: dict[object, list[MemberResult]] = {}
    for member in members:
        checks = findings_by_place(results, member)
        alike = all(check.demand is None and check.source is None for check in checks)
        facts = tuple((check.rule, check.where, check.status, check.message, check.known) for check in checks)
        groups.setdefault(facts if alike and checks else member, []).append(member)
    return list(groups.values())


def names_of(members: Sequence[MemberResult], most: int | None = 6) -> str:
    more = len(members) - len(members[:most])
    return ", ".join(member.id for member in members[:most]) + (f" and {more:,} more" if more else "")


def findings_by_place(results: Results, member: MemberResult) -> list[Check]:
    """The member's checks that a reader must see, those that fail the run first."""
    if member.status is Status.PASS and not member._fails_run:
        return []
    strict = "strict" in results._options
    checks = [check for check in member._not_passed() if strict or check.status is not Status.SKIPPED]
    return sorted(
        checks, key=lambda check: (check.status is Status.WAIVED, check.known, check != member.governing)
    )


def place_text(rule: str | None, where: str | None) -> str:
    return f"{rule} ({where})" if where else rule or ""


def check_heading(check: Check) -> str:
    ratio = "" if check.ratio is None else f", ratio {ratio_text(check.ratio)}"
    return place_text(check.rule, check.where) + ratio + (f", clause {check.clause}" if check.clause else "")


def check_facts(check: Check) -> str:
    if check.capacity == 1 and not check.unit:  # the demand is the ratio, and the message has the forces
        return f"case {check.case}" if check.case else ""
    numbers = zip(("demand", "capacity"), demand_and_capacity(check), strict=True)
    facts = [f"{name} {number} {check.unit}".rstrip() for name, number in numbers if number != "-"]
    return ", ".join(facts + ([f"case {check.case}"] if check.case else []))


def finding_text(check: Check) -> str:
    return "; ".join(
        filter(None, (f"{check.status} {check_heading(check)}", check_facts(check), check.message))
    )


def skip_text(skip: Skip) -> str:
    names = ", ".join(skip.first) + " and others" * (skip.members > len(skip.first))
    return f"The rule {skip.rule} was skipped on {counted(skip.members, 'member')} ({names}): {skip.message}."


def kind_text(kind: str) -> str:
    return kind.replace("two_way", "two-way").replace("_", " ").capitalize()


def message_text(check: Check) -> str:
    """The reason for a waiver keeps its lines. Any other line break is spelt out."""
    return (in_lines if check.waiver else printable)(check.message or "")


def job_facts(results: Results) -> list[tuple[str, str]]:
    return [
        ("Job number" if name == "number" else name.capitalize(), text) for name, text in results._job.items()
    ]
