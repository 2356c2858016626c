"""Service stresses. Expected values are worked here from the transformed section."""

import math

import pytest
from pytest import approx

import rccheck
from tests.support import BEAM, COLUMN, SLAB, area, checked, checks_of, only, project

SERVED = {**BEAM, "modular_ratio": 9, "allowable": "working-stress"}
TENSION = 9 * area(20, 3)


def cracked(b, d, compression=0.0, d2=0.0):
    """c and Icr, with `compression` as a transformed area."""
    total = TENSION + compression
    c = (math.sqrt(total**2 + 2 * b * (TENSION * d + compression * d2)) - total) / b
    return c, b * c**3 / 3 + TENSION * (d - c) ** 2 + compression * (c - d2) ** 2


def stresses(member, where=None):
    return tuple(only(member, f"{name}-stress", where).demand for name in ("concrete", "steel"))


def test_compression_bars_count_twice_in_bending():
    c, inertia = cracked(300, 440, 17 * area(16, 2), 58)
    expected = 55e6 * c / inertia, 9 * 55e6 * (440 - c) / inertia
    assert stresses(checked(SERVED, top="2d16", service={"M": 55})) == approx(expected, rel=1e-5)
    assert stresses(checked(SERVED, bottom="2d16", top="3d20", service={"M": -55})) == approx(
        expected, rel=1e-5
    )


@pytest.mark.parametrize("action", [{"M": 20}, {"M": 80}, {"M": 80, "P": 200}, {"P": -600}])
def test_the_sheet_adds_up_the_transformed_section(action):
    member = checked(SERVED, top="2d16", service=action)
    check = checks_of(member, "steel-stress")[0]
    steps = {step.symbol: step.value for step in member._steps(member.checks.index(check))}
    assert steps["ΣI"] == approx(check.values["Iut" if check.message == "uncracked" else "Icr"], rel=1e-5)
    assert steps["ȳ"] == approx(0, abs=1e-3)


def test_a_flange_takes_the_compression():
    c, inertia = cracked(1200, 440)
    member = checked(
        SERVED, section={"shape": "T", "bw": 300, "h": 500, "hf": 120, "bf": 1200}, service={"M": 90}
    )
    assert stresses(member) == approx((90e6 * c / inertia, 9 * 90e6 * (440 - c) / inertia), rel=1e-5)


def test_axial_force_with_bending():
    """The actions are the resultants of a chosen state: 10 MPa at the top, and c = 180."""
    fs = 9 * 10 * (440 - 180) / 180
    C, T = 10 * 300 * 180 / 2, fs * area(20, 3)
    service = {"P": (C - T) / 1e3, "M": (C * (250 - 60) + T * 190) / 1e6}
    assert stresses(checked(SERVED, service=service)) == approx((10, fs), rel=1e-5)


def test_a_column_in_full_compression_with_bending():
    transformed = 17 * area(25)
    inertia = 300 * 600**3 / 12 + 6 * transformed * 237.5**2
    fc = 1e6 / (180_000 + 8 * transformed) + 40e6 * 300 / inertia
    for moment in ("M", "Mx"):
        member = checked(COLUMN, modular_ratio=9, allowable="working-stress", service={"P": 1000, moment: 40})
        assert stresses(member)[0] == approx(fc, rel=1e-5)


def test_creep_does_not_take_compression_bars_past_the_allowable():
    keys = {"modular_ratio": 9, "service": {"P": 2300, "Mx": 10}}
    free, held = (
        stresses(checked(COLUMN, allowable={"concrete": 12, "steel": s}, **keys)) for s in (400, 140)
    )
    assert free[1] > 140 >= held[1]
    assert held[0] > free[0]


@pytest.mark.parametrize(
    ("base", "keys", "limit"),
    [
        (BEAM, {"fy": 345}, 140),
        (BEAM, {"fy": 420}, 165),
        (SLAB, {"bottom": "d10@150", "span": 3600}, 200),
        (SLAB, {"bottom": "d10@150", "span": 3700}, 165),
        (SLAB, {"span": 3000}, 165),
        (BEAM, {"units": "US", "section": {"b": 12, "h": 20}, "bottom": "3#6", "stirrups": "#3@8"}, 24_000),
    ],
)
def test_allowable_steel_stress(base, keys, limit):
    member = checked(base, allowable="working-stress", service={"M": 5}, **keys)
    assert only(member, "steel-stress").capacity == limit


def test_service_actions_alone_earn_no_pass():
    member = checked(SERVED, service={"M": 40})
    assert (member.status, checks_of(member, "flexure")) == ("unverified", [])
    assert "only service actions" in only(member, "actions").message


def test_service_actions_are_no_demand_on_strength():
    assert only(checked(SERVED, {"M": 30}, service={"M": 60}), "flexure").demand == 30


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"allowable": "working-stress"}, "add 'service'"),
        ({"modular_ratio": 9}, "add 'service'"),
        ({"service": {"M": 40}}, "add 'allowable'"),
    ],
)
@pytest.mark.parametrize("base", [BEAM, COLUMN])
def test_no_key_is_silently_idle(base, keys, remedy):
    check = only(checked(base, {"P": 10}, **keys), "steel-stress")
    assert (check.status, remedy in check.message) == ("skipped", True)


def test_loads_give_the_service_moment():
    loaded = checked(SERVED, span=6000, support="simple", loads={"D": 5, "L": 4})
    assert stresses(loaded) == approx(stresses(checked(SERVED, service={"M": 12.6 * 36 / 8})))


def test_a_face_without_bars_fails_once_it_cracks():
    assert checked(SERVED, {"M": 10}, service={"M": -60}).status == "fail"


def test_a_sideways_service_moment_is_unverified():
    assert only(checked(SERVED, {"M": 10}, service={"M": 20, "My": 30}), "actions").status == "unverified"


@pytest.mark.parametrize("M", [30, 125])
def test_crack_control_takes_the_stress_at_a_crack(M):
    c, inertia = cracked(300, 440)
    k = 280 / (9 * M * 1e6 * (440 - c) / inertia)
    member = checked(SERVED, {"M": 140}, {"M": -20}, top="2d16", service={"M": M})
    bare = checked(SERVED, {"M": 140}, service={"M": M})
    assert only(bare, "max-spacing").capacity == approx(min(380 * k - 125, 300 * k), rel=1e-5)
    assert only(member, "max-spacing", "top").capacity == approx(380 - 125)


def test_a_tables_service_cases(tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("member,case,M,V\nM1,U1,80,50\nM1,S1,55,35\nM1,S2,20,10\n")
    member = rccheck.check(project(SERVED, tables=[{"file": str(table), "service_cases": "S*"}])).members[0]
    assert (only(member, "flexure").case, only(member, "steel-stress").case) == ("U1", "S1")
    assert stresses(member) == stresses(checked(SERVED, service={"M": 55}))
    for entry, message in (
        ({"service_cases": "X*"}, "matches no case"),
        ({"service_cases": "S*", "cases": "*"}, "keep one"),
    ):
        with pytest.raises(rccheck.InputError, match=message):
            rccheck.check(project(SERVED, tables=[{"file": str(table), **entry}]))
