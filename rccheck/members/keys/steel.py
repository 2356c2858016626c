"""The project file's ways to write reinforcement."""

from __future__ import annotations

from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import Field, TypeAdapter, model_validator

from rccheck.members.keys.notation import (
    MOST_BARS,
    PITCH,
    SPACING,
    Bars,
    Form,
    Size,
    parse_bars,
    parse_one,
    split_spacing,
)
from rccheck.reading.fields import (
    OR_NONE,
    Coordinate,
    Dimension,
    Model,
    Reading,
    Switch,
    is_none,
    plain_key,
    read_with,
    read_within,
    whole_number,
    within,
)
from rccheck.reading.quantities import Range, width_mismatch
from rccheck.units import Dim

_MOST_LAYERS = 50


def _bars(form: Form, bundles: bool = False) -> Any:
    return read_with(lambda value, reading: parse_bars(value, form, reading.units, bundles=bundles), str)


def _spacing(limits: Range) -> Any:
    return read_with(lambda value, reading: read_within(value, limits, reading).value, float | str)


def _area(on_slab: bool, greatest: float) -> Any:
    def read(value: Any, reading: Reading) -> float:
        area = read_within(value, Range(Dim.AREA, 5, greatest, least_bare=19), reading)
        if mismatch := width_mismatch(area.unit, on_slab, reading.units):
            raise ValueError(mismatch)
        return area.value

    return read_with(read, float | str)


def _read_size(value: Any, reading: Reading) -> Size:
    return parse_one(value, "size", reading.units).size


