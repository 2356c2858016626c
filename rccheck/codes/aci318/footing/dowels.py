"""The joint between a column and its footing: bearing, and the dowels that cross it."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.interaction import ratio_on_surface, section_of, with_surface_points
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.detailing import development
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.materials import held_to
from rccheck.codes.aci318.rules import BEARING, DEVELOPMENT, DOWELS, SHEAR_FRICTION
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.engine.outcomes import Outcome, remedy, skipped, unverified
from rccheck.formula.terms import Term, acos, exceeds, known, maximum, minimum, sqrt, step, unexplained, where
from rccheck.members.footing.details import FootingDetails
from rccheck.units import Dim

_NO_MOMENT = 0.01  # of P times the column's side; analysis leaves this much on a pinned column
PHI_BEARING = 0.65
LEAST_DOWELS = 0.005
_LEAST_UNDER_A_WALL = 0.0025


def bearing_strengths(x: FootingInputs, code: Aci318) -> tuple[Term, Term]:
    """φBn of the footing and of the column's foot (22.8.3.2). Dowels carry what the concrete cannot."""
    clause = code.clauses.bearing
    # A2 is similar to the column, and ends at the nearest edge or where slopes of 1 in 2 meet the base.
    spread = step("√(A2/A1)", minimum(x.spread, 2), clause=clause)
    dowels = x.A_dowels * held_to(x.fy, code.constants.grade_80, "fy,c", code.clauses.axial_cap)

    def strength(concrete: Term) -> Term:
        total = where(x.has_dowels, BLOCK_STRESS * concrete + dowels, BLOCK_STRESS * concrete)
        return step("φBn", PHI_BEARING * total, Dim.FORCE, clause)

    return strength(x.fc * x.A1 * spread), strength(x.fc_column * x.A1)


def least_dowels(x: FootingInputs, code: Aci318) -> Term:
    """The minimum area of the dowels (16.3.4.1). Under a wall it is that of its vertical bars (16.3.4.2)."""
    least = where(unexplained(x.under_wall), _LEAST_UNDER_A_WALL * x.A1, LEAST_DOWELS * x.A1)
    return step("As,min", least, Dim.AREA, code.clauses.dowels)


def concrete_bearing(x: FootingInputs, code: Aci318) -> Term:
    """φBn of the concrete alone, on the part of the column's foot that is centred on the load (22.8.3.2)."""
    ex, ey = step("ex", abs(x.My) / x.P, Dim.LENGTH), step("ey", abs(x.Mx) / x.P, Dim.LENGTH)
    offset = minimum(2 * sqrt(ex**2 + ey**2) / x.column_b, 1)
    lens = x.column_b**2 / 2 * (acos(offset) * math.pi / 180 - offset * sqrt(1 - offset**2))
    area = where(x.circular, lens, maximum(x.cx - 2 * ex, 0) * maximum(x.cy - 2 * ey, 0))
    strength = PHI_BEARING * BLOCK_STRESS * x.fc_joint * step("A1,e", area, Dim.AREA)
    return step("φBn,c", where(x.P > 0, strength, 0), Dim.FORCE, code.clauses.bearing)


def dowels_needed(x: FootingInputs, code: Aci318) -> Term:
    """The share of the dowels that is required in compression, which shortens their length (25.4.10.1)."""
    fy = held_to(x.fy, code.constants.grade_80, "fy,c", code.clauses.axial_cap)
    excess = maximum(x.P - concrete_bearing(x, code), 0) / (PHI_BEARING * fy)
    required = step("As,req", maximum(excess, least_dowels(x, code)), Dim.AREA, code.clauses.column_foot)
    return step("As,req/As", minimum(required / x.A_dowels, 1))


def check_column_foot(pads: Group[FootingDetails, FootingInputs]) -> None:
    """Checks the transfer of forces from a column to its footing (16.3)."""
    x = pads.action_rows(np.arange(len(pads.member)))
    pads.run(_area_rules, pads.member_rows())
    pads.run(bearing_rules, x)
    pads.run(friction_rules, x.take(np.flatnonzero((pads.forces["Vx"] != 0) | (pads.forces["Vy"] != 0))))
    relied_on = check_dowels_in_bending(pads, x)
    # The length in compression is shortened only for dowels that no moment relies on.
    fully = pads.any_by_member(relied_on) | ~pads.any_by_member(np.ones(x.size, bool))
    pads.run(_length_rules, pads.member_rows(pads.members[fully[pads.members]]))
    check_dowel_lengths(pads, x.take(np.flatnonzero(~fully[pads.member])))


def check_dowel_lengths(pads: Group[FootingDetails, FootingInputs], x: FootingInputs) -> None:
    """Checks the length of the dowels in compression, for the share that each action needs (25.4.9)."""
    code = pads.code
    x = x.replacing({"steel_needed": np.nan_to_num(dowels_needed(x, code).value, nan=1.0)})
    pads.run(
        _length_rules,
        x.deriving(lambda x, name: dowels_needed(x, code) if name == "steel_needed" else None),
    )


def check_dowels_in_bending(
    pads: Group[FootingDetails, FootingInputs], x: FootingInputs
) -> NDArray[np.bool_]:
    """Checks P and M across the joint, in the actions that the concrete alone cannot carry (16.3.1.2)."""
    P, Mx, My = (pads.forces[name] for name in ("P", "Mx", "My"))
    bent = np.hypot(Mx / x.column("cy"), My / x.column("cx")) > _NO_MOMENT * P
    relied_on = bent & ~(concrete_bearing(x, pads.code).value >= np.where(P > 0, P, np.inf))
    given = x.column("has_dowels")
    pads.run(_missing_rules, x.take(np.flatnonzero(relied_on & ~given)))
    pads.run(_moment_rules, _solved(pads, x.take(np.flatnonzero(relied_on & given))))
    return np.asarray(relied_on)


