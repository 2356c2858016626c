"""Private: draws a member's figures as SVG."""

from typing import NamedTuple

from rccheck.report.figures.chart import draw_chart
from rccheck.report.figures.section import draw_section
from rccheck.results.figures import Chart
from rccheck.results.model import MemberResult


class Drawing(NamedTuple):
    title: str
    svg: str  # stands alone, and has no id that could collide with another's on one page


def draw(member: MemberResult, all_zones: bool = True) -> list[Drawing]:
    """Without `all_zones`, a beam has only the section that governs it."""
    figures = member._figures()
    sections = [each for each in figures if not isinstance(each, Chart)]
    if not all_zones and len(sections) > 1:
        zone = ((member.governing and member.governing.where) or "").rpartition(", ")[0]
        kept = next((each for each in sections if each.title == f"Section, {zone}"), sections[0])
        figures = [each for each in figures if each is kept or isinstance(each, Chart)]
    return [
        Drawing(each.title, draw_chart(each) if isinstance(each, Chart) else draw_section(each))
        for each in figures
    ]
