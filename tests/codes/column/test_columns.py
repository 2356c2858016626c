"""A column's rules other than interaction. Each expected value is worked in its test."""

import math

import pytest

from tests.codes.worked import (
    ACI_11,
    ACI_14,
    ACI_19,
    AT_LEAST,
    AT_MOST,
    SI,
    US,
    across,
    both_systems,
    close,
    every_edition,
)
from tests.support import COLUMN, area, checks_of, only

CORNERS = [(60, 60), (240, 60), (60, 540), (240, 540)]
TRIANGLE = {"shape": "polygon", "points": [[0, 0], [600, 0], [300, 520]]}
ROUND = {"section": {"diameter": 500}, "bars": "8d25"}


def column(u, rule, *actions, **keys):
    return u.check(rule, *actions, kind="column", **keys)


def spiral(u, pitch, size=None):
    section, bars = u.pick((500, "8d25"), (20, "8#8"))
    turns = {"size": size or u.tie, "spacing": pitch}
    return {"section": {"diameter": section}, "bars": bars, "ties": "none", "spiral": turns}


def listed(points, **size):
    return [{"x": x, "y": y, **size} for x, y in points]


@pytest.mark.parametrize(
    ("rule", "ratio", "statuses"), [("min-steel", 0.01, AT_LEAST), ("max-steel", 0.08, AT_MOST)]
)
def test_steel_ratio(rule, ratio, statuses):
    assert (
        across(ratio * 300 * 600, lambda Ast: column(SI, rule, bars=listed(CORNERS, area=Ast / 4)))
        == statuses
    )


@both_systems
@pytest.mark.parametrize("code", [ACI_19, ACI_14])
def test_the_axial_cap_counts_no_more_than_grade_80(u, code):
    Ag, Ast, fy = u.pick((300 * 600, area(25, 8), 550), (12 * 24, 8 * 0.79, 80_000))
    cap = 0.65 * 0.8 * (0.85 * u.fc * (Ag - Ast) + fy * Ast) / 1000
    assert across(cap, lambda P: column(u, "interaction", {"P": P}, fy=1.2 * fy, code=code)) == AT_MOST


def test_a_spiral_raises_the_axial_cap():
    cap = 0.75 * 0.85 * (0.85 * 25 * (area(500) - area(25, 8)) + 420 * area(25, 8)) / 1000
    assert across(cap, lambda P: column(SI, "interaction", {"P": P}, **spiral(SI, 50))) == AT_MOST


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({**ROUND, "bars": "3d25"}, "fail"),
        ({**ROUND, "bars": "4d25"}, "pass"),
        ({**spiral(SI, 50), "bars": "5d25"}, "fail"),
        ({**spiral(SI, 50), "bars": "6d25"}, "pass"),
        ({"section": TRIANGLE, "bars": listed([(120, 70), (480, 70), (300, 380)], size="d25")}, "pass"),
    ],
)
def test_bar_count(keys, status):
    assert column(SI, "bar-count", **keys).status == status


@pytest.mark.parametrize(
    ("u", "bar", "db", "aggregate", "least"),
    [(SI, "d20", 20, 20, 40), (SI, "d32", 32, 20, 48), (SI, "d20", 20, 39, 52), (US, "#6", 0.75, 0.75, 1.5)],
)
def test_clear_spacing(u, bar, db, aggregate, least):
    def at(clear):
        section = {"b": u.pick(100, 3.75) + 3 * db + 2 * clear, "h": u.h}
        return column(u, "bar-spacing", section=section, bars=f"8{bar}", aggregate=aggregate)

    assert across(least, at) == AT_LEAST


