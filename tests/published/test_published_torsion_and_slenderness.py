"""Torsion and slender columns of textbooks and design examples.

The figures were read in third parties' transcriptions, not in the originals. Bars that a source does not
give are chosen here. The example of ACI 318-25 is checked to 318-19, whose provisions for it are the same.
"""

import math

from tests.codes.worked import ACI_11
from tests.published.comparison import example
from tests.published.sources import MCCORMAC, STRUCTUREPOINT, WIGHT
from tests.support import checked, only


def ends(P, bottom, top, **more):
    return [{"case": "U", "at": at, "P": P, "Mx": M, **more} for at, M in (("bottom", bottom), ("top", top))]


@example(WIGHT, "Example 7-2, torsion", "318-19, US", rel=0.01)
def test_wight_9th_edition_example_7_2_torsion(agree):
    beam = {"kind": "beam", "section": {"b": 14, "h": 24}, "stirrups": "#4@5", "vc": "simple"}
    beam |= {"bottom": "3#8", "top": "2#8", "skin": "1#4"}
    agree("φTth, kip·in", 12 * only(checked(beam, {"V": 57, "T": 1}, units="US"), "torsion").capacity, 70.5)
    member = checked(beam, {"V": 57, "T": 28}, units="US")
    section, stirrups = only(member, "torsion"), only(member, "torsion-stirrups")
    agree.values(section, Aoh=215, ph=62, Vc=38.1)
    agree("Combined stress", section.demand, 326)
    agree("Its limit", section.capacity, 474)
    agree.values(stirrups, At_s=0.0204, Av_s=0.0295)
    agree("(Av + 2At)/s", stirrups.demand, 0.0703)
    agree("s,max", only(member, "stirrup-spacing", "torsion").capacity, 7.75)
    agree.values(only(member, "torsion-steel", "bottom"), Al=1.27, Al_min=0.51)
    assert member.status == "pass"


def structurepoint(length):
    """As a polygon, which takes the exact r. Four bars of 2.5 in2, 6 in from each axis, make Ise 360 in4."""
    square = {"shape": "polygon", "points": [[0, 0], [17, 0], [17, 17], [0, 17]]}
    bars = [{"x": x, "y": y, "area": 2.5} for x in (2.5, 14.5) for y in (2.5, 14.5)]
    column = {"kind": "column", "section": square, "bars": bars, "ties": "#3@12", "fc": 3000}
    keys = {"length": length, "k": 0.959, "bracing": "braced", "beta_dns": 0.4, "stiffness": "with-bars"}
    return checked(column, *ends(525, 0, 105), units="US", **keys)


@example(STRUCTUREPOINT, "Slender column, non-sway frame", "318-19, US", rel=0.01)
def test_structurepoint_slender_column_in_a_non_sway_frame(agree):
    """The source goes on to magnify a column that is short, and rccheck does not. The figures from EI on are
    those of a column 1.5 times as long, with its Pc multiplied by 1.5².
    """
    member = structurepoint(120)
    short = only(member, "slenderness", "about x")
    agree("klu/r", short.demand, 23.45)
    agree("Limit of klu/r", short.capacity, 34)
    agree("Design moment", only(member, "interaction").values["Mux"], 105)

    member = structurepoint(180)
    buckling, growth = (only(member, "slenderness", f"about x, {part}") for part in ("buckling", "growth"))
    Pc = buckling.values["Pc"] * 1.5**2
    agree("EI, kip·in²", buckling.values["EI"], 10.56e6)
    agree("Pc", Pc, 7871)
    agree.values(growth, Cm=0.6, M2_min=48.56, Mc=105)
    agree("δ, before its floor of 1", growth.values["Cm"] / (1 - 525 / (0.75 * Pc)), 0.66)


@example(MCCORMAC, "Example 11.3, non-sway column", "318-11, US", rel=0.01)
def test_mccormac_and_brown_example_11_3_non_sway(agree):
    column = {"kind": "column", "section": {"b": 12, "h": 15}, "bars": "4#9", "ties": "#3@12"}
    keys = {"length": 192, "k": 0.83, "bracing": "braced", "stiffness": "gross"}
    member = checked(column, *ends(110, 82, 86, P_sustained=1.2 * 30), units="US", code=ACI_11, **keys)
    buckling = only(member, "slenderness", "about x, buckling")
    agree.values(buckling, klu_r=35.41, klu_r_limit=22.56, Pc=1426)
    agree("EI, kip·in²", buckling.values["EI"], 3.67e6)
    growth = only(member, "slenderness", "about x, growth")
    agree.values(growth, Cm=0.981, delta=1.09, M2_min=9.6, Mc=93.7)
    agree("Design moment", only(member, "interaction").values["Mux"], 93.7)


@example(MCCORMAC, "Example 11.4, sway column", "318-11, US", rel=0.01)
def test_mccormac_and_brown_example_11_4_sway(agree):
    """The source gives the larger end; the other is taken as its opposite, as sway bends a column."""
    column = {"kind": "column", "section": {"b": 18, "h": 18}, "bars": "8#9", "ties": "#3@12", "length": 210}
    keys = {"k": {"x": 1.3, "y": 0.5}, "bracing": {"x": "sway", "y": "braced"}}
    actions = [each | {"Mx_sway": math.copysign(32, each["Mx"])} for each in ends(542, -129.6, 97.6 + 32)]
    stability = {"sum_Pu": 12000, "sum_Pc": 60000}
    member = checked(column, *actions, units="US", code=ACI_11, stability=stability, **keys)
    agree.values(only(member, "slenderness", "about x, buckling"), klu_r=50.55)
    growth = only(member, "slenderness", "about x, growth")
    agree.values(growth, delta_s=1.364, M2_min=51.5)
    agree("M2", abs(growth.values["M2"]), 141.2)
    agree("Design moment", abs(only(member, "interaction").values["Mux"]), 141.2)
