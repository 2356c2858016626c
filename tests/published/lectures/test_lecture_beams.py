"""Beams and slabs of Sa'ad A. Al-Ta'an's lectures, Reinforced Concrete (1), Alnoor University College.

`agree` compares a figure of the text, which rounds as it goes. `computed` marks one that the text does not
print, or prints with a slip; its working is beside it. Where the text gives d but no h, h is chosen here.
"""

import math

import pytest

from tests.codes.worked import ACI_11, ACI_14, SI, singly_reinforced
from tests.published.comparison import example
from tests.published.sources import AL_TAAN
from tests.support import area, checked, only

LECTURE = {"kind": "beam", "fc": 20, "fy": 400}
BEAM_4_1 = {"fy": 276, "section": {"b": 300, "h": 450}, "stirrups": "d10@150"}
BEAM_4_5 = {
    "section": {"b": 350, "h": 770},
    "bottom": {"area": area(28, 6), "depth": 680},
    "top": {"bars": "2d25", "depth": 63},
}
FLOOR_4_7 = {"span": "6 m", "spacing": "3 m", "bottom": {"area": 5772, "depth": 600}}
BEAM_6_2 = {"section": {"b": 350, "h": 700}, "bottom": {"bars": "4d25", "depth": 637}}
WEB_6_2 = math.sqrt(20) * 350 * 637 / 1000


def computed(value):
    return pytest.approx(value, rel=0.001)


def member(action, code=ACI_14, **keys):
    return checked(LECTURE, action, code=code, **keys)


def flexure(**keys):
    return only(member({"M": 100}, **keys), "flexure")


def compare_flexure(agree, keys, phi_Mn, **values):
    check = flexure(**keys)
    agree.values(check, **values)
    agree("φMn", check.capacity, phi_Mn)


@example(AL_TAAN, "Example 4.1, singly reinforced", "318-14, SI")
def test_example_4_1_singly_reinforced(agree):
    keys = {**BEAM_4_1, "bottom": "4d20"}
    compare_flexure(agree, keys, 111.1, d=390, c=80, eps_t=0.011625, Mn=123.4)
    assert only(member({"M": 100}, **keys), "min-steel").demand == computed(1.4 / 276 * 300 * 390)


@example(AL_TAAN, "Example 4.2, over-reinforced", "318-14, SI")
def test_examples_4_2_and_4_3_over_reinforced(agree):
    """Example 4.3 solves it again without the excess steel. rccheck keeps it, and fails `max-steel`."""
    keys = {**BEAM_4_1, "bottom": {"area": 5000, "depth": 390}}
    compare_flexure(agree, keys, 212.8, c=278, phi=0.65, Mn=327.4)
    assert only(member({"M": 100}, **keys), "max-steel").status == "fail"


@example(AL_TAAN, "Example 4.4, one-way slab", "318-14, SI")
def test_example_4_4_one_way_slab(agree):
    keys = {"kind": "slab", "fy": 276, "h": 150, "cover": 20, "bottom": "d12@150", "distribution": "d10@200"}
    slab = member({"M": 18.87, "V": 12.32 * 3.5 / 2}, **keys)
    compare_flexure(agree, keys, 22.1, d=124)
    assert only(slab, "min-steel").demand == computed(0.002 * 1000 * 150)
    assert slab.status == "pass"


@example(AL_TAAN, "Example 4.5, compression steel yields", "318-14, SI")
def test_example_4_5_compression_steel_yields(agree):
    """The text slips in the couple of the compression steel, which is 232.1."""
    steel = area(25, 2) * (400 - 0.85 * 20)
    concrete = area(28, 6) * 400 - steel
    Mn = (concrete * (680 - concrete / (0.85 * 20 * 350) / 2) + steel * (680 - 63)) / 1e6
    capacity = flexure(**BEAM_4_5).capacity
    agree("φMn", capacity, 791.3, rel=0.001, misprint=785.4)
    assert capacity == computed(0.9 * Mn)


