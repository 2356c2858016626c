"""Reads the objects of a model from the tables of ETABS or SAP2000."""

from __future__ import annotations

import math
from collections import defaultdict

from rccheck.building.geometry.parts import Point, Slab, is_level
from rccheck.building.placement import Family, ObjectName
from rccheck.errors import quoted, refusal
from rccheck.exports.model.csi_properties import read_cases, read_materials, read_sections
from rccheck.exports.model.model import Frame, Model, Panel, WallPart
from rccheck.exports.model.model_units import is_us
from rccheck.exports.model.rows import Row

Tables = dict[str, list[Row]]


def model_of_tables(tables: Tables) -> Model:
    model = Model()
    model.in_us_units = any(
        is_us(unit) for rows in tables.values() for row in rows[:1] for unit in row.units.values()
    )
    _read_storeys(tables, model)
    read_materials(tables, model)
    read_sections(tables, model)
    read_cases(tables, model)
    points = {row.text("uniquename", "joint"): _coordinates(row) for row in tables["points"]}
    _read_frames(tables, model, points)
    _read_areas(tables, model, points)
    for family in ("pier", "spandrel"):
        for row in tables[family]:
            part = _pier(row) if family == "pier" else _spandrel(row)
            model.wall_parts[_name(row, family, family)] = part
    return model


def _name(row: Row, family: Family, *headers: str) -> ObjectName:
    if (label := row.text(*headers)) is None:
        raise refusal(row.source, "this row names no object; fill that in, or export the table again")
    return ObjectName(family, row.text("story", "storey") or "", label)


def _read_storeys(tables: Tables, model: Model) -> None:
    level = next((row.length("bselev") for row in tables["base"]), None) or 0.0
    for row in tables["base"][:1]:
        model.storeys[row.text("bsname") or "Base"] = level, 0.0
    for row in reversed(tables["storeys"]):
        level += (height := row.length("height") or 0.0)
        model.storeys[row.text("name") or ""] = level, height


def _coordinates(row: Row) -> Point:
    x, y, z = (row.length(f"global{axis}", axis, f"{axis}orr") for axis in "xyz")
    if x is None or y is None or z is None:
        raise refusal(row.source, "this point lacks a coordinate; export the table again")
    return x, y, z


def _point(row: Row, points: dict[str | None, Point], *headers: str) -> Point:
    if (name := row.text(*headers)) is None or name not in points:
        raise refusal(row.source, f"the model has no point {quoted(name or '')}; export all of its points")
    return points[name]


def _read_frames(tables: Tables, model: Model, points: dict[str | None, Point]) -> None:
    labels = {
        _coordinates(row): (row.text("story") or "", row.text("pointbay", "joint") or "")
        for row in tables["points"]
    }
    for kind in ("beam", "column", "brace", "frames"):
        for row in tables[kind]:
            frame = Frame(row.source, None if kind == "frames" else kind, length=row.length("length"))
            if points:
                frame.start, frame.end = (
                    _point(row, points, f"uniquept{end}", f"joint{end}") for end in "ij"
                )
                frame.foot = labels.get(min(frame.start, frame.end, key=lambda point: point[2]))
            model.frames[_name(row, "frame", f"{kind}bay", "label", "frame")] = frame
    for row in tables["assignments"]:
        frame = model.frames.setdefault(_name(row, "frame", "label", "frame"), Frame(row.source))
        frame.kind = frame.kind or (row.text("designtype") or "").lower() or None
        frame.section = (
            row.text("analysissection", "sectionproperty", "analsect", "sectprop") or frame.section
        )
        frame.shape = row.text("shape", "sectiontype") or frame.shape
        frame.material = row.text("matprop", "materialoverwrite", "material") or frame.material
        frame.length = row.length("length") or frame.length
        frame.angle = row.number("axisangle", "angle") or frame.angle
        if "offseti" in row.cells or "lengthi" in row.cells:
            frame.offsets = row.length("offseti", "lengthi") or 0.0, row.length("offsetj", "lengthj") or 0.0
        if "m3i" in row.cells:
            frame.released = row.says("m3i", "yes"), row.says("m3j", "yes")
    _read_mesh(tables, model)


def _read_mesh(tables: Tables, model: Model) -> None:
    """The analysis mesh stands in for missing connectivity. An object's elements are listed in order."""
    points = {row.text("elementname"): _coordinates(row) for row in tables["mesh points"]}
    lacking = {name for name, frame in model.frames.items() if frame.start is None}
    for row in tables["mesh frames"] if points else ():
        if (name := ObjectName("frame", row.text("story") or "", row.text("objectlabel") or "")) in lacking:
            frame = model.frames[name]
            frame.start = frame.start or _point(row, points, "elmjti")
            frame.end = _point(row, points, "elmjtj")


def _read_areas(tables: Tables, model: Model, points: dict[str | None, Point]) -> None:
    if not points:
        return
    assigned: dict[str | None, dict[str, str]] = defaultdict(dict)
    for row in tables["area assignments"]:
        headers = ["piername", "spandrelname", "sectionproperty"]
        assigned[row.text("uniquename")] |= {name: text for name in headers if (text := row.text(name))}
    for table in ("panels", "slabs"):
        corners: dict[str | None, tuple[Row, list[Point]]] = {}
        name = None
        for row in tables[table]:  # further rows continue an area that has more than four corners
            name = row.text("uniquename") or name
            headers = [f"uniquept{n}" for n in range(1, 5)]
            corners.setdefault(name, (row, []))[1].extend(
                _point(row, points, h) for h in headers if row.text(h)
            )
        for name, (row, own) in corners.items():
            if len(own) > 2 and table == "panels":
                keys = assigned[name]
                model.panels.append(
                    Panel(
                        source=row.source,
                        storey=row.text("story") or "",
                        corners=own,
                        section=keys.get("sectionproperty"),
                        pier=keys.get("piername"),
                        spandrel=keys.get("spandrelname"),
                    )
                )
            elif len(own) > 2 and is_level(own):
                model.slabs.append(Slab(own[0][2], [each[:2] for each in own]))


def _smaller(row: Row, name: str, *ends: str) -> tuple[float | None, bool]:
    """Of the sizes at the two ends, with whether they differ."""
    sizes = [size for end in ends if (size := row.length(f"{name}{end}"))]
    return min(sizes, default=None), bool(sizes) and max(sizes) - min(sizes) > 1


def _pier(row: Row) -> WallPart:
    (length, narrows), (thickness, thins) = (
        _smaller(row, name, "bottom", "top") for name in ("width", "thickness")
    )
    x, y, bottom, top = (row.length(f"cg{name}") for name in ("bottomx", "bottomy", "bottomz", "topz"))
    part = WallPart(row.source, length, thickness, material=row.text("material"), varies=narrows or thins)
    if bottom is not None and top is not None:
        part.bottom, part.height = bottom, top - bottom
    if x is not None and y is not None and length:
        angle = math.radians(row.number("axisangle") or 0.0)
        u, v = length / 2 * math.cos(angle), length / 2 * math.sin(angle)
        part.ends = (x - u, y - v), (x + u, y + v)
    part.angle = row.number("axisangle")
    if row.number("#lineobjects") and row.number("#areaobjects"):
        part.irregular = "it includes a column"
    return part


def _spandrel(row: Row) -> WallPart:
    (depth, narrows), (thickness, thins) = (
        _smaller(row, name, "left", "right") for name in ("depth", "thickness")
    )
    return WallPart(
        row.source,
        row.length("length"),
        thickness,
        depth,
        material=row.text("material"),
        varies=narrows or thins,
    )
