"""Builds a wall of several legs: each leg as a straight wall, and their union as one section."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from rccheck.errors import quoted
from rccheck.mechanics.outline import Outline, polygon
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.members.wall.build import build_wall, straight_wall
from rccheck.members.wall.details import LeggedWall, PlacedLeg, WallDetails
from rccheck.members.wall.keys import Leg, WallBars

if TYPE_CHECKING:
    from shapely import Polygon

FLANGE_SHARE = 0.25  # of hw, on each side of a web (18.10.5.2)
_SQUARE = math.cos(math.radians(80))  # legs that meet at 80° or more fill their corner
_ALONG = math.cos(math.radians(45))


def build_any_wall(builder: MemberBuilder) -> WallDetails | LeggedWall:
    return _legged(builder) if builder.keys.get("legs") else build_wall(builder)


def _legged(builder: MemberBuilder) -> LeggedWall:
    keys = builder.keys
    if keys.get("anchorage"):
        raise BuildError(("anchorage",), "anchorage: it is not checked for a wall with 'legs'; remove it")
    given: Sequence[Leg] = keys["legs"]
    own = [
        keys | {name: getattr(leg, name) for name in leg.model_fields_set & WallBars.model_fields.keys()}
        for leg in given
    ]
    for number, (leg, each) in enumerate(zip(given, own, strict=True)):
        if each.get("thickness") is None:
            raise BuildError(
                ("legs", number), "legs: 'thickness' is missing; give it to this leg or to the wall"
            )
        if math.dist(leg.start, leg.to) < each["thickness"] / 2:
            raise BuildError(
                ("legs", number), "legs: this leg is shorter than half its thickness; check the units"
            )
    legs = tuple(_leg(builder, number, given, own) for number in range(len(given)))
    names = [leg.name for leg in legs]
    if twice := [name for name in names if names.count(name) > 1]:
        raise BuildError(("legs",), f"legs: two are named {quoted(twice[0])}; rename one")
    shapes = [_rectangle(leg) for leg in legs]
    with errors_at("legs"):
        section = replace(
            legs[0].wall.section, outline=_outline(shapes), shape="polygon", bars=_bars(legs, shapes)
        )
        section = replace(section, service=serviceability(builder))
        effective = tuple(
            _effective(section, legs, shapes, axis, FLANGE_SHARE * keys["hw"]) for axis in (1, 0)
        )
    builder.assume("legs: shear and torsion are shared among them by their stiffness")
    return LeggedWall(
        section, effective, legs, tuple(builder.assumptions), "sway" in (keys.get("bracing") or ())
    )


def _leg(
    builder: MemberBuilder, number: int, given: Sequence[Leg], own: Sequence[dict[str, Any]]
) -> PlacedLeg:
    """It reaches the far face of each leg that it meets."""
    leg = given[number]
    (x, y), length = leg.start, math.dist(leg.start, leg.to)
    u, v = (leg.to[0] - x) / length, (leg.to[1] - y) / length
    first, last = 0.0, length
    for other, keys in zip(given, own, strict=True):
        reach, half = math.dist(other.start, other.to), keys["thickness"] / 2
        p, q = (other.to[0] - other.start[0]) / reach, (other.to[1] - other.start[1]) / reach
        if abs(u * p + v * q) > _SQUARE:
            continue
        dx, dy, slack = other.start[0] - x, other.start[1] - y, own[number]["thickness"] / 2 * (1 + 1e-6)
        at, on_other = (dx * q - dy * p) / (u * q - v * p), (dx * v - dy * u) / (u * q - v * p)
        if -slack <= on_other <= reach + slack:
            first = min(first, at - half) if abs(at) <= half * (1 + 1e-6) else first
            last = max(last, at + half) if abs(at - length) <= half * (1 + 1e-6) else last
    straight = MemberBuilder(
        own[number] | {"lw": last - first, "allowable": None, "bracing": None},
        builder.units,
        builder.assumptions,
    )
    try:
        wall = straight_wall(straight)
    except BuildError as error:
        raise BuildError(("legs", number), f"legs: {error}") from error.__context__
    middle = (first + last) / 2
    return PlacedLeg(leg.name or f"leg {number + 1}", wall, (x + u * middle, y + v * middle), (u, v))


def _in_plan(leg: PlacedLeg, across: float, along: float) -> tuple[float, float]:
    """From a straight wall's own coordinates."""
    (x, y), (u, v) = leg.centre, leg.direction
    across, along = across - leg.wall.thickness / 2, along - leg.wall.lw / 2
    return round(x + u * along + v * across, 6), round(y + v * along - u * across, 6)


def _rectangle(leg: PlacedLeg) -> Polygon:
    from shapely import Polygon

    h, lw = leg.wall.thickness, leg.wall.lw
    return Polygon([_in_plan(leg, *corner) for corner in ((0, 0), (h, 0), (h, lw), (0, lw))])


def _outline(shapes: Sequence[Any]) -> Outline:
    from shapely import Polygon, union_all

    whole = union_all(shapes, grid_size=1e-3).simplify(2e-3)
    if not isinstance(whole, Polygon):
        raise ValueError("they do not all touch each other; correct their ends, or write separate walls")
    return polygon(list(whole.exterior.coords)[:-1], [list(hole.coords)[:-1] for hole in whole.interiors])


def _bars(legs: Sequence[PlacedLeg], shapes: Sequence[Polygon]) -> tuple[ColumnBar, ...]:
    """Where legs overlap, only the bars of the thicker or the earlier one count."""
    from shapely import intersects_xy

    order, bars = sorted(range(len(legs)), key=lambda i: -legs[i].wall.thickness), []
    for rank, i in enumerate(order):
        for bar in legs[i].wall.section.bars:
            x, y = _in_plan(legs[i], bar.x, bar.y)
            if not any(intersects_xy(shapes[other], x, y) for other in order[:rank]):
                bars.append(bar._replace(x=x, y=y))
    return tuple(bars)


def _effective(
    section: ColumnDetails, legs: Sequence[PlacedLeg], shapes: Sequence[Polygon], axis: int, overhang: float
) -> ColumnDetails | None:
    """The webs that run along this axis, and the flanges within reach of them. None if that is all."""
    from shapely import intersects_xy, union_all

    webs = union_all(
        [shape for leg, shape in zip(legs, shapes, strict=True) if abs(leg.direction[axis]) >= _ALONG]
    )
    near, whole = webs.buffer(overhang, join_style="mitre"), union_all(shapes)
    kept = whole.intersection(near)
    if webs.is_empty or kept.area > 0.999 * whole.area:
        return None
    # Separate webs still act together, so a strip of no strength joins them.
    links = [
        shape.buffer(-0.499 * min(leg.wall.thickness, leg.wall.lw), join_style="mitre")
        for leg, shape in zip(legs, shapes, strict=True)
    ]
    outline = _outline([kept] if kept.geom_type == "Polygon" else [kept, *links])
    return replace(
        section, outline=outline, bars=tuple(bar for bar in section.bars if intersects_xy(kept, bar.x, bar.y))
    )
