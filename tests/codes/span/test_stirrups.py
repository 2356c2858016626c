"""The least amount and the spacing of a beam's stirrups. Each expected value is worked in its test."""

import math

import pytest

from tests.codes.worked import (
    ACI_11,
    ACI_14,
    ACI_19,
    AT_MOST,
    SI,
    US,
    across,
    both_systems,
    close,
    every_edition,
)
from tests.support import checks_of


@every_edition
@pytest.mark.parametrize(
    ("u", "fc", "stress"), [(SI, 25, 0.35), (SI, 49, 0.062 * 7), (US, 4000, 50), (US, 6400, 0.75 * 80)]
)
def test_least_amount(u, fc, stress, code):
    def at(s):
        return u.check(
            "min-stirrups", {"V": u.pick(90, 25), "M": 50}, fc=fc, stirrups=u.stirrups(s), code=code
        )

    assert across(u.Av * u.fy / (stress * u.b), at) == AT_MOST


@both_systems
@every_edition
def test_the_shear_from_which_a_beam_needs_stirrups(u, code):
    factor = u.pick(0.083, 1) if code == ACI_19 else u.pick(0.17, 2) / 2
    threshold = 0.75 * u.force(factor * math.sqrt(u.fc))
    assert (
        across(threshold, lambda V: u.check("min-stirrups", {"V": V}, **u.without_stirrups, code=code))
        == AT_MOST
    )


@pytest.mark.parametrize(
    ("u", "section", "exempt"),
    [
        (SI, {"b": 300, "h": 250}, True),
        (SI, {"b": 300, "h": 251}, False),
        (US, {"b": 12, "h": 10}, True),
        (US, {"b": 12, "h": 10.1}, False),
        (SI, {"b": 1000, "h": 400}, False),
        (SI, {"bw": 300, "hf": 160, "h": 400}, True),
        (SI, {"bw": 300, "hf": 159, "h": 400}, False),
        (SI, {"bw": 800, "hf": 100, "h": 400}, True),
        (SI, {"bw": 799, "hf": 100, "h": 400}, False),
        (SI, {"bw": 300, "hf": 300, "h": 600}, True),
        (SI, {"bw": 300, "hf": 300, "h": 601}, False),
        (US, {"bw": 12, "hf": 12, "h": 24}, True),
        (US, {"bw": 12, "hf": 12, "h": 24.1}, False),
    ],
)
def test_shallow_beams_are_exempt_up_to_the_concrete_strength(u, section, exempt):
    bw, d = section.get("b") or section["bw"], 0.7 * section["h"]
    if "hf" in section:
        section = {"shape": "T", "bf": 2 * bw, **section}
    keys = {"section": section, "bottom": {"area": u.As, "depth": d}, "stirrups": "none", "code": ACI_14}
    strength = 0.75 * u.pick(0.17, 2) * math.sqrt(u.fc) * bw * d / 1000
    assert u.check("min-stirrups", {"V": 1}, **keys).values["threshold"] == close(
        strength / (1 if exempt else 2)
    )


def demanding(u, share, b, d):
    """The shear that leaves the stirrups this share of the Vs at which spacings halve."""
    return 0.75 * (u.pick(0.17, 2) + share * u.pick(0.33, 4)) * math.sqrt(u.fc) * b * d / 1000


@both_systems
@every_edition
@pytest.mark.parametrize(("share", "divisor"), [(0.999, 1), (1.001, 2)])
@pytest.mark.parametrize("tall", [False, True])
def test_spacing_along(u, code, share, divisor, tall):
    d = 3 * u.d if tall else u.d
    limit = (u.pick(600, 24) if tall else d / 2) / divisor
    keys = {"section": {"b": u.b, "h": 1.2 * d}, "bottom": {"area": u.As, "depth": d}, "code": code}
    action = {"V": demanding(u, share, u.b, d)}

    def at(s):
        return u.check("stirrup-spacing", action, stirrups=u.stirrups(s, legs=4), **keys)

    assert across(limit, at) == AT_MOST


@pytest.mark.parametrize(
    ("code", "angle", "share", "limit"),
    [
        (ACI_11, 45, 0.5, 440),
        (ACI_11, 60, 0.5, 220 * (1 + 1 / math.sqrt(3))),
        (ACI_11, 45, 1.1, 220),
        (ACI_14, 45, 0.5, 220),
        (ACI_19, 45, 0.5, 220),
    ],
)
def test_spacing_of_inclined_stirrups(code, angle, share, limit):
    action = {"V": demanding(SI, share, 300, 440)}
    statuses = across(
        limit, lambda s: SI.check("stirrup-spacing", action, stirrups=SI.stirrups(s, angle=angle), code=code)
    )
    assert statuses == AT_MOST


def test_spacing_of_bent_bars():
    def at(s):
        return SI.check(
            "stirrup-spacing", {"V": 150}, where="bent bars", bent_bars={"bars": "2d16", "spacing": s}
        )

    assert across(0.75 * 440, at) == AT_MOST


@pytest.mark.parametrize(("V", "status"), [(40, "pass"), (45, "fail")])
def test_stirrups_that_are_not_needed_may_be_far_apart(V, status):
    assert SI.member({"V": V, "M": 50}, stirrups="d10@400").status == status  # 0.75 * 0.083 * 5 * 132 = 41 kN


@both_systems
@pytest.mark.parametrize(("share", "divisor"), [(0.5, 1), (1.2, 2)])
@pytest.mark.parametrize("tall", [False, True])
def test_spacing_of_legs(u, share, divisor, tall):
    d = 2 * u.d if tall else u.d

    def at(apart):
        b = 2 * apart + u.pick(2 * 40 + 10, 2 * 1.5 + 0.375)
        keys = {"section": {"b": b, "h": 1.2 * d}, "bottom": {"area": u.As, "depth": d}}
        return u.check(
            "leg-spacing", {"V": demanding(u, share, b, d)}, stirrups=u.stirrups(u.s / 2, legs=3), **keys
        )

    assert across((u.pick(600, 24) if tall else d) / divisor, at) == AT_MOST


@pytest.mark.parametrize(("code", "statuses"), [(ACI_19, ["fail"]), (ACI_14, []), (ACI_11, [])])
def test_only_318_19_limits_the_spacing_of_legs(code, statuses):
    member = SI.member({"V": 300}, section={"b": 900, "h": 500}, code=code)
    assert [check.status for check in checks_of(member, "leg-spacing")] == statuses
