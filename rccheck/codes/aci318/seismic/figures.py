"""The free body of a beam whose two ends yield."""

from __future__ import annotations

from rccheck.results.figures import Chart, Figure, Series
from rccheck.units import Dim, UnitSystem


def yield_figures(
    own: int, body: tuple[float, float, float, float], units: UnitSystem, member: int
) -> list[Figure]:
    """`body` has the clear span, the hogging and the sagging moment at its ends, and the gravity shear."""
    if member != own:
        return []
    ln, hogging, sagging, gravity = body
    force, sway = units.scale(Dim.FORCE), (hogging + sagging) / ln

    def line(shift: float) -> list[tuple[float, float]]:
        return [(0.0, (shift + gravity) / force), (ln, (shift - gravity) / force)]

    moments = [
        f"{name} {units.show(value, Dim.MOMENT)}"
        for name, value in (("hogging", hogging), ("sagging", sagging))
    ]
    series = [
        Series("Gravity, as a uniform load", "nominal", [line(0.0)]),
        Series("With both ends at yield", "capacity", [line(sway), line(-sway)]),
        Series("End moments", "landmarks", [line(sway)], moments),
    ]
    x_label, y_label = f"From the face ({units.label(Dim.LENGTH)})", f"Shear ({units.label(Dim.FORCE)})"
    return [Chart("The free body between the hinges", x_label, y_label, series)]
