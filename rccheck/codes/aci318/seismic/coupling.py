"""Coupling beams: whether they need diagonal bars, and the strength and the hoops of those."""

from __future__ import annotations

import math

import numpy as np

from rccheck.building.earthquake import Shaking
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_TENSION
from rccheck.codes.aci318.rules import (
    BAR_COUNT,
    TIE_SUPPORT,
)
from rccheck.codes.aci318.seismic.common import (
    Rows,
    by_grade,
    confining_fy,
    hoop_record,
)
from rccheck.codes.aci318.seismic.constants import (
    PHI_JOINT,
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    CONFINEMENT,
    DIAGONAL_SHEAR,
    HOOP_SPACING,
)
from rccheck.engine.outcomes import Outcome, fails, remedy, skipped
from rccheck.formula.terms import exceeds, known, maximum, minimum, sqrt, step
from rccheck.members.span.details import SpanDetails
from rccheck.units import Dim


def add_rows(rows: Rows, number: int, beam: SpanDetails, shaking: Shaking) -> None:
    """The rows of one coupling beam. Its diagonals carry every factored case."""
    h, actions = beam.outline.height, rows.building.actions
    sizes = {"ln": beam.span - beam.support_width, "h": h, "bw": beam.bw, "V_analysis": shaking.shears["V"]}
    if not (diagonals := beam.diagonals):
        rows.add(_conventional_rules, number, **sizes)
        return
    chord = min(
        min(zone.top.area, zone.bottom.area) * (h - np.nan_to_num(zone.top.inset + zone.bottom.inset))
        for zone in beam.regions
    )
    for row in np.flatnonzero((actions.member == number) & (actions.tag("service") == 0)).tolist():
        rows.add(
            _diagonal_rules,
            number,
            **sizes,
            action=row,
            V=np.nan_to_num(actions.forces["V"][row]),
            M=np.nan_to_num(actions.forces["M"][row]),
            diagonal_area=diagonals.number * diagonals.bar.area,
            diagonal_inset=diagonals.inset,
            chord_moment=chord * beam.materials.fy,
            bars_here=diagonals.number,
        )
    for zone in beam.regions:
        hoops = zone.stirrups if zone.stirrups and zone.stirrups.closed else None
        record = (
            hoop_record(hoops.bar, hoops.spacing, hoops.legs) if hoops else hoop_record(None, math.nan, 0)
        )
        rows.add(
            _hoop_rules,
            number,
            (zone.name,),
            **sizes,
            **record,
            db_small=diagonals.bar.diameter,
            cross_legs=diagonals.cross_ties,
        )


def _conventional_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    limit = step("Vu,max", constants_of(code).times_root(4) * x.lam * sqrt(x.fc) * x.bw * x.h, Dim.FORCE)
    notes = [remedy("a beam this short needs diagonal bars for this shear; add 'diagonals'")]
    return [Outcome(DIAGONAL_SHEAR, x.V_analysis, limit, notes, applies=exceeds(2 * x.h, x.ln))]


def _diagonal_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    rise = step("z", x.h - 2 * x.diagonal_inset, Dim.LENGTH)
    length = step("l", sqrt(rise**2 + x.ln**2), Dim.LENGTH)
    most = step("Vn,max", constants_of(code).times_root(10) * sqrt(x.fc) * x.bw * x.h, Dim.FORCE)
    strength = step(
        "φVn", PHI_JOINT * minimum(2 * x.diagonal_area * x.fy * step("sinα", rise / length), most), Dim.FORCE
    )
    Vu, moment = (
        step("Vu", abs(x.V), Dim.FORCE),
        x.diagonal_area * x.fy * x.ln / length * rise + x.chord_moment,
    )
    notes = [
        remedy("widen or deepen the beam", exceeds(Vu, PHI_JOINT * most)),
        remedy("use more or larger diagonal bars"),
    ]
    return [
        Outcome(DIAGONAL_SHEAR, Vu, strength, notes),
        Outcome(
            DIAGONAL_SHEAR,
            step("Mu", abs(x.M), Dim.MOMENT),
            step("φMn", PHI_TENSION * moment, Dim.MOMENT),
            notes[1:],
            part="moment",
        ),
        Outcome(
            BAR_COUNT,
            step("n,min", 4),
            x.bars_here,
            [remedy("use at least four bars in each group")],
            part="diagonals",
            clause=clause_of(code, "coupling"),
        ),
    ]


def _hoop_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The hoops confine the whole section."""
    k, clause = constants_of(code), clause_of(code, "coupling")
    wide, deep = step("bc,1", x.bw - 2 * x.cover, Dim.LENGTH), step("bc,2", x.h - 2 * x.cover, Dim.LENGTH)
    ratio = step("ρ", maximum(0.09, 0.3 * (x.bw * x.h / (wide * deep) - 1)) * x.fc / confining_fy(x, code))
    limit = step(
        "s,max",
        minimum(
            k.six_inches,
            by_grade(x, code, 6, 5, 4) if code.edition.seismic.diagonal_hoops_by_grade else 6 * x.db_small,
        ),
        Dim.LENGTH,
    )
    notes = [
        fails(~x.has_stirrups, "it needs closed stirrups; add them"),
        remedy("reduce the spacing to {s:down} or less", s=limit),
    ]
    outcomes = [Outcome(HOOP_SPACING, x.s, limit, notes, clause=clause)]
    for part, core, legs in (("vertical legs", wide, x.legs), ("horizontal legs", deep, x.cross_legs)):
        unknown = skipped(~known(legs), "add 'cross_ties' to 'diagonals'")
        needed, provided = (
            step("Ash/s,min", ratio * core, Dim.AREA_PER_LENGTH),
            step("Ash/s", legs * x.Ab / x.s, Dim.AREA_PER_LENGTH),
        )
        apart = step("n,min", (core - x.ds) / k.eight_inches + 1)
        outcomes += [
            Outcome(
                CONFINEMENT,
                needed,
                provided,
                [unknown, remedy("use closer or larger hoops, or more legs")],
                applies=x.has_stirrups,
                part=part,
            ),
            Outcome(
                TIE_SUPPORT,
                apart,
                legs,
                [remedy("add legs")],
                applies=x.has_stirrups & known(legs),
                part=part,
                clause=clause,
            ),
        ]
    return outcomes
