"""Checks beams."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.beam.torsion import check_beam_torsion
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.comparisons.min_steel_models import steel_model_rules
from rccheck.codes.aci318.constants import PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.detailing.limits import crack_control_spacing, needs_skin_steel
from rccheck.codes.aci318.materials import design_fy
from rccheck.codes.aci318.rules import ACTIONS, DEEP_BEAM, SKIN_STEEL
from rccheck.codes.aci318.span.check import check_span
from rccheck.codes.aci318.span.flexure_rules import beam_axial_rules, beam_flexure_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.shear import beam_shear_rules
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.terms import Term, exceeds, reaches, sqrt, step
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

# Analysis gives nearly every beam a little sideways bending and shear, which no rule here checks.
NEGLIGIBLE_SHARE = 0.10


def check_members(building: Building, judge: Judge[Aci318]) -> Spans:
    """Checks every beam (chapter 9)."""
    beams = Spans.of("beam", building, judge)
    check_as_beams(beams)
    return beams


def check_as_beams(beams: Spans) -> None:
    """Runs the rules of beams on beams or on joists (chapter 9)."""
    judge = beams.judge
    check_common(beams, covered=("P", "V", "M", "T"), unusual=("My", "Vx"))
    placed = check_span(beams, beam_flexure_rules, beam_shear_rules)
    check_beam_torsion(beams, placed)
    beams.run(beam_axial_rules, placed.take(np.flatnonzero(placed.column("P"))))
    if beams.gives["My"].any() or beams.gives["Vx"].any():
        beams.run(_sideways_rules, placed)
    beams.run(steel_model_rules, placed.take(np.flatnonzero(placed.column("steel_model") >= 0)))
    beams.run(_deep_beam_rules, beams.member_rows())

    def skins(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            pitch, cover = region.skin[:2] if region.skin else (math.nan, details.cover)
            yield {
                "place": judge.label(region.name),
                "given": region.skin is not None,
                "pitch": pitch,
                "cc": cover,
            }

    beams.run(_skin_rules, beams.item_rows(skins))


def _skin_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    greatest = crack_control_spacing(x, code)
    notes = [
        fails(
            ~x.given,
            "a beam of this depth needs skin reinforcement; add 'skin' at a spacing of {s:down} or less",
            s=greatest,
        ),
        remedy("reduce the spacing of the skin reinforcement to {s:down} or less", s=greatest),
    ]
    return [Outcome(SKIN_STEEL, x.pitch, greatest, notes=notes, applies=needs_skin_steel(x, code))]


def _deep_beam_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    deep_span, ln = flexure.deep_beam_span(x, code), flexure.clear_span(x)
    note = unverified(
        None, "this is a deep beam, which needs a strut-and-tie model that rccheck does not have"
    )
    return [
        Outcome(DEEP_BEAM, deep_span, ln, notes=[note], applies=reaches(deep_span, ln)),
        Outcome(DEEP_BEAM, notes=[skipped(None, "add 'span'")], applies=~x.has_span),
    ]


def _sideways_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The strengths are low estimates: half the steel on a lever of 0.7bw, and the concrete in shear."""
    moment = step("φMn,y", PHI_TENSION * (x.Ast / 2) * design_fy(x.fy, code) * 0.7 * x.bw, Dim.MOMENT)
    shear = step(
        "φVc,x", PHI_SHEAR * (code.constants.vc_simple * x.lam * sqrt(x.fc)) * x.h * 0.8 * x.bw, Dim.FORCE
    )

    def outcome(name: str, exported: str, force: Term, strength: Term) -> Outcome:
        demand, negligible = (
            step(f"|{name}|", abs(force), force.dim),
            step("limit", NEGLIGIBLE_SHARE * strength, force.dim),
        )
        what = f"sideways {name} ({exported} in an export)"
        notes = [
            unverified(
                exceeds(demand, negligible),
                f"no rule covers {what}; check it another way, then remove it or list it under 'ignore' "
                "in its table's entry",
            ),
            remark(
                ~exceeds(demand, negligible),
                f"{what} is at most {NEGLIGIBLE_SHARE:.0%} of the strength that way",
            ),
        ]
        return Outcome(ACTIONS, demand, negligible, notes=notes, applies=demand > 0, per="whole", part=name)

    return [outcome("My", "M2", x.My, moment), outcome("Vx", "V3", x.Vx, shear)]
