"""The strut-and-tie models of deep beams (chapter 23)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.end_cuts import whole_spandrels
from rccheck.building.building import NO_CASE
from rccheck.codes.aci318.beam.stress_field import field_rules, with_best_field
from rccheck.codes.aci318.beam.ties import (
    FLATTEST,
    PHI_STRUT_AND_TIE,
    STEEPEST,
    STRUT_FACTOR,
    greatest_ratio,
    stirrups,
    tie,
)
from rccheck.codes.aci318.beam.torsion import with_cages
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.end_moments import Cases
from rccheck.codes.aci318.constants import BLOCK_STRESS
from rccheck.codes.aci318.rules import (
    STRUT_AND_TIE,
)
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure, torsion
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, unverified
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import exceeds, maximum, minimum, sqrt, step
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

_NODE_STEPS = 40
_UNLOADED = 0.10  # of the beam's maximum shear; a smaller change along it is its own weight
_REACH = 0.95  # of the clear span, which the stations of each case must cover

Flags = NDArray[np.bool_]


class Trusses(NamedTuple):
    """Which deep beams have a model."""

    unloaded: Flags  # by member: no load acts between its ends, so its forces define a truss
    spandrel: Flags  # by member: walls back its ends, so struts can enter them at any level
    shear_change: NDArray[np.float64]  # by action: between the ends, in its case

    @property
    def modelled(self) -> Flags:
        return self.unloaded | self.spandrel


def trusses(beams: Spans, deep: Flags) -> Trusses:
    """Finds the deep beams whose forces define a strut-and-tie model (23.2)."""
    deep = deep & ~np.append(beams.columns["polygonal"], False)[beams.details_of]
    unloaded, spandrel, change = np.zeros_like(deep), np.zeros_like(deep), np.zeros(len(beams.member))
    rows = np.flatnonzero(deep[beams.member] & (beams.tag("found_peak") == 0))
    if not len(rows):
        return Trusses(unloaded, spandrel, change)
    member, case, V = beams.member[rows], _case(beams, rows), beams.as_given("V")[rows]
    cases = Cases(member, case, beams.at[rows])
    # An envelope keeps no sign, so only a plain case can show that the span has no load.
    signed = np.where(cases.ranged & np.isin(member, member[~cases.ranged]), np.abs(V), V)
    change[rows] = np.maximum(cases.greatest(signed) + cases.greatest(-signed), beams.tag("span_load")[rows])
    largest, clear = np.zeros(len(deep)), flexure.clear_span(beams.member_rows(member)).value
    np.fmax.at(largest, member, np.abs(V))
    M, noise = beams.as_given("M")[rows], _UNLOADED * largest[member]
    # The magnitudes of a loaded span's end shears are equal too, but its moments do not match them.
    balanced = cases.greatest(M) + cases.greatest(-M) >= (cases.greatest(np.abs(V)) - noise) * cases.reach
    defined = (cases.reach >= _REACH * clear) & (change[rows] <= noise) & balanced & (case != NO_CASE)
    unloaded[member] = True
    unloaded[member[~defined]] = False
    spandrel[whole_spandrels(beams.building.actions)] = True
    return Trusses(unloaded, spandrel & deep, change)


def _case(beams: Spans, rows: Index) -> Index:
    return beams.building.actions.case[beams.action[rows]]


def check_trusses(beams: Spans, placed: SpanInputs, found: Trusses) -> None:
    """Checks the struts and the ties (23.3). A spandrel that is beyond the truss has a finer model."""
    # The ties of the weakest zone count everywhere, so the bounds at the edges of zones add nothing.
    at_edge = (beams.tag("found_peak") > 0) & (beams.forces["V"] != 0) & (beams.tag("bound") > 0)
    if not len(rows := np.flatnonzero(found.modelled[beams.member] & ~at_edge)):
        return
    member, code = beams.member[rows], beams.code
    x = beams.action_rows(rows).join(columns_of(map(_chords, beams.all_details)), beams.details_of[member])
    x = x.join({"shear_change": found.shear_change}, rows)
    x = x.join(_torsion_steel(beams, placed, found.modelled), beams.action[rows])
    at_cuts = beams.tag("found_peak")[rows] == 0
    x, holds = _with_deep_enough_nodes(x, at_cuts, (found.spandrel & found.unloaded)[member], code)
    field = found.spandrel[member] & ~(found.unloaded[member] & holds)
    if len(own := np.flatnonzero(field)):
        cases = Cases(member[own], _case(beams, rows[own]), np.where(at_cuts, beams.at[rows], np.nan)[own])
        beams.run(field_rules, with_best_field(x.take(own), cases, code))
    beams.run(_truss_rules, x.take(np.flatnonzero(~field & at_cuts)))


def _torsion_steel(beams: Spans, placed: SpanInputs, modelled: Flags) -> dict[str, NDArray[np.float64]]:
    """By action of the building: the steel that torsion takes from the stirrups and from each tie."""
    found = {name: np.zeros(len(beams.building.actions)) for name in ("torsion_stirrups", "torsion_bars")}
    x, code = placed.take(np.flatnonzero(modelled[placed.column("member")])), beams.code
    x = x.take(np.flatnonzero(exceeds(abs(x.T), torsion.threshold(x, code, may_be_flanged=True)).value))
    if x.size:
        x = with_cages(beams, x)
        needed = torsion.truss(x, code, may_be_flanged=True)
        taken = 2 * needed.At_s, maximum(needed.Al - x.A_sides, 0) / 2
        for column, term in zip(found.values(), taken, strict=True):
            np.fmax.at(column, x.column("action"), term.value)
    return found


def _with_deep_enough_nodes(
    x: SpanInputs, counted: Flags, may_grow: Flags, code: Aci318
) -> tuple[SpanInputs, Flags]:
    """Also whether the truss of each row's member holds. A deeper node shortens the lever arm."""
    member, names = x.column("member"), ("lever", "node_depth", "panels")

    def ratio(x: SpanInputs) -> NDArray[np.float64]:
        found = np.zeros(member.max() + 1)
        np.maximum.at(found, member[counted], greatest_ratio(_truss_rules(x, code))[counted])
        return np.asarray(found[member])

    least, (lever, depth, _), h = ratio(x), map(x.column, names), x.column("h")
    may_grow = may_grow & (least > 1)
    for share in np.linspace(0, 1, _NODE_STEPS + 1)[1:] if may_grow.any() else ():
        node = depth + share * (h / 2 - depth)
        z = np.minimum(lever, h - node)
        deeper = dict(zip(names, (z, node, _panels(flexure.clear_span(x).value, z, node)), strict=True))
        better = may_grow & ((own := ratio(x.replacing(deeper))) < least)
        x = x.replacing({name: np.where(better, deeper[name], x.column(name)) for name in names})
        least = np.where(better, own, least)
    return x, least <= 1


