"""Required steel and smallest sections: Al-Ta'an's chapters 5, 6 and 8, Gunadi, and StructurePoint.

A figure is the text's own unless its working stands beside it.
"""

import math

import pytest

from tests.design.helpers import designed
from tests.published.comparison import example
from tests.published.sources import AL_TAAN, GUNADI, STRUCTUREPOINT
from tests.support import area, checked, only, project

ACI_14 = "ACI 318-14"


def one(folder, member, units="SI", **keys):
    document = designed(folder, project(member, code=ACI_14, units=units, **keys))
    return document["members"][0], (document["proposals"] or [None])[0]


def beam(fc, fy, section, d, M, **keys):
    bottom = {"bars": "2d25", "depth": d}
    given = {"kind": "beam", "fc": fc, "fy": fy, "section": section, "bottom": bottom, "stirrups": "d10@200"}
    return given | {"actions": [{"M": M}], **keys}


TEE = {"shape": "T", "bw": 300, "h": 600, "hf": 100, "bf": 1300}
RIB = {"shape": "T", "bw": 150, "h": 250, "hf": 50}
SIMPLE = {"span": "4 m", "support": "simple", "cover": 20, "fc": 20, "fy": 400}


@example(AL_TAAN, "Examples 5.1 to 5.4, 5.7 and 5.8, required steel", "318-14, SI", rel=0.006)
def test_singly_reinforced(agree, tmp_path):
    """5.8 takes hf = 150 for 100 in Mn1. With 100, Mn2 = 1066.7 − 782 = 284.7 and As = 4250 + 1590."""
    slab = {"kind": "slab", "h": 200, "bottom": "d12@300", "loads": {"D": 2, "L": 5}, **SIMPLE}
    rib = {"kind": "joist", "section": RIB, "spacing": 600, "bottom": "1d12", **SIMPLE}
    rib |= {"loads": {"D": "4.12 kPa", "L": "5 kPa"}, "self_weight": False}

    def steel(member):
        required = one(tmp_path, member)[0]["required"]
        assert required["top"] == 0
        return required["bottom"]

    agree("As, 5.1", steel(beam(25, 276, "350x630", 540, 450)), 3875)
    agree("As, 5.2", steel(beam(30, 400, "300x650", 587, 360)), 1858)
    agree("As per metre, 5.3", steel(slab), 538)
    agree("As per metre, 5.4", steel(rib) / 0.6, 325)
    agree("As, 5.7", steel(beam(20, 400, TEE, 510, 720)), 4243)
    agree("As, 5.8", steel(beam(20, 400, TEE, 510, 960)), 5840, misprint=6132)


@example(AL_TAAN, "Example 5.5, compression steel", "318-14, SI", rel=0.01)
def test_example_5_5_adds_compression_steel(agree, tmp_path):
    """As' is the text's 83.4 kN over its 349.2 MPa."""
    member, _ = one(tmp_path, beam(20, 400, "250x500", 410, 198.75, top="2d20"))
    agree("As, As'", (member["required"]["bottom"], member["required"]["top"]), (1593, 239))
    steps = {step["symbol"]: step["value"] for step in member["zones"][0]["steps"]["bottom"]}
    agree("fs'", steps["fs'"], 366.2, rel=0.002)
    assert steps["ξ"] == pytest.approx(0.375, rel=0.002)


@example(AL_TAAN, "Example 5.6, a limit of its own", "318-14, SI")
def test_example_5_6_needs_compression_steel_only_for_its_own_limit(agree, tmp_path):
    """The text adds compression steel past 0.35 of the balanced ratio. The code needs none here."""
    at_the_limit = one(tmp_path, beam(30, 345, "300x600", 510, 0.9 * 334))[0]["required"]
    agree("ρ for Mn1 = 334", at_the_limit["bottom"] / (300 * 510), 0.0137)
    ratio = (1 - math.sqrt(1 - 2 * 13.53 * 400e6 / (300 * 510**2) / 345)) / 13.53
    whole = one(tmp_path, beam(30, 345, "300x600", 510, 360))[0]["required"]
    assert (whole["bottom"], whole["top"]) == pytest.approx((ratio * 300 * 510, 0), rel=0.001)


