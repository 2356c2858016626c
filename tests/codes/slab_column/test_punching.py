"""Punching in flat slabs. Expected values are worked here, from the provisions or by a sum over points."""

import math
import random
from functools import partial
from itertools import pairwise

import numpy as np
import pytest

import rccheck
from tests.project.helpers import error_of, write
from tests.support import area, checked, checks_of, only, project

SLAB = {
    "kind": "punching",
    "h": 250,
    "cover": 25,
    "d": 200,
    "column_section": {"b": 400, "h": 400},
    "free_edges": "none",
    "moments_about": "column",
    "top": "d20@100",
}
STUDS = {"size": "d10", "first": 100, "spacing": 100, "lines": 8, "along_b": 3, "along_h": 3}
EDITIONS = ["ACI 318-11", "ACI 318-14", "ACI 318-19"]
approx = partial(pytest.approx, rel=1e-5)  # results have six digits


def punching(action, where="", **keys):
    return only(checked(SLAB, action, **keys), "punching", where)


def either_side(limit, rule, where, action=None, **keys):
    """The statuses just under and just over a limit of V."""
    found = (checked(SLAB, {"V": limit * k, **(action or {})}, **keys) for k in (0.999, 1.001))
    return [only(member, rule, where).status for member in found]


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(
    ("b", "h", "factor"),
    [(400, 400, 0.33), (300, 900, 0.17 * (1 + 2 / 3)), (1200, 1200, 0.083 * (2 + 40 * 200 / 5600))],
)
def test_each_expression_for_vc_governs_somewhere(code, b, h, factor):
    limit = 0.75 * factor * 5 * 2 * (b + h + 400) * 200 / 1e3
    assert either_side(limit, "punching", "", code=code, column_section={"b": b, "h": h}) == ["pass", "fail"]


def test_size_effect_lightweight_and_the_cap_on_root_fc():
    deep = {"h": 560, "d": 500}
    assert punching({"V": 9}, **deep).values["vc"] == approx(0.33 * 5 * math.sqrt(2 / 3))
    assert punching({"V": 9}, **deep, code="ACI 318-14").values["vc"] == approx(0.33 * 5)
    assert punching({"V": 9}, concrete="all-lightweight").values["vc"] == approx(0.33 * 5 * 0.75)
    assert punching({"V": 9}, fc=90).values["vc"] == approx(0.33 * 8.3)


def test_d_comes_from_the_bars():
    mat = {"top": {"x": "d20@100", "y": "d12@100"}, "d": None}
    assert punching({"V": 9}, **mat).values["d"] == approx((215 + 199) / 2)
    assert punching({"V": 9}, **mat, outer_bars="y").values["d"] == approx((219 + 203) / 2)


def test_a_round_column_is_the_square_of_its_area():
    check = punching({"V": 300}, column_section={"diameter": 500})
    assert check.values["bo"] == approx(4 * (math.sqrt(area(500)) + 200))


def test_moments_about_both_axes_add_at_a_corner_of_the_section():
    J = 200 * 600**3 / 6 + 600 * 200**3 / 6 + 200 * 600**3 / 2
    check = punching({"V": 300, "Mx": 40, "My": -25})
    assert check.demand == approx(300e3 / (2400 * 200) + 0.4 * 65e6 * 300 / J)
    assert (check.values["xp"], check.values["yp"]) == (-300, 300)


@pytest.mark.parametrize(
    ("edges", "bo", "alpha"),
    [
        ("+x", 3400, 30),
        ({"+x": 300}, 4000, 30),
        ({"+x": 690}, 4780, 30),
        ({"+x": 710}, 4800, 40),
        (["+x", "-y"], 2200, 20),
    ],
)
def test_the_section_is_the_shortest(edges, bo, alpha):
    check = punching({"V": 100}, column_section="1000x1000", free_edges=edges)
    assert check.values["bo"] == approx(bo)
    assert check.values["vc"] == approx(0.083 * (2 + alpha * 200 / bo) * 5)


