"""Makes the service actions of footings from their unfactored effects."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rccheck.building.building import Actions
from rccheck.building.effects import Effects
from rccheck.building.entry import Entry
from rccheck.building.recipes import Recipes
from rccheck.codes.interface import DesignCode
from rccheck.errors import Problems
from rccheck.members.footing.details import FootingDetails
from rccheck.members.keys.load_names import Combination, combination_name, load_type
from rccheck.project.loads.combinations import shaken
from rccheck.project.loads.earthquake import EarthquakeKeys
from rccheck.project.loads.unfactored import combine


def with_footing_service(
    actions: Actions,
    effects: Sequence[Effects],
    entries: Sequence[Entry],
    levels: tuple[bool, bool],
    *,
    code: DesignCode,
    earthquake: EarthquakeKeys,
    recipes: Recipes,
) -> Actions:
    """For the footings that have no service actions of their own, and only loads that the code names.

    `levels` says whether the wind is at service level, and whether the snow is at strength level.
    The tag `light` marks the actions that take 0.6D.
    """
    wanting = np.array([isinstance(entry.details, FootingDetails) for entry in entries])
    if not wanting.any():
        return actions
    wanting[actions.member[actions.tag("service") > 0]] = False
    for part in effects:
        wanting[part.rows.member[part.load.test(lambda load: load_type(load) is None)]] = False
    parts = [_of(part, np.flatnonzero(wanting[part.rows.member])) for part in effects]
    if not any(len(part.rows) for part in parts):
        return actions
    light: set[str] = set()

    def combiner(loads: Sequence[str]) -> dict[str, Combination]:
        loads = list(dict.fromkeys(["D", *loads]))  # the footing's weight is D, even if the column has none
        found = [
            (each, is_light)
            for plain, is_light in code.soil_combinations(loads, *levels)
            for each in shaken(plain, loads, earthquake, code)
        ]
        light.update(combination_name(each) for each, is_light in found if is_light)
        named = {combination_name(each): each for each, _ in found}
        return named

    made = combine(
        [part for part in parts if len(part.rows)], combiner, entries, Problems(), recipes
    ).as_service()
    tag = np.array([name in light for name in made.cases], np.intp)[made.case]
    return Actions.joined([actions, replace(made, tags={**made.tags, "light": tag})])


def _of(part: Effects, rows: np.ndarray) -> Effects:
    high = {name: column[rows] for name, column in part.high.items()}
    return Effects(
        rows=part.rows.take(rows),
        high=high,
        load=part.load.take(rows),
        place=part.place.take(rows),
        repeat=part.repeat[rows],
    )
