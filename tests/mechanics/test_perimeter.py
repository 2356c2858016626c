"""Lines and shadows round a column. Each expected value is worked in its test."""

import math

import numpy as np
import pytest
from pytest import approx

from rccheck.mechanics import perimeter
from rccheck.mechanics.perimeter import Shape

COLUMN = Shape(400, 600, circular=False)
FAR = [math.inf] * 4
# Its near corners are at (1000, ±250), so it shades |y| < x/4.
OPENING = Shape(200, 500, False, 1100, 0)


def test_the_corners_of_a_column_at_the_origin():
    assert Shape(400, 600, circular=False).ring() == [(-200, -300), (200, -300), (200, 300), (-200, 300)]


def test_a_circle_is_drawn_in_equal_steps():
    ring = Shape(500, 500, True, 30, 40).ring()
    assert [math.dist(point, (30, 40)) for point in ring] == approx([250] * len(ring))
    steps = [math.dist(ring[i - 1], point) for i, point in enumerate(ring)]
    assert steps == approx([500 * math.sin(math.pi / len(ring))] * len(ring))


@pytest.mark.parametrize(
    ("other", "gap"),
    [
        (Shape(200, 100, False, 600, 750), 500),  # 300 and 400 between corners
        (Shape(200, 100, False, 0, 351), 1),
        (Shape(200, 100, False, 301, 0), 1),
        (Shape(200, 200, True, 500, 700), 400),
        (Shape(200, 100, False, 280, 0), -20),
    ],
)
def test_the_gap_between_shapes(other, gap):
    assert (COLUMN.gap(other), other.gap(COLUMN)) == approx((gap, gap))


def test_the_line_beyond_arms_is_an_octagon_at_the_offset():
    """Offsetting an octagon by 100 adds a regular one of that inradius."""
    lines = perimeter.around(COLUMN, 100, 500, FAR, ())
    tips = 2 * (400 + 600) + 4 * 500 * math.sqrt(2)
    assert sum(map(perimeter.length, lines.values())) == approx(tips + 16 * 100 * math.tan(math.pi / 8))


def test_an_edge_is_crossed_only_within_reach_of_the_face():
    assert perimeter.crossed(COLUMN, 100, [299, 400, 300, 399]) == {0, 3}


@pytest.mark.parametrize("side", range(4))
def test_the_shortest_line_runs_to_a_near_edge_on_any_side(side):
    edges = [[250, 350][i % 2] if i == side else math.inf for i in range(4)]
    lines = perimeter.shortest(COLUMN, 100, 0, edges)
    assert set(lines) == set(range(4)) - {side}
    assert sum(map(perimeter.length, lines.values())) == approx([800 + 2 * 550, 600 + 2 * 750][side % 2])


def test_a_shadow_lies_between_the_tangents():
    points = [(400, 99), (400, -99), (400, 101), (400, -101), (-400, 0)]
    assert [perimeter.in_shadow(point, [OPENING]) for point in points] == [True, True, False, False, False]


@pytest.mark.parametrize("scale", [1, 1e-4])
@pytest.mark.parametrize(
    ("start", "end", "left"),
    [
        (-300, 300, [(-300, -100), (100, 300)]),
        (300, -300, [(300, 100), (-100, -300)]),
        (-300, 50, [(-300, -100)]),
        (50, 300, [(100, 300)]),
        (-50, 50, []),
        (150, 300, [(150, 300)]),
    ],
)
def test_what_a_shadow_leaves_of_a_line_at_any_scale(start, end, left, scale):
    parts = perimeter.outside_shadows([((400 * scale, start * scale), (400 * scale, end * scale))], [OPENING])
    assert np.ravel([(a[1], b[1]) for a, b in parts]) == approx(np.ravel(left) * scale)
