"""What a search for bars starts from."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rccheck.codes.registry import code_of
from rccheck.codes.sizing import Sizing
from rccheck.design.families import Family
from rccheck.formula.inputs import Index
from rccheck.members.builders.builder import MemberBuilder
from rccheck.members.common.details import Details
from rccheck.project.entries.stock import Stock
from rccheck.project.project import Project
from rccheck.units import US

_MARK = re.compile(r"(?<![A-Za-z])(DB|HD|[dDtTYHøØφϕɸ⌀∅]) ?[0-9]")


class Floor(NamedTuple):
    """The least steel, over what the member has."""

    bars: float = 0.0
    hoops: float = 0.0


AS_GIVEN = Floor(1.0, 1.0)


@dataclass
class SearchContext:
    project: Project
    floors: dict[int, Floor] = field(default_factory=dict)  # by member
    waived: dict[int, set[str]] = field(default_factory=dict)  # by member, the rules that need not pass

    @cached_property
    def sizing(self) -> Sizing:
        return code_of(self.project.building.code).sizing(self.project.building)

    def length(self, millimetres: float, inches: float) -> float:
        return inches if self.project.building.units is US else millimetres

    def floor(self, family: Family) -> Floor:
        return Floor(*np.max([self.floors.get(member, Floor()) for member in family.members], axis=0))

    def excused(self, family: Family) -> set[str]:
        return {rule for member in family.members for rule in self.waived.get(member, ())}

    def stock(self, family: Family) -> Stock:
        """In the family's own notation."""
        stock = self.project.stock
        used = _MARK.search(str([_values(family.written(key)) for key in family.steel_keys]))
        bars, slab_bars, stirrups = (
            tuple(each._replace(text=each.text.replace("d", used[1] if used else "d")) for each in sizes)
            for sizes in stock[:3]
        )
        return stock._replace(bars=bars, slab_bars=slab_bars, stirrups=stirrups)

    def builder(self, details: Details) -> MemberBuilder:
        return MemberBuilder(self._keys[details], self.project.building.units)

    @cached_property
    def _keys(self) -> dict[Details | None, dict[str, Any]]:
        return {
            entry.details: dict(entry.keys) for entry in {e.details: e for e in self.project.entries}.values()
        }

    def rows_of(self, member: int) -> Index:
        order, starts = self._by_member
        return order[starts[member] : starts[member + 1]]

    @cached_property
    def _by_member(self) -> tuple[Index, Index]:
        member = self.project.building.actions.member
        order = np.argsort(member, kind="stable")
        return order, np.searchsorted(member[order], np.arange(len(self.project.entries) + 1))


def _values(value: Any) -> Any:
    if isinstance(value, dict):
        return [_values(item) for key, item in value.items() if key != "name"]
    return list(map(_values, value)) if isinstance(value, list) else value
