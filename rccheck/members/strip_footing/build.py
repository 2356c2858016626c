"""Builds one metre or one foot of a strip footing. x is across the wall."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rccheck.mechanics.perimeter import Shape
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.footing.build import own_weight, set_exposure
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.details import Run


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
        joint=None,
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
