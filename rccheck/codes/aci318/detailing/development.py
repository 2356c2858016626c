"""Development of straight, hooked and compressed bars, and lap splices.

Rows need `fc`, `fy`, `lightweight`, `db`, `cc` (the least clear cover) and `clear` (to the next bar, inf
for a lone one). The other columns are those of PLAIN. In a bundle `db` is of one bar, and `cc` and `clear`
are those of the single bar that stands for it.
"""

import math
from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.materials import design_fy, shear_fy
from rccheck.formula.terms import Term, exceeds, maximum, minimum, reaches, sqrt, step, unexplained, where
from rccheck.units import Dim

# An uncoated single bar at full stress, low in its pour, with no credit for ties or for a hook's cover.
PLAIN: dict[str, float] = {
    "few_hook_ties": False,
    "bundle": 1,
    "top_bar": False,
    "epoxy": False,
    "steel_needed": 1.0,
    "spliced": 1.0,
    "has_ties": False,
    "least_ties": False,
    "in_spiral": False,
    "d_tr": 0.0,
    "s_tr": math.inf,
    "Atr": 0.0,
    "n_split": 1,
    "hook_180": False,
    "in_core": False,
    "integrity": False,
    "side_cover": 0.0,
    "face_cover": 0.0,
    "tail_cover": 0.0,
    "Ath": 0.0,
    "Ahs": math.inf,
}
GREATEST_CONFINEMENT = 2.5
CLASS_B = 1.3


class Straight(NamedTuple):
    length: Term  # ld
    basic: Term  # at full stress and before the least length, as laps use it
    general: Term
    tabulated: Term
    Ktr: Term


class Hooked(NamedTuple):
    length: Term  # ldh
    factors: dict[str, Term]


def _root(x: BondInputs, code: Aci318) -> Term:
    """λ√f'c. Any lightweight concrete has the lowest λ here."""
    limit = code.constants.greatest_root_fc
    held = step("√f'c,d", minimum(sqrt(x.fc), limit), Dim.STRESS, code.clauses.root_fc_in_bond)
    lam = step("λ", where(x.lightweight, 0.75, 1.0), clause=code.clauses.bond_factors)
    return lam * where(unexplained(exceeds(sqrt(x.fc), limit)), held, sqrt(x.fc))


def _diameter(x: BondInputs, code: Aci318) -> Term:
    """A bundle counts as one bar of its area."""
    equivalent = step("db,eq", x.db * sqrt(x.bundle), Dim.LENGTH, code.clauses.bundle_diameter)
    return where(unexplained(x.bundle > 1), equivalent, x.db)


def _bundled(length: Term, x: BondInputs, code: Aci318) -> Term:
    factor = step("kb", where(x.bundle > 3, 1.33, 1.2), clause=code.clauses.bundle_length)
    return where(unexplained(x.bundle > 2), factor * length, length)


def _for_excess(length: Term, x: BondInputs) -> Term:
    return where(unexplained(x.steel_needed < 1), x.steel_needed * length, length)


def is_top_bar(below: float, code: Aci318) -> bool:
    """Whether this depth of fresh concrete below a bar makes it a top bar (25.4.2.5)."""
    return below > code.constants.top_bar_depth * (1 + 1e-9)


def has_least_stirrups(x: BondInputs, code: Aci318) -> Term:
    """Whether the ties along a beam's bars amount to its minimum stirrups (25.4.2.3, 9.6.3.4)."""
    stress = maximum(code.constants.least_stirrups_by_root * sqrt(x.fc), code.constants.least_stirrups_floor)
    enough = reaches(x.Atr / x.s_tr, stress * x.bw / shear_fy(x.fyt, code))
    return x.has_ties & enough & ~exceeds(x.s_tr, minimum(x.d / 2, code.constants.stirrup_spacing))


def has_least_ties(x: BondInputs) -> Term:
    """Whether the ties along a column's bars amount to its minimum ties (25.4.2.3, 25.7.2.1)."""
    return x.has_ties & ~exceeds(x.s_tr, minimum(16 * x.db, 48 * x.d_tr, x.least_side))


def transverse_index(x: BondInputs, code: Aci318) -> Term:
    """Ktr, the transverse reinforcement index (25.4.2.4)."""
    index = where(x.has_ties, 40 * x.Atr / (x.s_tr * x.n_split), 0)
    return step("Ktr", index, Dim.LENGTH, code.clauses.general_length)


