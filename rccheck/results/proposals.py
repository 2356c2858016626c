"""What `design` and `substitute` find, as reports read it. Numbers are in the project's units."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rccheck.formula.sheet import Step
from rccheck.results.model import MemberResult, Results


class Need(NamedTuple):
    """Steel of one kind in one zone. `required` is None where no amount is enough."""

    zone: str
    steel: str  # bottom, top, stirrups or bars
    required: float | None
    minimum: float | None
    provided: float
    unit: str
    case: str | None
    steps: Callable[[], list[Step]]


class Change(NamedTuple):
    key: str  # as in zones.left.top
    old: str
    new: str


@dataclass
class Revision:
    """What becomes of the members that share their steel."""

    members: Sequence[str]
    type: str | None
    changes: Sequence[Change] = ()
    keys: dict[str, Any] = field(default_factory=dict)  # the new steel, as a project file writes it
    lightest: bool = True  # whether all that is lighter was ruled out
    reason: str | None = None  # why its members still do not pass
    section: dict[str, float] | None = None  # the smallest that would
    section_keys: dict[str, Any] = field(default_factory=dict)  # and the steel in it
    section_changes: Sequence[Change] = ()


class Designed(NamedTuple):
    before: MemberResult
    after: MemberResult
    needs: Sequence[Need]
    mass: tuple[float, float]  # before and after
    whole: bool  # whether the mass is of the whole member, and not of one metre or foot
    revision: Revision | None


class DesignResults(NamedTuple):
    before: Results
    after: Results
    members: Sequence[Designed]
    revisions: Sequence[Revision]
    mass_unit: str
    notes: Sequence[str]


class Equivalent(NamedTuple):
    zone: str
    steel: str
    provided: float
    equivalent: float  # of the new grade, for the same force
    chosen: float
    unit: str


class Estimate(NamedTuple):
    """φMn where bending governs: as designed, exactly with the new concrete, and by Youkhanna's fit."""

    where: str | None
    designed: float
    exact: float | None
    fitted: float
    unit: str


class LowestStrength(NamedTuple):
    """`fc` is None for a member that does not pass as it is. `rule` is the first to fail."""

    given: float
    fc: float | None
    rule: str


class Substituted(NamedTuple):
    before: MemberResult
    after: MemberResult
    equivalents: Sequence[Equivalent]
    estimate: Estimate | None
    lowest: LowestStrength | None


class Substitution(NamedTuple):
    materials: dict[str, float]
    stress_unit: str
    before: Results
    after: Results
    members: Sequence[Substituted]
    revisions: Sequence[Revision]
    notes: Sequence[str]


def shown(value: float) -> float:
    return float(f"{value:.6g}")


def finite(value: float) -> float | None:
    return shown(value) if math.isfinite(value) else None
