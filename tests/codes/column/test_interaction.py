"""The radial ratio, against tests/independent.py: a design point scaled by k must have the ratio k."""

import math
from dataclasses import replace

import numpy as np
import pytest

import rccheck
from rccheck.mechanics import broyden, roots, subdivision
from tests.independent import Model, bisect, box, circle
from tests.support import COLUMN, checked, only, project

AGREEMENT = 0.005
ELL = [(0, 0), (800, 0), (800, 250), (250, 250), (250, 600), (0, 600)]
ELL_BARS = [(60, 60), (190, 190), (400, 60), (740, 60), (740, 190), (60, 540), (190, 540), (60, 300)]
HOLE = [(200, 200), (600, 200), (600, 500), (200, 500)]


def sized(points, diameter):
    return [(x, y, diameter) for x, y in points]


def as_polygon(model):
    holes = [[list(point) for point in hole] for hole in model.holes]
    return {
        "section": {"shape": "polygon", "points": [list(point) for point in model.points], "holes": holes},
        "bars": [{"x": x, "y": y, "size": f"d{d}"} for x, y, d in model.bars],
    }


def listed(model):
    return model, as_polygon(model)


# Bars placed from the cover lie 40 + 10 + db/2 inside.
FACES = [(x, y) for x in (62.5, 150, 237.5) for y in (62.5, 300, 537.5) if (x, y) != (150, 300)]
ROUND = Model(circle(300, 360), sized(circle(240, 7), 20))
ROUND_KEYS = {"section": {"diameter": 600}, "bars": "7d20"}
IN_SQUARE = Model(box(500, 500), sized(circle(187.5, 8, (250, 250)), 25))
IN_SQUARE_KEYS = {"section": {"b": 500, "h": 500}, "bars": {"ring": "8d25"}}
SPIRAL = {"ties": "none", "spiral": "d10@50"}
LOPSIDED = Model(
    box(400, 600), sized([(70, 70), (200, 70), (330, 70)], 32) + sized([(60, 540), (340, 540)], 16)
)
SECTIONS = {
    "rectangle": (Model(box(300, 600), sized(FACES, 25)), {}),
    "circle": (ROUND, ROUND_KEYS),
    "spiral": (replace(ROUND, spiral=True), ROUND_KEYS | SPIRAL),
    "ring in a square": (IN_SQUARE, IN_SQUARE_KEYS),
    "spiral in a square": (replace(IN_SQUARE, spiral=True), IN_SQUARE_KEYS | SPIRAL),
    "L": listed(Model(ELL, sized(ELL_BARS, 25))),
    "hollow": listed(
        Model(box(900, 700), sized([*circle(295, 2, (450, 350)), (70, 70), (830, 630)], 32), [HOLE])
    ),
    "lopsided": listed(LOPSIDED),
}
GRADES = {11: [(21, 280), (40, 690)], 14: [(30, 420), (70, 550)], 19: [(25, 420), (45, 550), (60, 690)]}


def ratios(cases, year=19, **keys):
    """The ratio of each (member's keys, load), each load on a column of its own."""
    members = [
        {**COLUMN, **own, "actions": [dict(zip(("P", "Mx", "My"), map(float, load), strict=True))]}
        for own, load in cases
    ]
    results = rccheck.check(project(*members, code=f"ACI 318-{year}", **keys))
    return np.array([only(member, "interaction").ratio for member in results.members], float)


@pytest.mark.parametrize("year", GRADES)
@pytest.mark.parametrize("name", SECTIONS)
def test_agrees_with_the_independent_implementation(name, year):
    random, cases, expected = np.random.default_rng(year), [], []
    base, keys = SECTIONS[name]
    for fc, fy in GRADES[year]:
        model = replace(base, fc=fc, fy=fy, year=year)
        # From next to the tension pole to next to the compression pole.
        for share in (0.003, 0.03, *random.uniform(0.08, 0.9, 3), 1.1, 4):
            angle = random.choice([90 * random.integers(4), *random.uniform(0, 360, 3)])
            scale = random.uniform(0.3, 1.6)
            load = scale * model.design_point(angle, share)
            cases.append((keys | {"fc": fc, "fy": fy}, load))
            expected.append(max(scale, load[0] / model.cap))
    assert ratios(cases, year) == pytest.approx(expected, rel=AGREEMENT)


def test_pure_axial_load_on_even_steel():
    model, keys = SECTIONS["rectangle"]
    tension = 0.9 * 420 * 8 * math.pi * 25**2 / 4 / 1e3
    found = ratios([(keys | {"fc": 30}, (P, 0, 0)) for P in (2000, -1000, 0)])
    assert found == pytest.approx([2000 / model.cap, 1000 / tension, 0], rel=1e-5)


@pytest.mark.parametrize(("angle", "shares"), [(270, (0.001, 0.3)), (90, (0.5, 3))], ids=["pull", "push"])
def test_pure_axial_load_on_uneven_steel_bends_the_section(angle, shares):
    share = bisect(lambda share: LOPSIDED.design_point(angle, share)[1], *shares)
    P = LOPSIDED.design_point(angle, share)[0]
    found = ratios([(as_polygon(LOPSIDED) | {"fc": 30}, (P, 0, 0))])
    assert found == pytest.approx([max(1, P / LOPSIDED.cap)], rel=AGREEMENT)


THIN_ELL = Model(
    [(0, 0), (900, 0), (900, 150), (150, 150), (150, 2000), (0, 2000)],
    sized([(75, 1900), (75, 1500), (800, 75)], 40),
    fy=550,
)


