"""How a demand and a capacity become a status, which row governs, and which actions meet which zone."""

import math

import numpy as np
import pytest

import rccheck
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import FLEXURE
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, fails, remedy, skipped, unverified
from rccheck.formula.terms import Term
from rccheck.results.check_table import STATUSES
from rccheck.units import SI as SI_UNITS
from tests.codes.worked import ACI_11, ACI_14, ACI_19, SI, close, singly_reinforced
from tests.support import BEAM, COLUMN, SLAB, checks_of, only, project

NAN, INF, ALWAYS = math.nan, math.inf, Term(np.True_)
STRENGTH = 0.9 * singly_reinforced(SI, SI.As, 440, 300)
ZONES = {"span": 6000, "zones": [{"name": "left", "to": "25%", "bottom": "2d16"}]}


def judged(pairs, *notes):
    """The status, row and message that govern one place. No input reaches all of these numbers."""
    demand, capacity = np.array(pairs, float).T
    same = np.zeros(len(pairs), int)
    rows = MemberInputs(len(pairs)).join({"member": same, "place": same, "action": np.arange(len(pairs))})
    judge = Judge(Aci318.named(ACI_19, SI_UNITS), SI_UNITS, {FLEXURE: 0}, {FLEXURE: None})
    with np.errstate(all="ignore"):
        judge.run(lambda *_: [Outcome(FLEXURE, Term(demand), Term(capacity), notes)], rows)
    (block,) = judge.blocks
    return STATUSES[block.status[0]], block.action[0], block.message[0]


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (1, 2, "pass"),
        (0.1 + 0.2, 0.3, "pass"),
        (0, 0, "pass"),
        (1.000001, 1, "fail"),
        (1, 0, "fail"),
        (1, -2, "fail"),
        (0, -2, "fail"),
        (-1, -2, "fail"),
        (INF, 1, "fail"),
        (-1, 2, "unverified"),
        (NAN, 1, "unverified"),
        (0, NAN, "unverified"),
        (INF, INF, "unverified"),
    ],
)
def test_only_a_ratio_from_zero_to_one_passes(demand, capacity, status):
    assert judged([(demand, capacity)])[0] == status


@pytest.mark.parametrize(
    ("demand", "notes", "status", "message"),
    [
        (1, [skipped(None, "s")], "skipped", "s"),
        (NAN, [skipped(None, "s")], "skipped", "s"),
        (3, [skipped(None, "s"), remedy("r")], "fail", "r"),
        (3, [unverified(None, "u"), remedy("r")], "unverified", "u"),
        (1, [unverified(None, "u"), skipped(None, "s")], "unverified", "u"),
        (1, [fails(ALWAYS, "f"), unverified(None, "u")], "fail", "f"),
        (1, [remedy("r"), fails(~ALWAYS, "f")], "pass", None),
        (3, [remedy("no", ~ALWAYS), remedy("first"), remedy("second")], "fail", "first"),
    ],
)
def test_notes(demand, notes, status, message):
    assert judged([(demand, 2)], *notes) == (status, 0, message)


@pytest.mark.parametrize(
    ("pairs", "row"),
    [
        ([(9, 10), (2, 2), (5, 10)], 1),
        ([(1, 1), (NAN, 1)], 1),
        ([(NAN, 1), (2, 1)], 1),
        ([(1, 0), (5, 0), (9, 1)], 1),
        ([(1, 2), (1, 2)], 0),
    ],
)
def test_the_worst_status_governs_then_the_ratio_then_the_demand(pairs, row):
    assert judged(pairs)[1] == row


def test_a_number_that_is_missing_is_explained():
    assert "gave no number" in judged([(NAN, 1)])[2]


def test_a_ratio_that_barely_fails_is_not_rounded_to_one():
    assert SI.check("flexure", {"M": STRENGTH * (1 + 1e-7)}).ratio > 1


def test_a_passing_member_is_rated_by_strength_and_a_failing_one_by_its_failure():
    assert SI.member({"M": STRENGTH / 2, "V": 10}).ratio == close(0.5)
    assert SI.member({"M": 50, "Mx": 90}, cover=32).ratio == close(40 / 32)


@pytest.mark.parametrize("kind", ["beam", "slab", "column"])
def test_a_member_without_actions_is_unverified(kind):
    member = SI.member(kind=kind)
    assert (member.status, member.governing.rule) == ("unverified", "actions")


