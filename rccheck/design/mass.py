"""How much steel a member holds: straight bars and hoops, without hooks or laps."""

from __future__ import annotations

import math
from typing import NamedTuple

from rccheck.members.common.details import ColumnDesign, Design, Region, SpanDesign
from rccheck.members.span.hoops import side_bars
from rccheck.units import US, UnitSystem

_DENSITY = {"SI": 7850e-9, "US": 490 / 12**3}  # kg/mm3 and lb/in3


class Mass(NamedTuple):
    amount: float
    whole: bool  # else the member has no length, and this is of one metre or one foot


def mass_unit(units: UnitSystem) -> str:
    return "lb" if units is US else "kg"


def stirrup_length(design: SpanDesign, legs: int, angle: float) -> float:
    leg = (design.outline.height - 2 * design.cover) / math.sin(math.radians(angle))
    return 2 * (design.bw - 2 * design.cover) + legs * leg


def tie_length(design: ColumnDesign, legs_x: int, legs_y: int) -> float:
    b, h = design.outline.width - 2 * design.cover, design.outline.height - 2 * design.cover
    round_ties = design.shape == "circle" or design.pattern == "ring"
    return math.pi * min(b, h) if round_ties else legs_x * b + legs_y * h


def steel_mass(design: Design, units: UnitSystem) -> Mass:
    """A one-way slab counts as one strip."""
    if isinstance(design, ColumnDesign):
        ties, area = design.ties, sum(bar.area for bar in design.bars)
        length = min(axis.length for axis in design.slenderness.axes) if design.slenderness else math.nan
        area += ties.bar.area * tie_length(design, ties.legs_x, ties.legs_y) / ties.spacing if ties else 0.0
    elif isinstance(design, SpanDesign):
        areas, length = [_area(design, region, units) for region in design.regions], design.span
        if design.panel:
            area = sum(areas) * design.panel.long / units.strip
        elif design.stretches and not math.isnan(length):
            area = (
                sum(areas[region] * (min(end, length) - start) for start, end, region in design.stretches)
                / length
            )
        else:
            area = sum(areas) / len(areas)
    else:
        return Mass(0.0, True)
    whole = not math.isnan(length)
    return Mass(area * (length if whole else units.strip) * _DENSITY[units.name], whole)


def _area(design: SpanDesign, region: Region, units: UnitSystem) -> float:
    area, stirrups = region.bottom.area + region.top.area, region.stirrups
    if stirrups:
        area += stirrups.bar.area * stirrup_length(design, stirrups.legs, stirrups.angle) / stirrups.spacing
    area += len(side_bars(design, region)) * region.skin.bar.area if region.skin else 0.0
    if region.distribution:
        area += region.distribution.area * (design.flange.spacing / units.strip if design.flange else 1)
    return area
