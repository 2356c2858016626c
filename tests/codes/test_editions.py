"""What 318-25 and the national codes change. Each value is worked here, or by the independent model."""

import json
from functools import partial

import pytest

import rccheck
from tests.codes.seismic import helpers as seismic
from tests.independent import Model, bisect, box
from tests.support import BEAM, COLUMN, SLAB, area, checked, checks_of, only, project, run_cli

approx = partial(pytest.approx, rel=1e-4)
NEW, OLD = "ACI 318-25", "ACI 318-19"
SNOWED = BEAM | {"unfactored": [{"load": "D", "M": 20}, {"load": "S", "M": 40}]}


class Nominal(Model):
    phi_c = 0.9  # so that φ is the same at every strain


@pytest.mark.parametrize("kind", ["column", "beam"])
@pytest.mark.parametrize("share", [0.2, 0.5, 0.9])
def test_phi_falls_with_the_nominal_axial_force(kind, share):
    model = Nominal(box(300, 600), [(x, y, 25) for x in (62.5, 150, 237.5) for y in (62.5, 537.5)], fc=25)
    low, balanced = 450, model.design_point(90, 537.5 / 600 * 0.003 / 0.0051)[0] / 0.9
    Pn = low + share * (balanced - low)
    Mn = model.design_point(90, bisect(lambda c: model.design_point(90, c)[0] / 0.9 - Pn, 0.05, 1))[1] / 0.9
    phi = 0.9 - 0.25 * share
    column = COLUMN | {"bars": {"size": "d25", "along_b": 3, "along_h": 2}}
    beam = BEAM | {"section": "300x600", "top": "3d25", "bottom": "3d25"}
    member, moment, rule = {"column": (column, "Mx", "interaction"), "beam": (beam, "M", "flexure")}[kind]
    new, old = (
        only(checked(member, {"P": phi * Pn, moment: phi * Mn}, code=code), rule) for code in (NEW, OLD)
    )
    assert new.ratio == pytest.approx(1, rel=5e-3)
    assert old.ratio < new.ratio


@pytest.mark.parametrize(
    ("snow", "demand", "warned"), [(None, 64, True), ("strength", 64, False), ("service", 88, False)]
)
def test_snow_is_at_strength_level_unless_the_project_says_otherwise(snow, demand, warned):
    results = rccheck.check(project(SNOWED, code=NEW, **({"snow": snow} if snow else {})))
    assert only(results.members[0], "flexure").demand == approx(demand)
    assert any("37 %" in note for note in results.to_dict()["notes"]) == warned


def test_vc_has_a_floor():
    member = checked(SLAB, {"M": 60, "V": 100}, h=500, bottom="d16@250", code=NEW)
    assert only(member, "shear").capacity == approx(0.75 * 0.083 * 5 * 472)


def test_footings_and_basement_walls_take_the_simple_vc():
    pad = {
        "kind": "footing",
        "cover": 75,
        "plan": 3000,
        "h": 650,
        "column_section": "500x500",
        "bottom": "15d20",
    }
    wall = {
        "kind": "wall",
        "thickness": 300,
        "lw": 1000,
        "hw": 3000,
        "lc": 3000,
        "curtains": 2,
        "basement": True,
    }
    wall |= {"vertical": "d12@250", "horizontal": "d12@250"}
    footing, basement = checked(pad, {"P": 2000}, code=NEW), checked(wall, {"My": 20, "Vx": 50}, code=NEW)
    for check, width in ((checks_of(footing, "shear")[0], 3), (only(basement, "shear", "out of plane"), 1)):
        assert check.capacity == approx(0.75 * 0.17 * 5 * width * check.values["d"])
    assert only(basement, "min-steel", "as a slab").ratio == approx(0.0018 * 300e3 / area(12, 4))


def test_the_limit_on_growth_is_on_the_end_moments():
    actions = [{"case": "U", "at": at, "P": 1200, "Mx": 60} for at in ("top", "bottom")]
    new, old = (
        checked(COLUMN, *actions, length={"x": 9000, "y": 1000}, bracing="braced", code=code)
        for code in (NEW, OLD)
    )
    assert [only(each, "slenderness", "about x, growth").status for each in (new, old)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("size", "integrity", "factor"), [(25, False, 1), (32, False, 1.15), (25, True, 1.25)]
)
def test_hooks(size, integrity, factor):
    hook = {"bars": "bottom", "hook": 900, "integrity": integrity}
    member = checked(BEAM, {"M": 10}, bottom=f"2d{size}", anchorage=hook, code=NEW)
    assert only(member, "development", "bottom, hook").demand == approx(factor * 0.24 * 420 * size / 5)


def test_a_cantilever_may_deflect_twice_as_far():
    arm = BEAM | {
        "top": "3d20",
        "span": 2000,
        "support": "cantilever",
        "loads": {"D": 5, "L": 5},
        "deflection": "partitions",
    }
    assert [only(checked(arm, code=code), "deflection").capacity for code in (NEW, OLD)] == approx(
        [4000 / 240, 2000 / 240]
    )


def test_a_perimeter_beam_needs_close_hoops_at_its_supports():
    new, old = (checked(BEAM, {"M": 10, "V": 10}, perimeter=True, code=code) for code in (NEW, OLD))
    assert (only(new, "stirrup-spacing", "perimeter").capacity, old.status) == (approx(440 / 4), "pass")
    assert checked(BEAM, {"M": 10, "V": 10}, perimeter=True, stirrups="none").status == "fail"


def test_a_special_wall_needs_the_height_of_the_building():
    told, untold = (
        rccheck.check(seismic.shaken(seismic.WALL, code=NEW, **keys)).members[0]
        for keys in ({"height": "27 m"}, {})
    )
    assert only(told, "capacity-shear").demand == approx(1.5 * (0.8 + 0.134 * 3) * 1200)
    assert only(untold, "capacity-shear").status == "unverified"


