"""Checks beams."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.beam.biaxial import check_lateral_forces
from rccheck.codes.aci318.beam.deep import check_deep_beams, deep_members
from rccheck.codes.aci318.beam.perimeter import check_perimeter_beams
from rccheck.codes.aci318.beam.strut_and_tie import trusses
from rccheck.codes.aci318.beam.torsion import check_beam_torsion
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.comparisons.min_steel_models import steel_model_rules
from rccheck.codes.aci318.detailing.limits import crack_control_spacing, needs_skin_steel
from rccheck.codes.aci318.rules import SKIN_STEEL
from rccheck.codes.aci318.seismic.beams import check_seismic_beams
from rccheck.codes.aci318.span.bending_states import face_numbers
from rccheck.codes.aci318.span.check import check_span
from rccheck.codes.aci318.span.flexure_rules import beam_axial_rules, beam_flexure_rules
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.shear import beam_shear_rules
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, fails, remedy
from rccheck.formula.inputs import Index, first_greatest
from rccheck.members.span.details import SpanDetails


def check_members(building: Building, judge: Judge[Aci318]) -> Spans:
    """Checks every beam (chapter 9)."""
    beams = Spans.of("beam", _without_diagonal_forces(building), judge)
    check_as_beams(beams)
    check_perimeter_beams(beams)
    if any(each.seismic != "none" for each in beams.all_details):
        check_seismic_beams(building, judge, beams.members.tolist())
    return beams


def _without_diagonal_forces(building: Building) -> Building:
    """The diagonal bars of a coupling beam carry its M and V."""
    crossed = np.array([getattr(each.details, "diagonals", None) is not None for each in building.members])
    if not crossed.any():
        return building
    actions = building.actions
    forces = actions.forces | {name: actions.forces[name] * ~crossed[actions.member] for name in ("M", "V")}
    members = [
        each._replace(ends_only=each.ends_only and not own)
        for each, own in zip(building.members, crossed, strict=True)
    ]
    return replace(building, members=members, actions=replace(actions, forces=forces))


def check_as_beams(beams: Spans) -> None:
    """Runs the rules of beams on beams or on joists (chapter 9)."""
    judge, deep = beams.judge, deep_members(beams)
    truss = trusses(beams, deep)
    if truss.unloaded.any():  # its model includes the moment between the ends
        members = [
            each._replace(ends_only=each.ends_only and not known)
            for each, known in zip(beams.building.members, truss.unloaded, strict=True)
        ]
        beams = replace(beams, building=replace(beams.building, members=members))
    check_common(beams, covered=("P", "V", "M", "T"), unusual=("My", "Vx"))
    placed = check_span(beams, beam_flexure_rules, beam_shear_rules)
    check_beam_torsion(beams, placed)
    beams.run(beam_axial_rules, placed.take(axial_candidates(placed)))
    if beams.gives["My"].any() or beams.gives["Vx"].any():
        check_lateral_forces(beams, placed)
    beams.run(steel_model_rules, placed.take(np.flatnonzero(placed.column("steel_model") >= 0)))
    check_deep_beams(beams, placed, deep, truss)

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


def axial_candidates(placed: SpanInputs) -> Index:
    """The greatest compression and the greatest tension at each face."""
    face, P = face_numbers(placed), placed.column("P")
    rows = np.union1d(first_greatest(face, [P]), first_greatest(face, [-P]))
    return np.asarray(rows[P[rows] != 0])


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
