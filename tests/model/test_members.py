"""What a model and a project together make of each member."""

import pytest

import rccheck
from tests.model.helpers import BARS, Model, found, portal, write_workbook
from tests.project.helpers import error_of
from tests.support import run_cli

PLAIN = {"fy": 420, "cover": 40}


def statuses(members):
    return {name: member["status"] for name, member in members.items()}


def test_only_the_bars_are_typed(tmp_path):
    members = portal().check(tmp_path, defaults=PLAIN, types={"G": BARS["beam"], "K": BARS["column"]})
    assert statuses(members) == dict.fromkeys(("L1-B1", "L1-C1", "L1-C2"), "pass")


def test_the_order_of_the_levels(tmp_path):
    keys = {
        "defaults": {**PLAIN, **BARS, "fc": 21},
        "types": {"K": {"fc": 22}},
        "assign": [
            {"labels": "C*", "set": {"fc": 23}},
            {"storeys": "L2..L3", "kinds": "column", "set": {"fc": 24}},
        ],
        "members": [{"id": "L3-C1", "fc": 25}],
    }
    model = Model(4).beam("B1", (0, 0), (3, 0))
    for storey in (1, 2, 3, 4):
        model.columns((0, 0), storey=storey)
    assert [m["input"]["fc"] for m in model.check(tmp_path, **keys).values()] == [
        "30 MPa",
        "23",
        "24",
        "25",
        "23",
    ]
    assert model.check(tmp_path, **keys | {"assign": []})["L1-C1"]["input"]["fc"] == "22"


def test_assign_from_a_schedule(tmp_path):
    (tmp_path / "a.csv").write_text("storey,labels,bottom,cover (cm)\nL1,B1; C2,4d25,5\n")
    members = portal().check(tmp_path, assign=["a.csv"])
    assert [(m["input"].get("bottom"), m["input"]["cover"]) for m in members.values()] == [
        ("4d25", "5 cm"),
        (None, "40"),
        (None, "5 cm"),
    ]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"assign": [{"labels": "X*", "set": {"fc": 30}}]}, "'X*' matches no member"),
        ({"assign": [{"storeys": "L1..L9", "set": {"fc": 30}}]}, "'L1..L9' matches no member"),
        ({"assign": [{"labels": "B1", "sections": "K", "set": {"fc": 30}}]}, "no member matches all"),
        ({"assign": [{"labels": "B1", "set": {"ties": "d10@100"}}]}, "'ties' is not a key of these members"),
        ({"assign": [{"labels": "B1"}]}, "give either 'set'"),
        ({"members": [{"id": "L1-B1", "start": [0, 0, 0]}]}, "the model gives its position"),
        ({"model": "f.csv"}, "no model was found"),
    ],
)
def test_errors(tmp_path, keys, words):
    assert words in error_of(portal().write(tmp_path, **keys))


def test_bracing_is_asked_once(tmp_path):
    column = {key: value for key, value in BARS["column"].items() if key != "bracing"}
    with pytest.raises(rccheck.InputError) as caught:
        portal().check(tmp_path, defaults={**PLAIN, "column": column})
    assert ["'bracing'" in problem.message for problem in caught.value.problems] == [True]


@pytest.mark.parametrize(
    ("change", "keys", "rule", "status", "words"),
    [
        (None, {"defaults": {**PLAIN, "column": BARS["column"]}}, "reinforcement", "unverified", "no bars"),
        (None, {"types": {"G": {"bottom": "14d32"}}}, "reinforcement", "fail", "side by side"),
        (None, {"types": {"G": {"section": "300x650"}}}, "model", "unverified", "analysis used 300 x 600"),
        (lambda m: m.rows.pop("Beam"), {}, "actions", "unverified", "no forces"),
        (lambda m: m.force("B1", 7, M3=1), {}, "model", "unverified", "beyond its length"),
        (
            lambda m: m.more.append('FRAMESECTION "G" SHAPE "SD Section"'),
            {},
            "model",
            "unverified",
            "'section'",
        ),
        (lambda m: m.more.append('FRAMESECTION "G" D oops'), {}, "model", "unverified", "'section'"),
        (
            lambda m: m.more.append('MATERIAL "C30" FC 30'),
            {"defaults": {**PLAIN, **BARS, "fc": 30}},
            "model",
            "unverified",
            "fc",
        ),
        (lambda m: m.more.append('LINEASSIGN "B1" "L1" ANG 180'), {}, "model", "unverified", "rotated"),
    ],
)
def test_one_member_does_not_stop_the_others(tmp_path, change, keys, rule, status, words):
    model = portal()
    if change:
        change(model)
    members = model.check(tmp_path, **keys)
    assert [(each, words in message) for each, message in found(members["L1-B1"], rule)] == [(status, True)]
    assert (members["L1-B1"]["status"], members["L1-C1"]["status"]) == (status, "pass")


def test_a_flange_or_a_small_difference_is_no_drift(tmp_path):
    section = {"shape": "T", "bw": 305, "h": 600, "hf": 120, "bf": 900}
    assert portal().check(tmp_path, types={"G": {"section": section}})["L1-B1"]["status"] == "pass"


