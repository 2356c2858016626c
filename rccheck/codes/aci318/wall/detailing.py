"""The cover and the clear spacing of a wall's bars."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.cover_and_ties import cover_rule
from rccheck.codes.aci318.detailing.limits import least_clear_in_column, least_clear_in_layer, least_cover
from rccheck.codes.aci318.rules import BAR_SPACING, COVER
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.terms import exceeds
from rccheck.members.wall.details import WallDetails, clear_between_curtains, horizontal_cover


def cover_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    """The cover of a wall's bars (20.5.1.3.1).

    A basement wall has soil on one face, so the default of an interior member would be too little.
    """
    in_soil = least_cover(x.replacing({"in_weather": np.ones(x.size, bool)}), code, slab=True)
    note = skipped(None, "the face against the soil needs more cover than this wall has; give 'exposure'")
    doubtful = x.basement & ~x.exposure_given & exceeds(in_soil, x.cc)
    return [
        *cover_rule(x, code, slab=True),
        Outcome(COVER, notes=[note], applies=doubtful, part="soil face"),
    ]


def cover_items_of(details: WallDetails) -> Iterator[Record]:
    """The cover of each size of bar, for the rule of cover (20.5.1.3)."""
    steel = details.steel
    covers = [
        (steel.horizontal.bar, horizontal_cover(details)),
        (steel.vertical.bar, details.face_cover(steel.vertical.bar)),
    ]
    first = details.section.bars[0]
    at_end = first.y - first.diameter / 2
    if steel.ends:
        cover = min(details.face_cover(steel.ends.bar, at_end=True), at_end)
        covers.append((steel.ends.bar, cover))
        if steel.ends.ties:
            covers.append((steel.ends.ties.bar, cover - steel.ends.ties.bar.diameter))
    else:
        covers.append((steel.vertical.bar, at_end))
    for bar, cover in covers:
        yield {"db": bar.diameter, "cc": cover, "sized": True}


def gap_items(details: WallDetails, judge: Judge[Aci318]) -> Iterator[Record]:
    """The narrowest gap beside each size of bar, for the rule of clear spacing (25.2)."""
    steel = details.steel

    def gap(name: str, db: float, *clears: float) -> Iterator[Record]:
        if math.isfinite(min(clears)):
            yield {"place": judge.label(name), "db": db, "clear": min(clears), "given": name == "ends"}

    bar, spacing = steel.vertical
    yield from gap("vertical", bar.diameter, spacing - bar.diameter, clear_between_curtains(details, bar))
    bar, spacing = steel.horizontal
    yield from gap("horizontal", bar.diameter, spacing - bar.diameter)
    if ends := steel.ends:
        rows = details.section.bars[:: steel.curtains][: ends.rows + 1]
        along = [b.y - a.y - (a.diameter + b.diameter) / 2 for a, b in pairwise(rows)]
        yield from gap("ends", ends.bar.diameter, clear_between_curtains(details, ends.bar, True), *along)


def gap_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    """The clear spacing of a wall's bars (25.2.1). End bars are spaced as those of a column (25.2.3)."""
    notes = [remedy("use fewer, larger bars, or thicken the wall")]
    at_ends = least_clear_in_column(x, code)
    return [
        Outcome(BAR_SPACING, least_clear_in_layer(x, code), x.clear, notes=notes, applies=~x.given),
        Outcome(
            BAR_SPACING, at_ends, x.clear, notes=notes, applies=x.given, clause=code.clauses.clear_in_a_column
        ),
    ]
