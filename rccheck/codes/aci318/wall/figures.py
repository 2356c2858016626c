"""The figures of a wall: its plan, one end enlarged, and the cuts through its strength surface."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.codes.aci318.column.figures import column_figures
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import INTERACTION
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.section import WallSections
from rccheck.members.wall.details import WallDetails, horizontal_cover
from rccheck.results.figures import Figure, Path, SectionFigure

_END_SHOWN = 3.5  # thicknesses, or more to hold the end bars


def wall_figures(group: Group[WallDetails, WallInputs], sections: WallSections, member: int) -> list[Figure]:
    """The plan of a wall, one end enlarged, and two cuts through its strength surface."""
    details = group.all_details[int(group.details_of[member])]
    governing = group.judge.numbers_of(member, INTERACTION).get("", {"Mux": 1.0, "Muy": 0.0})
    # The diagram spreads its rays by the section's depth in the plane of the action.
    turn = math.atan2(governing["Muy"], governing["Mux"])
    depth = 1 / math.hypot(math.cos(turn) / details.lw, math.sin(turn) / details.thickness)
    cut = sections.with_columns({"least_side": np.full(len(group.all_details), depth)})
    section, *charts = column_figures([cut], member)
    assert isinstance(section, SectionFigure)
    plan = SectionFigure(
        title="Plan: y to the right, x down",
        unit=section.unit,
        concrete=[_turned(details, ring) for ring in section.concrete],
        compressed=[_turned(details, ring) for ring in section.compressed],
        hoops=[_turned(details, line) for line in _lines(details, details.lw)],
        hoop_diameter=details.steel.horizontal.bar.diameter,
        bars=[(y, details.thickness - x, diameter) for x, y, diameter in section.bars],
        notes=section.notes,
    )
    return [plan, _end(details, plan), *charts]


def _turned(details: WallDetails, path: Path) -> Path:
    return [(y, details.thickness - x) for x, y in path]


def _lines(details: WallDetails, reach: float) -> Iterator[Path]:
    """The horizontal bars and the ties, as far as `reach` along the wall."""
    steel, h = details.steel, details.thickness
    x = horizontal_cover(details) + steel.horizontal.bar.diameter / 2
    for each in (x, h - x)[: steel.curtains]:
        yield [(each, details.cover), (each, min(reach, details.lw - details.cover))]
    if steel.ends is None or steel.ends.ties is None:
        return
    bar, rows, spacing, inset, ties = steel.ends
    assert ties is not None
    grip = (bar.diameter + ties.bar.diameter) / 2
    x, near, far = (
        details.face_cover(bar, True) - ties.bar.diameter / 2,
        inset - grip,
        inset + (rows - 1) * spacing + grip,
    )
    crossing = {round(i * (rows - 1) / (ties.legs_x - 1)) for i in range(ties.legs_x)} - {0, rows - 1}
    paths = [[(x, near), (h - x, near), (h - x, far), (x, far), (x, near)]]
    paths += [[(each, inset + i * spacing + grip) for each in (x, h - x)] for i in sorted(crossing)]
    yield from paths
    if reach >= details.lw:
        yield from ([(x, details.lw - y) for x, y in path] for path in paths)


def _end(details: WallDetails, plan: SectionFigure) -> SectionFigure:
    steel, h = details.steel, details.thickness
    last = details.section.bars[steel.ends.rows * steel.curtains - 1].y if steel.ends else 0.0
    reach = min(max(_END_SHOWN * h, last + 1.5 * steel.vertical.spacing), 0.99 * details.lw)
    curtains = "Each curtain" if steel.curtains > 1 else "One curtain"
    sizes = [f"{bar.diameter:.3g} at {spacing:.4g}" for bar, spacing in (steel.vertical, steel.horizontal)]
    notes = [f"{curtains}: {sizes[0]} vertical, {sizes[1]} horizontal"]
    if ends := steel.ends:
        ties = f", ties of {ends.ties.bar.diameter:.3g} at {ends.ties.spacing:.4g}" if ends.ties else ""
        notes.append(f"Each end: {ends.rows * steel.curtains} bars of {ends.bar.diameter:.3g}{ties}")
    return plan._replace(
        title="One end, enlarged",
        concrete=[[(0.0, 0.0), (reach, 0.0), (reach, h), (0.0, h)]],
        compressed=[],
        hoops=[_turned(details, line) for line in _lines(details, reach)],
        bars=[bar for bar in plan.bars if bar[0] + bar[2] / 2 < reach],
        notes=notes,
    )
