"""The radial ratio of columns under axial force and biaxial bending."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import About, ColumnInputs
from rccheck.codes.aci318.column.magnified import Magnified
from rccheck.codes.aci318.comparisons.whitney import whitney_estimate
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import INTERACTION
from rccheck.codes.aci318.strength.inputs import InteractionInputs
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.codes.aci318.strength.section import (
    axial_columns,
    compression_limit,
    compression_phi,
    extreme_strain,
    phi_of_row,
    phi_of_state,
    yield_strain,
)
from rccheck.engine.outcomes import BOUNDED_PEAK, Outcome, remark, remedy, unverified
from rccheck.formula.inputs import Index, first_greatest
from rccheck.formula.terms import Term, exceeds, known, maximum, sqrt, step, unexplained, where
from rccheck.mechanics.folds import nearest_points, ratios_at_folds
from rccheck.mechanics.interaction import SurfacePoint, meet_surface
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.screening import Reduction, estimate_ratios
from rccheck.mechanics.sections import LEAST_DEPTH, Material, Section, SectionStore, State, Steel
from rccheck.members.column.details import ColumnDetails
from rccheck.units import Dim

X = TypeVar("X", bound=InteractionInputs)
Flags: TypeAlias = NDArray[np.bool_]

# A row is passed over only if its estimate is under this share of a solved ratio of the same column.
# Estimates have not been seen to fall short by more than 11 %. See tests/codes/test_margins.py.
SCREENING_MARGIN = 0.85
_FEWEST_ROWS_TO_SCREEN = 24  # of one section; fewer are solved sooner than its table is made
# Beyond either of these, estimates fall short by up to 21 %.
_MOST_STEEL = 0.75  # of `_steel_index`
_DEEPEST_INSET = 0.3  # of the least side
_LEAST_STEEL = 0.01  # with less, a surface has no folds, but estimates fall short by up to 17 %
_ROUNDING = 1e-10
_WORTH_FINDING = 1.001  # the least gain in ratio for which a fold is searched


def section_of(details: ColumnDetails, material: Material) -> Section:
    """A column's section as the solver takes it (22.2)."""
    return Section(
        details.outline, [Steel(b.x, b.y, b.area, math.sqrt(b.area)) for b in details.bars], material
    )


def check_interaction(loads: Sequence[Group[ColumnDetails, ColumnInputs]]) -> None:
    """Checks axial force with bending about both axes (10.5.1.1, 22.4).

    The groups in `loads` have different actions of the same columns.
    """
    all_details = loads[0].all_details
    sections = list(map(section_of, all_details, loads[0].section_materials))
    store = SectionStore(sections)
    regular = np.array([_regular(details) for details in all_details], bool)
    solved = {"section": np.fromiter(sections, object)}
    for columns in (each for each in loads if len(each.member)):
        rules = _magnified_rules if isinstance(columns, Magnified) else _rules
        x = _solved(columns, store, regular, _worth_solving(columns, store, regular))
        columns.run(rules, x.join(solved, columns.details_of[x.column("member")]))


def with_surface_points(
    x: X,
    all_details: Sequence[ColumnDetails],
    sections: Sequence[Section],
    section: Index,
    code: Aci318,
) -> X:
    """Finds each row's point of the strength surface (22.2), on sections that are not the group's own.

    `section` is the number of each row's section, and each section has a row.
    """
    phi = _reduction(x.take(np.unique(section, return_index=True)[1]), code)
    return _met(
        x,
        SectionStore(sections),
        section,
        np.array(list(map(_regular, all_details)), bool),
        phi=phi,
        code=code,
    )


def _solved(
    columns: Group[ColumnDetails, ColumnInputs], store: SectionStore, regular: Flags, rows: Index
) -> InteractionInputs:
    details, phi = columns.details_of[columns.member[rows]], _reduction(columns.details_rows(), columns.code)
    return _met(columns.action_rows(rows), store, details, regular, phi=phi, code=columns.code)


