"""An entry of `pours`."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean
from typing import Annotated, Any

from pydantic import Field

from rccheck.building.entry import Entry
from rccheck.building.pour import Pour
from rccheck.errors import Source, quoted, suggestion
from rccheck.reading.fields import Model, Names, Reading, Text, read_model, read_with, read_within, within
from rccheck.reading.patterns import matcher
from rccheck.reading.quantities import Range
from rccheck.units import Dim

Strength = Annotated[float, within(Dim.STRESS, 6, 160)]
_CYLINDER = Range(Dim.STRESS, 2, 200)


def _read_tests(value: Any, reading: Reading) -> tuple[float, ...]:
    if not isinstance(value, list) or not value or [] in value:
        raise ValueError("list them in order, each as its cylinders or their mean: [[31.2, 30.4], 29.5]")
    tests = (test if isinstance(test, list) else [test] for test in value)
    return tuple(fmean(read_within(each, _CYLINDER, reading).value for each in test) for test in tests)


class PourEntry(Model):
    """One concrete, the members cast from it, and its strength tests."""

    noun = "a pour"
    name: Text = Field(description="The name of the pour.")
    members: Names = Field(
        description="The ids of the members that were cast from it. A pattern may contain `*` and `?`."
    )
    tests: Annotated[tuple[float, ...], read_with(_read_tests, list[float | str | list[float | str]])] = (
        Field(
            description="The strength tests in the order of placing. Each test is a list of cylinder "
            "strengths, or their mean."
        )
    )
    fc: Strength | None = Field(
        None, description="The specified strength. The default is the highest `fc` of its members."
    )
    in_place: Strength | None = Field(
        None,
        description="The strength at which to check its members. It never raises a member's own strength.",
    )


def read_pours(nodes: list[tuple[Any, Source]], entries: Sequence[Entry], reading: Reading) -> list[Pour]:
    pours: dict[str, Pour] = {}
    for node, source in nodes:
        reading.about = "pours"
        given = read_model(PourEntry, node, source, reading)
        if given is None:
            continue
        cast = {pattern: [e for e in entries if matcher(pattern)(e.id)] for pattern in given.members}
        members = [entry for found in cast.values() for entry in found if entry.details]
        needed = max((entry.keys.get("fc", 0.0) for entry in members), default=0.0)
        faults = [
            f"{quoted(pattern)} matches no member; {suggestion(pattern, (e.id for e in entries))}"
            for pattern, found in cast.items()
            if not found
        ]
        if not cast:
            faults.append("it has no members; list their ids")
        if given.name in pours:
            faults.append("its name is used twice; rename one")
        if given.fc is not None and given.fc < needed:
            faults.append(f"its members need an fc of {reading.units.show(needed, Dim.STRESS)}; check both")
        for fault in faults:
            reading.problems.add(source, fault, about=f"pour {quoted(given.name)}")
        ids = frozenset(entry.id for entry in members)
        pours[given.name] = Pour(
            name=given.name,
            members=ids,
            fc=given.fc or needed,
            tests=given.tests,
            in_place=given.in_place,
            source=source,
        )
    return list(pours.values())