def straight_length(x: BondInputs, code: Aci318) -> Straight:
    """ld, the development length of a straight bar in tension (25.4.2).

    The code allows either of its two expressions, so the shorter is used.
    """
    k, clause, de = code.constants, code.clauses.bond_factors, _diameter(x, code)
    psi_t = step("ψt", where(x.top_bar, 1.3, 1.0), clause=clause)
    roomy = reaches(x.cc, 3 * de) & reaches(x.clear, 6 * de)
    psi_e = step("ψe", where(x.epoxy, where(roomy, 1.2, 1.5), 1.0), clause=clause)
    factors = step("ψte", minimum(psi_t * psi_e, 1.7), clause=clause)
    fy, large = _developed(x, code), exceeds(x.db, k.no_19)
    if code.edition.grade_100:
        by_grade = where(exceeds(fy, k.grade_60), where(exceeds(fy, k.grade_80), 1.3, 1.15), 1.0)
        factors = factors * step("ψg", by_grade, clause=clause)
    psi_s, root = step("ψs", where(large, 1.0, 0.8), clause=clause), _root(x, code)

    clause, Ktr = code.clauses.general_length, transverse_index(x, code)
    cb = step("cb", minimum(x.cc + de / 2, (x.clear + de) / 2), Dim.LENGTH, clause)
    confinement = step("K", minimum((cb + Ktr) / de, GREATEST_CONFINEMENT), clause=clause)
    general = step("ld,eq", fy * factors * psi_s * x.db / (k.bond * root * confinement), Dim.LENGTH, clause)

    clause = code.clauses.tabulated_length
    spaced = reaches(x.cc, de) & (reaches(x.clear, 2 * de) | (reaches(x.clear, de) & x.least_ties))
    divisor = where(
        spaced, where(large, k.bond_spaced, k.bond_spaced_small), where(large, k.bond, k.bond_small)
    )
    divisor = step("C", divisor, clause=clause)
    tabulated = step("ld,table", fy * factors * x.db / (divisor * root), Dim.LENGTH, clause)

    clause = code.clauses.development
    basic = step("ld,0", _bundled(minimum(general, tabulated), x, code), Dim.LENGTH, clause)
    least = maximum(_for_excess(minimum(general, tabulated), x), k.least_development)
    return Straight(
        length=step("ld", _bundled(least, x, code), Dim.LENGTH, clause),
        basic=basic,
        general=general,
        tabulated=tabulated,
        Ktr=Ktr,
    )


def least_transverse_index(x: BondInputs, code: Aci318, framing: bool, clause: Clause) -> tuple[Term, Term]:
    """The minimum Ktr along bars of high grade, and where it applies (25.4.2.2, 9.7.1.4, 10.7.1.3).

    `framing` says that the bars are in a beam or a column.
    """
    applies = reaches(x.fy, code.constants.grade_80) & Term(code.edition.grade_100)
    if not framing:
        applies = applies & ~reaches(x.clear + _diameter(x, code), code.constants.close_bars)
    return step("Ktr,min", 0.5 * x.db, Dim.LENGTH, clause), applies


def _developed(x: BondInputs, code: Aci318) -> Term:
    fy = design_fy(x.fy, code)
    return (
        step("fs", where(x.integrity, 1.25 * fy, fy), Dim.STRESS) if code.edition.stricter_integrity else fy
    )


def hook_length(x: BondInputs, code: Aci318) -> Hooked:
    """ldh, the development length to the outside of a standard hook (25.4.3).

    Only 318-11 and 318-14 shorten it for excess reinforcement.
    """
    k, clause = code.constants, code.clauses.hook_factors
    fy, root = _developed(x, code), _root(x, code)
    small, covered = ~exceeds(x.db, k.no_36), reaches(x.side_cover, k.hook_side_cover)
    psi_e = step("ψe", where(x.epoxy, 1.2, 1.0), clause=clause)
    if code.edition.hooks_by_spacing:
        tied = x.has_ties & ~exceeds(x.s_tr, 8 * x.db) & reaches(x.Ath, 0.4 * x.Ahs)
        apart = reaches(x.clear + _diameter(x, code), 6 * x.db) & unexplained(x.bundle < 2)
        psi_r = step("ψr", where(small & (apart | tied), 1.0, 1.6), clause=clause)
        inside = (x.in_core & covered) | reaches(x.side_cover, 6 * x.db)
        psi_o = step("ψo", where(small & inside, 1.0, 1.25), clause=clause)
        psi_c = step("ψc", minimum(x.fc / k.hook_fc_divisor + 0.6, 1.0), clause=clause)
        length = fy * psi_e * psi_r * psi_o * psi_c * x.db**1.5 / (k.hook_divisor * root)
        factors = {"psi_e": psi_e, "psi_r": psi_r, "psi_o": psi_o, "psi_c": psi_c}
    elif code.edition.hooks_by_size:
        behind = x.hook_180 | reaches(x.tail_cover, k.hook_tail_cover)
        large = where(exceeds(x.db, 1.25 * k.no_36), 1.5, where(small, 1.15, 1.3))
        psi_s = step("ψs", where(exceeds(x.db, k.no_29), large, 1.0), clause=clause)
        psi_c = step("ψcc", where(small & covered & behind, 0.7, 1.0), clause=clause)
        psi_r = step("ψr", where(small & hook_is_tied(x), 0.8, 1.0), clause=clause)
        length = k.bond_by_root * fy * psi_e * psi_s * psi_c * psi_r * x.db / root
        factors = {"psi_e": psi_e, "psi_r": psi_r, "psi_c": psi_c}
    else:
        behind = x.hook_180 | reaches(x.tail_cover, k.hook_tail_cover)
        psi_c = step("ψc", where(small & covered & behind, 0.7, 1.0), clause=clause)
        # Ties that thin cover makes necessary earn no reduction.
        roomy = covered | reaches(x.face_cover, k.hook_side_cover)
        psi_r = step("ψr", where(small & hook_is_tied(x) & roomy, 0.8, 1.0), clause=clause)
        length = _for_excess(k.bond_by_root * fy * psi_e * psi_c * psi_r * x.db / root, x)
        factors = {"psi_e": psi_e, "psi_r": psi_r, "psi_c": psi_c}
    length = _bundled(maximum(length, 8 * x.db, k.least_hook), x, code)
    return Hooked(step("ldh", length, Dim.LENGTH, code.clauses.hook), factors)


