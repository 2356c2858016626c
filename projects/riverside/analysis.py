"""Computes the forces of Riverside Offices, an invented building, and writes its model and its tables.

Each grid line is a plane frame with fixed bases, solved by the stiffness method with cracked
stiffnesses. Slabs are continuous strips. Units are kN and m. Run it with Python to write the files again.
"""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

HERE = Path(__file__).parent
LINES, ROWS, STOREYS = "ABCDE", "123", 3
BAY_X, BAY_Y, HEIGHT = 3.6, 7.5, 3.2
SLAB, CONCRETE, E = 0.15, 24.0, 25.7e6
FINISHES, LIVE, FACADE, WIND = 2.5, 3.0, 7.0, 1.1  # kPa, but the facade in kN/m; the roof is a terrace
GIRDER, TIE_BEAM, SQUARE, ROUND = (0.3, 0.6), (0.3, 0.4), 0.4, 0.45
SHARES = (0.0, 0.25, 0.5, 0.75, 1.0)

COMBINATIONS = {
    "1.4D": {"D": 1.4},
    "1.2D+1.6L": {"D": 1.2, "L odd": 1.6, "L even": 1.6},
    "1.2D+1.6L odd": {"D": 1.2, "L odd": 1.6},
    "1.2D+1.6L even": {"D": 1.2, "L even": 1.6},
    **{
        f"{gravity}{sign}{wind}": {**factors, wind: float(f"{sign}1")}
        for gravity, factors in (("1.2D+L", {"D": 1.2, "L odd": 1.0, "L even": 1.0}), ("0.9D", {"D": 0.9}))
        for wind in ("Wx", "Wy")
        for sign in "+-"
    },
}
FORCES = ("P", "V", "M", "Vx", "Vy", "Mx", "My")
# By member and station, then by load and force, with rccheck's signs.
Effects = dict[tuple[str, float], dict[tuple[str, str], float]]


class Bar(NamedTuple):
    start: int
    end: int
    length: float
    upright: bool
    area: float
    inertia: float
    load: float  # downward, on a level bar


