"""The moment magnifier of walls. Each value is worked here, from the expressions of 6.6.4."""

import math
from functools import partial

import pytest

import rccheck
from tests.support import area, checked, checks_of, only, project

approx = partial(pytest.approx, rel=1e-5)

WALL = {"kind": "wall", "thickness": 200, "lw": 3000, "hw": 9000, "lc": 3000, "cover": 25, "curtains": 2}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
EC_IG, ES_ISE = 4700 * 5 * 3000 * 200**3 / 12, 200_000 * area(12, 30) * 59**2
CRACKED = (0.2 * EC_IG + ES_ISE) / 2


def limit(EI, lc=3000):
    """0.75Pc in kN."""
    return 0.75 * math.pi**2 * EI / lc**2 / 1e3


def delta(*actions, **keys):
    return only(checked(WALL, *actions, **keys), "slenderness", "magnifier").demand


def two_ends(P, bottom, top, V):
    return [{"case": "U", "at": at, "P": P, "My": M, **V} for at, M in (("bottom", bottom), ("top", top))]


def test_a_lightly_loaded_wall_has_its_moment_magnified():
    member = checked(WALL, {"P": 600, "My": -80})
    assert only(member, "interaction").values["Muy"] == approx(-80 / (1 - 600 / limit(CRACKED)))


def test_a_wall_fails_where_its_moment_grows_by_more_than_the_limit():
    most = limit(CRACKED) * (1 - 1 / 1.4)
    found = [checked(WALL, {"P": share * most, "My": 150}) for share in (0.999, 1.001)]
    assert [only(member, "slenderness", "magnifier").status for member in found] == ["pass", "fail"]


@pytest.mark.parametrize("year", [11, 19, 25])
def test_a_wall_that_buckles_fails(year):
    check = only(checked(WALL, {"P": 3000}, lc=9000, code=f"ACI 318-{year}"), "slenderness", "magnifier")
    assert (check.status, "buckles" in check.message) == ("fail", True)


def test_an_unbraced_wall_is_not_magnified():
    assert only(checked(WALL, {"P": 50, "My": 20}, k=2), "slenderness", "magnifier").status == "unverified"


def test_a_wall_too_thin_for_the_simplified_method_takes_the_minimum_moment():
    thin = checked(WALL, {"P": 100}, lc=6000)
    assert only(thin, "interaction").values["Muy"] == approx(
        100 * 0.021 / (1 - 100 / limit(0.2 * EC_IG, 6000))
    )


@pytest.mark.parametrize(
    ("e", "keys", "EI"),
    [
        (40, {}, 0.2 * EC_IG),
        (55, {}, (0.5 - 55 / 200) / (1.4 - 12 * area(12, 30) / 600_000) * EC_IG),
        (90, {}, CRACKED),
        (90, {"stiffness": "gross"}, 0.2 * EC_IG),
        (40, {"stiffness": "with-bars"}, CRACKED),
        (90, {"beta_dns": 0.25}, CRACKED * 2 / 1.25),
    ],
)
def test_the_stiffness_falls_as_the_wall_cracks(e, keys, EI):
    assert delta({"P": 1000, "My": e}, **keys) == approx(1 / (1 - 1000 / limit(EI)))


def test_unfactored_loads_give_the_sustained_share():
    loads = [{"load": "D", "P": 250, "My": 50}, {"load": "L", "P": 500, "My": 50}]
    assert delta(unfactored=loads) == approx(1 / (1 - 1100 / limit(CRACKED * 2 / (1 + 300 / 1100))))


@pytest.mark.parametrize(
    ("V", "keys", "Cm"),
    [
        ({"Vx": 25}, {}, 0.8),
        ({"Vx": -25}, {}, 0.8),
        ({}, {}, 1),
        ({"Vx": 0}, {}, 1),
        ({"Vx": 60}, {}, 1),  # the magnitudes of the shears under wind
        ({"Vx": 25}, {"basement": True}, 1),
    ],
)
def test_the_end_moments_count_only_if_the_shears_show_no_load(V, keys, Cm):
    assert delta(*two_ends(1600, 150, 75, V), **keys) == approx(Cm / (1 - 1600 / limit(CRACKED)))


def test_in_double_curvature_the_end_moment_is_not_reduced():
    member = checked(WALL, *two_ends(1600, -150, 75, {"Vx": 75}))
    assert only(member, "interaction").values["Muy"] == approx(-150)


def test_a_leg_has_no_gradient():
    wall = {key: value for key, value in WALL.items() if key != "lw"}
    actions = [
        each | {"at": at} for each, at in zip(two_ends(1600, -150, 75, {"Vx": 75}), (0, 3000), strict=True)
    ]
    member = checked(wall, *actions, legs=[{"from": [0, 0], "to": [0, 3000]}])
    assert only(member, "slenderness", "leg 1, magnifier").values["Cm"] == 1


def test_slenderness_in_plane_needs_a_braced_storey():
    def statuses(**keys):
        member = checked(WALL, {"P": 100, "Mx": 1}, lw=700, **keys)
        return [c.status for c in checks_of(member, "slenderness") if c.where.endswith("in plane")]

    assert statuses(lc=4620) == statuses(lc=4621, bracing="braced") == ["pass"]
    for keys in (
        {},
        {"bracing": "sway"},
        {"bracing": {"x": "sway", "y": "braced"}},
        {"bracing": "braced", "k": 2},
    ):
        assert statuses(lc=4621, **keys) == ["unverified"]


