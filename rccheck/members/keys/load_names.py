"""The names of unfactored loads and of their combinations."""

import re
from typing import TypeAlias

from rccheck.reading.fields import Reading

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


def combination_name(combination: Combination) -> str:
    terms = (f"{factor:+g}" if factor % 1 else f"{factor:+.1f}" for factor in combination.values())
    return "".join(map(str.__add__, terms, combination)).removeprefix("+")


def read_load_name(name: str, reading: Reading) -> str:
    """In one spelling. Under the code's combinations, DL and dead both mean D."""
    name = name.strip()
    return load_name(name if reading.own_loads else usual_load_name(name))
