"""A flat slab that is outside the seismic system, and that drifts with it."""

from __future__ import annotations

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.punching.inputs import PunchingInputs
from rccheck.codes.aci318.seismic.constants import constants_of
from rccheck.codes.aci318.seismic.rules import SLAB_DRIFT
from rccheck.codes.aci318.slab_column.two_way_shear import plain_strength, steel_stress, stirrup_depth
from rccheck.codes.aci318.strength.shear import size_effect
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.formula.terms import exceeds, maximum, reaches, sqrt, step
from rccheck.members.punching.details import PunchingDetails
from rccheck.units import Dim


def check_drift(slabs: Group[PunchingDetails, PunchingInputs], rows: PunchingInputs) -> None:
    """Checks the slabs that have a drift (18.14.5), under their earthquake cases or else under all."""
    member, shaken = rows.column("member"), slabs.building.has_earthquake(rows.column("action"))
    chosen = (shaken | ~np.isin(member, member[shaken])) & ~np.isnan(rows.column("drift"))
    slabs.run(_drift_rules, rows.take(np.flatnonzero(chosen & rows.column("has_section"))))


def _drift_rules(x: PunchingInputs, code: Aci318) -> list[Outcome]:
    stress, vc = step("vuv", x.V / (x.bo * x.d), Dim.STRESS), plain_strength(x, size_effect(x, code), code)
    limit = step("Δx/hsx,max", maximum(0.035 - stress / (20 * PHI_SHEAR * vc), 0.005))
    reinforced = exceeds(x.drift, limit) & x.has_steel & (x.studs | reaches(x.d, stirrup_depth(x, code)))
    least = step("vs,min", constants_of(code).slab_steel_stress * sqrt(x.fc), Dim.STRESS)
    return [
        Outcome(
            SLAB_DRIFT,
            x.drift,
            limit,
            [remedy("add studs that reach 4h from the column, or thicken the slab")],
            applies=~reinforced,
        ),
        Outcome(
            SLAB_DRIFT,
            least,
            steel_stress(x, code),
            [remedy("use larger or closer studs")],
            applies=reinforced,
            part="amount",
        ),
        Outcome(
            SLAB_DRIFT,
            step("4h", 4 * x.h, Dim.LENGTH),
            x.steel_reach,
            [remedy("add lines of studs")],
            applies=reinforced,
            part="reach",
        ),
    ]
