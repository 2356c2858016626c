"""Checks isolated footings."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.footing.cantilevers import check_cantilevers, describe_bars, spacings
from rccheck.codes.aci318.footing.dowels import check_column_foot
from rccheck.codes.aci318.footing.figures import footing_figures
from rccheck.codes.aci318.footing.forces import WEIGHT_FACTORS, footing_transfer, maximum_footing_spacing
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.footing.loads import inside_section, loaded_rows, plane_of
from rccheck.codes.aci318.footing.soil import COVERED, check_soil, overturning_rules
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.rules import ACTIONS, MIN_DEPTH, MIN_STEEL, PUNCHING
from rccheck.codes.aci318.slab_column.group import (
    CriticalSection,
    at_worst_point,
    check_bars,
    describe_slab,
    require_force,
    section_values,
    with_section,
)
from rccheck.codes.aci318.slab_column.two_way_shear import (
    least_top_steel,
    plain_strength,
    shear_stress,
    slab_width,
)
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import exceeds, maximum, minimum, sqrt, step
from rccheck.mechanics import perimeter
from rccheck.members.column import cage
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import AXES
from rccheck.results.figures import Figure
from rccheck.units import Dim

_NEGLIGIBLE_FRICTION = 0.05


def check_members(building: Building, judge: Judge[Aci318]) -> Group[FootingDetails, FootingInputs]:
    """Checks every isolated footing (chapter 13)."""
    pads = group_of(
        "footing", building, judge, FootingInputs, describe=partial(describe_footing, code=judge.code)
    )
    sections = [_section(details) for details in pads.all_details]
    check_common(pads, covered=COVERED, unusual=("T",))
    pads.run(_torsion_rules, pads.action_rows(np.flatnonzero(pads.forces["T"])))
    require_force(pads, "P")
    check_bars(pads, "bottom", maximum_footing_spacing, spacings)
    pads.run(depth_rules, pads.member_rows())
    check_column_foot(pads)
    service = check_soil(pads, building)

    loads = loaded_rows(pads, WEIGHT_FACTORS)
    pads.run(overturning_rules, loads)
    # What has overturned has failed, and has no pressures.
    loads = loads.take(np.flatnonzero(~loads.column("toppled")))
    check_cantilevers(pads, loads)
    rows = with_section(pads, loads, sections)
    rows = inside_section(rows.take(np.flatnonzero(rows.column("has_section"))))
    pads.run(_punching_rule, at_worst_point(rows, sections, footing_transfer, judge.code))
    for axis in range(2) if judge.code.edition.punching_minimum else ():
        bars = columns_of(_describe_middle(details, axis, judge) for details in pads.all_details)
        pads.run(_punching_minimum, rows.join(bars, rows.column("section")))

    def figures(member: int) -> list[Figure]:
        number, own = (
            pads.details_of[member],
            service.take(np.flatnonzero(service.column("member") == member)),
        )
        peaks = np.nan_to_num(own.column("q_peak"))
        plane = plane_of(own)[peaks.argmax()].tolist() if peaks.any() else None
        return footing_figures(pads.all_details[number], sections[number], plane, judge, member=member)

    judge.figures.append(figures)
    return pads


def describe_footing(details: FootingDetails, code: Aci318) -> Record:
    """The inputs that follow from a footing's details."""
    column, (bar, count) = details.column, details.dowels or (None, 0)
    sizes = (column.b, column.h) * 2
    margins = [min(edge - size / 2, 2 * details.h) for edge, size in zip(details.edges, sizes, strict=True)]
    mat = sum(run.bar.diameter for run in details.bottom)
    spread = min(1 + 2 * margin / size for margin, size in zip(margins, sizes, strict=True))
    gaps = cage.narrowest_gaps(details.joint.bars).values() if details.joint else ()
    return {
        **describe_slab(details),
        **dict(zip(("Lx", "Ly", "ex", "ey"), (*details.plan, *details.offset), strict=True)),
        "q_self": details.self_weight,
        "q_fill": details.surcharge,
        "q_allowed": details.soil_pressure,
        "least_contact": details.min_contact,
        "friction": details.friction,
        "h_lost": code.constants.plain_allowance if details.materials.exposure == "ground" else 0.0,
        "A1": column.area,
        "spread": spread,
        "circular": column.circular,
        "column_b": column.b,
        "fc_footing": details.materials.fc,
        "fc_joint": min(details.column_fc, details.materials.fc * min(spread, 2)),
        "fc_column": details.column_fc,
        "roughened": details.roughened,
        "under_wall": details.is_strip,
        "has_dowels": bar is not None,
        "A_dowels": count * bar.area if bar else math.nan,
        "db": bar.diameter if bar else math.nan,
        "l_dowels": details.h - details.cover - mat,
        **development.PLAIN,
        "clear": min(gaps, default=math.inf),
        "side_cover": min(margins) + details.joint.cover if details.joint else 0.0,
        "tail_cover": details.cover,
    }


