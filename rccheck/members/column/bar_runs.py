"""The bars of a column, as development and laps see them."""

import math
from collections.abc import Iterator, Sequence

from rccheck.members.column import cage
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.anchorage import BarRun, Confinement


def column_runs(details: ColumnDetails) -> Iterator[BarRun]:
    """Every size is taken at the column's least cover and narrowest gap."""
    sized = [bar for bar in details.bars if not math.isnan(bar.diameter)]
    cover = min(cage.thinnest_covers(details.outline, sized).values(), default=math.nan)
    clear = min(cage.narrowest_gaps(sized).values(), default=math.inf)
    area = sum(bar.area for bar in details.bars)
    count, ties = _splitting(details, len(sized) == len(details.bars))
    sizes: Sequence[tuple[float, int]] = sorted({(bar.diameter, bar.bundle) for bar in sized})
    for diameter, bundle in [*sizes, *([(math.nan, 1)] if len(sized) < len(details.bars) else [])]:
        yield BarRun(
            name="",
            diameter=diameter,
            bundle=bundle,
            cover=cover,
            side_cover=cover,
            clear=clear,
            in_plane=count,
            area=area,
            below=0.0,
            ties=ties,
            upright=True,
        )


def _splitting(details: ColumnDetails, sized: bool) -> tuple[float, Confinement | None]:
    """The bars along the plane of splitting that has the fewest legs to each, and the ties across it."""
    ties, outline = details.ties, details.outline
    straight = details.shape == "rectangle" and details.pattern != "ring" and sized
    if straight:
        legs = (ties.legs_x, ties.legs_y) if ties else (2, 2)
        faces = [(len(cage.face_gaps(details.bars, a, s)) + 1.0, legs[a]) for a in (0, 1) for s in (-1, 1)]
        count, crossing = max(faces, key=lambda face: face[0] / face[1])
    else:  # two legs of a round tie hold half of the bars; a polygon's are not known
        count, crossing = max(len(details.bars) / (1 if details.shape == "polygon" else 2), 2), 2
    if ties is None:
        return count, None
    per_length = ties.bar.area / ties.spacing
    ratio = min(ties.legs_x / outline.height, ties.legs_y / outline.width) * per_length if straight else 0.0
    return count, Confinement(
        diameter=ties.bar.diameter,
        area=ties.bar.area,
        spacing=ties.spacing,
        legs=crossing,
        spiral=ties.spiral,
        tie_ratio=ratio,
    )
