"""The results as a PDF, set by Typst. Users' text reaches it as data, and never as markup."""

from __future__ import annotations

import inspect
import json
import re
from collections.abc import Iterator, Sequence
from importlib.resources import files
from typing import Any

import typst

from rccheck.report.figures import Drawing
from rccheck.report.figures.plans import storey_plans
from rccheck.report.formats import as_json
from rccheck.report.page.front import front_of
from rccheck.report.page.member import member_row, page_of
from rccheck.report.page.selection import Selection
from rccheck.report.page.styles import Typst
from rccheck.report.plan import RECIPE_FILE, RESULTS_FILE, Plan
from rccheck.results.model import Results

_MOST_ATTACHED = 2000  # members; the results of more would be most of the file
# Typst has a font for all of these. With them alone, a PDF is the same on every machine.
_BUILT_IN = re.compile("[\n -~\u00a0-\u017f\u0391-\u03a1\u03a3-\u03c9\u0400-\u045f–—‘’“”…−√≤≥∞ϕȳ⁻⁰⁴-⁹]+")
_NO_FONT_HAS = "\U0010fffd"


def render(runs: Sequence[Results], plan: Plan) -> Iterator[bytes]:
    (results,) = runs
    selection = Selection(results, plan, "calculations")
    content = {
        "front": front_of(results, plan, selection),
        "paper": "us-letter" if results.units == "US" else "a4",
        "plans": storey_plans(results),
        "members": [(member_row(each), selection.page_of.get(each.id)) for each in results.members],
        "pages": [page_of(results, each, selection, Typst()) for each in selection.pages],
    }
    text = json.dumps(_as_data(content), ensure_ascii=False)
    foreign = sorted(set(_BUILT_IN.sub("", text)))
    plan.uses_local_fonts = bool(foreign)
    if missing := _without_a_font(foreign):
        text = text.translate({ord(each): f"[U+{ord(each):04X}]" for each in missing})
        plan.warnings.append(
            f"no font on this machine has the characters {' '.join(missing[:20])}, so the PDF shows their "
            "numbers; install a font that has them, such as Noto"
        )
    attached = {RECIPE_FILE: plan.recipe(runs)}
    if len(results.members) <= _MOST_ATTACHED:
        attached[RESULTS_FILE] = "".join(as_json.render(runs, Plan(stamp=plan.stamp, folders=plan.folders)))
    template = files("rccheck.report").joinpath("templates", "report.typ").read_bytes()
    # The tags of each cell and each formula would make the file many times larger.
    options: dict[str, Any] = (
        {"pdf_tags": False} if "pdf_tags" in inspect.signature(typst.compile).parameters else {}
    )
    inputs = {"report": text, "attached": json.dumps(attached)}
    yield typst.compile(template, sys_inputs=inputs, ignore_system_fonts=not foreign, **options)


def _as_data(value: Any) -> Any:
    if isinstance(value, Drawing):
        # This font is narrower than that of a screen, so its letters can be larger.
        svg = re.sub(r'font-size="([\d.]+)"', lambda size: f'font-size="{1.3 * float(size[1]):g}"', value.svg)
        return svg.replace("DejaVu Sans, Verdana, sans-serif", "Libertinus Serif")
    if isinstance(value, dict) or hasattr(value, "_asdict"):
        return {
            key: _as_data(item)
            for key, item in (value if isinstance(value, dict) else value._asdict()).items()
        }
    return list(map(_as_data, value)) if isinstance(value, list | tuple) else value


def _without_a_font(characters: Sequence[str]) -> list[str]:
    """Those that Typst draws with the glyph that it uses for a character which no font has."""
    if not characters:
        return []
    probe = b"""
        #set page(width: auto, height: auto)
        #json(bytes(sys.inputs.characters)).map(text).join(pagebreak())
    """
    inputs = {"characters": json.dumps([*characters, _NO_FONT_HAS])}
    pages: Any = typst.compile(probe, format="svg", sys_inputs=inputs)
    *glyphs, empty_box = (set(re.findall(rb'<symbol id="(\w+)"', page)) for page in pages)
    return [each for each, used in zip(characters, glyphs, strict=True) if used & empty_box]
