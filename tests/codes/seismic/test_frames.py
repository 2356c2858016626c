"""Beams, columns and joints. Moments come from the independent model, and the rest is worked here."""

import json
from functools import partial

import numpy as np
import pytest

import rccheck
from tests.codes.seismic.helpers import (
    BEAM,
    COLUMN,
    GIRDER,
    axial,
    frame,
    hoops,
    result,
    seismic_project,
    shaken,
    swayed,
)
from tests.independent import Model, bisect, box
from tests.support import ROOT, area, checks_of, only, run_cli

approx = partial(pytest.approx, rel=4e-3)
GIRDER_BARS = [(x, 537.5, 25) for x in np.linspace(62.5, 337.5, 5)] + [
    (x, 62.5, 25) for x in (62.5, 200, 337.5)
]
PLACES = np.linspace(64.5, 535.5, 4)
POST_BARS = [(x, y, 25) for x in PLACES for y in PLACES if {x, y} & {PLACES[0], PLACES[-1]}]


class Nominal(Model):
    phi_c = 0.9  # so that φ is the same at every strain


def moment(points, bars, fy, P=0, angle=90):
    model = Nominal(points, bars, fy=fy)
    share = bisect(lambda share: model.design_point(angle, share)[0] / 0.9 - P, 0.01, 2)
    return abs(model.design_point(angle, share)[1]) / 0.9


def girder(fy):
    return [moment(box(400, 600), GIRDER_BARS, fy, angle=angle) for angle in (90, 270)]


def post(fy, P):
    return moment(box(600, 600), POST_BARS, fy, P)


def joint(*ends, code="ACI 318-19", **keys):
    return rccheck.check(shaken(*frame(*ends, **keys), code=code)).member("J-C1")


def test_a_beam_carries_the_shear_of_two_hinges_and_of_gravity():
    member = result(BEAM)
    check = only(member, "capacity-shear")
    assert (member.status, check.demand) == ("pass", approx(sum(girder(525)) / 6.4 + 60 * 3.2))
    assert check.values["Vc"] == approx(0.17 * 30**0.5 * 400 * 537.5 / 1e3)


@pytest.mark.parametrize(("P", "has_concrete"), [(0, False), (400, True)])
def test_the_concrete_is_lost_only_if_both_conditions_hold(P, has_concrete):
    member = result(BEAM, actions=[each | {"P": P} for each in swayed(w=20)])
    assert (only(member, "capacity-shear").values["Vc"] > 0) == has_concrete


def test_an_intermediate_beam_takes_the_lesser_of_two_shears():
    for sway in (20, 400):
        member = result(BEAM, seismic="intermediate", actions=list(swayed(moment=sway)))
        assert only(member, "capacity-shear").demand == approx(192 + min(sum(girder(420)), 4 * sway) / 6.4)


def test_a_short_end_zone_leaves_the_hinge_without_hoops():
    close = {"stirrups": GIRDER["stirrups"]}
    zones = [{"name": "a", "to": 900, **close}, {"name": "b", "from": 5200, **close}]
    member = result(BEAM, stirrups=hoops(10, 200, legs=3), zones=zones)
    assert only(member, "hoop-length").ratio == approx(1200 / 900)


def test_a_seismic_member_needs_a_case_with_an_earthquake():
    other = BEAM | {"actions": [{"case": "U", "M": 10, "V": 10}]}
    assert [each.status for each in rccheck.check(shaken(BEAM, other)).members] == ["pass", "unverified"]


def test_the_greatest_probable_moment_lies_between_two_cases():
    peak = max(post(525, P) for P in range(2000, 5000, 100))
    member = result(COLUMN, actions=axial(500, 6000))
    assert peak > 1.05 * max(post(525, 500), post(525, 6000))
    assert only(member, "capacity-shear", "end, Vy").demand == approx(2 * peak / 3)
    assert only(member, "joint-shear").status == "skipped"


@pytest.mark.parametrize(
    ("year", "ratio"), [(11, 0.3 * (600**2 / 520**2 - 1) * 30 / 420), (14, 0.2 * 1.2 * 5e6 / 420 / 520**2)]
)
def test_a_high_axial_force_adds_confinement_from_318_14(year, ratio):
    check = only(result(COLUMN, code=f"ACI 318-{year}", actions=axial(5000)), "confinement", "end, legs_x")
    assert (check.demand, check.capacity) == approx((ratio * 520, area(12, 4) / 100))


def test_an_interior_joint():
    member = joint((7, 0), (-7, 0))
    shear, strong = only(member, "joint-shear"), only(member, "strong-column")
    assert shear.demand == approx(0.525 * area(25, 8) - sum(girder(525)) / 4)
    assert shear.capacity == approx(0.85 * 1.2 * 30**0.5 * 360)
    assert (strong.demand, strong.capacity) == approx((1.2 * sum(girder(420)), 2 * post(420, 1200)))


