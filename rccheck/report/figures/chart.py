"""A chart of lines and points. Each series differs by its dashes or its mark, and not only by colour."""

import math
from collections.abc import Iterator, Sequence

from rccheck.report.figures.svg import BLUE, FAINT, HEIGHT, INK, RED, WIDTH, document, element, label, path
from rccheck.results.figures import Chart, Path, Series

_LEFT, _RIGHT, _TOP, _BOTTOM = 58.0, WIDTH - 16.0, 28.0, HEIGHT - 70.0
_LINES: dict[str, dict[str, object]] = {
    "capacity": {"stroke": BLUE, "stroke_width": 2.2},
    "nominal": {"stroke": "#6b7682", "stroke_dasharray": "5 3"},
    "limit": {"stroke": BLUE, "stroke_dasharray": "1.5 2.5"},
    "demand": {"stroke": RED},
    "diagram": {"stroke": RED, "stroke_width": 1.4},
}


def _ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that enclose the values and zero."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1.0) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    size = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first, last = math.floor(low * 1.03 / size + 1e-3), math.ceil(high * 1.03 / size - 1e-3)
    return [size * i for i in range(first, max(last, first + 1) + 1)]


def _marks(style: str, points: Path) -> Iterator[str]:
    if style == "governing":
        diamonds = [[(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)] for x, y in points]
        yield path(diamonds, True, fill=RED, stroke="#fff", stroke_width=0.8)
    elif style == "landmarks":
        yield from (
            element("circle", cx=x, cy=y, r=2.8, fill="#fff", stroke=BLUE, stroke_width=1.3)
            for x, y in points
        )
    elif style in ("loads", "demand"):
        dots = [[point, point] for point in points]
        yield path(dots, stroke=RED if style == "demand" else INK, stroke_width=3.5, stroke_linecap="round")


def _series(series: Series, paths: Sequence[Path]) -> Iterator[str]:
    if series.style in _LINES:
        yield path(paths, False, stroke_linejoin="round", **_LINES[series.style])
    yield from _marks(series.style, [point for each in paths for point in each])


def draw_chart(chart: Chart) -> str:
    points = [(0.0, 0.0), *(point for series in chart.series for each in series.paths for point in each)]
    xs, ys = (_ticks([point[axis] for point in points]) for axis in (0, 1))

    def across(x: float) -> float:
        return _LEFT + (x - xs[0]) / (xs[-1] - xs[0]) * (_RIGHT - _LEFT)

    def up(y: float) -> float:
        return _BOTTOM - (y - ys[0]) / (ys[-1] - ys[0]) * (_BOTTOM - _TOP)

    def parts() -> Iterator[str]:
        upright, level = (
            [[(across(x), _TOP), (across(x), _BOTTOM)] for x in xs],
            [[(_LEFT, up(y)), (_RIGHT, up(y))] for y in ys],
        )
        yield path(upright + level, stroke=FAINT, stroke_width=0.5)
        yield path([upright[xs.index(0)], level[ys.index(0)]], stroke=INK, stroke_width=0.8)
        yield from (label(across(x), _BOTTOM + 13, f"{x:g}") for x in xs)
        yield from (label(_LEFT - 5, up(y) + 3.5, f"{y:g}", "end") for y in ys)
        middle = (_TOP + _BOTTOM) / 2
        yield label((_LEFT + _RIGHT) / 2, _BOTTOM + 28, chart.x_label)
        yield label(13, middle, chart.y_label, transform=f"rotate(-90 13 {middle:g})")
        for number, series in enumerate(chart.series):
            paths = [[(across(x), up(y)) for x, y in each] for each in series.paths]
            yield from _series(series, paths)
            last = -math.inf
            for text, (x, y) in zip(series.labels, paths[0] if paths else (), strict=False):
                last = max(y + 3, last + 10)  # landmarks run downward, and may crowd
                x = min(x + 7, WIDTH - 4.6 * len(text) - 4)
                yield element(
                    "rect", x=x - 1, y=last - 7, width=4.4 * len(text), height=9, fill="#fff", opacity=0.85
                )
                yield label(x, last, text, "start", font_size=8, fill=BLUE)
            columns = 3 if len(chart.series) > 2 else 1
            x, y = (
                (_LEFT if columns == 1 else 24) + 125.0 * (number % columns),
                HEIGHT - 24.0 + 14 * (number // columns),
            )
            yield from _series(series, [[(x, y), (x + 18, y)] if series.style in _LINES else [(x + 9, y)]])
            yield label(x + 24, y + 3.5, series.name, "start")

    return document(chart.title, parts())
