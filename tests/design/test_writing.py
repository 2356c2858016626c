"""What design changes, what it leaves, and the project that it writes."""

import json
import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import rccheck
from rccheck.errors import Problems
from rccheck.reading.yaml_patch import as_flow, patched
from rccheck.reading.yaml_tree import parse_yaml
from tests.design.helpers import designed, saved
from tests.formula.test_every_sheet import FUNCTIONS
from tests.support import BEAM, COLUMN, SLAB, area, project, run_cli

HEAD = "code: ACI 318-19\nunits: SI\ndefaults: {fc: 25, fy: 420, cover: 40}\nstock: [d10, d20]\n"
TYPED = (
    HEAD
    + """\
types:
  B:   # Träger
    kind: beam
    section: {b: 300,   h: 0.5 m}
    Bottom: 2Ø20   # thin
    stirrups: Ø10@200
  light: {type: B, section: 250x500}
members:
  - {id: 010, type: B, actions: [{M: 150}]}
  - {id: NO, type: B, actions: [{M: 200}]}
  - {id: child, type: light, actions: [{M: 20}]}
  - id: own
    type: B
    top: 2Ø20
    actions: [{M: 20}]
"""
)


def steel(path):
    return {m.id: m._written().get("bottom") for m in rccheck.check(path).members}


def test_a_type_is_designed_for_all_its_members_and_the_rest_keep_their_steel(tmp_path):
    """3d20 carry 0.9*395.8*(440 - 31) = 146 kN*m, 4d20 189 and five in two layers 220."""
    designed(tmp_path, TYPED)
    expected = (
        TYPED.replace("Bottom: 2Ø20 ", "Bottom: [3Ø20, 2Ø20] ")
        .replace("250x500}", "250x500, bottom: 2Ø20}")
        .replace("    actions: [{M: 20}]\n", "    actions: [{M: 20}]\n    bottom: 2Ø20\n")
    )
    assert (tmp_path / "new.yaml").read_text("utf-8") == expected
    assert (tmp_path / "project.yaml").read_text("utf-8") == TYPED


def test_only_all_trims_and_only_what_actions_test(tmp_path):
    beam = {**BEAM, "bottom": "4d20", "stirrups": "d10@100"}
    members = [{**beam, "actions": [actions]} for actions in ({"M": 60, "V": 70}, {"M": 60}, {"V": 70})]
    assert designed(tmp_path, project(*members))["proposals"] == []
    found = designed(tmp_path, project(*members, stock=["d10", "d20"]), trim=True)
    assert [{change["key"] for change in each["changes"]} for each in found["proposals"]] == [
        {"bottom", "stirrups"},
        {"bottom"},
        {"stirrups"},
    ]
    hoop = area(10) * 2 * (220 + 420)
    assert found["members"][0]["before"]["mass"] == pytest.approx(
        7850e-6 * (area(20, 4) + hoop / 100), rel=1e-5
    )


def test_steel_that_runs_through_the_zones_stays_so(tmp_path):
    zones = [{"name": "left", "to": "25%", "top": "2d12"}]
    actions = [{"at": "left", "M": -150, "V": 150}, {"at": "50%", "M": 170, "V": 10}]
    (proposal,) = designed(tmp_path, project({**BEAM, "span": 6000, "zones": zones, "actions": actions}))[
        "proposals"
    ]
    assert proposal["steel"]["zones"][0].keys() == {"name", "to", "top"}
    assert rccheck.check(tmp_path / "new.yaml").passed


@pytest.mark.parametrize(
    ("member", "reason", "section"),
    [
        ({**BEAM, "actions": [{"M": 50, "V": 600}]}, "too small for its shear", True),
        (
            {**BEAM, "top": "2d20", "actions": [{"M": 50, "V": 50, "T": 70}]},
            "too small for its torsion",
            True,
        ),
        ({**COLUMN, "actions": [{"P": 9000}]}, "strong enough", True),
        ({**SLAB, "span": 5000, "support": "simple", "actions": [{"M": 5}]}, "min-depth", True),
        ({**BEAM, "cover": 20, "actions": [{"M": 50}]}, "bars do not fix cover", False),
        (BEAM, "has no forces", False),
        ({**BEAM, "actions": [{"M": 1e6}]}, "strong and ductile", False),
    ],
)
def test_what_bars_cannot_mend_is_told_and_left(tmp_path, member, reason, section):
    found = designed(tmp_path, project(member))
    (proposal,) = found["proposals"]
    assert reason in proposal["reason"]
    assert (found["passed"], proposal["changes"], bool(proposal["section"])) == (False, [], section)
    if section:
        *sizes, (_, bars) = proposal["section"].items()
        larger = dict(sizes) if member["kind"] == "slab" else {"section": dict(sizes)}
        assert rccheck.check(project({**member, **larger, **bars})).passed


