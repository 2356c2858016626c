"""The proof of a solver's neutral axis: each force in the section, and their sums, for one traced row."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_TENSION
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.terms import Operand, Term, clamp, cos, given, sin, step, tabled
from rccheck.mechanics.sections import Bent, Section, bar_force, bent_section
from rccheck.units import Dim

_MOST_CORNERS = 8
_PARTS = {
    "strain": ("ε", Dim.NONE),
    "stress": ("fs", Dim.STRESS),
    "inside": ("k", Dim.NONE),
    "force": ("F", Dim.FORCE),
}


def prove_bending(x: MemberInputs, code: Aci318, phi: Term, widths: Sequence[Term]) -> list[Term]:
    """The lines of a sheet that prove c and Mn of a beam or a slab (22.2).

    Depths run from the compressed face. That face may have one of `widths`.
    """
    if np.isnan(x.c.value).any():
        return []
    section = x.column("section")[0]
    bent = bent_section(section, 0.0, -1.0 if x.column("face")[0] % 2 else 1.0)
    centroid = given(
        "y0", bent.centroid_depth, Dim.LENGTH, "depth of the gross centroid, which moments are about"
    )
    a = _block_depth(x, code)
    Cc, block_centroid = _level_block(x, bent, a, code, widths)
    depths = [
        tabled(given(f"d{n}", depth, Dim.LENGTH, f"depth of layer {n}"), "Layer", n, "d")
        for n, depth in enumerate(bent.bar_depth[: len(section.steel)], start=1)
    ]
    forces = _bar_forces(x, code, section, depths, a=a, noun="Layer")
    moments = [
        tabled(step(f"M{n}", F * (centroid - d), Dim.MOMENT), "Layer", n, "M")
        for n, (F, d) in enumerate(zip(forces, depths, strict=True), start=1)
    ]
    pulled = any(x.c.value < d.value < bent.height / 2 for d in depths)
    note = "equals Pu/φ, which proves c" + "; the bars at the compressed face are also in tension" * pulled
    total = _with_bars("ΣF", Cc, forces, ("Layer", "F"), note)
    of_concrete = step("M,c", Cc * (centroid - block_centroid), Dim.MOMENT)
    moment = _with_bars("ΣM", of_concrete, moments, ("Layer", "M"), "equals Mn")
    return [x.P, x.d, x.c, a, Cc, centroid, of_concrete, *forces, *moments, total, moment, phi]


def prove_needed_block(x: MemberInputs, code: Aci318) -> list[Term]:
    """The line of a sheet that proves the stress block of the required reinforcement (22.2.2.4.1)."""
    if not 0 < x.a_needed.value.item() < math.inf:
        return []
    bent = bent_section(x.column("section")[0], 0.0, -1.0 if x.column("face")[0] % 2 else 1.0)
    Cc, depth = _level_block(x, bent, x.a_needed, code, [x.bw])
    note = "equals the action's moment about the tension reinforcement, which proves a,req"
    return [step("φM,req", PHI_TENSION * Cc * (x.d - depth), Dim.MOMENT, note=note)]


def prove_interaction(x: MemberInputs, code: Aci318) -> list[Term]:
    """The lines of a sheet that prove a point of a column's strength surface (22.2).

    Depths run from the most compressed fibre, and x and y from the gross centroid.
    """
    if np.isnan(x.c.value).any():
        return []
    section, angle = x.column("section")[0], math.radians(x.column("angle")[0])
    toward_x, toward_y = math.cos(angle), math.sin(angle)
    bent, a = bent_section(section, toward_x, toward_y), _block_depth(x, code)
    area, along, across = bent.block(a.value, lateral=True)
    Cc = _block_force(x, _block_area(section, (toward_x, toward_y), a, area), code)
    first_moments = (along * toward_x + across * toward_y, along * toward_y - across * toward_x)
    levers = [
        given(
            f"{name}c",
            np.round(np.nan_to_num(moment / area), 6),
            Dim.LENGTH,
            f"{name} of the block's centroid",
        )
        for name, moment in zip("xy", first_moments, strict=True)
    ]
    top = given("d0", bent.centroid_depth, Dim.LENGTH, "depth of the gross centroid, from which x and y run")
    places, depths = [], []
    for n, bar in enumerate(section.steel, start=1):
        offsets = (round(bar[axis] - section.outline.centroid[axis], 9) for axis in (0, 1))
        x_n, y_n = (
            tabled(given(f"{name}{n}", offset, Dim.LENGTH, f"{name} of bar {n}"), "Bar", n, name)
            for name, offset in zip("xy", offsets, strict=True)
        )
        places.append((x_n, y_n))
        depths.append(
            tabled(step(f"d{n}", top - x_n * cos(x.angle) - y_n * sin(x.angle), Dim.LENGTH), "Bar", n, "d")
        )
    forces = _bar_forces(x, code, section, depths, a=a, noun="Bar")
    cells, sums = list(forces), [_with_bars("ΣF", Cc, forces, ("Bar", "F"), "equals Pn")]
    for axis, about in ((1, "Mx"), (0, "My")):
        moments = [
            tabled(step(f"{about},{n}", force * place[axis], Dim.MOMENT), "Bar", n, about)
            for n, (force, place) in enumerate(zip(forces, places, strict=True), start=1)
        ]
        cells += moments
        of_concrete = step(f"{about},c", Cc * levers[axis], Dim.MOMENT)
        sums.append(_with_bars(f"Σ{about}", of_concrete, moments, ("Bar", about), f"equals Mn{about[1]}"))
    return [x.angle, x.c, a, Cc, *levers, top, *cells, *sums]


def _block_area(section: Section, toward: tuple[float, float], a: Term, area: Any) -> Term:
    """With the corners of the block, from which a reader can find its area and its centroid."""
    meaning, rings = (
        "area of the concrete within the depth a",
        section.outline.within(*toward, a.value.item()),
    )
    width = section.outline.width if abs(toward[0]) < 1e-9 else section.outline.height
    if section.outline.is_box and min(map(abs, toward)) < 1e-9 and np.allclose(area, width * a.value):
        return step("Ac", given("b", width, Dim.LENGTH, "width of the compressed face") * a, Dim.AREA)
    if not section.outline.radius and len(rings) == 1 and len(rings[0]) <= _MOST_CORNERS:
        corners = dict.fromkeys(
            tuple(each) for each in np.round(np.subtract(rings[0], section.outline.centroid), 6)
        )
        listed = ", ".join(f"({x + 0.0:.4g}, {y + 0.0:.4g})" for x, y in corners)
        meaning += f", whose corners are at {listed}"
    return given("Ac", area, Dim.AREA, meaning)


def _with_bars(symbol: str, concrete: Term, bars: Sequence[Term], column: tuple[str, str], note: str) -> Term:
    """The concrete's part, and the sum of one column of the table of bars."""
    dim = Dim.FORCE if column[1] == "F" else Dim.MOMENT
    if not bars:
        return step(symbol, concrete, dim, note=note)
    size = sum(abs(each.value.item()) for each in (concrete, *bars))
    steel = _without_noise(_sum(bars), 1e-13 * size)
    total = concrete + tabled(step(f"{symbol},s", steel, dim), column[0], 0, column[1])
    return step(symbol, _without_noise(total, 1e-6 * abs(concrete.value.item())), dim, note=note)


