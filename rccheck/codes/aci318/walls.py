"""Walls: shear in their plane, least steel, and slenderness out of their plane."""

import math
from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.materials import held_to, shear_fy
from rccheck.codes.aci318.constants import PHI_SHEAR, PHI_TIED
from rccheck.codes.aci318.service.elastic import concrete_modulus
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import (
    Term,
    clamp,
    exceeds,
    known,
    maximum,
    minimum,
    reaches,
    sqrt,
    step,
    unsaid,
    where,
)
from rccheck.units import Dim

LEAST_SHEAR_STEEL = 0.0025
MOST_UNTIED_STEEL = 0.01
STOCKY = 22  # k*lc/r, whatever the end moments and the bracing
GREATEST_MAGNIFIER = 1.4
UNBRACED_K = 2


class InPlaneShear(NamedTuple):
    Vu: Term
    Vc: Term
    Vs: Term
    greatest: Term  # φVn,max
    design: Term
    rho_t: Term
    rho_needed: Term  # for strength alone
    high: Term  # whether the shear raises the least steel
    needs_steel: Term  # whether the wall's length limits the spacing


def in_plane_shear(x: Rows, code: Aci318) -> InPlaneShear:
    k, clause = code.constants, code.clauses.wall_vc
    Vu, fyt = step("Vu", abs(x.Vy), Dim.FORCE), shear_fy(x.fyt, code)
    root = x.lam * held_to(sqrt(x.fc), k.greatest_root_fc, "√f'c,d", code.clauses.root_fc)
    if code.edition.wall_shear_by_aspect:
        area, limit = step("Acv", x.thickness * x.lw, Dim.AREA), k.vs_limit
        by_aspect = k.wall_squat + (k.vc_simple - k.wall_squat) * (x.hw / x.lw - 1.5) / 0.5
        alpha = where(x.P < 0, _in_tension(x, code), clamp(by_aspect, k.vc_simple, k.wall_squat))
        Vc = step("Vc", step("αc", alpha, clause=clause) * root * area, Dim.FORCE, clause)
    else:
        d = step("d", 0.8 * x.lw, Dim.LENGTH, code.clauses.wall_depth)
        area, limit = x.thickness * d, k.wall_shear_limit
        simple = where(x.P < 0, _in_tension(x, code), k.vc_simple) * root * area
        Vc = where(x.detailed_vc & x.has_moment, _detailed_vc(x, Vu, root, d, code), simple)
        Vc = step("Vc", Vc, Dim.FORCE, clause)
    rho_t = step("ρt", x.curtains * x.Ab_horizontal / (x.thickness * x.s_horizontal))
    Vs = step("Vs", rho_t * fyt * area, Dim.FORCE, code.clauses.wall_vs)
    greatest = step("φVn,max", PHI_SHEAR * limit * sqrt(x.fc) * area, Dim.FORCE, code.clauses.wall_vn)
    design = step("φVn", minimum(PHI_SHEAR * (Vc + Vs), greatest), Dim.FORCE, code.clauses.phi_in_shear)
    needed = step("ρt,req", maximum(Vu / PHI_SHEAR - Vc, 0) / (fyt * area))
    high = exceeds(Vu, 0.5 * PHI_SHEAR * Vc)
    needs_steel = high if code.edition.wall_spacing_from_half_vc else exceeds(Vu, PHI_SHEAR * Vc)
    return InPlaneShear(Vu, Vc, Vs, greatest, design, rho_t, needed, high, needs_steel)


def _in_tension(x: Rows, code: Aci318) -> Term:
    return code.constants.vc_simple * maximum(1 + code.constants.vc_axial_factor * x.P / x.Ag, 0)


def _detailed_vc(x: Rows, Vu: Term, root: Term, d: Term, code: Aci318) -> Term:
    """318-11 and -14: the lesser of the shears that crack the web, and that turn a bending crack."""
    k, clause, h = code.constants, code.clauses.wall_vc, x.thickness
    web = step("Vc,web", k.wall_web * root * h * d + x.P * d / (4 * x.lw), Dim.FORCE, clause)
    arm = step("a", where(Vu > 0, abs(x.Mx) / Vu - x.lw / 2, 0), Dim.LENGTH, clause)
    stress = k.wall_flexure * root + x.lw * (k.wall_flexure_arm * root + 0.2 * x.P / (x.lw * h)) / arm
    flexure = step("Vc,flex", stress * h * d, Dim.FORCE, clause)
    return maximum(where(arm > 0, minimum(web, flexure), web), 0)


