"""Provisions that hold only under a condition. Each expected value is worked out in its test."""

import math

import pytest
from pytest import approx

from tests.support import BEAM, COLUMN, area, checked, checks_of, only

EDITIONS = ("ACI 318-19", "ACI 318-14", "ACI 318-11")
WALL = {"kind": "wall", "thickness": 200, "lw": 4000, "hw": 9000, "lc": 3000, "curtains": 2, "cover": 25}
WALL |= {"vertical": "d12@250", "horizontal": "d10@250", "fc": 30}
PAD = {"kind": "footing", "plan": 4000, "h": 700, "cover": 75, "column_section": "400x400", "bottom": "24d20"}
PAD |= {"surcharge": "30 kPa"}


def close(value):
    return approx(value, rel=2e-5)


def sheet(member, check):
    return {step.symbol: step for step in member._steps(member.checks.index(check))}


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("k", "used"), [(1.2, 2), (2.05, 2.05), (0.9, 0.9)])
def test_the_simplified_method_takes_two_for_any_unbraced_wall(code, k, used):
    check = only(checked(WALL, {"P": 200}, k=k, code=code), "axial")
    assert check.capacity == close(0.65 * 0.55 * 30 * 800 * (1 - (used * 3000 / (32 * 200)) ** 2))


def test_a_wall_beyond_the_simplified_method_may_pass_with_magnified_moments():
    """The simplified method gives 12,266 kN."""
    keys = {"thickness": 300, "lc": 2600, "k": 0.8, "vertical": "d16@150", "horizontal": "d12@250"}
    assert only(checked(WALL, {"P": 12_200}, **keys), "axial").status == "pass"
    member = checked(WALL, {"P": 12_800}, **keys)
    assert (member.status, checks_of(member, "axial")) == ("pass", [])
    assert only(member, "interaction").values["Muy"] > 12_800 * (15 + 0.03 * 300) / 1000


@pytest.mark.parametrize(("sustained", "beta"), [({}, 1), ({"P_sustained": 500}, 0.5)])
def test_second_order_moments_do_not_keep_a_wall_from_buckling(sustained, beta):
    member = checked(WALL, {"P": 1000, **sustained}, lc=7000, curtains=1, moments="second-order")
    EI = 0.4 * 4700 * math.sqrt(30) * 4000 * 200**3 / 12 / (1 + beta)
    assert only(member, "slenderness", "buckling").capacity == close(0.75 * math.pi**2 * EI / 7000**2 / 1000)


def test_a_walls_bars_need_ties_only_if_they_are_required_in_compression():
    """2.1 % of steel. The concrete alone carries 0.52 * 0.85 * 30 * (800,000 - 16,965) = 10,383 kN."""

    def status(action):
        return only(checked(WALL, action, vertical="d20@150", lc=1200), "compression-ties").status

    assert [status({"P": 0, "My": 200}), status({"P": 10_350}), status({"P": 10_420})] == [
        "pass",
        "pass",
        "fail",
    ]


def test_a_basement_wall_with_interior_cover_says_so():
    assert only(checked(WALL, {"P": 100}, basement=True), "cover", "soil face").status == "skipped"
    assert not checks_of(checked(WALL, {"P": 100}, basement=True, cover=50), "cover", "soil face")


@pytest.mark.parametrize("code", EDITIONS[1:])
@pytest.mark.parametrize(("side", "factor"), [(64, 1), (65, 0.8)])
def test_ties_that_thin_cover_requires_do_not_shorten_a_hook(code, side, factor):
    hook = {"bars": "bottom", "hook": 400, "side_cover": side, "ties": "d10@60"}
    check = only(checked(BEAM, {"M": 50}, anchorage=[hook], code=code), "development")
    assert check.demand == close(0.24 * 420 * 20 / 5 * factor)


@pytest.mark.parametrize(("spacing", "psi_r"), [(200, 1.6), (100, 1.0)])
def test_only_ties_within_reach_confine_a_hook(spacing, psi_r):
    """Along 400 mm lie three ties or five, of 157 mm2 each. 0.4 * 1963 = 785 mm2 is needed."""
    hook = {"bars": "bottom", "hook": 400, "ties": {"size": "d10", "spacing": spacing, "count": 6}}
    member = checked(BEAM, {"M": 50}, section="350x600", bottom="4d25", anchorage=[hook])
    assert only(member, "development", "bottom, hook").values["psi_r"] == psi_r


@pytest.mark.parametrize("code", EDITIONS)
def test_a_hook_develops_no_compression(code):
    def found(*entries):
        return checks_of(
            checked(COLUMN, {"P": 2000}, anchorage=list(entries), code=code),
            "development",
            "compression before the hook",
        )

    (check,) = found({"hook": 550})
    assert (check.demand, check.capacity, check.status) == (close(0.24 * 420 * 25 / 5), 550 - 4 * 25, "fail")
    assert found({"hook": 550}, {"straight": 510}) == []
    assert found({"hook": 550}, {"straight": 510, "name": "roof"}) != []


