"""The formats and the action, against what the services that read them require."""

import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest
import yaml

from tests.gate.helpers import beam, commit
from tests.support import ROOT, project, run_cli


@pytest.fixture
def twins(tmp_path):
    for name in "ab":
        (tmp_path / name).mkdir()
        waiver = {"members": ["B2"], "rule": "flexure", "reason": "accepted"}
        keys = project(beam("B1", 1.2), beam("B2", 1.1), waivers=[waiver])
        (tmp_path / name / "project.yaml").write_text(yaml.safe_dump(keys))
    return lambda format: (
        run_cli("check", "a/project.yaml", "b/project.yaml", "--format", format, cwd=tmp_path).stdout
    )


def test_junit_cases_of_unnamed_projects_differ(twins):
    cases = [
        (case.get("classname"), case.get("name"))
        for case in ElementTree.fromstring(twins("junit")).iter("testcase")
    ]
    assert len(set(cases)) == len(cases) == 4


def test_each_sarif_result_has_suppressions_and_its_own_fingerprint(twins):
    results = json.loads(twins("sarif"))["runs"][0]["results"]
    assert [len(result["suppressions"]) for result in results] == [0, 0, 1, 1]
    assert len({result["partialFingerprints"]["primaryLocationLineHash"] for result in results}) == 4


def test_an_input_error_is_annotated(tmp_path):
    (tmp_path / "p.yaml").write_text("code: ACI 318-19\nunits: SI\nmembers:\n  - {id: B1, kind: bean}\n")
    done = run_cli("check", "p.yaml", "--format", "github", cwd=tmp_path)
    assert (done.returncode, done.stdout.startswith("::error file=p.yaml,line=4,")) == (2, True)


def test_gits_own_error_is_shown(tmp_path):
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(project(beam("B1", 0.5))))
    (tmp_path / ".git").write_text("not a link")
    assert "invalid gitfile" in run_cli("diff", "p.yaml", "--since", "HEAD", cwd=tmp_path).stderr


def test_the_hook_runs_on_every_commit():
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    assert hook["always_run"]


def test_the_action_fits_githubs_schema():
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.github-actions",
        "action.yml",
    ]
    assert subprocess.run(command, cwd=ROOT, capture_output=True, check=False).returncode == 0


@pytest.mark.skipif(os.name == "nt", reason="the action runs in bash")
@pytest.mark.parametrize(
    ("gate", "ratio", "status"),
    [("check", 1.2, 1), ("check", 0.9, 0), ("diff", 1.2, 0), ("diff", 1.3, 1), ("dif", 0.9, 2)],
)
def test_the_actions_script_gates_a_revision(tmp_path, gate, ratio, status):
    path, program = tmp_path / "my project.yaml", tmp_path / "rccheck/bin/rccheck"
    path.write_text(yaml.safe_dump(project(beam("B1", 1.2))))
    base = commit(tmp_path)
    path.write_text(yaml.safe_dump(project(beam("B1", ratio))))
    program.parent.mkdir(parents=True)
    program.write_text(f'#!/bin/sh\nPYTHONPATH="{ROOT}" exec "{sys.executable}" -P -m rccheck "$@"\n')
    program.chmod(0o755)
    steps = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"]
    script = next(step["run"] for step in steps if step.get("name") == "Check the design")
    env = {**os.environ, "PROJECT": path.name, "GATE": gate, "BASELINE": "", "BASE": base}
    env |= {"RUNNER_TEMP": str(tmp_path), "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md")}
    done = subprocess.run(
        ["bash", "-eo", "pipefail", "-c", script], cwd=tmp_path, env=env, capture_output=True, check=False
    )
    assert (done.returncode, (tmp_path / "rccheck.sarif").exists()) == (status, status < 2)
