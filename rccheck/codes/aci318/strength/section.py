"""Strains, the strength reduction factor, and the limits on axial strength."""

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_SPIRAL, PHI_TENSION, PHI_TIED
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.materials import design_fy, held_to
from rccheck.formula.inputs import Index
from rccheck.formula.terms import Operand, Term, clamp, minimum, step, where
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import SectionStore, State
from rccheck.units import Dim


def yield_strain(fy: Term, code: Aci318) -> Term:
    """εty, the yield strain of the bars (21.2.2.1)."""
    return step("εty", design_fy(fy, code) / code.constants.Es, clause=code.clauses.phi)


def extreme_strain(dt: Term, c: Term, code: Aci318) -> Term:
    """εt, the strain of the extreme tension bar (22.2.1.2)."""
    return step("εt", EPS_CU * (dt - c) / c, clause=code.clauses.strain)


def tension_controlled_strain(eps_ty: Term, code: Aci318) -> Term:
    """The strain from which a section is tension-controlled (21.2.2)."""
    fixed = code.edition.tension_controlled_strain
    return step("εtc", eps_ty + EPS_CU if fixed is None else fixed, clause=code.clauses.phi)


def least_strain(eps_ty: Term, code: Aci318, clause: Clause) -> Term:
    """The minimum εt of a slab, or of a beam with little axial force (7.3.3.1, 8.3.3.1, 9.3.3.1)."""
    fixed = code.edition.least_strain
    return step(
        "εt,min",
        tension_controlled_strain(eps_ty, code) if fixed is None else fixed,
        clause=clause,
    )


def compression_phi(spiral: Term, code: Aci318) -> Term:
    """φ of a compression-controlled section (21.2.2)."""
    return step("φc", where(spiral, PHI_SPIRAL, PHI_TIED), clause=code.clauses.phi)


def strength_reduction(eps_t: Term, eps_ty: Term, phi_c: Operand, code: Aci318) -> Term:
    """φ for moment and axial force, from the strain of the extreme bar (21.2.2)."""
    eps_tc = tension_controlled_strain(eps_ty, code)
    between = phi_c + (PHI_TENSION - phi_c) * (eps_t - eps_ty) / (eps_tc - eps_ty)
    phi = where(eps_t >= eps_tc, PHI_TENSION, clamp(between, phi_c, PHI_TENSION))
    return step("φ", phi, clause=code.clauses.phi)


def capped_phi(phi: Term, Pn: Term, balanced: Term, low: Term, phi_c: Operand, code: Aci318) -> Term:
    """φ under moderate compression (21.2.2.3 of 318-25). `low` is 0.1f'c·Ag."""
    line = clamp(PHI_TENSION - (PHI_TENSION - phi_c) * (Pn - low) / (balanced - low), phi_c, PHI_TENSION)
    return step(
        "φ,P",
        where((balanced > low) & (Pn > low), minimum(phi, line), phi),
        clause=code.clauses.phi_by_axial_force,
    )


def phi_of_row(eps_t: Term, phi_c: Operand, x: MemberInputs, code: Aci318) -> Term:
    """φ of a row whose section is solved."""
    phi = strength_reduction(eps_t, yield_strain(x.fy, code), phi_c, code)
    if not code.edition.phi_by_axial_force:
        return phi
    return capped_phi(
        phi, x.P_nominal, x.P_balanced, step("0.1f'c·Ag", 0.1 * x.fc * x.Ag, Dim.FORCE), phi_c, code
    )


def phi_of_state(eps_t: Floats, eps_ty: Floats, phi_c: Floats | float, state: State, code: Aci318) -> Floats:
    """The same φ as plain numbers, for the solvers."""
    least = Term(np.asarray(phi_c))
    phi = strength_reduction(Term(eps_t), Term(eps_ty), least, code)
    if not code.edition.phi_by_axial_force:
        return phi.value
    bent = state.bent
    low = 0.1 * bent.block_stress / BLOCK_STRESS * bent.block(bent.height)[0]
    return capped_phi(
        phi, Term(bent.axial_force(state.c)), Term(bent.balanced_force()), Term(low), least, code
    ).value


def axial_columns(
    store: SectionStore, section: Index, angle: Floats, c: Floats, code: Aci318
) -> dict[str, Floats]:
    """The columns that `phi_of_row` needs. `angle` leads to the most compressed fibre."""
    if not code.edition.phi_by_axial_force:
        return {}
    nominal, balanced = np.empty((2, len(section)))
    for rows, sections in store.batches(section):
        bent = sections.bent(np.cos(angle[rows]).round(15), np.sin(angle[rows]))
        nominal[rows], balanced[rows] = bent.axial_force(c[rows]), bent.balanced_force()
    return {"P_nominal": nominal, "P_balanced": balanced}


def compression_limit(x: MemberInputs, code: Aci318) -> Term:
    """φPn,max, the maximum axial compression (22.4.2). Its factor allows for accidental eccentricity."""
    clause = code.clauses.axial_cap
    fy = held_to(x.fy, code.constants.grade_80, "fy,c", clause)
    Po = step("Po", BLOCK_STRESS * x.fc * (x.Ag - x.Ast) + fy * x.Ast, Dim.FORCE, clause)
    return step(
        "φPn,max", compression_phi(x.spiral, code) * where(x.spiral, 0.85, 0.80) * Po, Dim.FORCE, clause
    )


def plain_compression_limit(x: MemberInputs, code: Aci318) -> Term:
    """φPn,max of a tied section whose bars are not counted in compression (22.4.2)."""
    limit = PHI_TIED * 0.80 * BLOCK_STRESS * x.fc * (x.Ag - x.Ast)
    return step("φPn,max,0", limit, Dim.FORCE, code.clauses.axial_cap)


def tension_limit(x: MemberInputs, code: Aci318) -> Term:
    """φPnt, the maximum axial tension (22.4.3.1)."""
    return step("φPnt", PHI_TENSION * design_fy(x.fy, code) * x.Ast, Dim.FORCE, code.clauses.axial_tension)


def low_axial_force(x: MemberInputs) -> Term:
    """Whether the axial force is so low that the member must be ductile as a beam (9.3.3.1)."""
    return 0.10 * x.fc * x.Ag > x.P


def depth_ratio(c: Term, d: Term) -> Term:
    """ξ, the depth of the neutral axis over d."""
    return step("ξ", c / d)
