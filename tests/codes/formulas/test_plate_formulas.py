"""Punching and footings. Values are worked from ACI 318-19 chapters 13, 14 and 22, or by statics."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.footing.forces import footing_transfer, plain_strengths, steel_needed
from rccheck.codes.aci318.slab_column.two_way_shear import (
    bending_strength,
    plain_strength,
    reinforced_strength,
    stirrup_depth,
)
from tests.codes.formulas.rows import SI_19, US_14, US_19, astride, row, term, value
from tests.support import checked, only

# √f'c is 60 psi.
SLAB = {"fc": 3600, "lam": 1, "cx": 20, "cy": 20, "d": 8, "bo": 112, "alpha_s": 40}


def test_a_long_critical_section_is_weaker_in_psi():
    x = row(SLAB, cx=60, cy=60, bo=272)
    assert value(plain_strength(x, 1, US_19)) == approx((2 + 40 * 8 / 272) * 60)


@pytest.mark.parametrize(("studs", "vc", "most"), [(True, 3, 8), (False, 2, 6)])
def test_the_concrete_beside_shear_steel_in_psi(studs, vc, most):
    found = reinforced_strength(row(SLAB, studs=studs), US_14)
    assert list(map(value, found)) == approx([vc * 60, most * 60])


def test_stirrups_need_a_depth_of_six_inches():
    assert value(stirrup_depth(row(ds=0.25), US_19)) == 6


def test_root_fc_is_limited_in_punching():
    assert value(plain_strength(row(SLAB, fc=14_400), 1, US_19)) == approx(4 * 100)


def test_only_studs_of_up_to_ten_inches_lift_the_size_effect():
    """vs = 24*0.2*50000/(124*5) = 387 psi is over 2√f'c."""
    studs = SLAB | {"studs": True, "d": 11, "bo": 124, "legs": 24, "Ab": 0.2, "fyt": 50_000, "s": 5}
    found = [reinforced_strength(row(studs, cover=1.5, h=3 + s), US_19)[0] for s in astride(10)]
    assert list(map(value, found)) == approx([3 * 60, 3 * 60 * math.sqrt(2 / (1 + 11 / 10))])


def test_a_strip_whose_steel_does_not_yield():
    """The steel is chosen to put the neutral axis at 150 of d = 200, where its stress is 200 MPa."""
    block = 0.85 * 25 * 1000 * 0.85 * 150
    found = bending_strength(row(fc=25, fy=420), term(block / 200), term(1000), term(200), SI_19)
    assert [value(found[name]) for name in ("c", "Mn", "phi")] == approx([150, block * (200 - 63.75), 0.65])


def test_plain_concrete_in_psi():
    """14.5.2.1 and 14.5.5.1: Mn = 5√f'c*Sm and Vn = (4/3)√f'c*b*h."""
    found = plain_strengths(row(fc=3600, lam=1, h=24, h_lost=0), term(100), US_19)
    assert list(map(value, found)) == approx([0.6 * 5 * 60 * 100 * 24**2 / 6, 0.6 * 4 / 3 * 60 * 100 * 24])


def test_plain_concrete_cast_on_soil_loses_two_inches():
    """14.5.1.7. The moment lifts one side of the base, which then hangs from the column."""
    pad = {"kind": "footing", "plan": [120, 120], "h": 24, "cover": 3, "bottom": "12#7"}
    member = checked(pad, {"P": 50, "My": 250}, units="US", column_section={"b": 16, "h": 16}, fc=3600)
    assert only(member, "shear", "x, top").capacity == approx(0.6 * 4 / 3 * 60 * 120 * 22 / 1000, rel=1e-5)


def test_a_moment_beyond_the_concrete_needs_the_steel_of_a_full_block():
    needed = steel_needed(row(fc=25, fy=420), term(1e12), term(1000), term(400), SI_19)
    assert value(needed) == approx(0.85 * 25 * 1000 * 400 / 420)


def test_the_soil_inside_a_critical_section_off_the_centre():
    """The net pressure is a plane, so two Gauss points each way integrate it and its moments exactly."""
    P, Mx, My, Lx, Ly, ex, ey = 2e6, 1.5e8, 1e8, 3000, 2400, 200, -150
    bx, by, x_inside, y_inside = 900, 1100, 40, 70
    force = about_x = about_y = 0
    for u in (x_inside - bx / 12**0.5, x_inside + bx / 12**0.5):
        for v in (y_inside - by / 12**0.5, y_inside + by / 12**0.5):
            q = P + 12 * (My + P * ex) * (ex + u) / Lx**2 + 12 * (Mx + P * ey) * (ey + v) / Ly**2
            part = q / (Lx * Ly) * bx * by / 4
            force, about_x, about_y = force + part, about_x + part * v, about_y + part * u
    unused = dict.fromkeys(
        ("Vx", "Vy", "xg", "yg", "F_soil", "Mx_soil", "My_soil", "kw", "q_self", "q_fill"), 0
    )
    base = {"P": P, "Mx": Mx, "My": My, "Lx": Lx, "Ly": Ly, "ex": ex, "ey": ey, "h": 600, "lifted": False}
    x = row(unused | base, bx=bx, by=by, x_inside=x_inside, y_inside=y_inside)
    assert list(map(value, footing_transfer(x, SI_19))) == approx([P - force, Mx - about_x, My - about_y])
