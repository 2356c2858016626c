"""Times rccheck beside other programs: python benchmarks/peers.py [BEAMS] [COLUMNS] [ROUNDS].

It needs the extra `peers`.

Members. All are random rectangles in SI, and no two have one section, but for the beams that come in types of
25 as the tower's do. A beam has 20 load cases of M and V. A column has 12 bars, and 20 or 100 rows of P, Mx
and My. The other programs take one member at a time, so they are given only the first few of rccheck's batch.

Timing. One process, by the wall clock, after a round that is not counted, so no import is in any time. Each
round has new members, so that no cache serves it. The table has the median round.

rccheck. "From files" is the whole of `rccheck.check`: reading and validating a YAML project and a CSV of
forces, placing the bars, every rule of the member (detailing too), and its verdict. "Checks alone" is the
same on a project that has been read and whose bars are placed. Neither writes a report. Its screening of a
column's rows is turned off, so that every row gets an exact ratio. Its CSV reader may use several threads.

The others get Python numbers, read no file, and are called in the cheapest way that gives the answer:

- concretedesignpy, beam: the moment capacity once a face, Vc and Vs once, and two divisions a case.
- mento, beam: the section is built, and `check_flexure` and `check_shear` take all cases. Both make tables.
- concretedesignpy, column: its surface once a column at the default mesh, then its check a row. That
  interpolates, and gives the ratio of moments at the row's P, not the ratio along the load's ray.
- concreteproperties, column: it has no ratio. SciPy's root finder varies the angle and depth of the neutral
  axis until `calculate_ultimate_section_actions` lies on the load's ray. The section is built once a column.
  A few rows are timed, and the time to build is shared over all the column's rows.

The last column, the greatest difference from rccheck in a ratio of strength, shows that the work is alike.
"""

import math
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from random import Random
from typing import Any, NamedTuple
from unittest import mock

import mento
import numpy as np
from concretedesignpy.calculators import beam_moment, beam_shear, column_biaxial
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from concreteproperties.results import UltimateBendingResults
from scipy.optimize import root
from sectionproperties.pre.library import rectangular_section

import rccheck
from rccheck import _api
from rccheck.codes.aci318.column import interaction as column_interaction
from rccheck.reading.files import InputFiles

FY, ES, COVER, HOOP, SPACING, CASES = 420, 200e3, 40, 10, 150, 20
STRENGTH = ("flexure", "shear", "interaction")
EXACT_ROWS = 4  # of a column, for concreteproperties


class Member(NamedTuple):
    b: int
    h: int
    fc: int
    size: int
    rows: list[tuple[float, ...]]

    @property
    def inset(self) -> float:
        return COVER + HOOP + self.size / 2

    @property
    def bar_area(self) -> float:
        return math.pi * self.size**2 / 4

    @property
    def column_bars(self) -> list[tuple[float, float]]:
        """Four a face, about the centroid."""
        steps, x, y = (-1, -1 / 3, 1 / 3, 1), self.b / 2 - self.inset, self.h / 2 - self.inset
        return [(i * x, j * y) for i in steps for j in steps if 1 in (abs(i), abs(j))]


def random_members(kind: str, count: int, rows: int, rng: Random, alike: int = 1) -> list[Member]:
    def forces(b: int, h: int) -> tuple[float, ...]:
        if kind == "beam":
            return 0.25 * h * rng.uniform(-1, 1), 0.3 * h * rng.uniform(0.1, 1)
        P, moment = 9e-3 * b * h * rng.uniform(0.05, 1), 2e-6 * b * h
        return P, moment * h * rng.uniform(-1, 1), moment * b * rng.uniform(-1, 1)

    widths = range(300, 500) if kind == "beam" else range(450, 800)
    members = []
    for b, h in rng.sample([(b, h) for b in widths for h in range(500, 900)], math.ceil(count / alike)):
        fc, size = rng.choice((28, 35, 40)), rng.choice((20, 25))
        for _ in range(alike):
            loads = [tuple(round(force, 2) for force in forces(b, h)) for _ in range(rows)]
            members.append(Member(b, h, fc, size, loads))
    return members[:count]


