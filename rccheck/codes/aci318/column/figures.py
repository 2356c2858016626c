"""The figures of a column: its section, and two cuts through its strength surface at the governing action."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.column.interaction import section_of
from rccheck.codes.aci318.column.magnified import Magnified
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import INTERACTION
from rccheck.codes.aci318.strength.section import (
    compression_phi,
    extreme_strain,
    phi_of_state,
    tension_controlled_strain,
    yield_strain,
)
from rccheck.formula.terms import Term
from rccheck.mechanics.bending import neutral_axis
from rccheck.mechanics.interaction import forces, meet_surface
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import SectionStore, State
from rccheck.members.column.details import ColumnDetails
from rccheck.results.figures import Chart, Figure, Path, SectionFigure, Series
from rccheck.units import Dim

_RAYS = 97
_ANGLES = 72
_LOAD_GRID = 60  # loads closer than one cell of this grid are drawn once


def column_figures(loads: Sequence[Group[ColumnDetails, ColumnInputs]], member: int) -> list[Figure]:
    """A column's section, and two cuts through its strength surface at the governing action."""
    columns = next((each for each in loads if member in each.member), loads[0])
    number = int(columns.details_of[member])
    details, material = columns.all_details[number], columns.section_materials[number]
    governing = columns.judge.numbers_of(member, INTERACTION).get("", {"c": math.nan, "angle": 0.0})
    angle = math.radians(governing["angle"])
    compressed = details.outline.within(math.cos(angle), math.sin(angle), material.beta1 * governing["c"])
    total = sum(bar.area for bar in details.bars)
    share = total / details.outline.area
    count = sum(bar.bundle for bar in details.bars)
    notes = [f"{count} bars, {total:.4g} {columns.units.label(Dim.AREA)}, {share:.2%}"]
    if details.ties:
        hoop = "Spiral" if details.ties.spiral else "Ties"
        notes.append(f"{hoop} of {details.ties.bar.diameter:.3g} at {details.ties.spacing:.4g}")
    if compressed:
        notes.append(f"Shaded: the stress block, c = {governing['c']:.4g}")
    bars = [(bar.x, bar.y, math.sqrt(4 * bar.area / math.pi)) for bar in details.bars]
    tie, unit = details.ties.bar.diameter if details.ties else 0.0, columns.units.label(Dim.LENGTH)
    section = SectionFigure(
        title="Section",
        unit=unit,
        concrete=details.outline.paths(),
        compressed=compressed,
        hoops=list(_hoops(details, bars)),
        hoop_diameter=tie,
        bars=bars,
        notes=notes,
    )
    if "Pu" not in governing:
        return [section]
    with np.errstate(all="ignore"):
        surface = _Surface(columns, member, SectionStore([section_of(details, material)]), governing)
        return [section, surface.diagram(), *surface.contour()]


def _hoops(details: ColumnDetails, bars: list[tuple[float, float, float]]) -> Iterator[Path]:
    if details.ties is None:
        return
    outline, half = details.outline, details.ties.bar.diameter / 2
    if details.pattern == "ring" or details.shape == "circle":
        radius = max(math.dist(bar[:2], outline.centroid) + bar[2] / 2 for bar in bars) + half
        (circle,) = Outline(radius=radius).paths()
        yield [(x + outline.centroid[0], y + outline.centroid[1]) for x, y in [*circle, circle[0]]]
        return
    inset = min(outline.depth_inside(bar[:2]) - bar[2] / 2 for bar in bars) - half
    yield outline.inset(inset)
    for axis, legs in enumerate(
        (details.ties.legs_y, details.ties.legs_x) if details.pattern == "faces" else ()
    ):
        far = min(bar[1 - axis] for bar in bars) + bars[0][2] / 2
        row = sorted(bar[axis] + bar[2] / 2 + half for bar in bars if bar[1 - axis] <= far)
        for index in sorted(
            {round(i * (len(row) - 1) / (legs - 1)) for i in range(legs)} - {0, len(row) - 1}
        ):
            ends = (inset, outline.bounds[3 - axis] - inset)
            yield [(end, row[index]) if axis else (row[index], end) for end in ends]


