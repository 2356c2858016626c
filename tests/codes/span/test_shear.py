"""Shear strength of beams and slabs, and the threshold of torsion. Each value is worked in its test."""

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
from tests.support import area, checks_of

older_editions = pytest.mark.parametrize("code", [ACI_14, ACI_11])


def shear(u, V=10, M=50, P=0, **keys):
    return u.check("shear", {"V": V, "M": M, "P": P}, **keys)


def simple(u):
    return u.pick(0.17, 2) * math.sqrt(u.fc)


def by_steel(u, As):
    return u.pick(0.66, 8) * (As / (u.b * u.d)) ** (1 / 3) * math.sqrt(u.fc)


def size_effect(u):
    return math.sqrt(2 / (1 + u.pick(0.004, 0.1) * u.d))


def axial(u, stress):
    return stress * u.b * u.h / 1000


@both_systems
@every_edition
@pytest.mark.parametrize("sign", [1, -1])
def test_concrete_and_stirrups(u, code, sign):
    strength = 0.75 * (u.force(simple(u)) + u.Av * u.fy * u.d / u.s / 1000)
    assert across(sign * strength, lambda V: shear(u, V, code=code)) == AT_MOST


@every_edition
@pytest.mark.parametrize(("concrete", "factor"), [("sand-lightweight", 0.85), ("all-lightweight", 0.75)])
def test_lightweight_concrete(code, concrete, factor):
    assert shear(SI, concrete=concrete, code=code).values["Vc"] == close(factor * SI.force(simple(SI)))


@both_systems
@pytest.mark.parametrize("ratio", [0.01, 0.025])
def test_318_19_takes_the_greater_expression_unless_told(u, ratio):
    As = ratio * u.b * u.d
    a, b = u.force(simple(u)), u.force(by_steel(u, As))
    got = [
        shear(u, bottom={"area": As, "depth": u.d}, **keys).values["Vc"]
        for keys in ({}, {"vc": "simple"}, {"vc": "detailed"})
    ]
    assert got == close([max(a, b), a, b])


@both_systems
def test_318_19_has_a_size_effect_below_the_minimum_of_stirrups(u):
    widest = u.Av * u.fy / (u.pick(0.35, 50) * u.b)
    got = [shear(u, stirrups=u.stirrups(s)).values["Vc"] for s in (widest, 1.001 * widest)]
    assert got == close([u.force(simple(u)), u.force(size_effect(u) * by_steel(u, u.As))])


@every_edition
def test_a_thin_slab_gains_nothing_from_the_size_effect(code):
    factor = 0.66 * (area(12, 5) / 124e3) ** (1 / 3) if code == ACI_19 else 0.17
    assert across(0.75 * factor * 5 * 124, lambda V: shear(SI, V, M=5, kind="slab", code=code)) == AT_MOST


@both_systems
def test_318_19_with_axial_force(u):
    def Vc(stress, **keys):
        return shear(u, P=axial(u, stress), **keys).values["Vc"]

    fc, weak = u.fc, u.pick(17, 2500)
    assert Vc(0.06 * fc) == close(u.force(simple(u) + 0.01 * fc))
    assert Vc(-0.06 * fc) == close(u.force(simple(u) - 0.01 * fc))
    assert Vc(-0.3 * fc) == 0
    assert Vc(0.4 * weak, fc=weak) == close(u.force(u.pick(0.17, 2) * math.sqrt(weak) + 0.05 * weak))
    assert Vc(0.4 * fc) == close(u.force(u.pick(0.42, 5) * math.sqrt(fc)))


@pytest.mark.parametrize(
    ("u", "code", "stress", "factor"),
    [
        (SI, ACI_14, 2, 1 + 2 / 14),
        (SI, ACI_11, 2, 1 + 2 / 14),
        (SI, ACI_14, -2, 1 - 2 / 3.5),
        (SI, ACI_11, -2, 1 - 0.29 * 2),
        (SI, ACI_14, -4, 0),
        (US, ACI_14, 300, 1 + 300 / 2000),
        (US, ACI_14, -300, 1 - 300 / 500),
        (US, ACI_11, -300, 1 - 300 / 500),
    ],
)
def test_older_editions_with_axial_force(u, code, stress, factor):
    assert shear(u, P=axial(u, stress), code=code).values["Vc"] == close(u.force(factor * simple(u)))


@both_systems
@older_editions
def test_the_detailed_expression(u, code):
    root, V = math.sqrt(u.fc), 50
    Vd = V * 1000 * u.d / u.moment_unit
    concrete, steel = u.pick(0.16, 1.9) * root, u.pick(17, 2500) * u.As / (u.b * u.d)
    ceiling = u.pick(0.29, 3.5) * root

    def stress(M, P=0, **keys):
        return shear(u, V, M, P, vc="detailed", code=code, **keys).values["Vc"] / u.force(1)

    assert stress(4 * Vd) == close(concrete + steel / 4)
    assert stress(Vd / 4) == close(concrete + steel)
    assert stress(Vd, bottom={"area": 0.05 * u.b * u.d, "depth": u.d}) == close(ceiling)
    P = axial(u, 0.05 * u.fc)
    relief = 1000 * P * (4 * u.h - u.d) / 8 / u.moment_unit
    assert stress(relief + Vd / 2, P) == close(concrete + 2 * steel)
    assert stress(relief / 2, P) == close(ceiling * math.sqrt(1 + u.pick(0.29, 1 / 500) * 0.05 * u.fc))


