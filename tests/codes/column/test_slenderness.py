"""Slender columns. Each value is worked in its test."""

import math
import random

import pytest

from tests.codes.column.slender import COLUMN, EC, ELL, IG, PC, SWAY, ends, magnifier, part, resisted, swayed
from tests.codes.worked import AT_MOST, across, close, every_edition
from tests.support import area, checked, checks_of, only


def test_without_a_length_it_is_skipped_and_names_the_key():
    check = only(checked(COLUMN, {"P": 500}, length="none"), "slenderness")
    assert check.status == "skipped"
    assert "length" in check.message


@every_edition
@pytest.mark.parametrize(("M1", "limit"), [(100, 22), (50, 28), (0, 34), (-25, 37), (-100, 40)])
def test_when_slenderness_may_be_neglected(code, M1, limit):
    def places(length):
        found = checks_of(checked(COLUMN, *ends(500, M1, 100), length=length, code=code), "slenderness")
        return [check.where for check in found if "about x" in check.where]

    assert places(limit * 90) == ["about x"]
    assert places(limit * 90.1) == ["about x, buckling", "about x, growth"]


def test_a_column_that_sways_is_short_up_to_22():
    keys = {**SWAY, "stability": {"Q": 0.2}}
    assert resisted(*swayed(), **keys | {"length": 22 * 90 / 1.5})[0] == close(100)
    assert resisted(*swayed(), **keys | {"length": 22 * 90.1 / 1.5})[0] == close(40 + 60 / 0.8)


@every_edition
@pytest.mark.parametrize("sign", [1, -1])
def test_single_curvature_is_magnified_and_double_is_not(code, sign):
    assert resisted(*ends(1200, sign * 50, sign * 100), code=code)[0] == close(
        sign * 100 * magnifier(1200, 0.8)
    )
    assert resisted(*ends(1200, sign * -50, sign * 100), code=code)[0] == close(sign * 100)
    assert part("growth", *ends(1200, -100, 100), code=code).values["Cm"] == close(0.2)


def test_buckling_fails_at_its_limit_and_leaves_no_pass_in_interaction():
    assert across(0.75 * PC * (1 + 1e-12), lambda P: part("buckling", {"P": P})) == ["pass", "fail", "fail"]
    light = [{"P": 10, "Mx": 100}] * 30  # enough for rows to be screened
    assert only(checked(COLUMN, {"P": 300}, *light, length=20000), "interaction").status == "unverified"


def test_moments_may_grow_by_1_4():
    assert across(0.75 * PC * (1 - 1 / 1.4), lambda P: part("growth", {"P": P, "Mx": 100})) == AT_MOST


def test_stiffness_and_the_sustained_share():
    def EI(action, **keys):
        return part("buckling", {"P": 1000, **action}, **keys).values["EI"] * 1e9

    with_bars = 0.2 * EC * IG + 200_000 * area(20) * (8 * 90**2 + 4 * 30**2)
    assert EI({}, stiffness="with-bars") == close(with_bars / 1.5)
    assert EI({}, stiffness="none") == close(max(with_bars, 0.4 * EC * IG) / 1.5)
    assert EI({}, beta_dns="none") == close(0.4 * EC * IG / 2)
    assert EI({"P_sustained": 200}, beta_dns="none") == close(0.4 * EC * IG / 1.2)
    assert [EI({"P_sustained": P}) for P in (200, 3000)] == close([0.4 * EC * IG / k for k in (1.5, 2)])


def test_the_least_moment_acts_about_one_axis_at_a_time():
    moments = resisted({"P": 1000}, section={"b": 300, "h": 300}, bars="4d25", length=3000)
    Pc = PC * 0.3 * (5 / 3) ** 2
    assert sorted(moments) == close([0, 1000 * 0.024 / (1 - 1000 / (0.75 * Pc))])


def test_the_least_moment_finds_the_weak_side_of_unequal_bars():
    def ratio(heavy, light):
        bars = [{"x": x, "y": y, "size": s} for x in (70, 930) for y, s in ((heavy, "d36"), (light, "d12"))]
        return only(checked(COLUMN, {"P": 1000}, bars=bars), "interaction").ratio

    assert ratio(70, 230) == close(ratio(230, 70))


def test_both_axes_are_magnified_together_though_their_peaks_are_at_opposite_ends():
    bottom, top = ends(400, 30, 40)
    actions = bottom | {"My": 40}, top | {"My": 30}
    Mc = 40 * 0.9 / (1 - 400 / (0.75 * 0.3 * PC))
    assert resisted(*actions, section={"b": 300, "h": 300}, bars="4d25") == close((Mc, Mc))


@pytest.mark.parametrize(
    "actions",
    [
        [{"P": 900, "Mx": M, "case": "U"} for M in (-100, 100)],
        [{"P": 900, "Mx": M, "at": at} for at, M in (("bottom", -100), ("top", 100))],
        [*ends(900, -100, 100)[:1], *ends(900, -100, 100, "V")[1:]],
        [{"P": 900, "Mx": M, "at": at, "case": "U"} for at, M in ((0, -100), ("50%", 100))],
        [*ends(900, -100, 100), {"case": "U", "at": "50%", "P": 900, "Mx": 30}],
        [each | {"Vy": V} for each, V in zip(ends(900, -100, 100), (60, 20), strict=True)],
        [*ends(900, -100, 100), *ends(900, 100, -100)],
    ],
    ids=["no at", "no case", "two cases", "half the length", "a kink", "changing shear", "an envelope"],
)
def test_cm_is_1_unless_the_end_moments_are_known(actions):
    assert abs(resisted(*actions)[0]) == close(100 * magnifier(900))


