"""Columns that have a length, under the moments that slenderness makes of their actions."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column import slenderness
from rccheck.codes.aci318.column.end_moments import Cases
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.group import Group
from rccheck.engine.group import Record
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import Term
from rccheck.mechanics.elastic import gross_inertia
from rccheck.mechanics.outline import Outline
from rccheck.members.column.details import ColumnDetails
from rccheck.members.column.slenderness import AXES, Axis

_SHEARS = {"x": "Vy", "y": "Vx"}  # that go with bending about each axis
_NO_MOMENT = 1e-5  # of f'c*Ag*h
_SKEW = 0.02  # the share by which the least second moment may fall below those about x and y


def _least_inertia(outline: Outline, Ix: float, Iy: float) -> float:
    if not outline.rings:
        return Ix
    half = math.sqrt(0.5)
    turned = Outline(
        tuple(tuple((half * (x - y), half * (x + y)) for x, y in ring) for ring in outline.rings)
    )
    return (Ix + Iy) / 2 - math.hypot((Ix - Iy) / 2, gross_inertia(turned) - (Ix + Iy) / 2)


def _describe(details: ColumnDetails) -> Record:
    given, outline = details.slenderness, details.outline
    assert given is not None
    inertias = gross_inertia(outline), gross_inertia(outline.transposed())
    least = _least_inertia(outline, *inertias)
    skew = least < (1 - _SKEW) * min(inertias)
    record = {
        "rectangular": details.shape == "rectangle",
        "symmetric": details.pattern == "faces",
        "skew": skew,
        "beta_given": given.beta_dns,
        "gross_stiffness": given.stiffness == "gross",
        "bar_stiffness": given.stiffness == "with-bars",
        "first_order": given.moments == "first-order",
        "second_order": given.moments == "second-order",
    }
    for name, axis, across, Ig in zip(AXES, given.axes, (1, 0), inertias, strict=True):
        own = {"lu": axis.length, "k": axis.k, "k_braced": axis.k_braced, "sway": axis.sway}
        own["depth"], own["Ig"] = outline.height if across else outline.width, least if skew else Ig
        own["Ise"] = sum(bar.area * (bar[across] - outline.centroid[across]) ** 2 for bar in details.bars)
        record |= {f"{key}_{name}": value for key, value in own.items()}
    return record


def _storey(axis: Axis, case: str | None, stray: bool) -> Record:
    holding = (s for s in axis.storeys if not s.cases or (case and any(test(case) for _, test in s.cases)))
    Q, sum_Pu, sum_Pc = next((storey[1:] for storey in holding), (math.nan,) * 3)
    return {"Q": Q, "sum_Pu": sum_Pu, "sum_Pc": sum_Pc, "stray": stray}


def slender_rows(columns: Group[ColumnDetails, ColumnInputs]) -> ColumnInputs:
    """The actions of columns that have a length, with all the inputs of the moment magnifier (6.6.4)."""
    actions = columns.building.actions
    used, details = np.unique(columns.details_of[columns.member], return_inverse=True)
    all_details, case = [columns.all_details[i] for i in used.tolist()], actions.case[columns.action]
    x = columns.action_rows(np.arange(len(details))).join(columns_of(map(_describe, all_details)), details)
    x = x.replacing({"P_sustained": columns.as_given("P_sustained")})
    names = [None, *actions.cases]
    pairs, pair = np.unique(details * len(names) + case + 1, return_inverse=True)
    cases = Cases(columns.member, case, columns.at)
    for number, name in enumerate(AXES):
        axes = [each.slenderness.axes[number] for each in all_details if each.slenderness]
        # A mistyped pattern would hand its cases to a later entry.
        stray = [any(not any(map(t, actions.cases)) for s in a.storeys for _, t in s.cases) for a in axes]
        found = (divmod(each, len(names)) for each in pairs.tolist())
        storeys = columns_of(_storey(axes[i], names[j], stray[i]) for i, j in found)
        x = x.join({f"{key}_{name}": column for key, column in storeys.items()}, pair)
        x = _with_ends(columns, x, name, cases)
    return x


def _with_ends(
    columns: Group[ColumnDetails, ColumnInputs], x: ColumnInputs, axis: str, cases: Cases
) -> ColumnInputs:
    def joined(x: ColumnInputs, **own: Any) -> ColumnInputs:
        return x.join({f"{key}_{axis}": column for key, column in own.items()})

    first, part = columns.forces[f"M{axis}"], columns.as_given(f"M{axis}_sway")
    parted = ~cases.any(np.isnan(part) & (first != 0))
    part = np.nan_to_num(part)
    x = joined(x, first=first, first_sway=part, parted=parted)
    second = slenderness.with_sway(
        x, axis, "first", "", slenderness.sway(x, axis, columns.code), columns.code
    )
    noise = _NO_MOMENT * x.column("fc") * x.column("Ag") * x.column(f"depth_{axis}")
    ends = cases.ends(first, second.value, columns.forces[_SHEARS[axis]], x.column(f"lu_{axis}"), noise)
    x = joined(
        x, near=first[ends.near], near_sway=part[ends.near], far=first[ends.far], far_sway=part[ends.far]
    )
    return joined(x, linear=ends.linear, loaded=ends.loaded, peak=ends.peak)


@dataclass(frozen=True, eq=False, kw_only=True)
class Magnified(Group[ColumnDetails, ColumnInputs]):
    """An action has a row for its own station and, where they matter, for the worst section between the ends
    and for the least moment about each axis in turn."""

    rows: ColumnInputs
    raised: NDArray[np.bool_]  # whether slenderness changes the row's moments
    unmagnified: NDArray[np.bool_]  # whether it should have, and could not

    @classmethod
    def of(cls, columns: Group[ColumnDetails, ColumnInputs], x: ColumnInputs) -> Magnified:
        found = [slenderness.magnification(x, axis, columns.code) for axis in AXES]
        # The rows of each sort: whether it lies between the ends, and the sign of each least moment.
        sorts = [(np.ones(x.size, bool), (0, 0, 0))]
        sorts.append((np.any([(m.holds & (m.delta > 1)).value for m in found], axis=0), (1, 0, 0)))
        for number, m in enumerate(found):
            under = (m.holds & (abs(m.M2) < m.M2_min)).value
            for sign in (1, -1):
                matters = ~x.column("symmetric") | ((m.M2.value < 0) == (sign < 0))
                sorts.append((under & matters, (1, sign * (number == 0), sign * (number == 1))))
        rows, sort = np.nonzero(np.transpose([holds for holds, _ in sorts]))
        along, *signs = np.array([marks for _, marks in sorts], np.int8)[sort].T

        lacking = np.any([(m.slender & ~m.holds).value for m in found], axis=0) & ~x.column("second_order")
        own = {"along": along > 0, "unmagnified": lacking[rows]}
        for axis, signed in zip(AXES, signs, strict=True):
            own |= {f"least_{axis}": signed != 0, f"least_sign_{axis}": signed}
        x, repeated = x.take(rows).join(own), columns.with_actions(rows)
        moments = {
            name: _moment(x.take(np.arange(x.size)), name, columns.code).value for name in ("Mx", "My")
        }
        return cls(
            **repeated.with_forces(**moments).shared(),
            rows=x.replacing(moments),
            raised=(moments["Mx"] != repeated.forces["Mx"]) | (moments["My"] != repeated.forces["My"]),
            unmagnified=lacking[rows],
        )

    def action_rows(self, rows: Index) -> ColumnInputs:
        return self.rows.take(rows).deriving(
            lambda x, name: _moment(x, name, self.code) if name in ("Mx", "My") else None
        )


def _moment(x: ColumnInputs, name: str, code: Aci318) -> Term:
    axis = name[1]
    return slenderness.moment_to_resist(x, axis, slenderness.magnification(x, axis, code), code)
