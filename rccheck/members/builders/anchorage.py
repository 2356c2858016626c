"""Pairs each stated anchorage with the bars that it is for."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from rccheck.errors import quoted, suggestion
from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.common.anchorage import Anchorage, BarRun, Confinement
from rccheck.members.keys.anchorage import Anchorage as AnchorageKeys


def anchorages(builder: MemberBuilder, runs: Iterator[BarRun], names: Sequence[str]) -> tuple[Anchorage, ...]:
    """`names` are the words that `bars` may have on this kind of member."""
    entries = builder.keys.get("anchorage", ())
    known, found = list(runs) if entries else [], []
    for i, entry in enumerate(entries):
        try:
            found += [_anchorage(builder, entry, run) for run in _chosen(entry, known, names)]
        except ValueError as error:
            raise BuildError(("anchorage", i), f"anchorage: {error}") from None
    return tuple(found)


def _chosen(entry: AnchorageKeys, runs: list[BarRun], names: Sequence[str]) -> list[BarRun]:
    if (entry.bars or "") not in (names or [""]):
        raise ValueError(
            f"give bars: {' or '.join(names)}" if names else "it applies to all bars; remove 'bars'"
        )
    if entry.zone is not None:
        zones = dict.fromkeys(run.zone for run in runs if run.zone)
        runs = [run for run in runs if run.zone.casefold() == entry.zone.casefold()]
        if not runs:
            hint = suggestion(entry.zone, zones) if zones else "remove zone"
            raise ValueError(f"no zone {quoted(entry.zone)} has bars; {hint}")
    runs = [run for run in runs if run.name == (entry.bars or "")]
    if not runs:
        raise ValueError(f"{quoted(entry.bars)} has no bars here; add them, or remove this entry")
    return runs


def _anchorage(builder: MemberBuilder, entry: AnchorageKeys, run: BarRun) -> Anchorage:
    if entry.integrity and (entry.steel_needed or entry.force == "compression"):
        raise ValueError(
            "integrity bars develop their whole strength in tension; remove 'steel_needed' and 'force'"
        )
    _state_defaults(builder, entry, run)
    lapped = entry.way == "lap"
    beside = run.clear - run.diameter / math.sqrt(run.bundle) if lapped else run.clear
    clear = min(beside, run.gap)
    run = run._replace(
        cover=entry.cover or run.cover,
        side_cover=entry.cover or run.side_cover,
        clear=entry.clear or max(clear, 0.0),
        ties=_ties(builder, entry, run),
    )
    return Anchorage(
        bars=run,
        name=entry.name or "",
        way=entry.way,
        length=getattr(entry, entry.way),
        force="tension" if entry.integrity else entry.force,
        fc=entry.fc or builder.keys["fc"],
        lightweight=(entry.concrete or builder.keys.get("concrete") or "normal") != "normal",
        epoxy=bool(entry.epoxy),
        top_bar=entry.top_bar,
        steel_needed=entry.steel_needed or 1.0,
        spliced=entry.spliced or 1.0,
        hook_180=entry.bend == "180",
        in_core=bool(entry.in_core),
        integrity=bool(entry.integrity),
        side_cover=entry.side_cover or math.nan,
        tail_cover=entry.tail_cover or 0.0,
        lap_clear=entry.clear or beside,
    )


def _ties(builder: MemberBuilder, entry: AnchorageKeys, run: BarRun) -> Confinement | None:
    """A lap lies in the member. A bar's end may lie in its support, where the member's ties do not go."""
    if "ties" not in entry.model_fields_set:
        return run.ties if entry.way == "lap" else None
    if entry.ties is None:
        return None
    if "legs" not in entry.ties.model_fields_set:
        builder.assume("anchorage: ties of two legs")
    bar = builder.transverse_bar(entry.ties.size)
    return Confinement(
        bar.diameter, bar.area, entry.ties.spacing, entry.ties.legs, round_hooks=entry.ties.number or 0
    )


def _state_defaults(builder: MemberBuilder, entry: AnchorageKeys, run: BarRun) -> None:
    lapped, hooked = entry.way == "lap", entry.way == "hook"
    own_ties = "ties" in entry.model_fields_set
    for holds, text in (
        (entry.epoxy is None, "uncoated bars"),
        (entry.force is None and not run.upright, "the bars are in tension"),
        (entry.force is None and run.upright, "the actions tell tension from compression"),
        (entry.fc is None and not lapped, "the concrete is as strong as the member's"),
        (entry.cover is None or entry.clear is None, "cover and spacing as in the member, where not given"),
        (lapped and entry.clear is None, "lapped bars lie side by side, which narrows their spacing"),
        (lapped and not own_ties and run.ties, "the member's stirrups or ties run along a lap"),
        (not lapped and not own_ties, "no ties confine the end of a bar"),
        (lapped and entry.spliced is None, "all bars are lapped at one place"),
        (lapped and (entry.spliced or 1) <= 0.5 and run.upright, "laps are staggered by ld"),
        (lapped and run.bundle > 1, "the bars of a bundle are lapped one at a time"),
        (entry.steel_needed is not None, "steel_needed is taken as given, where the code allows it"),
        (hooked and entry.bend is None, "standard hooks of 90 degrees"),
        (hooked and entry.in_core is None, "hooks end outside a column's core"),
    ):
        if holds:
            builder.assume(f"anchorage: {text}")
