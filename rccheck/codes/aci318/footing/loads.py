"""A footing's actions as rows, each with the pressure that it puts on the soil."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.footing.forces import base_force, base_moment, linear_pressures
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.group import Group
from rccheck.formula.inputs import Index
from rccheck.mechanics import soil
from rccheck.mechanics.roots import Floats
from rccheck.members.footing.details import FootingDetails

_PLANE = ("q0", "qx", "qy")


def _doubled(x: FootingInputs, rows: NDArray[np.bool_]) -> tuple[FootingInputs, NDArray[np.bool_]]:
    """With a copy after each of these rows, and which rows are the copies."""
    index = np.repeat(np.arange(x.size), 1 + rows)
    return x.take(index), np.diff(index, prepend=-1) == 0


def _lifts(x: FootingInputs) -> NDArray[np.bool_]:
    least, greatest = linear_pressures(x)
    return np.asarray(~(least.value > -1e-9 * greatest.value))


def loaded_rows(
    pads: Group[FootingDetails, FootingInputs], weights: Sequence[Floats | float]
) -> FootingInputs:
    """A row for each action with each of its shears either way.

    Where the base lifts, there is also a row with the second factor on the weight.
    """
    x = pads.action_rows(np.arange(len(pads.member)))
    x = x.join({"kw": np.broadcast_to(weights[0], x.size)})
    for name in ("Vx", "Vy"):
        x, copies = _doubled(x, x.column(name) != 0)
        x = x.replacing({name: np.where(copies, -1, 1) * x.column(name)})
    for weight in weights[1:]:
        x, copies = _doubled(x, _lifts(x))
        x = x.replacing({"kw": np.where(copies, weight, x.column("kw"))})
    lifted, N = _lifts(x), base_force(x).value
    ex, ey = (base_moment(x, axis).value / N for axis in "xy")
    Lx, Ly = x.column("Lx"), x.column("Ly")
    plane = np.full((x.size, 3), np.nan)
    plane[lifted] = soil.pressure_plane(*(column[lifted] for column in (N, ex, ey, Lx, Ly)))
    toppled = ~((N > 0) & (2 * np.maximum(abs(ex) / Lx, abs(ey) / Ly) < 1))
    return x.join({"lifted": lifted, "toppled": toppled, **dict(zip(_PLANE, plane.T, strict=True))})


def plane_of(x: FootingInputs) -> Floats:
    """The three coefficients of each row's plane of pressure."""
    return np.stack([x.column(name) for name in _PLANE], axis=1)


def base_of(x: FootingInputs) -> soil.Box:
    """The rectangle of each row's base."""
    Lx, Ly = x.column("Lx"), x.column("Ly")
    return soil.Box(-Lx / 2, Lx / 2, -Ly / 2, Ly / 2)


def soil_within(x: FootingInputs, box: soil.Box) -> Floats:
    """The soil's force within a box, and its moments about the centre. Only a lifted base needs them."""
    found, rows = np.full((3, x.size), np.nan), np.flatnonzero(x.column("lifted"))
    if len(rows):
        found[:, rows] = soil.resultant(plane_of(x)[rows], soil.Box(*(side[rows] for side in box)))
    return found


def cut_at(x: FootingInputs, axis: str, reach: Floats) -> FootingInputs:
    """The rows with a section at `reach` from the edge on the side `toward`."""
    toward, half = x.column("toward"), x.column(f"L{axis}") / 2
    edge, section = toward * half, toward * (half - reach)
    names = ("left", "right") if axis == "x" else ("near", "far")
    ends = np.minimum(edge, section), np.maximum(edge, section)
    force, *moments = soil_within(x, base_of(x)._replace(**dict(zip(names, ends, strict=True))))
    moment = toward * (moments[axis == "y"] - force * section)
    return x.join({"reach": reach, "F_soil": force, "M_soil": moment})


def inside_section(x: FootingInputs) -> FootingInputs:
    """The rows with the soil's forces inside their critical section."""
    ex, ey = x.column("ex"), x.column("ey")
    u, v, half_x, half_y = (
        ex + x.column("x_inside"),
        ey + x.column("y_inside"),
        x.bx.value / 2,
        x.by.value / 2,
    )
    force, in_x, in_y = soil_within(x, soil.Box(u - half_x, u + half_x, v - half_y, v + half_y))
    return x.join({"F_soil": force, "Mx_soil": in_y - force * ey, "My_soil": in_x - force * ex})


def both_sides(x: FootingInputs) -> FootingInputs:
    """Each row twice, once for each side of the column."""
    index: Index = np.repeat(np.arange(x.size), 2)
    return x.take(index).join({"toward": np.tile([1.0, -1.0], x.size)})
