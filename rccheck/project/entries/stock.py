"""The bars that `design` and `substitute` may choose from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from rccheck.errors import Source
from rccheck.members.common.details import StockBar
from rccheck.members.keys.loads import read_share
from rccheck.members.keys.notation import BarSizes, Size, parse_one
from rccheck.reading.fields import Model, Reading, read_model, read_with, within
from rccheck.units import US, Dim

_USUAL = {
    "mm": {"bars": "12 16 20 25 28 32", "slab_bars": "10 12 16 20", "stirrups": "10 12"},
    "US": {"bars": "4 5 6 7 8 9 10 11", "slab_bars": "3 4 5 6 7 8", "stirrups": "3 4 5"},
    "A615M": {"bars": "13 16 19 22 25 29 32 36", "slab_bars": "10 13 16 19 22", "stirrups": "10 13 16"},
}
_LARGEST_STIRRUP = 16.1  # mm
_NEAR = 0.7


class Stock(NamedTuple):
    """Sizes are in rising order."""

    bars: tuple[StockBar, ...]
    slab_bars: tuple[StockBar, ...]
    stirrups: tuple[StockBar, ...]
    spacing_step: float
    column_steel: float  # the greatest share of a column's area


def with_neighbours(sizes: Sequence[StockBar]) -> Iterator[tuple[StockBar | None, StockBar]]:
    """Each size, after the next smaller one if the two are near enough to mix."""
    for number, size in enumerate(sizes):
        near = number and sizes[number - 1].bar.diameter >= _NEAR * size.bar.diameter
        yield sizes[number - 1] if near else None, size


def _read_sizes(value: Any, reading: Reading) -> tuple[Size, ...]:
    items = value if isinstance(value, list) else [] if value == "none" else [value]
    texts = (f"d{i}" if reading.units is not US and re.fullmatch("[0-9.]+", str(i)) else i for i in items)
    return tuple(parse_one(text, "size", reading.units).size for text in texts)


Sizes = Annotated[tuple[Size, ...], read_with(_read_sizes, str | list[str | float])]


class StockEntry(Model):
    """What design may use. A plain list of sizes serves for all three."""

    noun = "the stock"
    bars: Sizes | None = Field(
        None,
        description="The sizes for beams, joists and columns. The default is d12, d16, d20, d25, d28 and "
        "d32, or #4 to #11.",
    )
    slab_bars: Sizes | None = Field(
        None,
        description="The sizes for slabs, toppings and skin reinforcement. The default is d10, d12, d16 "
        "and d20, or #3 to #8.",
    )
    stirrups: Sizes | None = Field(
        None,
        description="The sizes for stirrups, ties and spirals, or `none`. The default is d10 and d12, or "
        "#3 to #5.",
    )
    spacing_step: Annotated[float, within(Dim.LENGTH, 5, 100)] | None = Field(
        None,
        description="Spacings are multiples of this length. The default is 25 mm or 1 in. A spiral's "
        "pitch uses 5 mm or 1/4 in.",
    )
    column_steel: Annotated[float, read_with(read_share, float | str)] | None = Field(
        None, description="The maximum reinforcement ratio of a column, such as `4%`. The default is `8%`."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return dict.fromkeys(("bars", "slab_bars", "stirrups"), value)


def read_stock(node: Any, at: Source, bar_sizes: BarSizes | None, reading: Reading) -> Stock:
    reading.about, units = "stock", reading.units
    given = (node is not None and read_model(StockEntry, node, at, reading)) or StockEntry.model_construct()
    usual = _USUAL.get(bar_sizes or ("US" if units is US else "mm"), _USUAL["mm"])

    def bars(key: str, stated: bool = True) -> tuple[StockBar, ...]:
        sizes = getattr(given, key) if stated else None
        if sizes is None:
            sizes = [Size(float(number), usual is not _USUAL["mm"]) for number in usual[key].split()]
        try:
            if not sizes and key != "stirrups":
                raise ValueError("the list is empty; give some sizes, as in [d12, d16, d20]")
            if any(size.plain for size in sizes):
                raise ValueError("R marks a plain bar, which is never chosen; list deformed bars, as in d10")
            found = {StockBar(f"{'d#'[s.numbered]}{s.number:g}", s.bar(units, bar_sizes)) for s in sizes}
        except ValueError as error:
            reading.problems.add(at, str(error), about="stock")
            return ()
        return tuple(sorted(found, key=lambda each: (each.bar, each.text)))

    stirrups = bars("stirrups")
    if not isinstance(node, dict):
        bendable = [each for each in stirrups if each.bar.diameter * units.millimetres <= _LARGEST_STIRRUP]
        stirrups = tuple(bendable) or bars("stirrups", stated=not stirrups)
    if given.column_steel is not None and not 0.01 <= given.column_steel <= 0.08:
        reading.problems.add(at, "column_steel: the code allows 1% to 8%; give one of those", about="stock")
    step = given.spacing_step or (1.0 if units is US else 25.0)
    return Stock(
        bars=bars("bars"),
        slab_bars=bars("slab_bars"),
        stirrups=stirrups,
        spacing_step=step,
        column_steel=given.column_steel or 0.08,
    )
