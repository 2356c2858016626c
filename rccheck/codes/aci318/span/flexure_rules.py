"""The rules that a face in tension meets, in beams and slabs."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import EPS_CU, PHI_TIED
from rccheck.codes.aci318.detailing.cover_and_ties import tie_outcomes
from rccheck.codes.aci318.detailing.limits import crack_control_spacing, greatest_slab_spacing
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.rules import (
    AXIAL,
    COMPRESSION_TIES,
    FLEXURE,
    MAX_SPACING,
    MAX_STEEL,
    MIN_STEEL,
    SLENDERNESS,
    TIE_SUPPORT,
)
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.codes.aci318.strength.proof import prove_bending, prove_needed_block
from rccheck.codes.aci318.strength.section import (
    compression_limit,
    depth_ratio,
    extreme_strain,
    least_strain,
    low_axial_force,
    phi_of_row,
    tension_controlled_strain,
    tension_limit,
    yield_strain,
)
from rccheck.engine.outcomes import (
    BOUNDED_PEAK,
    NEEDS_SIZES,
    WORSE_STATION,
    Outcome,
    fails,
    remark,
    remedy,
    skipped,
    unverified,
)
from rccheck.formula.terms import Term, exceeds, known, step, unexplained, where
from rccheck.units import Dim

_SLENDERNESS = "a beam's slenderness is not checked; check it with 'kind: column' and a 'length'"


def slab_flexure_rules(x: SpanInputs, code: Aci318, two_way_spacing: Term | None = None) -> list[Outcome]:
    """A slab's strength, strain, minimum reinforcement and spacing (7.5, 7.3.3, 7.6.1, 7.7.2).

    With `two_way_spacing`, the clauses are those of chapter 8.
    """
    numbers, one_way = code.clauses, two_way_spacing is None
    least = flexure.least_slab_steel(x, code, numbers.slab_minimum if one_way else numbers.panel_minimum)
    spacing = greatest_slab_spacing(x, code) if two_way_spacing is None else two_way_spacing
    return [
        *_strength_and_ductility(x, code, numbers.slab_strain if one_way else numbers.panel_strain),
        _least_steel(x, least),
        _assumed_stress(x, spacing),
    ]


def beam_flexure_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """A beam's strength, strain, minimum reinforcement and spacing (9.5, 9.3.3, 9.6.1, 24.3)."""
    As_min, least = flexure.least_beam_steel(x, code, x.determinate)
    minimum = _least_steel(x, least)
    minimum.proof = partial(prove_needed_block, x, code)
    minimum.values = {"As_min": As_min, "As_req": flexure.steel_by_analysis(x, code)}
    # Only a statically determinate beam needs more steel for a flange in tension.
    if_determinate = flexure.least_beam_steel(x, code, ~x.has_support)[1]
    in_doubt = x.in_tension & ~x.has_support & exceeds(if_determinate, x.As) & ~exceeds(least, x.As)
    doubt = skipped(
        None,
        "a flange in tension needs more reinforcement if the beam is statically determinate; add 'support'",
    )
    return [
        *_strength_and_ductility(x, code, code.clauses.beam_strain, beam=True),
        minimum,
        Outcome(MIN_STEEL, notes=[doubt], applies=in_doubt, part="flange"),
        _assumed_stress(x, crack_control_spacing(x, code)),
        *_compression_ties(x, code),
    ]


def _moment(x: SpanInputs) -> Term:
    return step("Mu", abs(x.M), Dim.MOMENT)


def _axial(x: SpanInputs, code: Aci318) -> tuple[Term, Term]:
    limit = where(x.P > 0, compression_limit(x, code), tension_limit(x, code))
    return step("|Pu|", abs(x.P), Dim.FORCE), step("φPn", limit, Dim.FORCE)


def _strain_and_phi(x: SpanInputs, code: Aci318) -> tuple[Term, Term]:
    eps_t = extreme_strain(x.dt, x.c, code)
    return eps_t, phi_of_row(eps_t, PHI_TIED, x, code)


def design_moment(x: SpanInputs, code: Aci318) -> Term:
    """φMn at the action's axial force (22.2, 21.2.2)."""
    hopeless = unexplained(exceeds(*_axial(x, code)) | (x.Ast <= 0))
    return step("φMn", where(hopeless, 0, _strain_and_phi(x, code)[1] * x.Mn), Dim.MOMENT)


def needs_no_compression_bars(x: SpanInputs, code: Aci318) -> Term:
    """Whether the tension bars that the action requires leave the section tension-controlled (21.2.2)."""
    c = x.a_needed / materials.beta1(x.fc, code)
    return EPS_CU * (x.d - c) >= tension_controlled_strain(yield_strain(x.fy, code), code) * c


