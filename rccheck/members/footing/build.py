"""Builds a footing from its keys."""

from __future__ import annotations

import math

from rccheck.mechanics.outline import Outline, rectangle
from rccheck.mechanics.perimeter import SIDES, Shape
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import unit_weight
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.members.common.details import Bar
from rccheck.members.footing.details import FootingDetails
from rccheck.members.slab_column.build import column_shape, slab_fields
from rccheck.members.slab_column.details import AXES
from rccheck.units import US


def build_footing(builder: MemberBuilder) -> FootingDetails:
    keys, column, plan = builder.keys, column_shape(builder), builder.keys["plan"]
    offset = builder.get("offset", (0.0, 0.0), "none, so the column stands at the footing's centre")
    edges = tuple(plan[i % 2] / 2 - offset[i % 2] * (1 if i < 2 else -1) for i in range(4))
    for i, edge in enumerate(edges):
        if edge < (column.b, column.h)[i % 2] / 2 * (1 - 1e-9):
            key = "offset" if offset[i % 2] else "plan"
            raise BuildError((key,), f"{key}: the column passes the {SIDES[i]} edge; check both sizes")
    set_exposure(builder)
    with errors_at("dowels"):
        dowels = (
            None if keys.get("dowels") is None else (builder.bar(keys["dowels"].size), keys["dowels"].count)
        )
        joint = dowels and _joint(builder, column, *dowels)
    if keys.get("punching_minimum") is False:
        builder.assume("punching_minimum: false, so 8.6.1.2 of 318-19 is not applied to the footing")
    builder.assume("a footing is rigid, on soil that takes no tension")
    builder.assume("a footing's actions are at its top, about the column's centre; shears act either way")
    return FootingDetails(
        plan=plan,
        offset=offset,
        band=_band(builder),
        hooks=builder.get("hooks", False, "none, so a footing's bars are straight"),
        punching_minimum=keys.get("punching_minimum") is not False,
        dowels=dowels,
        joint=joint,
        column_fc=builder.get("column_fc", keys["fc"], "equal to the footing's fc"),
        self_weight=own_weight(builder),
        surcharge=builder.get("surcharge", 0.0, "none"),
        soil_pressure=builder.number("soil_pressure"),
        min_contact=builder.get("min_contact", 0.5, "50% of a footing's base"),
        friction=builder.number("friction"),
        roughened=builder.get("roughened", False, "no, so the joint under the column is smooth"),
        **slab_fields(builder, column, edges, "bottom", widths=plan[::-1], tied=False),
    )


def set_exposure(builder: MemberBuilder) -> None:
    keys = builder.keys
    if builder.get("exposure", "ground", "ground, for a footing") == "interior":
        raise BuildError(
            ("exposure",),
            "exposure: a footing is in the ground; write ground, or weather if it is cast on blinding",
        )
    keys["exposure"] = keys.get("exposure") or "ground"


def own_weight(builder: MemberBuilder) -> float:
    """As a pressure."""
    if builder.keys.get("self_weight") is False:
        return 0.0
    weight, shown = unit_weight(builder, builder.number("density"))
    builder.assume(f"self_weight: a footing's is added, at {shown}")
    return float(weight * builder.keys["h"])


def _joint(builder: MemberBuilder, column: Shape, bar: Bar, count: int) -> ColumnDetails:
    """The dowels stand where a column's bars usually do."""
    margin = 2.0 if builder.units is US else 50.0
    builder.assume(
        f"dowels: spread around the column, {builder.units.show(margin)} clear of its faces, "
        "and with standard hooks on the bottom bars"
    )
    inset = min(margin + bar.diameter / 2, 0.4 * min(column.b, column.h))
    outline = Outline(radius=column.b / 2) if column.circular else rectangle(column.b, column.h)
    if column.circular or count < 4 or count % 2:
        bars = cage.in_ring(outline, count, bar, inset)
    else:
        along_b = min(max(round(count / 2 * column.b / (column.b + column.h)), 1), count // 2 - 1)
        bars = cage.on_faces(outline, (along_b + 1, count // 2 - along_b + 1), bar, bar, inset)
    return joint_section(builder, outline, bars, margin)


def joint_section(
    builder: MemberBuilder, outline: Outline, bars: tuple[ColumnBar, ...], cover: float
) -> ColumnDetails:
    """The foot of the member above, with the dowels as its only bars."""
    return ColumnDetails(
        materials=MemberBuilder({**builder.keys, "exposure": "interior"}, builder.units).materials(False),
        cover=cover,
        outline=outline,
        shape="rectangle" if outline.rings else "circle",
        pattern="list",
        bars=bars,
        ties=None,
        bw=math.nan,
        assumptions=(),
    )


def _band(builder: MemberBuilder) -> float:
    plan, band = builder.keys["plan"], builder.keys.get("band")
    square = math.isclose(*plan)
    if band is None:
        if not square:
            builder.assume("band: none, so a footing's short bars are evenly spread")
        return math.nan
    short = getattr(builder.keys["bottom"], AXES[plan[1] < plan[0]])
    if square:
        raise BuildError(("band",), "band: a square footing has none; remove it")
    if short.count is None or band > short.count - 2:
        message = "band: give the short bars by count, as in 16d20, with at least two outside the band"
        raise BuildError(("band",), message)
    return float(band)
