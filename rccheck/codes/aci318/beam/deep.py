"""Deep beams: the limits of 9.9, and a strut-and-tie model for those with no load between their ends."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import NO_CASE
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.end_moments import Cases
from rccheck.codes.aci318.constants import BLOCK_STRESS, PHI_SHEAR
from rccheck.codes.aci318.materials import design_fy, shear_fy
from rccheck.codes.aci318.rules import (
    DEEP_BEAM,
    MIN_STIRRUPS,
    SHEAR,
    SKIN_STEEL,
    STIRRUP_SPACING,
    STRUT_AND_TIE,
)
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, fails, remedy, skipped, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import exceeds, maximum, minimum, reaches, sqrt, step, where
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim

LEAST_WEB_RATIO = 0.0025
PHI_STRUT_AND_TIE = 0.75
STRUT_FACTOR = 0.75  # βs, with the web reinforcement of a deep beam
_FLATTEST, _STEEPEST = (math.tan(math.radians(angle)) for angle in (25, 65))
_UNLOADED = 0.10  # of the beam's maximum shear; a smaller change along it is its own weight
_REACH = 0.95  # of the clear span, which the stations of each case must cover

Flags = NDArray[np.bool_]


def deep_members(beams: Spans) -> Flags:
    """For each member of the building, whether it is a deep beam (9.9.1.1)."""
    x, deep = beams.member_rows(), np.zeros(len(beams.details_of), bool)
    deep[beams.members] = reaches(flexure.deep_beam_span(x, beams.code), flexure.clear_span(x)).value
    return deep & ~_couples(beams)


def _couples(beams: Spans) -> Flags:
    """A coupling beam has rules of its own."""
    return np.array([each.seismic == "coupling" for each in beams.all_details] + [False])[beams.details_of]


def truss_members(beams: Spans, deep: Flags) -> tuple[Flags, NDArray[np.float64]]:
    """The deep beams whose forces define a truss, and the change of shear in each action's case."""
    change, rows = np.zeros(len(beams.member)), np.flatnonzero(deep[beams.member])
    if not len(rows):
        return np.zeros_like(deep), change
    member, case, V = (
        beams.member[rows],
        beams.building.actions.case[beams.action[rows]],
        beams.as_given("V")[rows],
    )
    cases = Cases(member, case, beams.at[rows])
    # An envelope keeps no sign, so only a plain case can show that the span has no load.
    signed = np.where(cases.ranged & np.isin(member, member[~cases.ranged]), np.abs(V), V)
    change[rows] = cases.greatest(signed) + cases.greatest(-signed)
    largest, clear = np.zeros(len(deep)), flexure.clear_span(beams.member_rows(member)).value
    np.fmax.at(largest, member, np.abs(V))
    M, noise = beams.as_given("M")[rows], _UNLOADED * largest[member]
    # The magnitudes of a loaded span's end shears are equal too, but its moments do not match them.
    balanced = cases.greatest(M) + cases.greatest(-M) >= (cases.greatest(np.abs(V)) - noise) * cases.reach
    defined = (cases.reach >= _REACH * clear) & (change[rows] <= noise) & balanced & (case != NO_CASE)
    found = np.zeros_like(deep)
    found[member] = True
    found[member[~defined]] = False
    found[member[beams.columns["polygonal"][beams.details_of[member]]]] = False
    return found, change


def check_deep_beams(
    beams: Spans, placed: SpanInputs, deep: Flags, truss: tuple[Flags, NDArray[np.float64]]
) -> None:
    """Checks deep beams (9.9), by the strut-and-tie method where their forces allow it (chapter 23)."""
    has_truss, change = truss
    beams.run(
        _range_rules, beams.member_rows().join({"has_truss": has_truss | _couples(beams)}, beams.members)
    )
    if not deep.any():
        return

    def webs(details: SpanDetails) -> Iterator[Record]:
        for region in details.regions:
            hoops, skin = region.stirrups, region.skin
            inset = max(
                (face.inset for face in (region.bottom, region.top) if face.layers), default=details.cover
            )
            yield {
                "place": beams.judge.label(region.name),
                "d": details.outline.height - inset,
                "stirrups_per_length": hoops.legs * hoops.bar.area / hoops.spacing if hoops else 0.0,
                "s": hoops.spacing if hoops else math.nan,
                "has_stirrups": hoops is not None,
                "Ab_skin": skin.bar.area if skin else 0.0,
                "s_skin": skin.spacing if skin else math.nan,
                "given": skin is not None,
            }

    zones = beams.item_rows(webs)
    beams.run(_web_rules, zones.take(np.flatnonzero(deep[zones.column("member")])))
    beams.run(_limit_rules, placed.take(np.flatnonzero(deep[placed.column("member")])))
    if len(rows := np.flatnonzero(has_truss[beams.member])):
        chords = columns_of(map(_chords, beams.all_details))
        x = beams.action_rows(rows).join(chords, beams.details_of[beams.member[rows]])
        beams.run(_truss_rules, x.join({"shear_change": change}, rows))


def _range_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    deep_span, ln = flexure.deep_beam_span(x, code), flexure.clear_span(x)
    note = unverified(
        None,
        "this is a deep beam, and rccheck has a strut-and-tie model only for one with no load between its "
        "ends; give 'M' and 'V' at both ends of each case, or check it separately",
    )
    return [
        Outcome(DEEP_BEAM, deep_span, ln, notes=[note], applies=reaches(deep_span, ln) & ~x.has_truss),
        Outcome(DEEP_BEAM, notes=[skipped(None, "add 'span'")], applies=~x.has_span),
    ]


