"""Where the ray through a load (P, Mx, My) meets a section's nominal strength surface.

A direction is named by its `rise`, from -1 in pure tension to +1 in pure compression, and its `turn`
about the axis that joins those two poles. For one angle of the neutral axis, rise grows with the depth c;
at one rise, turn grows with the angle. So two nested bracketed searches find the point, and cannot diverge.
They are kept for the few loads that a quicker method leaves.
On a lopsided section neither need hold everywhere; `folds` deals with the loads that this affects.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rccheck.mechanics.broyden import find_pairs
from rccheck.mechanics.roots import Floats, Index, Residual, find_roots
from rccheck.mechanics.sections import Bent, Sections, SectionStore

_RISE_TOLERANCE = 1e-8
_TURN_TOLERANCE = 1e-6  # radians
_NEAR_POLE = 1e-6  # in rise; the pole itself is the answer to within about this much
_MISS_ALLOWED = 1e-4  # between the directions of the load and of the point found
_SCAN_ANGLES = 48
_QUICK_RISE = 0.97
_SLOPES, _LONGEST_STEPS = (1.0, 3.5), (0.5, 0.1)  # for the bearing, and for c/(c + h)


class SurfacePoint(NamedTuple):
    """NaN where the solve failed."""

    angle: Floats  # from +x to the most compressed fibre, in radians
    c: Floats
    extreme_bar_depth: Floats
    Pn: Floats
    Mnx: Floats
    Mny: Floats


@dataclass(frozen=True)
class Frame:
    """Scales and skews each section's loads, so that its surface is roundish with its poles on one axis."""

    squash: Floats  # P, Mx, My at the compression pole
    tension: Floats  # the same at the tension pole
    moments: Floats  # typical Mx and My

    @classmethod
    def of(cls, sections: Sections) -> Frame:
        about_x, about_y = sections.bent(0.0, 1.0), sections.bent(1.0, 0.0)
        low, high = about_x.depth_range()
        zero, one = np.zeros_like(low), np.ones_like(low)
        moments = [np.abs(bent.resultants(bent.height / 2)[1]) for bent in (about_x, about_y)]
        least = [
            0.05 * bent.block_stress * bent.block(bent.height)[0] * bent.height for bent in (about_x, about_y)
        ]
        poles = (np.array(forces(about_x, zero, one, c)) for c in (high, low))
        return cls(next(poles), next(poles), np.maximum(moments, least))

    def take(self, rows: Index) -> Frame:
        return Frame(self.squash[:, rows], self.tension[:, rows], self.moments[:, rows])

    def scaled(self, P: Floats, Mx: Floats, My: Floats) -> tuple[Floats, Floats, Floats]:
        """The load as (axial, toward +x, toward +y)."""
        pole = np.where(P > 0, self.squash, self.tension)
        share = P / pole[0]
        toward_x, toward_y = (
            (My - share * pole[2]) / self.moments[1],
            (Mx - share * pole[1]) / self.moments[0],
        )
        return np.copysign(share, P), toward_x, toward_y

    def polar(self, P: Floats, Mx: Floats, My: Floats) -> tuple[Floats, Floats, Floats]:
        """The load's size, rise and turn. No load at all counts as compression."""
        axial, x, y = self.scaled(P, Mx, My)
        size = np.abs(axial) + np.sqrt(x * x + y * y)
        return size, np.divide(axial, size, out=np.ones_like(size), where=size != 0), np.arctan2(y, x)

    def toward(self, bearing: Floats) -> tuple[Floats, Floats]:
        """The unit vector to the compressed fibre that gives a turn of roughly `bearing`."""
        x, y = np.cos(bearing) / self.moments[1], np.sin(bearing) / self.moments[0]
        length = np.sqrt(x * x + y * y)
        return x / length, y / length


def forces(bent: Bent, toward_x: Floats, toward_y: Floats, c: Floats) -> tuple[Floats, Floats, Floats]:
    P, along, across = bent.resultants(c, lateral=True)
    return P, along * toward_y - across * toward_x, along * toward_x + across * toward_y


def meet_surface(store: SectionStore, section: Index, P: Floats, Mx: Floats, My: Floats) -> SurfacePoint:
    point = SurfacePoint(*(np.full(len(section), np.nan) for _ in SurfacePoint._fields))
    with np.errstate(all="ignore"):
        for search in (_Search.quickly, _Search.run):
            left = np.flatnonzero(np.isnan(point.c))
            for part, sections in store.batches(section[left]):
                rows = left[part]
                for column, values in zip(
                    point, search(_Search(sections, P[rows], Mx[rows], My[rows])), strict=True
                ):
                    column[rows] = values
    return point


def wrapped(angle: Floats) -> Floats:
    return (angle + np.pi) % (2 * np.pi) - np.pi


