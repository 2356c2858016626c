"""The gate's promise, under `diff` and under `check --baseline` alike.

Which revision is worse is known from how it was made: a greater force, a lower strength or less input.
"""

import copy
import json
import random

import pytest
import yaml

from rccheck._api import Options, run
from rccheck.gate.compare import compare
from rccheck.gate.saved import saved_snapshots
from rccheck.gate.snapshot import snapshot_of_results
from rccheck.reading.files import InputFiles
from tests.support import BEAM, COLUMN, SLAB, project, run_cli

WALL = {"kind": "wall", "thickness": 150, "lw": 3000, "hw": 9000, "lc": 3000, "curtains": 2, "cover": 20}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
PAD = {"kind": "footing", "cover": 75, "plan": 2400, "h": 700, "column_section": "500x500", "bottom": "16d20"}
PAD |= {"dowels": "8d16"}
PLATE = {"kind": "punching", "h": 200, "cover": 20, "column_section": "400x400", "free_edges": "none"}
PLATE |= {"top": "d16@100"}
RIB = {**BEAM, "kind": "joist", "section": {"shape": "T", "bw": 200, "h": 400, "hf": 70}, "spacing": 800}
RIB |= {"bottom": "2d16", "stirrups": "d8@150"}
PANEL = {"kind": "two_way_slab", "h": 150, "cover": 20, "spans": [4000, 5000]}
PANEL |= {"continuous": {"long_edges": 2, "short_edges": 2}}
PANEL |= {way: {"bottom": "d10@250", "top": "d10@250"} for way in ("short", "long")}
LONG = {"length": 9000, "bracing": "braced"}

# Each fails or is unverified. In none does a greater force help.
MEMBERS = {
    "beam": {**BEAM, "actions": [{"M": 170, "V": 50}]},
    "torn beam": {**BEAM, "actions": [{"case": "A", "P": -900, "M": 5}, {"case": "B", "M": 50, "V": 20}]},
    "deep beam": {
        **BEAM,
        "section": "300x900",
        "span": 3000,
        "skin": "d10@150",
        "stirrups": "d10@150",
        "actions": [{"M": 150, "V": 100}],
    },
    "sideways beam": {**BEAM, "top": {"area": 200, "depth": 60}, "actions": [{"M": 50, "V": 40, "My": 30}]},
    "lapped beam": {**BEAM, "actions": [{"M": 50, "V": 40}], "anchorage": [{"bars": "bottom", "lap": 400}]},
    "joist": {**RIB, "actions": [{"M": 70, "V": 30}]},
    "slab": {**SLAB, "actions": [{"M": 40, "V": 20}]},
    "pulled slab": {**SLAB, "actions": [{"M": 10, "V": 20, "P": -30}]},
    "panel": {**PANEL, "loads": {"D": 8, "L": 12}},
    "column": {**COLUMN, "actions": [{"P": 3200, "Mx": 200, "Vy": 40}]},
    "buckled column": {**COLUMN, **LONG, "actions": [{"P": 2200, "My": 20, "Vx": 5}]},
    "wall": {**WALL, "actions": [{"P": 5000, "Mx": 900, "Vy": 1500}]},
    "buckled wall": {**WALL, "lc": 6000, "actions": [{"P": 600, "Mx": 100, "Vy": 50, "My": 10}]},
    "punching": {**PLATE, "actions": [{"V": 700}]},
    "footing": {**PAD, "actions": [{"P": 5000}]},
    "unserved footing": {**PAD, "soil_pressure": 150, "actions": [{"P": 800}]},
}


def saved(folder, members, waived=False):
    keys = project(*({"fc": 25, "fy": 420, **m, "id": name} for name, m in members.items()))
    if waived:
        rules = {
            c.rule
            for m in run(keys, Options()).members
            for c in m.checks
            if c.status in ("fail", "unverified")
        }
        keys["waivers"] = [{"members": ["*"], "rule": rule, "reason": "accepted"} for rule in sorted(rules)]
    (folder / "p.yaml").write_text(yaml.safe_dump(keys))
    return keys


