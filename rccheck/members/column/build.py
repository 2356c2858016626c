"""Builds a column from its keys."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Literal

from rccheck.mechanics.outline import Outline, rectangle
from rccheck.members.builders.anchorage import anchorages
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.column import cage
from rccheck.members.column.bar_runs import column_runs
from rccheck.members.column.build_slenderness import slenderness
from rccheck.members.column.details import ColumnBar, ColumnDetails, Ties
from rccheck.members.common.details import Bar
from rccheck.members.keys.notation import BUNDLED
from rccheck.members.keys.sections import Circle, Flanged, Polygon
from rccheck.members.keys.steel import FaceBars, RingBars

Shape = Literal["rectangle", "circle", "polygon"]
Pattern = Literal["faces", "ring", "list"]

_ORIGINS = {
    "rectangle": "x and y are measured from the lower left corner",
    "circle": "x and y are measured from the centre",
    "polygon": "x and y are in the polygon's own coordinates",
}


def build_column(builder: MemberBuilder) -> ColumnDetails:
    section = builder.keys["section"]
    shape: Shape
    if isinstance(section, Flanged):
        raise BuildError(
            ("section",), "section: give a T or L column with 'shape: polygon', with its bars listed"
        )
    if isinstance(section, Circle):
        shape, outline = "circle", Outline(radius=section.diameter / 2)
    elif isinstance(section, Polygon):
        shape, outline = "polygon", builder.polygon(section)
    else:
        shape, outline = "rectangle", rectangle(section.b, section.h)
    ties = _ties(builder)
    end_ties, joint_ties = (_closer_ties(builder, key, ties) for key in ("end_ties", "joint_ties"))
    margin = builder.keys["cover"] + max(
        (each.bar.diameter for each in (ties, end_ties) if each), default=0.0
    )
    with errors_at("bars"):
        pattern, bars = _bars(builder, builder.keys["bars"], shape, outline, margin=margin)
        cage.require_inside(outline, bars, _ORIGINS[shape] if pattern == "list" else "check the inset")
    if any(bar.bundle > 1 for bar in bars):
        builder.assume(BUNDLED)
    if ties and ties.spiral and shape != "circle" and pattern != "ring":
        raise BuildError(
            ("spiral",), "spiral: it needs its bars on a circle; write 'bars: {ring: ...}', or use 'ties'"
        )
    if ties and not ties.spiral and pattern == "ring" and shape != "circle":
        builder.assume("ties: circular, around a ring of bars")
    bw = getattr(section, "bw", None) or math.nan
    if shape == "polygon" and math.isnan(bw):
        builder.assume("bw: the polygon's minimum width between its outermost bars, each way")
    materials, service = builder.materials(ties is not None), serviceability(builder)
    slender = slenderness(builder)
    column = ColumnDetails(
        materials=materials,
        cover=builder.keys["cover"],
        outline=outline,
        shape=shape,
        pattern=pattern,
        bars=bars,
        ties=ties,
        bw=bw,
        assumptions=tuple(builder.assumptions),
        service=service,
        compatibility_torsion=builder.keys.get("torsion") == "compatibility",
        slenderness=slender,
        seismic=builder.keys.get("seismic") or "none",
        end_ties=end_ties,
        end_length=builder.keys["end_ties"].length if end_ties else 0.0,
        joint_ties=joint_ties,
    )
    return replace(anchored_column(builder, column), assumptions=tuple(builder.assumptions))


def anchored_column(builder: MemberBuilder, column: ColumnDetails) -> ColumnDetails:
    if not builder.keys.get("anchorage"):
        return column
    return replace(column, anchorage=anchorages(builder, column_runs(column), ()))


def placed_bars(builder: MemberBuilder, column: ColumnDetails, tie: float) -> tuple[ColumnBar, ...]:
    """The column's bars, were they inside ties of this diameter."""
    return _bars(builder, builder.keys["bars"], column.shape, column.outline, margin=column.cover + tie)[1]


def _ties(builder: MemberBuilder) -> Ties | None:
    ties, spiral = builder.keys.get("ties"), builder.keys.get("spiral")
    if ties and spiral:
        raise BuildError(("spiral",), "spiral: the column has ties too; keep one, or write 'ties: none'")
    if spiral:
        with errors_at("spiral"):
            return Ties(builder.transverse_bar(spiral.size), spiral.spacing, 2, 2, spiral=True)
    if not ties:
        return None
    if not {"legs_x", "legs_y"} <= ties.model_fields_set:
        builder.assume("ties: two legs each way, where 'legs_x' or 'legs_y' is not given")
    with errors_at("ties"):
        return Ties(builder.transverse_bar(ties.size), ties.spacing, ties.legs_x, ties.legs_y, spiral=False)


def _closer_ties(builder: MemberBuilder, key: str, ties: Ties | None) -> Ties | None:
    if (builder.keys.get("seismic") or "none") != "none":
        builder.assume(
            "seismic: closed stirrups and ties are hoops, and each of their legs has seismic hooks"
        )
    elif key == "end_ties":
        builder.unused_without_seismic(key)
        return None
    elif builder.keys.get(key):
        builder.assume("joint_ties: they are checked only where the results have this column's joint")
    if not (given := builder.keys.get(key)):
        return None
    with errors_at(key):
        bar = builder.transverse_bar(given.size)
    return Ties(bar, given.spacing, given.legs_x, given.legs_y, spiral=bool(ties and ties.spiral))


def _bars(
    builder: MemberBuilder, given: Any, shape: Shape, outline: Outline, margin: float
) -> tuple[Pattern, tuple[ColumnBar, ...]]:
    if isinstance(given, tuple):
        sized = (builder.bar(bar.size) if bar.size else Bar(math.nan, bar.area) for bar in given)
        return "list", tuple(ColumnBar(bar.x, bar.y, *size) for bar, size in zip(given, sized, strict=True))
    if isinstance(given, RingBars) or (shape == "circle" and not isinstance(given, FaceBars)):
        ring, *others = [given.ring] if isinstance(given, RingBars) else given.groups
        if others:
            raise ValueError("a ring has one size; list mixed bars each as {x, y, size}")
        bar = builder.bar(ring.size)
        return "ring", cage.in_ring(outline, ring.count or 0, bar, given.inset or margin + bar.diameter / 2)
    if shape != "rectangle":
        raise ValueError(
            f"a {shape} has no four faces; write {{ring: 8d20}}, or list each bar as {{x, y, size}}"
        )
    if isinstance(given, FaceBars):
        corner = side = builder.bar(given.size)
        counts = given.along_b, given.along_h
    else:
        groups = sorted(given.groups, key=lambda group: -builder.bar(group.size).diameter)
        total = sum(group.count for group in groups)
        if total % 4 or len(groups) > 2 or (len(groups) == 2 and groups[0].count != 4):
            raise ValueError(
                "these bars do not share equally among four faces with the largest in the corners; "
                "write {size: d25, along_b: 3, along_h: 2}, or list each bar as {x, y, size}"
            )
        corner, side = builder.bar(groups[0].size), builder.bar(groups[-1].size)
        counts = (total // 4 + 1,) * 2
    return "faces", cage.on_faces(outline, counts, corner, side, given.inset or margin + corner.diameter / 2)
