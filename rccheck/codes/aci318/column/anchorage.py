"""Development and laps of the bars of columns and walls."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.detailing.anchorage import Flags, anchorage_rows, check_anchorage
from rccheck.codes.aci318.group import Group
from rccheck.mechanics.elastic import gross_inertia
from rccheck.members.column.details import ColumnDetails


def check_upright_anchorage(
    group: Group[Any, ColumnInputs], loads: Sequence[Group[ColumnDetails, ColumnInputs]], column: bool
) -> None:
    """Checks development and laps in columns and walls (25.4, 25.5).

    `loads` are their sections under the moments that slenderness gives them.
    """
    x = anchorage_rows(group, column)
    if not x.size:
        return
    member, upright = x.column("member"), x.column("upright")
    idle = ~group.any_by_member(np.ones(len(group.member), bool))
    pulled = np.any([idle, *(each.any_by_member(_pulls_bars(each)) for each in loads)], axis=0)
    P, Mx, My = (group.forces[name] for name in ("P", "Mx", "My"))
    pushed = group.any_by_member((P > 0) | (Mx != 0) | (My != 0))
    least = development.has_least_ties(x).value
    check_anchorage(
        group,
        x.replacing({"least_ties": least}),
        pulled[member] | ~upright,
        pushed[member] & upright,
        column=column,
        framing=column,
    )


def _pulls_bars(group: Group[ColumnDetails, ColumnInputs]) -> Flags:
    """Whether each action gives the uncracked section any tension at a bar."""

    def levers(section: ColumnDetails) -> tuple[float, float, float, bool]:
        outline = section.outline
        x, y = (max(abs(bar[a] - outline.centroid[a]) for bar in section.bars) for a in (0, 1))
        if section.shape == "polygon":  # its axes may not be principal, so any moment counts
            x = y = 1e12
        round_ = section.shape == "circle"
        if round_:
            x = y = max(math.dist(bar[:2], outline.centroid) for bar in section.bars)
        return outline.area, y / gross_inertia(outline), x / gross_inertia(outline.transposed()), round_

    area, by_Mx, by_My, round_ = np.array(list(map(levers, group.all_details)))[
        group.details_of[group.member]
    ].T
    first, second = np.abs(group.forces["Mx"]) * by_Mx, np.abs(group.forces["My"]) * by_My
    return np.asarray(
        np.where(round_ > 0, np.hypot(first, second), first + second) > group.forces["P"] / area
    )