def test_a_piece_without_forces_is_noticed(tmp_path):
    model = Model().columns((0, 0), (6, 0)).beam("B1", (0, 0), (3, 0)).beam("B2", (3, 0), (6, 0))
    ((status, message),) = found(model.force("B1", 1, M3=20).check(tmp_path)["L1-B1"], "actions")
    assert (status, "'B2'" in message) == ("unverified", True)
    assert "piece of the girder 'L1-B1'" in error_of(
        model.write(tmp_path, members=[{"id": "L1-B2", "top": "4d25"}])
    )


def test_steel_is_counted_and_unknown_objects_are_reported(tmp_path):
    model = portal().beam("B2", (0, 0), (0, 2), section="I").force("B2", 0, M3=900).force("B3", 0, M3=1)
    results = rccheck.check(model.write(tmp_path)).to_dict()
    assert {m["id"]: m["status"] for m in results["members"] if m["kind"] == "beam"} == {
        "L1-B1": "pass",
        "L1-B3": "unverified",
    }
    assert (results["notes"][-1].endswith(": 1."), results["tables"][0]["left_out"]) == (
        True,
        {"not concrete": 1},
    )
    assert rccheck.check(model.write(tmp_path, tables=[{"file": "f.csv", "unmatched": "ignore"}])).passed
    assert rccheck.check(model.write(tmp_path, assign=[{"labels": "B3", "leave_out": True}])).passed


def test_like_members_share_one_message_in_every_format(tmp_path):
    portal().write(tmp_path, defaults=PLAIN)
    reports = [
        f"--report=r.{ending}" for ending in ("md", "html", "xlsx", "csv", "json", "xml", "sarif", "pdf")
    ]
    done = run_cli("check", "p.yaml", *reports, cwd=tmp_path)
    assert (done.returncode, done.stdout.count("it has no bars"), "L1-C1, L1-C2" in done.stdout) == (
        1,
        2,
        True,
    )
    for command in (
        "explain p.yaml L1-B1",
        "substitute p.yaml --fy 345 --lowest-fc",
        "check p.yaml --baseline r.json",
    ):
        assert run_cli(*command.split(), cwd=tmp_path).stderr == ""


def test_piers(tmp_path):
    model = Model(2).panel("W1", (0, 0), (2, 0), thickness=300).panel("W1", (2, 0), (4, 0), thickness=300)
    model.panel("W1", (0, 0), (2, 0), storey=2).panel("W2", (9, 0), (9, 0.6))
    model.panel("W3", (20, 0), (24, 0)).panel("W3", (20, 0), (20, 2))
    members = model.panel("W4", (30, 0), (32, 0)).panel("W4", (33, 0), (35, 0)).check(tmp_path)
    sizes = [
        [members[name]["input"][key] for key in ("thickness", "lw", "lc", "hw")]
        for name in ("L1-W1", "L2-W1")
    ]
    assert sizes == [["300 mm", "4000 mm", "3500 mm", "7000 mm"], ["200 mm", "2000 mm", "3500 mm", "7000 mm"]]
    assert (members["L1-W2"]["kind"], members["L1-W2"]["input"]["section.h"]) == ("column", "600 mm")
    assert "several legs" in found(members["L1-W3"], "model")[0][1]
    assert "an opening" in found(members["L1-W4"], "model")[0][1]


def test_an_equivalent_rectangle_is_known_by_its_thickness(tmp_path):
    project = Model().force("W1", "Top", P=-9).force("W2", "Top", P=-9).write(tmp_path, model="w.xlsx")
    headers = "Story|Pier|Width Bottom|Thickness Bottom|Material|CG Bottom Z|CG Top Z"
    tables = {
        "Pier Section Properties": (
            headers,
            "||m|mm||m|m",
            [["L1", "W1", 4, 200, "C", 0, 3], ["L1", "W2", 4, 300, "C", 0, 3]],
        ),
        "Wall Property Definitions - Specified": ("Name|Material|Wall Thickness", "||mm", [["T", "C", 200]]),
        "Material Properties - Concrete Data": ("Material|Fc|LtWtConc", "|tonf/m²|", [["C", 3000, "Yes"]]),
    }
    write_workbook(tmp_path / "w.xlsx", tables)
    straight, with_legs = rccheck.check(project).to_dict()["members"]
    assert (straight["status"], straight["input"]["fc"], straight["input"]["concrete"]) == (
        "pass",
        "29.42 MPa",
        "all-lightweight",
    )
    assert (with_legs["status"], len(with_legs["checks"])) == ("unverified", 1)


