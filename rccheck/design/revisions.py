"""From proposals to what a reader is told, and to the edits of a project's files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from rccheck.design.families import Family, Proposal, written
from rccheck.errors import InputError, Source
from rccheck.project.placing.first_bars import FirstBars
from rccheck.project.project import parsed_keys
from rccheck.project.rewrite import Edits
from rccheck.project.written import written_keys
from rccheck.reading.fields import plain_key
from rccheck.reading.yaml_tree import Map
from rccheck.results.proposals import Change
from rccheck.units import UnitSystem

_SPOKEN_WHOLE = ("bottom", "top", "stirrups", "bars", "ties", "spiral", "ends")


def _in_files(levels: Sequence[Map]) -> list[Map]:
    return [level for level in levels if not isinstance(level, FirstBars)]


def changes_of(family: Family, keys: dict[str, Any]) -> list[Change]:
    levels = _in_files(family.levels)
    old, new = (
        written_keys([each], _SPOKEN_WHOLE) for each in ({key: written(levels, key) for key in keys}, keys)
    )
    pairs = ((key, old.get(key, "none" if "." not in key else "-"), text) for key, text in new.items())
    dropped = [Change("end_ties", "as given", "none")] if keys.get("end_ties") == "none" else []
    return [Change(*pair) for pair in pairs if pair[1] != pair[2]] + dropped


def as_typed(family: Family, keys: dict[str, Any], units: UnitSystem) -> dict[str, Any]:
    """Steel that does not change keeps the way in which it was written."""

    def same(key: str, old: Any, new: Any) -> bool:
        try:
            first, second = (
                parsed_keys(family.kind, {key: each}, units, Source(""))[key] for each in (old, new)
            )
        except InputError:
            return False
        return bool(_values(first) == _values(second))

    def kept(key: str, old: Any, new: Any) -> Any:
        if old is None or old == new:
            return new
        if key == "zones":
            pairs = zip(old if isinstance(old, list) else [old], new, strict=True)
            return [
                {k: kept(plain_key(k), first.get(k), v) for k, v in second.items()} for first, second in pairs
            ]
        return old if same(key, old, new) else new

    return {key: kept(key, family.written(key), value) for key, value in keys.items()}


def _values(parsed: Any) -> Any:
    """Without the record of which keys were given."""
    if isinstance(parsed, BaseModel):
        return {name: _values(value) for name, value in parsed}
    return tuple(map(_values, parsed)) if isinstance(parsed, tuple) else parsed


def edits_of(families: Sequence[Family], chosen: Sequence[tuple[Family, Proposal]]) -> Edits:
    """A member or a type that builds on a changed type keeps its own steel, by having it written out."""
    proposed = {id(family.levels[0]): proposal.keys or {} for family, proposal in chosen}
    edits: dict[int, dict[str, Any]] = {}

    def after_edits(levels: Sequence[Map], key: str) -> Any:
        for level in levels:
            if key in edits.get(id(level), ()) or key in map(plain_key, level):
                return edits.get(id(level), {}).get(key, written([level], key))
        return None

    for family in sorted(families, key=lambda each: len(_in_files(each.levels))):
        owner, levels = id(family.levels[0]), _in_files(family.levels)
        for key in family.steel_keys:
            wanted = proposed.get(owner, {}).get(key, written(levels, key))
            if (wanted or "none") != (after_edits(levels, key) or "none"):
                edits.setdefault(owner, {})[key] = wanted or "none"
    return edits
