"""Each expected value is worked in its test. The stirrups' inside is 50 from every surface."""

import math

import pytest
from pytest import approx

from rccheck.mechanics.outline import polygon, rectangle
from rccheck.members.common.details import Bar, PlacementError
from rccheck.members.span.layers import BarGroup, Room, WantedLayer, place_face, require_apart
from tests.support import area

WEB = rectangle(300, 600)


def layer(*groups, **keys):
    return WantedLayer(tuple(BarGroup(n, Bar(d, area(d)), *rest) for n, d, *rest in groups), **keys)


def place(*layers, outline=WEB, top=False, rectangular=True):
    return place_face(layers, top, Room(outline, 50, 25, rectangular))


def in_polygon(wanted, points, *holes):
    found = place(wanted, outline=polygon(points, holes), rectangular=False).layers[0]
    return found.pitch, found.clear, found.cover


@pytest.mark.parametrize("rectangular", [True, False])
@pytest.mark.parametrize("top", [True, False])
def test_layers_stack_from_the_cover(top, rectangular):
    face = place(layer((4, 25)), layer((2, 20)), top=top, rectangular=rectangular)
    assert [level.inset for level in face.levels] == [62.5, 50 + 25 + 25 + 10]
    assert face.inset == approx((4 * 625 * 62.5 + 2 * 400 * 110) / (4 * 625 + 2 * 400))
    assert (face.area, face.gaps) == (approx(area(25, 4) + area(20, 2)), (25,))
    assert face.layers[0][1:4] == approx((175 / 3, 100 / 3, 50))
    assert face.layers[1][1:4] == approx((180, 160, 50))


def test_mixed_sizes_all_rest_on_the_stirrup():
    face = place(layer((2, 25), (1, 16)), layer((2, 12)))
    assert [level.inset for level in face.levels] == [62.5, 58, 106]
    assert face.layers[0].clear == approx((200 - 66) / 2)


def test_a_depth_is_from_the_top_and_sets_the_cover():
    face = place(layer((2, 20), depth=500), layer((3, 20), depth=565))
    assert [level.inset for level in face.levels] == [35, 100]
    assert ([each.cover for each in face.layers], face.gaps) == ([25, 50], (45,))


def test_a_lone_bar_serves_the_whole_face():
    assert place(layer((1, 25))).layers[0][1:4] == (300, math.inf, 50)


def test_a_lone_bar_in_a_thin_web_has_only_its_side_cover():
    assert place(layer((1, 25)), outline=rectangle(100, 400)).layers[0].cover == (100 - 25) / 2


def test_bars_that_overfill_the_stirrups_have_a_negative_gap():
    assert place(layer((9, 25))).layers[0].clear == approx((200 - 225) / 8)


def test_top_bars_spread_over_a_flange():
    assert place(layer((6, 20), width=1120), top=True).layers[0].pitch == approx((1120 - 120) / 5)


def test_alternate_slab_bars_halve_the_spacing():
    assert place(layer((5, 12, 200), (5, 10, 200))).layers[0][1:3] == approx((100, 89))


def test_sloped_sides():
    """The sides rise 4 in 3. At y = 60 the concrete is 300 + 2*45 wide, and 60 clear is 75 along it."""
    trough = [(300, 0), (600, 0), (900, 400), (0, 400)]
    assert in_polygon(layer((3, 20)), trough) == approx((120, 100, 50))


def test_a_bar_in_a_sharp_keel_lacks_cover():
    """The sides rise 4 in 3, so a point 60 above the keel is 36 from each."""
    assert in_polygon(layer((1, 20)), [(300, 0), (600, 400), (0, 400)])[2] == approx(36 - 10)


def test_bars_are_shared_among_webs():
    """Centres may span 80 in one web and 180 in the other: two bars and three."""
    webs = [(0, 0), (200, 0), (200, 450), (700, 450), (700, 0), (1000, 0), (1000, 600), (0, 600)]
    assert in_polygon(layer((5, 20)), webs) == approx((90, 60, 50))


def test_a_flange_too_thin_for_bars_counts_as_a_gap_between_them():
    """The hole is 36 above the bars, so they keep 48 to each side of it."""
    box, hole = [(0, 0), (1400, 0), (1400, 800), (0, 800)], [(250, 96), (1150, 96), (1150, 650), (250, 650)]
    assert in_polygon(layer((4, 20)), box, hole)[0] == approx(900 + 2 * 48)


@pytest.mark.parametrize(
    ("layers", "fault"),
    [
        ([layer((2, 20), depth=595)], "outside the concrete"),
        ([layer((2, 20), depth=60)], "next to the top face"),
        ([layer((13, 25))], "side by side"),
        ([layer((1, math.nan), depth=540), layer((2, 20))], "no known place"),
    ],
)
def test_bars_that_cannot_lie_there_are_refused(layers, fault):
    with pytest.raises(PlacementError, match=fault):
        place(*layers)


def test_top_and_bottom_bars_must_not_overlap():
    face = place(layer((2, 20)))
    require_apart(face, face, 140)
    with pytest.raises(PlacementError, match="run into each other"):
        require_apart(face, face, 139)
