"""Finds the rules that have a file of their own."""

import pkgutil
from functools import cache
from importlib import import_module
from types import ModuleType

PACKAGE = "rccheck.codes.aci318"


@cache
def rule_files(kind: str) -> list[ModuleType]:
    """Each `rule_*.py` in the kind's folder has a `RULE`, and a function `check` that takes the group."""
    names = sorted(each.name for each in pkgutil.iter_modules(import_module(f"{PACKAGE}.{kind}").__path__))
    return [import_module(f"{PACKAGE}.{kind}.{name}") for name in names if name.startswith("rule_")]
