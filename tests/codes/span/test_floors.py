"""Joists and two-way slabs. The tables are tested against their own symmetry and smoothness."""

import math

import numpy as np
import pytest
from pytest import approx

import rccheck
from rccheck.codes.aci318.loads import panels
from tests.support import checked, checks_of, only

RIB = {"kind": "joist", "cover": 20, "section": {"shape": "T", "bw": 120, "h": 350, "hf": 60}, "spacing": 700}
RIB |= {"bottom": "2d12", "distribution": "d6@200"}
BARS = {"bottom": "d12@200", "top": "d12@200"}
PANEL = {"kind": "two_way_slab", "h": 160, "cover": 20, "spans": [4000, 5000], "short": BARS, "long": BARS}
PANEL |= {"continuous": {"long_edges": 0, "short_edges": 0}, "loads": {"D": 1.16, "L": 2.5}}
EDGES = [(long, short) for long in range(3) for short in range(3)]
RATIOS = np.linspace(0.5, 1, 11)


def coefficients(long, short):
    return np.array([panels.moment_coefficients(panels.CASES[long][short], m) for m in RATIOS])


def moments(member):
    return {check.where: check.demand for check in checks_of(member, "flexure")}


@pytest.mark.parametrize(("long", "short"), EDGES)
def test_a_square_panel_is_the_same_when_turned(long, short):
    """The tables round one such pair to 0.075 and 0.076."""
    assert coefficients(long, short)[-1] == approx(coefficients(short, long)[-1, ::-1], abs=0.0011)
    assert panels.short_share(panels.CASES[long][short], 1) + panels.short_share(
        panels.CASES[short][long], 1
    ) == approx(1)


@pytest.mark.parametrize(("long", "short"), EDGES)
def test_the_tables_are_smooth_and_ordered(long, short):
    table = coefficients(long, short)
    assert (np.diff(table[:, 0], axis=0) <= 0).all() and (np.diff(table[:, 1], axis=0) >= 0).all()
    assert np.abs(np.diff(table, 2, axis=0)).max() < 0.0031
    assert [bool(table[:, way, 0].any()) for way in (0, 1)] == [long > 0, short > 0]
    # Live load in a chequerboard is half on this panel as held, and half on one that is free.
    assert table[:, :, 2] == approx((table[:, :, 1] + coefficients(0, 0)[:, :, 1]) / 2, abs=0.0011)


def test_load_shares_are_those_of_the_printed_table():
    printed = {0.8: [71, 71, 33, 71, 92, 86, 49, 55, 83], 0.55: [92, 92, 69, 92, 98, 96, 81, 85, 95]}
    for m, row in printed.items():
        assert [100 * panels.short_share(case, m) for case in range(1, 10)] == approx(row, abs=0.7)


def test_a_free_edge_takes_a_third_of_the_span_moment():
    """wu = 1.2*5 + 1.6*2.5 = 10 kPa; case 1 at m = 0.8."""
    short, long = 0.056 * 10 * 16, 0.023 * 10 * 25
    expected = {"short, bottom": short, "short, top": short / 3, "long, bottom": long, "long, top": long / 3}
    assert moments(checked(PANEL)) == approx(expected, rel=1e-5)
    assert moments(checked(PANEL, spans=[5000, 4000])) == approx(expected, rel=1e-5)
    assert checked(PANEL).status == "pass"
    assert checked(PANEL, long={"bottom": "d12@200"}).status == "fail"


def test_coefficients_are_interpolated():
    member = checked(PANEL, spans=[3850, 5000], continuous={"long_edges": 1, "short_edges": 1})
    assert moments(member)["short, top"] == approx((0.076 - 0.4 * 0.005) * 10 * 3.85**2, rel=1e-5)


def test_thickness_spacing_and_depths():
    member = checked(PANEL)
    assert only(member, "min-depth").demand == approx(5000 * 1.1 / (36 + 9 * 1.25), rel=1e-5)
    assert {check.capacity for check in checks_of(member, "max-spacing")} == {320}
    assert [only(member, "flexure", f"{way}, bottom").values["d"] for way in ("short", "long")] == [134, 122]
    assert only(checked(PANEL, h=110), "min-depth").status == "unverified"


@pytest.mark.parametrize(("held", "span", "edge"), [(0, 8, 24), (1, 11, 9), (2, 16, 11)])
def test_a_long_panel_spans_one_way(held, span, edge):
    member = checked(PANEL, spans=[3000, 6100], continuous={"long_edges": held, "short_edges": 2})
    assert moments(member) == approx({"short, bottom": 90 / span, "short, top": 90 / edge}, rel=1e-5)
    assert only(member, "distribution-steel", "long").demand == approx(0.0018 * 160_000)
    assert "one way" in only(member, "min-depth").message
    assert member.status == "pass"


def test_wind_on_a_panel_is_unverified():
    assert only(checked(PANEL, loads={"D": 1, "W": 1}), "span-loads").status == "unverified"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"spans": [4000]}, "two clear spans"),
        ({"spans": [4, 5]}, "4 m"),
        ({"loads": "none"}, "needs uniform loads"),
        ({"continuous": {"long_edges": 3, "short_edges": 0}}, "0 to 2"),
    ],
)
def test_a_bad_panel_is_refused(keys, message):
    with pytest.raises(rccheck.InputError, match=message):
        checked(PANEL, **keys)


@pytest.mark.parametrize("code", ["ACI 318-11", "ACI 318-14", "ACI 318-19"])
def test_a_joist_has_a_tenth_more_shear_and_needs_no_stirrups(code):
    action = {"M": 15, "V": 17}
    rib, beam = (checked(RIB, action, code=code, **keys) for keys in ({}, {"spacing": 900}))
    assert only(rib, "shear").values["Vc"] == approx(1.1 * only(beam, "shear").values["Vc"], rel=1e-5)
    assert rib.status == "pass"
    assert (only(beam, "min-stirrups").status, only(beam, "cover").demand) == ("fail", 40)


@pytest.mark.parametrize(
    ("sizes", "spacing", "part"),
    [({"bw": 95}, 700, "rib width"), ({"h": 490}, 700, "rib depth"), ({}, 880, "rib spacing")],
)
def test_outside_the_limits_a_joist_says_that_it_is_a_beam(sizes, spacing, part):
    member = checked(
        RIB, {"M": 10, "V": 5}, code="ACI 318-14", section=RIB["section"] | sizes, spacing=spacing
    )
    assert "checked as a beam" in only(member, "joist-geometry", part).message
    shear, bw = only(member, "shear"), sizes.get("bw", 120)
    assert shear.values["Vc"] == approx(0.17 * math.sqrt(25) * bw * shear.values["d"] / 1000, rel=1e-5)


def test_a_thin_topping_fails():
    check = only(checked(RIB, {"M": 10}, spacing=870), "joist-geometry", "topping")
    assert (check.demand, check.status) == (62.5, "fail")