def test_includes_schedules_and_tables_are_found_from_another_folder(tmp_path):
    (tmp_path / "levels").mkdir()
    saved(tmp_path, "- {id: A, type: B, bottom: 2d20}  # weak\n", "levels/1.yaml")
    saved(tmp_path, "- {id: C, type: B}\n", "levels/2.yaml")
    saved(tmp_path, "id,type,bottom\n007,B,2d20\n", "schedule.csv")
    saved(tmp_path, "member,M\nA,140\nC,20\n007,140\n", "forces.csv")
    text = HEAD + "types: {B: {kind: beam, section: 300x500, bottom: 2d20, stirrups: d10@200}}\n"
    path = saved(tmp_path, text + "include: [levels/*.yaml, schedule.csv]\ntables: [{file: forces.csv}]\n")
    before = {each: each.read_bytes() for each in tmp_path.rglob("*.*")}
    done = run_cli("design", path, "--write", "out/b.yaml", "--format", "json", cwd=tmp_path)
    assert (done.returncode, len(json.loads(done.stdout)["written"])) == (0, 3)
    assert steel(tmp_path / "out/b.yaml") == {"A": "3d20", "C": "2d20", "007": "3d20"}
    assert (tmp_path / "out/b-1.yaml").read_text() == "- {id: A, type: B, bottom: 3d20}  # weak\n"
    assert {each: each.read_bytes() for each in before} == before


def test_nothing_is_overwritten_unasked(tmp_path):
    path = tmp_path / "p.yaml"
    path.write_bytes(TYPED.replace("\n", "\r\n").encode())
    refused = run_cli("design", path, "--write", path)
    assert (refused.returncode, "--force" in refused.stderr, steel(path)["NO"]) == (2, True, "2Ø20")
    assert run_cli("design", path, "--write", path, "--force").returncode == 0
    assert path.read_bytes().count(b"\r\n") == path.read_bytes().count(b"\n")
    assert rccheck.check(path).passed


def test_a_pattern_that_would_take_in_the_new_project_is_refused(tmp_path):
    saved(tmp_path, "- {id: Z, type: B, actions: [{M: 1}]}\n", "more.yaml")
    refused = run_cli(
        "design", saved(tmp_path, TYPED + "include: '*.yaml'\n"), "--write", tmp_path / "new.yaml"
    )
    assert (refused.returncode, "another folder" in refused.stderr) == (2, True)


def read(text):
    problems = Problems()
    tree = parse_yaml(text, "", problems)
    problems.raise_if_any()
    return tree


SHARED = """\
a: &base
  x: &bars 4d20  # é
  list:
  - 1
  - 2
b: *base
c:
  <<: *base
  y: *bars
d: {<<: [*base], z: "#4@8"}
"""


@pytest.mark.parametrize(
    "change", [{"x": "#5@6"}, {"list": ["3"]}, {"list": {"k": "v"}}, {"new": ["2#8", "a: b"]}]
)
@pytest.mark.parametrize("key", "abcd")
def test_a_change_does_not_leak_through_anchors(key, change):
    old = read(SHARED)
    new = {**old, key: {**old[key], **change}}
    text = patched(SHARED, old, new)
    assert (read(text), "# é" in text) == (new, True)


@settings(derandomize=True, database=None)
@given(st.text(st.sampled_from(list("a4#@:,-*&%'\" []{}~\\é\t\n\u2028")), min_size=1, max_size=6))
def test_any_text_is_written_as_itself(text):
    assert yaml.load(as_flow({"k": [text]}), yaml.BaseLoader) == {"k": [text]}


def test_the_sheets_of_required_steel_evaluate(tmp_path):
    actions = [{"M": 420, "V": 250, "P": 100}, {"M": -40, "P": -600}], [{"M": 90, "V": 120}]
    members = [{**BEAM, "top": "2d20", "actions": each} for each in actions]
    found = designed(tmp_path, project(*members, {**COLUMN, "actions": [{"P": 2000, "Mx": 300}]}))
    steps = [
        s for m in found["members"] for zone in m["zones"] for each in zone["steps"].values() for s in each
    ]
    worked = [step for step in steps if step["expression"]]
    assert len(worked) > 60
    assert all(
        math.isclose(eval(s["expression"], FUNCTIONS), s["value"], rel_tol=1e-4, abs_tol=1e-9) for s in worked
    )


@pytest.mark.parametrize(
    "action", [{"M": 120, "P": 200}, {"M": 330}, {"M": 330, "P": 150}, {"M": 20, "P": -500}]
)
def test_the_required_steel_is_just_enough(tmp_path, action):
    """The checks solve by strain compatibility over both faces, which may find a little more."""
    beam = {**BEAM, "top": "2d20", "actions": [action]}
    required = designed(tmp_path, project(beam))["members"][0]["required"]
    faces = {
        key: {"area": required[key], "depth": d} if required[key] else "none"
        for key, d in (("bottom", 440), ("top", 60))
    }
    (member,) = rccheck.check(project({**beam, **faces})).members
    ratio = max(check.ratio for check in member.checks if check.rule in ("flexure", "axial"))
    assert ratio == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize(
    "command",
    [["design", "--sheets"], ["substitute", "--fy", "345"], ["substitute", "--fc", "20"], ["substitute"]],
)
@pytest.mark.parametrize("format", ["table", "markdown"])
def test_a_users_text_stays_text(tmp_path, command, format):
    path = saved(tmp_path, project({**BEAM, "id": "[red]B|1\x1b", "actions": [{"M": 160}]}))
    shown = run_cli(
        command[0], path, *command[1:], "--format", format, COLUMNS="200", PYTHONIOENCODING="utf-8"
    ).stdout
    assert ("[red]B|1\\x1b" if format == "table" else "\\[red\\]B\\|1") in shown
