"""Where each factor of a development length starts. Values are worked from ACI 318-19 chapter 25."""

import math

import pytest
from pytest import approx

from rccheck.codes.aci318.detailing import development
from tests.codes.formulas.rows import SI_14, SI_19, US_14, US_19, astride, both_systems, pick, row, value


def bar(code, **columns):
    """√f'c is 5 MPa or 60 psi."""
    usual = pick(
        code,
        {"fc": 25, "fy": 420, "db": 16, "cc": 40, "clear": 80},
        {"fc": 3600, "fy": 60_000, "db": 0.625, "cc": 1.5, "clear": 3},
    )
    return row(development.PLAIN | usual, lightweight=False, **columns)


@both_systems
def test_the_table_of_lengths_for_small_bars_ends_at_no_19(code):
    def divisor(db, cover):
        length = development.straight_length(bar(code, db=db, cc=cover * db, clear=2 * db), code).tabulated
        return pick(code, 420 / 5, 60_000 / 60) * db / value(length)

    no_19, d20 = pick(code, (19.1, 20), (0.75, 20 / 25.4))
    assert [divisor(no_19, 1), divisor(no_19, 0.99)] == approx(pick(code, [2.1, 1.4], [25, 50 / 3]))
    assert [divisor(d20, 1), divisor(d20, 0.99)] == approx(pick(code, [1.7, 1.1], [20, 40 / 3]))


def test_a_plain_bar_has_all_its_length_and_a_class_b_lap():
    """K = (40 + 8)/16 is held to 2.5."""
    ld = 420 * 0.8 * 16 / (1.1 * 5 * 2.5)
    assert value(development.straight_length(bar(SI_19), SI_19).length) == approx(ld)
    assert value(development.tension_lap(bar(SI_19), SI_19)) == approx(1.3 * ld)


def test_too_little_steel_does_not_lengthen_a_bar():
    """The reduction for excess steel is only ever a reduction."""
    length = development.straight_length(bar(SI_19, steel_needed=1.03), SI_19).length
    assert value(length) == approx(420 * 0.8 * 16 / (1.1 * 5 * 2.5))


@pytest.mark.parametrize(("cover", "factor"), [(48, 1.2), (47.5, 1.5)])
def test_epoxy_costs_less_under_three_diameters_of_cover(cover, factor):
    length = development.straight_length(bar(SI_19, epoxy=True, cc=cover, clear=96), SI_19).tabulated
    assert value(length) == approx(420 * factor * 16 / (2.1 * 5))


def test_root_fc_is_limited_in_bond():
    length = development.straight_length(bar(SI_19, fc=100), SI_19).tabulated
    assert value(length) == approx(420 * 16 / (2.1 * 8.3))


@both_systems
def test_a_top_bar_has_over_a_foot_of_concrete_below(code):
    assert [development.is_top_bar(below, code) for below in astride(pick(code, 300, 12))] == [False, True]


@pytest.mark.parametrize(("fc", "stress"), [(25, 0.35), (49, 0.062 * 7)])
def test_least_stirrups_along_a_bar_have_the_least_area(fc, stress):
    least = stress * 300 * 200 / 420
    beam = {"has_ties": True, "s_tr": 200, "fc": fc, "fyt": 420, "bw": 300, "d": 500}
    found = [value(development.has_least_stirrups(row(beam, Atr=k * least), SI_19)) for k in (1, 0.99)]
    assert found == [True, False]


@pytest.mark.parametrize(("d", "widest"), [(500, 250), (1400, 600)])
def test_least_stirrups_along_a_bar_are_close_enough(d, widest):
    beam = {"has_ties": True, "Atr": 400, "fc": 25, "fyt": 420, "bw": 300, "d": d}
    found = [value(development.has_least_stirrups(row(beam, s_tr=s), SI_19)) for s in astride(widest)]
    assert found == [True, False]


@pytest.mark.parametrize(("db", "side", "widest"), [(20, 500, 16 * 20), (32, 500, 48 * 10), (32, 300, 300)])
def test_least_ties_along_a_bar_are_those_of_a_column(db, side, widest):
    column = {"has_ties": True, "db": db, "d_tr": 10, "least_side": side}
    assert [value(development.has_least_ties(row(column, s_tr=s))) for s in astride(widest)] == [True, False]


@both_systems
def test_high_grade_bars_outside_frames_need_ties_when_close(code):
    def needs(spacing):
        db, fy = pick(code, (16, 550), (0.625, 80_000))
        return value(
            development.least_transverse_index(bar(code, fy=fy, clear=spacing - db), code, False, None)[1]
        )

    assert [needs(k * pick(code, 150, 6)) for k in (0.99, 1)] == [True, False]


