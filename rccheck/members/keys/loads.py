"""The project file's ways to write uniform loads, and the limits that hold in service."""

from __future__ import annotations

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from rccheck.errors import quoted
from rccheck.members.common.loading import DeflectionLimit, EndSupport
from rccheck.members.keys.load_names import load_name, load_type, read_load_name
from rccheck.reading.fields import (
    Model,
    Reading,
    is_none,
    read_text,
    read_with,
    read_word,
    whole_number,
    within,
    word,
)
from rccheck.reading.quantities import parse_quantity, parse_unit, tidy
from rccheck.units import US, Dim

Span = Annotated[float, within(Dim.LENGTH, 100, 100_000, least_bare=500, least_bare_us=41, most_bare_us=1500)]
# What a bare number can plausibly be, by whether it is on an area and in US units.
_BARE_LOADS = {
    (False, False): (0, 1000),
    (False, True): (0, 50),
    (True, False): (0, 100),
    (True, True): (2, 5000),
}


class Load(NamedTuple):
    name: str
    value: float  # in internal units
    on_area: bool


def _load(name: str, text: Any, on_slab: bool, reading: Reading) -> Load:
    units = reading.units
    try:
        quantity, on_area = parse_quantity(text, Dim.STRESS if on_slab else Dim.LINE_LOAD, units), on_slab
    except ValueError:
        try:
            quantity, on_area = parse_quantity(text, Dim.STRESS, units), True
        except ValueError:
            examples = "'5 kPa' or '100 psf'" if on_slab else "'12 kN/m' or '0.8 kip/ft'"
            raise ValueError(f"{name}: this is not a load; write a number, or one like {examples}") from None
    if quantity.value < 0:
        raise ValueError(f"{name}: a load acts downwards and is positive; give uplift as W")
    if quantity.unit is not None:
        return Load(name, quantity.value, on_area)
    label = ("psf" if units is US else "kPa") if on_area else units.label(Dim.LINE_LOAD)
    least, greatest = _BARE_LOADS[on_area, units is US]
    if quantity.number and not least <= quantity.number <= greatest:
        raise ValueError(f"{name}: {quantity.number:g} {label} is an unlikely value; write the load's unit")
    size = parse_unit(label, Dim.STRESS if on_area else Dim.LINE_LOAD, units).factor
    return Load(name, quantity.number * size, on_area)


def _loads(on_slab: bool) -> Any:
    def read(value: Any, reading: Reading) -> tuple[Load, ...]:
        if is_none(value):
            return ()
        if not isinstance(value, dict) or not value:
            raise ValueError("give each load by its name, as in {D: 10, L: 30}")
        names = [name.strip().casefold() for name in value]
        if twice := [name for name in value if names.count(name.strip().casefold()) > 1 and load_type(name)]:
            raise ValueError(f"{quoted(load_name(twice[0]))} is given twice; keep one")
        loads = (_load(name.strip(), text, on_slab, reading) for name, text in value.items())
        return tuple(load._replace(name=read_load_name(load.name, reading)) for load in loads)

    return read_with(read, dict[str, float | str] | Literal["none"] | None)


LineLoads = Annotated[tuple[Load, ...], _loads(False)]
AreaLoads = Annotated[tuple[Load, ...], _loads(True)]


class Continuity(Model):
    noun = "continuity"
    before: Span | None = Field(None, description="The adjacent span at the start of this span.")
    after: Span | None = Field(None, description="The adjacent span at the end of this span.")
    spans: Annotated[int, whole_number(2, 1000)] | None = Field(
        None, description="The number of spans in the row. The default is 2."
    )
    end: Annotated[EndSupport, word(EndSupport)] | None = Field(
        None,
        description="The support at the discontinuous end: `unrestrained`, `spandrel` or `column`. By "
        "default the worst is used.",
    )


class Allowable(Model):
    """With neither stress, the limits of the working stress method."""

    noun = "allowable"
    concrete: Annotated[float, within(Dim.STRESS, 1, 160)] | None = Field(
        None, description="The allowable compressive stress of the concrete."
    )
    steel: Annotated[float, within(Dim.STRESS, 30, 1200)] | None = Field(
        None, description="The allowable stress of the reinforcement."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        read_word(value, ("working-stress",))
        return {}


def read_share(value: Any, reading: Reading) -> float:
    text = tidy(read_text(value))
    share = parse_quantity(text.removesuffix("%"), Dim.NONE, reading.units).value
    share /= 100 if text.endswith("%") else 1
    if not 0 <= share <= 1:
        raise ValueError(f"{quoted(text)} is not a share; give one from 0% to 100%")
    return share


def _read_ratio(value: Any, reading: Reading) -> float:
    ratio = parse_quantity(value, Dim.NONE, reading.units).value
    if not 2 <= ratio <= 40:
        raise ValueError("Es/Ec lies from 2 to 40; check the number")
    return ratio


ModularRatio = Annotated[float, read_with(_read_ratio, float)]


class Deflection(Model):
    noun = "deflection"
    limit: Annotated[DeflectionLimit, word(DeflectionLimit)] | None = Field(
        None,
        description="What the member supports: `roof`, `floor` (the default), `partitions` or "
        "`fragile-partitions`.",
    )
    sustained: Annotated[float, read_with(read_share, float | str)] | None = Field(
        None, description="The sustained part of the variable loads. The default is `25%`."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"limit": value}
