"""A project as the checks see it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.earthquake import Earthquake, Shaking
from rccheck.building.placement import NOT_PLACED, Placement
from rccheck.building.recipes import Parts, no_recipe
from rccheck.building.waiver import Waiver
from rccheck.errors import Source
from rccheck.members.common.details import Details
from rccheck.members.joint.details import JointDetails
from rccheck.results.inputs import Stated
from rccheck.units import Dim, UnitSystem

FORCES = {
    "P": Dim.FORCE,
    "V": Dim.FORCE,
    "M": Dim.MOMENT,
    "T": Dim.MOMENT,
    "Vx": Dim.FORCE,
    "Vy": Dim.FORCE,
    "Mx": Dim.MOMENT,
    "My": Dim.MOMENT,
}
# Parts of a column's forces, for its slenderness. They are among `Actions.forces` only where some are given.
WHOLES = {"Mx_sway": "Mx", "My_sway": "My", "P_sustained": "P"}
# The tag `bound` says why an action is only a bound, which can pass a member and cannot fail it.
POINT_LOAD, MISSING_END, TWO_ENVELOPES = 1, 2, 3
# The middle of an envelope's two shears. Actions have these only until the project is read.
MEANS = {f"{shear}_mean": shear for shear in ("V", "Vx", "Vy")}
PARTS = {part: FORCES[whole] for part, whole in WHOLES.items()}
ANY_ZONE = -1
NO_CASE = -1


_SHARE_STEPS = 10_000


def share_tag(share: NDArray[np.float64]) -> NDArray[np.intp]:
    """The tag `share`, for actions whose place is known only as a share of the member's length."""
    return np.where(np.isnan(share), 0, np.round(np.nan_to_num(share) * _SHARE_STEPS) + 1).astype(np.intp)


def share_of_length(tag: NDArray[np.intp]) -> NDArray[np.float64]:
    return np.where(tag > 0, (tag - 1) / _SHARE_STEPS, np.nan)


class Member(NamedTuple):
    id: str
    storey: str | None
    label: str
    source: Source
    details: Details
    ends_only: bool  # its span is loaded, but only the forces at its ends are known
    assumptions: tuple[str, ...]  # beside those of its details
    written: Callable[[], dict[str, str]]  # its keys as they were typed
    load_counts: Callable[[], dict[str, dict[str, int]]]  # by unfactored load: how many values of each force
    placement: Placement = NOT_PLACED
    load_effects: Callable[[str, str], Iterator[Parts]] = no_recipe  # by case and force
    stated: Callable[[], list[Stated]] = list
    shaking: Shaking | None = None  # of a seismic member that has cases with an earthquake
    joints: tuple[JointDetails | None, JointDetails | None] = (None, None)  # under a column, and on it


@dataclass(frozen=True)
class Actions:
    """Actions, a column a field. `forces` has the keys of FORCES, with NaN where none was given.

    They are factored, unless their tag `service` is 1. The tag `basis` of an action that uniform loads made
    is its row of `Building.basis`, counted from 1. A tag that is absent is 0.
    """

    member: NDArray[np.intp]
    case: NDArray[np.intp]  # into `cases`, or NO_CASE
    at: NDArray[np.float64]  # NaN where no distance was given
    zone: NDArray[np.intp]  # the region that `at` names, or ANY_ZONE
    file: NDArray[np.intp]  # into `files`
    line: NDArray[np.intp]  # 0 where there is none
    forces: dict[str, NDArray[np.float64]]
    cases: Sequence[str]
    files: Sequence[Source]
    tags: dict[str, NDArray[np.intp]] = field(default_factory=dict)

    def tag(self, name: str) -> NDArray[np.intp]:
        return self.tags[name] if name in self.tags else np.broadcast_to(np.intp(0), len(self))

    def force(self, name: str) -> NDArray[np.float64]:
        """One of FORCES or of PARTS."""
        return self.forces[name] if name in self.forces else np.broadcast_to(np.nan, len(self))

    def as_service(self) -> Actions:
        return replace(self, tags={**self.tags, "service": np.ones(len(self), np.intp)})

    def __len__(self) -> int:
        return len(self.member)

    def source(self, row: int) -> Source:
        return self.files[int(self.file[row])].at(int(self.line[row]) or None)

    def take(self, rows: NDArray[Any]) -> Actions:
        columns = {
            name: getattr(self, name)[rows] for name in ("member", "case", "at", "zone", "file", "line")
        }
        forces = {name: column[rows] for name, column in self.forces.items()}
        return replace(self, **columns, forces=forces, tags={n: tag[rows] for n, tag in self.tags.items()})

    @classmethod
    def joined(cls, parts: Sequence[Actions]) -> Actions:
        parts = [part for part in parts if len(part)] or parts[:1]
        if len(parts) == 1:
            return parts[0]
        cases = {name: i for i, name in enumerate(dict.fromkeys(c for part in parts for c in part.cases))}
        files = {name: i for i, name in enumerate(dict.fromkeys(f for part in parts for f in part.files))}
        names = dict.fromkeys(name for part in parts for name in part.forces)
        return cls(
            **{n: np.concatenate([getattr(p, n) for p in parts]) for n in ("member", "at", "zone", "line")},
            case=np.concatenate([np.array([*(cases[c] for c in p.cases), NO_CASE])[p.case] for p in parts]),
            file=np.concatenate([np.array([files[f] for f in p.files])[p.file] for p in parts]),
            forces={name: np.concatenate([p.force(name) for p in parts]) for name in names},
            cases=list(cases),
            files=list(files),
            tags={n: np.concatenate([p.tag(n) for p in parts]) for n in {n for p in parts for n in p.tags}},
        )


class TableUse(NamedTuple):
    """What was taken from a table of forces, and what was left out."""

    source: Source
    layout: str
    rows: int
    cases: tuple[str, ...]
    left_out: dict[str, int]  # rows, by reason
    ignored: tuple[str, ...]  # columns


@dataclass(frozen=True)
class Building:
    name: str | None
    code: str
    units: UnitSystem
    members: Sequence[Member]
    actions: Actions
    waivers: Sequence[Waiver]
    tables: Sequence[TableUse]
    basis: dict[str, NDArray[Any]] = field(default_factory=dict)  # the inputs of actions from uniform loads
    edges: dict[str, NDArray[Any]] = field(default_factory=dict)  # and of those at the edges of zones
    max_ratio: float | None = None  # of the checks of strength, for `design`
    notes: Sequence[str] = ()  # on what the model has and the check leaves out
    job: Mapping[str, str] = field(default_factory=dict)
    earthquake: Earthquake = field(default_factory=Earthquake)

    def has_earthquake(self, rows: NDArray[np.intp] | slice = slice(None)) -> NDArray[np.bool_]:
        """For these actions, whether their case has an earthquake."""
        by_case = [name in self.earthquake.cases for name in self.actions.cases]
        return np.array([*by_case, False])[self.actions.case[rows]]

    def only(self, chosen: Sequence[int]) -> Building:
        renumbered = np.full(len(self.members), -1)
        renumbered[list(chosen)] = np.arange(len(chosen))
        actions = self.actions.take(renumbered[self.actions.member] >= 0)
        actions = replace(actions, member=renumbered[actions.member])
        return replace(self, members=[self.members[i] for i in chosen], actions=actions)