def _strength_and_ductility(
    x: SpanInputs, code: Aci318, strain_clause: Clause, beam: bool = False
) -> list[Outcome]:
    Mu, eps_ty = _moment(x), yield_strain(x.fy, code)
    eps_t, phi = _strain_and_phi(x, code)
    overloaded = exceeds(*_axial(x, code))
    capacity, ductile = design_moment(x, code), needs_no_compression_bars(x, code)
    needed, bf = flexure.steel_by_analysis(x, code), flexure.flange_width(x, code)
    notes = [
        fails(x.Ast <= 0, "the section has no bars; add them"),
        fails(
            overloaded, "the axial force alone exceeds the strength; add reinforcement or enlarge the section"
        ),
        fails(
            exceeds(-x.reverse_strength, Mu),
            "the axial force needs more reinforcement at the other face; add it there",
        ),
        unverified(
            ~known(x.c) | ~known(x.reverse_strength), "no state of equilibrium was found for this action"
        ),
        skipped(~x.has_moment & ~(abs(x.P) > 0), "no action gives a moment; add 'M'"),
        remedy(
            "about {needed:up} of reinforcement is required at this face, and {As} is provided",
            ductile & (needed > x.As),
            needed=needed,
            As=x.As,
        ),
        remedy("deepen the section, or add bars at both faces"),
        remark(x.has_bf & exceeds(x.bf_given, bf), "the effective flange width is only {bf}", bf=bf),
        remark(
            x.A_outside > 0,
            "{A} of the top bars lie outside the effective flange width, and do not count",
            A=x.A_outside,
        ),
        remark(x.from_station, WORSE_STATION),
        remark(x.at_peak, BOUNDED_PEAK),
    ]
    values = {"Mn": x.Mn, "phi": phi, "c": x.c, "eps_t": eps_t, "d": x.d, "xi": depth_ratio(x.c, x.d)}
    if beam:
        values |= {"Pu": x.P, "bf": bf}
    least = least_strain(eps_ty, code, strain_clause)
    too_much = remedy(
        "the section is over-reinforced; deepen it, add compression bars or use less tension reinforcement"
    )
    proof = partial(prove_bending, x, code, phi, [x.bw, bf] if beam else [x.bw])
    must_be_ductile = x.in_tension & x.has_bars & low_axial_force(x) & ~overloaded
    return [
        Outcome(
            FLEXURE,
            Mu,
            capacity,
            notes=notes,
            applies=x.in_tension | x.never_bent | (x.P > 0),
            values=values,
            proof=proof,
        ),
        Outcome(
            MAX_STEEL,
            least,
            eps_t,
            notes=[too_much],
            applies=must_be_ductile,
            values={"c": x.c},
            tiebreak=Mu,
            proof=proof,
        ),
    ]


def _least_steel(x: SpanInputs, least: Term) -> Outcome:
    more = remedy("provide at least {least:up} at this face", least=least)
    return Outcome(MIN_STEEL, least, x.As, notes=[more], applies=x.in_tension, tiebreak=_moment(x))


def _assumed_stress(x: SpanInputs, greatest: Term) -> Outcome:
    """A face that has a service moment is checked with the stress from that instead."""
    return replace(bar_spacing(x, greatest), applies=x.in_tension & x.has_bars & ~x.served)


def bar_spacing(x: SpanInputs, greatest: Term) -> Outcome:
    """The rule of the maximum spacing of tension bars (24.3.2, 7.7.2, 8.7.2.2)."""
    notes = [
        skipped(~known(x.pitch), NEEDS_SIZES),
        remedy("the bars lie too far from the face for any spacing; reduce the cover", greatest <= 0),
        remedy("use more, smaller bars, at most {s:down} apart", s=greatest),
    ]
    return Outcome(
        MAX_SPACING, x.pitch, greatest, notes=notes, applies=x.in_tension & x.has_bars, tiebreak=_moment(x)
    )


def _compression_ties(x: SpanInputs, code: Aci318) -> list[Outcome]:
    least = least_strain(yield_strain(x.fy, code), code, code.clauses.beam_strain)
    brittle = low_axial_force(x) & exceeds(least, x.bare_strain)
    needed = x.in_tension & x.has_bars & (exceeds(_moment(x), x.bare_strength) | brittle)
    why = "the beam needs its compression bars; enclose them in closed stirrups"
    parts = zip(("spacing", "size", "support"), _beam_ties(x, code, needed, why), strict=True)
    return [
        replace(each, rule=COMPRESSION_TIES, part=part, tiebreak=_moment(x), fix=each.rule.fix)
        for part, each in parts
    ]


def _beam_ties(x: SpanInputs, code: Aci318, needed: Term, why: str) -> list[Outcome]:
    spacing, size = tie_outcomes(x, code, needed, why)
    notes = [skipped(~x.sized, NEEDS_SIZES), remedy("use stirrups with {legs} legs", legs=x.bars_to_hold)]
    size.applies = needed & x.has_stirrups
    return [spacing, size, Outcome(TIE_SUPPORT, x.bars_to_hold, x.legs, notes=notes, applies=size.applies)]


def beam_axial_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """A beam's axial strength (22.4). In heavy compression it also needs a column's ties (25.7.2)."""
    heavy = ~low_axial_force(x)
    x = x.renamed({name: f"{name}_both" for name in ("sized", "db", "db_least", "bundled", "bars_to_hold")})
    why = "a beam with this much compression needs closed ties; add them"
    ties = _beam_ties(x, code, heavy & (x.Ast > 0), why)
    return [
        Outcome(AXIAL, *_axial(x, code), [remedy("add reinforcement or enlarge the section")], per="zone"),
        *(replace(outcome, per="zone", tiebreak=x.P) for outcome in ties),
        Outcome(SLENDERNESS, notes=[skipped(None, _SLENDERNESS)], applies=heavy, per="whole", tiebreak=x.P),
    ]
