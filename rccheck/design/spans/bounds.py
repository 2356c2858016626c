"""Rules out the pairs of faces that cannot pass, so that few need a trial. It never passes one."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.design.spans.faces import MOST_LAYERS, FaceOption
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Bent
from rccheck.members.span.details import Face

_HINGES = np.geomspace(0.01, 0.8, 20)  # over the section's height
_SAFE = 1.001


class Bending(NamedTuple):
    """The actions that put one face in tension, on the concrete alone."""

    concrete: Bent
    M: Floats
    P: Floats
    least_strain: float  # NaN if no action asks for ductility
    greatest_phi: float
    least_phi: float


class Steel(NamedTuple):
    """The options of one face, by option and level."""

    area: Floats
    inset: Floats
    reach: Floats  # of the innermost bars, from the face

    @classmethod
    def of(cls, options: Sequence[FaceOption]) -> Steel:
        most = max(MOST_LAYERS, *(len(option.face.levels) for option in options if option.as_given), 0)
        area, inset, diameter = np.array([_levels(each.face, most) for each in options]).transpose(2, 0, 1)
        return cls(area, inset, (inset + diameter / 2).max(axis=1))


@lru_cache(maxsize=50_000)
def _levels(face: Face, most: int) -> Floats:
    rows = [(level.area, level.inset, level.diameter) for level in face.levels]
    return np.array(np.nan_to_num(rows + [(0.0, 0.0, 0.0)] * (most - len(rows))))


def possible(bending: Bending, tension: Steel, other: Steel) -> NDArray[np.bool_]:
    """By the option of the face in tension, and that of the other face.

    Turned about any level, a section resists no more than it would with all its concrete above that level
    crushed and all its bars yielding. That is the upper bound of plastic theory.
    """
    section, h = bending.concrete, bending.concrete.height.item()
    (area, inset, _), (other_area, other_depth, _) = tension, other
    hinge, y0, fy = _HINGES * h, section.centroid_depth.item(), section.fy.item()
    block, about_centroid, _ = section.block(hinge)
    concrete = section.block_stress * (about_centroid + block * (hinge - y0))
    needed = (bending.M[:, None] - bending.P[:, None] * (y0 - hinge)).max(axis=0) / bending.greatest_phi
    own, helped = (
        _SAFE * fy * (areas[..., None] * np.abs(depths[..., None] - hinge)).sum(axis=1)
        for areas, depths in ((area, h - inset), (other_area, other_depth))
    )
    short = needed - _SAFE * concrete - own
    strong = np.repeat((short <= helped.max(axis=0)).all(axis=1)[:, None], len(other_area), axis=1)
    doubtful = np.flatnonzero(strong[:, 0] & (short > helped.min(axis=0)).any(axis=1))
    for level in range(len(hinge)):
        strong[doubtful] &= short[doubtful, level, None] <= helped[:, level]
    if np.isnan(bending.least_strain):
        return strong

    # With the neutral axis as deep as ductility allows, the compression must still balance the tension.
    eps_cu, Es = section.eps_cu.item(), section.Es.item()
    c = (h - inset[area > 0].min(initial=h / 2)) * eps_cu / (eps_cu + bending.least_strain)
    own, helped = (
        (areas * np.clip(Es * eps_cu * (c - depths) / c, -fy, fy)).sum(axis=1)
        for areas, depths in ((area, h - inset), (other_area, other_depth))
    )
    compression = _SAFE * section.block_stress * section.block(section.beta1 * c)[0]
    ductile = compression + own[:, None] + helped >= min(bending.P.min(), 0) / bending.least_phi
    return np.asarray(strong & ductile)
