"""Strain compatibility for many sections at once.

Plane sections stay plane, concrete carries a uniform block of stress and no tension, and steel is
elastic-plastic. Compression is positive, and moments are about the centroid of the gross concrete.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple, Self

import numpy as np

from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats, Index

_VALUES_AT_ONCE = 100_000  # bars and edges times rows; keeps the working arrays in the processor's cache
LEAST_DEPTH = 1e-9  # of the section's height; stands for c = 0, where strains have no value


class Steel(NamedTuple):
    """A bar, or a level of bars. The concrete that it displaces is spread over `thickness`."""

    x: float
    y: float
    area: float
    thickness: float


class Material(NamedTuple):
    block_stress: float
    beta1: float
    fy: float
    Es: float
    eps_cu: float
    compression_share: float = 1.0  # of fy; 0 where the bars are not relied on in compression


class Section(NamedTuple):
    outline: Outline
    steel: Sequence[Steel]
    material: Material


def bar_force(
    c: Any,
    a: Any,
    depth: Any,
    thickness: Any,
    area: Any,
    material: tuple[Any, Any, Any, Any, Any],
    clamp: Callable[[Any, Any, Any], Any] = lambda x, low, high: np.minimum(np.maximum(x, low), high),
    named: Callable[[str, Any], Any] = lambda name, value: value,
) -> Any:
    """On arrays for the solvers. A calculation sheet passes terms, with its own `clamp` and `named`."""
    block_stress, fy, greatest_compression, Es, eps_cu = material
    strain = named("strain", eps_cu * (c - depth) / c)
    stress = named("stress", clamp(Es * strain, -fy, greatest_compression))
    # A bar enters the block gradually, which keeps the resultants continuous for the solvers.
    inside = named("inside", clamp((a - depth) / thickness + 0.5, 0, 1))
    return named("force", area * (stress - block_stress * inside))


@dataclass(frozen=True)
class _Batch:
    """The last axis of every array runs over the rows of the batch."""

    block_stress: Floats
    beta1: Floats
    fy: Floats
    Es: Floats
    eps_cu: Floats
    compression_share: Floats
    radius: Floats
    bar_area: Floats
    bar_thickness: Floats

    def take(self, rows: Index) -> Self:
        if np.array_equal(rows, np.arange(len(self.radius))):
            return self
        return replace(self, **{f.name: getattr(self, f.name).take(rows, axis=-1) for f in fields(self)})


@dataclass(frozen=True)
class Bent(_Batch):
    """Sections seen from their most compressed fibre: `depth` runs down from it, `offset` along it."""

    height: Floats
    centroid_depth: Floats
    bar_depth: Floats
    bar_offset: Floats
    extreme_bar_depth: Floats
    edge_top: Floats
    edge_length: Floats  # in depth
    edge_offset: Floats  # at the edge's top
    edge_slope: Floats
    edge_sign: Floats  # +1 where concrete lies to the edge's left

    def block(self, a: Floats, lateral: bool = False) -> tuple[Floats, Floats, Floats]:
        """The concrete above depth `a`: its area, and its moments about the centroid's level and across."""
        if not len(self.edge_top):
            rise = np.maximum(self.radius - a, -self.radius)
            half_chord = np.sqrt(self.radius**2 - rise**2)
            area = self.radius**2 * np.arctan2(half_chord, rise) - rise * half_chord
            return area, 2 / 3 * half_chord**3, np.zeros_like(area)
        length = self._within(a)
        run = self.edge_slope * length
        middle = self.edge_offset + 0.5 * run
        signed_length = self.edge_sign * length
        area = (signed_length * middle).sum(axis=0)
        about_top = (signed_length * (middle * (self.edge_top + 0.5 * length) + run * length / 12)).sum(
            axis=0
        )
        across = (signed_length * (middle * middle + run * run / 12)).sum(axis=0) / 2 if lateral else area * 0
        return area, area * self.centroid_depth - about_top, across

    def axial_force(self, c: Floats) -> Floats:
        """The first of `resultants`, for less work."""
        if not len(self.edge_top):
            return self.resultants(c)[0]
        length = self._within(self.beta1 * c)
        area = (self.edge_sign * length * (self.edge_offset + 0.5 * (self.edge_slope * length))).sum(axis=0)
        force: Floats = self.block_stress * area + self.bar_forces(c).sum(axis=0)
        return force

    def _within(self, a: Floats) -> Floats:
        """How much of each edge's depth lies above `a`."""
        return np.minimum(np.maximum(a - self.edge_top, 0.0), self.edge_length)

    def bar_forces(self, c: Floats) -> Floats:
        """Each bar's force, less that of the concrete which it displaces from the block."""
        material = self.block_stress, self.fy, self.fy * self.compression_share, self.Es, self.eps_cu
        forces: Floats = bar_force(
            c, self.beta1 * c, self.bar_depth, self.bar_thickness, area=self.bar_area, material=material
        )
        return forces

    def resultants(self, c: Floats, lateral: bool = False) -> tuple[Floats, Floats, Floats]:
        """Axial force, the moment that compresses the top, and (if `lateral`) the moment across."""
        area, moment, across = self.block(self.beta1 * c, lateral)
        forces = self.bar_forces(c)
        steel = forces.sum(axis=0)
        moment = (
            self.block_stress * moment + steel * self.centroid_depth - (forces * self.bar_depth).sum(axis=0)
        )
        if lateral:
            across = self.block_stress * across + (forces * self.bar_offset).sum(axis=0)
        return self.block_stress * area + steel, moment, across

    def extreme_strain(self, c: Floats) -> Floats:
        """At the bar farthest from the compressed fibre; positive in tension."""
        return self.eps_cu * (self.extreme_bar_depth - c) / c

    def balanced_force(self) -> Floats:
        """The axial force at which the extreme bar starts to yield in tension."""
        return self.axial_force(self.extreme_bar_depth * self.eps_cu / (self.eps_cu + self.fy / self.Es))

    def depth_range(self) -> tuple[Floats, Floats]:
        """The neutral axis in pure tension, and the least at which nothing gains any more stress."""
        unyielded = np.maximum(1 - self.fy / (self.Es * self.eps_cu), 1e-6)
        whole_block = (self.height + self.bar_thickness.max(axis=0)) / self.beta1
        return LEAST_DEPTH * self.height, np.maximum(whole_block, self.extreme_bar_depth / unyielded)


