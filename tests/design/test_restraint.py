"""What `design` leaves alone, and what it prefers."""

import random

import pytest

import rccheck
from rccheck._api import Options
from rccheck.design import run
from tests.design.helpers import saved
from tests.support import BEAM, COLUMN, area, project


def revised(folder, member, only_add=False, **options):
    """The changes by key, and the revised member as it is checked from the written file."""
    found, files = run.design(
        saved(folder, project(member)), Options(**options), False, folder / "new.yaml", only_add=only_add
    )
    (folder / "new.yaml").write_text(files[folder / "new.yaml"], "utf-8")
    changes = {change.key: change.new for revision in found.revisions for change in revision.changes}
    return changes, rccheck.check(folder / "new.yaml").members[0]


def test_a_face_that_no_action_tests_keeps_its_bars(tmp_path):
    member = {**BEAM, "bottom": "3 T22", "top": "2d12", "actions": [{"M": -120, "V": 80}]}
    changes, after = revised(tmp_path, member)
    assert ("bottom" in changes, "top" in changes, after.status) == (False, True, "pass")


def test_steel_that_does_not_change_keeps_its_notation(tmp_path):
    member = {**BEAM, "bottom": "2d12", "top": "2 T12", "actions": [{"M": 120, "V": 80}, {"M": -5}]}
    assert "top" not in revised(tmp_path, member)[0]


@pytest.mark.parametrize("seed", range(6))
def test_only_add_changes_only_what_fails(tmp_path, seed):
    draw = random.Random(seed)
    member = {
        **BEAM,
        "top": draw.choice(["4d22", "3d25", "2d18+2d14"]),
        "bottom": "2d14",
        "stirrups": "d8@110",
    }
    member["actions"] = [{"M": draw.uniform(80, 150), "V": 60}, {"M": -30, "V": 70}]
    changes, after = revised(tmp_path, member, only_add=True)
    assert (list(changes), after.status) == (["bottom"], "pass")


def test_only_add_keeps_a_columns_bars_where_its_ties_fail(tmp_path):
    member = {**COLUMN, "bars": {"size": "d22", "along_b": 3, "along_h": 4}, "ties": "d10@500"}
    changes, after = revised(tmp_path, member | {"actions": [{"P": 500, "Vy": 10}]}, only_add=True)
    assert (list(changes), after.status) == (["ties"], "pass")


@pytest.mark.parametrize(
    "member",
    [
        {**BEAM, "actions": [{"M": 135, "V": 170}]},
        {**COLUMN, "bars": "8d20", "actions": [{"P": 2000, "Mx": 170, "Vy": 30}]},
    ],
)
def test_a_maximum_ratio_holds_for_the_new_steel(tmp_path, member):
    changes, after = revised(tmp_path, member, max_ratio=0.8)
    assert changes
    assert (after.status, after.ratio <= 0.8) == ("pass", True)


def test_smaller_bars_are_tried_where_the_lightest_have_too_short_a_lap(tmp_path):
    """1 % is 1925 mm2. Four d25 need a lap of 619 mm, and ten d16 one of 477 mm."""
    member = {**COLUMN, "section": "350x550", "bars": "8d16", "anchorage": [{"lap": 500}]}
    _, after = revised(tmp_path, member | {"actions": [{"P": 1500, "Vy": 10}]})
    assert after.status == "pass"


def test_one_size_is_preferred_to_a_slightly_lighter_mix(tmp_path):
    """About 910 mm2 is needed. 4d16+1d12 has 917 mm2, and 3d20 has 942."""
    assert area(16, 4) + area(12) < area(20, 3) < 1.03 * (area(16, 4) + area(12))
    member = {**BEAM, "section": "350x500", "bottom": "2d12", "actions": [{"M": 141, "V": 50}]}
    assert revised(tmp_path, member)[0]["bottom"] == "3d20"
