"""Builds a wall from its keys."""

from __future__ import annotations

import math
from dataclasses import replace

from rccheck.mechanics.outline import rectangle
from rccheck.members.builders.anchorage import anchorages
from rccheck.members.builders.builder import BuildError, MemberBuilder, errors_at
from rccheck.members.builders.service import serviceability
from rccheck.members.column.details import ColumnDetails, Ties
from rccheck.members.wall.details import (
    Bracing,
    CrossTies,
    EndZone,
    Mesh,
    WallDetails,
    WallSteel,
    curtain_positions,
    place_bars,
    wall_runs,
    wrapping,
)
from rccheck.members.wall.keys import EndBars
from rccheck.reading.quantities import WithUnit

_MOST_BARS = 4000
_LEAST_LENGTH = 3  # thicknesses; anything shorter is a column


def build_wall(builder: MemberBuilder) -> WallDetails:
    _require_a_wall(builder)
    return straight_wall(builder)


def straight_wall(builder: MemberBuilder) -> WallDetails:
    keys = builder.keys
    thickness, lw, cover = keys["thickness"], keys["lw"], keys["cover"]
    vertical, horizontal = _mesh(builder, "vertical"), _mesh(builder, "horizontal")
    with errors_at("ends"):
        ends = _ends(builder, keys["ends"], horizontal) if keys.get("ends") else None
    with errors_at("cross_ties"):
        steel = WallSteel(keys["curtains"], vertical, horizontal, ends, _cross_ties(builder))
    if steel.curtains == 1:
        builder.assume("curtains: the vertical bars of a single curtain are central")
    else:
        builder.assume("curtains: the horizontal bars lie outside the vertical ones")
    with errors_at("vertical"):
        curtain_positions(steel, vertical.bar, thickness, cover, at_end=False)
    with errors_at("ends" if ends else "vertical"):
        bars = place_bars(steel, thickness, lw, cover, most=_MOST_BARS)
    materials, outline = builder.materials(True), rectangle(thickness, lw)
    section = ColumnDetails(
        materials=materials,
        cover=cover,
        outline=outline,
        shape="rectangle",
        pattern="list",
        bars=bars,
        ties=None,
        bw=math.nan,
        assumptions=(),
        service=serviceability(builder),
    )
    details = WallDetails(
        section=section,
        steel=steel,
        hw=keys["hw"],
        bracing=_bracing(builder),
        basement=keys.get("basement", False),
        assumptions=(),
    )
    details = replace(details, exposure_given=keys.get("exposure") is not None)
    if (system := keys.get("seismic") or "none") != "none":
        hinge = system != "special" or builder.get(
            "hinge", True, "true, so the wall is at its critical section"
        )
        details = replace(
            details,
            seismic=system,
            hinge=hinge,
            storeys=builder.number("storeys"),
            displacement=builder.number("displacement"),
        )
    else:
        builder.unused_without_seismic("storeys", "displacement", "hinge")
    anchorage = anchorages(builder, wall_runs(details), ("vertical", "horizontal", "ends"))
    return replace(details, anchorage=anchorage, assumptions=tuple(builder.assumptions))


def _require_a_wall(builder: MemberBuilder) -> None:
    keys, show = builder.keys, builder.units.show
    if keys["lw"] <= _LEAST_LENGTH * keys["thickness"]:
        message = (
            f"lw: {show(keys['lw'])} is at most {_LEAST_LENGTH} times the thickness, which makes a column"
        )
        raise BuildError(("lw",), f"{message}; check its unit, or use 'kind: column'")
    if keys["hw"] < keys["lc"] / 4 and not isinstance(keys["hw"], WithUnit):
        message = f"hw: {show(keys['hw'])} is far less than 'lc'; give the whole wall's height, with its unit"
        raise BuildError(("hw",), message)


def _bracing(builder: MemberBuilder) -> Bracing:
    second_order = builder.keys.get("moments") == "second-order"
    if second_order:
        builder.assume("moments: they include all effects of slenderness")
    else:
        builder.assume(
            "moments: a wall's moments include the building's sway, but not the wall's own deflection"
        )
    k = builder.get("k", 1.0, "1, braced and pinned at top and bottom")
    if "sway" in (builder.keys.get("bracing") or ()) and k <= 1:
        builder.assume("bracing: the wall is still braced out of its plane, because k is at most 1")
    in_plane = (builder.keys.get("bracing") or ("sway",))[0] == "braced" and k <= 1
    return Bracing(
        lc=builder.keys["lc"],
        k=k,
        second_order=second_order,
        in_plane=in_plane,
        stiffness=builder.keys.get("stiffness"),
        beta_dns=builder.number("beta_dns"),
    )


def _mesh(builder: MemberBuilder, key: str) -> Mesh:
    with errors_at(key):
        bars, each_face = builder.keys[key]
        if each_face and builder.keys["curtains"] == 1:
            raise ValueError("these bars are at each face, but 'curtains' is 1; fix one of the two")
        return Mesh(builder.bar(bars.size), bars.spacing)


def _cross_ties(builder: MemberBuilder) -> CrossTies | None:
    if (given := builder.keys.get("cross_ties")) is None:
        return None
    if builder.keys["curtains"] < 2:
        raise ValueError("they join two curtains, and this wall has one; remove them")
    if "every" not in given.model_fields_set:
        builder.assume("cross_ties: one at each pair of vertical bars")
    return CrossTies(builder.transverse_bar(given.size), given.spacing, given.every)


def _ends(builder: MemberBuilder, given: EndBars, horizontal: Mesh) -> EndZone:
    bar, ties = builder.bar(given.bars.size), None
    rows, left_over = divmod(given.bars.count or 0, builder.keys["curtains"])
    if left_over:
        raise ValueError("the two curtains share these bars; give an even number")
    if (rows > 1) != (given.spacing is not None):
        more = "these bars form several rows; write {bars: 6d25, spacing: 150}"
        raise ValueError(more if rows > 1 else "these bars form one row; remove 'spacing'")
    if given.ties:
        if rows < 2 or builder.keys["curtains"] < 2:
            raise ValueError("a tie needs two rows of bars in two curtains; add bars, or remove 'ties'")
        if "legs" not in given.ties.model_fields_set:
            builder.assume("ends: ties with two legs across the thickness")
        ties = Ties(
            builder.transverse_bar(given.ties.size), given.ties.spacing, given.ties.legs, 2, spiral=False
        )
    inset = given.inset or builder.keys["cover"] + wrapping(horizontal, ties) + bar.diameter / 2
    return EndZone(bar=bar, rows=rows, spacing=given.spacing or math.inf, inset=inset, ties=ties)