def test_bars_need_their_clear_distance_at_a_lap():
    def check(**lap):
        member = checked(BEAM, {"M": 50}, bottom="3d25", anchorage=[{"bars": "bottom", "lap": 2000, **lap}])
        return only(member, "bar-spacing", "bottom, lap")

    assert (check().demand, check().capacity) == (close(4 * 20 / 3), (300 - 100 - 75) / 2 - 25)
    assert check(clear=26).status == "fail"


@pytest.mark.parametrize(("spliced", "status"), [("100%", "fail"), ("50%", "pass")])
def test_lapped_bars_count_twice_in_a_columns_maximum(spliced, status):
    member = checked(
        COLUMN, {"P": 900}, section="430x430", bars="8d36", anchorage=[{"lap": 1500, "spliced": spliced}]
    )
    check = only(member, "max-steel", "lap")
    assert (check.demand, check.status) == (close(area(36, 8) * (1 + int(spliced[:-1]) / 100)), status)


@pytest.mark.parametrize(
    ("units", "keys", "needed", "available"),
    [
        ("SI", {"stirrups": "d20@180"}, 0.17 * 20 * 420 / 5, 210),
        (
            "US",
            {"section": "16x20", "bottom": "3#8", "stirrups": "#6@6"},
            0.014 * 0.75 * 60_000 / 4000**0.5,
            8.5,
        ),
    ],
)
def test_a_large_stirrup_needs_depth_for_its_hook(units, keys, needed, available):
    check = only(checked(BEAM, {"M": 50, "V": 120}, units=units, **keys), "stirrup-anchorage")
    assert (check.demand, check.capacity, check.status) == (close(needed), available, "fail")


def test_which_stirrups_need_no_such_depth():
    def statuses(member=BEAM, V=120, **keys):
        forces = {"M": 50, "V": V} if member is BEAM else {"P": 100}
        return [check.status for check in checks_of(checked(member, forces, **keys), "stirrup-anchorage")]

    assert statuses(stirrups="d16@180") == statuses(stirrups="d20@180", fyt=280) == []
    assert statuses(V=5, stirrups="d20@180") == []
    assert statuses(stirrups="d28@180") == statuses(COLUMN, ties="d28@200") == ["unverified"]


@pytest.mark.parametrize(
    ("P", "required"), [(500, 800), (2600, (2600 - 0.65 * 0.85 * 25 * 160) * 1000 / (0.65 * 420))]
)
def test_spare_dowels_need_less_length(P, required):
    check = only(checked(PAD, {"P": P}, dowels="4d25"), "development", "dowels")
    assert check.demand == close(0.24 * 420 * 25 / 5 * required / area(25, 4))


def test_dowels_in_tension_yield_and_need_their_hooks():
    member = checked(PAD, {"P": -200}, dowels="4d20", code="ACI 318-14")
    assert only(member, "dowels", "tension").ratio == approx(200_000 / (0.9 * area(20, 4) * 420), rel=1e-4)
    assert only(member, "development", "dowels, hook").demand == close(0.7 * 0.24 * 420 * 20 / 5)


def test_dowels_that_a_moment_pulls():
    """Two d16 at d = 342 and two at 58, all in tension: c = 41.9 mm, and Mn = 62.3 kN*m."""
    As, block = area(16, 2), 0.85 * 25 * 0.85 * 400
    b = As * 600 - As * 420
    c = (-b + math.sqrt(b**2 + 4 * block * As * 600 * 58)) / (2 * block)
    Mn = As * 420 * (342 - 0.425 * c) + As * 600 * (58 - c) / c * (58 - 0.425 * c)
    check = only(checked(PAD, {"P": 0, "Mx": 60}, dowels="4d16"), "dowels", "tension")
    assert check.ratio == approx(60e6 / (0.9 * Mn), rel=1e-4)


def test_a_footing_without_dowels_passes_only_while_the_concrete_carries_the_moment():
    """1000 kN bears on 1e6 / (0.65 * 0.85 * 25 * 400) = 181 mm, so e may be 200 - 90.5 = 109.5 mm."""
    found = [checks_of(checked(PAD, {"P": 1000, "Mx": M}), "dowels", "tension") for M in (109, 110)]
    assert [[check.status for check in each] for each in found] == [[], ["unverified"]]


@pytest.mark.parametrize(
    ("code", "limit", "clause"), [(EDITIONS[2], 450, "10.5.4"), (EDITIONS[1], 430, "8.7.2.2")]
)
def test_a_footings_spacing(code, limit, clause):
    check = only(checked(PAD, {"P": 50}, h=215, code=code), "max-spacing", "x, bottom")
    assert (check.capacity, check.clause) == (limit, clause)


