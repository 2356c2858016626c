"""The one list of the kinds of member. Each has a folder of its name here, and one in each code."""

from importlib import import_module
from typing import Any

from rccheck.members.builders.builder import MemberBuilder
from rccheck.members.common.details import Details
from rccheck.members.kind import Kind
from rccheck.units import UnitSystem

_NAMES = (
    "beam",
    "slab",
    "column",
    "joist",
    "two_way_slab",
    "wall",
    "punching",
    "footing",
    "strip_footing",
    "joint",
)

KINDS: dict[str, Kind] = {name: import_module(f"rccheck.members.{name}.kind").KIND for name in _NAMES}
KEYS = {name: kind.keys for name, kind in KINDS.items()}


def build_details(kind: str, keys: dict[str, Any], units: UnitSystem) -> Details:
    return KINDS[kind].build(MemberBuilder(keys, units))
