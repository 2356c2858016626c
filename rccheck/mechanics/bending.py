"""Bending about a level neutral axis, with a given axial force."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from rccheck.mechanics.roots import Floats, Index, Residual, find_roots
from rccheck.mechanics.sections import Bent, SectionStore, State

# The strength reduction factor, from the extreme bar's strain, the yield strain and the whole state.
Reduction: TypeAlias = Callable[[Floats, Floats, State], Floats]

_TOLERANCE = 1e-11  # of the squash load
_FOLD_PROBES = 24


class BendingState(NamedTuple):
    """At nominal strength. NaN where the axial force is beyond the section, or the solve failed."""

    c: Floats
    extreme_bar_depth: Floats
    Mn: Floats
    design_moment: Floats
    eps_t: Floats


def bend(store: SectionStore, section: Index, side: Floats, Pu: Floats, phi: Reduction) -> BendingState:
    """The state in which φ·Pn = Pu, with the top compressed where `side` is +1 and the bottom at -1."""
    state = BendingState(*(np.full(len(section), np.nan) for _ in BendingState._fields))
    for rows, sections in store.batches(section):
        bent = sections.bent(0.0, side[rows])
        c = neutral_axis(bent, Pu[rows], phi)
        eps_t, Mn = bent.extreme_strain(c), bent.resultants(c)[1]
        design_moment = phi(eps_t, bent.fy / bent.Es, State(bent, c)) * Mn
        for column, values in zip(state, (c, bent.extreme_bar_depth, Mn, design_moment, eps_t), strict=True):
            column[rows] = values
    return state


def neutral_axis(bent: Bent, Pu: Floats, phi: Reduction) -> Floats:
    low, high = bent.depth_range()
    squash = bent.axial_force(high)

    def residual_of(rows: Index) -> Residual:
        part, load, scale = bent.take(rows), Pu[rows], squash[rows]
        eps_y = part.fy / part.Es
        if not load.any():
            return lambda c: part.axial_force(c) / scale
        return lambda c: (
            (part.axial_force(c) - load / phi(part.extreme_strain(c), eps_y, State(part, c))) / scale
        )

    residual = residual_of(np.arange(len(Pu)))
    f_low, f_high = residual(low), residual(high)
    # Where φ falls faster than Pn grows, one load has several states. The deepest is the weakest.
    eps_y = bent.fy / bent.Es
    ductile = bent.extreme_bar_depth * bent.eps_cu / (bent.eps_cu + np.maximum(eps_y + bent.eps_cu, 0.005))
    if (Pu > 0).any():
        folds = np.flatnonzero(
            (Pu > 0)
            & (bent.axial_force(ductile) * phi(0 * Pu, eps_y, State(bent, bent.extreme_bar_depth)) < Pu)
        )
        if len(folds):
            probe = residual_of(folds)
            balanced = (bent.extreme_bar_depth * bent.eps_cu / (bent.eps_cu + eps_y))[folds]
            for c in np.linspace(ductile[folds], balanced, _FOLD_PROBES):
                f = probe(c)
                low[folds[f < 0]], f_low[folds[f < 0]] = c[f < 0], f[f < 0]
    return find_roots(
        residual_of, (low, f_low), (high, f_high), _TOLERANCE, guess=np.maximum(ductile, 1.1 * low)
    )


def block_for_moment(
    store: SectionStore, section: Index, side: Floats, d: Floats, moment: Floats
) -> tuple[Floats, Floats]:
    """The depth and force of the block whose moment about the level `d` is `moment`; inf if none has it."""
    depth, force = np.full(len(section), np.inf), np.full(len(section), np.inf)
    for rows, sections in store.batches(section):
        bent = sections.bent(0.0, side[rows])
        a = _block_depth(bent, d[rows], np.maximum(moment[rows], 0.0))
        found = ~np.isnan(a)
        depth[rows[found]], force[rows[found]] = a[found], (bent.block_stress * bent.block(a)[0])[found]
    return depth, force


def _block_depth(bent: Bent, d: Floats, moment: Floats) -> Floats:
    def resisted(part: Bent, level: Floats, a: Floats) -> Floats:
        area, about_centroid, _ = part.block(a)
        return part.block_stress * (about_centroid + area * (level - part.centroid_depth))

    share = moment / resisted(bent, d, d)

    def residual_of(rows: Index) -> Residual:
        part, level, wanted = bent.take(rows), d[rows], share[rows]
        greatest = resisted(part, level, level)
        return lambda a: resisted(part, level, a) / greatest - wanted

    rectangular = d * (1 - np.sqrt(np.maximum(1 - share, 0.0)))
    return find_roots(residual_of, (0 * d, -share), (d, 1 - share), _TOLERANCE, guess=rectangular)
