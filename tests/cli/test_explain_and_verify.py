"""`rccheck explain` and `rccheck verify`."""

import datetime
import json
import shutil

import jsonschema
import pytest

from rccheck._api import Options, run
from rccheck.report.formats import as_json
from rccheck.report.plan import Plan
from rccheck.results.schema import results_schema
from tests.formula.test_every_sheet import FUNCTIONS
from tests.project.helpers import HEAD, write
from tests.support import run_cli

PROJECT = HEAD + "tables: f.csv\nmembers: [{id: 'B*', type: A, top: none}, {id: B2, type: A}]\n"
TABLE = "member,case,M,V\nB*,U1,100,80\nB2,U1,200,80\n"
REPORTS = ["r.json", "r.md", "r.html"]


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("verify")
    write(folder, PROJECT, "job/p.yaml")
    write(folder, TABLE, "job/f.csv")
    options = ["--code", "318-14", "--strict", "--timestamp", *(f"--report=out/{name}" for name in REPORTS)]
    assert run_cli("check", "job/p.yaml", *options, cwd=folder).returncode == 1
    return folder


@pytest.fixture
def folder(written, tmp_path):
    return shutil.copytree(written, tmp_path / "moved")


def test_explain_as_json(written):
    done = run_cli("explain", written / "job/p.yaml", "B*", "flexure", "--format", "json")
    document = json.loads(done.stdout)
    jsonschema.validate(document, results_schema())
    ((check,),) = [member["checks"] for member in document["members"]]
    assert (done.returncode, check["source"]) == (0, {"file": "f.csv", "line": 2})
    steps = {step["symbol"]: step for step in check["steps"]}
    assert steps["c"]["expression"] is None
    # a = 942.5*420/(0.85*25*300), and φMn = 0.9*942.5*420*(440 - a/2)
    for symbol, value in {"a": 62.093, "φMn": 145.69, "ratio": 100 / 145.69}.items():
        assert eval(steps[symbol]["expression"], FUNCTIONS) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "encoding"), [([], "utf-8"), ([], "cp1252"), (["--format", "markdown"], "utf-8")]
)
def test_explain_as_text(written, options, encoding):
    done = run_cli("explain", written / "job/p.yaml", "B2", *options, PYTHONIOENCODING=encoding)
    assert done.returncode == 1
    assert all(words in done.stdout for words in ("U1", "f.csv", "22.2.2.4.1", "cover"))
    assert ("0.85·f'c·Ac" if encoding == "utf-8" else "0.85*f'c*Ac") in done.stdout
    assert "\\u" not in done.stdout


@pytest.mark.parametrize(
    ("names", "says"), [(["B22"], "did you mean 'B2'"), (["B2", "flexur"], "did you mean 'flexure'")]
)
def test_explain_refuses_what_is_not_there(written, names, says):
    done = run_cli("explain", written / "job/p.yaml", *names)
    assert (done.returncode, says in done.stderr) == (2, True)


def replace(path, old, new):
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@pytest.mark.parametrize("name", REPORTS)
def test_a_true_report_verifies_with_other_line_ends_and_a_forged_one_does_not(folder, name):
    for path in (path for path in folder.rglob("*") if path.is_file()):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert run_cli("verify", folder / "out" / name).returncode == 0
    replace(folder / "out" / name, "1.37", "0.97")  # 200/145.7
    done = run_cli("verify", folder / "out" / name)
    assert (done.returncode, "1.37" in done.stdout, "0.97" in done.stdout) == (1, True, True)


def test_a_changed_or_missing_input_is_named(folder):
    replace(folder / "job/f.csv", "200", "120")
    done = run_cli("verify", folder / "out/r.md")
    assert (done.returncode, "f.csv: this input has changed" in done.stdout) == (1, True)
    (folder / "job/f.csv").unlink()
    assert "f.csv: this input is missing" in run_cli("verify", folder / "out/r.md").stdout


def test_a_changed_figure_and_a_dropped_input_are_noticed(folder):
    replace(next((folder / "out/r-figures").iterdir()), "300 mm", "400 mm")
    assert "figure is missing or has changed" in run_cli("verify", folder / "out/r.md").stdout
    document = json.loads((folder / "out/r.json").read_text())
    document["inputs"].pop()
    assert run_cli("verify", write(folder, json.dumps(document), "out/r.json")).returncode == 1


def test_a_project_that_moved_can_be_named(folder):
    (folder / "job").rename(folder / "elsewhere")
    assert run_cli("verify", folder / "out/r.json").returncode == 2
    assert run_cli("verify", folder / "out/r.json", "--project", folder / "elsewhere/p.yaml").returncode == 0
    assert run_cli("verify", write(folder, "# Notes", "notes.md")).returncode == 2


def test_a_waiver_that_has_expired_since_is_explained(folder):
    path = write(
        folder,
        PROJECT + "waivers: [{members: B2, rule: flexure, reason: x, expires: 2020-01-31}]",
        "job/p.yaml",
    )
    then = run(path, Options(), today=datetime.date(2020, 1, 1))
    done = run_cli("verify", write(folder, "".join(as_json.render([then], Plan())), "job/r.json"))
    assert (done.returncode, "was valid until 2020-01-31" in done.stdout) == (0, True)
