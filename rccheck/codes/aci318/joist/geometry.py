"""One-way joist construction."""

from rccheck.codes.aci318.code import Aci318
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import Term, maximum, step
from rccheck.units import Dim

SHEAR_BONUS = 1.1
DEPTH_OVER_WIDTH = 3.5


def clear_between_ribs(x: Rows) -> Term:
    return step("sw", x.beam_spacing - x.bw, Dim.LENGTH)


def geometry_limits(x: Rows, code: Aci318) -> dict[str, tuple[Term, Term]]:
    """Of each, the first length must not exceed the second."""
    k, clause = code.constants, code.clauses.joist_geometry
    deepest = step("hr,max", DEPTH_OVER_WIDTH * x.bw, Dim.LENGTH, clause)
    return {
        "rib width": (step("bw,min", k.rib_width, Dim.LENGTH, clause), x.bw),
        "rib depth": (step("hr", x.h - x.hf, Dim.LENGTH), deepest),
        "rib spacing": (clear_between_ribs(x), step("sw,max", k.rib_gap, Dim.LENGTH, clause)),
    }


def least_topping(x: Rows, code: Aci318) -> Term:
    """Over removable forms, or fillers that carry nothing."""
    least = maximum(clear_between_ribs(x) / 12, code.constants.topping)
    return step("hf,min", least, Dim.LENGTH, code.clauses.topping)
