"""Searches of a strength surface, against tests/independent.py and against surfaces of known shape."""

import math

import numpy as np
import pytest
from pytest import approx

from rccheck.mechanics import bending, folds, interaction, screening, subdivision
from rccheck.mechanics.outline import Outline, polygon
from rccheck.mechanics.sections import Material, Section, SectionStore, Steel, bar_force
from tests.independent import Model, bisect, box

COLUMN = Model(box(300, 600), [(x, y, 25) for x in (60, 240) for y in (60, 300, 540)], fc=25)
TEE = Model(
    [(0, 0), (200, 0), (200, 500), (1600, 500), (1600, 600), (-1400, 600), (-1400, 500), (0, 500)],
    [(60, 60, 20), (140, 60, 20)],
    fc=25,
)
PENTAGON = Model([(0, 0), (400, 0), (500, 300), (200, 600), (-100, 300)], COLUMN.bars[:5], fc=25)
HEXAGON = Model([(0, 0), (400, 0), (500, 300), (400, 600), (0, 600), (-100, 300)], COLUMN.bars, fc=25)
LOPSIDED = Model(box(400, 600), [(70, 70, 32), (330, 70, 32), (60, 540, 16), (340, 540, 16)], fc=25)
THIN_ELL = Model(
    [(0, 0), (900, 0), (900, 150), (150, 150), (150, 2000), (0, 2000)],
    [(75, 1900, 40), (75, 1500, 40), (800, 75, 40)],
    fc=25,
)
TO_N_AND_MM = np.array([1e3, 1e6, 1e6])


def store_of(*models):
    material = Material(0.85 * 25, 0.85, 420, 200_000, 0.003)
    steel = [[Steel(x, y, math.pi * d**2 / 4, d) for x, y, d in model.bars] for model in models]
    return SectionStore([Section(polygon(m.points), s, material) for m, s in zip(models, steel, strict=True)])


def phi(strain, _, state=None):
    return np.interp(strain, [0.0021, 0.0051], [0.65, 0.9])


def loads_on(model, angles, shares):
    """Each has a ratio of 1."""
    return np.array([model.design_point(a, share) * TO_N_AND_MM for a in angles for share in shares]).T


def design_forces(point):
    return np.array(point[3:]) * phi(0.003 * (point.extreme_bar_depth / point.c - 1), None)


def test_a_bar_at_the_edge_of_the_block_displaces_half_of_its_area():
    force = bar_force(200, 170, 170, 20, 300, (21.25, 420, 420, 200_000, 0.003))
    assert force == approx(300 * (600 * 30 / 200 - 21.25 / 2))


def test_the_axial_force_of_half_a_circle():
    plain = Section(Outline(radius=250), [], Material(21.25, 0.85, 420, 200_000, 0.003))
    ((_, sections),) = SectionStore([plain]).batches(np.array([0]))
    assert sections.bent(0.0, 1.0).axial_force(np.array([250 / 0.85])) == approx(21.25 * math.pi * 250**2 / 2)


def test_sections_of_unlike_sizes_share_a_store():
    """At this depth no bar is at the edge of the block, so the two models agree exactly."""
    ((_, sections),) = store_of(PENTAGON, HEXAGON).batches(np.arange(2))
    P, M, _ = sections.bent(0.0, 1.0).resultants(np.full(2, 480.0))
    for i, model in enumerate((PENTAGON, HEXAGON)):
        assert [0.65 * P[i], 0.65 * M[i]] == approx((model.design_point(90, 0.8) * TO_N_AND_MM)[:2], rel=1e-9)


@pytest.mark.parametrize("share", [0.02, 0.5])
def test_of_the_states_that_carry_one_load_the_deepest_is_taken(share):
    """Below the flange, φ falls faster than Pn grows, from c = 200 to c = 318."""
    ductile, balanced = (540 * 0.003 / (0.003 + strain) / 600 for strain in (0.0051, 0.0021))
    most, least = (TEE.design_point(90, each)[0] for each in (ductile, balanced))
    Pu = least + share * (most - least)
    deepest = bisect(lambda each: TEE.design_point(90, each)[0] - Pu, balanced, 5)
    state = bending.bend(store_of(TEE), np.array([0]), np.array([1.0]), np.array([1e3 * Pu]), phi)
    assert state.c == approx(600 * deepest, rel=0.005)


def test_the_block_that_a_moment_needs():
    """A block of 100 has a force of 637.5 kN at 490 from the bars. None has over 929.5 kN*m."""
    moments = np.array([-1e6, 637.5e3 * 490, 0.99 * 929.5e6, 1.01 * 929.5e6])
    depth, force = bending.block_for_moment(
        store_of(COLUMN), np.zeros(4, np.intp), np.ones(4), np.full(4, 540.0), moments
    )
    assert depth == approx([0, 100, 0.9 * 540, math.inf], rel=1e-3)
    assert force == approx([0, 637.5e3, 0.9 * 540 * 6375, math.inf], rel=1e-3)


def test_estimates_are_near_the_true_ratio_on_either_side():
    load = loads_on(COLUMN, range(5, 360, 25), (0.05, 0.2, 0.35, 0.5, 0.7, 1, 1.5))
    ratios = screening.estimate_ratios(store_of(COLUMN), np.zeros(load.shape[1], np.intp), *load, phi)
    assert ratios == approx(1, abs=0.05)
    assert ratios.mean() == approx(1, abs=0.01)