def test_example_5_9_has_a_pointed_top(tmp_path):
    """The text stops at a strain of 0.004, and gets 3149 and 224. This is its working at 0.005."""
    points = [[0, 0], [300, 0], [300, 570], [150, 720], [0, 570]]
    member = beam(20, 276, {"shape": "polygon", "points": points}, 650, 360, top={"area": 226, "depth": 60})
    a = 0.85 * 0.375 * 650
    block = 22500 + 300 * (a - 150)
    centroid = (22500 * 100 + 300 * (a - 150) * (150 + a) / 2) / block
    couple = (400e6 - 17 * block * (650 - centroid)) / 590
    required = one(tmp_path, member)[0]["required"]
    assert (required["bottom"], required["top"]) == pytest.approx(
        ((17 * block + couple) / 276, couple / 259), rel=1e-4
    )


@example(STRUCTUREPOINT, "Doubly reinforced beam, required steel", "318-14, US")
def test_structurepoint_doubly_reinforced_beam(agree, tmp_path):
    member = {"kind": "beam", "fc": 5000, "section": "14x29", "stirrups": "#4@6"}
    member |= {"bottom": {"bars": "4#9", "depth": 26}, "top": {"bars": "2#7", "depth": 3}}
    member["unfactored"] = [{"load": "D", "M": 234}, {"load": "L", "M": 414}]
    required = one(tmp_path, member, "US")[0]["required"]
    agree("As", required["bottom"], 9.42)
    agree("As'", required["top"], 1.81)


@example(GUNADI, "Case study", "318-14, SI", rel=0.001)
def test_the_strength_of_gunadis_beam(agree):
    """The paper has Mu1 = 797.04 by its first method, from rounding ρ to 0.027, and 790.4 by its second. It
    adds 0.004 cm² for the rest of the moment, where 59.6e6/(0.9 × 400 × 450) is 3.68 cm². Its limit of 0.75ρb
    with φ = 0.9 is older than 318-02, so rccheck's Mn is compared, and rccheck fails the beam on `max-steel`.
    """

    def flexure(As, **keys):
        given = beam(35, 400, "400x570", 500, 850, bottom={"area": As, "depth": 500}, **keys)
        member = checked(given, {"M": 850}, code=ACI_14)
        assert only(member, "max-steel").status == "fail"
        return only(member, "flexure").values

    singly, doubly = flexure(5355), flexure(5355 + 368, top={"area": 368, "depth": 50})
    agree("ξ with As1 = 5355", singly["c"] / 500, 0.45)
    agree("Mu1 = 0.9Mn", 0.9 * singly["Mn"], 790.4, misprint=797.04)
    agree("0.9Mn with 368 more at each face", 0.9 * doubly["Mn"], 850, rel=0.005)


def test_gunadis_case_study(tmp_path):
    """Corrected, it has Mu1 = 790.4 kN*m and As = 57.2 cm2 at 0.75 of the balanced steel, with φ = 0.9.

    No supported edition allows that. At ξ = 0.375 the same steps give more compression steel.
    """

    def steps(xi):
        Mu1 = 0.765 * 0.8 * 35 * 400 * 500**2 * xi * (1 - 0.4 * xi)
        couple = (850e6 - Mu1) / (0.9 * 450)
        return Mu1, 0.85 * 0.8 * xi * 35 / 400 * 400 * 500 + couple / 400, couple / (400 - 0.85 * 35)

    assert steps(0.45)[:2] == pytest.approx((790.4e6, 5720), rel=0.001)
    required = one(tmp_path, beam(35, 400, "400x570", 500, 850, top={"area": 400, "depth": 50}))[0][
        "required"
    ]
    assert (required["bottom"], required["top"]) == pytest.approx(steps(0.375)[1:], rel=1e-4)


def test_example_6_2_stirrups(tmp_path):
    member, _ = one(tmp_path, beam(20, 400, "350x700", 637, 0, actions=[{"M": 50, "V": 250}]))
    assert member["required"]["stirrups"] == pytest.approx(
        (250e3 / 0.75 - 0.17 * 20**0.5 * 350 * 637) / (400 * 637), rel=1e-5
    )
    assert member["minimum"]["stirrups"] == pytest.approx(0.35 * 350 / 400, rel=1e-5)
    assert member["provided"]["stirrups"] == pytest.approx(area(10, 2) / 200, rel=1e-5)


