"""The promises of the pages for contributors."""

import ast
import dataclasses
import json
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

from rccheck.codes.aci318.code import EDITIONS
from rccheck.codes.aci318.editions.clauses import Clauses
from rccheck.codes.aci318.editions.edition import Edition
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.engine.rule import by_unique_name
from rccheck.members.kinds import KINDS
from tests.codes.formulas.rows import EveryInput
from tests.support import BEAM, ROOT, project

EXAMPLES = re.findall(
    r"```python\n# (\S+)\n(.*?)```", (ROOT / "docs/contributing/extending.md").read_text(), re.DOTALL
)
CODES = {path: ast.parse(path.read_text()) for path in (ROOT / "rccheck/codes").rglob("*.py")}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """A copy of rccheck with the page's files, and its one line."""
    folder = tmp_path_factory.mktemp("extended")
    shutil.copytree(ROOT / "rccheck", folder / "rccheck")
    for name, text in EXAMPLES:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).with_name("__init__.py").touch()
        (folder / name).write_text(text)
    kinds = folder / "rccheck/members/kinds.py"
    kinds.write_text(kinds.read_text().replace('"punching",', '"punching", "pedestal",'))
    return folder


def run(folder, *arguments):
    return subprocess.run(
        [sys.executable, "-m", *arguments], cwd=folder, capture_output=True, text=True, check=False
    )


def test_a_rule_is_one_file_and_a_kind_two_folders_and_a_line(extended):
    beam = {**BEAM, "span": 18_000, "actions": [{"M": 1}]}
    pedestal = {"kind": "pedestal", "side": 400, "actions": [{"P": 1020}]}
    (extended / "p.yaml").write_text(json.dumps(project(beam, pedestal)))
    done = run(extended, "rccheck", "check", "p.yaml", "--format", "json", "--report", "r.html")
    found = {
        c["rule"]: (c["ratio"], c["clause"]) for m in json.loads(done.stdout)["members"] for c in m["checks"]
    }
    assert found["lateral-bracing"] == (18_000 / (50 * 300), "9.2.3.1")
    assert found["bearing"] == (1020 / (0.6 * 0.85 * 25 * 160), "14.5")
    assert re.search("lateral-bracing +beam +9.2.3.1", run(extended, "rccheck", "rules").stdout)


def test_mypy_accepts_the_examples_and_refuses_misspelt_names(extended):
    pytest.importorskip("mypy")
    text = dict(EXAMPLES)["rccheck/codes/aci318/beam/rule_bracing.py"]
    slips = {
        "x.bw": "x.bww",
        "Dim.LENGTH)": "Dim.LENGTH, code.clauses.wall_vz)",
        "Outcome(RULE": 'Outcome("sheer"',
    }
    for right, wrong in slips.items():
        text = text.replace(right, wrong)
    (extended / "slips.py").write_text(text)
    done = run(extended, "mypy", "--strict", "--follow-imports=silent", "slips.py", *dict(EXAMPLES))
    errors = [line for line in done.stdout.splitlines() if ": error:" in line]
    assert [line.partition(":")[0] for line in errors] == ["slips.py"] * len(slips), done.stdout


def test_an_undeclared_or_hidden_column_is_an_error():
    x = WallInputs(1).join({"lw": np.ones(1)})
    with pytest.raises(LookupError, match="declares no"):
        x.join({"lww": np.ones(1)})
    with pytest.raises(LookupError, match="already have"):
        x.join({"lw": np.ones(1)})
    assert x.replacing({"lw": np.zeros(1)}).lw.value == 0


def test_every_column_that_is_read_by_name_is_declared():
    calls = (node for tree in CODES.values() for node in ast.walk(tree) if isinstance(node, ast.Call))
    named = (call.args[0] for call in calls if getattr(call.func, "attr", "") == "column")
    names = {each.value for each in named if isinstance(each, ast.Constant)}
    assert names and names <= EveryInput.declared.keys()


def test_an_edition_has_no_defaults_and_no_rule_depends_on_a_clause_number():
    fields = (*dataclasses.fields(Edition), *dataclasses.fields(Clauses))
    assert [field.name for field in fields if field.default is not dataclasses.MISSING] == []
    tests = (n.test for tree in CODES.values() for n in ast.walk(tree) if isinstance(n, ast.If | ast.IfExp))
    assert [text for text in map(ast.unparse, tests) if re.search(r"(clauses|numbers)\.", text)] == []


def test_every_clause_number_is_used():
    used = {
        node.attr for tree in CODES.values() for node in ast.walk(tree) if isinstance(node, ast.Attribute)
    }
    assert vars(EDITIONS["ACI 318-19"].clauses).keys() - used == set()


def test_every_public_function_of_a_code_says_its_purpose_and_the_clause_that_it_shows():
    def faulty(function):
        said = ast.get_docstring(function) or ""
        return not said or ("code.clauses." in ast.unparse(function) and not re.search(r"\d\.\d", said))

    public = (
        n for tree in CODES.values() for n in tree.body if isinstance(n, ast.FunctionDef) and n.name[0] != "_"
    )
    assert [function.name for function in public if faulty(function)] == []


def test_no_code_compares_the_name_of_a_kind():
    pattern = r"\bkind (==|!=|in|not in) \(?\"(beam|slab|column|joist|two_way_slab|wall|punching|footing)\""
    found = {path.name for path in (ROOT / "rccheck").rglob("*.py") if re.search(pattern, path.read_text())}
    assert found <= {"draft.py", "csi_tables.py", "frames.py"}  # they name the objects of an export


def test_every_rule_file_is_in_the_folder_of_a_kind():
    """Elsewhere it would never run."""
    folders = {path.parent.name for path in (ROOT / "rccheck/codes").rglob("rule_*.py")}
    assert folders and folders <= KINDS.keys()


def test_a_repeated_rule_id_or_edition_name_is_refused():
    with pytest.raises(ValueError, match="named 'cover'"):
        by_unique_name([("cover", object()), ("cover", object())])
