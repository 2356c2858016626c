"""The proof of a solved transformed section: its parts and their sums, for one traced row."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TypeVar

import numpy as np

from rccheck.codes.aci318.service.inputs import ServiceInputs
from rccheck.codes.aci318.strength.proof import summed
from rccheck.formula.inputs import Index
from rccheck.formula.terms import Term, given, step, tabled
from rccheck.mechanics.elastic import Loading, transformed_parts
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.sections import Steel
from rccheck.units import Dim

X = TypeVar("X", bound=ServiceInputs)


def with_loading(
    x: X,
    sections: Sequence[tuple[Outline, Sequence[Steel]]],
    section: Index,
    loading: Loading,
    level_axis: bool,
) -> X:
    """The rows, with what their proof needs."""
    columns = {f"loading_{name}": column for name, column in loading._asdict().items()}
    x = x.join({**columns, "level_axis": np.broadcast_to(level_axis, x.size)})
    return x.join({"elastic_section": np.fromiter(sections, object)}, section)


def prove_transformed(x: ServiceInputs, cracked: bool) -> list[Term]:
    """The lines of a sheet that prove a transformed section's centroid and second moment.

    Heights run from the transformed centroid towards the compressed face.
    """
    outline, steel = x.column("elastic_section")[0]
    loading = Loading(*(x.column(f"loading_{name}") for name in Loading._fields))
    parts = transformed_parts(outline, steel, loading, cracked, level_axis=bool(x.column("level_axis")[0]))
    if not np.isfinite(parts.heights).all() or not steel:
        return []
    concrete = "the concrete in compression" if cracked else "the concrete"
    areas = [given("Ac", parts.concrete_area, Dim.AREA, f"area of {concrete}")]
    heights = [given("y0", parts.heights[0], Dim.LENGTH, "height of its centroid")]
    own = given("Ic", parts.concrete_inertia, Dim.INERTIA, "its second moment about that centroid")
    for number, (bar, factor) in enumerate(zip(steel, parts.factors, strict=True), start=1):
        cell = partial(tabled, noun="Bar", row=number)
        area = cell(given(f"As{number}", bar.area, Dim.AREA, f"area of reinforcement {number}"), column="As")
        ratio = given(f"m{number}", factor, Dim.NONE, "its modular ratio, less 1 where it displaces concrete")
        areas.append(cell(step(f"A{number}", cell(ratio, column="m") * area, Dim.AREA), column="A"))
        height = given(f"y{number}", parts.heights[number], Dim.LENGTH, f"height of reinforcement {number}")
        heights.append(cell(height, column="y"))
    area = summed("ΣA", areas, Dim.AREA, "equals the transformed area")
    offsets = [each * y / area for each, y in zip(areas, heights, strict=True)]
    inertias = [own, *(each * y**2 for each, y in zip(areas, heights, strict=True))]
    return [
        summed("ȳ", offsets, Dim.LENGTH, "equals 0, which proves the centroid"),
        summed("ΣI", inertias, Dim.INERTIA, "equals the transformed second moment"),
    ]
