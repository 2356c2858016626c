"""A member's keys as they were typed, flattened, so that two revisions can be compared key by key."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from rccheck.building.entry import Entry
from rccheck.reading.fields import plain_key
from rccheck.results.inputs import Stated

_LEFT_OUT = frozenset(("id", "type", "actions", "unfactored", "service"))


def written_keys(levels: Sequence[Mapping[str, Any]], whole: Collection[str] = ()) -> dict[str, str]:
    """`levels` are the member's own keys, its types' and the defaults, the strongest first.

    The keys in `whole` are not taken apart.
    """
    merged = {plain_key(key): value for level in reversed(levels) for key, value in level.items()}
    return dict(
        item for key in sorted(merged.keys() - _LEFT_OUT) for item in _flattened(key, merged[key], whole)
    )


def stated_keys(entry: Entry) -> list[Stated]:
    """Each key with the level that gave it. The last two levels are the defaults."""
    found: dict[str, Stated] = {}
    for number, level in enumerate(entry.levels):
        origin = "project's default" if number >= len(entry.levels) - 2 else entry.found_in
        origin = "--set" if level.file == "--set" else origin * (number >= entry.above_defaults)
        for name, value in level.items():
            key = plain_key(name)
            if key not in found and (key not in _LEFT_OUT or key == "unfactored"):
                found[key] = Stated(key, value, origin)
    return [*found.values(), *[Stated("type", entry.type)] * bool(entry.type)]


def _flattened(path: str, value: Any, whole: Collection[str]) -> Iterator[tuple[str, str]]:
    if path == "zones" and isinstance(value, list | dict):
        for number, zone in enumerate(value if isinstance(value, list) else [value], start=1):
            keys = {plain_key(key): item for key, item in zone.items()}
            yield from _flattened(f"zones.{keys.pop('name', number)}", keys, whole)
    elif isinstance(value, dict) and path.rpartition(".")[2] not in whole:
        for key, item in value.items():
            yield from _flattened(f"{path}.{plain_key(key)}", item, whole)
    else:
        yield path, _text(value)


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_text, value)) + "]"
    return "none" if value is None else str(value)