@pytest.mark.parametrize("kind", ["beam", "slab"])
@pytest.mark.parametrize("action", [{"M": 0}, {"V": 1}, {"M": -5}])
def test_a_member_without_bars_fails(kind, action):
    assert (
        SI.check("flexure", action, kind=kind, bottom="none").message == "the section has no bars; add them"
    )
    assert SI.member(action, kind=kind, bottom="none").status == "fail"


@pytest.mark.parametrize(("action", "rule"), [({"M": 50}, "shear"), ({"V": 50}, "flexure")])
def test_a_force_that_is_never_given_is_skipped_and_counts_when_strict(action, rule):
    assert SI.check(rule, action).status == "skipped"
    given = project({**BEAM, "span": 5000, "support": "simple", "actions": [action]})
    assert (rccheck.check(given).passed, rccheck.check(given, strict=True).passed) == (True, False)


def test_a_moment_that_is_only_rounding_does_not_ask_for_top_bars():
    assert [SI.member({"M": 100}, {"M": M, "V": 50}).status for M in (-1e-6, -1)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("force", "limit"),
    [
        ("My", 0.1 * 0.9 * SI.As / 2 * 420 * 0.7 * 300 / 1e6),
        ("Vx", 0.1 * 0.75 * 0.85 * 500 * 0.8 * 300 / 1e3),
    ],
)
def test_sideways_forces_on_a_beam_are_checked_unless_slight(tmp_path, force, limit):
    def member(value):
        (tmp_path / "f.csv").write_text(f"member,case,M,{force}\nM1,U,50,{-value}\n")
        return rccheck.check(project(BEAM, tables=[str(tmp_path / "f.csv")])).members[0]

    def noted(value):
        return "actions" in {check.rule for check in member(value).checks}

    assert (noted(0.999 * limit), noted(1.001 * limit)) == (True, False)


@pytest.mark.parametrize(
    ("base", "covered", "force"), [(SLAB, "M", "P"), (SLAB, "M", "T"), (BEAM, "M", "Mx"), (COLUMN, "P", "M")]
)
def test_a_force_that_no_rule_covers_is_unverified(tmp_path, base, covered, force):
    (tmp_path / "f.csv").write_text(f"member,case,{covered},{force}\nM1,U,5,1\n")
    member = rccheck.check(project(base, tables=[str(tmp_path / "f.csv")])).members[0]
    assert (member.status, only(member, "actions").where) == ("unverified", force)


@pytest.mark.parametrize(
    ("at", "zones"),
    [
        ({"at": "left"}, ["left"]),
        ({"at": 1400}, ["left"]),
        ({"at": "25%"}, ["left", "outside zones"]),
        ({"at": 6000}, ["outside zones"]),
        ({}, ["left", "outside zones"]),
    ],
)
def test_which_zones_an_action_meets(at, zones):
    member = SI.member({"M": 100, **at}, **ZONES)
    statuses = {"left": "fail", "outside zones": "pass"}
    assert {c.where: c.status for c in checks_of(member, "flexure")} == {
        f"{z}, bottom": statuses[z] for z in zones
    }
    assert [(c.where, c.status) for c in checks_of(member, "actions")] == [
        (zone, "skipped") for zone in statuses if zone not in zones
    ]


def test_members_do_not_affect_each_other():
    members = [
        {**BEAM, "actions": [{"M": 100, "V": 90}]},
        {**COLUMN, "actions": [{"P": 900, "Vx": 50}]},
        {**BEAM, **ZONES, "actions": [{"M": 100, "P": -20, "at": 0}]},
        BEAM,
        {**SLAB, "actions": [{"M": -5}]},
        {**BEAM, "actions": [{"M": 200}]},
        COLUMN,
    ]

    def verdicts(member):
        return [(c.rule, c.where, c.status, c.ratio, c.message) for c in member.checks]

    alone = [verdicts(rccheck.check(project(member)).members[0]) for member in members]
    assert [verdicts(member) for member in rccheck.check(project(*members)).members] == alone


@pytest.mark.parametrize(
    ("code", "clauses"),
    [
        (ACI_19, ["9.5.1.1", "9.6.3.4", "20.5.1.3.1"]),
        (ACI_14, ["9.5.1.1", "9.6.3.3", "20.6.1.3.1"]),
        (ACI_11, ["9.1.1", "11.4.6.3", "7.7.1"]),
    ],
)
def test_clauses_follow_the_edition(code, clauses):
    member = SI.member({"M": 50, "V": 50}, code=code)
    assert [only(member, rule).clause for rule in ("flexure", "min-stirrups", "cover")] == clauses