@pytest.mark.parametrize(("mark", "bars"), [("CHECK", ["d25", "3", "4", "4", "3"]), ("DESIGN", None)])
def test_only_bars_that_are_to_be_checked_are_taken(tmp_path, mark, bars):
    model = portal()
    model.more = [
        'MATERIAL "B500" FY 500000',
        f'CONCRETESECTION "K" LONGBARMATERIAL "B500" TYPE "Column" PATTERN "R-4-3" DESIGNCHECK "{mark}" '
        "COVER 0.04 LONGBARAREA 0.000491 CONFINEBARAREA 7.85E-05 CONFINEBARSPACING 0.125 NUMCONFINEBARS3 "
        "4 NUMCONFINEBARS2 3",
    ]
    column = model.check(tmp_path, defaults={**PLAIN, "column": {"bracing": "braced"}})["L1-C1"]
    given = [
        column["input"].get(key)
        for key in ("bars.size", "bars.along_b", "bars.along_h", "ties.legs_x", "ties.legs_y")
    ]
    assert (given, column["status"]) == (bars or [None] * 5, "pass" if bars else "unverified")
    assert column["input"]["fy"] == "500 MPa"


def test_the_combinations_that_the_model_marks(tmp_path):
    model = portal().force("B1", 3, "DRIFT", M3=900)
    assert model.check(tmp_path)["L1-B1"]["status"] == "fail"
    model.more = [
        'COMBO "U1" DESIGN "Concrete" COMBOTYPE "Strength"',
        'COMBO "DRIFT" DESIGN "Steel" COMBOTYPE "Strength"',
    ]
    assert model.check(tmp_path)["L1-B1"]["status"] == "pass"
    model.more.append('COMBO "U2" DESIGN "Concrete" COMBOTYPE "Strength"')
    assert "marks 'U2' for strength" in error_of(model.write(tmp_path))


def test_load_cases_are_combined_by_their_types(tmp_path):
    model = Model().columns((0, 0), (6, 0)).beam("B1", (0, 0), (6, 0))
    for case, kind, moment in (("Self", "Dead", 20), ("Finish", "Super Dead", 10), ("People", "Live", 25)):
        model.force("B1", 3, case, kind="LinStatic", M3=moment)
        model.more += [f'LOADPATTERN "{case}" TYPE "{kind}"', f'LOADCASE "{case}" TYPE "Linear Static"']
        model.more += [f'LOADCASE "{case}" LOADPAT "{case}" SF 1']
    checks = model.check(tmp_path)["L1-B1"]["checks"]
    assert [c["demand"] for c in checks if c["rule"] == "flexure"] == [1.2 * 30 + 1.6 * 25]
    assert "which load the case 'Soil' is" in error_of(
        model.force("B1", 3, "Soil", kind="LinStatic", M3=5).write(tmp_path)
    )


def test_ignore_for_one_kind(tmp_path):
    model = portal().force("B1", 3, "U2", T=90).force("C1", 0, "U2", T=190)
    members = model.check(tmp_path, tables=[{"file": "f.csv", "ignore": {"beam": "T"}}])
    assert (members["L1-B1"]["status"], members["L1-C1"]["status"]) == ("pass", "fail")


def test_one_section_for_beams_and_columns(tmp_path):
    model = portal()
    model.frames = [(*f[:4], "K", *f[5:]) for f in model.frames]
    members = model.check(tmp_path, defaults=PLAIN, types={"K": BARS["beam"] | BARS["column"]})
    assert set(statuses(members).values()) == {"pass"}
    assert "'botom'" in error_of(model.write(tmp_path, types={"K": {"botom": "3d20"}}))


def test_diff_names_what_the_model_changed(tmp_path):
    model = portal()
    run_cli("check", model.write(tmp_path).name, "--report", "old.json", cwd=tmp_path)
    (tmp_path / "m.e2k").write_text(
        model.text().replace("D 0.6 B 0.3", "D 0.55 B 0.3").replace(" 6 0\n", " 6.2 0\n")
    )
    text = " ".join(run_cli("diff", "old.json", "p.yaml", "-v", cwd=tmp_path).stdout.split())
    assert ("section.h 600 mm → 550 mm" in text, "span 6000 mm → 6200 mm" in text) == (True, True)


@pytest.mark.parametrize(
    "members",
    ["", "members:\n- {id: L1-C2, cover: 45}  # kept\n", "members:\n  - id: L1-C2\n    cover: 45  # kept\n"],
)
def test_an_export_becomes_a_passing_design_with_no_bar_typed(tmp_path, members):
    model = portal().panel("W1", (0, 9), (4, 9)).panel("W2", (0, 19), (2, 19))
    model.force("W1", "Bottom", P=-300, V2=900, M3=2500).force("W2", "Bottom", P=-100, V2=150, M3=1500).write(
        tmp_path
    )
    assert run_cli("init", "d.yaml", "--from", "m.e2k", "f.csv", cwd=tmp_path).returncode == 0
    draft = (tmp_path / "d.yaml").read_text()
    assert (draft.count(": TODO"), "SECRET" in draft) == (3, False)
    for value in ("420", "40", "braced"):
        draft = draft.replace(": TODO", f": {value}", 1)
    assigned = "assign: [{labels: C1, set: {cover: 50}}]\n"
    (tmp_path / "d.yaml").write_text(draft.partition("types:")[0] + assigned + members)
    done = run_cli("design", "d.yaml", "--write", "out/e.yaml", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert rccheck.check(tmp_path / "out/e.yaml").summary["pass"] == 5 + 2  # and the joints
    assert ("# kept" in (tmp_path / "out/e.yaml").read_text()) == bool(members)
