"""What a rule says about a batch of rows, before the governing row of each place is chosen."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.engine.rule import Fix, Rule
from rccheck.formula.terms import Term
from rccheck.results.check_table import FAIL, SKIPPED, UNVERIFIED

# By unit: from which value each step applies. Other quantities keep three digits.
_PRACTICAL_STEPS = {"mm": ((25, 5), (1, 1)), "in": ((4, 0.5), (1, 0.25), (0.125, 0.125))}


class Note(NamedTuple):
    """A message for the rows where `when` holds. `{name}` in its text stands for `terms[name]`."""

    status: int | None  # of the checks that show it; None for all
    decides: bool  # whether it also gives them that status
    when: Term | None
    text: str
    terms: Mapping[str, Term]


class Quantity(NamedTuple):
    """A term in a note. `{name:up}` and `{name:down}` round a limit to a practical value that passes."""

    value: float
    unit: str

    def __format__(self, side: str) -> str:
        value = self.value
        if side and value and math.isfinite(value):
            size = self._practical_step()
            value = {"up": math.ceil, "down": math.floor}[side](round(value / size, 7)) * size
        digits = f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
        return f"{digits} {self.unit}".rstrip()

    def _practical_step(self) -> float:
        steps = (size for least, size in _PRACTICAL_STEPS.get(self.unit, ()) if self.value >= least)
        return next(steps, 10.0 ** min(0, math.floor(math.log10(abs(self.value))) - 2))


def fails(when: Term, text: str, **terms: Term) -> Note:
    """There is no capacity at all."""
    return Note(status=FAIL, decides=True, when=when, text=text, terms=terms)


def unverified(when: Term | None, text: str, **terms: Term) -> Note:
    """The ratio gives no verdict, whatever it is."""
    return Note(status=UNVERIFIED, decides=True, when=when, text=text, terms=terms)


def skipped(when: Term | None, text: str) -> Note:
    """The input lacks something. What it does give can still fail."""
    return Note(status=SKIPPED, decides=True, when=when, text=text, terms={})


def remedy(text: str, when: Term | None = None, **terms: Term) -> Note:
    """What would fix a failure. The first that holds is shown."""
    return Note(status=FAIL, decides=False, when=when, text=text, terms=terms)


def remark(when: Term | None, text: str, **terms: Term) -> Note:
    return Note(status=None, decides=False, when=when, text=text, terms=terms)


@dataclass
class Outcome:
    """A rule's demand and capacity on every row. Without them, its notes alone give the status."""

    rule: Rule
    demand: Term | None = None
    capacity: Term | None = None
    notes: Sequence[Note] = ()
    applies: Term | None = None
    values: Mapping[str, Term] = field(default_factory=dict)
    per: str = "place"  # the column of labels that has one check each
    part: str = ""  # follows the label in `where`
    clause: str | None = None  # where it is not the rule's own
    tiebreak: Term | None = None  # among rows with equal ratios, the greatest governs
    proof: Callable[[], Sequence[Term]] = list  # of a solver's results; worked out only for a sheet
    per_strip: bool = False  # per metre or per foot, though the member is no slab
    strength: bool = False  # its ratio says how much of a strength is used, though its rule's does not
    fix: Fix = Fix.UNKNOWN  # beside the rule's own
    axis: str | None = None  # x or y, where only the legs that run this way help
    demand_is_ratio: bool = False  # so a sheet ends with the demand


NEEDS_SIZES = "the reinforcement is given by area; give it as bars, such as {bars: 4d20, depth: 390}"
WORSE_STATION = (
    "the zone's edge has no station, so the forces of the worse adjacent station are used; add an "
    "action at the edge"
)
BOUNDED_PEAK = "the moment is not given: it is the peak that statics allows between the only two stations"
