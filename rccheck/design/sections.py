"""Larger sections, for members that no bars can save."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from rccheck.members.column.details import ColumnDetails
from rccheck.members.keys.sections import Circle, Flanged, Rectangle
from rccheck.members.span.details import SpanDetails
from rccheck.units import US, UnitSystem

_MOST_GROWTH = 3  # of any side
_DEEPEST = 4  # widths; a beam then grows wider


class Enlarged(NamedTuple):
    sizes: dict[str, float]
    keys: dict[str, Any]  # for `Project.changed`


def larger_sections(
    details: SpanDetails | ColumnDetails, keys: Mapping[str, Any], span: float, units: UnitSystem
) -> list[Enlarged]:
    """In order, each a step larger than the last. None for a polygon, or for bars that are listed."""
    step, section = _step(units), keys.get("section")
    if getattr(details, "pattern", None) == "list" or not isinstance(
        section, Rectangle | Flanged | Circle | None
    ):
        return []
    if section is None:
        return [
            Enlarged({"h": h}, {"h": h, **_lowered(keys, h - keys["h"])}) for h in _steps(keys["h"], step)
        ]
    if isinstance(section, Circle):
        sizes = [{"diameter": diameter} for diameter in _steps(section.diameter, step)]
    elif isinstance(details, ColumnDetails):
        assert isinstance(section, Rectangle)
        both = zip(_steps(section.b, step), _steps(section.h, step), strict=False)
        sizes = [{"b": b, "h": h} for b, h in both]
    else:
        sizes = list(
            _deeper_then_wider(section, span / (2 if keys.get("support") == "cantilever" else 4), step)
        )
    return [_resized(keys, each) for each in sizes]


def shallower(keys: Mapping[str, Any], found: Enlarged, units: UnitSystem) -> list[Enlarged]:
    """The sections as wide as `found`, from the member's own depth up to that one's."""
    if "section" not in keys or "h" not in found.sizes:
        return []
    depths = [keys["section"].h, *_steps(keys["section"].h, _step(units))]
    return [_resized(keys, found.sizes | {"h": h}) for h in depths if h < found.sizes["h"]]


def _resized(keys: Mapping[str, Any], sizes: dict[str, float]) -> Enlarged:
    section = keys["section"]
    lowered = _lowered(keys, sizes["h"] - section.h) if "h" in sizes else {}
    return Enlarged(sizes, {"section": section.model_copy(update=sizes), **lowered})


def _step(units: UnitSystem) -> float:
    return 1.0 if units is US else 25.0


def _steps(size: float, step: float) -> list[float]:
    return [
        count * step
        for count in range(math.floor(size / step + 1e-9) + 1, math.ceil(_MOST_GROWTH * size / step) + 1)
    ]


def _deeper_then_wider(
    section: Rectangle | Flanged, deep_beam: float, step: float
) -> Iterator[dict[str, float]]:
    name = "bw" if isinstance(section, Flanged) else "b"
    b, h = getattr(section, name), section.h
    widths = [each for each in _steps(b, step) if each <= (getattr(section, "bf", None) or math.inf)]
    depths = [each for each in _steps(h, step) if not each >= deep_beam]
    while widths or depths:
        if depths and (depths[0] <= _DEEPEST * b or not widths):
            h = depths.pop(0)
        else:
            b = widths.pop(0)
        yield {name: b, "h": h}


def _lowered(keys: Mapping[str, Any], by: float) -> dict[str, Any]:
    """Bottom bars at a stated depth go down with the bottom face."""

    def layers(given: Any) -> Any:
        return tuple(
            each.model_copy(update={"depth": each.depth + by}) if each.depth else each for each in given
        )

    def part(given: Any) -> Any:
        return given.model_copy(update={"bottom": layers(given.bottom)}) if given.bottom else given

    moved = {key: part(keys[key]) for key in ("short", "long") if key in keys}
    if "bottom" in keys:
        moved["bottom"] = layers(keys["bottom"])
    return moved | ({"zones": tuple(map(part, keys["zones"]))} if "zones" in keys else {})
