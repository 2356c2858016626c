"""Deep beams, and their limits in 9.9."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.beam.strut_and_tie import Trusses, check_trusses
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.rules import (
    DEEP_BEAM,
    MIN_STIRRUPS,
    SHEAR,
    SKIN_STEEL,
    STIRRUP_SPACING,
)
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, fails, remedy, skipped, unverified
from rccheck.formula.terms import minimum, reaches, sqrt, step
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

LEAST_WEB_RATIO = 0.0025

Flags = NDArray[np.bool_]


def deep_members(beams: Spans) -> Flags:
    """For each member of the building, whether it is a deep beam (9.9.1.1)."""
    x, deep = beams.member_rows(), np.zeros(len(beams.details_of), bool)
    deep[beams.members] = reaches(flexure.deep_beam_span(x, beams.code), flexure.clear_span(x)).value
    return deep & ~_couples(beams)


def _couples(beams: Spans) -> Flags:
    """A coupling beam has rules of its own."""
    return np.array([each.seismic == "coupling" for each in beams.all_details] + [False])[beams.details_of]


def check_deep_beams(beams: Spans, placed: SpanInputs, deep: Flags, models: Trusses) -> None:
    """Checks deep beams (9.9), by the strut-and-tie method where their forces allow it (chapter 23)."""
    has_truss = models.modelled
    beams.run(
        _range_rules, beams.member_rows().join({"has_truss": has_truss | _couples(beams)}, beams.members)
    )
    if not deep.any():
        return

    def webs(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            hoops, skin = region.stirrups, region.skin
            inset = max(
                (face.inset for face in (region.bottom, region.top) if face.layers), default=details.cover
            )
            yield {
                "place": beams.judge.label(region.name),
                "d": details.outline.height - inset,
                "stirrups_per_length": hoops.legs * hoops.bar.area / hoops.spacing if hoops else 0.0,
                "s": hoops.spacing if hoops else math.nan,
                "has_stirrups": hoops is not None,
                "Ab_skin": skin.bar.area if skin else 0.0,
                "s_skin": skin.spacing if skin else math.nan,
                "given": skin is not None,
            }

    zones = beams.item_rows(webs)
    beams.run(_web_rules, zones.take(np.flatnonzero(deep[zones.column("member")])))
    beams.run(_limit_rules, placed.take(np.flatnonzero(deep[placed.column("member")])))
    check_trusses(beams, placed, models)


def _range_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    deep_span, ln = flexure.deep_beam_span(x, code), flexure.clear_span(x)
    note = unverified(
        None,
        "this is a deep beam, and rccheck has a strut-and-tie model only for an exported spandrel, or for a "
        "beam with no load between its ends; give 'M' and 'V' at both ends of each case, or check it "
        "separately",
    )
    return [
        Outcome(DEEP_BEAM, deep_span, ln, notes=[note], applies=reaches(deep_span, ln) & ~x.has_truss),
        Outcome(DEEP_BEAM, notes=[skipped(None, "add 'span'")], applies=~x.has_span),
    ]


def _limit_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    clause = code.clauses.deep_beam_shear
    limit = step(
        "φVn,max",
        PHI_SHEAR * code.constants.deep_beam_shear_limit * sqrt(x.fc) * x.bw * x.d,
        Dim.FORCE,
        clause,
    )
    Vu, notes = step("Vu", abs(x.V), Dim.FORCE), [remedy("widen or deepen the section")]
    return [
        Outcome(SHEAR, Vu, limit, notes, applies=x.has_shear, per="zone", part="deep beam", clause=clause)
    ]


def _web_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    amount, spacing = code.clauses.deep_beam_web, code.clauses.deep_beam_spacing
    least = step("Av/s,min", LEAST_WEB_RATIO * x.bw, Dim.AREA_PER_LENGTH, amount)
    widest = step("s,max", minimum(x.d / 5, code.constants.deep_beam_spacing), Dim.LENGTH, spacing)
    enough = step("s2,max", minimum(widest, 2 * x.Ab_skin / least), Dim.LENGTH, amount)
    vertical = remedy("a deep beam needs stirrups of at least Av/s = {amount:up}", amount=least)
    horizontal = [
        fails(
            ~x.given,
            "a deep beam needs horizontal bars on both faces; add 'skin' at {s:down} or less",
            s=widest,
        ),
        remedy("reduce the spacing of the skin reinforcement to {s:down} or less", s=enough),
    ]
    closer = [remedy("reduce the spacing to {s:down} or less", s=widest)]
    return [
        Outcome(MIN_STIRRUPS, least, x.stirrups_per_length, [vertical], part="deep beam", clause=amount),
        Outcome(
            STIRRUP_SPACING, x.s, widest, closer, applies=x.has_stirrups, part="deep beam", clause=spacing
        ),
        Outcome(SKIN_STEEL, x.s_skin, enough, horizontal, part="deep beam", clause=amount),
    ]
