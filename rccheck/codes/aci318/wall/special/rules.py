"""The seismic rules of special walls."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.materials import held_to
from rccheck.codes.aci318.rules import (
    MIN_STEEL,
    TIE_SUPPORT,
)
from rccheck.codes.aci318.seismic.common import (
    by_grade,
    confining_fy,
)
from rccheck.codes.aci318.seismic.constants import (
    PHI_BRITTLE,
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.hoops import spacing_outcome, special_spacing
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    BOUNDARY_ELEMENT,
    CAPACITY_SHEAR,
    CONFINEMENT,
    HOOP_SPACING,
    SEISMIC_SIZE,
)
from rccheck.codes.aci318.wall.rule_curtains import RULE as CURTAINS
from rccheck.engine.outcomes import Outcome, remark, remedy, unverified
from rccheck.formula.terms import (
    Term,
    cbrt,
    clamp,
    exceeds,
    known,
    maximum,
    minimum,
    reaches,
    sqrt,
    step,
    where,
)
from rccheck.units import Dim

_LEAST_RATIO = 0.0025
_MOST_AMPLIFIED = 3
_HEAVY = "the end bars have a ratio of {rho}, which is above {limit}, so they need ties"


def _root(x: SeismicInputs, code: Aci318) -> Term:
    return sqrt(
        minimum(x.fc, constants_of(code).most_wall_fc) if code.edition.seismic.wall_shear_by_height else x.fc
    )


def _root_force(x: SeismicInputs, code: Aci318, in_psi: int) -> Term:
    return constants_of(code).times_root(in_psi) * _root(x, code) * x.bw * x.wall_length


def _pier_height(x: SeismicInputs) -> Term:
    return minimum(x.ln, x.wall_height)


def design_shear(x: SeismicInputs, code: Aci318) -> Term:
    """Ve of a wall (18.10.3), or of a pier (18.10.8.1)."""
    factor: Term | float = 1.0
    if code.edition.seismic.wall_shear_by_height:
        k, aspect = constants_of(code), x.wall_height / x.plan_length
        hn = step("hn", maximum(x.building_height, x.wall_height), Dim.LENGTH)
        dynamic = maximum(0.8 + k.by_height * cbrt(hn / k.height_unit), 1)
        factor = step("Ωv", clamp(0.5 + aspect / 2, 1, 1.5)) * step(
            "ωv", where(reaches(aspect, 2), dynamic, 1)
        )
    elif code.edition.seismic.amplified_wall_shear:
        aspect = x.wall_height / x.plan_length
        surplus = where(x.M_own < _MOST_AMPLIFIED * x.M_critical, x.M_own / x.M_critical, _MOST_AMPLIFIED)
        overstrength = step(
            "Ωv", where(exceeds(aspect, 1.5), where(x.in_hinge, maximum(surplus, 1.5), _MOST_AMPLIFIED), 1)
        )
        ns = maximum(x.wall_storeys, constants_of(code).storeys_by_height * x.wall_height)
        by_storeys = where(
            known(x.wall_storeys), where(ns > 6, minimum(1.3 + ns / 30, 1.8), 0.9 + ns / 10), 1.8
        )
        factor = minimum(overstrength * step("ωv", where(reaches(aspect, 2), by_storeys, 1)), _MOST_AMPLIFIED)
    at_yield = 2 * x.M_own / _pier_height(x)
    pier = maximum(where(known(x.omega0), minimum(at_yield, x.omega0 * x.V_analysis), at_yield), x.V_analysis)
    return step("Ve", where(x.is_pier, pier, factor * x.V_analysis), Dim.FORCE)


def shear_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The shear strength of a special wall (18.10.4), with its φ (21.2.4.1)."""
    k, own, modern = code.constants, constants_of(code), code.edition.seismic.amplified_wall_shear
    squat, slender, Acv = own.times_root(3), own.times_root(2), step("Acv", x.bw * x.wall_length, Dim.AREA)
    alpha = clamp(
        squat
        + (slender - squat) * (maximum(x.wall_height / x.plan_length, x.ln / x.wall_length) - 1.5) / 0.5,
        slender,
        squat,
    )
    alpha = step("αc", where(x.P < 0, slender * maximum(1 + k.vc_axial_factor * x.P / Acv, 0), alpha))
    fyt = held_to(x.fyt, k.grade_100 if code.edition.seismic.high_grades else k.grade_60, "fyt,d", None)
    Vc, Vs = (
        step("Vc", alpha * x.lam * _root(x, code) * Acv, Dim.FORCE),
        step("Vs", x.rho_t * fyt * Acv, Dim.FORCE),
    )
    most = step("Vn,max", _root_force(x, code, 8), Dim.FORCE)
    Vn = step("Vn", minimum(Vc + Vs, most), Dim.FORCE)
    brittle, slender_wall = (
        exceeds(x.V_analysis * x.M_nominal, Vn * x.M),
        reaches(x.wall_height, 2 * x.plan_length) & ~x.is_pier,
    )
    by_height = code.edition.seismic.wall_shear_by_height
    exempt = slender_wall if by_height else x.by_displacement
    phi = step(
        "φ",
        where(brittle & ~exempt if modern else brittle, PHI_BRITTLE, PHI_SHEAR),
        clause=clause_of(code, "phi"),
    )
    Ve = design_shear(x, code)
    notes = [
        remedy("thicken or lengthen the wall", exceeds(Ve, phi * most)),
        remedy("use closer or larger horizontal bars"),
        remark(x.is_pier, "the pier's clear height is taken as {hu}", hu=_pier_height(x)),
    ]
    if by_height:
        notes.append(
            unverified(~known(Ve), "ωv needs the height of the building; add 'height' under 'earthquake'")
        )
    elif modern:
        notes.append(
            remark(
                ~known(x.wall_storeys) & reaches(x.wall_height, 2 * x.plan_length) & ~x.is_pier,
                "ωv is 1.8, because 'storeys' is not given",
            )
        )
    return [Outcome(CAPACITY_SHEAR, Ve, step("φVn", phi * Vn, Dim.FORCE), notes, values={"Vc": Vc, "Vs": Vs})]


