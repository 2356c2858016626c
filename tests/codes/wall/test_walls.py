"""Walls. Expected values are worked here from the code's expressions, or come from tests/independent.py."""

import math
import random
from functools import partial

import pytest

import rccheck
from tests.independent import Model, box
from tests.project.helpers import actions, error_of, with_table
from tests.support import area, checked, checks_of, only, project

approx = partial(pytest.approx, rel=1e-5)  # results have six digits

WALL = {"kind": "wall", "thickness": 200, "lw": 3000, "hw": 9000, "lc": 3000, "cover": 25, "curtains": 2}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
AG, RHO_T = 200 * 3000, area(10, 2) / (200 * 200)
# Fifteen rows at 200 mm, centred; 41 mm from the faces.
BARS = [(x, 100 + 200 * i, 12) for i in range(15) for x in (41, 159)]
LIGHT = {"P": 100, "Vy": 10}
# The concrete alone carries 0.52 * 0.85 * 25 * 594,000 = 6,560 kN, so this load needs the bars.
HEAVY = {"P": 6700, "Vy": 10}
STOCKY = {"lc": 1300}


def status(rule, where=None, action=LIGHT, **keys):
    return only(checked(WALL, action, **keys), rule, where).status


def test_a_plain_wall_passes_with_nothing_skipped():
    member = checked(WALL, {"P": 900, "Mx": 800, "Vy": 200, "My": 10, "Vx": 5, "T": 2})
    assert {check.status for check in member.checks} == {"pass"}


@pytest.mark.parametrize(("angle", "share"), [(90, 0.1), (270, 0.6), (0, 0.3), (3, 0.4), (150, 0.2)])
def test_interaction_agrees_with_an_independent_model(angle, share):
    point = Model(box(200, 3000), BARS, fc=25).design_point(angle, share)
    for scale, verdict in ((0.995, "pass"), (1.005, "fail")):
        action = dict(zip(("P", "Mx", "My"), (scale * point).tolist(), strict=True))
        check = only(checked(WALL, action, moments="second-order"), "interaction")
        assert (check.ratio, check.status) == (pytest.approx(scale, rel=1e-3), verdict)


def test_end_bars_take_the_place_of_distributed_ones():
    """Rows at 45 and 195 mm leave 2610 mm between them, for 13 rows at 200 mm."""
    check = only(checked(WALL, {"P": -100}, ends={"bars": "4d20", "spacing": 150}), "interaction")
    assert check.ratio == pytest.approx(100e3 / (0.9 * 420 * (area(20, 8) + area(12, 26))), rel=1e-3)


@pytest.mark.parametrize(
    ("year", "keys", "P", "Vc"),
    [
        (19, {}, 500, 0.17 * 5 * AG),
        (19, {"hw": 4500}, 0, 0.25 * 5 * AG),
        (19, {"hw": 5250}, 0, 0.21 * 5 * AG),
        (19, {"hw": 4500}, -600, 0.17 * (1 - 0.29) * 5 * AG),
        (19, {}, -3000, 0),
        (19, {"concrete": "all-lightweight"}, 0, 0.17 * 0.75 * 5 * AG),
        (14, {}, 500, 0.17 * 5 * 0.8 * AG),
        (11, {"vc": "detailed"}, 500, 0.17 * 5 * 0.8 * AG),  # the detailed expressions need a moment
    ],
)
def test_shear_in_plane(year, keys, P, Vc):
    strength = 0.75 * (Vc + RHO_T * 420 * AG * (1 if year == 19 else 0.8)) / 1e3
    for share, verdict in ((0.999, "pass"), (1.001, "fail")):
        member = checked(WALL, {"P": P, "Vy": -share * strength}, code=f"ACI 318-{year}", **keys)
        check = only(member, "shear", "in plane")
        assert (check.capacity, check.status) == (approx(strength), verdict)


@pytest.mark.parametrize(
    ("Mx", "Vc"),
    [
        (100, 0.27 * 5 * 0.8 * AG + 600e3 * 0.2),
        (-1500, (0.05 * 5 + 3000 * (0.1 * 5 + 0.2) / (7500 - 1500)) * 0.8 * AG),
    ],
)
def test_the_detailed_expressions(Mx, Vc):
    member = checked(WALL, {"P": 600, "Vy": 200, "Mx": Mx}, code="ACI 318-14", vc="detailed")
    assert only(member, "shear").values["Vc"] == approx(Vc / 1e3)


