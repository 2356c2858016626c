"""Minimum steel and depth of beams and slabs. Each expected value is worked in its test."""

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
    singly_reinforced,
)
from tests.support import area, checks_of

TEE = {"shape": "T", "bw": 300, "h": 500, "hf": 120, "bf": 1000}
TEE_CORNERS = [[0, 0], [300, 0], [300, 380], [650, 380], [650, 500], [-350, 500], [-350, 380], [0, 380]]


@every_edition
@pytest.mark.parametrize(
    ("u", "fc", "stress"), [(SI, 25, 1.4), (SI, 49, 0.25 * 7), (US, 4000, 200), (US, 6400, 3 * 80)]
)
def test_least_steel_of_a_beam(u, fc, stress, code):
    def at(As):
        return u.check("min-steel", {"M": 100}, fc=fc, bottom={"area": As, "depth": u.d}, code=code)

    assert across(stress * u.b * u.d / u.fy, at) == AT_LEAST


@both_systems
def test_high_grade_bars_count_as_grade_80_in_the_minimum(u):
    check = u.check("min-steel", {"M": 100}, fy=u.pick(690, 100_000))
    assert check.demand == close(u.pick(1.4 / 550, 200 / 80_000) * u.b * u.d)


def test_a_third_more_than_the_analysis_needs_is_enough():
    M = 0.9 * singly_reinforced(SI, 150, 440, 300)
    assert (
        across(200, lambda As: SI.check("min-steel", {"M": M}, bottom={"area": As, "depth": 440})) == AT_LEAST
    )


def test_both_faces_share_a_direct_tension():
    member = SI.member({"P": -100, "M": 5}, top="3d20")
    bottom = 100e3 / 2 + 5e6 / 380  # the lever rule, on layers 380 apart
    assert checks_of(member, "min-steel", "bottom")[0].demand == close(4 / 3 * bottom / (0.9 * 420))


@pytest.mark.parametrize("section", [TEE, {"shape": "polygon", "points": TEE_CORNERS}], ids=["T", "polygon"])
@pytest.mark.parametrize(("support", "width"), [("cantilever", 600), ("simple", 600), ("continuous", 300)])
def test_a_determinate_flange_in_tension_needs_more(section, support, width):
    member = SI.member({"M": -140}, {"M": 140}, section=section, top="3d20", support=support)
    demands = [checks_of(member, "min-steel", face)[0].demand for face in ("top", "bottom")]
    assert demands == close([1.4 * width * 440 / 420, 1.4 * 300 * 440 / 420])


def test_a_narrow_flange_counts_by_its_own_width():
    check = SI.check("min-steel", {"M": -140}, section={**TEE, "bf": 450}, top="3d20", support="cantilever")
    assert check.demand == close(1.4 * 450 * 440 / 420)


def test_a_flange_in_tension_asks_for_the_support_only_where_it_matters():
    def doubts(top):
        return [
            c.status
            for c in checks_of(SI.member({"M": -90}, section=TEE, top=top), "min-steel", "top, flange")
        ]

    assert (doubts("2d20"), doubts("3d20")) == (["skipped"], [])  # 628 and 942 mm2, against 440 or 880


def test_a_face_that_is_never_in_tension_has_no_minimum():
    assert [c.where for c in checks_of(SI.member({"M": 100}, top="2d10"), "min-steel")] == ["bottom"]


