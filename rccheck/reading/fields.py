"""The building blocks of the project file's models: how a value is read, and how its errors are told."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, TypeVar, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    model_validator,
)

from rccheck.errors import Problems, Source, key_suggestion, quoted, suggestion
from rccheck.reading.quantities import (
    Quantity,
    Range,
    WithUnit,
    is_bare_number,
    parse_quantity,
    parse_within,
    tidy,
)
from rccheck.reading.yaml_tree import BLANK, Map, Seq, blank_message
from rccheck.units import Dim, UnitSystem

TO_FILL = "TODO"  # stands in a draft for each value that the export did not give
_OTHER_SPELLINGS = {"f'c": "fc", "fc'": "fc", "story": "storey"}
# What engineers type from habit. Each model lists those that are not ambiguous for it.
HABITS = {"thickness": "h", "width": "b", "depth": "h", "dia": "diameter"} | {
    f"{force[0]}u{force[1:]}".lower(): force for force in ("P", "V", "M", "T", "Vx", "Vy", "Mx", "My")
}
_OTHER_WORDS = {
    "simply_supported": "simple",
    "both_ends_continuous": "continuous",
    "cantilevered": "cantilever",
    "normalweight": "normal",
    "normal_weight": "normal",
    "non_sway": "braced",
    "nonsway": "braced",
    "unbraced": "sway",
}


@dataclass
class Reading:
    """What a validator needs to know of the run."""

    units: UnitSystem
    problems: Problems
    about: str = ""  # the member or type being read
    own_loads: bool = False  # the project has its own combinations, so DL and dead are names like any other


def reading_of(info: ValidationInfo) -> Reading:
    assert isinstance(info.context, Reading)
    return info.context


@lru_cache(maxsize=1024)
def plain_key(key: str) -> str:
    """A key in any letter case and any of its spellings."""
    key = re.sub("[ -]", "_", tidy(key).lower())
    return _OTHER_SPELLINGS.get(key, key)


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    noun: ClassVar[str] = "this mapping"
    habits: ClassVar[tuple[str, ...]] = ()  # of HABITS
    meant: ClassVar[dict[str, str]] = {}  # for a word that is not a key, the key that was probably meant

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any, info: ValidationInfo) -> Any:
        """Reports unknown keys itself, so that the known ones are still read."""
        if not isinstance(data, dict):
            data = cls.from_shorthand(data, reading_of(info))
        known = keys_of(cls)
        if all(key in known and known[key] == key and value is not BLANK for key, value in data.items()):
            return data
        return cls.with_known_keys(data, reading_of(info))

    @classmethod
    def with_known_keys(cls, data: Any, reading: Reading) -> dict[str, Any]:
        known, kept = keys_of(cls), {}
        for key, value in cls.respelt(data, reading).items():
            name = known.get(HABITS[plain_key(key)] if plain_key(key) in cls.habits else plain_key(key))
            if value is BLANK and (name or key.isdigit()):
                message = (f"{name} " if name else "") + blank_message(key)
            elif name is None:
                meant = cls.meant.get(plain_key(key))
                hint = f"did you mean {meant}?" if meant else key_suggestion(key, known.values())
                message = f"{quoted(key)} is not a key of {cls.noun}; {hint}"
            elif name in kept:
                message = f"{quoted(name)} is given twice, in two spellings; keep one"
            else:
                kept[name] = value
                continue
            reading.problems.add(data.source(key), message, about=reading.about)
        return kept

    @classmethod
    def respelt(cls, data: Any, reading: Reading) -> dict[str, Any]:
        """For a model in which several keys of habit stand for one."""
        return dict(data)

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        keys = ", ".join(f"{key}: ..." for key in list(dict.fromkeys(keys_of(cls).values()))[:3])
        raise ValueError(f"write {cls.noun} as a mapping, such as {{{keys}}}")


@cache
def keys_of(model: type[Model]) -> dict[str, str]:
    """Each key of a model, by its own and by its plain spelling."""
    names = [field.alias or name for name, field in model.model_fields.items()]
    return {**{name: name for name in names}, **{plain_key(name): name for name in names}}


M = TypeVar("M", bound=Model)


def read_model(model: type[M], node: Any, at: Source, reading: Reading) -> M | None:
    """The model, or None with its errors reported."""
    before = reading.problems.reported
    try:
        result = model.model_validate(node, context=reading)
    except ValidationError as error:
        for detail in error.errors(include_url=False):
            source, path, found = locate(node, at, detail["loc"])
            if found is BLANK and detail["type"] == "missing":
                continue  # told already
            message = blank_message(None) if found is BLANK else _message(detail)
            if found == TO_FILL:
                message = f"this is still {TO_FILL}; fill it in"
            reading.problems.add(source, f"{path}: {message}" if path else message, about=reading.about)
        return None
    return result if reading.problems.reported == before else None


class Salvage(NamedTuple):
    """What can still be read of a mapping with errors. It serves only to find further errors."""

    values: dict[str, Any]
    doubtful: frozenset[str]  # the keys that have an error, or that an unknown key may stand for


def salvage(model: type[Model], node: Map, reading: Reading) -> Salvage:
    silent = replace(reading, problems=Problems())
    known, names = model.with_known_keys(node, silent), set(keys_of(model).values())
    doubtful = {name for name in names if any(quoted(name) in each for each in silent.problems.messages)}
    doubtful |= {name for key in node if (name := keys_of(model).get(plain_key(key))) and name not in known}
    values = {}
    for name, value in known.items():
        before = silent.problems.reported
        with suppress(ValidationError):
            read = model.model_validate({name: value}, context=silent)
            if silent.problems.reported == before:
                values[name] = getattr(read, name)
    return Salvage(values, frozenset(doubtful | known.keys() - values.keys()))


def locate(node: Any, source: Source, loc: tuple[int | str, ...]) -> tuple[Source, str, Any]:
    names = []
    for part in loc:
        if isinstance(node, Seq) and isinstance(part, int) and part < len(node):
            source, node = node.source(part), node[part]
        elif isinstance(node, Map) and isinstance(part, str):
            key = next((key for key in node if plain_key(key) == plain_key(part)), None)
            habit = next((key for key in node if HABITS.get(plain_key(key)) == part), None)
            if spelt := key or habit:
                source, node = node.source(spelt), node[spelt]
                names.append(part if key else spelt)
    return source, ".".join(names), node


def _message(detail: Any) -> str:
    if detail["type"] == "value_error":
        return str(detail["ctx"]["error"])
    if detail["type"] == "missing":
        return f"{quoted(detail['loc'][-1])} is missing; add it"
    if detail["type"] == "too_long":
        return f"this list is over the limit of {detail['ctx']['max_length']}; shorten it"
    if detail["type"] in ("tuple_type", "list_type"):
        return "this must be a list; put it in [ ], or start each line with '- '"
    return f"{detail['msg']}; see the project file's reference"


def read_with(function: Callable[[Any, Reading], Any], accepts: Any) -> PlainValidator:
    """A field that `function` reads. `accepts` is what the JSON Schema tells editors."""
    return PlainValidator(
        lambda value, info: function(value, reading_of(info)), json_schema_input_type=accepts
    )


def is_none(value: Any) -> bool:
    """An explicit "none", which takes away what a type or the defaults gave."""
    return value is None or (isinstance(value, str) and value.strip().lower() == "none")


OR_NONE = BeforeValidator(lambda value: None if is_none(value) else value)
ONE_OR_MORE = BeforeValidator(
    lambda value: () if is_none(value) else value if isinstance(value, list) else [value]
)


def plain_number(least: float, greatest: float) -> Callable[[Any, Reading], float]:
    def read(value: Any, reading: Reading) -> float:
        number = parse_quantity(value, Dim.NONE, reading.units).value
        if not least <= number <= greatest:
            raise ValueError(f"give a number from {least:g} to {greatest:g}")
        return number

    return read


def within(dim: Dim, least: float, greatest: float, **bare: Any) -> PlainValidator:
    limits = Range(dim, least, greatest, **bare)

    def read(value: Any, reading: Reading) -> float:
        quantity = read_within(value, limits, reading)
        return quantity.value if quantity.unit is None else WithUnit(quantity.value)

    return read_with(read, float | str)


def read_within(value: Any, limits: Range, reading: Reading) -> Quantity:
    if not isinstance(value, str):
        return parse_quantity(value, limits.dim, reading.units)
    return parse_within(value, limits, reading.units)


def read_word(value: Any, choices: tuple[str, ...]) -> str:
    plain = _OTHER_WORDS.get(plain_key(value), plain_key(value)) if isinstance(value, str) else None
    for choice in choices:
        if value == choice or plain == plain_key(choice):
            return choice
    if not isinstance(value, str):
        raise ValueError(f"this must be one word; {suggestion('', choices)}")
    raise ValueError(f"{quoted(value)} is not known; {suggestion(value, choices)}")


def word(literal: Any) -> PlainValidator:
    return read_with(lambda value, _: read_word(value, get_args(literal)), literal)


def whole_number(least: int, greatest: int) -> PlainValidator:
    def read(value: Any, reading: Reading) -> int:
        bare = isinstance(value, str) and is_bare_number(value)
        number = parse_quantity(value, Dim.NONE, reading.units).value if bare else math.nan
        if not (least <= number <= greatest and number.is_integer()):
            raise ValueError(f"give a whole number from {least} to {greatest}")
        return int(number)

    return read_with(read, int)


def read_text(value: Any, _: Reading | None = None) -> str:
    if not isinstance(value, str) or not value.strip():
        raise ValueError("this must be a name; if it is null or contains brackets, put it in quotes")
    return value.strip()


def _read_switch(value: Any, _: Reading) -> bool:
    return read_word(value, ("true", "false", "yes", "no")) in ("true", "yes")


class Position(NamedTuple):
    """A place along a member. Exactly one of the first three is set."""

    distance: float | None = None
    share: float | None = None
    zone: str | None = None
    bare: bool = False


def parse_position(text: str, units: UnitSystem) -> Position:
    """A distance or a percentage. Any other text is a zone's name."""
    plain = tidy(text)
    try:
        if plain.endswith("%"):
            return Position(share=parse_quantity(plain[:-1], Dim.NONE, units).value / 100)
        quantity = parse_quantity(plain, Dim.LENGTH, units)
    except ValueError:
        return Position(zone=text)
    return Position(distance=quantity.value, bare=quantity.unit is None)


def _read_edge(value: Any, reading: Reading) -> Position:
    position = parse_position(read_text(value), reading.units)
    if position.share is not None and not 0 <= position.share <= 1:
        raise ValueError("give a percentage from 0% to 100%")
    if position.share is None and position.distance != 0:
        read_within(value, Range(Dim.LENGTH, 1, 100_000, least_bare=50, least_bare_us=10), reading)
    return position


Text = Annotated[str, read_with(read_text, str | float | bool)]
Switch = Annotated[bool, read_with(_read_switch, bool | Literal["yes", "no"])]
ZoneEdge = Annotated[Position, read_with(_read_edge, float | str)]
Dimension = Annotated[float, within(Dim.LENGTH, 10, 20_000, least_bare=75, least_bare_us=2.9)]
Coordinate = Annotated[float, within(Dim.LENGTH, -1e6, 1e6)]


def read_names(value: Any, _: Reading) -> tuple[str, ...]:
    if value == []:
        raise ValueError("the list is empty; give a name or remove the key")
    return tuple(map(read_text, value if isinstance(value, list) else [value]))


Names = Annotated[tuple[str, ...], read_with(read_names, str | float | list[str | float])]
