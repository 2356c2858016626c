"""Members that an analysis cuts only at their ends. Each value is worked here, by statics or plasticity."""

import math
import random
from functools import partial

import pytest
import yaml

import rccheck
from tests.support import area, checks_of, only

approx = partial(pytest.approx, rel=1e-4)
DEEP = {"kind": "beam", "section": "250x900", "span": 1500, "top": "3d20", "bottom": "3d20"}
DEEP |= {"stirrups": "d10@150", "skin": "d10@150"}
LONG = {
    "kind": "beam",
    "section": "250x500",
    "span": 4000,
    "top": "3d20",
    "bottom": "2d16",
    "stirrups": "d10@150",
}
WALL = {"kind": "wall", "thickness": 200, "lw": 2000, "hw": 9000, "lc": 3000, "curtains": 2, "cover": 25}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
Z, TIE, STIRRUPS = 780, 0.75 * area(20, 3) * 0.42, 0.75 * area(10, 2) / 150 * 0.42  # mm, kN and kN/mm


@pytest.fixture
def exported(tmp_path):
    """Checks a member under rows of (case, step, location, forces), with the signs of ETABS."""

    def check(member, *rows, table=None, top_keys=None, **keys):
        thing = "Spandrel" if member["kind"] == "beam" else "Pier"
        names = ("P", "V2", "V3", "T", "M2", "M3")
        lines = [
            f"TABLE:  {thing} Forces",
            f"Story,{thing},Output Case,Case Type,Step Type,Step Number,Location," + ",".join(names),
        ]
        lines.append(",,,,,,,kN,kN,kN,kN-m,kN-m,kN-m")
        for case, step, place, forces in rows:
            step = f"Step By Step,{step}" if isinstance(step, int) else f"{step},"
            lines.append(
                f"L1,S1,{case},Combination,{step},{place}," + ",".join(str(forces.get(n, 0)) for n in names)
            )
        (tmp_path / "t.csv").write_text("\n".join(lines) + "\n")
        project = {"code": "ACI 318-19", "units": "SI", "defaults": {"fc": 30, "fy": 420, "cover": 40}}
        project |= {
            "tables": [{"file": "t.csv", **(table or {})}],
            "members": [{"id": "S1", "storey": "L1", "label": "S1", **member, **keys}],
        }
        (tmp_path / "p.yaml").write_text(yaml.safe_dump(project | (top_keys or {})))
        return rccheck.check(tmp_path / "p.yaml").members[0]

    return check


def ends(M1, M2, span, W=0.0, at=0.5, case="U1"):
    """The cuts of a span in m, with these end moments and the load W down at this share of it."""
    left = (M2 - M1) / span + W * (1 - at)
    return [(case, "", "Left", {"V2": -left, "M3": M1}), (case, "", "Right", {"V2": W - left, "M3": M2})]


def sagging(member):
    return max((c.demand for c in checks_of(member, "flexure") if "bottom" in c.where), default=0)


def test_the_span_of_a_spandrel_is_checked_for_its_load_at_one_point(exported):
    member = exported(LONG, *ends(-20, -20, 4, W=60))
    assert (member.status, sagging(member)) == ("pass", approx(60 * 4 / 4 - 20))


def test_a_load_that_acts_up_hogs_the_span(exported):
    member = exported(LONG, *ends(10, 10, 4, W=-60))
    assert max(c.demand for c in checks_of(member, "flexure") if "top" in c.where) == approx(50)


@pytest.mark.parametrize("seed", range(12))
def test_no_place_of_the_load_gives_more_than_is_checked(exported, seed):
    draw = random.Random(seed).uniform
    M1, M2, W, at = draw(-40, 20), draw(-40, 20), draw(5, 80), draw(0.05, 0.95)
    true = max(M1, M2, M1 + (M2 - M1) * at + W * 4 * at * (1 - at))
    assert sagging(exported(LONG, *ends(M1, M2, 4, W, at), reversed=seed % 2 > 0)) >= true * (1 - 1e-5)


def test_too_weak_for_the_bound_alone_is_no_failure_until_the_moment_is_given(exported):
    # 2d16 carry about 66 kN*m. A uniform load of 120 kN gives 20 kN*m, and a point load gives 80.
    rows = ends(-40, -40, 4, W=120)
    assert exported(LONG, *rows).status == "unverified"
    given = [exported(LONG, *rows, actions=[{"case": "U1", "at": "50%", "M": M}]).status for M in (20, 80)]
    assert given == ["pass", "fail"]


def test_a_failure_at_a_cut_is_not_hidden_by_the_bound(exported):
    assert exported(LONG, *ends(90, 90, 4, W=20)).status == "fail"


