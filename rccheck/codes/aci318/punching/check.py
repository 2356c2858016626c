"""Checks a flat slab where it rests on a column."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.detailing.limits import maximum_panel_spacing
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.punching.drift import check_drift
from rccheck.codes.aci318.punching.figures import punching_figures
from rccheck.codes.aci318.punching.inputs import PunchingInputs
from rccheck.codes.aci318.rules import (
    ACTIONS,
    LEG_SPACING,
    MIN_STEEL,
    MIN_STIRRUPS,
    MOMENT_TRANSFER,
    PUNCHING,
    STIRRUP_SPACING,
)
from rccheck.codes.aci318.slab_column.group import (
    CriticalSection,
    at_worst_point,
    check_bars,
    describe_slab,
    ductility,
    require_force,
    section_values,
    with_section,
)
from rccheck.codes.aci318.slab_column.two_way_shear import (
    bending_strength,
    cracked_stress,
    greatest_line_spacing,
    least_steel_stress,
    least_top_steel,
    plain_strength,
    reinforced_strength,
    share_by_flexure,
    shear_stress,
    slab_transfer,
    slab_width,
    steel_stress,
    stirrup_depth,
)
from rccheck.codes.aci318.strength.shear import size_effect
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Note, Outcome, remark, remedy, skipped, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, minimum, reaches, step, unexplained, where
from rccheck.mechanics import perimeter
from rccheck.mechanics.perimeter import Point
from rccheck.members.punching.details import PunchingDetails
from rccheck.members.slab_column.details import AXES
from rccheck.results.figures import Figure
from rccheck.units import Dim

_NO_MOMENT = 1e-9  # of V·d: what is left of a moment by rounding


class PunchingLayout(NamedTuple):
    inner: CriticalSection
    outer: CriticalSection  # beyond the shear steel
    rails: list[list[Point]]  # the legs or studs that count, from the column outwards


def check_members(building: Building, judge: Judge[Aci318]) -> Group[PunchingDetails, PunchingInputs]:
    """Checks every slab at a column for two-way shear and the transfer of moment (8.4, 22.6)."""
    slabs = group_of("punching", building, judge, PunchingInputs, describe=_describe)
    layouts = [_layout(details, judge.code) for details in slabs.all_details]
    inner, outer = [each.inner for each in layouts], [each.outer for each in layouts]
    slabs = slabs.with_columns(columns_of(map(_describe_steel, slabs.all_details, layouts)))
    check_common(slabs, covered=("V", "Mx", "My"))
    require_force(slabs, "V")
    slabs.run(_unused_service, slabs.member_rows(np.unique(slabs.in_service().member)))
    check_bars(slabs, "top", maximum_panel_spacing)

    rows = with_section(slabs, slabs.action_rows(np.arange(len(slabs.member))), inner)
    rows = rows.join({"x_given": rows.column("xg"), "y_given": rows.column("yg")})
    rows = at_worst_point(rows, inner, slab_transfer, judge.code)
    slabs.run(_shear_rules, rows)
    check_drift(slabs, rows)
    beyond = rows.take(np.flatnonzero(_needs_steel(rows, judge.code).value))
    beyond = with_section(slabs, beyond, outer)
    slabs.run(_outer_rule, at_worst_point(beyond, outer, slab_transfer, judge.code))
    for axis in range(2):
        bars = columns_of(_describe_bars(details, axis, judge) for details in slabs.all_details)
        cut = rows.join(bars, rows.column("section")).take(np.flatnonzero(rows.column("has_section")))
        slabs.run(partial(_bar_rules, about=AXES[1 - axis]), cut)

    def figures(member: int) -> list[Figure]:
        number = slabs.details_of[member]
        return punching_figures(
            slabs.all_details[number],
            inner[number],
            outer[number],
            layouts[number].rails,
            judge=judge,
            member=member,
        )

    judge.figures.append(figures)
    return slabs


def _layout(details: PunchingDetails, code: Aci318) -> PunchingLayout:
    column, steel, near = details.column, details.shear_steel, code.edition.opening_reach * details.h

    def section(arms: float) -> CriticalSection:
        # An opening among the shear steel counts, however far it is from the column.
        reach = max(near, arms + details.d) * (1 + 1e-9)
        openings = [each for each in details.openings if each.gap(column) <= reach]
        return CriticalSection.along(perimeter.shortest(column, details.d / 2, arms, details.edges), openings)

    inner = section(0.0)
    if steel is None:
        return PunchingLayout(inner, CriticalSection((), (), ()), [])
    openings = [each for each in details.openings if each.gap(column) <= max(near, steel.reach + details.d)]
    rails = []
    for side in inner.sides:
        face, width = column.squared[side % 2] / 2, column.squared[1 - side % 2]
        outs = [face + steel.first + i * steel.spacing for i in range(steel.lines)]
        for along in np.linspace(-width / 2, width / 2, steel.along_b if side % 2 else steel.along_h):
            rail = [perimeter.at_side(side, out, along) for out in outs if out < details.edges[side]]
            if rail and not any(perimeter.in_shadow(point, openings) for point in rail):
                rails.append(rail)
    return PunchingLayout(inner, section(steel.reach), rails)


def _describe(details: PunchingDetails) -> Record:
    return {
        **describe_slab(details),
        "about_section": details.about_section,
        "drift": details.drift,
        "steel_reach": details.shear_steel.reach if details.shear_steel else 0.0,
    }


def _describe_steel(details: PunchingDetails, layout: PunchingLayout) -> Record:
    steel, (cx, cy) = details.shear_steel, details.column.squared
    if steel is None:
        absent = dict.fromkeys(("Ab", "ds", "s", "s_first", "s_legs", "legs"), math.nan)
        return absent | {"has_steel": False, "studs": False}
    gaps = cy / (steel.along_h - 1), cx / (steel.along_b - 1)
    return {
        "has_steel": True,
        "studs": steel.studs,
        "Ab": steel.bar.area,
        "ds": steel.bar.diameter,
        "s": steel.spacing,
        "s_first": steel.first,
        "s_legs": max((gaps[side % 2] for side in layout.inner.sides), default=math.nan),
        "legs": len(layout.rails),
    }


def _describe_bars(details: PunchingDetails, axis: int, judge: Judge[Aci318]) -> Record:
    """Of the bars that run along an axis."""
    across = details.column.squared[1 - axis]
    record = {
        "place": judge.label(AXES[axis]),
        "c_across": across,
        "beside_1": details.edges[1 - axis] - across / 2,
        "beside_2": details.edges[3 - axis] - across / 2,
        "has_bottom": bool(details.bottom),
    }
    for face, mat in (("top", details.top), ("bottom", details.bottom)):
        run = mat[axis] if mat else None
        numbers = (run.bar.area, run.spacing, run.d) if run else (math.nan,) * 3
        record |= {f"{name}_{face}": value for name, value in zip(("Ab", "s", "d"), numbers, strict=True)}
    # The side of the column on which the slab lies, where the critical section stops at an edge.
    lines = perimeter.shortest(details.column, details.d / 2, 0.0, details.edges)
    return record | {"toward": (axis in lines) - (axis + 2 in lines)}


def _unused_service(x: PunchingInputs, _: Aci318) -> list[Outcome]:
    notes = [
        unverified(x.limits_stress, "service stresses are not computed at a column; set 'allowable: none'"),
        skipped(None, "service actions are not used for punching; give factored forces under 'actions'"),
    ]
    return [Outcome(ACTIONS, notes=notes, part="service")]


def _out_of_range(x: PunchingInputs) -> list[Note]:
    return [
        unverified(
            ~x.has_section,
            "edges and openings leave no critical section around the column; check it as a beam or a "
            "one-way slab",
        ),
        unverified(
            x.V < 0,
            "V is negative (upward), which is not checked; swap 'top' and 'bottom', and reverse the signs "
            "of the forces",
        ),
    ]


def _plain(x: PunchingInputs, code: Aci318) -> Term:
    return plain_strength(x, size_effect(x, code), code)


def _steel_counts(x: PunchingInputs, code: Aci318) -> Term:
    return x.has_steel & (x.studs | reaches(x.d, stirrup_depth(x, code)))


def _needs_steel(x: PunchingInputs, code: Aci318) -> Term:
    """Shear steel that the slab can do without is not held to its rules."""
    vu = shear_stress(x, slab_transfer(x, code), code).vu
    return _steel_counts(x, code) & exceeds(vu, PHI_SHEAR * _plain(x, code))


def _shear_rules(x: PunchingInputs, code: Aci318) -> list[Outcome]:
    transfer, needed = slab_transfer(x, code), _needs_steel(x, code)
    stress, vs = shear_stress(x, transfer, code), steel_stress(x, code)
    with_steel, limit = reinforced_strength(x, code)
    vu, vc = stress.vu, step("vc,used", where(needed, with_steel, _plain(x, code)), Dim.STRESS)
    strength = where(unexplained(needed), minimum(vc + vs, limit), vc)
    capacity = step("φvn", PHI_SHEAR * strength, Dim.STRESS, code.clauses.phi_in_shear)
    notes = [
        *_out_of_range(x),
        remedy(
            "stirrups count only where d is at least {d:up}; use smaller ones or studs, or thicken the slab",
            x.has_steel & ~_steel_counts(x, code),
            d=stirrup_depth(x, code),
        ),
        remedy(
            "add shear reinforcement to each line, or reduce the spacing of the lines",
            needed & ~exceeds(vu, PHI_SHEAR * limit),
        ),
        remedy(
            "the stress exceeds the maximum for this type of shear reinforcement; thicken the slab or "
            "enlarge the column",
            needed,
        ),
        remedy("thicken the slab, enlarge the column, or add studs or stirrups"),
        remark(x.has_steel & ~exceeds(vu, capacity) & ~needed, "the concrete alone is enough"),
    ]
    values = section_values(x, transfer, stress) | {"vc": vc}
    values["vs"] = step("vs,used", where(unexplained(needed), vs, 0), Dim.STRESS)
    clause, spacing = code.clauses.two_way_spacing, greatest_line_spacing(x, vu, code)
    first, apart = step("s0,max", x.d / 2, Dim.LENGTH, clause), step("s,max", 2 * x.d, Dim.LENGTH, clause)
    details = [
        Outcome(
            STIRRUP_SPACING,
            x.s,
            spacing,
            [remedy("reduce the spacing of the lines to {s:down} or less", s=spacing)],
        ),
        Outcome(
            STIRRUP_SPACING,
            x.s_first,
            first,
            [remedy("move the first line to {s:down} or less from the column face ('first')", s=first)],
            part="first",
        ),
        Outcome(LEG_SPACING, x.s_legs, apart, [remedy("add legs or studs, at most {s:down} apart", s=apart)]),
    ]
    more = remedy("use more or larger studs, or reduce the spacing of the lines")
    return [
        Outcome(PUNCHING, vu, capacity, notes, values=values),
        Outcome(MIN_STIRRUPS, least_steel_stress(x, code), vs, notes=[more], applies=needed & x.studs),
        *(replace(outcome, applies=needed, tiebreak=vu) for outcome in details),
    ]


def _outer_rule(x: PunchingInputs, code: Aci318) -> list[Outcome]:
    transfer, clause = slab_transfer(x, code), code.clauses.two_way_vc_with_steel
    stress = shear_stress(x, transfer, code)
    vc = step("vc", cracked_stress(x, size_effect(x, code), code), Dim.STRESS, clause)
    capacity = step("φvn", PHI_SHEAR * vc, Dim.STRESS, code.clauses.phi_in_shear)
    notes = [*_out_of_range(x), remedy("add lines of shear reinforcement, to reach further from the column")]
    values = section_values(x, transfer, stress) | {"vc": vc}
    return [Outcome(PUNCHING, stress.vu, capacity, notes, values=values, part="outer")]


def _bar_rules(x: PunchingInputs, code: Aci318, about: str) -> list[Outcome]:
    """For the bars within bslab that carry the moment `about` an axis."""
    transfer, width = slab_transfer(x, code), slab_width(x, code)
    Msc = transfer.Mx if about == "x" else transfer.My
    share = share_by_flexure(x, about, code)
    Mu, moved = step("Mu", share * abs(Msc), Dim.MOMENT), abs(Msc) > _NO_MOMENT * abs(x.V) * x.d
    sagging, outcomes, areas = Msc * x.toward < 0, [], {}
    for face, bent in (("top", moved & ~sagging), ("bottom", moved & sagging)):
        Ab, s, d = (getattr(x, f"{name}_{face}") for name in ("Ab", "s", "d"))
        areas[face] = step("As", Ab * width / s, Dim.AREA)
        state, given = bending_strength(x, areas[face], width, d, code=code), getattr(x, f"has_{face}")
        capacity = step("φMn", state["phi"] * state["Mn"], Dim.MOMENT)
        notes = [
            skipped(~given, f"add '{face}' bars, which carry part of the moment to the column"),
            remedy(f"add {face} bars within the {{b}} over the column", b=width),
        ]
        values = {**state, "bslab": width, "gamma_f": share}
        outcomes += [
            Outcome(MOMENT_TRANSFER, Mu, capacity, notes=notes, applies=bent, values=values, part=face),
            ductility(x, state, bent & given, face, code=code),
        ]
    if code.edition.punching_minimum:
        applies, least = least_top_steel(x, x.V, size_effect(x, code), code)
        notes = [
            skipped(~x.has_top, "add 'top' bars, because a minimum area is required at this shear stress"),
            remedy("provide at least {least:up} within the {b} over the column", least=least, b=width),
        ]
        outcomes.append(
            Outcome(
                MIN_STEEL,
                least,
                areas["top"],
                notes=notes,
                applies=applies,
                values={"bslab": width},
                part="top",
            )
        )
    return outcomes
