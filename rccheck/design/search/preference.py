"""Steel that is easier to build counts as a little lighter, so that it wins among layouts of like mass."""

from __future__ import annotations

from typing import Any

_MOST_FOR_BARS = 0.05  # of the bars' mass, however complicated they are
_MIXED, _EXTRA_LAYER = 1.5, 1.0  # how much each adds to the complication
_ODD_HOOPS, _ODD_SLAB_BARS = 1.13, 1.04  # hoops are a small part of a member's steel
ADDED_LAYER = 1.2  # where bars are only added, a new layer is a larger change than a heavier one
KEPT_BARS, KEPT_HOOPS = 0.95, 0.8  # steel that may not be cut stays as it is, unless that does not pass


def complication(sizes: int, layers: int) -> float:
    return _MIXED * (sizes > 1) + _EXTRA_LAYER * max(layers - 1, 0)


def bars_factor(complication: Any) -> Any:
    """Of a number, or of an array."""
    return 1 + _MOST_FOR_BARS * (1 - 0.5**complication)


def spacing_factor(spacing: float, step: float, hoops: bool) -> float:
    """A round spacing is a multiple of two steps of the stock: 50 mm, or 2 in."""
    if abs(spacing / (2 * step) - round(spacing / (2 * step))) < 1e-6:
        return 1.0
    return _ODD_HOOPS if hoops else _ODD_SLAB_BARS
