"""Each expected value is worked in its test."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

from rccheck.mechanics.outline import Outline, polygon, rectangle
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnBar
from rccheck.members.common.details import Bar, PlacementError
from tests.support import area

SECTION = rectangle(400, 600)
D16, D20, D36 = (Bar(d, area(d)) for d in (16, 20, 36))
MIXED = cage.on_faces(SECTION, (3, 4), D36, D16, 68)  # every bar is 50 clear of a face


def test_bars_of_both_sizes_touch_the_tie():
    corners = {(x, y, 36) for x in (68, 332) for y in (68, 532)}
    sides = {(200, 58, 16), (200, 542, 16)} | {(x, y, 16) for x in (58, 342) for y in (223, 377)}
    assert len(MIXED) == 10
    assert {(bar.x, round(bar.y), bar.diameter) for bar in MIXED} == corners | sides
    assert cage.thinnest_covers(SECTION, MIXED) == {36: 50, 16: 50}


def test_gaps_between_bars():
    assert cage.narrowest_gaps(MIXED) == approx({36: math.hypot(132, 10) - 26, 16: 464 / 3 - 16})
    assert cage.face_gaps(MIXED, 1, 1) == approx([132 - 26] * 2)
    assert cage.face_gaps(MIXED, 0, -1) == approx([464 / 3 - 26, 464 / 3 - 16, 464 / 3 - 26])


def test_the_tension_side_is_the_whole_far_row():
    design = SimpleNamespace(outline=SECTION, bars=MIXED, pattern="faces")
    steel = 2 * D36.area + D16.area
    assert cage.tension_side(design, 1, 1) == approx(((2 * D36.area * 532 + D16.area * 542) / steel, steel))


def test_a_ring_starts_at_the_top():
    bars = cage.in_ring(Outline(radius=300), 6, D20, 60)
    assert bars[0][:2] == approx((0, 240))
    assert cage.narrowest_gaps(bars) == approx({20: 240 - 20})  # a hexagon's side is its radius


def test_the_tension_side_of_a_ring_is_its_far_third():
    circle = Outline(radius=300)
    design = SimpleNamespace(outline=circle, bars=cage.in_ring(circle, 6, D20, 60), pattern="ring")
    assert cage.tension_side(design, 1, 1) == approx(((540 + 2 * 420) / 3, 3 * D20.area))


def test_a_ring_keeps_its_inset_from_the_nearest_outer_face():
    hollow = polygon(SECTION.rings[0], [[(150, 250), (250, 250), (250, 350), (150, 350)]])
    bars = cage.in_ring(hollow, 4, D20, 60)
    assert [*bars[0][:2], *bars[1][:2]] == approx([200, 440, 340, 300])
    assert cage.thinnest_covers(hollow, bars) == approx({20: 50})


@pytest.mark.parametrize(
    ("bar", "fault"),
    [
        ((9, 100, *D20), "outside"),
        ((-50, 100, math.nan, 300), "outside"),
        ((200, 300, math.nan, 2e5), "half"),
    ],
)
def test_bars_must_fit_in_the_concrete(bar, fault):
    with pytest.raises(PlacementError, match=fault):
        cage.require_inside(SECTION, [ColumnBar(*bar)], "")


def test_an_inset_must_leave_room():
    with pytest.raises(PlacementError, match="no room"):
        cage.on_faces(SECTION, (2, 2), D20, D20, 200)
    with pytest.raises(PlacementError, match="no room"):
        cage.in_ring(SECTION, 6, D20, 200)
