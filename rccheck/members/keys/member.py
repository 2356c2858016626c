"""The keys of each kind of member.

Every key of a member is optional here, since it may come from its type or the defaults instead.
"""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from rccheck.members.column.keys import SlenderKeys
from rccheck.members.common.details import Concrete, Exposure, ShearMethod, Support
from rccheck.members.common.loading import SteelModel
from rccheck.members.keys.actions import Action, Effect, FootingService, ServiceAction
from rccheck.members.keys.anchorage import Anchorages
from rccheck.members.keys.loads import (
    Allowable,
    AreaLoads,
    Continuity,
    Deflection,
    Edges,
    LineLoads,
    ModularRatio,
    PanelSteel,
    Span,
)
from rccheck.members.keys.notation import BarSizes
from rccheck.members.keys.sections import Section, WithSection
from rccheck.members.keys.steel import (
    BeamLayers,
    BentBars,
    ColumnBars,
    Distribution,
    Skin,
    SlabLayers,
    Spiral,
    Stirrups,
    Ties,
    optional,
)
from rccheck.members.slab_column.keys import FootingKeys, PunchingKeys
from rccheck.members.wall.keys import WallKeys
from rccheck.reading.fields import ONE_OR_MORE, OR_NONE, Model, Switch, Text, ZoneEdge, within, word
from rccheck.units import Dim

_MOST_ZONES = 100


YieldStrength = Annotated[float, within(Dim.STRESS, 150, 1200)]
Torsion = Annotated[
    Annotated[str, word(Literal["equilibrium", "compatibility"])] | None,
    Field(description="compatibility cuts T to the cracking torque; by default equilibrium."),
]


def _meant(**words: str) -> dict[str, str]:
    """From each key, and the words that people write in its place."""
    return {word: f"'{key}'" for key, listed in words.items() for word in listed.split()}


class _Member(Model):
    id: Text | None = Field(None, description="Unique in the project. It stays text: 010 is not 10.")
    kind: (
        Annotated[
            str,
            word(Literal["beam", "slab", "column", "joist", "two_way_slab", "wall", "punching", "footing"]),
        ]
        | None
    ) = None
    type: Text | None = Field(None, description="An entry of types, whose keys this member takes.")
    storey: Text | None = None
    label: Text | None = Field(
        None, description="Its label in an analysis program's tables; by default the id."
    )
    fc: Annotated[float, within(Dim.STRESS, 6, 160)] | None = Field(
        None, description="Concrete strength f'c."
    )
    fy: YieldStrength | None = Field(None, description="Yield strength of the bars.")
    fyt: YieldStrength | None = Field(None, description="Yield strength of stirrups and ties; by default fy.")
    cover: Annotated[float, within(Dim.LENGTH, 5, 250, least_bare=10, least_bare_us=0.25)] | None = Field(
        None, description="Clear, to the outermost steel."
    )
    exposure: Annotated[Exposure, word(Exposure)] | None = Field(None, description="By default interior.")
    aggregate: Annotated[float, within(Dim.LENGTH, 4, 150)] | None = Field(
        None, description="Largest size; by default 20 mm or 3/4 in."
    )
    concrete: Annotated[Concrete, word(Concrete)] | None = Field(None, description="By default normal.")
    density: Annotated[float, within(Dim.DENSITY, 1440, 2600)] | None = Field(
        None, description="Of lightweight concrete, for minimum depth, Ec and self-weight."
    )
    vc: Annotated[ShearMethod, word(ShearMethod)] | None = Field(
        None, description="Forces one expression for Vc."
    )
    bar_sizes: Annotated[BarSizes, word(BarSizes)] | None = Field(None, description="What #8 means.")
    actions: Annotated[tuple[Action, ...], ONE_OR_MORE] = ()
    unfactored: Annotated[tuple[Effect, ...], ONE_OR_MORE] = ()
    service: Annotated[tuple[ServiceAction, ...], ONE_OR_MORE] = ()
    allowable: Annotated[Allowable | None, optional(Allowable)] = Field(
        None, description="The limits of service stress: working-stress, or {concrete, steel}."
    )
    modular_ratio: Annotated[ModularRatio | None, OR_NONE] = Field(None, description="By default Es/Ec.")


class _Zone(Model):
    noun = "a zone"
    name: Text | None = None
    start: ZoneEdge | None = Field(None, alias="from", description="A distance, or a percentage of span.")
    to: ZoneEdge | None = Field(None, description="A distance, or a percentage of span.")


class _BeamSteel(Model):
    bottom: BeamLayers = Field((), description="4d25, or layers with the outermost first: [4d25, 2d20].")
    top: BeamLayers = Field((), description="As bottom.")
    stirrups: Annotated[Stirrups | None, optional(Stirrups)] = Field(
        None, description="d10@150 is two legs, closed."
    )
    bent_bars: Annotated[BentBars | None, optional(BentBars)] = None
    skin: Skin = Field(None, description="On each side face: d12@200, or 3d12.")


class _SlabSteel(Model):
    bottom: SlabLayers = Field((), description="d12@150.")
    top: SlabLayers = Field((), description="d12@150.")
    distribution: Distribution = Field((), description="Across the span: d10@200, or a list for two faces.")


class BeamZone(_BeamSteel, _Zone):
    noun = "a beam's zone"


class SlabZone(_SlabSteel, _Zone):
    noun = "a slab's zone"