@pytest.mark.parametrize(
    ("points", "least"),
    [
        ([[0, -212], [212, 0], [0, 212], [-212, 0]], 212 * math.sqrt(2)),
        ([[-100, -100], [500, -100], [500, 100], [100, 100], [100, 500], [-100, 500]], 200),
    ],
)
def test_a_polygons_least_dimension(points, least):
    bars = [{"x": x, "y": y, "size": "d25"} for x in (-45, 45) for y in (-45, 45)]
    check = only(checked(COLUMN, {"P": 100}, section={"points": points}, bars=bars), "tie-spacing")
    assert check.capacity == close(least)


def test_a_circular_tie_supports_one_ring():
    def ring(radius):
        return [
            {"x": x * radius, "y": y * radius, "size": "d25"} for x, y in ((0, 1), (1, 0), (0, -1), (-1, 0))
        ]

    def statuses(bars):
        member = checked(COLUMN, {"P": 100}, section={"diameter": 600}, bars=bars)
        return [check.status for check in checks_of(member, "tie-support")]

    assert (statuses(ring(230)), statuses(ring(230) + ring(90))) == ([], ["skipped"])


@pytest.mark.parametrize(("shape", "inside"), [("T", 6), ("L", 3)])
def test_only_bars_in_the_flange_that_acts_count(shape, inside):
    """The bars are 207.6 mm apart. The flange is 1300 mm in the T, and 300 + 4000/12 = 633 mm in the L."""
    section = {"shape": shape, "bw": 300, "h": 500, "hf": 80, "bf": 2400}
    member = checked(BEAM, {"M": -90}, section=section, span=4000, top={"bars": "12d16", "width": 2400})
    assert only(member, "min-steel", "top").capacity == close(area(16, inside))


def test_clauses_follow_the_kind_of_member():
    both = {"bottom": "d12@200", "top": "d12@200"}
    panel = {"kind": "two_way_slab", "h": 200, "short": both, "long": both, "loads": {"D": 1, "L": 2}}
    panel["continuous"] = {"long_edges": 0, "short_edges": 0}
    for long, clauses in (
        (7000, {"7.3.1.1", "7.7.2", "7.6.1.1", "7.3.3.1"}),
        (4000, {"8.3.1.2", "8.7.2.2", "8.6.1.1", "8.3.3.1"}),
    ):
        member = checked(panel, spans=[3000, long])
        rules = ("min-depth", "max-spacing", "min-steel", "max-steel")
        assert {check.clause for check in member.checks if check.rule in rules} == clauses
        check = only(member, "max-steel", "short, bottom")
        assert sheet(member, check)["εt,min"].clause == check.clause
    column = checked(COLUMN, {"P": 500, "Vy": 200}, fy=550, anchorage=[{"straight": 900}])
    assert sheet(column, only(column, "min-stirrups"))["Av,min/s"].clause == "10.6.2.2"
    assert only(column, "development", "Ktr").clause == "10.7.1.3"
    beam = checked(BEAM, {"M": 50}, fy=550, anchorage=[{"bars": "bottom", "lap": 900}])
    assert only(beam, "lap-splice", "bottom, Ktr").clause == "9.7.1.4"
    round_ = checked(COLUMN, {"P": 500}, section={"diameter": 500}, bars="8d25", ties="none", spiral="d10@50")
    assert sheet(round_, only(round_, "tie-size"))["ds,min"].clause == "25.7.3.2"


def test_a_straight_length_at_another_end_does_not_develop_a_hook_in_compression():
    """300 - 3 * 20 - 20 = 220 mm lie before the bend."""
    ends = [{"hook": 300, "name": "footing"}, {"straight": 900, "name": "roof", "force": "compression"}]
    member = checked(COLUMN, {"P": 1500}, bars="8d20", anchorage=ends)
    (check,) = [c for c in checks_of(member, "development") if "before the hook" in c.where]
    assert (check.status, check.capacity) == ("fail", close(220))


@pytest.mark.parametrize(("count", "factor"), [(2, 1.0), (4, 0.8)])
def test_ties_shorten_a_hook_only_if_they_run_along_it(count, factor):
    ties = {"size": "d10", "spacing": 60, "count": count}
    hook = {"bars": "top", "hook": 220, "side_cover": 70, "tail_cover": 50, "ties": ties}
    member = checked(BEAM, {"M": -50}, top="3d20", anchorage=[hook], code="ACI 318-14")
    assert only(member, "development", "top, hook").values["psi_r"] == factor


def test_dowels_in_tension_and_buckling_count_in_a_members_ratio():
    pad = checked(PAD, {"P": 500, "Mx": 140}, dowels="4d20")
    assert pad.ratio == only(pad, "dowels", "tension").ratio
    keys = {"thickness": 150, "lc": 3700, "curtains": 1, "moments": "second-order"}
    wall = checked(WALL, {"P": 2800, "My": 10}, **keys)
    assert wall.ratio == only(wall, "slenderness", "buckling").ratio


@pytest.mark.parametrize(("thickness", "least"), [(250, 1), (251, 2)])
def test_a_wall_over_250_mm_needs_two_curtains(thickness, least):
    assert only(checked(WALL, {"P": 200}, thickness=thickness), "curtains").demand == least
