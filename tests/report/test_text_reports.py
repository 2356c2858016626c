"""The terminal and Markdown reports."""

import io

import pytest
from markdown_it import MarkdownIt
from rich.console import Console

import rccheck
from rccheck.report.files import write_whole
from rccheck.report.formats import markdown, terminal
from rccheck.report.plan import Plan
from rccheck.report.wording import ratio_text
from tests.project.helpers import HEAD, write
from tests.support import BEAM, only, project

NAMES = [
    "a|b",
    "<script>",
    "[/bold]",
    "*x* _y_ `z`",
    "[a](http://b.c)",
    ":smile:",
    "&amp;",
    "# 1 #",
    "~~s~~",
    "a\\",
]


def on_terminal(results, verbosity=0):
    console = Console(file=io.StringIO(), width=80)
    terminal.show([results], console, verbosity)
    return console.file.getvalue()


def building(count, failing):
    members = [
        {**BEAM, "storey": f"L{i % 4}", "actions": [{"M": 200 if i < failing else 100, "V": 9}]}
        for i in range(count)
    ]
    return rccheck.check(project(*members))


def test_a_failure_shows_its_place_numbers_clause_and_remedy(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(
        tmp_path,
        HEAD + "members:\n  - {id: B1, type: A, top: none, actions: [{case: U7, M: 160, V: 9}]}",
        "job/p.yaml",
    )
    text = on_terminal(rccheck.check("job/p.yaml"))
    # T = 942.5 * 420 = 395.8 kN; a = 62.09; 0.9 * T * (440 - a/2) = 145.7 kN*m.
    # 160 kN*m needs a = 68.75, so As = 0.85 * 25 * 300 * a / 420 = 1043.53 mm2.
    for part in (
        "job/p.yaml:9: B1",
        "demand 160 kN*m",
        "capacity 145.7 kN*m",
        "9.5.1.1",
        "U7",
        "1044 mm2",
        "1.10",
    ):
        assert part in text


def test_a_big_building_is_summarised_unless_verbose():
    results = building(400, failing=50)
    text = on_terminal(results)
    assert len(text.splitlines()) < 180
    assert "30 more members did not pass" in text
    assert ["L0", "100", "87", "13", "0"] in [line.split()[:5] for line in text.splitlines()]
    assert "\nM400 " in on_terminal(results, 1)


def test_long_names_fit_80_columns_without_losing_a_number():
    action = {"case": "1.0G + 0.3Q + 0.3SpecX + 1.0SpecY (Mu=1.25, sp=0.90) " * 2, "M": 100, "V": 9}
    text = on_terminal(rccheck.check(project({**BEAM, "id": "N" * 70, "actions": [action]})), 2)
    assert max(map(len, text.splitlines())) <= 80
    assert "…" not in text
    assert "0.69" in text  # 100/145.7


def test_names_stay_text_on_a_terminal():
    members = [
        {**BEAM, "id": name, "actions": [{"M": 999, "case": name}]}
        for name in [*NAMES, "x\x1b[2J\n::error::"]
    ]
    text = on_terminal(rccheck.check(project(*members)))
    assert all(name in text for name in NAMES)
    assert "\x1b" not in text
    assert "\n::error" not in text


def test_names_stay_text_in_markdown():
    members = [{**BEAM, "id": name, "storey": name, "actions": [{"M": 999, "case": name}]} for name in NAMES]
    text = "".join(markdown.render([rccheck.check(project(*members, project="<b>|"))], Plan()))
    inlines = [
        token.children
        for token in MarkdownIt().enable(["table", "strikethrough"]).parse(text)
        if token.children
    ]
    plain = [children[0].content for children in inlines if len(children) == 1 and children[0].type == "text"]
    assert all(plain.count(name) >= 5 for name in NAMES)
    assert {token.type for children in inlines for token in children} <= {
        "text",
        "strong_open",
        "strong_close",
    }


def test_markdown_holds_what_an_auditor_files(tmp_path):
    path = write(tmp_path, HEAD + "project: Depot\nmembers: [{id: B1, type: A, actions: [{M: 200}]}]")
    results = rccheck.check(path)
    text = "".join(markdown.render([results], Plan()))
    sha256 = results.to_dict()["inputs"][0]["sha256"]
    order = ["Depot", "**FAIL.**", "ACI 318-19", rccheck.__version__, sha256, "## Failures", "## Members"]
    order += [
        "## Defaults assumed",
        "aggregate: 20 mm",
        "## Not checked",
        "Seismic",
        "### B1",
        "responsible engineer",
    ]
    assert [text.index(part) for part in order] == sorted(text.index(part) for part in order)
    assert all(f"| {check.rule} |" in text for check in results.members[0].checks)


def test_a_failing_ratio_never_reads_as_one():
    assert [ratio_text(ratio) for ratio in (0.999, 1.0, 1.0001, 1.014, None)] == [
        "1.00",
        "1.00",
        "1.01",
        "1.01",
        "-",
    ]
    check = only(rccheck.check(project({**BEAM, "cover": 39.99999})).members[0], "cover")
    assert (check.status, check.ratio > 1) == ("fail", True)


def test_a_report_is_written_whole_or_not_at_all(tmp_path):
    def broken():
        yield "half"
        raise KeyboardInterrupt

    path = write(tmp_path, "old", "r.md")
    with pytest.raises(KeyboardInterrupt):
        write_whole(path, broken())
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
