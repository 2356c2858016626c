"""Reads the keys of members. A building repeats a few values many times, so each is read once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rccheck.members.kinds import KEYS
from rccheck.reading.fields import Reading, keys_of, plain_key, read_model
from rccheck.reading.yaml_tree import Map

_NAMES = frozenset(("id", "type", "storey", "label"))
_SELDOM_REPEATED = frozenset(("actions", "unfactored", "service"))


def part_of(node: Map, keep: Callable[[str], bool]) -> Map:
    part = Map(node.file, node.line, node.sheet)
    part.update({key: value for key, value in node.items() if keep(plain_key(key))})
    part.lines = node.lines
    return part


class KeyReader:
    """This holds only while no member's model has a validator that looks at two of its keys."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, str, str], Any] = {}

    def read(self, node: Map, kind: str, reading: Reading) -> dict[str, Any] | None:
        """None, with the errors reported, if there are any."""
        spellings, known = keys_of(KEYS[kind]), self._known
        if any(spellings.get(key) != key for key in node):
            return _validated(node, kind, reading)
        values, new = {}, {}
        for key, value in node.items():
            if key in _NAMES and type(value) is str and (name := value.strip()):
                values[key] = name
            elif (typed := (kind, key, "" if key in _SELDOM_REPEATED else repr(value))) in known:
                values[key] = known[typed]
            else:
                new[key] = typed
        if not new:
            return values
        found = _validated(part_of(node, set(map(plain_key, new)).__contains__), kind, reading)
        if found is None:
            return None
        known.update({typed: found[key] for key, typed in new.items() if typed[2] and key in found})
        return values | found


def _validated(node: Map, kind: str, reading: Reading) -> dict[str, Any] | None:
    model = read_model(KEYS[kind], node, node.source(), reading)
    return None if model is None else {key: getattr(model, key) for key in model.model_fields_set}
