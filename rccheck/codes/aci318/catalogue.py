"""Finds the rules of each kind of member, and runs them."""

from __future__ import annotations

import pkgutil
from collections.abc import Callable
from functools import cache
from importlib import import_module
from types import ModuleType

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.editions.clauses import Clause
from rccheck.codes.aci318.editions.edition import Edition
from rccheck.codes.aci318.rules import SHARED_RULES
from rccheck.engine.judge import Judge
from rccheck.engine.rule import Rule, by_unique_name
from rccheck.members.kinds import KINDS

_PACKAGE = "rccheck.codes.aci318"


@cache
def _rule_files(kind: str) -> list[ModuleType]:
    """Each `rule_*.py` in the kind's folder has a `RULE`, and a function `check` that takes the group."""
    names = sorted(each.name for each in pkgutil.iter_modules(import_module(f"{_PACKAGE}.{kind}").__path__))
    return [import_module(f"{_PACKAGE}.{kind}.{name}") for name in names if name.startswith("rule_")]


@cache
def all_rules() -> dict[str, Rule]:
    """Every rule by its id, in the order of a member's checks."""
    own = (file.RULE for kind in KINDS for file in _rule_files(kind))
    return by_unique_name((rule.id, rule) for rule in (*SHARED_RULES, *own))


@cache
def clauses_of(kind: str, edition: Edition) -> dict[Rule, Clause]:
    """The rules that apply to a kind of member, each with its clause."""
    shared: dict[Rule, Clause] = import_module(f"{_PACKAGE}.{kind}.clauses").clauses(edition.clauses)
    if lacking := [file.__name__ for file in _rule_files(kind) if edition.name not in file.RULE.clauses]:
        raise LookupError(f"{lacking[0]} has no clause for {edition.name}")
    return shared | {file.RULE: file.RULE.clauses[edition.name] for file in _rule_files(kind)}


@cache
def _ranks() -> dict[Rule, int]:
    return {rule: rank for rank, rule in enumerate(all_rules().values())}


def judge_of(kind: str | None, building: Building) -> Judge[Aci318]:
    """A new judge for one kind of member or, with None, for checks that span members."""
    code = Aci318.named(building.code, building.units)
    return Judge(code, building.units, _ranks(), clauses_of(kind, code.edition) if kind else {})


def checker_of(kind: str) -> Callable[[Building], Judge[Aci318]]:
    """The function that checks a kind. Its modules are imported only for a project that has the kind."""
    check_members = import_module(f"{_PACKAGE}.{kind}.check").check_members

    def check(building: Building) -> Judge[Aci318]:
        judge = judge_of(kind, building)
        group = check_members(building, judge)
        for file in _rule_files(kind):
            file.check(group.without_forces(judge.uncovered))
        return judge

    return check