@dataclass(frozen=True)
class Sections(_Batch):
    """Sections with like numbers of edges and bars, in coordinates about each one's centroid."""

    edges: Floats  # x0, y0, x1, y1
    bar_x: Floats
    bar_y: Floats

    def bent(self, toward_x: Floats | float, toward_y: Floats | float) -> Bent:
        """Bent so that the unit vector (toward_x, toward_y) points at the most compressed fibre."""
        x0, y0, x1, y1 = self.edges
        level0, level1 = x0 * toward_x + y0 * toward_y, x1 * toward_x + y1 * toward_y
        offset0, offset1 = x0 * toward_y - y0 * toward_x, x1 * toward_y - y1 * toward_x
        top = np.maximum(level0, level1).max(axis=0) if len(x0) else self.radius
        bottom = np.minimum(level0, level1).min(axis=0) if len(x0) else -self.radius
        rise = level1 - level0
        sloped = np.abs(rise) > 1e-9 * top
        bar_depth = top - (self.bar_x * toward_x + self.bar_y * toward_y)
        return Bent(
            **{f.name: getattr(self, f.name) for f in fields(_Batch)},
            height=top - bottom,
            centroid_depth=top,
            bar_depth=bar_depth,
            bar_offset=self.bar_x * toward_y - self.bar_y * toward_x,
            extreme_bar_depth=bar_depth.max(axis=0),
            edge_top=top - np.maximum(level0, level1),
            edge_length=np.abs(rise),
            edge_offset=np.where(rise > 0, offset1, offset0),
            edge_slope=(offset0 - offset1) / np.where(sloped, rise, np.inf),
            edge_sign=np.sign(rise),
        )

    @property
    def rows_at_once(self) -> int:
        return max(256, _VALUES_AT_ONCE // (len(self.edges[0]) + len(self.bar_x)))


class SectionStore:
    """Any mix of sections, packed so that one with many corners or bars does not slow the rest.

    With `level_axis`, level edges are left out: they add nothing while the neutral axis stays level.
    """

    def __init__(self, sections: Sequence[Section], level_axis: bool = False) -> None:
        self._pack_of = np.empty(len(sections), np.intp)
        self._place_in_pack = np.empty(len(sections), np.intp)
        edges_of = [
            [(*p, *q) for p, q in s.outline.edges if not level_axis or p[1] != q[1]] for s in sections
        ]
        alike: dict[tuple[int, int], list[int]] = {}
        for i, (section, edges) in enumerate(zip(sections, edges_of, strict=True)):
            alike.setdefault((_size_class(len(edges)), _size_class(len(section.steel) or 1)), []).append(i)
        self._packs = []
        for number, chosen in enumerate(alike.values()):
            self._pack_of[chosen], self._place_in_pack[chosen] = number, np.arange(len(chosen))
            self._packs.append(_pack([sections[i] for i in chosen], [edges_of[i] for i in chosen]))

    def batches(self, section: Index, repeats: int = 1) -> Iterator[tuple[Index, Sections]]:
        """The rows of `section` in batches, each with its sections. A row may stand for `repeats` states."""
        pack_of = self._pack_of[section]
        for number, pack in enumerate(self._packs):
            rows, size = np.flatnonzero(pack_of == number), max(1, pack.rows_at_once // repeats)
            for start in range(0, len(rows), size):
                batch = rows[start : start + size]
                yield batch, pack.take(self._place_in_pack[section[batch]])


def _size_class(count: int) -> int:
    return count if count <= 2 else (count - 1).bit_length() + 1


def _pack(sections: list[Section], edges_of: list[list[tuple[float, float, float, float]]]) -> Sections:
    """Short lists are padded with edges of no length and bars of no area, on top of real ones."""
    most_edges, most_bars = max(map(len, edges_of)), max(1, *(len(s.steel) for s in sections))
    centroids = np.array([s.outline.centroid for s in sections]).T
    padded_edges = [e + [e[0][:2] * 2 for _ in range(most_edges - len(e))] for e in edges_of]
    edges = np.array(padded_edges, float).reshape(len(sections), most_edges, 4).T
    padded_steel = []
    for section in sections:
        x, y = section.steel[0][:2] if section.steel else section.outline.centroid
        padded_steel.append([*section.steel, *[(x, y, 0.0, 1.0)] * (most_bars - len(section.steel))])
    steel = np.array(padded_steel, float).T
    materials = np.array([s.material for s in sections], float).T
    return Sections(
        **dict(zip(Material._fields, materials, strict=True)),
        radius=np.array([s.outline.radius for s in sections]),
        bar_area=steel[2],
        bar_thickness=steel[3],
        edges=edges - np.tile(centroids, (2, 1))[:, None, :],
        bar_x=steel[0] - centroids[0],
        bar_y=steel[1] - centroids[1],
    )


def bent_section(section: Section, toward_x: float, toward_y: float) -> Bent:
    ((_, sections),) = SectionStore([section]).batches(np.zeros(1, np.intp))
    return sections.bent(toward_x, toward_y)


class State(NamedTuple):
    """Bent sections, each with the depth of its neutral axis."""

    bent: Bent
    c: Floats
