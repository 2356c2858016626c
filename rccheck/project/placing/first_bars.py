"""The light bars from which `design` starts, for a member of the model that has none."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rccheck.members.keys.sections import Circle
from rccheck.project.entries.stock import Stock
from rccheck.reading.yaml_tree import Map
from rccheck.units import US, UnitSystem


class FirstBars(Map):
    """Keys that are in no file."""

    __slots__ = ()


def first_bars(keys: Mapping[str, Any], stock: Stock, units: UnitSystem) -> dict[str, Any]:
    """For any kind. Only the keys that the member lacks are used."""
    bar, mesh = stock.bars[0].text, f"{stock.slab_bars[0].text}@{'12' if units is US else '300'}"
    hoops = f"{stock.stirrups[0].text}@{'8' if units is US else '200'}" if stock.stirrups else "none"
    return {
        "bottom": f"2{bar}",
        "top": f"2{bar}",
        "stirrups": hoops,
        "bars": f"{6 if isinstance(keys.get('section'), Circle) else 4}{bar}",
        **({} if keys.get("spiral") else {"ties": hoops}),
        "curtains": "2" if keys.get("legs") or keys.get("thickness", 0) * units.millimetres >= 175 else "1",
        "vertical": mesh,
        "horizontal": mesh,
    }
