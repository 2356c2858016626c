"""Finds where along its member each action lies."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.column_stations import column_stations, named_shares
from rccheck.building.building import ANY_ZONE, share_tag
from rccheck.building.entry import Entry
from rccheck.errors import Problems, Source, quoted, suggestion
from rccheck.members.span.details import SpanDetails
from rccheck.reading.fields import Position
from rccheck.units import US, Dim, UnitSystem

_OVERSHOOT = 1.005  # a station rounded up may pass the span by this much
_ROWS_TOLD = 50


class Stations(NamedTuple):
    """Each row's `at`, as a code into the distinct texts and what they mean."""

    codes: NDArray[np.intp]
    texts: Sequence[str]
    positions: Sequence[Position]


def report_rows(
    rows: NDArray[np.bool_],
    problems: Problems,
    source: Callable[[int], Source],
    message: Callable[[int], str],
    like: str,
) -> None:
    """Tells the first of many like errors, and counts the rest."""
    found = np.flatnonzero(rows)
    for i, row in enumerate(found[:_ROWS_TOLD].tolist()):
        count = 1 + max(0, len(found) - _ROWS_TOLD) * (i == _ROWS_TOLD - 1)
        problems.add(source(row), message(row), like=like, count=count)


def place_rows(
    stations: Stations,
    member: NDArray[np.intp],
    entries: Sequence[Entry],
    source: Callable[[int], Source],
    units: UnitSystem,
    problems: Problems,
    exported: bool = False,
) -> tuple[NDArray[np.float64], NDArray[np.intp], dict[str, NDArray[np.intp]]]:
    """Each row's distance from the start, the zone that it names, and its tags.

    `exported` rows may run backwards.
    """
    all_details = [entry.details if isinstance(entry.details, SpanDetails) else None for entry in entries]
    spanning = np.array([details is not None for details in all_details])[member]
    span = np.array([details.span if details else np.nan for details in all_details])[member]

    def field(name: str) -> NDArray[np.float64]:
        return np.array([getattr(position, name) for position in stations.positions], float)[stations.codes]

    def about(row: int) -> str:
        return f"member {quoted(entries[member[row]].id)}"

    def tell(rows: NDArray[np.bool_], what: str) -> None:
        def message(row: int) -> str:
            return f"{about(row)}: at: {quoted(stations.texts[stations.codes[row]])} {what}"

        report_rows(rows & spanning, problems, source, message, like=what)

    share = field("share")
    at = np.where(np.isnan(share), field("distance"), share * span)
    if any(entry.placement.within_span for entry in entries):
        origin, own = np.array([entry.placement.within_span or (0, np.nan) for entry in entries])[member].T
        at = origin + np.where(np.isnan(share * own), at, share * own)
    zoned = np.array([details is not None and details.regions[0].name != "" for details in all_details])[
        member
    ]
    unplaced = np.array([details is not None and not details.stretches for details in all_details])[member]
    tell(~np.isnan(share) & np.isnan(span) & zoned, "is a percentage, and the member has no span; add 'span'")
    tell(
        (at > span * _OVERSHOOT) | (at < -1 / units.millimetres) | (share < 0) | (share > 1),
        "lies outside the span; check 'span' and the unit",
    )
    tell(
        ~np.isnan(at) & unplaced,
        "is a distance, and the zones have only names; name a zone, or give the zones 'from' and 'to'",
    )
    if exported and any(entry.reversed for entry in entries):
        backwards = np.array([entry.reversed for entry in entries])[member]
        tell(
            backwards & np.isnan(span) & zoned,
            "is measured from the far end, and the member has no span; add 'span'",
        )
        at = np.where(backwards, span - at, at)
    bare = np.flatnonzero((field("bare") > 0) & spanning)
    for row, unit in _in_wrong_unit(at[bare], member[bare], all_details, units):
        row = int(bare[row])
        problems.add(
            source(row),
            f"{about(row)}: its stations end at {units.show(at[row])}, so they seem "
            f"to be in {unit}; write '{at[row] * (100 if unit == '%' else 1):g} {unit}', "
            f"or head the column 'at ({unit})'. "
            f"If they are in {units.label(Dim.LENGTH)}, write that",
            like="stations in the wrong unit",
        )

    zone = np.full(len(member), ANY_ZONE)
    by_name = [position.zone is not None for position in stations.positions]
    if any(
        details is not None and details.regions[0].name and not details.stretches for details in all_details
    ):
        by_name = [bool(text) for text in stations.texts]
    named = np.flatnonzero(np.array(by_name)[stations.codes] & zoned)
    pairs, first, pair_of = np.unique(
        member[named] * len(stations.texts) + stations.codes[named], return_index=True, return_inverse=True
    )
    regions = np.full(len(pairs), ANY_ZONE)
    for i, row in enumerate(named[first].tolist()):
        details, text = all_details[member[row]], stations.texts[stations.codes[row]]
        names = [region.name for region in details.regions] if details else []
        if text.casefold() in (folded := [name.casefold() for name in names]):
            regions[i] = folded.index(text.casefold())
        elif stations.positions[stations.codes[row]].zone is not None:
            message = f"at: {quoted(text)} is neither a distance nor a zone; {suggestion(text, names)}"
            problems.add(source(row), message, about=about(row), like="unknown zone")
    zone[named] = regions[pair_of]
    share = np.where(np.isnan(share), named_shares(stations.texts)[stations.codes], share)
    at = column_stations(at, share, member, entries)
    tags = {"share": share_tag(share)} if (np.isnan(at) & ~np.isnan(share)).any() else {}
    return np.where(spanning, np.maximum(at, 0), at), zone, tags


def _in_wrong_unit(
    at: NDArray[np.float64],
    member: NDArray[np.intp],
    all_details: Sequence[SpanDetails | None],
    units: UnitSystem,
) -> list[tuple[int, str]]:
    """The farthest row of each member whose bare stations fit its length only in another unit."""
    last = np.zeros(len(all_details))
    np.maximum.at(last, member, at)
    found = []
    span = np.array([details.span if details else np.nan for details in all_details])
    for number in np.flatnonzero((last > 0) & ~(last > np.maximum(span * 1.05 / 10, 1))).tolist():
        details, farthest = all_details[number], last[number]
        assert details is not None
        edge = max((stretch.start for stretch in details.stretches), default=0.0)
        if farthest <= 1 and units is US:
            found.append((int(np.flatnonzero((member == number) & (at == farthest))[0]), "%"))
            continue
        for unit, size in (("ft", 12),) if units is US else (("m", 1000), ("cm", 10)):
            if farthest * size > details.span * 1.05 or (
                np.isnan(details.span) and not 0 < farthest <= edge / 2
            ):
                continue
            rows = np.flatnonzero(member == number)
            to_the_end = farthest * size >= (edge if np.isnan(details.span) else 0.85 * details.span)
            to_the_middle = abs(farthest * size / details.span - 0.5) < 0.01
            # One station near a support is common, so feet and centimetres need more of a pattern.
            pattern = (to_the_end or to_the_middle) and (len(set(at[rows])) > 1 or unit == "ft")
            if farthest <= 100 if unit == "m" else pattern:
                found.append((int(rows[at[rows].argmax()]), unit))
                break
        if len(found) >= _ROWS_TOLD:
            break
    return found
