"""The rows of members with uniform loads, and the conditions of the moment coefficients."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.rules import ACTIONS, SPAN_LOADS
from rccheck.codes.aci318.service.elastic import SPAN_OVER_DEFLECTION, bending_length
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import torsion
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, step
from rccheck.members.keys.load_names import load_type
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

_ANALYSE = "analyse the member, and give its 'actions' in place of 'loads'"
_SAME_MOMENT = 1.05  # a stated moment may be that of the loads, rounded up


def loaded_rows(spans: Spans) -> SpanInputs:
    """A row for each member that has uniform loads."""
    member = spans.members[spans.columns["has_loads"][spans.details_of[spans.members]]]
    if not len(member):
        return spans.member_rows(member)
    details, own = np.unique(spans.details_of[member], return_inverse=True)
    first_region = (np.cumsum(spans.region_counts) - spans.region_counts)[details]
    described = columns_of(_describe(spans.all_details[number]) for number in details.tolist())
    face = 2 * first_region + described.pop("own_face")
    generated = spans.basis_row >= 0
    diagram = np.full(len(generated), np.nan)
    diagram[generated] = spans.building.basis["diagram"][spans.basis_row[generated]]
    lifted = (diagram == span_loads.PANEL_SPAN) & (spans.forces["M"] < 0)
    by_member = {"beyond_loads": beyond_loads(spans), "lifted": spans.any_by_member(lifted)}
    faces = {name: column for name, column in spans.faces.items() if name != "place"}
    rows = spans.member_rows(member).join(faces, face[own]).join({**described, "face": face}, own)
    rows = rows.join(by_member, member)
    return rows.replacing(
        {"beyond_loads": rows.column("beyond_loads") | _beyond_loads_in_service(spans, rows)}
    )


def beyond_loads(spans: Spans) -> NDArray[np.bool_]:
    """For each member of the building, whether its other actions bend it more than any loads do."""
    greatest = np.zeros((2, len(spans.details_of)))
    np.maximum.at(greatest, ((spans.basis_row >= 0).astype(np.intp), spans.member), np.abs(spans.forces["M"]))
    return np.asarray(greatest[0] > greatest[1])


def _beyond_loads_in_service(spans: Spans, x: SpanInputs) -> NDArray[np.bool_]:
    """Whether a stated service moment is above the one that deflection is computed for."""
    served, greatest = spans.in_service(), np.zeros(len(spans.details_of))
    M = np.where(spans.columns["cantilever"][spans.details_of[served.member]], -1, 1) * served.forces["M"]
    np.maximum.at(greatest, served.member, np.where(served.basis_row < 0, M, 0))
    Ma = (x.w_dead + x.w_self + x.w_variable) * bending_length(x) ** 2 / x.k_span
    return np.asarray(greatest[x.column("member")] > _SAME_MOMENT * Ma.value)


def apart_from_loads(beams: Spans, x: SpanInputs) -> NDArray[np.bool_]:
    """The actions that are given beside uniform loads, without the M and V that act with them (5.3.1)."""
    action, forces = x.column("action"), beams.building.actions.forces
    return np.asarray(
        (x.column("basis_row") < 0)
        & x.column("has_loads")
        & np.isnan(forces["M"][action] + forces["V"][action])
    )


def not_added(name: str, applies: Term | None, part: str) -> Outcome:
    """Such an action is unverified (5.3.1)."""
    text = f"'actions' are not added to 'loads'; give the 'M' and 'V' that act with this {name}"
    return Outcome(
        ACTIONS, notes=[unverified(None, text)], applies=applies, part=f"{part} with loads", per="whole"
    )


def check_added_forces(beams: Spans) -> None:
    """Makes a P or T unverified that is given without the M and V of the member's uniform loads."""
    x = beams.action_rows(np.arange(len(beams.member)))
    beams.run(_added_rules, x.take(np.flatnonzero(apart_from_loads(beams, x))))


