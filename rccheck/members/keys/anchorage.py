"""The project file's way to state the lengths that bars have for development and laps."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rccheck.members.common.anchorage import Force, Way
from rccheck.members.common.details import Concrete
from rccheck.members.keys.steel import Legs, Spacing, Transverse, optional
from rccheck.reading.fields import (
    ONE_OR_MORE,
    Model,
    Reading,
    Switch,
    Text,
    read_with,
    read_word,
    whole_number,
    within,
    word,
)
from rccheck.reading.quantities import parse_quantity, tidy
from rccheck.units import Dim

WAYS: tuple[Way, ...] = ("straight", "hook", "lap")
_ONLY_FOR = dict.fromkeys(("bend", "side_cover", "tail_cover", "in_core"), "hook") | {"spliced": "lap"}


def _read_share(value: Any, reading: Reading) -> float:
    text = tidy(value) if isinstance(value, str) else ""
    share = parse_quantity(text[:-1], Dim.NONE, reading.units).value / 100 if text.endswith("%") else 0
    if not 0 < share <= 1:
        raise ValueError("give a percentage above 0% and at most 100%, with its sign, as in 50%")
    return share


Share = Annotated[float, read_with(_read_share, str)]
Length = Annotated[float, within(Dim.LENGTH, 25, 20_000, least_bare=50, least_bare_us=2, most_bare_us=240)]
Gap = Annotated[float, within(Dim.LENGTH, 5, 5000, least_bare=10, least_bare_us=0.25, most_bare_us=48)]


class AnchorageTies(Transverse):
    noun = "ties"
    spacing: Spacing = Field(description="The spacing along the bars.")
    legs: Legs = Field(2, description="The number of legs. The default is 2.")
    number: Annotated[int, whole_number(2, 50)] | None = Field(
        None, alias="count", description="How many ties confine the hooks. Only 318-19 uses it."
    )


class Anchorage(Model):
    noun = "an anchorage"
    name: Text | None = Field(
        None,
        description="A name for the results. Entries for the same bars without a name give one check, the "
        "worst.",
    )
    bars: Annotated[str, word(Literal["top", "bottom", "vertical", "horizontal", "ends"])] | None = Field(
        None,
        description="`top` or `bottom`. On a wall it is `vertical`, `horizontal` or `ends`. A column does "
        "not use it.",
    )
    zone: Text | None = Field(
        None,
        description="The name of a zone. By default the entry applies to every zone that has these bars.",
    )
    straight: Length | None = Field(
        None, description="The length from the critical section to the end of straight bars."
    )
    hook: Length | None = Field(
        None, description="The length from the critical section to the outside of a standard hook."
    )
    lap: Length | None = Field(None, description="The length of a lap splice.")
    force: Annotated[Force, word(Force)] | None = Field(
        None, description="`tension` or `compression`. The default depends on the member."
    )
    fc: Annotated[float, within(Dim.STRESS, 6, 160)] | None = Field(
        None,
        description="The strength of the concrete around this length, such as a footing's. The default is "
        "the member's.",
    )
    concrete: Annotated[Concrete, word(Concrete)] | None = Field(
        None, description="The type of that concrete. The default is the member's."
    )
    cover: Gap | None = Field(
        None, description="The minimum clear cover of these bars. By default it is as placed in the member."
    )
    clear: Gap | None = Field(
        None, description="The clear distance between these bars. By default it is as placed in the member."
    )
    ties: Annotated[AnchorageTies | None, optional(AnchorageTies)] = Field(
        None,
        description="The ties along this length: `d10@100`, `{size, spacing, legs, count}` or `none`. By "
        "default a lap has the member's own ties, and other lengths have none.",
    )
    integrity: Switch | None = Field(
        None, description="`true` for integrity bars at a support. In 318-25 they develop 1.25fy."
    )
    epoxy: Switch | None = Field(None, description="`true` if the bars are epoxy-coated.")
    top_bar: Switch | None = Field(
        None,
        description="`true` if more than 300 mm (12 in) of fresh concrete is below the bars. By default "
        "it follows from their height, and is `true` for horizontal bars of a wall.",
    )
    steel_needed: Share | None = Field(
        None, description="As,required over As,provided at this place, such as `45%`. The default is `100%`."
    )
    spliced: Share | None = Field(
        None, description="The part of the bars that is lapped at one place. The default is `100%`."
    )
    bend: Annotated[str, read_with(lambda v, _: read_word(v, ("90", "180")), Literal[90, 180])] | None = (
        Field(None, description="The angle of the hook: `90` (the default) or `180`.")
    )
    side_cover: Gap | None = Field(
        None,
        description="The clear cover normal to the plane of the hook. By default it is as in the member, "
        "and ample in a slab.",
    )
    tail_cover: Gap | None = Field(
        None, description="The clear cover behind the tail of a 90° hook. By default it gives no reduction."
    )
    in_core: Switch | None = Field(None, description="`true` if the hook ends inside the core of a column.")

    @property
    def way(self) -> Way:
        return next(way for way in WAYS if getattr(self, way) is not None)

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if sum(getattr(self, way) is not None for way in WAYS) != 1:
            raise ValueError("give one of 'straight', 'hook' and 'lap', with the length that is available")
        for key, way in _ONLY_FOR.items():
            if getattr(self, key) is not None and way != self.way:
                raise ValueError(f"{key} belongs to a {way}; remove it")
        if self.way == "hook" and self.force == "compression":
            raise ValueError("a hook develops no compression; give the length before the bend as 'straight'")
        return self


Anchorages = Annotated[
    tuple[Anchorage, ...],
    ONE_OR_MORE,
    Field(max_length=50, description="The lengths available to straight, hooked and lapped bars."),
]
