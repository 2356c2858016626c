"""A project as it was read, and the same project with some members changed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rccheck.building.building import Actions, Building
from rccheck.building.effects import Combiner
from rccheck.building.entry import Entry, loaded_members
from rccheck.building.placement import is_built
from rccheck.building.pour import Pour
from rccheck.codes.registry import code_of
from rccheck.errors import Problems, Source, refusal
from rccheck.members.builders.builder import BuildError
from rccheck.members.common.details import Details
from rccheck.members.joint.details import JointDetails
from rccheck.members.kinds import KEYS, build_details
from rccheck.project.entries.stock import Stock
from rccheck.project.includes import Document
from rccheck.project.joints.members import with_joints
from rccheck.reading.fields import Reading, read_model
from rccheck.reading.yaml_tree import Map, tree_of
from rccheck.units import Dim, UnitSystem


def parsed_keys(kind: str, written: Mapping[str, Any], units: UnitSystem, at: Source) -> dict[str, Any]:
    """Reads some keys of a member, given as a project file writes them."""
    reading = Reading(units, Problems())
    model = read_model(KEYS[kind], tree_of(written, at), at, reading)
    reading.problems.raise_if_any()
    assert model is not None
    return {key: getattr(model, key) for key in model.model_fields_set}


@dataclass(frozen=True)
class Project:
    building: Building
    entries: Sequence[Entry]  # one for each member of the building
    pours: Sequence[Pour]
    stock: Stock
    document: Document
    combiner: Combiner | None
    added_types: Mapping[str, Map]  # the types and the entries of the model's members that are in no file
    added_members: Sequence[Map]
    is_whole: bool = True  # else its joints stay as they were found

    def changed(self, changes: Mapping[int, Mapping[str, Any]]) -> Project:
        """With other keys for some members. Raises BuildError if they make no member."""
        building, entries = self.building, list(self.entries)
        members = list(building.members)
        all_details: dict[tuple[Details, int], Details] = {}
        for number, change in changes.items():
            if not is_built(members[number].details) or isinstance(members[number].details, JointDetails):
                continue
            old, keys = members[number].details, {**entries[number].keys, **change}
            if (old, id(change)) not in all_details:
                all_details[old, id(change)] = build_details(old.kind, keys, building.units)
            entries[number] = entries[number]._replace(details=all_details[old, id(change)], keys=keys)
            members[number] = members[number]._replace(details=all_details[old, id(change)])
        building = replace(building, members=members)
        if self.combiner and changes.keys() & loaded_members(entries).keys():
            # Self-weight and the critical section for shear follow the section and its bars.
            generated, basis = code_of(building.code).uniform_load_actions(
                entries, self.combiner, building.units, Problems()
            )
            given = building.actions.take(building.actions.tag("basis") == 0)
            building = replace(building, actions=Actions.joined([given, generated]), basis=basis)
        if self.is_whole and isinstance(members[-1].details, JointDetails):
            building, entries = with_joints(building, entries)
        return replace(self, building=building, entries=entries)

    def only(self, chosen: Sequence[int]) -> Project:
        if len(chosen) == len(self.entries):
            return self
        return replace(
            self,
            building=self.building.only(chosen),
            entries=[self.entries[i] for i in chosen],
            is_whole=False,
        )

    def as_poured(self) -> Project:
        """Each member at the least strength that its pours state, and never above its own."""
        numbers = {entry.id: i for i, entry in enumerate(self.entries)}
        changes: dict[int, dict[str, float]] = {}
        stated = [(pour.in_place, pour.members) for pour in self.pours if pour.in_place]
        for strength, ids in sorted(stated, key=lambda pair: -pair[0]):
            weaker = {"fc": strength}
            changes |= {
                numbers[i]: weaker for i in ids if strength < self.entries[numbers[i]].keys.get("fc", 0)
            }
        if not changes:
            return self
        try:
            project = self.changed(changes)
        except BuildError as error:
            raise refusal(self.pours[0].source, f"pours: at the strength in place, {error}") from None
        members = list(project.building.members)
        for number, change in changes.items():
            said = f"fc: {self.building.units.show(change['fc'], Dim.STRESS)}, the pour's strength in place"
            members[number] = members[number]._replace(assumptions=(*members[number].assumptions, said))
        return replace(project, building=replace(project.building, members=members))
