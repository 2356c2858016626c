"""Elastic properties, stresses under service loads, and deflection."""

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.service.inputs import ServiceInputs
from rccheck.formula.terms import Term, exceeds, maximum, minimum, reaches, sqrt, step, where
from rccheck.units import Dim

CREEP_IN_BENDING = 2.0  # of n, for bars in compression
WORKING_CONCRETE_STRESS = 0.45  # of f'c
FIVE_YEARS = 2.0  # the factor ξ
SPAN_OVER_DEFLECTION = {"roof": 180, "floor": 360, "partitions": 240, "fragile-partitions": 480}


def concrete_modulus(x: ServiceInputs, code: Aci318) -> Term:
    """Ec, the modulus of elasticity of concrete (19.2.2.1)."""
    factor = where(x.by_density, code.constants.modulus_by_density * x.wc**1.5, code.constants.modulus)
    return step("Ec", factor * sqrt(x.fc), Dim.STRESS, code.clauses.modulus)


def modular_ratio(x: ServiceInputs, code: Aci318) -> Term:
    """n, as given, or else Es/Ec (19.2.2.1, 20.2.2.2)."""
    return step("n", where(x.has_n, x.n_given, code.constants.Es / concrete_modulus(x, code)))


def rupture_modulus(x: ServiceInputs, code: Aci318) -> Term:
    """fr, the modulus of rupture (19.2.3.1)."""
    return step("fr", code.constants.rupture * x.lam * sqrt(x.fc), Dim.STRESS, code.clauses.rupture)


def gross_cracking_moment(x: ServiceInputs, code: Aci318) -> Term:
    """Mcr of the gross section (24.2.3.5)."""
    return step("Mcr,g", rupture_modulus(x, code) * x.Ig / x.yt, Dim.MOMENT, code.clauses.effective_inertia)


def allowable_concrete_stress(x: ServiceInputs) -> Term:
    """The allowable stress of concrete: as given, or by the working stress method."""
    return step("fc,all", where(x.working_stress, WORKING_CONCRETE_STRESS * x.fc, x.fc_allowed), Dim.STRESS)


def allowable_steel_stress(x: ServiceInputs, code: Aci318, one_way_slab: bool) -> Term:
    """The allowable stress of the bars: as given, or by the working stress method."""
    k = code.constants
    usual = where(reaches(x.fy, k.working_high_grade), k.working_high_stress, k.working_low_stress)
    if one_way_slab:
        small = x.has_span & ~exceeds(x.span, k.working_short_span) & (x.db_tension <= k.working_small_bar)
        usual = where(small, minimum(0.5 * x.fy, k.working_small_bar_stress), usual)
    return step("fs,all", where(x.working_stress, usual, x.fs_allowed), Dim.STRESS)


class Stresses(NamedTuple):
    concrete: Term
    steel: Term
    tension: Term  # in the concrete, were it uncracked
    cracked: Term
    c: Term
    Mcr: Term


def _stress_at(x: ServiceInputs, y: Term, area: Term, moment: Term, inertia: Term) -> Term:
    return where(x.bending_alone, abs(x.Ms) * y / inertia, x.Ps / area + moment * y / inertia)


def service_stresses(x: ServiceInputs, code: Aci318) -> Stresses:
    """The elastic stresses of concrete and bars under a service action.

    The section is uncracked until its tension exceeds fr (19.2.3.1), and cracked after that.
    """
    fr = rupture_modulus(x, code)
    whole, broken = (x.A_ut, x.M_ut, x.I_ut), (x.A_cr, x.M_cr, x.I_cr)
    tension = step("fct", -_stress_at(x, x.y_bottom_ut, *whole), Dim.STRESS)
    cracked = exceeds(tension, fr)
    concrete = where(cracked, _stress_at(x, x.y_top_cr, *broken), _stress_at(x, x.y_top_ut, *whole))
    ratio = modular_ratio(x, code)
    steel = where(
        cracked,
        x.creep_cr * ratio * abs(_stress_at(x, x.y_bar_cr, *broken)),
        x.creep_ut * ratio * abs(_stress_at(x, x.y_bar_ut, *whole)),
    )
    to_crack = where(x.bending_alone, fr, maximum(fr + x.Ps / x.A_ut, 0))
    return Stresses(
        concrete=step("fc", maximum(concrete, 0), Dim.STRESS),
        steel=step("fs", steel, Dim.STRESS),
        tension=tension,
        cracked=cracked,
        c=step("c", where(cracked, x.c_cr, x.c_ut), Dim.LENGTH),
        Mcr=step("Mcr", to_crack * x.I_ut / abs(x.y_bottom_ut), Dim.MOMENT),
    )