@pytest.mark.parametrize(("angle", "share"), [(50, 0.3), (60, 0.2), (90, 0.1)])
def test_a_folded_surface_is_met_at_its_nearest_point(angle, share):
    """The load is a point of the surface, but the independent implementation has a nearer one on its ray."""
    load = THIN_ELL.design_point(angle, share)
    keys = as_polygon(THIN_ELL) | {"fc": 30, "fy": 550}
    check = only(
        checked(COLUMN, dict(zip(("P", "Mx", "My"), load.tolist(), strict=True)), **keys), "interaction"
    )
    assert check.ratio > 1.05
    assert check.ratio * point_of(THIN_ELL, check) == pytest.approx(load, rel=AGREEMENT)


def test_no_point_of_a_folded_surface_lies_inside_it():
    loads = [THIN_ELL.design_point(angle, share) for angle in (40, 60, 70) for share in (0.2, 0.3, 0.4)]
    found = ratios([(as_polygon(THIN_ELL) | {"fc": 30, "fy": 550}, load) for load in loads])
    assert found.min() > 1 - AGREEMENT


def point_of(model, check):
    """The design point at the neutral axis that a check reports."""
    angle = math.radians(check.values["angle"])
    height = np.ptp(np.array(model.points) @ (math.cos(angle), math.sin(angle)))
    return model.design_point(check.values["angle"], check.values["c"] / height)


def seeded_loads(count=12):
    return np.random.default_rng(5).normal([500, 0, 0], [1200, 200, 200], (count, 3))


def test_the_ratio_is_proportional_to_the_load():
    keys = SECTIONS["L"][1]
    found = ratios([(keys, scale * load) for scale in (1, 0.01, 7) for load in seeded_loads()]).reshape(3, -1)
    assert found[1:] == pytest.approx(np.outer([0.01, 7], found[0]), rel=1e-4)


def test_a_symmetrical_column_does_not_care_about_signs():
    signs = [(1, 1, 1), (1, -1, 1), (1, 1, -1), (1, -1, -1)]
    found = ratios([({}, load * sign) for sign in signs for load in seeded_loads()]).reshape(4, -1)
    assert found == pytest.approx(np.tile(found[0], (4, 1)), rel=1e-4)


@pytest.mark.parametrize("name", ["L", "hollow"])
@pytest.mark.parametrize(
    ("angle", "shift", "winding"), [(37, (0, 0), 1), (0, (-5000, 12000), 1), (0, (0, 0), -1)]
)
def test_turning_moving_or_rewinding_a_section_changes_nothing(name, angle, shift, winding):
    model, keys = SECTIONS[name]
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def move(x, y, *rest):
        return x * cos - y * sin + shift[0], x * sin + y * cos + shift[1], *rest

    outer, *holes = ([move(*point) for point in ring[::winding]] for ring in (model.points, *model.holes))
    moved = as_polygon(Model(outer, [move(*bar) for bar in model.bars], holes))
    loads = seeded_loads(6)
    turned = [(P, My * sin + Mx * cos, My * cos - Mx * sin) for P, Mx, My in loads]
    found = ratios([(keys, load) for load in loads] + [(moved, load) for load in turned])
    assert found[6:] == pytest.approx(found[:6], rel=1e-4)


def test_si_and_us_agree():
    """At this f'c both give β1 = 0.85, and only Es differs, by 0.03 %."""
    keys = {"section": {"b": "300 mm", "h": "600 mm"}, "fc": "25 MPa", "fy": "420 MPa", "ties": "none"}
    keys["bars"] = [{"x": f"{x} mm", "y": f"{y} mm", "area": "500 mm2"} for x, y in FACES]
    kip, foot = 4.4482216, 0.3048
    si = ratios([(keys, load) for load in seeded_loads()])
    us = ratios([(keys, load / (kip, kip * foot, kip * foot)) for load in seeded_loads()], units="US")
    assert us == pytest.approx(si, rel=1e-3)


def test_the_point_reported_is_in_equilibrium_and_on_the_ray():
    model, keys = SECTIONS["L"]
    load = np.array([900, -150, 220])
    check = only(checked(COLUMN, {"P": 900, "Mx": -150, "My": 220}, **keys, fc=30), "interaction")
    assert point_of(model, check) * check.ratio == pytest.approx(load, rel=AGREEMENT)


def test_a_second_method_takes_over_from_a_failed_search(monkeypatch):
    monkeypatch.setattr(broyden, "_MOST_STEPS", 0)
    monkeypatch.setattr(roots, "_MOST_ITERATIONS", 1)
    load = 0.7 * SECTIONS["rectangle"][0].design_point(50, 0.4)
    assert ratios([({"fc": 30}, load)]) == pytest.approx([0.7], rel=AGREEMENT)


def test_a_failed_solve_is_unverified(monkeypatch):
    monkeypatch.setattr(broyden, "_MOST_STEPS", 0)
    monkeypatch.setattr(roots, "_MOST_ITERATIONS", 1)
    monkeypatch.setattr(subdivision, "_TOLERANCE", -1.0)
    member = checked(COLUMN, {"P": 100, "Mx": 10, "My": 7})
    assert only(member, "interaction").status == member.status == "unverified"


def test_the_bracketed_search_agrees_with_the_fibre_model_too(monkeypatch):
    monkeypatch.setattr(broyden, "_MOST_STEPS", 0)
    points = [
        SECTIONS["rectangle"][0].design_point(angle, depth) for angle in (10, 50, 200) for depth in (0.2, 0.6)
    ]
    assert ratios([({"fc": 30}, 0.7 * point) for point in points]) == pytest.approx([0.7] * 6, rel=AGREEMENT)
