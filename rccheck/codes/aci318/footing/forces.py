"""Isolated footings: the loads on the soil, the forces at the critical sections, and their strength."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.materials import design_fy, held_to
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_TENSION
from rccheck.codes.aci318.loads.combinations import Combination, load_type
from rccheck.codes.aci318.slab_column.two_way_shear import Transfer, root_fc
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import Term, acos, cbrt, maximum, minimum, sqrt, step, where
from rccheck.units import Dim

PHI_BEARING = 0.65
PHI_PLAIN = 0.60
LEAST_DOWELS = 0.005
WEIGHT_FACTORS = (0.9, 1.4)  # the least and the greatest that any combination puts on D
LIGHT_DEAD = 0.6


def service_combinations(loads: Sequence[str], service_wind: bool) -> list[Combination]:
    """The allowable stress combinations of ASCE 7, 2.4, to which ACI 318 leaves the size of a base."""

    def maybe(types: str, factor: float, signs: tuple[int, ...] = (1,)) -> list[Combination]:
        names = [name for name in loads if load_type(name) in types.split()]
        return [{}, *({name: round(sign * factor, 6)} for name in names for sign in signs)]

    def lateral(types: str, share: float) -> list[Combination]:
        return maybe(types, share * (0.7 if types == "E" else 1.0 if service_wind else 0.6), (1, -1))

    either = lateral("W", 1) + lateral("E", 1)
    equations = [
        (1.0, maybe("L", 1) + maybe("Lr S R", 1) + either),
        (1.0, maybe("L", 0.75), maybe("Lr S R", 0.75), lateral("W", 0.75)),
        (1.0, maybe("L", 0.75), maybe("S", 0.75), lateral("E", 0.75)),
        (LIGHT_DEAD, [each for each in either if each]),
    ]
    found = [
        {name: factor for part in chosen for name, factor in part.items()}
        for dead, *parts in equations
        for chosen in product(maybe("D", dead)[-1:], *parts, maybe("F", dead), maybe("H", 1))  # type: ignore[arg-type]
    ]
    return list({tuple(each.items()): each for each in found if each}.values())


def sides(x: Rows, axis: str) -> tuple[Term, Term]:
    """The footing's length along an axis, and its width across it."""
    return (x.Lx, x.Ly) if axis == "x" else (x.Ly, x.Lx)


def weight(x: Rows) -> Term:
    return step("w", x.kw * (x.q_self + x.q_fill), Dim.PRESSURE)


def base_force(x: Rows) -> Term:
    return step("N", x.P + weight(x) * x.Lx * x.Ly, Dim.FORCE)


def base_moment(x: Rows, axis: str) -> Term:
    """About the centre of the base; positive where it presses down the positive end of this axis."""
    if axis == "x":
        return step("My,base", x.My + x.Vx * x.h + x.P * x.ex, Dim.MOMENT)
    return step("Mx,base", x.Mx + x.Vy * x.h + x.P * x.ey, Dim.MOMENT)


def _by_moment(x: Rows, axis: str) -> Term:
    """The pressure that the moment adds at the positive edge, while the whole base bears."""
    L, B = sides(x, axis)
    return step(f"Δq{axis}", 6 * base_moment(x, axis) / (B * L**2), Dim.PRESSURE)


def linear_pressures(x: Rows) -> tuple[Term, Term]:
    """At the least and the most loaded corners, if the soil could take tension."""
    mean, by_x, by_y = base_force(x) / (x.Lx * x.Ly), abs(_by_moment(x, "x")), abs(_by_moment(x, "y"))
    return mean - by_x - by_y, mean + by_x + by_y


def _net_pressure(x: Rows) -> Term:
    """Under a base that bears all over, the weight and its own reaction cancel."""
    return step("qnu", x.P / (x.Lx * x.Ly), Dim.PRESSURE)


class Cantilever(NamedTuple):
    M: Term  # positive with the bottom in tension
    V: Term
    at_edge: Term  # the net pressures, while the whole base bears
    at_section: Term


def cantilever(x: Rows, axis: str, code: Aci318) -> Cantilever:
    """The forces of the net pressure between an edge and the section at `reach` from it."""
    (L, B), rise, clause = sides(x, axis), x.toward * _by_moment(x, axis), code.clauses.footing_sections
    edge = step("q,edge", _net_pressure(x) + rise, Dim.PRESSURE)
    section = step("q,section", _net_pressure(x) + rise * (1 - 2 * x.reach / L), Dim.PRESSURE)
    load = weight(x) * B * x.reach
    M = where(x.lifted, x.M_soil - load * x.reach / 2, B * x.reach**2 * (2 * edge + section) / 6)
    V = where(x.lifted, x.F_soil - load, B * x.reach * (edge + section) / 2)
    return Cantilever(step("M", M, Dim.MOMENT, clause), step("V", V, Dim.FORCE, clause), edge, section)


