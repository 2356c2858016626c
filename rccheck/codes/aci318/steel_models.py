"""Published alternatives to the code's least flexural steel, as Al Sebai and Al Toubat compare them.

None is part of ACI 318.
"""

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.service.elastic import modular_ratio, rupture_modulus
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import Term, acos, cos, maximum, sin, sqrt, step
from rccheck.units import Dim

YIELD_OVER_TENSILE = 0.96  # which the paper's tables imply


def service_stress_axis(x: Rows, code: Aci318) -> Term:
    """The least c/d at which the cracked section takes Mcr within f'c/2 and fy."""
    moment = step("Mcr,g", rupture_modulus(x, code) * x.Ig / x.yt, Dim.MOMENT)
    stress = step("R", moment / (x.b_compression * x.d**2), Dim.STRESS)
    by_concrete = step("k1", (3 - sqrt(9 - 24 * stress / (x.fc / 2))) / 2)
    Cn = step("Cn", sqrt(1 + 2 * modular_ratio(x, code) * stress / x.fy))
    alpha = step("α", acos(1 / Cn**3) / 3, Dim.ANGLE)
    by_steel = step("k4", 1 + Cn * (3**0.5 * sin(alpha) - cos(alpha)))
    return step("k", maximum(by_concrete, by_steel))


def least_steel_by_model(x: Rows, code: Aci318) -> dict[str, Term]:
    k, axis = code.constants, service_stress_axis(x, code)
    shape = step("C", 6 * x.Ig / (x.yt * x.bw * x.h**2))
    fct = step("fct", k.direct_tension * x.lam * sqrt(x.fc), Dim.STRESS)
    fsu = step("fsu", x.fy / YIELD_OVER_TENSILE, Dim.STRESS)
    areas = {
        "service-stress": axis**2 / (2 * modular_ratio(x, code) * (1 - axis)) * x.b_compression * x.d,
        "salmon": rupture_modulus(x, code) / x.fy * (x.h / x.d) ** 2 * (shape / 5.1) * x.bw * x.d,
        "asbi": 0.3 * fct / x.fy * x.bw * x.h,
        "freyermuth-aalami": k.least_steel_by_root * sqrt(x.fc) / fsu * x.bw * x.d,
    }
    return {name: step("As,model", area, Dim.AREA) for name, area in areas.items()}