def test_a_brace_at_half_height_leaves_the_end_moments_unknown_that_way():
    check = part("growth", *ends(900, -100, 100), length={"x": 5000, "y": 10000})
    assert check.values["Cm"] == 1


def test_sway_by_q_and_by_the_sums():
    assert resisted(*swayed(), **SWAY, stability={"Q": 0.2})[0] == close(115)
    assert resisted(*swayed(), **SWAY, stability={"sum_Pu": 1500, "sum_Pc": 10000})[0] == close(115)
    by_Q = across(1 / 3, lambda Q: part("Q", *swayed(), **SWAY, stability={"Q": Q}))
    assert by_Q == ["pass", "pass", "unverified"]
    by_sums = across(
        7500, lambda P: part("storey", *swayed(), **SWAY, stability={"sum_Pu": P, "sum_Pc": 1e4})
    )
    assert by_sums == ["pass", "fail", "fail"]


def test_sway_counts_towards_the_limit_of_1_4():
    def growth(P):
        return part("growth", *swayed(), **SWAY, stability={"sum_Pu": P, "sum_Pc": 10000})

    assert across(7500 * (1 - 60 / 100), growth) == AT_MOST


def test_a_column_that_sways_is_also_magnified_between_its_ends():
    actions = ends(900, 100, 100, Mx_sway=20)
    keys = {**SWAY, "length": 5000, "stability": {"Q": 0.2}}
    assert resisted(*actions, **keys)[0] == close(105 * magnifier(900))
    assert resisted(*actions, **keys, k_braced=0.5)[0] == close(105 * magnifier(900 / 4))


def test_stability_by_case_and_axis():
    stability = [{"Q": 0.03, "axis": "y"}, {"Q": 0.2, "cases": "W*"}, {"Q": 0.1}]
    assert resisted(*swayed("W1"), **SWAY, stability=stability)[0] == close(115)
    other = {"case": "W1", "P": 1}
    assert resisted(*swayed("E1"), other, **SWAY, stability=stability)[0] == close(40 + 60 / 0.9)


@pytest.mark.parametrize(
    ("actions", "stability", "word"),
    [
        (swayed(), "none", "add 'Q'"),
        (ends(500, -70, 100), {"Q": 0.1}, "Mx_sway"),
        (swayed(), [{"Q": 0.3, "cases": "V*"}, {"Q": 0.1}], "pattern"),
    ],
)
def test_sway_that_cannot_be_magnified_is_unverified(actions, stability, word):
    member = checked(COLUMN, *actions, **SWAY, stability=stability)
    assert word in only(member, "slenderness", "about x, sway").message
    assert only(member, "interaction").status == "unverified"


def test_moments_that_the_analysis_has_magnified():
    actions, keys = ends(900, 100, 100), {**SWAY, "length": 5000}
    assert resisted(*actions, **keys, moments="p-delta")[0] == close(100 * magnifier(900))
    assert resisted(*actions, **keys, moments="second-order")[0] == close(100)
    assert part("buckling", *ends(PC, 1, 1), **keys, moments="second-order").status == "fail"


def test_a_skew_section_goes_by_its_least_radius_and_is_not_magnified():
    bars = [{"x": x, "y": y, "size": "d25"} for x, y in ((65, 65), (535, 65), (65, 535), (135, 135))]
    # About the line x + y = 440 through the centroid: I = Ix - |Ixy|.
    Ix = (200 * 600**3 + 400 * 200**3) / 3 - 200_000 * 220**2
    Ixy = 120_000 * 100 * 300 + 80_000 * 400 * 100 - 200_000 * 220**2
    check = part("", {"P": 500}, section=ELL, bars=bars, length=2000)
    assert check.demand == close(2000 / math.sqrt((Ix + Ixy) / 200_000))
    assert part("buckling", {"P": 500}, section=ELL, bars=bars).status == "unverified"


def test_a_circle_has_a_quarter_of_its_diameter_for_r():
    assert part("", {"P": 500}, section={"diameter": 500}, bars="8d20", length=2500).demand == pytest.approx(
        20, 1e-4
    )


def test_the_chart_shows_the_magnified_loads():
    chart = checked(COLUMN, {"P": 900, "Mx": 100})._figures()[1]
    (loads,) = (series for series in chart.series if series.style == "loads")
    assert "magnified" in loads.name
    assert max(loads.paths[0]) == close((100 * magnifier(900), 900))


def test_turning_a_column_and_changing_its_units_change_little():
    draw = random.Random(8)
    for _ in range(8):
        b, h, lx, ly = (f"{draw.randint(*each)} mm" for each in [(300, 500)] * 2 + [(5000, 5500)] * 2)
        moments = [(at, *(f"{draw.randint(-90, 90)} kN*m" for _ in "xy")) for at in ("top", "bottom")]

        def ratio(x, y, section, units, moments=moments, lx=lx, ly=ly):
            actions = [{"case": "U", "at": at, "P": "900 kN", f"M{x}": a, f"M{y}": b} for at, a, b in moments]
            keys = {"fc": "25 MPa", "fy": "400 MPa", "cover": "40 mm", "bars": "8#8", "bar_sizes": "US"}
            keys |= {"section": section, "length": {x: lx, y: ly}, "ties": {"size": "#3", "spacing": "8 in"}}
            return only(checked(COLUMN, *actions, units=units, **keys), "interaction").ratio

        first = ratio("x", "y", {"b": b, "h": h}, "SI")
        assert ratio("y", "x", {"b": h, "h": b}, "SI") == close(first)
        assert ratio("x", "y", {"b": b, "h": h}, "US") == pytest.approx(first, rel=0.015)
