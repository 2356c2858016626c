"""Uniform loads and deflection. Expected values are worked here, by statics or from the code's tables."""

import math
import random

import pytest
from pytest import approx

import rccheck
from tests.support import BEAM, SLAB, area, checked, checks_of, only, project

SIMPLE = {**BEAM, "span": 6000, "support": "simple", "loads": {"D": 10, "L": 8}}
WU = 1.2 * (10 + 0.3 * 0.5 * 24) + 1.6 * 8
ZONES = [{"name": "left", "to": "30%"}, {"name": "right", "from": "70%"}]
ROW = {**SIMPLE, "top": "3d20", "support_width": 400, "zones": ZONES}
SHALLOW = {**SIMPLE, "span": 8200, "loads": {"D": 4, "L": 5}}


def demands(member, rule):
    return {check.where: check.demand for check in checks_of(member, rule)}


def test_each_zone_gets_its_greatest_moment_and_shear():
    rng = random.Random(6)
    for _ in range(15):
        span, D, L, share = rng.uniform(5, 9), rng.uniform(5, 20), rng.uniform(5, 20), rng.uniform(0.02, 0.45)
        zones = [{"name": "end", "to": f"{share * span} m"}]
        member = checked(SIMPLE, span=f"{span} m", loads={"D": D, "L": L}, self_weight=False, zones=zones)
        w, x = max(1.2 * D + 1.6 * L, 1.4 * D), share * span
        expected = {"end, bottom": w * x * (span - x) / 2, "outside zones, bottom": w * span**2 / 8}
        assert demands(member, "flexure") == approx(expected, rel=1e-5)
        assert w * (span / 2 - 0.4401) <= only(member, "shear", "end, bottom").demand <= w * span / 2


@pytest.mark.parametrize("width", [0, 400])
def test_shear_at_the_face_of_a_simple_support(width):
    keys = {"support_width": width} if width else {}
    member = checked(SIMPLE, top="2d12", loads={"D": 10}, self_weight=False, shear_at="face", **keys)
    assert demands(member, "shear") == approx({"bottom": 14 * (3 - width / 2000)})


def test_dead_load_alone_can_govern():
    check = only(checked(SIMPLE, loads={"D": 20, "L": 1}), "flexure")
    assert (check.case, check.demand) == ("1.4D", approx(1.4 * 23.6 * 36 / 8))


def test_a_projects_own_combinations_hold():
    results = rccheck.check(project(SIMPLE, combinations={"U": "1.4D + 1.7L"}))
    check = only(results.members[0], "flexure")
    assert (check.case, check.demand) == ("U", approx((1.4 * 13.6 + 1.7 * 8) * 36 / 8))


def test_wind_can_lift_a_span():
    member = checked(SIMPLE, loads={"W": 10})
    assert only(member, "flexure", "top").demand == approx((10 - 0.9 * 3.6) * 36 / 8)


def test_an_area_load_acts_on_the_spacing_and_the_slab_is_weighed():
    section = {"shape": "T", "bw": 300, "h": 500, "hf": 100}
    member = checked(SIMPLE, section=section, spacing=2000, loads={"L": "3 kPa"})
    weight = 24 * (0.3 * 0.4 + 2 * 0.1)
    assert only(member, "flexure").demand == approx((1.2 * weight + 1.6 * 6) * 36 / 8)


def test_us_loads_are_in_kips_per_foot():
    beam = {**SIMPLE, "section": {"b": 12, "h": 24}, "bottom": "3#8", "stirrups": "#3@8", "span": "20 ft"}
    member = checked(beam, units="US", loads={"D": 1, "L": "800 plf"})
    assert only(member, "flexure").demand == approx((1.2 * 1.3 + 1.6 * 0.8) * 400 / 8)


def test_defaults_are_listed():
    assumed = " ".join(each.text for each in rccheck.check(project(SIMPLE))._assumptions)
    assert all(words in assumed for words in ("24 kN/m3", "25%", "span/360", "shear_at"))


@pytest.mark.parametrize(
    ("row", "outer", "span", "inner"),
    [
        ({"spans": 3, "end": "spandrel"}, 24, 14, 10),
        ({"spans": 2, "end": "column"}, 16, 14, 9),
        ({"spans": 4, "end": "unrestrained"}, None, 11, 10),
        ({}, 16, 11, 9),
    ],
)
@pytest.mark.parametrize(("side", "free", "held"), [("after", "left", "right"), ("before", "right", "left")])
def test_coefficients_of_an_end_span(row, outer, span, inner, side, free, held):
    member = checked(ROW, support="one-end-continuous", continuity={side: 6600, **row}, shear_at="face")
    moments, shears = demands(member, "flexure"), demands(member, "shear")
    assert moments["outside zones, bottom"] == approx(WU * 5.6**2 / span, rel=1e-5)
    assert moments[f"{held}, top"] == approx(WU * 5.9**2 / inner, rel=1e-5)
    assert moments.get(f"{free}, top") == (outer and approx(WU * 5.6**2 / outer, rel=1e-5))
    assert shears[f"{held}, top"] == approx(1.15 * WU * 2.8, rel=1e-5)
    assert max(V for where, V in shears.items() if free in where) == approx(WU * 2.8, rel=1e-5)


