"""Torsion in columns."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.column.interaction import radial_ratio, section_of, with_surface_points
from rccheck.codes.aci318.column.shear import AXES, both_shears, one_web, resultants, with_webs
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.materials import shear_fy
from rccheck.codes.aci318.rules import TORSION_STEEL, TORSION_STIRRUPS
from rccheck.codes.aci318.strength import shear, torsion
from rccheck.codes.aci318.strength.proof import prove_interaction
from rccheck.codes.aci318.strength.torsion_rules import (
    cage_outcomes,
    check_threshold,
    hoop_record,
    unknown_hoop,
    web_outcomes,
)
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remedy, unverified
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import Term, clamp, given, known, step
from rccheck.members.column.details import ColumnDetails
from rccheck.members.column.hoops import ColumnCage, column_cage
from rccheck.units import Dim

_KNOWN_SHAPES = "the tie must be circular, or follow a convex outline with a bar in each corner"
_STEPS = 1000  # the steel that Al leaves is rounded down to one of these, so that actions share sections


def check_column_torsion(
    columns: Group[ColumnDetails, ColumnInputs], loads: list[Group[ColumnDetails, ColumnInputs]]
) -> None:
    """Checks torsion in columns (10.5.4, 22.7).

    `loads` are the columns under the moments that their sections are checked for.
    """
    above = check_threshold(columns, may_be_flanged=False)
    if not above.any():
        return
    cages = list(map(column_cage, columns.all_details))
    table = columns_of(map(_record, columns.all_details, cages))

    def caged(group: Group[ColumnDetails, ColumnInputs], rows: Index) -> ColumnInputs:
        return with_webs(group, rows).join(table, group.details_of[group.member[rows]])

    shaped = table["has_hoop"][columns.details_of[columns.member]]
    columns.run(
        lambda x, code: [unknown_hoop(x, code, False, _KNOWN_SHAPES)],
        columns.action_rows(np.flatnonzero(above & ~shaped)),
    )
    x = caged(columns, np.flatnonzero(above & shaped))
    columns.run(_circle_rules, x.take(np.flatnonzero(x.column("circular"))))
    columns.run(_two_way_rules, x.take(np.flatnonzero(~x.column("circular"))))
    columns.run(_cage_rules, x)
    for group in loads:
        rows = np.flatnonzero(np.isin(group.action, columns.action[above & shaped]))
        group.run(_strength_rules, _without_torsion_steel(group, caged(group, rows), cages))


def _record(details: ColumnDetails, cage: ColumnCage) -> Record:
    outer = [details.bars[i] for i in cage.outer]
    sizes = [bar.diameter for bar in outer]
    return {
        **hoop_record(details, cage.hoop),
        "As_outer": sum((bar.area for bar in outer), 0.0),
        "cage_gap": cage.widest_gap,
        "cage_db": math.nan if math.isnan(sum(sizes)) else min(sizes, default=math.nan),
    }


def _truss(x: ColumnInputs, code: Aci318) -> torsion.Truss:
    """Al,min is greatest with the narrower side as the web."""
    narrow = x.join({"bw": np.minimum(x.column("bw_x"), x.column("bw_y"))})
    return torsion.truss(narrow, code, may_be_flanged=False)


def _circle_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    web, (Vu, Mu) = one_web(x, "y"), resultants(x)
    return web_outcomes(
        web, _truss(x, code), Vu, shear.shear_strength(web, Vu, Mu, code, beam=False), code=code
    )


def _two_way_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    t, outcomes, used = _truss(x, code), [], []
    for axis, (force, moment) in AXES.items():
        web, Vu = one_web(x, axis), step("Vu", abs(getattr(x, force)), Dim.FORCE)
        strength = shear.shear_strength(web, Vu, step("Mu", abs(getattr(x, moment)), Dim.MOMENT), code, False)
        outcomes += [
            replace(each, axis=axis) for each in web_outcomes(web, t, Vu, strength, code=code, way=force)
        ]
        spare = (strength.provided - 2 * t.At_s) * shear_fy(x.fyt, code) * web.d
        left = PHI_SHEAR * (strength.Vc_reinforced + clamp(spare, 0, strength.Vs_limit))
        meaning = f"design strength along {axis}, with the ties that torsion leaves"
        used.append(
            step(f"u{axis}", abs(getattr(x, force)) / given(f"φVn{axis}", left.value, Dim.FORCE, meaning))
        )
    if code.edition.biaxial_shear:
        outcomes.append(replace(both_shears(used, code), rule=TORSION_STIRRUPS))
    return outcomes


def _cage_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    t = _truss(x, code)
    needed = torsion.longitudinal_steel(t, code)
    more = remedy("torsion alone needs {Al:up} of bars at the ties; add more", Al=needed)
    values = {"Tu": t.Tu, "Al": t.Al, "Al_min": t.Al_min}
    return [
        Outcome(TORSION_STEEL, needed, x.As_outer, [more], values=values),
        *cage_outcomes(one_web(x, "y"), t, code, "use more bars"),
    ]


def _share_left(x: ColumnInputs, code: Aci318) -> Term:
    return step("k,Al", 1 - torsion.longitudinal_steel(_truss(x, code), code) / x.As_outer)


def _without_torsion_steel(
    columns: Group[ColumnDetails, ColumnInputs], x: ColumnInputs, cages: list[ColumnCage]
) -> ColumnInputs:
    """Each row on the strength surface of its section, with Al taken evenly from the outer bars."""
    steps = np.floor(_share_left(x, columns.code).value * _STEPS + 1e-9).astype(np.intp)
    x, steps = x.take(np.flatnonzero(steps >= 0)), np.maximum(steps[steps >= 0], 1e-3)  # the rest have failed
    if not x.size:
        return x
    pairs, section = np.unique([columns.details_of[x.column("member")], steps], axis=1, return_inverse=True)
    all_details, sections = [], []
    for number, share in zip(pairs[0].astype(np.intp).tolist(), (pairs[1] / _STEPS).tolist(), strict=True):
        bars = enumerate(columns.all_details[number].bars)
        thinned = [
            bar._replace(area=bar.area * share) if i in cages[number].outer else bar for i, bar in bars
        ]
        all_details.append(replace(columns.all_details[number], bars=tuple(thinned)))
        sections.append(section_of(all_details[-1], columns.section_materials[number]))
    own = {
        "section": np.fromiter(sections, object),
        "Ast": np.array([sum(bar.area for bar in details.bars) for details in all_details]),
        "steel_left": pairs[1] / _STEPS,
    }
    return with_surface_points(
        x.replacing(own, section.ravel()), all_details, sections, section.ravel(), code=columns.code
    )


def _strength_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    ratio, values = radial_ratio(x, code)
    Al = torsion.longitudinal_steel(_truss(x, code), code)
    notes = [
        unverified(~known(x.c), "the solver found no point of the strength surface for this action"),
        remedy("torsion takes {Al} of the bars, and the rest cannot carry P and M; add reinforcement", Al=Al),
    ]
    return [
        Outcome(
            TORSION_STEEL,
            step("r,T", ratio * 1, note="with the reinforcement that torsion leaves"),
            step("limit", 1.0),
            notes,
            values={"Al": Al} | {name: values[name] for name in ("Pu", "Mux", "Muy", "phi")},
            part="interaction",
            clause=code.clauses.torsion_adds,
            proof=lambda: [_share_left(x, code), x.steel_left, *prove_interaction(x, code)],
        )
    ]
