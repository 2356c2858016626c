"""Columns of Sa'ad A. Al-Ta'an's lectures, Reinforced Concrete (1), Alnoor University College.

`agree` compares a figure of the text. `computed` marks one that the text does not print, or prints with a
slip; its working is beside it, or it comes from the independent fibre model of the tests.
"""

import pytest

from tests.codes.worked import ACI_14, Fibres, ring
from tests.published.comparison import example
from tests.published.sources import AL_TAAN
from tests.support import area, checked, only

COLUMN_8_1 = {
    "kind": "column",
    "fc": 25,
    "fy": 400,
    "section": {"b": 300, "h": 500},
    "bars": {"size": "d20", "along_b": 3, "along_h": 2},
    "ties": "d10@300",
}
FIBRES_8_1 = Fibres(300, 500, [(x, y, area(20)) for x in (-90, 0, 90) for y in (-190, 190)], 25, 400)


def computed(value, rel=0.005):
    return pytest.approx(value, rel=rel)


def member(action, **keys):
    return checked(COLUMN_8_1, action, code=ACI_14, **keys)


def interaction(action, **keys):
    return only(member(action, **keys), "interaction")


def nominal(P, Mx, **keys):
    values = interaction({"P": P, "Mx": Mx}, **keys).values
    return values["c"], values["Pn"], values["Mnx"]


def test_example_8_1_axial():
    """The text prints Po = 3901 kN, and no cap."""
    column = member({"P": 2000})
    check, cap = only(column, "interaction"), 0.65 * 0.8 * 3901
    assert (check.values["phi_Pn_max"], check.ratio) == computed((cap, 2000 / cap))
    assert only(column, "tie-spacing").capacity == computed(min(16 * 20, 48 * 10, 300))


@example(AL_TAAN, "Example 8.1, nominal strengths", "318-14, SI")
def test_table_8_1_nominal_strengths(agree):
    """These are the points of Table 8.1. Its own strains do not give those at c = 600 and 500."""
    for point, misprint in (((600, 3675, 43), (600, 3738, 26)), ((500, 3134, 156.5), (500, 3113, 158))):
        assert FIBRES_8_1.state(1.5707963, point[0])[:2] == computed(point[1:], rel=0.01)
        agree("c, Pn, Mn", nominal(*point[1:]), point, misprint=misprint)
    for point in (
        (400, 2470, 251.9),
        (334, 1987, 298.1),
        (264, 1408, 336.5),
        (190, 1010, 314),
        (120, 536, 251),
        (50, -219, 112.1),
    ):
        agree("c, Pn, Mn", nominal(*point[1:]), point)


@example(AL_TAAN, "Example 8.1, design strengths", "318-14, SI")
def test_example_8_1_design_strengths(agree):
    """In pure bending the text deducts concrete at bars that lie below the block, and is a little low."""
    for P, Mx in ((1605.5, 163.7), (915.2, 218.7), (482.4, 225.9)):
        ratio = interaction({"P": P, "Mx": Mx}).ratio
        agree("φPn, φMn", (P / ratio, Mx / ratio), (P, Mx))
    agree("φMn, bending", 100 / interaction({"Mx": -100}).ratio, 138.4, rel=0.01)
    agree("φPn, tension", -500 / interaction({"P": -500}).ratio, -678.6)


@example(AL_TAAN, "Example 8.3, spiral", "318-14, SI")
def test_example_8_3_spiral(agree):
    keys = {"fc": 30, "section": {"diameter": 500}, "bars": "8d25", "ties": "none", "spiral": "d10@50"}
    column = member({"P": 2500, "Mx": 150, "My": 100}, **keys)
    spiral = only(column, "spiral-ratio")
    agree("ρs,min", spiral.demand, 0.014, abs=0.0005)
    assert spiral.status == "pass"
    assert spiral.demand == computed(0.45 * 30 / 400 * ((500 / 420) ** 2 - 1), rel=1e-4)
    # The text gives this column no bars and no load.
    fibres = Fibres(500, 500, ring(8, 187.5, area(25)), 30, 400, circle=True)
    assert only(column, "interaction").ratio == computed(fibres.ratio(2500, 150, 100, 0.75), rel=0.01)


@example(AL_TAAN, "Example 8.4, compression controls", "318-14, SI")
def test_example_8_4_compression_controls(agree):
    """Pn is the sum of the forces in the text's figure."""
    check = interaction({"P": 1000, "Mx": 150})
    agree.values(check, c=334, Pn=1989, phi=0.65)
    assert check.ratio == computed(1000 / (0.65 * 1989))


@example(AL_TAAN, "Examples 8.5 and 8.7, tension controls", "318-14, SI")
def test_examples_8_5_and_8_7_tension_controls(agree):
    """Pn is the sum of the forces in the text's figure. Example 8.7 takes φ = 0.65 at εt = 0.0051."""
    check, Pn = interaction({"P": 700, "Mx": 245}), 883 + 337 - 377
    agree.values(check, c=163, Pn=Pn)
    agree("φ", check.values["phi"], 0.9, misprint=0.65)
    assert check.ratio == computed(700 / (0.9 * Pn))


@example(AL_TAAN, "Example 8.9, ties", "318-14, SI")
def test_example_8_9_axial_design(agree):
    ties = {"size": "d10", "spacing": 400, "legs_x": 4, "legs_y": 4}
    column = member({"P": 3680}, fc=30, section={"b": 450, "h": 450}, bars="12d25", ties=ties)
    cap = 0.65 * 0.8 * (0.85 * 30 * (450**2 - area(25, 12)) + 400 * area(25, 12)) / 1000
    agree("s,max", only(column, "tie-spacing").capacity, 400)
    assert (only(column, "interaction").ratio, column.status) == (computed(3680 / cap), "pass")


def test_example_8_11_by_equilibrium():
    """At e = 378 mm, to which the text slips from 387. Its 1919 kN at c = 275 mm is not in equilibrium."""
    keys = {"section": {"b": 400, "h": 500}, "bars": {"size": "d32", "along_b": 4, "along_h": 2}}
    fibres = Fibres(400, 500, [(0, y, area(32, 4)) for y in (-184, 184)], 25, 400)
    check = interaction({"P": 1240, "Mx": 1240 * 0.378}, **keys)
    assert check.ratio == computed(fibres.ratio(1240, 1240 * 0.378, 0, 0.65))


def test_example_8_12_ring_in_a_square():
    """The text sizes the bars by Whitney's approximation, and prints no exact strength."""
    keys = {"section": {"b": 500, "h": 500}, "bars": {"ring": "16d25"}, "ties": "none", "spiral": "d12@50"}
    fibres = Fibres(500, 500, ring(16, 371 / 2, area(25)), 20, 276)
    check = interaction({"P": 1500, "Mx": 375}, fc=20, fy=276, **keys)
    assert (check.ratio, check.status) == (computed(fibres.ratio(1500, 375, 0, 0.75)), "pass")
