"""Forces that nobody gave: peaks between two stations, and the edges of zones. Worked by statics here."""

import random

import pytest
from pytest import approx

import rccheck
from tests.project.helpers import with_table
from tests.support import BEAM, COLUMN, SLAB, checked, checks_of, only

WALL = {"kind": "wall", "thickness": 200, "lw": 3000, "hw": 9000, "lc": 3000, "curtains": 2}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
SPAN = {**BEAM, "top": "3d20", "span": 6000}
ZONED = {**SPAN, "zones": [{"name": "left", "to": 900}, {"name": "right", "from": 5100}]}


def unverified(member):
    return [check.where for check in checks_of(member, "actions") if check.status == "unverified"]


@pytest.mark.parametrize("case", [{"case": "U"}, {}])
@pytest.mark.parametrize(
    ("member", "ends", "shear", "where"),
    [
        (SPAN, (0, "100%"), "V", "span"),
        (BEAM, ("left", "right"), "V", "span"),
        (BEAM, (0, "100%"), "V", "span"),
        ({**SLAB, "span": 3000}, (0, 3000), "V", "span"),
        (COLUMN, ("bottom", "top"), "Vy", "peak of Mx"),
        ({**COLUMN, "length": 6000, "bracing": "braced"}, (0, 6000), "Vx", "peak of My"),
        (WALL, ("bottom", "top"), "Vx", "peak of My"),
    ],
)
def test_a_shear_that_changes_sign_between_two_stations_hides_a_peak(member, ends, shear, where, case):
    def found(far):
        return unverified(
            checked(member, *({**case, "at": at, shear: V} for at, V in zip(ends, (90, far), strict=True)))
        )

    assert (found(-90), found(90)) == ([where], [])


def test_stations_near_the_supports_do_not_show_the_span():
    stations = [(0, 90), (300, 81), (5700, -81), (6000, -90)]
    assert unverified(checked(SPAN, *({"case": "U", "at": at, "V": V, "M": -40} for at, V in stations))) == [
        "span"
    ]


@pytest.mark.parametrize(
    ("more", "settled"),
    [
        ({"case": "U", "at": "50%", "M": 135}, True),
        ({"M": 135}, True),
        ({"case": "other", "at": "50%", "M": 135}, True),
        ({"case": "other", "at": "50%", "M": 20}, False),  # 90 * 6 / 4 = 135 is missing
        ({"M": -135}, False),
    ],
)
def test_another_action_can_give_the_peak(more, settled):
    ends = [{"case": "U", "at": at, "M": 0, "V": V} for at, V in ((0, 90), (6000, -90))]
    assert unverified(checked(SPAN, *ends, more)) == ([] if settled else ["span"])


def test_a_found_peak_is_found_and_checked():
    """30 kN/m: M = -60 + 100x - 15x^2 is greatest at 3.33 m, a little before the second station."""
    member = checked(SPAN, {"at": 0, "M": -60, "V": 100}, {"at": 3500, "M": 106.25, "V": -5})
    assert unverified(member) == []
    assert only(member, "flexure", "bottom").demand == approx(-60 + 100**2 / 60, rel=1e-5)


def test_the_two_bounds_of_a_spectrum_are_no_change_of_sign(tmp_path):
    table = "Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
    table += ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    for at, gravity in ((0, 0.5), (3, -0.5)):
        for step, sign in (("Max", 1), ("Min", -1)):
            table += f"L1,C1,U,Combination,{step},{at},-900,{gravity + sign * 80},0,0,0,{sign * 120}\n"
    assert unverified(rccheck.check(with_table(tmp_path, table)).member("C1")) == []


@pytest.mark.parametrize("seed", range(12))
def test_the_forces_at_a_zones_edge_follow_a_uniform_load(seed):
    draw = random.Random(seed)
    w, start, sense = draw.uniform(20, 40), draw.uniform(-130, -110), draw.choice((1, -1))

    def forces(x):
        return {"M": start + w * x * (6 - x) / 2, "V": sense * w * (3 - x)}

    member = checked(ZONED, *({"case": "U", "at": 1000 * x, **forces(x)} for x in (0, 3, 6)))
    shear = max(check.demand for check in checks_of(member, "shear") if "outside" in check.where)
    assert shear == approx(abs(forces(0.9)["V"]), rel=1e-5)
    assert only(member, "flexure", "outside zones, top").demand == approx(-forces(0.9)["M"], rel=1e-5)


