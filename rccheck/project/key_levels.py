"""The levels that give a member its keys: its own, its types and the defaults."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rccheck.errors import Problems, key_suggestion, quoted, suggestion
from rccheck.members.kinds import KEYS, KINDS
from rccheck.project.key_reader import KeyReader, part_of
from rccheck.reading.fields import Reading, keys_of, plain_key, read_word, salvage
from rccheck.reading.yaml_tree import Map


class Level(NamedTuple):
    """One source of keys. If it has an error, `values` has the keys that could be read."""

    node: Map
    values: dict[str, Any]
    doubtful: frozenset[str] = frozenset()


class Inherited(NamedTuple):
    levels: list[Level]  # the strongest first
    values: dict[str, Any]
    doubtful: frozenset[str]
    types: int  # how many of the levels are types; the others are defaults


def value_in(node: Map, key: str) -> Any:
    if key in node:
        return node[key]
    return next((value for name, value in node.items() if plain_key(name) == key), None)


@dataclass
class KeyLevels:
    reading: Reading
    project_keys: dict[str, Any]  # given at the top of the file, and weaker than the defaults
    defaults: Map
    types: dict[str, Map]
    settings: Map  # stronger than any other level
    shared_types: set[str] = field(default_factory=set)  # they are read in parts, one for each kind
    _settings: dict[str, list[Level]] = field(default_factory=dict)
    _keys: KeyReader = field(default_factory=KeyReader)
    _kinds: dict[tuple[str, ...], tuple[str, str | None]] = field(default_factory=dict)
    _levels: dict[tuple[int, str], Level] = field(default_factory=dict)
    _inherited: dict[tuple[str | None, str], Inherited] = field(default_factory=dict)
    _parts: list[Map] = field(default_factory=list)  # kept, because levels are found by their id
    _kind_defaults: dict[str, Map] = field(default_factory=dict)
    _plain_defaults: dict[str, Map] = field(default_factory=dict)

    @property
    def problems(self) -> Problems:
        return self.reading.problems

    def split_defaults(self) -> None:
        """A plain default serves the kinds that have its key. One that no kind has is an error."""
        known = {name: None for model in KEYS.values() for name in keys_of(model).values()}
        for key, value in self.defaults.items():
            if plain_key(key) not in KINDS and plain_key(key) not in known:
                message = f"{quoted(key)} is not a key of any member; {key_suggestion(key, [*known, *KINDS])}"
                self.problems.add(self.defaults.source(key), message, about="defaults")
            elif plain_key(key) in KINDS and not isinstance(value, Map):
                message = f"write the defaults of a {key} as a mapping, such as {{cover: 40}}"
                self.problems.add(self.defaults.source(key), message, about="defaults")
            elif (
                plain_key(key) in KINDS and self._kind_defaults.setdefault(plain_key(key), value) is not value
            ):
                self.problems.add(self.defaults.source(key), f"{quoted(key)} is given twice; keep one")

    def assigned(self, node: Map, kind: str) -> Level:
        """The keys of an entry of `assign` that this kind has."""
        if (id(node), kind) not in self._levels:
            self.reading.about = "assign"
            self._parts.append(part_of(node, keys_of(KEYS[kind]).__contains__))
            self._levels[id(node), kind] = self._shared(self._parts[-1], kind)
        return self._levels[id(node), kind]

    def stated_kind_and_type(
        self, nodes: list[Map], implied: str | None, usual: str | None
    ) -> tuple[str | None, str | None]:
        """For a member that `assign` or the model gives a type or a kind."""
        typed = next((node for node in nodes if value_in(node, "type") is not None), None)
        name = implied if typed is None else str(value_in(typed, "type")).strip()
        if name is None and usual is None:
            kind = self.own_kind(nodes)
            return (kind, None) if kind else self.known_kind_and_type(nodes[0])
        chain, before = self.type_chain(name, typed or self.types.get(name or "")), self.problems.reported
        kind = None if chain is None else self.own_kind([*nodes, *chain, *([] if usual else [self.defaults])])
        if chain is None or self.problems.reported > before:
            return None, None
        if not (kind or usual):
            message = f"'kind' is missing; add kind: {', '.join(KINDS)}"
            self.problems.add(nodes[0].source(), message, about=self.reading.about)
        return kind or usual, name

    def settings_of(self, kind: str) -> list[Level]:
        if kind not in self._settings:
            node = part_of(self.settings, keys_of(KEYS[kind]).__contains__)
            reading = replace(self.reading, about="")
            self._settings[kind] = [self.read(node, kind, reading)] if node else []
        return self._settings[kind]

    def known_kind_and_type(self, node: Map) -> tuple[str | None, str | None]:
        asked = (*node, repr(node.get("kind")), repr(node.get("type")))
        if asked in self._kinds:
            return self._kinds[asked]
        kind, type_name = self._kind_and_type(node)
        if kind and all(key == plain_key(key) for key in node):
            self._kinds[asked] = kind, type_name
        return kind, type_name

    def _kind_and_type(self, node: Map) -> tuple[str | None, str | None]:
        """The member's kind, or None with the error reported, and the name of its type."""
        typed = next((n for n in (node, self.defaults) if value_in(n, "type") is not None), None)
        kind = self.own_kind([node])
        if typed is not node:
            by_kind = self._kind_defaults.get(kind or self.own_kind([self.defaults]) or "")
            typed = by_kind if by_kind is not None and value_in(by_kind, "type") is not None else typed
        type_name = None if typed is None else str(value_in(typed, "type")).strip()
        chain = self.type_chain(type_name, typed)
        if chain is None:
            return None, None
        before = self.problems.reported
        kind = self.own_kind([node, *chain, self.defaults])
        if kind is None and self.problems.reported == before:
            self.problems.add(
                node.source(), f"'kind' is missing; add kind: {', '.join(KINDS)}", about=self.reading.about
            )
        return kind, type_name

    def own_kind(self, nodes: list[Map]) -> str | None:
        for node in nodes:
            if (kind := value_in(node, "kind")) is not None:
                try:
                    return read_word(kind, tuple(KINDS))
                except ValueError as error:
                    self.problems.add(node.source("kind"), f"kind: {error}", about=self.reading.about)
                    return None
        return None

    def type_chain(self, name: str | None, named_in: Map | None = None) -> list[Map] | None:
        """A type and those that it builds on, or None with the error reported."""
        chain: list[Map] = []
        while name is not None:
            if name not in self.types or any(self.types[name] is node for node in chain):
                if name in self.types:
                    message = f"type: {quoted(name)} builds on itself; remove this key"
                else:
                    message = f"type: {quoted(name)} is not in types; {suggestion(name, self.types)}"
                if named_in is not None:
                    self.problems.add(named_in.source("type"), message, about=self.reading.about)
                return None
            named_in = self.types[name]
            chain.append(named_in)
            name = None if value_in(named_in, "type") is None else str(value_in(named_in, "type")).strip()
        return chain

    def inherit(self, type_name: str | None, kind: str) -> Inherited:
        if (type_name, kind) not in self._inherited:
            self.reading.about = f"type {quoted(type_name)}"
            levels = [self._shared(node, kind) for node in self.type_chain(type_name) or []]
            types = len(levels)
            levels += self._default_levels(kind)
            values = dict(self.project_keys)
            for level in reversed(levels):
                values |= level.values
            doubtful = frozenset(key for level in levels for key in level.doubtful)
            self._inherited[type_name, kind] = Inherited(levels, values, doubtful, types)
        return self._inherited[type_name, kind]

    def _default_levels(self, kind: str) -> list[Level]:
        self.reading.about = "defaults"
        own = self._kind_defaults.get(kind, Map(self.defaults.file, None))
        if kind not in self._plain_defaults:
            # A key that the kind's own defaults replace may be written for another kind.
            replaced = set(map(plain_key, own))
            self._plain_defaults[kind] = part_of(
                self.defaults, lambda k: k in keys_of(KEYS[kind]) and k not in replaced
            )
            self._kind_defaults[kind] = own
        return [self._shared(own, kind), self._shared(self._plain_defaults[kind], kind)]

    def _shared(self, node: Map, kind: str) -> Level:
        if (id(node), kind) not in self._levels:
            if value_in(node, "id") is not None:
                self.problems.add(
                    node.source("id"), "an id cannot be shared; move it to a member", about=self.reading.about
                )
            self._levels[id(node), kind] = self.read(node, kind)
        return self._levels[id(node), kind]

    def read(self, node: Map, kind: str, reading: Reading | None = None) -> Level:
        values = self._keys.read(node, kind, reading or self.reading)
        return (
            Level(node, *salvage(KEYS[kind], node, self.reading)) if values is None else Level(node, values)
        )

    def read_unused(self) -> None:
        """A mistake is told even in keys that no member takes yet."""
        used = {node_id for node_id, _ in self._levels}
        taken = {plain_key(key) for node in self._plain_defaults.values() for key in node}
        self.reading.about = "defaults"
        for kind, node in self._kind_defaults.items():
            self._shared(node, kind)
        for key in map(plain_key, self.defaults):
            kinds = [kind for kind, model in KEYS.items() if key in keys_of(model)]
            if kinds and key not in taken:
                self._read_as_any(part_of(self.defaults, key.__eq__), kinds)
        for name, node in self.types.items():
            self.reading.about = f"type {quoted(name)}"
            if id(node) not in used and name not in self.shared_types:
                stated = self.own_kind(self.type_chain(name, node) or [])
                self._read_as_any(node, [stated] if stated else list(KINDS))

    def _read_as_any(self, node: Map, kinds: list[str]) -> None:
        def errors(kind: str) -> int:
            trial = Reading(self.reading.units, Problems())
            self.read(node, kind, trial)
            return trial.problems.reported

        self.read(node, min(kinds, key=errors))
