"""Sizes at which a detailing rule changes. Values are worked from ACI 318-19."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.detailing.limits import bars_to_hold, least_cover, least_tie_size
from rccheck.codes.aci318.joist.check import geometry_limits, least_topping
from rccheck.codes.aci318.strength import flexure
from rccheck.codes.aci318.two_way_slab.check import least_thickness, thickness_by_perimeter
from tests.codes.formulas.rows import SI_19, US_19, both_systems, pick, row, value


@both_systems
def test_a_bar_between_two_classes_takes_the_stricter_rule(code):
    def cover(mm, in_weather):
        bar = row(db=mm / pick(code, 1, 25.4), on_ground=False, in_weather=in_weather)
        return value(least_cover(bar, code, slab=True))

    def tie(mm):
        bar = row(db=mm / pick(code, 1, 25.4), spiral=False, bundled=False)
        return value(least_tie_size(bar, code, None))

    assert [cover(16, True), cover(16.5, True)] == pick(code, [40, 50], [1.5, 2])
    assert [cover(36, False), cover(37, False)] == pick(code, [20, 40], [0.75, 1.5])
    assert [tie(32), tie(33)] == pick(code, [9.5, 12.7], [0.375, 0.5])


@pytest.mark.parametrize(("gaps", "held"), [([150, 150], 2), ([100, 151], 3), ([151, 100], 3)])
def test_an_unheld_bar_is_near_a_held_one_on_each_side(gaps, held):
    assert bars_to_hold(gaps, SI_19) == held


def test_a_span_that_is_all_support_has_no_flange():
    beam = {"flanged": True, "sides": 2, "bw": 300, "hf": 100, "has_span": True, "span": 400}
    unknown = {"has_spacing": False, "beam_spacing": math.nan, "has_bf": False, "bf_given": math.nan}
    assert value(flexure.flange_width(row(beam | unknown, support_width=400), SI_19)) == 300


def test_the_limits_of_a_joist_in_inches():
    rib = row(bw=5, h=14, hf=2, beam_spacing=25)
    limits = geometry_limits(rib, US_19)
    assert (value(limits["rib width"][0]), value(limits["rib spacing"][1])) == (4, 30)
    assert value(least_topping(rib, US_19)) == 2  # over 20/12


@both_systems
def test_the_least_thickness_of_a_panel_on_stiff_beams(code):
    def least(long):
        panel = row(long_span=long, short_span=long / 1.5, fy=pick(code, 420, 60_000))
        return value(least_thickness(panel, code))

    assert least(pick(code, 6000, 240)) == approx(pick(code, 6000, 240) * (0.8 + 0.3) / (36 + 9 * 1.5))
    assert least(pick(code, 3000, 120)) == pick(code, 90, 3.5)


def test_the_thickness_by_perimeter_of_al_taans_example():
    assert value(thickness_by_perimeter(row(short_span=5650, long_span=7150))) == approx(142, abs=0.5)
