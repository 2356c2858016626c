"""What bundles must meet beyond the rules of the single bars that stand for them."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import least_bundle_cover
from rccheck.codes.aci318.group import Group, Record
from rccheck.codes.aci318.span.group import FACES, Spans
from rccheck.engine.outcomes import Outcome, fails, remedy
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import step
from rccheck.members.column import cage
from rccheck.members.common.details import ColumnDesign, SpanDesign
from rccheck.units import Dim


def check_span_bundles(spans: Spans) -> None:
    def bundles(design: SpanDesign) -> Iterator[Record]:
        for region in design.regions:
            for name, face in zip(FACES, (region.bottom, region.top), strict=True):
                for layer in face.layers:
                    for level in (level for level in layer.levels if level.bundle > 1):
                        yield {
                            "place": spans.judge.label(region.name, name),
                            "has_stirrups": region.stirrups is not None,
                            **_record(level.diameter, level.bundle, layer.cover),
                        }

    spans.run(lambda x, code: [_cover(x, code), _in_beam(x, code)], spans.item_rows(bundles))


def check_column_bundles(columns: Group[ColumnDesign]) -> None:
    """Their ties are checked with the other bars'."""

    def bundles(design: ColumnDesign) -> Iterator[Record]:
        for count in sorted({bar.bundle for bar in design.bars} - {1}):
            alike = [bar for bar in design.bars if bar.bundle == count]
            for diameter, cover in cage.thinnest_covers(design.outline, alike).items():
                yield _record(diameter, count, cover)

    columns.run(lambda x, code: [_cover(x, code)], columns.item_rows(bundles))


def _record(diameter: float, count: int, cover: float) -> Record:
    return {"db": diameter / math.sqrt(count), "bundle": count, "cc": cover}


def _cover(x: Rows, code: Aci318) -> Outcome:
    least = least_bundle_cover(x, code)
    more = remedy("add {short:up} of cover to the bundles", short=step("Δ", least - x.cc, Dim.LENGTH))
    return Outcome("cover", least, x.cc, [more], part="bundles", clause=code.clauses.bundle_cover)


def _in_beam(x: Rows, code: Aci318) -> Outcome:
    largest = step("db,max", code.constants.no_36, Dim.LENGTH, code.clauses.bundles)
    notes = [
        fails(~x.has_stirrups, "bundles must lie inside stirrups; add them"),
        remedy("bars this large are not bundled in a beam; use smaller ones, or single bars"),
    ]
    return Outcome("bundles", x.db, largest, notes)