def summed(corners, V, Mx, My, keep=lambda x, y: True):
    """bo and vu from many short pieces of a line, with moments about the column's centre."""
    pieces = []
    for p, q in pairwise(corners):
        size, t = math.dist(p, q), (np.arange(4000) + 0.5) / 4000
        along = np.subtract(q, p) / size
        pieces += [(*(p + s * size * along), size / 4000, *along) for s in t]
    x, y, ds, cos, sin = np.array([each for each in pieces if keep(*each[:2])]).T
    xg, yg = x @ ds / ds.sum(), y @ ds / ds.sum()
    r, along = np.array([x - xg, y - yg]), np.array([cos, sin])
    J = 200 * (r * ds) @ r.T + 200**3 / 12 * (along * ds) @ along.T
    bx, by = np.ptp(corners, axis=0)
    gamma = 1 - 1 / (1 + 2 / 3 * np.sqrt([bx / by, by / bx]))
    slope = np.linalg.solve(J, gamma * [My * 1e6 - V * 1e3 * xg, Mx * 1e6 - V * 1e3 * yg])
    return approx((ds.sum(), abs(V * 1e3 / ds.sum() / 200 + slope @ r).max()), rel=2e-3)


@pytest.mark.parametrize(("Mx", "My"), [(40, 30), (-10, 45), (0, 0)])
def test_a_corner_column(Mx, My):
    check = punching({"V": 120, "Mx": Mx, "My": My}, free_edges={"-x": 0, "-y": 80})
    assert (check.values["bo"], check.demand) == summed([(300, -280), (300, 300), (-200, 300)], 120, Mx, My)


def test_openings_cast_shadows_that_may_overlap():
    openings = [{"x": 700, "y": 0, "b": 200, "h": 300}, {"x": 800, "y": 400, "diameter": 500}]
    top = math.atan2(400, 800) + math.asin(250 / math.hypot(800, 400))
    check = punching({"V": 300, "Mx": 20}, openings=openings)
    square = [(300, -300), (300, 300), (-300, 300), (-300, -300), (300, -300)]
    expected = summed(square, 300, 20, 0, lambda x, y: not math.atan2(-150, 600) < math.atan2(y, x) < top)
    assert (check.values["bo"], check.demand) == expected


@pytest.mark.parametrize(("code", "gap", "counts"), [(19, 1000, True), (19, 1010, False), (14, 3000, True)])
def test_how_far_an_opening_counts(code, gap, counts):
    opening = {"x": 200 + gap + 100, "y": 0, "b": 200, "h": 400}
    check = punching({"V": 300}, openings=opening, code=f"ACI 318-{code}")
    assert check.values["bo"] == approx(2400 - counts * 400 * 300 / (200 + gap))


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("key", "vc", "most"), [("stirrups", 0.17, 0.5), ("studs", 0.25, 0.66)])
def test_shear_steel_and_its_ceiling(code, key, vc, most):
    vs = 12 * area(10) * 350 / (2400 * 100)
    keys = {"fyt": 350, "code": code}
    assert either_side(0.75 * (vc * 5 + vs) * 480, "punching", "", **keys, **{key: STUDS}) == ["pass", "fail"]
    heavy = {key: {**STUDS, "along_b": 8, "along_h": 8}}
    assert either_side(0.75 * most * 5 * 480, "punching", "", **keys, **heavy) == ["pass", "fail"]


def test_the_section_beyond_the_steel():
    bo = 4 * 400 + 4 * math.sqrt(2) * 800 + 8 * 200 * math.tan(math.pi / 8)
    limit = 0.75 * 0.17 * 5 * bo * 200 / 1e3
    assert either_side(limit, "punching", "outer", stirrups=STUDS) == ["pass", "fail"]


def test_the_outer_section_at_an_edge_takes_the_moment_about_its_own_centroid():
    keys, w = {"stirrups": STUDS, "free_edges": "-x"}, 200 + 100 * math.tan(math.pi / 8)
    line = [(-200, -1100), (w, -1100), (1100, -w), (1100, w), (w, 1100), (-200, 1100)]
    member = checked(SLAB, {"V": 400, "My": 150}, **keys)
    outer = only(member, "punching", "outer")
    assert (outer.values["bo"], outer.demand) == summed(line, 400, 0, 150)
    assert only(member, "punching", "").values["vs"] == approx(9 * area(10) * 420 / (1600 * 100))
    moved = {"V": 400, "My": 150 - 0.4 * (600 * 300 + 1000 * 50) / 1600}
    same = punching(moved, "outer", **keys, moments_about="critical-section")
    assert same.demand == approx(outer.demand)


