"""One run reports every error that the file allows it to find, and no error that follows from another."""

import pytest

import rccheck
from tests.project.helpers import write
from tests.support import run_cli

HEAD = "code: ACI 318-19\nunits: SI\ndefaults: {fc: 30, fy: 420, cover: 40}\n"


def errors(tmp_path, text):
    with pytest.raises(rccheck.InputError) as caught:
        rccheck.check(write(tmp_path, text))
    return [(problem.source.line, problem.message) for problem in caught.value.problems]


def test_errors_of_every_stage_come_together(tmp_path):
    found = errors(
        tmp_path,
        HEAD
        + """name: Office
members:
  - {id: B, kind: beam, section: 300x600, bottom: 4x20, unfactored: [{load: G, M: 50}]}
  - {id: C, kind: column, section: 400x400, bars: 8d20, links: d10@200, length: 3 m, actions: {P: 9}}
  - {id: W, kind: wall, thickness: 200, lw: 3, vertical: d12@200, horizontal: d10@200, hw: 9 m}
  - {id: S, kind: slab, h: 0.15, loads: {D: 2, Q: 3}}
""",
    )
    expected = [
        (4, "'name' is not a key"),
        (6, "4x20"),
        (6, "no load 'G'"),
        (7, "'links' is not a key"),
        (7, "bracing"),
        (8, "lw:"),
        (8, "'lc' and 'curtains' are missing; add them"),
        (9, "h:"),
        (9, "'span' and 'support' are missing"),
        (9, "no load 'Q'"),
    ]
    assert [each for each in expected if not any(n == each[0] and each[1] in text for n, text in found)] == []
    assert len(found) == len(expected)


@pytest.mark.parametrize(
    "keys",
    [
        "sectoin: 300x600, actions: {M: 5}",
        "section: 300x600, span: 6, support: simple, loads: {D: 5}",
        "section: 300x600, span: 6, actions: {at: 50%, M: 5}",
        "section: 300x600, bottom: 4x20, anchorage: {bars: bottom, lap: 900}, actions: {M: 5}",
    ],
)
def test_one_mistake_gives_one_error(tmp_path, keys):
    assert len(errors(tmp_path, f"{HEAD}members: [{{id: B, kind: beam, {keys}}}]")) == 1


def test_check_without_a_file_takes_project_yaml(tmp_path):
    missing = run_cli("check", cwd=tmp_path)
    assert (missing.returncode, "rccheck init" in missing.stderr) == (2, True)
    run_cli("init", cwd=tmp_path)
    done = run_cli("check", cwd=tmp_path)
    assert (done.returncode, "5 pass" in done.stdout) == (0, True)