@pytest.mark.parametrize(
    ("u", "code", "fy", "ratio"),
    [
        (SI, ACI_19, 280, 0.0018),
        (SI, ACI_19, 550, 0.0018),
        (SI, ACI_14, 419, 0.0020),
        (SI, ACI_14, 420, 0.0018),
        (SI, ACI_11, 500, 0.0018 * 420 / 500),
        (SI, ACI_11, 550, 0.0014),
        (US, ACI_19, 40_000, 0.0018),
        (US, ACI_11, 59_900, 0.0020),
        (US, ACI_14, 75_000, 0.0018 * 60 / 75),
    ],
)
def test_least_steel_of_a_slab_each_way(u, code, fy, ratio):
    strip, h, bar, bar_area = u.pick((1000, 150, "d8", area(8)), (12, 6, "#3", 0.11))

    def at(rule, key, where):
        def check(As):  # the moment is small, to show that a slab has no relief
            bars = {key: f"{bar}@{bar_area * strip / As:.10f}"}
            return u.check(rule, {"M": 1}, kind="slab", where=where, fy=fy, code=code, **bars)

        return across(ratio * strip * h, check)

    assert at("min-steel", "bottom", "bottom") == at("distribution-steel", "distribution", "") == AT_LEAST


@pytest.mark.parametrize(("u", "h", "limit"), [(SI, 80, 400), (SI, 150, 450), (US, 3.5, 17.5), (US, 6, 18)])
def test_spacing_of_distribution_steel(u, h, limit):
    def at(s):
        bars = f"{u.tie}@{s:.6f}"
        return u.check("distribution-steel", {"M": 1}, kind="slab", where="spacing", h=h, distribution=bars)

    assert across(limit, at) == AT_MOST


def test_missing_distribution_steel_is_skipped():
    check = SI.check("distribution-steel", {"M": 1}, kind="slab", distribution="none")
    assert (check.status, check.message) == ("skipped", "add 'distribution'")


@pytest.mark.parametrize(
    ("kind", "support", "divisor"),
    [
        (kind, support, divisor)
        for kind, divisors in {"beam": (16, 18.5, 21, 8), "slab": (20, 24, 28, 10)}.items()
        for support, divisor in zip(
            ("simple", "one-end-continuous", "continuous", "cantilever"), divisors, strict=True
        )
    ],
)
def test_a_shallow_member_is_unverified(kind, support, divisor):
    longest = divisor * (500 if kind == "beam" else 150)
    statuses = across(
        longest, lambda span: SI.check("min-depth", {"M": 5}, kind=kind, span=span, support=support)
    )
    assert statuses == ["pass", "pass", "unverified"]


@pytest.mark.parametrize(
    ("u", "fy", "density", "factor"),
    [
        (SI, 280, None, 0.4 + 280 / 700),
        (US, 40_000, None, 0.4 + 0.4),
        (SI, 420, math.nan, 1.65 - 0.0003 * 1440),
        (SI, 420, 1840, 1.65 - 0.0003 * 1840),
        (SI, 420, 1841, 1),
        (US, 60_000, math.nan, 1.65 - 0.005 * 90),
        (US, 60_000, 115, 1.09),
        (US, 60_000, 115.1, 1),
    ],
)
def test_least_depth_by_grade_and_density(u, fy, density, factor):
    """A density of NaN stands for lightweight concrete whose density is not given."""
    keys = {} if density is None else {"concrete": "sand-lightweight"}
    if density and not math.isnan(density):
        keys["density"] = density
    check = u.check("min-depth", {"M": 5}, span=16 * u.h, support="simple", fy=fy, **keys)
    assert check.demand == close(u.h * factor)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({}, "add 'span' and 'support'"),
        ({"span": 5000}, "add 'support'"),
        ({"support": "simple"}, "add 'span'"),
    ],
)
def test_least_depth_says_what_it_lacks(keys, message):
    check = SI.check("min-depth", {"M": 5}, **keys)
    assert (check.status, check.message) == ("skipped", message)


@pytest.mark.parametrize(
    ("keys", "deep"),
    [({"support": "simple"}, 2000), ({"support_width": 400}, 2400), ({"support": "cantilever"}, 1000)],
)
def test_a_deep_beam_is_unverified(keys, deep):
    assert SI.check("deep-beam", {"M": 5}, span=deep, **keys).status == "unverified"
    assert SI.member({"M": 5}, span=deep + 1, **keys).status == "pass"
