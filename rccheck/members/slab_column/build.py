"""The design of a slab at a column, and of a footing."""

from __future__ import annotations

import math
from typing import Any, Literal

from rccheck.mechanics.outline import Outline, rectangle
from rccheck.mechanics.perimeter import SIDES, Shape
from rccheck.members.build.builder import DesignError, Draft, blaming
from rccheck.members.column import cage
from rccheck.members.common.details import Bar, ColumnDesign
from rccheck.members.keys.sections import Circle, Rectangle
from rccheck.members.slab_column.details import AXES, FootingDesign, Mat, PunchingDesign, Run, ShearSteel
from rccheck.members.span.build_loads import serviceability, unit_weight
from rccheck.units import US

_DEPTH_ROUNDING = 1.01  # a stated d may be this much more than the bars give


def punching_design(draft: Draft) -> PunchingDesign:
    keys, column = draft.keys, _column(draft)
    overhangs = dict(keys["free_edges"])
    edges = tuple((column.b, column.h)[i % 2] / 2 + overhangs.get(i, math.inf) for i in range(4))
    openings, steel = _openings(draft, column, edges), _shear_steel(draft)
    if (overhangs or openings) and keys.get("moments_about") is None:
        raise DesignError(
            ("free_edges" if overhangs else "openings",),
            "an edge or an opening moves the critical section's centroid off the column's; say which the "
            "moments are about, with moments_about: column or moments_about: critical-section",
        )
    if keys.get("top") is None and keys.get("d") is None:
        raise DesignError(("h",), "the slab has no effective depth; give top, or d")
    about_section = keys.get("moments_about") == "critical-section"
    point = "centroid of the critical section at d/2" if about_section else "column's centre"
    draft.assume(f"punching: Mx and My are about the {point}")
    draft.assume("punching: no beam frames into the column, and all of V crosses each critical section")
    if openings:
        draft.assume("openings: bars that they cut are replaced beside them")
    return PunchingDesign(
        openings=openings,
        shear_steel=steel,
        about_section=about_section,
        **_plate(draft, column, edges, "top", (math.nan, math.nan), steel is not None),
    )


def footing_design(draft: Draft) -> FootingDesign:
    keys, column, plan = draft.keys, _column(draft), draft.keys["plan"]
    offset = draft.get("offset", (0.0, 0.0), "none, so the column stands at the footing's centre")
    edges = tuple(plan[i % 2] / 2 - offset[i % 2] * (1 if i < 2 else -1) for i in range(4))
    for i, edge in enumerate(edges):
        if edge < (column.b, column.h)[i % 2] / 2 * (1 - 1e-9):
            key = "offset" if offset[i % 2] else "plan"
            raise DesignError((key,), f"{key}: the column passes the {SIDES[i]} edge; check both sizes")
    if draft.get("exposure", "ground", "ground, for a footing") == "interior":
        raise DesignError(
            ("exposure",),
            "exposure: a footing is in the ground; write ground, or weather if it is cast on blinding",
        )
    keys["exposure"] = keys.get("exposure") or "ground"
    with blaming("dowels"):
        dowels = (
            None if keys.get("dowels") is None else (draft.bar(keys["dowels"].size), keys["dowels"].count)
        )
        joint = dowels and _joint(draft, column, *dowels)
    weight = 0.0
    if keys.get("self_weight") is not False:
        weight, shown = unit_weight(draft, draft.number("density"))
        draft.assume(f"self_weight: a footing's is added, at {shown}")
    if keys.get("punching_minimum") is False:
        draft.assume("punching_minimum: false, so 8.6.1.2 of 318-19 is not applied to the footing")
    draft.assume("a footing is rigid, on soil that takes no tension")
    draft.assume("a footing's actions are at its top, about the column's centre; shears act either way")
    return FootingDesign(
        plan=plan,
        offset=offset,
        band=_band(draft),
        hooks=draft.get("hooks", False, "none, so a footing's bars are straight"),
        punching_minimum=keys.get("punching_minimum") is not False,
        dowels=dowels,
        joint=joint,
        column_fc=draft.get("column_fc", keys["fc"], "equal to the footing's fc"),
        self_weight=weight * keys["h"],
        surcharge=draft.get("surcharge", 0.0, "none"),
        soil_pressure=draft.number("soil_pressure"),
        min_contact=draft.get("min_contact", 0.5, "50% of a footing's base"),
        friction=draft.number("friction"),
        **_plate(draft, column, edges, "bottom", plan[::-1], False),
    )