class _Surface:
    """Forces and moments here are in the project's units."""

    def __init__(
        self,
        columns: Group[ColumnDetails, ColumnInputs],
        member: int,
        store: SectionStore,
        governing: Mapping[str, float],
    ) -> None:
        self.store, self.governing, self.code, units = store, governing, columns.code, columns.units
        x = columns.member_rows(np.array([member]))
        self.eps_ty, self.phi_c = (
            yield_strain(x.fy, self.code),
            compression_phi(x.spiral, self.code),
        )
        self.force, self.moment = units.scale(Dim.FORCE), units.scale(Dim.MOMENT)
        self.force_unit, self.moment_unit = units.label(Dim.FORCE), units.label(Dim.MOMENT)
        rows = slice(*np.searchsorted(columns.member, [member, member + 1]))
        self.P = columns.forces["P"][rows] / self.force
        self.Mx, self.My = (columns.forces[name][rows] / self.moment for name in ("Mx", "My"))
        outline = columns.all_details[int(columns.details_of[member])].outline
        self.aspect = outline.width / outline.height
        self.loads_name = "Actions, any plane"
        if isinstance(columns, Magnified) and columns.raised[rows].any():
            self.loads_name = "Actions, magnified"
        self.side = float(x.column("least_side")[0])

    def phi(self, eps_t: Floats, _: Floats, state: State) -> Floats:
        return phi_of_state(eps_t, self.eps_ty.value, self.phi_c.value, state, self.code)

    def along(self, slope: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """M, P, εt and φ at nominal strength, on rays in the plane of the governing action."""
        turn = math.atan2(self.governing["Muy"], self.governing["Mux"])
        M = np.cos(slope) * self.side * 0.3
        point = meet_surface(
            self.store,
            np.zeros(len(slope), np.intp),
            np.sin(slope),
            M * math.cos(turn),
            My=M * math.sin(turn),
        )
        eps_t = extreme_strain(Term(point.extreme_bar_depth), Term(point.c), self.code).value
        phi = np.empty(len(slope))
        for rows, sections in self.store.batches(np.zeros(len(slope), np.intp)):
            bent = sections.bent(np.cos(point.angle[rows]), np.sin(point.angle[rows]))
            phi[rows] = self.phi(eps_t[rows], eps_t[rows], State(bent, point.c[rows]))
        return np.hypot(point.Mnx, point.Mny) / self.moment, point.Pn / self.force, eps_t, phi

    def diagram(self) -> Chart:
        slope = np.linspace(-np.pi / 2, np.pi / 2, _RAYS)
        eps_ty = self.eps_ty.value.item()
        limit = np.asarray(tension_controlled_strain(self.eps_ty, self.code).value).item()
        marks = {"εt = 0": 0.0, "balanced": eps_ty, "tension-controlled": limit}
        at = np.array([*marks.values()])
        for spread in (
            np.linspace(-1, 1, 17) * np.pi / _RAYS,
            np.zeros(1),
        ):  # rays round each landmark, then its own
            eps_t = self.along(slope)[2]
            known = ~np.isnan(eps_t)
            found = np.interp(-at, np.maximum.accumulate(-eps_t[known]), slope[known])
            slope = np.union1d(slope, np.clip(np.add.outer(found, spread), -np.pi / 2, np.pi / 2))
        M, P, _, phi = self.along(slope)
        cap = self.governing["phi_Pn_max"]
        reduced = _path(phi * M, np.minimum(phi * P, cap))
        picked = np.searchsorted(slope, [*found, -1e-12])
        width = float(np.nanmax(M))
        governing = (math.hypot(self.governing["Mux"], self.governing["Muy"]), self.governing["Pu"])
        return Chart(
            "P-M diagram, in the plane of the governing action",
            f"Resultant moment ({self.moment_unit})",
            f"P, compression positive ({self.force_unit})",
            [
                Series("Nominal", "nominal", [_path(M, P)]),
                Series("Design", "capacity", [reduced]),
                Series("φPn,max", "limit", [[(0.0, cap), (width, cap)]]),
                Series(
                    "Control points",
                    "landmarks",
                    [_path((phi * M)[picked], np.minimum(phi * P, cap)[picked])],
                    [*marks, "P = 0"],
                ),
                Series(self.loads_name, "loads", [_thinned(np.hypot(self.Mx, self.My), self.P)]),
                Series("Governing", "governing", [[governing]]),
            ],
        )

    def contour(self) -> list[Chart]:
        """None where the axial force alone is beyond the column."""
        Pu, angle = self.governing["Pu"], np.linspace(0, 2 * np.pi, _ANGLES + 1)
        angle = np.arctan2(np.sin(angle) * self.aspect, np.cos(angle))  # evenly round a long section too
        ((_, sections),) = self.store.batches(np.zeros(len(angle), np.intp))
        bent = sections.bent(np.cos(angle), np.sin(angle))
        c = neutral_axis(bent, np.full(len(angle), Pu * self.force), self.phi)
        if Pu > self.governing["phi_Pn_max"] or np.isnan(c).any():
            return []
        _, Mx, My = (
            self.phi(bent.extreme_strain(c), c, State(bent, c)) * each / self.moment
            for each in forces(bent, np.cos(angle), np.sin(angle), c)
        )
        series = [
            Series("Design", "capacity", [_path(Mx, My)]),
            Series("Governing", "governing", [[(self.governing["Mux"], self.governing["Muy"])]]),
        ]
        title = f"Mx-My contour at P = {Pu:.4g} {self.force_unit}"
        return [Chart(title, f"Mx ({self.moment_unit})", f"My ({self.moment_unit})", series)]


def _path(x: Floats, y: Floats) -> Path:
    known = np.isfinite(x + y)
    return list(zip(x[known].tolist(), y[known].tolist(), strict=True))


def _thinned(x: Floats, y: Floats) -> Path:
    cells = [np.round(each / (np.abs(each).max() or 1) * _LOAD_GRID) for each in (x, y)]
    first = np.unique(np.array(cells), axis=1, return_index=True)[1]
    return _path(x[first], y[first])
