"""Waivers, baselines, the limit on ratios, and filters."""

import datetime
import json

import jsonschema
import pytest

import rccheck
from rccheck._api import Options, run
from rccheck.report import wording
from rccheck.results.schema import results_schema
from tests.gate.helpers import beam
from tests.project.helpers import HEAD, error_of, write
from tests.support import BEAM, COLUMN, only, project, run_cli

WAIVER = {"members": "B*", "rule": "flexure", "reason": "load test"}
TODAY = datetime.date(2030, 6, 30)


def waived(waiver, *members, **options):
    keys = project(*(members or [beam("B1", 1.05)]), waivers=[{**WAIVER, **waiver}])
    return run(keys, Options(**options), today=TODAY)


@pytest.mark.parametrize(
    ("waiver", "state"),
    [
        ({}, "applied"),
        ({"members": ["X", "B1"], "where": "bot*"}, "applied"),
        ({"expires": "2030-06-30", "max_ratio": 1.06}, "applied"),
        ({"expires": "2030-06-29"}, "expired"),
        ({"max_ratio": 1.04}, "exceeded"),
        ({"members": "B"}, "unused"),
        ({"rule": "shear"}, "unused"),
        ({"where": "top"}, "unused"),
    ],
)
def test_a_waiver_holds_only_within_its_terms(waiver, state):
    results = waived(waiver)
    document = results.to_dict()
    assert [each["state"] for each in document["waivers"]] == [state]
    assert (results.passed, results.members[0].status) == (
        (True, "waived") if state == "applied" else (False, "fail")
    )
    assert len(list(wording.waiver_notes(results))) == (state != "applied")
    jsonschema.validate(document, results_schema())


def test_a_waived_check_keeps_its_ratio_and_shows_its_reason():
    results = waived({"approved_by": "EoR"})
    check = results.members[0].governing
    assert (check.ratio, check.message) == (
        pytest.approx(1.05, abs=1e-4),
        "waived: load test (approved by EoR)",
    )
    assert results.summary == {"members": 1, "pass": 0, "fail": 0, "unverified": 0, "waived": 1}


def test_a_waiver_leaves_other_rules_and_members_failing():
    results = waived({}, beam("B1", 1.05, cover=30), beam("C1", 1.05))
    assert [(member.status, member.governing.rule) for member in results.members] == [
        ("fail", "cover"),
        ("fail", "flexure"),
    ]


def test_a_check_without_a_ratio_is_above_any_limit():
    idle = {**BEAM, "id": "B1"}
    assert waived({"rule": "actions"}, idle).passed
    assert not waived({"rule": "actions", "max_ratio": 99}, idle).passed


def test_an_audit_ignores_waivers():
    results = waived({}, no_waivers=True)
    assert (results.passed, results.to_dict()["options"]) == (False, {"no_waivers": True})


def test_a_skip_is_waived_only_where_it_would_fail_the_run():
    waiver, member = {"rule": "min-depth"}, beam("B1", 0.5) | {"span": 6000}
    assert only(waived(waiver, member).members[0], "min-depth").status == "skipped"
    assert waived(waiver, member, strict=True).passed
    assert not waived({}, member, strict=True).passed


def test_a_partial_run_does_not_call_a_waiver_unused():
    assert waived({}, beam("B1", 1.05), beam("C1", 0.5), only=["C1"]).to_dict()["waivers"] == []


@pytest.mark.parametrize(
    ("waiver", "says"),
    [
        ("{members: B1, rule: flexure}", "'reason' is missing"),
        ("{members: B1, rule: flexure, reason: ' '}", "reason: "),
        ("{members: B1, rule: flexur, reason: x}", "did you mean 'flexure'"),
        ("{members: B1, rule: flexure, reason: x, expires: 1/2/2030}", "year-month-day"),
        ("{members: B1, rule: flexure, reason: x, until: 2030-01-02}", "'until' is not a key"),
        ("{members: B1, rule: flexure, reason: x, max_ratio: .inf}", "finite"),
    ],
)
def test_errors_of_a_waiver_in_an_included_file(tmp_path, waiver, says):
    write(tmp_path, f"waivers:\n  - {waiver}", "w.yaml")
    message = error_of(write(tmp_path, HEAD + "include: w.yaml\nmembers: [{id: B1, type: A}]"))
    assert "w.yaml:2: waivers: " in message
    assert says in message


def test_a_limit_on_ratios_binds_strength_alone():
    results = run(project(beam("over", 0.96), beam("under", 0.94)), Options(max_ratio=0.95))
    assert [member.status for member in results.members] == ["fail", "pass"]
    assert only(results.member("under"), "cover").ratio == 1


