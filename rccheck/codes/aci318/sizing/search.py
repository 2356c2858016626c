"""What ACI 318 tells the search for bars."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from rccheck.building.building import Building
from rccheck.codes.aci318.catalogue import judge_of
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.check import column_group
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.slenderness_rules import check_slenderness
from rccheck.codes.aci318.constants import PHI_SHEAR, PHI_TENSION, PHI_TIED
from rccheck.codes.aci318.detailing import limits
from rccheck.codes.aci318.materials import design_fy, shear_fy
from rccheck.codes.aci318.rules import INTERACTION
from rccheck.codes.aci318.sizing.span_needs import span_needs
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength.section import least_strain, low_axial_force, yield_strain
from rccheck.codes.aci318.strength.shear import least_stirrups
from rccheck.codes.sizing import FaceActions, Limits, PlacedSpans
from rccheck.engine.judge import JudgedBlock
from rccheck.formula.inputs import columns_of
from rccheck.members.common.details import Materials
from rccheck.results.check_table import CheckBrief, Place
from rccheck.results.proposals import Need

_SLACK = 1 - 1e-6


def _row(**given: float) -> SpanInputs:
    return SpanInputs(1).join(columns_of([given]))


class Aci318Sizing:
    """`codes.sizing.Sizing` says what each method gives."""

    def __init__(self, building: Building) -> None:
        self._building, self._code = building, Aci318.named(building.code, building.units)
        k = self._code.constants
        self.limits = Limits(
            greatest_phi=PHI_TENSION,
            least_phi=PHI_TIED,
            least_fc=k.least_fc,
            least_column_steel=limits.LEAST_COLUMN_STEEL,
            column_clear_spacing=k.column_clear_spacing,
            greatest_spiral_gap=k.greatest_spiral_gap,
            slab_spacing=k.slab_spacing,
            stirrup_spacing=k.stirrup_spacing,
        )
        # A search asks for these many times.
        self._placed, self._tie_spacing = cache(self._place), cache(self._greatest_tie_spacing)

    def _group(self, kind: str) -> Spans:
        return Spans.of(kind, self._building, judge_of(kind, self._building))

    def _place(self, kind: str) -> PlacedSpans:
        spans = self._group(kind)
        return PlacedSpans(
            details_of=spans.details_of,
            all_details=spans.all_details,
            region_counts=spans.region_counts,
            outlines=spans.outlines,
            materials=spans.section_materials,
            gives=spans.gives,
            factored=self._at_faces(spans),
            served=self._at_faces(spans.in_service()),
        )

    def _at_faces(self, spans: Spans) -> FaceActions:
        x = spans.placed_rows()
        strain = least_strain(yield_strain(x.fy, self._code), self._code, None).value
        return FaceActions(
            **{name: x.column(name) for name in ("member", "face", "action", "in_tension", "M")},
            P=np.zeros(x.size) if spans.is_strip else x.column("P"),
            least_strain=np.where(low_axial_force(x).value, strain, np.nan),
        )

    def spans(self, kind: str) -> PlacedSpans:
        return self._placed(kind)

    def span_needs(self, kind: str, checks: list[dict[Place, CheckBrief]]) -> dict[int, list[Need]]:
        return span_needs(self._group(kind), checks)

    def column_strength(self, columns: Building) -> list[JudgedBlock]:
        judge = judge_of("column", columns)
        check_interaction(check_slenderness(column_group(columns, judge)))
        return [block for block in judge.blocks if block.rule == INTERACTION.id]

    def usable_strengths(self, materials: Materials) -> tuple[float, float]:
        x = _row(fy=materials.fy, fyt=materials.fyt)
        return design_fy(x.fy, self._code).value.item(), shear_fy(x.fyt, self._code).value.item()

    def least_clear_in_layer(self, aggregate: float) -> float:
        return float(limits.least_clear_in_layer(_row(db=0.0, dagg=aggregate), self._code).value.item())

    def least_stirrups(self, materials: Materials, bw: float) -> float:
        x = _row(fc=materials.fc, fyt=materials.fyt, bw=bw)
        return float(least_stirrups(x, self._code, None).value.item())

    def _greatest_tie_spacing(self, bar: float, tie: float, least_side: float) -> float:
        x = _row(db_least=bar, ds=tie, least_side=least_side, sized=bar > 0)
        return float(limits.greatest_tie_spacing(x, self._code).value.item())

    def greatest_tie_spacing(self, bar: float, tie: float, least_side: float) -> float:
        return self._tie_spacing(bar, tie, least_side)

    def bars_to_hold(self, gaps: Sequence[float]) -> int:
        return int(limits.bars_to_hold(gaps, self._code))

    def more_shear_steel(self, values: Mapping[str, float]) -> float | None:
        if "Vs_max" not in values:
            return None
        needed = values["demand"] / PHI_SHEAR - values["Vc"]
        if needed > values["Vs_max"] and values["Vs"] >= values["Vs_max"] * _SLACK:
            return math.inf
        return min(needed, values["Vs_max"]) / values["Vs"] if values["Vs"] > 0 else None
