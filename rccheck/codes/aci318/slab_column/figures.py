"""The plans of a slab at a column, and of a footing."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from rccheck.codes.aci318.slab_column.group import CriticalSection
from rccheck.engine.judge import Judge
from rccheck.mechanics.outline import rectangle
from rccheck.mechanics.perimeter import Point, at_side
from rccheck.members.slab_column.details import AXES, FootingDesign, Plate, PunchingDesign
from rccheck.results.figures import Figure, Path, SectionFigure
from rccheck.units import Dim


def _box(right: float, far: float, left: float, near: float) -> list[Point]:
    """From its distances to the column's centre, by side."""
    return [(-left, -near), (right, -near), (right, far), (-left, far)]


def _worst(design: Plate, judge: Judge, member: int) -> Iterator[tuple[Path, str]]:
    """For each critical section, a cross at its most stressed point, and a note."""
    arm = design.d / 5
    for place, found in judge.numbers_of(member, "punching").items():
        if math.isfinite(found["demand"]):
            x, y, name = found["xp"], found["yp"], "Outer section" if place else "Section at d/2"
            cross = [(x - arm, y - arm), (x + arm, y + arm), (x, y), (x - arm, y + arm), (x + arm, y - arm)]
            bo = f"{found['bo']:.5g} {judge.units.label(Dim.LENGTH)}"
            stress = f"{found['demand']:.3g} {judge.units.label(Dim.STRESS)}"
            yield cross, f"{name}: bo = {bo}, vu = {stress} at the cross"


def punching_figures(
    design: PunchingDesign,
    inner: CriticalSection,
    outer: CriticalSection,
    rails: Sequence[Path],
    judge: Judge,
    member: int,
) -> list[Figure]:
    steel, holes = design.shear_steel, [opening.ring() for opening in design.openings]
    drawn = [*inner.whole, *outer.whole, *holes, design.column.ring()]
    reach = max(max(abs(x), abs(y)) for path in drawn for x, y in path) + design.d
    marks = list(_worst(design, judge, member))
    edges = [
        side
        for side, edge in zip(("right", "top", "left", "bottom"), design.edges, strict=True)
        if edge <= reach
    ]
    notes = ["Shaded: the column" + f". Free edges: {', '.join(edges)}" * bool(edges)]
    figure = SectionFigure(
        "Plan, with x to the right",
        judge.units.label(Dim.LENGTH),
        [_box(*(min(edge, reach) for edge in design.edges)), *holes],
        [design.column.ring()],
        [*inner.segments, *outer.segments, *(cross for cross, _ in marks)],
        reach / 120,
        [(x, y, 2 * steel.bar.diameter) for rail in rails for x, y in rail] if steel else [],
        notes + [note for _, note in marks],
    )
    return [figure]


def footing_figures(
    design: FootingDesign, section: CriticalSection, plane: Sequence[float] | None, judge: Judge, member: int
) -> list[Figure]:
    """`plane` is of the greatest service pressure under a lifted base, if it lifts."""
    base, unit, edges = _box(*design.edges), judge.units.label(Dim.LENGTH), design.edges
    marks, lines = list(_worst(design, judge, member)), []
    for side in range(4):
        out = design.column.squared[side % 2] / 2 + design.bottom[side % 2].d
        if out < edges[side]:
            lines.append([at_side(side, out, -edges[side - 1]), at_side(side, out, edges[(side + 1) % 4])])
    bars = (
        f"{run.number:g} of {run.bar.diameter:.3g} along {axis}"
        for axis, run in zip(AXES, design.bottom, strict=True)
    )
    notes = [
        f"h = {judge.units.show(design.h)}; bottom bars: {', '.join(bars)}",
        "Shaded: the column" + ". Lines right across: one-way shear" * bool(lines),
        *(note for _, note in marks),
    ]
    paths, column = [*section.segments, *lines, *(cross for cross, _ in marks)], design.column.ring()
    figures: list[Figure] = [
        SectionFigure("Plan, with x to the right", unit, [base], [column], paths, 0.0, [], notes)
    ]
    if plane is not None:
        (q0, qx, qy), (Lx, Ly) = plane, design.plan
        slope, peak = math.hypot(qx, qy), q0 + (abs(qx) * Lx + abs(qy) * Ly) / 2
        whole = rectangle(Lx, Ly)
        dx, dy = -edges[2] - whole.bounds[0], -edges[3] - whole.bounds[1]
        bearing = whole.within(qx / slope, qy / slope, peak / slope)
        shaded = [[(x + dx, y + dy) for x, y in ring] for ring in bearing]
        pressure = f"{peak / judge.units.scale(Dim.PRESSURE):.4g} {judge.units.label(Dim.PRESSURE)}"
        note = f"Shaded: the base that bears, at up to {pressure}"
        outline = [[*column, column[0]]]
        figures.append(SectionFigure("Lift-off in service", unit, [base], shaded, outline, 0.0, [], [note]))
    return figures