def torsion(T):
    return {**BEAM, "id": "B1", "actions": [{"M": 1, "V": 1, "Mx": T}]}


@pytest.mark.parametrize(
    ("old", "new", "passes"),
    [
        ([beam("B1", 1.2)], [beam("B1", 1.2)], True),
        ([beam("B1", 1.2)], [beam("B1", 1.1)], True),
        ([beam("B1", 1.2)], [beam("B1", 1.201)], False),
        ([beam("B1", 1.2)], [beam("B1", 1.1, cover=39)], False),
        ([beam("B1", 1.2)], [beam("B1", 1.2), beam("B2", 1.1)], False),
        ([beam("B1", 1.2), beam("B2", 0.9)], [beam("B1", 1.2), beam("B2", 1.1)], False),
        ([beam("B1", 1.2)], [beam("B1", 1.1, bottom="none")], False),
        ([beam("B1", 1.2)], [{**BEAM, "id": "B1"}], False),
        ([torsion(5)], [torsion(5)], True),
        ([torsion(5)], [torsion(6)], False),
    ],
)
def test_a_baseline_accepts_only_what_it_knows(tmp_path, old, new, passes):
    baseline = write(tmp_path, json.dumps(rccheck.check(project(*old)).to_dict()), "b.json")
    results = run(project(*new), Options(baseline=str(baseline)))
    assert results.passed == passes
    assert results.members[0].status != "pass"
    jsonschema.validate(results.to_dict(), results_schema())


def test_a_lapsed_waiver_is_not_known_from_a_baseline(tmp_path):
    baseline = write(tmp_path, json.dumps(waived({}).to_dict()), "b.json")
    assert not waived({"expires": "2030-01-01"}, baseline=str(baseline)).passed


@pytest.mark.parametrize(
    ("change", "says"),
    [
        (lambda text: text[:900], "cut short"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "upgrade"),
        (lambda text: text.replace('"status"', '"state"'), "lack a field"),
        (lambda text: text.replace('"ratio": 1.2', '"ratio": Infinity, "x": 1.2'), "wrong one"),
        (lambda text: HEAD, "a baseline is"),
        (lambda text: text.replace("Depot", "Tower"), "no results for"),
    ],
)
def test_a_bad_baseline(tmp_path, change, says):
    keys = project(beam("B1", 1.25), project="Depot")
    baseline = write(tmp_path, change(json.dumps(rccheck.check(keys).to_dict())), "b.json")
    with pytest.raises(rccheck.InputError, match=says):
        run(keys, Options(baseline=str(baseline)))


def test_filters_narrow_each_other():
    keys = project(
        beam("B1", 2, storey="L1"), beam("B2", 0.5, storey="L2"), {**COLUMN, "id": "C1", "storey": "L1"}
    )

    def ids(**filters):
        return [member.id for member in run(keys, Options(**filters)).members]

    assert ids(storey=["L1"]) == ["B1", "C1"]
    assert ids(storey=["L1"], kind=["Beam"]) == ["B1"]
    assert ids(only=["B2", "C?"]) == ["B2", "C1"]
    assert run(keys, Options(storey=["L2"])).members[0].ratio == pytest.approx(0.5, abs=1e-4)
    for filters in ({"storey": ["L1", "L9"]}, {"kind": ["slab"]}, {"storey": ["L2"], "kind": ["column"]}):
        with pytest.raises(rccheck.InputError, match="no member"):
            ids(**filters)


def test_projects_that_a_baseline_cannot_tell_apart_are_asked_for_names(tmp_path):
    path = write(tmp_path, HEAD + "members: [{id: B1, type: A, actions: [{M: 10}]}]")
    baseline = write(tmp_path, json.dumps([rccheck.check(path).to_dict()] * 2), "b.json")
    with pytest.raises(rccheck.InputError, match="give each project its own name"):
        run(path, Options(baseline=str(baseline)))


@pytest.mark.parametrize("names", [("", ""), ("project: A\n", "project: C\n")])
def test_one_projects_baseline_does_not_excuse_another(tmp_path, names):
    projects = ["a/p.yaml", "c/p.yaml"]
    for name, path in zip(names, projects, strict=True):
        (tmp_path / path).parent.mkdir()
        (tmp_path / path).write_text(name + HEAD + "members: [{id: B1, type: A, actions: [{M: 900}]}]")

    def status(*arguments):
        return run_cli("check", *arguments, cwd=tmp_path).returncode

    assert status(projects[0], "--report", "a.json") == status(*projects, "--report", "both.json") == 1
    assert status(projects[0], "--baseline", "a.json") == 0
    assert status(*projects, "--baseline", "a.json") == 2
    assert status(*projects, "--baseline", "both.json") == (0 if all(names) else 2)
