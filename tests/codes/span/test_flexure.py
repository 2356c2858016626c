"""Moment strength, ductility, axial force and flange width. Each expected value is worked in its test."""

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
from tests.support import area, checks_of, only


def strained_to(u, strain):
    """The steel that is at this strain when the concrete crushes."""
    c = 0.003 * u.d / (0.003 + strain)
    return {"area": 0.85 * u.fc * u.b * 0.85 * c / min(u.fy, u.Es * strain), "depth": u.d}


@both_systems
@every_edition
def test_beam_strength(u, code):
    strength = 0.9 * singly_reinforced(u, u.As, u.d, u.b)
    assert across(strength, lambda M: u.check("flexure", {"M": M}, code=code)) == AT_MOST


@both_systems
def test_slab_strength_is_per_strip(u):
    As, d, strip = u.pick((area(12, 5), 124, 1000), (0.3, 5, 12))
    strength = 0.9 * singly_reinforced(u, As, d, strip)
    assert across(strength, lambda M: u.check("flexure", {"M": M}, kind="slab")) == AT_MOST


def test_hogging_uses_the_top_bars():
    check = SI.check("flexure", {"M": -50}, bottom="none", top="2d20", where="top")
    assert check.capacity == close(0.9 * singly_reinforced(SI, area(20, 2), 440, 300))


@pytest.mark.parametrize(
    ("u", "code", "fc", "beta1"),
    [
        (SI, ACI_19, 28, 0.85),
        (SI, ACI_19, 35, 0.80),
        (SI, ACI_19, 54.9, 0.85 - 0.05 * 26.9 / 7),
        (SI, ACI_19, 55, 0.65),
        (SI, ACI_14, 55, 0.65),
        (SI, ACI_11, 55, 0.85 - 0.05 * 27 / 7),
        (SI, ACI_11, 70, 0.65),
        (US, ACI_19, 3000, 0.85),
        (US, ACI_19, 5000, 0.80),
        (US, ACI_19, 7990, 0.6505),
        (US, ACI_19, 9000, 0.65),
    ],
)
def test_depth_of_the_stress_block(u, code, fc, beta1):
    c = u.check("flexure", {"M": 50}, fc=fc, code=code).values["c"]
    assert c == close(u.As * u.fy / (0.85 * fc * u.b * beta1))


@both_systems
@every_edition
@pytest.mark.parametrize("strain", [0.0015, 0.003, 0.00503, 0.006])
def test_phi_follows_the_strain(u, code, strain):
    yields = u.fy / u.Es
    controlled = yields + 0.003 if code == ACI_19 else 0.005
    phi = min(max(0.65 + 0.25 * (strain - yields) / (controlled - yields), 0.65), 0.9)
    values = u.check("flexure", {"M": 50}, bottom=strained_to(u, strain), code=code).values
    assert (values["eps_t"], values["phi"]) == close((strain, phi))


def test_strain_is_that_of_the_outer_layer_and_d_that_of_the_centroid():
    values = SI.check("flexure", {"M": 50}, bottom=["3d20", "3d20"]).values
    c = area(20, 6) * 420 / (0.85 * 25 * 300 * 0.85)
    assert (values["d"], values["eps_t"]) == close((440 - 45 / 2, 0.003 * (440 - c) / c))


@both_systems
@every_edition
def test_least_strain(u, code):
    least = u.fy / u.Es + 0.003 if code == ACI_19 else 0.004

    def at(strain):
        return u.check("max-steel", {"M": 50}, bottom=strained_to(u, strain), code=code)

    assert across(least, at) == AT_LEAST


@pytest.mark.parametrize(("code", "status"), [(ACI_19, "fail"), (ACI_14, "pass")])
def test_a_slab_must_be_ductile(code, status):
    steel = {"area": 0.85 * 25 * 1000 * 0.85 * 0.4 * 120 / 420, "depth": 120}  # c = 0.4d: strain 0.0045
    assert SI.check("max-steel", {"M": 5}, kind="slab", bottom=steel, code=code).status == status


@pytest.mark.parametrize(
    ("u", "code", "limit"),
    [(SI, ACI_19, 690), (SI, ACI_14, 550), (SI, ACI_11, 550), (US, ACI_19, 1e5), (US, ACI_14, 8e4)],
)
def test_greatest_fy(u, code, limit):
    assert across(limit, lambda fy: u.check("materials", {"M": 5}, where="fy", fy=fy, code=code)) == AT_MOST
    check = u.check("flexure", {"M": 50}, fy=1.1 * limit, code=code)
    assert check.values["Mn"] == close(singly_reinforced(u, u.As, u.d, u.b, fy=limit))


