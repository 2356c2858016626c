"""The few SVG elements that figures are made of."""

import math
from collections.abc import Iterable
from html import escape

from rccheck.errors import printable
from rccheck.formula.notation import with_typeset_units
from rccheck.results.figures import Path

WIDTH, HEIGHT = 420, 340
INK, FAINT, BLUE, RED = "#1f2933", "#c5ccd3", "#1d5fa8", "#b3261e"


def number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


def element(name: str, text: str | None = None, **attributes: object) -> str:
    written = "".join(
        f' {key.replace("_", "-")}="{number(value) if isinstance(value, float) else value}"'
        for key, value in attributes.items()
    )
    return (
        f"<{name}{written}/>"
        if text is None
        else f"<{name}{written}>{escape(with_typeset_units(printable(text)))}</{name}>"
    )


def label(x: float, y: float, text: str, anchor: str = "middle", **attributes: object) -> str:
    return element("text", text, x=x, y=y, text_anchor=anchor, **attributes)


def _ending(points: Path, closed: bool) -> str:
    """A dot needs some length, or a PDF leaves it out."""
    is_dot = len(points) == 2 and math.dist(*points) < 0.1
    return "z" if closed else f" {number(points[0][0] + 0.2)},{number(points[0][1])}" * is_dot


def path(paths: Iterable[Path], closed: bool = False, **attributes: object) -> str:
    steps = (
        "M" + " ".join(f"{number(x)},{number(y)}" for x, y in each) + _ending(each, closed)
        for each in paths
        if each
    )
    return element("path", **{"d": "".join(steps), "fill": "none", **attributes})  # type: ignore[arg-type]


def document(title: str, parts: Iterable[str], width: int = WIDTH, height: int = HEIGHT) -> str:
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="rccheck" viewBox="0 0 {width} {height}" '
        f'width="{width}" height="{height}" role="img" '
        f'font-family="DejaVu Sans, Verdana, sans-serif" font-size="10" fill="{INK}">'
    )
    head = element("title", title), element("rect", width=width, height=height, fill="#fff")
    heading = label(
        width / 2, 16, title if len(title) < 58 else f"{title[:55]}...", font_size=11, font_weight="bold"
    )
    return "\n".join([opening, *head, heading, *parts, "</svg>\n"])
