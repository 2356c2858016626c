"""Builds a slab at a column from its keys."""

from __future__ import annotations

import math

from rccheck.mechanics.perimeter import Shape
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.punching.details import PunchingDetails, ShearSteel
from rccheck.members.slab_column.build import column_shape, slab_fields


def build_punching(builder: MemberBuilder) -> PunchingDetails:
    keys, column = builder.keys, column_shape(builder)
    overhangs = dict(keys["free_edges"])
    edges = tuple((column.b, column.h)[i % 2] / 2 + overhangs.get(i, math.inf) for i in range(4))
    openings, steel = _openings(builder, column, edges), _shear_steel(builder)
    if (overhangs or openings) and keys.get("moments_about") is None:
        raise BuildError(
            ("free_edges" if overhangs else "openings",),
            "an edge or an opening moves the critical section's centroid off the column's; say which the "
            "moments are about, with 'moments_about: column' or 'moments_about: critical-section'",
        )
    if keys.get("top") is None and keys.get("d") is None:
        raise BuildError(("h",), "the slab has no effective depth; give 'top' or 'd'")
    about_section = keys.get("moments_about") == "critical-section"
    point = "centroid of the critical section at d/2" if about_section else "column's centre"
    builder.assume(f"punching: Mx and My are about the {point}")
    builder.assume("punching: no beam frames into the column, and all of V crosses each critical section")
    if openings:
        builder.assume("openings: bars that they cut are replaced beside them")
    return PunchingDetails(
        openings=openings,
        shear_steel=steel,
        about_section=about_section,
        drift=builder.number("drift"),
        **slab_fields(builder, column, edges, "top", widths=(math.nan, math.nan), tied=steel is not None),
    )


def _openings(builder: MemberBuilder, column: Shape, edges: tuple[float, ...]) -> tuple[Shape, ...]:
    shapes = []
    for i, each in enumerate(builder.keys.get("openings", ())):
        shape = Shape(
            b=each.b or each.diameter, h=each.h or each.diameter, circular=each.b is None, x=each.x, y=each.y
        )
        if shape.gap(column) < -1e-6:
            message = "openings: this one cuts the column; x and y lead from the column's centre to its own"
            raise BuildError(("openings", i), message)
        if any(out > edge for out, edge in zip((each.x, each.y, -each.x, -each.y), edges, strict=True)):
            raise BuildError(("openings", i), "openings: this one lies past a free edge; check its signs")
        shapes.append(shape)
    return tuple(shapes)


def _shear_steel(builder: MemberBuilder) -> ShearSteel | None:
    given = [key for key in ("stirrups", "studs") if builder.keys.get(key) is not None]
    if not given:
        return None
    if len(given) > 1:
        raise BuildError(("studs",), "studs: the slab also has stirrups; keep one, and set the other to none")
    key, arms = given[0], builder.keys[given[0]]
    if key == "studs" and builder.keys.get("fyt") is None:
        raise BuildError(
            (key,), "studs: they are usually weaker than the bars; give their yield strength as 'fyt'"
        )
    builder.assume(f"{key}: in arms perpendicular to the column's faces, and as wide as the faces")
    with errors_at(key):
        bar = builder.bar(arms.size)
    return ShearSteel(
        studs=key == "studs",
        bar=bar,
        first=arms.first,
        spacing=arms.spacing,
        lines=arms.lines,
        along_b=arms.along_b,
        along_h=arms.along_h,
    )
