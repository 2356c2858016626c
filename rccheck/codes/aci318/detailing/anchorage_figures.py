"""The figure of a bar's end or lap: the length that it needs, within the length that it has."""

from __future__ import annotations

from collections.abc import Iterator

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.rules import DEVELOPMENT, LAP_SPLICE
from rccheck.engine.judge import Judge
from rccheck.results.figures import Figure, Path, SectionFigure
from rccheck.units import Dim

_DEPTH = 8  # of the strip of concrete that is drawn, in bar diameters


def anchorage_figures(judge: Judge[Aci318], member: int) -> Iterator[Figure]:
    """One figure for development and one for laps, each at the place with the highest ratio."""
    unit = judge.units.label(Dim.LENGTH)
    for rule, title in ((DEVELOPMENT, "Development"), (LAP_SPLICE, "Lap")):
        places = judge.numbers_of(member, rule).items()
        lengths = [
            (where, each) for where, each in places if each.get("db", 0) > 0 and each["ratio"] < float("inf")
        ]
        if not lengths:
            continue
        where, numbers = max(lengths, key=lambda pair: pair[1]["ratio"])
        needed, given, db = numbers["demand"], numbers["capacity"], numbers["db"]
        levels = [0.0] if rule is DEVELOPMENT else [-0.6 * db, 0.6 * db]
        notes = [where, f"Shaded: the {needed:.4g} {unit} that a bar of {db:.3g} needs"]
        bars = [[(0.0, y), (given, y)] for y in levels]
        yield SectionFigure(
            title=title,
            unit=unit,
            concrete=[_strip(given, db)],
            compressed=[_strip(min(needed, given), db)],
            hoops=bars,
            hoop_diameter=db,
            bars=[],
            notes=notes,
            whole_height=False,
        )


def _strip(length: float, db: float) -> Path:
    half = _DEPTH * db / 2
    return [(0.0, -half), (length, -half), (length, half), (0.0, half)]
