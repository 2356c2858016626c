"""Bundled bars. Each expected value is worked here."""

import math
from functools import partial

import pytest

from tests.project.helpers import error_of
from tests.support import BEAM, COLUMN, SLAB, area, checked, checks_of, only, project

approx = partial(pytest.approx, rel=1e-5)  # results have six digits
PAIR = 25 * math.sqrt(2)
BUNDLED = {**COLUMN, "section": {"b": 600, "h": 600}, "bars": "4(2d25)+4d28"}
BUNDLED["ties"] = {"size": "d14", "spacing": 300, "legs_x": 3, "legs_y": 3}


def beam(bottom, **keys):
    return checked(BEAM, {"M": 50}, bottom=bottom, **keys)


@pytest.mark.parametrize("written", ["2(2d25)", "2 x (2 Ø25)", "1(2d25) + 1(2-T25)"])
def test_a_bundle_bends_as_one_bar_of_its_area(written):
    force, d = area(25, 4) * 420, 500 - 50 - PAIR / 2
    Mn = force * (d - force / (0.85 * 25 * 300) / 2) / 1e6
    assert only(beam(written), "flexure").values["Mn"] == approx(Mn)


@pytest.mark.parametrize(("b", "status"), [(277, "pass"), (276, "fail")])
def test_spacing_is_by_the_equivalent_diameter(b, status):
    check = only(beam("3(2d25)", section={"b": b, "h": 700}), "bar-spacing")
    assert (check.demand, check.capacity) == approx((PAIR, (b - 100 - 3 * PAIR) / 2))
    assert check.status == status


@pytest.mark.parametrize(("bars", "least"), [("2(3d25)", 25 * math.sqrt(3)), ("2(4d32)", 50)])
def test_cover(bars, least):
    for more, status in ((0.1, "pass"), (-0.1, "fail")):
        check = only(beam(bars, cover=least - 10 + more), "cover", "bottom, bundles")
        assert (check.demand, check.status) == (approx(least), status)
    column = checked(BUNDLED, {"P": 100}, bars="4(4d32)", cover=35)
    assert only(column, "cover", "bundles").ratio == approx(50 / 49)


def test_what_a_beam_may_bundle():
    cases = [beam("2(2d36)"), beam("2(2d40)"), beam("2(2d20)", stirrups="none")]
    assert [only(member, "bundles").status for member in cases] == ["pass", "fail", "fail"]
    assert not checks_of(beam("3d20"), "bundles")


def test_a_columns_steel_and_ties():
    member = checked(BUNDLED, {"P": 2000})
    assert (member.status, only(member, "min-steel").capacity) == ("pass", approx(area(25, 8) + area(28, 4)))
    assert only(member, "tie-spacing").capacity == approx(16 * 25)
    for bars, status in (("8(2d20)", "fail"), ("8d28", "pass")):
        assert only(checked(BUNDLED, {"P": 2000}, bars=bars, ties="d12@200"), "tie-size").status == status


@pytest.mark.parametrize(("year", "status"), [(11, "pass"), (14, "fail"), (19, "fail")])
def test_a_spiral_round_bundles(year, status):
    keys = {"section": {"diameter": 700}, "bars": "8(2d20)", "ties": "none", "spiral": "d10@50"}
    assert only(checked(COLUMN, {"P": 2000}, code=f"ACI 318-{year}", **keys), "tie-size").status == status


@pytest.mark.parametrize(("top", "status"), [("2(2d16)", "fail"), ("2d22", "pass")])
def test_bundles_that_a_beam_needs_in_compression(top, status):
    member = checked(BEAM, {"M": 50, "P": 900}, top=top)
    assert only(member, "tie-size").status == status
    member = beam("3d32", top=top)
    assert only(member, "compression-ties", "bottom, size").status == status


@pytest.mark.parametrize(("count", "factor"), [(2, 1), (3, 1.2), (4, 1.33)])
def test_development_and_laps(count, factor):
    de = 20 * math.sqrt(count)
    ld = factor * 420 * 20 / (1.1 * 5 * (50 + de / 2) / de)
    entries = [{"bars": "bottom", "straight": 900}, {"bars": "bottom", "lap": 900, "ties": "none"}]
    member = beam(f"2({count}d20)", section={"b": 400, "h": 600}, anchorage=entries)
    assert (only(member, "development").demand, only(member, "lap-splice").demand) == approx((ld, 1.3 * ld))
    column = checked(BUNDLED, {"P": 900}, bars=f"4({count}d20)", anchorage={"straight": 900})
    assert only(column, "development").demand == approx(factor * 0.24 * 420 * 20 / 5)


@pytest.mark.parametrize(
    ("base", "keys", "words"),
    [
        (BEAM, {"bottom": "2(5d20)"}, "2 to 4 bars"),
        (BEAM, {"bottom": "2(2d25+1d20)"}, "one size"),
        (BEAM, {"bottom": "(2d25)"}, "4(2d25)"),
        (BEAM, {"stirrups": {"size": "(2d10)", "spacing": 200}}, "only the main bars"),
        (BEAM, {"skin": "2(2d12)"}, "only the main bars"),
        (SLAB, {"bottom": "(2d12)@200"}, "d10@200"),
    ],
)
def test_bad_bundles(base, keys, words):
    assert words in error_of(project(base | keys))


def test_every_way_to_write_a_columns_bundles():
    corners = [{"x": x, "y": y, "size": "(2d25)"} for x in (80, 520) for y in (80, 520)]
    for bars in (corners, {"size": "(2d25)", "along_b": 2, "along_h": 2}, {"ring": "4(2d25)"}):
        assert only(checked(BUNDLED, {"P": 900}, bars=bars), "min-steel").capacity == approx(area(25, 8))
