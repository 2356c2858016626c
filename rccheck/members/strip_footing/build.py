"""Builds one metre or one foot of a strip footing. x is across the wall."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rccheck.mechanics.outline import rectangle
from rccheck.mechanics.perimeter import Shape
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.members.common.details import Bar
from rccheck.members.footing.build import joint_section, own_weight, set_exposure
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import Run

DOWEL_ROWS = 0.6  # of the wall's thickness, between the two rows


@dataclass(frozen=True, eq=False, kw_only=True)
class StripFootingDetails(FootingDetails):
    kind: str = "strip_footing"
    is_strip = True


def build_strip_footing(builder: MemberBuilder) -> StripFootingDetails:
    keys, strip = builder.keys, builder.units.strip
    width, depth, runs = keys["width"], keys["h"] - keys["cover"], []
    if keys["wall_thickness"] > width:
        raise BuildError(("width",), "width: it is less than 'wall_thickness'; check both")
    for key in ("bottom", "distribution"):
        with errors_at(key):
            bar = builder.bar(keys[key].size)
        runs.append(Run(bar, keys[key].spacing, strip / keys[key].spacing, depth - bar.diameter / 2))
        depth -= bar.diameter
    if depth < keys["cover"]:
        raise BuildError(("h",), "h: it has no room for the bars and their cover; check 'h' and 'cover'")
    with errors_at("dowels"):
        dowels = keys.get("dowels") and (builder.bar(keys["dowels"].size), 2 * strip / keys["dowels"].spacing)
    set_exposure(builder)
    builder.assume("a strip footing is rigid across its width, and its actions are at its top")
    return StripFootingDetails(
        plan=(width, strip),
        offset=(0.0, 0.0),
        band=math.nan,
        hooks=builder.get("hooks", False, "none, so a footing's bars are straight"),
        punching_minimum=False,
        dowels=dowels,
        roughened=bool(keys.get("roughened")),
        joint=_joint(builder, *dowels) if dowels else None,
        column_fc=keys["fc"],
        self_weight=own_weight(builder),
        surcharge=builder.get("surcharge", 0.0, "none"),
        soil_pressure=builder.number("soil_pressure"),
        min_contact=0.5,
        friction=builder.number("friction"),
        materials=builder.materials(False),
        cover=keys["cover"],
        h=keys["h"],
        d=runs[0].d,
        column=Shape(keys["wall_thickness"], strip, False),
        edges=(width / 2, strip / 2) * 2,
        top=(),
        bottom=tuple(runs),
        service=serviceability(builder),
        assumptions=tuple(builder.assumptions),
    )


def _joint(builder: MemberBuilder, bar: Bar, count: float) -> ColumnDetails:
    """The wall's foot, with a whole number of dowels in each row that have the area of the real ones."""
    thickness, strip, in_row = builder.keys["wall_thickness"], builder.units.strip, max(round(count / 2), 2)
    builder.assume("dowels: two rows, each a fifth of the wall's thickness from its face")
    bars = tuple(
        ColumnBar(
            share * thickness, (i + 0.5) * strip / in_row, bar.diameter, count * bar.area / (2 * in_row)
        )
        for share in ((1 - DOWEL_ROWS) / 2, (1 + DOWEL_ROWS) / 2)
        for i in range(in_row)
    )
    return joint_section(builder, rectangle(thickness, strip), bars, cover=0.0)