def write_project(folder: Path, kind: str, members: list[Member]) -> Path:
    steel = "bottom: 4d{0}, top: 3d{0}" if kind == "beam" else "bars: 12d{0}"
    hoops = f"stirrups: d{HOOP}@{SPACING}"
    if kind == "column":
        hoops = f"ties: {{size: d{HOOP}, spacing: {SPACING}, legs_x: 4, legs_y: 4}}"
    lines = ["code: ACI 318-19", "units: SI", f"defaults: {{fy: {FY}, cover: {COVER}, {kind}: {{{hoops}}}}}"]
    lines += ["tables: [forces.csv]", "members:"]
    table = ["member,case,M,V" if kind == "beam" else "member,case,P,Mx,My"]
    for i, m in enumerate(members):
        lines.append(
            f"  - {{id: M{i}, kind: {kind}, section: {m.b}x{m.h}, fc: {m.fc}, {steel.format(m.size)}}}"
        )
        table += [f"M{i},U{case},{','.join(map(str, row))}" for case, row in enumerate(m.rows)]
    (folder / "forces.csv").write_text("\n".join(table) + "\n")
    (folder / "project.yaml").write_text("\n".join(lines) + "\n")
    return folder / "project.yaml"


def concretedesignpy_beam(m: Member) -> float:
    d = m.h - m.inset

    def strength(tension: int, compression: int) -> float:
        bars = [{"d": d, "diam": m.size, "num": tension}, {"d": m.inset, "diam": m.size, "num": compression}]
        return beam_moment.calculate_beam_moment(bars, m.fc, FY, m.b, m.h)["mu"]

    sagging, hogging = strength(4, 3), strength(3, 4)
    Vc = beam_shear.compute_concrete_shear_strength(m.fc, m.b, d)["vc_kn"]
    Vs = beam_shear.compute_steel_shear_strength(2 * math.pi * HOOP**2 / 4, FY, d, SPACING)["vs_kn"]
    return max(max(M / sagging, -M / hogging, V / (0.75 * (Vc + Vs))) for M, V in m.rows)


def mento_beam(m: Member) -> float:
    mm, MPa = mento.mm, mento.MPa
    beam = mento.RectangularBeam(
        label="B",
        concrete=mento.Concrete_ACI_318_19(name="concrete", f_c=m.fc * MPa),
        steel_bar=mento.SteelBar(name="steel", f_y=FY * MPa),
        width=m.b * mm,
        height=m.h * mm,
        c_c=COVER * mm,
    )
    beam.set_longitudinal_rebar_bot(4, m.size * mm)
    beam.set_longitudinal_rebar_top(3, m.size * mm)
    beam.set_transverse_rebar(1, HOOP * mm, SPACING * mm)
    node = mento.Node(beam, [mento.Forces(M_y=M * mento.kNm, V_z=V * mento.kN) for M, V in m.rows])
    return max(max(table["DCR"].iloc[1:]) for table in (node.check_flexure(), node.check_shear()))


def concretedesignpy_column(m: Member) -> float:
    surface = column_biaxial.generate_biaxial_diagram(m.fc, FY, m.b, m.h, m.column_bars, [m.bar_area] * 12)
    return max(column_biaxial.check_biaxial_capacity(surface, *row)["dc_ratio"] for row in m.rows)


def concreteproperties_section(m: Member) -> ConcreteSection:
    block = profiles.RectangularStressBlock(m.fc, 0.85, 0.85 - 0.05 * (m.fc - 28) / 7, 0.003)
    concrete = Concrete("concrete", 1, profiles.ConcreteLinear(25e3), "grey", block, 0)
    steel = SteelBar("steel", 1, profiles.SteelElasticPlastic(FY, ES, 1), "black")
    geometry = rectangular_section(d=m.h, b=m.b, material=concrete).shift_section(-m.b / 2, -m.h / 2)
    for x, y in m.column_bars:
        geometry = add_bar(geometry, m.bar_area, steel, x, y)
    return ConcreteSection(geometry)


def concreteproperties_ratio(section: ConcreteSection, m: Member, row: tuple[float, ...]) -> float:
    scale = np.array([1, m.h / 4, m.b / 4])
    load = np.array(row) * (1e3, 1e6, 1e6) / scale
    states = []

    def direction(P: float, Mx: float, My: float) -> np.ndarray:
        return np.array([math.atan2(My, Mx), math.atan2(P, math.hypot(Mx, My))])

    def miss(unknown: np.ndarray) -> np.ndarray:
        state = UltimateBendingResults(default_units=section.default_units, theta=unknown[0])
        section.calculate_ultimate_section_actions(m.h * math.exp(unknown[1]), state)
        states.append((np.array([state.n, state.m_x, state.m_y]) / scale, state.k_u))
        off = (direction(*states[-1][0]) - direction(*load) + math.pi) % (2 * math.pi) - math.pi
        return off * (np.abs(off).max() > 1e-4)  # near enough is a root, which ends the search

    turn, rise = direction(*load)
    root(miss, (-turn, rise - 1.2), options={"eps": 1e-6, "factor": 1})
    point, k_u = states[-1]
    phi = 0.65 + 0.25 * min(1, max(0, (0.003 * (1 / k_u - 1) - FY / ES) / 0.003))
    cap = 0.52 * (0.85 * m.fc * (m.b * m.h - 12 * m.bar_area) + FY * 12 * m.bar_area)
    return max(np.linalg.norm(load) / np.linalg.norm(phi * point), load[0] / cap)


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    answer = work(*arguments)
    return time.perf_counter() - start, answer


