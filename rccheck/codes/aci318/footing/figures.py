"""The plan of a footing, and the part of its base that bears."""

from __future__ import annotations

import math
from collections.abc import Sequence

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.slab_column.figures import box_around, worst_points
from rccheck.codes.aci318.slab_column.group import CriticalSection
from rccheck.engine.judge import Judge
from rccheck.mechanics.outline import rectangle
from rccheck.mechanics.perimeter import at_side
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import AXES
from rccheck.results.figures import Figure, SectionFigure
from rccheck.units import Dim


def footing_figures(
    details: FootingDetails,
    section: CriticalSection,
    plane: Sequence[float] | None,
    judge: Judge[Aci318],
    member: int,
) -> list[Figure]:
    """The plan of a footing and, if its base lifts, the part that bears.

    `plane` is that of the greatest service pressure under a lifted base.
    """
    base, unit, edges = box_around(*details.edges), judge.units.label(Dim.LENGTH), details.edges
    marks, lines = list(worst_points(details, judge, member)), []
    for side in range(4):
        out = details.column.squared[side % 2] / 2 + details.bottom[side % 2].d
        if out < edges[side]:
            lines.append([at_side(side, out, -edges[side - 1]), at_side(side, out, edges[(side + 1) % 4])])
    bars = (
        f"{run.number:g} of {run.bar.diameter:.3g} along {axis}"
        for axis, run in zip(AXES, details.bottom, strict=True)
    )
    notes = [
        f"h = {judge.units.show(details.h)}; bottom bars: {', '.join(bars)}",
        "Shaded: the column" + (". Lines right across: one-way shear" if lines else ""),
        *(note for _, note in marks),
    ]
    paths, column = [*section.segments, *lines, *(cross for cross, _ in marks)], details.column.ring()
    figures: list[Figure] = [
        SectionFigure(
            title="Plan, with x to the right",
            unit=unit,
            concrete=[base],
            compressed=[column],
            hoops=paths,
            hoop_diameter=0.0,
            bars=[],
            notes=notes,
        )
    ]
    if plane is not None:
        (q0, qx, qy), (Lx, Ly) = plane, details.plan
        slope, peak = math.hypot(qx, qy), q0 + (abs(qx) * Lx + abs(qy) * Ly) / 2
        whole = rectangle(Lx, Ly)
        dx, dy = -edges[2] - whole.bounds[0], -edges[3] - whole.bounds[1]
        bearing = whole.within(qx / slope, qy / slope, peak / slope)
        shaded = [[(x + dx, y + dy) for x, y in ring] for ring in bearing]
        pressure = f"{peak / judge.units.scale(Dim.PRESSURE):.4g} {judge.units.label(Dim.PRESSURE)}"
        note = f"Shaded: the base that bears, at up to {pressure}"
        outline = [[*column, column[0]]]
        figures.append(
            SectionFigure(
                title="Lift-off in service",
                unit=unit,
                concrete=[base],
                compressed=shaded,
                hoops=outline,
                hoop_diameter=0.0,
                bars=[],
                notes=[note],
            )
        )
    return figures
