"""Special walls with legs, and piers. A straight wall is the reference for one leg; the rest is worked."""

import pytest

import rccheck
from tests.codes.seismic.helpers import WALL, hoops, result, shaken
from tests.support import area, checks_of, only

PLAIN = {key: value for key, value in WALL.items() if key != "lw"}
WEB = {"name": "web", "from": [0, 0], "to": [0, 5000]}
FLANGE = {"name": "flange", "from": [-2000, 5000], "to": [2000, 5000]}


def forces(P=6000, Mx=20000, **more):
    return [{"case": "E1", "P": P, "Mx": Mx, "My": 0, "Vx": 0, "Vy": 1200} | more]


@pytest.mark.parametrize("displacement", ["200 mm", None])
@pytest.mark.parametrize("rule", ["capacity-shear", "boundary-element", "confinement", "seismic-size"])
def test_one_leg_is_a_straight_wall(rule, displacement):
    keys = {"displacement": displacement, "actions": forces(P=12000)}
    straight, legged = result(WALL, **keys), result(PLAIN, legs=[WEB], **keys)
    expected = [each.ratio for each in checks_of(straight, rule)]
    assert expected
    assert [each.ratio for each in checks_of(legged, rule)] == pytest.approx(expected, rel=1e-3)


def test_the_tip_of_a_web_needs_more_than_its_flange():
    member = result(PLAIN, legs=[WEB, FLANGE], actions=forces())
    tip = only(member, "boundary-element", "web")
    # The flange's bars pull, so c is deeper than in the web alone.
    assert tip.values["c"] > 1.5 * only(result(WALL, actions=forces()), "boundary-element").values["c"]
    assert tip.demand == pytest.approx(tip.values["c"] - 0.1 * 5200, rel=1e-4)
    assert only(member, "boundary-element", "flange, as a flange, not needed").status == "pass"


def test_a_flange_that_is_highly_stressed_needs_hoops_throughout():
    keys = {"legs": [WEB, FLANGE], "displacement": None, "actions": forces(P=25000, Mx=0)}
    check = only(result(PLAIN, **keys), "boundary-element", "flange, as a flange")
    assert (check.status, check.demand) == ("fail", (4000 - 150) / 2)
    ends = {"bars": "26d25", "spacing": 153, "ties": hoops(16, 100, legs=13)}
    assert only(result(PLAIN, **keys, ends=ends), "boundary-element", "flange, as a flange").status == "pass"


def test_a_missing_force_is_unverified():
    assert only(result(PLAIN, legs=[WEB, FLANGE]), "actions", "seismic").status == "unverified"


def test_the_stress_method_counts_only_the_effective_flange():
    flanges = [{"from": [-4000, y], "to": [4000, y]} for y in (0, 5000)]
    keys = {"thickness": 300, "hw": "6 m", "ends": None, "actions": forces(P=20000, Mx=32000)}
    member = result(PLAIN, legs=[WEB, *flanges], **keys)
    check = only(member, "boundary-element", "web")
    inertia = (3300 * 5300**3 - 3000 * 4700**3) / 12
    assert 20e6 / (2 * 8000 * 300 + 4700 * 300) + 32e9 * 2650 / inertia > 0.2 * 30
    assert (check.status, check.demand) == (
        "fail",
        pytest.approx(max(300 + 300, check.values["c"] / 2), rel=1e-4),
    )


def test_legs_in_line_are_as_squat_as_the_whole_wall():
    keys = {"hw": "8 m", "vertical": "d14@250 mm", "actions": forces()}
    halves = [{"from": [0, y], "to": [0, y + 3000]} for y in (0, 3000)]
    whole, split = result(WALL, lw="6 m", **keys), result(PLAIN, legs=halves, **keys)
    assert only(split, "min-steel", "leg 1, vertical, seismic").ratio == pytest.approx(
        only(whole, "min-steel", "vertical, seismic").ratio
    )
    assert only(split, "capacity-shear", "leg 1").demand == pytest.approx(1200 / 2)


def test_bending_alone_takes_no_shear_strength_from_a_leg():
    member = result(PLAIN, legs=[WEB, FLANGE], actions=forces(P=1000, Mx=-30000))
    assert only(member, "shear", "flange, out of plane").demand == 0
    assert only(member, "capacity-shear", "web").values["Vc"] == pytest.approx(
        0.17 * 30**0.5 * 400 * 5.2, rel=1e-4
    )


