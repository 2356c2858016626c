"""What the rest of rccheck needs to know about a kind of member."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from rccheck.members.builders.builder import MemberBuilder
from rccheck.members.common.details import Details
from rccheck.members.keys.member import MemberKeys


@dataclass(frozen=True, kw_only=True)
class Kind:
    keys: type[MemberKeys]
    required: tuple[str, ...]  # the keys that it cannot be built without
    build: Callable[[MemberBuilder], Details]
    upright: bool  # in a table of forces it has a column's axes and signs, and not a beam's
    exported_as: tuple[str, ...]  # the objects of an analysis program that may stand for it
    search: Literal["zones", "panel", "cage"] | None  # how `design` chooses its bars, if it does
    first_search: Literal["mesh"] | None = None  # if `design` chooses its bars only when it has none
    partners: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # that an optional key needs
    main_bars: tuple[tuple[str, ...], ...] = ()  # a member of a model needs one key of each of these
    instead: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # a key, and those that it replaces

    def required_with(self, keys: Mapping[str, Any]) -> list[str]:
        replaced = {each for key, others in self.instead.items() if keys.get(key) for each in others}
        return [key for key in self.required if key not in replaced]