def note_of(member, rule, where, symbol):
    position = member.checks.index(only(member, rule, where))
    return next(step.note for step in member._steps(position) if step.symbol == symbol)


def test_the_sheet_says_how_an_edges_forces_were_found():
    def member(middle):
        return checked(
            ZONED, {"case": "U", "at": 0, "M": -120, "V": 90}, {"case": "U", "at": 3000, "M": middle, "V": 0}
        )

    assert "by statics" in note_of(member(15), "flexure", "outside zones, top", "M")
    assert "the worse one" in note_of(member(90), "flexure", "outside zones, top", "M")
    assert only(member(90), "flexure", "outside zones, top").demand == 120


def test_only_the_near_side_of_a_point_load_counts():
    """A point load of 100 kN at 0.5 m. Beyond it V is 20 kN."""
    rows = [(0, 0, 120), (500, 60, 120), (500, 60, 20), (3000, 110, 20)]
    member = checked(ZONED, *({"case": "U", "at": at, "M": M, "V": V} for at, M, V in rows))
    assert only(member, "shear", "outside zones, bottom").demand == 20


def test_actions_without_a_case_that_fit_no_load_leave_the_edge_skipped():
    member = checked(ZONED, {"at": 0, "M": -120, "V": 90}, {"at": 3000, "M": 90})
    assert only(member, "actions", "zone edges").status == "skipped"


def test_a_beam_without_a_span_may_be_deep():
    assert only(checked(BEAM, {"M": 50}), "deep-beam").status == "skipped"
    assert checks_of(checked(SPAN, {"M": 50}), "deep-beam") == []


def test_a_sagging_moment_does_not_stand_for_a_case_that_lifts():
    """The shears of W are opposite to those of U, so W hogs by 180 * 6 / 8 = 135."""
    down = [
        {"case": "U", "at": at, "M": M, "V": V} for at, M, V in ((0, 0, 100), (3000, 150, 0), (6000, 0, -100))
    ]
    up = [{"case": "W", "at": at, "M": 0, "V": V} for at, V in ((0, -90), (6000, 90))]
    assert unverified(checked(SPAN, *down, *up)) == ["span"]
    assert unverified(checked(SPAN, *down, *up, {"M": -135})) == []


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("case", [{"case": "U"}, {}])
def test_a_small_moment_with_no_case_does_not_stand_for_a_large_peak(case):
    """The peaks are 150 * 6 / 4 = 225 and 80 * 6 / 4 = 120."""
    ends = [{**case, "at": at, "M": 0, "V": V} for at, V in ((0, 150), (6000, -150))]
    assert unverified(checked(SPAN, *ends, {"M": 10})) == ["span"]
    ends = [{**case, "at": at, "P": 100, "Mx": 0, "Vy": V} for at, V in (("bottom", 80), ("top", -80))]
    column = checked(COLUMN, *ends, {"P": 150, "Mx": 5}, length=6000, bracing="braced")
    assert unverified(column) == ["peak of Mx"]


def test_a_force_left_out_at_one_station_is_zero_there():
    """60 kN/m on 6 m. At 0.9 m, V = 180 - 54 and M = -180 + 162 - 24.3."""
    actions = [{"at": 0, "M": -180, "V": 180}, {"at": 3000, "M": 90}, {"at": 6000, "M": -180, "V": -180}]
    for case in ({}, {"case": "U"}):
        member = checked(ZONED, *({**case, **each} for each in actions))
        assert only(member, "shear", "outside zones, top").demand == approx(126)
        assert only(member, "flexure", "outside zones, top").demand == approx(42.3)


def test_shears_by_zone_name_leave_the_edge_of_a_zone_without_shear_skipped():
    member = checked(ZONED, {"at": "left", "V": 310}, {"at": 3000, "M": 100}, {"at": "right", "V": -310})
    assert only(member, "actions", "zone edges").status == "skipped"


def test_distances_need_no_span_to_fit_a_load():
    """At midspan M = -95 + 10 * 3 / 4, which is less than at the ends."""
    ends = [{"case": "U", "at": at, "M": -95, "V": V} for at, V in ((0, 10), (3000, -10))]
    assert only(checked({**BEAM, "top": "3d20"}, *ends), "flexure", "top").demand == approx(95)
