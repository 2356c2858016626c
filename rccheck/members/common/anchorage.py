"""Where bars end or are lapped, and the length that they have there."""

import math
from typing import Literal, NamedTuple, TypeAlias

Way: TypeAlias = Literal["straight", "hook", "lap"]
Force: TypeAlias = Literal["tension", "compression"]


class Confinement(NamedTuple):
    """The stirrups, ties or spiral along an anchorage."""

    diameter: float
    area: float  # of one leg
    spacing: float
    legs: int  # that cross the plane of splitting
    spiral: bool = False
    tie_ratio: float = 0.0  # of a column: the legs' area over h*s, the lesser of the two ways
    round_hooks: int = 0  # how many confine the hooks


class BarRun(NamedTuple):
    """Bars of one size as they lie in the member. A bundle's lengths are of the bar that stands for it."""

    name: str  # top, bottom, vertical and so on
    diameter: float
    bundle: int
    cover: float  # the least, clear
    side_cover: float  # clear, normal to the plane that a hook would be bent in
    clear: float
    in_plane: float  # bars along the plane of splitting
    area: float  # of all the bars that end together
    below: float  # fresh concrete under a horizontal bar; 0 for a vertical one
    ties: Confinement | None = None
    gap: float = math.inf  # clear, to the next layer
    region: int = 0
    zone: str = ""
    upright: bool = False  # of a column or a wall, so that its actions tell tension from compression


class Anchorage(NamedTuple):
    """One length that the input states, for one run of bars."""

    bars: BarRun  # with the cover, spacing and ties that hold along this length
    name: str
    way: Way
    length: float
    force: Force | None
    fc: float
    lightweight: bool
    epoxy: bool
    top_bar: bool | None
    steel_needed: float
    spliced: float
    hook_180: bool = False
    in_core: bool = False
    integrity: bool = False
    side_cover: float = math.nan
    tail_cover: float = 0.0
    lap_clear: float = math.inf  # between a lap and the next bar of its layer
