"""Beams and slabs as rows: their zones and faces, and which actions meet each."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from rccheck.building.building import ANY_ZONE, Building
from rccheck.codes.aci318.constants import SPAN_OVER_DEPTH
from rccheck.codes.aci318.detailing.limits import bars_to_hold
from rccheck.codes.aci318.group import Group, Record
from rccheck.codes.aci318.strength import flexure
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.engine.judge import Judge
from rccheck.formula.inputs import Index, Inputs, columns_of
from rccheck.mechanics.elastic import gross_inertia
from rccheck.mechanics.outline import Outline, flanged
from rccheck.members.span.details import STRIP_KINDS, Face, Region, SpanDetails
from rccheck.members.span.layers import within_flange

FACES = ("bottom", "top")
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


class Spans(Group[SpanDetails]):
    """Regions are numbered through all designs. Region r has the faces 2r (bottom) and 2r + 1 (top)."""

    def __init__(self, kind: str, building: Building, judge: Judge) -> None:
        super().__init__(kind, building, judge, _describe)
        self.family = "slab" if kind in STRIP_KINDS else "beam"
        widths = flexure.flange_width(self.details_rows(), self.code).value.tolist()
        self.all_details = list(map(_with_acting_bars, self.all_details, widths))
        self.outlines = [
            _effective(details, bf) for details, bf in zip(self.all_details, widths, strict=True)
        ]
        self.columns["Ag"] = np.array([outline.area for outline in self.outlines])
        self.columns["top_to_centroid"] = np.array([o.bounds[3] - o.centroid[1] for o in self.outlines])
        self.columns["Ig"] = np.array(list(map(cache(gross_inertia), self.outlines)))
        self.ends_only = self.members[[building.members[i].ends_only for i in self.members.tolist()]]
        self.region_counts = np.array([len(details.regions) for details in self.all_details])
        self._held = cache(self._held_by_ties)
        self._held_both = cache(
            lambda *faces: {f"{name}_both": x for name, x in self._held_by_ties(*faces).items()}
        )
        self.faces = columns_of(
            self._face(details, outline, region, top)
            for details, outline in zip(self.all_details, self.outlines, strict=True)
            for region in details.regions
            for top in (False, True)
        )

    def _face(self, details: SpanDetails, outline: Outline, region: Region, top: bool) -> Record:
        """The face in tension. `db` and its kin describe the other face's bars, which ties must hold."""
        face, other = (region.top, region.bottom) if top else (region.bottom, region.top)
        stirrups, h = region.stirrups, details.outline.height
        _, low, _, high = outline.bounds
        inset = face.inset if face.layers else other.inset if other.layers else details.cover
        to_centroid = high - outline.centroid[1] if top else outline.centroid[1] - low
        width = details.bw
        if (
            self.kind == "beam" and not outline.is_box and not details.flange
        ):  # a polygon can have a flange at either face
            width = max(outline.widths(high - inset, high) if top else outline.widths(low, low + inset))
        return {
            "zone": self.judge.label(region.name),
            "place": self.judge.label(region.name, FACES[top]),
            "has_bars": bool(face.layers),
            "As": face.area,
            "A_outside": face.outside,
            "Ast": face.area + other.area,
            "d": h - inset,
            "arm": to_centroid - inset,
            "yt": to_centroid,
            "b_tension": width,
            "b_compression": details.bw if details.flange and top else outline.width,
            "flange_in_compression": details.flange is not None and not top,
            "As_compression": other.area,
            "db_tension": sum(layer.diameter for layer in face.layers[:1]),
            "served": False,
            "flange_in_tension": top if details.flange else width > details.bw * 1.001,
            "pitch": face.layers[0].pitch if face.layers else math.nan,
            "cc": face.layers[0].levels[0].inset - face.layers[0].levels[0].diameter / 2
            if face.layers
            else math.nan,
            "has_compression_bars": bool(other.layers),
            "d_compression": other.levels[0].inset if other.layers else math.nan,
            **self._held(other),
            **self._held_both(region.bottom, region.top),
            "legs": stirrups.legs if stirrups else 0,
            "closed": stirrups is not None and stirrups.closed,
            **(
                transverse_record(stirrups.bar, stirrups.spacing, stirrups.angle, region.bent_bars)
                if stirrups
                else transverse_record(None, bent=region.bent_bars)
            ),
        }

    def _held_by_ties(self, *faces: Face) -> Record:
        levels = [level for face in faces for level in face.levels]
        diameters = [level.diameter for level in levels]
        sized = not math.isnan(sum(diameters))
        counts = [self._bars_to_hold(face) for face in faces if face.layers]
        return {
            "sized": sized,
            "db": max((each for each in diameters if not math.isnan(each)), default=math.nan),
            "db_least": min((each.diameter / math.sqrt(each.bundle) for each in levels), default=math.nan),
            "bundled": any(level.bundle > 1 for level in levels),
            "bars_to_hold": max(counts, default=math.nan) if sized else math.nan,
        }

    def _bars_to_hold(self, face: Face) -> float:
        if self.family == "slab" or math.isnan(face.layers[0].clear):
            return math.nan
        count = round(sum(level.number for level in face.layers[0].levels))
        return bars_to_hold([face.layers[0].clear] * (count - 1), self.code)

    def regions(self) -> Iterator[tuple[int, Region]]:
        for number, details in enumerate(self.all_details):
            for region in details.regions:
                yield number, region

    def placed_rows(self) -> Inputs:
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
        unfitted = np.isnan(np.append(0.0, self.edges.get("sense", ())))[self.tag("edge")]
        return (
            self.action_rows(action)
            .join({"from_station": unfitted}, action)
            .join({**self.faces, "face": np.arange(len(has_bars))}, face)
            .join(by_member, self.member[action])
            .join(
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
        details.bw, details.outline.height, details.flange.hf, overhang * (details.flange.sides - 1), overhang
    )
