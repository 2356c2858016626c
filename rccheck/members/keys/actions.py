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
    case: Text | None = Field(None, description="The name of the combination, or of the load case.")
    at: Text | None = Field(
        None, description="A distance from the start, a percentage of span, or a zone's name."
    )
    P: Force | None = Field(None, description="Axial force, positive in compression.")
    M: Moment | None = Field(None, description="Beams and slabs: moment, positive sagging.")
    Mx: Moment | None = Field(None, description="Columns: bends over h; positive compresses the +y face.")
    My: Moment | None = Field(None, description="Columns: bends over b; positive compresses the +x face.")


class ServiceAction(_Bending):
    """One set of unfactored forces that act together."""

    noun = "a service action"


class _Forces(_Bending):
    V: Force | None = Field(None, description="Beams and slabs: shear.")
    T: Moment | None = Field(None, description="Torsion.")
    Vx: Force | None = Field(None, description="Columns: shear along b.")
    Vy: Force | None = Field(None, description="Columns: shear along h.")
    Mx_sway: Moment | None = Field(None, description="Slender columns: the part of Mx from sidesway.")
    My_sway: Moment | None = Field(None, description="Slender columns: the part of My from sidesway.")
    P_sustained: Force | None = Field(None, description="Slender columns: the part of P that lasts.")


class Action(_Forces):
    """One set of factored forces that act together."""

    noun = "an action"
    habits = ("pu", "vu", "mu", "tu", "vux", "vuy", "mux", "muy")


class Effect(_Forces):
    """The forces from one unfactored load."""

    noun = "an unfactored effect"
    load: Text = Field(
        description="D, L, Lr, S, R, W, E, H or F; a direction such as Wx; or a load of combinations."
    )


class FootingService(ServiceAction):
    P: Force = Field(description="Axial force, positive in compression.")
    Vx: Force | None = Field(None, description="Shear along x.")
    Vy: Force | None = Field(None, description="Shear along y.")