@pytest.mark.parametrize(
    ("u", "bar", "thin", "enough", "least"),
    [
        (SI, "d32", "d8", "d10", 9.5),
        (SI, "d33", "d12", "d13", 12.7),
        (US, "#10", "d8", "#3", 0.375),
        (US, "#11", "#3", "#4", 0.5),
    ],
)
def test_tie_size(u, bar, thin, enough, least):
    checks = [column(u, "tie-size", bars=f"4{bar}", ties=f"{tie}@{u.s}") for tie in (thin, enough)]
    assert [(c.status, c.demand) for c in checks] == [("fail", least), ("pass", least)]


@pytest.mark.parametrize(
    ("bars", "side", "limit"), [("4d20", 600, 320), ("4d32", 600, 480), ("4d32", 300, 300)]
)
def test_tie_spacing(bars, side, limit):
    keys = {"section": {"b": side, "h": 600}, "bars": bars}
    assert across(limit, lambda s: column(SI, "tie-spacing", ties=SI.stirrups(s), **keys)) == AT_MOST


def test_a_column_without_ties_fails():
    check = column(SI, "tie-spacing", ties="none")
    assert (check.status, check.ratio) == ("fail", None)


def test_room_between_ties():
    assert (
        across(10 + 40, lambda s: column(SI, "tie-clearance", ties=SI.stirrups(s), aggregate=30)) == AT_LEAST
    )


@both_systems
def test_a_bar_far_from_a_held_one_needs_a_cross_tie(u):
    def at(clear):
        section = {"b": u.b, "h": u.pick(100 + 3 * 25, 3.75 + 3) + 2 * clear}
        return column(u, "tie-support", where="legs_x", section=section, ties=u.stirrups(u.s))

    assert across(u.pick(150, 6), at) == AT_MOST


@pytest.mark.parametrize(("count", "legs"), [(2, 2), (3, 2), (4, 3), (5, 3), (6, 4)])
def test_every_second_bar_is_held(count, legs):
    bars = {"size": "d20", "along_b": count, "along_h": 2}
    assert column(SI, "tie-support", where="legs_y", section={"b": 400, "h": 400}, bars=bars).demand == legs


@pytest.mark.parametrize(("more", "skips"), [([], 0), ([(150, 300)], 1)])
def test_a_bar_away_from_the_faces_is_not_taken_to_be_held(more, skips):
    member = SI.member(kind="column", bars=listed(CORNERS + more, size="d20"))
    assert [c.status for c in checks_of(member, "tie-support")].count("skipped") == skips


@pytest.mark.parametrize(
    ("u", "code", "fyt", "counted"),
    [
        (SI, ACI_19, 420, 420),
        (SI, ACI_19, 750, 690),
        (SI, ACI_14, 750, 700),
        (US, ACI_19, 110_000, 100_000),
        (US, ACI_11, 110_000, 100_000),
    ],
)
def test_spiral_ratio(u, code, fyt, counted):
    outside, core = u.pick((500, 420), (20, 17))
    least = 0.45 * ((outside / core) ** 2 - 1) * u.fc / counted
    pitch = 4 * (u.Av / 2) * (core - u.pick(10, 0.375)) / (core**2 * least)
    assert across(pitch, lambda s: column(u, "spiral-ratio", fyt=fyt, code=code, **spiral(u, s))) == AT_MOST


@both_systems
def test_spiral_pitch_and_size(u):
    def at(where, aggregate):
        ds = u.pick(10, 0.375)
        return lambda clear: column(
            u, "spiral-pitch", where=where, aggregate=aggregate, **spiral(u, clear + ds)
        )

    fine, coarse = u.pick((15, 30), (0.5, 1.5))
    assert across(u.pick(25, 1), at("least", fine)) == AT_LEAST
    assert across(4 * coarse / 3, at("least", coarse)) == AT_LEAST
    assert across(u.pick(75, 3), at("greatest", fine)) == AT_MOST
    assert [column(u, "tie-size", **spiral(u, u.s / 4, bar)).status for bar in ("d8", u.tie)] == [
        "fail",
        "pass",
    ]


