"""Which combinations a project takes, and the actions that they make."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.building.building import Actions
from rccheck.building.effects import Effects
from rccheck.building.entry import Entry, load_names, loaded_members
from rccheck.building.grouping import first_rows
from rccheck.building.recipes import Recipes
from rccheck.codes.interface import DesignCode
from rccheck.codes.registry import code_of
from rccheck.errors import Problems, quoted
from rccheck.members.footing.details import FootingDetails
from rccheck.project.header import Header
from rccheck.project.includes import value_of
from rccheck.project.loads.combinations import CodeCombinations, OwnCombinations
from rccheck.project.loads.earthquake import EarthquakeKeys
from rccheck.project.loads.unfactored import combine
from rccheck.reading.fields import Reading
from rccheck.reading.yaml_tree import Map


def chosen_combiner(
    tree: Map, header: Header, edition: str, problems: Problems, earthquake: EarthquakeKeys
) -> CodeCombinations | OwnCombinations:
    written, at = value_of(tree, "combinations")
    if written is None:
        return CodeCombinations(code_of(edition), edition, header, earthquake)
    return OwnCombinations(written, at, problems)


def combined_actions(
    effects: Sequence[Effects],
    tree: Map,
    header: Header,
    combiner: CodeCombinations | OwnCombinations,
    entries: Sequence[Entry],
    reading: Reading,
    code: DesignCode,
    recipes: Recipes,
) -> tuple[list[Actions], dict[str, Any], tuple[str, ...]]:
    """The actions that effects and uniform loads make, the inputs of the latter, and what was assumed."""
    problems, uniform = reading.problems, load_names(entries)
    written = value_of(tree, "combinations")[0]
    for key in ("wind", "snow", "reduced_live", "combinations"):
        # The service combinations of footings are always those of the code.
        in_service = key in ("wind", "snow") and any(
            isinstance(each.details, FootingDetails) for each in entries
        )
        if (
            key in header.model_fields_set
            and key != "combinations"
            and written is not None
            and not in_service
        ):
            problems.add(
                value_of(tree, key)[1],
                f"{key} changes only the code's combinations, not the project's own; remove it",
            )
        elif key in header.model_fields_set and not effects and not uniform and not problems.reported:
            problems.add(
                value_of(tree, key)[1], f"{key} has no unfactored load to act on; give some, or remove it"
            )
    if not effects and not uniform:
        return [], {}, ()
    loads = uniform | {
        part.load.text(row): part.rows.source(row)
        for part in effects
        for row in first_rows(part.load.codes).tolist()
    }
    before = problems.reported
    combiner.check_loads(loads, problems)
    assumptions = ["unfactored: a load that is not given at a station has no effect there"]
    if (
        written is None
        and "wind" not in header.model_fields_set
        and any(load.startswith("W") for load in loads)
    ):
        assumptions.append("wind: strength level")
    parts = [combine(effects, combiner, entries, problems, recipes)] if effects else []
    basis: dict[str, Any] = {}
    if loaded_members(entries) and problems.reported == before:
        _require_one_way_of_loading(effects, entries, problems)
        generated, basis = code.uniform_load_actions(entries, combiner, reading.units, problems)
        parts.append(generated)
    return parts * (problems.reported == before), basis, tuple(assumptions)


def _require_one_way_of_loading(
    effects: Sequence[Effects], entries: Sequence[Entry], problems: Problems
) -> None:
    """Effects at a few stations cannot be added to the diagrams of uniform loads."""
    with_effects = {member for part in effects for member in np.unique(part.rows.member).tolist()}
    for i in sorted(with_effects & loaded_members(entries).keys()):
        message = (
            "it has both 'loads' and 'unfactored', which cannot be added together; give all of them under "
            "'unfactored'"
        )
        problems.add(entries[i].source, message, about=f"member {quoted(entries[i].id)}")


def notes_on_loads(header: Header, combiner: CodeCombinations | OwnCombinations) -> list[str]:
    if (
        not (isinstance(combiner, CodeCombinations) and combiner.has_snow and combiner.strength_snow)
        or header.snow
    ):
        return []
    return [
        "This edition takes S at strength level, so a snow load at service level would be 37 % too small. "
        "Write 'snow: strength' or 'snow: service'."
    ]


def is_snow_at_strength(header: Header, edition: str, combiner: CodeCombinations | OwnCombinations) -> bool:
    """With its own combinations, only the project can say so."""
    if isinstance(combiner, CodeCombinations):
        return combiner.strength_snow
    return code_of(edition).loading(edition).snow_at_strength and header.snow == "strength"
