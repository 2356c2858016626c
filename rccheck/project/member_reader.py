"""Reads the members: merges the levels of each one's keys, places it, and builds it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rccheck.building.entry import Entry
from rccheck.building.placement import NOT_PLACED, Fault, ObjectName, Placement
from rccheck.errors import Problems, Source, quoted, suggestion
from rccheck.members.common.details import Details
from rccheck.members.errors_in_one_round import build_details_or_errors
from rccheck.members.kinds import KEYS, KINDS
from rccheck.project.key_levels import KeyLevels, Level, value_in
from rccheck.project.key_reader import part_of
from rccheck.project.placing import assign
from rccheck.project.placing.column_keys import for_a_footing, for_a_slab
from rccheck.project.placing.first_bars import FirstBars
from rccheck.project.placing.model_faults import Built, build_model_member, lacks_bars, lacks_sizes
from rccheck.project.placing.model_member import ModelMember, ModelMembers, natural_order
from rccheck.project.placing.section_types import SectionTypes
from rccheck.project.placing.sizes import drift
from rccheck.project.placing.typed_geometry import typed_geometry
from rccheck.reading.fields import keys_of, locate, plain_key
from rccheck.reading.yaml_tree import Map, tree_of

_NOT_OF_THE_DETAILS = frozenset(
    (
        "id",
        "storey",
        "label",
        "actions",
        "unfactored",
        "service",
        "reversed",
        "type",
        "kind",
        "start",
        "end",
        "angle",
    )
)
_FREE_START = Fault(
    "model", "'loads' assumes that a cantilever is fixed at its start, and this one is not; give 'actions'"
)


@dataclass
class _Member:
    """A member between its reading and its building."""

    id: str
    node: Map
    source: Source
    modelled: ModelMember | None
    assigned: list[Map] = field(default_factory=list)
    kind: str | None = None
    type: str | None = None
    levels: list[Level] = field(default_factory=list)  # the strongest first
    above_defaults: int = 0  # how many of them
    keys: dict[str, Any] = field(default_factory=dict)
    found: Level | None = None  # from the model, or from coordinates
    placement: Placement = NOT_PLACED


@dataclass
class MemberReader:
    levels: KeyLevels
    model: ModelMembers
    assignments: Sequence[assign.Assignment]
    first_bars: Callable[[Mapping[str, Any]], dict[str, Any]] | None = None  # for `design`
    left_out: list[ObjectName] = field(default_factory=list)  # by `assign`
    added_members: list[Map] = field(default_factory=list)  # they are in no file
    _details: dict[tuple[Any, ...], Details | None] = field(default_factory=dict)
    _built: dict[tuple[Any, ...], Built] = field(default_factory=dict)
    _found: dict[tuple[str, str], tuple[Level, tuple[Fault, ...]]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.section_types = SectionTypes(self.model, self.levels)
        self.reading, self.problems = self.levels.reading, self.levels.problems

    def read(self, typed: list[tuple[Any, Source]]) -> list[Entry]:
        self.levels.split_defaults()
        members = self._listed(typed)
        if self.assignments:
            members = self._with_assignments(members)
        for member in members:
            self._merge(member)
        assign.require_use(self.assignments, self.reading)
        self._place(members)
        self._take_from_columns(members)
        entries = list(map(self._entry, members))
        self.levels.read_unused()
        return entries

    def _listed(self, typed: list[tuple[Any, Source]]) -> list[_Member]:
        """The members of the model first, each with its entry of `members` if it has one."""
        members: dict[str, _Member] = {}
        for node, source in typed:
            name = value_in(node, "id") if isinstance(node, Map) else None
            if not isinstance(name, str) or not (name := name.strip()):
                self.problems.add(source, "this member has no id; write it as {id: B1, ...}")
            elif name in members:
                message = f"the id {quoted(name)} is used twice (first at {members[name].source}); rename one"
                self.problems.add(source, message, like="repeated id")
            else:
                members[name] = _Member(name, node, source, self.model.by_id.get(name))
        modelled = []
        for name, each in self.model.by_id.items():
            if name not in members:
                self.added_members.append(tree_of({"id": name}, each.source))
                members[name] = _Member(name, self.added_members[-1], each.source, each)
            modelled.append(members.pop(name))
            for piece in each.placement.pieces[1:]:
                other = each._replace(name=piece.name).plain_id
                if other not in self.model.by_id and (wrong := members.pop(other, None)):
                    message = f"{quoted(other)} is a piece of the girder {quoted(name)}; use that id"
                    self.problems.add(wrong.source, message)
        return [*modelled, *members.values()]

    def _subject(self, member: _Member) -> assign.Subject:
        if each := member.modelled:
            labels = [member.id, *(piece.name.label for piece in each.placement.pieces)]
            return assign.Subject(
                [each.name.storey], labels, each.sections, [each.material or ""], kinds=[each.kind]
            )
        type_name = value_in(member.node, "type")
        chain = [
            member.node,
            *(self.levels.type_chain(type_name and str(type_name).strip()) or ()),
            self.levels.defaults,
        ]
        storey, label, kind = (_first_text(chain, key) for key in ("storey", "label", "kind"))
        return assign.Subject(
            [storey or ""],
            [member.id, label or member.id],
            [str(type_name or "")],
            (),
            kinds=[plain_key(kind or "")],
        )

    def _with_assignments(self, members: list[_Member]) -> list[_Member]:
        subjects, kept = list(map(self._subject, members)), []
        storeys = self.model.storeys or sorted({each.storeys[0] for each in subjects}, key=natural_order)
        assign.prepare(self.assignments, subjects, storeys, self.reading)
        for member, subject in zip(members, subjects, strict=True):
            matching = [each for each in reversed(self.assignments) if each.matches(subject)]
            leaving = [each for each in matching if each.entry.leave_out and member.modelled]
            if leaving and member.modelled:
                self.left_out += [piece.name for piece in member.modelled.placement.pieces]
                for each in matching:
                    each.kinds_met.add(member.modelled.kind)
            else:
                member.assigned = [each.keys for each in matching if not each.entry.leave_out]
                kept.append(member)
        return kept

    def _merge(self, member: _Member) -> None:
        levels, modelled = self.levels, member.modelled
        self.reading.about = about = f"member {quoted(member.id)}"
        if modelled or member.assigned:
            implied = self.section_types.of(modelled) if modelled else None
            kind, member.type = levels.stated_kind_and_type(
                [member.node, *member.assigned], implied, modelled and modelled.kind
            )
        else:
            kind, member.type = levels.known_kind_and_type(member.node)
        for each in self.assignments if member.assigned else ():
            if any(each.keys is keys for keys in member.assigned):
                each.kinds_met.update([kind] if kind else KINDS)
        if kind is None:
            return
        inherited = levels.inherit(member.type, kind)
        stronger = [levels.assigned(node, kind) for node in member.assigned]
        self.reading.about = about
        stronger = [*levels.settings_of(kind), levels.read(member.node, kind), *stronger]
        member.kind, member.levels, member.keys = kind, [*stronger, *inherited.levels], dict(inherited.values)
        member.above_defaults = len(stronger) + inherited.types
        for level in reversed(stronger):
            member.keys |= level.values
        if modelled:
            main = (key for either in KINDS[kind].main_bars[:1] for key in either)
            bars = modelled.bars or {}
            if self._given(member).keys() & main:
                bars = {key: value for key, value in bars.items() if key in ("ties", "spiral")}
            if "ties" in self._given(member) or "spiral" in self._given(member):
                bars = {key: value for key, value in bars.items() if key not in ("ties", "spiral")}
            self._add_found(member, modelled.keys | bars, modelled.placement)

    def _given(self, member: _Member) -> dict[str, Any]:
        """The keys that override the model's."""
        return {
            key: value
            for level in reversed(member.levels[: member.above_defaults])
            for key, value in level.values.items()
        }

    def _add_found(self, member: _Member, written: dict[str, Any], placement: Placement) -> None:
        """Adds a level between the member's types and the defaults."""
        kind = str(member.kind)
        if (kind, repr(written)) not in self._found:
            own = {key: value for key, value in written.items() if key in keys_of(KEYS[kind])}
            silent = replace(self.reading, problems=Problems())
            level = self.levels.read(tree_of(own, member.source), kind, silent)
            faults = tuple(Fault("model", f"the model's {each}") for each in sorted(silent.problems.messages))
            self._found[kind, repr(written)] = level, faults
        level, faults = self._found[kind, repr(written)]
        given = self._given(member)
        if level.doubtful <= given.keys():
            faults = ()
        for key in level.doubtful - given.keys():
            member.keys.pop(key, None)  # a default must not stand in for a value that could not be read
        member.keys |= level.values | given
        member.levels.insert(member.above_defaults, level)
        member.found, member.placement = level, placement._replace(faults=placement.faults + faults)

    def _place(self, members: list[_Member]) -> None:
        placed = {}
        for number, member in enumerate(members):
            start, end = member.keys.get("start"), member.keys.get("end")
            if not member.kind or not (start or end) or any(level.doubtful for level in member.levels):
                continue
            if member.modelled:
                message = "the model gives its position; remove 'start' and 'end'"
            elif not (start and end) or not 10 < math.dist(start, end) * self.reading.units.millimetres < 1e6:
                message = "give both 'start' and 'end', as two different points; check their units"
            else:
                placed[number] = member.kind, member.keys
                continue
            self.problems.add(member.source, message, about=f"member {quoted(member.id)}")
        for number, keys, placement in (
            typed_geometry(placed, self.model.structure, self.reading.units) if placed else ()
        ):
            if members[number].found is None:
                self._add_found(members[number], keys, placement)

    def _take_from_columns(self, members: list[_Member]) -> None:
        columns = {each.id: each for each in members if each.kind and KINDS[each.kind].search == "cage"}
        by_foot = {
            each.modelled.foot: each for each in columns.values() if each.modelled and each.modelled.foot
        }
        for member in members:
            keys, units = member.keys, self.reading.units
            if (name := keys.get("at_column")) and name not in columns:
                message = (
                    f"at_column: {quoted(name)} is not a column of the project; {suggestion(name, columns)}"
                )
                self.problems.add(member.source, message, about=f"member {quoted(member.id)}")
            elif name:
                self._add_found(member, for_a_slab(columns[name].keys, units), NOT_PLACED)
            elif member.kind and "support" in KINDS[member.kind].exported_as:
                column = by_foot.get((keys.get("storey") or "", keys.get("label") or member.id))
                if column:
                    self._add_found(
                        member, for_a_footing(column.keys, self._given(member), units), NOT_PLACED
                    )

    def _entry(self, member: _Member) -> Entry:
        name, kind, keys = member.id, member.kind, member.keys
        storey, label = member.modelled.name[1:] if member.modelled else (None, None)
        if kind is None:
            chain = [member.node, *(self.levels.type_chain(member.type) or []), self.levels.defaults]
            storey, label = storey or _first_text(chain, "storey"), label or _first_text(chain, "label")
            placement = member.modelled.placement if member.modelled else NOT_PLACED
            return Entry(
                id=name,
                storey=storey,
                label=label or name,
                source=member.source,
                details=None,
                placement=placement,
            )
        self.reading.about = f"member {quoted(name)}"
        details, placement = self._build(member, kind), member.placement
        if (placement.geometry or {}).get("free_end") == "start" and keys.get("loads"):
            placement = placement._replace(faults=(*placement.faults, _FREE_START))
        actions, effects, service = (
            [(item, _source(member.levels, (key, i))) for i, item in enumerate(keys[key])]
            if key in keys
            else ()
            for key in ("actions", "unfactored", "service")
        )
        return Entry(
            id=name,
            storey=storey or keys.get("storey"),
            label=label or keys.get("label") or name,
            source=member.source,
            details=details,
            actions=actions,
            effects=effects,
            reversed=keys.get("reversed", False),
            levels=[level.node for level in member.levels],
            service=service,
            keys=keys,
            placement=placement,
            type=member.type,
            assigned=len(member.assigned),
            above_defaults=member.above_defaults,
            found_in="model" if member.modelled else "coordinates" if "start" in keys else "column",
        )

    def _build(self, member: _Member, kind: str) -> Details | None:
        """Members that are built alike share their details."""
        own = repr([item for item in member.node.items() if plain_key(item[0]) not in _NOT_OF_THE_DETAILS])
        alike: tuple[Any, ...] = (kind, member.type, own, id(member.found), *map(id, member.assigned))
        doubtful = frozenset(
            key for level in member.levels if level is not member.found for key in level.doubtful
        )
        if member.modelled is None:
            if alike not in self._details:
                self._details[alike], errors = build_details_or_errors(
                    kind, member.keys, self.reading.units, doubtful
                )
                for error in errors:
                    source = _source(member.levels, error.path) if error.path else member.source
                    self.problems.add(source, str(error), about=self.reading.about)
            return self._details[alike]
        if doubtful:
            return None
        if self.first_bars and lacks_bars(kind, member.keys) and not lacks_sizes(kind, member.keys):
            self._add_first_bars(member, kind, self.first_bars(member.keys))
        standing = tuple(
            fault for fault in member.placement.faults if not member.keys.get(fault.unless or "")
        )
        member.placement = member.placement._replace(faults=standing)
        alike += (member.modelled.sections, member.modelled.material, bool(member.placement.faults))
        if alike not in self._built:
            self._built[alike] = build_model_member(member.modelled, kind, member.keys, self.reading.units)
        details, faults, questions = self._built[alike]
        for question in questions if not member.placement.faults else ():
            self.problems.add(self.model.source or member.source, question, like=question)
        analysed = member.found.values if member.found else {}
        faults = (*member.placement.faults, *faults, *drift(member.keys, analysed, self.reading.units))
        if member.modelled.name.family == "pier" and "section" in analysed:
            faults += tuple(self._drift_as_a_wall(member, analysed))
        member.placement = member.placement._replace(faults=faults)
        return details

    def _drift_as_a_wall(self, member: _Member, analysed: Mapping[str, Any]) -> Iterator[Fault]:
        """A short pier is a column, but `assign` may give it the sizes of a wall."""
        sizes = {"thickness": analysed["section"].b, "lw": analysed["section"].h}
        for node in reversed(member.assigned):
            sizes |= self.levels.read(part_of(node, sizes.__contains__), "wall").values
        return drift(sizes, analysed, self.reading.units)

    def _add_first_bars(self, member: _Member, kind: str, bars: dict[str, Any]) -> None:
        node = FirstBars(member.source.file, None)
        node.update(
            {
                key: text
                for key, text in bars.items()
                if key in keys_of(KEYS[kind]) and not member.keys.get(key)
            }
        )
        member.levels.append(self.levels.read(node, kind))
        member.keys |= member.levels[-1].values


def _first_text(nodes: Sequence[Map], key: str) -> str | None:
    return next((value.strip() for node in nodes if isinstance(value := value_in(node, key), str)), None)


def _source(levels: Sequence[Level], path: tuple[str | int, ...]) -> Source:
    node = next((level.node for level in levels if path[0] in level.values), levels[0].node)
    return locate(node, node.source(), path)[0]
