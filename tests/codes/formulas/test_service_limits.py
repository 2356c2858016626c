"""Acceptance, elastic properties and allowable stresses. Each test names its source, if not ACI 318-19."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.common.pours import least_test
from rccheck.codes.aci318.comparisons.min_steel_models import least_steel_by_model
from rccheck.codes.aci318.service.elastic import (
    allowable_steel_stress,
    concrete_modulus,
    effective_inertia,
    service_stresses,
)
from tests.codes.formulas.rows import SI_19, US_19, astride, both_systems, pick, row, term, value


@both_systems
def test_above_35_mpa_a_test_may_be_a_tenth_short(code):
    """Al-Ta'an, chapter 1. 5000 and 500 psi are the same rule in the inch-pound code."""
    limit, short = pick(code, (35, 3.5), (5000, 500))
    found = [value(least_test(row(fc_specified=k * limit), code)) for k in (0.99, 1.01)]
    assert found == approx([0.99 * limit - short, 0.9 * 1.01 * limit])


def test_the_modulus_by_density():
    concrete = row(by_density=True, wc=1600, fc=25)
    assert value(concrete_modulus(concrete, SI_19)) == approx(40**3 * 0.043 * 5)


@both_systems
def test_working_stresses_of_small_bars_in_short_slabs(code):
    """Al-Ta'an, section 3.5. The US values are those of A.3.2 of ACI 318-99, which he converts."""
    span, db, low, high = pick(code, (3600, 10, 300, 420), (144, 0.375, 50_000, 75_000))

    def allowed(fy, span, db):
        slab = row(fy=fy, has_span=True, span=span, db_tension=db, working_stress=True, fs_allowed=math.nan)
        return value(allowable_steel_stress(slab, code, one_way_slab=True))

    assert [allowed(low, span, db), allowed(high, span, db)] == [low / 2, pick(code, 200, 30_000)]
    assert allowed(low, 1.01 * span, db) == allowed(low, span, 1.01 * db) == pick(code, 140, 20_000)


@pytest.mark.parametrize(("axial", "left"), [(2, 5.1), (-2, 1.1), (-4, 0)])
def test_an_axial_stress_adds_to_the_stress_that_cracks(axial, left):
    """A rectangle of 300 by 600, with fr = 0.62*5 = 3.1 MPa."""
    section = {"A": 180e3, "I": 5.4e9, "M": 1e7, "c": 300, "y_top": 300, "y_bar": -250, "creep": 1}
    columns = {f"{name}_{state}": each for name, each in section.items() for state in ("ut", "cr")}
    columns |= {"fc": 25, "lam": 1, "has_n": True, "n_given": 8, "by_density": False, "wc": 2400}
    x = row(columns, y_bottom_ut=-300, bending_alone=False, Ms=1e7, Ps=axial * 180e3)
    assert value(service_stresses(x, SI_19).Mcr) == approx(left * 300 * 600**2 / 6)


def test_bischoffs_inertia_falls_from_two_thirds_of_the_cracking_moment():
    x, Mcr = row(fc=25, lam=1, Ig=5.4e9, yt=300, I_cr=1.35e9), 3.1 * 300 * 600**2 / 6
    found = [value(effective_inertia(x, term(Ma), "D", SI_19)) for Ma in astride(2 * Mcr / 3)]
    assert found == approx([5.4e9, 1.35e9 / (1 - 0.75 / 1.01**2)])


def test_bischoffs_inertia_of_a_heavily_reinforced_uncracked_section_is_the_gross_one():
    """Where Icr is over Ig, the formula has no meaning below 2Mcr/3."""
    x, Mcr = row(fc=25, lam=1, Ig=5.4e9, yt=300, I_cr=6e9), 3.1 * 300 * 600**2 / 6
    assert value(effective_inertia(x, term(0.99 * 2 * Mcr / 3), "D", SI_19)) == 5.4e9


def test_the_asbi_minimum_in_si_is_the_papers_in_psi():
    """Al Sebai and Al Toubat, Table 1: 0.3*fct/fy*bw*h, with fct = 7.3√f'c in psi."""
    psi = 4.4482216 / 25.4**2
    beam = {"bw": 300, "b_compression": 300, "h": 600, "d": 540, "Ig": 5.4e9, "yt": 300, "lam": 1}
    beam |= {"has_n": True, "n_given": 8, "by_density": False, "wc": 2400}
    expected = 0.3 * 7.3 * math.sqrt(4000) / 60_000 * 300 * 600
    for code, unit in ((US_19, 1), (SI_19, psi)):
        areas = least_steel_by_model(row(beam, fc=4000 * unit, fy=60_000 * unit), code)
        assert value(areas["asbi"]) == approx(expected, rel=1e-3)
