"""How keys merge, the forms that people type, and the errors of a project file."""

import re

import pytest

import rccheck
from tests.project.helpers import HEAD, error_of, write
from tests.support import BEAM, COLUMN, SLAB, area, checked, only, project

CLEAN = HEAD + "members:\n  - {id: Träger, type: A, storey: L1, actions: [{M: -100.5, V: 80}]}\n"


def members_of(path):
    found = rccheck.check(path).to_dict()["members"]
    return [
        (m["id"], m["storey"], [(c["rule"], c["demand"], c["capacity"]) for c in m["checks"]]) for m in found
    ]


def test_a_member_beats_its_type_which_beats_its_kind_and_the_defaults():
    keys = project({"type": "T", "fc": 21}, {"type": "T"}, {"type": "U"}, BEAM, SLAB)
    keys["types"] = {"T": {**BEAM, "fc": 22}, "U": {"type": "T", "top": "2d12"}}
    keys["defaults"] = {"fc": 24, "fy": 420, "cover": 40, "stirrups": "d10@100", "beam": {"fc": 23}}
    assert [only(m, "materials", "fc").capacity for m in rccheck.check(keys).members] == [21, 22, 22, 23, 24]


def test_kind_type_and_actions_may_come_from_the_defaults():
    keys = project({}, types={"T": {"section": "300x500", "bottom": "3d20"}})
    keys["defaults"] = {**keys["defaults"], "kind": "beam", "type": "T", "actions": [{"M": 50}]}
    assert only(rccheck.check(keys).members[0], "flexure").demand == 50


def test_none_takes_inherited_steel_away():
    keys = project({"type": "T", "stirrups": "none", "actions": [{"M": 1, "V": 100}]}, types={"T": BEAM})
    assert only(rccheck.check(keys).members[0], "shear").values["Vs"] == 0


def test_ids_stay_as_typed(tmp_path):
    ids = ["010", "1.10", "1e3", "NO", "1_000", "2024-01-02", "梁1"]
    path = write(tmp_path, HEAD + "members:\n" + "".join(f"  - {{id: {name}, type: A}}\n" for name in ids))
    assert [member.id for member in rccheck.check(path).members] == ids


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("cp1252"),
        CLEAN.encode("cp1252") + "# Перекрытие\n".encode("cp1251"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        "---\n" + CLEAN + "...\n",
        CLEAN.replace("kind: beam", "Kind: Beam").replace("SI", "si").replace("ACI 318-19", "aci 318M-19"),
        CLEAN.replace("fc:", "f'c:").replace("storey", "story"),
        CLEAN.replace("fc:", "f’c:"),
        CLEAN.replace("{b: 300, h: 500}", "300x500"),
        CLEAN.replace("{b: 300, h: 500}", "30 × 50 cm"),
        CLEAN.replace("-100.5", "−100.5").replace("V: 80", "V: 80\u00a0kN"),
        CLEAN.replace("-100.5", "'-100,5'"),
        CLEAN.replace(": ", ":\u00a0"),
        CLEAN.replace("  A: {", "  A: &a {").replace("type: A", "<<: *a"),
    ],
)
def test_files_as_saved_and_typed_give_the_same_result(tmp_path, saved):
    assert members_of(write(tmp_path, saved, "saved.yaml")) == members_of(write(tmp_path, CLEAN))