def stopped(folder, old, new, waived=False):
    """The members for which the revision is stopped. Both gates must agree."""
    keys, path = saved(folder, old, waived), folder / "p.yaml"
    (folder / "base.json").write_text(json.dumps(run(path, Options()).to_dict()))
    keys["members"] = [{"fc": 25, "fy": 420, **member, "id": name} for name, member in new.items()]
    path.write_text(yaml.safe_dump(keys))
    (before,) = saved_snapshots(folder / "base.json", InputFiles())
    by_diff = {
        m.id for m in compare(before, snapshot_of_results(run(path, Options()))).members if m.regression
    }
    by_baseline = {
        m.id for m in run(path, Options(baseline=str(folder / "base.json"))).members if m._fails_run
    }
    assert by_diff == by_baseline
    return by_diff


def revised(edit):
    members = copy.deepcopy(MEMBERS)
    for member in members.values():
        edit(member)
    return members


def forces_of(member):
    groups = member.get("actions") or [member["loads"]]
    return [(group, name) for group in groups for name in group if name != "case"]


@pytest.mark.parametrize("waived", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_a_greater_force_is_stopped(tmp_path, seed, waived):
    draw = random.Random(seed)

    def raise_one(member):
        group, name = draw.choice(
            [each for each in forces_of(member) if abs(each[0][each[1]]) > 5 or each[1] == "Vx"]
        )
        group[name] *= draw.uniform(1.05, 3)

    assert stopped(tmp_path, MEMBERS, revised(raise_one), waived) == set(MEMBERS)


@pytest.mark.parametrize("waived", [False, True])
def test_a_lower_strength_is_stopped(tmp_path, waived):
    assert stopped(tmp_path, MEMBERS, revised(lambda member: member.update(fc=22, fy=400)), waived) == set(
        MEMBERS
    )


@pytest.mark.parametrize("waived", [False, True])
def test_the_same_or_a_better_project_passes(tmp_path, waived):
    def lighten(member):
        for group, name in forces_of(member):
            group[name] *= 0.97

    assert stopped(tmp_path, MEMBERS, MEMBERS, waived) == set()
    assert stopped(tmp_path, MEMBERS, revised(lighten), waived) == set()


@pytest.mark.parametrize("waived", [False, True])
@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("beam", {"actions": [{"V": 50}]}),
        ("beam", {"actions": [{"M": 170}]}),
        ("torn beam", {"actions": [{"case": "B", "M": 50, "V": 20}]}),
        ("sideways beam", {"actions": [{"M": 50, "V": 40}]}),
        ("deep beam", {"span": None}),
        ("deep beam", {"stirrups": "d10@250"}),
        ("lapped beam", {"anchorage": None}),
        (
            "lapped beam",
            {"anchorage": [{"bars": "bottom", "lap": 2000}], "bottom": {"area": 942, "depth": 440}},
        ),
        ("buckled column", {"length": None, "bracing": None}),
        ("buckled wall", {"lc": 7000}),
        ("unserved footing", {"soil_pressure": 75}),
        ("unserved footing", {"soil_pressure": None}),
        ("unserved footing", {"plan": 2200}),
    ],
)
def test_less_input_or_a_weaker_member_is_stopped(tmp_path, name, change, waived):
    new = {key: value for key, value in (MEMBERS[name] | change).items() if value is not None}
    assert stopped(tmp_path, {name: MEMBERS[name]}, {name: new}, waived) == {name}


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("beam", {"bottom": "3d22"}),  # still failing, and d is 1 mm less
        ("beam", {"bottom": "4d22"}),
        ("beam", {"fc": 30}),
        ("deep beam", {"span": 6000}),
        ("deep beam", {"stirrups": "d12@150"}),
        ("sideways beam", {"actions": [{"M": 50, "V": 40, "My": 1}]}),
        ("buckled column", {"length": 2000}),
        ("buckled wall", {"thickness": 300, "horizontal": "d12@200"}),
        ("unserved footing", {"service": [{"P": 600}]}),
    ],
)
def test_a_fix_is_not_stopped(tmp_path, name, change):
    assert stopped(tmp_path, {name: MEMBERS[name]}, {name: MEMBERS[name] | change}) == set()


