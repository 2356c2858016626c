"""The finer strut-and-tie model of a spandrel: parallel struts in the whole web, and one diagonal strut.

The walls at its ends receive struts at any level. Each choice of the slope and of the diagonal's shear is in
equilibrium, so the best one may be used.
"""

from __future__ import annotations

from itertools import product

import numpy as np
from numpy.typing import NDArray

from rccheck.codes.aci318.beam.ties import (
    FLATTEST,
    PHI_STRUT_AND_TIE,
    STEEPEST,
    STRUT_FACTOR,
    greatest_ratio,
    stirrups,
    tie,
)
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.end_moments import Cases
from rccheck.codes.aci318.constants import BLOCK_STRESS
from rccheck.codes.aci318.rules import (
    STRUT_AND_TIE,
)
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.terms import clamp, exceeds, maximum, sqrt, step, where
from rccheck.units import Dim

NODE_OF_TWO_TIES = 0.60  # βn, where a stirrup meets the longitudinal bars
_GRID, _HALVINGS = 4, 6
_ROWS_AT_ONCE = 100_000


def field_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """The struts (23.4), the nodes (23.9) and the ties (23.7) of this model."""
    ln, z, cot, clause = flexure.clear_span(x), x.lever, x.cot_theta, code.clauses.strut
    Vd = x.diagonal_shear
    Vw = step("Vw", abs(x.V) - Vd, Dim.FORCE, note="of the parallel struts, in a stress field after Nielsen")
    fce = step("fce,w", BLOCK_STRESS * NODE_OF_TWO_TIES * x.fc, Dim.STRESS, note="at a node with two ties")
    web = step("φVn,w", PHI_STRUT_AND_TIE * fce * x.bw * z * cot / (1 + cot**2), Dim.FORCE, clause)

    left = (
        PHI_STRUT_AND_TIE * BLOCK_STRESS * STRUT_FACTOR * x.fc * maximum(1 - (x.greatest_shear - Vd) / web, 0)
    )
    left = step("φfce,d", left, Dim.STRESS, clause, note="what the parallel struts leave for the diagonal")
    deepest = clamp((x.h - FLATTEST * ln) / (1 + FLATTEST**2), 0, x.h / 2)
    deepest = step("wd,max", deepest, Dim.LENGTH, note="of a node, so that the diagonal is at 25° or more")
    diagonal = left * x.bw * (sqrt(ln**2 + 4 * deepest * (x.h - deepest)) - ln) / 2
    diagonal = step("φVn,d", diagonal, Dim.FORCE, clause)
    bearing = step("lb", Vd / (left * x.bw), Dim.LENGTH, note="length of the diagonal's node in the wall")
    depth = step("wd", x.h / 2 - sqrt(maximum(x.h**2 / 4 - bearing * (bearing + ln), 0)), Dim.LENGTH)
    thrust = step("Hd", left * x.bw * depth, Dim.FORCE, note="horizontal force of the diagonal")
    added = where(Vd > 0, maximum((Vw * cot + thrust - Vd * ln / z) / 2, 0), Vw * cot / 2)
    added = step("ΔF", added, Dim.FORCE, note="what the struts add to each chord, beyond M/z")

    larger = [remedy("widen or deepen the section, or use stronger concrete")]
    outcomes = [
        Outcome(STRUT_AND_TIE, Vw, web, larger, part="strut", clause=clause),
        Outcome(STRUT_AND_TIE, Vd, diagonal, larger, applies=Vd > 0, part="diagonal strut", clause=clause),
        tie(x, "bottom", x.M, added, code),
        tie(x, "top", -x.M, added, code),
        stirrups(x, Vw, z * cot, code),
    ]
    model = remark(
        None, "the model has parallel struts at cotθ = {cot}, and {Vd} in a diagonal", cot=cot, Vd=Vd
    )
    for each in outcomes:
        assert each.demand is not None
        assert each.capacity is not None
        hidden = unverified(
            x.only_envelopes & (deepest > 0) & exceeds(each.demand, each.capacity),
            "an envelope does not show the load between the ends, so no diagonal strut is used; also export "
            "the combination with the greatest gravity load",
        )
        each.notes = [hidden, *each.notes, model]
    return outcomes


def with_best_field(x: SpanInputs, cases: Cases, code: Aci318) -> SpanInputs:
    """These rows, with the slope and the diagonal's shear that give each case its least ratio (23.2)."""
    ln, steepest = flexure.clear_span(x).value, 1 / STEEPEST
    flattest = np.clip(ln / x.column("lever"), steepest, 1 / FLATTEST)
    member = x.column("member")
    plain = ~cases.ranged & ~np.isnan(cases.share)
    own = {"greatest_shear": cases.greatest(np.abs(x.column("V")))}
    x = x.join(own | {"only_envelopes": ~np.isin(member, member[plain])})
    most = _constant_shear(x, cases, ln)

    def chosen(choices: NDArray[np.float64]) -> SpanInputs:
        """The rows once for each choice."""
        cot, Vd = steepest + choices[:, 0] * (flattest - steepest), choices[:, 1] * most
        repeated = x.take(np.tile(np.arange(x.size), len(choices)))
        return repeated.join({"cot_theta": cot.ravel(), "diagonal_shear": Vd.ravel()})

    best, least = np.zeros((2, x.size)), np.full(x.size, np.inf)
    grid = np.array(list(product(np.linspace(0, 1, _GRID + 1), repeat=2)))[:, :, None]
    around = np.array(list(product((0, -1, 1), repeat=2)))[1:, :, None] / _GRID
    for moves in (grid, *(around / 2**n for n in range(1, _HALVINGS + 1) for _ in range(2))):
        choices = np.clip(best + moves, 0, 1)
        for some in np.array_split(choices, min(len(choices), 1 + len(choices) * x.size // _ROWS_AT_ONCE)):
            ratios = greatest_ratio(field_rules(chosen(some), code)).reshape(len(some), -1)
            for choice, ratio in zip(some, map(cases.greatest, ratios), strict=True):
                best, least = np.where(ratio < least, choice, best), np.minimum(ratio, least)
    return chosen(best[None])


def _constant_shear(x: SpanInputs, cases: Cases, ln: NDArray[np.float64]) -> NDArray[np.float64]:
    """The part of a case's shear that runs from end to end, which is all that a diagonal can carry."""
    V, M, member, change = (x.column(name) for name in ("V", "M", "member", "shear_change"))
    # An envelope keeps no sign, so the member's other cases show its load.
    of_member = np.zeros(member.max() + 1)
    np.fmax.at(of_member, member, change)
    through = cases.greatest(np.abs(V)) - np.where(cases.ranged, of_member[member], change)
    through = np.minimum(through, -cases.greatest(-np.abs(V)))
    through[x.column("only_envelopes")] = 0
    return np.asarray(
        np.nan_to_num(np.minimum(through, (cases.greatest(M) + cases.greatest(-M)) / ln)).clip(0)
    )
