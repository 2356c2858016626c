"""Whitney's estimate of a column's strength, as Al-Ta'an gives it. No verdict reads it."""

from __future__ import annotations

import math

import numpy as np

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS
from rccheck.codes.aci318.strength.inputs import InteractionInputs
from rccheck.codes.aci318.strength.section import extreme_strain, yield_strain
from rccheck.formula.terms import Term, given, sqrt, step
from rccheck.mechanics.sections import Section
from rccheck.units import Dim

_NOTE = "Whitney's estimate of Pn at this eccentricity, as a cross-check only"


def _strength_ratio(fc: Term, fy: Term) -> Term:
    return step("m", fy / (BLOCK_STRESS * fc))


def on_two_faces(fc: Term, fy: Term, b: Term, h: Term, d: Term, As: Term, e: Term, in_tension: bool) -> Term:
    """Whitney's Pn for a rectangle with As at each of two faces: Eqs. 8.22 and 8.20 of Al-Ta'an."""
    inset = step("d'", h - d, Dim.LENGTH)
    if not in_tension:
        return b * h * fc / (3 * h * e / d**2 + 1.18) + As * fy / (e / (d - inset) + 0.5)
    rho, reach = step("ρ", As / (b * d)), step("e'/d", (e + (d - inset) / 2) / d)
    steel = 2 * rho * ((_strength_ratio(fc, fy) - 1) * (1 - inset / d) + reach)
    return BLOCK_STRESS * fc * b * d * (1 - rho - reach + sqrt((1 - reach) ** 2 + steel))


def on_a_ring(
    fc: Term, fy: Term, h: Term, Ds: Term, Ag: Term, Ast: Term, e: Term, in_tension: bool, circle: bool
) -> Term:
    """Whitney's Pn for bars on a ring of diameter Ds.

    The section is a circle (Eqs. 8.30 and 8.29 of Al-Ta'an) or a square (8.32 and 8.31).
    """
    if not in_tension:
        spread = 9.6 * h * e / (0.8 * h + 0.67 * Ds) ** 2 if circle else 12 * h * e / (h + 0.67 * Ds) ** 2
        return Ag * fc / (spread + 1.18) + Ast * fy / (3 * e / Ds + 1)
    offset = step("k", 0.85 * e / h - 0.38 if circle else e / h - 0.5)
    steel = step("ρg", Ast / Ag) * _strength_ratio(fc, fy) * Ds / h
    return BLOCK_STRESS * fc * h**2 * (sqrt(offset**2 + (steel / 2.5 if circle else 0.67 * steel)) - offset)


def whitney_estimate(x: InteractionInputs, code: Aci318) -> list[Term]:
    """Whitney's estimate of Pn, for the sheet of one row in compression.

    It is given for a circle, or for a rectangle that bends about one axis.
    """
    P, Mx, My = (x.column(name).item() for name in ("P", "Mx", "My"))
    section: Section = x.column("section")[0]
    outline, areas = section.outline, {round(bar.area, 6) for bar in section.steel}
    circle, box = bool(outline.radius), outline.is_box
    if (
        P <= 0
        or not (Mx or My)
        or len(areas) > 1
        or not (circle or (box and not (Mx and My)))
        or not x.c.value > 0
    ):
        return []
    axis = int(bool(Mx))
    offsets = np.array([bar[:2] for bar in section.steel]) - outline.centroid
    radii, levels = np.hypot(*offsets.T), offsets[:, axis]
    b, h = (outline.width, outline.height)[:: 1 if axis else -1]

    def length(symbol: str, value: float, meaning: str) -> Term:
        return given(symbol, [round(value, 6)], Dim.LENGTH, meaning)

    fy, depth = (
        materials.design_fy(x.fy, code),
        length("h", h, "depth of the section in the plane of bending"),
    )
    e = step("e", sqrt(x.Mx**2 + x.My**2) / x.P, Dim.LENGTH)
    yields = bool(extreme_strain(x.dt, x.c, code).value > yield_strain(x.fy, code).value)
    if (
        box
        and np.allclose(np.abs(levels), abs(levels[0]))
        and math.isclose(levels.sum(), 0, abs_tol=1e-6 * h)
    ):
        d = length("d", h / 2 + abs(levels[0]), "depth of the far face's bars")
        As = step("As", x.Ast / 2, Dim.AREA)
        Pn = on_two_faces(
            x.fc, fy, length("b", b, "width of the section"), depth, d=d, As=As, e=e, in_tension=yields
        )
    elif (
        b == h
        and x.round_ties.value.all()
        and np.allclose(radii, radii[0])
        and np.allclose(offsets.mean(axis=0), 0, atol=1e-6 * h)
    ):
        ring = length("Ds", 2 * radii[0], "diameter of the ring of bars")
        Pn = on_a_ring(x.fc, fy, depth, ring, Ag=x.Ag, Ast=x.Ast, e=e, in_tension=yields, circle=circle)
    else:
        return []
    return [step("Pn,W", Pn, Dim.FORCE, note=_NOTE)]
