"""A wall's slenderness, and the methods for bending out of its plane."""

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import About
from rccheck.codes.aci318.constants import PHI_TIED
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.magnifier import Magnifier, effective_length, magnifier
from rccheck.formula.terms import Term, exceeds, maximum, reaches, step, where
from rccheck.units import Dim

STOCKY = 22  # k*lc/r, whatever the end moments and the bracing
UNBRACED_K = 2


def slenderness_in_plane(x: WallInputs, code: Aci318) -> Term:
    """k·lc/r for bending in the wall's plane (6.2.5.1)."""
    return step("k*lc/r", effective_length(x, "x") / (0.3 * x.lw), clause=code.clauses.slenderness)


def magnified_in_plane(x: WallInputs, code: Aci318) -> Term:
    """Whether the magnifier applies in the wall's plane, which needs a braced storey (6.6.4.5)."""
    slender = exceeds(slenderness_in_plane(x, code), STOCKY)
    return slender & x.braced_in_plane & (x.P > 0) & ~x.wall_second_order


class OutOfPlane(NamedTuple):
    """Of the first three, at most one holds for a row."""

    stocky: Term
    simplified: Term
    slender: Term  # so that only a magnified moment can show its strength
    magnified: Term  # slender and braced
    ratio: Term  # k*lc/r
    e: Term
    greatest_e: Term
    least_thickness: Term
    axial: Term  # φPn of the simplified method
    magnifier: Magnifier


def out_of_plane(x: WallInputs, code: Aci318) -> OutOfPlane:
    """How a wall is checked out of its plane: as short (6.2.5), simplified (11.5.3) or magnified
    (6.6.4.5).
    """
    k, h, length = code.constants, x.thickness, effective_length(x, "y")
    ratio = step("k*lc/r", length / (0.3 * h), clause=code.clauses.slenderness)
    compressed, long = (x.P > 0) & ~x.wall_second_order, exceeds(ratio, STOCKY)

    clause = code.clauses.wall_simplified
    e, greatest_e = (
        step("e", abs(About(x, "y").first) / x.P, Dim.LENGTH),
        step("e,max", h / 6, Dim.LENGTH, clause),
    )
    least = maximum(x.wall_lc / 25, where(x.basement, k.basement_wall, k.thinnest_wall))
    least = step("h,min", least, Dim.LENGTH, code.clauses.wall_thickness)
    within = ~exceeds(e, greatest_e) & reaches(h, least)
    # The method has one factor for every wall that is not braced.
    factor = step("k,s", where(exceeds(x.wall_k, 1), maximum(x.wall_k, UNBRACED_K), x.wall_k), clause=clause)
    Pn = 0.55 * x.fc * x.Ag * maximum(1 - (factor * x.wall_lc / (32 * h)) ** 2, 0)
    Pn = step("Pn", Pn, Dim.FORCE, clause)
    axial = step("φPn", PHI_TIED * Pn, Dim.FORCE, code.clauses.phi)

    found, braced = magnifier(x, "y", code), ~exceeds(x.wall_k, 1)
    # The simplified method is a choice: a wall that is beyond it may still pass with magnified moments.
    simplified = within & ~(exceeds(x.P, axial) & braced & found.within)
    slender = compressed & long & ~simplified
    cases = compressed & ~long, compressed & long & simplified, slender, slender & braced
    return OutOfPlane(*cases, ratio, e, greatest_e, least, axial, found)
