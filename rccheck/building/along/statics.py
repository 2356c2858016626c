"""The forces between two stations of a member, by the statics of a uniform load."""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.formula.terms import Term, given, step
from rccheck.units import Dim

Floats: TypeAlias = NDArray[np.float64]
_OF_THE_SHEAR = 0.01  # of V times the distance; a greater misfit shows a point load
_OF_THE_MOMENT = 0.002  # tables round their numbers


class Interval(NamedTuple):
    """Two stations, with the forces at each. `sense` is 1 where dM/dx = V, and -1 where dM/dx = -V."""

    x1: Any
    M1: Any
    V1: Any
    x2: Any
    M2: Any
    V2: Any
    sense: Any

    def shear_at(self, x: Any) -> Any:
        return self.V1 + (self.V2 - self.V1) * (x - self.x1) / (self.x2 - self.x1)

    def moment_at(self, x: Any) -> Any:
        """The straight line between the two moments, and the parabola of the load."""
        share = (x - self.x1) / (self.x2 - self.x1)
        sag = self.sense * (self.V1 - self.V2) * share * (self.x2 - x) / 2
        return self.M1 + (self.M2 - self.M1) * share + sag


def fitted(x1: Floats, M1: Floats, V1: Floats, x2: Floats, M2: Floats, V2: Floats) -> Interval:
    """`sense` is NaN where no uniform load gives these forces. Where both senses fit, the load acts down."""
    length, rise = x2 - x1, M2 - M1
    slack = _OF_THE_SHEAR * np.maximum(np.abs(V1), np.abs(V2)) * length
    slack += _OF_THE_MOMENT * np.maximum(np.abs(M1), np.abs(M2))
    forward, backward = (np.abs(rise - sense * (V1 + V2) / 2 * length) <= slack for sense in (1, -1))
    sense = np.select(
        [forward & backward, forward, backward], [np.where(V1 >= V2, 1.0, -1.0), 1.0, -1.0], np.nan
    )
    return Interval(x1=x1, M1=M1, V1=V1, x2=x2, M2=M2, V2=V2, sense=sense)


def edge_force(edge: dict[str, float], name: str) -> Term:
    """For a sheet: M or V at a zone's edge, from one row of `Building.edges`."""

    def term(key: str, dim: Dim, meaning: str) -> Term:
        return given(key, [edge[key]], dim, meaning)

    dim, x = Dim.MOMENT if name == "M" else Dim.FORCE, term("x", Dim.LENGTH, "place of the zone's edge")
    if np.isnan(edge["sense"]):
        note = "at the zone's edge: the stations do not fit a uniform load, so the worse one is taken"
        return step(
            name, term(f"{name}1", dim, "at the worse of the two stations beside the edge"), dim, note=note
        )
    ends = [
        term(f"{key}{number}", measure, f"{words} the station {side} the edge")
        for number, side in ((1, "before"), (2, "after"))
        for key, measure, words in (
            ("x", Dim.LENGTH, "place of"),
            ("M", Dim.MOMENT, "moment at"),
            ("V", Dim.FORCE, "shear at"),
        )
    ]
    interval = Interval(*ends, edge["sense"])  # type: ignore[call-arg]
    note = "at the zone's edge, by statics, because both stations fit a uniform load"
    return step(name, interval.moment_at(x) if name == "M" else interval.shear_at(x), dim, note=note)
