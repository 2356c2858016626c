"""The seismic rules of beams."""

from __future__ import annotations

from dataclasses import replace

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.rules import (
    ACTIONS,
    BAR_COUNT,
    LAP_SPLICE,
    MAX_STEEL,
    MIN_STEEL,
    TIE_SUPPORT,
)
from rccheck.codes.aci318.seismic.common import (
    by_grade,
    close_spacing,
    frame_shear_strength,
)
from rccheck.codes.aci318.seismic.constants import (
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.hoops import spacing_outcome
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    CAPACITY_SHEAR,
    HOOP_LENGTH,
    HOOP_SPACING,
    MOMENT_RATIO,
    SEISMIC_SIZE,
)
from rccheck.codes.aci318.strength.flexure import least_steel_stress
from rccheck.engine.outcomes import Outcome, fails, remark, remedy, unverified
from rccheck.engine.rule import Fix
from rccheck.formula.terms import exceeds, maximum, minimum, reaches, step, where
from rccheck.units import Dim


def bar_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The bars that every section needs at one face (18.3.2, 18.6.3.1)."""
    clause = clause_of(code, "beam steel")
    least = step("As,min", least_steel_stress(x.fc, code) * x.bw * x.d / x.fy, Dim.AREA, clause)
    most = step(
        "As,max", where(exceeds(x.fy, code.constants.grade_60), 0.02, 0.025) * x.bw * x.d, Dim.AREA, clause
    )
    quarter, ordinary = step("As,min", x.Ast / 4, Dim.AREA), clause_of(code, "ordinary beam")
    two = [remedy("continue at least two bars along this face")]
    return [
        Outcome(BAR_COUNT, step("n,min", 2), x.bars_here, two, applies=x.special, clause=clause),
        Outcome(BAR_COUNT, step("n,min", 2), x.bars_here, two, applies=~x.special, clause=ordinary),
        Outcome(
            MIN_STEEL,
            least,
            x.As,
            [remedy("provide at least {least:up}", least=least)],
            applies=x.special,
            part="seismic",
            clause=clause,
        ),
        Outcome(
            MIN_STEEL,
            quarter,
            x.As,
            [remedy("continue a quarter of the bottom bars to the supports")],
            applies=~x.special & (x.Ast > 0),
            part="seismic",
            clause=ordinary,
        ),
        Outcome(
            MAX_STEEL,
            x.As,
            most,
            [remedy("enlarge the section, or use at most {most:down}", most=most)],
            applies=x.special,
            part="seismic",
            clause=clause,
        ),
    ]


def moment_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The strength of each sign of moment (18.4.2.2, 18.6.3.2)."""
    least, notes = (
        step("Mn,min", x.moment_share * x.M_greater, Dim.MOMENT),
        [remedy("add bars at the weaker face")],
    )
    return [
        Outcome(MOMENT_RATIO, least, x.M_lesser, notes, applies=x.special),
        Outcome(
            MOMENT_RATIO,
            least,
            x.M_lesser,
            notes,
            applies=~x.special,
            clause=clause_of(code, "intermediate moments"),
        ),
    ]


def lap_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The place of a lap, and its hoops (18.6.3.3)."""
    limit, clause = minimum(x.d / 4, constants_of(code).four_inches), clause_of(code, "beam laps")
    notes = [remedy("a lap must lie at least 2h from each face; move it to another zone, or use couplers")]
    return [
        spacing_outcome(x, limit, x.special, clause),
        Outcome(LAP_SPLICE, x.lap_length, x.close_length, notes, part="seismic", clause=clause),
    ]


def whole_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The size of a beam (18.6.2.1), and its axial force (18.6.4.7)."""
    in_a_frame = x.special & ~x.outside & ~x.in_wall_system
    width = step(
        "bw,min",
        (maximum if code.edition.seismic.wide_beams else minimum)(0.3 * x.h, constants_of(code).ten_inches),
        Dim.LENGTH,
    )
    limit = step("Ag·f'c/10", x.Ag * x.fc / 10, Dim.FORCE)
    loaded = unverified(
        None, "with this axial force it needs the hoops of a column; check it with 'kind: column'"
    )
    return [
        Outcome(
            SEISMIC_SIZE,
            step("4d", 4 * x.d, Dim.LENGTH),
            x.ln,
            [remedy("use a shallower beam, or 'seismic: coupling' between walls")],
            applies=in_a_frame & ~x.cantilever,
            part="span",
        ),
        Outcome(
            SEISMIC_SIZE,
            width,
            x.bw,
            [remedy("widen the beam to {width:up}", width=width)],
            applies=in_a_frame,
            part="width",
        ),
        Outcome(ACTIONS, x.P_most, limit, [loaded], applies=exceeds(x.P_most, limit), part="P, seismic"),
    ]


