"""Slender columns, by magnifying their moments. `axis` is the one that the column bends about."""

import math
from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import About, SlenderInputs
from rccheck.codes.aci318.service.elastic import concrete_modulus
from rccheck.formula.terms import (
    Term,
    clamp,
    exceeds,
    known,
    maximum,
    minimum,
    reaches,
    sqrt,
    step,
    unexplained,
    where,
)
from rccheck.units import Dim

STIFFNESS_FACTOR = 0.75
SHORT_IN_SWAY = 22.0
GREATEST_GROWTH = 1.4
GREATEST_MAGNIFIER_BY_Q = 1.5
_NO_MOMENT = 1e-3  # of the least moment; below it, end moments are an analysis's rounding


class Sway(NamedTuple):
    slenderness: Term  # k·lu/r
    matters: Term  # whether the sway moments are to be magnified
    storey_limit: Term  # 0.75ΣPc
    by_storey: Term  # δs, wherever the storey gives one
    settled: Term  # whether all that δs needs is there, and within its range
    applied: Term


def sway(x: SlenderInputs, axis: str, code: Aci318) -> Sway:
    """The slenderness of a column (6.2.5), and δs, the magnifier of its sway moments (6.6.4.6.2)."""
    a, clause = About(x, axis), code.clauses.sway_magnifier
    radius = where(x.rectangular, 0.3 * a.depth, sqrt(a.Ig / x.Ag))
    r = step(f"r{axis}", radius, Dim.LENGTH, code.clauses.gyration)
    slenderness = step(f"klu/r,{axis}", a.k * a.lu / r, clause=code.clauses.slenderness)
    limit = step(f"ΣPu,max,{axis}", STIFFNESS_FACTOR * a.sum_Pc, Dim.FORCE, clause)
    by_Q = unexplained(known(a.Q))
    delta = step(f"δs,{axis}", where(by_Q, 1 / (1 - a.Q), 1 / (1 - a.sum_Pu / limit)), clause=clause)
    matters = a.sway & exceeds(slenderness, SHORT_IN_SWAY) & x.first_order
    in_range = known(delta) & where(by_Q, ~exceeds(delta, GREATEST_MAGNIFIER_BY_Q), ~reaches(a.sum_Pu, limit))
    usable = in_range & a.parted & ~a.stray
    return Sway(
        slenderness=slenderness,
        matters=matters,
        storey_limit=limit,
        by_storey=delta,
        settled=unexplained(~matters | usable),
        applied=unexplained(matters & usable),
    )


def with_sway(x: SlenderInputs, axis: str, place: str, symbol: str, s: Sway, code: Aci318) -> Term:
    """The moment at `place` (first, near or far), with its sway part magnified (6.6.4.6.1)."""
    whole, part = (getattr(About(x, axis), name) for name in (place, f"{place}_sway"))
    magnified = step(symbol, (whole - part) + s.by_storey * part, Dim.MOMENT, code.clauses.sway_moments)
    return where(s.applied, magnified, whole)


def sustained_share(x: SlenderInputs, code: Aci318) -> Term:
    """βdns, the share of the axial force that is sustained (6.6.4.4.4).

    If both the action and the member give one, the greater is used.
    """
    by_action, by_member = unexplained(known(x.P_sustained) & (x.P > 0)), unexplained(known(x.beta_given))
    own = clamp(x.P_sustained / x.P, 0, 1)
    share = where(
        by_action, where(by_member, maximum(own, x.beta_given), own), where(by_member, x.beta_given, 1)
    )
    return step("βdns", share, clause=code.clauses.sustained_share)


def stiffness(x: SlenderInputs, axis: str, code: Aci318) -> Term:
    """The effective stiffness EI of a column (6.6.4.4.4)."""
    a, Ec = About(x, axis), concrete_modulus(x, code)
    gross, with_bars = 0.4 * Ec * a.Ig, 0.2 * Ec * a.Ig + code.constants.Es * a.Ise
    chosen = where(x.gross_stiffness, gross, where(x.bar_stiffness, with_bars, maximum(gross, with_bars)))
    return step(
        f"EI{axis}", chosen / (1 + sustained_share(x, code)), Dim.RIGIDITY, code.clauses.column_stiffness
    )


def least_moment(x: SlenderInputs, axis: str, depth: Term, code: Aci318) -> Term:
    """M2,min (6.6.4.5.4)."""
    eccentricity = code.constants.least_eccentricity + 0.03 * depth
    return step(f"M2,min,{axis}", maximum(x.P, 0) * eccentricity, Dim.MOMENT, code.clauses.least_moment)


