"""The manual says what the product does."""

import json
import re
import shlex
import shutil

import jsonschema
import pytest
import yaml

import rccheck
from rccheck.codes.aci318.catalogue import all_rules
from rccheck.codes.aci318.not_checked import NOT_CHECKED
from rccheck.exports.keys import Table
from rccheck.members.kinds import KEYS
from rccheck.project.header import Header
from rccheck.reading.fields import keys_of
from tests.gate.helpers import commit, git
from tests.project.helpers import write
from tests.support import ROOT, run_cli
from tools.manual import generated, pages
from tools.transcripts import with_real_output

PAGES = {path: path.read_text() for path in pages()}
MANUAL = "\n".join(PAGES.values())


@pytest.mark.parametrize(
    "page", [page for page, text in PAGES.items() if "<!-- " in text], ids=lambda p: p.stem
)
def test_generated_parts_are_up_to_date(page):
    """If this fails, run python -m tools.manual."""
    assert generated(PAGES[page]) == PAGES[page]
    assert " None |" not in PAGES[page].partition("<!-- keys")[2].partition("<!-- end")[0]


@pytest.mark.parametrize(("page", "verdicts"), [("README.md", [1]), ("docs/tutorial.md", [1, 1, 0, 0, 0, 1])])
def test_the_commands_give_the_verdicts_that_the_text_says(page, verdicts):
    assert with_real_output(PAGES[ROOT / page])[1] == verdicts


@pytest.mark.parametrize("kind", KEYS)
def test_each_kind_has_a_page_with_a_drawing_an_example_its_keys_and_its_rules(kind):
    name = kind.replace("_", "-")
    parts = (f"images/{name}.svg", f"kind: {kind}", f"<!-- keys {kind} ", f"<!-- rules {kind} ", "## Limits")
    absent = [part for part in parts if part not in PAGES[ROOT / f"docs/members/{name}.md"]]
    assert absent == (["<!-- keys joint "] if kind == "joint" else [])  # nobody types a joint


@pytest.mark.parametrize(
    "text", re.findall(r"(?<!-->\n)```yaml\n(code: .*?)```", MANUAL, re.DOTALL), ids=lambda text: ""
)
def test_a_whole_project_in_the_manual_passes(tmp_path, text):
    assert rccheck.check(write(tmp_path, text)).passed


def test_every_key_rule_and_omission_is_documented():
    keys = {key for model in (*KEYS.values(), Header, Table) for key in keys_of(model).values()}
    assert [name for name in (*keys, *all_rules()) if not re.search(f"`{name}[`:]", MANUAL)] == []
    assert [item for item in NOT_CHECKED if item not in MANUAL] == []


def test_links_lead_somewhere():
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", text):
            target = (page.parent / file).resolve() if file else page
            assert target.exists(), (page.name, file)
            headings = re.findall("^#+ (.*)", target.read_text(), re.MULTILINE) if anchor else []
            assert not anchor or anchor in [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings
            ]


COMMANDS = re.findall(
    r"^ *(rccheck .*)", "\n".join(re.findall(r"```sh\n(.*?)```", MANUAL, re.DOTALL)), re.MULTILINE
)


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """With the files that the manual's commands name."""
    folder = tmp_path_factory.mktemp("clone")
    for name in ("projects", "reports"):
        shutil.copytree(ROOT / name, folder / name)
    return folder


@pytest.mark.parametrize(
    "command", [each for each in COMMANDS if "project.yaml" not in each and "old.yaml" not in each]
)
def test_a_command_in_the_manual_runs(clone, command):
    shutil.copy(clone / "projects/riverside/etabs.xlsx", clone / "export.xlsx")
    shutil.copy(clone / "projects/riverside/riverside.e2k", clone / "model.e2k")
    (clone / "project.yaml").unlink(missing_ok=True)
    done = run_cli(*shlex.split(command)[1:], cwd=clone)
    assert (done.returncode in (0, 1), done.stderr, bool(done.stdout)) == (True, "", True)


def test_the_commands_on_a_project_of_ones_own_run(tmp_path):
    assert run_cli("init", cwd=tmp_path).returncode == 0
    for name in ("old.yaml", "new.yaml"):
        shutil.copy(tmp_path / "project.yaml", tmp_path / name)
    git(tmp_path, "update-ref", "refs/remotes/origin/main", commit(tmp_path))
    own = [each for each in COMMANDS if "project.yaml" in each or "old.yaml" in each]
    assert {
        command: run_cli(*shlex.split(command)[1:], cwd=tmp_path).returncode for command in own
    } == dict.fromkeys(own, 0)
    assert len(own) > 3


@pytest.mark.parametrize(
    "text",
    re.findall(r"```yaml\n((?!code: |project: Small|# ).*?)```", MANUAL, re.DOTALL),
    ids=lambda text: "",
)
def test_a_part_of_a_project_in_the_manual_fits_the_schema(text):
    schema, part = json.loads((ROOT / "schemas/project.schema.json").read_text()), yaml.safe_load(text)
    part = json.loads(json.dumps(part, default=str))
    whole = part if part.keys() <= schema["properties"].keys() else {"members": [{"id": "A", **part}]}
    jsonschema.validate({"code": "ACI 318-19", "units": "SI", **whole}, schema)


def python_of(page):
    return re.search(r"```python\n(.*?)```", PAGES[ROOT / "docs" / page], re.DOTALL)[1]


def test_the_python_example_lists_the_failures(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(python_of("reference/commands.md"), {})
    assert "L1-GB1 flexure" in capsys.readouterr().out


def test_one_list_says_what_is_not_checked():
    pages = [page.name for page, text in PAGES.items() if re.search("Not checked|are not checked, nor", text)]
    assert pages == ["assumptions.md"]
