"""Beams and slabs of textbooks, design guides and verification manuals.

The figures were read in third parties' transcriptions, not in the originals. Those of ACI 318-25 examples
are checked to 318-19, whose provisions for them are the same. Where a source gives no h, it is chosen here.
"""

import pytest

from tests.codes.worked import ACI_11, ACI_14
from tests.published.comparison import example
from tests.published.sources import CRSI, CSI, MCCORMAC, STRUCTUREPOINT, WIGHT
from tests.support import checked, only


def beam(b, h, As, d, action, units="US", **keys):
    section = {"kind": "beam", "section": {"b": b, "h": h}, "bottom": {"area": As, "depth": d}}
    return checked(section, action, units=units, **keys)


@example(CSI, "ACI 318-19 Example 001, flexure", "318-19, US")
def test_csi_etabs_verification_aci_318_19_example_001_flexure(agree):
    member = beam(10, 16, 2.37, 13.5, {"M": "1460.4 kip-in"})
    agree.values(only(member, "min-steel"), As_req=2.37, As_min=0.45)
    agree("a", 0.85 * only(member, "flexure").values["c"], 4.183)
    agree("a,max", 0.85 * 13.5 * 0.003 / (0.003 + only(member, "max-steel").demand), 4.266)


@example(CSI, "ACI 318-19 Example 001, shear", "318-19, US")
def test_csi_etabs_verification_aci_318_19_example_001_shear(agree):
    def member(Av_over_s):
        stirrups = {"size": "#3", "spacing": 0.22 / Av_over_s}
        return beam(10, 16, 2.37, 13.5, {"V": 37.727}, stirrups=stirrups, vc="simple")

    designed = member(0.041)
    agree("φVc", 0.75 * only(designed, "shear").values["Vc"], 12.807)
    agree("Ratio with the required Av/s, 0.041", only(designed, "shear").ratio, 1)
    agree("Av,min/s", only(designed, "min-stirrups").demand, 0.0083)
    agree("φVn,max", only(member(0.1), "shear").capacity, 64.036)


@example(CRSI, "Example 6.6, flexure", "318-19, US")
def test_crsi_design_guide_example_6_6(agree):
    for place, b, d, Mu, As in (
        ("exterior support", 12, 21.5, 84.9, 0.91),
        ("midspan", 76.5, 20.5, 214.7, 2.36),
        ("interior support", 12, 21.5, 258.3, 2.97),
    ):
        member = beam(b, 24, As, d, {"M": Mu})
        agree(f"As,req, {place}", only(member, "min-steel").values["As_req"], As, abs=0.005)
        agree("φMn with that steel", only(member, "flexure").capacity, Mu)
    agree("As,min, interior support", only(member, "min-steel").demand, 0.86)


@example(CRSI, "Example 6.7, shear", "318-19, US")
def test_crsi_design_guide_example_6_7(agree):
    member = beam(12, 24, 2.97, 21.5, {"V": 59.9}, stirrups="#4@10.9", vc="simple")
    shear = only(member, "shear")
    agree("φVc", 0.75 * shear.values["Vc"], 24.5)
    agree("φVs", 0.75 * shear.values["Vs"], 35.4)
    agree("Ratio at the required spacing, 10.9", shear.ratio, 1)
    agree("s,max", only(member, "stirrup-spacing").capacity, 10.8)
    agree("Av,min/s", only(member, "min-stirrups").demand, 0.01)


@example(WIGHT, "Example 4-1M, flexure", "318-14, SI")
def test_wight_7th_edition_example_4_1m(agree):
    check = only(beam(250, 565, 1530, 500, {"M": 200}, units="SI", fc=20, code="ACI 318-14"), "flexure")
    agree("a", 0.85 * check.values["c"], 151)
    agree.values(check, c=178, eps_t=0.00543, Mn=273)


@example(WIGHT, "Example 4-4, compression steel", "318-14, US")
def test_wight_7th_edition_example_4_4(agree):
    member = beam(12, 20, 6.0, 16.8, {"M": 300}, top={"area": 3.0, "depth": 2.5}, code="ACI 318-14")
    check = only(member, "flexure")
    agree.values(check, c=6.2, phi=0.9)
    agree("Mn, kip·in", 12 * check.values["Mn"], 5136)


@example(MCCORMAC, "Example 3.4, φ in transition", "318-11, US")
def test_mccormac_and_brown_9th_edition_example_3_4(agree):
    """The book rounds the yield strain to 0.002, which raises φ by 0.2 %."""
    check = only(beam(10, 18, 3.0, 15, {"M": 100}, code=ACI_11), "flexure")
    agree("a", 0.85 * check.values["c"], 5.29)
    agree.values(check, c=6.22, eps_t=0.00423, phi=0.836, Mn=185.3)
    agree("φMn", check.capacity, 154.9)


def test_mccormac_and_brown_9th_edition_example_4_6_under_its_moment():
    slab = {"kind": "slab", "h": 6, "cover": 0.75, "bottom": {"area": 0.236, "depth": 5}}
    assert only(checked(slab, {"M": 5.125}, units="US", code=ACI_11), "flexure").ratio == pytest.approx(
        1, rel=0.005
    )


@example(MCCORMAC, "Example 5.11, T beam", "318-11, SI")
def test_mccormac_and_brown_9th_edition_example_5_11(agree):
    section = {"shape": "T", "bw": 300, "h": 620, "hf": 100, "bf": 1200}
    member = beam(300, 620, 3060, 550, {"M": 600}, units="SI", fc=35, section=section, code=ACI_11)
    check = only(member, "flexure")
    agree("a", 0.8 * check.values["c"], 36)
    agree("φMn", check.capacity, 615.3)


@example(STRUCTUREPOINT, "Doubly reinforced beam, strength", "318-14, US")
def test_structurepoint_doubly_reinforced_beam(agree):
    keys = {"fc": 5000, "code": ACI_14}
    check = only(beam(14, 29, 9.42, 26, {"M": 943.2}, top={"area": 1.81, "depth": 3}, **keys), "flexure")
    agree.values(check, c=9.75)
    agree("φMn with the required steel", check.capacity, 943.2)
    singly = beam(14, 29, 0.85 * 5 * 14 * 0.8 * 9.75 / 60, 26, {"M": 700}, **keys)
    agree("Mn, singly reinforced", only(singly, "flexure").values["Mn"], 854.72)


@example(STRUCTUREPOINT, "Simply supported beam, shear", "318-14, US")
def test_structurepoint_simply_supported_beam_in_shear(agree):
    def member(stirrups):
        keys = {"bottom": "3#9", "stirrups": stirrups, "fc": 4350, "code": ACI_14}
        return beam(12, 20, 3.0, 17.56, {"M": 10, "V": 28.52}, **keys)

    designed = member("#3@8.3")
    shear = only(designed, "shear")
    agree.values(shear, d=17.56)
    agree("φVc", 0.75 * shear.values["Vc"], 20.85)
    agree("Vs,req", 28.52 / 0.75 - shear.values["Vc"], 10.23)
    agree("φVn", shear.capacity, 41.79)
    agree("s,max", only(designed, "stirrup-spacing").capacity, 8.78)
    agree("Av,min/s", only(designed, "min-stirrups").demand, 0.01)
    agree("Ratio with the required Av/s, 0.0097", only(member(f"#3@{0.22 / 0.0097:.2f}"), "shear").ratio, 1)
    agree("Vs,max", only(member("#3@2"), "shear").values["Vs"], 111.19)