@example(AL_TAAN, "Example 4.6, compression steel is elastic", "318-14, SI")
def test_example_4_6_compression_steel_does_not_yield(agree):
    """The text deducts displaced concrete of 20 MPa where it is 30."""
    beta1, top = 0.85 - 0.05 * 2 / 7, area(25, 2)
    block, rest = 0.85 * 30 * 350 * beta1, top * (600 - 0.85 * 30) - area(28, 6) * 400
    c = (math.sqrt(rest**2 + 4 * block * top * 600 * 63) - rest) / (2 * block)
    Mn = (block * c * (680 - beta1 * c / 2) + top * (600 * (c - 63) / c - 0.85 * 30) * (680 - 63)) / 1e6
    check = flexure(**BEAM_4_5, fc=30)
    agree.values(check, c=155)
    agree("φMn", check.capacity, 818.9, rel=0.001, misprint=822.5)
    assert check.capacity == computed(0.9 * Mn)


@example(AL_TAAN, "Example 4.7, T beam", "318-11, SI")
def test_example_4_7_T_beam(agree):
    """Its flange of a quarter of the span is that of 318-11."""
    section = {"shape": "T", "bw": 300, "h": 700, "hf": 150}
    compare_flexure(agree, {"section": section, "code": ACI_11, **FLOOR_4_7}, 1153, bf=1500, Mn=1281)


@example(AL_TAAN, "Example 4.8, L beam", "318-14, SI")
def test_example_4_8_L_beam_in_transition(agree):
    section = {"shape": "L", "bw": 300, "h": 700, "hf": 150}
    compare_flexure(agree, {"section": section, **FLOOR_4_7}, 1020, bf=800, c=239, phi=0.861)


@example(AL_TAAN, "Example 4.9, notched section", "318-14, SI")
def test_example_4_9_notched_section(agree):
    points = [[0, 0], [400, 0], [400, 600], [250, 600], [250, 500], [150, 500], [150, 600], [0, 600]]
    section = {"shape": "polygon", "bw": 400, "points": points}
    keys = {"fc": 30, "section": section, "bottom": {"bars": "4d25", "depth": 540}}
    compare_flexure(agree, keys, 345.7, c=122)


@example(AL_TAAN, "Example 5.7, two layers of bars", "318-14, SI")
def test_example_5_7_two_layers_placed_from_the_cover(agree):
    section = {"shape": "T", "bw": 300, "h": 600, "hf": 100, "bf": 1300}
    check = flexure(section=section, bottom=["3d35", "3d25"], stirrups="d10@200")
    agree.values(check, d=514, c=93)
    Mn = singly_reinforced(SI, area(35, 3) + area(25, 3), 514, 1300, 20, 400)
    assert check.capacity == computed(0.9 * Mn)


@example(AL_TAAN, "Example 6.2a, no stirrups", "318-14, SI")
def test_example_6_2a_needs_no_stirrups(agree):
    beam = member({"M": 50, "V": 60}, **BEAM_6_2)
    Vc = only(beam, "shear").values["Vc"]
    agree("Vc", Vc, 166.2, rel=0.021)
    assert Vc == computed(0.17 * WEB_6_2)
    assert only(beam, "min-stirrups").status == "pass"


@example(AL_TAAN, "Example 6.2b and c, stirrups", "318-14, SI")
def test_example_6_2_stirrups(agree):
    for V, spacing, limit in ((250, 225, 319), (400, 100, 159)):
        beam = member({"M": 50, "V": V}, stirrups=f"d10@{spacing}", **BEAM_6_2)
        strength = only(beam, "shear")
        agree(f"s,max at Vu = {V}", only(beam, "stirrup-spacing").capacity, limit)
        assert strength.capacity == computed(0.75 * (0.17 * WEB_6_2 + area(10, 2) * 400 * 0.637 / spacing))
        assert strength.status == "pass"


@example(AL_TAAN, "Example 6.2d, section too small", "318-14, SI")
def test_example_6_2d_no_stirrups_can_save_the_section(agree):
    """The text's greatest Vn has 5/6 where the code has 0.17 + 0.66."""
    beam = member({"M": 50, "V": 700}, stirrups={"size": "d12", "spacing": 75, "legs": 4}, **BEAM_6_2)
    strength = only(beam, "shear")
    assert strength.capacity == computed(0.75 * 0.83 * WEB_6_2)
    agree("Vn,max", strength.capacity / 0.75, 830.9)
    assert strength.status == "fail"