def steel_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The bars of a special wall (18.10.2), and the hoops of a pier (18.10.8.1)."""
    edition, k, clause = code.edition.seismic, constants_of(code), clause_of(code, "wall steel")
    high, slender = (
        exceeds(x.V_design, x.lam * _root_force(x, code, 1)),
        reaches(x.wall_height, 2 * x.plan_length),
    )
    two = exceeds(x.V_design, x.lam * _root_force(x, code, 2))
    vertical = step(
        "ρl,min",
        where(exceeds(x.wall_height, 2 * x.plan_length), _LEAST_RATIO, maximum(x.rho_t, _LEAST_RATIO)),
    )
    more = [remedy("use closer or larger bars")]
    limit = step("s,max", k.six_inches, Dim.LENGTH)
    outcomes = [
        Outcome(
            MIN_STEEL,
            vertical,
            x.rho_l,
            more,
            applies=None if edition.amplified_wall_shear else high,
            part="vertical, seismic",
            clause=clause,
        ),
        Outcome(
            MIN_STEEL,
            step("ρt,min", _LEAST_RATIO),
            x.rho_t,
            more,
            applies=high,
            part="horizontal, seismic",
            clause=clause,
        ),
        Outcome(
            CURTAINS,
            step("n,min", 2),
            x.web_curtains,
            [remedy("use two curtains")],
            applies=two | slender if edition.wall_widths else two,
            part="seismic",
            clause=clause,
        ),
        Outcome(
            HOOP_SPACING,
            x.s_web,
            limit,
            [remedy("a wall pier needs horizontal bars at {s:down} or less", s=limit)],
            applies=x.is_pier,
            part="pier",
            clause=clause_of(code, "pier"),
        ),
    ]
    if edition.amplified_wall_shear:
        least = step("ρ,min", k.times_root(6) * sqrt(x.fc) / x.fy)
        outcomes.append(
            Outcome(
                MIN_STEEL,
                least,
                x.rho_zone,
                [remedy("add bars under 'ends'")],
                applies=slender & x.in_hinge & known(x.rho_zone),
                part="ends, seismic",
                clause=clause,
            )
        )
    return outcomes


def boundary_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """Whether the ends need boundary elements (18.10.6), and their ties."""
    edition, k, values = code.edition.seismic, constants_of(code), {"c": x.c}
    drift = step("δu/hw", maximum(x.drift_top / x.wall_height, edition.least_drift))
    deepest = step("c,max", x.plan_length / (600 * edition.drift_factor * drift), Dim.LENGTH)
    stress = step("σ,max", where(x.in_hinge, 0.2, 0.15) * x.fc, Dim.STRESS)
    deep = x.in_hinge & ~exceeds(deepest, x.c)
    needed = (x.by_displacement & deep) | (~x.by_displacement & exceeds(x.end_stress, stress))
    length = step("lbe", maximum(x.c - 0.1 * x.plan_length, x.c / 2), Dim.LENGTH)
    needed = needed & (~x.is_leg | exceeds(length, x.edge_gap))
    into_the_web = where(x.hf > 0, maximum(length, x.hf + k.twelve_inches), length)
    in_a_leg = where(x.is_flange, x.half_leg, minimum(into_the_web - x.edge_gap, x.half_leg))
    extent = step("l,min", where(x.is_leg, in_a_leg, length), Dim.LENGTH)
    length = step("l,ties", where(x.is_leg, minimum(length - x.edge_gap, x.half_leg), length), Dim.LENGTH)
    longer = [
        remedy("each end needs bars in hoops over {length:up}; give them as 'ends' with 'ties'", length=each)
        for each in (extent, length)
    ]
    heavy = ~needed & ~x.is_flange & exceeds(length, 0) & exceeds(x.rho_end, k.heavy_end / x.fy)
    limit: Term = step("s,max", k.eight_inches, Dim.LENGTH)
    if edition.wall_widths:
        beyond = minimum(
            by_grade(x, code, 8, 6),
            where(exceeds(x.fy, code.constants.grade_60), k.six_inches, k.eight_inches),
        )
        limit = where(x.in_hinge, minimum(by_grade(x, code, 6, 5, 4), k.six_inches), beyond)
    ties = clause_of(code, "boundary ties")
    return [
        Outcome(
            BOUNDARY_ELEMENT,
            x.c,
            deepest,
            applies=x.by_displacement & x.in_hinge & ~deep,
            values=values,
            part="not needed",
        ),
        Outcome(
            BOUNDARY_ELEMENT,
            x.end_stress,
            stress,
            applies=~x.by_displacement & ~exceeds(x.end_stress, stress),
            values=values,
            part="not needed",
        ),
        Outcome(BOUNDARY_ELEMENT, extent, x.close_length, longer[:1], applies=needed, values=values),
        Outcome(
            BOUNDARY_ELEMENT,
            length,
            x.close_length,
            [remark(None, _HEAVY, rho=x.rho_end, limit=k.heavy_end / x.fy), longer[1]],
            applies=heavy,
            values=values,
            part="ties",
            clause=ties,
        ),
        replace(spacing_outcome(x, limit, heavy & x.has_stirrups, ties), part="ends"),
        Outcome(
            TIE_SUPPORT,
            x.hx,
            step("hx,max", k.fourteen_inches, Dim.LENGTH),
            [remedy("add legs")],
            applies=heavy & x.has_stirrups,
            part="hx",
            clause=ties,
        ),
        *_element_rules(x, code, needed, drift),
    ]


def _element_rules(x: SeismicInputs, code: Aci318, needed: Term, drift: Term) -> Iterator[Outcome]:
    edition, k, tied = code.edition.seismic, constants_of(code), needed & x.has_stirrups
    shell = x.bw * (x.close_length + (x.bw - x.core_across) / 2) / (x.core * x.core_across) - 1
    ratio = step(
        "ρ", (maximum(0.3 * shell, 0.09) if edition.wall_widths else 0.09) * x.fc / confining_fy(x, code)
    )
    widest = step(
        "hx,max",
        minimum(k.fourteen_inches, 2 * x.bw / 3) if edition.wall_widths else k.fourteen_inches,
        Dim.LENGTH,
    )
    yield replace(spacing_outcome(x, special_spacing(x, code, 3), tied), part="ends")
    yield Outcome(
        TIE_SUPPORT,
        x.hx,
        widest,
        [remedy("add legs, and bars for them to hold")],
        applies=tied,
        part="hx",
        clause=clause_of(code, "boundary element"),
    )
    for part, core, legs in (("across", x.core, x.legs), ("along", x.core_across, 2)):
        needs, has = (
            step("Ash/s,min", ratio * core, Dim.AREA_PER_LENGTH),
            step("Ash/s", legs * x.Ab / x.s, Dim.AREA_PER_LENGTH),
        )
        yield Outcome(
            CONFINEMENT,
            needs,
            has,
            [remedy("use closer or larger hoops, or more legs")],
            applies=tied,
            part=part,
        )
    in_the_web = needed & ~x.is_flange & exceeds(x.c, x.hf)  # else the compression zone is a flange
    if edition.wall_widths:
        deep = reaches(x.wall_height, 2 * x.plan_length) & reaches(x.c, 3 * x.plan_length / 8)
        width = step("b,min", maximum(x.ln / 16, where(deep, k.twelve_inches, 0)), Dim.LENGTH)
        yield Outcome(
            SEISMIC_SIZE,
            width,
            x.bw,
            [remedy("thicken the wall to {width:up}", width=width)],
            applies=in_the_web,
            part="width",
        )
    if edition.amplified_wall_shear:
        loss = x.plan_length * x.c / (50 * x.bw**2) + x.V_design / _root_force(x, code, 8)
        capacity, narrow = (
            step("δc/hw", maximum((4 - loss) / 100, 0.015)),
            exceeds(sqrt(x.c * x.plan_length / 40), x.bw),
        )
        notes = [remedy("the wall cannot reach this drift; thicken it")]
        yield Outcome(
            SEISMIC_SIZE,
            step("1.5δu/hw", 1.5 * drift),
            capacity,
            notes,
            applies=in_the_web & x.by_displacement & narrow,
            part="drift",
        )
