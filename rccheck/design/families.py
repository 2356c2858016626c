"""The members that take their steel from one place in the project, and so are designed together."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from rccheck.building.entry import Entry
from rccheck.building.placement import is_built
from rccheck.members.keys.sections import SIZE_KEYS
from rccheck.members.kinds import KINDS
from rccheck.project.placing.first_bars import FirstBars
from rccheck.reading.fields import plain_key
from rccheck.reading.yaml_tree import Map

_STEEL_KEYS = {  # by the way in which a kind's bars are searched for
    "zones": ("bottom", "top", "stirrups", "skin", "distribution", "zones"),
    "panel": ("short", "long"),
    "cage": ("bars", "ties", "spiral", "end_ties"),
    "mesh": ("curtains", "vertical", "horizontal", "ends"),
    None: (),
}
# A member with one of these of its own is not built like the others of its type.
_SHAPING = {"kind", "section", "thickness", "cover", "layer_gap", "bar_sizes", "bent_bars"}.union(
    SIZE_KEYS, *_STEEL_KEYS.values()
)


class Family(NamedTuple):
    kind: str
    members: list[int]
    levels: Sequence[Map]  # that give its keys, from the one that its steel is written to
    type: str | None

    @property
    def is_new(self) -> bool:
        """It has no bars of its own yet."""
        return isinstance(self.levels[-1], FirstBars)

    @property
    def search(self) -> str | None:
        return KINDS[self.kind].search or (KINDS[self.kind].first_search if self.is_new else None)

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
        if entry.details is None or not is_built(entry.details):
            continue
        own, inherited = entry.levels[: 1 + entry.assigned], entry.levels[1 + entry.assigned :]
        shares = entry.type is not None and all(_SHAPING.isdisjoint(map(plain_key, each)) for each in own)
        if shares and (family := found.get(id(inherited[0]))):
            shares = _shape(entries[family.members[0]]) == _shape(entry)
        levels, name = (inherited, entry.type) if shares else (entry.levels, None)
        found.setdefault(id(levels[0]), Family(entry.details.kind, [], levels, name)).members.append(number)
    return list(found.values())


def _shape(entry: Entry) -> list[Any]:
    """A type may serve different sections of a model."""
    zones = [region.name for region in getattr(entry.details, "regions", ())]
    sizes = [entry.keys.get(key) for key in ("section", "thickness", "cover")]
    return [entry.details and entry.details.kind, zones, sizes, isinstance(entry.levels[-1], FirstBars)]
