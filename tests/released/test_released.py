"""Files and a program of version 0.1.0 still work. The expected values are those that it stored."""

import json
from pathlib import Path

import pytest

import rccheck
from tests.released import program
from tests.support import run_cli

HERE = Path(__file__).parent
SAVED = json.loads((HERE / "results.json").read_text())


def fields(value, path=""):
    if isinstance(value, dict):
        return {path}.union(*(fields(item, f"{path}.{key}") for key, item in value.items()))
    return {path}.union(*(fields(item, path) for item in value)) if isinstance(value, list) else {path}


def checks(document):
    return {(m["id"], c["rule"], c["where"]): c["status"] for m in document["members"] for c in m["checks"]}


def test_the_project_and_its_waivers_give_the_stored_checks_and_fields():
    now = rccheck.check(HERE / "project.yaml").to_dict()
    withdrawn = {key for key in checks(SAVED) if key[:2] == ("C1", "leg-spacing")}  # it was wrong to make
    assert {key for key, _ in checks(SAVED).items() - checks(now).items()} == withdrawn
    assert "waived" in checks(now).values()
    assert fields(SAVED) <= fields(now)


@pytest.mark.parametrize(
    "command",
    [
        "check project.yaml --baseline baseline.json",
        "check project.yaml --baseline results.json",
        "diff results.json project.yaml",
    ],
)
def test_stored_results_accept_the_failure_that_they_hold(command):
    done = run_cli(*command.split(), cwd=HERE)
    assert (done.returncode, done.stderr, checks(SAVED)["B2", "flexure", "bottom"]) == (0, "", "fail")


def test_the_program_still_runs():
    assert program.failures(HERE / "project.yaml") == [
        "Released, ACI 318-19, SI, 7 members",
        "beam B2, line 13: flexure at bottom",
        "180 kN*m in U1, clause 9.5.1.1",
    ]
    assert program.first_problem({}) == ("<mapping>", True)
