"""The rules of joints."""

from __future__ import annotations

from dataclasses import replace

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.detailing.limits import tie_size_around
from rccheck.codes.aci318.rules import (
    DEVELOPMENT,
    TIE_SIZE,
)
from rccheck.codes.aci318.seismic.constants import (
    PHI_JOINT,
    clause_of,
    constants_of,
)
from rccheck.codes.aci318.seismic.hoops import intermediate_spacing, spacing_outcome, special_spacing
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.seismic.rules import (
    HOOP_SPACING,
    JOINT_DEPTH,
    JOINT_SHEAR,
    SEISMIC_SIZE,
    STRONG_COLUMN,
)
from rccheck.engine.outcomes import Outcome, remedy, skipped, unverified
from rccheck.formula.terms import exceeds, known, maximum, minimum, reaches, sqrt, step, unexplained, where
from rccheck.units import Dim

_LEVER_ARM = 0.8  # of d; less than that of any tension-controlled beam


def strength_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The shear of a joint (18.8.4, 15.4), and the strength of its columns (18.7.3.2), in one sense."""
    relief = step("Vcol", where(x.has_above, x.beams_M / x.storey_height, 0), Dim.FORCE)
    at_yield = maximum(x.bar_force - relief, 0)
    bars = step("ΣTu", x.M_transferred / (_LEVER_ARM * x.d), Dim.FORCE)
    analysed = maximum(bars - where(x.has_above, x.M_transferred / x.storey_height, 0), 0)
    Vu = step(
        "Vu", where(unexplained(known(x.M_transferred)), minimum(at_yield, analysed), at_yield), Dim.FORCE
    )
    Aj = step("Aj", x.joint_depth * x.joint_width, Dim.AREA)
    Vn = step("Vn", x.gamma * where(x.lightweight, 0.75, 1) * sqrt(x.fc) * Aj, Dim.FORCE)
    strength = step("φVn", where(x.special, PHI_JOINT, PHI_SHEAR) * Vn, Dim.FORCE)
    shear = Outcome(
        JOINT_SHEAR,
        Vu,
        strength,
        [remedy("enlarge the column, or use fewer bars in the beams")],
        values={"gamma": x.gamma, "Aj": Aj},
    )
    required = x.special
    if code.edition.seismic.roof_exemption:
        required = x.special & (x.has_above | reaches(x.P_most, x.Ag * x.fc / 10))
    stronger = remedy(
        "strengthen the columns or weaken the beams, or take the columns out of the system with 'seismic: "
        "gravity'"
    )
    return [
        replace(shear, applies=x.special),
        replace(shear, applies=~x.special, clause=clause_of(code, "other joint shear")),
        Outcome(
            STRONG_COLUMN,
            step("1.2ΣMnb", 1.2 * x.beams_Mn, Dim.MOMENT),
            step("ΣMnc", x.M_below + x.M_above, Dim.MOMENT),
            [stronger],
            applies=required,
        ),
    ]


def beam_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """What one beam and its bars require of the joint (18.8.2.3, 18.8.5.1, 18.6.2.1, 15.2.5)."""
    k, edition, light = constants_of(code), code.edition.seismic, where(x.lightweight, 0.75, 1)
    in_light = 20 / 0.75 if edition.high_grades else 26
    count = where(x.lightweight, in_light, where(exceeds(x.fy, code.constants.grade_60), 26, 20))
    least = where(x.bars_pass, count * x.db_large, 0)
    least = step("hc,min", maximum(least, x.h / 2) if edition.joint_depth_by_beam else least, Dim.LENGTH)
    floor = where(
        x.lightweight, maximum(10 * x.db_large, k.light_hook), maximum(8 * x.db_large, k.six_inches)
    )
    hook = step("ldh", maximum(x.fy * x.db_large / (k.hook_divisor * light * sqrt(x.fc)), floor), Dim.LENGTH)
    room = step("l,prov", x.joint_depth - x.cover - x.ds, Dim.LENGTH)
    smaller = [remedy("enlarge the column, or use smaller bars in the beams")]
    deep = unverified(
        None, "the beam is more than twice as deep as the column; check the joint by strut and tie"
    )
    return [
        Outcome(JOINT_DEPTH, least, x.joint_depth, smaller, applies=x.special),
        Outcome(
            JOINT_DEPTH,
            step("h/2", x.h / 2, Dim.LENGTH),
            x.joint_depth,
            [deep],
            applies=~x.special & exceeds(x.h, 2 * x.joint_depth),
            clause=clause_of(code, "other joint shear"),
        ),
        Outcome(
            DEVELOPMENT, hook, room, smaller, applies=(x.special | x.intermediate) & ~x.bars_pass, part="hook"
        ),
        Outcome(
            SEISMIC_SIZE,
            x.overhang,
            step(
                "e,max",
                minimum(x.column_width, (0.7 if edition.wide_beams else 0.75) * x.joint_depth),
                Dim.LENGTH,
            ),
            [remedy("narrow the beam, or widen the column")],
            applies=x.special & (x.overhang > 0),
            part="wide beam",
        ),
    ]


def spacing_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The spacing of the hoops in a joint (18.8.3, 18.4.4.4, 15.3.1)."""
    k, layers = constants_of(code), x.shallowest / 2
    other = layers
    if code.edition.seismic.joints_by_continuity:
        other = minimum(layers, where(x.intermediate, intermediate_spacing(x, code), k.eight_inches))
    return [
        spacing_outcome(x, where(x.surrounded, k.six_inches, special_spacing(x, code)), x.special),
        spacing_outcome(x, other, ~x.special, clause_of(code, "other joint ties")),
    ]


def tie_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    """The ties in a joint outside a seismic system (15.3.1). Drawings show them apart from the column's."""
    limit = minimum(x.shallowest / 2, constants_of(code).eight_inches)
    clause = clause_of(code, "other joint ties")
    least = tie_size_around(x.db_large, x.bundled, x.spiral, code, None)
    stated = x.given | (x.has_stirrups & ~exceeds(x.s, limit))
    note = skipped(None, "the joint needs closer ties than the column has; give them as 'joint_ties'")
    return [
        spacing_outcome(x, limit, stated, clause),
        Outcome(HOOP_SPACING, notes=[note], applies=~stated, clause=clause),
        Outcome(TIE_SIZE, least, x.ds, [remedy("use a bar of at least {ds:up}", ds=least)], applies=x.given),
    ]
