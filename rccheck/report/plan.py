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

ALL_SHEETS_UP_TO = 30  # members
EVERY_MEMBER_UP_TO = 300
MOST_FAILING_MEMBERS = 400
# Where a PDF and a workbook keep what `verify` needs.
RECIPE_FILE, RESULTS_FILE, RECIPE_ROW = "rccheck-recipe.json", "results.json", "Made with"


@dataclass
class Plan:
    detail: str | None = None  # None: the format's own
    sheets: Sequence[str] = ()  # ids of the members whose every sheet is wanted
    stamp: str | None = None  # the time, if it was asked for
    folders: Sequence[str] = ()  # of each project, from the report's; none on standard output
    figure_folder: str | None = None  # beside a Markdown report
    figure_files: dict[str, str] = field(default_factory=dict)  # filled as the report is made
    warnings: list[str] = field(default_factory=list)  # and so are these
    uses_local_fonts: bool = False  # so that another machine may set it differently

    def detail_or(self, default: str) -> str:
        """Sheets that were asked for need the calculations."""
        return self.detail or ("calculations" if self.sheets else default)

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
    """Whose steps the JSON, the workbook and the terminal hold."""

    def __init__(self, results: Results, plan: Plan, default: str) -> None:
        self._wanted = plan.detail_or(default) == "calculations"
        members, self._chosen = results.members, set(plan.sheets)
        self._all_sheets, self._large = len(members) <= ALL_SHEETS_UP_TO, len(members) > EVERY_MEMBER_UP_TO
        failing = [member for member in members if member.status is not Status.PASS] if self._wanted else []
        self._failing = {member.id for member in wording.worst_first(failing)[:MOST_FAILING_MEMBERS]}

    def has_steps(self, member: MemberResult, check: Check | None = None) -> bool:
        """Of that check, or of any."""
        chosen = member.id in self._chosen
        if not self._wanted or (self._large and not chosen and member.id not in self._failing):
            return False
        if check is None or chosen or self._all_sheets:
            return True
        return check == member.governing or check.status not in (Status.PASS, Status.SKIPPED)

    def sheets(self, member: MemberResult) -> Iterator[tuple[int, Check, list[Step]]]:
        """Each with its position among the member's checks."""
        for position, check in enumerate(member.checks if self.has_steps(member) else ()):
            if self.has_steps(member, check) and (steps := member._steps(position)):
                yield position, check, steps


def step_entry(step: Step) -> dict[str, Any]:
    entry = {
        name: getattr(step, name)
        for name in ("symbol", "formula", "expression", "value", "unit", "clause", "note")
    }
    return entry | {"value": float(f"{step.value:.9g}") if abs(step.value) < float("inf") else None}
