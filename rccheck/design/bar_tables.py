"""Tables of the areas of bars, which hold under any code."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.mechanics.steps import steps_between
from rccheck.members.common.details import StockBar
from rccheck.results.listing import Listing
from rccheck.units import US, Dim, UnitSystem


def bar_table(bars: Sequence[StockBar], units: UnitSystem) -> Listing:
    counts = range(1, 11)
    rows = [[each.text, *(_area(count * each.bar.area, units) for count in counts)] for each in bars]
    return Listing(
        f"Area by number of bars ({units.label(Dim.AREA)})", ["Bar", *(f"{n}:" for n in counts)], rows
    )


def slab_bar_table(bars: Sequence[StockBar], units: UnitSystem) -> Listing:
    spacings = [3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 18] if units is US else steps_between(50, 300, 25)
    rows = [[each.text, *(_area(each.bar.area * units.strip / s, units) for s in spacings)] for each in bars]
    title = f"Area ({units.label(Dim.AREA, per_strip=True)}) by spacing ({units.label(Dim.LENGTH)})"
    return Listing(title, ["Bar", *(f"{spacing:g}:" for spacing in spacings)], rows)


def _area(area: float, units: UnitSystem) -> str:
    return f"{area:.{2 * (units is US)}f}"
