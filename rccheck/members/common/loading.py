"""What a member carries and is held to in service, beside its actions."""

import math
from typing import Literal, NamedTuple, TypeAlias

EndSupport: TypeAlias = Literal["unrestrained", "spandrel", "column"]
DeflectionLimit: TypeAlias = Literal["roof", "floor", "partitions", "fragile-partitions"]
SteelModel: TypeAlias = Literal["service-stress", "salmon", "asbi", "freyermuth-aalami"]


class Continuity(NamedTuple):
    """The row of spans that a continuous span lies in."""

    before: float  # the span that meets its start; NaN if there is none, or it is not given
    after: float
    spans: int
    end: EndSupport | None


class Loads(NamedTuple):
    """Uniform and unfactored, as a force for each unit of length of the member or of a slab's strip."""

    by_name: tuple[tuple[str, float], ...]  # without the self-weight
    self_weight: float
    shear_at_face: bool
    continuity: Continuity | None = None


class Panel(NamedTuple):
    """A two-way slab's clear spans, and how many of its edges are continuous."""

    short: float
    long: float
    long_edges: int
    short_edges: int


class Serviceability(NamedTuple):
    working_stress: bool = False  # the limits of the working stress method hold
    concrete: float = math.nan  # or else these
    steel: float = math.nan
    modular_ratio: float = math.nan
    deflection: DeflectionLimit | None = None  # only where the input asks for it
    sustained: float = math.nan  # the share of the variable loads

    @property
    def limits_stress(self) -> bool:
        return self.working_stress or not (math.isnan(self.concrete) and math.isnan(self.steel))