@pytest.mark.parametrize(("reverse", "status"), [(False, "pass"), (True, "unverified")])
def test_each_zone_meets_the_moment_that_it_can_have(exported, reverse, status):
    # At 1 m from the left, M is at most -100 + 100. At 1 m from the right, it is at most 0 + 50.
    zones = [{"to": 1000, "bottom": "2d12"}, {"from": 1000, "bottom": "3d20"}]
    member = exported(LONG, *ends(-100, 0, 4, W=150), stirrups="d10@100", zones=zones, reversed=reverse)
    assert {c.status for c in checks_of(member, "flexure")} | {"pass"} == {status, "pass"}


def test_without_a_span_nothing_is_bounded(exported):
    rows = ends(-20, -20, 4, W=60)
    assert exported({k: v for k, v in LONG.items() if k != "span"}, *rows).status == "unverified"


def test_the_reversing_shear_of_an_envelope_is_no_load(exported):
    rows = [
        ("E", step, place, {"V2": gravity + sign * 20, "M3": -5 + sign * 40})
        for place, gravity in (("Left", -5), ("Right", 5))
        for step, sign in (("Max", 1), ("Min", -1))
    ]
    assert sagging(exported(LONG, *rows)) == approx(35 + 10 * 4 / 4)


def test_a_loaded_deep_spandrel_has_parallel_struts(exported):
    # The stirrups and the top bars are equally used: V/(s*z*cot) = (M/z + V*cot/2)/T.
    member, V, pull = exported(DEEP, *ends(-50, -50, 1.5, W=300)), 150, 50e3 / Z
    cot = (math.sqrt(pull**2 + 2 * V**2 * TIE / (STIRRUPS * Z)) - pull) / V
    assert member.status == "pass"
    for part in ("stirrups", "top tie"):
        assert only(member, "strut-and-tie", part).ratio == approx(V / (STIRRUPS * Z * cot), rel=0.01)
    assert only(member, "strut-and-tie", "bottom tie").demand == approx((300 * 1.5 / 4 - 50) * 1e3 / Z)
    strut = 0.75 * 0.85 * 0.6 * 30 * 250 * Z * cot / (1 + cot**2) / 1e3
    assert only(member, "strut-and-tie", "strut").capacity == approx(strut, rel=0.01)
    assert exported(DEEP, *ends(-150, -150, 1.5, W=700)).status == "fail"


def test_the_nodes_of_a_spandrel_can_be_deeper_than_its_bars_make_them(exported):
    # Nodes of 120 mm carry 215 kN. Nodes of 150 mm carry 257 kN, with z = 750 and a tie of 250 kN.
    member = exported(DEEP, *ends(-187.5, 187.5, 1.5))
    assert member.status == "pass"
    assert 187.5e3 / Z < only(member, "strut-and-tie", "top tie").demand < TIE


@pytest.mark.parametrize("seed", range(10))
def test_no_model_exceeds_the_exact_plastic_solution(exported, seed):
    """Nielsen's solution for a web with unlimited chords, and the moment that the real chords allow."""
    draw = random.Random(seed).uniform
    span, spacing, fc = round(draw(600, 3400)), round(draw(60, 160)), round(draw(20, 40))
    fce, steel = 0.85 * 0.75 * fc, area(10, 2) * 420 / (250 * spacing)
    by_web = min(
        250 * 900 * (fce / 2 * (math.hypot(1, cot) - cot) + steel * cot)
        for cot in (span / 900 * i / 50 for i in range(51))
    )
    bars = 3 + seed % 2
    by_chords = 2 * area(28, bars) * 420 * 900 / span
    V = 1.001 * 0.75 * min(by_web, by_chords) / 1e3
    keys = {
        "span": span,
        "stirrups": f"d10@{spacing}",
        "fc": fc,
        "top": f"{bars}d28",
        "bottom": f"{bars}d28",
    }
    for share, verdict in ((1, "fail"), (0.55, "pass")):
        M = share * V * span / 2e3
        found = checks_of(exported(DEEP, *ends(-M, M, span / 1e3), **keys), "strut-and-tie")
        assert {c.status for c in found} | {"pass"} == {verdict, "pass"}


def pressed(V, M=0, **more):
    return [
        ("U1", "", place, {"P": -100, "V3": sign * V, "M2": M, **more})
        for place, sign in (("Bottom", -1), ("Top", 1))
    ]


