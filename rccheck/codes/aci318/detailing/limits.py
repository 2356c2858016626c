"""Cover, the spacing of bars, ties and spirals."""

import math
from collections.abc import Sequence
from itertools import pairwise

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.inputs import DetailingInputs
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.materials import design_fy, held_to, shear_fy
from rccheck.formula.terms import Term, exceeds, maximum, minimum, sqrt, step, unexplained, where
from rccheck.units import Dim

LEAST_COLUMN_STEEL = 0.01
GREATEST_COLUMN_STEEL = 0.08


def least_cover(x: DetailingInputs, code: Aci318, slab: bool) -> Term:
    """The minimum concrete cover (20.5.1.3.1)."""
    k = code.constants
    in_slabs = where(exceeds(x.db, k.no_36), k.cover_inside, k.cover_in_slabs)
    inside = in_slabs if slab else where(unexplained(x.ribbed), in_slabs, k.cover_inside)
    in_weather = where(exceeds(x.db, k.no_16), k.cover_in_weather, k.cover_inside)
    cover = where(x.on_ground, k.cover_on_ground, where(x.in_weather, in_weather, inside))
    return step("cc,min", cover, Dim.LENGTH, code.clauses.cover)


def least_bundle_cover(x: DetailingInputs, code: Aci318) -> Term:
    """The minimum cover of a bundle (20.5.1.3.5)."""
    least = minimum(x.db * sqrt(x.bundle), code.constants.cover_in_weather)
    return step("cc,min", least, Dim.LENGTH, code.clauses.bundle_cover)


def room_for_aggregate(x: DetailingInputs) -> Term:
    """The clear distance that the largest aggregate needs (25.2.1)."""
    return 4 * x.dagg / 3


def least_clear_in_layer(x: DetailingInputs, code: Aci318) -> Term:
    """The minimum clear spacing of the bars in one layer (25.2.1)."""
    least = maximum(code.constants.clear_spacing, x.db, room_for_aggregate(x))
    return step("s,min", least, Dim.LENGTH, code.clauses.clear_in_a_layer)


def least_clear_between_layers(code: Aci318) -> Term:
    """The minimum clear distance between two layers (25.2.2)."""
    return step("s,min", code.constants.clear_spacing, Dim.LENGTH, code.clauses.clear_between_layers)


def least_clear_in_column(x: DetailingInputs, code: Aci318) -> Term:
    """The minimum clear spacing of a column's bars (25.2.3)."""
    least = maximum(code.constants.column_clear_spacing, 1.5 * x.db, room_for_aggregate(x))
    return step("s,min", least, Dim.LENGTH, code.clauses.clear_in_a_column)


def crack_control_spacing(x: DetailingInputs, code: Aci318, fs: Term | None = None) -> Term:
    """The maximum spacing of tension bars for crack control (24.3.2).

    `fs` is the bars' stress under service loads, where it is computed.
    """
    k, clause = code.constants, code.clauses.crack_control
    if fs is None:
        fs = step("fs", 2 * design_fy(x.fy, code) / 3, Dim.STRESS, clause)
    spacing = minimum(
        k.crack_spacing * (k.crack_stress / fs) - 2.5 * x.cc, k.crack_spacing_cap * (k.crack_stress / fs)
    )
    return step("s,crack", spacing, Dim.LENGTH, clause)


def greatest_slab_spacing(x: DetailingInputs, code: Aci318, fs: Term | None = None) -> Term:
    """The maximum spacing of the main bars of a one-way slab (7.7.2)."""
    spacing = minimum(3 * x.h, code.constants.slab_spacing, crack_control_spacing(x, code, fs))
    return step("s,max", spacing, Dim.LENGTH, code.clauses.slab_spacing)


def greatest_shrinkage_spacing(x: DetailingInputs, code: Aci318) -> Term:
    """The maximum spacing of shrinkage and temperature bars (24.4.3.3)."""
    return step(
        "s,max", minimum(5 * x.h, code.constants.slab_spacing), Dim.LENGTH, code.clauses.shrinkage_spacing
    )


def needs_skin_steel(x: DetailingInputs, code: Aci318) -> Term:
    """Whether a beam is so deep that it needs skin reinforcement (9.7.2.3)."""
    return exceeds(x.h, code.constants.skin_from_depth)


