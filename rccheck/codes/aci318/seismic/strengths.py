"""Nominal and probable moments, by strain compatibility with φ = 1."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU
from rccheck.codes.aci318.seismic.constants import PROBABLE_STRESS
from rccheck.codes.aci318.span.bending_states import region_steel
from rccheck.codes.aci318.span.group import Spans
from rccheck.engine.judge import Judge
from rccheck.formula.terms import Term
from rccheck.mechanics.bending import neutral_axis
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Material, Section, Steel, bent_section
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Materials
from rccheck.members.span.details import SpanDetails

_CURVE_POINTS = 600


class Curve(NamedTuple):
    """A section's nominal strength in one direction, in the order of the axial force."""

    P: Floats
    M: Floats
    c: Floats

    def at(self, P: float) -> float:
        """0 beyond the axial strength."""
        return float(np.interp(P, self.P, self.M, left=0, right=0))

    def greatest(self, least: float, most: float) -> float:
        """The peak is near balance, and often lies between two cases."""
        return self.at(float(np.clip(self.P[self.M.argmax()], least, most)))


class ZoneStrength(NamedTuple):
    """Each is for sagging and for hogging."""

    nominal: tuple[float, float]
    with_slab: tuple[float, float]
    probable: tuple[float, float]


@lru_cache(maxsize=256)
def _material(given: Materials, factor: float, code: Aci318) -> Material:
    beta1 = float(materials.beta1(Term(np.array([given.fc])), code).value[0])
    return Material(BLOCK_STRESS * given.fc, beta1, factor * given.fy, code.constants.Es, EPS_CU)


def curves(details: ColumnDetails, axis: int, probable: bool, code: Aci318) -> tuple[Curve, ...]:
    """For shear along `axis`, in both senses."""
    return curves_toward(details, (1.0 - axis, float(axis)), probable, code)


@lru_cache(maxsize=1024)
def curves_toward(
    details: ColumnDetails, way: tuple[float, float], probable: bool, code: Aci318
) -> tuple[Curve, ...]:
    """With the compressed fibre towards `way`, and towards its opposite."""
    steel = tuple(Steel(bar.x, bar.y, bar.area, math.sqrt(bar.area)) for bar in details.bars)
    material = _material(details.materials, PROBABLE_STRESS if probable else 1, code)
    section = Section(details.outline, steel, material)
    return tuple(_curve(section, sign * way[0], sign * way[1]) for sign in (1, -1))


@lru_cache(maxsize=1024)
def _curve(section: Section, toward_x: float, toward_y: float) -> Curve:
    bent = bent_section(section, toward_x, toward_y)
    c = np.geomspace(1e-3, 5, _CURVE_POINTS) * bent.height[0]
    P, M = bent.take(np.zeros(len(c), np.intp)).resultants(c)[:2]
    return Curve(np.maximum.accumulate(P), M, c)


@lru_cache(maxsize=4096)
def _moments(outline: Outline, steel: tuple[Steel, ...], material: Material, P: float) -> tuple[float, float]:
    def moment(side: float) -> float:
        bent = bent_section(Section(outline, steel, material), 0.0, side)
        c = neutral_axis(bent, np.array([P]), lambda strain, *_: np.ones_like(strain))
        return float(bent.resultants(c)[1][0])

    return (moment(1.0), moment(-1.0)) if steel else (0.0, 0.0)


class BeamStrengths:
    """Of each zone of some beams, with the flange that acts."""

    def __init__(self, beams: Iterable[SpanDetails], building: Building, judge: Judge[Aci318]) -> None:
        listed, self._code = list(dict.fromkeys(beams)), judge.code
        members = [building.members[0]._replace(details=replace(each, kind="beam")) for each in listed]
        alone = replace(building, members=members, actions=building.actions.take(np.arange(0)))
        zones = iter(region_steel(Spans.of("beam", alone, judge)) if listed else ())
        self._known: dict[tuple[SpanDetails, float], Sequence[ZoneStrength]] = {}
        self._zones = {each: [next(zones) for _ in each.regions] for each in listed}

    def of(self, beam: SpanDetails, P: float = 0.0) -> Sequence[ZoneStrength]:
        if (beam, P) not in self._known:
            self._known[beam, P] = self._solved(beam, P)
        return self._known[beam, P]

    def _solved(self, beam: SpanDetails, P: float) -> Sequence[ZoneStrength]:
        plain, probable = (_material(beam.materials, factor, self._code) for factor in (1, PROBABLE_STRESS))
        found = []
        for region, (outline, steel) in zip(beam.regions, self._zones[beam], strict=True):
            level = outline.bounds[3] - (region.top.inset if region.top.layers else beam.cover)
            slab = (
                (Steel(0.0, level, beam.slab_steel, 2 * beam.slab_steel / beam.bw),)
                if beam.slab_steel
                else ()
            )
            found.append(
                ZoneStrength(
                    _moments(outline, steel, plain, 0.0),
                    _moments(outline, steel + slab, plain, P),
                    _moments(outline, steel + slab, probable, P),
                )
            )
        return found


@lru_cache(maxsize=4096)
def face_zones(beam: SpanDetails) -> tuple[int, int]:
    """The regions at the faces of its two supports."""
    margin = beam.support_width / 2 + beam.outline.height / 100
    start, end = (
        next((each.region for each in beam.stretches if each.start <= at < each.end), 0)
        for at in (margin, beam.span - margin)
    )
    return start, end


@lru_cache(maxsize=4096)
def is_placed(beam: SpanDetails) -> bool:
    """Whether the place of each zone is known, and each bar has a size."""
    levels = (level for region in beam.regions for level in (*region.top.levels, *region.bottom.levels))
    return (bool(beam.stretches) or len(beam.regions) == 1) and not any(
        math.isnan(each.diameter) for each in levels
    )
