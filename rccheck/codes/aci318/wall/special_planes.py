"""A special wall as its seismic rules see it: one plane for a straight wall, and one for each leg."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.seismic.strengths import Curve, curves, curves_toward
from rccheck.codes.aci318.wall.legs import leg_parts
from rccheck.formula.inputs import Index
from rccheck.mechanics.legs import second_moments
from rccheck.mechanics.roots import Floats
from rccheck.members.wall.details import LeggedWall, PlacedLeg, WallDetails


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


def straight_plane(building: Building, wall: WallDetails, rows: Index, code: Aci318) -> Plane:
    """Its section is symmetrical, so one edge stands for both."""
    P, M, V = (np.nan_to_num(building.actions.forces[name][rows]) for name in ("P", "Mx", "Vy"))
    nominal, probable = (curves(wall.section, 1, each, code)[0] for each in (False, True))
    lw, h = wall.lw, wall.thickness
    edge = Edge(_depth(nominal, P, lw), P / (lw * h) + 6 * np.abs(M) / (h * lw**2), lw)
    strengths = (each.greatest(P.min(), P.max()) for each in (nominal, probable))
    return Plane("", wall, P, M, V, next(strengths), next(strengths), [edge])


def leg_planes(
    building: Building, member: int, wall: LeggedWall, rows: Index, code: Aci318
) -> Iterator[Plane]:
    """Each leg has its share of the shear, and the moments and the neutral axis of the whole plan."""
    forces = np.nan_to_num([building.actions.forces[name][rows] for name in ("P", "Mx", "My")])
    P, Mx, My = forces
    for leg, part in zip(wall.legs, leg_parts(building, member, wall, rows), strict=True):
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
        )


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