def test_coefficients_of_an_interior_span():
    member = checked(ROW, support="continuous", continuity={"before": 6000, "after": 5400})
    moments = demands(member, "flexure")
    found = [moments[where] for where in ("left, top", "outside zones, bottom", "right, top")]
    assert found == approx([WU * 5.6**2 / 11, WU * 5.6**2 / 16, WU * 5.3**2 / 11], rel=1e-5)
    assert "outside zones, top" not in moments
    assert member.status == "pass"


def test_top_bars_that_stop_short_of_the_inflection_fail():
    zones = [{"name": "a", "to": "15%", "top": "3d20"}, {"name": "b", "from": "85%", "top": "3d20"}]
    member = checked(SIMPLE, support="continuous", continuity={"before": 6000, "after": 6000}, zones=zones)
    assert only(member, "flexure", "outside zones, top").demand == approx(
        WU * 36 * (1 / 11 - 0.15 * 0.85 / 2)
    )
    assert member.status == "fail"


def test_short_slabs_take_a_twelfth():
    keys = {"span": 3000, "support": "continuous", "continuity": {"before": 3000, "after": 3000}}
    member = checked(SLAB, top="d12@200", loads={"L": 3}, **keys)
    assert only(member, "flexure", "top").demand == approx((1.2 * 3.6 + 1.6 * 3) * 9 / 12)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"continuity": "none"}, "add 'continuity'"),
        ({"continuity": {"before": 6000}}, "add 'continuity'"),
        ({"continuity": {"before": 6000, "after": 5000}}, "more than 20%"),
        ({"loads": {"L": 11}}, "3D"),
        ({"loads": {"D": 10, "W": 1}}, "gravity"),
    ],
)
def test_outside_the_conditions_is_unverified(keys, reason):
    row = {
        **ROW,
        "support": "continuous",
        "continuity": {"before": 6000, "after": 6000},
        "deflection": "roof",
    }
    member = checked(row, **keys)
    assert [reason in c.message for c in checks_of(member, "span-loads") if c.status == "unverified"] == [
        True
    ]
    assert (member.status, only(member, "deflection").status) == ("unverified", "unverified")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"span": "none"}, "'span' and 'support'"),
        ({"support": "none"}, "'span' and 'support'"),
        ({"loads": {"D": -1}}, "downwards"),
        ({"loads": {"D": "5 kPa"}}, "spacing"),
        ({"loads": {"D": "5 kN"}}, "not a load"),
        ({"loads": {"D": 5000}}, "unit"),
        ({"loads": {"Q": 5}}, "no load 'Q'"),
        ({"loads": {"D": 5, "d": 2}}, "twice"),
        ({"loads": 5}, "by its name"),
        ({"zones": [{"name": "left"}]}, "'from' or 'to'"),
        ({"continuity": {"after": 6000}}, "support is simple"),
        ({"unfactored": [{"load": "L", "M": 5}]}, "cannot be added together"),
        ({"deflection": {"sustained": 30}}, "0% to 100%"),
        ({"allowable": {"steel": 500}}, "above fy"),
    ],
)
def test_bad_input_is_refused(keys, message):
    with pytest.raises(rccheck.InputError, match=message):
        checked(SIMPLE, **keys)


def worked_deflection(w, bischoff, length=8200, moment=1 / 8, shape=5 / 384):
    """Of the plain beam, 300 by 500 with 3d20 at d = 440."""
    Ec, Ig = 4700 * 5, 300 * 500**3 / 12
    nAs, Mcr, Ma = 200_000 / Ec * area(20, 3), 0.62 * 5 * Ig / 250, moment * w * length**2
    c = (math.sqrt(nAs**2 + 2 * 300 * nAs * 440) - nAs) / 300
    Icr = 100 * c**3 + nAs * (440 - c) ** 2
    if bischoff:
        Ie = Icr / (1 - (2 * Mcr / 3 / Ma) ** 2 * (1 - Icr / Ig)) if Ma > 2 * Mcr / 3 else Ig
    else:
        Ie = min(Icr + (Ig - Icr) * (Mcr / Ma) ** 3, Ig)
    return shape * w * length**4 / (Ec * Ie)


