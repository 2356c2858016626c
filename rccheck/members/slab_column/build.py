"""What the builders of a slab at a column and of a footing share."""

from __future__ import annotations

import math
from typing import Any

from rccheck.mechanics.perimeter import Shape
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.keys.sections import Circle, Rectangle
from rccheck.members.slab_column.details import AXES, Mat, Run

_DEPTH_ROUNDING = 1.01  # a stated d may be this much more than the bars give


def column_shape(builder: MemberBuilder) -> Shape:
    section = builder.keys["column_section"]
    if isinstance(section, Circle):
        builder.assume("column_section: a round column counts as the square of equal area")
        return Shape(section.diameter, section.diameter, True)
    if not isinstance(section, Rectangle):
        raise BuildError(("column_section",), "column_section: give a rectangle, {b, h}, or {diameter}")
    return Shape(section.b, section.h, False)


def slab_fields(
    builder: MemberBuilder,
    column: Shape,
    edges: tuple[float, ...],
    main: str,
    widths: tuple[float, ...],
    tied: bool,
) -> dict[str, Any]:
    """The fields that both kinds have. `main` is the face in tension, and `widths` lie across its bars."""
    keys = builder.keys
    mats = {face: _mat(builder, face, widths) for face in ("top", "bottom")}
    room = keys["h"] - 2 * keys["cover"] - sum(run.bar.diameter for mat in mats.values() for run in mat)
    if room < 0:
        raise BuildError(("h",), "h: it has no room for the bars and their cover; check 'h' and 'cover'")
    d = deepest = keys["h"] - keys["cover"]
    if mats[main]:
        sizes = [run.bar.diameter for run in mats[main]]
        outer = sizes[AXES.index(keys["outer_bars"])] if keys.get("outer_bars") else max(sizes)
        d = deepest - (2 * outer + sum(sizes)) / 4
        deepest = (deepest - (2 * min(sizes) + sum(sizes)) / 4) * _DEPTH_ROUNDING
    if keys.get("d") is not None:
        if keys["d"] > deepest:
            message = f"d: h, cover and the bars leave only {builder.units.show(d)}; check them"
            raise BuildError(("d",), message)
        mats[main] = tuple(run._replace(d=keys["d"]) for run in mats[main])
        d = keys["d"]
    elif keys.get("outer_bars") is None:
        builder.assume("outer_bars: not known, so the bars of each direction count as the inner layer")
    for key in ("vc", "allowable", "modular_ratio"):
        if keys.get(key) is not None:
            builder.assume(f"{key}: not used for punching or for footings")
    return {
        "materials": builder.materials(tied),
        "cover": keys["cover"],
        "h": keys["h"],
        "d": d,
        "column": column,
        "edges": edges,
        **mats,
        "service": serviceability(builder),
        "assumptions": tuple(builder.assumptions),
    }


def _mat(builder: MemberBuilder, face: str, widths: tuple[float, ...]) -> Mat:
    keys, given, runs = builder.keys, builder.keys.get(face), []
    if given is None:
        return ()
    with errors_at(face):
        bars = [builder.bar(given.x.size), builder.bar(given.y.size)]
        for axis, written in enumerate((given.x, given.y)):
            bar, spacing, number = bars[axis], written.spacing, written.count or math.nan
            spread = widths[axis] - 2 * keys["cover"] - bar.diameter
            if spacing is not None and not math.isnan(spread):
                builder.assume("a footing has as many whole spacings of its bars as fit inside the cover")
                number = math.floor(spread / spacing + 1e-9) + 1
            if number < 2 or spread <= 0:
                raise ValueError(
                    f"fewer than two bars run along {AXES[axis]}; check the bars, 'plan' and 'cover'"
                )
            under = 0.0 if keys.get("outer_bars") == AXES[axis] else bars[1 - axis].diameter
            d = keys["h"] - keys["cover"] - under - bar.diameter / 2
            runs.append(Run(bar, spacing or spread / (number - 1), number, d))
    return tuple(runs)
