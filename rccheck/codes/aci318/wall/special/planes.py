"""A special wall as its seismic rules see it: one plane for a straight wall, and one for each leg."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.seismic.strengths import Curve, curves, curves_toward
from rccheck.codes.aci318.wall.legs import leg_parts, leg_shapes
from rccheck.formula.inputs import Index
from rccheck.mechanics.legs import LegShape, in_line_with, second_moments
from rccheck.mechanics.roots import Floats
from rccheck.members.column.details import ColumnBar
from rccheck.members.wall.details import LeggedWall, PlacedLeg, WallDetails

_END_ZONE = 0.15  # of the wall's length


class Edge(NamedTuple):
    """The compressed edge of the whole plan, when it bends one way."""

    c: float
    stress: Floats  # by action
    plan_length: float
    gap: float = 0.0  # from that edge to the leg
    is_flange: bool = False  # the leg lies along that edge
    flange: float = 0.0  # the thickness of another leg that lies along it


class Plane(NamedTuple):
    name: str
    wall: WallDetails
    P: Floats  # by action: this leg's share of the net axial force
    M: Floats  # of the whole plan, in the plane of this leg
    V: Floats
    nominal: float  # the greatest strengths of the whole plan, over its axial forces
    probable: float
    edges: list[Edge]
    end_steel: float  # the least ratio near an end of the plan; NaN if this leg is near neither
    is_whole: bool = True  # no other leg belongs to the wall


def straight_plane(building: Building, wall: WallDetails, rows: Index, code: Aci318) -> Plane:
    """Its section is symmetrical, so one edge stands for both."""
    P, M, V = (np.nan_to_num(building.actions.forces[name][rows]) for name in ("P", "Mx", "Vy"))
    nominal, probable = (curves(wall.section, 1, each, code)[0] for each in (False, True))
    lw, h = wall.lw, wall.thickness
    edge = Edge(_depth(nominal, P, lw), P / (lw * h) + 6 * np.abs(M) / (h * lw**2), lw)
    strengths = (each.greatest(P.min(), P.max()) for each in (nominal, probable))
    end_steel = sum(bar.area for bar in wall.section.bars if bar.y <= _END_ZONE * lw) / (_END_ZONE * lw * h)
    return Plane("", wall, P, M, V, next(strengths), next(strengths), [edge], end_steel)


def leg_planes(
    building: Building, member: int, wall: LeggedWall, rows: Index, code: Aci318
) -> Iterator[Plane]:
    """Each leg has its share of the shear, and the moments and the neutral axis of the whole plan."""
    forces = np.nan_to_num([building.actions.forces[name][rows] for name in ("P", "Mx", "My")])
    P, Mx, My = forces
    for number, part in enumerate(leg_parts(building, member, wall, rows)):
        leg = wall.legs[number]
        u, v = leg.direction
        nominal, probable = (
            max(curve.greatest(P.min(), P.max()) for curve in curves_toward(wall.section, (u, v), each, code))
            for each in (False, True)
        )
        edges = [_edge(wall, leg, way, forces, code) for way in ((u, v), (-u, -v), (v, -u), (-v, u))]
        thickest = max(each.wall.thickness for each in wall.legs)
        edges = [each for each in edges if not each.is_flange or each.plan_length > 3 * thickest]
        shear = np.nan_to_num(part.forces["Vy"])
        yield Plane(
            leg.name,
            leg.wall,
            P * leg.wall.section.outline.area / wall.section.outline.area,
            Mx * v + My * u,
            shear,
            nominal,
            probable,
            edges,
            float(np.fmin(_end_steel(wall, number, (u, v)), _end_steel(wall, number, (-u, -v)))),
            is_whole=len(wall.legs) == 1,
        )


def _end_steel(wall: LeggedWall, number: int, way: tuple[float, float]) -> float:
    """In the line of a leg, within 0.15lw of the end of the whole plan (18.10.2.4)."""
    shapes, levels = leg_shapes(wall), np.array(wall.section.outline.rings[0]) @ way
    start, own = levels.max() - _END_ZONE * np.ptp(levels), shapes[number]

    def within(leg: LegShape) -> float:
        return float(np.clip(np.dot(leg.centre, way) + leg.length / 2 - start, 0, leg.length))

    def holds(leg: LegShape, bar: ColumnBar) -> bool:
        (u, v), x, y = leg.direction, bar.x - leg.centre[0], bar.y - leg.centre[1]
        return abs(x * v - y * u) <= leg.thickness / 2 and abs(x * u + y * v) <= leg.length / 2

    if not within(own):
        return math.nan
    line = [shapes[i] for i in in_line_with(shapes, number)]
    near = (bar for bar in wall.section.bars if bar.x * way[0] + bar.y * way[1] >= start)
    steel = sum(bar.area for bar in near if any(holds(leg, bar) for leg in line))
    return steel / sum(within(leg) * leg.thickness for leg in line)


def _depth(nominal: Curve, P: Floats, length: float) -> float:
    return float(np.interp(P.max(), nominal.P, nominal.c, right=length))


def _edge(wall: LeggedWall, leg: PlacedLeg, way: tuple[float, float], forces: Floats, code: Aci318) -> Edge:
    outline, is_flange = wall.section.outline, bool(abs(np.dot(way, leg.direction)) < 0.5)
    corners = np.array(outline.rings[0])
    levels = corners @ way
    length = float(np.ptp(levels))
    reach = (leg.wall.thickness if is_flange else leg.wall.lw) / 2
    own = np.add(leg.centre, np.multiply(way, reach))
    points = np.array([corners[levels > levels.max() - 0.01 * length].mean(axis=0), own])
    gradient = np.linalg.inv(second_moments(outline))[:, ::-1]
    # An earthquake reverses, also where a case gives only one sense of it.
    bending = np.abs((points - outline.centroid) @ gradient @ forces[1:]).max(axis=0)
    # A flange that is narrowed to its effective width raises the stress, and deepens the compressed zone.
    axis = int(abs(way[0]) > math.sqrt(0.5))
    section = wall.effective[axis] or wall.section
    if section is not wall.section:
        arm = abs((points[0] - section.outline.centroid)[1 - axis])
        inertia = second_moments(section.outline)[1 - axis, 1 - axis]
        bending = np.maximum(bending, np.abs(forces[1 + axis]) * arm / inertia)
    along_the_edge = (
        each.wall.thickness
        for each in wall.legs
        if abs(np.dot(way, each.direction)) < 0.5
        and levels.max() - np.dot(each.centre, way) < each.wall.thickness
    )
    return Edge(
        c=_depth(curves_toward(section, way, False, code)[0], forces[0], length),
        stress=forces[0] / outline.area + bending,
        plan_length=length,
        gap=max(float(levels.max() - own @ way), 0.0),
        is_flange=is_flange,
        flange=0.0 if is_flange else max(along_the_edge, default=0.0),
    )
