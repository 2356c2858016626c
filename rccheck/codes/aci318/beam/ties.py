"""What the strut-and-tie models of deep beams share: their factors and their ties."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS
from rccheck.codes.aci318.materials import design_fy, shear_fy
from rccheck.codes.aci318.rules import (
    STRUT_AND_TIE,
)
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.engine.outcomes import BOUNDED_PEAK, Outcome, remark, remedy, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.terms import Term, maximum, minimum, sqrt, step, unexplained, where
from rccheck.units import Dim

PHI_STRUT_AND_TIE = 0.75
STRUT_FACTOR = 0.75  # βs, with the web reinforcement of a deep beam
FLATTEST, STEEPEST = (math.tan(math.radians(angle)) for angle in (25, 65))


def tie(x: SpanInputs, face: str, M: Term, added: Term | float, code: Aci318) -> Outcome:
    """The bars of one face (23.7.2), under a moment that stretches them and a force that the struts add."""
    area, opposite = (x.As_bottom, x.As_top) if face == "bottom" else (x.As_top, x.As_bottom)
    fy, pull = design_fy(x.fy, code), _against_the_chord(x, M, opposite, code) + added + maximum(-x.P, 0) / 2
    twisting = PHI_STRUT_AND_TIE * x.torsion_bars * fy
    force = step("Fu", maximum(where(unexplained(x.torsion_bars > 0), pull + twisting, pull), 0), Dim.FORCE)
    strength = step("φFnt", PHI_STRUT_AND_TIE * area * fy, Dim.FORCE, code.clauses.tie)
    needed = step("As,req", force / (PHI_STRUT_AND_TIE * fy), Dim.AREA)
    more = remedy(f"provide {{area:up}} at the {face}, along the whole span", area=needed)
    return Outcome(
        STRUT_AND_TIE, force, strength, [more, remark(x.at_peak, BOUNDED_PEAK)], part=f"{face} tie"
    )


def _against_the_chord(x: SpanInputs, M: Term, bars: Term, code: Aci318) -> Term:
    """M/z, or more if the compression chord needs so much concrete that the lever arm shortens (23.4.1)."""
    P, d = maximum(x.P, 0), (x.h + x.lever) / 2
    steel = step("Cs", PHI_STRUT_AND_TIE * bars * minimum(x.fy, code.constants.grade_60), Dim.FORCE)
    per_depth = PHI_STRUT_AND_TIE * BLOCK_STRESS * x.fc * x.bw
    rest = step("Mc", maximum(M + (P / 2 - steel) * x.lever, 0), Dim.MOMENT, note="on the chord's concrete")
    depth = step("wc", d - sqrt(maximum(d**2 - 2 * rest / per_depth, 0)), Dim.LENGTH)
    deep = step("F,deep", steel + per_depth * depth - P, Dim.FORCE, note="with a chord of that depth")
    return where(unexplained((rest > 0) & (deep > M / x.lever)), deep, M / x.lever)


def stirrups(x: SpanInputs, Vu: Term, length: Term, code: Aci318) -> Outcome:
    """The stirrups within this length, as one tie (23.7.2)."""
    left = maximum(x.stirrups_per_length - x.torsion_stirrups, 0)
    left = where(unexplained(x.torsion_stirrups > 0), left, x.stirrups_per_length)
    strength = PHI_STRUT_AND_TIE * left * shear_fy(x.fyt, code) * length
    return Outcome(
        STRUT_AND_TIE,
        Vu,
        step("φFnt", strength, Dim.FORCE, code.clauses.tie),
        [
            unverified(
                x.leaning_stirrups & (Vu > 0), "only vertical stirrups are ties of this model; use them"
            ),
            remedy("use larger or closer stirrups; the concrete carries no part of this shear"),
        ],
        part="stirrups",
        fix=Fix.MORE_HOOPS,
    )


def greatest_ratio(outcomes: list[Outcome]) -> NDArray[np.float64]:
    """For each row, of all struts and ties (23.3.1). It is infinite where one has no number."""
    found = np.zeros(1)
    for each in outcomes:
        assert each.demand is not None
        assert each.capacity is not None
        demand, capacity = each.demand.value, each.capacity.value
        ratio = np.where(demand == 0, 0, demand / np.maximum(capacity, 0))
        found = np.maximum(found, ratio if each.applies is None else np.where(each.applies.value, ratio, 0))
    return np.where(np.isnan(found), np.inf, found)