def end_forces(bars: list[Bar], held: list[int], pushes: dict[int, float]) -> list[np.ndarray]:
    """The forces on each bar's ends in its own axes. Node n has the freedoms 3n to 3n + 2."""
    size = 3 * (max(bar.end for bar in bars) + 1)
    stiffness, loads, parts = np.zeros((size, size)), np.zeros(size), []
    for bar in bars:
        n, local = bar.length, np.zeros((6, 6))
        local[np.ix_([0, 3], [0, 3])] = E * bar.area / n * np.array([[1, -1], [-1, 1]])
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = (
            E * bar.inertia / n**3 * shape * np.outer([1, n] * 2, [1, n] * 2)
        )
        turn = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] if bar.upright else np.eye(3))
        fixed = bar.load * n * np.array([0, 1 / 2, n / 12, 0, 1 / 2, -n / 12])
        freedoms = [3 * node + i for node in (bar.start, bar.end) for i in range(3)]
        stiffness[np.ix_(freedoms, freedoms)] += turn.T @ local @ turn
        loads[freedoms] -= turn.T @ fixed
        parts.append((local @ turn, freedoms, fixed))
    for node, push in pushes.items():
        loads[3 * node] += push
    free, moved = np.setdiff1d(np.arange(size), held), np.zeros(size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return [matrix @ moved[freedoms] + fixed for matrix, freedoms, fixed in parts]


def column_section(grid: str) -> tuple[float, float]:
    """Area and inertia. The columns of the middle row stand free in the offices, and are round."""
    if grid[1] == "2" and grid[0] in "BCD":
        return np.pi * ROUND**2 / 4, np.pi * ROUND**4 / 64
    return SQUARE**2, SQUARE**4 / 12


def floor_load(load: str, bay: int) -> float:
    """In kPa. Live load stands on the odd or the even bays of the frame or strip."""
    return SLAB * CONCRETE + FINISHES if load == "D" else LIVE * (load == ("L odd", "L even")[bay % 2])


def record_span(effects: Effects, name: str, bar: Bar, ends: np.ndarray, load: str) -> None:
    for x in (round(share * bar.length, 3) for share in SHARES):
        effects[name, x][load, "V"] += ends[1] - bar.load * x
        effects[name, x][load, "M"] += ends[1] * x - ends[2] - bar.load * x**2 / 2


def add_frame(effects: Effects, grids: list[str], axis: str, at_edge: bool, load: str) -> None:
    """Girders run along y and carry the slab. Tie beams run along x, and carry only themselves."""
    span, across, (b, h) = (BAY_Y, BAY_X, GIRDER) if axis == "y" else (BAY_X, BAY_Y, TIE_BEAM)
    width, count = across / (1 + at_edge), len(grids)
    bars, names = [], []
    for storey in range(1, STOREYS + 1):
        for i, grid in enumerate(grids):
            node, (area, inertia) = storey * count + i, column_section(grid)
            bars.append(Bar(node - count, node, HEIGHT, True, area, 0.7 * inertia, 0.0))
            names.append(f"L{storey}-C{grid}")
            if i:
                own = (b * (h - SLAB) * CONCRETE + FACADE * at_edge) * (load == "D")
                w = own + width * floor_load(load, i - 1) * (axis == "y")
                # The flange doubles the web's inertia.
                bars.append(Bar(node - 1, node, span, False, b * h, 0.35 * 2 * b * h**3 / 12, w))
                names.append(f"L{storey}-{'G' if axis == 'y' else 'B'}{grids[i - 1]}")
    heights = {storey * count: HEIGHT / (1 + (storey == STOREYS)) for storey in range(1, STOREYS + 1)}
    pushes = {node: WIND * width * height for node, height in heights.items() if load == f"W{axis}"}
    for name, bar, ends in zip(names, bars, end_forces(bars, list(range(3 * count)), pushes), strict=True):
        if not bar.upright:
            record_span(effects, name, bar, ends, load)
            continue
        for x in (0.0, HEIGHT):
            weight = bar.area * CONCRETE * (HEIGHT * (STOREYS + 1 - int(name[1])) - x)
            effects[name, x][load, "P"] += ends[0] + weight * (load == "D" and axis == "y")
            effects[name, x][load, f"V{axis}"] += ends[1]
            effects[name, x][load, "Mx" if axis == "y" else "My"] += ends[2] - ends[1] * x


def unfactored() -> Effects:
    effects: Effects = defaultdict(lambda: defaultdict(float))
    for load in ("D", "L odd", "L even", "Wx", "Wy"):
        for line in LINES:
            add_frame(effects, [line + row for row in ROWS], "y", line in "AE", load)
        for row in ROWS:
            add_frame(effects, [line + row for line in LINES], "x", row != "2", load)
        strip = [
            Bar(i, i + 1, BAY_X, False, SLAB, SLAB**3 / 12, floor_load(load, i))
            for i in range(len(LINES) - 1)
        ]
        held = [0, *range(1, 3 * len(LINES), 3)]
        for line, bar, ends in zip(LINES, strip, end_forces(strip, held, {}), strict=False):
            for storey in range(1, STOREYS + 1):
                record_span(effects, f"L{storey}-S{line}", bar, ends, load)
    return effects


def factored(kinds: str) -> Iterator[tuple[str, str, float, dict[str, float]]]:
    """Member, combination, station and forces, for the members whose label starts with one of `kinds`."""
    for (name, x), found in sorted(unfactored().items()):
        for case, factors in COMBINATIONS.items() if name[3] in kinds else ():
            if name[3] != "S" or "W" not in case:
                present = [force for force in FORCES if ("D", force) in found]
                # The nudge keeps a value that ends in 5 from rounding differently on another processor.
                sums = {f: sum(k * found[load, f] for load, k in factors.items()) + 1e-7 for f in present}
                yield name, case, x, {force: round(float(value), 1) + 0.0 for force, value in sums.items()}


def model_text() -> Iterator[str]:
    """The frame, in the form of ETABS's model text."""
    grids = [line + row for line in LINES for row in ROWS]
    lines = {
        f"C{grid}": (grid, grid, "round" if column_section(grid)[0] != SQUARE**2 else "square")
        for grid in grids
    }
    for line, row in grids:
        if row != ROWS[-1]:
            lines[f"G{line}{row}"] = (
                line + row,
                f"{line}{int(row) + 1}",
                "edge-girder" if line in "AE" else "girder",
            )
        if line != LINES[-1]:
            lines[f"B{line}{row}"] = line + row, chr(ord(line) + 1) + row, "tie-beam"
    rectangles = {"girder": GIRDER, "edge-girder": GIRDER, "tie-beam": TIE_BEAM, "square": (SQUARE, SQUARE)}
    yield from ("$ CONTROLS", '  UNITS  "KN"  "M"  "C"', "$ STORIES - IN SEQUENCE FROM TOP")
    yield from (f'  STORY "L{storey}"  HEIGHT {HEIGHT}' for storey in range(STOREYS, 0, -1))
    yield from ('  STORY "Base"  ELEV 0', "$ MATERIAL PROPERTIES")
    yield f'  MATERIAL  "C30"  TYPE "Concrete"  WEIGHTPERVOLUME {CONCRETE:g}  FC 30000'
    yield "$ FRAME SECTIONS"
    for name, (b, h) in rectangles.items():
        yield f'  FRAMESECTION  "{name}"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D {h} B {b}'
    yield f'  FRAMESECTION  "round"  MATERIAL "C30"  SHAPE "Concrete Circle"  D {ROUND}'
    yield "$ POINT COORDINATES"
    yield from (f'  POINT "{a}{b}"  {LINES.index(a) * BAY_X:g} {ROWS.index(b) * BAY_Y:g}' for a, b in grids)
    yield "$ LINE CONNECTIVITIES"
    for label, (start, end, _) in lines.items():
        kind = "COLUMN" if start == end else "BEAM"
        yield f'  LINE  "{label}"  {kind}  "{start}"  "{end}"  {int(start == end)}'
    yield "$ LINE ASSIGNS"
    for storey in range(1, STOREYS + 1):
        for label, (start, end, section) in lines.items():
            yield f'  LINEASSIGN  "{label}"  "L{storey}"  SECTION "{section}"' + (
                "  ANG 90" if start == end else ""
            )
    yield "$ END OF MODEL FILE"


def tables() -> dict[str, str]:
    def text(header: str, kinds: str, forces: tuple[str, ...]) -> str:
        rows = (
            [name, case, f"{x:g}", *(str(found.get(f, "")) for f in forces)]
            for name, case, x, found in factored(kinds)
        )
        return "".join(f"{line}\n" for line in (header, *map(",".join, rows)))

    frame = "member,case,at (m),P (kN),V (kN),M (kN*m),Vx (kN),Vy (kN),Mx (kN*m),My (kN*m)"
    return {
        "riverside.e2k": "".join(f"{line}\n" for line in model_text()),
        "frames.csv": text(frame, "BGC", FORCES),
        "slabs.csv": text("member,case,at (m),V (kN/m),M (kN*m/m)", "S", ("V", "M")),
    }


def write_workbook(path: Path) -> None:
    """The frames' forces as ETABS would lay them out, with tension positive."""
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    for thing, kinds in (("Beam", "BG"), ("Column", "C")):
        sheet = book.create_sheet(f"Element Forces - {thing}s")
        sheet.append([f"TABLE:  Element Forces - {thing}s"])
        sheet.append(
            ["Story", thing, "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
        )
        sheet.append([None] * 4 + ["m"] + ["kN"] * 3 + ["kN-m"] * 3)
        for name, case, x, f in factored(kinds):
            beam = "M" in f
            forces = (
                [0, -f["V"], 0, 0, 0, f["M"]] if beam else [-f["P"], f["Vy"], f["Vx"], 0, f["My"], f["Mx"]]
            )
            sheet.append([*name.split("-"), case, "Combination", x, *forces])
    book.save(path)


if __name__ == "__main__":
    for file, content in tables().items():
        (HERE / file).write_text(content, encoding="utf-8", newline="\n")
    write_workbook(HERE / "etabs.xlsx")
