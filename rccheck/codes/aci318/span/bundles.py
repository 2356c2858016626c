"""Bundled bars in beams."""

from __future__ import annotations

from collections.abc import Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.bundles import bundle_cover, bundle_record
from rccheck.codes.aci318.rules import BUNDLES
from rccheck.codes.aci318.span.faces import FACES
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, fails, remedy
from rccheck.formula.terms import step
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim


def check_span_bundles(spans: Spans) -> None:
    """Checks the bundles of beams (25.6.1)."""

    def bundles(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            for name, face in zip(FACES, (region.bottom, region.top), strict=True):
                for layer in face.layers:
                    for level in (level for level in layer.levels if level.bundle > 1):
                        yield {
                            "place": spans.judge.label(region.name, name),
                            "has_stirrups": region.stirrups is not None,
                            **bundle_record(level.diameter, level.bundle, layer.cover),
                        }

    spans.run(lambda x, code: [bundle_cover(x, code), _in_beam(x, code)], spans.item_rows(bundles))


def _in_beam(x: SpanInputs, code: Aci318) -> Outcome:
    largest = step("db,max", code.constants.no_36, Dim.LENGTH, code.clauses.bundles)
    notes = [
        fails(~x.has_stirrups, "bundles must lie inside stirrups; add them"),
        remedy("bars of this size cannot be bundled in a beam; use smaller ones, or single bars"),
    ]
    return Outcome(BUNDLES, x.db, largest, notes)
