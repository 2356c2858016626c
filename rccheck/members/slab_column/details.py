"""Where a column meets a plate: a slab that rests on it, or a footing that it stands on."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from rccheck.mechanics.perimeter import Shape
from rccheck.members.common.details import Bar, Materials
from rccheck.members.common.loading import Serviceability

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