def least_ratios(x: Rows, shear: InPlaneShear, code: Aci318) -> tuple[Term, Term]:
    """Vertical, then horizontal. Under high shear neither falls below 0.0025."""
    k, clause = code.constants, code.clauses.wall_minimum

    def light(db: Term, fy: Term) -> Term:
        return ~exceeds(db, k.no_16) & reaches(fy, k.grade_60)

    by_aspect = LEAST_SHEAR_STEEL + 0.5 * (2.5 - x.hw / x.lw) * maximum(shear.rho_t - LEAST_SHEAR_STEEL, 0)
    raised = maximum(minimum(by_aspect, shear.rho_needed), LEAST_SHEAR_STEEL)
    vertical = where(shear.high, raised, where(light(x.db_vertical, x.fy), 0.0012, 0.0015))
    horizontal = where(~shear.high & light(x.db_horizontal, x.fyt), 0.0020, LEAST_SHEAR_STEEL)
    return step("ρl,min", vertical, clause=clause), step("ρt,min", horizontal, clause=clause)


def vertical_ratio(x: Rows) -> Term:
    return step("ρl", x.curtains * x.Ab_vertical / (x.thickness * x.s_vertical))


def greatest_spacing(x: Rows, shear: InPlaneShear, code: Aci318, vertical: bool) -> Term:
    usual = minimum(3 * x.thickness, code.constants.slab_spacing)
    spacing = where(shear.needs_steel, minimum(usual, x.lw / (3 if vertical else 5)), usual)
    return step("s,max", spacing, Dim.LENGTH, code.clauses.wall_spacing)


def least_curtains(x: Rows, code: Aci318) -> Term:
    thick = exceeds(x.thickness, code.constants.two_curtains) & ~x.basement
    return step("n,min", where(thick, 2, 1), clause=code.clauses.wall_curtains)


def most_untied_steel(x: Rows, code: Aci318) -> Term:
    return step("Ast,max", MOST_UNTIED_STEEL * x.Ag, Dim.AREA, code.clauses.wall_ties)


def slenderness_in_plane(x: Rows, code: Aci318) -> Term:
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


def out_of_plane(x: Rows, code: Aci318) -> OutOfPlane:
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
    magnifiable = ~exceeds(x.wall_k, 1) & ~exceeds(delta, GREATEST_MAGNIFIER)
    # The simplified method is a choice: a wall that is beyond it may still pass with magnified moments.
    simplified = within & ~(exceeds(x.P, axial) & magnifiable)
    slender = compressed & long & ~simplified
    cases = compressed & ~long, compressed & long & simplified, slender, slender & magnifiable
    return OutOfPlane(*cases, ratio, e, greatest_e, least, axial, delta, Mc)


def buckling_limit(x: Rows, code: Aci318) -> Term:
    """0.75Pc out of the wall's plane, with the stiffness that a column would have (6.6.4.4)."""
    clause, Ec = code.clauses.critical_load, concrete_modulus(x, code)
    Ig = step("Ig", x.lw * x.thickness**3 / 12, Dim.INERTIA)
    lasting = where(unsaid(known(x.P_sustained)), clamp(x.P_sustained / x.P, 0, 1), 1)
    lasting = step("βdns", lasting, clause=code.clauses.sustained_share)
    stiffness = maximum(0.4 * Ec * Ig, 0.2 * Ec * Ig + code.constants.Es * x.wall_Ise) / (1 + lasting)
    EI = step("EI", stiffness, Dim.RIGIDITY, code.clauses.column_stiffness)
    Pc = step("Pc", math.pi**2 * EI / (x.wall_k * x.wall_lc) ** 2, Dim.FORCE, clause)
    return step("Pu,max", 0.75 * Pc, Dim.FORCE, code.clauses.magnifier)


def _magnified(x: Rows, code: Aci318) -> tuple[Term, Term]:
    """On the safe side: a uniform moment (Cm = 1), and all of the load sustained (βdns = 1)."""
    clause, h = code.clauses.wall_magnifier, x.thickness
    Ig = step("Ig", x.lw * h**3 / 12, Dim.INERTIA)
    stiffness = (0.2 * concrete_modulus(x, code) * Ig + code.constants.Es * x.wall_Ise) / 2
    Pc = step("Pc", math.pi**2 * stiffness / (x.wall_k * x.wall_lc) ** 2, Dim.FORCE, clause)
    delta = step("δ", where(0.75 * Pc > x.P, 1 / (1 - x.P / (0.75 * Pc)), math.inf), clause=clause)
    least = step("M2,min", x.P * (code.constants.wall_eccentricity + 0.03 * h), Dim.MOMENT, clause)
    return delta, step("Mc", delta * maximum(abs(x.My_given), least), Dim.MOMENT, clause)
