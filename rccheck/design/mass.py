"""How much steel a member holds: straight bars and hoops, without hooks or laps."""

from __future__ import annotations

import math
from typing import NamedTuple

from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Details
from rccheck.members.span.details import Region, SpanDetails
from rccheck.members.span.hoops import side_bars
from rccheck.units import US, UnitSystem

_DENSITY = {"SI": 7850e-9, "US": 490 / 12**3}  # kg/mm3 and lb/in3


class Mass(NamedTuple):
    amount: float
    whole: bool  # else the member has no length, and this is of one metre or one foot


def mass_unit(units: UnitSystem) -> str:
    return "lb" if units is US else "kg"


def stirrup_length(details: SpanDetails, legs: int, angle: float) -> float:
    leg = (details.outline.height - 2 * details.cover) / math.sin(math.radians(angle))
    return 2 * (details.bw - 2 * details.cover) + legs * leg


def tie_length(details: ColumnDetails, legs_x: int, legs_y: int) -> float:
    b, h = details.outline.width - 2 * details.cover, details.outline.height - 2 * details.cover
    round_ties = details.shape == "circle" or details.pattern == "ring"
    return math.pi * min(b, h) if round_ties else legs_x * b + legs_y * h


def steel_mass(details: Details, units: UnitSystem) -> Mass:
    """A one-way slab counts as one strip."""
    if isinstance(details, ColumnDetails):
        ties, area = details.ties, sum(bar.area for bar in details.bars)
        length = min(axis.length for axis in details.slenderness.axes) if details.slenderness else math.nan
        area += ties.bar.area * tie_length(details, ties.legs_x, ties.legs_y) / ties.spacing if ties else 0.0
    elif isinstance(details, SpanDetails):
        areas, length = [_area(details, region, units) for region in details.regions], details.span
        if details.panel:
            area = sum(areas) * details.panel.long / units.strip
        elif details.stretches and not math.isnan(length):
            area = (
                sum(areas[region] * (min(end, length) - start) for start, end, region in details.stretches)
                / length
            )
        else:
            area = sum(areas) / len(areas)
    else:
        return Mass(0.0, True)
    whole = not math.isnan(length)
    return Mass(area * (length if whole else units.strip) * _DENSITY[units.name], whole)


def _area(details: SpanDetails, region: Region, units: UnitSystem) -> float:
    area, stirrups = region.bottom.area + region.top.area, region.stirrups
    if stirrups:
        area += stirrups.bar.area * stirrup_length(details, stirrups.legs, stirrups.angle) / stirrups.spacing
    area += len(side_bars(details, region)) * region.skin.bar.area if region.skin else 0.0
    if region.distribution:
        area += region.distribution.area * (details.flange.spacing / units.strip if details.flange else 1)
    return area
