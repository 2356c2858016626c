"""Joint reactions, which are the forces on footings."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.entry import Entry
from rccheck.building.envelopes import Forces
from rccheck.exports.force_table import ForceTable
from rccheck.exports.layouts import REACTIONS
from rccheck.members.kinds import KINDS


def footings_only(entries: Sequence[Entry]) -> list[Entry]:
    """A joint has a label of its own, which a column may have too."""
    return [
        each
        if not each.details or "support" in KINDS[each.details.kind].exported_as
        else each._replace(id="\0", label="\0")
        for each in entries
    ]


def without_idle_reactions(tables: Sequence[ForceTable], entries: Sequence[Entry]) -> list[ForceTable]:
    """A workbook may have the reactions twice, under two titles, and a project may have no footings."""
    labels = {each.label for each in footings_only(entries)}
    titles = [
        t.heading.title for t in tables if t.layout.things == REACTIONS and labels & {*t.text("label").texts}
    ]
    return [t for t in tables if t.layout.things != REACTIONS or t.heading.title in titles[:1]]


def in_own_axes(low: Forces, high: Forces, degrees: NDArray[np.float64]) -> tuple[Forces, Forces]:
    """The bounds of the forces on footings that are turned. Mx and My turn as the load's offset does."""
    cos, sin = (np.round(turn(np.radians(degrees)), 12) for turn in (np.cos, np.sin))
    turned = dict(low), dict(high)
    for x, y in (("Vx", "Vy"), ("My", "Mx")):
        if x in low or y in low:
            # A component that the table lacks is zero.
            (x0, y0), (x1, y1) = (
                [np.nan_to_num(each.get(name, 0.0)) for name in (x, y)] for each in (low, high)
            )
            for name, by_x, by_y in ((x, cos, sin), (y, -sin, cos)):
                for bound, pick in zip(turned, (np.minimum, np.maximum), strict=True):
                    value = pick(by_x * x0, by_x * x1) + pick(by_y * y0, by_y * y1)
                    bound[name] = np.where(degrees == 0, bound.get(name, np.nan), value)
    return turned
