"""`rccheck table`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rccheck.cli.commands.init import Units
from rccheck.cli.options import Edition, ProjectFile
from rccheck.cli.output import write_listings
from rccheck.codes.registry import DEFAULT_EDITION
from rccheck.errors import Source, quoted, refusal

if TYPE_CHECKING:
    from rccheck.members.common.details import StockBar

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Print a design table for your own materials."
)
_FACES = {"+y": (0.0, 1.0), "-y": (0.0, -1.0), "+x": (1.0, 0.0), "-x": (-1.0, 0.0)}
_SIZES = {"SI": "d6 d8 d10 d12 d16 d20 d22 d25 d28 d32 d36 d40", "US": "#3 #4 #5 #6 #7 #8 #9 #10 #11 #14 #18"}


class Format(StrEnum):
    TABLE = "table"
    MARKDOWN = "markdown"
    CSV = "csv"


def _value(text: str) -> Any:
    return typer.Option(metavar="VALUE", help=text)


Output = Annotated[
    Format, typer.Option("--format", help="What goes to standard output.", case_sensitive=False)
]
System = Annotated[Units, typer.Option(case_sensitive=False, help="Of bare numbers, and of the table.")]
Strength = Annotated[str, _value("Concrete strength f'c.")]
Grade = Annotated[str, _value("Yield strength.")]
Sizes = Annotated[
    list[str] | None, typer.Option("--bar", metavar="SIZE", help="A bar size. May be repeated.")
]


class _Given:
    """Reads options as a project file's keys are read."""

    def __init__(self, units: str, code: str | None = None) -> None:
        from rccheck.codes.registry import code_of
        from rccheck.project.header import read_edition
        from rccheck.units import SYSTEMS

        self.units = SYSTEMS[units.upper()]
        edition = self.read("code", read_edition, code or DEFAULT_EDITION)
        self.tables = code_of(edition).tables(edition, self.units)

    @staticmethod
    def read(option: str, reader: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return reader(*arguments)
        except ValueError as error:
            raise refusal(Source(f"--{option}"), str(error)) from None

    def key(self, name: str, text: str) -> Any:
        from rccheck.project.settings import read_option

        return read_option(name, text, self.units)

    def bars(self, texts: Sequence[str] | None, option: str = "bar") -> list[StockBar]:
        from rccheck.members.common.details import StockBar
        from rccheck.members.keys.notation import parse_one

        def bar(text: str) -> StockBar:
            if text.isdecimal():
                text = f"{'#' if self.units.name == 'US' else 'd'}{text}"
            return StockBar(text, parse_one(text, "size", self.units).size.bar(self.units, "US"))

        return [self.read(option, bar, text) for text in texts or _SIZES[self.units.name].split()]


@app.command()
def xi(
    fc: Strength, fy: Grade, units: System = Units.SI, code: Edition = None, format: Output = Format.TABLE
) -> None:
    """Ru against c/d, with its limits."""

    given = _Given(units, code)
    write_listings([given.tables.xi(given.key("fc", fc), given.key("fy", fy))], format)


@app.command()
def ratios(
    fc: Annotated[list[str], _value("Concrete strength f'c. May be repeated.")],
    fy: Annotated[list[str], _value("Yield strength. May be repeated.")],
    units: System = Units.SI,
    code: Edition = None,
    format: Output = Format.TABLE,
) -> None:
    """The least, balanced and greatest steel ratios, with kn."""

    given = _Given(units, code)
    strengths, grades = [given.key("fc", each) for each in fc], [given.key("fy", each) for each in fy]
    write_listings([given.tables.ratios(strengths, grades)], format)


@app.command()
def omega(format: Output = Format.TABLE) -> None:
    """Moment strength against the reinforcement index."""

    write_listings([_Given("SI").tables.omega()], format)


@app.command()
def bars(bar: Sizes = None, units: System = Units.SI, format: Output = Format.TABLE) -> None:
    """Areas by number of bars."""
    from rccheck.design.bar_tables import bar_table

    given = _Given(units)
    write_listings([bar_table(given.bars(bar), given.units)], format)


@app.command()
def slab_bars(bar: Sizes = None, units: System = Units.SI, format: Output = Format.TABLE) -> None:
    """Areas by spacing of bars."""
    from rccheck.design.bar_tables import slab_bar_table

    given = _Given(units)
    write_listings([slab_bar_table(given.bars(bar), given.units)], format)


@app.command()
def widths(
    bar: Sizes = None,
    cover: Annotated[str | None, _value("By default 40 mm or 1.5 in.")] = None,
    stirrup: Annotated[str | None, _value("By default d10 or #3.")] = None,
    aggregate: Annotated[str | None, _value("By default 20 mm or 3/4 in.")] = None,
    units: System = Units.SI,
    format: Output = Format.TABLE,
) -> None:
    """Least widths of beams by number of bars."""

    given = _Given(units)
    usual = ("1.5", "0.75", "#3") if units is Units.US else ("40", "20", "d10")
    sizes = {
        "cover": given.key("cover", cover or usual[0]),
        "aggregate": given.key("aggregate", aggregate or usual[1]),
    }
    (hoop,) = given.bars([stirrup or usual[2]], "stirrup")
    write_listings([given.tables.widths(given.bars(bar), hoop, sizes)], format)


@app.command()
def interaction(
    project: ProjectFile,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="The id of a column or a wall.")],
    face: Annotated[str, _value("The compressed face: +y, -y, +x or -x.")] = "+y",
    depth: Annotated[
        list[str] | None, _value("A further depth of the neutral axis. May be repeated.")
    ] = None,
    code: Edition = None,
    format: Output = Format.TABLE,
) -> None:
    """The points of the P-M diagram of a column or a wall."""
    from rccheck._api import Options, read
    from rccheck.building.placement import is_built
    from rccheck.codes.registry import code_of
    from rccheck.gate.selection import member_named
    from rccheck.members.column.details import ColumnDetails
    from rccheck.members.wall.details import LeggedWall, WallDetails
    from rccheck.reading.files import InputFiles
    from rccheck.reading.quantities import Range, parse_within
    from rccheck.units import Dim

    if face not in _FACES:
        raise refusal(Source("--face"), f"{quoted(face)} is not a face; use one of {', '.join(_FACES)}")
    building = read(project, Options(code), InputFiles()).building
    column = building.only([member_named(building, member, Source(str(project)))])
    if not is_built(column.members[0].details):
        raise refusal(
            Source(str(project)), f"{quoted(member)}: {column.members[0].placement.faults[0].message}"
        )
    if not isinstance(details := column.members[0].details, ColumnDetails | WallDetails | LeggedWall):
        raise refusal(Source(str(project)), f"{quoted(member)} is a {details.kind}; name a column or a wall")
    lengths = Range(Dim.LENGTH, 1, 100_000)
    depths = [_Given.read("depth", parse_within, each, lengths, column.units).value for each in depth or ()]
    write_listings(
        [
            code_of(column.code)
            .tables(column.code, column.units)
            .interaction(column, (face, *_FACES[face]), depths)
        ],
        format,
    )


@app.command()
def anchorage(
    fc: Strength,
    fy: Grade,
    bar: Sizes = None,
    concrete: Annotated[str, _value("normal, sand-lightweight or all-lightweight.")] = "normal",
    units: System = Units.SI,
    code: Edition = None,
    format: Output = Format.TABLE,
) -> None:
    """Development lengths and laps by bar size."""

    given = _Given(units, code)
    materials = given.key("fc", fc), given.key("fy", fy), given.key("concrete", concrete)
    write_listings([given.tables.anchorage(*materials, given.bars(bar))], format)
