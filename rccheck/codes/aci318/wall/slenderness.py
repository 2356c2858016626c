"""A wall's slenderness, and the methods for bending out of its plane."""

import math
from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_TIED
from rccheck.codes.aci318.service.elastic import concrete_modulus
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.formula.terms import Term, clamp, exceeds, known, maximum, reaches, step, unexplained, where
from rccheck.units import Dim

STOCKY = 22  # k*lc/r, whatever the end moments and the bracing
GREATEST_MAGNIFIER = 1.4
UNBRACED_K = 2


def greatest_magnifier(code: Aci318) -> float:
    """Where the code's limit is on the end moments only, δ is still kept well clear of buckling."""
    return 10 if code.edition.growth_at_ends else GREATEST_MAGNIFIER


def slenderness_in_plane(x: WallInputs, code: Aci318) -> Term:
    """k·lc/r for bending in the wall's plane (6.2.5.1)."""
    return step("k*lc/r", maximum(x.wall_k, 1) * x.wall_lc / (0.3 * x.lw), clause=code.clauses.slenderness)


class OutOfPlane(NamedTuple):
    """Of the first three, at most one holds for a row."""

    stocky: Term
    simplified: Term
    slender: Term  # so that only a magnified moment can show its strength
    magnified: Term  # slender, braced, and within the magnifier's limit
    ratio: Term  # k*lc/r
    e: Term
    greatest_e: Term
    least_thickness: Term
    axial: Term  # φPn of the simplified method
    delta: Term
    Mc: Term


def out_of_plane(x: WallInputs, code: Aci318) -> OutOfPlane:
    """How a wall is checked out of its plane: as short (6.2.5), simplified (11.5.3) or magnified
    (6.6.4.5).
    """
    k, h, length = code.constants, x.thickness, x.wall_k * x.wall_lc
    ratio = step("k*lc/r", length / (0.3 * h), clause=code.clauses.slenderness)
    compressed, long = (x.P > 0) & ~x.wall_second_order, exceeds(ratio, STOCKY)

    clause = code.clauses.wall_simplified
    e, greatest_e = step("e", abs(x.My_given) / x.P, Dim.LENGTH), step("e,max", h / 6, Dim.LENGTH, clause)
    least = maximum(x.wall_lc / 25, where(x.basement, k.basement_wall, k.thinnest_wall))
    least = step("h,min", least, Dim.LENGTH, code.clauses.wall_thickness)
    within = ~exceeds(e, greatest_e) & reaches(h, least)
    # The method has one factor for every wall that is not braced.
    factor = step("k,s", where(exceeds(x.wall_k, 1), maximum(x.wall_k, UNBRACED_K), x.wall_k), clause=clause)
    Pn = 0.55 * x.fc * x.Ag * maximum(1 - (factor * x.wall_lc / (32 * h)) ** 2, 0)
    Pn = step("Pn", Pn, Dim.FORCE, clause)
    axial = step("φPn", PHI_TIED * Pn, Dim.FORCE, code.clauses.phi)

    delta, Mc = _magnified(x, code)
    magnifiable = ~exceeds(x.wall_k, 1) & ~exceeds(delta, greatest_magnifier(code))
    # The simplified method is a choice: a wall that is beyond it may still pass with magnified moments.
    simplified = within & ~(exceeds(x.P, axial) & magnifiable)
    slender = compressed & long & ~simplified
    cases = compressed & ~long, compressed & long & simplified, slender, slender & magnifiable
    return OutOfPlane(*cases, ratio, e, greatest_e, least, axial, delta, Mc)


def buckling_limit(x: WallInputs, code: Aci318) -> Term:
    """0.75Pc out of the wall's plane, with the stiffness that a column would have (6.6.4.4)."""
    clause, Ec = code.clauses.critical_load, concrete_modulus(x, code)
    Ig = step("Ig", x.lw * x.thickness**3 / 12, Dim.INERTIA)
    lasting = where(unexplained(known(x.P_sustained)), clamp(x.P_sustained / x.P, 0, 1), 1)
    lasting = step("βdns", lasting, clause=code.clauses.sustained_share)
    stiffness = maximum(0.4 * Ec * Ig, 0.2 * Ec * Ig + code.constants.Es * x.wall_Ise) / (1 + lasting)
    EI = step("EI", stiffness, Dim.RIGIDITY, code.clauses.column_stiffness)
    Pc = step("Pc", math.pi**2 * EI / (x.wall_k * x.wall_lc) ** 2, Dim.FORCE, clause)
    return step("Pu,max", 0.75 * Pc, Dim.FORCE, code.clauses.magnifier)


def _magnified(x: WallInputs, code: Aci318) -> tuple[Term, Term]:
    """On the safe side: a uniform moment (Cm = 1), and all of the load sustained (βdns = 1)."""
    clause, h = code.clauses.wall_magnifier, x.thickness
    Ig = step("Ig", x.lw * h**3 / 12, Dim.INERTIA)
    stiffness = (0.2 * concrete_modulus(x, code) * Ig + code.constants.Es * x.wall_Ise) / 2
    Pc = step("Pc", math.pi**2 * stiffness / (x.wall_k * x.wall_lc) ** 2, Dim.FORCE, clause)
    delta = step("δ", where(0.75 * Pc > x.P, 1 / (1 - x.P / (0.75 * Pc)), math.inf), clause=clause)
    least = step("M2,min", x.P * (code.constants.wall_eccentricity + 0.03 * h), Dim.MOMENT, clause)
    return delta, step("Mc", delta * maximum(abs(x.My_given), least), Dim.MOMENT, clause)
