"""The points of a column's P-M diagram about one axis, as a table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.catalogue import judge_of
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.check import column_group
from rccheck.codes.aci318.column.interaction import section_of
from rccheck.codes.aci318.constants import EPS_CU
from rccheck.codes.aci318.strength.section import (
    compression_limit,
    compression_phi,
    phi_of_state,
    tension_controlled_strain,
    yield_strain,
)
from rccheck.mechanics.bending import neutral_axis
from rccheck.mechanics.sections import State, bent_section
from rccheck.members.wall.details import LeggedWall, WallDetails
from rccheck.results.listing import Listing, number_text
from rccheck.units import Dim


def interaction_table(column: Building, toward: tuple[str, float, float], depths: Sequence[float]) -> Listing:
    """The points of a column's P-M diagram about one axis (22.2, 22.4).

    `column` is a building of one, and `toward` has the name and direction of the compressed face.
    """
    face, *direction = toward
    units, code = column.units, Aci318.named(column.code, column.units)
    if isinstance(wall := column.members[0].details, WallDetails | LeggedWall):
        column = replace(column, members=[column.members[0]._replace(details=wall.section)])
    group = column_group(column, judge_of("column", column))
    x, bent = (
        group.details_rows(),
        bent_section(section_of(group.all_details[0], group.section_materials[0]), *direction),
    )
    eps_ty, phi_c = yield_strain(x.fy, code), compression_phi(x.spiral, code)

    def phi(eps_t: np.ndarray, _: object, state: State) -> np.ndarray:
        return phi_of_state(eps_t, eps_ty.value, phi_c.value, state, code)

    strains: dict[str, Any] = {"fs = 0": 0.0, "fs = fy/2": eps_ty.value / 2, "balanced": eps_ty.value}
    strains["tension-controlled"] = tension_controlled_strain(eps_ty, code).value
    low, high = bent.depth_range()
    points = [(name, bent.extreme_bar_depth * EPS_CU / (EPS_CU + strain)) for name, strain in strains.items()]
    points += [("compression", high), ("bending", neutral_axis(bent, np.zeros(1), phi)), ("tension", low)]
    points += [("", np.array([c])) for c in depths]
    cap, force, moment = (
        compression_limit(x, code).value.item(),
        units.scale(Dim.FORCE),
        units.scale(Dim.MOMENT),
    )
    rows = []
    for name, c in sorted(points, key=lambda point: -point[1].item()):
        eps_t, pole = bent.extreme_strain(c), name in ("compression", "tension")
        Pn, Mn, factor = (each.item() for each in (*bent.resultants(c)[:2], phi(eps_t, None, State(bent, c))))
        forces = (Pn / force, Mn / moment, factor, factor * Pn / force, factor * Mn / moment)
        state = ["", ""] if pole else [number_text(c.item()), f"{eps_t.item():.5f}"]
        rows.append(
            [name, *state, *(number_text(round(each, 3)) if math.isfinite(each) else "-" for each in forces)]
        )
    title = f"{column.members[0].id}: interaction with the {face} face compressed, {column.code}"
    shown = ", ".join(units.label(dim) for dim in (Dim.LENGTH, Dim.FORCE, Dim.MOMENT))
    notes = [
        f"In {shown}. The neutral axis is parallel to that face. φPn is capped at {number_text(cap / force)}."
    ]
    return Listing(title, ["Point", "c:", "εt:", "Pn:", "Mn:", "φ:", "φPn:", "φMn:"], rows, notes)
