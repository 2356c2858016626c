"""Flange width, and the least steel and depth of beams and slabs."""

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import PHI_TENSION
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.materials import design_fy, held_to
from rccheck.codes.aci318.strength.inputs import FlexureInputs
from rccheck.formula.terms import Term, exceeds, maximum, minimum, reaches, sqrt, step, where
from rccheck.units import Dim


def clear_span(x: FlexureInputs) -> Term:
    """ln, the span between the faces of the supports."""
    return step("ln", x.span - x.support_width, Dim.LENGTH)


def flange_width(x: FlexureInputs, code: Aci318) -> Term:
    """The effective flange width (6.3.2.1). A given bf has the same limits."""
    tee = x.sides > 1
    if code.edition.flange_from_clear_span:
        by_span = clear_span(x) / where(tee, 8, 12)
    else:
        by_span = where(tee, (x.span / 4 - x.bw) / 2, x.span / 12)
    overhang = where(tee, 8, 6) * x.hf
    overhang = where(x.has_spacing, minimum(overhang, (x.beam_spacing - x.bw) / 2), overhang)
    overhang = where(x.has_span, minimum(overhang, maximum(by_span, 0)), overhang)
    widest = x.bw + x.sides * overhang
    width = where(x.flanged, where(x.has_bf, minimum(x.bf_given, widest), widest), x.bw)
    return step("bf", width, Dim.LENGTH, code.clauses.flange)


def steel_by_analysis(x: FlexureInputs, code: Aci318) -> Term:
    """The area of tension bars that the factored actions require (22.2), as 9.6.1.3 uses it."""
    about_steel = abs(x.M) + x.P * x.arm
    # A tension that acts between the two faces' bars is shared between them by the lever rule.
    shared = x.has_compression_bars & (about_steel < 0)
    force = where(shared, x.P - about_steel / (x.d - x.d_compression), x.P)
    return step("As,req", maximum(x.C_needed - force / PHI_TENSION, 0) / design_fy(x.fy, code), Dim.AREA)


def least_steel_stress(fc: Term, code: Aci318) -> Term:
    """As,min·fy/(bw·d) of a beam (9.6.1.2)."""
    return maximum(code.constants.least_steel_by_root * sqrt(fc), code.constants.least_steel_floor)


def least_steel_on(x: FlexureInputs, width: Term, code: Aci318) -> Term:
    """As,min of a beam with a web of this width (9.6.1.2)."""
    k, clause = code.constants, code.clauses.beam_minimum
    stress = least_steel_stress(x.fc, code)
    return step("As,min", stress * width * x.d / held_to(x.fy, k.grade_80, "fy,m", clause), Dim.AREA, clause)


def least_beam_steel(x: FlexureInputs, code: Aci318, flange_counts: Term) -> tuple[Term, Term]:
    """As,min (9.6.1.2), and the same after the relief for a third more than is required (9.6.1.3)."""
    flange = where(x.flanged, flange_width(x, code), x.b_tension)
    width = where(x.flange_in_tension & flange_counts, minimum(flange, 2 * x.bw), x.bw)
    least = least_steel_on(x, width, code)
    relieved = minimum(least, 4 * steel_by_analysis(x, code) / 3)
    return least, step("As,least", relieved, Dim.AREA, code.clauses.minimum_relief)


def least_slab_steel(x: FlexureInputs, code: Aci318, clause: Clause) -> Term:
    """As,min of a slab: for flexure (7.6.1.1, 8.6.1.1), or for shrinkage and temperature (24.4.3.2)."""
    ratio: Term | float = 0.0018
    if code.edition.slab_minimum_by_grade:
        grade = code.constants.grade_60
        ratio = where(reaches(x.fy, grade), maximum(0.0018 * (grade / x.fy), 0.0014), 0.0020)
    return step("As,min", ratio * x.Ag, Dim.AREA, clause)


def minimum_depth(x: FlexureInputs, code: Aci318, clause: Clause) -> Term:
    """The depth at which deflections need not be computed (7.3.1.1, 9.3.1.1)."""
    k = code.constants
    depth = x.span / x.span_over_depth * (0.4 + x.fy / k.depth_fy_divisor)
    light = x.lightweight & ~exceeds(x.wc, k.light_depth_to_density)
    depth = where(light, depth * maximum(1.65 - k.depth_by_density * x.wc, 1.09), depth)
    return step("h,min", depth, Dim.LENGTH, clause)


def deep_beam_span(x: FlexureInputs, code: Aci318) -> Term:
    """The clear span up to which a beam is deep (9.9.1.1). A cantilever is half of a span."""
    return step("ln,deep", where(x.cantilever, 2, 4) * x.h, Dim.LENGTH, code.clauses.deep_beam)
