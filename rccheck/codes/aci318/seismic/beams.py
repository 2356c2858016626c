"""Gathers what the seismic rules need to know of each beam."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from rccheck.building.building import Building
from rccheck.building.earthquake import Shaking
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import bars_to_hold
from rccheck.codes.aci318.seismic import beam_rules, coupling
from rccheck.codes.aci318.seismic.common import (
    Rows,
    hoop_record,
)
from rccheck.codes.aci318.seismic.figures import Body, yield_figures
from rccheck.codes.aci318.seismic.strengths import BeamStrengths, ZoneStrength, face_zones, is_placed
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import unverified
from rccheck.members.common.anchorage import Anchorage
from rccheck.members.span.details import SpanDetails, from_the_faces, least_depth

_NOT_KNOWN = "the seismic rules need 'span', 'V', bars with sizes, and zones with 'from' and 'to'; add them"
_SHARES = {
    "special": (1 / 2, 1 / 4),
    "coupling": (1 / 2, 1 / 4),
    "intermediate": (1 / 3, 1 / 5),
}  # at a face, and anywhere


def check_seismic_beams(building: Building, judge: Judge[Aci318], members: Sequence[int]) -> None:
    """Checks the beams of seismic frames (18.3.2, 18.4.2, 18.6, 18.14.3), and coupling beams (18.10.7)."""
    rows = Rows(building, judge)
    beams = [
        (i, m.details, m.shaking)
        for i, m in rows.seismic(members)
        if isinstance(m.details, SpanDetails) and m.shaking
    ]
    strengths = BeamStrengths((beam for _, beam, _ in beams), building, judge)
    bodies: dict[int, Body] = {}
    judge.figures.append(partial(yield_figures, bodies, judge.units))
    for number, beam, shaking in beams:
        if not is_placed(beam) or (
            beam.seismic != "ordinary" and math.isnan(beam.span + shaking.shears["V"])
        ):
            rows.tell(number, unverified(None, _NOT_KNOWN))
            continue
        if beam.seismic == "coupling":
            coupling.add_rows(rows, number, beam, shaking)
        if beam.diagonals:
            continue
        _add_bars(rows, number, beam)
        for lap in (
            each for each in beam.anchorage if each.way == "lap" and beam.seismic in ("special", "coupling")
        ):
            _add_lap(rows, number, beam, lap)
        if beam.seismic != "ordinary":
            body = _add_hinges(rows, number, beam, shaking, strengths)
            bodies |= {} if beam.support == "cantilever" else {number: body}
    rows.run()


def _add_bars(rows: Rows, number: int, beam: SpanDetails) -> None:
    most = max(region.bottom.area for region in beam.regions)
    for region in beam.regions:
        for name, face in (("bottom", region.bottom), ("top", region.top)):
            rows.add(
                beam_rules.bar_rules,
                number,
                (region.name, name),
                As=face.area,
                Ast=most if name == "bottom" else 0.0,
                bw=beam.bw,
                d=beam.outline.height - (face.inset if face.layers else beam.cover),
                bars_here=sum(level.number * level.bundle for level in face.levels),
            )


def _add_lap(rows: Rows, number: int, beam: SpanDetails, lap: Anchorage) -> None:
    """Its zone must have room for it, clear of the hinges."""
    clear, ties = beam.support_width / 2 + 2 * beam.outline.height, lap.bars.ties
    stretches = [each[:2] for each in beam.stretches if each.region == lap.bars.region] or [(0.0, beam.span)]
    room = max(max(min(end, beam.span - clear) - max(start, clear) for start, end in stretches), 0.0)
    rows.add(
        beam_rules.lap_rules,
        number,
        (lap.bars.zone, lap.name or lap.bars.name, "lap"),
        lap_length=lap.length,
        close_length=room,
        d=least_depth(beam, beam.regions[lap.bars.region]),
        has_stirrups=ties is not None,
        s=ties.spacing if ties else math.nan,
    )


def _add_hinges(
    rows: Rows, number: int, beam: SpanDetails, shaking: Shaking, strengths: BeamStrengths
) -> Body:
    least, most = np.nan_to_num(shaking.axial).tolist()
    ln, h, ends = beam.span - beam.support_width, beam.outline.height, face_zones(beam)
    zones = strengths.of(beam, most if most > beam.outline.area * beam.materials.fc / 20 else 0.0)
    if beam.seismic in _SHARES:
        _add_moments(rows, number, beam, zones)
    moments = [
        zones[end].with_slab if beam.seismic == "intermediate" else zones[end].probable for end in ends
    ]
    hogging, sagging = max((moments[0][1], moments[1][0]), (moments[1][1], moments[0][0]), key=sum)
    whole = {
        "ln": ln,
        "h": h,
        "bw": beam.bw,
        "Ag": beam.outline.area,
        "P_least": least,
        "P_most": most,
        "cantilever": beam.support == "cantilever",
    }
    depth = max(least_depth(beam, beam.regions[end]) for end in ends)
    rows.add(
        beam_rules.whole_rules,
        number,
        **whole,
        d=depth,
        in_wall_system=beam.seismic == "coupling",
    )
    for index, region in enumerate(beam.regions):
        distances = from_the_faces(beam, index)
        if not distances:
            continue
        hoops, near = region.stirrups, min(distances)
        levels = (*region.top.levels, *region.bottom.levels)
        layers = [face.layers[0] for face in (region.top, region.bottom) if face.layers]
        gravity = shaking.gravity
        beyond = [V for at, V in gravity.along if near <= min(at, beam.span - at) - beam.support_width / 2]
        rows.add(
            beam_rules.zone_rules,
            number,
            (region.name,),
            **whole,
            **hoop_record(
                hoops and hoops.bar, hoops.spacing if hoops else math.nan, hoops.legs if hoops else 0
            ),
            closed=bool(hoops and hoops.closed),
            d=least_depth(beam, region),
            As=min(region.top.area, region.bottom.area),
            db_small=min((level.diameter / math.sqrt(level.bundle) for level in levels), default=math.nan),
            bars_to_hold=max(
                (
                    bars_to_hold(
                        [each.clear] * (round(sum(n.number for n in each.levels)) - 1), rows.judge.code
                    )
                    for each in layers
                ),
                default=2,
            ),
            in_hinge=index in ends or near < 2 * h * 0.999,
            M_hogging=hogging,
            M_sagging=sagging,
            V_analysis=shaking.shears["V"],
            V_sway=gravity.sway,
            V_gravity=gravity.shear,
            V_certain=gravity.certain,
            from_face=near,
            V_here=max([gravity.shear * (1 - 2 * near / ln), *beyond])
            if gravity.by_statics
            else gravity.shear,
            by_statics=gravity.by_statics,
        )
    return ln, hogging, sagging, shaking.gravity.shear


def _add_moments(rows: Rows, number: int, beam: SpanDetails, zones: Sequence[ZoneStrength]) -> None:
    (at_face, anywhere), ends = _SHARES[beam.seismic], face_zones(beam)
    greatest = max(moment for end in ends for moment in zones[end].nominal)
    for index, (region, zone) in enumerate(zip(beam.regions, zones, strict=True)):
        limits = [
            (anywhere, greatest, min(zone.nominal)),
            *([(at_face, *zone.nominal[::-1])] if index in ends else []),
        ]
        for share, greater, lesser in limits:
            rows.add(
                beam_rules.moment_rules,
                number,
                (region.name,),
                moment_share=share,
                M_greater=greater,
                M_lesser=lesser,
            )
