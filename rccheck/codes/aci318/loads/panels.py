"""Two-way slabs on stiff beams or walls."""

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.loads import panel_tables as tables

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


def moment_coefficients(case: int, m: float) -> NDArray[np.float64]:
    """The moment coefficients of a panel, by Method 3 of ACI 318-63.

    For the short and then the long direction: at a continuous edge, and in the span for D and for L.
    """
    return np.array([[np.interp(m, _RATIOS, each[case - 1]) / 1000 for each in way] for way in _TABLES])


def short_share(case: int, m: float) -> float:
    """The share of a panel's load that goes to its long edges. The two middle strips deflect alike."""
    return STIFFNESS[case - 1] / (STIFFNESS[case - 1] + m**4)
