"""Two-way shear, and the transfer of moment between a column and a slab or a footing."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_SHEAR, PHI_TIED
from rccheck.codes.aci318.slab_column.inputs import SlabColumnInputs
from rccheck.codes.aci318.strength.section import extreme_strain, strength_reduction, yield_strain
from rccheck.codes.aci318.strength.shear import size_effect
from rccheck.formula.terms import Operand, Term, exceeds, given, maximum, minimum, reaches, sqrt, step, where
from rccheck.mechanics.perimeter import Segment
from rccheck.units import Dim

ALPHA_S = {4: 40, 3: 30}  # by the sides of the critical section; 20 with fewer


class Transfer(NamedTuple):
    """What crosses a critical section. The moments are about its centroid."""

    V: Term
    Mx: Term
    My: Term


def section_properties(segments: Sequence[Segment], d: Term, code: Aci318) -> dict[str, Term]:
    """The length, centroid and J of a critical section (22.6.4, 8.4.4.2).

    They are summed over straight sides. For a rectangle, Jx and Jy are the commentary's Jc.
    """

    def total(terms: Iterable[Term]) -> Term:
        return reduce(add, terms)

    sides = []
    for n, ((x0, y0), (x1, y1)) in enumerate(segments, start=1):
        size, middle = math.dist((x0, y0), (x1, y1)), f"middle of side {n}, from the column's centre"
        cos, sin = (x1 - x0) / size, (y1 - y0) / size
        sides.append(
            (
                given(f"l{n}", size, Dim.LENGTH, f"length of side {n} of the critical section"),
                given(f"x{n}", (x0 + x1) / 2, Dim.LENGTH, middle),
                given(f"y{n}", (y0 + y1) / 2, Dim.LENGTH, middle),
                [round(share, 9) for share in (sin * sin, cos * cos, sin * cos)],
            )
        )
    bo = step("bo", total(side[0] for side in sides), Dim.LENGTH, code.clauses.critical_section)

    def centroid(axis: str, moment: Term) -> Term:
        if abs(moment.value) < 1e-9 * bo.value**2:
            return given(f"{axis}g", 0.0, Dim.LENGTH, f"the critical section is centred in {axis}")
        return step(f"{axis}g", moment / bo, Dim.LENGTH)

    xg = centroid("x", total(size * x for size, x, _, _ in sides))
    yg = centroid("y", total(size * y for size, _, y, _ in sides))
    found = {"bo": bo, "xg": xg, "yg": yg}
    for i, name in enumerate(("Jx", "Jy", "Jxy")):
        parts = (
            size * d * ((y - yg) ** 2, (x - xg) ** 2, (x - xg) * (y - yg))[i]
            + size * d * (size**2 + d**2) / 12 * shares[i]
            for size, x, y, shares in sides
        )
        found[name] = step(name, total(parts), Dim.INERTIA, code.clauses.eccentric_shear)
    return found


def slab_transfer(x: SlabColumnInputs, code: Aci318) -> Transfer:
    """The shear, and the moments moved to the centroid of the critical section (8.4.4.2)."""

    def moved(axis: str, M: Term, start: Term, end: Term) -> Term:
        moment = where(x.about_section, M - x.V * (end - start), M - x.V * end)
        return step(f"Msc,{axis}", moment, Dim.MOMENT, code.clauses.eccentric_shear)

    return Transfer(x.V, moved("x", x.Mx, x.y_given, x.yg), moved("y", x.My, x.x_given, x.xg))


def share_by_flexure(x: SlabColumnInputs, about: str, code: Aci318) -> Term:
    """γf, the share of a moment that is transferred by flexure (8.4.2.2.2)."""
    b1, b2 = (x.by, x.bx) if about == "x" else (x.bx, x.by)
    return step(f"γf,{about}", 1 / (1 + 2 * sqrt(b1 / b2) / 3), clause=code.clauses.share_by_flexure)


class Stress(NamedTuple):
    vu: Term
    vuv: Term  # without the moments
    gamma_vx: Term
    gamma_vy: Term


def direct_stress(x: SlabColumnInputs, V: Term) -> Term:
    """vuv, the shear stress without the moments (8.4.4.2)."""
    return step("vuv", V / (x.bo * x.d), Dim.STRESS)


def shear_stress(x: SlabColumnInputs, transfer: Transfer, code: Aci318) -> Stress:
    """vu at the point (xp, yp) of the critical section (8.4.4.2.3).

    The product Jxy keeps the stresses at a corner column in equilibrium with its moments.
    """
    clause, vuv = code.clauses.eccentric_shear, direct_stress(x, transfer.V)
    gamma_x, gamma_y = (step(f"γv,{a}", 1 - share_by_flexure(x, a, code), clause=clause) for a in "xy")
    Mx, My, u, v = gamma_x * transfer.Mx, gamma_y * transfer.My, x.xp - x.xg, x.yp - x.yg
    skew = ((Mx * x.Jy - My * x.Jxy) * v + (My * x.Jx - Mx * x.Jxy) * u) / (x.Jx * x.Jy - x.Jxy**2)
    stress = where(x.skew, vuv + skew, vuv + Mx * v / x.Jx + My * u / x.Jy)
    return Stress(step("vu", abs(stress), Dim.STRESS, clause), vuv, gamma_x, gamma_y)


def root_fc(x: SlabColumnInputs, code: Aci318) -> Term:
    """√f'c, as far as it may be used for two-way shear (22.6.3.1)."""
    limit = code.constants.greatest_root_fc
    held = step("√f'c,d", minimum(sqrt(x.fc), limit), Dim.STRESS, code.clauses.root_fc_in_punching)
    return where(exceeds(sqrt(x.fc), limit), held, sqrt(x.fc))


