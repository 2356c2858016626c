"""Torsion above its threshold. Each value is worked in its test."""

import math
import random

import pytest

from tests.codes.worked import ACI_14, AT_LEAST, AT_MOST, SI, US, across, both_systems, close, every_edition
from tests.support import area, checked, checks_of, only

BEAM = {"kind": "beam", "section": {"b": 400, "h": 600}, "bottom": "4d20", "top": "3d20", "skin": "1d12"}
BEAM |= {"stirrups": "d10@100", "vc": "simple"}
D, AOH, PH = 540, 310 * 510, 2 * (310 + 510)
PER_LEG = 2 * 0.75 * 0.85 * AOH * 420 / 1e6  # kN*m for 1 mm2/mm
VC = 0.17 * 5 * 400 * D / 1e3
COLUMN = {"kind": "column", "section": {"b": 400, "h": 600}, "ties": "d10@100", "vc": "simple"}
COLUMN["bars"] = {"size": "d20", "along_b": 3, "along_h": 3}
SQUARE = [[0, 0], [800, 0], [800, 800], [0, 800]]


def beam(rule, action, where=None, **keys):
    return only(checked(BEAM, action, **keys), rule, where)


def box(wall):
    hole = [[x + (wall if x == 0 else -wall), y + (wall if y == 0 else -wall)] for x, y in SQUARE]
    return {"section": {"shape": "polygon", "points": SQUARE, "holes": [hole]}}


def failing(member):
    return {check.rule for check in member.checks if check.status == "fail"}


@every_edition
@both_systems
def test_the_section_limit(u, code):
    inset = u.pick(90, 3.375)
    Aoh, ph = (u.b - inset) * (u.h - inset), 2 * (u.b + u.h - 2 * inset)
    limit = 0.75 * u.pick(0.17 + 0.66, 2 + 8) * math.sqrt(u.fc)
    T, V = 0.8 * limit * 1.7 * Aoh**2 / ph / u.moment_unit, u.force(0.6 * limit)
    keys = {"vc": "simple", "code": code}
    assert across(1, lambda k: u.check("torsion", {"T": -k * T, "V": k * V}, **keys)) == AT_MOST


@pytest.mark.parametrize(("wall", "thickness"), [(150, 150), (200, 710 / 4)])
def test_the_stresses_in_a_wall_add(wall, thickness):
    check = beam("torsion", {"T": 200, "V": 100, "M": 1}, "section", **box(wall))
    assert check.demand == close(100e3 / (2 * wall * 740) + 200e6 / (1.7 * 710**2 * thickness))


def test_a_wall_leaves_room_inside_the_stirrup():
    assert across(45 + 0.5 * 710 / 4, lambda t: beam("torsion", {"T": 99}, "wall", **box(t))) == AT_LEAST


@every_edition
def test_stirrups_carry_shear_and_torsion_together(code):
    Av_s = (250 / 0.75 - VC) * 1e3 / (420 * D)
    T = (area(10, 2) / 100 - Av_s) / 2 * PER_LEG
    assert across(T, lambda T: beam("torsion-stirrups", {"T": T, "V": 250}, code=code)) == AT_MOST
    assert beam("torsion-stirrups", {"T": 30, "V": 250}, code=code).values["phi_Tn"] == close(T)


def test_inner_legs_take_no_torsion():
    four = {"stirrups": {"size": "d10", "spacing": 100, "legs": 4}}
    T = area(10) / 100 * PER_LEG
    assert across(T, lambda T: beam("torsion-stirrups", {"T": T, "V": 250}, **four)) == AT_MOST


def test_bent_bars_take_shear_from_the_stirrups():
    bent = area(16, 2) * 420 * math.sin(math.pi / 4)
    check = beam("torsion-stirrups", {"T": 30, "V": 300}, bent_bars="2d16")
    assert check.values["Av_s"] == close(((300 / 0.75 - VC) * 1e3 - bent) / (420 * D))


def test_yield_strengths_count_up_to_grade_420():
    values = beam("torsion-steel", {"T": 40}, "top", fy=550).values
    assert values["Al"] == close(40 / PER_LEG * PH)


@pytest.mark.parametrize("keys", [{"closed": False}, {"legs": 1}, {"angle": 60}, None])
def test_torsion_fails_without_closed_upright_stirrups(keys):
    stirrups = {"size": "d10", "spacing": 100, **keys} if keys else "none"
    check = beam("torsion-stirrups", {"T": 20}, stirrups=stirrups)
    assert (check.status, check.ratio) == ("fail", None)
    assert "closed stirrups" in check.message


def test_least_stirrups_and_their_spacing():
    def check(rule, size, s, **keys):
        return beam(rule, {"T": 30}, "torsion", stirrups={"size": size, "spacing": s}, **keys)

    assert across(area(6, 2) / (0.35 * 400 / 420), lambda s: check("min-stirrups", "d6", s)) == AT_MOST
    assert across(PH / 8, lambda s: check("stirrup-spacing", "d10", s)) == AT_MOST
    assert across(300, lambda s: check("stirrup-spacing", "d10", s, section={"b": 400, "h": 1100})) == AT_MOST


