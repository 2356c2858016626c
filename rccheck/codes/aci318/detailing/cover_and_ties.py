"""The rules of cover, and of the ties that hold bars in compression."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.inputs import DetailingInputs
from rccheck.codes.aci318.detailing.limits import greatest_tie_spacing, least_cover, least_tie_size
from rccheck.codes.aci318.rules import COVER, TIE_SIZE, TIE_SPACING
from rccheck.engine.group import Record
from rccheck.engine.outcomes import NEEDS_SIZES, Outcome, fails, remedy, skipped
from rccheck.formula.terms import Term, step
from rccheck.units import Dim

NO_HOOK = "the code has no hook for stirrups or ties of this size; use smaller ones with more legs"


def cover_items(
    place: int, covers: Iterable[tuple[float, float]], stated: float, tie: float | None
) -> Iterator[Record]:
    """The inputs of the rule of cover (20.5.1.3), for some bars and the tie outside them.

    Each of `covers` is a diameter with its clear cover, or NaN with the distance to the bar's centre.
    """
    outermost = math.inf
    for db, cover in covers:
        sized = not math.isnan(db)
        # Steel of unknown size still has no more than the stated cover, and needs at least a small bar's.
        cc = cover if sized else min(cover, stated + (tie or 0))
        yield {"place": place, "db": db if sized else 0.0, "cc": cc, "sized": sized}
        outermost = min(outermost, cc - (tie or 0))
    if tie is not None:
        yield {"place": place, "db": tie, "cc": stated if math.isinf(outermost) else outermost, "sized": True}


def cover_rule(x: DetailingInputs, code: Aci318, slab: bool = False) -> list[Outcome]:
    """The rule of concrete cover (20.5.1.3.1)."""
    least = least_cover(x, code, slab)
    short = step("Δ", least - x.cc, Dim.LENGTH)
    notes = [
        skipped(~x.sized, NEEDS_SIZES),
        remedy(
            "the concrete is cast against the ground; increase 'cover' by {short:up}",
            x.on_ground,
            short=short,
        ),
        remedy("increase the cover of the {db} bars by {short:up}", x.sized, short=short, db=x.db),
        remedy(
            "increase the cover of the reinforcement that is given by area by more than {short:up}",
            short=short,
        ),
    ]
    return [Outcome(COVER, least, x.cc, notes, values={"db": x.db})]


def tie_outcomes(x: DetailingInputs, code: Aci318, applies: Term | None, why: str) -> tuple[Outcome, Outcome]:
    """The spacing and the size of ties that hold bars in compression (25.7.2.1, 25.7.2.2)."""
    absent = fails(~x.has_stirrups | ~x.closed, why)
    greatest, least = (
        greatest_tie_spacing(x, code),
        least_tie_size(x, code, code.clauses.tie_size),
    )
    unsized = skipped(~x.sized, NEEDS_SIZES)
    spacing = Outcome(
        TIE_SPACING,
        x.s,
        greatest,
        notes=[absent, unsized, remedy("reduce the spacing of the ties to {s:down} or less", s=greatest)],
        applies=applies,
    )
    size = Outcome(
        TIE_SIZE,
        least,
        x.ds,
        notes=[absent, unsized, remedy("use a bar of at least {ds:up}", ds=least)],
        applies=applies,
    )
    return spacing, size
