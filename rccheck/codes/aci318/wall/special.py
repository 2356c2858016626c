"""Gathers what the seismic rules need to know of each special wall."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.seismic.common import (
    Rows,
    hoop_record,
)
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.strengths import curves
from rccheck.codes.aci318.wall import special_rules
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import unverified
from rccheck.formula.inputs import Index, columns_of
from rccheck.members.common.seismic import system_of
from rccheck.members.wall.details import WallDetails

_MAIN_SHARE = 0.4  # of the greatest shear; cases with less are those of the other direction
_WITH_LEGS = (
    "the seismic rules do not cover a wall with 'legs'; give each leg its own forces as a straight wall"
)
_NOT_KNOWN = "the seismic rules need 'P', 'Mx' and 'Vy' in the cases with an earthquake; add them"


def check_seismic_walls(building: Building, judge: Judge[Aci318], members: Sequence[int]) -> None:
    """Checks special walls and their piers (18.10)."""
    rows, actions = Rows(building, judge), building.actions
    every = np.flatnonzero(building.has_earthquake() & (actions.tag("service") == 0))
    every = every[np.argsort(actions.member[every], kind="stable")]
    starts = np.searchsorted(actions.member[every], np.arange(len(building.members) + 1))
    for number, member in rows.seismic(members):
        wall, own = member.details, every[starts[number] : starts[number + 1]]
        if system_of(wall) != "special":
            continue
        if not isinstance(wall, WallDetails):
            rows.tell(number, unverified(None, _WITH_LEGS))
        elif any(np.isnan(actions.forces[name][own]).all() for name in ("P", "Mx", "Vy")):
            rows.tell(number, unverified(None, _NOT_KNOWN))
        else:
            _add_rows(rows, number, wall, own)
    rows.run()


def _add_rows(rows: Rows, number: int, wall: WallDetails, own: Index) -> None:
    actions, code = rows.building.actions, rows.judge.code
    P, M, V = (np.nan_to_num(actions.forces[name][own]) for name in ("P", "Mx", "Vy"))
    nominal, probable = (curves(wall.section, 1, each, code)[0] for each in (False, True))
    lw, h, lc = wall.lw, wall.thickness, wall.bracing.lc
    pier = lc >= 2 * lw and lw <= 6 * h
    whole = _web(wall) | {
        "is_pier": pier,
        "building_height": rows.building.earthquake.height,
        "by_displacement": not pier and wall.hw >= 2 * lw and not math.isnan(wall.displacement),
        "M_own": probable.greatest(P.min(), P.max()),
        "M_nominal": nominal.greatest(P.min(), P.max()),
    }
    # The greatest moment of each case stands for its critical section.
    moments = [np.abs(M[actions.case[own] == case]).max() for case in actions.case[own]]
    whole["M_critical"] = min(
        each for each, shear in zip(moments, np.abs(V), strict=True) if shear >= _MAIN_SHARE * np.abs(V).max()
    )
    by_row = [
        {"action": row, "P": axial, "M": moment, "V_analysis": abs(shear)}
        for row, axial, moment, shear in zip(own, P, moments, V, strict=True)
    ]
    for each in by_row:
        rows.add(special_rules.shear_rules, number, **whole, **each)
    x = SeismicInputs(len(own)).join(
        columns_of(whole | each | {"omega0": rows.building.earthquake.omega0} for each in by_row)
    )
    whole["V_design"] = special_rules.design_shear(x, code).value.max()
    rows.add(special_rules.steel_rules, number, **whole)
    stress = P / (lw * h) + 6 * np.abs(M) / (h * lw**2)
    c = np.interp(P.max(), nominal.P, nominal.c, right=lw)
    rows.add(
        special_rules.boundary_rules,
        number,
        **whole,
        **_end(wall),
        c=c,
        end_stress=max(stress.max(), 0.0),
        action=own[stress.argmax()],
    )


def _web(wall: WallDetails) -> dict[str, Any]:
    steel, h = wall.steel, wall.thickness
    rho_l, rho_t = (
        steel.curtains * bar.area / (h * spacing) for bar, spacing in (steel.vertical, steel.horizontal)
    )
    return {
        "wall_length": wall.lw,
        "wall_height": wall.hw,
        "wall_storeys": wall.storeys,
        "drift_top": wall.displacement,
        "bw": h,
        "ln": wall.bracing.lc,
        "in_hinge": wall.hinge,
        "rho_l": rho_l,
        "rho_t": rho_t,
        "web_curtains": steel.curtains,
        "s_web": steel.horizontal.spacing,
        "rho_zone": sum(bar.area for bar in wall.section.bars if bar.y <= 0.15 * wall.lw)
        / (0.15 * wall.lw * h),
    }


def _end(wall: WallDetails) -> dict[str, Any]:
    steel, h = wall.steel, wall.thickness
    bar, count, spacing, inset, ties = steel.ends or (
        steel.vertical.bar,
        1,
        0.0,
        steel.vertical.spacing / 2,
        None,
    )
    group = (count - 1) * spacing if count > 1 else 0.0
    outer = bar.diameter + 2 * ties.bar.diameter if ties else 0.0
    across = h - 2 * wall.face_cover(bar, at_end=True) - bar.diameter
    legs = min(ties.legs_x, count) if ties else 2
    length = 2 * inset + group if count > 1 else inset + steel.vertical.spacing / 2
    return {
        **hoop_record(ties and ties.bar, ties.spacing if ties else math.nan, legs),
        "rho_end": count * steel.curtains * bar.area / (h * length),
        "close_length": inset + group + outer / 2 if ties else 0.0,
        "core": group + outer,
        "core_across": across + outer,
        "least_side": min(h, length),
        "hx": max(math.ceil((count - 1) / (legs - 1)) * spacing, across) if ties else math.nan,
        "db_small": bar.diameter,
    }
