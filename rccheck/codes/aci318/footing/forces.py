"""Isolated footings: the loads on the soil, the forces at the critical sections, and their strength."""

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_TENSION
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.materials import design_fy
from rccheck.codes.aci318.slab_column.two_way_shear import Transfer, root_fc
from rccheck.formula.terms import Term, cbrt, maximum, minimum, sqrt, step, where
from rccheck.units import Dim

PHI_PLAIN = 0.60
WEIGHT_FACTORS = (0.9, 1.4)  # the least and the greatest that any combination puts on D


def sides_of(x: FootingInputs, axis: str) -> tuple[Term, Term]:
    """The footing's length along an axis, and its width across it."""
    return (x.Lx, x.Ly) if axis == "x" else (x.Ly, x.Lx)


def weight_pressure(x: FootingInputs) -> Term:
    """The factored weight of the footing and its surcharge, on a unit of area."""
    return step("w", x.kw * (x.q_self + x.q_fill), Dim.PRESSURE)


def base_force(x: FootingInputs) -> Term:
    """The whole vertical force on the soil."""
    return step("N", x.P + weight_pressure(x) * x.Lx * x.Ly, Dim.FORCE)


def base_moment(x: FootingInputs, axis: str) -> Term:
    """The moment about the centre of the base. It is positive if it presses down the axis's positive end."""
    if axis == "x":
        return step("My,base", x.My + x.Vx * x.h + x.P * x.ex, Dim.MOMENT)
    return step("Mx,base", x.Mx + x.Vy * x.h + x.P * x.ey, Dim.MOMENT)


def _by_moment(x: FootingInputs, axis: str) -> Term:
    """The pressure that the moment adds at the positive edge, while the whole base bears."""
    L, B = sides_of(x, axis)
    return step(f"Δq{axis}", 6 * base_moment(x, axis) / (B * L**2), Dim.PRESSURE)


def linear_pressures(x: FootingInputs) -> tuple[Term, Term]:
    """The pressures at the least and the most loaded corners, if the soil could take tension."""
    mean, by_x, by_y = base_force(x) / (x.Lx * x.Ly), abs(_by_moment(x, "x")), abs(_by_moment(x, "y"))
    return mean - by_x - by_y, mean + by_x + by_y


def _net_pressure(x: FootingInputs) -> Term:
    """Under a base that bears all over, the weight and its own reaction cancel."""
    note = "net of the weight and the surcharge, so the pressures below may be negative where the soil bears"
    return step("qnu", x.P / (x.Lx * x.Ly), Dim.PRESSURE, note=note)


class Cantilever(NamedTuple):
    M: Term  # positive with the bottom in tension
    V: Term
    at_edge: Term  # the net pressures, while the whole base bears
    at_section: Term


def cantilever(x: FootingInputs, axis: str, code: Aci318) -> Cantilever:
    """The moment and shear of the net pressure between an edge and the section at `reach` (13.2.7)."""
    (L, B), rise, clause = sides_of(x, axis), x.toward * _by_moment(x, axis), code.clauses.footing_sections
    edge = step("q,edge", _net_pressure(x) + rise, Dim.PRESSURE)
    section = step("q,section", _net_pressure(x) + rise * (1 - 2 * x.reach / L), Dim.PRESSURE)
    load = weight_pressure(x) * B * x.reach
    M = where(x.lifted, x.M_soil - load * x.reach / 2, B * x.reach**2 * (2 * edge + section) / 6)
    V = where(x.lifted, x.F_soil - load, B * x.reach * (edge + section) / 2)
    return Cantilever(step("M", M, Dim.MOMENT, clause), step("V", V, Dim.FORCE, clause), edge, section)


def footing_transfer(x: FootingInputs, code: Aci318) -> Transfer:
    """The column's forces, less those of the net pressure inside the critical section (13.2.7.2)."""
    area, by_x, by_y = x.bx * x.by, _by_moment(x, "x"), _by_moment(x, "y")
    sloping = 2 * by_x * (x.ex + x.x_inside) / x.Lx + 2 * by_y * (x.ey + x.y_inside) / x.Ly
    inside = where(x.lifted, x.F_soil - weight_pressure(x) * area, (_net_pressure(x) + sloping) * area)
    Fi = step("Fi", inside, Dim.FORCE)
    V = step("Vu", x.P - Fi, Dim.FORCE, code.clauses.footing_sections)

    def moment(about: str, M: Term, solved: Term, middle: Term, slope: Term, centroid: Term) -> Term:
        soil = where(x.lifted, solved - weight_pressure(x) * area * middle, Fi * middle + slope * area / 6)
        return step(f"Msc,{about}", M - soil - V * centroid, Dim.MOMENT, code.clauses.eccentric_shear)

    return Transfer(
        V,
        moment("x", x.Mx + x.Vy * x.h, x.Mx_soil, x.y_inside, by_y * x.by**2 / x.Ly, x.yg),
        moment("y", x.My + x.Vx * x.h, x.My_soil, x.x_inside, by_x * x.bx**2 / x.Lx, x.xg),
    )


def one_way_strength(x: FootingInputs, As: Term, B: Term, d: Term, code: Aci318) -> Term:
    """Vc of a footing (22.5.5.1). In 318-19 it has no size effect (13.2.6.2)."""
    k = code.constants
    factor: Term | float = k.vc_simple
    if code.edition.vc_by_steel_ratio and not code.edition.simple_vc_against_soil:
        factor = minimum(k.vc_by_steel * cbrt(step("ρw", As / (B * d))), k.vc_ceiling)
    return step("Vc", factor * x.lam * root_fc(x, code) * B * d, Dim.FORCE, code.clauses.vc)


def plain_strengths(x: FootingInputs, B: Term, code: Aci318) -> tuple[Term, Term]:
    """φMn and φVn of the concrete alone, for a top that is in tension (14.5)."""
    clause, root = code.clauses.plain_concrete, x.lam * root_fc(x, code)
    h = step("h,plain", x.h - x.h_lost, Dim.LENGTH, clause)
    return (
        step(
            "φMn,plain", PHI_PLAIN * (code.constants.plain_flexure * root * B * h**2 / 6), Dim.MOMENT, clause
        ),
        step("φVn,plain", PHI_PLAIN * (code.constants.plain_shear * root * B * h), Dim.FORCE, clause),
    )


def steel_needed(x: FootingInputs, Mu: Term, B: Term, d: Term, code: Aci318) -> Term:
    """The area of bars that a tension-controlled rectangle needs for a moment (22.2)."""
    whole = BLOCK_STRESS * x.fc * B * d
    share = 1 - sqrt(maximum(1 - 2 * Mu / (PHI_TENSION * whole * d), 0))
    return step("As,req", whole * share / design_fy(x.fy, code), Dim.AREA)


def band_share(x: FootingInputs, code: Aci318) -> Term:
    """γs, the share of the short bars that belongs in the central band (13.3.3.3)."""
    return step("γs", 2 / (maximum(x.Lx, x.Ly) / minimum(x.Lx, x.Ly) + 1), clause=code.clauses.band)


def maximum_footing_spacing(x: FootingInputs, code: Aci318) -> Term:
    """The maximum spacing of a footing's bars (8.7.2.2; 10.5.4 of 318-11)."""
    spacing = minimum(code.edition.footing_spacing_depths * x.h, code.constants.slab_spacing)
    return step("s,max", spacing, Dim.LENGTH, code.clauses.footing_spacing)
