"""Torsion in beams and joists."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_TENSION
from rccheck.codes.aci318.materials import design_fy
from rccheck.codes.aci318.rules import TORSION, TORSION_BARS, TORSION_STEEL, TORSION_STIRRUPS
from rccheck.codes.aci318.span.bending_states import with_states
from rccheck.codes.aci318.span.flexure_rules import design_moment, needs_no_compression_bars
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.shear import anchorage_outcomes
from rccheck.codes.aci318.strength import flexure, shear, torsion
from rccheck.codes.aci318.strength.torsion_rules import (
    cage_outcomes,
    check_threshold,
    hoop_record,
    unknown_hoop,
    web_outcomes,
)
from rccheck.engine.group import Record
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, fails, remedy, skipped
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, known, maximum, minimum, step, unexplained, where
from rccheck.members.span.details import Face, Region, SpanDetails
from rccheck.members.span.hoops import beam_cage, in_web
from rccheck.results.figures import Chart, Figure, Series
from rccheck.units import Dim

_KNOWN_SHAPES = (
    "the section must be a rectangle, a trapezoid, a box with one cell, or a T or L with a layer "
    "of top bars that has no 'width'"
)


def check_beam_torsion(beams: Spans, placed: SpanInputs) -> None:
    """Checks torsion in beams, and designs for it above the threshold (9.5.4, 22.7)."""
    above = check_threshold(beams, may_be_flanged=True)
    if not above.any():
        return
    x = placed.take(np.flatnonzero(np.isin(placed.column("action"), beams.action[above])))
    regions = [(beams.all_details[number], region) for number, region in beams.regions()]
    x = with_cages(beams, x)
    beams.run(
        lambda x, code: [replace(unknown_hoop(x, code, True, _KNOWN_SHAPES), per="zone")],
        x.take(np.flatnonzero(~x.column("has_hoop"))),
    )
    x = x.take(np.flatnonzero(x.column("has_hoop")))
    if not x.size:
        return
    beams.run(_zone_rules, x)
    caged = [_caged(details, face) for details, region in regions for face in (region.bottom, region.top)]
    faces = {"place": beams.faces["place"], "As_face": beams.faces["As"], "As_caged": np.array(caged)}
    # Each action meets the face that it stretches, and then the other.
    face = np.concatenate([x.column("face"), x.column("face") ^ 1])
    order = np.lexsort((face, np.tile(x.column("member"), 2)))
    both = with_states(beams, x).take(order % x.size).replacing(faces, face[order])
    beams.run(_face_rules, both.join({"stretched": order < x.size}))
    beams.judge.figures.append(lambda member: _chart(beams, member))


def with_cages(beams: Spans, x: SpanInputs) -> SpanInputs:
    """These rows, with the closed stirrup of each one's zone."""
    regions = [(beams.all_details[number], region) for number, region in beams.regions()]
    used, region_of = np.unique(x.column("face") // 2, return_inverse=True)
    return x.join(columns_of(_cage(*regions[i]) for i in used.tolist()), region_of)


def _cage(details: SpanDetails, region: Region) -> Record:
    cage = beam_cage(details, region)
    return {
        **hoop_record(details, cage.hoop),
        "side_share": cage.side_share,
        "A_sides": cage.side_area,
        "cage_gap": cage.widest_gap,
        "cage_db": cage.smallest,
        "cage_fewest": cage.fewest,
    }


def _caged(details: SpanDetails, face: Face) -> float:
    return sum((level.area for layer in in_web(face, details) for level in layer.levels), 0.0)


def _zone_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    t, Vu = torsion.truss(x, code, may_be_flanged=True), step("Vu", abs(x.V), Dim.FORCE)
    strength = shear.shear_strength(x, Vu, step("Mu", abs(x.M), Dim.MOMENT), code, beam=True)
    corners = Outcome(
        TORSION_BARS,
        step("n,min", 2.0, clause=code.clauses.torsion_bars),
        x.cage_fewest,
        [
            skipped(~known(x.cage_fewest), NEEDS_SIZES),
            remedy(
                "torsion needs a bar in each corner of the stirrup; use two or more bars in 'top' and in "
                "'bottom'"
            ),
        ],
        part="corners",
    )
    outcomes = web_outcomes(x, t, Vu, strength, code=code)
    outcomes += [replace(each, part="torsion") for each in anchorage_outcomes(x, code, x.has_stirrups)]
    outcomes += cage_outcomes(
        x, t, code, "add 'skin' bars, or more bars at the top and bottom", also=[corners]
    )
    return [replace(outcome, per="zone") for outcome in outcomes]


def _steel_for_bending(x: SpanInputs, code: Aci318) -> Term:
    """Where compression bars are needed, the share of As that the moment uses, which errs high."""
    tied = maximum(-x.P, 0) / (PHI_TENSION * design_fy(x.fy, code))
    in_proportion = tied + (x.As - tied) * abs(x.M) / design_moment(x, code)
    return where(
        unexplained(needs_no_compression_bars(x, code)),
        flexure.steel_by_analysis(x, code),
        step(
            "As,req",
            in_proportion,
            Dim.AREA,
            note="in proportion, because tension reinforcement alone is not enough",
        ),
    )


def _face_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    t = torsion.truss(x, code, may_be_flanged=True)
    own = torsion.steel_at_face(x, t, code)
    bending = step("As,M", where(x.stretched, _steel_for_bending(x, code), 0), Dim.AREA)
    needed = step("As,tot", bending + own, Dim.AREA, code.clauses.torsion_adds)
    # Bars that spread over a flange resist bending, but no torsion.
    spread = unexplained(exceeds(x.As_face, x.As_caged))
    provided = step("As,prov", where(spread, minimum(x.As_face, bending + x.As_caged), x.As_face), Dim.AREA)
    too_small = x.stretched & ~needs_no_compression_bars(x, code) & ~(design_moment(x, code) > 0)
    notes = [
        fails(too_small, "the section cannot carry the bending alone; see flexure"),
        remedy(
            "torsion requires {own:up} of bars inside the stirrup at this face; add bars there",
            spread & (own > x.As_caged),
            own=own,
        ),
        remedy(
            "this face requires {needed:up}, of which {own:up} is for torsion; add bars here, or add "
            "'skin' bars",
            needed=needed,
            own=own,
        ),
    ]
    values = {"Tu": t.Tu, "Al": t.Al, "Al_min": t.Al_min, "Al_face": own, "As_req": bending}
    return [Outcome(TORSION_STEEL, needed, provided, notes, values=values)]


def _chart(beams: Spans, member: int) -> list[Figure]:
    details, rows = (
        beams.all_details[beams.details_of[member]],
        slice(*np.searchsorted(beams.member, [member, member + 1])),
    )
    at, T = beams.at[rows], np.abs(beams.forces["T"][rows]) / beams.units.scale(Dim.MOMENT)
    stations, checked = (
        sorted(set(at[~np.isnan(at)].tolist())),
        beams.judge.numbers_of(member, TORSION_STIRRUPS),
    )
    if len(stations) < 2 or not checked:
        return []
    metres, end = beams.units.strip, stations[-1] if math.isnan(details.span) else details.span
    capacity = [
        [(edge / metres, checked[name]["phi_Tn"]) for edge in (start, min(stop, end))]
        for start, stop, region in details.stretches
        if (name := details.regions[region].name) in checked and start < end
    ]
    cracking = (each.get("phi_Tcr", 0.0) for each in beams.judge.numbers_of(member, TORSION).values())
    cut = max(cracking) if details.compatibility_torsion else math.inf
    demand = [(station / metres, min(float(T[at == station].max()), cut)) for station in stations]
    series = [
        Series("Capacity of the stirrups, beside the governing shear", "capacity", capacity),
        Series("Envelope of the torque to design for", "demand", [demand]),
    ]
    x_label = f"Distance from the start ({beams.units.strip_label})"
    return [Chart("Torsion along the span", x_label, f"|T| ({beams.units.label(Dim.MOMENT)})", series)]
