"""Branches of one-way shear and torsion. Values are worked from ACI 318 chapters 9 and 22."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.sizing import required
from rccheck.codes.aci318.strength import shear, torsion
from tests.codes.formulas.rows import SI_14, SI_19, US_19, astride, row, term, value
from tests.support import COLUMN, area, checked, checks_of

# √f'c is 5 MPa, and bw*d is 150000 mm2.
BEAM = {"fc": 25, "fy": 420, "fyt": 420, "lam": 1, "bw": 300, "h": 560, "d": 500, "Ag": 168e3, "As": 1500}
BEAM |= {"P": 0, "M": 1e8, "simple_vc": True, "detailed_vc": False, "ribbed": False, "flanged": False}
BEAM |= {"has_stirrups": True, "legs": 2, "Ab": 80, "s": 200, "alpha": 90}
BEAM |= {"bent_group": False, "bent_series": False, "A_bent": 0, "s_bent": 1, "alpha_bent": 45}
VC = 0.17 * 5 * 150e3
# Aoh = 220*480 and ph = 1400.
TUBE = BEAM | {"Acp": 168e3, "A_enclosed": 168e3, "pcp": 1720, "compatibility": False, "T": 2e7}
TUBE |= {"hoop_width": 220, "hoop_height": 480, "hoop_area": 105_600, "hoop_perimeter": 1400}


def strength(x, code):
    return shear.shear_strength(x, term(1e5), term(1e8), code, beam=True)


def test_axial_tension_lowers_vc_in_318_14():
    assert value(strength(row(BEAM, P=-168e3), SI_14).Vc) == approx(VC * (1 - 1 / 3.5))


def test_the_depth_up_to_which_a_beam_in_a_slab_needs_no_stirrups():
    """2.5hf. Without stirrups, 318-14 has the same Vc."""

    def threshold(h):
        x = row(BEAM, flanged=True, hf=224, h=h)
        return value(shear.beam_stirrup_threshold(x, strength(x, SI_14), SI_14))

    assert [threshold(h) for h in astride(560)] == approx([0.75 * VC, 0.5 * 0.75 * VC])


def test_a_small_shear_needs_no_steel():
    assert value(shear.steel_shear_needed(term(1e4), term(VC))) == 0


@pytest.mark.parametrize(("alpha", "factor"), [(90, 1), (45, math.sqrt(2))])
def test_the_stirrups_that_a_shear_needs(alpha, factor):
    needed = required.shear_steel(row(BEAM, V=0.75 * (VC + 2e5), alpha=alpha), SI_19)
    assert value(needed) == approx(2e5 / (420 * 500 * factor))


def test_318_19_needs_the_least_stirrups_to_have_the_greater_vc():
    plain = 0.75 * 0.66 * math.sqrt(2 / (1 + 0.004 * 500)) * 0.01 ** (1 / 3) * 5 * 150e3
    found = [value(required.shear_steel(row(BEAM, V=k * plain), SI_19)) for k in (0.99, 1.01)]
    assert found == approx([0, 0.35 * 300 / 420])


def test_two_shears_are_combined_once_each_is_over_a_half():
    def design(bw, d):
        return 0.75 * (0.17 * 5 * bw + area(10, 3) * 420 / 200) * d / 1000

    member = checked(COLUMN, {"Vx": 0.999 * design(600, 237.5), "Vy": 0.505 * design(300, 537.5)})
    assert [check.status for check in checks_of(member, "shear", "combined")] == ["fail"]


@pytest.mark.parametrize(("hf", "overhang"), [(100, 400), (150, 410)])
def test_the_flange_that_counts_in_torsion(hf, overhang):
    """The lesser of 4hf and the web's projection, beside a web that is narrow enough to gain from it."""
    tee = TUBE | {"flanged": True, "sides": 2, "hf": hf, "bw": 100, "Acp": 56e3, "pcp": 1320}
    tee |= dict.fromkeys(("has_span", "has_spacing", "has_bf"), False)
    tee |= dict.fromkeys(("span", "support_width", "beam_spacing", "bf_given"), math.nan)
    Acp, pcp = 56e3 + 2 * overhang * hf, 1320 + 4 * overhang
    assert value(torsion.threshold(row(tee), SI_19, True)) == approx(0.75 * 0.083 * 5 * Acp**2 / pcp)


def test_a_thin_flange_is_dropped_in_torsion():
    """With overhangs of 4*40, Acp²/pcp would fall from 16.4e6 to 13.9e6."""
    tee = TUBE | {"flanged": True, "sides": 2, "hf": 40}
    tee |= dict.fromkeys(("has_span", "has_spacing", "has_bf"), False)
    tee |= dict.fromkeys(("span", "support_width", "beam_spacing", "bf_given"), math.nan)
    assert value(torsion.threshold(row(tee), SI_19, True)) == approx(0.75 * 0.083 * 5 * 168e3**2 / 1720)


def test_a_tension_that_cracks_the_section_leaves_no_threshold():
    assert value(torsion.threshold(row(TUBE, P=-1.01 * 0.33 * 5 * 168e3), SI_19, False)) == 0


def test_the_least_longitudinal_steel_under_a_small_torque_in_psi():
    beam = {"fc": 3600, "fy": 60_000, "fyt": 60_000, "bw": 12, "Ag": 240, "A_enclosed": 240, "pcp": 64}
    hoop = {"hoop_width": 8.5, "hoop_height": 16.5, "hoop_area": 140.25, "hoop_perimeter": 50}
    truss = torsion.truss(row(TUBE | beam | hoop, T=1000), US_19, False)
    assert value(truss.Al_min) == approx(5 * 60 * 240 / 60_000 - 25 * 12 / 60_000 * 50)


def test_a_great_torque_leaves_no_least_longitudinal_steel():
    """At/s*ph = 1e8/(1.5*0.85*105600*420)*1400 = 2476 is over 0.42*5*168000/420 = 840."""
    assert value(torsion.truss(row(TUBE, T=1e8), SI_19, False).Al_min) == 0


def test_bent_bars_that_carry_the_shear_leave_the_stirrups_to_torsion():
    x = row(BEAM, bent_group=True, A_bent=600)
    assert value(torsion.stirrups_for_shear(x, term(0.75 * (VC + 1e4)), term(VC), SI_19)) == 0


@pytest.mark.parametrize(("legs", "for_shear", "times"), [(2, 1, 3), (3, 0.5, 3), (4, 1, 4), (4, 3, 5)])
def test_each_leg_must_do_for_torsion_alone(legs, for_shear, times):
    """In multiples of At/s."""
    x, At_s = row(TUBE, legs=legs), 2e7 / (2 * 0.75 * 0.85 * 105_600 * 420)
    needed = torsion.stirrups_for_both(x, torsion.truss(x, SI_19, False), term(for_shear * At_s), SI_19)
    assert value(needed) == approx(times * At_s)


def test_stirrups_that_shear_uses_up_resist_no_torque():
    x = row(TUBE)
    assert value(torsion.stirrup_strength(x, torsion.truss(x, SI_19, False), term(1), SI_19)) == 0
