"""Computes the forces of Harbour Clinic, an invented special moment frame, and writes its files.

Each grid line is a plane frame with fixed bases. Units are kN and m.
Run `python -m projects.harbour.analysis`.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np

from projects.riverside.analysis import Bar, end_forces

HERE = Path(__file__).parent
LINES, STOREYS, BAY, HEIGHT = 3, 3, 6.0, 3.6
SIDE, WIDTH, DEPTH = 0.6, 0.4, 0.55
FLOOR = {"Dead": 8.0, "Live": 2.5}  # kPa; the dead load includes the frame
BASE_SHEAR = 1.0 / 8  # SDS over R, as a share of the weight
CASES = {"Dead": "Dead", "Live": "Live", "EX": "Seismic", "EY": "Seismic"}
Forces = dict[tuple[str, str, str, float], np.ndarray]  # P, V2, V3, T, M2 and M3, with the signs of ETABS


def label(prefix: str, way: str, line: int, place: int) -> str:
    x, y = (place, line) if way == "X" else (line, place)
    return f"{prefix}{x + 1}{y + 1}"


def add_frame(found: Forces, way: str, line: int, case: str) -> None:
    """The beams of each direction carry half of the floor."""
    load = FLOOR.get(case, 0.0) * BAY / (2 if 0 < line < LINES - 1 else 4)
    bars, names = [], []
    for storey, place in product(range(1, STOREYS + 1), range(LINES)):
        node = storey * LINES + place
        bars.append(Bar(node - LINES, node, HEIGHT, True, SIDE**2, 0.7 * SIDE**4 / 12, 0.0))
        names.append((f"L{storey}", label("C", way, line, place)))
        if place:
            bars.append(Bar(node - 1, node, BAY, False, WIDTH * DEPTH, 0.35 * WIDTH * DEPTH**3 / 12, load))
            names.append((f"L{storey}", label(f"B{way}", way, line, place - 1)))
    shear = BASE_SHEAR * STOREYS * FLOOR["Dead"] * (BAY * (LINES - 1)) ** 2 / LINES * (case == f"E{way}")
    pushes = {
        n * LINES + i: shear * n / sum(range(STOREYS + 1)) / LINES
        for n in range(1, STOREYS + 1)
        for i in range(LINES)
    }
    for name, bar, ends in zip(names, bars, end_forces(bars, list(range(3 * LINES)), pushes), strict=True):
        for at in (0.0, HEIGHT - DEPTH) if bar.upright else np.linspace(SIDE / 2, BAY - SIDE / 2, 5).tolist():
            V, M = bar.load * at - ends[1], ends[1] * at - ends[2] - bar.load * at**2 / 2
            weak = bar.upright and way == "Y"
            found[*name, case, at] += [
                -ends[0] * bar.upright,
                *([0, V, 0, M, 0] if weak else [V, 0, 0, 0, M]),
            ]


def table() -> Iterator[str]:
    found: Forces = defaultdict(lambda: np.zeros(6))
    for case, way, line in product(CASES, "XY", range(LINES)):
        add_frame(found, way, line, case)
    for thing in ("Beam", "Column"):
        yield f"TABLE:  Element Forces - {thing}s"
        yield f"Story,{thing},Output Case,Case Type,Station,P,V2,V3,T,M2,M3"
        yield ",,,,m,kN,kN,kN,kN-m,kN-m,kN-m"
        for (storey, name, case, at), forces in sorted(found.items()):
            if name[0] == thing[0]:
                numbers = ",".join(f"{round(value + 1e-7, 1) + 0.0:g}" for value in forces.tolist())
                yield f"{storey},{name},{case},LinStatic,{at:.2f},{numbers}"
        yield ""


def model_text() -> Iterator[str]:
    yield from ("$ CONTROLS", 'UNITS "KN" "M" "C"')
    yield from (f'STORY "L{n}" HEIGHT {HEIGHT}' for n in range(STOREYS, 0, -1))
    yield from ('STORY "Base" ELEV 0', 'MATERIAL "C30" TYPE "Concrete" WEIGHTPERVOLUME 24 FC 30000')
    for name, b, h in (("K60", SIDE, SIDE), ("G40x55", WIDTH, DEPTH)):
        yield f'FRAMESECTION "{name}" MATERIAL "C30" SHAPE "Concrete Rectangular" D {h} B {b}'
    for x, y in product(range(1, LINES + 1), repeat=2):
        yield f'POINT "{x}{y}" {(x - 1) * BAY} {(y - 1) * BAY}'
        for prefix, i, j in (("C", x, y), ("BX", x + 1, y), ("BY", x, y + 1)):
            if max(i, j) <= LINES:
                kind, section = ("COLUMN", "K60") if prefix == "C" else ("BEAM", "G40x55")
                yield f'LINE "{prefix}{x}{y}" {kind} "{x}{y}" "{i}{j}" {int(prefix == "C")}'
                yield from (
                    f'LINEASSIGN "{prefix}{x}{y}" "L{n}" SECTION "{section}"' for n in range(1, STOREYS + 1)
                )
    for name, kind in CASES.items():
        yield f'LOADPATTERN "{name}" TYPE "{kind}"'
        yield from (f'LOADCASE "{name}" TYPE "Linear Static"', f'LOADCASE "{name}" LOADPAT "{name}" SF 1')
    yield from ("$ END OF MODEL FILE", "")


if __name__ == "__main__":
    (HERE / "harbour.e2k").write_text("\n".join(model_text()))
    (HERE / "forces.csv").write_text("\n".join(table()))
