"""How deep a report goes, and what it needs to be made again."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from rccheck._version import __version__
from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.results.model import Check, MemberResult, Results, Status

ALL_SHEETS_UP_TO = 30  # members; a sheet is about a page
EVERY_MEMBER_UP_TO = 300
MOST_FAILING_MEMBERS = 400


@dataclass
class Plan:
    detail: str | None = None  # None: the format's own
    sheets: Sequence[str] = ()  # ids of the members whose every sheet is wanted
    stamp: str | None = None  # the time, if it was asked for
    folders: Sequence[str] = ()  # of each project, from the report's; none on standard output
    figure_folder: str | None = None  # beside a Markdown report
    figure_files: dict[str, str] = field(default_factory=dict)  # filled as the report is made

    def recipe(self, runs: Sequence[Results]) -> str:
        """As JSON that is safe inside a comment or a script element."""
        projects = [
            {
                "folder": self.folder(number),
                "inputs": [file._asdict() for file in results._inputs],
                "options": results._options,
            }
            for number, results in enumerate(runs)
        ]
        keys = {
            "detail": self.detail,
            "sheets": list(self.sheets),
            "stamp": self.stamp,
            "figures": self.figure_folder,
        }
        text = json.dumps({"version": __version__, **keys, "projects": projects})
        return (
            text.replace("<", "\\u003c")
            .replace(">", "\\u003e")
            .replace("--", "-\\u002d")
            .replace("#", "\\u0023")
        )

    def folder(self, number: int) -> str:
        return self.folders[number] if self.folders else "."

    def facts(self, results: Results) -> list[tuple[str, str]]:
        made = [("Made", self.stamp)] if self.stamp else []
        return [
            ("Code", results.code),
            ("Units", results.units),
            ("Checked with", f"rccheck {__version__}"),
            *made,
        ]


class Depth:
    """Whose figures and sheets a report holds."""

    def __init__(self, results: Results, plan: Plan, default: str) -> None:
        self.detail = plan.detail or ("calculations" if plan.sheets else default)
        members, self._chosen = results.members, set(plan.sheets)
        self._all_sheets, self.large = len(members) <= ALL_SHEETS_UP_TO, len(members) > EVERY_MEMBER_UP_TO
        failing = wording.worst_first([member for member in members if member.status is not Status.PASS])
        self._failing = {
            m.id for m in failing[: MOST_FAILING_MEMBERS if self.detail == "calculations" else 0]
        }
        self._all_failing = len(self._failing) == len(failing)

    def has_figures(self, member: MemberResult) -> bool:
        return self.detail != "summary" and (
            not self.large or member.id in self._failing or member.id in self._chosen
        )

    def sheets(self, member: MemberResult) -> Iterator[tuple[int, Check, list[Step]]]:
        """Each with its position among the member's checks."""
        if self.detail == "calculations" and self.has_figures(member):
            for position, check in enumerate(member.checks):
                telling = check == member.governing or check.status not in (Status.PASS, Status.SKIPPED)
                if (telling or self._all_sheets or member.id in self._chosen) and (
                    steps := member._steps(position)
                ):
                    yield position, check, steps

    @property
    def note(self) -> str:
        more = "'rccheck explain' gives any sheet, and --sheets adds a member's to a report."
        if self.detail != "calculations":
            figures = " or figures" if self.large or self.detail == "summary" else ""
            return f"This report contains no calculation sheets{figures}. {more}"
        if self._all_sheets:
            return "Every check has its calculation sheet."
        whose = "each member"
        if self.large:
            whose = (
                "each member that does not pass"
                if self._all_failing
                else f"the {len(self._failing)} worst members"
            )
        chosen = ", and every sheet of the members that were chosen" if self._chosen else ""
        held = "the figures, and the sheets of the governing and failing checks"
        return f"For {whose}, this report contains {held}{chosen}. {more}"


def step_entry(step: Step) -> dict[str, Any]:
    entry = {
        name: getattr(step, name)
        for name in ("symbol", "formula", "expression", "value", "unit", "clause", "note")
    }
    return entry | {"value": float(f"{step.value:.9g}") if abs(step.value) < float("inf") else None}
