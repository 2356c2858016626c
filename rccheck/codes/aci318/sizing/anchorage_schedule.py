"""A schedule of development lengths and laps by bar size, for the general notes of drawings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import CONSTANTS
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.materials import greatest_fy
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, where
from rccheck.members.common.details import Bar, Concrete


class Schedule(NamedTuple):
    headings: tuple[str, ...]  # of the lengths
    rows: list[tuple[str, tuple[float, ...]]]  # a bar's name and its lengths; NaN where it has no lap
    notes: list[str]


def anchorage_schedule(
    fc: float, fy: float, concrete: Concrete, code: Aci318, bars: Sequence[tuple[str, Bar]]
) -> Schedule:
    """Development lengths and laps by bar size (25.4, 25.5).

    In MPa and mm, or psi and in, as `code` is. The lengths are not rounded.
    """
    if not bars:
        raise ValueError("a schedule needs at least one bar")
    given = development.PLAIN | {"fc": fc, "fy": fy, "lightweight": concrete != "normal"}
    sizes = [(bar.diameter, bar.bundle) for _, bar in bars]
    x = BondInputs(len(bars)).join(
        columns_of(given | {"db": d / n**0.5, "bundle": n, "cc": d, "clear": 2 * d} for d, n in sizes)
    )

    def like(**columns: float) -> BondInputs:
        return x.replacing({name: np.full(x.size, value) for name, value in columns.items()})

    def lap(length: Term) -> Term:
        return where(development.may_be_lapped(x, code), length, np.nan)

    top = like(top_bar=True)
    lengths = {
        "ld": development.straight_length(x, code).length,
        "ld, top": development.straight_length(top, code).length,
        "ldh": development.hook_length(x, code).length,
        "ldc": development.compression_length(x, code),
        "Lap A": lap(development.tension_lap(like(steel_needed=0.5, spliced=0.5), code)),
        "Lap B": lap(development.tension_lap(x, code)),
        "Lap B, top": lap(development.tension_lap(top, code)),
        "Compression lap": lap(development.compression_lap(x, code)),
    }
    values = np.array([length.value for length in lengths.values()]).T.tolist()
    rows = [(name, tuple(row)) for (name, _), row in zip(bars, values, strict=True)]
    return Schedule(tuple(lengths), rows, _notes(fy, code))


def _notes(fy: float, code: Aci318) -> list[str]:
    metric = code.constants == CONSTANTS["SI"]
    notes = [
        "Uncoated bars at full stress, with clear cover of at least db and clear spacing of at least 2db.",
        f"A top bar has more than {'300 mm' if metric else '12 in'} of fresh concrete below it.",
        "No credit is taken for ties or spirals, nor for the cover or the spacing of hooks.",
        "Lap A needs twice the reinforcement required, and at most half of it lapped at one place.",
        f"Bars above {'36 mm' if metric else '#11'} are not lapped.",
    ]
    if code.edition.grade_100 and fy >= code.constants.grade_80:
        notes.append("In beams and columns, and where close together, these bars need Ktr of at least 0.5db.")
    if fy > greatest_fy(code):
        notes.append(f"fy is above this edition's limit, and counts as {greatest_fy(code):g}.")
    return notes
