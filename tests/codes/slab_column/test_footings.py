"""Isolated footings. Expected values are worked here, from the provisions or from a grid of springs."""

import random
from functools import partial

import numpy as np
import pytest

import rccheck
from tests.project.helpers import error_of, write
from tests.support import area, checked, checks_of, only, project

PAD = {
    "kind": "footing",
    "plan": [3000, 3000],
    "h": 600,
    "d": 500,
    "cover": 75,
    "column_section": {"b": 400, "h": 400},
    "bottom": "15d20",
}
WEIGHT = 24 * 0.6 * 9
EDITIONS = ["ACI 318-11", "ACI 318-14", "ACI 318-19"]
approx = partial(pytest.approx, rel=1e-5)  # results have six digits


def either_side(limit, rule, where, **keys):
    return [only(checked(PAD, {"P": limit * k}, **keys), rule, where).status for k in (0.999, 1.001)]


def served(service, **keys):
    return checked(PAD, {"P": 100}, service=service, **{"soil_pressure": 200, **keys})


@pytest.mark.parametrize("code", EDITIONS)
def test_flexure_and_both_shears(code):
    force = area(20, 15) * 420
    moment = 0.9 * force * (500 - force / (1.7 * 25 * 3000)) / 1e6
    assert either_side(moment / (1.3**2 / 2 / 3), "flexure", "x, bottom", code=code) == ["pass", "fail"]
    factor = 0.66 * (area(20, 15) / 1.5e6) ** (1 / 3) if code == "ACI 318-19" else 0.17  # no size effect
    assert either_side(0.75 * factor * 5 * 1500 / (0.8 / 3), "shear", "y", code=code) == ["pass", "fail"]
    punching = 0.75 * 0.33 * 5 * 3600 * 500 / 1e3
    assert either_side(punching / (1 - 0.81 / 9), "punching", "", code=code) == ["pass", "fail"]


def test_soil_pressure_is_gross():
    limit = (200 - 14.4 - 10) * 9
    found = [only(served({"P": k * limit}, surcharge=10), "soil-pressure") for k in (0.999, 1.001)]
    assert [(check.status, check.unit) for check in found] == [("pass", "kPa"), ("fail", "kPa")]
    assert only(served({"P": 900}, self_weight=False), "soil-pressure").demand == approx(100)


def test_moments_offset_and_shear_over_the_depth_add_at_a_corner():
    check = only(served({"P": 900, "Mx": -90, "My": 30, "Vy": 50}, offset=[100, 0]), "soil-pressure")
    assert check.demand == approx(100 + 14.4 + (90 + 50 * 0.6 + 30 + 90) / 4.5)


