"""The buildable ways to reinforce one face of a beam or a slab."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple, TypeAlias

from rccheck.design.search.preference import KEPT_BARS, complication, spacing_factor
from rccheck.members.common.details import PlacementError, StockBar
from rccheck.members.span.details import Face
from rccheck.members.span.layers import NO_BARS, BarGroup, Room, WantedLayer, place_face
from rccheck.project.entries.stock import with_neighbours

Row: TypeAlias = tuple[tuple[int, StockBar], ...]  # the counts and sizes of one layer
MOST_LAYERS = 3
_MOST_IN_A_MIX = 4  # of the rarer size


class FaceRoom(NamedTuple):
    """Where a face's bars go. `depth` and `width` are what the project states for the outermost layer."""

    room: Room
    at_top: bool
    depth: float | None
    width: float | None


class FaceOption(NamedTuple):
    face: Face
    layers: tuple[str, ...] = ()  # as a project file writes them
    outer_bars: int = 0
    depth: float | None = None
    width: float | None = None
    complication: float = 0.0
    factor: float = 1.0  # on its area, for the order in which options are tried
    as_given: Any = None  # what the project has, if this is the same steel

    def written(self) -> Any:
        if self.as_given is not None:
            return self.as_given
        stated = {key: f"{value:.10g}" for key in ("depth", "width") if (value := getattr(self, key))}
        layers = [
            {"bars": text, **stated} if stated and not i else text for i, text in enumerate(self.layers)
        ]
        return layers if len(layers) > 1 else layers[0] if layers else "none"


BARE = FaceOption(NO_BARS)


@lru_cache(maxsize=2048)
def beam_faces(face_room: FaceRoom, stock: tuple[StockBar, ...], fewest: int, gap: float) -> list[FaceOption]:
    """Symmetrical, in one size or two neighbouring ones, in layers only where one is too narrow.

    `gap` is a clear distance that bars surely need. The checks judge those that leave it.
    """
    options = []
    for smaller, size in with_neighbours(stock):
        counts = range(fewest, 200)
        fitting = list(takewhile(bool, (_placed(face_room, [((n, size),)], gap) for n in counts)))
        options += fitting
        most = fewest + len(fitting) - 1
        arrangements = [*_mixed(size, smaller, most), *_layered(size, smaller, most)] if fitting else []
        options += [_placed(face_room, rows, gap) for rows in arrangements]
    return _by_area(options)


def _mixed(size: StockBar, smaller: StockBar | None, most: int) -> Iterator[list[Row]]:
    for large in range(2, most + 1):
        for small in range(1, most + 3 - large):
            if smaller and not large % 2 * small % 2 and min(large, small) <= _MOST_IN_A_MIX:
                yield [((large, size), (small, smaller))]


def _layered(size: StockBar, smaller: StockBar | None, most: int) -> Iterator[list[Row]]:
    """Inner bars stand over outer ones, so an even row carries only an even one."""
    for outer in range(max(most - 2, 2), most + 1):
        for full in range(1, MOST_LAYERS):
            for inner in range(2, outer + 1, 2 - outer % 2):
                for each in filter(None, (size, smaller) if outer * full + inner > most else ()):
                    yield [*[((outer, size),)] * full, ((inner, each),)]


def _placed(face_room: FaceRoom, rows: Sequence[Row], gap: float) -> FaceOption | None:
    wanted = [WantedLayer(tuple(BarGroup(count, size.bar) for count, size in row)) for row in rows]
    wanted[0] = wanted[0]._replace(depth=face_room.depth, width=face_room.width)
    face = _face(face_room, wanted)
    if face is None or any(layer.clear < max(gap, layer.diameter) * (1 - 1e-9) for layer in face.layers):
        return None
    texts = tuple("+".join(f"{count}{size.text}" for count, size in row) for row in rows)
    sizes = len({size for row in rows for _, size in row})
    outer = sum(count for count, _ in rows[0])
    return FaceOption(
        face=face,
        layers=texts,
        outer_bars=outer,
        depth=face_room.depth,
        width=face_room.width,
        complication=complication(sizes, len(rows)),
    )


def given_face(face_room: FaceRoom, wanted: Sequence[WantedLayer], written: Any) -> FaceOption | None:
    """The project's own bars, whether or not the stock has them."""
    try:
        face = place_face(wanted, face_room.at_top, face_room.room)
    except PlacementError:
        return None
    outer = max(2, round(sum(level.number for level in face.layers[0].levels)))
    return FaceOption(face, (repr(written),), outer, factor=KEPT_BARS, as_given=written)


def _face(face_room: FaceRoom, wanted: Sequence[WantedLayer]) -> Face | None:
    try:
        face = place_face(wanted, face_room.at_top, face_room.room)
    except PlacementError:
        return None
    return face if len(wanted) == 1 or face.levels[-1].inset < face_room.room.outline.height / 2 else None


@lru_cache(maxsize=2048)
def slab_faces(
    face_room: FaceRoom, stock: tuple[StockBar, ...], spacings: tuple[float, ...], step: float
) -> list[FaceOption]:
    options = []
    for size in stock:
        for spacing in spacings:
            group = BarGroup(face_room.room.outline.width / spacing, size.bar, spacing)
            face = _face(face_room, [WantedLayer((group,), face_room.depth)])
            text, factor = f"{size.text}@{spacing:g}", spacing_factor(spacing, step, hoops=False)
            options.append(face and FaceOption(face, (text,), depth=face_room.depth, factor=factor))
    return _by_area(options)


def _by_area(options: Sequence[FaceOption | None]) -> list[FaceOption]:
    return sorted(filter(None, options), key=lambda each: (round(each.face.area, 6), each.face.inset))


def thinned(options: Sequence[FaceOption]) -> list[FaceOption]:
    """For each tenth more steel, the option nearest its face."""
    best: dict[tuple[float, int], FaceOption] = {}
    for option in sorted(options, key=lambda each: -each.face.inset if each.layers else 0):
        step = math.floor(math.log(option.face.area, 1.1)) if option.layers else -math.inf
        best[step, min(option.outer_bars, 3)] = option
    return _by_area(
        [*(each for each in options if each.as_given), *(each for each in best.values() if not each.as_given)]
    )
