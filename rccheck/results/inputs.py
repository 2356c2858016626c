"""What a report echoes of a member: its keys, and its place in the building."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float, float]
# A member's axis. That of a wall's leg runs from a bottom corner to the opposite top corner.
Segment: TypeAlias = tuple[Point, Point]


class Form(IntEnum):
    AXIS = 0
    POINT = 1  # a joint
    PANEL = 2


class Stated(NamedTuple):
    """One key, with its value as it was typed: text, a list or a mapping."""

    key: str
    value: Any
    origin: str = ""  # such as the model; empty if it was typed for the member or its type


class Placed(NamedTuple):
    form: Form
    storey: str | None
    segments: Sequence[Segment]
