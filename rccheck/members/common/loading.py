"""What a member is limited to in service."""

import math
from typing import Literal, NamedTuple, TypeAlias

DeflectionLimit: TypeAlias = Literal["roof", "floor", "partitions", "fragile-partitions"]
EndSupport: TypeAlias = Literal["unrestrained", "spandrel", "column"]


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


NO_LIMITS = Serviceability()
