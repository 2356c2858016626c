"""Published alternatives to the code's minimum reinforcement, as Al Sebai and Al Toubat compare them."""

from __future__ import annotations

from typing import get_args

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import MIN_STEEL_MODEL
from rccheck.codes.aci318.service.elastic import modular_ratio, rupture_modulus
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, acos, cos, exceeds, known, maximum, sin, sqrt, step
from rccheck.members.span.details import SteelModel
from rccheck.units import Dim

YIELD_OVER_TENSILE = 0.96  # which the paper's tables imply


def service_stress_axis(x: SpanInputs, code: Aci318) -> Term:
    """The least c/d at which the cracked section takes Mcr within f'c/2 and fy."""
    moment = step("Mcr,g", rupture_modulus(x, code) * x.Ig / x.yt, Dim.MOMENT)
    stress = step("R", moment / (x.b_compression * x.d**2), Dim.STRESS)
    by_concrete = step("k1", (3 - sqrt(9 - 24 * stress / (x.fc / 2))) / 2)
    Cn = step("Cn", sqrt(1 + 2 * modular_ratio(x, code) * stress / x.fy))
    alpha = step("α", acos(1 / Cn**3) / 3, Dim.ANGLE)
    by_steel = step("k4", 1 + Cn * (3**0.5 * sin(alpha) - cos(alpha)))
    return step("k", maximum(by_concrete, by_steel))


def least_steel_by_model(x: SpanInputs, code: Aci318) -> dict[str, Term]:
    """The minimum flexural reinforcement by each published model. None is part of ACI 318."""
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


def steel_model_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The rule of the model that a beam's 'min_steel_model' names."""
    areas, axis = least_steel_by_model(x, code), service_stress_axis(x, code)
    in_web = x.polygonal | (x.flange_in_compression & exceeds(axis * x.d, x.hf))
    outside = [
        unverified(in_web, "this model needs a rectangular compression zone; choose another"),
        unverified(
            ~known(axis) | (axis >= 1),
            "no amount of reinforcement keeps the concrete within this model's limit",
        ),
    ]
    return [
        Outcome(
            MIN_STEEL_MODEL,
            areas[name],
            x.As,
            notes=[
                *(outside if name == "service-stress" else ()),
                remedy("provide at least {least:up} at this face", least=areas[name]),
                remark(None, f"by the model {name}"),
            ],
            applies=x.in_tension & (abs(x.steel_model - number) < 0.5),
            tiebreak=step("Mu", abs(x.M), Dim.MOMENT),
        )
        for number, name in enumerate(get_args(SteelModel))
    ]


def compare_models(
    b: float, h: float, d: float, fc: float, fy: float, n: float, code: Aci318
) -> dict[str, float]:
    """The minimum reinforcement of a rectangle by 9.6.1.2, and then by each model.

    The concrete is normal. `n` may be NaN, for Es/Ec. An area is NaN if its model has no solution.
    """
    record = {"bw": b, "b_compression": b, "h": h, "d": d, "fc": fc, "fy": fy, "lam": 1.0, "wc": np.nan}
    record |= {"Ig": b * h**3 / 12, "yt": h / 2, "n_given": n, "has_n": not np.isnan(n), "by_density": False}
    x = SpanInputs(1).join(columns_of([record]))
    with np.errstate(all="ignore"):
        areas = {"code": flexure.least_steel_on(x, x.bw, code), **least_steel_by_model(x, code)}
    return {name: float(np.where(area.value > 0, area.value, np.nan)[0]) for name, area in areas.items()}
