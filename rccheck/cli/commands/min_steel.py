"""`rccheck min-steel`."""

import json
import math
from typing import Annotated, Any

import typer

from rccheck.cli.output import terminal, write_document
from rccheck.errors import Source, refusal

_SOURCE = Source("rccheck min-steel")


def _option(name: str, text: str) -> Any:
    return typer.Option(f"--{name}", help=text, metavar="VALUE")


def min_steel(
    b: Annotated[str, _option("b", "Width. Any quantity may carry its unit.")],
    h: Annotated[str, _option("h", "Overall depth.")],
    d: Annotated[str, _option("d", "Depth of the tension reinforcement.")],
    fc: Annotated[str, _option("fc", "Concrete strength f'c.")],
    fy: Annotated[str, _option("fy", "Yield strength.")],
    units: Annotated[str, _option("units", "SI or US.")],
    n: Annotated[str | None, _option("modular-ratio", "By default Es/Ec.")] = None,
    code: Annotated[str, _option("code", "The edition; by default ACI 318-19.")] = "ACI 318-19",
    output: Annotated[str, _option("format", "table or json.")] = "table",
) -> None:
    """Compare the code's least steel with four published models."""
    from rccheck.codes.registry import code_of
    from rccheck.project.header import read_edition
    from rccheck.reading.fields import read_word
    from rccheck.reading.quantities import Range, parse_within
    from rccheck.report.formats.terminal import plain_table
    from rccheck.units import SYSTEMS, Dim

    def read(name: str, reader: Any, *arguments: Any) -> Any:
        try:
            return reader(*arguments)
        except ValueError as error:
            raise refusal(_SOURCE, f"--{name}: {error}") from None

    system = SYSTEMS[read("units", read_word, units, tuple(SYSTEMS))]
    edition, output = read("code", read_edition, code), read("format", read_word, output, ("table", "json"))
    length = Range(Dim.LENGTH, 10, 20_000, least_bare=75, least_bare_us=2.9)
    asked = {"b": (b, length), "h": (h, length), "d": (d, length)}
    asked |= {"fc": (fc, Range(Dim.STRESS, 6, 160)), "fy": (fy, Range(Dim.STRESS, 150, 1200))}
    given = {name: read(name, parse_within, *each, system).value for name, each in asked.items()}
    ratio = math.nan if n is None else read("modular-ratio", float, n)
    if n is not None and not 2 <= ratio <= 40:
        raise refusal(_SOURCE, "--modular-ratio: Es/Ec lies from 2 to 40; check the number")
    if given["d"] >= given["h"]:
        raise refusal(_SOURCE, "--d: the reinforcement lies outside the concrete; give a depth less than --h")
    areas = code_of(edition).tables(edition, system).minimum_steel(given, ratio)
    unit = system.label(Dim.AREA)
    if output == "json":
        shown = {name: None if math.isnan(area) else float(f"{area:.6g}") for name, area in areas.items()}
        write_document([json.dumps({"code": edition, "unit": unit, "areas": shown}, indent=2), "\n"])
        return
    table = plain_table("Model", f"As,min ({unit})", "Of the code's", whole=["Model"])
    for name, area in areas.items():
        cells = ("no solution", "") if math.isnan(area) else (f"{area:.4g}", f"{area / areas['code']:.0%}")
        table.add_row(edition if name == "code" else name, *cells)
    with terminal() as console:
        console.print(table)