@pytest.mark.parametrize(("ties", "factor"), [(400, 1.0), (396, 1.6)])
def test_close_hooks_are_confined_by_four_tenths_of_their_area(ties, factor):
    hook = development.hook_length(bar(SI_19, clear=30, has_ties=True, s_tr=100, Ath=ties, Ahs=1000), SI_19)
    assert value(hook.factors["psi_r"]) == factor


@pytest.mark.parametrize(("bundle", "factor"), [(1, 1.0), (2, 1.6)])
def test_the_hooks_of_a_bundle_are_never_apart(bundle, factor):
    hook = development.hook_length(bar(SI_19, clear=200, bundle=bundle), SI_19)
    assert value(hook.factors["psi_r"]) == factor


def test_strong_concrete_has_no_factor_on_a_hook():
    assert value(development.hook_length(bar(SI_19, fc=60), SI_19).factors["psi_c"]) == 1


def test_the_shortest_hook_is_six_inches():
    """60000*1.25*0.84*0.375^1.5/(55*60) is 4.4 in, and 8db is 3 in."""
    assert value(development.hook_length(bar(US_19, db=0.375), US_19).length) == 6


@pytest.mark.parametrize(("tail", "factor"), [(2, 0.7), (1.98, 1.0)])
def test_an_older_hook_is_shorter_with_two_inches_behind_its_tail(tail, factor):
    hook = development.hook_length(bar(US_14, side_cover=2.5, tail_cover=tail), US_14)
    assert value(hook.length) == approx(0.02 * 60_000 * factor * 0.625 / 60)


@pytest.mark.parametrize(("spacing", "factor"), [(48, 0.8), (48.5, 1.0)])
def test_an_older_hook_is_shorter_with_ties_at_three_diameters(spacing, factor):
    hook = development.hook_length(bar(SI_14, has_ties=True, s_tr=spacing, face_cover=65), SI_14)
    assert value(hook.length) == approx(0.24 * 420 * factor * 16 / 5)


@both_systems
def test_a_bar_in_compression_in_strong_concrete(code):
    def length(db):
        return value(development.compression_length(bar(code, fc=pick(code, 49, 6400), db=db), code))

    assert length(pick(code, 25, 1)) == approx(pick(code, 0.043 * 420 * 25, 0.0003 * 60_000))
    assert length(pick(code, 10, 0.375)) == pick(code, 200, 8)


@both_systems
def test_close_no_13_ties_shorten_a_bar_in_compression(code):
    db, full = pick(code, (25, 0.24 * 420 * 25 / 5), (1, 0.02 * 60_000 / 60))
    pitch, no_13, no_10 = pick(code, (100, 12.7, 9.5), (4, 0.5, 0.375))

    def length(size, spacing):
        tied = bar(code, db=db, has_ties=True, d_tr=size, s_tr=spacing)
        return value(development.compression_length(tied, code))

    found = [length(no_13, pitch), length(no_13, 1.01 * pitch), length(no_10, pitch)]
    assert found == approx([0.75 * full, full, full])


def test_a_compression_lap_of_grade_80():
    assert value(development.compression_lap(bar(US_19, fy=80_000), US_19)) == approx((72 - 24) * 0.625)


@both_systems
def test_a_compression_lap_is_a_third_longer_in_weak_concrete(code):
    lap, limit = pick(code, (0.071 * 420 * 16, 21), (0.0005 * 60_000 * 0.625, 3000))
    found = [value(development.compression_lap(bar(code, fc=k * limit), code)) for k in (1, 0.99)]
    assert found == approx([lap, 4 * lap / 3])


@pytest.mark.parametrize("fc", [25, 64])
def test_a_compression_lap_of_grade_690_is_also_a_tension_lap(fc):
    """ψg = 1.3 and class B. The tension lap governs only in the weaker concrete."""
    tension = 1.3 * 690 * 1.3 * 0.8 * 16 / (1.1 * math.sqrt(fc) * 2.5)
    lap = development.compression_lap(bar(SI_19, fc=fc, fy=690), SI_19)
    assert value(lap) == approx(max(tension, (0.13 * 690 - 24) * 16))


@pytest.mark.parametrize(("ratio", "factor"), [(0.0015, 0.83), (0.00149, 1.0)])
def test_ties_shorten_the_lap_of_a_column(ratio, factor):
    lap = development.compression_lap(bar(SI_19, tie_ratio=ratio), SI_19, column=True)
    assert value(lap) == approx(factor * 0.071 * 420 * 16)
