"""Finds the joint at the top of each column that beams meet."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from rccheck.building.building import Member
from rccheck.building.geometry.parts import between, cross, dot
from rccheck.building.placement import is_built
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.seismic import system_of
from rccheck.members.joint.details import EndForces, JointBeam, JointColumn, JointDetails
from rccheck.members.span.details import SpanDetails

PREFIX = "J-"


def joints_of(
    members: Sequence[Member],
    angles: Mapping[str, float],
    ends: Mapping[str, EndForces],
    in_every_frame: bool,
) -> dict[str, tuple[JointDetails, str | None]]:
    """By the id of the column below, each with the id of the column above."""
    by_id, found = {member.id: member for member in members}, {}
    for member in members:
        seismic = system_of(member.details) != "none"
        if not isinstance(member.details, ColumnDetails) or not (seismic or in_every_frame):
            continue
        geometry, angle = member.placement.geometry or {}, angles[member.id]
        met = [by_id[name] for name in geometry.get("joint", ())]
        top = max(geometry["start"], geometry["end"], key=lambda point: point[2]) if met else None
        level = [each for each in met if "span" in (each.placement.geometry or {})]
        if top is None or not level:
            continue
        upper = next((each for each in met if each not in level and _rises_from(each, top)), None)
        turn = (angles[upper.id] - angle) / 90 if upper else 0.0
        beams = tuple(_beam(each, top, angle) for each in level if isinstance(each.details, SpanDetails))
        unknown = None
        if not all(is_built(each.details) for each in (*level, *filter(None, [upper]))):
            unknown = "a member that meets it has no bars or no section; correct that member"
        elif upper and (not isinstance(upper.details, ColumnDetails) or abs(turn - round(turn)) > 0.1):
            unknown = "a wall or a skew column stands on it; check it separately"
        if unknown and not seismic:
            continue
        above = _column(upper, ends[upper.id], round(turn) % 2 == 1) if upper and not unknown else None
        below = _column(member, ends[member.id], False)
        found[member.id] = JointDetails(below, above, beams, unknown), upper and upper.id
    return found


def _rises_from(member: Member, top: Sequence[float]) -> bool:
    geometry = member.placement.geometry or {}
    return bool(geometry["start"][2] + geometry["end"][2] > 2 * top[2])


def _column(member: Member, ends: EndForces, turned: bool) -> JointColumn:
    geometry = member.placement.geometry or {}
    assert isinstance(member.details, ColumnDetails)
    axial = member.shaking.axial if member.shaking else (math.nan, math.nan)
    return JointColumn(member.details, math.dist(geometry["start"], geometry["end"]), axial, ends, turned)


def _beam(member: Member, top: Any, angle: float) -> JointBeam:
    """y lies along the column's h, and x a quarter turn anticlockwise from it."""
    geometry = member.placement.geometry or {}
    ends = geometry["start"], geometry["end"]
    end = int(math.dist(ends[1], top) < math.dist(ends[0], top))
    run = between(ends[end], ends[1 - end])
    way = run[0] / math.hypot(*run), run[1] / math.hypot(*run)
    y = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    assert isinstance(member.details, SpanDetails)
    return JointBeam(
        member.details, end, (cross(y, way), dot(y, way)), abs(cross(way, between(top, ends[end])))
    )
