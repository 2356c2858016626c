"""Forces that are known only by their bounds. Each has its own, so any pairing of them may act together."""

from __future__ import annotations

from itertools import product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import MEANS

Forces: TypeAlias = dict[str, NDArray[np.float64]]

_SIGNED = ("P", "M", "Mx", "My")  # shear and torsion count by magnitude


def bounds(group: NDArray[np.intp], forces: Forces, magnitudes: NDArray[np.bool_]) -> tuple[Forces, Forces]:
    """The least and the greatest of each force in each group. Rows of `magnitudes` count with both signs."""
    order = np.argsort(group, kind="stable")
    starts = np.flatnonzero(np.diff(group[order], prepend=-1))
    low, high = {}, {}
    for name, values in forces.items():
        low[name] = np.minimum.reduceat(np.where(magnitudes, -np.abs(values), values)[order], starts)
        high[name] = np.maximum.reduceat(np.where(magnitudes, np.abs(values), values)[order], starts)
    return low, high


def corners(low: Forces, high: Forces, size: int) -> tuple[NDArray[np.intp], Forces]:
    """Every distinct pairing of the bounds, each with the row that it comes from."""
    wide = {name: high[name] > low[name] for name in low if high[name] is not low[name]}
    wide = {name: rows for name, rows in wide.items() if rows.any()}
    if not wide:
        return np.arange(size), low
    signed = [name for name in wide if name in _SIGNED]
    base = low | {n: np.where(-low[n] > high[n], low[n], high[n]) for n in wide if n not in _SIGNED}
    for mean, name in MEANS.items():
        if name in wide:
            base[mean] = np.where(wide[name], (low[name] + high[name]) / 2, np.nan)
    rows, parts = [], []
    for picks in product((False, True), repeat=len(signed)):
        raised = [name for name, pick in zip(signed, picks, strict=True) if pick]
        rows.append(np.flatnonzero(np.all([np.ones(size, bool), *(wide[name] for name in raised)], axis=0)))
        parts.append({name: (high if name in raised else base)[name][rows[-1]] for name in base})
    return np.concatenate(rows), {name: np.concatenate([part[name] for part in parts]) for name in base}
