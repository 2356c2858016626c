"""Torsion in a wall, which twists as a plate.

The code has no method for it. This is the sandwich model of P. Marti, "Design of concrete slabs for
transverse shear", ACI Structural Journal 87(2), 1990, with outer layers of a third of the thickness.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.interaction import interaction_outcome, section_of, with_surface_points
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.materials import shear_fy
from rccheck.codes.aci318.rules import TORSION, TORSION_STEEL, TORSION_STIRRUPS
from rccheck.codes.aci318.strength import torsion
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.codes.aci318.strength.shear import limited_root
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.section import WallSections
from rccheck.codes.aci318.wall.shear import in_plane_shear
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.formula.terms import Term, exceeds, maximum, step, where
from rccheck.mechanics.roots import Floats
from rccheck.members.wall.details import WallDetails
from rccheck.units import Dim

_STRUT_FACTOR = 0.75  # βs of concrete that distributed bars cross
_METHOD = "by the sandwich model of Marti (1990), which is not a clause of the code"


def layer_shear(x: WallInputs) -> Term:
    """The shear flow in each outer layer. The wall's edges carry the other half of the torque."""
    twisting = step("mxy", abs(x.T) / (2 * x.lw), Dim.FORCE, note=f"moment per length, {_METHOD}")
    return step("q", twisting / step("z", 2 * x.thickness / 3, Dim.LENGTH), Dim.LINE_LOAD)


def _pull(x: WallInputs) -> Term:
    """The vertical bars balance the struts of both layers. The factor gives that force the φ of torsion."""
    return step("Nt", 2 * layer_shear(x) * x.lw * PHI_TENSION / PHI_SHEAR, Dim.FORCE)


def vertical_pull(T: Floats, wall: WallDetails) -> Floats:
    """Nt under each of these torques."""
    sizes = {"lw": np.full(len(T), wall.lw), "thickness": np.full(len(T), wall.thickness)}
    return np.asarray(_pull(WallInputs(len(T)).join({"T": T, **sizes})).value)


def _axial_force(x: WallInputs) -> Term:
    return step("Pu", x.P_given - _pull(x), Dim.FORCE)


def check_twisting(group: Group[WallDetails, WallInputs], sections: WallSections, of_legs: bool) -> None:
    """Checks torsion in a wall. Up to the threshold it is neglected (22.7.4.1).

    The vertical bars of a leg in tension are checked with the whole plan.
    """
    rows = np.flatnonzero(group.forces["T"])
    x = group.action_rows(rows)
    above = exceeds(abs(x.T), torsion.threshold(x, group.code, False)).value
    twisted = np.isin(x.column("member"), x.column("member")[above])
    group.run(_threshold_rules, x.take(np.flatnonzero(~twisted)))
    if not above.any():
        return
    rows = rows[above]
    group.run(
        _plate_rules, group.action_rows(rows).join({"has_moment": ~np.isnan(group.as_given("Mx"))}, rows)
    )
    if not len(rows := rows[(sections.forces["P"][rows] > 0) | (not of_legs)]):
        return
    used, number = np.unique(group.details_of[group.member[rows]], return_inverse=True)
    all_details = [sections.all_details[i] for i in used]
    solved = [section_of(sections.all_details[i], sections.section_materials[i]) for i in used]
    x = (
        sections.action_rows(rows)
        .renamed({"P_given": "P"})
        .join({"section": np.fromiter(solved, object)}, number)
    )
    x = x.replacing({"P": _axial_force(x).value}).deriving(
        lambda x, name: _axial_force(x) if name == "P" else None
    )
    group.run(_vertical_rules, with_surface_points(x, all_details, solved, number, code=group.code))


def _threshold_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    return [Outcome(TORSION, step("Tu", abs(x.T), Dim.MOMENT), torsion.threshold(x, code, False))]


def _vertical_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    outcome = interaction_outcome(x, code, lambda: prove_interaction(x, code))
    more = remedy(
        "the vertical bars cannot carry the torsion together with the other forces; add vertical bars"
    )
    return [replace(outcome, rule=TORSION_STEEL, notes=[outcome.notes[0], more], part="vertical")]


def _plate_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    q, shear, h, fyt = layer_shear(x), in_plane_shear(x, code), x.thickness, shear_fy(x.fyt, code)
    stress = step(
        "σc", 2 * q / (h / 3) + 2 * shear.Vu / (0.8 * x.lw * h) + maximum(x.P, 0) / x.Ag, Dim.STRESS
    )
    limit = step("φfce", PHI_SHEAR * BLOCK_STRESS * _STRUT_FACTOR * x.fc, Dim.STRESS, code.clauses.strut)
    needed = step("ρt,tot", shear.rho_needed + 2 * q / (PHI_SHEAR * fyt * h))
    closer = step("s", x.s_horizontal * shear.rho_t / needed, Dim.LENGTH)
    edge = step("Ve", abs(x.T) / (2 * x.lw), Dim.FORCE, note="through the thickness, at each vertical edge")
    concrete = code.constants.vc_simple * x.lam * limited_root(x.fc, code, code.clauses.root_fc) * h * 0.8 * h
    ties = where(x.has_stirrups & ~exceeds(x.s, 0.8 * h), x.Ab * fyt * 0.8 * h / x.s, 0)
    at_edge = step(
        "φVe", PHI_SHEAR * (concrete + ties), Dim.FORCE, note="of a strip as wide as the thickness"
    )
    return [
        Outcome(
            TORSION,
            stress,
            limit,
            [remedy("the wall is too thin for this torsion; thicken it")],
            part="section",
        ),
        Outcome(
            TORSION_STIRRUPS,
            needed,
            shear.rho_t,
            [
                remedy(
                    "reduce the spacing of the horizontal bars to {s:down} or less, or use larger ones",
                    s=closer,
                )
            ],
            part="horizontal",
        ),
        Outcome(
            TORSION_STIRRUPS,
            edge,
            at_edge,
            [
                remedy(
                    "add ties around the end bars ('ends.ties') at {s:down} or less, or thicken the wall",
                    s=step("s", 0.8 * h, Dim.LENGTH),
                )
            ],
            part="edges",
        ),
    ]
