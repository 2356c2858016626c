"""Service combinations, and the forces of uniform loads: by statics, or the coefficients of ACI 318, 6.5."""

import pytest
from pytest import approx

from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.loads.combinations import service_combinations
from rccheck.members.span.details import spans_one_way
from tests.codes.formulas.rows import astride, row, value
from tests.support import checked, only

# w = 10 + 16 = 26
LOADS = {"factor_dead": 1, "w_dead": 6, "w_self": 4, "factor_live": 1, "w_live": 16, "w_other": 0}
SPAN = LOADS | {"length": 6, "k_shear": 1, "k_shear_most": 1}


@pytest.mark.parametrize(
    ("loads", "service_wind", "expected"),
    [
        ("L Lr", False, [{"L": 1}, {"Lr": 1}, {"L": 0.75, "Lr": 0.75}]),
        ("W", False, [{"W": 0.6}, {"W": -0.45}, {"D": 0.6, "W": -0.6}]),
        ("W", True, [{"W": 1}, {"W": -0.75}, {"D": 0.6, "W": -1}]),
        ("L S E", False, [{"E": 0.7}, {"L": 0.75, "S": 0.75, "E": -0.525}, {"D": 0.6, "E": -0.7}]),
        ("F H", False, [{}, {"F": 1, "H": 1}]),
    ],
)
def test_allowable_stress_combinations(loads, service_wind, expected):
    """ASCE 7, 2.4. D has the factor 1 unless it is given."""
    found = service_combinations(["D", *loads.split()], service_wind)
    assert [each for each in expected if {"D": 1} | each not in found] == []
    assert {each["D"] for each in found} <= {1, 0.6}


def test_only_the_greatest_of_three_roof_loads_is_in_service():
    assert span_loads.service_factors([("D", 5), ("Lr", 1), ("S", 3), ("R", 2)]) == {"D": 1, "S": 1}


def forces(diagram, **columns):
    return [value(each) for each in span_loads.DIAGRAMS[diagram](row(SPAN, **columns))]


def test_a_cantilever():
    assert forces(span_loads.CANTILEVER, x=1, x_shear=1.5) == approx([-26 * 5**2 / 2, 26 * 4.5])


def test_a_small_roof_load_counts():
    assert forces(span_loads.SIMPLE, x=3, x_shear=0, w_other=0.01) == approx([26.01 * 36 / 8, 26.01 * 3])


def test_the_sagging_moment_falls_from_its_peak_as_a_parabola():
    moment, _ = forces(span_loads.SAGGING, k_span=16, x_from_peak=1.5, x_shear=0)
    assert moment == approx(26 * 36 / 16 - 26 * 1.5**2 / 2)


@pytest.mark.parametrize(("dead", "live", "shear"), [(6, 16, 16 * 6 / 8), (20, 2, 0.15 * 26 * 6 / 2)])
def test_the_shear_in_the_middle_of_an_end_span(dead, live, shear):
    """The greater of the live load on half the span, and what the 15 % at one end leaves there."""
    columns = {"w_dead": dead, "w_live": live, "k_shear_most": 1.15, "k_span": 14, "x_from_peak": 0}
    assert forces(span_loads.SAGGING, x_shear=3, **columns)[1] == approx(shear)


@pytest.mark.parametrize(("held", "free"), [("start", "end"), ("end", "start")])
def test_hogging_beside_the_one_held_end(held, free):
    ends = {f"held_{held}": True, f"held_{free}": False, "x_shear": 0}
    ends |= {"k_start": 9, "k_end": 9, "length_start": 6, "length_end": 6}
    near = 0.6 if held == "start" else 5.4
    assert forces(span_loads.HOGGING, x=near, **ends)[0] == approx(26 * 0.6 * 5.4 / 2 - 0.9 * 26 * 36 / 9)
    assert forces(span_loads.HOGGING, x=3, **ends)[0] == 0


@pytest.mark.parametrize(
    ("units", "limit", "slab", "scale"),
    [
        ("SI", 3000, {"h": 150, "cover": 20, "top": "d12@200", "bottom": "d12@200"}, 1000),
        ("US", 120, {"h": 6, "cover": 0.75, "top": "#4@8", "bottom": "#4@8"}, 12),
    ],
)
def test_a_slab_takes_a_twelfth_only_up_to_ten_feet(units, limit, slab, scale):
    def divisor(span):
        keys = {"span": span, "support": "continuous", "continuity": {"before": span, "after": span}}
        load = "0.1 kN/m2" if units == "SI" else "100 psf"
        member = checked(slab, kind="slab", units=units, self_weight=False, loads={"D": load}, **keys)
        return 1.4 * 0.1 * (span / scale) ** 2 / only(member, "flexure", "top").demand

    assert [divisor(span) for span in astride(limit)] == approx([12, 11], rel=1e-4)


def test_a_panel_spans_two_ways_down_to_a_half():
    assert [spans_one_way(3000, long) for long in astride(6000)] == [False, True]


@pytest.mark.parametrize(("held", "factor"), [(0, 1), (1, 1.15), (2, 1)])
def test_the_shear_of_a_panel_that_spans_one_way(held, factor):
    bars = {"bottom": "d12@200", "top": "d12@200"}
    panel = {
        "kind": "two_way_slab",
        "h": 160,
        "cover": 20,
        "spans": [3000, 6100],
        "short": bars,
        "long": bars,
    }
    edges = {"long_edges": held, "short_edges": 0}
    member = checked(panel, continuous=edges, self_weight=False, loads={"D": 5, "L": 2.5})
    assert only(member, "shear").demand == approx(factor * (1.2 * 5 + 1.6 * 2.5) * 3 / 2, rel=1e-5)