@pytest.mark.parametrize(("e", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_lift_off_one_way_gives_a_triangle(e, status):
    N = 200 + WEIGHT
    member = served({"P": 200, "My": -e * N})
    assert only(member, "soil-pressure").demand == approx(2 * N / (9 * (1.5 - e)))
    assert (only(member, "soil-contact").capacity, only(member, "soil-contact").status) == (
        approx(1.5 - e),
        status,
    )
    assert only(served({"P": 200, "My": e * N}, min_contact="100%"), "soil-contact").status == "fail"


@pytest.mark.parametrize("e", [0.8, 1.2, 1.499])
def test_lift_off_both_ways_gives_a_pyramid(e):
    N, leg = 200 + WEIGHT, 4 * (1.5 - e)
    check = only(served({"P": 200, "Mx": e * N, "My": -e * N}), "soil-pressure")
    assert (check.demand, check.values["contact"]) == approx((6 * N / leg**2, leg**2 / 18))


def test_overturning_and_uplift():
    limit = (200 + 0.9 * WEIGHT) * 1.5
    found = [only(checked(PAD, {"P": 200, "Mx": k * limit}), "overturning", "y") for k in (0.99, 1, 1.01)]
    assert [check.status for check in found] == ["pass", "fail", "fail"]
    assert either_side(-0.9 * WEIGHT, "overturning", "uplift") == ["pass", "fail"]
    assert checked(PAD, {"P": -20}).status == "unverified"  # the bars that pull are not checked
    assert only(served({"P": 200, "Mx": 600}), "soil-pressure").status == "fail"


def on_springs(P, Mx, My, offset, kw, Ly):
    """Cell centres from the column's, and the net force on each, for a base of 3 m by Ly."""
    x, y = (each.ravel() for each in np.meshgrid(*(np.arange(-L / 2 + 0.005, L / 2, 0.01) for L in (3, Ly))))
    basis, w = np.array([np.ones(len(x)), x, y]), kw * 14.4 * 1e-4
    load, bears = [P + w * len(x), My + P * offset[0], Mx + P * offset[1]], np.ones(len(x), bool)
    for _ in range(25):
        force = np.linalg.solve((basis * bears) @ basis.T, load) @ basis
        bears = force > 0
    return x - offset[0], y - offset[1], np.maximum(force, 0) - w


@pytest.mark.parametrize(
    ("P", "Mx", "My", "offset"),
    [
        (1500, 120, -200, (0.2, -0.1)),
        (500, 260, 380, (0, 0)),
        (300, 0, 40, (0.7, 0.3)),
        (900, 30, -900, (1.3, 0)),
    ],
)
def test_forces_agree_with_a_grid_of_springs(P, Mx, My, offset):
    member = checked(PAD, {"P": P, "Mx": Mx, "My": My}, plan=[3000, 2400], offset=[1000 * e for e in offset])
    found = {}
    for kw in (0.9, 1.4):
        x, y, net = on_springs(P, Mx, My, offset, kw, 2.4)
        for axis, along in (("x", x), ("x", -x), ("y", y), ("y", -y)):
            levels, strip = np.unique(along.round(6), return_inverse=True)
            lever = np.maximum(levels - np.arange(0.2, 3, 0.01)[:, None], 0)
            M, V = (each @ np.bincount(strip, net) for each in (lever, lever > 0))
            found.setdefault(("flexure", f"{axis}, bottom"), []).append(M.max())
            found.setdefault(("flexure", f"{axis}, top"), []).append(-M.min())
            found.setdefault(("shear", axis), []).append(abs(V[50:][M[50:] >= 0]).max())
        inside = (abs(x) < 0.45) & (abs(y) < 0.45)
        found.setdefault("punching", []).append([P, Mx, My] - np.array([x**0, y, x]) @ (net * inside))
    transfers, v = found.pop("punching"), only(member, "punching").values
    about_column = [v["Vu"], v["Msc_x"] + v["Vu"] * v["yg"] / 1e3, v["Msc_y"] + v["Vu"] * v["xg"] / 1e3]
    assert any(about_column == approx(list(each), rel=1e-3, abs=0.01) for each in transfers)
    assert v["bo"] == (3600 if offset[0] < 1 else 900 + 2 * 650)
    for (rule, where), values in found.items():
        demand = max([check.demand for check in checks_of(member, rule, where)], default=0)
        assert demand == approx(max(values), rel=0.005, abs=0.05), (rule, where)


def test_the_top_is_plain_concrete_until_it_has_bars():
    plain = 0.6 * 0.42 * 5 * 3000 * 550**2 / 6 / 1e6
    lifted = {"P": 50, "My": 900}  # the far side hangs from the column

    def top(surcharge, **keys):
        return checked(PAD, lifted, surcharge=surcharge, self_weight=False, **keys)

    limit = plain / (1.4 * 3 * 1.3**2 / 2)
    lifted["My"] = 1.1 * (50 + 1.4 * 9 * limit)
    assert [only(top(k * limit), "flexure", "x, top").status for k in (0.99, 1.01)] == ["pass", "fail"]
    with_bars = top(1.01 * limit, top="12d20")
    assert [only(with_bars, rule, "x, top").status for rule in ("flexure", "min-steel")] == ["pass", "pass"]
    assert only(top(1.01 * limit, top="10d20"), "min-steel", "x, top").status == "fail"
    assert only(top(limit), "shear", "x, top").capacity == approx(0.6 * 0.11 * 5 * 3 * 550)


@pytest.mark.parametrize(
    ("rule", "where", "key", "good", "bad"),
    [
        ("min-steel", "x, bottom", "bottom", "11d20", "10d20"),  # 3240 mm2
        ("min-steel", "y, bottom", "bottom", "d20@283", "d20@284"),  # 11 bars in 2830 mm
        ("max-steel", "x, bottom", "bottom", "48d25", "50d25"),  # εt = 0.0051 at 23,890 mm2
        ("max-spacing", "x, bottom", "bottom", "8d25", "7d25"),
        ("bar-spacing", "x, bottom", "bottom", "61d20", "62d20"),
        ("cover", "", "cover", 75, 74),
        ("min-depth", "", "d", 150, 149),
        ("dowels", "", "dowels", "4d16", "4d14"),  # 800 mm2
    ],
)
def test_details(rule, where, key, good, bad):
    found = (checked(PAD, {"P": 500}, **{key: value}) for value in (good, bad))
    assert [only(member, rule, where).status for member in found] == ["pass", "fail"]


def test_short_bars_gather_in_a_band():
    def band(bars, **keys):
        return checked(PAD, {"P": 300}, plan=[3000, 2000], bottom={"x": "8d20", "y": bars}, **keys)

    assert only(band("17d16"), "band-steel", "y").demand == approx(0.8 * 0.0018 * 3000 * 600)
    assert [only(band(bars), "band-steel").status for bars in ("20d16", "19d16")] == ["pass", "fail"]
    found = [[check.status for check in checks_of(band("17d16", band=n), "band-steel")] for n in (12, 13, 14)]
    assert found == [["fail", "pass"], ["pass", "pass"], ["pass", "fail"]]
    assert only(band("17d16", band=15), "max-spacing", "y, bottom").demand == approx(425)


def test_bearing():
    concrete = 0.65 * 0.85 * 160
    assert either_side(concrete * 25 * 2, "bearing", "footing") == ["pass", "fail"]
    assert either_side(concrete * 25 * 1.5, "bearing", "footing", offset=[0, -1200]) == ["pass", "fail"]
    limit = concrete * 40 + 0.65 * area(20, 4) * 0.42
    assert either_side(limit, "bearing", "column", column_fc=40, dowels="4d20") == ["pass", "fail"]


def test_bars_develop_beyond_the_column_face():
    def length(side, **keys):
        keys = {"plan": side, "bottom": "4d25", "h": 400, "d": 300, "code": "ACI 318-14", **keys}
        return only(checked(PAD, {"P": 4000}, **keys), "development", "x, bottom")

    ld = 420 * 25 / (1.1 * 5 * 2.5)
    assert [length(400 + 2 * (ld + 75 + more)).status for more in (1, -1)] == ["pass", "fail"]
    assert length(1500, hooks=True).demand == approx(0.7 * 0.24 * 420 * 25 / 5)
    assert not checks_of(checked(PAD, {"P": 200}, plan=900, bottom="5d20"), "development")


def test_least_steel_under_the_column_in_318_19():
    limit = area(20, 15) / 3000 * 0.75 * 40 * 420 * 500 / 5 / 1e3 / (1 - 0.81 / 9)
    assert either_side(limit, "min-steel", "x, under the column") == ["pass", "fail"]
    for keys in ({"punching_minimum": False}, {"code": "ACI 318-14"}):
        assert not checks_of(checked(PAD, {"P": 1.1 * limit}, **keys), "min-steel", "x, under the column")


def test_sliding():
    limit = 0.3 * (200 + WEIGHT)
    found = (
        served({"P": 200, "Vx": 0.6 * k * limit, "Vy": -0.8 * k * limit}, friction=0.3)
        for k in (0.999, 1.001)
    )
    assert [only(member, "sliding").status for member in found] == ["pass", "fail"]
    assert only(served({"P": 200, "Vx": 9}), "sliding").status == "skipped"
    assert only(checked(PAD, {"P": 200, "Vx": 9}, friction=0.3), "sliding").status == "skipped"


def test_unfactored_loads_make_service_actions():
    loads = [{"load": "D", "P": 600}, {"load": "L", "P": 300}, {"load": "W", "Mx": 200, "Vy": 30}]
    member = checked(PAD, unfactored=loads, soil_pressure=200, friction=0.3)
    check = only(member, "soil-pressure")
    assert check.case.startswith("1.0D+0.75L")
    assert check.demand == approx(825 / 9 + 14.4 + 0.45 * 218 / 4.5)
    assert only(member, "sliding").capacity == approx(0.3 * 0.6 * (600 + WEIGHT))
    own = checked(PAD, unfactored=loads, soil_pressure=200, service={"P": 90, "Mx": 0})
    assert only(own, "soil-pressure").demand == approx(24.4)


def test_factored_and_service_rows_of_a_table(tmp_path):
    text = """\
code: ACI 318-19
units: SI
tables: {file: t.csv, cases: U*, service_cases: S*}
members:
  - {id: F, kind: footing, fc: 25, fy: 420, cover: 75, plan: 3 m, h: 600, column_section: 400x400,
     bottom: 15d20, soil_pressure: 2 kgf/cm2}
"""
    write(tmp_path, "member,case,P,Mx,T\nF,U1,1200,,\nF,S1,900,45,\n", "t.csv")
    (member,) = rccheck.check(write(tmp_path, text)).members
    soil = only(member, "soil-pressure")
    assert (soil.demand, soil.capacity, member.status) == (
        approx(124.4),
        approx(196.133),
        "pass",
    )
    assert only(member, "flexure", "x, bottom").demand == approx(400 * 1.3**2 / 2)
    write(tmp_path, "member,case,P,Mx,T\nF,U1,1200,,\nF,S1,900,45,3\n", "t.csv")
    assert rccheck.check(tmp_path / "p.yaml").members[0].status == "unverified"
    write(tmp_path, "member,case,P,Vy\nF,U1,1200,\nF,S1,900,\nF,S2,,400\n", "t.csv")
    assert only(rccheck.check(tmp_path / "p.yaml").members[0], "actions").status == "unverified"


def test_what_is_missing_or_not_covered_does_not_pass():
    assert only(checked(PAD, {"P": 500}), "soil-pressure").status == "skipped"
    assert checked(PAD, {"P": 500}, soil_pressure=200).status == "unverified"
    assert checked(PAD, service={"P": 500}, soil_pressure=200).status == "unverified"
    assert served({"P": 9}, allowable="working-stress").status == "unverified"
    assert [checked(PAD, {"P": 500, force: 5}).status for force in ("M", "V", "T")] == ["unverified"] * 3
    assert checked(PAD, {"P": 500}, fy=550, bottom="22d16").status == "unverified"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"plan": [3, 3]}, "'3 m'"),
        (
            {
                "plan": [3000],
            },
            "give the sides along x and y",
        ),
        ({"offset": [-0.4, 0]}, "'0.4 m'"),
        ({"offset": [0, -1400]}, "passes the -y edge"),
        ({"soil_pressure": 0.2}, "a bare number is in kPa"),
        ({"soil_pressure": 4000}, "a bare number is in kPa"),
        ({"exposure": "interior"}, "a footing is in the ground"),
        ({"bottom": "1d20"}, "fewer than two bars"),
        ({"bottom": "none"}, "'bottom' is missing"),
        ({"band": 9}, "a square footing has none"),
        ({"band": 14, "plan": [3000, 2000]}, "at least two outside"),
        ({"h": 150}, "no room for the bars"),
        ({"min_contact": 50}, "give a percentage"),
        ({"friction": 30}, "at most 1"),
        ({"service": {"Mx": 9}}, "'P' is missing"),
    ],
)
def test_bad_input(keys, words):
    assert words in error_of(project(PAD | keys))


