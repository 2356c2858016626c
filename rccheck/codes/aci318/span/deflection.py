"""The deflection of beams and slabs, and the depth at which it needs no calculation."""

from __future__ import annotations

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.rules import DEFLECTION, MIN_DEPTH
from rccheck.codes.aci318.service.elastic import deflections, modular_ratio
from rccheck.codes.aci318.service.proof import prove_transformed, with_loading
from rccheck.codes.aci318.span.bending_states import region_steel
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.loads import check_added_forces, coefficient_conditions, loaded_rows
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.outcomes import Outcome, remark, remedy, skipped, unverified
from rccheck.formula.inputs import Index
from rccheck.formula.terms import Term, exceeds
from rccheck.mechanics.elastic import Loading, elastic_states


def check_depth_and_deflection(spans: Spans) -> None:
    """Checks the minimum depth (7.3.1.1, 9.3.1.1) or else the deflection (24.2)."""
    clause = spans.code.clauses.beam_depth if not spans.is_strip else spans.code.clauses.slab_depth
    unloaded = spans.members[~spans.columns["has_loads"][spans.details_of[spans.members]]]
    unasked = unverified(
        None, "deflection is computed from uniform loads; add 'loads', or remove 'deflection'"
    )
    spans.run(
        lambda x, code: [
            depth_outcome(
                x,
                flexure.minimum_depth(x, code, clause),
                "add 'loads' so that it is computed, or increase the depth to {h:up}",
            ),
            Outcome(DEFLECTION, notes=[unasked], applies=x.asks_deflection),
        ],
        spans.member_rows(unloaded),
    )
    x = loaded_rows(spans)
    if x.size:
        if not spans.is_strip:
            check_added_forces(spans)
        spans.run(coefficient_conditions, x)
        spans.run(lambda x, code: _deflection_rules(x, code, clause), _with_cracked_inertia(spans, x))


def depth_outcome(x: SpanInputs, least: Term, otherwise: str) -> Outcome:
    """The rule of the depth at which deflection needs no calculation (7.3.1.1, 8.3.1.2, 9.3.1.1)."""
    notes = [
        skipped(~x.has_span & ~x.has_support, "add 'span' and 'support'"),
        skipped(~x.has_span, "add 'span'"),
        skipped(~x.has_support, "add 'support'"),
        unverified(exceeds(least, x.h), f"deflection must be computed; {otherwise}", h=least),
    ]
    return Outcome(MIN_DEPTH, least, x.h, notes)


def _with_cracked_inertia(spans: Spans, x: SpanInputs) -> SpanInputs:
    face: Index = x.column("face")
    none, n = np.zeros(x.size), modular_ratio(x, spans.code).value
    loading = Loading(
        P=none, Mx=np.where(face % 2, -1.0, 1.0), My=none, n=n, creep=none + 1, cap=none + np.inf
    )
    sections = region_steel(spans)
    state = elastic_states(sections, face // 2, loading, cracked=True, level_axis=True)
    return with_loading(x, sections, face // 2, loading, level_axis=True).join({"I_cr": state.inertia})


def _deflection_rules(x: SpanInputs, code: Aci318, clause: Clause) -> list[Outcome]:
    """A member that has the least depth, and no limit of its own, cannot fail by deflection."""
    least = flexure.minimum_depth(x, code, clause)
    shallow = exceeds(least, x.h)
    deflection, limit, values = deflections(x, code)
    unfounded = ~x.determinate & ~_met(coefficient_conditions(x, code))
    notes = [
        unverified(unfounded, "it is based on the moment coefficients, whose conditions are not met"),
        unverified(
            x.beyond_loads, "it is computed from 'loads', but the member's other actions have larger moments"
        ),
        unverified(~x.has_bars, "the face in tension has no bars; add them"),
        remedy("deepen the section, or add bars at both faces"),
        remark(shallow, "computed, because the member is shallower than {h}", h=least),
    ]
    sound = ~(unfounded | x.beyond_loads | ~x.has_bars | exceeds(deflection, limit))
    depth = depth_outcome(x, least, "")
    depth.applies = ~shallow
    needed = shallow | x.asks_deflection
    return [
        depth,
        Outcome(
            DEFLECTION,
            deflection,
            limit,
            notes=notes,
            applies=needed | sound,
            values={"n": modular_ratio(x, code), **values},
            proof=lambda: prove_transformed(x, cracked=True),
        ),
    ]


def _met(conditions: list[Outcome]) -> Term:
    broken = [o.applies if note.when is None else note.when for o in conditions for note in o.notes]
    return Term(~np.any([each.value for each in broken if each is not None], axis=0))
