"""What a member's figures show, as numbers in the project's units."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Path: TypeAlias = Sequence[Point]


class SectionFigure(NamedTuple):
    title: str
    unit: str
    concrete: Sequence[Path]  # the outside, then the holes
    compressed: Sequence[Path]
    hoops: Sequence[Path]  # the centrelines of stirrups, ties and their legs
    hoop_diameter: float
    bars: Sequence[tuple[float, float, float]]  # x, y and diameter
    notes: Sequence[str]
    whole_height: bool = True  # else it is a strip, whose height means nothing


class Series(NamedTuple):
    name: str
    style: Literal["capacity", "nominal", "limit", "demand", "diagram", "loads", "governing", "landmarks"]
    paths: Sequence[Path]
    labels: Sequence[str] = ()  # one for each point of the first path


class Chart(NamedTuple):
    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]


Figure: TypeAlias = SectionFigure | Chart
