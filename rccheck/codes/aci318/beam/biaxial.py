"""Beams with a lateral moment or a lateral shear. A flange is not counted, which is on the safe side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from rccheck.codes.aci318.beam.torsion import with_cages
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.interaction import (
    interaction_outcome,
    section_of,
    with_surface_points,
)
from rccheck.codes.aci318.column.shear import both_shears
from rccheck.codes.aci318.constants import PHI_SHEAR, PHI_TENSION
from rccheck.codes.aci318.materials import design_fy
from rccheck.codes.aci318.rules import ACTIONS, MIN_STIRRUPS, SHEAR, STIRRUP_SPACING
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.span.loads import apart_from_loads, not_added
from rccheck.codes.aci318.strength import shear, torsion
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.codes.aci318.strength.shear_rules import strength_outcome
from rccheck.codes.aci318.strength.torsion_rules import web_outcomes
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.inputs import Index, columns_of, first_greatest
from rccheck.formula.terms import Term, clamp, exceeds, given, maximum, sqrt, step, where
from rccheck.mechanics.roots import Floats
from rccheck.members.column.details import ColumnDetails
from rccheck.members.span.web_section import web_section
from rccheck.units import Dim

# Analysis gives nearly every beam a little lateral bending and shear, which changes no design.
NEGLIGIBLE_SHARE = 0.10
_SHARE_STEPS = 50  # in which torsion takes area from the bars


def negligible_forces(x: SpanInputs, code: Aci318) -> tuple[Term, Term]:
    """The limits on My and Vx. They come from low estimates of the lateral strengths."""
    moment = step("φMn,y", PHI_TENSION * (x.Ast / 2) * design_fy(x.fy, code) * 0.7 * x.bw, Dim.MOMENT)
    force = step(
        "φVc,x", PHI_SHEAR * (code.constants.vc_simple * x.lam * sqrt(x.fc)) * x.h * 0.8 * x.bw, Dim.FORCE
    )
    left = clamp(1 + x.P / (PHI_TENSION * x.Ast * design_fy(x.fy, code)), NEGLIGIBLE_SHARE, 1)
    share = where(
        x.P < 0, NEGLIGIBLE_SHARE * step("kt", left, note="what tension leaves of them"), NEGLIGIBLE_SHARE
    )
    return step("limit", share * moment, Dim.MOMENT), step("limit", share * force, Dim.FORCE)


def check_lateral_forces(beams: Spans, placed: SpanInputs) -> None:
    """Checks bending about both axes (22.4), and shear in both directions (22.5, 22.5.1.11)."""
    limits = negligible_forces(placed, beams.code)
    bent, sheared = (
        exceeds(abs(force), limit).value for force, limit in zip((placed.My, placed.Vx), limits, strict=True)
    )
    regions, region_of = list(beams.regions()), placed.column("face") // 2
    webs = {
        i: web_section(beams.all_details[regions[i][0]], regions[i][1])
        for i in np.unique(region_of[bent | sheared]).tolist()
    }
    known = np.array([bool(webs.get(i)) for i in range(len(regions))])[region_of]
    shares = [(abs(force) / limit).value for force, limit in zip((placed.My, placed.Vx), limits, strict=True)]
    rows = negligible_candidates(placed, shares, [known & bent, known & sheared])
    beams.run(_negligible_rules, placed.join({"bends_both_ways": known}).take(rows))
    large = placed.take(np.flatnonzero(bent | sheared))
    beams.run(_apart_rules, large.take(np.flatnonzero(apart_from_loads(beams, large))))
    if len(rows := np.flatnonzero(known & bent)):
        beams.run(_interaction_rules, _solved(beams, with_cages(beams, placed.take(rows))))
    if len(rows := np.flatnonzero(known & sheared)):
        used, number = np.unique(region_of[rows], return_inverse=True)
        sides = columns_of(_side(web) for i in used.tolist() if (web := webs[i]))
        beams.run(_shear_rules, with_cages(beams, placed.take(rows)).join(sides, number))


def negligible_candidates(placed: SpanInputs, shares: Sequence[Floats], checked: Sequence[Any]) -> Index:
    """For each force and member: the row that is nearest to its limit, of those that no other rule checks."""
    member, forces = placed.column("member"), (np.abs(placed.column(name)) for name in ("My", "Vx"))
    keys = (
        [np.where(elsewhere | (force == 0), -1.0, share), force]
        for share, elsewhere, force in zip(shares, checked, forces, strict=True)
    )
    return np.union1d(*(first_greatest(member, each) for each in keys))


def _negligible_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    def outcome(name: str, exported: str, force: Term, limit: Term) -> Outcome:
        demand, what = step(f"|{name}|", abs(force), force.dim), f"sideways {name} ({exported} in an export)"
        large = exceeds(demand, limit)
        notes = [
            unverified(
                large,
                f"{what} is checked only in a rectangular web whose bars have sizes; give the bars' sizes, "
                "or check the member with 'kind: column'",
            ),
            remark(~large, f"{what} is at most {NEGLIGIBLE_SHARE:.0%} of the strength that way"),
        ]
        applies = (demand > 0) & ~(large & x.bends_both_ways)
        return Outcome(ACTIONS, demand, limit, notes=notes, applies=applies, per="whole", part=name)

    moment, force = negligible_forces(x, code)
    return [outcome("My", "M2", x.My, moment), outcome("Vx", "V3", x.Vx, force)]


def _apart_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    return [not_added("My or Vx", None, part="lateral forces")]


def _is_twisted(x: SpanInputs, code: Aci318) -> Term:
    return exceeds(abs(x.T), torsion.threshold(x, code, True)) & x.has_hoop


def _solved(beams: Spans, x: SpanInputs) -> SpanInputs:
    """On the web, with the bars that torsion leaves."""
    code, regions = beams.code, list(beams.regions())
    taken = (maximum(torsion.truss(x, code, may_be_flanged=True).Al - x.A_sides, 0) / x.Ast).value
    steps = np.ceil(np.where(_is_twisted(x, code).value, np.nan_to_num(taken), 0) * _SHARE_STEPS)
    keys = x.column("face") // 2 * _SHARE_STEPS + np.minimum(steps, _SHARE_STEPS - 1).astype(np.intp)
    used, number = np.unique(keys, return_inverse=True)
    webs, sections = [], []
    for region, lost in (divmod(key, _SHARE_STEPS) for key in used.tolist()):
        details, own = regions[region]
        web = web_section(beams.all_details[details], own, 1 - lost / _SHARE_STEPS)
        assert web is not None
        webs.append(web)
        sections.append(section_of(web, beams.section_materials[details]))
    columns = {
        "Ag": np.array([web.outline.area for web in webs]),
        "Ast": np.array([sum(bar.area for bar in web.bars) for web in webs]),
        "section": np.fromiter(sections, object),
        "given": used % _SHARE_STEPS > 0,
    }
    x = x.replacing(columns, number).renamed({"Mx": "M"})
    return with_surface_points(x, webs, sections, number, code=code)


def _interaction_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    outcome = interaction_outcome(x, code, lambda: prove_interaction(x, code))
    notes = [
        *outcome.notes,
        remark(x.flanged, "the flange is not counted"),
        remark(x.given, "the area that torsion requires is subtracted from the bars"),
    ]
    return [replace(outcome, notes=notes, per="zone")]


def _side(web: ColumnDetails) -> Record:
    left, _, right, _ = web.outline.bounds
    sides = [[(abs(bar.x - edge), bar.area) for bar in web.bars] for edge in (left, right)]
    far = [[(d, area) for d, area in side if d >= 2 / 3 * (right - left)] or side for side in sides]
    return {
        "d_lateral": min(
            math.fsum(d * area for d, area in side) / sum(area for _, area in side) for side in far
        ),
        "As_lateral": min(sum(area for _, area in side) for side in far),
        "Ag_web": web.outline.area,
    }


def _turned(x: SpanInputs, legs_count: Term) -> SpanInputs:
    """The web as lateral shear sees it. A closed stirrup has two horizontal legs."""
    no = np.zeros(x.size, bool)
    turned = x.renamed({"bw": "h", "h": "bw", "d": "d_lateral", "As": "As_lateral", "Ag": "Ag_web"})
    absent = dict.fromkeys(("bent_group", "bent_series", "flanged", "ribbed", "detailed_vc"), no)
    return turned.replacing({**absent, "has_stirrups": legs_count.value, "legs": 2 * legs_count.value})


def _shear_rules(x: SpanInputs, code: Aci318) -> list[Outcome]:
    """Legs count only if they are close enough to cross each crack."""
    closed = x.has_stirrups & x.closed & (x.legs > 1) & (x.alpha >= 90)
    widest = step("s,max", x.d_lateral / 2, Dim.LENGTH)
    counted = closed & ~exceeds(x.s, widest)
    web, Vu, Mu = _turned(x, counted), step("Vu", abs(x.Vx), Dim.FORCE), step("Mu", abs(x.My), Dim.MOMENT)
    strength = shear.shear_strength(web, Vu, Mu, code, beam=True)
    closer = remedy(
        "use closed stirrups at {s:down} or less so that their horizontal legs count, or widen the beam",
        ~counted,
        s=widest,
    )
    lateral = strength_outcome(web, Vu, strength, code)
    lateral.notes = [closer, *lateral.notes]
    threshold = shear.beam_stirrup_threshold(web, strength, code)
    more = [closer, remedy("use larger stirrups, or reduce their spacing")]
    least = Outcome(
        MIN_STIRRUPS, strength.least, strength.provided, more, applies=exceeds(Vu, threshold), tiebreak=Vu
    )
    needed = shear.steel_shear_needed(Vu, strength.Vc)
    limit = shear.spacing_limits(web, needed, code, code.clauses.beam_stirrup_spacing).along
    notes = [remedy("reduce the spacing to {s:down} or less", s=limit)]
    spacing = Outcome(STIRRUP_SPACING, x.s, limit, notes, applies=counted & (needed > 0))
    outcomes = [replace(each, part="Vx", axis="x") for each in (lateral, least, spacing)]
    if code.edition.biaxial_shear:
        upright = shear.shear_strength(x, abs(x.V), abs(x.M), code, beam=True).phi_Vn
        meaning = "design strength for the vertical shear of this action"
        uy = step("uy", abs(x.V) / given("φVny", upright.value, Dim.FORCE, meaning))
        outcomes.append(both_shears([step("ux", Vu / strength.phi_Vn), uy], code))
    hoops = _turned(x, closed)
    t, with_legs = (
        torsion.truss(x, code, may_be_flanged=True),
        shear.shear_strength(hoops, Vu, Mu, code, beam=True),
    )
    twisted = _is_twisted(x, code) & closed
    outcomes += [
        replace(each, applies=twisted) for each in web_outcomes(hoops, t, Vu, with_legs, code, "Vx")[:2]
    ]
    return [
        replace(each, per="zone", fix=Fix.MORE_HOOPS_SLOWLY if each.rule is SHEAR else each.fix)
        for each in outcomes
    ]
