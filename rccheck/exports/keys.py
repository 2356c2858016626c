"""An entry of `tables`."""

from __future__ import annotations

import codecs
import re
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from rccheck.errors import quoted
from rccheck.members.keys.load_names import read_load_name
from rccheck.members.kinds import KINDS
from rccheck.reading.fields import (
    Model,
    Names,
    Reading,
    Text,
    read_names,
    read_text,
    read_with,
    read_word,
    word,
)
from rccheck.reading.quantities import is_unit, parse_unit
from rccheck.units import Dim


def _read_encoding(value: Any, _: Reading) -> str:
    try:
        "a".encode(read_text(value))
    except (LookupError, ValueError):
        raise ValueError(
            f"{quoted(value)} is not an encoding; use a name such as cp1251 or shift_jis"
        ) from None
    return codecs.lookup(value).name


def _read_loads(value: Any, reading: Reading) -> tuple[tuple[str, tuple[str, ...]], ...]:
    if not isinstance(value, dict) or not value:
        raise ValueError("say which cases make each load, as in {D: [Dead, SDL], L: Live}")
    return tuple((read_load_name(load, reading), read_names(cases, reading)) for load, cases in value.items())


class Ignored(NamedTuple):
    name: str
    kind: str | None = None  # of the members that it is left out for; by default all


def _read_ignored(value: Any, reading: Reading) -> tuple[Ignored, ...]:
    if not isinstance(value, dict):
        return tuple(map(Ignored, read_names(value, reading)))
    by_kind = ((read_word(kind, tuple(KINDS)), read_names(names, reading)) for kind, names in value.items())
    return tuple(Ignored(name, kind) for kind, names in by_kind for name in names)


def _unit(dim: Dim) -> Any:
    def read(value: Any, reading: Reading) -> str:
        parse_unit(read_text(value), dim, reading.units)
        return str(value)

    return read_with(read, str)


class TableUnits(Model):
    noun = "a table's units"
    force: Annotated[str, _unit(Dim.FORCE)] = Field(description="The unit of force, such as `kN`.")
    length: Annotated[str, _unit(Dim.LENGTH)] = Field(description="The unit of length, such as `m`.")
    moment: Annotated[str, _unit(Dim.MOMENT)] | None = Field(
        None, description="The unit of moment. By default it is force times length."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        words = value if isinstance(value, list) else re.split("[-,*· ]+", str(value).strip())
        if len(words) != 2 or not all(isinstance(each, str) and is_unit(each) for each in words):
            raise ValueError("name a force and a length, as in {force: kN, length: m}")
        return {"force": words[0], "length": words[1]}

    def of(self, dim: Dim) -> str:
        if dim is Dim.MOMENT:
            return self.moment or f"{self.force}*{self.length}"
        return self.force if dim is Dim.FORCE else self.length


class Table(Model):
    """A file of force tables."""

    noun = "a table's entry"
    file: Text = Field(
        description="An `.xlsx` workbook or a text table. The path is relative to the file that names it."
    )
    cases: Names = Field(
        (),
        description="The factored cases to check. A pattern may contain `*` and `?`. A pattern that "
        "matches nothing is an error.",
    )
    service_cases: Names = Field(
        (), description="The cases that are service actions, as patterns. They are never used for strength."
    )
    loads: Annotated[
        tuple[tuple[str, tuple[str, ...]], ...],
        read_with(_read_loads, dict[str, str | float | list[str | float]]),
    ] = Field(
        (), description="The load cases to combine, for each load: `{D: [Dead, SDL], L: Live, W: [WX, WY]}`."
    )
    units: Annotated[
        TableUnits | None,
        read_with(lambda v, reading: TableUnits.model_validate(v, context=reading), TableUnits | str),
    ] = Field(
        None, description="The units of the columns that do not state their own: `{force: kN, length: m}`."
    )
    unmatched: Annotated[str, word(Literal["error", "ignore"])] = Field(
        "error",
        description="With `ignore`, rows that match no member are counted in the report. By default they "
        "are errors.",
    )
    ignore: Annotated[
        tuple[Ignored, ...], read_with(_read_ignored, str | list[str] | dict[str, str | list[str]])
    ] = Field(
        (),
        description="The forces to leave out, such as `[M2, V3]`, or for each kind of member, such as "
        "`{beam: [M2, V3], wall: T}`. Columns and walls always keep M2 and V3.",
    )
    decimal: Annotated[str, word(Literal["point", "comma"])] | None = Field(
        None,
        description="`point` or `comma`. It is needed only if the numbers do not show it, as with `1,250`.",
    )
    encoding: Annotated[str, read_with(_read_encoding, str)] | None = Field(
        None, description="The code page of the text, such as `cp1251`, if rccheck cannot detect it."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"file": value}
