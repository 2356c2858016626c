"""Makes beams and columns of a model's frames."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from rccheck.building.geometry.clear_lengths import clear_lengths
from rccheck.building.geometry.lines import lines_of
from rccheck.building.geometry.parts import TOLERANCE, Stick, Structure, between
from rccheck.building.geometry.spans import Span, spans_of
from rccheck.building.placement import Fault, ObjectName, Piece, Placement
from rccheck.exports.model.model import Frame, Model, Section
from rccheck.exports.objects import ForceObject
from rccheck.project.placing.geometry_keys import Found, of_column, of_span
from rccheck.project.placing.model_keys import (
    column_bar_keys,
    length_text,
    material_keys,
    measure,
    section_keys,
)
from rccheck.project.placing.model_member import DISPUTED, ModelMember, natural_order
from rccheck.project.placing.walls import wall_lines
from rccheck.units import UnitSystem

_OTHER_REVISION = Fault(
    "model",
    "its stations go beyond its length in the model; export the forces and the model from one revision",
)
_PART_OF_THE_LENGTH = Fault(
    "actions",
    "its stations cover only a part of its length; export all of them from this revision of the model",
)
_WIDEST_OFFSET = 1200.0  # mm from the end of a beam to the face of its support
_TURNED = Fault(
    "model", "the beam is rotated about its axis, so its top face is not known; check it separately"
)
_PIECE_OF_A_SPAN = (
    "span: not known, because the model has no connectivity and an object may be only a piece of a span; so "
    "minimum depth and deep-beam action are not checked"
)
_FROM_STATIONS = (
    "length: the distance between the first and last stations, so each floor holds the column both ways"
)
_WHOLE_OBJECT = "length: that of the object, so each floor holds the column both ways"


class Frames:
    """Its geometry needs no table of forces, so it can be found while those are opened."""

    def __init__(self, model: Model, units: UnitSystem) -> None:
        self.model, self.units = model, units
        self.forces: Mapping[ObjectName, ForceObject] = {}
        self.names = [name for name, frame in model.frames.items() if frame.start and frame.end]
        self.sticks = list(map(self._stick, self.names))
        self.structure = Structure(self.sticks, wall_lines(model), model.slabs)
        lines = lines_of(self.structure)
        self._spans, self._clear = list(spans_of(lines, self.sticks)), clear_lengths(self.structure, lines)

    def _section(self, frame: Frame) -> Section:
        return self.model.sections.get(frame.section or "") or Section()

    def _material(self, frame: Frame) -> str | None:
        return frame.material or self._section(frame).material

    def is_concrete(self, name: ObjectName) -> bool:
        frame = self.model.frames[name]
        return self.model.is_concrete(self._material(frame), self._section(frame).shape or frame.shape)

    def _is_upright(self, name: ObjectName) -> bool:
        frame = self.model.frames[name]
        if frame.kind in ("beam", "column", "brace"):
            return frame.kind != "beam"
        if frame.start and frame.end:
            return abs(frame.end[2] - frame.start[2]) > math.hypot(*between(frame.start, frame.end))
        kind = self.forces[name].kind if name in self.forces else None
        return kind == "column" if kind else name.label.startswith(("C", "D"))

    def _stick(self, name: ObjectName) -> Stick:
        frame, section = self.model.frames[name], self._section(self.model.frames[name])
        assert frame.start and frame.end
        circular, h = section.known_shape == "circle", max(section.h or 0.0, 0.0)
        return Stick(
            start=frame.start,
            end=frame.end,
            upright=self._is_upright(name),
            b=h if circular else max(section.bw or section.b or 0.0, 0.0),
            h=h,
            circular=circular,
            angle=frame.angle or 0.0,
            released=frame.released or (False, False),
            concrete=self.is_concrete(name),
        )

    def members(self, forces: Mapping[ObjectName, ForceObject]) -> Iterator[ModelMember]:
        self.forces, placed = forces, set()
        for span in self._spans:
            if self.sticks[span.parts[0].stick].concrete:
                placed |= {self.names[part.stick] for part in span.parts}
                yield from self._beams(span)
        for number, clear in self._clear.items():
            placed.add(name := self.names[number])
            if self.sticks[number].concrete:
                yield self._member([Piece(name)], of_column(self.sticks[number], clear, self.units))
        for name in self.model.frames:
            if name not in placed and self.is_concrete(name):
                yield self._member([Piece(name)], self._without_connectivity(name))

    def _beams(self, span: Span) -> Iterator[ModelMember]:
        """One member, or one for each stretch of the span that has a different section."""
        frames = [self.model.frames[self.names[part.stick]] for part in span.parts]
        if not any(span.faces) and all(frame.offsets for frame in frames):
            first, last = ((frames[i].offsets or (0.0, 0.0))[:: span.parts[i].sign] for i in (0, -1))
            span = span._replace(faces=(first[0], last[1]))
        for _, group in groupby(range(len(frames)), lambda i: (frames[i].section, self._material(frames[i]))):
            ranked = sorted(group, key=lambda i: natural_order(self.names[span.parts[i].stick].label))
            own, scale = span.towards(span.parts[ranked[0]]), self.units.millimetres
            pieces = [
                Piece(
                    name=self.names[part.stick],
                    origin=part.origin / scale,
                    sign=part.sign,
                    first=part.first / scale if part.first > 1e-3 else -math.inf,
                    last=part.last / scale if part.last < self.sticks[part.stick].length - 1e-3 else math.inf,
                )
                for part in (own.parts[i] for i in ranked)
            ]
            yield self._member(pieces, of_span(own, self.units))

    def _without_connectivity(self, name: ObjectName) -> Found:
        """The first and last stations are at the faces of the supports."""
        frame, stations, units = self.model.frames[name], self.forces.get(name), self.units
        length, faces = frame.length, frame.offsets
        reach = (stations.last - stations.first) * units.millimetres if stations else math.nan
        if self._is_upright(name):
            # A table may have only some stations, and must not make the column look short.
            if reach >= max(0.6 * (length or self.model.storeys.get(name.storey, (0, 0))[1]), 1):
                clear, said = reach, _FROM_STATIONS
            elif length:
                clear, said = length - sum(faces or ()), _WHOLE_OBJECT
            else:
                return Found({})
            geometry = {"clear_length": dict.fromkeys("xy", measure(clear, units))}
            return Found({"length": length_text(clear, units)}, geometry, (said,))
        if length and stations and reach > 0.6 * length and not faces:
            faces = stations.first * units.millimetres, length - stations.last * units.millimetres
        if not (length and faces and min(faces) > TOLERANCE):
            return Found({}, None, (_PIECE_OF_A_SPAN,))
        keys = {"span": length_text(length, units), "support_width": length_text(sum(faces), units)}
        return Found(
            keys, {"span": measure(length, units), "clear_span": measure(length - sum(faces), units)}
        )

    def _member(self, pieces: Sequence[Piece], found: Found) -> ModelMember:
        name = pieces[0].name
        frame, upright = self.model.frames[name], self._is_upright(name)
        section, material = self._section(frame), self._material(frame)
        keys, faults = material_keys(self.model, material, section, self.units), list(self._faults(pieces))
        sizes = section_keys(section, self.units)
        if sizes and not (upright and "shape" in sizes):
            keys["section"] = sizes
        if _OTHER_REVISION in faults:
            found = found._replace(keys={})
        return ModelMember(
            name=name,
            kind="column" if upright else "beam",
            source=frame.source,
            sections=(frame.section,) if frame.section else (),
            material=material,
            keys=keys
            | found.keys
            | ({"angle": f"{(frame.angle or 0) % 360:g}"} if upright and frame.angle else {}),
            foot=frame.foot if upright else None,
            placement=Placement(tuple(pieces), found.geometry, tuple(faults), found.assumptions),
            bars=column_bar_keys(section.bars, section, self.units) if upright and section.bars else None,
        )

    def _faults(self, pieces: Sequence[Piece]) -> Iterator[Fault]:
        names = [piece.name for piece in pieces]
        if self.model.disputed.intersection(names):
            yield DISPUTED
        if not self._is_upright(names[0]) and any(
            1 < (self.model.frames[name].angle or 0) % 360 < 359 for name in names
        ):
            yield _TURNED
        if any(map(self._is_overrun, names)):
            yield _OTHER_REVISION
        if not self._is_upright(names[0]) and any(map(self._falls_short, names)):
            yield _PART_OF_THE_LENGTH

    def _length(self, name: ObjectName) -> float | None:
        frame = self.model.frames[name]
        return math.dist(frame.start, frame.end) if frame.start and frame.end else frame.length

    def _falls_short(self, name: ObjectName) -> bool:
        """One or two stations may be a user's choice. A longer row of them reaches both supports."""
        length, stations, scale = self._length(name), self.forces.get(name), self.units.millimetres
        if not (length and stations and stations.has_inner):
            return False
        return max(stations.first * scale, length - stations.last * scale) > max(length / 5, _WIDEST_OFFSET)

    def _is_overrun(self, name: ObjectName) -> bool:
        length = self._length(name)
        last = self.forces[name].last * self.units.millimetres if name in self.forces else 0.0
        return length is not None and last > length * 1.004 + 1