def _limit_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    clause = code.clauses.deep_beam_shear
    limit = step(
        "φVn,max",
        PHI_SHEAR * code.constants.deep_beam_shear_limit * sqrt(x.fc) * x.bw * x.d,
        Dim.FORCE,
        clause,
    )
    Vu, notes = step("Vu", abs(x.V), Dim.FORCE), [remedy("widen or deepen the section")]
    return [
        Outcome(SHEAR, Vu, limit, notes, applies=x.has_shear, per="zone", part="deep beam", clause=clause)
    ]


def _web_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    amount, spacing = code.clauses.deep_beam_web, code.clauses.deep_beam_spacing
    least = step("Av/s,min", LEAST_WEB_RATIO * x.bw, Dim.AREA_PER_LENGTH, amount)
    widest = step("s,max", minimum(x.d / 5, code.constants.deep_beam_spacing), Dim.LENGTH, spacing)
    enough = step("s2,max", minimum(widest, 2 * x.Ab_skin / least), Dim.LENGTH, amount)
    vertical = remedy("a deep beam needs stirrups of at least Av/s = {amount:up}", amount=least)
    horizontal = [
        fails(
            ~x.given,
            "a deep beam needs horizontal bars on both faces; add 'skin' at {s:down} or less",
            s=widest,
        ),
        remedy("reduce the spacing of the skin reinforcement to {s:down} or less", s=enough),
    ]
    closer = [remedy("reduce the spacing to {s:down} or less", s=widest)]
    return [
        Outcome(MIN_STIRRUPS, least, x.stirrups_per_length, [vertical], part="deep beam", clause=amount),
        Outcome(
            STIRRUP_SPACING, x.s, widest, closer, applies=x.has_stirrups, part="deep beam", clause=spacing
        ),
        Outcome(SKIN_STEEL, x.s_skin, enough, horizontal, part="deep beam", clause=amount),
    ]


def _chords(details: SpanDetails) -> Record:
    """A tie has one force along the whole span, so its weakest zone counts."""
    faces = [[getattr(region, name) for region in details.regions] for name in ("bottom", "top")]
    insets = [[face.inset for face in each if face.layers] or [details.cover] for each in faces]
    lever = details.outline.height - sum(map(max, insets))
    hoops = [region.stirrups for region in details.regions]
    panels = (details.span - details.support_width) * _FLATTEST / lever
    return {
        "lever": lever,
        "node_depth": 2 * min(map(min, insets)),
        "As_bottom": min(face.area for face in faces[0]),
        "As_top": min(face.area for face in faces[1]),
        "stirrups_per_length": min(
            s.legs * s.bar.area / s.spacing if s and s.angle >= 90 else 0.0 for s in hoops
        ),
        "panels": max(float(np.ceil(panels - 1e-9)), 1.0),
    }


def _truss_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """One diagonal strut or, in a longer beam, a truss whose stirrups carry all of the shear."""
    Vu, ln, clauses = step("Vu", abs(x.V), Dim.FORCE), flexure.clear_span(x), code.clauses
    panel = step("a", ln / x.panels, Dim.LENGTH)
    slope = step("tanθ", minimum(x.lever / panel, _STEEPEST))
    fce = step("fce", BLOCK_STRESS * STRUT_FACTOR * x.fc, Dim.STRESS, clauses.strut)
    note = "with a node whose faces all have the stress fce"
    struts = step("φVn,strut", PHI_STRUT_AND_TIE * fce * x.bw * x.node_depth * slope, Dim.FORCE, note=note)
    crushed = unverified(
        exceeds(Vu, struts),
        "the struts of this simple model are too small; use more layers of bars, or check it with a finer "
        "model",
    )
    pull, own_weight = maximum(-x.P, 0) / 2, x.shear_change * ln / 8
    outcomes = [Outcome(STRUT_AND_TIE, Vu, struts, [crushed], part="strut", clause=clauses.strut)]
    for name, area, moment in (("bottom", x.As_bottom, x.M + own_weight), ("top", x.As_top, -x.M)):
        force = step("Fu", maximum(moment / x.lever + pull, 0), Dim.FORCE)
        strength = step("φFnt", PHI_STRUT_AND_TIE * area * design_fy(x.fy, code), Dim.FORCE, clauses.tie)
        needed = step("As,req", force / (PHI_STRUT_AND_TIE * design_fy(x.fy, code)), Dim.AREA)
        more = remedy(f"provide {{area:up}} at the {name}, along the whole span", area=needed)
        outcomes.append(Outcome(STRUT_AND_TIE, force, strength, [more], part=f"{name} tie"))
    hangers = (
        PHI_STRUT_AND_TIE * x.stirrups_per_length * shear_fy(x.fyt, code) * where(x.panels > 1, panel, 0)
    )
    outcomes.append(
        Outcome(
            STRUT_AND_TIE,
            Vu,
            step("φFnt", hangers, Dim.FORCE, clauses.tie),
            [remedy("use larger or closer stirrups, which must carry all of the shear")],
            applies=x.panels > 1,
            part="stirrups",
            fix=Fix.MORE_HOOPS,
        )
    )
    return outcomes