@every_edition
def test_the_tension_face_carries_bending_and_its_share_of_al(code):
    share = (40 / PER_LEG * PH - area(12, 2)) / 2
    force = (area(20, 4) - share) * 420
    M = 0.9 * force * (D - force / (0.85 * 25 * 400) / 2) / 1e6
    assert across(M, lambda M: beam("torsion-steel", {"T": 40, "M": M}, "bottom", code=code)) == AT_MOST


def test_side_bars_take_no_more_than_the_sides_share():
    check = beam("torsion-steel", {"T": 40}, "top", skin="3d25")
    assert check.demand == close(40 / PER_LEG * PH * 310 / PH)


def test_compression_relieves_the_other_face_down_to_the_minimum():
    Al = 60 / PER_LEG * PH
    least = 0.42 * 5 * 400 * 600 / 420 - Al
    needs = [beam("torsion-steel", {"T": 60, "M": M}, "top", skin="none").demand for M in (20, 200)]
    assert needs == close([Al / 2 - 20e6 / (0.9 * D * 420), least / 2])


def test_axial_tension_is_shared_by_both_faces():
    member = checked(BEAM, {"T": 60, "M": 1, "P": -300}, skin="none")
    both = sum(check.demand for check in checks_of(member, "torsion-steel"))
    assert both == close(60 / PER_LEG * PH + 300e3 / (0.9 * 420))


def test_the_least_longitudinal_steel_has_a_floor_on_at():
    assert beam("torsion-steel", {"T": 10}, "top").values["Al_min"] == close(1200 - 0.175 * 400 / 420 * PH)


def test_a_doubly_reinforced_beam_keeps_steel_for_torsion():
    keys = {"bottom": ["5d28", "5d28"], "top": "5d28"}
    keys["stirrups"] = {"size": "d10", "spacing": 100, "legs": 3}
    strength = beam("flexure", {"M": 900}, **keys).capacity
    assert failing(checked(BEAM, {"M": 0.995 * strength, "T": 40}, **keys)) == {"torsion-steel"}
    assert beam("torsion-steel", {"M": 0.9 * strength, "T": 40}, "bottom", **keys).status == "pass"


def test_bars_round_the_stirrup():
    def check(part, **keys):
        return beam("torsion-bars", {"T": 30}, part, **keys)

    assert across(420, lambda h: check("spacing", section={"b": 400, "h": h}, skin="none")) == AT_MOST
    assert across(420, lambda b: check("spacing", section={"b": b, "h": 600}, top="2d20")) == AT_MOST
    assert check("spacing", skin="d12@200").demand == close(160)
    assert [check("corners", top=top).status for top in ("2d20", "1d20", "none")] == ["pass", "fail", "fail"]
    assert [check("size", skin=skin).status for skin in ("1d10", "1d8")] == ["pass", "fail"]
    assert across(12 / 0.042, lambda s: check("size", stirrups={"size": "d10", "spacing": s})) == AT_MOST
    assert check("size", top={"area": 900, "depth": 60}).status == "skipped"


def test_bars_set_deep_draw_the_stirrup_in():
    assert beam("torsion", {"T": 30}, top={"bars": "3d20", "depth": 100}).values["Aoh"] == close(310 * 470)


def test_compatibility_torsion_is_cut_to_the_cracking_torque():
    cracking = 0.75 * 0.33 * 5 * (400 * 600) ** 2 / 2000 / 1e6
    torques = [beam("torsion", {"T": T}, torsion="compatibility").values["Tu"] for T in (20, 500)]
    assert torques == close([20, cracking])
    assert "equilibrium" in beam("torsion", {"T": 50}).message


def test_each_zone_has_its_own_stirrups_and_its_own_torque():
    zones = [{"name": "end", "to": 1500}, {"name": "middle", "from": 1500, "stirrups": "none"}]
    member = checked(BEAM, {"at": 0, "T": 40}, {"at": 3000, "T": 2}, zones=zones, span=6000)
    assert [check.where for check in checks_of(member, "torsion-stirrups")] == ["end"]
    assert member.status == "pass"
    assert "Torsion along the span" in [figure.title for figure in member._figures()]


def test_bars_spread_over_a_flange_resist_no_torsion():
    tee = {"section": {"shape": "T", "bw": 400, "h": 600, "hf": 120, "bf": 1500}}
    spread = {"bars": "8d16", "width": 1200}
    assert beam("torsion", {"T": 60}, top=spread, **tee).status == "unverified"
    check = beam("torsion-steel", {"T": 60}, "top", top=["2d10", spread], **tee)
    assert (check.status, check.capacity) == ("fail", close(area(10, 2)))


