"""The keys at the top of a project file."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal

from pydantic import Field

from rccheck.codes.registry import EDITIONS
from rccheck.errors import quoted
from rccheck.members.keys.notation import BarSizes
from rccheck.reading.fields import Model, Reading, Switch, Text, read_with, word
from rccheck.reading.quantities import tidy

FORMAT_VERSION = 1


def read_edition(value: Any, _: Reading | None = None) -> str:
    match = re.fullmatch(r"(?:aci)?[ _-]?(?:318m?[ _-]?)?(?:20)?(\d\d)m?", tidy(str(value)).lower())
    if match is None or f"ACI 318-{match[1]}" not in EDITIONS:
        raise ValueError(f"{quoted(value)} is not a supported code; use one of {', '.join(EDITIONS)}")
    return f"ACI 318-{match[1]}"


def _read_version(value: Any, _: Reading) -> int:
    if value != str(FORMAT_VERSION):
        raise ValueError(
            f"this rccheck reads format {FORMAT_VERSION}, not {quoted(value)}; upgrade it, or write 1"
        )
    return FORMAT_VERSION


_SPELLINGS = (*EDITIONS, *(name.replace("318-", "318M-") for name in EDITIONS))
EditionName = Literal[_SPELLINGS]  # type: ignore[valid-type]


class Header(Model):
    """The top of a project file. The last keys are read once the units are known."""

    noun = "a project"
    rccheck: Annotated[int, read_with(_read_version, Literal[1])] = Field(
        1, description="The format's version."
    )
    project: Text | None = Field(None, description="The name that reports carry.")
    code: Annotated[str, read_with(read_edition, EditionName)] | None = None
    units: Annotated[str, word(Literal["SI", "US"])] | None = Field(
        None, description="SI: mm, MPa, kN, kN*m. US: in, psi, kip, kip*ft."
    )
    bar_sizes: Annotated[BarSizes, word(BarSizes)] | None = Field(None, description="What #8 means.")
    wind: Annotated[str, word(Literal["strength", "service"])] = Field(
        "strength",
        description="The level of unfactored W. At service level the code's combinations take 1.6W.",
    )
    reduced_live: Switch = Field(
        False, description="Take 0.5L beside roof load, wind or earthquake, where the code allows."
    )
    combinations: Any = None
    include: Any = None
    defaults: Any = None
    types: Any = None
    members: Any = None
    tables: Any = None
    waivers: Any = None
    pours: Any = None
    stock: Any = None