def test_the_moment_in_plane_is_magnified():
    EI = 0.2 * 4700 * 5 * 200 * 700**3 / 12
    member = checked(WALL, {"P": 400, "Mx": -40}, lw=700, lc=4900, k=0.8, bracing="braced")
    assert only(member, "interaction").values["Mux"] == approx(-40 / (1 - 400 / limit(EI, 4900)))


def test_a_station_between_the_ends_needs_no_shear():
    middle = {"case": "U", "at": "middle", "P": 1600, "My": 112.5}
    assert delta(*two_ends(1600, 150, 75, {"Vx": 25}), middle) == approx(0.8 / (1 - 1600 / limit(CRACKED)))


LEGGED = {key: value for key, value in WALL.items() if key != "lw"}
LINE = {"from": [0, 0], "to": [0, 3000]}


@pytest.mark.parametrize("My", [90, -90, 0])
@pytest.mark.parametrize("line", [([0, 0], [0, 3000]), ([0, 3000], [0, 0])])
def test_the_plan_carries_the_magnified_moment_of_a_leg_with_its_other_moment(line, My):
    action, keys = {"P": 600, "Mx": 1500, "My": My}, {"lc": 5100, "code": "ACI 318-25"}
    straight = only(checked(WALL, action, **keys), "interaction")
    member = checked(LEGGED, action, legs=[dict(zip(("from", "to"), line, strict=True))], **keys)
    assert only(member, "interaction", "with slenderness").ratio == approx(straight.ratio, rel=1e-4)


def test_a_wall_with_short_returns_is_magnified_about_its_weak_axis():
    # A cross: 200 x 3000, and 150 mm more on each side of a leg that is 200 thick.
    legs = [{"from": [0, 0], "to": [0, 3000]}, {"from": [-250, 1500], "to": [250, 1500]}]
    inertia = (2800 * 200**3 + 200 * 500**3) / 12
    expected = 1 / (1 - 1500 / limit(0.2 * 4700 * 5 * inertia))
    member = checked(LEGGED, {"P": 1500, "My": 40}, legs=legs, stiffness="gross")
    assert only(member, "slenderness", "whole plan").demand == approx(expected)
    assert only(member, "interaction", "with slenderness").values["Muy"] == approx(40 * expected)
    assert member.status == "pass"
    assert checked(LEGGED, {"P": 100}, legs=legs, k=2).status == "unverified"


@pytest.mark.parametrize(("P", "status"), [(-300, "pass"), (1000, "pass"), (14_000, "fail")])
def test_legs_need_ties_only_if_the_plan_needs_their_bars_in_compression(P, status):
    # The concrete alone carries 0.52 * 0.85 * 25 * 1e6 = 11,050 kN.
    legs = [{"from": [0, 0], "to": [0, 3000]}, {"from": [0, 0], "to": [2000, 0]}]
    found = checks_of(checked(LEGGED, {"P": P}, legs=legs, vertical="d16@150"), "compression-ties")
    assert {check.status for check in found} == {status}


def test_the_ties_of_a_leg_go_by_the_magnified_moment():
    action, keys = {"P": 3000, "Mx": 3400, "My": 150}, {"vertical": "d20@150", "fc": 30}
    straight, legged = checked(WALL, action, **keys), checked(LEGGED, action, legs=[LINE], **keys)
    assert [only(each, "compression-ties").status for each in (straight, legged)] == ["fail", "fail"]
    assert {check.status for check in checks_of(legged, "interaction")} == {"pass"}


def test_a_plan_and_its_mirror_image_take_the_minimum_moment_alike():
    def ratio(side):
        legs = [LINE, {"from": [0, 1500], "to": [side * 400, 1500]}]
        return only(
            checked(LEGGED, {"P": 2400, "Mx": 3000}, legs=legs), "interaction", "with slenderness"
        ).ratio

    assert ratio(1) == approx(ratio(-1))


def test_a_slender_plan_in_a_storey_that_sways_is_unverified():
    legs = [LINE, {"from": [0, 0], "to": [400, 0]}]
    found = [checked(LEGGED, {"P": 100}, legs=legs, bracing=each).status for each in ("braced", "sway")]
    assert found == ["pass", "unverified"]


@pytest.mark.parametrize(
    "forces",
    [
        {"actions": [{"P": 1400, "My": 140, "P_sustained": 1400}]},
        {"unfactored": [{"load": "D", "P": 1000, "My": 100}]},
    ],
)
def test_a_leg_takes_the_sustained_share_of_its_actions_over_a_lower_key(forces):
    member = rccheck.check(project(LEGGED | forces | {"legs": [LINE], "beta_dns": 0.2})).members[0]
    assert only(member, "slenderness", "leg 1, magnifier").demand == approx(1 / (1 - 1400 / limit(CRACKED)))


def test_a_wall_says_that_bracing_does_not_make_it_sway_out_of_its_plane():
    def told(**keys):
        assumed = rccheck.check(project(WALL | keys | {"actions": {"P": 100}})).to_dict()["assumptions"]
        return any(each["text"].startswith("bracing:") for each in assumed)

    assert [told(bracing="sway"), told(bracing="sway", k=2), told(bracing="braced")] == [True, False, False]
