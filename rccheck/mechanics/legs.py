"""Shares the forces on a wall of several legs among them, by elastic theory."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats

_YIELDING = 1e-12  # of a spring's stiffness


class LegShape(NamedTuple):
    centre: tuple[float, float]
    direction: tuple[float, float]
    length: float
    thickness: float


def second_moments(outline: Outline) -> Floats:
    """The integrals of x², xy and y² about the centroid, as a matrix."""
    total = np.zeros((2, 2))
    for edge in outline.edges:
        a, b = np.array(edge) - outline.centroid
        total += (a[0] * b[1] - b[0] * a[1]) * (np.outer(a, a) + np.outer(b, b) + np.outer(a + b, a + b)) / 24
    return total


def in_line_with(legs: Sequence[LegShape], number: int) -> list[int]:
    """That leg, and those that continue it without a gap."""

    def continues(one: LegShape, other: LegShape) -> bool:
        (u, v), (x, y) = one.direction, np.subtract(other.centre, one.centre)
        parallel = abs(u * other.direction[1] - v * other.direction[0]) < 0.1
        beside = abs(x * v - y * u) < (one.thickness + other.thickness) / 2
        return bool(parallel and beside and abs(x * u + y * v) <= 1.001 * (one.length + other.length) / 2)

    found = [number]
    for reached in found:
        found += [i for i, leg in enumerate(legs) if i not in found and continues(legs[reached], leg)]
    return found


def normal_forces(outline: Outline, legs: Sequence[LegShape]) -> Floats:
    """By leg: its axial force and its moment out of plane, for a unit P, Mx and My on the whole wall."""
    gradient = np.linalg.inv(second_moments(outline))[:, ::-1]  # of the stress, under Mx and under My
    found = []
    for centre, (u, v), length, thickness in legs:
        mean = [1 / outline.area, *(np.subtract(centre, outline.centroid) @ gradient)]
        bending = [0.0, *(np.array([v, -u]) @ gradient)]
        found.append(
            [np.multiply(mean, length * thickness), np.multiply(bending, length * thickness**3 / 12)]
        )
    return np.array(found)


def shear_forces(outline: Outline, legs: Sequence[LegShape], height: float) -> Floats:
    """By leg: its shear in and out of plane and its torque, for a unit Vx, Vy and T at the centroid.

    The floors move the top of the storey as a rigid body, and each leg is a spring in each of the three ways.
    In an open plan their shears would resist torque only with warping moments, so their twisting takes it.
    """
    motions, springs = [], []
    for centre, (u, v), length, thickness in legs:
        x, y = np.subtract(centre, outline.centroid)
        motions.append([[u, v, x * v - y * u], [v, -u, -x * u - y * v], [0.0, 0.0, 1.0]])
        area = length * thickness
        in_plane, out_of_plane = (area / (1.2 + (height / side) ** 2 / 2.4) for side in (length, thickness))
        springs.append([in_plane, out_of_plane, area * thickness**2 / 3])
    motion, spring = np.array(motions), np.array(springs)

    def shared(spring: Floats) -> Floats:
        stiffness = np.einsum("lk,lki,lkj->ij", spring, motion, motion)
        return np.asarray(spring[:, :, None] * (motion @ np.linalg.inv(stiffness)))

    shares = shared(spring)
    for in_planes, shear in product(
        (shared(spring * [1, _YIELDING, twist]) for twist in (_YIELDING, 1)), (0, 1)
    ):
        # A flange in tension has no strength across its thickness, so webs take the shear if they can.
        if np.abs(in_planes[:, 1:, shear]).max() < 1e-4:
            shares[:, :, shear] = in_planes[:, :, shear] * [1, 0, 0]
    if len(outline.rings) == 1:
        shares[:, :, 2] = 0
        shares[:, 2, 2] = spring[:, 2] / spring[:, 2].sum()
    return shares