BarSize = Annotated[Size, read_with(_read_size, str)]
BarOrBundle = Annotated[Size, read_with(lambda v, r: parse_one(v, "size", r.units, bundles=True).size, str)]
Depth = Annotated[float, within(Dim.LENGTH, 10, 20_000)]
Inset = Annotated[float, within(Dim.LENGTH, 10, 1000)]
Angle = Annotated[float, within(Dim.ANGLE, 10, 90)]
Spacing = Annotated[float, _spacing(SPACING)]
Legs = Annotated[int, whole_number(1, 100)]
PerFace = Annotated[int, whole_number(2, MOST_BARS // 4)]


class _Layer(Model):
    noun = "a layer"
    bars: tuple[Bars, ...] | None = None
    area: float | None = None
    depth: Depth | None = Field(
        None, description="The distance from the top face to the centre of the bars, also for bottom bars."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"bars": value}

    @model_validator(mode="after")
    def _bars_or_area(self) -> Self:
        if (self.bars is None) == (self.area is None):
            raise ValueError("give either 'bars' or 'area'")
        if self.area is not None and self.depth is None:
            raise ValueError(
                "reinforcement given by area has no bar size to find its position from; add 'depth'"
            )
        return self


class BeamLayer(_Layer):
    bars: Annotated[tuple[Bars, ...], _bars("counted", bundles=True)] | None = Field(
        None, description="The bars of the layer, such as `4d25`, `2d25+1d20` or `3(2d25)`."
    )
    area: Annotated[float, _area(False, 200_000)] | None = Field(
        None,
        description="The area of the layer, in place of `bars`. Rules that need bar sizes are then skipped.",
    )
    width: Dimension | None = Field(None, description="The width of flange over which top bars are spread.")


class SlabLayer(_Layer):
    bars: Annotated[tuple[Bars, ...], _bars("spaced")] | None = Field(
        None, description="The bars of the layer, such as `d12@150`."
    )
    area: Annotated[float, _area(True, 50_000)] | None = Field(
        None, description="The area per metre or per foot, in place of `bars`."
    )


def _layers(model: type[Model]) -> Any:
    def read(value: Any, reading: Reading) -> Any:
        if is_none(value):
            return ()
        if not isinstance(value, list):
            return (model.model_validate(value, context=reading),)
        return _list_of(model, _MOST_LAYERS).validate_python(value, context=reading)

    return read_with(read, str | model | list[str | model] | None)  # type: ignore[valid-type]


@cache
def _list_of(model: type[Model], most: int) -> TypeAdapter[Any]:
    items: Any = Annotated[tuple[model, ...], Field(max_length=most)]  # type: ignore[valid-type]
    return TypeAdapter(items)


BeamLayers = Annotated[tuple[BeamLayer, ...], _layers(BeamLayer)]
SlabLayers = Annotated[tuple[SlabLayer, ...], _layers(SlabLayer)]


class Transverse(Model):
    size: BarSize = Field(description="The bar size, such as `d10`.")

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        parse_one(value, "spaced", reading.units, PITCH if cls is Spiral else SPACING)
        return dict(zip(("size", "spacing"), split_spacing(value) or (), strict=True))


class Stirrups(Transverse):
    noun = "stirrups"
    spacing: Spacing = Field(description="The spacing along the member.")
    legs: Legs = Field(2, description="The number of legs. The default is 2.")
    angle: Angle = Field(
        90.0, description="The angle to the axis of the beam, in degrees. The default is 90."
    )
    closed: Switch = Field(True, description="`false` for open stirrups. By default they are closed.")


class Ties(Transverse):
    noun = "ties"
    spacing: Spacing = Field(description="The spacing along the column.")
    legs_x: Annotated[int, whole_number(2, 100)] = Field(
        2, description="The number of legs that run along x and resist `Vx`. The default is 2."
    )
    legs_y: Annotated[int, whole_number(2, 100)] = Field(
        2, description="The number of legs that run along y and resist `Vy`. The default is 2."
    )


class Spiral(Transverse):
    noun = "a spiral"
    spacing: Annotated[float, _spacing(PITCH)] = Field(description="The pitch, centre to centre.")


class BentBars(Model):
    noun = "bent bars"
    bars: Annotated[tuple[Bars, ...], _bars("counted")] = Field(
        description="The bars of one group, such as `2d20`."
    )
    angle: Angle = Field(
        45.0, description="The angle to the axis of the beam, in degrees. The default is 45."
    )
    spacing: Spacing | None = Field(
        None, description="The distance between the groups, if there is a series of them."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        return {"bars": value}


def optional(model: type[Model]) -> Any:
    """A model that has a shorthand, and that `none` takes away."""
    return read_with(
        lambda value, reading: None if is_none(value) else model.model_validate(value, context=reading),
        str | model | None,
    )


def _read_distribution(value: Any, reading: Reading) -> tuple[Bars, ...]:
    items = () if is_none(value) else value if isinstance(value, list) else [value]
    return tuple(parse_one(item, "spaced", reading.units) for item in items)


Skin = Annotated[
    Annotated[Bars, read_with(lambda v, r: parse_one(v, "either", r.units), str)] | None, OR_NONE
]
Distribution = Annotated[tuple[Bars, ...], read_with(_read_distribution, str | list[str] | None)]


class FaceBars(Model):
    noun = "bars on faces"
    size: BarOrBundle = Field(description="The bar size, such as `d25`.")
    along_b: PerFace = Field(
        description="The number of bars on each face of length b, including the corner bars."
    )
    along_h: PerFace = Field(
        description="The number of bars on each face of length h, including the corner bars."
    )
    inset: Inset | None = Field(
        None,
        description="The distance from a face to the centre of the bars. By default it follows from `cover`.",
    )


class RingBars(Model):
    noun = "a ring of bars"
    ring: Annotated[Bars, read_with(lambda v, r: parse_one(v, "counted", r.units, bundles=True), str)] = (
        Field(description="The bars on a circle around the centroid, such as `16d25`.")
    )
    inset: Inset | None = Field(
        None,
        description="The distance from the nearest face to the centre of the bars. By default it follows "
        "from `cover`.",
    )


class PlacedBar(Model):
    noun = "a bar"
    x: Coordinate = Field(description="The x coordinate of the bar's centre.")
    y: Coordinate = Field(description="The y coordinate of the bar's centre.")
    size: BarOrBundle | None = Field(None, description="The bar size, such as `d25`.")
    area: Annotated[float, _area(False, 50_000)] | None = Field(
        None, description="The area of the bar, in place of `size`."
    )

    @model_validator(mode="after")
    def _size_or_area(self) -> Self:
        if (self.size is None) == (self.area is None):
            raise ValueError("give each bar either 'size' or 'area'")
        return self


class CountedBars(Model):
    """`12d25`, whose pattern follows the section."""

    groups: tuple[Bars, ...]
    inset: Literal[None] = None


def _read_column_bars(value: Any, reading: Reading) -> Any:
    if isinstance(value, list):
        if not value:
            raise ValueError("the list contains no bars; give each as {x, y, size}")
        return _list_of(PlacedBar, MOST_BARS).validate_python(value, context=reading)
    if isinstance(value, dict):
        model = RingBars if "ring" in map(plain_key, value) else FaceBars
        return model.model_validate(value, context=reading)
    return CountedBars.model_construct(groups=parse_bars(value, "counted", reading.units, bundles=True))


ColumnBars = Annotated[
    CountedBars | FaceBars | RingBars | tuple[PlacedBar, ...],
    read_with(_read_column_bars, str | FaceBars | RingBars | list[PlacedBar]),
]
