"""JUnit, SARIF and GitHub's formats, each read by a parser that is not rccheck's."""

import io
import json
import re
from urllib.parse import unquote

import pytest
from junitparser import Failure, JUnitXml, Skipped
from rich.console import Console
from sarif_pydantic import Sarif

import rccheck
from rccheck.report.formats import as_json, github, junit, sarif, terminal
from rccheck.report.plan import Plan
from tests.gate.helpers import beam
from tests.project.helpers import HEAD, write
from tests.support import project

ODD = "::error::a,b%0A<&>]]>{0}[x](1)##[error]\n\x01"
PROJECT = (
    HEAD
    + """\
members:
  - {id: sound, type: A, actions: [{M: 100, V: 1}]}
  - {id: weak, type: A, actions: [{M: 200, V: 1}]}
  - {id: idle, type: A}
  - {id: excused, type: A, actions: [{M: 200, V: 1}]}
waivers: [{members: excused, rule: flexure, reason: load test}]
"""
)


@pytest.fixture
def results(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return rccheck.check(write(tmp_path, PROJECT, "job 1/a,b.yaml"))


def annotations(text):
    """As the Actions runner reads workflow commands: level, properties and message."""
    found = [
        re.fullmatch(r"::(\w+) (.*?)::(.*)", line)
        for line in text.split("\n")
        if line.lstrip().startswith("::")
    ]
    return [
        (m[1], {k: unquote(v) for k, v in (p.split("=", 1) for p in m[2].split(","))}, unquote(m[3]))
        for m in found
    ]


def test_junit(results):
    suites = JUnitXml.fromstring("".join(junit.render([results, results])).encode())
    assert (suites.tests, suites.failures) == (8, 4)
    cases = {case.name: case.result for case in next(iter(suites))}
    assert {name: list(map(type, found)) for name, found in cases.items()} == {
        "sound": [],
        "weak": [Failure],
        "idle": [Failure],
        "excused": [Skipped],
    }
    assert cases["weak"][0].text.startswith("job 1/a,b.yaml:10\nfail flexure")
    assert re.search(r"ratio 1\.3\d.*load test", cases["excused"][0].message)


def test_sarif(results):
    text = "".join(sarif.render([results]))
    assert Sarif.model_validate_json(text).version == "2.1.0"
    (run,) = json.loads(text)["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert all(rules[result["ruleIndex"]]["id"] == result["ruleId"] for result in run["results"])
    assert all(
        0 < len(rule[key]["text"]) <= 1024
        for rule in rules
        for key in ("shortDescription", "fullDescription", "help")
    )
    places = [result["locations"][0]["physicalLocation"] for result in run["results"]]
    assert {place["artifactLocation"]["uri"] for place in places} == {"job%201/a%2Cb.yaml"}
    found = [
        (result["level"], place["region"]["startLine"])
        for result, place in zip(run["results"], places, strict=True)
    ]
    assert found == [("error", 10), ("error", 11), ("note", 12)]
    assert run["results"][2]["suppressions"] == [{"kind": "inSource", "justification": "load test"}]
    assert len({result["partialFingerprints"]["check/v1"] for result in run["results"]}) == 3


def test_github(results):
    found = annotations("".join(github.render([results])))
    assert [(level, fields["file"], fields["line"]) for level, fields, _ in found] == [
        ("error", "job 1/a,b.yaml", "10"),
        ("error", "job 1/a,b.yaml", "11"),
        ("notice", "job 1/a,b.yaml", "12"),
    ]
    assert "load test" in found[2][2]
    assert re.search(
        r"## Failures.*weak.*## Waived.*excused.*load test", "".join(github.summary([results])), re.DOTALL
    )


def test_limits_keep_the_worst_and_say_what_is_left_out(monkeypatch):
    results = rccheck.check(project(*(beam(f"B{i}", 1.01 + i / 1000) for i in range(40))))
    messages = [message for _, _, message in annotations("".join(github.render([results])))]
    assert (len(messages), messages[0][:4], messages[-1][:7]) == (10, "B39:", "31 more")
    summary = "".join(github.summary([results], 3000))
    assert len(summary.encode()) <= 3000
    assert "The list ends here" in summary
    monkeypatch.setattr(sarif, "MOST_RESULTS", 5)
    (run,) = json.loads("".join(sarif.render([results])))["runs"]
    assert [result["message"]["text"][:3] for result in run["results"]] == ["B39", "B38", "B37", "B36", "B35"]
    assert "5 of 40" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]


def test_a_name_stays_text():
    results = rccheck.check(project(beam(ODD, 2, storey=ODD), project=ODD))
    shown = ODD.replace("\n", "\\n").replace("\x01", "\\x01")
    assert [
        case.name
        for suite in JUnitXml.fromstring("".join(junit.render([results])).encode())
        for case in suite
    ] == [shown]
    ((_, fields, message),) = annotations("".join(github.render([results])))
    assert fields["title"].startswith(shown) and message.startswith(shown)
    message = json.loads("".join(sarif.render([results])))["runs"][0]["results"][0]["message"]["text"]
    assert r"{{0}}\[x\](1)" in message
    console = Console(file=io.StringIO(), width=80)
    terminal.show([results], console)
    assert "::" not in console.file.getvalue()
    assert "##[" not in console.file.getvalue() + "".join(as_json.render([results], Plan()))
