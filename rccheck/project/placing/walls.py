"""Makes walls, columns and beams of a model's piers and spandrels."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from rccheck.building.geometry.parts import Plan, WallLine, between, cross, dot
from rccheck.building.placement import Fault, ObjectName, Piece, Placement
from rccheck.exports.model.model import Model, WallPart
from rccheck.exports.model.wall_parts import panel_line
from rccheck.project.placing.geometry_keys import ends
from rccheck.project.placing.model_keys import bar_text, length_text, material_keys, measure
from rccheck.project.placing.model_member import DISPUTED, ModelMember
from rccheck.results.inputs import Segment
from rccheck.units import MM_PER_INCH, UnitSystem

_LONGEST_COLUMN = 3  # thicknesses
_VARIES = "a pier or a spandrel whose size varies is checked with its smallest size"
_ONE_LEG = (
    "a pier is taken as one straight wall, because its thickness is a usual one and the model has no panels"
)


def wall_lines(model: Model) -> list[WallLine]:
    """What can carry a beam or hold a column."""
    if model.panels:
        return [panel_line(panel, model) for panel in model.panels if panel.pier or not panel.spandrel]
    return [
        WallLine(
            *part.ends, bottom=part.bottom, top=part.bottom + part.height, thickness=part.thickness or 0.0
        )
        for part in model.wall_parts.values()
        if part.ends and part.bottom is not None and part.height
    ]


def wall_members(model: Model, units: UnitSystem) -> Iterator[ModelMember]:
    heights: Counter[str] = Counter()
    for name, part in model.wall_parts.items():
        heights[name.label] += _storey_height(model, name, part) if name.family == "pier" else 0.0  # type: ignore[assignment]
    for name, part in model.wall_parts.items():
        if model.is_concrete(part.material):
            yield _member(model, name, part, heights[name.label], units=units)


def _storey_height(model: Model, name: ObjectName, part: WallPart) -> float:
    """A panel may be higher than its storey."""
    return max(model.storeys.get(name.storey, (0.0, 0.0))[1], part.height or 0.0)


def _irregular(model: Model, part: WallPart) -> str | None:
    """Without its panels, only an odd thickness shows that a pier's row is an equivalent rectangle."""
    if part.irregular or part.from_panels or not part.thickness:
        return part.irregular
    usual = [each.thickness for each in model.wall_sections.values() if each.thickness]
    usual = usual or [round(part.thickness / step) * step for step in (5.0, MM_PER_INCH / 4)]
    if all(abs(part.thickness - each) > 0.3 for each in usual):
        return "its thickness is not that of any wall, so it probably has several legs"
    return None


def _member(
    model: Model, name: ObjectName, part: WallPart, whole_height: float, *, units: UnitSystem
) -> ModelMember:
    def text(millimetres: float) -> str:
        return length_text(millimetres, units)

    def short(*sizes: float) -> str:
        return "x".join(
            f"{measure(size, units):.4g}" if size < 1e4 else f"{measure(size, units):.0f}" for size in sizes
        )

    keys: dict[str, Any] = material_keys(model, part.material, None, units)
    kind, sections, geometry, bars = "wall" if name.family == "pier" else "beam", [], None, None
    faults = [DISPUTED] if name in model.disputed else []
    length, thickness, height = part.length, part.thickness, _storey_height(model, name, part)
    if part.legs and part.angle is not None:
        keys["legs"] = _leg_keys(part.legs, part.angle, units)
        sections = [*filter(None, [part.section]), f"wall {short(max(leg.thickness for leg in part.legs))}"]
    elif why := _irregular(model, part):
        remedy = "give its 'legs', or put both the model text and its pier sections in 'model'"
        remedy = remedy if name.family == "pier" else "give each straight part its own label"
        message = f"this {name.family} is not one rectangle: {why}; {remedy}"
        faults.append(Fault("model", message, unless="legs"))
    elif length and thickness and name.family == "pier":
        keys |= {
            "thickness": text(thickness),
            "lw": text(length),
            "section": {"b": text(thickness), "h": text(length)},
        }
        if measure(length, units) <= _LONGEST_COLUMN * measure(thickness, units) + 1e-6:
            kind, sections = "column", [f"pier {short(thickness, length)}"]
        else:
            sections = [*filter(None, [part.section]), f"wall {short(thickness)}"]
            if marked := model.pier_bars.get(name):
                bars = {"curtains": 2, "vertical": f"{bar_text(marked[0], units)}@{text(marked[1])}"}
                bars["ends"] = f"2{bar_text(marked[2], units)}"
        if part.ends and part.bottom is not None and part.height:
            x, y = ((a + b) / 2 for a, b in zip(*part.ends, strict=True))
            geometry = ends((x, y, part.bottom), (x, y, part.bottom + part.height), units)
    elif length and thickness and part.height:
        keys |= {"section": {"b": text(thickness), "h": text(part.height)}, "span": text(length)}
        sections = [f"spandrel {short(thickness, part.height)}"]
        geometry = dict.fromkeys(("span", "clear_span"), measure(length, units))
    if height and name.family == "pier":
        keys |= {"lc": text(height), "hw": text(whole_height), "length": text(height)}
    assumptions = [_VARIES] if part.varies else []
    if name.family == "pier" and not model.panels and not faults and "lw" in keys:
        assumptions.append(_ONE_LEG)
    return ModelMember(
        name=name,
        kind=kind,
        source=part.source,
        sections=tuple(sections),
        material=part.material,
        keys=keys,
        placement=Placement((Piece(name),), geometry, tuple(faults), tuple(assumptions), _drawn(part, units)),
        bars=bars,
    )


def _drawn(part: WallPart, units: UnitSystem) -> tuple[Segment, ...]:
    if part.bottom is None or not part.height:
        return ()
    plans = [leg[:2] for leg in part.legs] if part.legs else [part.ends] if part.ends else []
    corners = [ends((*start, part.bottom), (*end, part.bottom + part.height), units) for start, end in plans]
    return tuple((tuple(each["start"]), tuple(each["end"])) for each in corners)


def _leg_keys(legs: Sequence[WallLine], angle: float, units: UnitSystem) -> list[dict[str, Any]]:
    """In the pier's own axes, with y along its local axis 2 and x along 3."""
    way = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def place(point: Plan) -> list[str]:
        offset = between(legs[0].start, point)
        return [length_text(cross(way, offset), units), length_text(dot(way, offset), units)]

    return [
        {"from": place(leg.start), "to": place(leg.end), "thickness": length_text(leg.thickness, units)}
        for leg in legs
    ]
