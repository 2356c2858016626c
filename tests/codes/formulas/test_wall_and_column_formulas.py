"""Walls and slender columns. Values are worked from ACI 318 chapters 6 and 11, and Al-Ta'an's Eq. 8.22."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.column import slenderness
from rccheck.codes.aci318.comparisons.whitney import on_two_faces
from rccheck.codes.aci318.wall.shear import in_plane_shear
from rccheck.codes.aci318.wall.slenderness import out_of_plane, slenderness_in_plane
from tests.codes.formulas.rows import (
    SI_11,
    SI_14,
    SI_19,
    US_19,
    astride,
    both_systems,
    pick,
    row,
    term,
    value,
)

# √f'c is 5 MPa or 60 psi.
SI_WALL = {"fc": 25, "fyt": 420, "thickness": 200, "lw": 3000, "hw": 3000, "Ag": 6e5, "wall_lc": 2000}
US_WALL = {"fc": 3600, "fyt": 60_000, "thickness": 8, "lw": 120, "hw": 120, "Ag": 960, "wall_lc": 80}
EITHER = {"lam": 1, "P": 1000, "Vy": 1000, "curtains": 2, "Ab_horizontal": 0.2, "s_horizontal": 12}
EITHER |= {"wall_k": 1, "wall_second_order": False, "basement": False, "first_y": 0, "Ise_y": 0, "Ast": 0}
EITHER |= {"near_y": 0, "far_y": 0, "linear_y": False, "P_sustained": math.nan, "beta_given": math.nan}
EITHER |= {"line_length": math.nan, "gross_stiffness": False, "bar_stiffness": True}
EITHER |= {"by_density": False, "wc": 0, "detailed_vc": True, "has_moment": True, "Mx": 0}


def wall(code, **columns):
    return row(EITHER | pick(code, SI_WALL, US_WALL), **columns)


def test_a_squat_wall_in_psi():
    shear = in_plane_shear(wall(US_19), US_19)
    assert (value(shear.Vc), value(shear.rho_needed)) == (approx(3 * 60 * 960), 0)


def test_a_great_tension_leaves_an_older_wall_no_vc():
    """0.27*5*200*2400 - 4e6*2400/12000 is negative."""
    assert value(in_plane_shear(wall(SI_14, P=-4e6), SI_14).Vc) == 0


@both_systems
def test_the_thinnest_wall_of_the_simplified_method(code):
    found = [out_of_plane(wall(code, basement=each), code).least_thickness for each in (False, True)]
    assert list(map(value, found)) == pick(code, [100, 190], [4, 7.5])


@pytest.mark.parametrize(("k", "taken"), [(0.8, 1), (2, 2)])
def test_restraint_out_of_plane_does_not_shorten_a_wall_in_its_plane(k, taken):
    assert value(slenderness_in_plane(wall(SI_19, wall_k=k), SI_19)) == approx(taken * 2000 / 900)


def test_the_magnified_least_moment_of_a_wall_in_inches():
    """EI = 0.2*Ec*Ig/(1 + 1)."""
    buckling = 0.75 * math.pi**2 * 0.1 * 57_000 * 60 * (120 * 8**3 / 12) / 80**2

    def under(share):
        return out_of_plane(wall(US_19, P=share * buckling), US_19).magnifier

    assert value(under(0.2).Mc) == approx(0.2 * buckling * (0.6 + 0.03 * 8) / (1 - 0.2))
    assert value(under(1.01).delta) == math.inf


def test_only_a_braced_wall_is_magnified():
    """k*lc/r is 33, and e = 100 is outside the middle third."""
    found = [out_of_plane(wall(SI_19, wall_k=k, first_y=1e5), SI_19).magnified for k in astride(1)]
    assert list(map(value, found)) == [True, False]


def column(P, moment, linear=True):
    """Braced, 400 square and 6000 long, with equal end moments in single curvature."""
    about = {"depth": 400, "Ig": 400**4 / 12, "Ise": 0, "k": 1, "k_braced": 1, "lu": 6000, "linear": linear}
    about |= dict.fromkeys(("Q", "sum_Pc", "sum_Pu"), math.nan)
    about |= dict.fromkeys(("sway", "parted", "stray", "least"), False) | {"least_sign": 1}
    about |= dict.fromkeys(("first", "near", "far", "peak"), moment)
    about |= dict.fromkeys(("first_sway", "near_sway", "far_sway"), 0)
    shared = {"fc": 25, "by_density": False, "wc": 0, "rectangular": True, "Ag": 16e4, "P": P, "along": True}
    shared |= {"first_order": True, "second_order": False, "skew": False, "P_sustained": math.nan}
    shared |= {"beta_given": 0, "gross_stiffness": True, "bar_stiffness": False}
    return row(shared, **{f"{name}_x": each for name, each in about.items()})


def test_without_a_gradient_a_column_of_318_11_is_in_single_curvature():
    found = slenderness.magnification(column(1e6, 1e8, linear=False), "x", SI_11)
    assert (value(found.Cm), value(found.limit)) == approx((0.6 + 0.4, 34 - 12))


def test_a_small_magnifier_is_applied():
    x = column(0.02 * 0.75 * math.pi**2 * 0.4 * 4700 * 5 * 400**4 / 12 / 6000**2, 1e8)
    moment = slenderness.moment_to_resist(x, "x", slenderness.magnification(x, "x", SI_19), SI_19)
    assert value(moment) == approx(1e8 / (1 - 0.02))


def test_a_tie_has_no_least_moment_and_nothing_to_magnify():
    found = slenderness.magnification(column(-1e5, 0.0), "x", SI_19)
    assert (value(found.M2_min), value(found.growth)) == (0, 1)


def test_a_sustained_tension_does_not_stiffen_a_column():
    assert value(slenderness.sustained_share(row(P=1e6, P_sustained=-1e5, beta_given=math.nan), SI_19)) == 0


def test_whitneys_tension_formula_is_the_equilibrium_of_yielded_bars():
    """With a block of 100, less the concrete that the compression bars displace."""
    block, pushed, pulled = 0.85 * 25 * 300 * 100, 1500 * (400 - 0.85 * 25), 1500 * 400
    Pn = block + pushed - pulled
    e = (block * (250 - 50) + (pushed + pulled) * 190) / Pn
    found = on_two_faces(*map(term, (25, 400, 300, 500, 440, 1500, e)), in_tension=True)
    assert value(found) == approx(Pn)
