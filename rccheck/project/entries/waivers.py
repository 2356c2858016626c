"""An entry of `waivers`."""

from __future__ import annotations

import datetime
from typing import Annotated, Any

from pydantic import Field

from rccheck.building.waiver import Waiver
from rccheck.errors import Source, quoted
from rccheck.reading.fields import Model, Names, Reading, Text, read_model, read_text, read_with
from rccheck.reading.quantities import parse_quantity
from rccheck.units import Dim


def _read_date(value: Any, _: Reading) -> datetime.date:
    try:
        return datetime.date.fromisoformat(read_text(value))
    except ValueError:
        raise ValueError(
            f"{quoted(value)} is not a date; write it as year-month-day, such as 2030-06-30"
        ) from None


def _read_ratio(value: Any, reading: Reading) -> float:
    ratio = parse_quantity(value, Dim.NONE, reading.units).value
    if ratio <= 0:
        raise ValueError("give the highest ratio that is accepted, such as 1.05")
    return ratio


class WaiverEntry(Model):
    """Accepts checks that fail or are unverified, for a reason that every report shows."""

    noun = "a waiver"
    members: Names = Field(description="The ids of the members. A pattern may contain `*` and `?`.")
    rule: Text = Field(description="The id of the rule.")
    where: Text | None = Field(
        None, description="Limits the waiver to one place, such as `left, top`. It may be a pattern."
    )
    reason: Text = Field(description="Why the failure is accepted. Every report shows it.")
    approved_by: Text | None = Field(None, description="Who accepted the failure.")
    expires: Annotated[datetime.date, read_with(_read_date, datetime.date)] | None = Field(
        None, description="The last day on which the waiver applies, such as `2030-06-30`."
    )
    max_ratio: Annotated[float, read_with(_read_ratio, float)] | None = Field(
        None, description="The highest ratio that is accepted."
    )


def read_waivers(nodes: list[tuple[Any, Source]], reading: Reading) -> list[Waiver]:
    reading.about = "waivers"
    entries = [(read_model(WaiverEntry, node, source, reading), source) for node, source in nodes]
    return [Waiver(**dict(entry), source=source) for entry, source in entries if entry is not None]
