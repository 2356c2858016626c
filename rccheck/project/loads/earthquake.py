"""The key `earthquake`, and the cases that have one."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from rccheck.building.building import NO_CASE, Building
from rccheck.building.earthquake import Earthquake, shakings_of
from rccheck.building.entry import Entry
from rccheck.errors import Source, quoted
from rccheck.members.common.seismic import system_of
from rccheck.members.span.details import SpanDetails
from rccheck.reading.fields import Model, Names, Reading, Switch, plain_number, read_model, read_with, within
from rccheck.reading.patterns import matcher
from rccheck.units import Dim


class EarthquakeKeys(Model):
    noun = "an earthquake"
    SDS: Annotated[float, read_with(plain_number(0, 5), float)] | None = Field(
        None,
        description="The design spectral acceleration. It gives Ev = 0.2·SDS·D in the code's combinations.",
    )
    rho: Annotated[float, read_with(plain_number(1, 2), float)] | None = Field(
        None, description="The redundancy factor on E in the code's combinations."
    )
    orthogonal: Switch = Field(
        False, description="`true` adds 30 % of the other direction of E in the code's combinations."
    )
    omega0: Annotated[float, read_with(plain_number(1, 4), float)] | None = Field(
        None,
        description="The overstrength factor Ω0. It limits the shear of wall piers and of intermediate "
        "columns.",
    )
    height: Annotated[float, within(Dim.LENGTH, 1000, 1e6)] | None = Field(
        None, description="The structural height of the building. Special walls need it in 318-25."
    )
    cases: Names = Field(
        (),
        description="Patterns of the factored cases with an earthquake, where no model or combination "
        "shows it.",
    )


def read_earthquake(node: Any, at: Source, reading: Reading) -> EarthquakeKeys:
    reading.about = "earthquake"
    found = None if node is None else read_model(EarthquakeKeys, node, at, reading)
    return found or EarthquakeKeys.model_construct()


def require_cases(keys: EarthquakeKeys, names: Sequence[str], at: Source, reading: Reading) -> None:
    for pattern in keys.cases:
        if not any(map(matcher(pattern), names)):
            reading.problems.add(
                at, f"cases: no case matches {quoted(pattern)}; correct it", about="earthquake"
            )


def with_earthquake(building: Building, keys: EarthquakeKeys, known: Collection[str]) -> Building:
    """`known` are the cases that the model or the combinations show to have one."""
    actions, tests = building.actions, list(map(matcher, keys.cases))
    # A program numbers the steps of a combination after a dash.
    names = frozenset(
        name
        for name in actions.cases
        if name in known or name.rpartition("-")[0] in known or any(test(name) for test in tests)
    )
    building = replace(
        building, earthquake=Earthquake(names, keys.omega0 or math.nan, keys.height or math.nan)
    )
    if all(system_of(member.details) == "none" for member in building.members):
        return building
    members, shaken = list(building.members), building.has_earthquake()
    systems = np.array([system_of(each.details) for each in members])
    factored = (actions.tag("service") == 0) & (systems != "none")[actions.member]
    # A member outside the system may have only gravity cases.
    unshaken = np.bincount(actions.member[factored & shaken], minlength=len(members)) == 0
    rows = np.flatnonzero(factored & (shaken | (unshaken & (systems == "gravity"))[actions.member]))
    if not len(rows):
        return building
    rows = rows[np.argsort(actions.member[rows], kind="stable")]
    all_details = (each.details for each in members)
    spans = [
        each.span - each.support_width if isinstance(each, SpanDetails) else math.nan for each in all_details
    ]
    at = np.where(actions.case[rows] == NO_CASE, np.nan, actions.at[rows])
    forces = {name: actions.forces[name][rows] for name in ("P", "V", "M", "Vx", "Vy")}
    for i, shaking in shakings_of(
        actions.member[rows], actions.case[rows], at, forces, np.array(spans)
    ).items():
        members[i] = members[i]._replace(shaking=shaking)
    return replace(building, members=members)


def earthquake_notes(
    building: Building, keys: EarthquakeKeys, entries: Sequence[Entry], combined: bool
) -> Iterator[str]:
    """`combined` says whether the code's combinations took an unfactored E."""
    if building.earthquake.cases and not any(entry.keys.get("seismic") for entry in entries):
        yield (
            "The project has earthquake loads, but no member has 'seismic', so no seismic rule was checked. "
            "Give it in 'defaults', or write 'seismic: none'."
        )
    if (keys.SDS or keys.rho or keys.orthogonal) and not combined:
        yield (
            "SDS, rho and orthogonal change only the code's combinations of an unfactored E. They were "
            "not used."
        )
