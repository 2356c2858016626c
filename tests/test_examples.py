"""The example projects, and the files that are generated from them."""

import json
import math
import shutil

import jsonschema
import pytest
import yaml

import rccheck
from projects.riverside import analysis
from reports.regenerate import regenerate
from tests.support import ROOT

OFFICE = ROOT / "projects/riverside"


def generated(root):
    paths = [path for folder in ("reports", "schemas") for path in (root / folder).rglob("*")]
    return {
        str(p.relative_to(root)): p.read_bytes()
        for p in paths
        if p.is_file() and p.suffix not in (".py", ".pyc")
    }


def test_reports_and_schemas_are_current(tmp_path):
    shutil.copytree(ROOT / "projects", tmp_path / "projects")
    regenerate(tmp_path)
    fresh, kept = generated(tmp_path), generated(ROOT)
    stale = [name for name in fresh.keys() | kept.keys() if fresh.get(name) != kept.get(name)]
    assert not stale, "run: python reports/regenerate.py"


def test_the_offices_tables_are_current():
    stale = [name for name, text in analysis.tables().items() if (OFFICE / name).read_text() != text]
    assert not stale, "run: python projects/riverside/analysis.py"


@pytest.mark.parametrize(
    "path",
    sorted([*OFFICE.glob("riverside*.yaml"), ROOT / "projects/garage/garage.yaml"]),
    ids=lambda path: path.stem,
)
def test_an_example_has_its_verdict_and_fits_the_schemas(path):
    results = rccheck.check(path)
    assert results.passed == ("rev-b" not in path.stem)
    document = results.to_dict()
    document["members"] = document["members"][::10]
    for name, instance in (("project", yaml.safe_load(path.read_text())), ("results", document)):
        jsonschema.validate(instance, json.loads((ROOT / f"schemas/{name}.schema.json").read_text()))


def test_the_revision_fails_where_its_comments_say():
    members = rccheck.check(OFFICE / "riverside-rev-b.yaml").members
    failing = {m.id: {c.rule for c in m.checks if c.status == "fail"} for m in members if m.status != "pass"}
    meant = {
        "L1-GB1": "flexure",
        "L2-GC2": "stirrup-spacing",
        "L2-GD1": "bar-spacing",
        "L3-CC1": "interaction",
        "L3-SA": "cover",
    }
    assert failing.keys() == meant.keys()
    assert all(rule in failing[name] for name, rule in meant.items())


def test_the_workbook_gives_the_same_checks_as_the_plain_table():
    def checks(name):
        members = rccheck.check(OFFICE / name).members
        return [(m.id, c.rule, c.where, c.status, c.ratio) for m in members for c in m.checks]

    assert checks("riverside-etabs.yaml") == checks("riverside.yaml")


def test_the_analysis_obeys_statics():
    effects = analysis.unfactored()
    bases = [found for (name, at), found in effects.items() if name.startswith("L1-C") and at == 0]
    plan = 14.4 * 15
    assert sum(found["L odd", "P"] + found["L even", "P"] for found in bases) == pytest.approx(3 * 3.0 * plan)
    beams = 24 * (5 * 15 * 0.3 * 0.45 + 3 * 14.4 * 0.3 * 0.25)
    columns = 24 * 3.2 * (12 * 0.4**2 + 3 * math.pi * 0.45**2 / 4)
    storey = (0.15 * 24 + 2.5) * plan + beams + columns + 7 * 2 * (14.4 + 15)
    assert sum(found["D", "P"] for found in bases) == pytest.approx(3 * storey)
    assert abs(sum(found["Wx", "Vx"] for found in bases)) == pytest.approx(1.1 * 15 * 2.5 * 3.2)
    start, middle, end = (effects["L2-GC1", at]["D", "M"] for at in (0, 3.75, 7.5))
    assert middle - (start + end) / 2 == pytest.approx((3.6 * 6.1 + 0.3 * 0.45 * 24) * 7.5**2 / 8)
    assert start < 0 < middle


def test_the_reports_stay_small():
    assert sum(len(data) for name, data in generated(ROOT).items() if name.startswith("reports")) < 1_500_000