def _joint(draft: Draft, column: Shape, bar: Bar, count: int) -> ColumnDesign:
    """The dowels stand where a column's bars usually do."""
    margin = 2.0 if draft.units is US else 50.0
    draft.assume(
        f"dowels: spread around the column, {draft.units.show(margin)} clear of its faces, "
        "and with standard hooks on the bottom bars"
    )
    inset = min(margin + bar.diameter / 2, 0.4 * min(column.b, column.h))
    outline = Outline(radius=column.b / 2) if column.circular else rectangle(column.b, column.h)
    if column.circular or count < 4 or count % 2:
        bars = cage.in_ring(outline, count, bar, inset)
    else:
        along_b = min(max(round(count / 2 * column.b / (column.b + column.h)), 1), count // 2 - 1)
        bars = cage.on_faces(outline, (along_b + 1, count // 2 - along_b + 1), bar, bar, inset)
    keys = {**draft.keys, "exposure": "interior"}
    shape: Literal["circle", "rectangle"] = "circle" if column.circular else "rectangle"
    materials = Draft(keys, draft.units).materials(False)
    return ColumnDesign(materials, margin, outline, shape, "list", bars, None, math.nan, ())


def _column(draft: Draft) -> Shape:
    section = draft.keys["column_section"]
    if isinstance(section, Circle):
        draft.assume("column_section: a round column counts as the square of equal area")
        return Shape(section.diameter, section.diameter, True)
    if not isinstance(section, Rectangle):
        raise DesignError(("column_section",), "column_section: give a rectangle, {b, h}, or {diameter}")
    return Shape(section.b, section.h, False)


def _plate(
    draft: Draft, column: Shape, edges: tuple[float, ...], main: str, widths: tuple[float, ...], tied: bool
) -> dict[str, Any]:
    """The fields that both kinds have. `main` is the face in tension, and `widths` lie across its bars."""
    keys = draft.keys
    mats = {face: _mat(draft, face, widths) for face in ("top", "bottom")}
    room = keys["h"] - 2 * keys["cover"] - sum(run.bar.diameter for mat in mats.values() for run in mat)
    if room < 0:
        raise DesignError(("h",), "h: it has no room for the bars and their cover; check h and cover")
    d = deepest = keys["h"] - keys["cover"]
    if mats[main]:
        sizes = [run.bar.diameter for run in mats[main]]
        outer = sizes[AXES.index(keys["outer_bars"])] if keys.get("outer_bars") else max(sizes)
        d = deepest - (2 * outer + sum(sizes)) / 4
        deepest = (deepest - (2 * min(sizes) + sum(sizes)) / 4) * _DEPTH_ROUNDING
    if keys.get("d") is not None:
        if keys["d"] > deepest:
            message = f"d: h, cover and the bars leave only {draft.units.show(d)}; check them"
            raise DesignError(("d",), message)
        mats[main] = tuple(run._replace(d=keys["d"]) for run in mats[main])
        d = keys["d"]
    elif keys.get("outer_bars") is None:
        draft.assume("outer_bars: not known, so the bars of each direction count as the inner layer")
    for key in ("vc", "allowable", "modular_ratio"):
        if keys.get(key) is not None:
            draft.assume(f"{key}: not used for punching or for footings")
    return {
        "materials": draft.materials(tied),
        "cover": keys["cover"],
        "h": keys["h"],
        "d": d,
        "column": column,
        "edges": edges,
        **mats,
        "service": serviceability(draft),
        "assumptions": tuple(draft.assumptions),
    }


def _mat(draft: Draft, face: str, widths: tuple[float, ...]) -> Mat:
    keys, given, runs = draft.keys, draft.keys.get(face), []
    if given is None:
        return ()
    with blaming(face):
        bars = [draft.bar(given.x.size), draft.bar(given.y.size)]
        for axis, written in enumerate((given.x, given.y)):
            bar, spacing, number = bars[axis], written.spacing, written.count or math.nan
            spread = widths[axis] - 2 * keys["cover"] - bar.diameter
            if spacing is not None and not math.isnan(spread):
                draft.assume("a footing has as many whole spacings of its bars as fit inside the cover")
                number = math.floor(spread / spacing + 1e-9) + 1
            if number < 2 or spread <= 0:
                raise ValueError(f"fewer than two bars run along {AXES[axis]}; check them, plan and cover")
            under = 0.0 if keys.get("outer_bars") == AXES[axis] else bars[1 - axis].diameter
            d = keys["h"] - keys["cover"] - under - bar.diameter / 2
            runs.append(Run(bar, spacing or spread / (number - 1), number, d))
    return tuple(runs)


def _band(draft: Draft) -> float:
    plan, band = draft.keys["plan"], draft.keys.get("band")
    square = math.isclose(*plan)
    if band is None:
        if not square:
            draft.assume("band: none, so a footing's short bars are evenly spread")
        return math.nan
    short = getattr(draft.keys["bottom"], AXES[plan[1] < plan[0]])
    if square:
        raise DesignError(("band",), "band: a square footing has none; remove it")
    if short.count is None or band > short.count - 2:
        message = "band: give the short bars by count, as in 16d20, with at least two outside the band"
        raise DesignError(("band",), message)
    return float(band)


def _openings(draft: Draft, column: Shape, edges: tuple[float, ...]) -> tuple[Shape, ...]:
    shapes = []
    for i, each in enumerate(draft.keys.get("openings", ())):
        shape = Shape(each.b or each.diameter, each.h or each.diameter, each.b is None, each.x, each.y)
        if shape.gap(column) < -1e-6:
            message = "openings: this one cuts the column; x and y lead from the column's centre to its own"
            raise DesignError(("openings", i), message)
        if any(out > edge for out, edge in zip((each.x, each.y, -each.x, -each.y), edges, strict=True)):
            raise DesignError(("openings", i), "openings: this one lies past a free edge; check its signs")
        shapes.append(shape)
    return tuple(shapes)


def _shear_steel(draft: Draft) -> ShearSteel | None:
    given = [key for key in ("stirrups", "studs") if draft.keys.get(key) is not None]
    if not given:
        return None
    if len(given) > 1:
        raise DesignError(
            ("studs",), "studs: the slab also has stirrups; keep one, and set the other to none"
        )
    key, arms = given[0], draft.keys[given[0]]
    if key == "studs" and draft.keys.get("fyt") is None:
        raise DesignError((key,), "studs: they are seldom as strong as the bars; give their strength as fyt")
    draft.assume(f"{key}: in arms square to the column's faces, and as wide as the faces")
    with blaming(key):
        bar = draft.bar(arms.size)
    return ShearSteel(key == "studs", bar, arms.first, arms.spacing, arms.lines, arms.along_b, arms.along_h)