class _Search:
    def __init__(self, sections: Sections, P: Floats, Mx: Floats, My: Floats) -> None:
        self.sections, self.frame = sections, Frame.of(sections)
        _, self.rise, self.turn = self.frame.polar(P, Mx, My)
        self.at_pole = np.abs(self.rise) > 1 - _NEAR_POLE
        # Each search over c starts from the last one's answer.
        self.depth_guess = 0.3 + 0.28 * self.rise

    def quickly(self) -> SurfacePoint:
        """Both unknowns at once, from the same first guess. It finds nearly all loads away from the poles."""

        def points_of(rows: Index) -> Callable[[Floats], SurfacePoint]:
            sections, frame = self.sections.take(rows), self.frame.take(rows)

            def point(unknowns: Floats) -> SurfacePoint:
                (toward_x, toward_y), u = frame.toward(unknowns[0]), unknowns[1]
                bent = sections.bent(toward_x, toward_y)
                c = np.where((u > 0) & (u < 1), bent.height * u / (1 - u), np.nan)
                angle = np.arctan2(toward_y, toward_x)
                return SurfacePoint(angle, c, bent.extreme_bar_depth, *forces(bent, toward_x, toward_y, c))

            return point

        def residual_of(rows: Index) -> Callable[[Floats], Floats]:
            point, frame, wanted = points_of(rows), self.frame.take(rows), (self.turn[rows], self.rise[rows])

            def residual(unknowns: Floats) -> Floats:
                _, rise, turn = frame.polar(*point(unknowns)[3:])
                return np.array([wrapped(turn - wanted[0]), rise - wanted[1]])

            return residual

        start = np.array([self.turn, np.where(np.abs(self.rise) < _QUICK_RISE, self.depth_guess, np.nan)])
        found = find_pairs(
            residual_of, start, _SLOPES, _LONGEST_STEPS, tolerances=(_TURN_TOLERANCE, _RISE_TOLERANCE)
        )
        return points_of(np.arange(len(self.rise)))(found)

    def run(self) -> SurfacePoint:
        everything = np.arange(len(self.rise))
        first = np.where(self.at_pole, np.pi / 2, self.turn)
        miss = self.miss_of(everything)(first)
        # The surface's normal lies within a right angle of its radius, and mostly much nearer.
        second, second_miss = first.copy(), miss.copy()
        off = np.flatnonzero(np.abs(miss) > _TURN_TOLERANCE)
        second[off] -= (np.sign(miss) * np.minimum(3 * np.abs(miss) + 0.3, np.pi / 2))[off]
        second_miss[off] = self.miss_of(off)(second[off])
        # Near a pole the miss is weighted down, so that step may fall short.
        short = np.flatnonzero(
            (miss * second_miss > 0) & (np.abs(self.rise) > _QUICK_RISE) & (second != first)
        )
        second[short] = (first - np.sign(miss) * np.pi / 3)[short]
        second_miss[short] = self.miss_of(short)(second[short])
        bearing = find_roots(self.miss_of, (first, miss), (second, second_miss), _TURN_TOLERANCE)
        lost = np.flatnonzero(np.isnan(bearing))
        if len(lost):
            bearing[lost] = self.scan(lost)
        point = self.point_at(everything, bearing)
        _, rise, turn = self.frame.polar(point.Pn, point.Mnx, point.Mny)
        error = np.abs(rise - self.rise) + np.abs(wrapped(turn - self.turn)) * (1 - np.abs(rise))
        return SurfacePoint(*(np.where(error <= _MISS_ALLOWED, column, np.nan) for column in point))

    def scan(self, rows: Index) -> Floats:
        """Walks once round the section for a bracket, where the first guess held none."""
        bearings = self.turn[rows] + np.linspace(-np.pi, np.pi, _SCAN_ANGLES + 1)[:, None]
        misses = self.miss_of(np.tile(rows, len(bearings)))(bearings.ravel()).reshape(bearings.shape)
        crosses = (misses[:-1] <= 0) & (misses[1:] >= 0)
        at = np.where(crosses, misses[1:] - misses[:-1], np.inf).argmin(axis=0)
        each = np.arange(len(rows))
        low, high = ((bearings[i, each], misses[i, each]) for i in (at, at + 1))
        return find_roots(lambda part: self.miss_of(rows[part]), low, high, _TURN_TOLERANCE)

    def miss_of(self, rows: Index) -> Residual:
        """How far the surface point at the load's rise is turned from the load."""

        def miss(bearing: Floats) -> Floats:
            point = self.point_at(rows, bearing)
            turn = self.frame.take(rows).polar(point.Pn, point.Mnx, point.Mny)[2]
            # Near a pole a large turn is a small distance, and rounding swamps it.
            weight = np.minimum(1.0, 10 * (1 - np.abs(self.rise[rows])))
            return np.where(self.at_pole[rows], 0.0, wrapped(turn - self.turn[rows]) * weight)

        return miss

    def point_at(self, rows: Index, bearing: Floats) -> SurfacePoint:
        frame, wanted = self.frame.take(rows), self.rise[rows]
        toward_x, toward_y = frame.toward(bearing)
        bent = self.sections.take(rows).bent(toward_x, toward_y)

        # The search runs on c/(c + h), since c itself may have no bound.
        def residual_of(part: Index) -> Residual:
            section, scale, x, y, rise = (
                bent.take(part),
                frame.take(part),
                toward_x[part],
                toward_y[part],
                wanted[part],
            )
            return lambda u: scale.polar(*forces(section, x, y, section.height * u / (1 - u)))[1] - rise

        low, high = (c / (c + bent.height) for c in bent.depth_range())
        rise = np.where(self.at_pole[rows], np.sign(wanted), wanted)
        u = find_roots(
            residual_of, (low, -1 - rise), (high, 1 - rise), _RISE_TOLERANCE, guess=self.depth_guess[rows]
        )
        self.depth_guess[rows] = u
        c = bent.height * u / (1 - u)
        angle = np.arctan2(toward_y, toward_x)
        return SurfacePoint(angle, c, bent.extreme_bar_depth, *forces(bent, toward_x, toward_y, c))
