"""The keys of each kind of member.

Every key of a member is optional here, since it may come from its type or the defaults instead.
"""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from rccheck.members.common.details import Concrete, Exposure, ShearMethod
from rccheck.members.keys.actions import Action, Effect, ServiceAction
from rccheck.members.keys.loads import Allowable, ModularRatio
from rccheck.members.keys.notation import BarSizes
from rccheck.members.keys.steel import optional
from rccheck.reading.fields import ONE_OR_MORE, OR_NONE, Model, Switch, Text, within, word
from rccheck.units import Dim

YieldStrength = Annotated[float, within(Dim.STRESS, 150, 1200)]
Torsion = Annotated[
    Annotated[str, word(Literal["equilibrium", "compatibility"])] | None,
    Field(description="compatibility cuts T to the cracking torque; by default equilibrium."),
]


def meant_for(**words: str) -> dict[str, str]:
    """From each key, and the words that people write in its place."""
    return {word: f"'{key}'" for key, listed in words.items() for word in listed.split()}


class MemberKeys(Model):
    id: Text | None = Field(None, description="Unique in the project. It stays text: 010 is not 10.")
    kind: Text | None = None  # the reader has checked it, because it chooses the keys by it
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


class LoadedKeys(MemberKeys):
    self_weight: Switch = Field(True, description="Whether it is added to the D of loads.")


Thickness = Annotated[float, within(Dim.LENGTH, 25, 5000, least_bare=50, least_bare_us=1.9, most_bare_us=99)]
