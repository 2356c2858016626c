"""Which members get a page, which of them share one, and which checks get their working."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rccheck.report import wording
from rccheck.report.page.inputs import likeness
from rccheck.report.plan import ALL_SHEETS_UP_TO, EVERY_MEMBER_UP_TO, Plan
from rccheck.results.model import Check, MemberResult, Results, Status

MOST_PAGES = 150  # of a large building, beside those that were asked for


class Shared(NamedTuple):
    """The governing member of those that are built alike, and the others."""

    member: MemberResult
    others: Sequence[MemberResult]


class Selection:
    def __init__(self, results: Results, plan: Plan, default: str) -> None:
        members, self._chosen = results.members, set(plan.sheets)
        self.detail = plan.detail_or(default)
        self._base_units = "lb and in" if results.units == "US" else "N and mm"
        self.large = len(members) > EVERY_MEMBER_UP_TO
        self._each_alone = plan.detail is not None and not self.large
        self._all_rules = self._each_alone or len(members) <= ALL_SHEETS_UP_TO
        groups = self._groups(wording.worst_first(list(members))) if self.detail != "summary" else []
        self._left_out = {
            id(each) for each in groups[MOST_PAGES:] if self.large and each.member.id not in self._chosen
        }
        self.pages = sorted(
            (each for each in groups if id(each) not in self._left_out), key=lambda each: each.member._number
        )
        self.page_of = {
            member.id: number
            for number, each in enumerate(self.pages)
            for member in (each.member, *each.others)
        }

    def _groups(self, worst_first: Sequence[MemberResult]) -> list[Shared]:
        """A member that does not pass has a page of its own, unless no number sets it apart."""
        groups: dict[object, list[MemberResult]] = {}
        skipped: dict[int, tuple[int, ...]] = {}  # a page must not show a check that was skipped on another
        for reason, numbers in enumerate(worst_first[0]._table.skipped.values()):
            skipped |= {number: (*skipped.get(number, ()), reason) for number in numbers}
        for rank, member in enumerate(worst_first):
            governing = None if member.status is Status.PASS else member.governing
            is_apart = (
                governing is not None
                and (not self.large or rank < MOST_PAGES // 2)
                and any(each.demand is not None for each in (governing, *member._not_passed()))
            )
            if is_apart or self._each_alone or member.id in self._chosen:
                groups[member] = [member]
            else:
                built = likeness(member._echo.stated(member._number))
                verdict = member.status, governing and governing.rule, skipped.get(member._number)
                groups.setdefault((member.kind, verdict, built), []).append(member)
        return [
            Shared(first, sorted(rest, key=lambda each: each._number)) for first, *rest in groups.values()
        ]

    def is_whole(self, member: MemberResult) -> bool:
        """Whether its page has every figure."""
        return self._all_rules or member.id in self._chosen

    def worked(self, member: MemberResult) -> Callable[[Check], bool]:
        """Says which of its checks have their working."""
        if self.detail != "calculations" or self._each_alone or member.id in self._chosen:
            return lambda _: self.detail == "calculations"
        most_used: dict[tuple[str, bool], Check] = {}
        for check in sorted(member.checks, key=lambda each: -(each.ratio or 0)) if self._all_rules else ():
            most_used.setdefault(
                (check.rule, check.rule == "flexure" and "top" in (check.where or "")), check
            )
        telling = [member.governing, *most_used.values()]
        return lambda check: check in telling or check.status not in (Status.PASS, Status.SKIPPED)

    @property
    def note(self) -> str:
        more = "'rccheck explain' gives the working of any check, and --sheets adds a member's to a report."
        if self.detail == "summary":
            return f"This report has no pages of members. {more}"
        sentences = [
            "Members that are built alike share the page of the one that governs." * (not self._each_alone),
            f"Only the worst {MOST_PAGES} have a page." * bool(self._left_out),
        ]
        if self.detail != "calculations":
            sentences.append(f"The pages have no working. {more}")
        else:
            which = "the most used check of each rule" if self._all_rules else "the governing check"
            which = "every check" if self._each_alone else f"{which}, and of each check that does not pass"
            sentences.append(
                f"A page has the working of {which}. It does not repeat a value that it has shown."
            )
            sentences.append(
                f"If a formula mixes units, its numbers are in {self._base_units}, and its last factor "
                "converts the result."
            )
            sentences.append(more * (not self._each_alone))
        return " ".join(filter(None, sentences))