def strength(bw, d, legs, stress=0.17 * 5):
    return 0.75 * (stress * bw + area(10, legs) * 420 / 200) * d / 1000


@pytest.mark.parametrize(("force", "bw", "d", "legs"), [("Vx", 600, 237.5, 4), ("Vy", 300, 537.5, 3)])
@pytest.mark.parametrize(("code", "stress"), [(ACI_19, 0.85 + 2 / 6), (ACI_14, 0.85 * (1 + 2 / 14))])
def test_shear_each_way_with_the_rows_own_axial_force(force, bw, d, legs, code, stress):
    def at(V):
        ties = {**COLUMN["ties"], "legs_x": 4}
        return column(
            SI, "shear", {force: -V, "P": 360}, {force: V / 2, "P": 900}, where=force, ties=ties, code=code
        )

    assert across(strength(bw, d, legs, stress), at) == AT_MOST


def test_stirrups_do_not_lift_the_limit_on_root_fc_in_a_column():
    check = column(SI, "shear", {"Vy": 10}, fc=100, code=ACI_14)
    assert check.capacity == close(strength(300, 537.5, 3, 0.17 * 8.3))


@pytest.mark.parametrize(
    ("code", "ux", "uy", "status"),
    [
        (ACI_19, 0.75, 0.749, "pass"),
        (ACI_19, 0.75, 0.751, "fail"),
        (ACI_19, 0.999, 0.499, None),
        (ACI_14, 0.9, 0.9, None),
    ],
)
def test_biaxial_shear(code, ux, uy, status):
    action = {"Vx": ux * strength(600, 237.5, 3), "Vy": uy * strength(300, 537.5, 3)}
    checks = checks_of(SI.member(action, kind="column", code=code), "shear", "combined")
    assert [check.status for check in checks] == ([status] if status else [])


@pytest.mark.parametrize("legs", [{}, {"legs_x": 4}, {"legs_y": 4}])
def test_a_circle_takes_the_resultant_on_its_fewest_legs(legs):
    def at(V):
        return column(SI, "shear", {"Vx": 0.6 * V, "Vy": -0.8 * V}, ties=SI.stirrups(200, **legs), **ROUND)

    assert across(strength(500, 0.8 * 500, 2), at) == AT_MOST


@every_edition
def test_rules_of_shear_steel_start_at_half_the_concrete_strength(code):
    def member(share):
        action = {"Vy": share * 0.5 * strength(300, 537.5, 0)}
        return SI.member(action, kind="column", ties={**COLUMN["ties"], "spacing": 290}, code=code)

    assert member(0.999).status == "pass"
    assert only(member(1.001), "min-stirrups").demand == close(0.35 * 300 / 420)
    spacing = only(member(1.001), "stirrup-spacing")
    assert (spacing.status, spacing.capacity) == ("fail", 537.5 / 2)


def test_the_spacing_of_legs_is_limited_only_in_beams():
    """The legs are 255 mm apart, and d is 237.5 mm."""
    member = SI.member({"P": 500, "Vx": 100}, kind="column")
    assert "leg-spacing" not in {check.rule for check in member.checks}


def test_a_spiral_in_a_square_has_no_legs_to_space():
    keys = {**spiral(SI, 45, "d12"), "section": {"b": 500, "h": 500}, "bars": {"ring": "8d25"}}
    assert SI.member({"P": 500, "Vy": 200}, kind="column", **keys).status == "pass"


def test_torsion_of_a_circle():
    threshold = 0.75 * 0.083 * 5 * area(500) ** 2 / (math.pi * 500) / 1e6
    places = [column(SI, "torsion", {"T": threshold * share}, **ROUND).where for share in (0.999, 1, 1.001)]
    assert places == [None, None, "section"]


def test_slenderness_and_absent_shear_are_skipped():
    member = SI.member({"P": 500}, kind="column")
    assert {c.rule for c in member.checks if c.status == "skipped"} == {"slenderness", "shear"}