def _solved(pads: Group[FootingDetails, FootingInputs], x: FootingInputs) -> FootingInputs:
    """These actions on the column's section with the dowels as its only bars."""
    if not x.size:
        return x
    x = x.renamed({"fc": "fc_joint", "Ag": "A1", "Ast": "A_dowels", "least_side": "cx"})
    x = x.join({"spiral": np.zeros(x.size, bool)})
    used, first, number = np.unique(
        pads.details_of[x.column("member")], return_index=True, return_inverse=True
    )
    all_details = [joint for i in used if (joint := pads.all_details[i].joint)]
    beta1 = materials.beta1(x.fc, pads.code).value[first]
    sections = [
        section_of(details, pads.section_materials[i]._replace(block_stress=BLOCK_STRESS * fc, beta1=factor))
        for details, i, fc, factor in zip(all_details, used, x.column("fc")[first], beta1, strict=True)
    ]
    x = x.join({"section": np.fromiter(sections, object)}, number)
    return with_surface_points(x, all_details, sections, number, code=pads.code)


def _area_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    least = least_dowels(x, code)
    more = [skipped(~x.has_dowels, "add 'dowels'"), remedy("provide at least {least:up}", least=least)]
    return [Outcome(DOWELS, least, x.A_dowels, more)]


def friction_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    """Shear friction (22.9). Pu of the same action clamps the joint, and tension weakens the dowels."""
    k, clause, fc = code.constants, code.clauses.shear_friction, minimum(x.fc, x.fc_column)
    Vu, mu = (
        step("Vu", sqrt(x.Vx**2 + x.Vy**2), Dim.FORCE),
        step("μ", where(x.roughened, 1.0, 0.6) * x.lam, clause=clause),
    )
    dowels = where(x.has_dowels, x.A_dowels * materials.shear_fy(x.fy, code), 0)
    clamping = step("N", maximum(dowels + where(x.P < 0, x.P / PHI_TENSION, x.P), 0), Dim.FORCE)
    rough = minimum(k.rough_friction_base + 0.08 * fc, k.rough_friction_stress)
    stress = minimum(0.2 * fc, where(x.roughened & ~x.lightweight, rough, k.friction_stress))
    most = step("Vn,max", stress * x.A1, Dim.FORCE, clause)
    strength = step("φVn", PHI_SHEAR * minimum(mu * clamping, most), Dim.FORCE, clause)
    relied_on = exceeds(Vu, PHI_SHEAR * mu * maximum(x.P, 0))
    notes = [
        unverified(
            relied_on & ~x.has_dowels,
            "friction alone cannot carry this shear into the footing; give 'dowels'",
        ),
        remedy(
            "enlarge the member above, or roughen the joint and set 'roughened: true'",
            exceeds(Vu, PHI_SHEAR * most),
        ),
        remedy("add dowels, or roughen the joint and set 'roughened: true'"),
    ]
    return [
        Outcome(SHEAR_FRICTION, Vu, strength, notes),
        Outcome(
            DEVELOPMENT,
            development.hook_length(x, code).length,
            x.l_dowels,
            notes=[
                remedy(
                    "the dowels carry shear and are too short; use more, smaller ones, or thicken the footing"
                )
            ],
            applies=relied_on & x.has_dowels,
            part="dowels, shear friction",
            clause=code.clauses.hook,
        ),
    ]


def bearing_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    """Bearing on the footing, and on the member above it (22.8.3)."""
    footing, column = bearing_strengths(x, code)
    stronger = remedy("add dowels, or give 'column_fc' if the column's concrete is stronger")
    return [
        Outcome(
            BEARING,
            x.P,
            footing,
            notes=[remedy("add dowels, or a pedestal")],
            applies=x.P >= 0,
            part="footing",
        ),
        Outcome(BEARING, x.P, column, notes=[stronger], applies=x.P >= 0, part="column"),
    ]


def _missing_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    note = unverified(None, "the concrete alone cannot carry these forces across the joint; give 'dowels'")
    return [Outcome(DOWELS, notes=[note], part="tension", clause=code.clauses.column_foot, tiebreak=-x.P)]


def _moment_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    ratio, values = ratio_on_surface(x, code)
    notes = [
        unverified(~known(x.c), "the solver found no point of the strength surface for this action"),
        remedy("the dowels cannot carry P and M across the joint; use more or larger ones"),
    ]
    hooked = x.renamed({"fc": "fc_footing"})
    hooks = [
        remedy("the dowels are in tension and too short; use more, smaller ones, or thicken the footing"),
    ]
    return [
        Outcome(
            DOWELS,
            ratio,
            step("limit", 1.0),
            notes,
            values=values,
            part="tension",
            clause=code.clauses.column_foot,
            proof=lambda: prove_interaction(x, code),
            strength=True,
        ),
        Outcome(
            DEVELOPMENT,
            development.hook_length(hooked, code).length,
            x.l_dowels,
            notes=hooks,
            applies=_in_tension(values["eps_t"]),
            part="dowels, hook",
            clause=code.clauses.hook,
        ),
    ]


def _in_tension(strain: Term) -> Term:
    return exceeds(strain, 0) | ~known(strain)


def _length_rules(x: FootingInputs, code: Aci318) -> list[Outcome]:
    notes = [remedy("use more, smaller dowels, or thicken the footing")]
    length = development.compression_length(x, code)
    return [
        Outcome(
            DEVELOPMENT,
            length,
            x.l_dowels,
            notes=notes,
            applies=x.has_dowels,
            part="dowels",
            clause=code.clauses.compression_length,
        )
    ]
