"""Reads the members: merges each one's keys with its type's and the defaults, and builds it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rccheck.building.entry import Entry
from rccheck.errors import Problems, Source, key_suggestion, quoted, suggestion
from rccheck.members.common.details import Details
from rccheck.members.errors_in_one_round import build_details_or_errors
from rccheck.members.kinds import KEYS, KINDS
from rccheck.project.key_reader import KeyReader, part_of
from rccheck.reading.fields import Reading, keys_of, locate, plain_key, read_word, salvage
from rccheck.reading.yaml_tree import Map

_NOT_OF_THE_DETAILS = frozenset(
    ("id", "storey", "label", "actions", "unfactored", "service", "reversed", "type", "kind")
)


class _Level(NamedTuple):
    """One source of keys. If it has an error, `values` has the keys that could be read."""

    node: Map
    values: dict[str, Any]
    doubtful: frozenset[str] = frozenset()


class _Inherited(NamedTuple):
    levels: list[_Level]  # the strongest first
    values: dict[str, Any]
    doubtful: frozenset[str]
    all_details: dict[Any, Details | None]  # by the member's own keys


def _value(node: Map, key: str) -> Any:
    if key in node:
        return node[key]
    return next((value for name, value in node.items() if plain_key(name) == key), None)


@dataclass
class MemberReader:
    reading: Reading
    project_keys: dict[str, Any]  # given at the top of the file, and weaker than the defaults
    defaults: Map
    types: dict[str, Map]
    settings: Map  # stronger than any other level
    _settings: dict[str, list[_Level]] = field(default_factory=dict)
    _keys: KeyReader = field(default_factory=KeyReader)
    _kinds: dict[tuple[str, ...], tuple[str, str | None]] = field(default_factory=dict)
    _levels: dict[tuple[int, str], _Level] = field(default_factory=dict)
    _inherited: dict[tuple[str | None, str], _Inherited] = field(default_factory=dict)
    _kind_defaults: dict[str, Map] = field(default_factory=dict)
    _plain_defaults: dict[str, Map] = field(default_factory=dict)

    @property
    def problems(self) -> Problems:
        return self.reading.problems

    def read(self, members: list[tuple[Any, Source]]) -> list[Entry]:
        self._split_defaults()
        entries: dict[str, Entry] = {}
        for node, source in members:
            entry = self._member(node, source)
            if entry is not None and entries.setdefault(entry.id, entry) is not entry:
                first = entries[entry.id].source
                message = f"the id {quoted(entry.id)} is used twice (first at {first}); rename one"
                self.problems.add(source, message, like="repeated id")
        self._read_unused()
        return list(entries.values())

    def _split_defaults(self) -> None:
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

    def _member(self, node: Any, source: Source) -> Entry | None:
        name = _value(node, "id") if isinstance(node, Map) else None
        if not isinstance(name, str) or not name.strip():
            self.problems.add(source, "this member has no id; write it as {id: B1, ...}")
            return None
        name = name.strip()
        self.reading.about = f"member {quoted(name)}"
        kind, type_name = self._known_kind_and_type(node)
        if kind is None:
            chain = [node, *(self._type_chain(type_name) or []), self.defaults]
            storey, label = (
                next((v for n in chain if isinstance(v := _value(n, key), str)), None)
                for key in ("storey", "label")
            )
            return Entry(id=name, storey=storey, label=label or name, source=source, details=None)
        inherited = self._inherit(type_name, kind)
        self.reading.about = f"member {quoted(name)}"
        own = self._read(node, kind)
        keys, levels = inherited.values | own.values, [own, *inherited.levels]
        doubtful = inherited.doubtful | own.doubtful
        for level in self._settings_of(kind):
            keys, levels, doubtful = keys | level.values, [level, *levels], doubtful | level.doubtful
        own_details = repr([item for item in node.items() if plain_key(item[0]) not in _NOT_OF_THE_DETAILS])
        if own_details not in inherited.all_details:
            inherited.all_details[own_details] = self._details(kind, keys, levels, source, doubtful=doubtful)
        actions, effects, service = (
            [(item, self._source(levels, (key, i))) for i, item in enumerate(keys[key])]
            if key in keys
            else ()
            for key in ("actions", "unfactored", "service")
        )
        return Entry(
            id=name,
            storey=keys.get("storey"),
            label=keys.get("label") or name,
            source=source,
            details=inherited.all_details[own_details],
            actions=actions,
            effects=effects,
            reversed=keys.get("reversed", False),
            levels=[level.node for level in levels],
            service=service,
            keys=keys,
        )

    def _settings_of(self, kind: str) -> list[_Level]:
        if kind not in self._settings:
            node = part_of(self.settings, keys_of(KEYS[kind]).__contains__)
            reading = replace(self.reading, about="")
            self._settings[kind] = [self._read(node, kind, reading)] if node else []
        return self._settings[kind]

    def _known_kind_and_type(self, node: Map) -> tuple[str | None, str | None]:
        asked = (*node, repr(node.get("kind")), repr(node.get("type")))
        if asked in self._kinds:
            return self._kinds[asked]
        kind, type_name = self._kind_and_type(node)
        if kind and all(key == plain_key(key) for key in node):
            self._kinds[asked] = kind, type_name
        return kind, type_name

    def _kind_and_type(self, node: Map) -> tuple[str | None, str | None]:
        """The member's kind, or None with the error reported, and the name of its type."""
        typed = next((n for n in (node, self.defaults) if _value(n, "type") is not None), None)
        kind = self._own_kind([node])
        if typed is not node:
            by_kind = self._kind_defaults.get(kind or self._own_kind([self.defaults]) or "")
            typed = by_kind if by_kind is not None and _value(by_kind, "type") is not None else typed
        type_name = None if typed is None else str(_value(typed, "type")).strip()
        chain = self._type_chain(type_name, typed)
        if chain is None:
            return None, None
        before = self.problems.reported
        kind = self._own_kind([node, *chain, self.defaults])
        if kind is None and self.problems.reported == before:
            self.problems.add(
                node.source(), f"'kind' is missing; add kind: {', '.join(KINDS)}", about=self.reading.about
            )
        return kind, type_name

    def _own_kind(self, nodes: list[Map]) -> str | None:
        for node in nodes:
            if (kind := _value(node, "kind")) is not None:
                try:
                    return read_word(kind, tuple(KINDS))
                except ValueError as error:
                    self.problems.add(node.source("kind"), f"kind: {error}", about=self.reading.about)
                    return None
        return None

    def _type_chain(self, name: str | None, named_in: Map | None = None) -> list[Map] | None:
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
            name = None if _value(named_in, "type") is None else str(_value(named_in, "type")).strip()
        return chain

    def _inherit(self, type_name: str | None, kind: str) -> _Inherited:
        if (type_name, kind) not in self._inherited:
            self.reading.about = f"type {quoted(type_name)}"
            levels = [self._shared(node, kind) for node in self._type_chain(type_name) or []]
            levels += self._default_levels(kind)
            values = dict(self.project_keys)
            for level in reversed(levels):
                values |= level.values
            doubtful = frozenset(key for level in levels for key in level.doubtful)
            self._inherited[type_name, kind] = _Inherited(levels, values, doubtful, {})
        return self._inherited[type_name, kind]

    def _default_levels(self, kind: str) -> list[_Level]:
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

    def _shared(self, node: Map, kind: str) -> _Level:
        if (id(node), kind) not in self._levels:
            if _value(node, "id") is not None:
                self.problems.add(
                    node.source("id"), "an id cannot be shared; move it to a member", about=self.reading.about
                )
            self._levels[id(node), kind] = self._read(node, kind)
        return self._levels[id(node), kind]

    def _read(self, node: Map, kind: str, reading: Reading | None = None) -> _Level:
        values = self._keys.read(node, kind, reading or self.reading)
        return (
            _Level(node, *salvage(KEYS[kind], node, self.reading)) if values is None else _Level(node, values)
        )

    def _read_unused(self) -> None:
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
            if id(node) not in used:
                stated = self._own_kind(self._type_chain(name, node) or [])
                self._read_as_any(node, [stated] if stated else list(KINDS))

    def _read_as_any(self, node: Map, kinds: list[str]) -> None:
        def errors(kind: str) -> int:
            trial = Reading(self.reading.units, Problems())
            self._read(node, kind, trial)
            return trial.problems.reported

        self._read(node, min(kinds, key=errors))

    def _details(
        self, kind: str, keys: dict[str, Any], levels: list[_Level], at: Source, *, doubtful: frozenset[str]
    ) -> Details | None:
        details, errors = build_details_or_errors(kind, keys, self.reading.units, doubtful)
        for error in errors:
            source = self._source(levels, error.path) if error.path else at
            self.problems.add(source, str(error), about=self.reading.about)
        return details

    def _source(self, levels: list[_Level], path: tuple[str | int, ...]) -> Source:
        node = next((level.node for level in levels if path[0] in level.values), levels[0].node)
        return locate(node, node.source(), path)[0]
