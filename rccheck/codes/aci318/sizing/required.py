"""The steel that strength alone calls for."""

from typing import NamedTuple

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure, shear
from rccheck.codes.aci318.strength.section import depth_ratio, tension_controlled_strain, yield_strain
from rccheck.formula.terms import Term, cos, exceeds, maximum, minimum, sin, step, where
from rccheck.units import Dim


class FaceSteel(NamedTuple):
    xi: Term
    tension: Term
    other: Term  # at the other face: in compression, or sharing an axial tension


def tension_controlled_depth(x: SpanInputs, code: Aci318) -> Term:
    """The depth of the neutral axis at which a section is just tension-controlled (21.2.2)."""
    strain = tension_controlled_strain(yield_strain(x.fy, code), code)
    return step("c,tc", EPS_CU / (EPS_CU + strain) * x.dt, Dim.LENGTH, code.clauses.phi)


def bending_steel(x: SpanInputs, code: Aci318) -> FaceSteel:
    """The areas that the two faces require for an action (22.2).

    Compression steel takes what the concrete cannot while the section stays tension-controlled.
    """
    fy, beta1, c = (
        materials.design_fy(x.fy, code),
        materials.beta1(x.fc, code),
        tension_controlled_depth(x, code),
    )
    moment = step(
        "Mus", abs(x.M) + x.P * x.arm, Dim.MOMENT, note="the moment about the tension reinforcement"
    )
    block = step("Cc,tc", BLOCK_STRESS * x.fc * x.A_limit, Dim.FORCE, code.clauses.stress_block)
    singly = step("φMn,tc", PHI_TENSION * block * (x.d - x.y_limit), Dim.MOMENT)
    doubly, lever = exceeds(moment, singly), x.d - x.d_compression

    couple = step("Cs", (moment - singly) / (PHI_TENSION * lever), Dim.FORCE)
    stress = step("fs'", minimum(code.constants.Es * EPS_CU * (c - x.d_compression) / c, fy), Dim.STRESS)
    net = where(x.d_compression < beta1 * c, stress - BLOCK_STRESS * x.fc, stress)
    pulled = step("fs", minimum(code.constants.Es * EPS_CU * (x.d - c) / c, fy), Dim.STRESS)
    tension = where(doubly, (block + couple - x.P / PHI_TENSION) / pulled, flexure.steel_by_analysis(x, code))
    other = where(doubly, couple / net, maximum(-moment, 0) / (PHI_TENSION * fy * lever))
    return FaceSteel(
        depth_ratio(where(doubly, c, step("c", x.a_needed / beta1, Dim.LENGTH)), x.d),
        step("As", tension, Dim.AREA),
        step("As'", other, Dim.AREA),
    )


def shear_steel(x: SpanInputs, code: Aci318) -> Term:
    """The Av/s that a shear requires (22.5.8.5). It is infinite if the section is too small for any."""
    Vu = step("Vu", abs(x.V), Dim.FORCE)
    found = shear.shear_strength(x, Vu, step("Mu", abs(x.M), Dim.MOMENT), code, beam=True)
    needed = shear.steel_shear_needed(Vu, found.Vc_reinforced)
    per_area = materials.shear_fy(x.fyt, code) * x.d
    amount = needed / where(x.alpha < 90, per_area * (sin(x.alpha) + cos(x.alpha)), per_area)
    amount = where(exceeds(needed, found.Vs_limit), float("inf"), amount)
    # In 318-19, Vc is lower until there is the minimum of stirrups.
    for_vc = exceeds(Vu, PHI_SHEAR * found.Vc_unreinforced) & exceeds(
        found.Vc_reinforced, found.Vc_unreinforced
    )
    return step("Av/s,req", where(for_vc, maximum(amount, found.least), amount), Dim.AREA_PER_LENGTH)
