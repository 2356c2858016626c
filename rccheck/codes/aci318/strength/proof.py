"""The proof of a solver's neutral axis: each force in the section, and their sums, for one traced row."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_TENSION
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.terms import Operand, Term, clamp, given, step
from rccheck.mechanics.sections import Bent, Section, bar_force, bent_section
from rccheck.units import Dim

_PARTS = {
    "strain": ("ε", Dim.NONE),
    "stress": ("fs", Dim.STRESS),
    "inside": ("k", Dim.NONE),
    "force": ("F", Dim.FORCE),
}


def prove_bending(x: MemberInputs, code: Aci318, phi: Term) -> list[Term]:
    """The lines of a sheet that prove c and Mn of a beam or a slab (22.2).

    Depths run from the compressed face.
    """
    if np.isnan(x.c.value).any():
        return []
    section = x.column("section")[0]
    bent = bent_section(section, 0.0, -1.0 if x.column("face")[0] % 2 else 1.0)
    centroid = given(
        "y0", bent.centroid_depth, Dim.LENGTH, "depth of the gross centroid, which moments are about"
    )
    a = _block_depth(x, code)
    Cc, block_centroid = _level_block(x, bent, a, code)
    depths, forces = _bar_forces(x, code, section, bent, a=a, noun="layer")
    moments = [
        Cc * (centroid - block_centroid),
        *(F * (centroid - d) for F, d in zip(forces, depths, strict=True)),
    ]
    total = summed("ΣF", [Cc, *forces], Dim.FORCE, "equals Pu/φ, which proves c")
    return [x.P, x.c, Cc, *forces, total, summed("ΣM", moments, Dim.MOMENT, "equals Mn"), phi]


def prove_needed_block(x: MemberInputs, code: Aci318) -> list[Term]:
    """The line of a sheet that proves the stress block of the required reinforcement (22.2.2.4.1)."""
    if not 0 < x.a_needed.value.item() < math.inf:
        return []
    bent = bent_section(x.column("section")[0], 0.0, -1.0 if x.column("face")[0] % 2 else 1.0)
    Cc, depth = _level_block(x, bent, x.a_needed, code)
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
    Cc = _block_force(x, given("Ac", area, Dim.AREA, "area of the concrete within the depth a"), code)
    _, forces = _bar_forces(x, code, section, bent, a=a, noun="bar")
    sums = [summed("ΣF", [Cc, *forces], Dim.FORCE, "equals Pn")]
    first_moments = (along * toward_x + across * toward_y, along * toward_y - across * toward_x)
    for axis, name, about in ((1, "y", "x"), (0, "x", "y")):
        lever = np.round(np.nan_to_num(first_moments[axis] / area), 6)
        levers = [
            given(f"{name}c", lever, Dim.LENGTH, f"{name} of the block's centroid, from the gross centroid")
        ]
        for number, bar in enumerate(section.steel, start=1):
            offset = round(bar[axis] - section.outline.centroid[axis], 6)
            levers.append(given(f"{name}{number}", offset, Dim.LENGTH, f"{name} of bar {number}"))
        moments = [force * lever for force, lever in zip([Cc, *forces], levers, strict=True)]
        sums.append(summed(f"ΣM{about}", moments, Dim.MOMENT, f"equals Mn{about}"))
    return [x.angle, x.c, Cc, *forces, *sums]


def summed(symbol: str, terms: Sequence[Term], dim: Dim, note: str) -> Term:
    """A sum, as a line of a sheet.

    Where the terms nearly cancel, each sign is summed first, so that five digits still show it.
    """
    plus, minus = ([term for term in terms if (term.value.item() >= 0) == side] for side in (True, False))
    size = sum(abs(term.value.item()) for term in terms)
    if not plus or not minus or abs(_sum(terms).value.item()) > 0.01 * size:
        return step(symbol, _sum(terms), dim, note=note)
    total = step(f"{symbol}+", _sum(plus), dim) + step(f"{symbol}-", _sum(minus), dim)
    if abs(total.value.item()) < 1e-8 * size:  # the solver's tolerance
        total.value = np.zeros(1)
    return step(symbol, total, dim, note=note)


def _sum(terms: Sequence[Term]) -> Term:
    """By halves, so that hundreds of bars make no deep tree."""
    half = len(terms) // 2
    return terms[0] if not half else _sum(terms[:half]) + _sum(terms[half:])


def _block_depth(x: MemberInputs, code: Aci318) -> Term:
    return step("a", materials.beta1(x.fc, code) * x.c, Dim.LENGTH, code.clauses.stress_block)


def _block_force(x: MemberInputs, area: Term, code: Aci318) -> Term:
    return step("Cc", BLOCK_STRESS * x.fc * area, Dim.FORCE, code.clauses.stress_block)


def _level_block(x: MemberInputs, bent: Bent, a: Term, code: Aci318) -> tuple[Term, Term]:
    """Its force and the depth of its centroid; with their formulas where the block is a rectangle."""
    area, moment, _ = bent.block(a.value)
    depth = bent.centroid_depth - moment / area
    if np.allclose(depth, a.value / 2, rtol=1e-7):
        width = given("b", np.round(area / a.value, 6), Dim.LENGTH, "width of the compressed face")
        return _block_force(x, step("Ac", width * a, Dim.AREA), code), step("yc", a / 2, Dim.LENGTH)
    Ac = given("Ac", area, Dim.AREA, "area of the concrete within the depth a")
    return _block_force(x, Ac, code), given("yc", depth, Dim.LENGTH, "depth of that area's centroid")


def _named(number: int, part: str, value: Term) -> Operand:
    if part == "inside" and value.value.item() in (0, 1):
        return float(value.value.item())
    symbol, dim = _PARTS[part]
    note = {
        "inside": "share of the reinforcement that lies within the block",
        "strain": "positive in compression",
    }.get(part)
    return step(f"{symbol}{number}", value, dim, note=note)


def _bar_forces(
    x: MemberInputs, code: Aci318, section: Section, bent: Bent, a: Term, noun: str
) -> tuple[list[Term], list[Term]]:
    depths, forces = [], []
    fy = materials.design_fy(x.fy, code)
    material = (
        BLOCK_STRESS * x.fc,
        fy,
        fy if section.material.compression_share else 0.0,
        code.constants.Es,
        EPS_CU,
    )
    for number, steel in enumerate(section.steel, start=1):
        depths.append(
            given(f"d{number}", bent.bar_depth[number - 1], Dim.LENGTH, f"depth of {noun} {number}")
        )
        area = given(f"A{number}", steel.area, Dim.AREA, f"area of {noun} {number}")
        thickness = given(f"t{number}", steel.thickness, Dim.LENGTH, "depth over which it displaces concrete")
        forces.append(
            bar_force(
                x.c,
                a,
                depths[-1],
                thickness,
                area=area,
                material=material,
                clamp=clamp,
                named=partial(_named, number),
            )
        )
    return depths, forces
