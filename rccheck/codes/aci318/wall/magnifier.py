"""The moment magnifier of a braced wall. `axis` is x in its plane, and y out of its plane."""

import math
from typing import NamedTuple

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import About
from rccheck.codes.aci318.column.slenderness import (
    GREATEST_GROWTH,
    critical_load,
    least_moment,
    moment_gradient,
    sustained_share,
)
from rccheck.codes.aci318.rules import SLENDERNESS
from rccheck.codes.aci318.service.elastic import concrete_modulus
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.terms import Term, exceeds, known, maximum, minimum, step, unexplained, where
from rccheck.mechanics.roots import Floats
from rccheck.members.wall.details import Bracing
from rccheck.units import Dim

OWN_ANALYSIS = "give the moments of a second-order analysis and set 'moments: second-order'"
_GREATEST_NEAR_BUCKLING = 10


class Magnifier(NamedTuple):
    P_limit: Term  # 0.75Pc
    stable: Term
    Cm: Term
    delta: Term  # infinite if it is not stable
    within: Term  # δ is at most its limit
    Mc: Term


def bracing_record(bracing: Bracing) -> Record:
    """The inputs that a wall's slenderness rests on (6.2.5)."""
    return {
        "wall_lc": bracing.lc,
        "wall_k": bracing.k,
        "wall_second_order": bracing.second_order,
        "braced_in_plane": bracing.in_plane,
        "gross_stiffness": bracing.stiffness == "gross",
        "bar_stiffness": bracing.stiffness == "with-bars",
        "beta_given": bracing.beta_dns,
    }


def greatest_magnifier(code: Aci318) -> float:
    """Where the code's limit is on the end moments only (6.2.5.3), δ is still kept well clear of buckling."""
    return _GREATEST_NEAR_BUCKLING if code.edition.growth_at_ends else GREATEST_GROWTH


def effective_length(x: WallInputs, axis: str) -> Term:
    """k·lc (6.2.5.1). Restraint out of its plane does not shorten a wall in its plane."""
    return (x.wall_k if axis == "y" else maximum(x.wall_k, 1)) * x.wall_lc


def buckling_limit(x: WallInputs, axis: str, code: Aci318, e: Term | None = None) -> Term:
    """0.75Pc, with the stiffness that a column would have (6.6.4.4).

    0.4EcIg is too much for a wall that has few bars and cracks, so with `e` it is limited.
    """
    clause, Ec = code.clauses.column_stiffness, concrete_modulus(x, code)
    width, depth = (x.lw, x.thickness) if axis == "y" else (x.thickness, x.lw)
    Ig, lasting = step(f"Ig,{axis}", width * depth**3 / 12, Dim.INERTIA), sustained_share(x, code)
    gross = 0.4 / (1 + lasting)
    if e is not None:
        note = "MacGregor's limit for walls, which is not a clause of the code"
        creep = step("β", maximum(0.9 + 0.5 * lasting**2 - 12 * x.Ast / x.Ag, 1))
        limited = step(f"kEI,{axis}", minimum(gross, (0.5 - e / depth) / creep), note=note)
        gross = where(x.gross_stiffness, gross, limited)
    with_bars = (0.2 * Ec * Ig + code.constants.Es * About(x, axis).Ise) / (1 + lasting)
    EI = where(x.bar_stiffness, with_bars, maximum(gross * Ec * Ig, with_bars))
    EI = step(f"EI{axis}", where(x.gross_stiffness, gross * Ec * Ig, EI), Dim.RIGIDITY, clause)
    return critical_load(EI, effective_length(x, axis), axis, code)[1]


def magnifier(x: WallInputs, axis: str, code: Aci318) -> Magnifier:
    """δ, and the moment for which the section is checked (6.6.4.5)."""
    a, clause, depth = About(x, axis), code.clauses.wall_magnifier, x.thickness if axis == "y" else x.lw
    least = least_moment(x, axis, depth, code)
    nearer = unexplained(abs(a.near) >= abs(a.far))
    M2 = step(f"M2,{axis}", where(a.linear, where(nearer, a.near, a.far), a.first), Dim.MOMENT)
    _, Cm = moment_gradient(a, step(f"M1,{axis}", where(nearer, a.far, a.near), Dim.MOMENT), M2, least, code)
    greatest = maximum(abs(M2), least)
    P_limit = buckling_limit(x, axis, code, step(f"e2,{axis}", greatest / x.P, Dim.LENGTH))
    stable = P_limit > x.P
    delta = step(f"δ{axis}", where(stable, maximum(Cm / (1 - x.P / P_limit), 1), math.inf), clause=clause)
    Mc = where(delta > 1, delta * greatest, maximum(abs(a.first), least))
    return Magnifier(
        P_limit=P_limit,
        stable=stable,
        Cm=Cm,
        delta=delta,
        within=~exceeds(delta, greatest_magnifier(code)),
        Mc=step(f"Mc,{axis}", Mc, Dim.MOMENT, clause),
    )


def added_moments(x: WallInputs, found: Magnifier, code: Aci318) -> Floats:
    """What the magnifier adds to the moment about y, in that moment's direction, as two alternatives.

    The minimum moment may act either way (6.6.4.5.4), so the second then reverses it.
    """
    given, Mc = np.abs(x.column("first_y")), found.Mc.value
    reverses = given < least_moment(x, "y", x.thickness, code).value
    return np.where(found.stable.value, [Mc - given, np.where(reverses, -Mc, Mc) - given], 0)


def growth_outcome(x: WallInputs, axis: str, found: Magnifier, code: Aci318, applies: Term | None) -> Outcome:
    """The limit on δ (6.2.5.3), which is infinite if the wall buckles."""
    way = "thicken" if axis == "y" else "lengthen or thicken"
    too_near = unverified(
        found.stable & ~found.within,
        f"the load is too near to buckling for the moment magnifier; {way} the wall, or {OWN_ANALYSIS}",
    )
    notes = [
        *([too_near] if code.edition.growth_at_ends else []),
        remedy(
            f"the wall buckles, as P = {{P}} reaches 0.75Pc = {{limit}}; {way} it, or {OWN_ANALYSIS}",
            ~found.stable,
            P=x.P,
            limit=found.P_limit,
        ),
        remedy(
            f"second-order effects raise the moment to {{Mc}}; {way} the wall, or {OWN_ANALYSIS}",
            Mc=found.Mc,
        ),
        remark(
            ~found.within & ~About(x, axis).linear,
            "Cm is 1, because the actions do not show that the wall has no load between its ends",
        ),
        remark(
            ~found.within & ~known(x.P_sustained) & ~known(x.beta_given),
            "βdns is 1, because 'beta_dns' is not given",
        ),
        remark(
            ~found.within
            & ~x.gross_stiffness
            & ~x.bar_stiffness
            & exceeds(buckling_limit(x, axis, code), found.P_limit),
            "EI is reduced for cracking; 'stiffness: gross' takes the 0.4EcIg that the code permits",
        ),
    ]
    return Outcome(
        SLENDERNESS,
        found.delta,
        step("δ,max", greatest_magnifier(code)),
        notes=notes,
        applies=applies,
        values={"Cm": found.Cm, "Mc": found.Mc},
        part="magnifier",
        clause=code.clauses.wall_magnifier,
    )
