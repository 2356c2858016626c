"""Shear in and out of a wall's plane, and the minimum reinforcement and spacing that follow from it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_SHEAR
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.materials import held_to, shear_fy
from rccheck.codes.aci318.rules import MAX_SPACING, MAX_STEEL, MIN_STEEL, SHEAR
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.section import (
    extreme_strain,
    low_axial_force,
    tension_controlled_strain,
    yield_strain,
)
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import (
    Term,
    clamp,
    exceeds,
    known,
    maximum,
    minimum,
    reaches,
    sqrt,
    step,
    unexplained,
    where,
)
from rccheck.members.wall.details import WallDetails
from rccheck.units import Dim

LEAST_SHEAR_STEEL = 0.0025


class InPlaneShear(NamedTuple):
    Vu: Term
    Vc: Term
    Vs: Term
    greatest: Term  # φVn,max
    phi_Vn: Term
    rho_t: Term
    rho_needed: Term  # for strength alone
    high: Term  # whether the shear raises the least steel
    needs_steel: Term  # whether the wall's length limits the spacing


def in_plane_shear(x: WallInputs, code: Aci318) -> InPlaneShear:
    """The shear strength of a wall in its plane (11.5.4)."""
    k, clause = code.constants, code.clauses.wall_vc
    Vu, fyt = step("Vu", abs(x.Vy), Dim.FORCE), shear_fy(x.fyt, code)
    root = x.lam * held_to(sqrt(x.fc), k.greatest_root_fc, "√f'c,d", code.clauses.root_fc)
    if code.edition.wall_shear_by_aspect:
        area, limit = step("Acv", x.thickness * x.lw, Dim.AREA), k.vs_limit
        by_aspect = k.wall_squat + (k.vc_simple - k.wall_squat) * (x.hw / x.lw - 1.5) / 0.5
        alpha = where(x.P < 0, _in_tension(x, code), clamp(by_aspect, k.vc_simple, k.wall_squat))
        Vc = step("Vc", step("αc", alpha, clause=clause) * root * area, Dim.FORCE, clause)
    else:
        d = step("d", 0.8 * x.lw, Dim.LENGTH, code.clauses.wall_depth)
        area, limit = x.thickness * d, k.wall_shear_limit
        simple = where(x.P < 0, _in_tension(x, code), k.vc_simple) * root * area
        Vc = where(x.detailed_vc & x.has_moment, _detailed_vc(x, Vu, root, d, code=code), simple)
        Vc = step("Vc", Vc, Dim.FORCE, clause)
    rho_t = step("ρt", x.curtains * x.Ab_horizontal / (x.thickness * x.s_horizontal))
    Vs = step("Vs", rho_t * fyt * area, Dim.FORCE, code.clauses.wall_vs)
    greatest = step("φVn,max", PHI_SHEAR * limit * sqrt(x.fc) * area, Dim.FORCE, code.clauses.wall_vn)
    phi_Vn = step("φVn", minimum(PHI_SHEAR * (Vc + Vs), greatest), Dim.FORCE, code.clauses.phi_in_shear)
    needed = step("ρt,req", maximum(Vu / PHI_SHEAR - Vc, 0) / (fyt * area))
    high = exceeds(Vu, 0.5 * PHI_SHEAR * Vc)
    needs_steel = high if code.edition.wall_spacing_from_half_vc else exceeds(Vu, PHI_SHEAR * Vc)
    return InPlaneShear(
        Vu=Vu,
        Vc=Vc,
        Vs=Vs,
        greatest=greatest,
        phi_Vn=phi_Vn,
        rho_t=rho_t,
        rho_needed=needed,
        high=high,
        needs_steel=needs_steel,
    )


def _in_tension(x: WallInputs, code: Aci318) -> Term:
    return code.constants.vc_simple * maximum(1 + code.constants.vc_axial_factor * x.P / x.Ag, 0)


def _detailed_vc(x: WallInputs, Vu: Term, root: Term, d: Term, code: Aci318) -> Term:
    """318-11 and -14: the lesser of the shears that crack the web, and that turn a bending crack."""
    k, clause, h = code.constants, code.clauses.wall_vc, x.thickness
    web = step("Vc,web", k.wall_web * root * h * d + x.P * d / (4 * x.lw), Dim.FORCE, clause)
    arm = step("a", where(Vu > 0, abs(x.Mx) / Vu - x.lw / 2, 0), Dim.LENGTH, clause)
    stress = k.wall_flexure * root + x.lw * (k.wall_flexure_arm * root + 0.2 * x.P / (x.lw * h)) / arm
    flexure = step("Vc,flex", stress * h * d, Dim.FORCE, clause)
    return maximum(where(arm > 0, minimum(web, flexure), web), 0)


def least_ratios(x: WallInputs, shear: InPlaneShear, code: Aci318) -> tuple[Term, Term]:
    """The minimum vertical and horizontal reinforcement ratios (11.6).

    Under high shear, neither is less than 0.0025.
    """
    k, clause = code.constants, code.clauses.wall_minimum

    def light(db: Term, fy: Term) -> Term:
        return ~exceeds(db, k.no_16) & reaches(fy, k.grade_60)

    by_aspect = LEAST_SHEAR_STEEL + 0.5 * (2.5 - x.hw / x.lw) * maximum(shear.rho_t - LEAST_SHEAR_STEEL, 0)
    raised = maximum(minimum(by_aspect, shear.rho_needed), LEAST_SHEAR_STEEL)
    vertical = where(shear.high, raised, where(light(x.db_vertical, x.fy), 0.0012, 0.0015))
    horizontal = where(~shear.high & light(x.db_horizontal, x.fyt), 0.0020, LEAST_SHEAR_STEEL)
    return step("ρl,min", vertical, clause=clause), step("ρt,min", horizontal, clause=clause)


def vertical_ratio(x: WallInputs) -> Term:
    """ρl, the ratio of the distributed vertical bars."""
    return step("ρl", x.curtains * x.Ab_vertical / (x.thickness * x.s_vertical))


def maximum_wall_spacing(x: WallInputs, shear: InPlaneShear, code: Aci318, vertical: bool) -> Term:
    """The maximum spacing of a wall's bars (11.7.2, 11.7.3)."""
    usual = minimum(3 * x.thickness, code.constants.slab_spacing)
    lw = where(unexplained(known(x.line_length)), x.line_length, x.lw)
    spacing = where(shear.needs_steel, minimum(usual, lw / (3 if vertical else 5)), usual)
    return step("s,max", spacing, Dim.LENGTH, code.clauses.wall_spacing)


