"""Cover, the spacing of bars, ties and spirals."""

import math
from collections.abc import Sequence
from itertools import pairwise

from rccheck.codes.aci318.editions import Code
from rccheck.codes.aci318.materials import design_fy, held_to, shear_fy
from rccheck.formula.rows import Rows
from rccheck.formula.terms import Term, exceeds, maximum, minimum, sqrt, step, unsaid, where
from rccheck.units import Dim

LEAST_COLUMN_STEEL = 0.01
GREATEST_COLUMN_STEEL = 0.08


def least_cover(x: Rows, code: Code, slab: bool) -> Term:
    k = code.k
    in_slabs = where(exceeds(x.db, k.no_36), k.cover_inside, k.cover_in_slabs)
    inside = in_slabs if slab else where(unsaid(x.ribbed), in_slabs, k.cover_inside)
    in_weather = where(exceeds(x.db, k.no_16), k.cover_in_weather, k.cover_inside)
    cover = where(x.on_ground, k.cover_on_ground, where(x.in_weather, in_weather, inside))
    return step("cc,min", cover, Dim.LENGTH, code.clause("cover"))


def least_bundle_cover(x: Rows, code: Code) -> Term:
    least = minimum(x.db * sqrt(x.bundle), code.k.cover_in_weather)
    return step("cc,min", least, Dim.LENGTH, code.clause("bundle cover"))


def room_for_aggregate(x: Rows) -> Term:
    return 4 * x.dagg / 3


def least_clear_in_layer(x: Rows, code: Code) -> Term:
    least = maximum(code.k.clear_spacing, x.db, room_for_aggregate(x))
    return step("s,min", least, Dim.LENGTH, code.clause("clear in a layer"))


def least_clear_between_layers(code: Code) -> Term:
    return step("s,min", code.k.clear_spacing, Dim.LENGTH, code.clause("clear between layers"))


def least_clear_in_column(x: Rows, code: Code) -> Term:
    least = maximum(code.k.column_clear_spacing, 1.5 * x.db, room_for_aggregate(x))
    return step("s,min", least, Dim.LENGTH, code.clause("clear in a column"))


def crack_control_spacing(x: Rows, code: Code, fs: Term | None = None) -> Term:
    """`fs` is the bars' stress under service loads, where it is computed."""
    k, clause = code.k, code.clause("crack control")
    if fs is None:
        fs = step("fs", 2 * design_fy(x.fy, code) / 3, Dim.STRESS, clause)
    spacing = minimum(
        k.crack_spacing * (k.crack_stress / fs) - 2.5 * x.cc, k.crack_spacing_cap * (k.crack_stress / fs)
    )
    return step("s,crack", spacing, Dim.LENGTH, clause)


def greatest_slab_spacing(x: Rows, code: Code, fs: Term | None = None) -> Term:
    spacing = minimum(3 * x.h, code.k.slab_spacing, crack_control_spacing(x, code, fs))
    return step("s,max", spacing, Dim.LENGTH, code.clause("slab spacing"))


def greatest_shrinkage_spacing(x: Rows, code: Code) -> Term:
    return step("s,max", minimum(5 * x.h, code.k.slab_spacing), Dim.LENGTH, code.clause("shrinkage spacing"))


def needs_skin_steel(x: Rows, code: Code) -> Term:
    return exceeds(x.h, code.k.skin_from_depth)


def least_bar_count(x: Rows, code: Code) -> Term:
    """Three bars do for triangular ties, which only a triangular section is taken to have."""
    return step("n,min", where(x.spiral, 6, where(x.triangular, 3, 4)), clause=code.clause("bar count"))


def least_tie_size(x: Rows, code: Code, topic: str = "tie size") -> Term:
    """318-11 asks for the larger size round bundles only of ties, and later editions of spirals too."""
    large = exceeds(x.db, code.k.no_32) & ~x.spiral
    large = (x.bundled if code.clause("bundle ties") else x.bundled & ~x.spiral) | large
    size = where(large, code.k.large_tie, code.k.small_tie)
    return step("ds,min", size, Dim.LENGTH, code.clause(topic))


def largest_hooked_stirrup(code: Code) -> Term:
    """The code has no hook for a larger stirrup or tie (25.7.1.3)."""
    return step("ds,max", code.k.no_25, Dim.LENGTH, code.clause("stirrup anchorage"))


def stirrup_embedment(x: Rows, code: Code) -> tuple[Term, Term]:
    """The length that a large stirrup needs from mid-height to its hook's end, and where (25.7.1.3)."""
    k, fyt = code.k, shear_fy(x.fyt, code)
    length = k.stirrup_embedment * x.ds * fyt / (x.lam * minimum(sqrt(x.fc), k.greatest_root_fc))
    applies = exceeds(x.ds, k.no_16) & ~exceeds(x.ds, k.no_25) & exceeds(fyt, k.grade_40)
    return step("l,req", length, Dim.LENGTH, code.clause("stirrup anchorage")), applies


def greatest_tie_spacing(x: Rows, code: Code) -> Term:
    spacing = minimum(48 * x.ds, x.least_side)
    return step(
        "s,max",
        where(x.sized, minimum(spacing, 16 * x.db_least), spacing),
        Dim.LENGTH,
        code.clause("tie spacing"),
    )


def bars_to_hold(gaps: Sequence[float], code: Code) -> float:
    """How many bars of a row need the corner of a tie, from the clear gaps between them."""
    if any(map(math.isnan, gaps)):
        return math.nan
    held, last_is_held = len(gaps) + 1, True
    for either_side in pairwise(gaps):
        last_is_held = not last_is_held or max(either_side) > code.k.unheld_bar_gap * (1 + 1e-9)
        held -= not last_is_held
    return held


def least_spiral_gap(x: Rows, code: Code) -> Term:
    return step(
        "s,min", maximum(code.k.clear_spacing, room_for_aggregate(x)), Dim.LENGTH, code.clause("spiral pitch")
    )


def spiral_ratios(x: Rows, code: Code) -> tuple[Term, Term]:
    """The least volumetric ratio, and the one provided. A turn is as long as its centreline."""
    clause = code.clause("spiral ratio")
    limit = code.k.grade_100 if code.edition.grade_100 else code.k.spiral_fyt_before_grade_100
    fyt = held_to(x.fyt, limit, "fyt,sp", code.clause("greatest fy"))
    core = step("Ach", math.pi * x.Dc**2 / 4, Dim.AREA, clause)
    least = step("ρs,min", 0.45 * (x.Ag / core - 1) * x.fc / fyt, clause=clause)
    return least, step("ρs", 4 * x.Ab * (x.Dc - x.ds) / (x.Dc**2 * x.s), clause=clause)
