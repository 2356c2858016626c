"""Writes a synthetic tower: 70 % beams, 20 % columns and 10 % slabs, with 100 rows of forces a member.

The order of the random draws defines the tower. Changing it makes earlier figures incomparable.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

MEMBERS_A_STOREY = 200
ROWS_A_MEMBER = 100
HEADER = """\
rccheck: 1
project: Benchmark tower
code: ACI 318-19
units: SI
defaults: {fy: 420, cover: 40}
tables: [forces.csv]
types:
"""


class Type(NamedTuple):
    kind: str
    keys: str
    width: float
    depth: float
    steel: float  # a beam's number of bars, or a slab's spacing


def _beam(rng: Random, extra: float) -> Type:
    b, h, bars = (
        rng.choice((300, 350, 400, 450)),
        rng.choice((500, 600, 700, 800)) + extra,
        rng.choice((3, 4)),
    )
    section = rng.choice((f"b: {b}, h: {h}", f"shape: T, bw: {b}, h: {h}, bf: {b + 900}, hf: 150"))
    span = f"bottom: {bars}d{rng.choice((22, 25))}, top: 3d20, stirrups: d10@{rng.choice((150, 200))}"
    ends = (
        f"{{name: {end}, top: [{bars}d25, 2d20], stirrups: d10@100}}"
        for end in ("left, to: 25%", "right, from: 75%")
    )
    return Type("beam", f"section: {{{section}}}, {span}, zones: [{', '.join(ends)}]", b, h, bars)


def _column(rng: Random, extra: float) -> Type:
    b, h, size = rng.choice((500, 600, 700)) + extra, rng.choice((500, 600, 800)), rng.choice((25, 28, 32))
    if rng.random() < 0.2:
        keys = f"section: {{diameter: {b}}}, bars: {rng.choice((10, 12))}d{size}, spiral: d12@50"
        return Type("column", keys, b, 0.8 * b, 0)
    counts = ", ".join(f"along_{side}: {rng.choice((4, 5))}" for side in "bh")
    steel = f"bars: {{size: d{size}, {counts}}}, ties: {{size: d10, spacing: 200, legs_x: 4, legs_y: 4}}"
    return Type("column", f"section: {{b: {b}, h: {h}}}, {steel}", b, h, 0)


def _slab(rng: Random, extra: float) -> Type:
    h, spacing = rng.choice((150, 180, 200)) + extra, rng.choice((150, 200))
    keys = f"h: {h}, cover: 20, bottom: d12@{spacing}, top: d12@{spacing}, distribution: d10@200"
    return Type("slab", keys, 1000, h, spacing)


def _column_rows(column: Type, use: float, rng: Random) -> Iterator[str]:
    area = column.width * column.depth
    for case in range(ROWS_A_MEMBER // 2):
        share = use * rng.uniform(0.3, 1)
        P = use * rng.uniform(-0.05, 1) * area * 0.016
        ends = [
            [rng.uniform(-1, 1) * share * area * side * 2.4e-6 for side in (column.depth, column.width)]
            for _ in range(2)
        ]
        Vy, Vx = ((foot - head) / 3 for foot, head in zip(*ends, strict=True))
        for at, (Mx, My) in zip((0, 3000), ends, strict=True):
            yield f"U{case},{at},{P:.2f},,,{Vx:.2f},{Vy:.2f},{Mx:.2f},{My:.2f}"


def _span_rows(member: Type, use: float, span: int, axial: bool, rng: Random) -> Iterator[str]:
    if member.kind == "beam":
        shear, moment = member.width * member.depth * 1.4e-3, member.steel * 0.135 * (member.depth - 60)
    else:
        shear, moment = 0.35 * member.depth, 38 * (member.depth - 26) / member.steel
    for row in range(ROWS_A_MEMBER):
        share, x = use * rng.uniform(0.3, 1), row % 5 / 4
        V, M = share * (1 - 2 * x) * shear, share * moment * (8 * x * (1 - x) - 1)
        P = f"{rng.uniform(-20, 40):.2f}" if axial else ""
        yield f"U{row // 5},{x * span:.0f},{P},{V:.2f},{M:.2f},,,,"


def write_tower(folder: Path, members: int = 10_000, distinct: bool = False, scale: float = 1.0) -> Path:
    """With `distinct`, no two members share a section. `scale` multiplies every force."""
    rng, makers = Random(1), [_beam] * 7 + [_column] * 2 + [_slab]
    count = members if distinct else max(10, members // 250 * 10)
    types = [makers[i % 10](rng, round(20 * i / count, 4) if distinct else 0) for i in range(count)]
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "tower.yaml").open("w") as project, (folder / "forces.csv").open("w") as table:
        project.write(HEADER)
        for i, each in enumerate(types):
            project.write(f"  T{i}: {{kind: {each.kind}, {each.keys}, fc: {rng.choice((28, 35, 40))}}}\n")
        project.write("members:\n")
        table.write("member,case,at,P,V,M,Vx,Vy,Mx,My\n")
        for i in range(members):
            member = types[i % count]
            name, use = f"{member.kind[0].upper()}{i}", scale * rng.uniform(0.5, 1.05)
            span = rng.choice((4000, 5000, 6000)) if member.kind == "beam" else 3000
            keys = f"id: {name}, type: T{i % count}, storey: L{i // MEMBERS_A_STOREY + 1}"
            if member.kind == "column":
                rows = _column_rows(member, use, rng)
            else:
                keys, rows = f"{keys}, span: {span}", _span_rows(member, use, span, i % 10 == 0, rng)
            project.write(f"  - {{{keys}}}\n")
            table.writelines(f"{name},{row}\n" for row in rows)
    return folder / "tower.yaml"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--members", type=int, default=10_000)
    parser.add_argument("--distinct", action="store_true", help="give every member a section of its own")
    parser.add_argument("--scale", type=float, default=1.0, help="multiply every force")
    print(write_tower(**vars(parser.parse_args())))