def concrete_stress(x: SlabColumnInputs, size: Operand, code: Aci318, studs: bool = False) -> Term:
    """The least of the three expressions for vc (22.6.5.2, and 22.6.6.1 with studs)."""
    k = code.constants
    beta = step("β", maximum(x.cx, x.cy) / minimum(x.cx, x.cy))
    factor = minimum(
        k.punching_with_studs if studs else k.punching_plain,
        k.vc_simple * (1 + 2 / beta),
        k.punching_by_perimeter * (2 + x.alpha_s * x.d / x.bo),
    )
    return factor * x.lam * size * root_fc(x, code)


def plain_strength(x: SlabColumnInputs, size: Operand, code: Aci318) -> Term:
    """vc without shear reinforcement (22.6.5.2)."""
    return step("vc", concrete_stress(x, size, code), Dim.STRESS, code.clauses.two_way_vc)


def cracked_stress(x: SlabColumnInputs, size: Operand, code: Aci318) -> Term:
    """vc beside stirrups, and beyond any shear reinforcement (22.6.6.1)."""
    return code.constants.vc_simple * x.lam * size * root_fc(x, code)


def steel_stress(x: SlabColumnInputs, code: Aci318) -> Term:
    """vs of stirrups or studs (22.6.7.2, 22.6.8.2)."""
    stress = x.legs * x.Ab * materials.shear_fy(x.fyt, code) / (x.bo * x.s)
    return step("vs", stress, Dim.STRESS, code.clauses.two_way_vs)


def least_steel_stress(x: SlabColumnInputs, code: Aci318) -> Term:
    """The minimum vs of studs (22.6.8.3)."""
    return step("vs,min", code.constants.vc_simple * sqrt(x.fc), Dim.STRESS, code.clauses.least_studs)


def stirrup_depth(x: SlabColumnInputs, code: Aci318) -> Term:
    """The minimum d in which stirrups may be used (22.6.7.1)."""
    depth = maximum(code.constants.least_plate_depth, 16 * x.ds)
    return step("d,min", depth, Dim.LENGTH, code.clauses.two_way_vs)


def reinforced_strength(x: SlabColumnInputs, code: Aci318) -> tuple[Term, Term]:
    """vc beside shear reinforcement, and the maximum that both may carry (22.6.6)."""
    k, size, clause = code.constants, size_effect(x, code), code.clauses.two_way_vc_with_steel
    if isinstance(size, Term):
        short = ~x.studs | ~exceeds(x.h - 2 * x.cover, k.size_effect_depth)
        size = where(reaches(steel_stress(x, code), least_steel_stress(x, code)) & short, 1, size)
    vc = where(x.studs, concrete_stress(x, size, code, studs=True), cracked_stress(x, size, code))
    limit = where(x.studs, k.vs_limit, k.punching_with_stirrups) * sqrt(x.fc)
    return step("vc,s", vc, Dim.STRESS, clause), step("vn,max", limit, Dim.STRESS, clause)


def greatest_line_spacing(x: SlabColumnInputs, vu: Term, code: Aci318) -> Term:
    """The maximum spacing of the lines of stirrups or studs (8.7.6.3, 8.7.7.1.2)."""
    low = ~exceeds(vu, PHI_SHEAR * code.constants.punching_with_stirrups * sqrt(x.fc))
    return step("s,max", where(x.studs & low, 0.75, 0.5) * x.d, Dim.LENGTH, code.clauses.two_way_spacing)


def slab_width(x: SlabColumnInputs, code: Aci318) -> Term:
    """bslab, the width that transfers moment by flexure (8.4.2.2.3)."""
    width = x.c_across + minimum(1.5 * x.h, x.beside_1) + minimum(1.5 * x.h, x.beside_2)
    return step("bslab", width, Dim.LENGTH, code.clauses.slab_width)


def least_top_steel(x: SlabColumnInputs, V: Term, size: Operand, code: Aci318) -> tuple[Term, Term]:
    """Where the punching stress calls for a minimum area within bslab, and that area (8.6.1.2)."""
    vuv, clause = direct_stress(x, V), code.clauses.punching_minimum
    fy = materials.design_fy(x.fy, code)
    area = step(
        "As,min", 5 * vuv * slab_width(x, code) * x.bo / (PHI_SHEAR * x.alpha_s * fy), Dim.AREA, clause
    )
    return exceeds(vuv, PHI_SHEAR * cracked_stress(x, size, code)), area


def bending_strength(x: SlabColumnInputs, As: Term, b: Term, d: Term, code: Aci318) -> dict[str, Term]:
    """The strength of a rectangle with one layer of bars, by strain compatibility (22.2)."""
    beta1, eps_ty = materials.beta1(x.fc, code), yield_strain(x.fy, code)
    block, elastic = BLOCK_STRESS * x.fc * beta1 * b, As * code.constants.Es * EPS_CU
    yielding = As * materials.design_fy(x.fy, code) / block
    depth = (sqrt(elastic**2 + 4 * block * elastic * d) - elastic) / (2 * block)
    yields = Term(reaches(EPS_CU * (d - yielding), eps_ty * yielding).value)
    c = step("c,NA", where(yields, yielding, depth), Dim.LENGTH, code.clauses.stress_block)
    eps_t = extreme_strain(d, c, code)
    Mn = step("Mn", block * c * (d - beta1 * c / 2), Dim.MOMENT, code.clauses.stress_block)
    phi = strength_reduction(eps_t, eps_ty, PHI_TIED, code)
    return {"Mn": Mn, "phi": phi, "c": c, "eps_t": eps_t, "d": d}
