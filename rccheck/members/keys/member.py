"""The keys of each kind of member.

Every key of a member is optional here, since it may come from its type or the defaults instead.
"""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import Field

from rccheck.members.common.details import Concrete, Exposure, ShearMethod
from rccheck.members.keys.actions import Action, Effect, ServiceAction
from rccheck.members.keys.loads import Allowable, ModularRatio
from rccheck.members.keys.notation import BarSizes
from rccheck.members.keys.steel import optional
from rccheck.reading.fields import (
    ONE_OR_MORE,
    OR_NONE,
    Model,
    Reading,
    Switch,
    Text,
    read_with,
    read_within,
    within,
    word,
)
from rccheck.reading.quantities import Range
from rccheck.units import Dim

YieldStrength = Annotated[float, within(Dim.STRESS, 150, 1200)]
Torsion = Annotated[str, word(Literal["equilibrium", "compatibility"])] | None


def meant_for(**words: str) -> dict[str, str]:
    """From each key, and the words that people write in its place."""
    return {word: f"'{key}'" for key, listed in words.items() for word in listed.split()}


class MemberKeys(Model):
    id: Text | None = Field(
        None, description="A name that is unique in the project. It is text, so `010` is not `10`."
    )
    kind: Text | None = Field(
        None, description="The kind of member, such as `beam` or `column`."
    )  # the reader has checked it, because it chooses the keys by it
    type: Text | None = Field(
        None, description="The name of an entry in `types`. The member takes the keys of that entry."
    )
    storey: Text | None = Field(
        None,
        description="The name of the storey. Reports group members by it, and exports find members by it.",
    )
    label: Text | None = Field(
        None, description="The member's label in the tables of an analysis program. The default is the id."
    )
    fc: Annotated[float, within(Dim.STRESS, 6, 160)] | None = Field(
        None, description="The specified compressive strength of the concrete, f'c."
    )
    fy: YieldStrength | None = Field(None, description="The yield strength of the bars.")
    fyt: YieldStrength | None = Field(
        None, description="The yield strength of stirrups, ties and spirals. The default is `fy`."
    )
    cover: Annotated[float, within(Dim.LENGTH, 5, 250, least_bare=10, least_bare_us=0.25)] | None = Field(
        None, description="The clear cover to the outermost reinforcement."
    )
    exposure: Annotated[Exposure, word(Exposure)] | None = Field(
        None,
        description="`interior`, `weather`, or `ground` if it is cast against the ground. The default is "
        "`interior`, and `ground` for a footing.",
    )
    aggregate: Annotated[float, within(Dim.LENGTH, 4, 150)] | None = Field(
        None, description="The maximum size of the aggregate. The default is 20 mm or 3/4 in."
    )
    concrete: Annotated[Concrete, word(Concrete)] | None = Field(
        None, description="`normal` (the default), `sand-lightweight` or `all-lightweight`."
    )
    density: Annotated[float, within(Dim.DENSITY, 1440, 2600)] | None = Field(
        None,
        description="The density of the concrete, for self-weight, Ec and minimum depth. For the last "
        "two, lightweight concrete has 1440 kg/m³ or 90 pcf by default.",
    )
    vc: Annotated[ShearMethod, word(ShearMethod)] | None = Field(
        None, description="`simple` or `detailed` selects one expression for Vc."
    )
    bar_sizes: Annotated[BarSizes, word(BarSizes)] | None = Field(
        None, description="What `#8` means: `US`, `A615M` or `mm`. The default is the project's."
    )
    actions: Annotated[tuple[Action, ...], ONE_OR_MORE] = Field(
        (), description="Sets of factored forces that act together."
    )
    unfactored: Annotated[tuple[Effect, ...], ONE_OR_MORE] = Field(
        (), description="The forces from each unfactored load. rccheck combines them."
    )
    service: Annotated[tuple[ServiceAction, ...], ONE_OR_MORE] = Field(
        (), description="Sets of unfactored forces, for stresses in service."
    )
    allowable: Annotated[Allowable | None, optional(Allowable)] = Field(
        None, description="The limits of stress in service: `working-stress`, or `{concrete, steel}`."
    )
    modular_ratio: Annotated[ModularRatio | None, OR_NONE] = Field(
        None, description="The modular ratio n. The default is Es/Ec."
    )


def read_coordinates(value: Any, reading: Reading, count: int, reach: float, how: str) -> tuple[float, ...]:
    if not isinstance(value, list) or len(value) != count:
        raise ValueError(f"give a point {how}")
    return tuple(read_within(each, Range(Dim.LENGTH, -reach, reach), reading).value for each in value)


def _read_point(value: Any, reading: Reading) -> tuple[float, ...]:
    return read_coordinates(value, reading, 3, 1e10, "as [x, y, z], with z up")


Point = Annotated[tuple[float, ...], read_with(_read_point, list[float | str])]


class PlacedKeys(Model):
    start: Point | None = Field(
        None,
        description="The coordinates `[x, y, z]` of its start. With `end`, they give its span or its length.",
    )
    end: Point | None = Field(
        None, description="The coordinates of its end. z is up, and the z of a beam is its top face."
    )


class UprightKeys(PlacedKeys):
    angle: Annotated[float, within(Dim.ANGLE, -360, 360)] | None = Field(
        None,
        description="With `start` and `end`: the angle in degrees from global X to `h` or `lw`. The "
        "default is 0.",
    )


class LoadedKeys(MemberKeys):
    self_weight: Switch = Field(
        True,
        description="`false` if the dead load already includes the member's weight. By default 24 kN/m³ "
        "or 150 pcf is added.",
    )


Thickness = Annotated[float, within(Dim.LENGTH, 25, 5000, least_bare=50, least_bare_us=1.9, most_bare_us=99)]
