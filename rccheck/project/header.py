"""The keys at the top of a project file."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal

from pydantic import Field

from rccheck.codes.registry import CODES, EDITIONS, NATIONAL
from rccheck.errors import quoted
from rccheck.members.keys.notation import BarSizes
from rccheck.reading.fields import Model, Names, Reading, Switch, Text, read_with, word
from rccheck.reading.quantities import tidy

FORMAT_VERSION = 1


def read_edition(value: Any, _: Reading | None = None) -> str:
    plain = re.sub(r"[^a-z0-9]", "", str(value).lower())
    for name in NATIONAL:
        if plain == re.sub(r"[^a-z0-9]", "", name.lower()):
            return name
    for start, nearest in (each for code in CODES for each in code.nearest.items()):
        if plain.startswith(start):
            raise ValueError(
                f"{quoted(value)} is not a supported code; the nearest is {nearest}, but it is not the same"
            )
    match = re.fullmatch(r"(?:aci)?[ _-]?(?:318m?[ _-]?)?(?:20)?(\d\d)m?", tidy(str(value)).lower())
    if match is None or f"ACI 318-{match[1]}" not in EDITIONS:
        raise ValueError(
            f"{quoted(value)} is not a supported code; use one of {', '.join((*EDITIONS, *NATIONAL))}"
        )
    return f"ACI 318-{match[1]}"


def _read_version(value: Any, _: Reading) -> int:
    if value != str(FORMAT_VERSION):
        raise ValueError(
            f"this rccheck reads format {FORMAT_VERSION}, not {quoted(value)}; upgrade it, or write 1"
        )
    return FORMAT_VERSION


_SPELLINGS = (*EDITIONS, *(name.replace("318-", "318M-") for name in EDITIONS), *NATIONAL)
EditionName = Literal[_SPELLINGS]  # type: ignore[valid-type]


class Job(Model):
    noun = "a job"

    number: Text | None = Field(None, description="The number of the job.")
    client: Text | None = Field(None, description="The client.")
    firm: Text | None = Field(None, description="The firm that makes the design.")
    engineer: Text | None = Field(None, description="The engineer who prepared the design.")
    checker: Text | None = Field(None, description="The engineer who checks it.")
    revision: Text | None = Field(None, description="The revision of the design, such as `B`.")
    date: Text | None = Field(None, description="The date of that revision, as it should be printed.")


class Header(Model):
    """The top of a project file. The last keys are read once the units are known."""

    noun = "a project"
    rccheck: Annotated[int, read_with(_read_version, Literal[1])] = Field(
        1, description="The version of the file format, which is 1."
    )
    project: Text | None = Field(None, description="The name of the project, for the reports.")
    job: Job | None = Field(None, description="The facts of the job, for the title block of the reports.")
    code: Annotated[str, read_with(read_edition, EditionName)] | None = Field(
        None,
        description="`ACI 318-25`, `ACI 318-19`, `ACI 318-14`, `ACI 318-11`, `SNI 2847:2019`, `SNI "
        "2847:2013` or `NSCP 2015`. `ACI 318M-19` means the same as `ACI 318-19`.",
    )
    units: Annotated[str, word(Literal["SI", "US"])] | None = Field(
        None,
        description="`SI` (mm, MPa, kN, kN*m) or `US` (in, psi, kip, kip*ft). It also selects the "
        "constants of the code.",
    )
    bar_sizes: Annotated[BarSizes, word(BarSizes)] | None = Field(
        None, description="What `#8` means: `US`, `A615M` or `mm`. An SI project needs this key to use `#`."
    )
    wind: Annotated[str, word(Literal["strength", "service"])] = Field(
        "strength",
        description="`service` if the unfactored W is at service level, so that it takes 1.6 and 0.8. The "
        "default is `strength`.",
    )
    snow: Annotated[str, word(Literal["strength", "service"])] | None = Field(
        None,
        description="The level of the unfactored S, for 318-25: `strength` as in ASCE 7-22, or `service`, "
        "which keeps the factors of 318-19.",
    )
    reduced_live: Switch = Field(
        False,
        description="`true` replaces 1.0L by 0.5L. It is not for garages, places of assembly, or L above "
        "4.8 kPa (100 psf).",
    )
    combinations: Any = Field(
        None,
        description="Your own load combinations, such as `U1: 1.2D + 1.6L`. They replace those of the code.",
    )
    earthquake: Any = Field(None, description="The factors of the earthquake, and the cases that have one.")
    model: Names = Field(
        (),
        description="The analysis model: an ETABS `.e2k` file, or workbooks of ETABS or SAP2000 tables. "
        "It gives the members.",
    )
    assign: Any = Field(None, description="Keys for the members that match a storey, a label or a section.")
    include: Any = Field(
        None, description="More YAML files, or member schedules as `.csv` or `.xlsx`. A path may contain `*`."
    )
    defaults: Any = Field(
        None,
        description="Keys for all members. Under the name of a kind, such as `beam`, they apply only to "
        "that kind.",
    )
    types: Any = Field(None, description="Named sets of keys. A type may have a `type` of its own.")
    members: Any = Field(None, description="The list of members.")
    tables: Any = Field(
        None, description="Files that contain forces, such as an export from an analysis program."
    )
    waivers: Any = Field(None, description="Failures that have been accepted.")
    pours: Any = Field(None, description="The concrete as it was placed, with its strength tests.")
    stock: Any = Field(None, description="The bar sizes that `design` may choose.")
