"""The parts of a footing that stand out from the column: flexure, one-way shear and their bars."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.footing.forces import (
    band_share,
    base_force,
    cantilever,
    one_way_strength,
    plain_strengths,
    sides_of,
    steel_needed,
)
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.footing.loads import both_sides, cut_at
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import BAND_STEEL, DEVELOPMENT, FLEXURE, MIN_STEEL, SHEAR
from rccheck.codes.aci318.slab_column.group import ductility
from rccheck.codes.aci318.slab_column.two_way_shear import bending_strength
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, maximum, minimum, step, unexplained, where
from rccheck.mechanics.roots import Floats
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import AXES
from rccheck.units import Dim

_STATIONS = 32
_ROUNDING = 1e-9


def spacings(details: FootingDetails, face: str, axis: int) -> tuple[float, float]:
    """The greatest and the least spacing of some bars, which differ if there is a band (13.3.3.3)."""
    run, (along, across) = getattr(details, face)[axis], (details.plan[axis], details.plan[1 - axis])
    if face == "top" or along > across or math.isnan(details.band):
        return run.spacing, run.spacing
    outside = max(across - along - 2 * details.cover, 0) / (run.number - details.band)
    return max(along / details.band, outside), min(along / details.band, max(outside, run.spacing))


def describe_bars(details: FootingDetails, axis: int) -> dict[str, float]:
    """The inputs of a footing's bars that run along one axis."""
    run, along, across = details.bottom[axis], details.plan[axis], details.plan[1 - axis]
    top, As = details.top[axis] if details.top else None, run.number * run.bar.area
    banded = along < across and not math.isclose(along, across) and not details.is_strip
    return {
        "d_bottom": run.d,
        "As": As,
        "Ag": across * details.h,
        "d_top": top.d if top else math.nan,
        "As_top": top.number * top.bar.area if top else math.nan,
        "short_way": banded,
        "has_band": banded and not math.isnan(details.band),
        "As_band": As * along / across if math.isnan(details.band) else details.band * run.bar.area,
    }


def _describe_bond(details: FootingDetails, face: str, axis: int, code: Aci318) -> Record:
    mat = getattr(details, face)
    db = mat[axis].bar.diameter if mat else math.nan
    return {
        **development.PLAIN,
        "db": db,
        "cc": details.cover,
        "clear": spacings(details, face, axis)[1] - db if mat else math.nan,
        "top_bar": face == "top" and development.is_top_bar(details.h - details.cover - db, code),
        "side_cover": details.cover,
        "tail_cover": details.cover,
        "hook": details.hooks,
    }


def check_cantilevers(pads: Group[FootingDetails, FootingInputs], loads: FootingInputs) -> None:
    """Checks a footing's flexure, one-way shear and development at the critical sections (13.2.7)."""
    for number, axis in enumerate(AXES[: 1 if pads.is_strip else 2]):
        place = {"place": pads.judge.label(axis)}
        x = both_sides(loads)
        details = pads.details_of[x.column("member")]
        x = x.join(columns_of(describe_bars(each, number) | place for each in pads.all_details), details)
        length, column = x.column(f"L{axis}"), x.column(f"c{axis}")
        overhang = np.maximum((length - column) / 2 - x.column("toward") * x.column(f"e{axis}"), 0)
        bent = _critical(x, axis, overhang, "M", code=pads.code)
        pads.run(partial(_flexure_rules, axis=axis), bent)
        beyond = np.maximum(overhang - x.column("d_bottom"), 0)
        pads.run(partial(_shear_rules, axis=axis), _critical(x, axis, beyond, "V", code=pads.code))
        for face in ("bottom", "top"):
            bond = columns_of(_describe_bond(each, face, number, pads.code) for each in pads.all_details)
            rows = bent.replacing(bond, pads.details_of[bent.column("member")])
            share = partial(_share_needed, axis=axis, face=face, code=pads.code)
            rows = rows.replacing({"steel_needed": share(rows).value})
            rows = rows.deriving(lambda x, name, share=share: share(x) if name == "steel_needed" else None)  # type: ignore[misc]
            pads.run(partial(_development_rules, axis=axis, face=face), rows)


def _critical(x: FootingInputs, axis: str, reach: Floats, force: str, code: Aci318) -> FootingInputs:
    """At the code's section. Where the net pressure acts downwards, also where the force is extreme."""
    forces = cantilever(cut_at(x, axis, reach), axis, code)
    downward = np.minimum(forces.at_edge.value, forces.at_section.value) < 0
    mixed = np.flatnonzero(x.column("lifted") | downward)
    part, shares = x.take(mixed), np.linspace(0, 1, _STATIONS + 1)
    found = np.array(
        [
            getattr(cantilever(cut_at(part, axis, share * reach[mixed]), axis, code), force).value
            for share in shares
        ]
    )
    index = np.concatenate([np.arange(x.size), mixed, mixed])
    share = np.concatenate([np.ones(x.size), shares[found.argmin(axis=0)], shares[found.argmax(axis=0)]])
    order = np.argsort(index, kind="stable")
    return cut_at(x.take(index[order]), axis, (share * reach[index])[order])


def _hogs(x: FootingInputs, M: Term) -> Term:
    return unexplained(-_ROUNDING * base_force(x) * x.h > M)


