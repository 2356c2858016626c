"""Walls that twist, and walls of several legs. Each value is worked here, or by the independent model."""

from functools import partial

import numpy as np
import pytest

import rccheck
from rccheck.mechanics.legs import LegShape, shear_forces
from rccheck.mechanics.outline import polygon
from rccheck.project.loader import load_project
from tests.independent import Model
from tests.support import area, checked, checks_of, only, project

WALL = {"kind": "wall", "fc": 30, "cover": 25, "thickness": 250, "hw": 12000, "lc": 3000, "curtains": 2}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
LEGS = [{"name": "web", "from": [0, 0], "to": [0, 4000]}, {"name": "flange", "from": [0, 0], "to": [2000, 0]}]
PLAN = [(-125, -125), (2000, -125), (2000, 125), (125, 125), (125, 4000), (-125, 4000)]
approx = partial(pytest.approx, rel=1e-5)  # results have six digits


def test_the_horizontal_bars_carry_the_shear_flow_of_both_layers():
    q = 130e6 / (2 * 3000) / (2 * 250 / 3)
    check = only(checked(WALL, {"P": 800, "T": 130}, lw=3000), "torsion-stirrups", "horizontal")
    assert (check.demand, check.capacity) == approx((2 * q / (0.75 * 420 * 250), area(10, 2) / 200 / 250))
    assert check.status == "fail"


def test_the_vertical_bars_carry_the_same_flow():
    member = checked(WALL, {"P": 0, "T": 100}, lw=3000)
    pull = 2 * 100e6 / (2 * 3000) / (2 * 250 / 3) * 3000
    assert only(member, "torsion-steel").ratio == approx(pull / (0.75 * area(12, 30) * 420), rel=1e-3)


def test_torsion_below_the_threshold_needs_no_bars():
    member = checked(WALL, {"P": 500, "T": 5}, lw=3000)
    assert (member.status, checks_of(member, "torsion-steel")) == ("pass", [])


@pytest.mark.parametrize("angle", [30, 100, 215, 300])
def test_an_l_wall_agrees_with_the_independent_model(angle):
    section = load_project(project(WALL | {"legs": LEGS})).building.members[0].details.section
    left, bottom, *_ = section.outline.bounds
    bars = [(bar.x - left - 125, bar.y - bottom - 125, 12) for bar in section.bars]
    forces = dict(
        zip(("P", "Mx", "My"), (0.7 * Model(PLAN, bars).design_point(angle, 0.3)).tolist(), strict=True)
    )
    assert only(checked(WALL, forces, legs=LEGS), "interaction", "").ratio == approx(0.7, rel=5e-3)


def test_the_shares_of_the_legs_are_in_equilibrium():
    outline = polygon(PLAN, [])
    legs = [LegShape((0, 1937.5), (0, 1), 4125, 250), LegShape((937.5, 0), (1, 0), 2125, 250)]
    total = np.zeros((3, 3))
    for leg, (along, across, torque) in zip(legs, shear_forces(outline, legs, 3000), strict=True):
        (u, v), (x, y) = leg.direction, np.subtract(leg.centre, outline.centroid)
        Fx, Fy = u * along + v * across, v * along - u * across
        total += [Fx, Fy, x * Fy - y * Fx + torque]
    assert total == approx(np.eye(3), abs=1e-6)


def test_a_flange_does_not_help_the_web_in_shear():
    strength = 0.75 * (0.17 * 30**0.5 + area(10, 2) / 200 / 250 * 420) * 4125 * 250 / 1e3
    check = only(checked(WALL, {"P": 500, "Vy": 1.1 * strength}, legs=LEGS), "shear", "web, in plane")
    assert (check.status, check.capacity) == ("fail", approx(strength))


def test_a_wide_flange_of_a_low_wall_is_narrowed():
    tee = [LEGS[0], {"from": [-4000, 0], "to": [4000, 0]}]
    member = checked(WALL, {"P": 0, "Mx": 5000}, legs=tee, hw=3000)
    assert (
        only(member, "interaction", "effective flange, Mx").ratio
        > 1.5 * only(member, "interaction", "").ratio
    )


def test_legs_that_do_not_touch_are_refused():
    with pytest.raises(rccheck.InputError, match="touch"):
        checked(WALL, {"P": 1}, legs=[LEGS[0], {"from": [1000, 0], "to": [3000, 0]}])


def test_cross_ties_let_heavy_bars_pass():
    heavy = WALL | {"lw": 2000, "vertical": "d20@100", "lc": 1500}
    assert only(checked(heavy, {"P": 8000}), "compression-ties").status == "fail"
    assert checked(heavy, {"P": 8000}, cross_ties="d10@250").status == "pass"
    assert only(checked(heavy, {"P": 8000}, cross_ties="d10@300"), "tie-spacing").status == "fail"


def test_one_leg_twists_like_a_straight_wall():
    forces, leg = {"P": 300, "Mx": 1900, "T": 130}, {"from": [0, 0], "to": [0, 3000]}
    straight = only(checked(WALL, forces, lw=3000), "torsion-steel")
    assert only(checked(WALL, forces, legs=[leg]), "interaction", "with torsion").ratio == approx(
        straight.ratio
    )


def test_an_open_core_does_not_rely_on_warping():
    channel = [*LEGS, {"from": [0, 4000], "to": [2000, 4000]}]
    assert checked(WALL, {"P": 300, "T": 2500}, legs=channel).status == "fail"


STRETCHED = {"kind": "wall", "thickness": 300, "hw": 40_000, "lc": 3200, "curtains": 2, "cover": 25, "fc": 35}
STRETCHED |= {"vertical": "d20@150", "horizontal": "d12@200", "cross_ties": "d10@250"}
END = {"thickness": 600, "vertical": "d25@100", "horizontal": "d16@200"}


@pytest.mark.parametrize("small", [{"T": 1}, {"Vx": 1}])
@pytest.mark.parametrize(
    "legs",
    [
        [{"from": [0, 0], "to": [0, 5000]}, {"from": [-1000, 0], "to": [1000, 0]}],
        [
            {"from": [0, 0], "to": [0, 600], **END},
            {"from": [0, 600], "to": [0, 5400]},
            {"from": [0, 5400], "to": [0, 6000], **END},
        ],
    ],
)
def test_a_small_force_does_not_fail_a_leg_that_the_moment_stretches(legs, small):
    action = {"P": 2000, "Mx": 20_000, "Vy": 2000}
    plain, disturbed = (checked(STRETCHED, action | more, legs=legs) for more in ({}, small))
    assert (plain.status, disturbed.status) == ("pass", "pass")
    assert disturbed.ratio == pytest.approx(plain.ratio, rel=2e-3)


@pytest.mark.parametrize("Mx", [0, 5000, -5000])
@pytest.mark.parametrize("P", [500, -3000])
def test_the_vc_of_a_web_goes_by_the_net_axial_force(P, Mx):
    legs = [{"from": [0, 0], "to": [0, 5000]}, {"from": [-1000, 0], "to": [1000, 0]}]
    member = checked(STRETCHED, {"P": P, "Mx": Mx, "Vy": 500}, legs=legs)
    alpha = 0.17 * (1 + min(P, 0) * 1e3 / (300 * (5150 + 1700)) / 3.45)
    expected = alpha * 35**0.5 * 300 * 5150 / 1e3
    assert only(member, "shear", "leg 1, in plane").values["Vc"] == pytest.approx(expected, rel=1e-3)