def confining_ties(count: int, spacing: float, db: float, length: float) -> int:
    """How many ties lie within 15db of the hooked bars, or along their length (25.4.3.3 of 318-19)."""
    reach = length if math.isnan(db) else max(15 * db, length)
    return min(count, math.floor(reach / spacing + 1e-9) + 1)


def length_before_bend(x: BondInputs, code: Aci318) -> Term:
    """Only the straight part of a hooked bar develops compression (25.4.1.2)."""
    radius = where(exceeds(x.db, code.constants.no_36), 5, where(exceeds(x.db, code.constants.no_25), 4, 3))
    straight = x.l_given - step("r,bend", radius * x.db, Dim.LENGTH) - x.db
    return step("l,straight", straight, Dim.LENGTH, code.clauses.hook_in_compression)


def hook_is_tied(x: BondInputs) -> Term:
    """Whether ties at 3db or less run along the hook's length or its tail (25.4.3.4)."""
    return x.has_ties & ~x.few_hook_ties & ~exceeds(x.s_tr, 3 * x.db)


def too_few_hook_ties(count: int, spacing: float, db: float, length: float) -> bool:
    """Whether a stated number of ties is too small to run along a hook (25.4.3.2 of 318-14).

    The first tie lies within 2db of the bend. A count of 0 is not stated: the ties run throughout.
    """
    return count > 0 and count * spacing + 2 * db < min(length, 15 * db)


def hook_may_split(x: BondInputs, code: Aci318) -> Term:
    """Whether a hook has so little cover that it needs ties where a member ends (25.4.3.4)."""
    thin = code.constants.hook_side_cover
    return ~reaches(x.side_cover, thin) & ~reaches(x.face_cover, thin) & ~hook_is_tied(x)


def compression_length(x: BondInputs, code: Aci318) -> Term:
    """ldc, the development length in compression (25.4.9)."""
    k, clause, fy = code.constants, code.clauses.compression_length, design_fy(x.fy, code)
    close = x.has_ties & ~exceeds(x.s_tr, k.confining_pitch) & (x.in_spiral | reaches(x.d_tr, k.large_tie))
    psi_r = step("ψr", where(close, 0.75, 1.0), clause=clause)
    length = maximum(k.bond_by_root * fy / _root(x, code), k.bond_by_fy * fy) * psi_r * x.db
    length = _bundled(maximum(_for_excess(length, x), k.least_compression_length), x, code)
    return step("ldc", length, Dim.LENGTH, clause)


def may_be_lapped(x: BondInputs, code: Aci318) -> Term:
    """Whether bars of this size may be lapped (25.5.1.1)."""
    return ~exceeds(x.db, code.constants.no_36)


def is_class_a(x: BondInputs) -> Term:
    """Whether a tension lap is of class A (25.5.2.1)."""
    return ~exceeds(x.steel_needed, 0.5) & ~exceeds(x.spliced, 0.5)


def tension_lap(x: BondInputs, code: Aci318) -> Term:
    """lst, the length of a lap in tension (25.5.2.1)."""
    clause = code.clauses.tension_lap
    factor = step("k,class", where(is_class_a(x), 1.0, CLASS_B), clause=clause)
    length = maximum(factor * straight_length(x, code).basic, code.constants.least_development)
    return step("lst", length, Dim.LENGTH, clause)


def compression_lap(x: BondInputs, code: Aci318, column: bool = False) -> Term:
    """lsc, the length of a lap in compression (25.5.5.1). Ties shorten it in a column (10.7.5.2)."""
    k, clause, fy = code.constants, code.clauses.compression_lap, design_fy(x.fy, code)
    diameters = where(exceeds(fy, k.grade_60), k.lap_by_high_fy * fy - 24, k.lap_by_fy * fy)
    length = maximum(diameters * x.db, k.least_development)
    length = _bundled(where(reaches(x.fc, k.lap_weak_fc), length, 4 * length / 3), x, code)
    if code.edition.grade_100:
        length = where(unexplained(exceeds(fy, k.grade_80)), maximum(length, tension_lap(x, code)), length)
    if column:
        factor = where(x.in_spiral, 0.75, where(reaches(x.tie_ratio, 0.0015), 0.83, 1.0))
        factor = step("k,ties", factor, clause=code.clauses.column_lap)
        length = maximum(factor * length, k.least_development)
    return step("lsc", length, Dim.LENGTH, clause)