def _without_noise(total: Term, tolerance: float) -> Term:
    if abs(total.value.item()) < tolerance:
        total = Term(np.zeros(1), total.trace, total.dim)
    return total


def summed(symbol: str, terms: Sequence[Term], dim: Dim, note: str) -> Term:
    """A sum, as a line of a sheet.

    Where the terms nearly cancel, each sign is summed first, so that five digits still show it.
    """
    plus, minus = ([term for term in terms if (term.value.item() >= 0) == side] for side in (True, False))
    size = sum(abs(term.value.item()) for term in terms)
    if not plus or not minus or abs(_sum(terms).value.item()) > 0.01 * size:
        return step(symbol, _sum(terms), dim, note=note)
    total = step(f"{symbol}+", _sum(plus), dim) + step(f"{symbol}-", _sum(minus), dim)
    return step(symbol, _without_noise(total, 1e-8 * size), dim, note=note)  # the solver's tolerance


def _sum(terms: Sequence[Term]) -> Term:
    """By halves, so that hundreds of bars make no deep tree."""
    half = len(terms) // 2
    return terms[0] if not half else _sum(terms[:half]) + _sum(terms[half:])


def _block_depth(x: MemberInputs, code: Aci318) -> Term:
    return step("a", materials.beta1(x.fc, code) * x.c, Dim.LENGTH, code.clauses.stress_block)


def _block_force(x: MemberInputs, area: Term, code: Aci318) -> Term:
    return step("Cc", BLOCK_STRESS * x.fc * area, Dim.FORCE, code.clauses.stress_block)


def _level_block(
    x: MemberInputs, bent: Bent, a: Term, code: Aci318, widths: Sequence[Term]
) -> tuple[Term, Term]:
    """Its force and the depth of its centroid; with their formulas where the block is a rectangle."""
    area, moment, _ = bent.block(a.value)
    depth = bent.centroid_depth - moment / area
    if np.allclose(depth, a.value / 2, rtol=1e-7):
        width = given("b", np.round(area / a.value, 6), Dim.LENGTH, "width of the compressed face")
        width = next((each for each in widths if np.allclose(each.value, width.value, rtol=1e-6)), width)
        return _block_force(x, step("Ac", width * a, Dim.AREA), code), step("yc", a / 2, Dim.LENGTH)
    Ac = given("Ac", area, Dim.AREA, "area of the concrete within the depth a")
    return _block_force(x, Ac, code), given("yc", depth, Dim.LENGTH, "depth of that area's centroid")


def _named(noun: str, number: int, part: str, value: Term) -> Operand:
    if part == "inside" and value.value.item() in (0, 1):
        return float(value.value.item())
    symbol, dim = _PARTS[part]
    note = {
        "inside": "share of the reinforcement that lies within the block",
        "strain": "positive in compression",
    }.get(part)
    return tabled(step(f"{symbol}{number}", value, dim, note=note), noun, number, symbol)


def _bar_forces(
    x: MemberInputs, code: Aci318, section: Section, depths: Sequence[Term], a: Term, noun: str
) -> list[Term]:
    forces, fy = [], materials.design_fy(x.fy, code)
    in_compression = fy if section.material.compression_share else 0.0
    material = (BLOCK_STRESS * x.fc, fy, in_compression, code.constants.Es, EPS_CU)
    for n, (steel, depth) in enumerate(zip(section.steel, depths, strict=True), start=1):
        area = given(f"A{n}", steel.area, Dim.AREA, f"area of {noun.lower()} {n}")
        thickness = given(f"t{n}", steel.thickness, Dim.LENGTH, "depth over which it displaces concrete")
        forces.append(
            bar_force(
                x.c,
                a,
                depth,
                tabled(thickness, noun, n, "t"),
                area=tabled(area, noun, n, "A"),
                material=material,
                clamp=clamp,
                named=partial(_named, noun, n),
            )
        )
    return forces