def test_example_5_2_smallest_section(tmp_path):
    """The text chooses h = 650 for a steel ratio of 0.012. The least depth has much more, at both faces."""
    member = {
        "kind": "beam",
        "fc": 30,
        "fy": 400,
        "section": "300x250",
        "bottom": "2d25",
        "stirrups": "d10@100",
    }
    member["actions"] = [{"M": 360}]
    section = one(tmp_path, member, stock=["d10", "d25"])[1]["section"]
    assert section["b"] == 300
    for h, works in ((section["h"], True), (section["h"] - 25, False), (650, True)):
        found, proposal = one(tmp_path, {**member, "section": f"300x{h:g}"}, stock=["d10", "d25"])
        assert (found["after"]["status"] == "pass") == works
    assert proposal["steel"]["bottom"] == "4d25"  # as the text has it


def test_example_6_1_smallest_section_without_stirrups(tmp_path):
    """With 0.17 for the text's 1/6, bw*d must be 2*240000/0.85 = 564,706, so d = 1027 at b = 550."""
    member = {"kind": "beam", "section": "550x600", "bottom": "4d25", "actions": [{"M": 300, "V": 180}]}
    _, proposal = one(tmp_path, member, stock={"bars": ["d25"], "stirrups": "none"})
    assert (proposal["section"]["b"], proposal["section"]["h"]) == (550, math.ceil((1027 + 52.5) / 25) * 25)


def column(fc, section, bars, **action):
    return {
        "kind": "column",
        "fc": fc,
        "fy": 400,
        "section": section,
        "bars": bars,
        "ties": "d10@300",
        "actions": [action],
    }


@example(AL_TAAN, "Example 8.9, required steel", "318-14, SI", rel=0.001)
def test_example_8_9(agree, tmp_path):
    member, _ = one(tmp_path, column(30, "450x450", "12d20", P=3680))
    agree("Ast", member["required"]["bars"], 5111)


def test_example_8_9_smallest_section(tmp_path):
    _, proposal = one(tmp_path, column(30, "300x300", "12d20", P=3680), stock={"column_steel": "3%"})
    assert (proposal["section"]["b"], proposal["section"]["h"]) == (450, 450)


@example(AL_TAAN, "Example 8.10, required steel", "318-14, SI", rel=0.08)
def test_example_8_10(agree, tmp_path):
    """The text's steel is from Whitney's formula, which is within a few per cent of equilibrium."""
    faces = {"size": "d28", "along_b": 5, "along_h": 2, "inset": 63}
    member, _ = one(tmp_path, column(30, "475x475", faces, P=3100, Mx=340))
    agree("Ast", member["required"]["bars"], 6158)


def test_example_8_10_smallest_section(tmp_path):
    _, proposal = one(tmp_path, column(30, "300x300", "8d20", P=3100, Mx=340), stock={"column_steel": "3%"})
    assert proposal["section"]["h"] == 475


@example(AL_TAAN, "Example 8.11, required steel", "318-14, SI", rel=0.06)
def test_example_8_11(agree, tmp_path):
    """The text slips from e = 387 to 378 mm. Its 8d32 carry 1891 kN there, so 1240/0.65 = 1908 kN at 387 mm
    needs a little more.
    """
    faces = {"size": "d32", "along_b": 4, "along_h": 2}
    member, _ = one(tmp_path, column(25, "400x500", faces, P=1240, Mx=480))
    agree("Ast, against 8d32", member["required"]["bars"], round(area(32, 8)))
    assert member["required"]["bars"] > area(32, 8)


def test_example_8_11_smallest_section(tmp_path):
    _, proposal = one(tmp_path, column(25, "250x350", "8d20", P=1240, Mx=480), stock={"column_steel": "4%"})
    assert (proposal["section"]["b"], proposal["section"]["h"]) == (
        400 + 25,
        500 + 25,
    )  # as five d32 do not fit
