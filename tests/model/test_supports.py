"""Footings and slabs that take their forces from the analysis. Each value is worked here by statics."""

from functools import partial

import pytest

import rccheck
from tests.independent import Model, box
from tests.model.helpers import portal
from tests.support import area, checked, only, project

PAD = {"kind": "footing", "fc": 30, "cover": 75, "plan": [3000, 2000], "h": 600, "bottom": "14d16"}
PAD |= {"dowels": "4d20"}
STRIP = {"kind": "strip_footing", "cover": 75, "width": 1500, "h": 350, "wall_thickness": 250}
STRIP |= {"bottom": "d16@200", "distribution": "d16@250", "soil_pressure": 200}
approx = partial(pytest.approx, rel=1e-5)  # results have six digits


def ratios(member):
    return {(check["rule"], check["where"]): check["ratio"] for check in member["checks"] if check["ratio"]}


def test_a_reaction_is_reversed_and_the_column_is_turned_into_global_axes(tmp_path):
    # The support turns the column about -Y, so the column turns the footing about +Y and presses +X down.
    (tmp_path / "r.csv").write_text(
        "TABLE:  Joint Reactions\nStory,Label,Output Case,FX,FY,FZ,MX,MY,MZ\n,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
        "Base,1,U1,-30,0,900,40,-120,0\nBase,2,U1,0,0,5,0,0,0\n"
    )
    pad = PAD | {"offset": [200, 100]}
    typed = {
        "column_section": "600x400",
        "column_fc": 40,
        "actions": {"P": 900, "Vx": 30, "Mx": 40, "My": 120},
    }
    members = [{"id": "F1", "storey": "Base", "label": "1", **pad}, {"id": "F2", **pad, **typed}]
    found = portal().check(tmp_path, members=members, tables=["f.csv", {"file": "r.csv", "cases": "U1"}])
    assert ratios(found["F1"]) == approx(ratios(found["F2"]))


@pytest.mark.parametrize(("roughened", "mu"), [(False, 0.6), (True, 1.0)])
def test_shear_friction_counts_the_dowels_and_the_axial_force(roughened, mu):
    member = checked(PAD, {"P": 100, "Vx": 60, "Vy": 80}, column_section="400x400", roughened=roughened)
    check = only(member, "shear-friction")
    assert (check.demand, check.capacity) == approx((100, 0.75 * mu * (area(20, 4) * 0.42 + 100)))


@pytest.mark.parametrize(("T", "status"), [(1, "pass"), (40, "unverified")])
def test_only_negligible_torsion_passes(T, status):
    assert only(checked(PAD, {"P": 600, "T": T}, column_section="400x400"), "actions").status == status


def test_a_strip_footing_is_a_cantilever_from_the_face_of_the_wall():
    member, q, d = checked(STRIP, {"P": 300}, service={"P": 220}), 300 / 1.5, 0.267
    assert only(member, "flexure").demand == approx(q * 0.625**2 / 2)
    assert only(member, "shear").demand == approx(q * (0.625 - d))
    assert only(member, "soil-pressure").demand == approx(220 / 1.5 + 24 * 0.35, rel=2e-3)
    assert checked(STRIP, {"P": 300, "Mx": 20}, service={"P": 220}).status == "unverified"


def slab_on(*columns, **keys):
    cage = {"kind": "column", "section": "400x400", "bars": "8d20", "ties": "d10@200", "bracing": "braced"}
    slab = {"kind": "punching", "h": 250, "cover": 25, "top": "d16@150", "free_edges": "none"}
    typed = {"column_section": "400x400", "moments_about": "column", "actions": {"V": 430, "Mx": -55}}
    stack = [
        {**cage, "start": [0, 0, 3000 * i], "end": [0, 0, 3000 * i + 3000], "actions": actions}
        for i, actions in enumerate(columns)
    ]
    return rccheck.check(project(*stack, slab | {"at_column": "M1"} | keys, slab | typed)).members[-2:]


