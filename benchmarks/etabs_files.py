"""A frame with walls, written in the layouts of ETABS. Lengths are in metres."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple, TypeAlias

import xlsxwriter

Cells: TypeAlias = list[str | float]
CONCRETE, STRENGTH = "C40", 40  # MPa
LOAD_PATTERNS = {"Dead": "Dead", "Live": "Live", "EX": "Seismic", "EY": "Seismic"}


class Frame(NamedTuple):
    storey: int  # from 1
    label: str
    start: int  # into the points of the plan
    end: int
    section: str
    angle: int

    @property
    def kind(self) -> str:
        return "Column" if self.start == self.end else "Beam"


class Pier(NamedTuple):
    storey: int
    label: str
    start: int
    end: int
    thickness: float


class Layout(NamedTuple):
    heights: list[float]
    points: list[tuple[float, float]]
    sections: dict[str, tuple[float, float]]  # width and depth
    frames: list[Frame]
    piers: list[Pier]

    def length(self, member: Frame | Pier) -> float:
        plan = math.dist(self.points[member.start], self.points[member.end])
        return round(plan, 3) or self.heights[member.storey - 1]

    def column_side(self, storey: int) -> float:
        """The shorter one."""
        return self.sections[self.frames[(storey - 1) * len(self.frames) // len(self.heights)].section][0]


def model_text(layout: Layout, combinations: Sequence[Sequence[float]]) -> Iterator[str]:
    yield from ("$ CONTROLS", 'UNITS "KN" "M" "C"', "$ STORIES - IN SEQUENCE FROM TOP")
    for storey, height in reversed(list(enumerate(layout.heights, 1))):
        yield f'STORY "L{storey}" HEIGHT {height}'
    yield from ('STORY "Base" ELEV 0', "$ MATERIAL PROPERTIES")
    yield f'MATERIAL "{CONCRETE}" TYPE "Concrete" WEIGHTPERVOLUME 24'
    yield from (f'MATERIAL "{CONCRETE}" FC {1000 * STRENGTH}', "$ FRAME SECTIONS")
    for name, (width, depth) in layout.sections.items():
        yield f'FRAMESECTION "{name}" MATERIAL "{CONCRETE}" SHAPE "Concrete Rectangular" D {depth} B {width}'
    yield "$ WALL PROPERTIES"
    for thickness in {pier.thickness for pier in layout.piers}:
        yield f'SHELLPROP "W{thickness}" PROPTYPE "Wall" MATERIAL "{CONCRETE}" WALLTHICKNESS {thickness}'
    yield "$ POINT COORDINATES"
    yield from (f'POINT "{i}" {x} {y}' for i, (x, y) in enumerate(layout.points))
    yield "$ LINE CONNECTIVITIES"
    for each in (frame for frame in layout.frames if frame.storey == 1):
        storeys = int(each.kind == "Column")
        yield f'LINE "{each.label}" {each.kind.upper()} "{each.start}" "{each.end}" {storeys}'
    yield "$ AREA CONNECTIVITIES"
    for _, label, start, end, _ in (pier for pier in layout.piers if pier.storey == 1):
        yield f'AREA "W{label}" PANEL 4 "{start}" "{end}" "{end}" "{start}" 1 1 0 0'
    yield "$ LINE ASSIGNS"
    for each in layout.frames:
        yield f'LINEASSIGN "{each.label}" "L{each.storey}" SECTION "{each.section}" ANG {each.angle}'
    yield "$ AREA ASSIGNS"
    for storey, label, _, _, thickness in layout.piers:
        yield f'AREAASSIGN "W{label}" "L{storey}" SECTION "W{thickness}" PIER "{label}"'
    yield "$ LOAD PATTERNS"
    yield from (f'LOADPATTERN "{name}" TYPE "{kind}"' for name, kind in LOAD_PATTERNS.items())
    yield "$ LOAD CASES"
    for name in LOAD_PATTERNS:
        yield from (f'LOADCASE "{name}" TYPE "Linear Static"', f'LOADCASE "{name}" LOADPAT "{name}" SF 1')
    yield "$ LOAD COMBINATIONS"
    for number, factors in enumerate(combinations, 1):
        yield f'COMBO "U{number}" TYPE "Linear Add"'
        for case, factor in zip(LOAD_PATTERNS, factors, strict=True):
            if factor:
                yield f'COMBO "U{number}" LOADCASE "{case}" SF {factor}'
        yield from (
            f'COMBO "U{number}" DESIGN "{what}" COMBOTYPE "Strength"' for what in ("Concrete", "Wall")
        )
    yield "$ END OF MODEL FILE\n"


def model_tables(layout: Layout, combinations: int) -> dict[str, list[Cells]]:
    def table(title: str, headers: str, rows: Iterator[Cells] | list[Cells]) -> None:
        """A header has its unit after a colon."""
        names, _, units = zip(*(each.partition(":") for each in headers.split(",")), strict=True)
        tables[title] = [list(names), list(units), *rows]

    def point(storey: int, number: int) -> int:
        return storey * len(layout.points) + number + 1

    def pier_row(pier: Pier) -> Cells:
        size = [layout.length(pier), pier.thickness]
        centre = [
            (a + b) / 2 for a, b in zip(layout.points[pier.start], layout.points[pier.end], strict=True)
        ]
        ends = [*centre, levels[pier.storey - 1], *centre, levels[pier.storey]]
        return [names[pier.storey], pier.label, 0, *size, *size, CONCRETE, *ends]

    tables: dict[str, list[Cells]] = {}
    levels = [round(each, 3) for each in (0, *accumulate(layout.heights))]
    names, frames = ["Base", *(f"L{i}" for i in range(1, len(levels)))], list(enumerate(layout.frames, 1))
    table(
        "Story Definitions",
        "Tower,Name,Height:m",
        [["T1", *each] for each in zip(names[1:], layout.heights, strict=True)][::-1],
    )
    table(
        "Point Object Connectivity",
        "UniqueName,Story,PointBay,X:m,Y:m,Z:m",
        (
            [point(s, i), names[s], str(i), *xy, z]
            for s, z in enumerate(levels)
            for i, xy in enumerate(layout.points)
        ),
    )
    for kind in ("Beam", "Column"):
        table(
            f"{kind} Object Connectivity",
            f"Unique Name,Story,{kind}Bay,UniquePtI,UniquePtJ,Length:m",
            (
                [
                    i,
                    names[f.storey],
                    f.label,
                    point(f.storey - (kind == "Column"), f.start),
                    point(f.storey, f.end),
                    layout.length(f),
                ]
                for i, f in frames
                if f.kind == kind
            ),
        )
    table(
        "Frame Assignments - Summary",
        "Story,Label,UniqueName,Design Type,Length:m,Analysis Section,Design Section,Axis Angle:deg",
        (
            [names[f.storey], f.label, i, f.kind, layout.length(f), f.section, f.section, f.angle or ""]
            for i, f in frames
        ),
    )
    sections = "Frame Section Property Definitions"
    table(
        f"{sections} - Summary",
        "Name,Material,Shape",
        ([name, CONCRETE, "Concrete Rectangular"] for name in layout.sections),
    )
    table(
        f"{sections} - Concrete Rectangular",
        "Name,Material,Depth:m,Width:m",
        ([name, CONCRETE, depth, width] for name, (width, depth) in layout.sections.items()),
    )
    table("Material Properties - Concrete Data", "Material,Fc:MPa,LtWtConc", [[CONCRETE, STRENGTH, "No"]])
    sizes = ",".join(f"{size} {end}:m" for end in ("Bottom", "Top") for size in ("Width", "Thickness"))
    centres = ",".join(f"CG {end} {axis}:m" for end in ("Bottom", "Top") for axis in "XYZ")
    table(
        "Pier Section Properties",
        f"Story,Pier,AxisAngle:deg,{sizes},Material,{centres}",
        map(pier_row, layout.piers),
    )
    for what in ("Concrete Frame", "Shear Wall"):
        table(
            f"{what} Design Load Combination Data",
            "Combo Type,Combo Name",
            (["Strength", f"U{i + 1}"] for i in range(combinations)),
        )
    return tables


def write_workbook(path: Path, tables: dict[str, list[Cells]]) -> None:
    with xlsxwriter.Workbook(path) as book:
        for title, rows in tables.items():
            sheet = book.add_worksheet()
            for number, row in enumerate([[f"TABLE:  {title}"], *rows]):
                sheet.write_row(number, 0, row)