def strength_ratios(results: rccheck.Results, count: int) -> list[float]:
    return [max(c.ratio for c in m.checks if c.rule in STRENGTH and c.ratio) for m in results.members[:count]]


def one_round(
    kind: str, count: int, rows: int, rng: Random, folder: Path, alike: int = 1
) -> dict[str, tuple[float, float]]:
    """By program: seconds a member, and the greatest relative difference from rccheck's ratios."""
    options, inputs = _api.Options(), InputFiles()
    project = _api.read(
        write_project(folder, kind, random_members(kind, count, rows, rng, alike)), options, inputs
    )
    alone, _ = timed(_api.results_of, project, options, inputs)
    members = random_members(kind, count, rows, rng, alike)
    whole, results = timed(rccheck.check, write_project(folder, kind, members))
    if results.summary["unverified"]:
        raise SystemExit("rccheck left members unverified, so its time is not that of a full check")
    found = {"rccheck, from files": (whole / count, 0.0), "rccheck, checks alone": (alone / count, 0.0)}

    def off(theirs: list[float], ours: list[float]) -> float:
        return max(abs(a / b - 1) for a, b in zip(theirs, ours, strict=True))

    def peer(work: Callable[[Member], float], few: list[Member]) -> tuple[float, float]:
        seconds, ratios = timed(lambda: list(map(work, few)))
        return seconds / len(few), off(ratios, strength_ratios(results, len(few)))

    if kind == "beam":
        found["concretedesignpy"] = peer(concretedesignpy_beam, members[:300])
        found["mento"] = peer(mento_beam, members[:3])
        return found
    found["concretedesignpy"] = peer(concretedesignpy_column, members[:10])
    few, seconds, ratios = (
        [m._replace(rows=[row]) for m in members[:3] for row in m.rows[:EXACT_ROWS]],
        [],
        [],
    )
    for m in few:
        build, section = timed(concreteproperties_section, m)
        solve, ratio = timed(concreteproperties_ratio, section, m, m.rows[0])
        seconds.append(build + rows * solve)
        ratios.append(ratio)
    ours = strength_ratios(rccheck.check(write_project(folder, kind, few)), len(few))
    found["concreteproperties"] = statistics.mean(seconds), off(ratios, ours)
    return found


def main(beams: int = 5000, columns: int = 1000, rounds: int = 3) -> None:
    # Each with its kind, its members, their rows, what a member's time is divided by, and how many are alike.
    works = {
        f"A beam with {CASES} load cases, of {beams:,} in types of 25": ("beam", beams, CASES, 1, 25),
        f"The same, of {beams:,} that all differ": ("beam", beams, CASES, 1, 1),
        f"A biaxial ratio, of {columns:,} columns × 20 rows": ("column", columns, 20, 20, 1),
        f"A biaxial ratio, of {columns:,} columns × 100 rows": ("column", columns, 100, 100, 1),
    }
    print("| Work | Program | ms | × rccheck from files | × its checks alone | Ratios differ by |")
    print("|---|---|--:|--:|--:|--:|")
    unscreened = mock.patch.object(column_interaction, "_FEWEST_ROWS_TO_SCREEN", math.inf)
    with tempfile.TemporaryDirectory() as scratch, unscreened:
        for title, (kind, count, rows, share, alike) in works.items():
            rng, measured = Random(title), defaultdict(list)
            one_round(kind, 3, rows, rng, Path(scratch))
            for _ in range(rounds):
                for name, figures in one_round(kind, count, rows, rng, Path(scratch), alike).items():
                    measured[name].append(figures)
            ms = {
                name: 1e3 * statistics.median(s for s, _ in each) / share for name, each in measured.items()
            }
            whole, alone, *_ = ms.values()
            for number, (name, each) in enumerate(measured.items()):
                cells = [title * (number == 0), name, f"{ms[name]:.4g}", "", "", ""]
                if not name.startswith("rccheck"):
                    cells[1] += f" {version(name)}"
                    cells[3:5] = (f"{ms[name] / ours:,.1f}" for ours in (whole, alone))
                    cells[5] = f"{100 * max(off for _, off in each):.2f} %"
                print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