def test_a_lesser_action_cannot_grow_under_a_failure_without_a_ratio(tmp_path):
    def member(M):
        return {"B": {**BEAM, "actions": [{"P": -900, "M": 900}, {"M": M}]}}

    assert stopped(tmp_path, member(50), member(500)) == {"B"}


@pytest.fixture
def gated(tmp_path):
    """A folder with three failing beams and their baseline, and a way to revise them and run a command."""

    def command(moments, *arguments):
        saved(tmp_path, {name: {**BEAM, "actions": [{"M": M}]} for name, M in moments.items()})
        return run_cli(*arguments, cwd=tmp_path, COLUMNS="300")

    command({"A": 170, "B": 170, "C": 170}, "check", "p.yaml", "--report", "base.json")
    return command


CHECK = ("check", "p.yaml", "--baseline", "base.json")


def test_the_last_line_counts_known_failures_apart(gated):
    done = gated({"A": 170, "B": 170, "C": 170, "D": 10}, *CHECK)
    assert done.stdout.splitlines()[-1] == "PASS  4 members: 1 pass, 3 known from the baseline"


def test_an_update_drops_and_tightens_and_accepts_nothing_new(gated, tmp_path):
    revision = {"A": 160, "B": 190, "D": 170}
    stale = "A is better in flexure (bottom); C is no longer in the project"
    assert stale in gated(revision, *CHECK).stdout
    assert gated(revision, *CHECK, "--update-baseline").returncode == 1
    kept = {m["id"]: m["forces"]["M"][1] for m in json.loads((tmp_path / "base.json").read_text())["members"]}
    assert kept == {"A": 160, "B": 170}
    assert [gated({"A": M, "B": 170}, *CHECK).returncode for M in (160, 165)] == [0, 1]


def test_an_update_of_a_part_keeps_the_rest(gated, tmp_path):
    assert gated({"A": 160, "B": 100, "C": 170}, *CHECK, "--only", "A", "--update-baseline").returncode == 0
    assert [m["forces"]["M"][1] for m in json.loads((tmp_path / "base.json").read_text())["members"]] == [
        160,
        170,
        170,
    ]


@pytest.mark.parametrize("option", [("--set", "section=250x400"), ("--code", "318-11")])
def test_a_baseline_of_another_run_accepts_nothing(gated, option):
    gated({"A": 170}, "check", "p.yaml", *option, "--report", "base.json")
    done = gated({"A": 170}, *CHECK)
    assert (done.returncode, "so it accepts nothing" in done.stdout) == (1, True)
    assert gated({"A": 170}, "diff", "base.json", "p.yaml").returncode == 1
    assert gated({"A": 170}, *CHECK, *option).returncode == 0
    assert gated({"A": 170}, *CHECK, "--update-baseline").returncode == 2


def test_a_baseline_of_another_project_accepts_nothing(gated, tmp_path):
    (tmp_path / "other").mkdir()
    saved(tmp_path / "other", {"A": {**BEAM, "actions": [{"M": 170}]}})
    done = gated({"A": 170}, "check", "other/p.yaml", "--baseline", "base.json")
    assert (done.returncode, "is of another project" in done.stdout) == (1, True)


def test_results_without_forces_say_what_is_not_compared(gated, tmp_path):
    document = json.loads((tmp_path / "base.json").read_text())
    for member in document["members"]:
        del member["forces"], member["cases"], member["strengths"]
    (tmp_path / "base.json").write_text(json.dumps(document))
    for arguments in (CHECK, ("diff", "base.json", "p.yaml")):
        done = gated(dict.fromkeys("ABC", 170), *arguments)
        assert (done.returncode, "without forces and strengths" in done.stdout) == (0, True)


def test_diff_names_a_removed_failure_first_and_shows_forces(gated):
    done = gated({"B": 170, "C": 200}, "diff", "base.json", "p.yaml", "--format", "json")
    first, second = json.loads(done.stdout)["members"]
    assert (first["id"], first["change"], second["edits"][0]["after"]) == ("A", "removed", "200")