def _met(x: X, store: SectionStore, details: Index, regular: Flags, phi: Reduction, code: Aci318) -> X:
    load, member = np.array([x.column(name) for name in ("P", "Mx", "My")]), x.column("member")
    point = meet_surface(store, details, *load)

    def solved() -> X:
        return _with_points(x, point).replacing(axial_columns(store, details, point.angle, point.c, code))

    again, least = np.isnan(point.c), np.zeros(x.size)
    lopsided = np.flatnonzero(~regular[details] & ~again)
    if len(lopsided):
        # A nearer meeting is sought only where it could govern the column.
        reached = np.zeros(member.max() + 1)
        np.fmax.at(reached, member, radial_ratio(solved(), code)[0].value)
        least[lopsided] = _WORTH_FINDING * reached[member[lopsided]]
        again[lopsided] = ratios_at_folds(store, details[lopsided], load[:, lopsided], phi) > least[lopsided]
    nearest = nearest_points(store, details[again], load[:, again], phi, least_ratio=least[again])
    for column, values in zip(point, nearest, strict=True):
        column[again] = np.where(np.isnan(nearest.c), column[again], values)
    return solved()


def _with_points(x: X, point: SurfacePoint) -> X:
    c = np.where(point.c < 10 * LEAST_DEPTH * point.extreme_bar_depth, 0.0, point.c)
    solved = {"c": c, "dt": point.extreme_bar_depth, "angle": np.degrees(point.angle)}
    rounding = _ROUNDING * np.hypot(point.Mnx, point.Mny)
    Mnx, Mny = (np.where(np.abs(moment) < rounding, 0.0, moment) for moment in (point.Mnx, point.Mny))
    return x.join({**solved, "Pn": point.Pn, "Mnx": Mnx, "Mny": Mny})


def _reduction(x: InteractionInputs, code: Aci318) -> Reduction:
    """From a row for each section."""
    eps_ty, phi_c = yield_strain(x.fy, code).value, compression_phi(x.spiral, code).value

    def phi(eps_t: Floats, details: Index, state: State) -> Floats:
        return phi_of_state(eps_t, eps_ty[details], phi_c[details], state, code)

    return phi


def _steel_index(details: ColumnDetails) -> float:
    """Ast*fy over Ag*f'c."""
    given = details.materials
    return sum(bar.area for bar in details.bars) * given.fy / (details.outline.area * given.fc)


def _regular(details: ColumnDetails) -> bool:
    """Whether the section is even enough for its surface to have no folds, and an estimate to be trusted."""
    outline, bar = details.outline, details.bars[0]
    square = details.shape != "polygon" and outline.width == outline.height
    return (
        (details.pattern == "faces" or (details.pattern == "ring" and square and len(details.bars) >= 4))
        and _steel_index(details) <= _MOST_STEEL
        and outline.depth_inside((bar.x, bar.y)) <= _DEEPEST_INSET * min(outline.width, outline.height)
    )


def _worth_solving(columns: Group[ColumnDetails, ColumnInputs], store: SectionStore, regular: Flags) -> Index:
    details = columns.details_of[columns.member]
    busy = np.bincount(details, minlength=len(columns.all_details)) >= _FEWEST_ROWS_TO_SCREEN
    reinforced = np.array([_steel_index(each) >= _LEAST_STEEL for each in columns.all_details])
    keep = ~(busy & regular & reinforced)[details]
    # A bound of a moment cannot fail, so it must not hide a row that can.
    keep |= columns.any_by_member(columns.tag("bound") > 0)[columns.member]
    rows = np.flatnonzero(~keep)
    if len(rows):
        code, by_design = columns.code, columns.details_rows()
        P, Mx, My = (columns.forces[name][rows] for name in ("P", "Mx", "My"))
        estimate = estimate_ratios(store, details[rows], P, Mx, My=My, phi=_reduction(by_design, code))
        estimate = np.nan_to_num(estimate, nan=np.inf)
        by_cap = P / compression_limit(by_design, code).value[details[rows]]  # which is exact
        member = np.cumsum(np.diff(columns.member[rows], prepend=-1) != 0) - 1
        likeliest = first_greatest(member, [np.maximum(estimate, by_cap)])
        reached = by_cap[likeliest]
        uncapped = estimate[likeliest] >= SCREENING_MARGIN * reached
        if uncapped.any():
            reached[uncapped] = radial_ratio(
                _solved(columns, store, regular, rows[likeliest[uncapped]]), code
            )[0].value
        keep[rows] = ~(estimate < SCREENING_MARGIN * reached[member])
        heaviest = first_greatest(member, [by_cap])
        keep[rows[heaviest]] |= by_cap[heaviest] >= reached * (1 - _ROUNDING)
        keep[rows[likeliest]] = True
    if isinstance(columns, Magnified):
        keep |= columns.unmagnified
    return np.flatnonzero(keep)


