"""The stirrups that hold a perimeter beam together."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import STIRRUP_SPACING
from rccheck.codes.aci318.seismic.common import close_spacing
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, fails, remedy
from rccheck.formula.terms import step, where
from rccheck.members.span.details import SpanDetails, from_the_faces, least_depth
from rccheck.units import Dim


def check_perimeter_beams(beams: Spans) -> None:
    """Checks the closed stirrups of perimeter beams (9.7.7.1). A zone without a place is at a support."""

    def zones(beam: SpanDetails) -> Iterator[Record]:
        for number, region in enumerate(beam.regions if beam.perimeter else ()):
            hoops, faces, h = (
                region.stirrups,
                [each for each in (region.top, region.bottom) if each.layers],
                beam.outline.height,
            )
            yield {
                "place": beams.judge.label(region.name),
                "given": math.isnan(beam.span)
                or min(from_the_faces(beam, number), default=0.0) < 2 * h * 0.999,
                "closed": bool(hoops and hoops.closed),
                "s": hoops.spacing if hoops else math.nan,
                "ds": hoops.bar.diameter if hoops else math.nan,
                "d": least_depth(beam, region),
                "db_least": np.min([level.diameter for face in faces for level in face.levels] or math.nan),
            }

    if any(beam.perimeter for beam in beams.all_details):
        beams.run(_rules, beams.item_rows(zones))


def _rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    limit, clause = x.d / 2, code.clauses.perimeter_beams
    if code.edition.stricter_integrity:
        limit = where(x.given, close_spacing(x.d, x.db_least, x.ds, code), limit)
    limit = step("s,max", limit, Dim.LENGTH, clause)
    notes = [
        fails(~x.closed, "a perimeter beam needs closed stirrups throughout; add them"),
        remedy("reduce the spacing to {s:down} or less", s=limit),
    ]
    applies = None if code.edition.stricter_integrity else ~x.closed
    return [Outcome(STIRRUP_SPACING, x.s, limit, notes, applies=applies, part="perimeter", clause=clause)]
