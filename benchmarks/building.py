"""Writes a framed building as ETABS exports it: the model as text and as tables, and the forces likewise.

The bays all differ, and each row has all six forces. The forces are in equilibrium along each member, but
come from no analysis. The order of the random draws defines the building.
"""

import argparse
import csv
from collections.abc import Iterator
from itertools import accumulate, pairwise, product
from pathlib import Path
from random import Random
from typing import NamedTuple

from etabs_files import Cells, Frame, Layout, Pier, model_tables, model_text, write_workbook

BEAM_STATIONS = 7
# The factors of dead load, live load and the two earthquakes.
COMBINATIONS = [(1.4, 0.0, 0, 0), (1.2, 1.6, 0, 0), (1.2, 1.0, 0, 0)]
COMBINATIONS += [
    (*gravity, *sway) for gravity in ((1.2, 1.0), (0.9, 0.0)) for sway in ((1, 0), (-1, 0), (0, 1), (0, -1))
]
FORCES, UNITS = ["P", "V2", "V3", "T", "M2", "M3"], ["kN"] * 3 + ["kN-m"] * 3
PROJECT = """\
model: {model}
tables: [{results}]
code: ACI 318-19
units: SI
{earthquake}defaults:
  fy: 420
  cover: 40
  concrete: normal
  {seismic}column: {{bracing: braced}}
  wall: {{cover: 25, k: 0.8, curtains: 2, vertical: d16@200, horizontal: d12@200}}
types:
  GIRDER:
    bottom: 3d25
    top: 3d25
    stirrups: {{size: d10, spacing: 125, legs: 3}}
    zones:
      - {{name: left, to: 35%, top: 4d25, stirrups: {{size: d10, spacing: 100, legs: 3}}}}
      - {{name: right, from: 65%, top: 4d25, stirrups: {{size: d10, spacing: 100, legs: 3}}}}
"""


class Projects(NamedTuple):
    from_text: Path
    special: Path
    from_workbooks: Path


def _layout(storeys: int, bays: int, rng: Random) -> Layout:
    xs, ys = ([0, *accumulate(rng.randrange(96, 150) / 20 for _ in range(bays))] for _ in range(2))
    points = [(round(x, 2), round(y, 2)) for x, y in product(xs, ys)]
    grid = [list(range(i * len(ys), (i + 1) * len(ys))) for i in range(len(xs))]
    girders = [pair for line in (*grid, *zip(*grid, strict=True)) for pair in pairwise(line)]
    layout = Layout(
        [4.2, *(rng.choice((3.2, 3.4)) for _ in range(storeys - 1))], points, {"GIRDER": (0.4, 0.6)}, [], []
    )
    walls = [(len(points) + 2 * i, len(points) + 2 * i + 1) for i in range(2)]
    turned = [rng.choice((0, 0, 90)) for _ in points]
    for storey in range(1, storeys + 1):
        side = 600 + (storeys - storey) // 4 * 80
        layout.sections[f"COL{side}"] = (side / 1000, (side + 150) / 1000)
        layout.frames.extend(
            Frame(storey, f"C{i + 1}", i, i, f"COL{side}", angle) for i, angle in enumerate(turned)
        )
        layout.frames.extend(Frame(storey, f"B{i + 1}", *ends, "GIRDER", 0) for i, ends in enumerate(girders))
        layout.piers.extend(Pier(storey, f"P{i + 1}", *ends, 0.3) for i, ends in enumerate(walls))
    points += [(x, y) for y in (-8.0, -16.0) for x in (0.0, 6.0)]
    return layout


def _beam_rows(layout: Layout, beam: Frame, rng: Random) -> Iterator[Cells]:
    length, face = layout.length(beam), layout.column_side(beam.storey) / 2
    clear, along_x = length - 2 * face, layout.points[beam.start][1] == layout.points[beam.end][1]
    dead, live, sway = rng.uniform(14, 24), rng.uniform(5, 11), rng.uniform(20, 70)
    P, V3, T = rng.gauss(0, 8), rng.gauss(0, 0.3), rng.gauss(0, 0.6)
    for number, (D, L, EX, EY) in enumerate(COMBINATIONS, 1):
        w, end = D * dead + L * live, sway * (EX if along_x else EY)
        for station in range(BEAM_STATIONS):
            x = clear * (station / (BEAM_STATIONS - 1) - 0.5)  # from midspan
            V2, M3 = w * x + 2 * end / clear, w * (clear**2 / 24 - x**2 / 2) - 2 * end * x / clear
            yield [f"U{number}", length / 2 + x, P * (D + EX + EY), V2, D * V3, D * T, -D * V3 * x, M3]


