"""The inputs of each face of a beam's or a slab's zones."""

from __future__ import annotations

import math
from functools import cache

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.limits import bars_to_hold
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.mechanics.outline import Outline
from rccheck.members.span.details import Face, Region, SpanDetails

FACES = ("bottom", "top")


class FaceDescriber:
    """Makes the inputs of each face. Many sections share a face's bars, so those are described once."""

    def __init__(self, judge: Judge[Aci318], is_strip: bool) -> None:
        self._judge, self._is_strip = judge, is_strip
        self._held = cache(self._held_by_ties)
        self._held_both = cache(
            lambda *faces: {f"{name}_both": x for name, x in self._held_by_ties(*faces).items()}
        )

    def face(self, details: SpanDetails, outline: Outline, region: Region, top: bool) -> Record:
        """The face in tension. `db` and its kin describe the other face's bars, which ties must hold."""
        face, other = (region.top, region.bottom) if top else (region.bottom, region.top)
        stirrups, h = region.stirrups, details.outline.height
        _, low, _, high = outline.bounds
        inset = face.inset if face.layers else other.inset if other.layers else details.cover
        to_centroid = high - outline.centroid[1] if top else outline.centroid[1] - low
        width = details.bw
        if not outline.is_box and not details.flange:  # a polygon can have a flange at either face
            width = max(outline.widths(high - inset, high) if top else outline.widths(low, low + inset))
        return {
            "zone": self._judge.label(region.name),
            "place": self._judge.label(region.name, FACES[top]),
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
        if self._is_strip or math.isnan(face.layers[0].clear):
            return math.nan
        count = round(sum(level.number for level in face.layers[0].levels))
        return bars_to_hold([face.layers[0].clear] * (count - 1), self._judge.code)
