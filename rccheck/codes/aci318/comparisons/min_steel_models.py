"""Least steel by a published model: as a further rule of beams, and side by side for one section."""

from __future__ import annotations

from typing import get_args

import numpy as np

from rccheck.codes.aci318 import steel_models
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.strength import flexure
from rccheck.codes.aci318.symbols import SYMBOLS
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.inputs import Rows, columns_of
from rccheck.formula.terms import exceeds, known, step
from rccheck.members.common.loading import SteelModel
from rccheck.units import Dim


def steel_model_rules(x: Rows, code: Aci318) -> list[Outcome]:
    areas, axis = steel_models.least_steel_by_model(x, code), steel_models.service_stress_axis(x, code)
    in_web = x.polygonal | (x.flange_in_compression & exceeds(axis * x.d, x.hf))
    outside = [
        unverified(in_web, "this model needs a rectangular compression zone; choose another"),
        unverified(
            ~known(axis) | (axis >= 1), "no amount of steel keeps the concrete within this model's limit"
        ),
    ]
    return [
        Outcome(
            "min-steel-model",
            areas[name],
            x.As,
            [
                *(outside if name == "service-stress" else ()),
                remedy("provide at least {least:up} at this face", least=areas[name]),
                remark(None, f"by the model {name}"),
            ],
            x.in_tension & (abs(x.steel_model - number) < 0.5),
            tiebreak=step("Mu", abs(x.M), Dim.MOMENT),
        )
        for number, name in enumerate(get_args(SteelModel))
    ]


def compare_models(
    b: float, h: float, d: float, fc: float, fy: float, n: float, code: Aci318
) -> dict[str, float]:
    """For a rectangle of normal concrete, the code's first. NaN: Es/Ec for `n`, or no solution."""
    record = {"bw": b, "b_compression": b, "h": h, "d": d, "fc": fc, "fy": fy, "lam": 1.0, "wc": np.nan}
    record |= {"Ig": b * h**3 / 12, "yt": h / 2, "n_given": n, "has_n": not np.isnan(n), "by_density": False}
    x = Rows(SYMBOLS, 1).join(columns_of([record]))
    with np.errstate(all="ignore"):
        areas = {"code": flexure.least_steel_on(x, x.bw, code), **steel_models.least_steel_by_model(x, code)}
    return {name: float(np.where(area.value > 0, area.value, np.nan)[0]) for name, area in areas.items()}
