"""`rccheck init`, `rules` and `schema`."""

import json
import re

import jsonschema
import pytest
import yaml

import rccheck
from rccheck.codes.aci318.catalogue import all_rules
from tests.exports import test_exports as exports
from tests.project.helpers import cells, error_of, workbook, write
from tests.support import run_cli

PROPERTIES = {
    "Control": "TABLE:  Program Control\nProgramName,LicenseNum\n,\nETABS,SECRET-77",
    "Sections": "TABLE:  Frame Section Property Definitions - Concrete Rectangular\n"
    "Name,Material,Depth,Width\n,,m,m\nB30x60,C30,0.6,0.3",
    "Circles": "TABLE:  Frame Section Property Definitions - Concrete Circle\n"
    "Name,Material,Diameter\n,,mm\nD500,C40,500",
    "Assignments": "TABLE:  Frame Assignments - Summary\n"
    "Story,Label,UniqueName,Length,Analysis Section\n,,,m,\n"
    "L1,B1,12,6,B30x60\nL1,C1,11,3,D500",
    "Concrete": "TABLE:  Material Properties - Concrete Data\nMaterial,Fc\n,MPa\nC30,30\nC40,40",
}


def filled(text):
    return re.sub(r"TODO  # such as (.*)", r"\1", text)


@pytest.mark.parametrize("units", ["SI", "us"])
def test_the_starter_passes_and_fits_the_schema(tmp_path, units):
    assert run_cli("init", "--units", units, cwd=tmp_path).returncode == 0
    results = rccheck.check(tmp_path / "project.yaml")
    assert (results.passed, results.units) == (True, units.upper())
    schema, starter = (
        json.loads(run_cli("schema").stdout),
        yaml.safe_load((tmp_path / "project.yaml").read_text()),
    )
    jsonschema.validate(starter, schema)
    starter["members"][0]["stirups"] = "d10@200"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(starter, schema)


def test_init_replaces_a_file_only_when_asked(tmp_path):
    path = write(tmp_path, "mine")
    assert (run_cli("init", path).returncode, path.read_text()) == (2, "mine")
    assert (run_cli("init", path, "--from", path, "--force").returncode, path.read_text()) == (2, "mine")
    assert run_cli("init", path, "--force").returncode == 0


def test_a_draft_from_a_workbook_needs_only_its_steel(tmp_path):
    forces = {"Beams": exports.BEAMS + exports.BEAM_ROW, "Columns": exports.COLUMNS + exports.COLUMN_ROW}
    workbook(tmp_path, **{name: cells(text) for name, text in (PROPERTIES | forces).items()})
    assert run_cli("init", "job/p.yaml", "--from", "t.xlsx", cwd=tmp_path).returncode == 0
    path = tmp_path / "job/p.yaml"
    text = path.read_text()
    assert "SECRET" not in text
    assert "fy: this is still TODO" in error_of(path)
    assert re.findall(r"(\w+): TODO", text) == ["fy", "cover", "bracing"]
    draft = yaml.safe_load(text)
    assert (draft["model"], draft["tables"]) == (["../t.xlsx"], [{"file": "../t.xlsx", "cases": ["U1"]}])
    assert (len(draft["types"]), "members" in draft) == (2, False)
    path.write_text(filled(text.replace("bracing: TODO", "bracing: braced")))
    assert run_cli("design", "p.yaml", "--write", "q.yaml", cwd=path.parent).returncode == 0
    assert [m["input"]["fc"] for m in rccheck.check(path.with_name("q.yaml")).to_dict()["members"]] == [
        "30 MPa",
        "40 MPa",
    ]


def test_a_draft_keeps_odd_names_and_the_exports_units(tmp_path):
    row = exports.BEAM_ROW.replace("L1,B1", '"Cielo: P2, #1",010').replace("U1", "-1.4X+[D]")
    write(tmp_path, exports.BEAMS.replace("kN-m", "kip-ft").replace("kN", "kip") + row, "t.csv")
    run_cli("init", "--from", "t.csv", cwd=tmp_path)
    text = (tmp_path / "project.yaml").read_text()
    results = rccheck.check(write(tmp_path, filled(re.sub("section: .*", "section: 12x24", text))))
    assert (results.units, results.members[0].id) == ("US", "Cielo: P2, #1-010")
    assert results.members[0].governing.case == "-1.4X+[D]"


def test_rules_lists_every_rule_with_its_clauses():
    lines = run_cli("rules").stdout.splitlines()
    assert {line.split(" ")[0] for line in lines} >= all_rules().keys()
    assert re.search(
        r"20\.5\.1\.3\.1 +20\.6\.1\.3\.1 +7\.7\.1", next(line for line in lines if line.startswith("cover"))
    )
    assert "Demand: Mu" in run_cli("rules", "flexure").stdout
    wrong = run_cli("rules", "flexur")
    assert (wrong.returncode, "did you mean 'flexure'" in wrong.stderr) == (2, True)