def check_wall_shear(group: Group[WallDetails, WallInputs]) -> None:
    """Checks a wall's shear in and out of its plane (11.5.4, 11.5.5)."""
    gives = group.gives
    flags = {"has_in_plane": gives["Vy"], "has_out_of_plane": gives["Vx"]}
    x = group.action_rows(np.arange(len(group.member))).join(flags, group.member)
    # The detailed Vc of 318-11 and -14 is greatest at no moment, so it needs the action to give one.
    has_Mx, has_My = (~np.isnan(group.as_given(name)) for name in ("Mx", "My"))
    special = np.array([each.seismic == "special" for each in group.all_details])[
        group.details_of[group.member]
    ]
    by_capacity = special & group.building.has_earthquake(group.action)
    group.run(_in_plane_rules, x.join({"has_moment": has_Mx, "by_capacity": by_capacity}))
    if not group.code.edition.vc_by_steel_ratio:
        x = x.replacing({"detailed_vc": x.column("detailed_vc") & has_My})
    webs = columns_of(map(_web, group.all_details))
    group.run(_out_of_plane_rules, x.replacing(webs, group.details_of[group.member]))


def _web(details: WallDetails) -> dict[str, float]:
    """The whole wall as a slab with no stirrups, whose tension steel is one curtain."""
    far = [bar for bar in details.section.bars if bar.x >= details.thickness / 2]
    area = sum(bar.area for bar in far)
    d = sum(bar.x * bar.area for bar in far) / area
    return {
        "bw": details.lw,
        "h": details.thickness,
        "d": d,
        "As": area,
        "legs": 0,
        **transverse_record(None),
    }


