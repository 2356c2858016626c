"""Shear in beams, joists and slabs."""

from __future__ import annotations

from dataclasses import replace

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.detailing.cover_and_ties import NO_HOOK
from rccheck.codes.aci318.detailing.limits import largest_hooked_stirrup, stirrup_embedment
from rccheck.codes.aci318.rules import STIRRUP_ANCHORAGE
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.shear import ShearStrength
from rccheck.codes.aci318.strength.shear_rules import steel_outcomes, strength_outcome
from rccheck.engine.outcomes import WORSE_STATION, Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.terms import Term, exceeds, step
from rccheck.units import Dim


def _span_strength(x: SpanInputs, code: Aci318, beam: bool) -> tuple[Term, ShearStrength, Outcome]:
    Vu = step("Vu", abs(x.V), Dim.FORCE)
    strength = shear.shear_strength(x, Vu, step("Mu", abs(x.M), Dim.MOMENT), code, beam)
    outcome = strength_outcome(x, Vu, strength, code)
    if not beam:
        outcome.notes = [remedy("thicken the slab, or use stronger concrete")]
    if code.edition.vc_by_steel_ratio:
        bare_face = ~x.has_bars & ~x.has_stirrups
        no_steel = remedy(
            "Vc depends on the tension reinforcement, and this face has none; add bars", bare_face
        )
        outcome.notes = [no_steel, *outcome.notes]
    no_bars = fails(x.Ast <= 0, "the section has no bars; add them")
    outcome.notes = [no_bars, skipped(~x.has_shear, "no action gives a shear; add 'V'"), *outcome.notes]
    outcome.notes.append(remark(x.from_station, WORSE_STATION))
    return Vu, strength, outcome


def slab_shear_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """One-way shear in a slab (7.5.1.1, 22.5)."""
    return [_span_strength(x, code, beam=False)[2]]


def beam_shear_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """A beam's shear strength (22.5), and the amount and spacing of its stirrups (9.6.3, 9.7.6.2)."""
    Vu, strength, outcome = _span_strength(x, code, beam=True)
    threshold = shear.beam_stirrup_threshold(x, strength, code)
    least, *spacings = steel_outcomes(x, Vu, strength, threshold, code=code, beam=True)
    least.applies = x.has_shear & (x.Ast > 0)
    # Stirrups that the beam could do without fail nothing by being far apart.
    needed = exceeds(Vu, threshold) | exceeds(Vu, PHI_SHEAR * strength.Vc_unreinforced) | ~x.has_shear
    for spacing in spacings:
        assert spacing.applies is not None and spacing.demand is not None and spacing.capacity is not None
        spacing.applies = (
            spacing.applies & (x.Ast > 0) & (needed | ~exceeds(spacing.demand, spacing.capacity))
        )
    hooks = [replace(each, tiebreak=Vu) for each in anchorage_outcomes(x, code, needed)]
    return [outcome, *(replace(each, per="zone") for each in (least, *spacings, *hooks))]


def anchorage_outcomes(x: SpanInputs, code: Aci318, needed: Term) -> list[Outcome]:
    """The hooks of large stirrups, where the beam relies on them (25.7.1.3)."""
    length, large = stirrup_embedment(x, code)
    available = step("l,prov", x.h / 2 - x.cover, Dim.LENGTH)
    smaller = remedy("these stirrups are too large for the depth; use smaller ones with more legs")
    largest = largest_hooked_stirrup(code)
    return [
        Outcome(STIRRUP_ANCHORAGE, length, available, notes=[smaller], applies=needed & large),
        Outcome(
            STIRRUP_ANCHORAGE,
            x.ds,
            largest,
            notes=[unverified(None, NO_HOOK)],
            applies=needed & exceeds(x.ds, largest),
        ),
    ]
