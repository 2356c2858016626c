"""The plan of each storey. A status shows in the line's weight and its mark, and not only in its colour."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rccheck.report import wording
from rccheck.report.figures import Drawing
from rccheck.report.figures.svg import INK, document, element, label, path
from rccheck.results.figures import Point
from rccheck.results.inputs import Form, Segment
from rccheck.results.model import MemberResult, Results, Status
from rccheck.units import SYSTEMS, Dim

_WIDTH, _MARGIN, _TALLEST = 640, 36, 420
_MOST_LABELS = 90


class Shade(NamedTuple):
    name: str
    colour: str
    mark: str = ""


# Blues that darken, then vermilion, yellow and purple from Okabe and Ito's palette for colour-blind readers.
SHADES = (
    Shade("up to 0.5", "#b5d4ea"),
    Shade("to 0.75", "#6aaed6"),
    Shade("to 0.9", "#2b7bba"),
    Shade("to 1", "#08306b"),
    Shade("waived", "#cc79a7", "W"),
    Shade("unverified", "#e6b800", "?"),
    Shade("fails", "#d55e00", "×"),
)
_BY_STATUS = {Status.WAIVED: 4, Status.UNVERIFIED: 5, Status.FAIL: 6}


def shade_of(member: MemberResult) -> int:
    status = Status.UNVERIFIED if member._fails_by_strict else member.status
    return _BY_STATUS.get(status) or sum((member.ratio or 0) > limit for limit in (0.5, 0.75, 0.9))


def storey_of(storey: str | None, segments: Sequence[Segment], unit: str) -> str:
    """A member without a storey belongs to the level of its top."""
    return storey or f"level {max(point[2] for segment in segments for point in segment):g} {unit}"


def not_drawn(results: Results) -> str:
    """So that a plan with no mark on it is not taken for a verdict."""
    absent = [each for each in results.members if not each._placed().segments]
    failing = sum(each.status is not Status.PASS for each in absent)
    said = f"{wording.counted(len(absent), 'member')} cannot be drawn, for lack of a position."
    return f"{said} {failing:,} of them did not pass." if absent else ""


def storey_plans(results: Results) -> list[Drawing]:
    """From the lowest storey, all to one scale."""
    storeys: dict[str, list[tuple[MemberResult, Sequence[Segment]]]] = {}
    units = SYSTEMS[results.units]
    for member in results.members:
        if segments := member._placed().segments:
            storeys.setdefault(storey_of(member.storey, segments, units.label(Dim.LENGTH)), []).append(
                (member, segments)
            )
    points = [
        point for placed in storeys.values() for _, segments in placed for each in segments for point in each
    ]
    if not points:
        return []
    frame = _Frame(points, units.strip, units.strip_label)
    ordered = sorted(
        storeys.items(), key=lambda each: max(p[2] for _, segments in each[1] for p in segments[0])
    )
    return [
        Drawing(f"Plan of {name}", document(f"Plan of {name}", frame.parts(placed), _WIDTH, frame.height))
        for name, placed in ordered
    ]


class _Frame:
    def __init__(self, points: Sequence[tuple[float, float, float]], unit: float, unit_name: str) -> None:
        xs, ys, _ = zip(*points, strict=True)
        wide, deep = max(xs) - min(xs), max(ys) - min(ys)
        self.scale = min((_WIDTH - 2 * _MARGIN) / max(wide, unit), _TALLEST / max(deep, unit))
        self.left, self.top = (
            min(xs) - (_WIDTH / self.scale - wide) / 2,
            max(ys) + (_MARGIN + 10) / self.scale,
        )
        self.height, self.unit, self.unit_name = round(deep * self.scale + 2 * _MARGIN + 36), unit, unit_name

    def at(self, point: tuple[float, float, float]) -> Point:
        return (point[0] - self.left) * self.scale, (self.top - point[1]) * self.scale

    def parts(self, placed: Sequence[tuple[MemberResult, Sequence[Segment]]]) -> Iterator[str]:
        lines: dict[tuple[int, int, float], list[list[Point]]] = {}
        notes, labelled = [], len(placed) <= _MOST_LABELS
        for member, segments in placed:
            shade, paths = (
                shade_of(member),
                [list(map(self.at, each)) for each in segments],
            )
            (x0, y0), (x1, y1) = paths[0]
            form = member._placed().form
            layer = 1 if form is Form.POINT else 2 if math.hypot(x1 - x0, y1 - y0) < 1 else 0
            width = (6 if form is Form.PANEL else 3, 17, 8)[layer] + (layer == 0) * 2 * bool(
                SHADES[shade].mark
            )
            lines.setdefault((layer, shade, width * (1 if labelled else 0.6)), []).extend(paths)
            notes += self._notes(member, paths[0], layer, labelled)
        for (layer, shade, weight), paths in sorted(lines.items()):
            ends = ("butt", "round", "square")[layer]
            if layer == 2:
                yield path(paths, stroke="#fff", stroke_width=weight + 2.0, stroke_linecap=ends)
            yield path(paths, stroke=SHADES[shade].colour, stroke_width=float(weight), stroke_linecap=ends)
        yield from notes
        yield from self._legend()

    def _notes(self, member: MemberResult, ends: Sequence[Point], layer: int, labelled: bool) -> list[str]:
        mark = SHADES[shade_of(member)].mark
        (x0, y0), (x1, y1) = sorted(ends)
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        weight = {"font_weight": "bold"} if mark else {}
        if not labelled or layer == 1:
            return [label(x - 13 * (layer == 1), y + (17 if layer == 1 else 4), mark, **weight)] * bool(mark)
        name = member.id.removeprefix(f"{member.storey}-")[:12]
        text = f"{mark} {name} {wording.member_ratio_text(member)}".strip()
        if layer == 2:
            return [label(x + 9, y + 16, text, "start", font_size=8, **weight)]
        angle = math.degrees(math.atan2(y1 - y0, x1 - x0))
        turned = f"rotate({angle - 180 * (angle > 89):.0f} {x:.1f} {y:.1f})"
        return [label(x, y - 5, text, font_size=8, transform=turned, **weight)]

    def _legend(self) -> Iterator[str]:
        y = self.height - 12.0
        for number, (name, colour, mark) in enumerate(SHADES):
            x = 10.0 + 74 * number + 16 * (number == 6)
            yield element("rect", x=x, y=y - 8, width=12, height=8, fill=colour)
            yield label(x + 15, y, f"{mark} {name}".strip(), "start", font_size=9)
        length = 10 ** math.floor(math.log10(60 / self.scale / self.unit))
        length *= max(n for n in (1, 2, 5) if n * length * self.unit * self.scale <= 60)
        start = _WIDTH - 10 - length * self.unit * self.scale
        yield path([[(start, y - 5), (start, y), (_WIDTH - 10, y), (_WIDTH - 10, y - 5)]], stroke=INK)
        yield label(_WIDTH - 10.0, y - 9, f"{length:g} {self.unit_name}", "end", font_size=9)
