"""Torsion, by the space truss with struts at 45 degrees."""

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.materials import design_fy, held_to, shear_fy
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.flexure import flange_width
from rccheck.codes.aci318.strength.inputs import TorsionInputs
from rccheck.formula.terms import Term, exceeds, known, maximum, minimum, sqrt, step, unexplained, where
from rccheck.units import Dim


def _outline(x: TorsionInputs, area: Term, code: Aci318, may_be_flanged: bool) -> tuple[Term, Term]:
    """Acp and pcp. Flanges count only where they help."""
    if not may_be_flanged:
        return area, x.pcp
    clause = code.clauses.torsion_flanges
    widest = x.sides * minimum(x.h - x.hf, 4 * x.hf)
    overhangs = step("bo", minimum(flange_width(x, code) - x.bw, widest), Dim.LENGTH, clause)
    Acp = step("Acp,f", area + overhangs * x.hf, Dim.AREA, clause)
    pcp = step("pcp,f", x.pcp + 2 * overhangs, Dim.LENGTH, clause)
    helps = unexplained(x.flanged & (Acp**2 / pcp > area**2 / x.pcp))
    return where(helps, Acp, area), where(helps, pcp, x.pcp)


def _of_the_concrete(x: TorsionInputs, factor: float, area: Term, code: Aci318, may_be_flanged: bool) -> Term:
    root, (Acp, pcp) = (
        shear.limited_root(x.fc, code, code.clauses.root_fc_in_torsion),
        _outline(x, area, code, may_be_flanged),
    )
    axial = step("kN", sqrt(maximum(1 + x.P / (code.constants.torsion_cracking * x.Ag * x.lam * root), 0)))
    return PHI_SHEAR * (factor * x.lam * root * (Acp**2 / pcp) * axial)


def threshold(x: TorsionInputs, code: Aci318, may_be_flanged: bool) -> Term:
    """φTth, up to which torsion may be ignored (22.7.4.1). A hollow section counts its concrete alone."""
    torque = _of_the_concrete(x, code.constants.torsion_threshold, x.Acp, code, may_be_flanged=may_be_flanged)
    return step("φTth", torque, Dim.MOMENT, code.clauses.torsion_threshold)


class Truss(NamedTuple):
    Tu: Term
    cracking: Term  # φTcr
    Aoh: Term
    ph: Term
    per_leg: Term  # the torque that one unit of At/s resists
    At_s: Term
    Al: Term
    Al_min: Term


def truss(x: TorsionInputs, code: Aci318, may_be_flanged: bool) -> Truss:
    """The torque to design for (22.7.3), and the reinforcement that it requires (22.7.6.1, 9.6.4.3)."""
    k = code.constants
    torque = _of_the_concrete(x, k.torsion_cracking, x.A_enclosed, code, may_be_flanged=may_be_flanged)
    cracking = step("φTcr", torque, Dim.MOMENT, code.clauses.torsion_cracking)
    designed = where(x.compatibility, minimum(abs(x.T), cracking), abs(x.T))
    Tu = step("Tu", designed, Dim.MOMENT, code.clauses.compatibility_torsion)
    Aoh, ph = x.hoop_area, x.hoop_perimeter
    if known(x.hoop_width).value.all():  # the same numbers, but a sheet can show a rectangle's
        Aoh = step("Aoh", x.hoop_width * x.hoop_height, Dim.AREA)
        ph = step("ph", 2 * (x.hoop_width + x.hoop_height), Dim.LENGTH)
    clause = code.clauses.torsion_stirrups
    fy, fyt = (
        held_to(f, k.grade_60, s, code.clauses.torsion_fy) for f, s in ((x.fy, "fy,t"), (x.fyt, "fyt,d"))
    )
    per_leg = 2 * PHI_SHEAR * step("Ao", 0.85 * Aoh, Dim.AREA, clause) * fyt
    At_s = step("At/s", Tu / per_leg, Dim.AREA_PER_LENGTH, clause, "of one leg, with struts at 45 degrees")
    Al = step("Al", At_s * ph * fyt / fy, Dim.AREA, code.clauses.torsion_steel)
    whole = k.least_torsion_steel * sqrt(x.fc) * _outline(x, x.A_enclosed, code, may_be_flanged)[0] / fy
    least = maximum(whole - maximum(At_s, k.least_torsion_leg * x.bw / fyt) * ph * fyt / fy, 0)
    Al_min = step("Al,min", least, Dim.AREA, code.clauses.least_torsion_steel)
    return Truss(Tu=Tu, cracking=cracking, Aoh=Aoh, ph=ph, per_leg=per_leg, At_s=At_s, Al=Al, Al_min=Al_min)