def test_studs_in_an_openings_shadow_do_not_count():
    check = punching({"V": 650}, studs=STUDS, fyt=350, openings={"x": 600, "y": 0, "b": 150, "h": 150})
    assert check.values["vs"] == approx(11 * area(10) * 350 / (check.values["bo"] * 100))


def test_enough_shear_steel_lifts_the_size_effect_unless_the_studs_are_long():
    deep, steel = {"h": 560, "d": 500, "fyt": 420}, {**STUDS, "size": "d16"}
    assert punching({"V": 2400}, **deep, stirrups=steel).values["vc"] == approx(0.17 * 5)
    assert punching({"V": 2400}, **deep, studs=steel).values["vc"] == approx(1.25 * math.sqrt(2 / 3))


@pytest.mark.parametrize(
    ("key", "V", "rule", "where", "name", "good", "bad"),
    [
        ("stirrups", 650, "stirrup-spacing", "", "spacing", 100, 101),
        ("studs", 899, "stirrup-spacing", "", "spacing", 150, 151),
        ("studs", 901, "stirrup-spacing", "", "spacing", 100, 101),
        ("studs", 650, "stirrup-spacing", "first", "first", 100, 101),
        ("studs", 650, "min-stirrups", "", "spacing", 161, 162),  # 12 * 78.54 * 350 / (2400 * 0.85) = 161.7
        ("stirrups", 650, "punching", "", "size", "d12", "d13"),  # d is at least 16 db
    ],
)
def test_details_of_shear_steel(key, V, rule, where, name, good, bad):
    found = (checked(SLAB, {"V": V}, fyt=350, **{key: {**STUDS, name: value}}) for value in (good, bad))
    assert [only(member, rule, where).status for member in found] == ["pass", "fail"]


def test_legs_lie_within_two_depths_of_each_other():
    found = (checked(SLAB, {"V": 900}, stirrups=STUDS, column_section=f"{b}x400") for b in (800, 810))
    assert [only(member, "leg-spacing").status for member in found] == ["pass", "fail"]


def test_shear_steel_that_is_not_needed_does_no_harm():
    member = checked(SLAB, {"V": 590}, stirrups={**STUDS, "spacing": 400, "lines": 2})
    assert member.status == "pass"
    assert only(member, "punching").capacity == approx(0.75 * 0.33 * 5)


def test_least_top_steel_of_318_19():
    limit = area(12) / 150 * 0.75 * 40 * 420 * 200 / 5 / 1e3  # As/bslab = 5 V / (d φ αs fy)
    assert either_side(limit, "min-steel", "x, top", top="d12@150") == ["pass", "fail"]
    trigger = 0.75 * 0.17 * 5 * 480
    assert not checks_of(checked(SLAB, {"V": 0.999 * trigger}), "min-steel")
    assert only(checked(SLAB, {"V": 1.001 * trigger}, top="none"), "min-steel", "y, top").status == "skipped"
    assert not checks_of(checked(SLAB, {"V": 500}, code="ACI 318-14"), "min-steel")


def test_bars_over_the_column_carry_their_share_of_the_moment():
    width = 400 + 1.5 * 250 + 100
    force = area(12) * width / 200 * 420
    strength = 0.9 * force * (200 - force / (1.7 * 25 * width)) / 1e6
    share, keys = 1 / (1 + 2 / 3 * math.sqrt(600 / 600)), {"top": "d12@200", "free_edges": {"+y": 100}}
    found = (checked(SLAB, {"V": 50, "My": k * strength / share}, **keys) for k in (0.999, -1.001))
    assert [only(member, "moment-transfer", "x, top").status for member in found] == ["pass", "fail"]


def test_a_moment_that_leans_on_the_edge_needs_bottom_bars():
    found = (checked(SLAB, {"V": 50, "My": 20}, free_edges="+x", bottom=b) for b in ("none", "d12@200"))
    assert [only(member, "moment-transfer", "x, bottom").status for member in found] == ["skipped", "pass"]


