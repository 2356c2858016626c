"""The design tables of one edition, as the commands ask for them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from rccheck.building.building import Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.comparisons.min_steel_models import compare_models
from rccheck.codes.aci318.sizing import tables
from rccheck.codes.aci318.sizing.interaction_points import interaction_table
from rccheck.members.common.details import Concrete, StockBar
from rccheck.results.listing import Listing
from rccheck.units import UnitSystem


class Aci318Tables(NamedTuple):
    code: Aci318
    units: UnitSystem

    def xi(self, fc: float, fy: float) -> Listing:
        return tables.xi_table(fc, fy, self.code, self.units)

    def ratios(self, fcs: Sequence[float], fys: Sequence[float]) -> Listing:
        return tables.ratio_table(fcs, fys, self.code, self.units)

    def omega(self) -> Listing:
        return tables.omega_table(self.code)

    def widths(self, bars: Sequence[StockBar], stirrup: StockBar, given: dict[str, Any]) -> Listing:
        return tables.width_table(bars, stirrup, given, code=self.code, units=self.units)

    def anchorage(self, fc: float, fy: float, concrete: Concrete, bars: Sequence[StockBar]) -> Listing:
        return tables.anchorage_table(fc, fy, concrete, bars, code=self.code, units=self.units)

    def interaction(
        self, column: Building, toward: tuple[str, float, float], depths: Sequence[float]
    ) -> Listing:
        return interaction_table(column, toward, depths)

    def minimum_steel(self, sizes: Mapping[str, float], modular_ratio: float) -> dict[str, float]:
        return compare_models(**sizes, n=modular_ratio, code=self.code)
