"""Reads materials, sections and load cases from the tables of ETABS or SAP2000."""

from __future__ import annotations

import math
from collections import defaultdict

from rccheck.errors import InputError
from rccheck.exports.model.model import ColumnBars, Material, Model, Section, WallSection, load_of
from rccheck.exports.model.model_units import LIGHTEST_NORMAL_WEIGHT
from rccheck.exports.model.rows import Row

_SIZES = {
    "h": ("depth", "totaldepth", "diameter", "t3"),
    "b": ("width", "totalwidth", "t2"),
    "hf": ("flangethickness", "horizontallegthickness", "tf"),
    "bw": ("webthicknessattip", "webthickness", "webthicknessatflange", "verticallegthickness", "tw"),
}


def read_materials(tables: dict[str, list[Row]], model: Model) -> None:
    def material(row: Row) -> Material:
        return model.materials.setdefault(row.text("material", "name") or "", Material())

    for row in tables["materials"]:
        material(row).concrete = row.says("type", "concrete") if row.text("type") else None
    for row in tables["concretes"]:
        found, flag = material(row), row.text("ltwtconc", "lightweight")
        found.concrete, found.fc = True, row.stress("fc")
        found.lightweight = None if flag is None else flag.lower() == "yes"
    for row in tables["weights"]:
        weight = row.number("unitweight", powers=(1, -3)) or 0.0
        if LIGHTEST_NORMAL_WEIGHT / 2 < weight < LIGHTEST_NORMAL_WEIGHT:
            material(row).lightweight = True
    for row in tables["steels"]:
        material(row).fy = row.stress("fy")
    model.lists_concretes = bool(tables["concretes"])


def _size(row: Row, *headers: str) -> float | None:
    """A size that cannot be read is a fault only of the members that have it."""
    try:
        return row.length(*headers)
    except InputError:
        return None


def read_sections(tables: dict[str, list[Row]], model: Model) -> None:
    def section(row: Row) -> Section:
        return model.sections.setdefault(row.text("name", "sectionname") or "", Section())

    for table in ("sections", "concrete rectangular", "concrete circle", "concrete tee", "concrete l"):
        for row in tables[table]:
            found = section(row)
            found.material = row.text("material") or found.material
            found.shape = row.text("shape") if table == "sections" else table
            for name, headers in _SIZES.items():
                setattr(found, name, _size(row, *headers) or getattr(found, name))
    areas = {row.text("name", "rebarid"): row.number("area", powers=(0, 2)) for row in tables["bar sizes"]}
    for row in tables["bars"]:
        found = section(row)
        found.bar_material = row.text("longitudinalbarmaterial", "rebarmatl") or found.bar_material
        found.tie_material = row.text("tiebarmaterial", "rebarmatc") or found.tie_material
        if row.says("isdesigned", "no") or row.says("reinftype", "check"):
            found.bars = _column_bars(row, areas)
    for row in tables["wall sections"]:
        model.wall_sections[row.text("name") or ""] = WallSection(
            _size(row, "wallthickness"), row.text("material")
        )


def _column_bars(row: Row, areas: dict[str | None, float | None]) -> ColumnBars | None:
    def count(*headers: str) -> int:
        return math.floor(row.number(*headers) or 0)

    bar, tie = (
        areas.get(row.text("longitudinalbarsize", "barsizel")),
        areas.get(row.text("tiebarsize", "barsizec")),
    )
    spacing, cover = row.length("tiebarspacing", "spacingc"), row.length("clearcovertoties", "cover")
    counts: tuple[int, ...] = count("numberbars3dir", "numbars3dir"), count("numberbars2dir", "numbars2dir")
    if row.says("reinforcementconfiguration", "circular") or row.says("reinfconfig", "circular"):
        counts = (count("numberbarscirc", "numberbarscircular", "numberbars", "numbarscirc"),)
    corner = areas.get(row.text("cornerbarsize")) if row.text("cornerbarsize") else bar
    if not (bar and corner and tie and spacing and cover and all(counts)):
        return None
    return ColumnBars(
        counts=counts,
        bar=bar,
        corner=corner,
        tie=tie,
        spacing=spacing,
        legs=(count("numberties3dir", "numcbars3") or 2, count("numberties2dir", "numcbars2") or 2),
        spiral=(row.text("tiebartype", "tietype", "latreinf") or "").lower().startswith("spiral"),
        cover=cover,
    )


def read_cases(tables: dict[str, list[Row]], model: Model) -> None:
    marked = {
        "frame": [row for row in tables["frame cases"] if row.says("combotype", "strength")]
        + [row for row in tables["combinations"] if row.says("concdesign", "strength")],
        "wall": [row for row in tables["wall cases"] if row.says("combotype", "strength")],
    }
    model.strength_cases = {
        family: [row.text("comboname") or "" for row in rows] for family, rows in marked.items() if rows
    }
    types = {
        row.text("name", "loadpat"): load_of(row.text("type", "designtype")) for row in tables["patterns"]
    }
    terms, case = defaultdict(list), ""
    for row in tables["static cases"]:
        case = row.text("name", "case") or case
        terms[case].append((types.get(row.text("loadname")), row.number("loadsf")))
    for case, ((load, factor), *others) in terms.items():
        if load and factor == 1 and not others:
            model.loads[case] = load
    for row in tables["cases"]:
        if "spec" in (row.text("type") or "").lower():
            model.loads[row.text("name", "case") or ""] = "E"
