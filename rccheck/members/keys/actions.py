"""The project file's ways to write forces."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import Field

from rccheck.reading.fields import Model, Text, read_with
from rccheck.reading.quantities import Quantity, parse_quantity
from rccheck.units import Dim


def _force(dim: Dim) -> Any:
    return read_with(lambda value, reading: parse_quantity(value, dim, reading.units), float | str)


Force = Annotated[Quantity, _force(Dim.FORCE)]
Moment = Annotated[Quantity, _force(Dim.MOMENT)]


class _Bending(Model):
    case: Text | None = Field(None, description="The name of the load combination, or of the load case.")
    at: Text | None = Field(
        None,
        description="The position: a distance from the start, a percentage of `span`, or the name of a zone.",
    )
    P: Force | None = Field(None, description="The axial force. Compression is positive.")
    M: Moment | None = Field(
        None, description="The moment in a beam or a slab. It is positive if the bottom is in tension."
    )
    Mx: Moment | None = Field(
        None, description="The moment about x. It is positive if it compresses the +y face."
    )
    My: Moment | None = Field(
        None, description="The moment about y. It is positive if it compresses the +x face."
    )


class ServiceAction(_Bending):
    """One set of unfactored forces that act together."""

    noun = "a service action"


class _Forces(_Bending):
    V: Force | None = Field(
        None, description="The shear in a beam or a slab, or the load that a flat slab puts on its column."
    )
    T: Moment | None = Field(None, description="The torsional moment.")
    Vx: Force | None = Field(None, description="The shear along x.")
    Vy: Force | None = Field(None, description="The shear along y.")
    Mx_sway: Moment | None = Field(
        None, description="For a slender column, the part of `Mx` that comes from sway."
    )
    My_sway: Moment | None = Field(
        None, description="For a slender column, the part of `My` that comes from sway."
    )
    P_sustained: Force | None = Field(
        None, description="For a slender column or wall, the sustained part of `P`."
    )


class Action(_Forces):
    """One set of factored forces that act together."""

    noun = "an action"
    habits = ("pu", "vu", "mu", "tu", "vux", "vuy", "mux", "muy")


class Effect(_Forces):
    """The forces from one unfactored load."""

    noun = "an unfactored effect"
    load: Text = Field(description="Only under `unfactored`: the name of the load, such as `D`, `L` or `Wx`.")


class FootingService(ServiceAction):
    P: Force = Field(description="Axial force, positive in compression.")
    Vx: Force | None = Field(None, description="Shear along x.")
    Vy: Force | None = Field(None, description="Shear along y.")
