"""The keys of a beam."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from rccheck.members.keys.loads import LineLoads, Span
from rccheck.members.keys.member import Torsion, meant_for
from rccheck.members.keys.sections import Section, WithSection
from rccheck.members.span.details import SteelModel
from rccheck.members.span.keys import MOST_ZONES, BeamSteel, BeamZone, SpanKeys
from rccheck.reading.fields import ONE_OR_MORE, OR_NONE, Switch, word


class Beam(WithSection, BeamSteel, SpanKeys):
    noun = "a beam"
    meant = meant_for(section="size", stirrups="ties links hoops", span="length", bottom="bot bars")
    section: Section | None = None
    spacing: Annotated[Span | None, OR_NONE] = Field(None, description="To the next beam, centre to centre.")
    loads: LineLoads = Field((), description="Uniform and unfactored, in kN/m or kip/ft: {D: 10, L: 30}.")
    min_steel_model: Annotated[Annotated[SteelModel, word(SteelModel)] | None, OR_NONE] = Field(
        None, description="A published model of least steel, checked beside the code's."
    )
    torsion: Torsion = None
    reversed: Switch = Field(False, description="The analysis program drew it from its end to its start.")
    zones: Annotated[tuple[BeamZone, ...], ONE_OR_MORE, Field(max_length=MOST_ZONES)] = ()
