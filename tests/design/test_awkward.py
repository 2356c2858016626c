"""Members and stocks at the edge of what design can do. Expected values follow from the input."""

import pytest
import yaml

import rccheck
from rccheck._api import Options
from rccheck.design import run
from rccheck.project.settings import read_settings
from rccheck.report import design as report
from tests.design.helpers import designed, saved, substituted
from tests.support import BEAM, COLUMN, SLAB, area, project, run_cli

HEAVY = {**BEAM, "section": "300x600", "bottom": "4d25", "top": "3d25", "stirrups": "d10@350"}


def proposal(folder, member, **more):
    (found,) = designed(folder, project(member, **more))["proposals"]
    return found


def provided(folder):
    revised = yaml.safe_load((folder / "new.yaml").read_text("utf-8"))
    return designed(folder, revised)["members"][0]["provided"]


@pytest.mark.parametrize(
    "unverified",
    [{"actions": [{"M": 100, "V": 200, "Mx": 80}]}, {"span": 2000, "actions": [{"M": 100, "V": 200}]}],
    ids=["uncovered moment", "deep beam"],
)
def test_no_steel_is_cut_where_a_rule_is_unverified(tmp_path, unverified):
    assert "stirrups" in {each["key"] for each in proposal(tmp_path, HEAVY | unverified)["changes"]}
    after = provided(tmp_path)
    assert after["bottom"] >= area(25, 4) - 0.01
    assert after["top"] >= area(25, 3) - 0.01


def test_a_waived_rule_does_not_stop_the_others_from_being_mended(tmp_path):
    """No stirrups take φVn past 0.75*0.83*sqrt(30)*250*392 = 334 kN."""
    beam = {**BEAM, "id": "B", "fc": 30, "section": "250x450", "bottom": "2d16", "stirrups": "d12@75"}
    waivers = [{"members": "B", "rule": "shear", "reason": "wrapped"}]
    found = designed(tmp_path, project(beam | {"actions": [{"M": 120, "V": 360}]}, waivers=waivers))
    assert found["members"][0]["after"]["status"] == "waived"
    assert provided(tmp_path)["stirrups"] >= area(12, 2) / 75 - 1e-4


def test_each_leg_has_a_bar_at_both_faces(tmp_path):
    """318-19 holds legs to d = 340 mm apart, so a 1000 mm web needs four."""
    beam = {**BEAM, "section": "1000x400", "top": "2d12", "actions": [{"M": 200, "V": 400}]}
    steel = proposal(tmp_path, beam, stock={"bars": ["d20"]})["steel"]
    assert int(steel["top"].removesuffix("d20")) >= int(steel["stirrups"]["legs"]) >= 4


def test_no_leg_crosses_the_hollow_of_a_box(tmp_path):
    box = {
        "shape": "polygon",
        "points": [[0, 0], [700, 0], [700, 800], [0, 800]],
        "holes": [[[150, 150], [550, 150], [550, 650], [150, 650]]],
    }
    beam = {**BEAM, "fc": 30, "section": box, "actions": [{"M": 700, "V": 300}]}
    assert isinstance(proposal(tmp_path, beam)["steel"]["stirrups"], str)  # two legs


def test_distribution_steel_stays_on_both_faces(tmp_path):
    """0.0018*300*1000 = 540 mm2/m, so 270 at each face: d10@275 has 286 and d10@300 only 262."""
    slab = {**SLAB, "h": 300, "distribution": ["d8@300", "d8@300"], "actions": [{"M": 50}]}
    assert proposal(tmp_path, slab, stock=["d10"])["steel"]["distribution"] == ["d10@275"] * 2


def test_a_beam_that_is_too_narrow_is_not_deepened(tmp_path):
    """Two d12 in d10 stirrups need 2*(40 + 10 + 12) + 26.7 = 151 mm, and carry 11 kN*m at d = 144 mm."""
    lintel = {**BEAM, "section": "150x200", "bottom": "2d8", "top": "none", "stirrups": "d6@75"}
    lintel["actions"] = [{"M": 10, "V": 20}]
    section = proposal(tmp_path, lintel)["section"]
    assert (section["b"], section["h"]) == (175, 200)


def test_a_column_that_lacks_its_storey_is_not_called_too_small(tmp_path):
    column = {**COLUMN, "length": 4000, "bracing": "sway", "k": 1.4, "actions": [{"P": 1200, "Mx": 300}]}
    found = proposal(tmp_path, column)
    assert found["reason"].startswith("bars do not fix slenderness")
    assert found["section"] is None


@pytest.mark.parametrize(
    ("member", "stock", "reason"),
    [
        ({**BEAM, "actions": [{"M": 50, "V": 300}]}, {"stirrups": "none"}, "the stock has none"),
        ({**COLUMN, "actions": [{"P": 4000, "Vy": 10}]}, {"stirrups": "none"}, "the stock has none"),
        ({**COLUMN, "actions": [{"P": 4000}]}, {"bars": ["d6"]}, "between 1% and"),
    ],
)
def test_a_stock_that_cannot_serve_is_named(tmp_path, monkeypatch, member, stock, reason):
    monkeypatch.setattr(run, "smallest_sections", lambda _, families, narrow: [None] * len(families))
    assert reason in proposal(tmp_path, member, stock=stock)["reason"]


def test_a_list_of_large_bars_makes_no_stirrups_of_them(tmp_path):
    beam = {**BEAM, "actions": [{"M": 170, "V": 100}]}
    assert proposal(tmp_path, beam, stock=["d20", "d25"])["steel"]["stirrups"].startswith("d10@")


def test_what_the_written_project_lacks_is_told(tmp_path):
    found = designed(tmp_path, project({**BEAM, "actions": [{"M": 170, "V": 100}]}), code="318-11")
    assert "--code 318-11" in found["notes"][-2]
    assert "hanger bars" in found["notes"][-1]


def test_the_table_leaves_out_what_says_nothing(tmp_path):
    path = saved(tmp_path, project({**BEAM, "top": "2d12", "actions": [{"M": 50}]}, BEAM))
    found, _ = run.design(path, Options(), False, None)
    _, required, unloaded, closing = report.listings(found, everything=False)
    assert [row[1] for row in required.rows] == ["bottom"]
    assert unloaded.title.endswith("unverified (actions)")
    assert closing.notes[-1].startswith("As given")


def test_a_strength_in_place_that_beats_the_substitute_is_told(tmp_path):
    pours = [{"name": "p", "members": "C", "tests": [20], "in_place": 20}]
    keys = project({**COLUMN, "id": "C", "actions": [{"P": 500}]}, pours=pours)
    assert "in place applies to 1" in substituted(tmp_path, keys, fc=40)["notes"][0]
    assert substituted(tmp_path, keys, fc=18)["notes"] == []


def test_a_side_of_a_section_is_set_through_the_section():
    with pytest.raises(rccheck.InputError, match="section=300x600"):
        read_settings(["b=200"])


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("ratios --fc 25 --fy 690 --code 318-11", "fy counts up to 550 MPa"),
        ("xi --fc 10 --fy 420", "no f'c below 17 MPa"),
        ("bars --bar 12 --bar #4", "129"),  # 0.20 in2
        ("xi --fc 25 --fy abc", "--fy: 'abc' is not"),
    ],
)
def test_tables_say_what_they_made_of_their_options(words, said):
    done = run_cli("table", *words.split())
    assert said in done.stdout + done.stderr