@pytest.mark.parametrize(
    ("rule", "where", "key", "good", "bad"),
    [
        ("max-steel", "x, top", "top", "d20@100", "d20@95"),  # εt = 0.0051 at a spacing of 98.6
        ("max-spacing", "x, top", "top", "d20@450", "d20@460"),
        ("bar-spacing", "x, top", "top", "d20@47", "d20@46"),
        ("cover", "", "cover", 20, 19),
    ],
)
def test_details_of_the_bars(rule, where, key, good, bad):
    found = (checked(SLAB, {"V": 50, "My": 9}, **{key: value}) for value in (good, bad))
    assert [only(member, rule, where).status for member in found] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("action", "keys"),
    [
        ({"V": -50}, {}),
        ({"P": 500}, {}),
        ({"V": 50, "M": 20}, {}),
        ({"V": 50, "T": 2}, {}),
        ({"V": 50}, {"free_edges": ["+x", "-x"]}),
        ({"V": 50}, {"service": {"P": 9}, "allowable": "working-stress"}),
    ],
)
def test_what_is_not_covered_is_unverified(action, keys):
    assert checked(SLAB, action, **keys).status == "unverified"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"free_edges": None}, "'free_edges' is missing"),
        ({"free_edges": "left"}, "name each side once"),
        ({"free_edges": {"+x": 0.3}}, "'0.3 m'"),
        ({"free_edges": "+x", "moments_about": None}, "say which the moments are about"),
        ({"top": "none", "d": None}, "give 'top' or 'd'"),
        ({"d": 215}, "leave only 205 mm"),
        ({"top": "4d20"}, "a size and a spacing"),
        ({"studs": STUDS}, "yield strength as 'fyt'"),
        ({"studs": STUDS, "stirrups": STUDS}, "keep one"),
        ({"openings": {"x": 0.7, "y": 0, "diameter": 200}}, "cuts the column"),
        ({"openings": {"x": 700, "y": 0, "b": 200}}, "either 'b' and 'h', or 'diameter'"),
        ({"openings": {"x": 700, "y": 0, "diameter": 200}, "free_edges": "+x"}, "past a free edge"),
        ({"column_section": {"shape": "T", "bw": 200, "h": 400, "hf": 90}}, "give a rectangle"),
    ],
)
def test_bad_input(keys, words):
    member = {key: value for key, value in (SLAB | keys).items() if value is not None}
    assert words in error_of(project(member))


def test_actions_from_a_table_and_from_loads(tmp_path):
    write(tmp_path, "member,load,V (kN),Mx\nA,D,100,10\nA,L,50,5\n", "t.csv")
    text = """\
code: ACI 318-19
units: SI
tables: t.csv
defaults: {kind: punching, fc: 25, fy: 420, cover: 25, h: 250, d: 200, column_section: 400x400}
members: [{id: A, free_edges: none}]
"""
    check = only(rccheck.check(write(tmp_path, text)).members[0], "punching")
    assert (check.case, check.values["Vu"], check.values["Msc_x"]) == ("1.2D+1.6L", 200, approx(20))


def test_a_quarter_turn_and_the_other_units_change_nothing():
    draw, sides = random.Random(8), ["+x", "+y", "-x", "-y"]
    for _ in range(8):
        b, h, Mx, My = (
            draw.randint(300, 700),
            draw.randint(300, 700),
            draw.uniform(-60, 60),
            draw.uniform(-60, 60),
        )
        edges = {side: draw.randint(0, 8) * 50 for side in draw.sample([0, 1], draw.randint(0, 2))}
        x, y, found = -draw.randint(500, 900), -draw.randint(0, 900), []
        for turn, units in enumerate(("SI", "SI", "US", "US")):
            keys = {"h": "250 mm", "d": "200 mm", "cover": "25 mm", "top": "none", "fc": "25 MPa"}
            keys["column_section"] = f"{b}x{h} mm"
            keys["free_edges"] = {sides[(side + turn) % 4]: f"{o} mm" for side, o in edges.items()} or "none"
            keys["openings"] = {"x": f"{x} mm", "y": f"{y} mm", "diameter": "200 mm"}
            action = {"V": "200 kN", "Mx": f"{Mx} kN*m", "My": f"{My} kN*m"}
            found.append(punching(action, units=units, **keys).ratio)
            b, h, x, y, Mx, My = h, b, -y, x, My, -Mx
        assert found[::2] == approx(found[1::2])
        assert found[0] == approx(found[2], rel=0.025)  # the SI constants are rounded


def test_moments_without_a_shear_do_not_pass():
    assert only(checked(SLAB, {"Mx": 30}), "actions", "V").status == "unverified"
    assert checked(SLAB, {"V": 0, "Mx": 30}).status == "pass"