def test_nothing_relieves_a_roof_joint():
    shear = only(joint((7, 0), storeys=1), "joint-shear")
    assert (shear.demand, shear.values["gamma"]) == approx((0.525 * area(25, 5), 0.7))


def test_an_eccentric_beam_narrows_the_joint():
    assert only(joint((7, 0), aside=0.1), "joint-shear").values["Aj"] == approx(600 * 400)


def test_slab_bars_and_a_skew_beam_load_the_joint():
    member = joint((5, 5), storeys=1, girder={"slab_bars": "4d12"})
    pull = 0.525 * (area(25, 5) + area(12, 4)) / 2**0.5
    assert [check.demand for check in checks_of(member, "joint-shear")] == approx([pull, pull, pull * 2**0.5])


def test_a_turned_column_has_its_other_side_along_the_beam():
    oblong = {"section": {"b": 400, "h": 800}}
    depths = [
        only(joint((7, 0), post=oblong | {"angle": angle}), "joint-depth").capacity for angle in (0, 90)
    ]
    assert depths == [800, 400]


def test_beams_limit_the_shear_of_a_column():
    column = rccheck.check(shaken(*frame((7, 0)))).member("C1")
    assert only(column, "capacity-shear", "end, Vy").demand == approx(
        (post(525, 1500) + girder(525)[1] / 2) / 3.4
    )


def test_both_systems_of_units_agree():
    """Their constants differ by their rounding."""
    si, us = (rccheck.check(seismic_project("ACI 318-19", units)).members for units in ("SI", "US"))
    for rule in ("capacity-shear", "strong-column", "joint-shear", "diagonal-shear"):
        ours, theirs = (
            [c.ratio for member in each for c in checks_of(member, rule) if c.ratio] for each in (si, us)
        )
        assert ours and ours == pytest.approx(theirs, rel=0.06)


def test_one_joint_alone_is_checked_as_in_the_whole_building():
    path = ROOT / "projects/harbour/harbour.yaml"
    whole = rccheck.check(path)
    alone = json.loads(run_cli("check", path, "--only", "J-L1-C22", "--format", "json").stdout)["members"]
    assert whole.passed
    assert alone == [each for each in whole.to_dict()["members"] if each["id"] == "J-L1-C22"]


def test_design_mends_the_hoops_and_checks_the_joints(tmp_path):
    members = frame((7, 0), post={"ties": "d10@200"}, girder={"stirrups": "d10@250"})
    (tmp_path / "p.yaml").write_text(json.dumps(shaken(*members)))
    assert run_cli("check", "p.yaml", cwd=tmp_path).returncode == 1
    assert run_cli("design", "p.yaml", "--write", "new.yaml", cwd=tmp_path).returncode == 0
    assert rccheck.check(tmp_path / "new.yaml").member("J-C1").status == "pass"


def test_a_round_column_is_as_strong_for_a_skew_frame():
    circle = {"section": {"diameter": 700}, "ties": "d16@75"}
    for rule in ("strong-column", "joint-shear", "joint-depth"):
        frames = (joint(end, (-end[0], -end[1]), post=circle) for end in ((7, 0), (5, 5)))
        square, skew = (max(check.ratio for check in checks_of(each, rule)) for each in frames)
        assert skew == pytest.approx(square, rel=0.02)


def test_the_maxima_of_an_envelope_do_not_count_as_gravity():
    rows = list(swayed(w=20, moment=500))
    bounds = [
        {"case": f"E{pick.__name__}", "at": one["at"]}
        | {name: pick(float(each[name].split()[0]) for each in (one, other)) for name in "MV"}
        for pick in (max, min)
        for one, other in zip(rows[:5], rows[5:], strict=True)
    ]
    assert only(result(BEAM, actions=bounds), "capacity-shear").values["Vc"] == 0


def test_stations_short_of_the_faces_give_the_whole_gravity_shear():
    member = result(BEAM, actions=list(swayed(first=600, ln=5200)))
    assert only(member, "capacity-shear").demand == approx(sum(girder(525)) / 6.4 + 60 * 3.2)


def test_closer_hoops_at_the_face_do_no_harm():
    assert result(BEAM, zones=[{"name": "a", "to": 600, "stirrups": hoops(10, 75, legs=3)}]).status == "pass"


def test_a_lap_needs_close_hoops_and_room_outside_the_hinges():
    member = result(BEAM, anchorage={"bars": "bottom", "lap": 1500}, stirrups=hoops(10, 125, legs=3))
    assert only(member, "hoop-spacing", "bottom, lap").ratio == approx(125 / 100)
    assert only(member, "lap-splice", "bottom, lap, seismic").capacity == approx(6400 - 4 * 600)
    column = result(COLUMN, anchorage={"lap": 1600})
    assert only(column, "lap-splice", "lap, seismic").ratio == approx(1600 / 1500)
