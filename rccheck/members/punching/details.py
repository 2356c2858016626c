"""The details of a flat slab at a column."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rccheck.mechanics.perimeter import Shape
from rccheck.members.common.details import Bar
from rccheck.members.slab_column.details import SlabColumnDetails


class ShearSteel(NamedTuple):
    """Stirrups or studs, in arms that stand out from the column's faces."""

    studs: bool
    bar: Bar
    first: float
    spacing: float
    lines: int
    along_b: int
    along_h: int

    @property
    def reach(self) -> float:
        return self.first + (self.lines - 1) * self.spacing


@dataclass(frozen=True, eq=False, kw_only=True)
class PunchingDetails(SlabColumnDetails):
    openings: tuple[Shape, ...]
    shear_steel: ShearSteel | None
    about_section: bool  # moments are given about the critical section's centroid, not the column's
    drift: float = math.nan
    kind: Literal["punching"] = "punching"
