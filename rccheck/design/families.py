"""The members that take their steel from one place in the project, and so are designed together."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from rccheck.building.entry import Entry
from rccheck.members.keys.sections import SIZE_KEYS
from rccheck.members.kinds import KINDS
from rccheck.reading.fields import plain_key
from rccheck.reading.yaml_tree import Map

_STEEL_KEYS = {  # by the way in which a kind's bars are searched for
    "zones": ("bottom", "top", "stirrups", "skin", "distribution", "zones"),
    "panel": ("short", "long"),
    "cage": ("bars", "ties", "spiral"),
    None: (),
}
# A member with one of these of its own is not built like the others of its type.
_SHAPING = {"kind", "section", "thickness", "cover", "layer_gap", "bar_sizes", "bent_bars"}.union(
    SIZE_KEYS, *_STEEL_KEYS.values()
)
_OWN_AND_DEFAULTS = 3


class Family(NamedTuple):
    kind: str
    members: list[int]
    levels: Sequence[Map]  # that give its keys, from the one that its steel is written to
    type: str | None

    @property
    def search(self) -> str | None:
        return KINDS[self.kind].search

    @property
    def steel_keys(self) -> tuple[str, ...]:
        return _STEEL_KEYS[self.search]

    def written(self, key: str) -> Any:
        return written(self.levels, key)


class Proposal(NamedTuple):
    """`keys` are as a project file writes them. Without them, `obstacle` is the rule that no bars pass."""

    keys: dict[str, Any] | None
    obstacle: str | None = None
    complete: bool = True


def written(levels: Sequence[Map], key: str) -> Any:
    return next((value for level in levels for name, value in level.items() if plain_key(name) == key), None)


def families(entries: Sequence[Entry]) -> list[Family]:
    found: dict[int, Family] = {}
    for number, entry in enumerate(entries):
        assert entry.details is not None
        own, *inherited = entry.levels
        shares = len(entry.levels) > _OWN_AND_DEFAULTS and _SHAPING.isdisjoint(map(plain_key, own))
        if shares and (family := found.get(id(inherited[0]))):
            shares = _zones(entries[family.members[0]]) == _zones(entry)
        levels, name = (inherited, entry.keys.get("type")) if shares else (entry.levels, None)
        found.setdefault(id(levels[0]), Family(entry.details.kind, [], levels, name)).members.append(number)
    return list(found.values())


def _zones(entry: Entry) -> list[str]:
    return [region.name for region in getattr(entry.details, "regions", ())]