def stress_at_a_crack(x: ServiceInputs, code: Aci318) -> Term:
    """fs for crack control (24.3.2.1), which supposes a crack even if the loads would not make one."""
    stress = -modular_ratio(x, code) * _stress_at(x, x.y_far_bar, x.A_cr, x.M_cr, inertia=x.I_cr)
    return step("fs", stress, Dim.STRESS, code.clauses.crack_control)


def effective_inertia(x: ServiceInputs, Ma: Term, name: str, code: Aci318) -> Term:
    """Ie, the effective moment of inertia (24.2.3.5)."""
    Mcr = gross_cracking_moment(x, code)
    if code.edition.inertia_by_flexibility:  # Bischoff
        cracked, inertia = Ma > 2 * Mcr / 3, x.I_cr / (1 - (2 * Mcr / (3 * Ma)) ** 2 * (1 - x.I_cr / x.Ig))
    else:  # Branson
        cracked, inertia = Ma > Mcr, (Mcr / Ma) ** 3 * x.Ig + (1 - (Mcr / Ma) ** 3) * x.I_cr
    inertia = where(cracked, minimum(inertia, x.Ig), x.Ig)
    return step(f"Ie,{name}", inertia, Dim.INERTIA, code.clauses.effective_inertia)


def bending_length(x: ServiceInputs) -> Term:
    """The span for deflection: the clear span where the coefficients of 6.5 are used."""
    return where(x.determinate, x.span, step("ln", x.span - x.support_width, Dim.LENGTH))


def deflections(x: ServiceInputs, code: Aci318) -> tuple[Term, Term, dict[str, Term]]:
    """The deflection that the member's limit applies to, that limit, and the parts (24.2.2 to 24.2.4)."""
    Ec = concrete_modulus(x, code)
    length = bending_length(x)
    # A continuous span has the end moments that leave its span moment under a uniform load.
    continuous = 5 * (1.2 - 0.2 * x.k_span / 8) / 48
    shape = step("K", where(x.cantilever, 1 / 4, where(x.determinate, 5 / 48, continuous)))

    def immediate(load: Term, name: str) -> tuple[Term, Term]:
        Ma = step(f"Ma,{name}", load * length**2 / x.k_span, Dim.MOMENT)
        Ie = effective_inertia(x, Ma, name, code)
        return step(f"Δ{name}", shape * Ma * length**2 / (Ec * Ie), Dim.LENGTH), Ie

    permanent = step("wD", x.w_dead + x.w_self, Dim.LINE_LOAD)
    dead, Ie_dead = immediate(permanent, "D")
    total, Ie_total = immediate(permanent + x.w_variable, "DL")
    lasting = immediate(permanent + x.w_lasting + x.sustained * (x.w_variable - x.w_lasting), "sus")[0]
    live = step("ΔL", total - dead, Dim.LENGTH)
    rho = step("ρ'", x.As_compression / (x.b_compression * x.d))
    factor = step("λΔ", FIVE_YEARS / (1 + 50 * rho), clause=code.clauses.long_term_deflection)
    creep = step("Δlt", factor * lasting, Dim.LENGTH, code.clauses.long_term_deflection)
    demand = step("Δ", where(x.attached, creep + live, live), Dim.LENGTH)
    span = where(x.cantilever, 2 * length, x.span) if code.edition.doubled_cantilever else x.span
    limit = step("Δmax", span / x.span_over_deflection, Dim.LENGTH, code.clauses.deflection)
    values = {"Mcr": gross_cracking_moment(x, code), "Icr": x.I_cr, "Ie_dead": Ie_dead, "Ie": Ie_total}
    return demand, limit, values | {"dead": dead, "total": total, "live": live, "long_term": creep}