def _section(details: FootingDetails) -> CriticalSection:
    """It stops at an edge that it would cross, or at one within d that the column stands near."""
    edges = details.edges
    opened = perimeter.crossed(details.column, details.d / 2, edges)
    near = perimeter.crossed(details.column, details.d, edges)
    opened |= {side for side in near if edges[side] < edges[(side + 2) % 4]}
    if {0, 2} <= opened or {1, 3} <= opened:  # the footing spans one way
        return CriticalSection((), (), ())
    return CriticalSection.along(perimeter.around(details.column, details.d / 2, 0.0, edges, opened))


def _describe_middle(details: FootingDetails, axis: int, judge: Judge[Aci318]) -> Record:
    across, run = details.column.squared[1 - axis], details.bottom[axis]
    beside = [details.edges[side] - across / 2 for side in (1 - axis, 3 - axis)]
    width = across + sum(min(1.5 * details.h, each) for each in beside)
    bars, short, long = describe_bars(details, axis), *sorted(details.plan)
    area = bars["As"] * width / details.plan[1 - axis]
    if bars["has_band"]:
        rest = (bars["As"] - bars["As_band"]) * max(width - short, 0) / (long - short)
        area = details.band * run.bar.area * min(width / short, 1) + rest
    return {
        "place": judge.label(AXES[axis], "under the column"),
        "c_across": across,
        "beside_1": beside[0],
        "beside_2": beside[1],
        "As_middle": area,
        "given": details.punching_minimum,
    }


def depth_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    """The minimum depth of a footing (13.3.1.2)."""
    depth = step("d,min", code.constants.least_plate_depth, Dim.LENGTH, code.clauses.footing_depth)
    return [Outcome(MIN_DEPTH, depth, x.d, [remedy("thicken the footing, so that d is {d:up}", d=depth)])]


def _torsion_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    """Negligible for the column's base as for a column, and for the soil if a friction of 0.05 resists it."""
    threshold = PHI_SHEAR * code.constants.torsion_threshold * x.lam * sqrt(minimum(x.fc, x.fc_column))
    joint = step("φTth", threshold * (x.cx * x.cy) ** 2 / (2 * (x.cx + x.cy)), Dim.MOMENT)
    weight = maximum(x.P + 0.9 * x.q_self * x.Lx * x.Ly, 0)
    soil = step("T,soil", _NEGLIGIBLE_FRICTION * weight * minimum(x.Lx, x.Ly) / 3, Dim.MOMENT)
    Tu, limit = step("|T|", abs(x.T), Dim.MOMENT), step("limit", minimum(joint, soil), Dim.MOMENT)
    notes = [
        unverified(
            exceeds(Tu, limit), "torsion on a footing is not checked, and this torsion is not negligible"
        ),
        remark(~exceeds(Tu, limit), "the torsion is negligible"),
    ]
    return [Outcome(ACTIONS, Tu, limit, notes, part="T")]


def _punching_rule(x: FootingInputs, code: Aci318) -> list[Outcome]:
    """A footing has no size effect."""
    transfer = footing_transfer(x, code)
    stress, vc = shear_stress(x, transfer, code), plain_strength(x, 1, code)
    capacity = step("φvn", PHI_SHEAR * vc, Dim.STRESS, code.clauses.phi_in_shear)
    values = section_values(x, transfer, stress) | {"vc": vc}
    notes = [remedy("thicken the footing, or add a pedestal")]
    return [Outcome(PUNCHING, stress.vu, capacity, notes, values=values)]


def _punching_minimum(x: FootingInputs, code: Aci318) -> list[Outcome]:
    applies, least = least_top_steel(x, footing_transfer(x, code).V, 1, code)
    width = slab_width(x, code)
    more = remedy(
        "provide {least:up} within the {b} under the column, or thicken the footing; 'punching_minimum: "
        "false' turns off this rule, which comes from slabs",
        least=least,
        b=width,
    )
    values, clause = {"bslab": width}, code.clauses.punching_minimum
    return [
        Outcome(
            MIN_STEEL,
            least,
            x.As_middle,
            notes=[more],
            applies=applies & x.given,
            values=values,
            clause=clause,
        )
    ]
