"""Development and laps of the bars of beams and slabs."""

from __future__ import annotations

import numpy as np

from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.detailing.anchorage import anchorage_rows, check_anchorage
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs


def check_span_anchorage(spans: Spans, placed: SpanInputs) -> None:
    """Checks development and laps in beams and slabs (25.4, 25.5)."""
    x = anchorage_rows(spans)
    if not x.size:
        return
    member, faces = x.column("member"), len(spans.faces["d"])
    first = (np.cumsum(spans.region_counts) - spans.region_counts)[spans.details_of[member]]
    face = 2 * (first + x.column("region")) + x.column("at_top")
    stretched = (placed.column("member") * faces + placed.column("face"))[placed.column("in_tension")]
    x = x.join({"d": spans.faces["d"][face]})
    least = development.has_least_stirrups(x, spans.code).value & (not spans.is_strip)
    pulled = np.isin(member * faces + face, stretched)
    check_anchorage(
        spans,
        x.replacing({"least_ties": least}),
        pulled,
        np.zeros(x.size, bool),
        column=False,
        framing=not spans.is_strip,
    )
