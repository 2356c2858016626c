"""A revision of the example building goes through git, every format, and the recipes of the docs."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.gate.helpers import commit, git
from tests.support import ROOT, run_cli

WEAKENED = ("L1-GB1", "L2-CB2")
RECIPES = dict(re.findall(r"```yaml\n# (\S+)\n(.*?)```", (ROOT / "docs/guides/ci.md").read_text(), re.DOTALL))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    shutil.copytree(
        ROOT / "projects/riverside", folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.py*", "__*")
    )
    (folder / "riverside.yaml").rename(folder / "project.yaml")
    project = folder / "revision-a.yaml"
    git(folder, "update-ref", "refs/remotes/origin/main", commit(folder))
    project.write_text(project.read_text() + "  - {id: L1-GB1, bottom: 2d18}\n")
    table = folder / "frames.csv"
    table.write_text(re.sub(r"(L2-CB2,1.4D,0,)[0-9.]+", r"\g<1>4000", table.read_text()))
    commit(folder)
    return folder


@pytest.mark.parametrize("format", ["table", "markdown", "json"])
def test_diff_names_both_and_what_changed(repository, format):
    run = run_cli("diff", "project.yaml", "--since", "HEAD~1", "--format", format, cwd=repository)
    assert (run.returncode, run.stderr) == (1, "")
    assert all(word in run.stdout for word in (*WEAKENED, "3d22", "2d18", "4000"))
    assert "L3-" not in run.stdout
    assert git(repository, "status", "--porcelain", "--untracked-files=no") == ""


@pytest.mark.parametrize("format", ["table", "junit", "sarif", "github"])
def test_each_format_names_both(repository, format, tmp_path):
    summary = tmp_path / "summary.md"
    run = run_cli(
        "check", "project.yaml", "--format", format, cwd=repository, GITHUB_STEP_SUMMARY=str(summary)
    )
    assert run.returncode == 1
    failures = re.findall(r'name="([^"]+)"[^>]*>\s*<failure', run.stdout) if format == "junit" else run.stdout
    assert all(name in failures for name in WEAKENED)
    assert summary.exists() == (format == "github")
    assert format != "github" or all(name in summary.read_text() for name in WEAKENED)


def test_saved_results_serve_as_a_baseline_and_for_a_diff(repository, tmp_path):
    saved, sound = tmp_path / "saved.json", ROOT / "projects/riverside/riverside.yaml"
    assert run_cli("check", "project.yaml", "--report", saved, cwd=repository).returncode == 1
    assert run_cli("check", "project.yaml", "--baseline", saved, cwd=repository).returncode == 0
    assert (
        run_cli("check", "project.yaml", "--baseline", saved, "--report", saved, cwd=repository).returncode
        == 2
    )
    mended = run_cli("diff", saved, sound, "--format", "json")
    assert (mended.returncode, json.loads(mended.stdout)["summary"]["mended"]) == (0, 2)
    both = run_cli("check", sound, "project.yaml", "--format", "json", cwd=repository)
    assert (both.returncode, [document["passed"] for document in json.loads(both.stdout)]) == (
        1,
        [True, False],
    )


@pytest.mark.parametrize(
    ("name", "schema"),
    [(".github/workflows/design.yml", "github-workflows"), (".gitlab-ci.yml", "gitlab-ci")],
)
def test_a_recipe_fits_its_services_schema_and_its_commands_run(repository, tmp_path, name, schema):
    path = tmp_path / "recipe.yml"
    path.write_text(RECIPES[name])
    validate = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}", path]
    assert subprocess.run(validate, capture_output=True, check=False).returncode == 0
    commands = re.findall(r"rccheck ((?:diff|check) .*?)(?: >>.*| \|\|.*)?$", RECIPES[name], re.MULTILINE)
    commands = [
        c.replace("$GITHUB_BASE_REF", "main").replace("$CI_MERGE_REQUEST_DIFF_BASE_SHA", "HEAD~1")
        for c in commands
    ]
    assert [run_cli(*shlex.split(command), cwd=repository).returncode for command in commands] == [1] * len(
        commands
    )
    assert commands or "/rccheck@" in RECIPES[name]  # the action has tests of its own


@pytest.mark.skipif(
    not os.environ.get("RCCHECK_SLOW_TESTS"), reason="installs packages; set RCCHECK_SLOW_TESTS=1"
)
def test_the_pre_commit_hook_stops_the_revision(repository, tmp_path):
    hooks, job = tmp_path / "hooks", tmp_path / "job"
    shutil.copytree(ROOT / "rccheck", hooks / "rccheck", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".pre-commit-hooks.yaml"):
        shutil.copy(ROOT / name, hooks)
    config = (
        RECIPES[".pre-commit-config.yaml"]
        .replace("RCCHECK_REV", commit(hooks))
        .replace("RCCHECK_REPO", str(hooks))
    )
    git(tmp_path, "clone", "-q", str(repository), str(job))
    (job / ".pre-commit-config.yaml").write_text(config)

    def hook():
        command = [sys.executable, "-m", "pre_commit", "run", "--files", "frames.csv"]
        environment = {**os.environ, "PRE_COMMIT_HOME": str(tmp_path / "cache")}
        return subprocess.run(command, cwd=job, env=environment, capture_output=True, text=True, check=False)

    stopped = hook()
    assert (stopped.returncode, all(name in stopped.stdout for name in WEAKENED)) == (1, True), stopped.stdout
    git(job, "checkout", "HEAD~1", "--", "revision-a.yaml", "frames.csv")
    passed = hook()
    assert (passed.returncode, "Passed" in passed.stdout) == (0, True)
