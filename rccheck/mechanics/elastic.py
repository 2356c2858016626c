"""Elastic transformed sections, uncracked and cracked, for many rows at once.

The stress in the concrete is a plane, positive in compression. Moments are about the gross centroid.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats, Index
from rccheck.mechanics.sections import Steel

_CIRCLE_SIDES = 120
_VALUES_AT_ONCE = 100_000
_MOST_ITERATIONS = 300
_TOLERANCE = 1e-9
_TRACE_OF_TENSION = 1e-11  # of the concrete's stiffness; keeps a section with one level of bars solvable


class Loading(NamedTuple):
    """A value for each row."""

    P: Floats
    Mx: Floats  # compresses +y
    My: Floats  # compresses +x
    n: Floats  # the modular ratio
    creep: Floats  # multiplies n for bars in compression,
    cap: Floats  # but does not take them past this stress


class State(NamedTuple):
    """The stress is P/area + moment*y/inertia, with y from the transformed centroid towards compression.

    All is NaN where no equilibrium was found.
    """

    area: Floats
    inertia: Floats
    moment: Floats
    y_top: Floats  # of the most compressed fibre
    y_bottom: Floats  # of the opposite one; negative
    c: Floats  # the depth that is in compression
    y_bar: Floats  # of the most stressed bar
    n_bar: Floats  # its stress over that of the concrete beside it
    y_far_bar: Floats  # of the bar farthest from the compressed fibre


def elastic_states(
    sections: Sequence[tuple[Outline, Sequence[Steel]]],
    section: Index,
    loading: Loading,
    cracked: bool,
    level_axis: bool,
) -> State:
    """`section` gives each row's. With `level_axis`, something else holds the neutral axis level."""
    shapes = [_about_centroid(*each) for each in sections]
    packs: dict[tuple[int, int], list[int]] = {}
    for number, (edges, bars) in enumerate(shapes):
        packs.setdefault((len(edges), len(bars)), []).append(number)
    found = np.full((len(State._fields), len(section)), np.nan)
    for sizes, numbers in packs.items():
        edges, bars = (np.array([shapes[number][part] for number in numbers]) for part in (0, 1))
        rows, at_once = np.flatnonzero(np.isin(section, numbers)), max(256, _VALUES_AT_ONCE // sum(sizes))
        for start in range(0, len(rows), at_once):
            batch = rows[start : start + at_once]
            own = np.searchsorted(numbers, section[batch])
            loads = Loading(*(column[batch] for column in loading))
            with np.errstate(all="ignore"):
                shape = edges[own].T, bars[own].T
                found[:, batch] = _state(*shape, loads, *_solve(*shape, loads, cracked, level_axis))
    return State(*found)


class Parts(NamedTuple):
    concrete_area: float
    concrete_inertia: float  # about its own centroid
    heights: list[float]  # of the concrete's centroid and then of each bar, as in State
    factors: list[float]  # that transform each bar's area


def transformed_parts(
    outline: Outline, steel: Sequence[Steel], loading: Loading, cracked: bool, level_axis: bool
) -> Parts:
    """What the transformed section of one row is made of."""
    edges, bars = (each.T[:, :, None] for each in _about_centroid(outline, steel))
    plane, stiffness = _solve(edges, bars, loading, cracked, level_axis=level_axis)
    toward, beside = _direction(edges, plane)[2][0], _stress(plane, bars[0], bars[1])
    concrete = (_compressed(edges, plane) if cracked else _integrals(*edges))[0]
    area, origin = concrete[0, 0], stiffness[0, 0, 1:] @ toward / stiffness[0, 0, 0]
    level = concrete[0, 1:] @ toward / area if area else origin
    return Parts(
        area,
        toward @ concrete[1:, 1:] @ toward - area * level**2,
        np.round(np.array([level, *(toward @ bars[:2, :, 0])]) - origin, 9).tolist(),
        (_ratios(beside, loading) - ((beside > 0) | (not cracked)))[:, 0].tolist(),
    )


def gross_inertia(outline: Outline) -> float:
    """About the level axis through the centroid."""
    total, (x, y) = math.pi * outline.radius**4 / 4, outline.centroid
    for (x0, y0), (x1, y1) in outline.edges:
        x0, y0, x1, y1 = x0 - x, y0 - y, x1 - x, y1 - y
        total += (x0 * y1 - x1 * y0) * (y0 * y0 + y0 * y1 + y1 * y1) / 12
    return total


def _about_centroid(outline: Outline, steel: Sequence[Steel]) -> tuple[Floats, Floats]:
    x, y = outline.centroid
    if outline.radius:
        turn = 2 * math.pi / _CIRCLE_SIDES
        angles = np.arange(_CIRCLE_SIDES) * turn + np.array([[0.5], [1.5]]) * turn
        radius = outline.radius * math.sqrt(turn / math.sin(turn))  # keeps the circle's area
        edges = radius * np.array([f(ends) for ends in angles for f in (np.cos, np.sin)]).T
    else:
        edges = np.array([(*start, *end) for start, end in outline.edges]) - (x, y, x, y)
    return edges, np.array([(bar.x - x, bar.y - y, bar.area) for bar in steel] or [(0.0, 0.0, 0.0)])


def _integrals(x0: Floats, y0: Floats, x1: Floats, y1: Floats) -> Floats:
    """Of the products of (1, x, y), over the triangles between the origin and each edge."""
    twice = x0 * y1 - x1 * y0
    area, x, y, xx, yy, xy = (
        (twice * weight).sum(axis=0)
        for weight in (
            1 / 2,
            (x0 + x1) / 6,
            (y0 + y1) / 6,
            (x0 * x0 + x0 * x1 + x1 * x1) / 12,
            (y0 * y0 + y0 * y1 + y1 * y1) / 12,
            (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)) / 24,
        )
    )
    return np.array([[area, x, y], [x, xx, xy], [y, xy, yy]]).transpose(2, 0, 1)


