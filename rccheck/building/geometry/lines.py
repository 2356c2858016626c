"""Chains beams that continue in line, and finds the columns, walls and beams that each line meets."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from rccheck.building.geometry.parts import (
    TOLERANCE,
    Nearby,
    Plan,
    Stick,
    Structure,
    WallLine,
    between,
    cross,
    direction_of,
    dot,
)

IN_LINE = math.cos(math.radians(5))
_SNAP = 100.0  # a support this near to the end of an object is at that end


class Run(NamedTuple):
    """A stick within its line."""

    stick: int
    start: float
    end: float
    backwards: bool

    def at(self, share: float) -> float:
        return self.start + (self.end - self.start) * (1 - share if self.backwards else share)


@dataclass(eq=False)
class Line:
    """Positions on it are distances from its start."""

    runs: list[Run]
    supports: dict[float, float] = field(default_factory=dict)  # with the distance to the support's face
    on_walls: list[tuple[float, float]] = field(default_factory=list)
    crossings: list[Crossing] = field(default_factory=list)
    columns: list[Contact] = field(default_factory=list)

    @property
    def length(self) -> float:
        return self.runs[-1].end

    def snapped(self, at: float, reach: float = 0.0) -> float:
        if at in self.supports:
            return at
        nearest = min((0.0, *(run.end for run in self.runs), *self.supports), key=lambda node: abs(node - at))
        return nearest if abs(nearest - at) <= max(reach + TOLERANCE, _SNAP) else at

    def support(self, at: float, face: float) -> None:
        at = self.snapped(at, face)
        if not any(start < at < end for start, end in self.on_walls):
            self.supports[at] = max(face, self.supports.get(at, 0.0))


class Crossing(NamedTuple):
    at: float
    depth: float
    other: Line
    other_at: float
    other_depth: float
    face: float


class Contact(NamedTuple):
    """Where a beam meets a column."""

    column: int
    z: float
    depth: float
    direction: Plan


def lines_of(structure: Structure) -> list[Line]:
    sticks, near, near_walls = structure.sticks, Nearby(), Nearby()
    for number, stick in enumerate(sticks):
        near.add(number, stick.start, stick.end, max(stick.b, stick.h))
    for number, wall in enumerate(structure.walls):
        for z in {wall.top, *range(round(wall.bottom), round(wall.top), 2000)}:
            near_walls.add(number, (*wall.start, z), (*wall.end, z), wall.thickness)
    beams = {i: near.around(s.start, s.end) for i, s in enumerate(sticks) if not s.upright and s.length}
    beams = _touching(sticks, beams)
    lines = list(_chained(sticks, beams))
    place = {run.stick: (line, run) for line in lines for run in line.runs}
    base = min((min(s.start[2], s.end[2]) for s in sticks), default=0.0)
    for line in lines:
        walls = (
            (run, structure.walls[i]) for run in line.runs for i in near_walls.around(*sticks[run.stick][:2])
        )
        _meet_walls(line, sticks, list(walls))
        for run in line.runs:
            for other in beams[run.stick]:
                if sticks[other].upright:
                    _meet_column(line, run, sticks, other, base=base)
                elif other in place and place[other][0] is not line:
                    _meet_beam(line, run, sticks, *place[other])
    return lines


def _touching(sticks: Sequence[Stick], candidates: dict[int, list[int]]) -> dict[int, list[int]]:
    """Without the sticks whose boxes lie apart, which are most of those that are near."""
    if not candidates:
        return candidates
    ends, counts = np.array([stick[:2] for stick in sticks]), list(map(len, candidates.values()))
    margin = np.array([max(stick.b, stick.h) + TOLERANCE for stick in sticks])[:, None]
    low, high = ends.min(axis=1) - margin, ends.max(axis=1) + margin
    own, other = np.repeat(list(candidates), counts), np.fromiter(chain(*candidates.values()), np.intp)
    touch = ((low[own] <= high[other]) & (low[other] <= high[own])).all(axis=1)
    starts, kept = np.searchsorted(own[touch], [*candidates, len(sticks)]).tolist(), other[touch].tolist()
    return {
        number: kept[start:end] for number, (start, end) in zip(candidates, pairwise(starts), strict=True)
    }


def _chained(sticks: Sequence[Stick], beams: dict[int, list[int]]) -> Iterator[Line]:
    left = set(beams)

    def following(number: int, backwards: bool) -> Iterator[tuple[int, bool]]:
        """The beams that continue this one, each with whether it was drawn against that direction."""
        stick = sticks[number]
        tail, head = (stick.end, stick.start) if backwards else (stick.start, stick.end)
        for other in beams[number]:
            if other in left and sticks[other].concrete == stick.concrete:
                for flipped, (start, end) in enumerate((sticks[other][:2], sticks[other][1::-1])):
                    if math.dist(start, head) <= TOLERANCE and (
                        sum((h - t) * (e - s) for t, h, s, e in zip(tail, head, start, end, strict=True))
                        >= IN_LINE * stick.length * sticks[other].length
                    ):
                        yield other, bool(flipped)

    def walk(number: int, backwards: bool) -> Iterator[tuple[int, bool]]:
        while found := next(following(number, backwards), None):
            number, backwards = found
            left.remove(number)
            yield found

    for first in beams:
        if first in left:
            left.remove(first)
            before = [(number, not flipped) for number, flipped in walk(first, True)]
            runs, at = [], 0.0
            for number, backwards in (*reversed(before), (first, False), *walk(first, False)):
                runs.append(Run(number, at, at + sticks[number].length, backwards))
                at = runs[-1].end
            yield Line(runs)


def _meet_column(line: Line, run: Run, sticks: Sequence[Stick], number: int, *, base: float) -> None:
    """A column that only stands on a beam is a load on it, except at the base of the building."""
    beam, column = sticks[run.stick], sticks[number]
    (low, high), z = sorted((column.start[2], column.end[2])), (beam.start[2] + beam.end[2]) / 2
    rise = column.end[2] - column.start[2]
    centre = column.point(min(max((z - column.start[2]) / rise, 0.0), 1.0) if rise else 0.0)
    direction, reach = direction_of(beam.start, beam.end), math.hypot(*between(beam.start, beam.end))
    along, aside = dot(direction, offset := between(beam.start, centre)), cross(direction, offset)
    face = column.half_size(direction)
    if abs(aside) > column.half_size((-direction[1], direction[0])) + TOLERANCE or not reach:
        return
    if not -face - TOLERANCE <= along <= reach + face + TOLERANCE:
        return
    z = beam.point(share := min(max(along / reach, 0.0), 1.0))[2]
    if not low - TOLERANCE <= z <= high + beam.h + TOLERANCE:
        return
    line.columns.append(Contact(number, z, beam.h, direction))
    if z > low + TOLERANCE or z <= base + TOLERANCE:
        line.support(run.at(share), face)


def _meet_walls(line: Line, sticks: Sequence[Stick], walls: Sequence[tuple[Run, WallLine]]) -> None:
    stretches, across = [], []
    for run, wall in walls:
        beam = sticks[run.stick]
        direction, reach = direction_of(beam.start, beam.end), math.hypot(*between(beam.start, beam.end))
        if not reach or not wall.bottom + TOLERANCE < max(beam.start[2], beam.end[2]):
            continue
        if min(beam.start[2], beam.end[2]) > wall.top + TOLERANCE:
            continue
        ends = [between(beam.start, end) for end in (wall.start, wall.end)]
        if max(abs(cross(direction, end)) for end in ends) <= wall.thickness / 2 + TOLERANCE:
            first, last = sorted(dot(direction, end) for end in ends)
            if first <= reach + TOLERANCE and last >= -TOLERANCE:
                stretches.append(sorted(run.at(min(max(at / reach, 0.0), 1.0)) for at in (first, last)))
        elif met := _crossing(beam, wall.start, wall.end, wall.thickness):
            across.append((run.at(met[0]), met[2]))
    for start, end in sorted((line.snapped(start), line.snapped(end)) for start, end in stretches):
        if line.on_walls and start <= line.on_walls[-1][1] + TOLERANCE:
            line.on_walls[-1] = line.on_walls[-1][0], max(end, line.on_walls[-1][1])
        else:
            line.on_walls.append((start, end))
    for at, face in (*((at, 0.0) for stretch in line.on_walls for at in stretch), *across):
        line.support(at, face)


def _meet_beam(line: Line, run: Run, sticks: Sequence[Stick], other_line: Line, other_run: Run) -> None:
    beam, other = sticks[run.stick], sticks[other_run.stick]
    if met := _crossing(beam, other.start, other.end, other.b):
        share, other_share, face = met
        if abs(beam.point(share)[2] - other.point(other_share)[2]) <= other.h / 2 + TOLERANCE:
            line.crossings.append(
                Crossing(
                    at=line.snapped(run.at(share), face),
                    depth=beam.h,
                    other=other_line,
                    other_at=other_line.snapped(other_run.at(other_share)),
                    other_depth=other.h,
                    face=face,
                )
            )


def _crossing(
    beam: Stick, start: Sequence[float], end: Sequence[float], width: float
) -> tuple[float, float, float] | None:
    """In plan: the share of the beam, the share of the other line, and the distance to the other's face."""
    own, other, offset = between(beam.start, beam.end), between(start, end), between(beam.start, start)
    reach, other_reach, turn = math.hypot(*own), math.hypot(*other), cross(own, other)
    if abs(turn) <= math.sqrt(1 - IN_LINE**2) * reach * other_reach:
        return None
    share, other_share = cross(offset, other) / turn, cross(offset, own) / turn
    face = min(width / 2 * reach * other_reach / abs(turn), width)
    if max(-share, share - 1) * reach > face + TOLERANCE:
        return None
    if max(-other_share, other_share - 1) * other_reach > beam.b / 2 + TOLERANCE:
        return None
    return min(max(share, 0.0), 1.0), min(max(other_share, 0.0), 1.0), face
