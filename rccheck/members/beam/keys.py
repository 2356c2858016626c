"""The keys of a beam."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from rccheck.members.common.seismic import BeamSystem
from rccheck.members.keys.loads import LineLoads, Span
from rccheck.members.keys.member import PlacedKeys, Torsion, meant_for
from rccheck.members.keys.sections import Section, WithSection
from rccheck.members.keys.seismic import Counted
from rccheck.members.keys.steel import Inset
from rccheck.members.span.details import SteelModel
from rccheck.members.span.keys import MOST_ZONES, BeamSteel, BeamZone, SpanKeys
from rccheck.reading.fields import ONE_OR_MORE, OR_NONE, Model, Switch, whole_number, word


class Beam(WithSection, PlacedKeys, BeamSteel, SpanKeys):
    noun = "a beam"
    meant = meant_for(section="size", stirrups="ties links hoops", span="length", bottom="bot bars")
    section: Section | None = Field(
        None, description="The cross-section: `300x600`, `{b: 300, h: 600}`, a T or L section, or a polygon."
    )
    spacing: Annotated[Span | None, OR_NONE] = Field(
        None,
        description="The distance to the next beam or rib, centre to centre. With `span`, it gives the "
        "flange width.",
    )
    loads: LineLoads = Field(
        (), description="Uniform unfactored loads in kN/m or kip/ft, such as `{D: 10, L: 30}`."
    )
    min_steel_model: Annotated[Annotated[SteelModel, word(SteelModel)] | None, OR_NONE] = Field(
        None,
        description="A published model of minimum reinforcement, which is checked in addition to the code's.",
    )
    torsion: Torsion = Field(
        None,
        description="`equilibrium` (the default), or `compatibility`, which reduces T to the cracking "
        "torque.",
    )
    reversed: Switch = Field(
        False, description="`true` if the analysis program drew the member from its end to its start."
    )
    zones: Annotated[tuple[BeamZone, ...], ONE_OR_MORE, Field(max_length=MOST_ZONES)] = Field(
        (), description="Parts of the span that have different reinforcement."
    )


class DiagonalBars(Model):
    noun = "diagonal bars"
    bars: Counted = Field(description="The bars of one of the two groups, such as `4d28`.")
    inset: Inset = Field(
        description="The distance from the top or bottom face to the group's centroid, at the wall."
    )
    cross_ties: Annotated[int, whole_number(2, 100)] | None = Field(
        None, description="The number of horizontal legs in one set of hoops, with those of the hoop itself."
    )


class FrameBeam(Beam):
    """A joist has the keys of a beam, but not these."""

    seismic: Annotated[BeamSystem, word(BeamSystem)] | None = Field(
        None,
        description="Its seismic system: `none` (the default), `ordinary`, `intermediate`, `special`, "
        "`gravity` for a member outside the system, or `coupling`.",
    )
    perimeter: Switch | None = Field(
        None, description="`true` for a beam on the perimeter of the structure, which needs closed stirrups."
    )
    slab_bars: Annotated[Counted | None, OR_NONE] = Field(
        None,
        description="The slab's bars within the flange width, such as `6d12`. They count only where they "
        "increase a seismic demand.",
    )
    diagonals: Annotated[DiagonalBars | None, OR_NONE] = Field(
        None, description="The diagonal bars of a coupling beam, as `{bars, inset, cross_ties}`."
    )
