"""The plan of a slab at a column."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.slab_column.figures import box_around, worst_points
from rccheck.codes.aci318.slab_column.group import CriticalSection
from rccheck.engine.judge import Judge
from rccheck.members.punching.details import PunchingDetails
from rccheck.results.figures import Figure, Path, SectionFigure
from rccheck.units import Dim


def punching_figures(
    details: PunchingDetails,
    inner: CriticalSection,
    outer: CriticalSection,
    rails: Sequence[Path],
    judge: Judge[Aci318],
    member: int,
) -> list[Figure]:
    """The plan of a slab at a column, with its critical sections."""
    steel, holes = details.shear_steel, [opening.ring() for opening in details.openings]
    drawn = [*inner.whole, *outer.whole, *holes, details.column.ring()]
    reach = max(max(abs(x), abs(y)) for path in drawn for x, y in path) + details.d
    marks = list(worst_points(details, judge, member))
    edges = [
        side
        for side, edge in zip(("right", "top", "left", "bottom"), details.edges, strict=True)
        if edge <= reach
    ]
    notes = ["Shaded: the column" + (f". Free edges: {', '.join(edges)}" if edges else "")]
    figure = SectionFigure(
        title="Plan, with x to the right",
        unit=judge.units.label(Dim.LENGTH),
        concrete=[box_around(*(min(edge, reach) for edge in details.edges)), *holes],
        compressed=[details.column.ring()],
        hoops=[*inner.segments, *outer.segments, *(cross for cross, _ in marks)],
        hoop_diameter=reach / 120,
        bars=[(x, y, 2 * steel.bar.diameter) for rail in rails for x, y in rail] if steel else [],
        notes=notes + [note for _, note in marks],
    )
    return [figure]
