"""A straight wall, and the placing of its bars. x runs through the thickness, y along the wall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rccheck.members.column.details import ColumnBar, ColumnDetails, Ties
from rccheck.members.column.slenderness import Stiffness
from rccheck.members.common.anchorage import Anchorage, BarRun
from rccheck.members.common.details import Bar, Materials, PlacementError, Strength
from rccheck.members.common.loading import Serviceability
from rccheck.units import Dim


class Mesh(NamedTuple):
    """The bars of one curtain that run one way."""

    bar: Bar
    spacing: float


class EndZone(NamedTuple):
    """The bars at each end, in rows across the thickness: one bar to each curtain."""

    bar: Bar
    rows: int
    spacing: float  # inf for one row
    inset: float  # of the first row's centre from the end
    ties: Ties | None  # whose legs_x cross the thickness


class CrossTies(NamedTuple):
    bar: Bar
    spacing: float
    every: int  # pair of vertical bars


class WallSteel(NamedTuple):
    curtains: int
    vertical: Mesh
    horizontal: Mesh
    ends: EndZone | None
    cross_ties: CrossTies | None = None


class Bracing(NamedTuple):
    lc: float
    k: float
    second_order: bool  # the moments given already hold its effects
    in_plane: bool  # the storey is braced in the wall's plane
    stiffness: Stiffness | None
    beta_dns: float  # NaN if it is not given


class _OfItsSection:
    section: ColumnDetails

    @property
    def materials(self) -> Materials:
        return self.section.materials

    @property
    def cover(self) -> float:
        return self.section.cover

    @property
    def service(self) -> Serviceability:
        return self.section.service


@dataclass(frozen=True, eq=False)
class WallDetails(_OfItsSection):
    section: ColumnDetails  # the cut in plan, with every vertical bar
    steel: WallSteel
    hw: float
    bracing: Bracing
    basement: bool
    assumptions: tuple[str, ...]
    anchorage: tuple[Anchorage, ...] = ()
    exposure_given: bool = True
    seismic: str = "none"
    storeys: float = math.nan
    displacement: float = math.nan
    hinge: bool = True
    line_length: float = math.nan  # of a leg, together with those that continue it
    kind: Literal["wall"] = "wall"
    is_strip = False

    @property
    def thickness(self) -> float:
        return self.section.outline.width

    @property
    def lw(self) -> float:
        return self.section.outline.height

    def strengths(self) -> Iterator[Strength]:
        yield from self.section.section_strengths()
        bar, spacing = self.steel.horizontal
        yield "horizontal steel", self.steel.curtains * bar.area / spacing, Dim.NONE
        yield "thickness over k*lc", self.thickness / (self.bracing.k * self.bracing.lc), Dim.NONE

    def face_cover(self, bar: Bar, at_end: bool = False) -> float:
        """Clear, from a long face to a vertical bar."""
        return (
            curtain_positions(self.steel, bar, self.thickness, self.cover, at_end=at_end)[0]
            - bar.diameter / 2
        )


class PlacedLeg(NamedTuple):
    name: str
    wall: WallDetails
    centre: tuple[float, float]
    direction: tuple[float, float]


@dataclass(frozen=True, eq=False)
class LeggedWall(_OfItsSection):
    """A wall of any plan. x and y are the coordinates in which its legs are given."""

    section: ColumnDetails
    effective: tuple[ColumnDetails | None, ...]  # for Mx and for My, where a flange is wider than may count
    legs: tuple[PlacedLeg, ...]
    assumptions: tuple[str, ...]
    sways: bool  # its storey is stated to
    kind: Literal["wall"] = "wall"
    is_strip = False

    @property
    def is_in_line(self) -> bool:
        u, v = self.legs[0].direction
        return all(abs(u * leg.direction[1] - v * leg.direction[0]) < 0.1 for leg in self.legs)

    @property
    def seismic(self) -> str:
        return self.legs[0].wall.seismic

    def strengths(self) -> Iterator[Strength]:
        yield from self.section.section_strengths()
        for leg in self.legs:
            yield from ((f"{leg.name} {name}", value, dim) for name, value, dim in leg.wall.strengths())


def wrapping(horizontal: Mesh, ties: Ties | None) -> float:
    """The diameter of the steel outside the vertical bars. Ties lie between the horizontal bars."""
    return max(horizontal.bar.diameter, ties.bar.diameter if ties else 0.0)


def curtain_positions(
    steel: WallSteel, bar: Bar, thickness: float, cover: float, at_end: bool
) -> list[float]:
    """The x of a vertical bar in each curtain. A single curtain is central."""
    if steel.curtains == 1:
        return [thickness / 2]
    inset = cover + wrapping(steel.horizontal, steel.ends.ties if steel.ends and at_end else None)
    inset += bar.diameter / 2
    if 2 * inset + bar.diameter > thickness * (1 + 1e-9):
        raise PlacementError("two curtains do not fit; check 'thickness' and 'cover', or use one curtain")
    return [inset, thickness - inset]


def place_bars(
    steel: WallSteel, thickness: float, lw: float, cover: float, most: int
) -> tuple[ColumnBar, ...]:
    """The distributed bars keep their spacing and are centred, so that no steel is made up."""
    ends, (bar, spacing) = steel.ends, steel.vertical
    rows: list[tuple[float, Bar, bool]] = []
    if ends is None:
        count = math.floor((lw - 2 * cover - bar.diameter) / spacing + 1e-9) + 1
    else:
        places = [ends.inset + i * ends.spacing if i else ends.inset for i in range(ends.rows)]
        rows = [(y, ends.bar, True) for place in places for y in (place, lw - place)]
        between = lw - 2 * places[-1]
        if between < ends.bar.diameter or ends.inset < ends.bar.diameter / 2:
            raise PlacementError(
                "the end bars do not fit in the wall; check their 'spacing' and 'inset', and 'lw'"
            )
        count = math.ceil(between / spacing - 1e-9) - 1
    if not 0 < (count + len(rows)) * steel.curtains <= most:
        raise PlacementError(f"a wall needs from 1 to {most} vertical bars; check 'lw' and the spacing")
    rows += [(lw / 2 + (i - (count - 1) / 2) * spacing, bar, False) for i in range(count)]
    return tuple(
        ColumnBar(x, y, *each)
        for y, each, at_end in sorted(rows)
        for x in curtain_positions(steel, each, thickness, cover, at_end=at_end)
    )


def clear_between_curtains(wall: WallDetails, bar: Bar, at_end: bool = False) -> float:
    if wall.steel.curtains == 1:
        return math.inf
    return wall.thickness - 2 * (wall.face_cover(bar, at_end) + bar.diameter)


def horizontal_cover(wall: WallDetails) -> float:
    return wall.face_cover(wall.steel.vertical.bar) - wall.steel.horizontal.bar.diameter


def wall_runs(wall: WallDetails) -> Iterator[BarRun]:
    """End ties do not count in bond unless an entry states them."""
    steel = wall.steel

    def run(
        name: str, bar: Bar, spacing: float, cover: float, side: float, gap: float, rows: float
    ) -> BarRun:
        upright, area = name != "horizontal", rows * steel.curtains * bar.area
        below, clear = 0.0 if upright else math.inf, spacing - bar.diameter
        return BarRun(
            name=name,
            diameter=bar.diameter,
            bundle=bar.bundle,
            cover=cover,
            side_cover=side,
            clear=clear,
            in_plane=rows,
            area=area,
            below=below,
            gap=gap,
            upright=upright,
        )

    bar, spacing = steel.vertical
    cover, gap = wall.face_cover(bar), clear_between_curtains(wall, bar)
    yield run("vertical", bar, spacing, cover, cover, gap, wall.lw / spacing)
    cover, gap = horizontal_cover(wall), gap + 2 * bar.diameter
    bar, spacing = steel.horizontal
    yield run("horizontal", bar, spacing, cover, cover, gap, wall.bracing.lc / spacing)
    if steel.ends:
        bar, rows, spacing, inset, _ = steel.ends
        cover = min(wall.face_cover(bar, True), inset - bar.diameter / 2)
        yield run("ends", bar, spacing, cover, cover, clear_between_curtains(wall, bar, True), rows)
