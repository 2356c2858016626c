"""Special walls, coupling beams, flat slabs and the combinations. Each value is worked here."""

import math
from functools import partial

import pytest

import rccheck
from tests.codes.seismic.helpers import COUPLING, DIAGONALS, SLAB, WALL, result
from tests.support import BEAM, area, only, project

approx = partial(pytest.approx, rel=1e-4)
LOADED = BEAM | {
    "top": "3d20",
    "unfactored": [{"load": "D", "M": 50}, {"load": "Ex", "M": 60}, {"load": "Ey", "M": 10}],
}


def test_the_vertical_earthquake_follows_the_combination_and_not_the_sway():
    member = rccheck.check(project(LOADED, earthquake={"SDS": 1, "rho": 1.3, "orthogonal": True})).members[0]
    sway = 1.3 * (60 + 0.3 * 10)
    assert [only(member, "flexure", face).demand for face in ("bottom", "top")] == approx(
        [1.4 * 50 + sway, sway - 0.7 * 50]
    )


def test_earthquake_loads_without_the_key_are_told_once():
    told = [
        rccheck.check(project(*[LOADED | keys] * 2)).to_dict().get("notes", [])
        for keys in ({}, {"seismic": "none"})
    ]
    assert [sum("no seismic rule" in note for note in notes) for notes in told] == [1, 0]


def test_a_pattern_that_matches_no_case_is_an_error():
    with pytest.raises(rccheck.InputError, match="no case matches"):
        rccheck.check(project(LOADED, earthquake={"cases": "Quake*"}))


def test_only_318_19_amplifies_the_shear_of_a_wall():
    strong = [WALL["actions"][0] | {"Mx": 32000}]
    demands = [
        only(result(WALL, code=f"ACI 318-{year}", actions=strong), "capacity-shear").demand
        for year in (14, 19)
    ]
    assert demands == approx([1200, 1.5 * (1.3 + 8 / 30) * 1200])


def test_a_boundary_element_needs_ties_over_its_length():
    tied, plain = (result(WALL, ends=ends) for ends in (WALL["ends"], {"bars": "16d25", "spacing": 150}))
    check = only(tied, "boundary-element")
    assert check.demand == approx(max(check.values["c"] - 500, check.values["c"] / 2))
    assert (tied.status, only(plain, "boundary-element").status) == ("pass", "fail")


def test_the_stress_method():
    light = [{"case": "E1", "P": 2000, "Mx": 5000, "Vy": 300}]
    check = only(result(WALL, displacement=None, actions=light), "boundary-element", "not needed")
    assert (check.demand, check.capacity) == approx((2e6 / 2e6 + 6 * 5e9 / (400 * 5000**2), 6))


def test_a_squat_wall_takes_the_low_phi():
    member = result(WALL, hw="5 m", actions=[{"case": "E1", "P": 2000, "Mx": 6000, "Vy": 2000}])
    assert only(member, "capacity-shear").capacity == approx(
        0.6 * (0.25 * 30**0.5 + area(16, 2) / 80_000 * 420) * 2000
    )


def test_a_short_coupling_beam_needs_diagonals():
    assert only(result(COUPLING), "diagonal-shear").ratio == approx(1e6 / (0.33 * 30**0.5 * 400 * 1200))
    member = result(COUPLING, diagonals=DIAGONALS)
    assert only(member, "diagonal-shear", "").capacity == approx(
        0.85 * 2 * area(32, 4) * 0.42 * 800 / math.hypot(800, 1500)
    )
    assert member.status == "pass"


def test_the_drift_of_a_flat_slab():
    check = only(rccheck.check(project(SLAB)).members[0], "slab-drift")
    assert (check.status, check.capacity) == ("fail", approx(0.005))
    light = rccheck.check(project(SLAB | {"actions": [{"V": 150}]})).members[0]
    assert only(light, "slab-drift").capacity == approx(0.035 - 150e3 / 2400 / 200 / (15 * 0.33 * 30**0.5))