def test_a_change_of_a_force_that_governs_nothing_is_an_edit():
    def snapshot(M):
        return snapshot_of_results(
            run(project({**BEAM, "actions": [{"M": 9}, {"M": M}, {"M": 90}]}), Options())
        )

    (member,) = compare(snapshot(40), snapshot(50)).members
    assert (member.change, member.edits[0].key, member.regression) == ("edited", "M", False)


SPAN = {**BEAM, "span": 6000, "support": "simple"}
SWAYING = {**COLUMN, "length": 6000, "bracing": "sway", "k": 1.5}
DEAD, LIVE = {"load": "D", "M": 60, "V": 20}, {"load": "L", "M": 60, "V": 20}


def cases(**moments):
    return [{"case": case, "V": 50} | ({"M": M} if M else {}) for case, M in moments.items()]


@pytest.mark.parametrize(
    ("member", "old", "new"),
    [
        (BEAM, {"unfactored": [DEAD, LIVE]}, {"unfactored": [DEAD, {"load": "L", "V": 20}]}),
        (BEAM, {"unfactored": [DEAD, LIVE]}, {"unfactored": [DEAD]}),
        (SPAN, {"loads": {"D": 12, "L": 14}}, {"loads": {"L": 14}}),
        (BEAM, {"actions": cases(A=40, B=40, C=170)}, {"actions": cases(A=130, B=130, C=None)}),
        ({**SPAN, "span": 8000, "loads": {"D": 4, "L": 4}}, {"deflection": "fragile-partitions"}, {}),
        ({**BEAM, "actions": cases(A=40)}, {"exposure": "ground"}, {}),
        (SWAYING, *({"actions": [{"P": 500, "My": 40, "My_sway": part}]} for part in (10, 39))),
        (SWAYING, *({"actions": [{"P": 900, "My": M}, {"P": 100, "My": 60}]} for M in (20, 59))),
        ({**PAD, "soil_pressure": 150}, *({"actions": [{"P": P, "Mx": 100}]} for P in (800, 400))),
        (MEMBERS["deep beam"], {"skin": "d12@150"}, {"skin": "d10@250"}),
        (MEMBERS["buckled column"], {"cover": 40}, {"cover": 70}),
    ],
)
def test_a_quiet_way_to_be_worse_is_stopped(tmp_path, member, old, new):
    assert stopped(tmp_path, {"M": {**member, **old}}, {"M": {**member, **new}}) == {"M"}


@pytest.mark.parametrize(
    ("member", "old", "new"),
    [
        (
            {**PAD, "soil_pressure": 150, "unfactored": [{"load": "D", "P": 800}, {"load": "L", "P": 400}]},
            {},
            {"plan": 2800},
        ),
        ({**SPAN, "cover": 30, "loads": {"D": 10, "L": 8}}, {}, {"section": "300x550"}),
        (BEAM, {"actions": cases(A=170) + cases(A=90)}, {"actions": cases(A=165), "bottom": "4d20"}),
        (BEAM, {"actions": cases(U2=170)}, {"actions": cases(ULS2=120)}),
        ({**BEAM, "top": "2d12", "actions": cases(A=170)}, {"fyt": 420}, {"bottom": "4d20"}),
    ],
)
def test_a_real_improvement_passes(tmp_path, member, old, new):
    assert stopped(tmp_path, {"M": {**member, **old}}, {"M": {**member, **new}}) == set()


def test_a_new_member_cannot_hide_under_an_earlier_waiver(tmp_path):
    assert stopped(tmp_path, {"A": MEMBERS["beam"]}, {"B": MEMBERS["beam"]}, waived=True) == {"B"}


def test_a_baseline_that_cannot_be_used_does_not_pass_a_waived_member(tmp_path):
    saved(tmp_path, {"A": MEMBERS["beam"]}, waived=True)
    run_cli("check", "p.yaml", "--set", "fc=35", "--report", "b.json", cwd=tmp_path)
    done = run_cli("check", "p.yaml", "--baseline", "b.json", cwd=tmp_path)
    assert (done.returncode, "cannot show" in " ".join(done.stdout.split())) == (1, True)
