"""The design of a wall."""

from __future__ import annotations

import math
from dataclasses import replace

from rccheck.mechanics.outline import rectangle
from rccheck.members.build.anchorage import anchorages
from rccheck.members.build.builder import DesignError, Draft, blaming
from rccheck.members.common.details import ColumnDesign, Ties
from rccheck.members.span.build_loads import serviceability
from rccheck.members.wall.details import (
    Bracing,
    Ends,
    Mesh,
    WallDesign,
    WallSteel,
    across,
    place_bars,
    wall_runs,
    wrapping,
)
from rccheck.members.wall.keys import EndBars
from rccheck.reading.quantities import WithUnit

WALL_NEEDS = ("thickness", "lw", "hw", "lc", "curtains", "vertical", "horizontal", "fc", "fy", "cover")
_MOST_BARS = 4000
_LEAST_LENGTH = 3  # thicknesses; anything shorter is a column


def wall_design(draft: Draft) -> WallDesign:
    keys = draft.keys
    thickness, lw, cover = keys["thickness"], keys["lw"], keys["cover"]
    _require_a_wall(draft)
    vertical, horizontal = _mesh(draft, "vertical"), _mesh(draft, "horizontal")
    with blaming("ends"):
        ends = _ends(draft, keys["ends"], horizontal) if keys.get("ends") else None
    steel = WallSteel(keys["curtains"], vertical, horizontal, ends)
    if steel.curtains == 1:
        draft.assume("curtains: the vertical bars of a single curtain are central")
    else:
        draft.assume("curtains: the horizontal bars lie outside the vertical ones")
    with blaming("vertical"):
        across(steel, vertical.bar, thickness, cover, at_end=False)
    with blaming("ends" if ends else "vertical"):
        bars = place_bars(steel, thickness, lw, cover, _MOST_BARS)
    materials, outline = draft.materials(True), rectangle(thickness, lw)
    section = ColumnDesign(
        materials,
        cover,
        outline,
        "rectangle",
        "list",
        bars,
        None,
        math.nan,
        (),
        service=serviceability(draft),
    )
    design = WallDesign(section, steel, keys["hw"], _bracing(draft), keys.get("basement", False), ())
    design = replace(design, exposure_given=keys.get("exposure") is not None)
    anchorage = anchorages(draft, wall_runs(design), ("vertical", "horizontal", "ends"))
    return replace(design, anchorage=anchorage, assumptions=tuple(draft.assumptions))


def _require_a_wall(draft: Draft) -> None:
    keys, show = draft.keys, draft.units.show
    if keys["lw"] <= _LEAST_LENGTH * keys["thickness"]:
        message = (
            f"lw: {show(keys['lw'])} is at most {_LEAST_LENGTH} times the thickness, which makes a column"
        )
        raise DesignError(("lw",), f"{message}; check its unit, or use kind: column")
    if keys["hw"] < keys["lc"] / 4 and not isinstance(keys["hw"], WithUnit):
        message = f"hw: {show(keys['hw'])} is far less than lc; give the whole wall's height, with its unit"
        raise DesignError(("hw",), message)


def _bracing(draft: Draft) -> Bracing:
    second_order = draft.keys.get("moments") == "second-order"
    if second_order:
        draft.assume("moments: they hold all effects of slenderness")
    else:
        draft.assume("moments: a wall's hold the effects of the building's sway, but not of its own bending")
    k = draft.get("k", 1.0, "1, braced and pinned at top and bottom")
    return Bracing(draft.keys["lc"], k, second_order)


def _mesh(draft: Draft, key: str) -> Mesh:
    with blaming(key):
        bars, each_face = draft.keys[key]
        if each_face and draft.keys["curtains"] == 1:
            raise ValueError("these bars are at each face, but 'curtains' is 1; fix one of the two")
        return Mesh(draft.bar(bars.size), bars.spacing)


def _ends(draft: Draft, given: EndBars, horizontal: Mesh) -> Ends:
    bar, ties = draft.bar(given.bars.size), None
    rows, left_over = divmod(given.bars.count or 0, draft.keys["curtains"])
    if left_over:
        raise ValueError("the two curtains share these bars; give an even number")
    if (rows > 1) != (given.spacing is not None):
        more = "these bars stand in several rows; write {bars: 6d25, spacing: 150}"
        raise ValueError(more if rows > 1 else "these bars make one row; remove spacing")
    if given.ties:
        if rows < 2 or draft.keys["curtains"] < 2:
            raise ValueError("a tie needs two rows of bars in two curtains; add bars, or remove ties")
        if "legs" not in given.ties.model_fields_set:
            draft.assume("ends: ties with two legs across the thickness")
        ties = Ties(
            draft.transverse_bar(given.ties.size), given.ties.spacing, given.ties.legs, 2, spiral=False
        )
    inset = given.inset or draft.keys["cover"] + wrapping(horizontal, ties) + bar.diameter / 2
    return Ends(bar, rows, given.spacing or math.inf, inset, ties)
