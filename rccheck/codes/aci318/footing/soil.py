"""The rules of a footing as a rigid body: soil pressure, contact, sliding and overturning."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from rccheck.building.building import FORCES, Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.footing.forces import (
    base_force,
    base_moment,
    linear_pressures,
    sides_of,
    weight_pressure,
)
from rccheck.codes.aci318.footing.inputs import FootingInputs, FootingServiceInputs
from rccheck.codes.aci318.footing.loads import base_of, loaded_rows, plane_of
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.loads.combinations import LIGHT_DEAD
from rccheck.codes.aci318.rules import ACTIONS, OVERTURNING, SLIDING, SOIL_CONTACT, SOIL_PRESSURE
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, skipped, unverified
from rccheck.formula.terms import Term, exceeds, known, sqrt, step, where
from rccheck.mechanics import soil
from rccheck.members.footing.details import FootingDetails
from rccheck.units import Dim

COVERED = ("P", "Vx", "Vy", "Mx", "My")
_TOPPLES = "the footing lifts off or overturns; enlarge it, or add weight"


def check_soil(pads: Group[FootingDetails, FootingInputs], building: Building) -> FootingInputs:
    """Checks soil pressure, contact and sliding under service actions (13.3.1.1), and returns their rows."""
    served = replace(pads.in_service(), inputs=FootingServiceInputs)
    judged = np.zeros(len(pads.details_of))  # a factored T has a rule of its own
    np.maximum.at(judged, pads.member, np.abs(pads.forces["T"]))
    for name in [name for name in FORCES if name not in COVERED]:
        rows = np.flatnonzero(np.abs(served.forces[name]) > (judged[served.member] if name == "T" else 0))
        served.run(partial(_uncovered, name=name), served.action_rows(rows))
    light = building.actions.tag("light")[served.action] > 0
    x = loaded_rows(served, [np.where(light, LIGHT_DEAD, 1.0)])
    plane, base = plane_of(x), base_of(x)
    peak = (base.corners() * plane).sum(axis=2).max(axis=0, initial=-np.inf)
    area = np.where(np.isnan(peak), np.nan, soil.contact_area(plane, base))
    x = x.join({"q_peak": peak, "A_contact": area})
    served.run(_service_rules, x)

    def sheared(group: Group[FootingDetails, FootingInputs]) -> np.ndarray:
        return group.any_by_member((group.forces["Vx"] != 0) | (group.forces["Vy"] != 0))[pads.members]

    has_service, pushed = served.gives["P"][pads.members], sheared(pads) & ~sheared(served)
    pads.run(_missing_rules, pads.member_rows().join({"given": has_service, "has_shear": pushed}))
    for name in ("Mx", "My"):
        lost = pads.any_by_member(pads.forces[name] != 0) & served.gives["P"] & ~served.gives[name]
        pads.run(partial(_lost_moment, name=name), pads.member_rows(np.flatnonzero(lost)))
    # A table's row with a shear alone is not among the served, and would be lost.
    actions = building.actions
    partial_rows = (actions.tag("service") > 0) & np.isnan(actions.forces["P"])
    pads.run(_lost_force, pads.member_rows(np.intersect1d(actions.member[partial_rows], pads.members)))
    return x


def _lost_force(x: FootingInputs, _: Aci318) -> list[Outcome]:
    note = unverified(None, "a service action gives no P; give each one all the forces that act together")
    return [Outcome(ACTIONS, notes=[note], part="P in service")]


def _uncovered(x: FootingInputs, _: Aci318, name: str) -> list[Outcome]:
    note = unverified(None, f"no rule covers {name} on a footing, which takes {', '.join(COVERED)}")
    return [Outcome(ACTIONS, notes=[note], part=f"{name} in service")]


def _lost_moment(x: FootingInputs, _: Aci318, name: str) -> list[Outcome]:
    note = unverified(
        None,
        f"the factored actions include {name}, and no service action does; add it to one, as 0 if there "
        "is none",
    )
    return [Outcome(SOIL_PRESSURE, notes=[note], applies=known(x.q_allowed), part=name)]


def _missing_rules(x: FootingInputs, _: Aci318) -> list[Outcome]:
    notes = [
        unverified(known(x.q_allowed), "no service action gives P; add 'service' or 'unfactored'"),
        skipped(None, "add 'soil_pressure', and 'service' or 'unfactored' loads"),
    ]
    slides = skipped(None, "the footing carries shear; add 'friction', and 'Vx' or 'Vy' in a service action")
    stresses = unverified(None, "a footing's service stresses are not computed; set 'allowable: none'")
    return [
        Outcome(SOIL_PRESSURE, notes=notes, applies=~x.given, part="actions"),
        Outcome(SLIDING, notes=[slides], applies=x.has_shear),
        Outcome(ACTIONS, notes=[stresses], applies=x.limits_stress & x.given, part="allowable"),
    ]


def _prove_lifting(x: FootingInputs) -> list[Term]:
    """Why the base lifts and, if it lifts about one axis, the closed form of the solved pressure."""
    if not x.lifted.value.item() or x.toppled.value.item():
        return []
    N = base_force(x)
    lines = [step("qmin", linear_pressures(x)[0], Dim.PRESSURE, note="if the soil could take tension")]
    for axis in "xy":
        (L, B), e = sides_of(x, axis), step(f"e{axis}", abs(base_moment(x, axis)) / N, Dim.LENGTH)
        triangle = step(
            "q,tri", 2 * N / (3 * B * (L / 2 - e)), Dim.PRESSURE, note="which proves the solved peak"
        )
        lines += [e, triangle] if np.allclose(triangle.value, x.q_peak.value, rtol=1e-5) else [e]
    return lines


def _service_rules(x: FootingInputs, _: Aci318) -> list[Outcome]:
    N, topples = base_force(x), fails(x.toppled, _TOPPLES)
    peak = step("qmax", where(x.lifted, x.q_peak, linear_pressures(x)[1]), Dim.PRESSURE)
    share = step("share", where(x.lifted, x.A_contact / (x.Lx * x.Ly), 1))
    notes = [
        topples,
        skipped(~known(x.q_allowed), "add 'soil_pressure'"),
        remedy("enlarge the footing"),
        remark(x.lifted & ~x.toppled, "{share}% of the base is in contact with the soil", share=100 * share),
    ]
    H, grip = step("H", sqrt(x.Vx**2 + x.Vy**2), Dim.FORCE), step("μN", x.friction * N, Dim.FORCE)
    slides = [
        skipped(~known(x.friction), "add 'friction'"),
        remedy("add weight to the footing, or add a tie beam"),
    ]
    wider = remedy("lengthen the footing in the direction of the moment, or add weight")
    return [
        Outcome(
            SOIL_PRESSURE,
            peak,
            x.q_allowed,
            notes,
            values={"N": N, "contact": share},
            proof=lambda: _prove_lifting(x),
        ),
        # The factor of 0.6 on D is a margin against lifting already.
        Outcome(SOIL_CONTACT, x.least_contact, share, notes=[topples, wider], applies=x.lifted & (x.kw >= 1)),
        Outcome(SLIDING, H, grip, notes=slides, applies=H > 0),
    ]


def overturning_rules(x: FootingInputs, _: Aci318) -> list[Outcome]:
    """The factored resultant must fall inside the base. This is statics, and has no clause."""

    def outcome(part: str, demand: Term, capacity: Term) -> Outcome:
        on_edge = fails((demand >= capacity) & ~exceeds(demand, capacity), _TOPPLES)
        return Outcome(
            OVERTURNING, demand, capacity, notes=[on_edge, remedy(_TOPPLES)], applies=demand > 0, part=part
        )

    held = step("W", weight_pressure(x) * x.Lx * x.Ly, Dim.FORCE)
    outcomes = [outcome("uplift", step("Tu", -x.P, Dim.FORCE), held)]
    for axis in "xy":
        resisting = step("Mr", base_force(x) * sides_of(x, axis)[0] / 2, Dim.MOMENT)
        outcomes.append(outcome(axis, step("Mu", abs(base_moment(x, axis)), Dim.MOMENT), resisting))
    return outcomes