def _added_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    twists = exceeds(abs(x.T), torsion.threshold(x, code, may_be_flanged=True))
    return [not_added("P", abs(x.P) > 0, "P"), not_added("T", twists, "T")]


def _describe(details: SpanDetails) -> Record:
    assert details.loads is not None
    sizes, row = dict(details.loads.by_name), details.loads.continuity
    gravity = {name: sizes[name] for name in span_loads.service_factors(sizes.items()) if name != "D"}
    cantilever = details.support == "cantilever"
    at = 0.0 if cantilever else details.span / 2
    regions = [each.region for each in details.stretches if each.start <= at <= each.end] or [0]
    steel = {i: (details.regions[i].top if cantilever else details.regions[i].bottom).area for i in regions}
    neighbours = [span for span in (row[:2] if row else ()) if not math.isnan(span)]
    limit = details.service.deflection or "floor"
    return {
        "own_face": 2 * min(steel, key=steel.__getitem__) + cantilever,
        "w_dead": sizes.get("D", 0.0),
        "w_self": details.loads.self_weight,
        "w_variable": float(sum(gravity.values())),
        "w_lasting": float(sum(w for name, w in gravity.items() if load_type(name) in (None, "H", "F"))),
        "has_sideways_load": any(load_type(name) in ("W", "E") for name in sizes),
        "has_neighbours": len(neighbours) == (2 if details.support == "continuous" else 1),
        **_least_alike(details, neighbours),
        "k_span": span_loads.span_divisor(details.support, row.end if row else None),
        "sustained": details.service.sustained,
        "span_over_deflection": SPAN_OVER_DEFLECTION[limit],
        "attached": "partitions" in limit,
    }


def _least_alike(details: SpanDetails, neighbours: list[float]) -> Record:
    def pairs() -> Iterator[list[float]]:
        for other in neighbours or [details.span]:
            yield sorted(span - details.support_width for span in (details.span, other))

    shorter, longer = max(pairs(), key=lambda pair: pair[1] / pair[0])
    return {"shorter_span": shorter, "longer_span": longer}


def live_load_condition(x: SpanInputs, code: Aci318, applies: Term) -> Outcome:
    """The coefficients' limit on the live load (6.5.1)."""
    most = span_loads.LIVE_OVER_DEAD * (x.w_dead + x.w_self)
    most = step("L,max", most, Dim.LINE_LOAD, code.clauses.coefficients)
    note = unverified(
        exceeds(x.w_variable, most), f"the coefficients apply only up to a live load of 3D; {_ANALYSE}"
    )
    return Outcome(SPAN_LOADS, x.w_variable, most, notes=[note], applies=applies, part="live load")


def gravity_condition(x: SpanInputs, applies: Term) -> Outcome:
    """The coefficients apply only to gravity loads (6.5.1)."""
    note = unverified(None, f"the coefficients apply only for gravity loads; {_ANALYSE}")
    return Outcome(
        SPAN_LOADS, notes=[note], applies=applies & (x.has_sideways_load | x.lifted), part="gravity"
    )


def coefficient_conditions(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The conditions of the moment and shear coefficients (6.5.1)."""
    longest = step(
        "ln,max", span_loads.ADJACENT_SPANS * x.shorter_span, Dim.LENGTH, code.clauses.coefficients
    )
    notes = [
        unverified(
            ~x.has_neighbours,
            "the coefficients need adjacent spans within 20%; add 'continuity', with 'before' or 'after'",
        ),
        unverified(exceeds(x.longer_span, longest), f"adjacent spans differ by more than 20%; {_ANALYSE}"),
    ]
    return [
        live_load_condition(x, code, ~x.determinate),
        Outcome(
            SPAN_LOADS, x.longer_span, longest, notes=notes, applies=~x.determinate, part="adjacent spans"
        ),
        gravity_condition(x, ~x.determinate),
    ]