@pytest.mark.parametrize(("year", "limit"), [(19, 0.66 * 5 * AG), (14, 0.83 * 5 * 0.8 * AG)])
def test_no_steel_lifts_the_limit_of_shear(year, limit):
    check = only(checked(WALL, {"Vy": 1600}, code=f"ACI 318-{year}", horizontal="d16@100"), "shear")
    assert (check.capacity, check.status) == (approx(0.75 * limit / 1e3), "fail")
    assert "thicken" in check.message


@pytest.mark.parametrize(("curtains", "d"), [(2, 159), (1, 100)])
def test_shear_out_of_plane(curtains, d):
    strength = 0.75 * 0.66 * (area(12, 15) / (3000 * d)) ** (1 / 3) * 5 * 3000 * d / 1e3
    for share, verdict in ((0.999, "pass"), (1.001, "fail")):
        check = only(checked(WALL, {"Vx": share * strength}, curtains=curtains), "shear", "out of plane")
        assert (check.capacity, check.status) == (approx(strength), verdict)


def test_forces_that_are_missing_or_not_covered():
    assert status("shear", "in plane", {"P": 100}) == "skipped"
    assert status("shear", "out of plane", {"My": 10}) == "skipped"
    assert status("actions", "M", {"M": 10}) == status("actions", "V", {"V": 10}) == "unverified"
    assert checked(WALL).status == "unverified"
    threshold = 0.75 * 0.083 * 5 * AG**2 / 6400 / 1e6
    twisted = [checked(WALL, {"T": each * threshold}) for each in (0.99, 1.01)]
    assert [any(c.rule == "torsion-steel" for c in each.checks) for each in twisted] == [False, True]


HALF_VC = 0.5 * 0.75 * 0.17 * 5 * AG / 1e3


@pytest.mark.parametrize(
    ("keys", "Vy", "least"),
    [
        ({}, HALF_VC, (0.0012, 0.0020)),
        ({}, HALF_VC + 1, (0.0025, 0.0025)),
        ({"vertical": "d20@200"}, 10, (0.0015, 0.0020)),
        ({"fy": 400}, 10, (0.0015, 0.0025)),
        ({"hw": 3000}, 1300, (0.0025 + 0.75 * (RHO_T - 0.0025), 0.0025)),
        ({"hw": 3000}, 1100, ((1100e3 / 0.75 - 0.25 * 5 * AG) / (420 * AG), 0.0025)),
    ],
)
def test_least_steel(keys, Vy, least):
    found = checks_of(checked(WALL, {"Vy": Vy}, **keys), "min-steel")
    assert tuple(check.demand for check in found) == approx(least)


@pytest.mark.parametrize(
    ("rule", "where", "good", "bad"),
    [
        ("min-steel", "horizontal", {"horizontal": "d10@392"}, {"horizontal": "d10@393"}),
        ("min-steel", "vertical", {"vertical": "d8@418"}, {"vertical": "d8@419"}),
        ("max-spacing", "vertical", {"vertical": "d12@450"}, {"vertical": "d12@451"}),
        ("max-spacing", "horizontal", *({"thickness": h, "horizontal": "d10@420"} for h in (140, 139))),
        ("curtains", None, {"curtains": 1, "thickness": 250}, {"curtains": 1, "thickness": 251}),
        ("curtains", None, *({"curtains": 1, "thickness": 300, "basement": b} for b in (True, False))),
        ("cover", None, {"cover": 20}, {"cover": 19}),
        ("cover", None, *({"ends": {"bars": "2d20", "inset": inset}} for inset in (30, 29))),
        ("bar-spacing", "vertical", {"thickness": 121}, {"thickness": 120}),  # 4/3 of 20 mm between curtains
        ("bar-spacing", "ends", *({"ends": {"bars": "4d20", "spacing": s}} for s in (60, 59))),
        (
            "compression-ties",
            None,
            *({"ends": {"bars": f"4d{d}", "spacing": 150}, "action": HEAVY, **STOCKY} for d in (22, 23)),
        ),
    ],
)
def test_either_side_of_a_detailing_limit(rule, where, good, bad):
    assert (status(rule, where, **good), status(rule, where, **bad)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("year", "share", "limits"),
    [(19, 1, [450, 450]), (19, 1.01, [400, 240]), (14, 0.7, [450, 450]), (11, 0.7, [400, 240])],
)
def test_shear_steel_is_spaced_by_the_walls_length(year, share, limits):
    member = checked(WALL, {"Vy": share * 0.75 * 0.17 * 5 * 200 * 1.2}, lw=1200, code=f"ACI 318-{year}")
    assert [check.capacity for check in checks_of(member, "max-spacing")] == limits


