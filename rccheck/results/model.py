"""The results of a run, as programs and reports read them."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from rccheck.errors import Source
from rccheck.formula.sheet import Step
from rccheck.results import notebook
from rccheck.results.document import document
from rccheck.results.figures import Figure
from rccheck.results.inputs import Placed, Stated

if TYPE_CHECKING:
    from rccheck.results.check_table import CheckBrief, CheckTable, Place


class Status(StrEnum):
    """From the mildest to the worst."""

    PASS = "pass"
    WAIVED = "waived"
    SKIPPED = "skipped"
    UNVERIFIED = "unverified"
    FAIL = "fail"


class WaiverUse(NamedTuple):
    """A waiver, and its `state` in this run: applied, expired, exceeded or unused."""

    members: Sequence[str]
    rule: str
    where: str | None
    reason: str
    approved_by: str | None
    expires: str | None
    max_ratio: float | None
    source: Source
    state: str

    @property
    def terms(self) -> str:
        limits = {"approved by": self.approved_by, "until": self.expires, "up to a ratio of": self.max_ratio}
        stated = ", ".join(f"{words} {value}" for words, value in limits.items() if value)
        return f"{self.reason} ({stated})" if stated else self.reason


@dataclass(slots=True)
class Check:
    """One rule at one place, under the action that governs there. A number with no finite value is None."""

    rule: str
    where: str | None
    clause: str | None
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None
    case: str | None
    values: dict[str, float | None]
    message: str | None
    source: Source | None  # of the governing action
    waiver: WaiverUse | None = None
    known: bool = False  # from the baseline, so that it does not fail the run
    _other_ratio: float | None = field(default=None, repr=False, compare=False)


class Measures(Protocol):
    """What two revisions are compared by, beside their checks. Members go by their number."""

    def forces(self, member: int) -> dict[str, list[float]]: ...
    def cases(self, member: int) -> list[dict[str, Any]]: ...
    def strengths(self, member: int) -> dict[str, float]: ...


class Echo(Protocol):
    """What a report repeats of the input. Members go by their number."""

    def stated(self, member: int) -> list[Stated]: ...

    def assumptions(self, member: int) -> Sequence[str]: ...

    def is_strip(self, member: int) -> bool: ...

    def has_zones(self, member: int) -> bool: ...

    def placed(self, member: int) -> Placed: ...

    def station(self, action: int) -> float | None: ...


class BaselineUse(NamedTuple):
    notices: Sequence[str]
    updated: Callable[[], dict[str, Any]]  # the baseline's document, tightened to this run


class Verdict(NamedTuple):
    status: Status
    position: int | None  # of the governing check, among the member's
    ratio: float | None
    fails_run: bool


@dataclass(frozen=True, eq=False)
class MemberResult:
    """`governing` is the worst check that does not pass or, if all do, the most used check of strength."""

    id: str
    kind: str
    storey: str | None
    status: Status
    source: Source
    ratio: float | None
    _position: int | None = field(repr=False)
    _fails_run: bool = field(repr=False)
    _table: CheckTable = field(repr=False)
    _number: int = field(repr=False)
    _written: Callable[[], dict[str, str]] = field(repr=False)  # its keys as they were typed
    _figures: Callable[[], list[Figure]] = field(repr=False)
    _measures: Measures = field(repr=False)
    _geometry: Mapping[str, Any] | None = field(repr=False)
    _echo: Echo = field(repr=False)

    @cached_property
    def governing(self) -> Check | None:
        return None if self._position is None else self._check(self._position)

    @property
    def checks(self) -> list[Check]:
        return self._table.checks(self._number)

    def _check(self, position: int) -> Check:
        return self._table.checks(self._number, position)[0]

    def _not_passed(self) -> list[Check]:
        return list(map(self._check, self._table.positions_from(self._number, Status.WAIVED)))

    @property
    def _fails_by_strict(self) -> bool:
        return self._fails_run and self.status is Status.PASS

    def _placed(self) -> Placed:
        return self._echo.placed(self._number)

    def _station(self, position: int) -> float | None:
        """The distance of that check's governing action from the member's start, if it has one."""
        return self._echo.station(self._table.action_of(self._number, position))

    def _repr_html_(self) -> str:
        return notebook.member_table(self)

    def _steps(self, position: int) -> list[Step]:
        """The working of the check at that position."""
        return self._table.steps(self._number, position)


class Assumption(NamedTuple):
    text: str
    members: int


class Skip(NamedTuple):
    """A rule that was skipped for one reason, and on how many members."""

    rule: str
    message: str
    members: int
    first: Sequence[str]  # the ids of some of them


class InputRecord(NamedTuple):
    path: str
    sha256: str


class TableUsed(NamedTuple):
    path: str
    sheet: str | None
    layout: str
    rows: int
    cases: Sequence[str]
    left_out: Mapping[str, int]
    ignored: Sequence[str]


@dataclass(frozen=True, eq=False)
class Results:
    """What `rccheck.check` returns. Paths are relative to the project file's folder."""

    name: str | None
    code: str
    units: str
    members: Sequence[MemberResult] = field(repr=False)
    _inputs: Sequence[InputRecord] = field(repr=False)
    _tables: Sequence[TableUsed] = field(repr=False)
    _options: Mapping[str, Any] = field(repr=False)  # those that were set, and that affect the verdict
    _waivers: Sequence[WaiverUse] = field(repr=False)
    _assumptions: Sequence[Assumption] = field(repr=False)
    _notes: Sequence[str] = field(repr=False)
    _skips: Sequence[Skip] = field(repr=False)
    _not_checked: Sequence[str] = field(repr=False)
    _rules: Mapping[str, str] = field(repr=False)  # what each is about
    _briefs: Callable[[], list[dict[Place, CheckBrief]]] = field(repr=False)  # by member
    _folder: str = field(repr=False)
    _members_in_project: int = field(repr=False)
    _job: Mapping[str, str] = field(repr=False)
    _ratios: Callable[[], dict[str, Any]] = field(repr=False)  # as `CheckTable.by_rule` gives them
    _write: Callable[..., list[str]] = field(repr=False)
    _baseline: BaselineUse | None = field(default=None, repr=False)
    _working_folder: str = field(default_factory=os.getcwd, repr=False)

    @cached_property
    def summary(self) -> dict[str, int]:
        """The number of members, in all and by status."""
        statuses = [member.status for member in self.members]
        counted = (Status.PASS, Status.FAIL, Status.UNVERIFIED, Status.WAIVED)
        return {"members": len(statuses), **{status.value: statuses.count(status) for status in counted}}

    @property
    def passed(self) -> bool:
        """Whether the design passes: what the exit status of `rccheck check` says."""
        return not any(member._fails_run for member in self.members)

    def __bool__(self) -> bool:
        """The same as `passed`, so that `assert rccheck.check(...)` cannot hold for a failing design."""
        return self.passed

    def member(self, id: str) -> MemberResult:
        """The member with this id. Raises KeyError if there is none."""
        return self._by_id[id]

    @cached_property
    def _by_id(self) -> dict[str, MemberResult]:
        return {member.id: member for member in self.members}

    @property
    def _project_folder(self) -> Path:
        """It stays the same if the program changes its working folder."""
        return Path(self._working_folder, self._folder)

    def _from_working_folder(self, source: Source) -> Source:
        """Relative where the file lies under the working folder, as editors and CI systems want it."""
        path, here = os.path.normpath(Path(self._folder, source.file)), str(Path.cwd()) + os.sep
        return Source(path.removeprefix(here).replace(os.sep, "/"), source.line, source.sheet)

    def to_dict(self) -> dict[str, Any]:
        """The document that `--format json` prints."""
        return document(self)

    def to_records(self) -> list[dict[str, Any]]:
        """A flat dictionary for each check, as `pandas.DataFrame` and `polars.DataFrame` take them."""
        return [notebook.record(member, check) for member in self.members for check in member.checks]

    def write(
        self, path: str | os.PathLike[str], *, detail: str | None = None, sheets: Sequence[str] = ()
    ) -> None:
        """Write a report, as `--report`, `--detail` and `--sheets` do. The file extension selects the format.

        Raises `InputError` if it cannot be written.
        """
        for warning in self._write(self, Path(path), detail, [sheets] if isinstance(sheets, str) else sheets):
            warnings.warn(warning, stacklevel=2)

    def _repr_html_(self) -> str:
        return notebook.results_table(self)
