"""Lateral forces and deep beams. Each value is worked here, or comes from the independent section model."""

import math
from functools import partial

import pytest

from tests.independent import Model, box
from tests.support import BEAM, area, checked, checks_of, only

WEB = {**BEAM, "section": "300x600", "top": "3d20", "stirrups": "d10@100", "fc": 30}
SPANDREL = {**WEB, "section": "250x900", "span": 1500, "stirrups": "d10@150", "skin": "d10@150"}
approx = partial(pytest.approx, rel=1e-5)  # results have six digits


def ends(V, span=1500, change=0):
    M = V * span / 2000
    return [{"case": "E", "at": 0, "M": -M, "V": V}, {"case": "E", "at": span, "M": M, "V": V - change}]


@pytest.mark.parametrize("angle", [15, 45, 200])
def test_bending_both_ways_agrees_with_the_independent_model(angle):
    bars = [(x, y, 20) for x in (60, 150, 240) for y in (60, 540)]
    P, M, My = 0.8 * Model(box(300, 600), bars).design_point(angle, 0.35)
    member = checked(WEB, {"P": float(P), "M": float(M), "My": float(My)})
    assert only(member, "interaction").ratio == approx(0.8, rel=5e-3)


def test_a_flange_adds_no_lateral_strength():
    flanged = {"shape": "T", "bw": 300, "h": 600, "hf": 120, "bf": 1200}
    plain, tee = (checked(WEB, {"M": 100, "My": 40}, section=each) for each in ("300x600", flanged))
    assert only(tee, "interaction").ratio == approx(only(plain, "interaction").ratio)


def test_lateral_shear_uses_two_legs_only_if_they_are_close():
    d = 240
    Vc, Vs = 0.17 * math.sqrt(30) * 600 * d, area(10, 2) * 420 * d / 100
    close, wide = (checked(WEB, {"Vx": 60}, stirrups=f"d10@{s}", code="ACI 318-14") for s in (100, 200))
    assert only(close, "shear", "Vx").capacity == approx(0.75 * (Vc + Vs) / 1e3)
    assert only(wide, "shear", "Vx").capacity == approx(0.75 * Vc / 1e3)


def test_two_shears_count_together_only_in_318_19():
    # Each is about 0.8 of its own strength, and the sum may be 1.5.
    old, new = (checked(WEB, {"V": 310, "Vx": 180}, code=f"ACI 318-{year}") for year in (14, 19))
    assert {check.status for check in checks_of(old, "shear")} == {"pass"}
    assert [check.status for check in checks_of(new, "shear")].count("fail") == 1


def test_bars_without_sizes_leave_lateral_bending_unverified():
    assert checked(WEB, {"M": 50, "My": 40}, bottom={"area": 900, "depth": 540}).status == "unverified"


def test_a_spandrel_as_one_strut():
    member, lever = checked(SPANDREL, *ends(200)), 900 - 2 * 60
    slope = 0.5  # each node is 120 mm deep and 60 mm long, so the strut rises 780 mm in 1560 mm
    strut = 0.75 * 0.85 * 0.75 * 30 * 250 * 120 * slope
    tie = only(member, "strut-and-tie", "top tie")
    assert member.status == "pass"
    assert only(member, "strut-and-tie", "strut").capacity == approx(strut / 1e3)
    assert (tie.demand, tie.capacity) == approx((150e3 / lever, 0.75 * area(20, 3) * 0.42))
    assert only(member, "shear", "deep beam").capacity == approx(0.75 * 0.83 * 30**0.5 * 0.25 * 840)


def test_the_stirrups_of_a_longer_spandrel_carry_all_of_the_shear():
    # One strut would lie at 14.6 degrees, so there are two panels of 1.5 m.
    member = checked(SPANDREL, *ends(100, 3000), span=3000)
    assert only(member, "strut-and-tie", "stirrups").capacity == approx(0.75 * area(10, 2) * 10 * 0.42)


def test_a_loaded_deep_beam_stays_unverified():
    member = checked(SPANDREL, *ends(200, change=60))
    assert (only(member, "deep-beam").status, checks_of(member, "strut-and-tie")) == ("unverified", [])


@pytest.mark.parametrize(
    ("keys", "rule"), [({"skin": "none"}, "skin-steel"), ({"stirrups": "d10@200"}, "stirrup-spacing")]
)
def test_a_deep_beam_needs_web_reinforcement(keys, rule):
    assert only(checked(SPANDREL, *ends(100), **keys), rule, "deep beam").status == "fail"


def test_equal_shears_without_their_moments_do_not_make_a_truss():
    member = checked(SPANDREL, *(each | {"M": 0} for each in ends(200)))
    assert only(member, "deep-beam").status == "unverified"


def test_tension_leaves_less_room_for_a_negligible_moment():
    # The bars carry 0.9 * 1885 * 420 = 712 kN in tension alone.
    assert checked(WEB, {"P": -700, "My": 7}).status == "fail"


def test_a_high_lateral_shear_halves_the_spacing():
    assert only(checked(WEB, {"Vx": 330}, stirrups="d16@110"), "stirrup-spacing", "Vx").capacity < 62.5


@pytest.mark.parametrize(
    ("action", "status"), [({"My": 40}, "unverified"), ({"Vx": 60}, "unverified"), ({"My": 1}, "pass")]
)
def test_a_lateral_force_is_not_added_to_uniform_loads(action, status):
    assert checked(WEB, action, span=5000, support="simple", loads={"D": 10, "L": 5}).status == status
