"""The seismic system that a member belongs to."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from rccheck.members.common.details import Bar

System: TypeAlias = Literal["none", "ordinary", "intermediate", "special", "gravity"]
BeamSystem: TypeAlias = Literal["none", "ordinary", "intermediate", "special", "gravity", "coupling"]


class Diagonals(NamedTuple):
    """One of the two groups of a coupling beam."""

    bar: Bar
    number: int
    inset: float
    cross_ties: float  # the horizontal legs of one set of hoops, or NaN


def system_of(details: object) -> str:
    """Of any member."""
    return getattr(details, "seismic", "none")
