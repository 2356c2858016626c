"""Places layers of bars in a beam or a slab."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rccheck.mechanics.outline import Interval, Outline, rectangle
from rccheck.members.common.details import Bar, PlacementError
from rccheck.members.span.details import Face, Layer, Level

_ENDLESS = 1e9
NO_BARS = Face((), (), 0.0, math.nan)


class BarGroup(NamedTuple):
    """Bars of one size in a layer: so many across a beam, or at a spacing in a slab."""

    number: float
    bar: Bar
    spacing: float = math.nan


class WantedLayer(NamedTuple):
    groups: tuple[BarGroup, ...]
    depth: float | None = None  # from the top face
    width: float | None = None  # of flange that the layer spreads over


class Room(NamedTuple):
    outline: Outline
    margin: float  # from a surface to the inside of the stirrups
    layer_gap: float
    rectangular: bool


def place_face(wanted: Sequence[WantedLayer], at_top: bool, room: Room) -> Face:
    if not wanted:
        return NO_BARS
    wanted = _side_by_side(wanted) if len(wanted) > 1 else wanted
    if room.rectangular and all(layer.depth is None for layer in wanted):
        # In the near half of a rectangle, bars lie alike whatever its height, so many sections share them.
        face = _in_any_depth(tuple(wanted), room.outline.width, room.margin, room.layer_gap)
        if face and 2 * _inner_edge(face.layers[-1]) <= room.outline.height:
            return face
    return _placed(tuple(wanted), at_top, room)


def _side_by_side(wanted: Sequence[WantedLayer]) -> list[WantedLayer]:
    """Bars that are listed one after another at the same depth and width are one layer."""
    layers = [wanted[0]]
    for layer in wanted[1:]:
        last = layers[-1]
        groups = last.groups + layer.groups
        same_place = layer.depth is not None and (layer.depth, layer.width) == (last.depth, last.width)
        if same_place and not any(math.isnan(group.bar.diameter) for group in groups):
            layers[-1] = last._replace(groups=groups)
        else:
            layers.append(layer)
    return layers


@lru_cache(maxsize=4096)
def _in_any_depth(wanted: tuple[WantedLayer, ...], width: float, margin: float, gap: float) -> Face | None:
    try:
        return _placed(wanted, False, Room(rectangle(width, _ENDLESS), margin, gap, True))
    except PlacementError:
        return None


@lru_cache(maxsize=4096)
def _placed(wanted: tuple[WantedLayer, ...], at_top: bool, room: Room) -> Face:
    height, layers, next_free = room.outline.height, [], room.margin
    for layer in wanted:
        if layer.depth is not None:
            insets = [layer.depth if at_top else height - layer.depth] * len(layer.groups)
        elif math.isnan(next_free):
            raise PlacementError(
                "a layer that follows one given by area has no known place; give its 'depth'"
            )
        else:
            insets = [next_free + group.bar.diameter / 2 for group in layer.groups]
        levels = tuple(
            Level(
                inset=inset,
                area=group.number * group.bar.area,
                number=group.number,
                diameter=group.bar.diameter,
                bundle=group.bar.bundle,
            )
            for inset, group in zip(insets, layer.groups, strict=True)
        )
        if any(not _radius(level) <= level.inset <= height - _radius(level) for level in levels) or not (
            0 < insets[0] < height
        ):
            raise PlacementError(
                f"the bars lie outside the concrete, which is {height:g} deep; check 'h', and that "
                "'depth' is measured from the top face"
            )
        layers.append(_spread(levels, layer, at_top, room))
        next_free = _inner_edge(layers[-1]) + room.layer_gap
    layers.sort(key=lambda layer: layer.levels[0].inset)
    area = sum(level.area for layer in layers for level in layer.levels)
    inset = sum(level.area * level.inset for layer in layers for level in layer.levels) / area
    if wanted[0].depth is not None and layers[0].levels[0].inset > 0.75 * height:
        raise PlacementError(
            f"these bars lie next to the {'bottom' if at_top else 'top'} face; 'depth' is always measured "
            "from the top face"
        )
    gaps = tuple(_outer_edge(inner) - _inner_edge(outer) for outer, inner in pairwise(layers))
    return Face(tuple(layers), gaps, area, inset)


def within_flange(face: Face, bf: float, sides: int) -> Face:
    """The face without the bars that lie outside the middle `bf` of a T, or the first `bf` of an L."""
    if not any(layer.width > bf * (1 + 1e-9) for layer in face.layers):
        return face

    def share(layer: Layer) -> float:
        count = round(sum(level.number for level in layer.levels))
        if math.isnan(layer.pitch) or not layer.width > bf:
            return min(1.0, bf / layer.width)
        middle, reach = (0.0, bf / 2) if sides == 2 else (layer.width / 2, bf)
        places = (middle + (i - (count - 1) / 2) * layer.pitch for i in range(count))
        return sum(abs(x) + layer.diameter / 2 <= reach * (1 + 1e-9) for x in places) / count

    layers = tuple(
        layer._replace(
            levels=tuple(v._replace(area=v.area * kept, number=v.number * kept) for v in layer.levels),
            width=min(layer.width, bf),
        )
        for layer in face.layers
        if (kept := share(layer))
    )
    if not layers:
        return NO_BARS
    area = sum(level.area for layer in layers for level in layer.levels)
    inset = sum(level.area * level.inset for layer in layers for level in layer.levels) / area
    return Face(
        layers=layers,
        gaps=face.gaps[: len(layers) - 1],
        area=area,
        inset=inset,
        outside=face.outside + face.area - area,
    )


def gap_between(bottom: Face, top: Face, height: float) -> float:
    """Clear, between the innermost bars of the two faces. NaN if one has none, or none of known size."""
    if not bottom.layers or not top.layers:
        return math.nan
    return height - _inner_edge(bottom.layers[-1]) - _inner_edge(top.layers[-1])


def require_apart(bottom: Face, top: Face, height: float) -> None:
    if bottom.layers and top.layers:
        reach = sum(max(level.inset + _radius(level) for level in face.levels) for face in (bottom, top))
        if reach > height * (1 + 1e-9):
            raise PlacementError("the top and bottom bars run into each other; check 'h' and their 'depth'")


def _radius(level: Level) -> float:
    return 0.0 if math.isnan(level.diameter) else level.diameter / 2


def _outer_edge(layer: Layer) -> float:
    return min(level.inset - level.diameter / 2 for level in layer.levels)


def _inner_edge(layer: Layer) -> float:
    return max(level.inset + level.diameter / 2 for level in layer.levels)


def _spread(levels: tuple[Level, ...], wanted: WantedLayer, at_top: bool, room: Room) -> Layer:
    largest = max(levels, key=_radius)
    db, height = largest.diameter, room.outline.height
    if math.isnan(db):
        return Layer(
            levels=levels, pitch=math.nan, clear=math.nan, cover=math.nan, width=wanted.width or math.nan
        )
    face_cover = min(largest.inset, height - largest.inset) - db / 2
    spacings = [group.spacing for group in wanted.groups]
    if not math.isnan(spacings[0]):
        mean = 1 / sum(1 / spacing for spacing in spacings)
        pitch = mean if len(set(spacings)) == 1 else min(spacings)  # equal spacings alternate
        return Layer(levels, pitch, mean - sum(level.diameter for level in levels) / len(levels), face_cover)

    count = round(sum(level.number for level in levels))
    steel = sum(level.number * level.diameter for level in levels)
    y = room.outline.bounds[3] - largest.inset if at_top else room.outline.bounds[1] + largest.inset
    straight = room.rectangular or wanted.width is not None
    chords = [(0.0, wanted.width or room.outline.width)] if straight else room.outline.chords(y)
    width = sum(right - left for left, right in chords)
    if steel > width:
        raise PlacementError(
            f"{count} bars side by side are {steel:g} wide and the concrete is {width:g}, so they lie "
            "outside it; use more layers, as in [4d25, 2d25], or give the layer a width in the flange"
        )
    cover = min(face_cover, room.margin)
    if straight:
        runs = [(room.margin + db / 2, width - room.margin - db / 2)]
        cover = min(cover, (width - db) / 2)  # a web may be too thin for even one bar
    else:
        runs = room.outline.clear_chords(y, cover + db / 2)
        if not runs:
            runs = [((left + right) / 2,) * 2 for left, right in chords]
            cover = min(room.outline.depth_inside((x, y)) for x, _ in runs) - db / 2
        elif cover < room.margin:  # a stated depth near the face does not thin the side cover
            shifts = [min(room.margin - cover, (b - a) / 2) for a, b in runs]
            runs = [(a + shift, b - shift) for (a, b), shift in zip(runs, shifts, strict=True)]
        if cover < 0:
            raise PlacementError("the bars lie outside the concrete at their level; give them another depth")
    pitch, clear = _spacing(count, runs, steel / count, db, face=width / len(runs))
    # A flange that is too thin to hold bars is still a face that can crack between them.
    bare = [c - b for (_, b), (c, _) in pairwise(runs) if any(x0 < b and c < x1 for x0, x1 in chords)]
    return Layer(
        levels=levels, pitch=max([pitch, *bare]), clear=clear, cover=cover, width=wanted.width or math.nan
    )


def _spacing(count: int, runs: list[Interval], mean: float, db: float, face: float) -> tuple[float, float]:
    """Pitch and clear gap of bars shared among the runs in which their centres may lie."""
    lengths = sorted((end - start for start, end in runs), reverse=True)
    counts = [int(i < count) for i in range(len(lengths))]
    for _ in range(count - sum(counts)):
        counts[max(range(len(lengths)), key=lambda i: lengths[i] / counts[i])] += 1
    clears = [(length + db - n * mean) / (n - 1) for length, n in zip(lengths, counts, strict=True) if n > 1]
    pitches = [clear + mean for clear in clears] + ([face] if min(counts) < 2 else [])
    return max(pitches), min(clears, default=math.inf)