def test_ties_of_heavy_ends():
    def tied(bars="6d25", **ties):
        ends = {"bars": bars, "spacing": 180, "ties": {"size": "d10", "spacing": 200, "legs": 3, **ties}}
        return {c.rule for c in checked(WALL | STOCKY, HEAVY, ends=ends).checks if c.status != "pass"}

    assert tied() == set()
    assert (tied(spacing=201), tied(size="d8"), tied(legs=2)) == (
        {"tie-spacing"},
        {"tie-size"},
        {"tie-support"},
    )
    assert tied("4d12", spacing=400) == set()  # under 1 %, the wall does not rely on them
    assert status("compression-ties", None, HEAVY, vertical="d20@200") == "fail"


def test_the_simplified_method():
    strength = 0.65 * 0.55 * 25 * AG * (1 - (3000 / (32 * 200)) ** 2) / 1e3
    for share, verdict in ((0.999, "pass"), (1.001, "fail")):
        check = only(checked(WALL, {"P": share * strength, "My": 100}), "axial")
        assert (check.capacity, check.status) == (approx(strength), verdict)
    assert status("axial", k=2.5) == "fail"  # k*lc is above 32h


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"My": 100}, {"My": 100.1}),
        ({"lc": 5000, "k": 0.8}, {"lc": 5001, "k": 0.8}),
        ({"basement": True, "thickness": 190}, {"basement": True, "thickness": 189}),
        ({"My": 150, "k": 2, "lc": 660}, {"My": 150, "k": 2, "lc": 661}),  # k*lc/r = 22
        ({"My": 150, "moments": "second-order"}, {"My": 150}),
    ],
)
def test_a_slender_wall_outside_the_simplified_method_needs_the_magnifier(inside, outside):
    def verdict(keys):
        keys = dict(keys)
        return checked(WALL, {"P": 3000, "My": keys.pop("My", 0), "Vy": 1, "Vx": 1}, **keys).status

    assert (verdict(inside), verdict(outside)) == ("pass", "unverified" if outside.get("k") == 2 else "fail")


def test_service_stresses():
    member = checked(WALL, LIGHT, service=[{"P": 3000}], allowable="working-stress", modular_ratio=9)
    assert only(member, "concrete-stress").demand == pytest.approx(3000e3 / (AG + 8 * area(12, 30)), rel=0.01)


@pytest.mark.parametrize(("Mx", "parts"), [(500, ["compression"]), (560, ["tension", "compression"])])
def test_the_actions_choose_a_walls_lap(Mx, parts):
    """The last bars lose their compression at M = P * lw^2 / (12 * 1400) = 536."""
    member = checked(WALL, {"P": 1000, "Mx": Mx}, anchorage={"bars": "vertical", "lap": 600})
    assert [check.where for check in checks_of(member, "lap-splice")] == [f"vertical, {p}" for p in parts]


def test_horizontal_bars_are_top_bars():
    member = checked(WALL, LIGHT, anchorage={"bars": "horizontal", "lap": 600})
    assert only(member, "lap-splice").demand == approx(1.3 * 1.3 * 0.8 * 420 * 10 / (1.1 * 5 * 2.5))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"lw": 3}, "'3 m'"),
        ({"lw": 600}, "kind: column"),
        ({"k": 0.5}, "from 0.8"),
        ({"curtains": None}, "'curtains' is missing"),
        ({"thickness": 90}, "two curtains do not fit"),
        ({"ends": "3d20"}, "even number"),
        ({"ends": "4d20"}, "several rows"),
        ({"ends": {"bars": "2d20", "ties": "d10@200"}}, "a tie needs two rows"),
        ({"ends": {"bars": "20d20", "spacing": 200}}, "do not fit in the wall"),
        ({"lw": "249 m", "vertical": "d12@100"}, "4000 vertical bars"),
        ({"anchorage": {"bars": "ends", "lap": 600}}, "has no bars"),
    ],
)
def test_bad_walls(keys, words):
    wall = {key: value for key, value in (WALL | keys).items() if value is not None}
    assert words in error_of(project(wall))


MEMBERS = """\
members:
  - {id: W, storey: L1, label: P1, kind: wall, thickness: 200, lw: 3 m, hw: 9 m, lc: 3 m, curtains: 2,
     vertical: d12@200, horizontal: d10@200}
  - {id: S, storey: L1, label: S1, type: A, span: 2.5 m}
"""
HEAD = "TABLE:  {0} Forces\nStory,{0},Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3\n"
HEAD += ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"