def test_the_ordinary_rule_of_shear_yields_to_that_of_a_special_wall():
    def shears(case):
        actions = [{"case": name, "P": 2000, "Mx": 20000, "Vy": 4900} for name in ("E1", case)]
        member = result(WALL, code="ACI 318-14", hw="5 m", actions=actions)
        return [each.status for each in member.checks if "shear" in each.rule and each.status != "skipped"]

    # 0.75 × 0.66 × √30 × 400 × 5000 = 5422 kN in chapter 18; on 0.8lw and 0.17√f'c it is 3650 kN.
    assert (shears("E2"), sorted(shears("wind"))) == (["pass"], ["fail", "pass"])


def in_line(*ends, **keys):
    return [{"name": f"leg {a}", "from": [0, a], "to": [0, b]} | keys for a, b in ends]


def test_enlarged_ends_do_not_relieve_the_web():
    legs = [*in_line((0, 1800), (4200, 6000), thickness=400), *in_line((1800, 4200), thickness=200)]
    member = result(PLAIN, legs=legs, hw="6 m", ends=None, actions=forces(P=1000, Mx=9000, Vy=3400))
    check = only(member, "capacity-shear", "leg 1800")
    assert check.ratio == pytest.approx(3400e3 / (0.6 * 0.66 * 30**0.5 * 200 * 6000), rel=1e-4)


def test_the_end_steel_is_that_of_the_whole_plan():
    straight = only(result(WALL, actions=forces()), "min-steel", "ends, seismic").capacity
    member = result(PLAIN, legs=in_line((0, 2500), (2500, 5000)), actions=forces())
    assert only(member, "min-steel", "leg 0, ends, seismic").capacity == pytest.approx(straight)
    assert straight == pytest.approx(area(25, 10) / (750 * 400), rel=1e-4)
    member = result(PLAIN, legs=in_line((0, 1000), (1000, 4000), (4000, 5000)), ends=None, actions=forces())
    assert not checks_of(member, "min-steel", "leg 1000, ends, seismic")


def test_a_channel_takes_its_shear_in_the_planes_of_its_legs():
    flanges = [{"name": f"flange {y}", "from": [0, y], "to": [1700, y]} for y in (0, 5000)]
    member = result(PLAIN, legs=[WEB, *flanges], ends=None, actions=forces(P=3000, Mx=25000))
    across = [each for each in checks_of(member, "shear") if "out of plane" in each.where]
    assert {each.demand for each in across} == {0}


def test_the_web_needs_no_width_while_a_flange_holds_the_compression():
    flanges = [{"from": [-1500, y], "to": [1500, y], "thickness": 600} for y in (0, 5000)]
    keys = {"thickness": 200, "lc": 3600, "displacement": None, "actions": forces(P=3000, Mx=70000)}
    member = result(PLAIN, legs=[WEB, *flanges], **keys)
    assert only(member, "boundary-element", "web").values["c"] < 600
    assert not checks_of(member, "seismic-size", "web, width")


@pytest.mark.parametrize("shape", [{"lw": 1000}, {"legs": in_line((0, 1000))}])
def test_a_piers_shear_comes_from_its_clear_height(shape):
    keys = {"ends": None, "thickness": 300, "actions": forces(P=200, Mx=100, Vy=50), **shape}
    clear, storey = (only(result(PLAIN, hw=hw, lc=3600, **keys), "capacity-shear") for hw in (2100, 3600))
    assert clear.demand == pytest.approx(storey.demand * 3600 / 2100, rel=1e-4)


def test_a_building_is_as_high_as_its_wall():
    given = shaken(WALL, code="ACI 318-25", height="3 m")
    check = only(rccheck.check(given).members[0], "capacity-shear")
    assert check.demand == pytest.approx(1.5 * (0.8 + 0.134 * 24 ** (1 / 3)) * 1200, rel=1e-3)


def test_phi_follows_the_greatest_moment_of_the_case():
    foot = {"case": "E1", "at": "bottom", "P": 6000, "Mx": 30000, "Vy": 1200}
    alone, both = (
        only(result(WALL, code="ACI 318-14", actions=rows), "capacity-shear").capacity
        for rows in ([foot], [foot, foot | {"at": "top", "Mx": 500}])
    )
    assert (
        alone == both == pytest.approx(0.75 * (0.17 * 30**0.5 * 400 + area(16, 2) / 200 * 420) * 5, rel=1e-4)
    )
