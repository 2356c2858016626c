"""The free body of a beam whose two ends yield."""

from __future__ import annotations

from collections.abc import Mapping

from rccheck.results.figures import Chart, Figure, Series
from rccheck.units import Dim, UnitSystem

Body = tuple[float, float, float, float]  # the clear span, the two end moments, and the gravity shear


def yield_figures(bodies: Mapping[int, Body], units: UnitSystem, member: int) -> list[Figure]:
    """The shear along the span, with the gravity load taken as uniform."""
    if member not in bodies:
        return []
    ln, hogging, sagging, gravity = bodies[member]
    force, sway = units.scale(Dim.FORCE), (hogging + sagging) / ln

    def line(shift: float) -> list[tuple[float, float]]:
        return [(0.0, (shift + gravity) / force), (ln, (shift - gravity) / force)]

    moments = [
        f"{name} {units.show(value, Dim.MOMENT)}"
        for name, value in (("hogging", hogging), ("sagging", sagging))
    ]
    series = [
        Series("Gravity", "nominal", [line(0.0)]),
        Series("At yield", "capacity", [line(sway), line(-sway)]),
        Series("Hinges", "landmarks", [line(sway)], moments),
    ]
    x_label, y_label = f"From the face ({units.label(Dim.LENGTH)})", f"Shear ({units.label(Dim.FORCE)})"
    return [Chart("The free body between the hinges", x_label, y_label, series)]
