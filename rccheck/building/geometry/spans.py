"""Decides which beams rest on which, and cuts each line of beams into spans."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rccheck.building.geometry.lines import Crossing, Line
from rccheck.building.geometry.parts import TOLERANCE, Point, Stick

_DEEPER = 1.2  # a girder that is this much deeper carries a longer beam that also has its own columns
_BY_CONTINUOUS_ENDS = ("simple", "one-end-continuous", "continuous")


class Part(NamedTuple):
    """The part of a stick that lies in a span. Its station s is at `origin + sign * s` on the span."""

    stick: int
    origin: float
    sign: int
    first: float  # its stations in this span
    last: float


class Span(NamedTuple):
    start: Point
    end: Point
    length: float
    faces: tuple[float, float]  # from each end to the face of its support
    support: str | None  # None if it lies on a wall, or if nothing was found that carries it
    free_start: bool
    parts: Sequence[Part]
    on_a_wall: bool

    def towards(self, part: Part) -> Span:
        """In the direction in which this part was drawn."""
        if part.sign > 0:
            return self
        return self._replace(
            start=self.end,
            end=self.start,
            faces=self.faces[::-1],
            free_start=self.support == "cantilever" and not self.free_start,
            parts=[each._replace(origin=self.length - each.origin, sign=-each.sign) for each in self.parts],
        )


def spans_of(lines: Sequence[Line], sticks: Sequence[Stick]) -> list[Span]:
    _rest_on_beams(lines)
    return [span for line in lines for span in _cut(line, sticks)]


def _rest_on_beams(lines: Sequence[Line]) -> None:
    """Only a part that is carried itself can carry another. Cantilevers are the last to count as carried."""
    overhanging: set[Line] = set()

    def carried(line: Line, at: float) -> bool:
        held = len(line.supports) > 1 and min(line.supports) <= at <= max(line.supports)
        return held or at in line.supports or line in overhanging

    open_ = [(line, each) for line in lines for each in line.crossings]
    for line, crossing in [pair for pair in open_ if _yields(*pair)]:
        line.support(crossing.at, crossing.face)
    while open_ := [(line, each) for line, each in open_ if not carried(line, each.at)]:
        resting = [(line, each) for line, each in open_ if carried(each.other, each.other_at)]
        for line, crossing in resting:
            line.support(crossing.at, crossing.face)
        used = {id(each) for _, each in resting}
        open_ = [(line, each) for line, each in open_ if id(each) not in used]
        if not resting:
            waiting = {line for line, _ in open_ if line.supports}
            if not waiting:
                return
            overhanging |= {line for line in waiting if len(line.supports) > 1} or waiting


def _yields(line: Line, crossing: Crossing) -> bool:
    """Whether a beam between its own columns also rests on a girder that it crosses."""
    own, other = _gap(line, crossing.at), _gap(crossing.other, crossing.other_at)
    return 0 < other <= own and crossing.other_depth >= _DEEPER * crossing.depth > 0


def _gap(line: Line, at: float) -> float:
    """The distance between the supports on each side of a point, or 0."""
    return next((b - a for a, b in pairwise(sorted(line.supports)) if a < at < b), 0.0)


def _cut(line: Line, sticks: Sequence[Stick]) -> Iterator[Span]:
    hinges = {run.at(share) for run in line.runs for share in (0, 1) if sticks[run.stick].released[share]}

    def point(at: float) -> Point:
        run = next((run for run in line.runs if at <= run.end), line.runs[-1])
        share = (at - run.start) / (run.end - run.start)
        return sticks[run.stick].point(1 - share if run.backwards else share)

    for start, end in pairwise(sorted({0.0, line.length, *line.supports})):
        held = [at in line.supports for at in (start, end)]
        continuous = sum(
            0 < at < line.length and all(abs(at - hinge) > TOLERANCE for hinge in hinges)
            for at in (start, end)
        )
        support = _BY_CONTINUOUS_ENDS[continuous] if all(held) else "cantilever" if any(held) else None
        parts = []
        for run in line.runs:
            low, high = max(run.start, start), min(run.end, end)
            if high - low > 1e-6:
                origin = run.end if run.backwards else run.start
                first, last = sorted((abs(low - origin), abs(high - origin)))
                sign = -1 if run.backwards else 1
                parts.append(Part(stick=run.stick, origin=origin - start, sign=sign, first=first, last=last))
        if parts:
            on_a_wall = any(a <= start and end <= b for a, b in line.on_walls)
            yield Span(
                start=point(start),
                end=point(end),
                length=end - start,
                faces=(line.supports.get(start, 0.0), line.supports.get(end, 0.0)),
                support=None if on_a_wall else support,
                on_a_wall=on_a_wall,
                free_start=held == [False, True],
                parts=parts,
            )
