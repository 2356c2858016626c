"""Design surfaces that fold, so that a ray meets them more than once. The nearest meeting is the strength.

Lopsided steel or an L-shaped outline makes such folds, and `interaction` may then find any meeting, or none.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rccheck.mechanics.interaction import Frame, SurfacePoint, forces
from rccheck.mechanics.roots import Floats, Index
from rccheck.mechanics.screening import Reduction
from rccheck.mechanics.sections import Bent, Sections, SectionStore, State
from rccheck.mechanics.subdivision import nearest_crossing

_TURNS, _DEPTHS = 64, 32  # cells of the mesh
_FLAT = 1e-12  # a cell of less area than this faces no way
_EDGE_ON = 0.05  # a cell at this cosine to the ray may hide a fold that is finer than the mesh
_SPREAD = 1.5  # a cell is curved, so it may reach past its samples
_SAG = 0.98  # or lie nearer than they do
_RAYS_AT_ONCE = 200


@dataclass(frozen=True)
class _Surface:
    """One section's design surface over the unit square, with forces scaled to about 1."""

    section: Sections
    number: int
    frame: Frame
    phi: Reduction

    def scaled(self, load: Floats) -> Floats:
        return load / np.vstack([self.frame.squash[0], self.frame.moments], dtype=np.float64)

    def nominal(self, turns: Floats, share: Floats) -> tuple[SurfacePoint, Bent]:
        """The point at a bearing and a share of the range of depths, and the section bent that way."""
        toward_x, toward_y = self.frame.toward(2 * np.pi * turns)
        bent = self.section.take(np.zeros(len(turns), np.intp)).bent(toward_x, toward_y)
        low, high = (c / (c + bent.height) for c in bent.depth_range())
        u = low + np.sin(np.pi / 2 * share) ** 2 * (high - low)  # closer near the poles
        c, angle = bent.height * u / (1 - u), np.arctan2(toward_y, toward_x)
        point = SurfacePoint(angle, c, bent.extreme_bar_depth, *forces(bent, toward_x, toward_y, c))
        return point, bent

    def __call__(self, turns: Floats, share: Floats) -> Floats:
        point, bent = self.nominal(turns, share)
        return self.scaled(np.array(point[3:])) * self.phi(
            bent.extreme_strain(point.c), np.full(len(turns), self.number), State(bent, point.c)
        )


def _surfaces(store: SectionStore, section: Index, phi: Reduction) -> Iterator[tuple[Index, _Surface]]:
    distinct = np.unique(section)
    for rows, sections in store.batches(distinct):
        frames = Frame.of(sections)
        for i, number in enumerate(distinct[rows].tolist()):
            one = np.array([i])
            yield (
                np.flatnonzero(section == number),
                _Surface(sections.take(one), number, frames.take(one), phi),
            )


def nearest_points(
    store: SectionStore, section: Index, load: Floats, phi: Reduction, least_ratio: Floats
) -> SurfacePoint:
    """The nominal point of each load (P, Mx, My), or NaN if it has none that gives over `least_ratio`.

    It takes a hundred times as long as `meet_surface`.
    """
    point = np.full((len(SurfacePoint._fields), len(section)), np.nan)
    with np.errstate(all="ignore"):
        for rows, surface in _surfaces(store, section, phi):
            rays = surface.scaled(load[:, rows]).T
            reach = np.linalg.norm(rays, axis=1) / least_ratio[rows]
            found = [nearest_crossing(surface, *each) for each in zip(rays, reach, strict=True)]
            point[:, rows] = surface.nominal(*np.array(found).T)[0]
    return SurfacePoint(*point)


def ratios_at_folds(store: SectionStore, section: Index, load: Floats, phi: Reduction) -> Floats:
    """About the most that the radial ratio can be, for a load whose ray passes a fold; 0 for the others."""
    bound = np.zeros(len(section))
    with np.errstate(all="ignore"):
        for rows, surface in _surfaces(store, section, phi):
            cells = _Cells(surface)
            for part in np.array_split(rows, 1 + len(rows) // _RAYS_AT_ONCE):
                rays = surface.scaled(load[:, part]).T
                size = np.linalg.norm(rays, axis=1)
                unit = rays / size[:, None]
                near = cells.hit_by(unit, cells.folded).any(axis=1)
                nearest = np.where(cells.hit_by(unit[near], slice(None)), cells.distance, np.inf).min(axis=1)
                bound[part[near]] = size[near] / nearest
    return bound


class _Cells:
    """A mesh of the surface as seen from the origin. Each cell lies in a cone, and in a slab across it."""

    def __init__(self, surface: _Surface) -> None:
        turns, share = np.meshgrid(np.linspace(0, 1, 2 * _TURNS + 1), np.linspace(0, 1, 2 * _DEPTHS + 1))
        mesh = surface(turns.ravel(), share.ravel()).reshape(3, *turns.shape)
        distance = np.linalg.norm(mesh, axis=0)
        rays = mesh / distance

        def by_cell(values: Floats, samples: int) -> Floats:
            places = np.ndindex(samples, samples)
            picked = [values[..., i : i + 2 * _DEPTHS : 2, j : j + 2 * _TURNS : 2] for i, j in places]
            return np.array(picked).reshape(samples**2, *values.shape[:-2], -1)

        unit = by_cell(rays, 3)
        self.distance = _SAG * by_cell(distance, 3).min(axis=0)
        self.centre = unit[4]
        cosines = (unit * self.centre).sum(axis=1)
        self.cosine = np.cos(np.minimum(_SPREAD * np.arccos(np.clip(cosines.min(axis=0), -1, 1)), np.pi))
        farthest = np.take_along_axis(unit, cosines.argmin(axis=0)[None, None], axis=0)[0]
        self.across = np.cross(self.centre, farthest, axis=0)
        self.half_width = _SPREAD * np.abs((unit * self.across).sum(axis=1)).max(axis=0)

        diagonals = mesh[:, 1:, 1:] - mesh[:, :-1, :-1], mesh[:, 1:, :-1] - mesh[:, :-1, 1:]
        normal = np.cross(*diagonals, axis=0)
        facing = (normal * rays[:, 1:, 1:]).sum(axis=0)
        facing = facing * np.sign(facing.sum()) - _EDGE_ON * np.linalg.norm(normal, axis=0)
        self.folded = np.flatnonzero(by_cell(facing, 2).min(axis=0) < -_FLAT)

    def hit_by(self, unit: Floats, cells: Index | slice) -> NDArray[np.bool_]:
        in_cone = unit @ self.centre[:, cells] >= self.cosine[cells]
        hit: NDArray[np.bool_] = in_cone & (np.abs(unit @ self.across[:, cells]) <= self.half_width[cells])
        return hit
