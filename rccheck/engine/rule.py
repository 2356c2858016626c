"""A rule: its id, what it compares, and what `design` may do when it fails."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Flag, auto
from typing import TypeVar

T = TypeVar("T")


class Fix(Flag):
    """What a failure says about other reinforcement. With none of these, `design` tries other bars."""

    UNKNOWN = 0
    CLOSER_HOOPS = auto()  # its ratio falls with their spacing
    MORE_HOOPS = auto()  # its ratio falls as Av/s rises
    MORE_HOOPS_SLOWLY = auto()  # as for a lap
    MORE_LEGS = auto()
    WIDER_HOOPS = auto()
    WEB = auto()  # heavier longitudinal bars help little
    OTHER_BARS_AT_FACE = auto()  # the bars of the other face cannot help
    SMALLER_BARS = auto()  # if the smallest bars fail, all do
    SMALLER_TIES = auto()  # larger ties around the same bars fail too
    OTHER_BARS_MAY_VERIFY = auto()  # where it is unverified with some bars
    SIDE_BARS = auto()
    DISTRIBUTION_BARS = auto()
    NOT_BARS = auto()  # no reinforcement changes it

    HOOPS = CLOSER_HOOPS | MORE_HOOPS | MORE_HOOPS_SLOWLY | MORE_LEGS | WIDER_HOOPS


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    id: str  # it can never change, because waivers and baselines name it
    summary: str
    demand: str
    capacity: str
    strength: bool = False  # whether its ratio says how much of a member is used
    fix: Fix = Fix.UNKNOWN
    obstacle: str | None = None  # what `design` says if no bars pass it
    # For a rule in a file of its own: its clause number in each edition.
    clauses: Mapping[str, str | None] = field(default_factory=dict)


def by_unique_name(named: Iterable[tuple[str, T]]) -> dict[str, T]:
    """A repeated name would silently replace a rule or an edition."""
    found: dict[str, T] = {}
    for name, each in named:
        if found.setdefault(name, each) is not each:
            raise ValueError(f"two rules or editions are named {name!r}")
    return found