@pytest.mark.parametrize("keys", [{}, {"lw": None, "legs": [{"from": [0, 0], "to": [0, 2000]}]}])
def test_a_pier_under_pressure_on_its_face_is_checked_between_its_ends(exported, keys):
    wall = {k: v for k, v in (WALL | keys).items() if v is not None} | {"moments": "second-order"}
    member = exported(wall, *pressed(40, M=-10))
    assert member.status == "pass"
    assert max(abs(c.values["Muy"]) for c in checks_of(member, "interaction")) == approx(80 * 3 / 4 - 10)
    # The bars carry about 85 kN*m: enough for a uniform load, and not for the same load at one point.
    assert exported(wall, *pressed(80)).status == "unverified"


def envelope(places, **bounds):
    """Each force's (least, greatest) pairs at the two cuts."""
    return [
        ("E", step, place, {name: pairs[cut][side] for name, pairs in bounds.items()})
        for cut, place in enumerate(places)
        for side, step in enumerate(("Min", "Max"))
    ]


def test_a_shear_that_reverses_without_its_moments_is_a_load(exported):
    rows = envelope(("Bottom", "Top"), V3=[(-40, 40)] * 2, P=[(-100, -100)] * 2)
    pier = exported(WALL, *rows, moments="second-order")
    assert abs(only(pier, "interaction").values["Muy"]) == approx(80 * 3 / 4)
    rows = envelope(("Left", "Right"), V2=[(-30, 15), (-15, 30)], M3=[(-20, -20)] * 2)
    assert sagging(exported(LONG, *rows)) == approx(60 * 4 / 4 - 20)


def test_a_middle_zone_meets_the_shear_of_a_point_load(exported):
    zones = [{"to": 1000}, {"from": 1000, "to": 3000, "stirrups": "d8@200"}, {"from": 3000}]
    member = exported(LONG, *ends(-20, -20, 4, W=60), zones=zones)
    assert max(c.demand for c in checks_of(member, "shear") if "zone 2" in c.where) == approx(30)


@pytest.mark.parametrize(
    ("action", "status"),
    [
        ({"case": "other", "at": "50%", "M": 20}, "unverified"),
        ({"case": "U1", "at": "12%", "M": -15}, "unverified"),
        ({"at": "50%", "M": 15}, "unverified"),
        ({"at": "50%", "M": 20}, "pass"),
    ],
)
def test_only_a_moment_that_stands_for_the_case_replaces_its_bound(exported, action, status):
    assert exported(LONG, *ends(-40, -40, 4, W=120), actions=[action]).status == status


def test_torsion_takes_its_stirrups_from_the_struts(exported):
    rows = [(*row[:3], row[3] | {"T": 14}) for row in ends(-20, -20, 1.5, W=300)]
    check = only(exported(DEEP, *rows), "strut-and-tie", "stirrups")
    left = area(10, 2) / 150 - 2 * 14e6 / (2 * 0.75 * 0.85 * 160 * 810 * 420)
    cot = float(check.message.split("cotθ = ")[1].split(",")[0])
    assert check.capacity == approx(0.75 * left * 0.42 * Z * cot, rel=1e-3)


def test_a_diagonal_needs_a_case_that_shows_the_load(exported):
    rows = envelope(("Left", "Right"), V2=[(-530, 510), (-510, 530)], M3=[(-260, 260)] * 2)
    keys = {"span": 1000, "top": "3d28", "bottom": "3d28", "stirrups": "d10@100"}
    assert exported(DEEP, *rows, **keys).status == "unverified"
    assert exported(DEEP, *rows, *ends(-2, -2, 1, W=20, case="G"), **keys).status == "pass"


def test_a_deep_compression_chord_shortens_the_lever_arm(exported):
    member = exported(DEEP, *ends(580, 580, 1.5), bottom="3d32", top="2d16")
    z, steel, per_depth = 900 - 66 - 58, 0.75 * area(16, 2) * 420, 0.75 * 0.85 * 30 * 250
    d = (900 + z) / 2
    concrete = per_depth * (d - math.sqrt(d**2 - 2 * (580e6 - steel * z) / per_depth))
    assert (steel + concrete) / 1e3 > 580e3 / z
    assert only(member, "strut-and-tie", "bottom tie").demand == approx((steel + concrete) / 1e3)


def in_step(number, rows):
    return [(case, number, place, forces) for case, _, place, forces in rows]


def test_each_step_of_a_case_has_its_own_statics(exported):
    unloaded = [*in_step(1, ends(-50, 50, 4)), *in_step(2, ends(50, -50, 4))]
    assert sagging(exported(LONG, *unloaded)) == approx(50)
    pier = exported(WALL, *in_step(1, pressed(40)), *in_step(2, pressed(-41)), moments="second-order")
    assert abs(only(pier, "interaction").values["Muy"]) == approx(82 * 3 / 4)


