"""A member as it was read, before its actions are gathered."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from rccheck.building.placement import NOT_PLACED, Placement
from rccheck.errors import Source
from rccheck.members.common.details import Details
from rccheck.members.keys.actions import Action, Effect, ServiceAction
from rccheck.members.span.details import SpanDetails
from rccheck.reading.yaml_tree import Map


class Entry(NamedTuple):
    """A member as read. It has no details if it has an error, but rows of tables still find it."""

    id: str
    storey: str | None
    label: str
    source: Source
    details: Details | None
    actions: Sequence[tuple[Action, Source]] = ()
    effects: Sequence[tuple[Effect, Source]] = ()
    reversed: bool = False
    levels: Sequence[Map] = ()  # that gave its keys, the strongest first
    service: Sequence[tuple[ServiceAction, Source]] = ()
    keys: Mapping[str, Any] = MappingProxyType({})  # merged, and read
    placement: Placement = NOT_PLACED
    type: str | None = None
    above_defaults: int = 0  # how many of `levels` were typed for it, or for its types
    found_in: str = "model"  # what gave the levels between those and the defaults
    assigned: int = 0  # how many of `levels`, after its own, are entries of `assign`


def loaded_members(entries: Sequence[Entry]) -> dict[int, SpanDetails]:
    return {
        i: e.details for i, e in enumerate(entries) if isinstance(e.details, SpanDetails) and e.details.loads
    }


def load_names(entries: Sequence[Entry]) -> dict[str, Source]:
    """Each load that some member has, and the first that has it."""
    names: dict[str, Source] = {}
    for entry in entries:
        for load in entry.keys.get("loads") or ():
            names.setdefault(load.name, entry.source)
    return names
