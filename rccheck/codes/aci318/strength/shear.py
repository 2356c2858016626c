"""One-way shear."""

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.materials import shear_fy
from rccheck.codes.aci318.strength.inputs import ShearInputs
from rccheck.formula.terms import (
    Operand,
    Term,
    cbrt,
    clamp,
    cos,
    exceeds,
    maximum,
    minimum,
    reaches,
    sin,
    sqrt,
    step,
    unexplained,
    where,
)
from rccheck.units import Dim

LEAST_STIRRUP_ANGLE = 45
LEAST_BENT_BAR_ANGLE = 30
BIAXIAL_FROM = 0.5
BIAXIAL_LIMIT = 1.5
JOIST_SHEAR_FACTOR = 1.1


class ShearStrength(NamedTuple):
    Vc: Term
    Vc_reinforced: Term  # as if there were at least the minimum of stirrups
    Vc_unreinforced: Term  # as if there were less than the minimum of stirrups
    Vs: Term
    Vs_limit: Term
    phi_Vn: Term
    provided: Term  # Av/s
    least: Term  # Av,min/s


def least_stirrups(x: ShearInputs, code: Aci318, clause: Clause) -> Term:
    """Av,min/s, the minimum shear reinforcement (9.6.3.4, 10.6.2.2)."""
    stress = maximum(code.constants.least_stirrups_by_root * sqrt(x.fc), code.constants.least_stirrups_floor)
    return step("Av,min/s", stress * x.bw / shear_fy(x.fyt, code), Dim.AREA_PER_LENGTH, clause)


def shear_strength(x: ShearInputs, Vu: Term, Mu: Term, code: Aci318, beam: bool) -> ShearStrength:
    """The one-way shear strength: Vc (22.5.5.1), Vs (22.5.8.5) and their limit (22.5.1.2).

    Minimum stirrups remove the limit on √f'c only in a `beam` (22.5.3.2).
    """
    k, fyt = code.constants, shear_fy(x.fyt, code)
    stirrups = where(x.has_stirrups, x.legs * x.Ab / x.s, 0)
    provided = step(
        "Av/s", where(x.bent_series, stirrups + x.A_bent / x.s_bent, stirrups), Dim.AREA_PER_LENGTH
    )
    least = least_stirrups(x, code, code.clauses.least_stirrups if beam else code.clauses.least_column_ties)
    has_minimum = reaches(provided, least)

    limited = limited_root(x.fc, code, code.clauses.root_fc)
    root = sqrt(x.fc) if beam else limited
    if code.edition.vc_by_steel_ratio:
        reinforced, unreinforced = _vc_by_steel_ratio(x, root, limited, code)
        vc = where(has_minimum, reinforced, unreinforced)
    elif beam:
        reinforced, unreinforced = (_vc_by_axial_force(x, Vu, Mu, r, code=code) for r in (root, limited))
        vc = where(exceeds(root, k.greatest_root_fc) & ~has_minimum, unreinforced, reinforced)
    else:
        vc = reinforced = unreinforced = _vc_by_axial_force(x, Vu, Mu, limited, code=code)
    bonus = step("kj", JOIST_SHEAR_FACTOR, clause=code.clauses.joist_shear)
    Vc, Vc_reinforced, Vc_unreinforced = (
        step(
            symbol,
            where(unexplained(x.ribbed), bonus * stress, stress) * x.bw * x.d,
            Dim.FORCE,
            code.clauses.vc,
        )
        for symbol, stress in (("Vc", vc), ("Vc,1", reinforced), ("Vc,0", unreinforced))
    )

    Vs_limit = step(
        "Vs,max", section_limit(code) * sqrt(x.fc) * x.bw * x.d, Dim.FORCE, code.clauses.shear_limit
    )
    steel = _steel_shear(x, stirrups * fyt * x.d, code)
    Vs = step("Vs", minimum(steel, Vs_limit), Dim.FORCE, code.clauses.vs)
    phi_Vn = step("φVn", PHI_SHEAR * (Vc + Vs), Dim.FORCE, code.clauses.phi_in_shear)
    return ShearStrength(
        Vc=Vc,
        Vc_reinforced=Vc_reinforced,
        Vc_unreinforced=Vc_unreinforced,
        Vs=Vs,
        Vs_limit=Vs_limit,
        phi_Vn=phi_Vn,
        provided=provided,
        least=least,
    )


