"""What a member knows of its place in the building, and why it could not be checked."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from rccheck.members.common.details import Materials, Strength
from rccheck.members.common.loading import NO_LIMITS, Serviceability
from rccheck.results.inputs import Segment

Family: TypeAlias = Literal["frame", "pier", "spandrel"]  # each has labels of its own


class ObjectName(NamedTuple):
    """How an analysis program's tables name an object."""

    family: Family
    storey: str
    label: str


class Piece(NamedTuple):
    """An object of the model within a member. Its station s is at `origin + sign * s` on the member."""

    name: ObjectName
    origin: float = 0.0
    sign: int = 1
    first: float = -math.inf  # its stations that belong to this member
    last: float = math.inf


class Fault(NamedTuple):
    """Something that keeps one member from passing, and does not stop the others."""

    about: Literal["model", "reinforcement", "actions"]
    message: str
    fails: bool = False  # otherwise the member is unverified
    unless: str | None = None  # a key that removes it


class Placement(NamedTuple):
    """Lengths are in the project's units."""

    pieces: tuple[Piece, ...] = ()
    geometry: dict[str, Any] | None = None  # as in the JSON
    faults: tuple[Fault, ...] = ()
    assumptions: tuple[str, ...] = ()
    drawn: tuple[Segment, ...] = ()  # where its geometry does not say how to draw it
    within_span: tuple[float, float] | None = None  # the start and the length of a typed piece of a girder

    @property
    def segments(self) -> tuple[Segment, ...]:
        found = self.geometry or {}
        return self.drawn or (((tuple(found["start"]), tuple(found["end"])),) if "start" in found else ())


NOT_PLACED = Placement()
_NO_MATERIALS = Materials(
    fc=math.nan,
    fy=math.nan,
    fyt=math.nan,
    concrete="normal",
    density=math.nan,
    exposure="interior",
    aggregate=math.nan,
    vc=None,
)


@dataclass(frozen=True, eq=False)
class Unbuilt:
    """Stands for the details of a member that has a fault in their place. No rule reads it."""

    kind: str
    materials: Materials = _NO_MATERIALS
    cover: float = math.nan
    service: Serviceability = NO_LIMITS
    assumptions: tuple[str, ...] = ()
    is_strip: bool = False

    def strengths(self) -> Iterator[Strength]:
        return iter(())


def is_built(details: object) -> bool:
    return not isinstance(details, Unbuilt)