def zone_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The hoops of one zone, and its shear strength (18.4.2, 18.6.4, 18.6.5)."""
    k, hinge = constants_of(code), x.in_hinge & ~x.outside
    special = minimum(x.d / 4, by_grade(x, code, 6, 5), k.six_inches)
    intermediate = close_spacing(x.d, x.db_small, x.ds, code)
    limit = step("s,max", where(hinge, where(x.special, special, intermediate), x.d / 2), Dim.LENGTH)
    notes = [
        fails(~x.has_stirrups | (hinge & ~x.closed), "this zone needs closed stirrups; add them"),
        remedy("reduce the spacing to {s:down} or less", s=limit),
    ]
    across = step(
        "n,legs,min",
        maximum(x.bars_to_hold, (x.bw - 2 * x.cover - 2 * x.ds - x.db_small) / k.fourteen_inches + 1),
    )
    shear, length = _shear(x, code), step("l", minimum(2 * x.h, x.ln / 2), Dim.LENGTH)
    close = x.closed & ~exceeds(x.s, where(x.special, special, intermediate))
    reach = step("l,hoops", where(close | ~(x.from_face > 0), x.ln / 2, x.from_face), Dim.LENGTH)
    longer = [remedy("continue the close hoops to {length:up} from each face", length=length)]
    extent = Outcome(HOOP_LENGTH, length, reach, longer, per="whole")
    return [
        replace(extent, applies=x.special & ~x.outside),
        replace(extent, applies=x.intermediate, clause=clause_of(code, "intermediate beam hoops")),
        Outcome(HOOP_SPACING, x.s, limit, notes, applies=x.special),
        Outcome(
            HOOP_SPACING,
            x.s,
            limit,
            notes,
            applies=x.intermediate,
            clause=clause_of(code, "intermediate beam hoops"),
        ),
        Outcome(
            TIE_SUPPORT,
            across,
            x.legs,
            [remedy("add legs, so that they hold every second bar")],
            applies=hinge & x.special & x.has_stirrups,
            part="seismic",
            clause=clause_of(code, "beam hoops"),
        ),
        replace(shear, applies=x.special & ~x.cantilever),
        replace(
            shear, applies=x.intermediate & ~x.cantilever, clause=clause_of(code, "intermediate beam shear")
        ),
    ]


def _shear(x: SeismicInputs, code: Aci318) -> Outcome:
    sway = step("Vp", (x.M_hogging + x.M_sagging) / x.ln, Dim.FORCE, note="both ends yield")
    at_yield, relief = sway + x.V_here, x.V_gravity - x.V_here
    doubled = where(
        x.intermediate & x.by_statics,
        minimum(at_yield, x.V_analysis + minimum(x.V_sway, at_yield) - relief),
        at_yield,
    )
    Ve = step("Ve", maximum(doubled, x.V_analysis - relief), Dim.FORCE)
    mostly_sway = reaches(sway, x.V_certain)
    Vc, Vs = frame_shear_strength(
        x, code, x.special & x.in_hinge & mostly_sway & (x.P_least < x.Ag * x.fc / 20), beam=True
    )
    notes = [
        remedy("use closer or larger hoops, more legs, or fewer longitudinal bars"),
        remark(
            ~x.by_statics,
            "the cases lack M and V at both faces, so their whole shear is taken as gravity shear",
        ),
    ]
    strength = step("φVn", PHI_SHEAR * (Vc + Vs), Dim.FORCE)
    return Outcome(
        CAPACITY_SHEAR, Ve, strength, notes, values={"Vc": Vc, "Vs": Vs}, fix=Fix.MORE_HOOPS_SLOWLY
    )