def test_a_key_beats_a_merged_one(tmp_path):
    path = write(tmp_path, CLEAN.replace("  A: {", "  A: &a {").replace("type: A", "top: 4d20, <<: *a"))
    assert only(rccheck.check(path).members[0], "min-steel").capacity == pytest.approx(area(20, 4), rel=1e-5)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("stirups: d10@200", "'stirups'.*did you mean 'stirrups'"),
        ("ties: d10@200", "'ties' is not a key of a beam"),
        ("type: A", "'type' is given twice"),
        ("Type: A", "given twice, in two spellings"),
        ("stirrups: #4@8", 'quote.*"#4@8"'),
        ("bottom: 4 #8", "quote"),
        ("stirrups: {size: #4, spacing: 8}", "quote"),
        ("bottom: 3#8", "bar_sizes"),
        ("bottom: 3x", "4d25"),
        ("bottom: 14d25", "outside"),
        ("bottom: {bars: 3d20, depth: 495}", "outside the concrete"),
        ("bottom: {bars: 3d20, depth: 60}", "from the top face"),
        ("bottom: {area: 900}", "add 'depth'"),
        ("bottom: {area: 9.4, depth: 440}", "cm2"),
        ("stirrups: d10@20", "20 cm"),
        ("span: 6", "'6 m'"),
        ("fc: 4000", "4000 psi"),
        ("fc: .nan", "finite"),
        ("fy: 4200", "kgf/cm2"),
        ("cover: 1.5", "1.5 in"),
        ("section: {b: 0.3, h: 500}", "0.3 m"),
        ("section: {b: 300}", "'h' is missing"),
        ("section: {shape: T, bw: 300, h: 500, hf: 100}", "give 'bf'"),
        ("section: {shape: polygon, points: [[0, 0], [300, 500], [300, 0], [0, 500]]}", "crosses itself"),
        ("exposure: wether", "did you mean 'weather'"),
        ("density: 1600", "lightweight"),
        ("actions: [{M: 250,5}]", "comma"),
        ("actions: [{M: .inf}]", "finite"),
        ("actions: [{Mz: 100}]", "'Mz' is not a key"),
        ("actions: [{case: U1}]", "no force"),
        ("actions: [{M: 20 kN*m/m}]", "only a slab"),
        ("zones: [{to: 25%}]", "needs the member's span"),
        ("zones: [{to: 2 m}, {from: 1 m}]", "overlaps"),
        ("zones: [{name: a, to: 1 m}, {name: A, from: 2 m}]", "two are named"),
        ("zones: [{from: 2 m, to: 1 m}]", "no length"),
        ("zones: [{to: 1.5}]", "1.5 m"),
    ],
)
def test_an_error_has_its_line_member_and_remedy(tmp_path, line, says):
    path = write(tmp_path, f"{HEAD}members:\n  - id: B1\n    type: A\n    {line}\n")
    message = error_of(path)
    assert message.startswith(f"{path}:11: ")
    assert re.search(says, message), message
    assert "B1" in message or "YAML" in message or "twice" in message


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", ":1: this is not a project file"),
        ("- a\n", ":1: this is not a project file"),
        (HEAD, "no members"),
        (HEAD + "members: []\n", ":8: the project has no members"),
        (CLEAN.replace("units: SI\n", ""), "'units' is missing"),
        (CLEAN.replace("code: ACI 318-19\n", ""), "'code' is missing"),
        (CLEAN.replace("318-19", "318-08"), ":1: code: .* not a supported code"),
        (CLEAN.replace("fc: 25, ", ""), "'fc' is missing"),
        (CLEAN.replace("type: A", "type: AA"), ":9: .*did you mean 'A'"),
        (CLEAN.replace("type: A, ", ""), "'kind' is missing"),
        (CLEAN.replace("  A: {", "  A: {type: A, "), "builds on itself"),
        (CLEAN.replace("cover: 40", "cover: 40, covr: 20"), ":3: defaults: 'covr'"),
        (CLEAN.replace("cover: 40", "cover: 40, spiral: d10"), ":3: defaults: spiral"),
        (CLEAN.replace("cover: 40", "cover: 40, slab: {b: 1}"), ":3: defaults: 'b'"),
        (CLEAN.replace("h: 150", "h: 150, botom: d10@100"), ":7: type 'S': 'botom'"),
        (CLEAN + "  - {id: Träger, type: A}\n", ":10: the id 'Träger' is used twice"),
        (CLEAN + "  - {type: A}\n", ":10: this member has no id"),
        (CLEAN + "member: []\n", ":10: 'member' is not a key"),
        (CLEAN + "rccheck: 2\n", ":10: rccheck: .*upgrade"),
        (CLEAN + "---\nmembers: []\n", ":11: a second YAML document"),
        (CLEAN + "\t- id: x\n", ":10: .*tabs"),
        (CLEAN + "# \x07\n", ":10: .*control character"),
        (CLEAN + "  - *nowhere\n", ":10: .*no anchor"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x8d", "not text"),
    ],
)
def test_errors_of_the_whole_file(tmp_path, text, says):
    assert re.search(says, error_of(write(tmp_path, text)))


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"fc": 4}, "4 ksi"),
        ({"span": 20}, "20 ft"),
        ({"cover": 40}, "40 mm"),
        ({"section": "300x500"}, "300 mm"),
    ],
)
def test_wrong_units_in_a_us_project(keys, says):
    assert says in error_of(project({"kind": "beam", "section": "12x20", **keys}, units="US"))


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"bars": [{"x": 310, "y": 60, "size": "d20"}]}, "outside the concrete"),
        ({"bars": "6d20"}, "along_b"),
        ({"spiral": "d10@50"}, "ties too"),
        ({"ties": "none", "spiral": "d10@50"}, "ring"),
        ({"bars": {"size": "d25", "along_b": 3, "along_h": 3, "inset": 160}}, "no room"),
    ],
)
def test_errors_of_a_column(keys, says):
    assert says in error_of(project({**COLUMN, **keys}))