@pytest.mark.parametrize("model", [COLUMN, LOPSIDED], ids=["even", "lopsided"])
def test_the_usual_search_needs_no_help_from_the_slow_one(model):
    """From pure tension to pure compression. A checked column would hide a miss, by searching again."""
    load = loads_on(model, range(5, 360, 35), (1e-6, 0.01, 0.05, 0.3, 0.6, 1, 1.3, 2, 10))
    point = interaction.meet_surface(store_of(model), np.zeros(load.shape[1], np.intp), *load)
    arm = np.array([[1], [200], [200]])
    miss = np.linalg.norm((design_forces(point) - load) / arm, axis=0)
    assert (miss < 0.005 * np.linalg.norm(load / arm, axis=0)).all()


def test_the_quick_search_finds_nearly_all_loads_away_from_the_poles():
    """The nested searches would hide a miss, and only be slower."""
    load = loads_on(COLUMN, range(5, 360, 25), (0.15, 0.3, 0.5, 0.8))
    ((_, sections),) = store_of(COLUMN).batches(np.zeros(load.shape[1], np.intp))
    with np.errstate(all="ignore"):
        point = interaction._Search(sections, *load).quickly()
    found = ~np.isnan(point.c)
    assert found.mean() > 0.95
    assert design_forces(point)[1:, found] == approx(load[1:, found], abs=0.005 * np.abs(load[1:]).max())


def test_the_slow_search_finds_the_point_of_each_load():
    load = loads_on(COLUMN, (20, 250), (0.25, 0.8))
    point = folds.nearest_points(store_of(COLUMN), np.zeros(4, np.intp), load, phi, np.full(4, 0.98))
    assert design_forces(point) == approx(load, rel=0.005)
    beyond = folds.nearest_points(store_of(COLUMN), np.zeros(4, np.intp), load, phi, np.full(4, 1.02))
    assert np.isnan(beyond.Pn).all()


@pytest.mark.parametrize("model", [COLUMN, LOPSIDED], ids=["even", "lopsided"])
def test_a_rectangle_in_bending_is_spared_the_slow_search(model):
    load = loads_on(model, range(5, 360, 50), (0.3, 0.6))
    assert not folds.ratios_at_folds(store_of(model), np.zeros(load.shape[1], np.intp), load, phi).any()


def test_the_bound_at_a_fold_covers_the_nearest_crossing():
    """Every load is a point of the surface, so one with a ratio over 1 has a nearer point on its ray."""
    store, load = store_of(THIN_ELL), loads_on(THIN_ELL, (40, 50, 60, 75, 90), (0.1, 0.2, 0.3))
    section = np.zeros(load.shape[1], np.intp)
    nearest = design_forces(folds.nearest_points(store, section, load, phi, np.full(len(section), 1.02)))
    ratios = np.linalg.norm(load, axis=0) / np.linalg.norm(nearest, axis=0)
    folded = ~np.isnan(ratios)
    assert folded.sum() >= 3
    assert (folds.ratios_at_folds(store, section, load, phi)[folded] >= ratios[folded]).all()


def globe(longitude, share):
    ring = np.sin(np.pi * share)
    return np.array([ring * np.cos(longitude), ring * np.sin(longitude), np.cos(np.pi * share)])


def test_the_cells_on_a_ray_bound_the_distance_to_an_ellipsoid_closely_from_below():
    def ellipsoid(turns, share):
        return globe(2 * np.pi * turns, share) * [[1], [2], [3]]

    points = ellipsoid(*np.random.default_rng(0).uniform(size=(2, 300)))
    distance, cells = np.linalg.norm(points, axis=0), folds._Cells(ellipsoid)
    hit = cells.hit_by((points / distance).T, slice(None))
    nearest = np.where(hit, cells.distance, np.inf).min(axis=1)
    assert (nearest <= distance).all() and (nearest > 0.6 * distance).all()


def test_a_fold_that_is_narrower_than_a_cell_is_found():
    """The longitude runs backwards within 0.04 of the pleat, where cos x > 1/1.0008. A cell spans 0.1."""
    pleat = np.pi * (1 + 1 / 128)

    def pleated(turns, share):
        return globe(2 * np.pi * turns - 1.0008 * np.sin(2 * np.pi * turns - pleat), share)

    cells = folds._Cells(pleated)
    rays = globe(pleat + np.array([0, 0.3, np.pi]), np.full(3, 0.4)).T
    assert cells.hit_by(rays, cells.folded).any(axis=1).tolist() == [True, False, False]


def sheets(s, t):
    """A plate wound three times round the z axis, from a radius of 4 in to 1."""
    radius, turn = 4 - 3 * s, 6 * np.pi * s
    return np.array([radius * np.cos(turn), radius * np.sin(turn), 2 * t - 1])


@pytest.mark.parametrize("turns", [0.013, 0.3, 0.62, 0.997])
@pytest.mark.parametrize("height", [-0.99, 0.17, 0.99])
def test_the_nearest_of_three_crossings(turns, height):
    s, t = (2 + turns) / 3, (height + 1) / 2
    point = sheets(s, t)
    assert subdivision.nearest_crossing(sheets, 7 * point, math.inf) == approx((s, t), abs=1e-5)
    assert np.isnan(subdivision.nearest_crossing(sheets, point, 0.99 * np.linalg.norm(point))).all()


def test_a_crossing_near_the_origin_is_found():
    found = subdivision.nearest_crossing(lambda s, t: sheets(s, t) / 100, sheets(0.9, 0.4), math.inf)
    assert found == approx((0.9, 0.4), abs=1e-5)