@pytest.mark.parametrize("code", ["ACI 318-11", "ACI 318-14", "ACI 318-19"])
@pytest.mark.parametrize(
    ("limit", "divisor"), [("roof", 180), ("floor", 360), ("partitions", 240), ("fragile-partitions", 480)]
)
def test_deflection_by_edition_and_limit(code, limit, divisor):
    dead, lasting, total = (worked_deflection(7.6 + L, code.endswith("19")) for L in (0, 2, 5))
    check = only(checked(SHALLOW, code=code, deflection={"limit": limit, "sustained": "40%"}), "deflection")
    expected = total - dead + 2 * lasting * ("partitions" in limit)
    assert (check.demand, check.capacity) == approx((expected, 8200 / divisor), rel=1e-5)


def test_deflection_of_a_cantilever_and_of_a_continuous_span():
    cantilever = checked(SIMPLE, bottom="none", top="3d20", span=3000, support="cantilever")
    assert only(cantilever, "deflection").values["total"] == approx(
        worked_deflection(21.6, True, 3000, 1 / 2, 1 / 8), rel=1e-5
    )
    zones = [{"name": "a", "to": "30%", "top": "3d20"}, {"name": "b", "from": "70%", "top": "3d20"}]
    inner = checked(SIMPLE, support="continuous", continuity={"before": 6000, "after": 6000}, zones=zones)
    by_end_moments = 5 / 384 - (1 / 8 - 1 / 16) / 8
    assert only(inner, "deflection").values["total"] == approx(
        worked_deflection(21.6, True, 6000, 1 / 16, by_end_moments), rel=1e-5
    )


def test_compression_bars_lessen_creep():
    values = only(checked(SHALLOW, top="2d20", deflection={"sustained": 0}), "deflection").values
    assert values["long_term"] / values["dead"] == approx(2 / (1 + 50 * area(20, 2) / (300 * 440)), rel=1e-5)


def test_deflection_settles_a_shortfall_of_depth():
    assert checked(SHALLOW).status == "pass"
    assert only(checked(SHALLOW, deflection="fragile-partitions"), "deflection").status == "fail"
    assert only(checked(SHALLOW, {"M": 100}, loads="none"), "min-depth").status == "unverified"


def test_deflection_says_nothing_of_actions_that_loads_do_not_make():
    assert only(checked(SHALLOW, {"M": 170}), "deflection").status == "unverified"
    assert only(checked(BEAM, {"M": 50}, deflection="floor"), "deflection").status == "unverified"


def test_the_sheet_derives_the_moment_from_the_loads():
    member = checked(SIMPLE)
    steps = {step.symbol: step for step in member._steps(member.checks.index(only(member, "flexure")))}
    assert (steps["D,self"].value, steps["w"].value) == approx((3.6, WU))
    assert steps["M"].formula == "w*x*(l - x)/2"


def test_a_lifted_span_takes_its_shear_at_the_face():
    member = checked(SIMPLE, top="3d20", loads={"W": 20}, self_weight=False, support_width=400)
    at_face, at_d = (60 - (60 - 15) * x / 3 for x in (0.2, 0.64))
    assert demands(member, "shear") == approx({"top": at_face, "bottom": at_d})


@pytest.mark.parametrize(
    ("action", "where"),
    [
        ({"T": 20}, ["T with loads"]),
        ({"T": 20, "V": 80}, ["T with loads"]),
        ({"P": -200}, ["P with loads"]),
        ({"T": 4}, []),  # φTth = 0.75 * 0.083 * 5 * 150000**2 / 1600 = 4.4 kN*m
        ({"P": -200, "T": 20, "M": 0, "V": 80}, []),
    ],
)
def test_a_force_beside_loads_needs_its_own_moment_and_shear(action, where):
    found = checks_of(checked(SIMPLE, action, top="2d16"), "actions")
    assert [(check.where, check.status) for check in found] == [(each, "unverified") for each in where]


def test_deflection_is_not_settled_by_loads_below_a_stated_service_moment():
    Ma = (4 + 5 + 3.6) * 8.2**2 / 8
    found = (only(checked(SHALLOW, service={"M": k * Ma}), "deflection").status for k in (1, 1.06))
    assert list(found) == ["pass", "unverified"]


def test_stresses_are_not_settled_by_loads_below_the_other_actions():
    def member(M, **keys):
        return checked(SIMPLE, {"M": M, "V": 50}, loads={"D": 2}, allowable="working-stress", **keys)

    assert [member(M).status for M in (35, 36)] == ["pass", "unverified"]  # 1.4 * 5.6 * 36 / 8 = 35.3
    assert only(member(100), "max-spacing").capacity == approx(380 - 2.5 * 50)  # with 2fy/3
    assert member(60, service={"M": 42}).status == "pass"