@both_systems
def test_least_fc(u):
    assert across(u.pick(17, 2500), lambda fc: u.check("materials", {"M": 5}, where="fc", fc=fc)) == AT_LEAST


@pytest.mark.parametrize("P", [-200, 200])
def test_moment_strength_at_an_axial_force(P):
    tension = SI.As * 420
    compression = tension + 1000 * P / 0.9
    a = compression / (0.85 * 25 * 300)
    strength = 0.9 * (compression * (250 - a / 2) + tension * 190) / 1e6
    assert across(strength, lambda M: SI.check("flexure", {"M": M, "P": P})) == AT_MOST


@both_systems
def test_axial_strength_of_a_beam(u):
    def at(P):
        return u.check("axial", {"P": P}, top=u.beam["bottom"])

    Ast = 2 * u.As
    assert across(0.65 * 0.8 * (0.85 * u.fc * (u.b * u.h - Ast) + u.fy * Ast) / 1000, at) == AT_MOST
    assert across(-0.9 * u.fy * Ast / 1000, at) == AT_MOST


def test_direct_tension_needs_bars_at_both_faces():
    check = SI.check("flexure", {"P": -200})
    assert check.status == "fail"
    assert "other face" in check.message
    assert SI.member({"P": -200}, top="3d20").status == "pass"


@pytest.mark.parametrize(
    ("P", "rule", "other"), [(374, "max-steel", "slenderness"), (375, "slenderness", "max-steel")]
)
def test_a_beam_is_treated_as_a_column_from_a_tenth_of_fc_Ag(P, rule, other):
    member = SI.member({"P": P, "M": 50})  # 0.1 * 25 * 300 * 500 = 375 kN
    assert (len(checks_of(member, rule)), len(checks_of(member, other))) == (1, 0)


@pytest.mark.parametrize(
    ("code", "shape", "keys", "bf"),
    [
        (ACI_19, "T", {"span": 9000, "spacing": 4000}, 300 + 2 * 8 * 100),
        (ACI_19, "T", {"span": 9000, "spacing": 1500}, 1500),
        (ACI_19, "T", {"span": 4400, "spacing": 4000, "support_width": 400}, 300 + 2 * 4000 / 8),
        (ACI_14, "T", {"span": 4000, "spacing": 4000}, 300 + 2 * 4000 / 8),
        (ACI_11, "T", {"span": 4400, "spacing": 4000, "support_width": 400}, 4400 / 4),
        (ACI_19, "L", {"span": 9000, "spacing": 4000}, 300 + 6 * 100),
        (ACI_19, "L", {"span": 9000, "spacing": 1100}, 300 + 800 / 2),
        (ACI_19, "L", {"span": 4000, "spacing": 4000, "support_width": 400}, 300 + 3600 / 12),
        (ACI_11, "L", {"span": 4200, "spacing": 4000, "support_width": 400}, 300 + 4200 / 12),
    ],
)
def test_flange_width(code, shape, keys, bf):
    section = {"shape": shape, "bw": 300, "h": 500, "hf": 100}
    check = SI.check("flexure", {"M": 50}, section=section, code=code, **keys)
    assert (check.values["bf"], check.capacity) == close((bf, 0.9 * singly_reinforced(SI, SI.As, 440, bf)))


@pytest.mark.parametrize(("given", "acts", "remark"), [(1900, 1900, ""), (3000, 1900, "only 1900 mm")])
def test_a_given_flange_is_held_to_the_limit(given, acts, remark):
    check = SI.check(
        "flexure", {"M": 50}, section={"shape": "T", "bw": 300, "h": 500, "hf": 100, "bf": given}
    )
    assert check.values["bf"] == acts
    assert remark in check.message if remark else check.message is None


def test_the_remedy_names_steel_that_is_just_enough():
    message = SI.check("flexure", {"M": 200}).message
    needed = float(message.split("about ")[1].split()[0])
    assert 0.9 * singly_reinforced(SI, needed, 440, 300) == pytest.approx(200, rel=1e-3)


def test_the_governing_row_need_not_have_the_greatest_moment():
    member = SI.member({"case": "A", "M": 130}, {"case": "B", "M": 120, "P": -200}, {"case": "C", "M": 9})
    assert (only(member, "flexure").case, member.status) == ("B", "fail")