def _flexure_rules(x: FootingInputs, code: Aci318, axis: str) -> list[Outcome]:
    M, B = cantilever(x, axis, code).M, sides_of(x, axis)[1]
    Mu, hogs = step("Mu", abs(M), Dim.MOMENT), _hogs(x, M)
    bottom = bending_strength(x, x.As, B, x.d_bottom, code=code)
    top, plain = bending_strength(x, x.As_top, B, x.d_top, code=code), plain_strengths(x, B, code)[0]
    by_bottom, by_top = (step("φMn", each["phi"] * each["Mn"], Dim.MOMENT) for each in (bottom, top))
    needed, least = steel_needed(x, Mu, B, x.d_bottom, code=code), _least(x, code)
    cracks = hogs & x.has_top & exceeds(Mu, plain)
    more = [
        remedy(
            "about {needed:up} of reinforcement is required, and {As} is provided",
            needed > x.As,
            needed=needed,
            As=x.As,
        ),
        remedy("thicken the footing"),
    ]
    lifts = [
        remedy("add top bars, or thicken the footing"),
        remark(~cracks, "the concrete alone is counted"),
    ]
    upper = step("φMn,top", where(unexplained(cracks), by_top, plain), Dim.MOMENT)
    enough = [remedy("provide at least {least:up} at the top", least=least)]
    return [
        Outcome(
            FLEXURE,
            Mu,
            by_bottom,
            notes=more,
            applies=~hogs,
            values={**bottom, "As_req": needed},
            part="bottom",
        ),
        Outcome(FLEXURE, Mu, upper, notes=lifts, applies=hogs, part="top"),
        ductility(x, bottom, ~hogs, "bottom", code=code),
        ductility(x, top, cracks, "top", code=code),
        Outcome(MIN_STEEL, least, x.As, [remedy("provide at least {least:up}", least=least)], part="bottom"),
        Outcome(MIN_STEEL, least, x.As_top, notes=enough, applies=cracks, part="top"),
        *_band_rules(x, step("As,total", maximum(needed, least), Dim.AREA), ~hogs, code),
    ]


def _least(x: FootingInputs, code: Aci318) -> Term:
    return flexure.least_slab_steel(x, code, code.clauses.footing_minimum)


def _band_rules(x: FootingInputs, total: Term, sags: Term, code: Aci318) -> list[Outcome]:
    share = band_share(x, code)
    inside, outside = step("γs As", share * total, Dim.AREA), step("As,rest", (1 - share) * total, Dim.AREA)
    gather = remedy(
        "provide {area:up} in the middle {width}; add bars, or move more of them there and give their "
        "number as 'band'",
        area=inside,
        width=step("B", minimum(x.Lx, x.Ly), Dim.LENGTH),
    )
    rest, spread = step("As,outside", x.As - x.As_band, Dim.AREA), remedy("add bars outside the band")
    return [
        Outcome(
            BAND_STEEL, inside, x.As_band, notes=[gather], applies=sags & x.short_way, values={"share": share}
        ),
        Outcome(BAND_STEEL, outside, rest, notes=[spread], applies=sags & x.has_band, part="outside"),
    ]


def _shear_rules(x: FootingInputs, code: Aci318, axis: str) -> list[Outcome]:
    forces, B = cantilever(x, axis, code), sides_of(x, axis)[1]
    Vu, hogs = step("Vu", abs(forces.V), Dim.FORCE), _hogs(x, forces.M)
    Vc, plain = one_way_strength(x, x.As, B, x.d_bottom, code=code), plain_strengths(x, B, code)
    by_top = PHI_SHEAR * one_way_strength(x, x.As_top, B, x.d_top, code=code)
    cracks = x.has_top & (exceeds(Vu, plain[1]) | exceeds(abs(forces.M), plain[0]))
    upper = step("φVn", where(unexplained(cracks), by_top, plain[1]), Dim.FORCE)
    capacity = step("φVn", PHI_SHEAR * Vc, Dim.FORCE, code.clauses.phi_in_shear)
    thicker = [
        remedy(
            "thicken the footing"
            + (
                ", or add bars"
                if code.edition.vc_by_steel_ratio and not code.edition.simple_vc_against_soil
                else ""
            )
        )
    ]
    return [
        Outcome(SHEAR, Vu, capacity, notes=thicker, applies=~hogs, values={"Vc": Vc, "d": x.d_bottom}),
        Outcome(SHEAR, Vu, upper, notes=thicker, applies=hogs, part="top"),
    ]


def _share_needed(x: FootingInputs, axis: str, face: str, code: Aci318) -> Term:
    Mu = step("Mu", abs(cantilever(x, axis, code).M), Dim.MOMENT)
    As, d = (x.As, x.d_bottom) if face == "bottom" else (x.As_top, x.d_top)
    return step("As,req/As", minimum(steel_needed(x, Mu, sides_of(x, axis)[1], d, code=code) / As, 1))


def _development_rules(x: FootingInputs, code: Aci318, axis: str, face: str) -> list[Outcome]:
    M, (L, B) = cantilever(x, axis, code).M, sides_of(x, axis)
    cracks = exceeds(abs(M), plain_strengths(x, B, code)[0])
    if face == "top":
        applies = _hogs(x, M) & x.has_top & cracks
    else:  # a stub that the concrete alone carries does not call on its bars
        applies = ~_hogs(x, M) & (cracks | exceeds(x.reach, x.h))
    straight, hooked = development.straight_length(x, code).length, development.hook_length(x, code).length
    needed = step("l,req", where(x.hook, minimum(straight, hooked), straight), Dim.LENGTH)
    room = step("l,prov", minimum(x.reach, L - x.reach) - x.cover, Dim.LENGTH, code.clauses.footing_sections)
    close = development.least_transverse_index(x, code, framing=False, clause=code.clauses.least_ktr)[1]
    notes = [
        unverified(
            close, "bars of this grade need transverse reinforcement at this spacing; use fewer, larger ones"
        ),
        remedy("use smaller bars, or hook them and set 'hooks: true'", ~x.hook),
        remedy("use smaller bars, or enlarge the footing"),
    ]
    return [Outcome(DEVELOPMENT, needed, room, notes=notes, applies=applies, part=face)]
