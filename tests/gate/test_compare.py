"""What `diff` makes of two runs."""

import json

import pytest

import rccheck
from rccheck._api import Options, run
from rccheck.gate.compare import compare
from rccheck.gate.snapshot import snapshot_of_document, snapshot_of_results
from rccheck.reading.git_revision import Revision
from rccheck.report.changes import as_markdown
from tests.gate.helpers import beam, commit
from tests.project.helpers import HEAD, write
from tests.support import BEAM, project

WAIVERS = [{"members": "B", "rule": "flexure", "reason": "load test"}]


def compared(old, new, strict=False):
    """The same, whether the runs are fresh or were saved."""
    runs = [rccheck.check(keys) for keys in (old, new)]
    fresh = compare(*map(snapshot_of_results, runs), strict)
    assert (
        compare(*(snapshot_of_document(json.loads(json.dumps(r.to_dict()))) for r in runs), strict) == fresh
    )
    return fresh


@pytest.mark.parametrize(
    ("old", "new", "change", "regression", "rule"),
    [
        (beam("B", 0.9), beam("B", 1.1), "newly-fails", True, "flexure"),
        (beam("B", 0.9), {**BEAM, "id": "B"}, "newly-fails", True, "actions"),
        (beam("B", 1.1), beam("B", 1.101), "worse", True, "flexure"),
        (beam("B", 1.3), beam("B", 1.1, cover=39), "worse", True, "cover"),
        (beam("B", 0.5), beam("B", 0.9), "worse", False, "flexure"),
        (beam("B", 0.9), beam("B", 0.5), "better", False, "flexure"),
        (beam("B", 1.3), beam("B", 1.1), "better", False, "flexure"),
        (beam("B", 1.1), beam("B", 0.9), "mended", False, "flexure"),
        (beam("B", 0.9), beam("B", 0.9, aggregate=10), "edited", False, "flexure"),
        (
            beam("B", 0.9, span="9 m", support="simple"),
            beam("B", 0.9, span="9 m"),
            "newly-skipped",
            True,  # it was unverified, and removing 'support' hides that
            "min-depth",
        ),
    ],
)
def test_each_kind_of_change(old, new, change, regression, rule):
    (member,) = compared(project(old, beam("same", 1.5)), project(new, beam("same", 1.5))).members
    assert (member.id, member.change, member.regression, member.rule) == ("B", change, regression, rule)


def test_added_and_removed():
    found = compared(project(beam("gone", 1.2)), project(beam("sound", 0.5), beam("weak", 1.2))).members
    assert [(m.id, m.change, m.regression) for m in found] == [
        ("gone", "removed", False),
        ("weak", "added", True),
        ("sound", "added", False),
    ]


def test_the_keys_and_forces_that_changed_are_named():
    def revision(bars, M):
        zones = [{"name": "left", "to": "1 m", "bottom": bars}]
        return project({"type": "T", "actions": [{"at": 0, "M": M}]}, types={"T": {**BEAM, "zones": zones}})

    (member,) = compared(revision("3d25", 100), revision("3d20", 160)).members
    assert member.edits == [("zones.left.bottom", "3d25", "3d20"), ("Mu", "100", "160")]
    assert member.ratio[1] == pytest.approx(160 / 145.68, rel=1e-3)  # tests.gate.helpers.STRENGTH


def test_what_can_hide_a_failure_is_shown():
    old = project(beam("B", 1.1))
    found = compared(old, project(beam("B", 1.1), code="ACI 318-14", waivers=WAIVERS))
    assert found.notices == [
        "The edition changed from ACI 318-19 to ACI 318-14.",
        "New waiver of flexure on B: load test",
    ]
    assert [(m.change, m.regression) for m in found.members] == [("newly-waived", False)]
    assert compared(project(beam("B", 1.1), waivers=WAIVERS), old).regressions == 1
    assert (
        compared(
            project(beam("B", 0.5, span="5 m", support="simple")), project(beam("B", 0.5)), strict=True
        ).regressions
        == 1
    )


def test_markdown_fits_a_comment_with_regressions_first():
    def revision(ratio, last):
        return project(*(beam(f"{'梁' * 20}{i}", ratio) for i in range(700)), beam("last|", last))

    text = "".join(as_markdown(compared(revision(0.5, 0.5), revision(0.6, 1.2))))
    assert 55_000 < len(text.encode()) <= 60_000
    assert "| last\\| | flexure (bottom) | 0.50 → 1.20 | pass → fail |" in text
    assert "1 regression" in text
    assert "700 worse" in text


def test_a_revision_is_read_from_git_with_its_includes_and_tables(tmp_path):
    path = write(tmp_path, HEAD + "include: levels/**/*.yaml\ntables: ../forces.csv", "job/p.yaml")
    write(tmp_path, "members: [{id: B1, type: A}]", "job/levels/é 1.yaml")
    write(tmp_path, "members: [{id: B2, type: A}]", "job/levels/roof/2.yaml")
    write(tmp_path, "member,M\nB1,10\nB2,20\n", "export.csv")
    (tmp_path / "forces.csv").symlink_to("export.csv")
    committed = rccheck.check(path).to_dict()
    revision = commit(tmp_path)
    (tmp_path / "job/levels/roof/2.yaml").rename(tmp_path / "job/levels/3.yaml")
    write(tmp_path, "member,M\nB1,999\n", "export.csv")
    assert run(path, Options(), inputs=Revision(path, revision)).to_dict() == committed
    assert (tmp_path / "export.csv").read_text() == "member,M\nB1,999\n"
    for unknown in ("nowhere", "--all"):
        with pytest.raises(rccheck.InputError, match="no revision"):
            Revision(path, unknown)


def test_a_table_that_was_never_committed_is_not_taken_from_the_working_tree(tmp_path):
    path = write(tmp_path, HEAD + "tables: f.csv\nmembers: [{id: B1, type: A}]")
    revision = commit(tmp_path)
    write(tmp_path, "member,M\nB1,10\n", "f.csv")
    with pytest.raises(rccheck.InputError, match=r"'f\.csv' is not in git"):
        run(path, Options(), inputs=Revision(path, revision))


@pytest.mark.parametrize(("length", "change", "passes"), [("30 m", "worse", False), ("19 m", "better", True)])
def test_a_failure_with_no_ratio_is_judged_by_its_capacity_too(tmp_path, length, change, passes):
    # The load stays, and Pc = pi^2*EI/(k*lu)^2 falls as the column grows longer.
    def revision(length):
        column = {"id": "C1", "type": "C", "length": length, "bracing": "braced"}
        keys = {**column, "actions": [{"P": 3000, "Mx": 10}]}
        return write(tmp_path, f"{HEAD}members: [{json.dumps(keys)}]", f"{length}/p.yaml")

    old, new = revision("20 m"), revision(length)
    (member,) = compare(*(snapshot_of_results(rccheck.check(path)) for path in (old, new))).members
    assert (member.change, member.rule, member.regression) == (change, "slenderness", not passes)
    baseline = write(tmp_path, json.dumps(rccheck.check(old).to_dict()), "b.json")
    assert run(new, Options(baseline=str(baseline))).passed == passes