def test_a_quarter_turn_and_the_other_units_change_nothing():
    draw = random.Random(8)
    for _ in range(4):
        Lx, Ly, x, y = (draw.randint(*limits) for limits in [(2000, 3500)] * 2 + [(-300, 300)] * 2)
        Mx, My, found = draw.uniform(-300, 300), draw.uniform(-300, 300), []
        for units in ("SI", "SI", "US", "US"):
            keys = {"h": "600 mm", "d": "500 mm", "cover": "77 mm", "fc": "25 MPa", "fy": "410 MPa"}
            keys |= {"plan": [f"{Lx} mm", f"{Ly} mm"], "offset": [f"{x} mm", f"{y} mm"]}
            action = {"P": "800 kN", "Mx": f"{Mx} kN*m", "My": f"{My} kN*m"}
            keys |= {"column_section": "400x400 mm", "soil_pressure": "200 kPa", "service": action}
            member = checked(PAD, action, units=units, **keys)
            rules = ("flexure", "shear", "punching", "soil-pressure", "bearing", "band-steel")
            found.append([max(check.ratio for check in checks_of(member, rule)) for rule in rules])
            Lx, Ly, x, y, Mx, My = Ly, Lx, -y, x, My, -Mx
        assert found[0] + found[2] == approx(found[1] + found[3])
        assert found[0] == approx(found[2], rel=0.025)  # the SI constants are rounded


def test_moments_without_an_axial_force_do_not_pass():
    assert only(checked(PAD, {"Mx": 30}), "actions", "P").status == "unverified"
    assert checked(PAD, {"P": 0, "Mx": 30}, dowels="8d16").status == "pass"


def test_a_moment_that_service_actions_leave_out_does_not_pass():
    """114 kPa under P alone, and 400/1.4/4.5 = 63 kPa more with the moment."""
    keys = {"soil_pressure": 120, "column_section": "700x700", "dowels": "12d20"}

    def status(**service):
        return checked(PAD, {"P": 1200, "Mx": 400}, service={"P": 900, **service}, **keys).status

    assert [status(), status(My=0), status(Mx=0), status(Mx=286)] == ["unverified"] * 2 + ["pass", "fail"]


def test_the_weight_takes_its_low_factor_under_wind_alone():
    check = only(checked(PAD, unfactored={"load": "W", "P": 0, "Vx": 55}, friction=0.3), "sliding")
    assert (check.demand, check.capacity, check.status) == (approx(33), approx(0.3 * 0.6 * WEIGHT), "fail")
