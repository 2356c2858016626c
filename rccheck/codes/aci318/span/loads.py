"""What uniform loads bring: the conditions of the coefficients, deflection, and the depth that avoids it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import as_given
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.group import Record
from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.loads.combinations import load_type
from rccheck.codes.aci318.service.elastic import (
    SPAN_OVER_DEFLECTION,
    bending_length,
    deflections,
    modular_ratio,
)
from rccheck.codes.aci318.service.proof import prove_transformed, with_loading
from rccheck.codes.aci318.span.bending_states import region_steel
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.strength import flexure, torsion
from rccheck.engine.outcomes import Outcome, remark, remedy, skipped, unverified
from rccheck.formula.inputs import Index, Rows, columns_of
from rccheck.formula.terms import Term, exceeds, step
from rccheck.mechanics.elastic import Loading, elastic_states
from rccheck.members.common.details import SpanDesign
from rccheck.units import Dim

_ANALYSE = "analyse the member, and give its actions in place of loads"
_SAME_MOMENT = 1.05  # a stated moment may be that of the loads, rounded up


def loaded_rows(spans: Spans) -> Rows:
    """A row for each member that has uniform loads."""
    member = spans.members[spans.columns["has_loads"][spans.design_of[spans.members]]]
    if not len(member):
        return spans.member_rows(member)
    design, own = np.unique(spans.design_of[member], return_inverse=True)
    first_region = (np.cumsum(spans.region_counts) - spans.region_counts)[design]
    described = columns_of(_describe(spans.designs[number]) for number in design.tolist())
    face = 2 * first_region + described.pop("own_face")
    generated = spans.basis_row >= 0
    diagram = np.full(len(generated), np.nan)
    diagram[generated] = spans.basis["diagram"][spans.basis_row[generated]]
    lifted = (diagram == span_loads.PANEL_SPAN) & (spans.forces["M"] < 0)
    by_member = {"outloaded": outloaded(spans), "lifted": spans.any_by_member(lifted)}
    faces = {name: column for name, column in spans.faces.items() if name != "place"}
    rows = spans.member_rows(member).join(faces, face[own]).join({**described, "face": face}, own)
    rows = rows.join(by_member, member)
    return rows.join({"outloaded": rows.column("outloaded") | _outloaded_in_service(spans, rows)})


def outloaded(spans: Spans) -> NDArray[np.bool_]:
    """For each member of the building, whether its other actions bend it more than any loads do."""
    greatest = np.zeros((2, len(spans.design_of)))
    np.maximum.at(greatest, ((spans.basis_row >= 0).astype(np.intp), spans.member), np.abs(spans.forces["M"]))
    return np.asarray(greatest[0] > greatest[1])


def _outloaded_in_service(spans: Spans, x: Rows) -> NDArray[np.bool_]:
    """Whether a stated service moment is above the one that deflection is computed for."""
    served, greatest = spans.in_service(), np.zeros(len(spans.design_of))
    M = np.where(spans.columns["cantilever"][spans.design_of[served.member]], -1, 1) * served.forces["M"]
    np.maximum.at(greatest, served.member, np.where(served.basis_row < 0, M, 0))
    Ma = (x.w_dead + x.w_self + x.w_variable) * bending_length(x) ** 2 / x.k_span
    return np.asarray(greatest[x.column("member")] > _SAME_MOMENT * Ma.value)


def _check_added_forces(beams: Spans) -> None:
    """P or T in an action of its own would be checked as if the loads were not there."""
    stated = (beams.basis_row < 0) & beams.columns["has_loads"][beams.design_of[beams.member]]
    partial = np.isnan(as_given(beams, "M")) | np.isnan(as_given(beams, "V"))
    beams.run(_added_rules, beams.action_rows(np.flatnonzero(stated & partial)))


def _added_rules(x: Rows, code: Aci318) -> list[Outcome]:
    def outcome(name: str, applies: Term) -> Outcome:
        text = f"actions are not added to loads; give this {name} the M and V that act with it"
        return Outcome("actions", notes=[unverified(None, text)], applies=applies, part=f"{name} with loads")

    twists = exceeds(abs(x.T), torsion.threshold(x, code, may_be_flanged=True))
    return [outcome("P", abs(x.P) > 0), outcome("T", twists)]


def _describe(design: SpanDesign) -> Record:
    assert design.loads is not None
    sizes, row = dict(design.loads.by_name), design.loads.continuity
    gravity = {name: sizes[name] for name in span_loads.service_factors(sizes.items()) if name != "D"}
    cantilever = design.support == "cantilever"
    at = 0.0 if cantilever else design.span / 2
    regions = [each.region for each in design.stretches if each.start <= at <= each.end] or [0]
    steel = {i: (design.regions[i].top if cantilever else design.regions[i].bottom).area for i in regions}
    neighbours = [span for span in (row[:2] if row else ()) if not math.isnan(span)]
    limit = design.service.deflection or "floor"
    return {
        "own_face": 2 * min(steel, key=steel.__getitem__) + cantilever,
        "w_dead": sizes.get("D", 0.0),
        "w_self": design.loads.self_weight,
        "w_variable": float(sum(gravity.values())),
        "w_lasting": float(sum(w for name, w in gravity.items() if load_type(name) in (None, "H", "F"))),
        "has_sideways_load": any(load_type(name) in ("W", "E") for name in sizes),
        "has_neighbours": len(neighbours) == (2 if design.support == "continuous" else 1),
        **_least_alike(design, neighbours),
        "k_span": span_loads.span_divisor(design.support, row.end if row else None),
        "sustained": design.service.sustained,
        "span_over_deflection": SPAN_OVER_DEFLECTION[limit],
        "attached": "partitions" in limit,
    }


def _least_alike(design: SpanDesign, neighbours: list[float]) -> Record:
    def pairs() -> Iterator[list[float]]:
        for other in neighbours or [design.span]:
            yield sorted(span - design.support_width for span in (design.span, other))

    shorter, longer = max(pairs(), key=lambda pair: pair[1] / pair[0])
    return {"shorter_span": shorter, "longer_span": longer}


def live_load_condition(x: Rows, code: Aci318, applies: Term) -> Outcome:
    most = span_loads.LIVE_OVER_DEAD * (x.w_dead + x.w_self)
    most = step("L,max", most, Dim.LINE_LOAD, code.clauses.coefficients)
    note = unverified(
        exceeds(x.w_variable, most), f"the coefficients hold only up to a live load of 3D; {_ANALYSE}"
    )
    return Outcome("span-loads", x.w_variable, most, [note], applies, part="live load")


def gravity_condition(x: Rows, applies: Term) -> Outcome:
    note = unverified(None, f"the coefficients hold only for gravity loads; {_ANALYSE}")
    return Outcome(
        "span-loads", notes=[note], applies=applies & (x.has_sideways_load | x.lifted), part="gravity"
    )


def _conditions(x: Rows, code: Aci318) -> list[Outcome]:
    longest = step(
        "ln,max", span_loads.ADJACENT_SPANS * x.shorter_span, Dim.LENGTH, code.clauses.coefficients
    )
    notes = [
        unverified(
            ~x.has_neighbours,
            "the coefficients need adjacent spans within 20%; give continuity, with before or after",
        ),
        unverified(exceeds(x.longer_span, longest), f"adjacent spans differ by more than 20%; {_ANALYSE}"),
    ]
    return [
        live_load_condition(x, code, ~x.determinate),
        Outcome("span-loads", x.longer_span, longest, notes, ~x.determinate, part="adjacent spans"),
        gravity_condition(x, ~x.determinate),
    ]


def check_depth_and_deflection(spans: Spans) -> None:
    clause = spans.code.clauses.beam_depth if spans.family == "beam" else spans.code.clauses.slab_depth
    unloaded = spans.members[~spans.columns["has_loads"][spans.design_of[spans.members]]]
    unasked = unverified(None, "deflection is computed from uniform loads; give loads, or remove deflection")
    spans.run(
        lambda x, code: [
            least_depth(
                x,
                flexure.least_depth(x, code, clause),
                "give loads, so that it is computed, or deepen to {h}",
            ),
            Outcome("deflection", notes=[unasked], applies=x.asks_deflection),
        ],
        spans.member_rows(unloaded),
    )
    x = loaded_rows(spans)
    if x.size:
        if spans.family == "beam":
            _check_added_forces(spans)
        spans.run(_conditions, x)
        spans.run(lambda x, code: _deflection_rules(x, code, clause), _with_cracked_inertia(spans, x))


def least_depth(x: Rows, least: Term, otherwise: str) -> Outcome:
    notes = [
        skipped(~x.has_span & ~x.has_support, "give span and support"),
        skipped(~x.has_span, "give span"),
        skipped(~x.has_support, "give support"),
        unverified(exceeds(least, x.h), f"deflection must be computed; {otherwise}", h=least),
    ]
    return Outcome("min-depth", least, x.h, notes)


def _with_cracked_inertia(spans: Spans, x: Rows) -> Rows:
    face: Index = x.column("face")
    none, n = np.zeros(x.size), modular_ratio(x, spans.code).value
    loading = Loading(none, np.where(face % 2, -1.0, 1.0), none, n, none + 1, none + np.inf)
    sections = region_steel(spans)
    state = elastic_states(sections, face // 2, loading, cracked=True, level_axis=True)
    return with_loading(x, sections, face // 2, loading, True).join({"I_cr": state.inertia})


def _deflection_rules(x: Rows, code: Aci318, clause: Clause) -> list[Outcome]:
    """A member that has the least depth, and no limit of its own, cannot fail by deflection."""
    least = flexure.least_depth(x, code, clause)
    shallow = exceeds(least, x.h)
    deflection, limit, values = deflections(x, code)
    unfounded = ~x.determinate & ~_met(_conditions(x, code))
    notes = [
        unverified(unfounded, "it rests on the moment coefficients, whose conditions are not met"),
        unverified(x.outloaded, "it is computed from loads, and the member's other actions bend it more"),
        unverified(~x.has_bars, "the face in tension has no bars; add them"),
        remedy("deepen the section, or add bars at both faces"),
        remark(shallow, "computed, as the member is shallower than {h}", h=least),
    ]
    sound = ~(unfounded | x.outloaded | ~x.has_bars | exceeds(deflection, limit))
    depth = least_depth(x, least, "")
    depth.applies = ~shallow
    needed = shallow | x.asks_deflection
    return [
        depth,
        Outcome(
            "deflection",
            deflection,
            limit,
            notes,
            needed | sound,
            {"n": modular_ratio(x, code), **values},
            proof=lambda: prove_transformed(x, cracked=True),
        ),
    ]


def _met(conditions: list[Outcome]) -> Term:
    broken = [o.applies if note.when is None else note.when for o in conditions for note in o.notes]
    return Term(~np.any([each.value for each in broken if each is not None], axis=0))
