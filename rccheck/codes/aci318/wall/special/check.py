"""Gathers what the seismic rules need to know of each special wall."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.building.building import NO_CASE, Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.seismic.common import (
    Rows,
    hoop_record,
)
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.wall.special import rules
from rccheck.codes.aci318.wall.special.planes import Edge, Plane, leg_planes, straight_plane
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import unverified
from rccheck.formula.inputs import Index, columns_of
from rccheck.members.common.seismic import system_of
from rccheck.members.wall.details import LeggedWall, WallDetails

_MAIN_SHARE = 0.4  # of the greatest shear; cases with less are those of the other direction
_NOT_KNOWN = "the seismic rules need {forces} in the cases with an earthquake; add them"


def check_seismic_walls(building: Building, judge: Judge[Aci318], members: Sequence[int]) -> None:
    """Checks special walls and their piers (18.10)."""
    rows, actions = Rows(building, judge), building.actions
    # A bound of the moment is no Mu, because a greater Mu would lower the overstrength.
    given = (actions.tag("service") == 0) & (actions.tag("found_peak") == 0)
    every = np.flatnonzero(building.has_earthquake() & given)
    every = every[np.argsort(actions.member[every], kind="stable")]
    starts = np.searchsorted(actions.member[every], np.arange(len(building.members) + 1))
    for number, member in rows.seismic(members):
        wall, own = member.details, every[starts[number] : starts[number + 1]]
        if system_of(wall) != "special":
            continue
        straight = isinstance(wall, WallDetails)
        needed = ("P", "Mx", "Vy") if straight else ("P", "Mx", "My", "Vx", "Vy")
        if any(np.isnan(actions.forces[name][own]).all() for name in needed):
            forces = f"{', '.join(map(repr, needed[:-1]))} and {needed[-1]!r}"
            rows.tell(number, unverified(None, _NOT_KNOWN.format(forces=forces)))
        elif isinstance(wall, LeggedWall):
            for plane in leg_planes(building, number, wall, own, judge.code):
                _add_rows(rows, number, plane, own)
        elif isinstance(wall, WallDetails):
            _add_rows(rows, number, straight_plane(building, wall, own, judge.code), own)
    rows.run()


def _add_rows(rows: Rows, number: int, plane: Plane, own: Index) -> None:
    wall, code, cases, V = plane.wall, rows.judge.code, rows.building.actions.case[own], np.abs(plane.V)
    pier = plane.is_whole and wall.bracing.lc >= 2 * wall.lw and wall.lw <= 6 * wall.thickness

    def by_displacement(edge: Edge) -> bool:
        return not pier and wall.hw >= 2 * edge.plan_length and not math.isnan(wall.displacement)

    whole = _web(wall) | {
        "is_pier": pier,
        "is_leg": bool(plane.name),
        "plan_length": plane.edges[0].plan_length,
        "building_height": rows.building.earthquake.height,
        "by_displacement": by_displacement(plane.edges[0]),
        "rho_zone": plane.end_steel,
        "M_own": plane.probable,
        "M_nominal": plane.nominal,
    }
    # The greatest moment of each case stands for its critical section.
    main = np.unique(cases[_MAIN_SHARE * V.max() <= V])
    critical = {case: np.abs(plane.M[cases == case]).max() for case in np.unique(cases)}
    whole["M_critical"] = min(critical[case] for case in main)
    moments = [abs(M) if case == NO_CASE else critical[case] for case, M in zip(cases, plane.M, strict=True)]
    by_row = [
        {"action": row, "P": axial, "M": moment, "V_analysis": shear}
        for row, axial, moment, shear in zip(own, plane.P, moments, V, strict=True)
    ]
    for each in by_row:
        rows.add(rules.shear_rules, number, (plane.name,), **whole, **each)
    x = SeismicInputs(len(own)).join(
        columns_of(whole | each | {"omega0": rows.building.earthquake.omega0} for each in by_row)
    )
    whole["V_design"] = rules.design_shear(x, code).value.max()
    rows.add(rules.steel_rules, number, (plane.name,), **whole)
    for edge in plane.edges:
        rows.add(
            rules.boundary_rules,
            number,
            (plane.name, "as a flange" * edge.is_flange),
            **whole | {"by_displacement": by_displacement(edge), "plan_length": edge.plan_length},
            **_end(wall),
            c=edge.c,
            end_stress=max(edge.stress.max(), 0.0),
            action=own[edge.stress.argmax()],
            edge_gap=edge.gap,
            hf=edge.flange,
            is_flange=edge.is_flange,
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
        "half_leg": (wall.lw - (spacing if count > 1 else 0.0)) / 2,
        "core": group + outer,
        "core_across": across + outer,
        "least_side": min(h, length),
        "hx": max(math.ceil((count - 1) / (legs - 1)) * spacing, across) if ties else math.nan,
        "db_small": bar.diameter,
    }
