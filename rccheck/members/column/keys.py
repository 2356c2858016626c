"""The keys of a column."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, model_validator

from rccheck.members.column.slenderness import AXES, AxisName, Bracing, Moments, Stiffness
from rccheck.members.keys.anchorage import Anchorages
from rccheck.members.keys.member import MemberKeys, Torsion, UprightKeys, meant_for
from rccheck.members.keys.sections import Section, WithSection
from rccheck.members.keys.seismic import SeismicKeys
from rccheck.members.keys.steel import ColumnBars, Spiral, Ties, optional
from rccheck.reading.fields import (
    ONE_OR_MORE,
    OR_NONE,
    Dimension,
    Model,
    Names,
    Reading,
    is_none,
    plain_key,
    plain_number,
    read_with,
    read_within,
    read_word,
    word,
)
from rccheck.reading.quantities import Range, parse_quantity
from rccheck.units import Dim

_LENGTH = Range(Dim.LENGTH, 100, 100_000, least_bare=500, least_bare_us=41, most_bare_us=1500)


def _by_axis(read: Callable[[Any, Reading], Any], accepts: Any) -> Any:
    """One value for both axes, or {x, y}."""

    def both(value: Any, reading: Reading) -> tuple[Any, ...] | None:
        if is_none(value):
            return None
        if not isinstance(value, dict):
            return (read(value, reading),) * 2
        if sorted(map(plain_key, value)) != list(AXES):
            raise ValueError("give one value, or one for bending about each axis as {x: ..., y: ...}")
        return tuple(read(value[key], reading) for key in sorted(value, key=plain_key))

    return read_with(both, accepts | dict[AxisName, accepts] | Literal["none"] | None)


def _read_total(value: Any, reading: Reading) -> float:
    force = parse_quantity(value, Dim.FORCE, reading.units).value
    if force <= 0:
        raise ValueError("give the storey's total, which is positive")
    return force


Total = Annotated[float, read_with(_read_total, float | str)]
BracingByAxis = Annotated[
    tuple[Bracing, ...] | None, _by_axis(lambda value, _: read_word(value, get_args(Bracing)), Bracing)
]
StiffnessChoice = Annotated[Annotated[Stiffness, word(Stiffness)] | None, OR_NONE]
SustainedShare = Annotated[Annotated[float, read_with(plain_number(0, 1), float)] | None, OR_NONE]


class Stability(Model):
    noun = "a storey's stability"
    Q: Annotated[float, read_with(plain_number(0, 0.99), float)] | None = Field(
        None, description="The stability index of the storey."
    )
    sum_Pu: Total | None = Field(
        None, description="The sum of the factored axial loads on all columns of the storey."
    )
    sum_Pc: Total | None = Field(
        None, description="The sum of the critical loads of the columns that resist sway."
    )
    axis: Annotated[AxisName, word(AxisName)] | None = Field(
        None,
        description="`x` or `y`: the axis that this sway bends the column about. By default it applies to "
        "both.",
    )
    cases: Names = Field(
        (), description="The cases that this entry applies to, as patterns. By default it applies to all."
    )

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        if (self.sum_Pu is None, self.sum_Pc is None) != (self.Q is not None,) * 2:
            raise ValueError("give either 'Q', or both 'sum_Pu' and 'sum_Pc'")
        return self


class SlenderKeys(Model):
    length: Annotated[
        tuple[float, ...] | None,
        _by_axis(lambda value, reading: read_within(value, _LENGTH, reading).value, float | str),
    ] = Field(
        None,
        description="The unsupported length, or `{x, y}` for bending about each axis. Without it, "
        "slenderness is skipped.",
    )
    bracing: BracingByAxis = Field(
        None, description="`braced` or `sway`, or `{x, y}`. It is required with `length`."
    )
    k: Annotated[tuple[float, ...] | None, _by_axis(plain_number(0.5, 20), float)] = Field(
        None,
        description="The effective length factor, or `{x, y}`. The default is 1 if braced. In a sway "
        "frame it is required.",
    )
    k_braced: Annotated[tuple[float, ...] | None, _by_axis(plain_number(0.5, 1), float)] = Field(
        None,
        description="The factor that a column in a sway frame would have if it were braced. The default "
        "is 1.",
    )
    stability: Annotated[tuple[Stability, ...], ONE_OR_MORE] = Field(
        (), description="For a sway frame: `{Q}` or `{sum_Pu, sum_Pc}`, or a list of these by axis and cases."
    )
    moments: Annotated[Moments, word(Moments)] | None = Field(
        None,
        description="What the analysis has included: `first-order` (the default), `p-delta` or "
        "`second-order`.",
    )
    stiffness: StiffnessChoice = Field(
        None,
        description="`gross` for 0.4EcIg, or `with-bars` for 0.2EcIg + EsIse. By default the larger is used.",
    )
    beta_dns: SustainedShare = Field(
        None,
        description="The sustained fraction of the factored axial force. By default it comes from the "
        "actions, or is 1.",
    )


class ColumnEndTies(Ties):
    noun = "end ties"
    length: Dimension = Field(description="The length from each end of the column that has these ties.")


class Column(WithSection, UprightKeys, SeismicKeys, SlenderKeys, MemberKeys):
    noun = "a column"
    meant = meant_for(section="size", ties="stirrups links hoops", length="height lu", bars="vertical")
    section: Section | None = Field(
        None, description="The cross-section: `400x600`, `{b: 400, h: 600}`, `{diameter: 500}` or a polygon."
    )
    bars: ColumnBars | None = Field(
        None, description="The longitudinal bars, such as `8d25` or `{size: d25, along_b: 3, along_h: 4}`."
    )
    anchorage: Anchorages = Field(
        (), description="The available lengths of straight bars, hooks and lap splices."
    )
    ties: Annotated[Ties | None, optional(Ties)] = Field(
        None,
        description="`d10@300` for one perimeter tie, or `{size, spacing, legs_x, legs_y}` with cross-ties.",
    )
    end_ties: Annotated[ColumnEndTies | None, OR_NONE] = Field(
        None,
        description="For `seismic`: closer ties at each end, as `{size, spacing, legs_x, legs_y, length}`.",
    )
    joint_ties: Annotated[Ties | None, optional(Ties)] = Field(
        None,
        description="The ties in the joint at its top. By default they are those of its ends.",
    )
    spiral: Annotated[Spiral | None, optional(Spiral)] = Field(
        None,
        description="The size and the pitch of a spiral, such as `d10@50`. The bars must be on a circle.",
    )
    torsion: Torsion = Field(
        None,
        description="`equilibrium` (the default), or `compatibility`, which reduces T to the cracking "
        "torque.",
    )
