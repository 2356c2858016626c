"""What `design`, `substitute` and the design tables may ask of a code."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import Building
from rccheck.engine.judge import JudgedBlock
from rccheck.formula.inputs import Index
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Material
from rccheck.members.common.details import Concrete, Materials, StockBar
from rccheck.members.span.details import SpanDetails
from rccheck.results.check_table import CheckBrief, Place
from rccheck.results.listing import Listing
from rccheck.results.proposals import Need


class Limits(NamedTuple):
    """They bound the search. The checks still judge all that it finds."""

    greatest_phi: float
    least_phi: float
    least_fc: float
    least_column_steel: float  # over the gross area
    column_clear_spacing: float
    greatest_spiral_gap: float
    slab_spacing: float
    stirrup_spacing: float


class FaceActions(NamedTuple):
    """Each action at each face that it meets, in the order of the members."""

    member: Index
    face: Index
    action: Index
    in_tension: NDArray[np.bool_]
    M: Floats
    P: Floats
    least_strain: Floats  # NaN where the action asks for no ductility

    def take(self, rows: NDArray[Any]) -> FaceActions:
        return FaceActions(*(column[rows] for column in self))


class PlacedSpans(NamedTuple):
    """The members of a kind that has zones. Regions are numbered through `all_details`."""

    details_of: Index
    all_details: Sequence[SpanDetails]
    region_counts: Index
    outlines: Sequence[Outline]
    materials: Sequence[Material]
    gives: Mapping[str, NDArray[np.bool_]]
    factored: FaceActions
    served: FaceActions


class Sizing(Protocol):
    @property
    def limits(self) -> Limits: ...
    def spans(self, kind: str) -> PlacedSpans: ...
    def span_needs(self, kind: str, checks: list[dict[Place, CheckBrief]]) -> dict[int, list[Need]]: ...
    def column_strength(self, columns: Building) -> list[JudgedBlock]:
        """The checks of axial force with bending, and no others."""

    def usable_strengths(self, materials: Materials) -> tuple[float, float]:
        """fy and fyt, as far as a calculation may use them."""

    def least_clear_in_layer(self, aggregate: float) -> float: ...
    def least_stirrups(self, materials: Materials, bw: float) -> float: ...
    def greatest_tie_spacing(self, bar: float, tie: float, least_side: float) -> float: ...
    def bars_to_hold(self, gaps: Sequence[float]) -> int: ...
    def more_shear_steel(self, values: Mapping[str, float]) -> float | None:
        """By what factor Av/s must rise, from the values of a failed check. None if they do not tell."""


class DesignTables(Protocol):
    def xi(self, fc: float, fy: float) -> Listing: ...
    def ratios(self, fcs: Sequence[float], fys: Sequence[float]) -> Listing: ...
    def omega(self) -> Listing: ...
    def widths(self, bars: Sequence[StockBar], stirrup: StockBar, given: dict[str, Any]) -> Listing: ...
    def anchorage(self, fc: float, fy: float, concrete: Concrete, bars: Sequence[StockBar]) -> Listing: ...
    def interaction(
        self, column: Building, toward: tuple[str, float, float], depths: Sequence[float]
    ) -> Listing: ...
    def minimum_steel(self, sizes: Mapping[str, float], modular_ratio: float) -> dict[str, float]: ...
