"""Design tables, computed by the provisions and the solver that the checks use."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from rccheck.codes.aci318 import materials
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import BLOCK_STRESS, EPS_CU, PHI_TENSION, PHI_TIED
from rccheck.codes.aci318.detailing.limits import least_clear_in_layer
from rccheck.codes.aci318.sizing.anchorage_schedule import anchorage_schedule
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.codes.aci318.strength.section import (
    least_strain,
    strength_reduction,
    tension_controlled_strain,
    yield_strain,
)
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term
from rccheck.mechanics.bending import block_for_moment
from rccheck.mechanics.outline import rectangle
from rccheck.mechanics.sections import Material, Section, SectionStore, bent_section
from rccheck.mechanics.steps import steps_between
from rccheck.members.common.details import Concrete, StockBar
from rccheck.results.listing import Listing, number_text
from rccheck.units import US, Dim, UnitSystem

_OLD_LIMIT = 0.75  # of the balanced steel, before 318-02


def _rows(**given: float) -> SpanInputs:
    return SpanInputs(1).join(columns_of([given]))


def _number(term: Term) -> float:
    return float(np.asarray(term.value).item())


def _out_of_range(fcs: Sequence[float], fys: Sequence[float], code: Aci318, units: UnitSystem) -> list[str]:
    least, greatest = code.constants.least_fc, materials.greatest_fy(code)
    weak = f"The code allows no f'c below {units.show(least, Dim.STRESS)}."
    held = f"fy counts up to {units.show(greatest, Dim.STRESS)}, the maximum that this edition allows."
    return ([weak] if min(fcs) < least else []) + ([held] if max(fys) > greatest else [])


class _Singly(NamedTuple):
    """A singly reinforced rectangle of unit width and depth, whose bars yield."""

    section: Section
    eps_ty: Term
    least_ratio: float
    code: Aci318

    @classmethod
    def of(cls, fc: float, fy: float, code: Aci318) -> _Singly:
        x = _rows(fc=fc, fy=fy, d=1.0, bw=1.0)
        beta1, used = _number(materials.beta1(x.fc, code)), _number(materials.design_fy(x.fy, code))
        section = Section(
            rectangle(1.0, 1.0),
            (),
            Material(
                block_stress=BLOCK_STRESS * fc, beta1=beta1, fy=used, Es=code.constants.Es, eps_cu=EPS_CU
            ),
        )
        return cls(section, yield_strain(x.fy, code), _number(flexure.least_steel_on(x, x.bw, code)), code)

    def xi_at(self, strain: Term) -> float:
        return EPS_CU / (EPS_CU + _number(strain))

    def ratio(self, xi: float) -> float:
        material = self.section.material
        return material.block_stress * material.beta1 * xi / material.fy

    def nominal(self, xi: float) -> float:
        """Mn over b*d*d."""
        bent = bent_section(self.section, 0.0, 1.0)
        area, about_middle, _ = bent.block(bent.beta1 * xi)
        return float((bent.block_stress * (about_middle + area / 2)).item())

    @property
    def limits(self) -> tuple[Term, Term]:
        """The strain that is tension-controlled, and the least that a beam may have."""
        eps_ty, code = self.eps_ty, self.code
        return tension_controlled_strain(eps_ty, code), least_strain(eps_ty, code, code.clauses.beam_strain)


def xi_table(fc: float, fy: float, code: Aci318, units: UnitSystem) -> Listing:
    """The table of Ru against ξ = c/d for rectangular beams (22.2)."""
    beam, unit = _Singly.of(fc, fy, code), units.label(Dim.STRESS)
    least, controlled = beam.least_ratio / beam.ratio(1.0), beam.xi_at(beam.limits[0])
    old = _OLD_LIMIT * beam.xi_at(beam.eps_ty)
    step, last = 10.0 if units is US else 0.1, PHI_TENSION * beam.nominal(max(old, controlled))
    Ru = np.array(steps_between(step, last, step))
    ones = np.ones(len(Ru))
    a, _ = block_for_moment(
        SectionStore([beam.section], True), np.zeros(len(Ru), np.intp), ones, ones, moment=Ru / PHI_TENSION
    )
    rows = [
        [
            f"{each:g}",
            f"{xi:.3f}",
            f"{beam.ratio(xi):.5f}",
            "below ξmin" if xi < least else "above ξtc" if xi > controlled else "",
        ]
        for each, xi in zip(Ru.tolist(), (a / beam.section.material.beta1).tolist(), strict=True)
    ]
    notes = [
        f"Ru = Mu/(b*d^2) with φ = 0.9, and ξ = c/d, after Gunadi. β1 = {beam.section.material.beta1:.3f}.",
        f"ξmin = {least:.3f}, at the minimum reinforcement.",
        f"ξtc = {controlled:.3f}, at Ru = {PHI_TENSION * beam.nominal(controlled):.4g} {unit}. Above it "
        "φ is less than 0.9, so the table does not apply: add compression reinforcement, or deepen the "
        "beam.",
        f"Gunadi's limit, ξ = {old:.3f} at 0.75ρb, is that of editions before 318-02.",
        *_out_of_range([fc], [fy], code, units),
    ]
    title = f"Ru against ξ: f'c = {fc:g} {unit}, fy = {fy:g} {unit}, {code.edition.name}"
    return Listing(title, [f"Ru ({unit}):", "ξ:", "ρ:", "Range"], rows, notes)


def ratio_table(fcs: Sequence[float], fys: Sequence[float], code: Aci318, units: UnitSystem) -> Listing:
    """The table of minimum, balanced and maximum reinforcement ratios (9.3.3.1, 9.6.1.2)."""
    rows = []
    for fc, fy in product(fcs, fys):
        beam = _Singly.of(fc, fy, code)
        row = [f"{fc:g}", f"{fy:g}", f"{beam.least_ratio:.5f}", f"{beam.ratio(beam.xi_at(beam.eps_ty)):.5f}"]
        for strain in beam.limits:
            xi, phi = (
                beam.xi_at(strain),
                _number(strength_reduction(strain, beam.eps_ty, PHI_TIED, code)),
            )
            row += [
                f"{beam.ratio(xi):.5f}",
                number_text(beam.nominal(xi)),
                number_text(phi * beam.nominal(xi)),
            ]
        rows.append(row)
    headers = ["f'c", "fy", "ρmin", "ρb", "ρtc", "kn,tc", "km,tc", "ρmax", "kn,max", "km,max"]
    notes = [
        "kn = Mn/(b*d^2) and km = φkn, where just tension-controlled (tc) and at the maximum "
        "reinforcement (max)."
    ]
    notes += _out_of_range(fcs, fys, code, units)
    title = f"Reinforcement ratios of rectangular beams ({units.label(Dim.STRESS)}), {code.edition.name}"
    return Listing(title, [f"{header}:" for header in headers], rows, notes)


def omega_table(code: Aci318) -> Listing:
    """The table of Mn against the reinforcement index ω (22.2)."""
    beam = _Singly.of(1.0, 1.0, code)
    rows = [
        [
            f"{tens / 100:.2f}",
            *(f"{beam.nominal((tens / 100 + i / 1000) / beam.ratio(1.0)):.4f}"[1:] for i in range(10)),
        ]
        for tens in range(41)
    ]
    headers = ["ω:", *(f"{i / 1000:.3f}:"[1:] for i in range(10))]
    return Listing("Mn/(f'c*b*d^2) against ω = ρ*fy/f'c", headers, rows, ["The bars are taken to yield."])


def width_table(
    bars: Sequence[StockBar], stirrup: StockBar, given: dict[str, Any], code: Aci318, units: UnitSystem
) -> Listing:
    """The table of the least width of a beam for the bars of one layer (25.2.1)."""
    counts, ds, rows = range(2, 9), stirrup.bar.diameter, []
    for each in bars:
        db = each.bar.diameter
        pitch = db + _number(least_clear_in_layer(_rows(db=db, dagg=given["aggregate"]), code))
        sides = 2 * (given["cover"] + ds + max(2 * ds, db / 2))
        digits = 10 ** (units is US)
        widths = [*(sides + (count - 1) * pitch for count in counts), pitch]
        rows.append([each.text, *(f"{math.ceil(width * digits - 1e-6) / digits:g}" for width in widths)])
    stated = "".join(f"{key} {units.show(size)}, " for key, size in given.items()).capitalize()
    bend = (
        "A corner bar stands clear of the stirrup's bend, so these are a little more than bar-spacing asks."
    )
    title = f"Minimum width of a beam by bars in one layer ({units.label(Dim.LENGTH)})"
    return Listing(
        title,
        ["Bar", *(f"{n}:" for n in counts), "Each more:"],
        rows,
        [f"{stated}stirrups {stirrup.text}.", bend],
    )


def anchorage_table(
    fc: float, fy: float, concrete: Concrete, bars: Sequence[StockBar], code: Aci318, units: UnitSystem
) -> Listing:
    """The table of development lengths and laps (25.4, 25.5)."""
    with np.errstate(all="ignore"):
        schedule, step = anchorage_schedule(fc, fy, concrete, code, bars=bars), 1 if units is US else 10
    rows = [
        [name, *("-" if math.isnan(each) else f"{math.ceil(each / step - 1e-9) * step}" for each in lengths)]
        for name, lengths in schedule.rows
    ]
    materials = f"f'c = {units.show(fc, Dim.STRESS)} ({concrete}), fy = {units.show(fy, Dim.STRESS)}"
    title = f"Development and laps ({units.label(Dim.LENGTH)}): {materials}, {code.edition.name}"
    notes = [*schedule.notes, f"Rounded up to {units.show(step)}.", *_out_of_range([fc], [fy], code, units)]
    return Listing(title, ["Bar", *(f"{each}:" for each in schedule.headings)], rows, notes)
