"""A member as the model gives it, before the project adds its keys."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rccheck.building.geometry.parts import Structure
from rccheck.building.placement import Fault, ObjectName, Placement
from rccheck.errors import Source

DISPUTED = Fault("model", "the files of the model give it different sections; use the files of one revision")


class ModelMember(NamedTuple):
    name: ObjectName
    kind: str
    source: Source
    sections: tuple[str, ...]  # the names of the types that may serve it, the first preferred
    material: str | None
    keys: dict[str, Any]  # as a project file writes them
    placement: Placement
    bars: dict[str, Any] | None = None  # keys that apply only if the project gives no bars
    foot: tuple[str, str] | None = None  # the storey and the label of the joint under a column

    @property
    def plain_id(self) -> str:
        return f"{self.name.storey}-{self.name.label}" if self.name.storey else self.name.label


@dataclass
class ModelMembers:
    source: Source | None = None  # of the key `model`
    by_id: dict[str, ModelMember] = field(default_factory=dict)
    earthquake_cases: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    left_out: set[ObjectName] = field(default_factory=set)  # they are not concrete
    storeys: list[str] = field(default_factory=list)  # from the base up
    structure: Structure = field(default_factory=Structure)
    _uses: Counter[str] = field(default_factory=Counter)

    def add(self, member: ModelMember) -> None:
        """A pier may have a column's label, and one object may have several spans."""
        name = member.plain_id
        if name in self.by_id and self.by_id[name].name != member.name:
            name = f"{name}-{member.name.family}"
        self._uses[name] += 1
        self.by_id[name if self._uses[name] == 1 else f"{name}/{self._uses[name]}"] = member


def natural_order(name: str) -> list[tuple[int, str]]:
    """B2 before B10."""
    return [(int(digits or -1), text) for digits, text in re.findall(r"([0-9]{1,18})|([^0-9]+)", name)]