def least_bar_count(x: DetailingInputs, code: Aci318) -> Term:
    """The minimum number of bars in a column (10.7.3.1).

    Three are enough inside triangular ties, which only a triangular section is taken to have.
    """
    return step("n,min", where(x.spiral, 6, where(x.triangular, 3, 4)), clause=code.clauses.bar_count)


def least_tie_size(x: DetailingInputs, code: Aci318, clause: Clause) -> Term:
    """The minimum diameter of a tie (25.7.2.2) or of a spiral (25.7.3.2).

    318-11 requires the larger size around bundles only of ties; later editions also of spirals.
    """
    return tie_size_around(x.db, x.bundled, x.spiral, code, clause)


def tie_size_around(db: Term, bundled: Term, spiral: Term, code: Aci318, clause: Clause) -> Term:
    """As `least_tie_size`, for these bars (25.7.2.2, 25.7.3.2)."""
    large = exceeds(db, code.constants.no_32) & ~spiral
    large = (bundled if code.edition.bundles_need_large_spirals else bundled & ~spiral) | large
    size = where(large, code.constants.large_tie, code.constants.small_tie)
    return step("ds,min", size, Dim.LENGTH, clause)


def largest_hooked_stirrup(code: Aci318) -> Term:
    """The largest stirrup or tie for which the code has a hook (25.7.1.3)."""
    return step("ds,max", code.constants.no_25, Dim.LENGTH, code.clauses.stirrup_anchorage)


def stirrup_embedment(x: DetailingInputs, code: Aci318) -> tuple[Term, Term]:
    """The length that a large stirrup needs from mid-height to its hook's end, and where (25.7.1.3)."""
    k, fyt = code.constants, shear_fy(x.fyt, code)
    length = k.stirrup_embedment * x.ds * fyt / (x.lam * minimum(sqrt(x.fc), k.greatest_root_fc))
    applies = exceeds(x.ds, k.no_16) & ~exceeds(x.ds, k.no_25) & exceeds(fyt, k.grade_40)
    return step("l,req", length, Dim.LENGTH, code.clauses.stirrup_anchorage), applies


def greatest_tie_spacing(x: DetailingInputs, code: Aci318) -> Term:
    """The maximum spacing of ties (25.7.2.1)."""
    spacing = minimum(48 * x.ds, x.least_side)
    return step(
        "s,max",
        where(x.sized, minimum(spacing, 16 * x.db_least), spacing),
        Dim.LENGTH,
        code.clauses.tie_spacing,
    )


def bars_to_hold(gaps: Sequence[float], code: Aci318) -> float:
    """How many bars of a row need the corner of a tie, from the clear gaps between them (25.7.2.3)."""
    if any(map(math.isnan, gaps)):
        return math.nan
    held, last_is_held = len(gaps) + 1, True
    for either_side in pairwise(gaps):
        last_is_held = not last_is_held or max(either_side) > code.constants.unheld_bar_gap * (1 + 1e-9)
        held -= not last_is_held
    return held


def least_spiral_gap(x: DetailingInputs, code: Aci318) -> Term:
    """The minimum clear spacing of a spiral's turns (25.7.3.1)."""
    return step(
        "s,min",
        maximum(code.constants.clear_spacing, room_for_aggregate(x)),
        Dim.LENGTH,
        code.clauses.spiral_pitch,
    )


def spiral_ratios(x: DetailingInputs, code: Aci318) -> tuple[Term, Term]:
    """The minimum volumetric ratio of a spiral, and the one provided (25.7.3.3).

    A turn is as long as its centreline.
    """
    clause = code.clauses.spiral_ratio
    limit = code.constants.grade_100 if code.edition.grade_100 else code.constants.spiral_fyt_before_grade_100
    fyt = held_to(x.fyt, limit, "fyt,sp", code.clauses.greatest_fy)
    core = step("Ach", math.pi * x.Dc**2 / 4, Dim.AREA, clause)
    least = step("ρs,min", 0.45 * (x.Ag / core - 1) * x.fc / fyt, clause=clause)
    return least, step("ρs", 4 * x.Ab * (x.Dc - x.ds) / (x.Dc**2 * x.s), clause=clause)


def maximum_panel_spacing(x: DetailingInputs, code: Aci318) -> Term:
    """The maximum spacing of the bars of a two-way slab (8.7.2.2)."""
    return step(
        "s,max", minimum(2 * x.h, code.constants.slab_spacing), Dim.LENGTH, code.clauses.panel_spacing
    )
