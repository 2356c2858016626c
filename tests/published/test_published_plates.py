"""StructurePoint's examples of a flat plate, and of Wight's Example 15-2, all to 318-14.

Their figures were read in third parties' transcriptions, not in the originals.
"""

import pytest

from tests.published.comparison import example
from tests.published.sources import STRUCTUREPOINT, WALL_FOOTING
from tests.support import checked, only

US_14 = {"code": "ACI 318-14", "units": "US"}
PLATE = {"kind": "punching", "h": 7, "cover": 0.75, "d": 5.75, "column_section": {"b": 16, "h": 16}}
FOOTING = {
    "kind": "footing",
    "fc": 3000,
    "cover": 3,
    "plan": 134,
    "h": 32,
    "d": 28,
    "column_section": {"b": 18, "h": 18},
    "bottom": "11#8",
    "column_fc": 5000,
    "dowels": "4#6",
    "unfactored": [{"load": "D", "P": 400}, {"load": "L", "P": 270}],
}


def near(*values):
    return pytest.approx(values, rel=0.01)


@example(STRUCTUREPOINT, "Flat plate, edge column", "318-14, US", rel=0.01)
def test_pun_01_edge_column(agree):
    slab = checked(
        PLATE, {"V": 21.7, "My": 37.81}, free_edges="-x", moments_about="critical-section", **US_14
    )
    check = only(slab, "punching")
    agree.values(check, bo=59.5, gamma_vy=0.383)
    agree("cAB", check.values["xp"] - check.values["xg"], 5.99)
    agree("Jc", check.values["Jy"], 14109)
    agree("vu", check.demand, 137.2)
    agree("φvc", check.capacity, 189.74)


def test_pun_01_with_its_moment_about_the_column():
    moment = 37.81 + 21.7 * (8 + 5.75 / 2 - 5.99) / 12
    slab = checked(PLATE, {"V": 21.7, "My": moment}, free_edges="-x", moments_about="column", **US_14)
    check = only(slab, "punching")
    assert (check.values["Msc_y"], check.demand) == near(37.81, 137.2)


@example(STRUCTUREPOINT, "Flat plate, interior column", "318-14, US", rel=0.01)
def test_pun_02_interior_column(agree):
    """The transcription has Jc = 40,431. The commentary's formula gives 40,131."""
    check = only(checked(PLATE, {"V": 50.08, "My": 7.7}, free_edges="none", **US_14), "punching")
    agree.values(check, bo=87, gamma_vy=0.4)
    b, d = 21.75, 5.75
    Jc = d * b**3 / 6 + b * d**3 / 6 + d * b**3 / 2
    agree("Jc", check.values["Jy"], round(Jc), abs=0.5, misprint=40431)
    assert check.values["Jy"] == pytest.approx(Jc)
    agree("vu", check.demand, 110.12)
    agree("φvc", check.capacity, 189.74)


@example(STRUCTUREPOINT, "Square spread footing", "318-14, US", rel=0.01)
def test_ftg_01_square_footing(agree):
    """It is Example 15-2 of Wight's 7th edition."""
    pad = checked(FOOTING, **US_14)
    punching, shear, flexure = (
        only(pad, "punching"),
        only(pad, "shear", "x"),
        only(pad, "flexure", "x, bottom"),
    )
    assert punching.case == "1.2D+1.6L"
    agree("Vu, two-way", punching.values["Vu"], 805)
    agree("vu, two-way", punching.demand, 156)
    agree("φvc, two-way", punching.capacity, 164)
    agree("Vu, one-way", shear.demand, 204)
    agree("φVc, one-way", shear.capacity, 308)
    agree("Mu", flexure.demand, 954)
    agree.values(flexure, As_req=7.76)
    assert pad.status == "pass"


def test_ftg_01_strengths_and_joint():
    """From a transcription of the example in the book's fifth edition."""
    pad = checked(FOOTING, **US_14)
    dowels = 0.65 * 60 * 4 * 0.44
    bearing = [only(pad, "bearing", part).capacity - dowels for part in ("footing", "column")]
    assert (only(pad, "flexure", "y, bottom").capacity, only(pad, "dowels").demand) == near(1065, 1.62)
    assert tuple(bearing) == near(1070, 895)
    # The book's 54.8 in is the table's length at full stress. The general equation, with its term for
    # cover at the limit of 2.5, gives 32.9 in; and only 7.76 of the 8.69 in2 are needed.
    length = only(pad, "development", "x, bottom")
    assert (length.demand, length.capacity) == near(3 / 40 * 60000 / 3000**0.5 / 2.5 * 7.76 / 8.69, 55)


@example(WALL_FOOTING, "Wall footing", "318-11, US")
def test_a_wall_footing(agree):
    """It has the older factors 1.4D + 1.7L and φ = 0.85, so its factored load and its Vc are compared.
    It takes the shear on 16.5 in, but 25 − 8.75 is 16.25 in. The test uses #4 bars for its wire."""
    strip = {"kind": "strip_footing", "width": 62, "h": 12, "wall_thickness": 12, "cover": 3, "fc": 3000}
    strip |= {"bottom": "#4@8", "distribution": "#4@8", "self_weight": False}
    member = checked(strip, {"P": 1.4 * 10 + 1.7 * 12.5}, code="ACI 318-11", units="US")
    shear = only(member, "shear")
    agree("Mu", only(member, "flexure").demand, 14.8)
    agree("Vu", shear.demand, round(6.82 * 16.25 / 12, 2), misprint=9.38)
    agree("Vc", shear.capacity / 0.75, round(9.78 / 0.85, 1))