@pytest.mark.parametrize(
    ("stations", "keys", "says"),
    [
        ([0, 3, 6], {}, "'6 m'"),
        ([0, 300, 600], {}, "'600 cm'"),
        (["7 m"], {}, "outside the span"),
        (["120%"], {}, "outside the span"),
        (["lefft"], {}, "did you mean 'left'"),
        (["1 m"], {"zones": [{"name": "left"}]}, "only names"),
        (["50%"], {"span": None, "zones": [{"to": "1 m"}]}, "no span"),
        ([0, 3, 6], {"span": None, "zones": [{"to": "1 m"}]}, "'6 m'"),
    ],
)
def test_stations_that_cannot_be_placed(stations, keys, says):
    beam = {**BEAM, "span": "6 m", "zones": [{"name": "left", "to": "25%"}], **keys}
    assert says in error_of(project({**beam, "actions": [{"at": at, "M": 1} for at in stations]}))


def test_stations_in_feet_are_refused_but_one_near_the_support_is_not():
    beam = {"kind": "beam", "section": "12x20", "bottom": "3#8", "span": "30 ft"}
    assert "'30 ft'" in error_of(
        project({**beam, "actions": [{"at": 0, "M": 1}, {"at": 30, "M": 1}]}, units="US")
    )
    assert only(checked(beam, {"at": 17.5, "V": 5}, units="US"), "shear").demand == 5


def test_all_errors_come_together_and_like_ones_fold(tmp_path):
    members = "".join(f"  - {{id: B{i}, type: A, spam: 6 m}}\n" for i in range(3000))
    lines = error_of(
        write(tmp_path, f"{HEAD}members:\n{members}  - {{id: X, type: A, fc: 1, cover: 0}}\n")
    ).split("\n")
    assert len(lines) == 7
    assert lines[4].endswith("did you mean 'span'? (and 2,995 more like this)")


def test_an_error_in_a_type_is_told_once(tmp_path):
    text = (
        HEAD.replace("3d20, top", "30d20, top") + "members: [{id: B1, type: A}, {id: B2, type: A, span: 5 m}]"
    )
    assert re.fullmatch(r".*:5: member 'B1': bottom: [^\n]*", error_of(write(tmp_path, text)))


def test_a_missing_file_suggests_the_nearest(tmp_path):
    write(tmp_path, CLEAN, "tower.yaml")
    assert "did you mean 'tower.yaml'" in error_of(tmp_path / "towr.yaml")
    assert "folder" in error_of(tmp_path)
