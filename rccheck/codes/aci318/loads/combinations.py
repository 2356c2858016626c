"""Load combinations for strength: 5.3.1, and 9.2.1 of 318-11, which is the same."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from typing import TypeAlias

Combination: TypeAlias = dict[str, float]  # the factor of each load

LOADS = ("D", "L", "Lr", "S", "R", "W", "E", "H", "F")
_DIRECTION = re.compile(r"([WE])(?:[ _-]?[XYZ0-9][XYZ0-9+-]*|\(.+\))", re.IGNORECASE)
_HABITS = {
    "D": ("dl", "dead", "sdl", "sidl", "superimposeddead"),
    "L": ("ll", "live"),
    "Lr": ("llr", "rll", "rooflive"),
    "S": ("snow",),
    "R": ("rain",),
    "W": ("wl", "wind"),
    "E": ("el", "eq", "earthquake", "seismic"),
}
_ABSENT: list[Combination] = [{}]


def load_type(name: str) -> str | None:
    """The load that a name stands for. Wx and Wy are two winds, which do not blow together."""
    if direction := _DIRECTION.fullmatch(name):
        return direction[1].upper()
    return next((load for load in LOADS if load.lower() == name.lower()), None)


def load_name(name: str) -> str:
    """One spelling for a load, whatever its letter case."""
    kind = load_type(name)
    if kind is None:
        return name
    return kind if len(kind) == len(name) else name if name.endswith(")") else kind + name[1:].lower()


def usual_load_name(name: str) -> str:
    """The code's symbol for a load that is named from habit, such as DL or live."""
    plain = re.sub(r"[ _-]|load$", "", name.lower())
    return next((load for load, names in _HABITS.items() if plain in names), name)


def strength_combinations(loads: Sequence[str], service_wind: bool, reduced_live: bool) -> list[Combination]:
    """For the loads that a member has: wind and earthquake either way, and each companion load absent too."""

    def one_of(types: str, factor: float, either_way: bool = False) -> list[Combination]:
        names = [name for name in loads if load_type(name) in types.split()]
        return [{name: sign * factor} for name in names for sign in ((1, -1) if either_way else (1,))]

    def maybe(types: str, factor: float) -> list[Combination]:
        return one_of(types, factor) + _ABSENT

    wind, live = 1.6 if service_wind else 1.0, 0.5 if reduced_live else 1.0
    winds, half_winds, quakes = one_of("W", wind, True), one_of("W", wind / 2, True), one_of("E", 1.0, True)

    def equation(dead: float, *parts: list[Combination], fluid: bool = True) -> Iterator[Combination]:
        # Fluid and earth pressure that help are left out, as they may not be permanent.
        ends = maybe("F", dead) if fluid else _ABSENT, maybe("H", 1.6)
        for chosen in product(one_of("D", dead) or _ABSENT, *parts, *ends):
            yield {name: factor for part in chosen for name, factor in part.items()}

    found = [
        *equation(1.4),
        *equation(1.2, one_of("L", 1.6), maybe("Lr S R", 0.5)),
        *equation(1.2, one_of("Lr S R", 1.6), half_winds + maybe("L", live)),
        *equation(1.2, maybe("L", live), winds, maybe("Lr S R", 0.5)),
        *equation(1.2, maybe("L", live), quakes, maybe("S", 0.2)),
        *equation(0.9, winds + _ABSENT, fluid=False),
        *equation(0.9, quakes + _ABSENT),
    ]
    return list({tuple(combination.items()): combination for combination in found if combination}.values())


def combination_name(combination: Combination) -> str:
    terms = (f"{factor:+g}" if factor % 1 else f"{factor:+.1f}" for factor in combination.values())
    return "".join(map(str.__add__, terms, combination)).removeprefix("+")
