"""Al-Ta'an, Reinforced Concrete I: working stresses, floors, and shear from uniform loads."""

import pytest
from pytest import approx

from tests.published.comparison import example
from tests.published.sources import AL_TAAN
from tests.support import checked, checks_of, only

LECTURE = {"code": "ACI 318-14", "fc": 20, "fy": 400}
COLUMN = {"kind": "column", "section": {"b": 350, "h": 450}, "bars": "4d25", "ties": "d10@300"}
COLUMN |= {"modular_ratio": 8, "allowable": "working-stress"}
BEAM = {"kind": "beam", "section": {"b": 300, "h": 450}, "bottom": "4d20", "stirrups": "d10@150"}
BEAM |= {"modular_ratio": 9, "allowable": "working-stress"}
RIB = {"kind": "joist", "cover": 20, "section": {"shape": "T", "bw": 100, "h": 250, "hf": 50}, "spacing": 600}
RIB |= {
    "bottom": {"bars": "1d20", "depth": 224},
    "distribution": "d6@250",
    "span": "4 m",
    "support": "simple",
}


def column(*actions, **keys):
    return checked(COLUMN, *actions, **LECTURE | {"fc": 30}, **keys)


def stresses(member):
    return only(member, "concrete-stress"), only(member, "steel-stress")


@example(AL_TAAN, "Examples 3.1 and 3.2, axial compression", "318-14, SI", rel=0.001)
def test_axial_compression(agree):
    for P, fc, fs in ((1500, 8.76, 70.1), (2311, 13.5, 108)):
        concrete, steel = stresses(column(service={"P": P}))
        agree(f"fc, fs at P = {P}", (concrete.demand, steel.demand), (fc, fs))
        assert (concrete.capacity, steel.capacity) == (13.5, 165)


@example(AL_TAAN, "Examples 3.3 and 3.6, greatest axial loads", "318-14, SI", rel=0.001)
def test_examples_3_3_and_3_6_greatest_loads(agree):
    """The text states fy = 420 and works with 400, which is what rccheck is given."""
    agree("Po", only(column({"P": 1000}), "interaction").values["phi_Pn_max"] / (0.65 * 0.8), 4752)
    agree("Pn, tension", 500 / 0.9 / only(column({"P": -500}), "interaction").ratio, 785.6)


@example(AL_TAAN, "Examples 3.4 and 3.5, uncracked tension", "318-14, SI", rel=0.003)
def test_uncracked_tension(agree):
    for P, fct, fs in ((500, 2.92, 23.4), (581, 3.4, 27.2)):
        concrete, steel = stresses(column(service={"P": -P}))
        agree(f"fct, fs at P = {P}", (steel.values["fct"], steel.demand), (fct, fs))
        assert concrete.demand == approx(0)


def test_example_3_5_past_its_cracking_load_the_bars_take_all():
    assert stresses(column(service={"P": -583}))[1].demand == approx(583e3 / 1964, rel=1e-3)


@example(AL_TAAN, "Example 3.7, at the cracking moment", "318-14, SI")
def test_example_3_7_at_the_cracking_moment(agree):
    """The text rounds fr from 2.77 to 2.8 and c from 236.4 to 236. Its Iut takes n − 1 = 8."""
    concrete, steel = stresses(checked(BEAM, **LECTURE | {"fy": 276}, service={"M": 32.8}))
    agree.values(concrete, c=236, Iut=2.53e9, rel=2e-3)
    agree.values(concrete, Mcr=33.2, rel=0.012)
    agree("fc, fs", (concrete.demand, steel.demand), (3.1, 18.2), rel=0.017)


@example(AL_TAAN, "Example 3.8, cracked", "318-14, SI")
def test_example_3_8_cracked(agree):
    concrete, steel = stresses(checked(BEAM, **LECTURE | {"fy": 276}, service={"M": 60}))
    agree.values(concrete, c=138, Icr=9.8e8, rel=3e-3)
    agree("fc, fs", (concrete.demand, steel.demand), (8.4, 138.9))
    assert (concrete.capacity, steel.capacity) == (9, 140)


@example(AL_TAAN, "Example 5.3, one-way slab", "318-14, SI", rel=1e-6)
def test_example_5_3_one_way_slab(agree):
    """The text takes 0.0018 for shrinkage steel. Under 420 MPa the edition asks 0.0020, so its bars fail."""
    slab = {"kind": "slab", "h": 200, "cover": 20, "bottom": "d12@200", "distribution": "d10@200"}
    member = checked(slab, **LECTURE, span="4 m", support="simple", loads={"D": 2, "L": 5})
    flexure = only(member, "flexure")
    agree("Mu", flexure.demand, 32.32)
    agree.values(flexure, d=174)
    assert flexure.ratio == approx(538 / 565, rel=5e-3)
    assert [(c.rule, c.demand) for c in member.checks if c.status == "fail"] == [("distribution-steel", 400)]


@example(AL_TAAN, "Example 5.4, ribbed slab", "318-14, SI", rel=0.001)
def test_example_5_4_ribbed_slab(agree):
    """The text's self-weight, 2.12 kPa, is that of tapered ribs. It takes a slab's least steel for a rib."""
    member = checked(RIB, **LECTURE, loads={"D": "4.12 kPa", "L": "5 kPa"}, self_weight=False)
    agree("Mu, per metre", only(member, "flexure").demand / 0.6, 25.88)
    assert only(member, "distribution-steel", "spacing").capacity == 250
    topping = only(member, "distribution-steel", "")
    assert (topping.demand, topping.unit) == (approx(0.002 * 1000 * 50), "mm2/m")  # fy is under 420
    assert {check.status for check in checks_of(member, "joist-geometry")} == {"pass"}


