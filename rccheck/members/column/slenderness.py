"""What a column's slenderness rests on. An axis is the one that it bends about: x goes with Mx."""

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeAlias

AxisName: TypeAlias = Literal["x", "y"]
Bracing: TypeAlias = Literal["braced", "sway"]
Moments: TypeAlias = Literal["first-order", "p-delta", "second-order"]
Stiffness: TypeAlias = Literal["gross", "with-bars"]

AXES: tuple[AxisName, ...] = ("x", "y")
GREATEST_BRACED_Q = 0.05


class StoreyStability(NamedTuple):
    """How near the storey is to swaying over: Q, or else the two sums. The others are NaN."""

    cases: tuple[tuple[str, Callable[[str], object]], ...]  # each pattern with its test; none for all cases
    Q: float
    sum_Pu: float
    sum_Pc: float


class Axis(NamedTuple):
    length: float
    k: float
    k_braced: float  # between the ends; the same as k, unless the column sways
    sway: bool
    storeys: tuple[StoreyStability, ...]  # the first that has a case holds for it


class Slenderness(NamedTuple):
    axes: tuple[Axis, ...]  # in the order of AXES
    moments: Moments
    stiffness: Stiffness | None
    beta_dns: float  # NaN if it is not given

    @property
    def length(self) -> float:
        return max(axis.length for axis in self.axes)


def slenderness_of(details: object) -> Slenderness | None:
    """Of any member: None, unless it is a column with a length."""
    return getattr(details, "slenderness", None)
