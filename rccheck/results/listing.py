"""A titled table of text, and the way that it shows a number."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rccheck.formula.sheet import Step


class Listing(NamedTuple):
    """A header that ends in a colon heads numbers."""

    title: str
    headers: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    notes: Sequence[str] = ()
    steps: Sequence[Step] = ()


@lru_cache(maxsize=16384)
def number_text(value: float | None, digits: int = 4) -> str:
    if value is None:
        return "-"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    text = f"{round(value, min(decimals, 8)) + 0.0:.{min(decimals, 8)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
