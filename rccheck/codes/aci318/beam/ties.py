"""What the strut-and-tie models of deep beams share: their factors and their ties."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.materials import design_fy, shear_fy
from rccheck.codes.aci318.rules import (
    STRUT_AND_TIE,
)
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.engine.rule import Fix
from rccheck.formula.terms import Term, maximum, step
from rccheck.units import Dim

PHI_STRUT_AND_TIE = 0.75
STRUT_FACTOR = 0.75  # βs, with the web reinforcement of a deep beam
FLATTEST, STEEPEST = (math.tan(math.radians(angle)) for angle in (25, 65))


def tie(x: SpanInputs, face: str, area: Term, pull: Term, code: Aci318) -> Outcome:
    """The bars of one face, with half of any axial tension (23.7.2)."""
    force, fy = step("Fu", maximum(pull + maximum(-x.P, 0) / 2, 0), Dim.FORCE), design_fy(x.fy, code)
    strength = step("φFnt", PHI_STRUT_AND_TIE * area * fy, Dim.FORCE, code.clauses.tie)
    needed = step("As,req", force / (PHI_STRUT_AND_TIE * fy), Dim.AREA)
    more = remedy(f"provide {{area:up}} at the {face}, along the whole span", area=needed)
    return Outcome(STRUT_AND_TIE, force, strength, [more], part=f"{face} tie")


def stirrups(x: SpanInputs, Vu: Term, length: Term, code: Aci318) -> Outcome:
    """The stirrups within this length, as one tie (23.7.2)."""
    strength = PHI_STRUT_AND_TIE * x.stirrups_per_length * shear_fy(x.fyt, code) * length
    return Outcome(
        STRUT_AND_TIE,
        Vu,
        step("φFnt", strength, Dim.FORCE, code.clauses.tie),
        [remedy("use larger or closer stirrups; the concrete carries no part of this shear")],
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