def test_piers_feed_walls_and_spandrels_feed_beams(tmp_path):
    table = HEAD.format("Pier") + "L1,P1,U1,Combination,,Bottom,-900,200,5,2,10,800\n"
    table += HEAD.format("Spandrel") + "L1,S1,U1,Combination,,Left,0,80,0,0,0,90\n"
    path = with_table(tmp_path, table + "L1,S1,U1,Combination,,Right,0,80,0,0,0,-110\n", members=MEMBERS)
    forces = {"case": "U1", "P": 900, "T": 2, "Vx": 5, "Vy": 200, "Mx": 800, "My": 10}
    assert actions(path, "W") == [forces]
    wall, spandrel = rccheck.check(path).members
    assert (wall.status, only(spandrel, "flexure", "top").demand) == ("pass", 110)
    plain = with_table(tmp_path, "member,case,P,T,Vx,Vy,Mx,My\nW,U1,900,2,5,200,800,10\n", members=MEMBERS)
    assert actions(plain, "W") == [forces]


def test_a_piers_envelope_pairs_its_tension_with_either_moment(tmp_path):
    table = HEAD.format("Pier") + "L1,P1,U1,Combination,Max,Bottom,300,90,0,0,0,400\n"
    table += "L1,P1,U1,Combination,Min,Bottom,-1200,-95,0,0,0,-450\n"
    found = only(rccheck.check(with_table(tmp_path, table, members=MEMBERS)).members[0], "interaction").values
    assert (found["Pu"], found["Mux"]) == (-300, -450)


def test_a_frames_table_does_not_feed_a_wall(tmp_path):
    table = HEAD.format("Spandrel") + "L1,P1,U1,Combination,,Left,0,80,0,0,0,90\n"
    assert "is a wall" in error_of(with_table(tmp_path, table, members=MEMBERS))


def test_figures_hold_every_bar():
    plan, end, *charts = checked(WALL, {"P": 900, "Mx": 800})._figures()
    assert sorted((round(200 - y), round(x), round(d)) for x, y, d in plan.bars) == sorted(BARS)
    assert (len(end.bars), len(charts)) == (6, 2)


def test_signs_and_unit_systems_change_nothing():
    draw = random.Random(8).uniform
    wall = {
        key: f"{value} mm" if key in ("thickness", "lw", "hw", "lc", "cover") else value
        for key, value in WALL.items()
    }
    wall |= {"vertical": "d12@200 mm", "horizontal": "d10@200 mm", "fc": "25 MPa", "fy": "400 MPa"}
    for year in (11, 14, 19):
        P, sizes = (
            draw(100, 900),
            {"Mx": draw(0, 1500), "My": draw(0, 60), "Vy": draw(0, 500), "Vx": draw(0, 90)},
        )
        ratios = []
        for units, sign in (("SI", 1), ("SI", -1), ("US", 1)):
            action = {name: f"{sign * size} kN{'*m' * (name[0] == 'M')}" for name, size in sizes.items()}
            member = checked(wall, {"P": f"{P} kN", **action}, units=units, code=f"ACI 318-{year}")
            ratios.append([check.ratio for check in member.checks if check.rule in ("interaction", "shear")])
        assert ratios[1] == approx(ratios[0])
        assert ratios[2] == pytest.approx(ratios[0], rel=0.03)


def test_the_detailed_vc_needs_each_actions_own_moment():
    def shear(where, *actions):
        return only(checked(WALL, *actions, code="ACI 318-14", vc="detailed"), "shear", where).values["Vc"]

    simple = 0.17 * (1 + 1 / 14) * 5 * 3000 * 159 / 1e3
    assert shear("out of plane", {"P": 600, "Vx": 300}, {"P": 600, "My": 5}) == approx(simple)
    ceiling = 0.29 * math.sqrt(1.29) * 5 * 3000 * 159 / 1e3
    assert shear("out of plane", {"P": 600, "Vx": 300, "My": 0}) == approx(ceiling)
    assert shear("in plane", {"P": 600, "Vy": 300}, {"P": 600, "Mx": 900}) == approx(0.17 * 4 * AG / 1e3)


def test_a_service_moment_must_name_its_plane():
    found = (
        checked(WALL, LIGHT, service={"P": 400, name: 150}, allowable="working-stress").status
        for name in ("M", "Mx", "My")
    )
    assert list(found) == ["unverified", "pass", "fail"]


def test_horizontal_bars_are_lapped_for_their_own_strength():
    member = checked(WALL, LIGHT, fy=280, fyt=420, anchorage={"bars": "horizontal", "lap": 400})
    check = only(member, "lap-splice")
    assert (check.demand, check.status) == (approx(1.3 * 420 * 1.3 * 0.8 * 10 / (1.1 * 5 * 2.5)), "fail")


def test_p_delta_moments_are_still_checked_for_the_walls_own_bending():
    check = only(checked(WALL, LIGHT, moments="p-delta"), "axial")
    assert check.capacity == approx(0.65 * 0.55 * 25 * AG * (1 - (3000 / 6400) ** 2) / 1e3)
