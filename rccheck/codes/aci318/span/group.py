"""Beams and slabs as rows: their zones and faces, and which actions meet each."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from rccheck.building.building import ANY_ZONE, Building
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.constants import SPAN_OVER_DEPTH
from rccheck.codes.aci318.group import Group, group_of
from rccheck.codes.aci318.span.faces import FaceDescriber
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength import flexure
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.formula.inputs import Columns, Index, columns_of
from rccheck.mechanics.elastic import gross_inertia
from rccheck.mechanics.outline import Outline, flanged
from rccheck.members.span.details import Region, SpanDetails
from rccheck.members.span.layers import within_flange

_ROUNDING_MOMENT = 1e-5  # of f'c*Ag*h: about a thousandth of the cracking moment


def _describe(details: SpanDetails) -> Record:
    flange, outline = details.flange, details.outline
    return {
        "h": outline.height,
        "bw": details.bw,
        "least_side": min(outline.least_width, details.bw),
        "Acp": outline.area,
        "pcp": outline.perimeter,
        "flanged": flange is not None,
        "sides": flange.sides if flange else 0,
        "hf": flange.hf if flange else 0.0,
        "bf_given": flange.bf if flange else math.nan,
        "has_bf": flange is not None and not math.isnan(flange.bf),
        "beam_spacing": flange.spacing if flange else math.nan,
        "has_spacing": flange is not None and not math.isnan(flange.spacing),
        "span": details.span,
        "has_span": not math.isnan(details.span),
        "support_width": details.support_width,
        "has_support": details.support is not None,
        "span_over_depth": SPAN_OVER_DEPTH["slab" if details.is_strip else "beam"].get(
            details.support or "", math.nan
        ),
        "determinate": details.support in ("simple", "cantilever"),
        "cantilever": details.support == "cantilever",
        "polygonal": flange is None and outline.area < outline.width * outline.height * (1 - 1e-9),
        "one_way": False,
        "spiral": False,
        "round_ties": False,
    }


@dataclass(frozen=True, eq=False, kw_only=True)
class Spans(Group[SpanDetails, SpanInputs]):
    """Regions are numbered through `all_details`. Region r has the faces 2r (bottom) and 2r + 1 (top)."""

    outlines: Sequence[Outline]  # with the flange that acts
    region_counts: Index
    faces: Columns

    @classmethod
    def of(cls, kind: str, building: Building, judge: Judge[Aci318]) -> Spans:
        group = group_of(kind, building, judge, SpanInputs, describe=_describe)
        widths = flexure.flange_width(group.details_rows(), judge.code).value.tolist()
        acting = list(map(_with_acting_bars, group.all_details, widths))
        outlines = list(map(_effective, acting, widths))
        columns = {
            "Ag": np.array([outline.area for outline in outlines]),
            "top_to_centroid": np.array([each.bounds[3] - each.centroid[1] for each in outlines]),
            "Ig": np.array(list(map(cache(gross_inertia), outlines))),
        }
        describer = FaceDescriber(judge, group.is_strip)
        faces = columns_of(
            describer.face(details, outline, region, top)
            for details, outline in zip(acting, outlines, strict=True)
            for region in details.regions
            for top in (False, True)
        )
        return cls(
            **replace(group.with_columns(columns), all_details=acting).shared(),
            outlines=outlines,
            region_counts=np.array([len(details.regions) for details in acting]),
            faces=faces,
        )

    @property
    def ends_only(self) -> Index:
        return self.members[[self.building.members[i].ends_only for i in self.members.tolist()]]

    def regions(self) -> Iterator[tuple[int, Region]]:
        for number, details in enumerate(self.all_details):
            for region in details.regions:
                yield number, region

    def placed_rows(self) -> SpanInputs:
        """Each action at each face that it puts in tension, in order of member, zone and face.

        An action with no moment meets each face that has bars.
        """
        action, region = self._meetings()
        details = self.details_of[self.member]
        noise = _ROUNDING_MOMENT * self.columns["fc"] * self.columns["Ag"] * self.columns["h"]
        bends = np.abs(self.forces["M"]) > noise[details]
        has_bars, bent, hogs = self.faces["has_bars"], bends[action], (self.forces["M"] < 0)[action]
        at_top = np.where(bent, hogs, has_bars[2 * region + 1])
        at_bottom = np.where(bent, ~hogs, has_bars[2 * region] | ~at_top)
        action = np.concatenate([action[at_bottom], action[at_top]])
        face = np.concatenate([2 * region[at_bottom], 2 * region[at_top] + 1])
        order = np.argsort(self.member[action] * len(has_bars) + face, kind="stable")
        action, face = action[order], face[order]
        by_member = {
            "has_shear": self.gives["V"],
            "has_moment": self.gives["M"],
            "never_bent": ~self.any_by_member(bends),
        }
        unfitted = np.isnan(np.append(0.0, self.building.edges.get("sense", ())))[self.tag("edge")]
        return (
            self.action_rows(action)
            .join({"from_station": unfitted}, action)
            .join({**self.faces, "face": np.arange(len(has_bars))}, face)
            .join(by_member, self.member[action])
            .replacing(
                {"in_tension": bends | (self.forces["P"] < 0), "detailed_vc": self.detailed_vc("M")}, action
            )
        )

    def _meetings(self) -> tuple[Index, Index]:
        """Each action with each region that it meets."""
        details = self.details_of[self.member]
        first = (np.cumsum(self.region_counts) - self.region_counts)[details]
        named = np.flatnonzero(self.zone != ANY_ZONE)
        actions, regions = [named], [first[named] + self.zone[named]]

        rows = np.flatnonzero((self.zone == ANY_ZONE) & np.isnan(self.at))
        for number in range(self.region_counts.max()):
            rows = rows[self.region_counts[details[rows]] > number]
            actions.append(rows)
            regions.append(first[rows] + number)

        near = 1 / self.units.millimetres  # stations are rounded, so an edge has some width
        rows = np.flatnonzero((self.zone == ANY_ZONE) & ~np.isnan(self.at))
        counts = np.array([len(details.stretches) for details in self.all_details])
        for number in range(counts.max()):
            rows = rows[counts[details[rows]] > number]
            stretches = [
                d.stretches[number] if number < len(d.stretches) else (0, 0, 0) for d in self.all_details
            ]
            start, end, region = np.array(stretches).T
            own, at = details[rows], self.at[rows]
            inside = rows[(at >= start[own] - near) & (at <= end[own] + near)]
            actions.append(inside)
            regions.append(first[inside] + region.astype(np.intp)[details[inside]])
        return np.concatenate(actions), np.concatenate(regions)


def _with_acting_bars(details: SpanDetails, bf: float) -> SpanDetails:
    if details.flange is None:
        return details
    regions = tuple(
        each._replace(top=within_flange(each.top, bf, details.flange.sides)) for each in details.regions
    )
    return (
        details
        if all(a.top is b.top for a, b in zip(regions, details.regions, strict=True))
        else replace(details, regions=regions)
    )


def _effective(details: SpanDetails, bf: float) -> Outline:
    if details.flange is None:
        return details.outline
    overhang = (bf - details.bw) / details.flange.sides
    return flanged(
        details.bw,
        details.outline.height,
        details.flange.hf,
        overhang * (details.flange.sides - 1),
        right=overhang,
    )
