"""Where a column meets a plate: a slab that rests on it, or a footing that it stands on."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from rccheck.mechanics.perimeter import Shape
from rccheck.members.common.details import Bar, Materials, Strength
from rccheck.members.common.loading import Serviceability
from rccheck.units import Dim

AXES = ("x", "y")


class Run(NamedTuple):
    """The bars of one face that run one way."""

    bar: Bar
    spacing: float
    number: float  # NaN in a slab
    d: float  # from the other face


Mat: TypeAlias = tuple[Run, ...]  # along x and along y, or empty


@dataclass(frozen=True, eq=False, kw_only=True)
class SlabColumnDetails:
    kind: str
    materials: Materials
    cover: float
    h: float
    d: float  # the mean of both directions
    column: Shape
    edges: tuple[float, ...]  # from the column's centre, by side; inf where there is none
    top: Mat
    bottom: Mat
    assumptions: tuple[str, ...]
    service: Serviceability
    is_strip = False

    def strengths(self) -> Iterator[Strength]:
        yield from (("h", self.h, Dim.LENGTH), ("area of the column", self.column.area, Dim.AREA))
        for face, mat in (("bottom", self.bottom), ("top", self.top)):
            areas = (run.bar.area * (run.number if run.number > 0 else 1 / run.spacing) for run in mat)
            yield f"{face} steel", sum(areas), Dim.NONE