def _compressed(edges: Floats, plane: Floats) -> Floats:
    """The integrals over the concrete that is in compression."""
    x0, y0, x1, y1 = edges
    s0, s1 = _stress(plane, x0, y0), _stress(plane, x1, y1)
    cut = (s0 > 0) != (s1 > 0)
    share = np.where(cut, s0 / (s0 - s1), 0.0)
    xc, yc = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
    kept = [np.where(s > 0, v, c) for s, v, c in ((s0, x0, xc), (s0, y0, yc), (s1, x1, xc), (s1, y1, yc))]
    # Along the neutral axis, the boundary may run from each cut to any one point of the axis and back.
    first = cut.argmax(axis=0), np.arange(cut.shape[1])
    xp, yp = np.where(cut, xc[first], xc), np.where(cut, yc[first], yc)
    closing = [np.where(s0 > 0, a, b) for a, b in ((xc, xp), (yc, yp), (xp, xc), (yp, yc))]
    return _integrals(*kept) + _integrals(*closing)


def _stress(plane: Floats, x: Floats, y: Floats) -> Floats:
    stress: Floats = plane[:, 0] + plane[:, 1] * x + plane[:, 2] * y
    return stress


def _ratios(beside: Floats, loading: Loading) -> Floats:
    crept = np.clip(loading.cap / beside, loading.n, loading.creep * loading.n)
    return np.where(beside > 0, crept, loading.n)


def _solve(
    edges: Floats, bars: Floats, loading: Loading, cracked: bool, level_axis: bool
) -> tuple[Floats, Floats]:
    """The plane of stress and the section's integrals. Each round solves the section that the last left."""
    gross, size = _integrals(*edges), len(loading.P)
    forces = np.array([loading.P, loading.My, loading.Mx]).T
    free = np.array([0, 2] if level_axis else [0, 1, 2])
    reach = np.abs(edges).max(axis=(0, 1))
    weights = np.array([np.ones(size), reach, reach]).T
    plane, stiffness, rows = np.zeros((size, 3)), gross.copy(), np.arange(size)
    for round_ in range(_MOST_ITERATIONS):
        x, y, area = bars[:, :, rows]
        beside, concrete = _stress(plane[rows], x, y), gross[rows]
        displaces: NDArray[np.bool_] | bool = True
        if cracked and round_:
            concrete = _compressed(edges[:, :, rows], plane[rows]) + _TRACE_OF_TENSION * concrete
            displaces = beside > 0
        added = area * (_ratios(beside, Loading(*(column[rows] for column in loading))) - displaces)
        place = np.array([np.ones_like(x), x, y])
        matrix = stiffness[rows] = concrete + np.einsum("ibr,jbr->rij", place * added, place)
        new = np.zeros((len(rows), 3))
        new[:, free] = np.linalg.solve(matrix[:, free[:, None], free], forces[rows][:, free, None])[:, :, 0]
        change, largest = (np.abs(each * weights[rows]).sum(axis=1) for each in (new - plane[rows], new))
        plane[rows] = new
        rows = rows[change > _TOLERANCE * largest]
        if not len(rows):
            break
    plane[rows] = np.nan
    return plane, stiffness


def _direction(edges: Floats, plane: Floats) -> tuple[Floats, NDArray[np.bool_], Floats]:
    """The slope of the stress, whether it has none, and the unit vector up it."""
    slope = np.hypot(plane[:, 1], plane[:, 2])
    even = slope * np.abs(edges).max(axis=(0, 1)) <= _TOLERANCE * np.abs(plane[:, 0])
    return slope, even, np.where(even[:, None], (0.0, 1.0), plane[:, 1:] / slope[:, None])


def _state(edges: Floats, bars: Floats, loading: Loading, plane: Floats, stiffness: Floats) -> State:
    slope, even, toward = _direction(edges, plane)
    area = stiffness[:, 0, 0] + 0 * slope
    centroid = (stiffness[:, 0, 1:] * toward).sum(axis=1) / area
    inertia = np.einsum("ri,rij,rj->r", toward, stiffness[:, 1:, 1:], toward) - area * centroid**2
    corners, levels = (each[0] * toward[:, 0] + each[1] * toward[:, 1] - centroid for each in (edges, bars))
    top, bottom = corners.max(axis=0), corners.min(axis=0)
    beside = _stress(plane, bars[0], bars[1])
    ratios = _ratios(beside, loading)
    # A bar that the cap holds has shed load, and is not overstressed: it counts as elastic.
    ratios = np.where(ratios < loading.creep * loading.n, loading.n, ratios)
    worst = np.abs(beside * ratios).argmax(axis=0), np.arange(len(area))
    depth = np.where(even, np.where(loading.P > 0, np.inf, 0.0), top + loading.P / area / slope)
    return State(
        area=area,
        inertia=inertia,
        moment=np.where(even, 0.0, slope * inertia),
        y_top=top,
        y_bottom=bottom,
        c=np.clip(depth, 0, top - bottom),
        y_bar=levels[worst],
        n_bar=ratios[worst],
        y_far_bar=levels.min(axis=0),
    )
