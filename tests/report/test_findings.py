"""What a failure tells its reader."""

import math
import re

import pytest

from rccheck.engine.outcomes import Quantity
from tests.project.helpers import write
from tests.support import run_cli

HEAD = "code: ACI 318-19\nunits: SI\ndefaults: {fc: 30, fy: 420, cover: 40}\nmembers:\n  - "


def printed(tmp_path, member, command="check", *more):
    return " ".join(run_cli(*command.split(), str(write(tmp_path, HEAD + member)), *more).stdout.split())


@pytest.mark.parametrize(
    ("value", "unit", "down", "up"),
    [(268.7, "mm", 265, 270), (250, "mm", 250, 250), (9.5, "mm", 9, 10), (10.8, "in", 10.5, 11),
     (0.375, "in", 0.375, 0.375), (670.8, "mm2", 670, 671), (1.234, "in2", 1.23, 1.24)],
)  # fmt: skip
def test_a_remedy_gives_a_value_that_can_be_built_and_that_passes(value, unit, down, up):
    assert f"{Quantity(value, unit):down}, {Quantity(value, unit):up}" == f"{down} {unit}, {up} {unit}"


def test_the_same_failure_in_three_zones_is_one_finding(tmp_path):
    zones = "zones: [{name: a, to: 25%}, {name: b, from: 75%}]"
    beam = f"{{id: B, kind: beam, section: 300x600, span: 6 m, bottom: 2d12, {zones}, actions: {{M: 44}}}}"
    assert re.findall(r"fail min-steel \((.*?)\)", printed(tmp_path, beam)) == [
        "a, bottom; b, bottom; outside zones, bottom"
    ]


def test_one_finding_names_the_case_of_each_of_its_places(tmp_path):
    actions = "[{case: A, P: 500, Vx: 400}, {case: B, P: 500, Vy: 400}]"
    column = f"{{id: C, kind: column, section: 400x400, bars: 8d20, ties: d10@150, actions: {actions}}}"
    assert re.search(r"fail shear \(Vx; Vy\)[^;]*case A; B", printed(tmp_path, column))


@pytest.mark.parametrize(
    "keys",
    [
        "kind: beam, section: 300x600, bottom: 4d25, stirrups: d6@200, actions: {M: 100, V: 480}",
        "kind: column, fc: 60, section: {diameter: 300}, bars: 6d16, spiral: d10@75, actions: {P: 100}",
    ],
)
def test_no_remedy_suggests_a_spacing_that_concrete_cannot_pass(tmp_path, keys):
    text = printed(tmp_path, f"{{id: A, {keys}}}")
    assert "larger bar" in text
    assert all(int(spacing) >= 40 for spacing in re.findall(r"(?:spacing|pitch) to (\d+) mm", text))


def test_a_column_that_fails_shows_its_forces_beside_its_strength(tmp_path):
    column = "{id: C, kind: column, section: 400x400, bars: 8d20, ties: d10@150, actions: {P: -1900}}"
    text = printed(tmp_path, column)
    in_tension = 0.9 * 420 * 8 * math.pi * 100 / 1000
    assert ("Pu = -1900 kN" in text, f"φPn = -{in_tension:.0f} kN" in text, "capacity 1" in text) == (
        True,
        True,
        False,
    )


def test_an_unverified_member_shows_no_ratio_that_looks_like_spare_strength(tmp_path):
    beam = "{id: B, kind: beam, section: 300x800, span: 3.2 m, bottom: 4d20, "
    beam += "stirrups: d10@125, skin: d10@125, actions: {M: 44, V: 9}}"
    assert re.search(r"B deep-beam - [░.]{10} unverified", printed(tmp_path, beam))


def test_a_wall_has_an_interaction_table(tmp_path):
    bars = "curtains: 2, vertical: d12@200, horizontal: d10@200"
    wall = f"{{id: W, kind: wall, thickness: 200, lw: 2 m, hw: 9 m, lc: 3 m, {bars}}}"
    in_tension = 420 * 20 * math.pi * 36 / 1000  # ten bars in each curtain
    assert f"tension -{in_tension:.0f} " in printed(tmp_path, wall, "table interaction", "W")