@example(AL_TAAN, "Example 6.1, no stirrups", "318-14, SI")
def test_example_6_1_a_beam_without_stirrups(agree):
    beam = {"kind": "beam", "section": {"b": 550, "h": 1110}, "bottom": {"bars": "6d25", "depth": 1047}}
    member = checked(beam, {"V": 180}, **LECTURE | {"fc": 25})
    threshold = only(member, "min-stirrups").values["threshold"]
    agree("φVc/2", threshold, 180, rel=0.021)
    assert threshold == approx(180 * 0.17 * 6, rel=1e-3)


@pytest.mark.parametrize(
    ("V", "spacing", "status", "limit"),
    [
        (60, None, "pass", None),
        (250, 225, "pass", 318.5),
        (400, 100, "pass", 159.25),
        (700, 50, "fail", 159.25),
    ],
)
def test_example_6_2_stirrups(V, spacing, status, limit):
    beam = {"kind": "beam", "section": {"b": 350, "h": 700}, "bottom": {"bars": "4d25", "depth": 637}}
    member = checked(beam, {"V": V}, **LECTURE, stirrups=f"d10@{spacing}" if spacing else "none")
    assert only(member, "shear").status == status
    assert only(member, "min-stirrups").status == "pass"
    assert [check.capacity for check in checks_of(member, "stirrup-spacing")] == [limit] * bool(limit)


@example(AL_TAAN, "Example 6.3, cantilever", "318-14, SI", rel=0.001)
def test_example_6_3_cantilever(agree):
    beam = {"kind": "beam", "section": {"b": 250, "h": 400}, "top": "3d20", "stirrups": "d10@150"}
    beam |= {"span": "2.4 m", "support": "cantilever", "loads": {"D": 7, "L": 10}}
    for place, V in (("face", 65.5), ("d", 56.2)):
        agree(f"Vu at {place}", only(checked(beam, **LECTURE, shear_at=place), "shear").demand, V)


@example(AL_TAAN, "Example 6.4, live load on half the span", "318-14, SI", rel=0.001)
def test_example_6_4_live_load_on_half_the_span(agree):
    """The text spaces its stirrups with fy = 345, not its stated 400, so only the shears are compared."""
    beam = {"kind": "beam", "section": {"b": 300, "h": 600}, "bottom": {"bars": "4d32", "depth": 537}}
    beam |= {"stirrups": "d12@100", "zones": [{"name": "middle", "from": 2385, "to": 2615}]}
    keys = {"span": "5 m", "support": "simple", "support_width": 300, "self_weight": False}
    member = checked(beam, **LECTURE | {"fc": 25}, **keys, loads={"D": 70, "L": 80})
    agree("Vu/φ at d", only(member, "shear", "outside zones, bottom").demand / 0.75, 541.8)
    agree("Vu/φ where the text has it equal Vc", only(member, "shear", "middle, bottom").demand / 0.75, 134.3)


@example(AL_TAAN, "Example 6.5, shear in a rib", "318-14, SI")
def test_example_6_5_a_rib_needs_no_stirrups(agree):
    member = checked(RIB, {"M": 5, "V": 13.78}, **LECTURE)
    Vc = only(member, "shear").values["Vc"]
    agree("Vc", Vc, 18.37, rel=0.021)
    assert Vc == approx(18.37 * 0.17 * 6, rel=1e-3)
    assert (only(member, "shear").status, only(member, "min-stirrups").demand) == ("pass", 0)


@example(AL_TAAN, "Two-way slabs, Example 1", "318-14, SI", rel=0.02)
def test_two_way_example(agree):
    """The text reads its tables at m = 0.80, so the long span is shortened to make that exact, and the long
    moments are scaled back to its 7.15 m. Four cells of those tables are misprinted, and rccheck corrects
    them: in Table 1, case 2 at m = 0.80 is 0.065 and case 7 at 0.85 is 0.057; in Table 3, case 7 at 0.65 is
    0.070 and case 9 at 0.85 is 0.020.
    """
    long = 5.65 / 0.8
    panel = {"kind": "two_way_slab", "cover": 20, "h": 175, "spans": ["5.65 m", f"{long} m"]}
    panel |= {"continuous": {"long_edges": 2, "short_edges": 1}, "loads": {"D": 2.67, "L": 5}}
    panel |= {
        "short": {"bottom": "d10@200", "top": "d12@150"},
        "long": {"bottom": "d10@250", "top": "d12@250"},
    }
    member = checked(panel, **LECTURE | {"fc": 30})
    moments = {check.where: check.demand for check in checks_of(member, "flexure")}
    scale = (long / 7.15) ** 2
    printed = {"short, top": 38.79, "short, bottom": 18.36, "long, top": 14.11, "long, bottom": 11.37}
    assert moments.keys() == printed.keys()
    for place, Mu in printed.items():
        agree(f"Mu, {place}", moments[place] / (scale if "long" in place else 1), Mu)
    assert [only(member, "flexure", f"{way}, top").values["d"] for way in ("short", "long")] == [149, 137]
    agree("Perimeter/180", only(member, "min-depth").values["perimeter_over_180"], 142, rel=0.01)
    on_long_edge, on_short_edge = (check.values["support_load"] for check in checks_of(member, "shear"))
    agree("Edge loads over their spans", (on_long_edge / 5.65, on_short_edge / long), (6.74, 1.38), rel=3e-3)