def _column_rows(layout: Layout, column: Frame, rng: Random) -> Iterator[Cells]:
    clear, floors = layout.length(column) - 0.6, len(layout.heights) - column.storey + 1
    dead, overturning, sway = floors * rng.uniform(70, 260), floors * rng.gauss(0, 20), rng.uniform(30, 80)
    gravity, T = (rng.gauss(0, 12), rng.gauss(0, 12)), rng.gauss(0, 1)
    for number, (D, L, EX, EY) in enumerate(COMBINATIONS, 1):
        V2, V3 = (D * own + sway * sense for own, sense in zip(gravity, (EX, EY), strict=True))
        P = -dead * (D + 0.3 * L) + overturning * (EX + EY)
        for x in (0, clear / 2, clear):
            yield [f"U{number}", x, P, V2, V3, D * T, V3 * (0.55 * clear - x), V2 * (0.55 * clear - x)]


def _pier_rows(layout: Layout, pier: Pier, rng: Random) -> Iterator[Cells]:
    height, floors = layout.heights[pier.storey - 1], len(layout.heights) - pier.storey + 1
    shear, V3, T = rng.uniform(15, 25) * floors, rng.gauss(0, 2), rng.gauss(0, 3)
    for number, (D, L, EX, _) in enumerate(COMBINATIONS, 1):
        for place, arm in (("Top", 0.0), ("Bottom", height)):
            P, V2 = -110 * floors * (D + 0.3 * L), shear * EX
            yield [f"U{number}", place, P, V2, V3, T, V3 * (arm - height / 2), V2 * (arm + height)]


def result_tables(layout: Layout, rng: Random) -> dict[str, list[Cells]]:
    def rounded(row: Cells) -> Cells:
        return [
            row[0],
            "Combination",
            *(round(each, 3) + 0.0 if not isinstance(each, str) else each for each in row[1:]),
        ]

    tables: dict[str, list[Cells]] = {}
    for kind, rows_of in (("Beam", _beam_rows), ("Column", _column_rows)):
        head = ["Story", kind, "Unique Name", "Output Case", "Case Type", "Station", *FORCES]
        tables[f"Element Forces - {kind}s"] = [head, [""] * 5 + ["m", *UNITS]] + [
            [f"L{frame.storey}", frame.label, unique, *rounded(row)]
            for unique, frame in enumerate(layout.frames, 1)
            if frame.kind == kind
            for row in rows_of(layout, frame, rng)
        ]
    head = ["Story", "Pier", "Output Case", "Case Type", "Location", *FORCES]
    tables["Pier Forces"] = [head, [""] * 5 + UNITS] + [
        [f"L{pier.storey}", pier.label, *rounded(row)]
        for pier in layout.piers
        for row in _pier_rows(layout, pier, rng)
    ]
    return tables


def _project(path: Path, layout: Layout, model: str, results: str, special: bool = False) -> Path:
    seismic = ('earthquake: {cases: "*"}\n', "seismic: special\n  ") if special else ("", "")
    text = PROJECT.format(model=model, results=results, earthquake=seismic[0], seismic=seismic[1])
    for name, (side, _) in list(layout.sections.items())[1:]:
        count = round(side / 0.17) + 1
        ties = f"size: d14, spacing: 100, legs_x: {count}, legs_y: {count}"
        text += f"  {name}: {{bars: {{size: d32, along_b: {count}, along_h: {count}}}, ties: {{{ties}}}}}\n"
    path.write_text(text)
    return path


def write_building(folder: Path, storeys: int = 45, bays: int = 8, workbooks: bool = True) -> Projects:
    rng = Random(1)
    layout = _layout(storeys, bays, rng)
    results = result_tables(layout, rng)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "model.e2k").write_text("\n".join(model_text(layout, COMBINATIONS)))
    with (folder / "results.csv").open("w", newline="") as file:
        for title, rows in results.items():
            csv.writer(file).writerows([[f"TABLE:  {title}"], *rows])
    if workbooks:
        write_workbook(folder / "model.xlsx", model_tables(layout, len(COMBINATIONS)))
        write_workbook(folder / "results.xlsx", results)
    return Projects(
        _project(folder / "text.yaml", layout, "model.e2k", "results.csv"),
        _project(folder / "special.yaml", layout, "model.e2k", "results.csv", special=True),
        _project(folder / "workbooks.yaml", layout, "model.xlsx", "results.xlsx"),
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--storeys", type=int, default=45)
    parser.add_argument("--bays", type=int, default=8)
    parser.add_argument("--no-workbooks", dest="workbooks", action="store_false")
    print(write_building(**vars(parser.parse_args())).from_text)
