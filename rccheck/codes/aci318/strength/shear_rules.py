"""The rules of one-way shear that beams, slabs and columns share."""

from __future__ import annotations

import math
from dataclasses import replace

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.rules import LEG_SPACING, MIN_STIRRUPS, SHEAR, STIRRUP_SPACING
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.inputs import ShearInputs
from rccheck.codes.aci318.strength.shear import ShearStrength
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.terms import Term, exceeds, maximum, minimum, step, where
from rccheck.members.common.details import Bar
from rccheck.members.span.details import BentBars
from rccheck.units import Dim


def transverse_record(
    bar: Bar | None, spacing: float = math.nan, angle: float = 90.0, bent: BentBars | None = None
) -> Record:
    """The inputs of a member's stirrups or ties, and of its bent bars."""
    return {
        "has_stirrups": bar is not None,
        "ds": bar.diameter if bar else math.nan,
        "Ab": bar.area if bar else 0.0,
        "s": spacing,
        "alpha": angle,
        "bent_group": bent is not None and math.isnan(bent.spacing),
        "bent_series": bent is not None and not math.isnan(bent.spacing),
        "A_bent": bent.area if bent else 0.0,
        "alpha_bent": bent.angle if bent else 90.0,
        "s_bent": bent.spacing if bent else math.nan,
    }


def strength_outcome(x: ShearInputs, Vu: Term, strength: ShearStrength, code: Aci318) -> Outcome:
    """The rule of one-way shear strength (22.5.1.1), with its remedies."""
    # A remedy brings at least the minimum of stirrups, and with them the greater Vc.
    needed = shear.steel_shear_needed(Vu, strength.Vc_reinforced)
    fyt = materials.shear_fy(x.fyt, code)
    most = step("φVn,max", PHI_SHEAR * (strength.Vc_reinforced + strength.Vs_limit), Dim.FORCE)
    closer = step("s", minimum(x.s * strength.Vs / needed, _spacing_at_minimum(x, strength)), Dim.LENGTH)
    per_length = step("Av/s", maximum(needed / (fyt * x.d), strength.least), Dim.AREA_PER_LENGTH)
    only_stirrups = x.has_stirrups & ~x.bent_group & ~x.bent_series
    notes = [
        unverified(
            x.alpha < shear.LEAST_STIRRUP_ANGLE, "stirrups flatter than 45 degrees are outside the code"
        ),
        unverified(
            x.alpha_bent < shear.LEAST_BENT_BAR_ANGLE, "bars bent less than 30 degrees are outside the code"
        ),
        remedy(
            "the size of the section limits its shear strength to {most}; widen or deepen the section",
            exceeds(Vu, most),
            most=most,
        ),
        remedy(
            "reduce the spacing to {s:down} or less, or add legs",
            only_stirrups & (closer >= code.constants.practical_spacing),
            s=closer,
        ),
        remedy(
            "provide shear reinforcement of Av/s = {amount:up}; larger bars or more legs increase it",
            amount=per_length,
        ),
        remark(
            x.has_stirrups & exceeds(x.fyt, fyt),
            "fyt is limited to {fyt} in shear",
            fyt=step("fyt", fyt, Dim.STRESS),
        ),
    ]
    return Outcome(
        SHEAR,
        Vu,
        strength.phi_Vn,
        notes,
        values={"Vc": strength.Vc, "Vs": strength.Vs, "Vs_max": strength.Vs_limit, "d": x.d},
    )


def _spacing_at_minimum(x: ShearInputs, strength: ShearStrength) -> Term:
    return step("s", x.legs * x.Ab / strength.least, Dim.LENGTH)


def steel_outcomes(
    x: ShearInputs, Vu: Term, strength: ShearStrength, threshold: Term, code: Aci318, beam: bool
) -> list[Outcome]:
    """The minimum shear reinforcement (9.6.3, 10.6.2), and its spacing (9.7.6.2, 10.7.6.5)."""
    least = step("Av/s,least", where(exceeds(Vu, threshold), strength.least, 0), Dim.AREA_PER_LENGTH)
    closer = _spacing_at_minimum(x, strength)
    more = [
        remedy("reduce the spacing to {s:down} or less, or use a larger bar", x.has_stirrups, s=closer),
        remedy("the shear is above {V}, so the member needs shear reinforcement; add it", V=threshold),
    ]
    clause = code.clauses.beam_stirrup_spacing if beam else code.clauses.column_stirrup_spacing
    limits = shear.spacing_limits(x, shear.steel_shear_needed(Vu, strength.Vc), code, clause)
    across = step("s,legs", where(x.legs > 1, (x.bw - 2 * x.cover - x.ds) / (x.legs - 1), x.bw), Dim.LENGTH)
    close_up = remedy("reduce the spacing to {s:down} or less", s=limits.along)
    close_groups = remedy("reduce the spacing of the groups to {s:down} or less", s=limits.bent)
    outcomes = [
        Outcome(MIN_STIRRUPS, least, strength.provided, more, values={"threshold": threshold}),
        Outcome(STIRRUP_SPACING, x.s, limits.along, notes=[close_up], applies=x.has_stirrups),
        Outcome(
            STIRRUP_SPACING,
            x.s_bent,
            limits.bent,
            notes=[close_groups],
            applies=x.bent_series,
            part="bent bars",
            clause=code.clauses.bent_bar_spacing,
        ),
    ]
    if code.edition.limits_leg_spacing and beam:
        add_legs = remedy("add legs, so that they are at most {s:down} apart", s=limits.across)
        outcomes.append(Outcome(LEG_SPACING, across, limits.across, notes=[add_legs], applies=x.has_stirrups))
    return [replace(outcome, tiebreak=Vu) for outcome in outcomes]