class _Loaded(_Member):
    self_weight: Switch = Field(True, description="Whether it is added to the D of loads.")


class _Spanning(_Loaded):
    span: Annotated[Span | None, OR_NONE] = None
    anchorage: Anchorages = ()
    support: Annotated[Annotated[Support, word(Support)] | None, OR_NONE] = None
    support_width: Annotated[float, within(Dim.LENGTH, 50, 5000)] | None = Field(
        None, description="The clear span is span less this."
    )
    shear_at: Annotated[str, word(Literal["d", "face"])] | None = Field(
        None, description="Where the shear from loads is taken; by default d from the support's face."
    )
    continuity: Annotated[
        Annotated[Continuity | None, OR_NONE], Field(description="For loads on a continuous span.")
    ] = None
    deflection: Annotated[Deflection | None, optional(Deflection)] = Field(
        None, description="roof, floor, partitions or fragile-partitions; or {limit, sustained}."
    )
    layer_gap: Annotated[float, within(Dim.LENGTH, 0, 500)] | None = Field(
        None, description="Clear, between layers; by default 25 mm or 1 in."
    )


class Beam(WithSection, _BeamSteel, _Spanning):
    noun = "a beam"
    meant = _meant(section="size", stirrups="ties links hoops", span="length", bottom="bot bars")
    section: Section | None = None
    spacing: Annotated[Span | None, OR_NONE] = Field(None, description="To the next beam, centre to centre.")
    loads: LineLoads = Field((), description="Uniform and unfactored, in kN/m or kip/ft: {D: 10, L: 30}.")
    min_steel_model: Annotated[Annotated[SteelModel, word(SteelModel)] | None, OR_NONE] = Field(
        None, description="A published model of least steel, checked beside the code's."
    )
    torsion: Torsion = None
    reversed: Switch = Field(False, description="The analysis program drew it from its end to its start.")
    zones: Annotated[tuple[BeamZone, ...], ONE_OR_MORE, Field(max_length=_MOST_ZONES)] = ()


def _two_spans(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("give the two clear spans, as in [5 m, 6 m]")
    return value


class Joist(Beam):
    noun = "a joist"
    distribution: Distribution = Field((), description="In the topping, across the ribs: d6@250.")


Thickness = Annotated[float, within(Dim.LENGTH, 25, 5000, least_bare=50, least_bare_us=1.9, most_bare_us=99)]


class TwoWaySlab(_Loaded):
    noun = "a two-way slab"
    habits = ("thickness",)
    meant = _meant(h="depth t section") | dict.fromkeys(
        ("top", "bottom"), "'short' or 'long', which contain it"
    )
    h: Thickness | None = None
    spans: Annotated[tuple[Span, ...], BeforeValidator(_two_spans)] | None = Field(
        None, description="The two clear spans."
    )
    continuous: Edges | None = Field(None, description="How many of the long and the short edges are.")
    short: PanelSteel | None = Field(None, description="The bars that run the short way.")
    long: PanelSteel | None = Field(None, description="The bars that run the long way.")
    loads: AreaLoads = Field((), description="Uniform and unfactored, in kPa or psf: {D: 2, L: 3}.")


class Slab(_SlabSteel, _Spanning):
    noun = "a slab"
    habits = ("thickness",)
    meant = _meant(
        h="depth t section", span="length", bottom="bot bars main", distribution="temperature shrinkage"
    )
    h: Thickness | None = None
    loads: AreaLoads = Field((), description="Uniform and unfactored, in kPa or psf: {D: 2, L: 3}.")
    zones: Annotated[tuple[SlabZone, ...], ONE_OR_MORE, Field(max_length=_MOST_ZONES)] = ()


class Column(WithSection, SlenderKeys, _Member):
    noun = "a column"
    meant = _meant(section="size", ties="stirrups links hoops", length="height lu", bars="vertical")
    section: Section | None = None
    bars: ColumnBars | None = None
    anchorage: Anchorages = ()
    ties: Annotated[Ties | None, optional(Ties)] = Field(None, description="d10@300 is one perimeter tie.")
    spiral: Annotated[Spiral | None, optional(Spiral)] = Field(None, description="Size and pitch: d10@50.")
    torsion: Torsion = None


class Wall(WallKeys, _Member):
    noun = "a wall"
    meant = _meant(thickness="t tw b", lw="length l") | {
        "h": "'thickness', or one of the heights 'lc' and 'hw'",
        "height": "'lc' (of the storey) or 'hw' (of the whole wall)",
    }


class Punching(PunchingKeys, _Member):
    noun = "a slab at a column"
    habits = ("thickness",)
    meant = _meant(column_section="column section size", free_edges="edges position location")
    h: Thickness | None = None


class Footing(FootingKeys, _Loaded):
    noun = "a footing"
    habits = ("thickness",)
    meant = _meant(
        plan="size b l length width section",
        column_section="column",
        soil_pressure="bearing_capacity bearing qa sbc allowable_pressure",
        bottom="bars",
    ) | {"depth": "'h' (the thickness) or 'surcharge' (the weight of the fill)"}
    h: Thickness | None = None
    service: Annotated[tuple[FootingService, ...], ONE_OR_MORE] = ()


KINDS: dict[str, type[_Member]] = {
    "beam": Beam,
    "slab": Slab,
    "column": Column,
    "joist": Joist,
    "two_way_slab": TwoWaySlab,
    "wall": Wall,
    "punching": Punching,
    "footing": Footing,
}