def test_a_special_beam_takes_the_larger_width():
    widths = [
        only(seismic.result(seismic.BEAM, code=code), "seismic-size", "width").demand for code in (NEW, OLD)
    ]
    assert widths == approx([250, 180])


@pytest.mark.parametrize(
    ("name", "base", "clause"),
    [("SNI 2847:2019", 14, "9.5.1.1"), ("sni 2847-2013", 11, None), ("NSCP 2015", 14, "409.5.1.1")],
)
def test_a_national_code_is_checked_as_its_edition(name, base, clause):
    ours, theirs = (rccheck.check(project(SNOWED, code=code)) for code in (name, f"ACI 318-{base}"))
    own, usual = (only(each.members[0], "flexure") for each in (ours, theirs))
    assert (own.ratio, own.clause) == (usual.ratio, clause or usual.clause)
    assert f"checked as ACI 318M-{base}" in ours.to_dict()["notes"][0]


def test_nscp_has_its_own_shear_limit_and_its_own_earthquake_loads():
    assert only(checked(BEAM, {"V": 10}, code="NSCP 2015"), "shear").values["Vs_max"] == approx(
        0.67 * 5 * 0.3 * 440
    )
    with pytest.raises(rccheck.InputError, match="write 'combinations'"):
        rccheck.check(project(BEAM | {"unfactored": [{"load": "E", "M": 5}]}, code="NSCP 2015"))


def test_another_national_code_is_refused_with_the_nearest_edition():
    with pytest.raises(rccheck.InputError, match="nearest is ACI 318-11, but it is not the same"):
        rccheck.check(project(SNOWED, code="NSR-10"))


def test_diff_compares_two_editions(tmp_path):
    edge = BEAM | {"perimeter": True, "actions": [{"M": 10, "V": 10}]}
    (tmp_path / "p.yaml").write_text(json.dumps(project(edge, SNOWED)))
    run = run_cli("diff", "p.yaml", "--code", "318-25", cwd=tmp_path)
    assert (run.returncode, "stirrup-spacing" in run.stdout, "37" in run.stdout) == (1, True, True)


@pytest.mark.parametrize(("keys", "share"), [({}, 1), ({"snow": "service"}, 1), ({"snow": "strength"}, 0.7)])
def test_own_combinations_do_not_reduce_the_snow_on_the_soil_unasked(keys, share):
    pad = {
        "kind": "footing",
        "cover": 75,
        "plan": 2000,
        "h": 500,
        "column_section": "400x400",
        "bottom": "12d16",
    }
    pad |= {"soil_pressure": 200, "unfactored": [{"load": "D", "P": 350}, {"load": "S", "P": 500}]}
    member = rccheck.check(project(pad, code=NEW, combinations=["1.2D + 1.6S"], **keys)).members[0]
    assert only(member, "soil-pressure").demand == approx((350 + share * 500) / 4 + 12)


def test_integrity_bars_take_no_reduction_and_keep_their_minimum_length():
    bars = {"bars": "bottom", "hook": 160, "integrity": True}
    member = checked(BEAM, {"M": 1}, fc=50, bottom="3d8", anchorage=bars, code=NEW)
    assert only(member, "development", "bottom, hook").demand == approx(150)
    with pytest.raises(rccheck.InputError, match="whole strength"):
        checked(
            BEAM,
            {"M": 1},
            anchorage={"bars": "bottom", "straight": 500, "integrity": True, "steel_needed": "40%"},
        )


def test_a_braced_wall_is_free_of_the_limit_on_growth():
    wall = {"kind": "wall", "thickness": 200, "lw": 1000, "hw": 5000, "lc": 5000, "curtains": 2, "cover": 25}
    wall |= {"vertical": "d12@200", "horizontal": "d12@200"}
    assert [checked(wall, {"P": 350, "My": 15}, code=code).status for code in (NEW, OLD)] == [
        "pass",
        "fail",
    ]


def test_a_small_column_may_take_its_shear_on_four_fifths_of_its_depth():
    post = COLUMN | {"section": "250x250", "bars": "4d20", "ties": "d10@90", "vc": "simple"}
    old, new = (checked(post, {"P": 0, "Mx": 10, "Vy": 80}, code=code) for code in (OLD, NEW))
    per_depth = 0.75 * (0.17 * 25**0.5 * 250 + 2 * area(10) * 420 / 90) / 1000
    assert only(old, "shear").capacity == approx(per_depth * (250 - 40 - 10 - 10))
    assert only(new, "shear").capacity == approx(per_depth * 200)
    assert only(new, "stirrup-spacing").capacity == approx(190 / 2)


@pytest.mark.parametrize(("bars", "spacing", "status"), [(16, 200, "pass"), (25, 100, "fail")])
def test_a_basement_wall_is_tension_controlled_as_a_slab(bars, spacing, status):
    wall = {"kind": "wall", "thickness": 200, "lw": 4000, "hw": 3000, "lc": 3000, "curtains": 2}
    wall |= {"basement": True, "vertical": f"d{bars}@{spacing}", "horizontal": "d12@200"}
    check = only(checked(wall, {"P": 100, "My": 40, "Vx": 30}, code=NEW), "max-steel")
    c, d = area(bars) / spacing * 420 / (0.85 * 25 * 0.85), 200 - 40 - 12 - bars / 2
    assert (check.status, check.demand) == (status, approx(0.0051))
    # The wall has a whole number of bars, so its steel differs a little from Ab/s.
    assert 0.003 * d / (check.capacity + 0.003) == pytest.approx(c, rel=0.05)