def moment_gradient(a: About, M1: Term, M2: Term, M2_min: Term, code: Aci318) -> tuple[Term, Term]:
    """What the end moments give: the limit of k·lu/r if braced (6.2.5.1), and Cm (6.6.4.5.3)."""
    axis = a.axis
    # With no gradient to go by, the member is taken in uniform single curvature, which is the worst.
    graded, gradient = a.linear & unexplained(abs(M2) > _NO_MOMENT * M2_min), code.clauses.moment_gradient
    if code.edition.single_curvature_positive:
        m = step(f"M1/M2,{axis}", where(graded, M1 / M2, 1), clause=gradient)
        braced, factor = 34 - 12 * m, 0.6 + 0.4 * m
    else:
        m = step(f"M1/M2,{axis}", where(graded, -M1 / M2, -1), clause=gradient)
        braced, factor = 34 + 12 * m, 0.6 - 0.4 * m
    return braced, step(f"Cm,{axis}", factor, clause=gradient)


def critical_load(EI: Term, length: Term, axis: str, code: Aci318) -> tuple[Term, Term]:
    """Pc for this effective length (6.6.4.4.2), and the 0.75Pc that the magnifier uses (6.6.4.5.2)."""
    Pc = step(f"Pc,{axis}", math.pi**2 * EI / length**2, Dim.FORCE, code.clauses.critical_load)
    return Pc, step(f"Pu,max,{axis}", STIFFNESS_FACTOR * Pc, Dim.FORCE, code.clauses.magnifier)


class Magnification(NamedTuple):
    sway: Sway
    limit: Term  # of k·lu/r
    slender: Term
    EI: Term
    Pc: Term
    P_limit: Term
    Cm: Term
    M2: Term  # signed
    M2_min: Term
    delta: Term
    Mc: Term
    growth: Term
    holds: Term  # whether delta is to be applied, and can be


def magnification(x: SlenderInputs, axis: str, code: Aci318) -> Magnification:
    """The magnifier δ (6.6.4.5), the magnified moment, and its growth over the first-order one (6.2.5.3)."""
    a, s = About(x, axis), sway(x, axis, code)
    M2_min = least_moment(x, axis, a.depth, code)
    own, near, far = (
        with_sway(x, axis, place, f"M{axis}{mark},δs", s=s, code=code)
        for place, mark in (("first", ""), ("near", ",a"), ("far", ",b"))
    )
    nearer = unexplained(abs(near) >= abs(far))
    M2 = step(f"M2,{axis}", where(a.linear, where(nearer, near, far), own), Dim.MOMENT)
    M1 = step(f"M1,{axis}", where(nearer, far, near), Dim.MOMENT)
    braced, Cm = moment_gradient(a, M1, M2, M2_min, code)
    limit = step(
        f"klu/r,max,{axis}",
        where(a.sway, SHORT_IN_SWAY, minimum(braced, 40)),
        clause=code.clauses.slenderness,
    )
    slender = exceeds(s.slenderness, limit)

    EI, k = stiffness(x, axis, code), where(unexplained(a.sway), a.k_braced, a.k)
    Pc, P_limit = critical_load(EI, k * a.lu, axis, code)
    delta = step(f"δ{axis}", maximum(Cm / (1 - x.P / P_limit), 1), clause=code.clauses.magnifier)
    Mc = step(f"Mc,{axis}", delta * maximum(abs(M2), M2_min), Dim.MOMENT, code.clauses.magnified_moment)
    first = step(f"M1st,{axis}", maximum(a.peak, M2_min), Dim.MOMENT, note="the maximum first-order moment")
    at_ends = code.edition.growth_at_ends
    growth = step(
        f"{'M2' if at_ends else 'Mc'}/M1st,{axis}",
        where(unexplained(first > 0), (maximum(abs(M2), M2_min) if at_ends else Mc) / first, 1),
        clause=code.clauses.second_order_limit,
    )
    holds = slender & unexplained(~x.second_order & ~x.skew & s.settled & ~reaches(x.P, P_limit))
    return Magnification(
        sway=s,
        limit=limit,
        slender=slender,
        EI=EI,
        Pc=Pc,
        P_limit=P_limit,
        Cm=Cm,
        M2=M2,
        M2_min=M2_min,
        delta=delta,
        Mc=Mc,
        growth=growth,
        holds=holds,
    )


def moment_to_resist(x: SlenderInputs, axis: str, m: Magnification, code: Aci318) -> Term:
    """The moment for which a section of a slender column is checked (6.6.4.5.1).

    At the action's own station, between the ends, or with the least moment about one axis.
    """
    a = About(x, axis)
    own = with_sway(x, axis, "first", f"M{axis},δs", s=m.sway, code=code)
    between = where(x.along & m.holds & (m.delta > 1), m.delta * m.M2, own)
    moment = where(a.least, a.least_sign * m.delta * m.M2_min, between)
    return step(f"Mu{axis}", moment, Dim.MOMENT, code.clauses.magnified_moment)