@pytest.mark.parametrize(("M", "status"), [(-100, "pass"), (-200, "unverified")])
def test_statics_gives_an_end_that_the_table_lacks(exported, M, status):
    member = exported(LONG, ends(M, 0, 4)[1])
    assert (member.status, only(member, "actions", "other end").status) == (status, "skipped")
    assert [check.demand for check in checks_of(member, "flexure", "top")] == (
        [] if status == "pass" else [200]
    )


def test_a_service_case_is_bounded_too(exported):
    rows = *ends(-5, -5, 4, W=10), *ends(-5, -5, 4, W=50, case="S")
    member = exported(
        LONG, *rows, table={"cases": ["U1"], "service_cases": ["S"]}, allowable="working-stress"
    )
    # 45 kN*m on 2d16 is about 45e6 / (402 * 0.9 * 442) = 280 MPa.
    check = only(member, "steel-stress", "bottom")
    assert (check.status, check.demand) == ("unverified", approx(280, rel=0.03))


def test_the_cuts_are_at_the_faces_of_the_supports(exported):
    member = exported(LONG, *ends(-20, -20, 4, W=60), span=4600, support_width=600)
    assert sagging(member) == approx(60 * 4 / 4 - 20)


def test_inclined_stirrups_are_no_ties(exported):
    leaning = {"size": "d10", "spacing": 100, "angle": 60}
    assert exported(DEEP, *ends(-20, -20, 1.5, W=100), stirrups=leaning).status == "unverified"


def test_the_shears_show_that_a_cantilever_does_not_sag(exported):
    assert (
        exported(LONG, *ends(-60, 0, 2, W=60), span=2000, support="cantilever", bottom="none").status
        == "pass"
    )


def test_a_guessed_end_does_not_lower_the_cm_of_a_column(exported):
    post = {"kind": "column", "section": "300x300", "bars": "4d20", "ties": "d10@120", "bracing": "braced"}
    member = exported(post, ("U1", "", "Top", {"P": -500, "V2": -10, "M3": 25}), length=5000)
    assert only(member, "slenderness", "about x, growth").values["Cm"] == 1


def test_a_bound_does_not_lower_the_overstrength_of_a_special_wall(exported):
    def design_shear(row):
        top_keys = {"earthquake": {"cases": ["E"]}}
        member = exported(WALL, row, seismic="special", storeys=3, top_keys=top_keys)
        return only(member, "capacity-shear").demand

    # Statics gives 900 kN*m at the top in the first, and 300 in the second.
    rows = [("E", "", "Bottom", {"P": -500, "V2": V, "M3": 600}) for V in (-100, 100)]
    assert design_shear(rows[0]) == approx(design_shear(rows[1]))


def pier(bottom, top):
    return [("U1", "", "Bottom", {"P": -100, **bottom}), ("U1", "", "Top", {"P": -100, **top})]


def test_a_small_peak_of_a_pier_has_the_same_bound(exported):
    found = exported(WALL, *pressed(4), moments="second-order")
    assert only(found, "interaction").values["Muy"] == approx(8 * 3 / 4)


def test_soil_on_a_propped_pier_adds_nothing_to_the_moment_at_its_base(exported):
    # The tangents meet 1 m up, at -20 + 40 = 20.
    found = exported(WALL, *pier({"V3": -40, "M2": -20}, {"V3": 10}), moments="second-order")
    assert abs(only(found, "interaction").values["Muy"]) == approx(20)


def test_the_bounds_of_both_planes_act_together(exported):
    found = exported(WALL, *pier({"V2": -200, "V3": -20}, {"V2": 200, "V3": 20}), moments="second-order")
    values = only(found, "interaction").values
    assert (values["Mux"], values["Muy"]) == approx((300, 30))


def test_loads_near_the_cuts_can_hog_a_middle_zone(exported):
    zones = [{"to": 1000}, {"from": 1000, "to": 3000, "top": "3d12"}, {"from": 3000}]
    member = exported(LONG, *ends(-80, -80, 4, W=100), zones=zones)
    check = only(member, "flexure", "zone 2, top")
    assert (check.demand, check.status) == (approx(80), "unverified")


@pytest.mark.parametrize("keys", [{}, {"lw": None, "legs": [{"from": [0, 0], "to": [0, 2000]}]}])
def test_ties_that_only_the_bound_needs_are_no_failure(exported, keys):
    wall = {k: v for k, v in (WALL | keys).items() if v is not None}
    member = exported(wall, *pressed(170, P=-2500), vertical="d20@150", moments="second-order")
    assert (only(member, "compression-ties").status, member.status) == ("unverified", "unverified")