def column(P, bottom, top, case="U"):
    return [{"case": case, "at": 0, "P": P + 20, "Mx": bottom}, {"case": case, "at": 3000, "P": P, "Mx": top}]


def test_a_slab_takes_the_difference_of_its_columns():
    found, typed = slab_on(column(880, 10, -30), column(430, 25, -20))
    assert only(found, "punching").demand == approx(only(typed, "punching").demand)


def test_a_slab_needs_the_same_cases_in_both_columns():
    assert slab_on(column(880, 10, -30), column(430, 25, -20, "other"))[0].status == "unverified"


@pytest.mark.parametrize("lack", [{"at": 1500}, {"P": None}])
def test_a_slab_needs_the_forces_at_the_top_of_its_column(lack):
    bottom, top = column(880, 10, -30)
    top = {key: value for key, value in (top | lack).items() if value is not None}
    assert slab_on([bottom, top])[0].status == "unverified"


@pytest.mark.parametrize("forces", [{"P": 100, "Vx": 60}, {"P": 100, "My": 20}])
def test_the_joint_of_a_strip_footing_needs_dowels(forces):
    assert (
        checked(STRIP, forces, h=450, hooks=True, distribution="d16@200", service=forces).status
        == "unverified"
    )
    assert (
        checked(
            STRIP, forces, h=450, hooks=True, distribution="d16@200", service=forces, dowels="d12@200"
        ).status
        == "pass"
    )


def test_the_joint_of_a_strip_footing_agrees_with_the_independent_model():
    bars = [(x, 100 + 200 * i, 12) for x in (50, 200) for i in range(5)]
    for share in (0.2, 0.6):
        P, _, My = 1.05 * Model(box(250, 1000), bars, fc=25).design_point(0, share)
        check = only(checked(STRIP, {"P": float(P), "My": float(My)}, dowels="d12@200"), "dowels")
        assert (check.status, check.ratio) == ("fail", approx(1.05, rel=2e-3))


def test_a_columns_moment_is_extended_from_its_last_station_to_the_joint():
    short = [{"case": "U", "at": 0, "P": 900, "Mx": 30}, {"case": "U", "at": 2700, "P": 880, "Mx": -24}]
    found, typed = slab_on(short, column(430, 25, -20))
    assert only(found, "punching").demand == approx(only(typed, "punching").demand)


def test_a_slab_takes_no_moment_that_has_no_axis_or_another_point():
    columns = column(880, 10, -30), column(430, 25, -20)
    assert slab_on(*columns, moments_about="critical-section")[0].status == "unverified"
    assert slab_on([each | {"M": 30} for each in columns[0]], columns[1])[0].status == "unverified"


def test_the_least_shear_of_an_envelope_is_checked_too():
    def envelope(*forces):
        return [row for P in forces for row in column(P, 0, 0)]

    assert slab_on(envelope(200, -900))[0].status == "unverified"
    assert slab_on(envelope(600, 1500))[0].status == "fail"
    # The slab brings 200 or 300 kN, but the envelopes allow up to 1,100.
    assert slab_on(envelope(620, 1520), envelope(400, 1200))[0].status == "unverified"


def test_the_dowels_of_a_strip_footing_have_the_cover_and_the_spacing_of_the_whole_wall():
    member = checked(STRIP, {"P": 100, "My": 20}, dowels="d16@300", h=450)
    # ψr and ψo are 1, and ψc is 25/105 + 0.6.
    assert only(member, "development", "dowels, hook").demand == approx(
        420 * (25 / 105 + 0.6) * 16**1.5 / (23 * 5)
    )


def test_dowels_that_carry_compression_into_a_strip_footing_need_their_length():
    member = checked(STRIP, {"P": 2700}, wall_thickness=200, fc=21, dowels="d20@400", h=400)
    needed = (2700e3 - 0.65 * 0.85 * 21 * 200e3) / (0.65 * 420)
    check = only(member, "development", "dowels")
    assert (check.status, check.demand) == (
        "fail",
        approx(0.24 * 420 * 20 / 21**0.5 * needed / (5 * area(20))),
    )
