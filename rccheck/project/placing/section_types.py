"""Finds the type that is named like a member's section."""

from __future__ import annotations

from collections import defaultdict

from rccheck.members.kinds import KEYS
from rccheck.project.key_levels import KeyLevels, value_in
from rccheck.project.key_reader import part_of
from rccheck.project.placing.model_member import ModelMember, ModelMembers
from rccheck.reading.fields import keys_of, plain_key
from rccheck.reading.yaml_tree import Map


class SectionTypes:
    def __init__(self, model: ModelMembers, levels: KeyLevels) -> None:
        self._levels = levels
        self._kinds: dict[str, set[str]] = defaultdict(set)
        self.added: dict[str, Map] = {}  # they are in no file, until `design` writes them
        for member in model.by_id.values():
            for section in member.sections:
                self._kinds[section].add(member.kind)

    def usual_name(self, member: ModelMember) -> str:
        """A section that both beams and columns use has a type for each."""
        section = member.sections[0]
        return f"{section} {member.kind}" if len(self._kinds[section]) > 1 else section

    def of(self, member: ModelMember) -> str | None:
        if not member.sections:
            return None
        types, name, section = self._levels.types, self.usual_name(member), member.sections[0]
        if name == section:
            given = (each for each in member.sections if each in types and each not in self.added)
            name = next(given, name)
        if name not in types:
            types[name] = self.added[name] = (
                self._part_for(member) if section in types else Map(member.source.file, None)
            )
        return name

    def _part_for(self, member: ModelMember) -> Map:
        section = member.sections[0]
        whole, own = self._levels.types[section], keys_of(KEYS[member.kind])
        if plain_key(str(value_in(whole, "kind") or member.kind)) != member.kind:
            return Map(whole.file, whole.line)
        self._levels.shared_types.add(section)
        others = {key for kind in self._kinds[section] for key in keys_of(KEYS[kind])}
        return part_of(whole, lambda key: key in own or key not in others)
