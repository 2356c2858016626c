"""For a sheet: how a depth, an area or a combined force follows from the member's input.

The builders and the combinations found these numbers. A formula is shown only if it gives the same number.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from operator import add
from typing import Any

import numpy as np

from rccheck.building.building import FORCES, Building
from rccheck.formula.inputs import Input, Inputs
from rccheck.formula.terms import Term, given, step
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Details
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import SlabColumnDetails
from rccheck.members.span.details import Face, Level, Region, SpanDetails
from rccheck.members.wall.details import WallDetails
from rccheck.units import Dim


def derived(building: Building, x: Inputs, name: str) -> Term | None:
    """The formula of one input of a traced row, or None."""
    declared = x.declared[name]
    assert isinstance(declared, Input)
    formulas = _FORMULAS.get(declared.symbol)
    if formulas is None and declared.dim not in (Dim.FORCE, Dim.MOMENT):
        return None
    value, member = x.column(name), building.members[x.column("member")[0]]
    candidates = formulas(member.details) if formulas else _combined(building, x, name, declared.dim)
    for formula in candidates:
        if math.isclose(formula.value.item(), value.item(), rel_tol=1e-9):
            return step(declared.symbol, Term(value, formula.trace), declared.dim, note=declared.meaning)
    return None


def _combined(building: Building, x: Inputs, name: str, dim: Dim) -> Iterator[Term]:
    actions, row, value = building.actions, x.column("action")[0], x.column(name).item()
    if row < 0 or actions.case[row] < 0 or not value:
        return
    member, case = building.members[actions.member[row]], actions.cases[actions.case[row]]
    for force in (each for each in FORCES if FORCES[each] is dim and actions.forces[each][row] == value):
        for parts in member.load_effects(case, force):
            effects = [
                (factor, given(f"{force},{load}", effect, dim, f"unfactored {force} of the load {load}"))
                for load, factor, effect in parts
            ]
            (factor, effect), *others = effects
            total = factor * effect
            for factor, effect in others:
                total = total + factor * effect if factor > 0 else total - -factor * effect
            yield total


def _length(symbol: str, value: float, meaning: str) -> Term:
    return given(symbol, value, Dim.LENGTH, meaning)


def _bar(diameter: float, symbol: str = "db") -> Term:
    return _length(symbol, diameter, "bar diameter")


def _inside_the_stirrups(details: Details, tie: float | None) -> list[Term]:
    cover = _length("cover", details.cover, "clear cover of the outermost reinforcement")
    return [cover, _length("ds", tie, "diameter of the stirrup, tie or spiral")] if tie else [cover]


def _less(whole: Term, parts: Sequence[Term]) -> Term:
    return reduce(lambda rest, part: rest - part, parts, whole)


def _face_depths(details: SpanDetails, region: Region, face: Face) -> Iterator[Term]:
    """Of the outermost bars, and of the centroid of all."""
    h = _length("h", details.outline.height, "overall depth")
    outside = _inside_the_stirrups(details, region.stirrups and region.stirrups.bar.diameter)
    for level in face.layers[0].levels:
        yield _less(h, [*outside, _bar(level.diameter) / 2])
    if len(face.levels) > 1:

        def inset(n: int, level: Level) -> Term:
            formula = reduce(add, [*outside, _bar(level.diameter, f"db,{n}") / 2])
            meaning = f"distance from the face to the bars of group {n}"
            if math.isclose(formula.value.item(), level.inset):
                return step(f"e{n}", formula, Dim.LENGTH, note=meaning)
            return _length(f"e{n}", level.inset, meaning)

        numbered = list(enumerate(face.levels, start=1))
        areas = [
            given(f"As,{n}", each.area, Dim.AREA, f"area of the bars of group {n}") for n, each in numbered
        ]
        moments = [area * inset(*each) for area, each in zip(areas, numbered, strict=True)]
        yield h - reduce(add, moments) / reduce(add, areas)


def _depths(details: Any) -> Iterator[Term]:
    if isinstance(details, SpanDetails):
        for region in details.regions:
            for face in (each for each in (region.bottom, region.top) if each.layers):
                yield from _face_depths(details, region, face)
    elif isinstance(details, ColumnDetails):
        outside = _inside_the_stirrups(details, details.ties and details.ties.bar.diameter)
        for symbol, side in (("h", details.outline.height), ("b", details.outline.width)):
            whole = _length(symbol, side, "side of the section")
            yield _less(whole, [*outside, _bar(max(bar.diameter for bar in details.bars)) / 2])
            if details.shape == "circle":
                yield 0.8 * _length("D", side, "diameter of the section")
    elif isinstance(details, SlabColumnDetails):
        rest = _less(_length("h", details.h, "overall depth"), _inside_the_stirrups(details, None))
        for mat in filter(None, (details.bottom, details.top)):
            outer, inner = (run.bar.diameter for run in sorted(mat, key=lambda run: -run.d))
            first, second = (
                (_bar(outer),) * 2 if outer == inner else (_bar(outer, "db,1"), _bar(inner, "db,2"))
            )
            yield from (rest - first / 2, rest - first - second / 2)
            yield rest - first if outer == inner else rest - 0.75 * first - 0.25 * second
    elif isinstance(details, WallDetails):
        h, steel = _length("h", details.thickness, "thickness"), details.steel
        bars = _bar(steel.horizontal.bar.diameter, "db,t"), _bar(steel.vertical.bar.diameter, "db,l") / 2
        yield from (_less(h, [*_inside_the_stirrups(details, None), *bars]), h / 2)


def _of_bars(groups: Sequence[tuple[float, float]]) -> Term:
    """From the number and the area of each size."""
    names = [""] if len(groups) == 1 else [f",{n}" for n in range(1, len(groups) + 1)]
    parts = [
        given(f"nb{name}", number, Dim.NONE, "number of bars")
        * given(f"Abar{name}", area, Dim.AREA, "area of one bar")
        for name, (number, area) in zip(names, groups, strict=True)
    ]
    total: Term = reduce(add, parts)
    return total


def _steel_areas(details: Any) -> Iterator[Term]:
    if isinstance(details, SpanDetails):
        for face in (each for region in details.regions for each in (region.bottom, region.top)):
            if face.layers and all(level.number > 0 and level.diameter > 0 for level in face.levels):
                yield _of_bars([(level.number, level.area / level.number) for level in face.levels])
    elif isinstance(details, ColumnDetails):
        areas, counts = np.unique([bar.area for bar in details.bars], return_counts=True)
        yield _of_bars(list(zip(counts.tolist(), areas.tolist(), strict=True)))
    elif isinstance(details, SlabColumnDetails):
        yield from (_of_bars([(run.number, run.bar.area)]) for run in (*details.bottom, *details.top))


def _gross_areas(details: Any) -> Iterator[Term]:
    if isinstance(details, ColumnDetails):
        b, h = details.outline.width, details.outline.height
        yield _length("b", b, "side of the section") * _length("h", h, "side of the section")
        yield math.pi * _length("D", h, "diameter of the section") ** 2 / 4
    elif isinstance(details, SpanDetails):
        yield _length("bw", details.bw, "web width") * _length("h", details.outline.height, "overall depth")


def _column_sides(details: SlabColumnDetails) -> Iterator[Term]:

    for axis, side in zip("xy", details.column.squared, strict=True):
        yield _length(f"c{axis}", side, f"side of the column along {axis}")


def _cantilevers(details: Any) -> Iterator[Term]:
    """To the column's face, and to d from it."""
    if isinstance(details, FootingDetails):
        for axis, side, column in zip("xy", details.plan, _column_sides(details), strict=False):
            face = (_length(f"L{axis}", side, f"side of the footing along {axis}") - column) / 2
            yield face
            yield from (
                face - _length("d,bot", run.d, "effective depth of the bottom bars") for run in details.bottom
            )


def _critical_side(axis: int, details: Any) -> Iterator[Term]:
    if isinstance(details, SlabColumnDetails):
        d = _length("d", details.d, "effective depth, the mean of both directions")
        yield list(_column_sides(details))[axis] + d


def _own_weight(details: Any) -> Iterator[Term]:
    if isinstance(details, FootingDetails) and details.self_weight:
        unit = given("γc", details.self_weight / details.h, Dim.UNIT_WEIGHT, "unit weight of the concrete")
        yield unit * _length("h", details.h, "overall depth")


_FORMULAS: dict[str, Callable[[Any], Iterator[Term]]] = {
    **dict.fromkeys(("d", "d,top", "d,bot"), _depths),
    **dict.fromkeys(("As", "Ast"), _steel_areas),
    "Ag": _gross_areas,
    "l": _cantilevers,
    "bx": partial(_critical_side, 0),
    "by": partial(_critical_side, 1),
    "w,self": _own_weight,
}