def test_a_stirrup_of_unknown_shape_is_unverified():
    ell = {"shape": "polygon", "points": [[0, 0], [600, 0], [600, 300], [300, 300], [300, 600], [0, 600]]}
    bars = [{"x": x, "y": y, "size": "d25"} for x, y in ((60, 60), (540, 60), (60, 540), (240, 240))]
    diamond = [{"x": x, "y": y, "size": "d28"} for x, y in ((200, 65), (335, 300), (200, 535), (65, 300))]
    members = [
        checked(BEAM, {"T": 40}, section=ell),
        checked(COLUMN, {"T": 40}, section=ell, bars=bars),
        checked(COLUMN, {"T": 40}, bars=diamond),
    ]
    assert [only(member, "torsion").status for member in members] == ["unverified"] * 3


@pytest.mark.parametrize(
    ("keys", "action", "rules"),
    [
        ({"stirrups": "d10@200"}, {"T": 40}, {"torsion-stirrups"}),
        ({}, {"T": 40, "M": 220}, {"torsion-steel"}),
        ({"stirrups": "d16@100", "bottom": "4d25", "top": "4d25"}, {"T": 90}, {"torsion"}),
    ],
)
def test_the_rule_that_fails_says_what_must_change(keys, action, rules):
    assert failing(checked(BEAM, action, **keys)) == rules


def test_a_columns_ties_each_way():
    d, bw = 340, 600
    Av_s = (250e3 / 0.75 - 0.17 * 5 * bw * d) / (420 * d)
    T = (area(10, 2) / 100 - Av_s) / 2 * PER_LEG
    assert (
        across(T, lambda T: only(checked(COLUMN, {"T": T, "Vx": 250}), "torsion-stirrups", "Vx")) == AT_MOST
    )
    assert only(checked(COLUMN, {"T": 20}, ties="none"), "torsion-stirrups", "Vy").status == "fail"


def test_both_shears_meet_the_ties_that_torsion_leaves():
    spare = (area(10, 2) / 100 - 2 * 40 / PER_LEG) * 420
    Vx, Vy = (0.75 * 0.75 * (0.85 * bw + spare) * d / 1e3 for bw, d in ((600, 340), (400, 540)))

    def check(k):
        return only(checked(COLUMN, {"T": 40, "Vx": k * Vx, "Vy": k * Vy}), "torsion-stirrups", "combined")

    assert across(1, check) == AT_MOST


def test_a_round_column():
    member = checked(COLUMN, {"T": 40, "Vx": 60, "Vy": 80}, section={"diameter": 500}, bars="8d20")
    Aoh, ph = area(410), math.pi * 410
    assert only(member, "torsion").demand == close(
        math.hypot(100e3 / (500 * 400), 40e6 * ph / (1.7 * Aoh**2))
    )
    assert only(member, "torsion-bars", "spacing").demand == close(380 * math.sin(math.pi / 8))


def test_a_column_carries_p_and_m_with_the_steel_that_torsion_leaves():
    """Against a second column, whose bars are smaller by Al and which has no torsion."""
    load, Al = {"P": 900, "Mx": 330, "My": 50}, 50 / PER_LEG * PH
    places = [(x, y) for x in (60, 200, 340) for y in (60, 300, 540) if (x, y) != (200, 300)]
    thinner = [{"x": x, "y": y, "area": area(20) - Al / 8} for x, y in places]
    expected = only(checked(COLUMN, load, bars=thinner), "interaction").ratio
    member = checked(COLUMN, {**load, "T": 50})
    assert expected <= only(member, "torsion-steel", "interaction").ratio <= expected * 1.002
    assert only(member, "interaction").ratio < 1 < expected
    assert failing(member) >= {"torsion-steel"}


def test_a_column_has_al_itself():
    T = area(20, 8) / PH * PER_LEG
    assert across(T, lambda T: only(checked(COLUMN, {"T": T, "P": 10}), "torsion-steel", "")) == AT_MOST


def test_si_and_us_agree_but_for_the_rounding_of_constants():
    draw = random.Random(8)
    for _ in range(6):
        keys = {"section": {"b": f"{draw.randint(350, 500)} mm", "h": f"{draw.randint(550, 800)} mm"}}
        keys |= {"fc": "30 MPa", "fy": "400 MPa", "cover": "40 mm", "bar_sizes": "US", "skin": "2#4"}
        keys |= {"bottom": "4#8", "top": "3#7", "stirrups": {"size": "#4", "spacing": "120 mm"}}
        action = {"T": f"{draw.randint(50, 80)} kN*m", "V": "250 kN", "M": f"{draw.randint(-99, 200)} kN*m"}
        si, us = (
            {(c.rule, c.where): c.ratio for c in member.checks if c.rule.startswith("torsion")}
            for member in (checked(BEAM, action, units=u.name, code=ACI_14, **keys) for u in (SI, US))
        )
        assert len(si) == 7
        assert si == pytest.approx(us, rel=0.04, abs=0.01)
