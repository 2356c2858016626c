"""Two-way slabs on stiff beams or walls."""

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.two_way_slab import panel_tables as tables
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import Term, maximum, minimum, step
from rccheck.units import Dim

ONE_WAY_BELOW = 0.5  # of m, the short span over the long
# The case, by the number of continuous long edges and then of short ones.
CASES = ((1, 7, 3), (6, 4, 8), (5, 9, 2))
# The stiffness of the short strip over that of a long one of the same span, by case.
STIFFNESS = (1, 1, 0.2, 1, 5, 2.5, 0.4, 0.5, 2)
# Of a panel that spans one way, by its continuous long edges: the divisors of the moments at an edge and
# in the span, and the factor on the shear. The last two rows are those of continuous one-way slabs.
ONE_WAY = ((np.inf, 8, 1.0), (9, 11, 1.15), (11, 16, 1.0))

_RATIOS = np.linspace(0.5, 1.0, 11)
_TABLES = np.array(
    [
        [tables.NEGATIVE_SHORT, tables.DEAD_SHORT, tables.LIVE_SHORT],
        [tables.NEGATIVE_LONG, tables.DEAD_LONG, tables.LIVE_LONG],
    ]
)[..., ::-1]


def spans_one_way(short: float, long: float) -> bool:
    return short / long < ONE_WAY_BELOW * (1 - 1e-9)


def moment_coefficients(case: int, m: float) -> NDArray[np.float64]:
    """For the short and then the long direction: at a continuous edge, and in the span for D and for L."""
    return np.array([[np.interp(m, _RATIOS, each[case - 1]) / 1000 for each in way] for way in _TABLES])


def short_share(case: int, m: float) -> float:
    """Of the load, which goes to the long edges. The two middle strips deflect alike."""
    return STIFFNESS[case - 1] / (STIFFNESS[case - 1] + m**4)


def least_thickness(x: Rows, code: Aci318) -> Term:
    """On beams with αfm above 2."""
    beta = step("β", x.long_span / x.short_span)
    by_span = x.long_span * (0.8 + x.fy / code.constants.panel_fy_divisor) / (36 + 9 * beta)
    return step(
        "h,min", maximum(by_span, code.constants.panel_thickness), Dim.LENGTH, code.clauses.panel_depth
    )


def thickness_by_perimeter(x: Rows) -> Term:
    """The rule of ACI 318-63, shown only for comparison."""
    return step("h,180", 2 * (x.short_span + x.long_span) / 180, Dim.LENGTH)


def greatest_spacing(x: Rows, code: Aci318) -> Term:
    return step(
        "s,max", minimum(2 * x.h, code.constants.slab_spacing), Dim.LENGTH, code.clauses.panel_spacing
    )
