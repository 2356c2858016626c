"""Reads sections, lengths and concrete strengths from the other tables of an ETABS or SAP2000 export."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rccheck.errors import Source
from rccheck.exports.files.numbers import decimal_mark, with_decimal_point
from rccheck.exports.files.worksheets import Sheet, open_sheets, title_of
from rccheck.exports.headings import split_header
from rccheck.exports.layouts import header_key
from rccheck.reading.files import InputFiles
from rccheck.reading.quantities import parse_quantity
from rccheck.units import Dim, UnitSystem

# No other table is opened: one of them holds the owner's licence number.
_TITLES = {
    "frame section property definitions - concrete rectangular": "sections",
    "frame section property definitions - concrete circle": "sections",
    "frame section properties 01 - general": "sections",
    "frame assignments - section properties": "assignments",
    "frame assignments - summary": "assignments",
    "frame section assignments": "assignments",
    "material properties - concrete data": "materials",
    "material properties 03b - concrete data": "materials",
}
_MEASURES = {
    "depth": "h",
    "t3": "h",
    "width": "b",
    "t2": "b",
    "diameter": "diameter",
    "length": "length",
    "fc": "fc",
}
_SECTION_HEADERS = ("sectionproperty", "analysissection", "sectprop", "analsect")


class FrameProperties(NamedTuple):
    """What the export says of one member. Anything that it does not say clearly is None."""

    name: str | None = None  # of its section
    section: str | None = None  # as the project file writes it
    fc: float | None = None
    length: float | None = None


class _Row(NamedTuple):
    texts: dict[str, str]
    measures: dict[str, float]

    def text(self, *headers: str) -> str:
        return next((self.texts[header] for header in headers if self.texts.get(header)), "")


def read_frames(path: Path, units: UnitSystem) -> dict[tuple[str, str], FrameProperties]:
    """By storey and label."""
    rows: dict[str, list[_Row]] = {name: [] for name in _TITLES.values()}
    sheets = open_sheets(
        path,
        Source(str(path)),
        InputFiles(),
        lambda sheet: _TITLES.get((title_of(sheet.head) or "").lower()),
    )
    for sheet, holds in sheets:
        rows[holds] += _rows(sheet, units)
    strengths = {row.text("material"): row.measures.get("fc") for row in rows["materials"]}
    sections = {row.text("name", "sectionname"): row for row in rows["sections"]}
    frames: dict[tuple[str, str], FrameProperties] = {}
    for row in rows["assignments"]:
        key = row.text("story"), row.text("label", "frame")
        known = frames.get(key, FrameProperties())
        name = row.text(*_SECTION_HEADERS) or known.name
        section = sections.get(name or "")
        fc = strengths.get(section.text("material")) if section else None
        frames[key] = FrameProperties(
            name, _section(section) if section else None, fc, row.measures.get("length", known.length)
        )
    return frames


def _section(row: _Row) -> str | None:
    shape, size = row.text("shape").lower(), row.measures
    if "diameter" in size or (shape == "circle" and "h" in size):
        return f"{{diameter: {size.get('diameter') or size['h']:.6g}}}"
    if shape in ("", "rectangular") and "b" in size and "h" in size:
        return f"{{b: {size['b']:.6g}, h: {size['h']:.6g}}}"
    return None


def _rows(sheet: Sheet, units: UnitSystem) -> Iterator[_Row]:
    """Under the title stand the headers, and then the units."""
    filled = [i for i, row in enumerate(sheet.head) if sum(map(bool, row)) > 1]
    if not filled or filled[0] + 1 >= len(sheet.head):
        return
    headers = [header_key(split_header(cell)[0]) for cell in sheet.head[filled[0]]]
    spellings = dict(zip(headers, sheet.head[filled[0] + 1], strict=False))
    body = sheet.body(filled[0] + 1, len(headers))
    columns = {h: (body.numbers_as_text if h in _MEASURES else body.text)(i) for i, h in enumerate(headers)}
    measured = [header for header in _MEASURES if spellings.get(header)]
    mark = decimal_mark(
        (cell for header in measured for cell in columns[header].texts), sheet.points_are_likely
    )
    for row in range(len(body.lines)):
        measures = {}
        for header in measured:
            try:
                text = f"{with_decimal_point(columns[header].text(row), mark, '')} {spellings[header]}"
                measures[_MEASURES[header]] = parse_quantity(
                    text, Dim.STRESS if header == "fc" else Dim.LENGTH, units
                ).value
            except ValueError:
                continue  # the draft leaves it to be filled in
        yield _Row({header: cells.text(row) for header, cells in columns.items()}, measures)
