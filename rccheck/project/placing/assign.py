"""`assign`: keys for the members that match a storey, a label, a section or a material."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import Field

from rccheck.errors import InputError, Source, key_suggestion, quoted, suggestion
from rccheck.members.kinds import KEYS
from rccheck.project.schedule import read_assign_schedule
from rccheck.reading.fields import Model, Names, Reading, Switch, keys_of, plain_key, read_model
from rccheck.reading.files import InputFiles, beside
from rccheck.reading.patterns import matcher
from rccheck.reading.yaml_tree import Map, listed

SELECTORS = ("storeys", "labels", "sections", "materials", "kinds")


class AssignEntry(Model):
    noun = "an entry of 'assign'"
    meant = {name[:-1]: f"'{name}'" for name in SELECTORS} | {"stories": "'storeys'"}
    storeys: Names = Field((), description="Names or patterns of storeys, or a range such as `L1..L3`.")
    labels: Names = Field((), description="Labels or ids, or their patterns, such as `C*`.")
    sections: Names = Field((), description="Names or patterns of the model's sections, or of types.")
    materials: Names = Field((), description="Names or patterns of the model's materials.")
    kinds: Names = Field((), description="Kinds of member, such as `column`.")
    set: Any = Field(None, description="The keys for these members. Each applies to the kinds that have it.")
    leave_out: Switch = Field(
        False,
        description="`true` leaves these members of the model out of the check. The reports count them.",
    )


class Subject(NamedTuple):
    """The names by which a member can be selected, in the order of SELECTORS."""

    storeys: Sequence[str]
    labels: Sequence[str]
    sections: Sequence[str]
    materials: Sequence[str]
    kinds: Sequence[str]


@dataclass
class Assignment:
    entry: AssignEntry
    keys: Map
    source: Source
    tests: list[tuple[int, list[Callable[[str], object]]]] = field(default_factory=list)
    kinds_met: set[str] = field(default_factory=set)

    def matches(self, subject: Subject) -> bool:
        return all(any(test(name) for test in tests for name in subject[i]) for i, tests in self.tests)


def read_assignments(
    node: Any, at: Source, folder: Path, inputs: InputFiles, reading: Reading
) -> list[Assignment]:
    found, reading.about = [], "assign"
    for item, source in listed(node, at):
        rows = [(item, source)]
        if isinstance(item, str):
            try:
                rows = read_assign_schedule(beside(folder, item), source, inputs, reading.problems)
            except InputError as error:
                reading.problems.absorb(error)
                continue
        for row, place in rows:
            if (entry := read_model(AssignEntry, row, place, reading)) is None:
                continue
            if isinstance(entry.set, Map) == entry.leave_out:
                reading.problems.add(
                    place, "give either 'set', as in {type: heavy}, or 'leave_out'", about="assign"
                )
            else:
                found.append(Assignment(entry, entry.set or Map(place.file, place.line), place))
    return found


def prepare(
    assignments: Sequence[Assignment], subjects: Sequence[Subject], storeys: Sequence[str], reading: Reading
) -> None:
    """Each name must select something, so that a misspelt one cannot leave a member with other bars."""
    known = [
        dict.fromkeys(name for subject in subjects for name in subject[i]) for i in range(len(SELECTORS))
    ]
    for assignment in assignments:
        for i, selector in enumerate(SELECTORS):
            tests: list[Callable[[str], object]] = []
            for pattern in getattr(assignment.entry, selector):
                limits = [each.strip() for each in pattern.split("..")]
                if i == 0 and len(limits) == 2 and set(limits) <= set(storeys):
                    low, high = sorted(map(storeys.index, limits))
                    tests.append(set(storeys[low : high + 1]).__contains__)
                else:
                    tests.append(matcher(pattern))
                if pattern not in known[i] and not any(map(tests[-1], known[i])):
                    message = (
                        f"{selector}: {quoted(pattern)} matches no member; {suggestion(pattern, known[i])}"
                    )
                    reading.problems.add(assignment.source, message, about="assign")
                    assignment.kinds_met.update(KEYS)
            if tests:
                assignment.tests.append((i, tests))


def require_use(assignments: Sequence[Assignment], reading: Reading) -> None:
    for assignment in assignments:
        if not assignment.kinds_met:
            reading.problems.add(
                assignment.source, "no member matches all of these selectors; remove one", about="assign"
            )
            continue
        known = {plain: key for kind in assignment.kinds_met for plain, key in keys_of(KEYS[kind]).items()}
        for key in assignment.keys:
            if plain_key(key) not in known:
                message = (
                    f"{quoted(key)} is not a key of these members; {key_suggestion(key, known.values())}"
                )
                reading.problems.add(assignment.keys.source(key), message, about="assign")