def section_stress(x: TorsionInputs, t: Truss, Vu: Term, Vc: Term, code: Aci318) -> tuple[Term, Term]:
    """The stress of shear with torsion, and its limit (22.7.7.1). In a hollow section the two add."""
    clause = code.clauses.torsion_section
    v = step("vV", Vu / (x.bw * x.d), Dim.STRESS, clause)
    thin = x.hollow & exceeds(t.Aoh / t.ph, x.hoop_wall)
    twist = where(thin, t.Tu / (1.7 * t.Aoh * x.hoop_wall), t.Tu * t.ph / (1.7 * t.Aoh**2))
    twist = step("vT", twist, Dim.STRESS, clause)
    stress = step("vu", where(x.hollow, v + twist, sqrt(v**2 + twist**2)), Dim.STRESS, clause)
    limit = PHI_SHEAR * (Vc / (x.bw * x.d) + code.constants.vs_limit * sqrt(x.fc))
    return stress, step("vu,max", limit, Dim.STRESS, clause)


def least_inner_cover(t: Truss, code: Aci318) -> Term:
    """The minimum distance from the stirrup to the inside of a hollow section (9.7.6.3.4)."""
    return step("t,in,min", 0.5 * t.Aoh / t.ph, Dim.LENGTH, code.clauses.torsion_wall)


def stirrups_for_shear(x: TorsionInputs, Vu: Term, Vc: Term, code: Aci318) -> Term:
    """The Av/s that the shear alone requires (22.5.8.5)."""
    needed = shear.steel_shear_needed(Vu, Vc)
    needed = where(x.bent_group | x.bent_series, maximum(needed - shear.bent_bar_shear(x, code), 0), needed)
    return step("Av/s,req", needed / (shear_fy(x.fyt, code) * x.d), Dim.AREA_PER_LENGTH, code.clauses.vs)


def stirrups_for_both(x: TorsionInputs, t: Truss, Av_s: Term, code: Aci318) -> Term:
    """The (Av + 2At)/s that shear and torsion require together (9.5.4.3).

    Inner legs take only shear, so each leg must also be enough for torsion alone.
    """
    both = Av_s + 2 * t.At_s
    needed = where(unexplained(x.legs > 2), maximum(both, x.legs * t.At_s), both)
    return step("(Av+2At)/s", needed, Dim.AREA_PER_LENGTH, code.clauses.torsion_adds)


def stirrup_strength(x: TorsionInputs, t: Truss, Av_s: Term, code: Aci318) -> Term:
    """φTn, the torque that the stirrups resist beside this shear (22.7.6.1)."""
    spare = maximum(minimum(x.Ab / x.s, (x.legs * x.Ab / x.s - Av_s) / 2), 0)
    return step("φTn", t.per_leg * spare, Dim.MOMENT, code.clauses.torsion_stirrups)


def greatest_stirrup_spacing(t: Truss, code: Aci318) -> Term:
    """The maximum spacing of stirrups for torsion (9.7.6.3.3)."""
    limit = minimum(t.ph / 8, code.constants.torsion_spacing)
    return step("s,max", limit, Dim.LENGTH, code.clauses.torsion_stirrup_spacing)


def least_bar_size(x: TorsionInputs, code: Aci318) -> Term:
    """The minimum diameter of longitudinal bars for torsion (9.7.5.2)."""
    return step(
        "db,least", maximum(0.042 * x.s, code.constants.small_tie), Dim.LENGTH, code.clauses.torsion_bar_size
    )


def longitudinal_steel(t: Truss, code: Aci318) -> Term:
    """Al, the area of longitudinal bars for torsion, with its minimum (9.6.4.3)."""
    return step("Al,req", maximum(t.Al, t.Al_min), Dim.AREA, code.clauses.least_torsion_steel)


def steel_at_face(x: TorsionInputs, t: Truss, code: Aci318) -> Term:
    """The part of Al that the top or the bottom of a beam needs (9.5.4.3, 9.5.4.5).

    Side bars take up to the sides' share, and the top and the bottom each take half of the rest.
    """

    def half(symbol: str, total: Term) -> Term:
        return step(symbol, (total - minimum(x.A_sides, x.side_share * total)) / 2, Dim.AREA)

    share, least = half("Al,half", longitudinal_steel(t, code)), half("Al,min,half", t.Al_min)
    clause, fy = code.clauses.torsion_relief, design_fy(x.fy, code)
    # An axial tension takes from the compression that relieves the other face, and may stretch that too.
    couple = step("Mu,c", where(x.P < 0, abs(x.M) + x.P * x.arm, abs(x.M)), Dim.MOMENT)
    relief = step("ΔAl", couple / (0.9 * x.d * fy), Dim.AREA, clause)
    lever = where(unexplained(x.has_compression_bars), x.d - x.d_compression, x.d - x.cover)
    other = where(couple < 0, share - couple / (PHI_TENSION * lever * fy), maximum(share - relief, least))
    return step("Al,face", where(x.stretched, share, other), Dim.AREA, code.clauses.torsion_adds)
