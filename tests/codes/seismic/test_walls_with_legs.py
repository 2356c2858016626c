"""Special walls with legs. A straight wall is the reference for one leg, and the rest is worked here."""

import pytest

from tests.codes.seismic.helpers import WALL, hoops, result
from tests.support import checks_of, only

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