def _panels(clear_span: Any, lever: Any, node_depth: Any) -> Any:
    longest = lever / FLATTEST - node_depth * FLATTEST
    return np.maximum(np.ceil(clear_span / longest - 1e-9), 1.0)


def _chords(details: SpanDetails) -> Record:
    """A tie has one force along the whole span, so its weakest zone counts."""
    faces = [[getattr(region, name) for region in details.regions] for name in ("bottom", "top")]
    insets = [[face.inset for face in each if face.layers] or [details.cover] for each in faces]
    lever, node_depth = details.outline.height - sum(map(max, insets)), 2 * min(map(min, insets))
    hoops = [region.stirrups for region in details.regions]
    return {
        "lever": lever,
        "node_depth": node_depth,
        "As_bottom": min(face.area for face in faces[0]),
        "As_top": min(face.area for face in faces[1]),
        "stirrups_per_length": min(
            s.legs * s.bar.area / s.spacing if s and s.angle >= 90 else 0.0 for s in hoops
        ),
        "leaning_stirrups": any(s and s.angle < 90 for s in hoops),
        "panels": _panels(details.span - details.support_width, lever, node_depth),
    }


def _truss_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """One diagonal strut or, in a longer beam, a truss whose stirrups carry all of the shear."""
    Vu, ln, clauses = step("Vu", abs(x.V), Dim.FORCE), flexure.clear_span(x), code.clauses
    panel = step("a", ln / x.panels, Dim.LENGTH)
    slope = (sqrt(panel**2 + 4 * x.node_depth * x.lever) - panel) / (2 * x.node_depth)
    slope = step("sθ", minimum(slope, STEEPEST), note="tan θ of a strut, between the centres of its nodes")
    fce = step("fce", BLOCK_STRESS * STRUT_FACTOR * x.fc, Dim.STRESS, clauses.strut)
    note = "with a node whose faces all have the stress fce"
    struts = step("φVn,strut", PHI_STRUT_AND_TIE * fce * x.bw * x.node_depth * slope, Dim.FORCE, note=note)
    crushed = unverified(
        exceeds(Vu, struts),
        "the struts of this simple model are too small; use more layers of bars, or check it with a finer "
        "model",
    )
    own_weight = x.shear_change * ln / 8
    return [
        Outcome(STRUT_AND_TIE, Vu, struts, [crushed], part="strut", clause=clauses.strut),
        tie(x, "bottom", x.M + own_weight, 0, code),
        tie(x, "top", -x.M, 0, code),
        replace(stirrups(x, Vu, panel, code), applies=x.panels > 1),
    ]
