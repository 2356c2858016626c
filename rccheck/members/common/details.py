"""What is built: materials, shapes and steel as placed. Members that are built alike share details.

Lengths are in mm or in, stresses in MPa or psi. A size that the input does not give is NaN.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Literal, NamedTuple, Protocol, TypeAlias

from rccheck.members.common.loading import Serviceability
from rccheck.units import Dim

Concrete: TypeAlias = Literal["normal", "sand-lightweight", "all-lightweight"]
Exposure: TypeAlias = Literal["interior", "weather", "ground"]
ShearMethod: TypeAlias = Literal["simple", "detailed"]


Strength: TypeAlias = tuple[str, float, Dim]  # a name, and a measure that is greater in a stronger member


class Bar(NamedTuple):
    """A bundle is one bar with the area of all."""

    diameter: float
    area: float
    bundle: int = 1


class Materials(NamedTuple):
    fc: float
    fy: float
    fyt: float
    concrete: Concrete
    density: float
    exposure: Exposure
    aggregate: float
    vc: ShearMethod | None


class Details(Hashable, Protocol):
    """What the details of every kind of member have. They are compared by identity."""

    @property
    def kind(self) -> str: ...
    @property
    def materials(self) -> Materials: ...
    @property
    def cover(self) -> float: ...
    @property
    def service(self) -> Serviceability: ...
    @property
    def assumptions(self) -> tuple[str, ...]: ...
    @property
    def is_strip(self) -> bool:
        """Whether its actions and results are per metre or per foot."""

    def strengths(self) -> Iterator[Strength]:
        """Beside those of its materials. With them, the gate tells that a member became weaker."""


class StockBar(NamedTuple):
    text: str  # as the project file writes it
    bar: Bar


class PlacementError(ValueError):
    """Reinforcement that cannot lie where the input puts it. The message says how to fix it."""
