"""Chapter 15 in frames that are not seismic. Each value is worked here."""

import json

import pytest

import rccheck
from tests.codes.seismic.helpers import BEAM, WALL, frame, hoops, shaken
from tests.support import area, checks_of, only, project, run_cli

PLAIN = {"seismic": "none"}
ROOT_FC = 30**0.5


def joint(*ends, code="ACI 318-19", post=(), girder=()):
    members = frame(*ends, post=PLAIN | dict(post), girder=PLAIN | dict(girder))
    results = rccheck.check(project(*(each | PLAIN for each in members), code=code))
    return next((each for each in results.members if each.id == "J-C1"), None)


def loaded(M, V):
    return {"actions": [{"P": 900, "Mx": M, "Vy": V}]}


def test_older_editions_have_no_such_joint():
    assert joint((7, 0), code="ACI 318-14") is None


def test_a_beam_that_ends_in_the_joint_brings_its_nominal_strength():
    check = only(joint((7, 0), post=loaded(10, 5)), "joint-shear")
    force, d = 5 * area(25) * 420, 600 - 40 - 10 - 12.5
    Mn = force * (d - force / (1.7 * 30 * 400))
    assert check.demand == pytest.approx((force - Mn / 4000) / 1000, rel=0.005)
    assert check.capacity == pytest.approx(0.75 * 1.3 * ROOT_FC * 600 * 600 / 1000, rel=1e-5)


def test_continuous_beams_bring_no_more_than_the_columns_receive():
    check = only(joint((7, 0), (-7, 0), post=loaded(100, 50)), "joint-shear")
    moment = 2 * (100 + 50 * 0.3)
    assert check.demand == pytest.approx(moment / (0.8 * 0.5375) - moment / 4)
    assert check.capacity == pytest.approx(0.75 * 1.7 * ROOT_FC * 600 * 600 / 1000, rel=1e-5)


@pytest.mark.parametrize(
    "keys",
    [
        {"post": {"actions": [{"P": 900}]}},
        {"post": {"actions": [{"P": 900, "Mx": 100}]}},
        {"post": loaded(900, 500)},
    ],
)
def test_without_the_columns_forces_or_beyond_yield_the_bars_decide(keys):
    demand = only(joint((7, 0), (-7, 0), **keys), "joint-shear").demand
    assert 0.8 < demand / (8 * area(25) * 420 / 1000) < 0.9


@pytest.mark.parametrize(
    ("ties", "status"),
    [
        ({"ties": hoops(10, 200)}, "pass"),
        ({"ties": hoops(10, 300)}, "skipped"),
        ({"ties": hoops(10, 300), "joint_ties": hoops(10, 150)}, "pass"),
        ({"ties": hoops(10, 150), "joint_ties": hoops(10, 250)}, "fail"),
    ],
)
def test_ties_in_the_joint(ties, status):
    assert only(joint((7, 0), post=ties), "hoop-spacing").status == status


def test_a_confined_joint_needs_no_ties():
    wide = {"section": "500x600"}
    assert not checks_of(joint((7, 0), (-7, 0), (0, 7), (0, -7), girder=wide), "hoop-spacing")


@pytest.mark.parametrize(
    ("member", "key"), [(BEAM | {"slab_bars": "4d12"}, "slab_bars"), (WALL, "displacement")]
)
def test_a_seismic_key_without_a_system_is_said_to_be_unused(member, key):
    assumed = [each["text"] for each in rccheck.check(project(member | PLAIN)).to_dict()["assumptions"]]
    assert f"{key}: it is not used for a member without 'seismic'" in assumed


def test_forces_at_one_end_of_a_column_give_no_relief():
    post = {"actions": [{"at": "bottom", "P": 900, "Mx": 0, "Vy": 50}]}
    assert only(joint((7, 0), (-7, 0), post=post), "joint-shear").demand > 0.8 * 8 * area(25) * 420 / 1000


def test_the_ties_of_a_joint_have_a_minimum_size():
    check = only(joint((7, 0), post={"joint_ties": hoops(6, 150)}), "tie-size")
    assert (check.status, check.demand) == ("fail", 9.5)


def test_design_says_when_its_ties_are_too_far_apart_for_a_joint(tmp_path):
    members = frame((7, 0), post=PLAIN | {"ties": hoops(10, 150)} | loaded(10, 5), girder=PLAIN)
    (tmp_path / "p.yaml").write_text(json.dumps(project(*(each | PLAIN for each in members))))
    said = " ".join(run_cli("design", "p.yaml", "--all", cwd=tmp_path).stdout.split())
    assert "these joints need closer ties than their columns: J-C1," in said


def test_beams_without_top_bars_confine_nothing():
    ends, wide = ((7, 0), (-7, 0), (0, 7), (0, -7)), {"section": {"b": 500, "h": 600}}
    gammas = [
        only(joint(*ends, girder=wide | more), "joint-shear", "along x").values["gamma"]
        for more in ({}, {"top": None, "zones": None})
    ]
    assert gammas == [2.0, 1.7]


def test_hoops_are_halved_only_between_beams_of_one_depth():
    def needed(depth):
        members = frame((7, 0), (-7, 0), (0, 7), (0, -7), girder={"section": {"b": 500, "h": 600}})
        members[-1] = members[-1] | {"section": {"b": 500, "h": depth}}
        return only(rccheck.check(shaken(*members)).member("J-C1"), "confinement", "legs_x").demand

    assert needed(400) == pytest.approx(2 * needed(600), rel=1e-4)


def test_bundles_need_the_larger_tie_in_a_joint_too():
    check = only(joint((7, 0), post={"bars": "4(2d25)", "joint_ties": hoops(10, 150)}), "tie-size")
    assert (check.status, check.demand) == ("fail", 12.7)
