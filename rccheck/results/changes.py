"""The differences between two runs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from rccheck._version import __version__
from rccheck.errors import Source
from rccheck.results.document import source_entry
from rccheck.results.model import Status

DIFF_FORMAT = 1


class Change(StrEnum):
    """In the order in which a reviewer should read them."""

    NEWLY_FAILS = "newly-fails"
    WAIVED = "newly-waived"
    SKIPPED = "newly-skipped"
    WORSE = "worse"
    REMOVED = "removed"
    ADDED = "added"
    MENDED = "mended"
    BETTER = "better"
    EDITED = "edited"


class Edit(NamedTuple):
    key: str
    before: str | None
    after: str | None


class MemberChange(NamedTuple):
    """`status` is the member's and `ratio` that of the check named, each before and after."""

    id: str
    change: Change
    regression: bool
    source: Source
    status: tuple[Status | None, Status | None]
    rule: str | None
    where: str | None
    ratio: tuple[float | None, float | None]
    edits: list[Edit]
    skipped: list[str]  # the checks that became skipped
    reasons: Sequence[str] = ()  # why it is a regression, where no failing check shows that

    @property
    def was_removed_failing(self) -> bool:
        return self.change is Change.REMOVED and self.status[0] in (
            Status.FAIL,
            Status.UNVERIFIED,
            Status.WAIVED,
        )


class Comparison(NamedTuple):
    name: str | None
    notices: Sequence[str]
    members: Sequence[MemberChange]  # failing members that were removed, then regressions, then the rest
    members_now: int

    @property
    def regressions(self) -> int:
        return sum(member.regression for member in self.members)

    @property
    def counts(self) -> dict[Change, int]:
        counted = Counter(member.change for member in self.members)
        return {change: counted[change] for change in Change}

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": DIFF_FORMAT,
            "tool": {"name": "rccheck", "version": __version__},
            "regression": bool(self.regressions),
            "summary": {
                "members": self.members_now,
                "regressions": self.regressions,
                **{c.value: n for c, n in self.counts.items()},
            },
            "notices": list(self.notices),
            "members": [
                {
                    **member._asdict(),
                    "source": source_entry(member.source),
                    "status": dict(zip(("before", "after"), member.status, strict=True)),
                    "ratio": dict(zip(("before", "after"), member.ratio, strict=True)),
                    "reasons": list(member.reasons),
                    "edits": [edit._asdict() for edit in member.edits],
                }
                for member in self.members
            ],
        }