def section_limit(code: Aci318) -> float:
    """The maximum Vs, over √f'c·bw·d."""
    return (code.is_si and code.edition.si_shear_limit) or code.constants.vs_limit


def limited_root(fc: Term, code: Aci318, clause: Clause) -> Term:
    """√f'c, as far as it may be used for shear and torsion (22.5.3.1, 22.7.2.1)."""
    limit = code.constants.greatest_root_fc
    held = step("√f'c,d", minimum(sqrt(fc), limit), Dim.STRESS, clause)
    return where(exceeds(sqrt(fc), limit), held, sqrt(fc))


def size_effect(x: ShearInputs, code: Aci318) -> Operand:
    """λs, by which deep members without stirrups lose shear strength (22.5.5.1.3)."""
    if not code.edition.size_effect:
        return 1
    factor = minimum(sqrt(2 / (1 + x.d / code.constants.size_effect_depth)), 1)
    return step("λs", factor, clause=code.clauses.size_effect)


def _steel_ratio(x: ShearInputs) -> Term:
    return step("ρw", x.As / (x.bw * x.d))


def _vc_by_steel_ratio(x: ShearInputs, root: Term, limited: Term, code: Aci318) -> tuple[Term, Term]:
    """318-19: the stress with the minimum of stirrups, and with less."""
    k, clause = code.constants, code.clauses.vc
    axial = step("σN", minimum(x.P / (6 * x.Ag), 0.05 * x.fc), Dim.STRESS, clause)
    size = size_effect(x, code)
    by_steel = k.vc_by_steel * x.lam * cbrt(_steel_ratio(x))

    def expression(letter: str, concrete: Term, root: Term) -> Term:
        floor: Operand = 0
        if code.edition.least_vc:
            floor = step(
                "vc,min",
                where(x.P < 0, 0, k.stirrups_from * x.lam * limited),
                Dim.STRESS,
                code.clauses.least_vc,
            )
        return step(
            f"vc,{letter}", clamp(concrete + axial, floor, k.vc_ceiling * x.lam * root), Dim.STRESS, clause
        )

    a = expression("a", k.vc_simple * x.lam * root, root)
    b = expression("b", by_steel * root, root)
    c = expression("c", by_steel * size * limited, limited)
    return where(x.simple_vc, a, where(x.detailed_vc, b, maximum(a, b))), c


def _vc_by_axial_force(x: ShearInputs, Vu: Term, Mu: Term, root: Term, code: Aci318) -> Term:
    """318-11 and -14."""
    k, base = code.constants, x.lam * root
    by_factor = 1 + k.vc_axial_factor * x.P / x.Ag
    in_tension = (
        1 + x.P / (k.vc_tension_divisor * x.Ag) if code.edition.tension_in_vc_as_divisor else by_factor
    )
    simple = (
        k.vc_simple
        * where(x.P < 0, maximum(in_tension, 0), 1 + x.P / (k.vc_compression_divisor * x.Ag))
        * base
    )

    def detailed(shear_span: Term, ceiling: Term) -> Term:
        return minimum(k.vc_detailed * base + k.vc_detailed_steel * _steel_ratio(x) * shear_span, ceiling)

    ceiling = k.vc_detailed_ceiling * base
    in_bending = detailed(where(Vu * x.d < Mu, Vu * x.d / Mu, 1), ceiling)
    Mm = step("Mm", Mu - x.P * (4 * x.h - x.d) / 8, Dim.MOMENT, code.clauses.vc)
    raised = ceiling * sqrt(by_factor)
    in_compression = where(Mm > 0, detailed(Vu * x.d / Mm, raised), raised)
    return where(x.detailed_vc & (x.P >= 0), where(x.P > 0, in_compression, in_bending), simple)


