"""Finds the rules of each kind of member, and runs them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from importlib import import_module

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.editions.edition import Edition
from rccheck.codes.aci318.own_rule_files import PACKAGE, rule_files
from rccheck.codes.aci318.rules import SHARED_RULES
from rccheck.codes.aci318.seismic.rules import SEISMIC_RULES, TOPICS
from rccheck.engine.judge import Judge
from rccheck.engine.rule import Rule, by_unique_name
from rccheck.members.kinds import KINDS


@cache
def all_rules() -> dict[str, Rule]:
    """Every rule by its id, in the order of a member's checks."""
    own = (file.RULE for kind in KINDS for file in rule_files(kind))
    return by_unique_name((rule.id, rule) for rule in (*SHARED_RULES, *own, *SEISMIC_RULES))


@cache
def clauses_of(kind: str, edition: Edition) -> dict[Rule, Clause]:
    """The rules that apply to a kind of member, each with its clause."""
    shared: dict[Rule, Clause] = import_module(f"{PACKAGE}.{kind}.clauses").clauses(edition.clauses)
    if lacking := [
        file.__name__
        for file in rule_files(kind)
        if (edition.checked_as or edition.name) not in file.RULE.clauses
    ]:
        raise LookupError(f"{lacking[0]} has no clause for {edition.name}")
    seismic = {rule: edition.seismic.clauses[topic] for rule, topic in TOPICS.get(kind, {}).items()}
    return seismic | shared | {file.RULE: edition.clause_of(file.RULE) for file in rule_files(kind)}


@cache
def _ranks() -> dict[Rule, int]:
    return {rule: rank for rank, rule in enumerate(all_rules().values())}


def judge_of(kind: str | None, building: Building) -> Judge[Aci318]:
    """A new judge for one kind of member or, with None, for checks that span members."""
    code = Aci318.named(building.code, building.units)
    return Judge(code, building.units, _ranks(), clauses_of(kind, code.edition) if kind else {})


def checker_of(kind: str) -> Callable[[Building], Judge[Aci318]]:
    """The function that checks a kind. Its modules are imported only for a project that has the kind."""
    check_members = import_module(f"{PACKAGE}.{kind}.check").check_members

    def check(building: Building) -> Judge[Aci318]:
        judge = judge_of(kind, building)
        group = check_members(building, judge)
        for file in rule_files(kind) if group else ():
            file.check(group.without_forces(judge.uncovered))
        return judge

    return check
