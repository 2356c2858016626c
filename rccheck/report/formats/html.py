"""The results as one HTML file that works offline."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined

from rccheck.errors import printable
from rccheck.report.figures import draw
from rccheck.report.figures.plans import SHADES, storey_of
from rccheck.report.page.front import front_of
from rccheck.report.page.member import Page, member_page, member_row, page_of
from rccheck.report.page.selection import Selection, Shared
from rccheck.report.page.styles import MathML
from rccheck.report.plan import Plan
from rccheck.results.inputs import Placed
from rccheck.results.model import Check, MemberResult, Results

_MOST_FINDINGS = 200  # in the page's opening; the table of members has the rest


def render(runs: Sequence[Results], plan: Plan) -> Iterator[str]:
    (results,) = runs
    selection = Selection(results, plan, "calculations")
    pages = {each.member: (page_of(results, each, selection, MathML()), True) for each in selection.pages}
    if not selection.large:
        pages |= {
            m: (_own_page(results, m, selection), False) for each in selection.pages for m in each.others
        }

    def entry(member: MemberResult) -> dict[str, Any]:
        number = selection.page_of.get(member.id)
        like = {} if number is None or member in pages else {"like": selection.pages[number].member._number}
        strict = {"strict": True} if member._fails_by_strict else {}
        return {"cells": member_row(member), "ratio": member.ratio, **like, **strict}

    yield page_from(
        "report.html",
        results.units,
        front=front_of(results, plan, selection),
        pages=[
            (member._number, *found)
            for member, found in sorted(pages.items(), key=lambda each: each[0]._number)
        ],
        members="[\n" + ",\n".join(map(as_script, map(entry, results.members))) + "\n]",
        rules=as_script({rule: _packed(rows) for rule, rows in results._ratios().items()}),
        building=building_data((each._placed() for each in results.members), results.units, SHADES),
        recipe=plan.recipe(runs),
        most=_MOST_FINDINGS,
    )


def _own_page(results: Results, member: MemberResult, selection: Selection) -> Page:
    """For the screen, of a member that shares another's page in print."""

    def has_working(check: Check) -> bool:
        return selection.detail == "calculations" and check == member.governing

    return member_page(results, Shared(member, ()), MathML(), has_working, draw(member, all_zones=False))


def _packed(rows: Any) -> list[int]:
    """Ten thousand times the status, plus the ratio in hundredths or 9999 for none. -1 for no check."""
    status, ratio = rows
    hundredths = np.where(ratio > 1, np.clip(np.round(100 * ratio), 101, 9998), np.round(100 * ratio))
    return list(
        np.where(status < 0, -1, 10_000 * status + np.where(ratio < 0, 9999, hundredths)).astype(int).tolist()
    )


def building_data(placed: Iterable[Placed], units: str, shades: Sequence[Any]) -> str | None:
    """For the views. A shape is its member's number, its storey's, its form and two points."""
    storeys: dict[str, int] = {}
    shapes = []
    for number, (form, storey, segments) in enumerate(placed):
        for start, end in segments:
            name = storey_of(storey, segments, "in" if units == "US" else "mm")
            shapes.append([number, storeys.setdefault(name, len(storeys)), form, *map(round, (*start, *end))])
    return (
        as_script({"storeys": list(map(printable, storeys)), "shades": shades, "shapes": shapes})
        if shapes
        else None
    )


def as_script(value: Any) -> str:
    """JSON that is safe inside a script element."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def page_from(template: str, units: str, **content: Any) -> str:
    templates = Environment(
        loader=PackageLoader("rccheck.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template(template).render(content, paper="letter" if units == "US" else "A4")