def _steel_shear(x: ShearInputs, vertical: Term, code: Aci318) -> Term:
    stirrups = where(x.alpha < 90, vertical * (sin(x.alpha) + cos(x.alpha)), vertical)
    if not (x.bent_group | x.bent_series).value.any():
        return stirrups
    return where(x.bent_group | x.bent_series, stirrups + bent_bar_shear(x, code), stirrups)


def bent_bar_shear(x: ShearInputs, code: Aci318) -> Term:
    """Vs of bent-up bars (22.5.8.6)."""
    force = x.A_bent * shear_fy(x.fy, code)
    group = minimum(force * sin(x.alpha_bent), code.constants.vs_one_bent_group * sqrt(x.fc) * x.bw * x.d)
    series = force * (sin(x.alpha_bent) + cos(x.alpha_bent)) * x.d / x.s_bent
    return step("Vs,bent", where(x.bent_series, series, group), Dim.FORCE, code.clauses.bent_bars)


def _if_joist(x: ShearInputs) -> Term:
    """A reason that only a joist's sheet gives."""
    return x.ribbed if x.ribbed.value.any() else unexplained(x.ribbed)


def beam_stirrup_threshold(x: ShearInputs, strength: ShearStrength, code: Aci318) -> Term:
    """The shear above which a beam needs minimum stirrups (9.6.3.1).

    Shallow beams and joists need none up to φVc.
    """
    k, plain = code.constants, strength.Vc_unreinforced
    in_slab = x.flanged & ~exceeds(x.h, minimum(maximum(2.5 * x.hf, 0.5 * x.bw), k.shallow_beam_in_slab))
    if code.edition.stirrups_from_root_fc:
        usual = PHI_SHEAR * (k.stirrups_from * x.lam * sqrt(x.fc) * x.bw * x.d)
    else:
        usual = 0.5 * (PHI_SHEAR * plain)
    threshold = where(~exceeds(x.h, k.shallow_beam) | in_slab | _if_joist(x), PHI_SHEAR * plain, usual)
    return step("Vu,0", threshold, Dim.FORCE, code.clauses.beam_needs_stirrups)


def column_stirrup_threshold(strength: ShearStrength, code: Aci318) -> Term:
    """The shear above which a column needs minimum shear reinforcement (10.6.2.1)."""
    return step("Vu,0", 0.5 * (PHI_SHEAR * strength.Vc), Dim.FORCE, code.clauses.column_needs_stirrups)


def steel_shear_needed(Vu: Term, Vc: Term) -> Term:
    """The Vs that a shear requires (22.5.8.1)."""
    return step("Vs,req", maximum(Vu / PHI_SHEAR - Vc, 0), Dim.FORCE)


class SpacingLimits(NamedTuple):
    along: Term
    across: Term
    bent: Term


def spacing_limits(x: ShearInputs, needed: Term, code: Aci318, clause: Clause) -> SpacingLimits:
    """The maximum spacings of shear reinforcement (9.7.6.2.2, 10.7.6.5.2). A high Vs halves them."""
    k = code.constants
    high = exceeds(needed, k.vs_halves_spacing * sqrt(x.fc) * x.bw * x.d)

    def limit(length: Term, symbol: str, clause: Clause) -> Term:
        return step(symbol, where(high, length / 2, length), Dim.LENGTH, clause)

    def crossing(angle: Term) -> Term:
        """The spacing at which every 45-degree line down from mid-depth crosses an inclined bar."""
        return x.d / 2 * (1 + cos(angle) / sin(angle))

    along = minimum(x.d / 2, k.stirrup_spacing)
    if code.edition.inclined_spacing_by_line:
        along = where(x.alpha < 90, crossing(x.alpha), along)
    bent = 0.75 * crossing(x.alpha_bent)  # only the middle three quarters of a bent bar's slope count
    return SpacingLimits(
        limit(along, "s,max", clause),
        limit(minimum(x.d, k.stirrup_spacing), "s,legs,max", code.clauses.leg_spacing),
        limit(bent, "s,bent,max", code.clauses.bent_bar_spacing),
    )