def _in_plane_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    found = in_plane_shear(x, code)
    closer = step("s", x.s_horizontal * found.rho_t / found.rho_needed, Dim.LENGTH)
    notes = [
        skipped(~x.has_in_plane, "no action gives a shear in the wall's plane; add 'Vy'"),
        remedy(
            "the size of the wall limits its shear strength to {most}; thicken or lengthen the wall",
            exceeds(found.Vu, found.greatest),
            most=found.greatest,
        ),
        remedy("reduce the spacing of the horizontal bars to {s:down} or less, or use larger ones", s=closer),
    ]
    values = {"Vc": found.Vc, "Vs": found.Vs, "phi_Vn_max": found.greatest}
    values |= {"rho_t": found.rho_t, "rho_t_required": found.rho_needed}
    # Under an earthquake a special wall has the strength of 18.10.4, which may be greater.
    applies = ~(x.by_capacity & exceeds(found.Vu, found.phi_Vn))
    outcomes = [Outcome(SHEAR, found.Vu, found.phi_Vn, notes, applies, values=values, part="in plane")]
    provided, spacings = (vertical_ratio(x), found.rho_t), (x.s_vertical, x.s_horizontal)
    for part, least, ratio, spacing in zip(
        ("vertical", "horizontal"), least_ratios(x, found, code), provided, spacings, strict=True
    ):
        greatest = maximum_wall_spacing(x, found, code, part == "vertical")
        enough = step("s", spacing * ratio / least, Dim.LENGTH)
        more = remedy(
            f"reduce the spacing of the {part} bars to {{s:down}} or less, or use larger ones", s=enough
        )
        close_up = remedy(f"reduce the spacing of the {part} bars to {{s:down}} or less", s=greatest)
        outcomes += [
            Outcome(MIN_STEEL, least, ratio, [more], part=part, tiebreak=found.Vu),
            Outcome(MAX_SPACING, spacing, greatest, [close_up], part=part, tiebreak=found.Vu),
        ]
    return outcomes


def _slab_strain(x: WallInputs, code: Aci318) -> Outcome:
    """As a slab it must be tension-controlled (7.3.3.1). The other curtain is left out, on the safe side."""
    c = step("c", x.As * x.fy / (BLOCK_STRESS * x.fc * x.bw * materials.beta1(x.fc, code)), Dim.LENGTH)
    least = tension_controlled_strain(yield_strain(x.fy, code), code)
    notes = [remedy("against the soil it is a slab, and it is over-reinforced; thicken it")]
    return Outcome(MAX_STEEL, least, extreme_strain(x.d, c, code), notes, part="as a slab")


def _out_of_plane_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    Vu = step("Vu", abs(x.Vx), Dim.FORCE)
    strength = shear.shear_strength(x, Vu, step("Mu", abs(x.My), Dim.MOMENT), code, beam=False)
    as_a_slab = []
    if code.edition.simple_vc_against_soil:
        clause, root = code.clauses.basement_walls, shear.limited_root(x.fc, code, code.clauses.root_fc)
        simple = step("Vc,soil", code.constants.vc_simple * x.lam * root * x.bw * x.d, Dim.FORCE, clause)
        Vc = step(
            "Vc,used", where(x.basement & (x.P >= 0), maximum(strength.Vc, simple), strength.Vc), Dim.FORCE
        )
        strength = strength._replace(Vc=Vc, phi_Vn=step("φVn", PHI_SHEAR * Vc, Dim.FORCE))
        least, bent = step("As,min", 0.0018 * x.Ag, Dim.AREA, clause), x.basement & (abs(x.My) > 0)
        more = [remedy("against the soil it is a slab; provide {least:up} in each curtain", least=least)]
        as_a_slab = [
            Outcome(MIN_STEEL, least, x.As, more, applies=bent, part="as a slab", clause=clause),
            replace(_slab_strain(x, code), applies=bent & low_axial_force(x), clause=clause),
        ]
    values = {"Vc": strength.Vc, "d": x.d}
    thicken = remedy("thicken the wall, or use stronger concrete")
    outcome = Outcome(
        SHEAR,
        Vu,
        strength.phi_Vn,
        notes=[thicken],
        applies=x.has_out_of_plane,
        values=values,
        part="out of plane",
    )
    missing = skipped(None, "the wall bends out of its plane, and no action gives that shear; add 'Vx'")
    unsheared = ~x.has_out_of_plane & (abs(x.My) > 0)
    return [
        outcome,
        replace(outcome, demand=None, capacity=None, notes=[missing], applies=unsheared, values={}),
        *as_a_slab,
    ]