def footing_transfer(x: Rows, code: Aci318) -> Transfer:
    """The column's forces, less those of the net pressure inside the critical section."""
    area, by_x, by_y = x.bx * x.by, _by_moment(x, "x"), _by_moment(x, "y")
    sloping = 2 * by_x * (x.ex + x.x_inside) / x.Lx + 2 * by_y * (x.ey + x.y_inside) / x.Ly
    inside = where(x.lifted, x.F_soil - weight(x) * area, (_net_pressure(x) + sloping) * area)
    Fi = step("Fi", inside, Dim.FORCE)
    V = step("Vu", x.P - Fi, Dim.FORCE, code.clauses.footing_sections)

    def moment(about: str, M: Term, solved: Term, middle: Term, slope: Term, centroid: Term) -> Term:
        soil = where(x.lifted, solved - weight(x) * area * middle, Fi * middle + slope * area / 6)
        return step(f"Msc,{about}", M - soil - V * centroid, Dim.MOMENT, code.clauses.eccentric_shear)

    return Transfer(
        V,
        moment("x", x.Mx + x.Vy * x.h, x.Mx_soil, x.y_inside, by_y * x.by**2 / x.Ly, x.yg),
        moment("y", x.My + x.Vx * x.h, x.My_soil, x.x_inside, by_x * x.bx**2 / x.Lx, x.xg),
    )


def one_way_strength(x: Rows, As: Term, B: Term, d: Term, code: Aci318) -> Term:
    """Vc without stirrups. 318-19 spares a footing the size effect, but not the steel ratio."""
    k = code.constants
    factor: Term | float = k.vc_simple
    if code.edition.vc_by_steel_ratio:
        factor = minimum(k.vc_by_steel * cbrt(step("ρw", As / (B * d))), k.vc_ceiling)
    return step("Vc", factor * x.lam * root_fc(x, code) * B * d, Dim.FORCE, code.clauses.vc)


def plain_strengths(x: Rows, B: Term, code: Aci318) -> tuple[Term, Term]:
    """φMn and φVn of the concrete alone, for a top that is in tension."""
    clause, root = code.clauses.plain_concrete, x.lam * root_fc(x, code)
    h = step("h,plain", x.h - x.h_lost, Dim.LENGTH, clause)
    return (
        step("φMn,plain", PHI_PLAIN * code.constants.plain_flexure * root * B * h**2 / 6, Dim.MOMENT, clause),
        step("φVn,plain", PHI_PLAIN * code.constants.plain_shear * root * B * h, Dim.FORCE, clause),
    )


def steel_needed(x: Rows, Mu: Term, B: Term, d: Term, code: Aci318) -> Term:
    """For a tension-controlled section."""
    whole = BLOCK_STRESS * x.fc * B * d
    share = 1 - sqrt(maximum(1 - 2 * Mu / (PHI_TENSION * whole * d), 0))
    return step("As,req", whole * share / design_fy(x.fy, code), Dim.AREA)


def band_share(x: Rows, code: Aci318) -> Term:
    return step("γs", 2 / (maximum(x.Lx, x.Ly) / minimum(x.Lx, x.Ly) + 1), clause=code.clauses.band)


def bearing_strengths(x: Rows, code: Aci318) -> tuple[Term, Term]:
    """Of the footing and of the column's foot. Dowels carry what the concrete cannot."""
    clause = code.clauses.bearing
    # A2 is similar to the column, and ends at the nearest edge or where slopes of 1 in 2 meet the base.
    spread = step("√(A2/A1)", minimum(x.spread, 2), clause=clause)
    dowels = x.A_dowels * held_to(x.fy, code.constants.grade_80, "fy,c", code.clauses.axial_cap)

    def strength(concrete: Term) -> Term:
        total = where(x.has_dowels, BLOCK_STRESS * concrete + dowels, BLOCK_STRESS * concrete)
        return step("φBn", PHI_BEARING * total, Dim.FORCE, clause)

    return strength(x.fc * x.A1 * spread), strength(x.fc_column * x.A1)


def greatest_spacing(x: Rows, code: Aci318) -> Term:
    """The maximum spacing of a footing's bars (8.7.2.2; 10.5.4 of 318-11)."""
    spacing = minimum(code.edition.footing_spacing_depths * x.h, code.constants.slab_spacing)
    return step("s,max", spacing, Dim.LENGTH, code.clauses.footing_spacing)


def least_dowels(x: Rows, code: Aci318) -> Term:
    """The minimum area of the dowels (16.3.4.1)."""
    return step("As,min", LEAST_DOWELS * x.A1, Dim.AREA, code.clauses.dowels)


def concrete_bearing(x: Rows, code: Aci318) -> Term:
    """φBn of the concrete alone, on the part of the column's foot that is centred on the load (22.8.3.2)."""
    ex, ey = step("ex", abs(x.My) / x.P, Dim.LENGTH), step("ey", abs(x.Mx) / x.P, Dim.LENGTH)
    offset = minimum(2 * sqrt(ex**2 + ey**2) / x.column_b, 1)
    lens = x.column_b**2 / 2 * (acos(offset) * math.pi / 180 - offset * sqrt(1 - offset**2))
    area = where(x.circular, lens, maximum(x.cx - 2 * ex, 0) * maximum(x.cy - 2 * ey, 0))
    strength = PHI_BEARING * BLOCK_STRESS * x.fc_joint * step("A1,e", area, Dim.AREA)
    return step("φBn,c", where(x.P > 0, strength, 0), Dim.FORCE, code.clauses.bearing)


def dowels_needed(x: Rows, code: Aci318) -> Term:
    """The share of the dowels that is required in compression, which shortens their length (25.4.10.1)."""
    fy = held_to(x.fy, code.constants.grade_80, "fy,c", code.clauses.axial_cap)
    excess = maximum(x.P - concrete_bearing(x, code), 0) / (PHI_BEARING * fy)
    required = step("As,req", maximum(excess, least_dowels(x, code)), Dim.AREA, code.clauses.column_foot)
    return step("As,req/As", minimum(required / x.A_dowels, 1))
