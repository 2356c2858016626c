"""The project file's ways to write a cross-section."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rccheck.errors import quoted
from rccheck.reading.fields import (
    Coordinate,
    Dimension,
    Model,
    Reading,
    plain_key,
    read_with,
    read_word,
    within,
    word,
)
from rccheck.reading.quantities import split_sides
from rccheck.reading.yaml_tree import Map
from rccheck.units import Dim

MOST_CORNERS = 200
_MOST_HOLES = 20

# A bare side of over 15 ft is millimetres in a US project.
Side = Annotated[float, within(Dim.LENGTH, 10, 20_000, least_bare=75, least_bare_us=2.9, most_bare_us=180)]
Ring = Annotated[tuple[tuple[Coordinate, Coordinate], ...], Field(max_length=MOST_CORNERS)]


class Rectangle(Model):
    noun = "a rectangular section"
    habits = ("width", "depth")
    b: Side = Field(description="The width, along x.")
    h: Side = Field(description="The overall depth, along y.")
    shape: Annotated[str, word(Literal["rectangle", "rectangular"])] = Field(
        "rectangle", description="`rectangle`. It may be left out."
    )

    @classmethod
    def from_shorthand(cls, value: Any, reading: Reading) -> dict[str, Any]:
        sides = split_sides(value) if isinstance(value, str) else None
        if sides is None:
            raise ValueError(f"{quoted(value)} is not a section; write {{b: 300, h: 600}} or 300x600")
        return {"b": sides[0], "h": sides[1]}


class Circle(Model):
    noun = "a circular section"
    habits = ("dia",)
    diameter: Side = Field(description="The diameter.")
    shape: Annotated[str, word(Literal["circle", "circular"])] = Field(
        "circle", description="`circle`. It may be left out."
    )


class Flanged(Model):
    noun = "a T or L section"
    shape: Annotated[str, word(Literal["T", "L"])] = Field(description="`T` or `L`.")
    bw: Side = Field(description="The width of the web.")
    h: Side = Field(description="The overall depth, including the flange.")
    hf: Annotated[float, within(Dim.LENGTH, 10, 3000, least_bare=35)] = Field(
        description="The thickness of the flange."
    )
    bf: Dimension | None = Field(
        None, description="The whole width of the flange. Without it, the member needs `spacing` and `span`."
    )

    @model_validator(mode="after")
    def _in_proportion(self) -> Self:
        if self.hf >= self.h:
            raise ValueError("hf is not less than h; h is the overall depth, flange included")
        if self.bf is not None and self.bf < self.bw:
            raise ValueError("bf is less than bw; bf is the whole flange, web included")
        return self


class Polygon(Model):
    noun = "a polygon"
    shape: Annotated[str, word(Literal["polygon"])] = Field("polygon", description="`polygon`.")
    points: Ring = Field(
        description="The corners as `[x, y]`, clockwise or anticlockwise. x is to the right, and y is up."
    )
    holes: Annotated[tuple[Ring, ...], Field(max_length=_MOST_HOLES)] = Field(
        (), description="A list of holes. Each hole is a list of corners."
    )
    bw: Side | None = Field(
        None,
        description="The width for shear. By default it is the minimum width between the outermost bars.",
    )

    @model_validator(mode="after")
    def _few_enough(self) -> Self:
        if len(self.points) + sum(map(len, self.holes)) > MOST_CORNERS:
            raise ValueError(
                f"the polygon and its holes are over the limit of {MOST_CORNERS} corners; simplify them"
            )
        return self


_SHAPES: dict[str, type[Model]] = {
    "rectangle": Rectangle,
    "rectangular": Rectangle,
    "circle": Circle,
    "circular": Circle,
    "T": Flanged,
    "L": Flanged,
    "polygon": Polygon,
}


def _read_section(value: Any, reading: Reading) -> Model:
    keys = {plain_key(key): item for key, item in value.items()} if isinstance(value, dict) else {}
    if "shape" in keys:
        model = _SHAPES[read_word(keys["shape"], tuple(_SHAPES))]
    else:
        model = (
            Circle
            if "diameter" in keys or "dia" in keys
            else Polygon
            if "points" in keys
            else Flanged
            if "hf" in keys
            else Rectangle
        )
    return model.model_validate(value, context=reading)


Section = Annotated[
    Rectangle | Circle | Flanged | Polygon,
    read_with(_read_section, Rectangle | Circle | Flanged | Polygon | str),
]

SIZE_KEYS = ("b", "h", "width", "depth", "diameter", "shape", "bw", "hf", "bf")


class WithSection(Model):
    """A member whose section may also be written as keys of its own: `b: 300, h: 500`."""

    @classmethod
    def respelt(cls, data: Any, reading: Reading) -> dict[str, Any]:
        sizes = [key for key in data if plain_key(key) in SIZE_KEYS]
        rest = {key: value for key, value in data.items() if key not in sizes}
        if not sizes:
            return rest
        if "section" in map(plain_key, data):
            message = f"{quoted(sizes[0])} is a part of 'section', which is given too; keep one"
            reading.problems.add(data.source(sizes[0]), message, about=reading.about)
            return rest
        section = Map(data.file, data.line, data.sheet)
        section.update({key: data[key] for key in sizes})
        section.lines = data.lines
        return {**rest, "section": section}