def _nominal_moment(x: InteractionInputs) -> Term:
    return step("Mn", sqrt(x.Mnx**2 + x.Mny**2), Dim.MOMENT)


def ratio_on_surface(x: InteractionInputs, code: Aci318) -> tuple[Term, dict[str, Term]]:
    """The load over the design strength on its ray (22.2, 21.2.2), without the cap on the axial force."""
    eps_t = extreme_strain(x.dt, x.c, code)
    phi_c = compression_phi(x.spiral, code)
    phi = phi_of_row(eps_t, phi_c, x, code)
    Mu, Mn = step("Mu", sqrt(x.Mx**2 + x.My**2), Dim.MOMENT), _nominal_moment(x)
    # The load and the point lie on one ray, so either part gives the ratio. The larger is the more exact.
    on_surface = step(
        "r", where(unexplained(abs(x.Pn) * x.least_side > 4 * Mn), x.P / (phi * x.Pn), Mu / (phi * Mn))
    )
    values = {"phi": phi, "c": x.c, "eps_t": eps_t, "angle": x.angle}
    return on_surface, values | {"Pu": x.P, "Mux": x.Mx, "Muy": x.My, "Pn": x.Pn, "Mnx": x.Mnx, "Mny": x.Mny}


def radial_ratio(x: InteractionInputs, code: Aci318) -> tuple[Term, dict[str, Term]]:
    """The load over the design strength on its ray, with the cap on the axial force (10.5.1.1, 22.4.2)."""
    (on_surface, values), cap = ratio_on_surface(x, code), compression_limit(x, code)
    ratio = step("ratio", maximum(on_surface, x.P / cap), clause=code.clauses.column_strength)
    return ratio, {name: values[name] for name in ("phi", "c", "eps_t")} | {"phi_Pn_max": cap} | values


def _rules(x: InteractionInputs, code: Aci318) -> list[Outcome]:
    return [interaction_outcome(x, code, lambda: [*prove_interaction(x, code), *whitney_estimate(x, code)])]


def interaction_outcome(x: InteractionInputs, code: Aci318, proof: Callable[[], Sequence[Term]]) -> Outcome:
    """The rule of axial force with bending about both axes (22.4)."""
    ratio, values = radial_ratio(x, code)
    cap = values["phi_Pn_max"]
    load = {"P": x.P, "Mx": x.Mx, "My": x.My}
    strength = {
        "Pn": step("φPn", x.P / ratio, Dim.FORCE),
        "Mnx": step("φMnx", x.Mx / ratio, Dim.MOMENT),
        "Mny": step("φMny", x.My / ratio, Dim.MOMENT),
    }
    notes = [
        unverified(~known(x.c), "the solver found no point of the strength surface for this action"),
        remedy(
            "Pu = {P} exceeds the maximum axial strength φPn,max = {cap}; enlarge the section, add "
            "reinforcement or use stronger concrete",
            cap < x.P,
            P=x.P,
            cap=cap,
        ),
        remedy(
            "the forces Pu = {P}, Mux = {Mx} and Muy = {My} exceed the strength at the same eccentricity, "
            "φPn = {Pn}, φMnx = {Mnx} and φMny = {Mny}; add reinforcement or enlarge the section",
            None,
            **load,
            **strength,
        ),
        remark(x.at_peak, BOUNDED_PEAK),
    ]
    return Outcome(
        INTERACTION,
        ratio,
        step("limit", 1.0),
        notes,
        values=values,
        demand_is_ratio=True,
        proof=lambda: [x.P, x.Mx, x.My, *proof(), *_design_strengths(x, values["phi"])],
    )


def _design_strengths(x: InteractionInputs, phi: Term) -> list[Term]:
    return [step("φPn", phi * x.Pn, Dim.FORCE), step("φMn", phi * _nominal_moment(x), Dim.MOMENT)]


def _magnified_rules(x: InteractionInputs, code: Aci318) -> list[Outcome]:
    (outcome,) = _rules(x, code)
    assert outcome.demand is not None
    first_x, first_y = (About(x, axis).first for axis in "xy")
    changed = ~x.unmagnified & (abs(x.Mx - first_x) + abs(x.My - first_y) > 0)
    outcome.notes = [
        unverified(
            x.unmagnified & ~exceeds(outcome.demand, 1), "the moments could not be magnified; see slenderness"
        ),
        *outcome.notes,
        remark(changed, "slenderness raises the moments from Mx = {Mx}, My = {My}", Mx=first_x, My=first_y),
    ]
    return [outcome]