@both_systems
def test_only_minimum_stirrups_lift_the_limit_on_root_fc(u):
    fc, limit, factor = u.pick((100, 8.3, 0.17), (14_400, 100, 2))
    got = [shear(u, fc=fc, code=ACI_14, stirrups=u.stirrups(s)).values["Vc"] for s in (u.s, 3 * u.s)]
    assert got == close([u.force(factor * math.sqrt(fc)), u.force(factor * limit)])


@both_systems
def test_fyt_is_capped_and_the_check_says_so(u):
    check = shear(u, fyt=1.25 * u.fy)
    assert check.values["Vs"] == close(u.Av * u.fy * u.d / u.s / 1000)
    assert f"fyt is limited to {u.fy}" in check.message


@both_systems
@every_edition
def test_the_section_limits_the_steel(u, code):
    most = 0.75 * u.force(simple(u) + u.pick(0.66, 8) * math.sqrt(u.fc))
    heavy = u.stirrups(u.s / 4, legs=4)
    assert across(most, lambda V: shear(u, V, stirrups=heavy, code=code)) == AT_MOST
    assert "widen or deepen" in shear(u, 1.001 * most, **u.without_stirrups, code=code).message
    assert "provide shear reinforcement" in shear(u, 0.999 * most, **u.without_stirrups, code=code).message


@pytest.mark.parametrize(
    ("V", "spacing"),
    [(250, 420 * area(10, 2) * 440 / (250e3 / 0.75 - 112.2e3)), (100, 420 * area(10, 2) / 105)],
)
def test_the_remedy_is_the_widest_spacing_that_works(V, spacing):
    """By strength with Vc = 0.17 * 5 * 300 * 440 N, or by the minimum of 0.35 * 300 N/mm."""
    assert (
        f"reduce the spacing to {math.floor(spacing / 5) * 5} mm or less"
        in shear(SI, V, stirrups="d10@900").message
    )


def test_inclined_stirrups():
    Vs = SI.Av * 420 * 440 / 200e3 * (math.sqrt(3) / 2 + 0.5)
    assert shear(SI, stirrups=SI.stirrups(200, angle=60)).values["Vs"] == close(Vs)
    assert [shear(SI, stirrups=SI.stirrups(200, angle=a)).status for a in (44, 45)] == ["unverified", "pass"]


@both_systems
def test_bent_bars(u):
    def Vs(bars, **keys):
        return shear(u, **u.without_stirrups, bent_bars={"bars": bars, **keys}).values["Vs"]

    force = u.Av * u.fy / 1000
    two = f"2{u.tie}"
    assert Vs(two, angle=30) == close(force / 2)
    assert Vs(two, spacing=u.s) == close(force * math.sqrt(2) * u.d / u.s)
    assert Vs(u.beam["bottom"]) == close(u.force(u.pick(0.25, 3) * math.sqrt(u.fc)))
    statuses = [shear(u, bent_bars={"bars": two, "angle": angle}).status for angle in (29, 30)]
    assert statuses == ["unverified", "pass"]


def test_depth_is_that_of_the_face_in_tension_and_without_a_moment_of_each():
    def depths(action):
        return {c.where: c.values["d"] for c in checks_of(SI.member(action, top=["2d20", "2d20"]), "shear")}

    assert depths({"V": 50, "M": -50}) == {"top": 417.5}
    assert depths({"V": 50}) == {"bottom": 440, "top": 417.5}


def test_a_face_without_bars_has_no_concrete_strength_in_318_19():
    check = shear(SI, M=-1, kind="slab")
    assert (check.status, check.capacity) == ("fail", 0)
    assert "add bars" in check.message


@both_systems
@pytest.mark.parametrize("compression", [0, 3])
def test_torsion_above_its_threshold_needs_a_design(u, compression):
    root = math.sqrt(u.fc)
    P = axial(u, compression * u.pick(0.33, 4) * root)
    threshold = 0.75 * u.pick(0.083, 1) * root * (u.b * u.h) ** 2 / (2 * (u.b + u.h)) / u.moment_unit
    limit = -threshold * math.sqrt(1 + compression)
    places = [u.check("torsion", {"T": limit * share, "P": P}).where for share in (0.999, 1, 1.001)]
    assert places == [None, None, "section"]


def test_torsion_counts_part_of_a_flange_and_caps_root_fc():
    section = {"shape": "T", "bw": 300, "h": 500, "hf": 200, "bf": 2000}
    shape = (300 * 500 + 600 * 200) ** 2 / (2 * (900 + 500))  # each overhang is the web's 300 below the slab
    check = SI.check("torsion", {"T": 1}, section=section, fc=100)
    assert check.capacity == close(0.75 * 0.083 * 8.3 * shape / 1e6)


@pytest.mark.parametrize(("kind", "V", "M"), [("beam", "V", "M"), ("column", "Vy", "Mx")])
def test_the_detailed_vc_needs_the_actions_own_moment(kind, V, M):
    def Vc(vc, **moment):
        actions = {"P": 200, V: 100, **moment}, {"P": 200, M: 20}
        member = SI.member(*actions, kind=kind, vc=vc, code="ACI 318-14")
        return max((c for c in member.checks if c.rule == "shear"), key=lambda c: c.demand).values["Vc"]

    assert Vc("detailed") == Vc("simple") < Vc("detailed", **{M: 0})
