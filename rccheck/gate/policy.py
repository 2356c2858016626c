"""Applies a limit on ratios, the waivers and a baseline's known failures to a run's checks, in that order."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from rccheck.building.waiver import Waiver
from rccheck.errors import Problems, quoted, suggestion
from rccheck.gate.snapshot import Snapshot, got_worse
from rccheck.reading.patterns import matcher
from rccheck.results.check_table import FAIL, PASS, SKIPPED, UNVERIFIED, WAIVED, Block
from rccheck.results.model import WaiverUse


def _say(block: Block, row: int, text: str) -> None:
    block.message[row] = text if block.message[row] is None else f"{text}; {block.message[row]}"


def _blocking(blocks: Sequence[Block], strict: bool) -> Iterator[tuple[Block, int]]:
    for block in blocks:
        for row in np.flatnonzero(block.status >= (SKIPPED if strict else UNVERIFIED)).tolist():
            yield block, row


def limit_ratios(blocks: Sequence[Block], limit: float) -> None:
    for block in blocks:
        for row in np.flatnonzero(
            (block.status == PASS) & (block.shown[:, 2] > limit) & block.strength
        ).tolist():
            block.status[row] = FAIL
            _say(block, row, f"the code is met, but this run allows a ratio of at most {limit:g}")


def require_known_rules(waivers: Sequence[Waiver], rules: Collection[str]) -> None:
    problems = Problems()
    for waiver in waivers:
        if waiver.rule not in rules:
            problems.add(
                waiver.source,
                f"waivers: there is no rule {quoted(waiver.rule)}; {suggestion(waiver.rule, rules)}",
            )
    problems.raise_if_any()


def apply_waivers(
    blocks: Sequence[Block], waivers: Sequence[Waiver], ids: Sequence[str], strict: bool, today: datetime.date
) -> list[WaiverUse]:
    exact: dict[tuple[str, str], list[int]] = defaultdict(list)
    patterned = defaultdict(list)
    for number, waiver in enumerate(waivers):
        for pattern in waiver.members:
            if "*" in pattern or "?" in pattern:
                patterned[waiver.rule].append((number, matcher(pattern)))
            else:
                exact[waiver.rule, pattern].append(number)
    verdicts: list[list[str]] = [[] for _ in waivers]
    for block, row in _blocking(blocks, strict) if waivers else ():
        name = ids[block.member[row]]
        numbers = {
            *exact.get((block.rule, name), ()),
            *(n for n, matches in patterned[block.rule] if matches(name)),
        }
        numbers = {n for n in numbers if matcher(waivers[n].where or "*")(block.where[row])}
        states = {number: _state(waivers[number], block.brief(row)[1], today) for number in sorted(numbers)}
        for number, state in states.items():
            verdicts[number].append(state)
        if holding := [waivers[number] for number, state in states.items() if state == "applied"]:
            block.status[row], block.waivers[row] = WAIVED, _use(holding[0], "applied")
            block.message[row] = f"waived: {block.waivers[row].terms}"
        elif states:
            waiver, state = waivers[min(states)], states[min(states)]
            lapse = (
                f"expired on {waiver.expires}"
                if state == "expired"
                else f"accepts a ratio of at most {waiver.max_ratio:g}"
            )
            _say(block, row, f"its waiver {lapse}")
    order = ("expired", "exceeded", "applied")
    return [
        _use(waiver, next((s for s in order if s in seen), "unused"))
        for waiver, seen in zip(waivers, verdicts, strict=True)
    ]


def _state(waiver: Waiver, ratio: float | None, today: datetime.date) -> str:
    if waiver.expires is not None and today > waiver.expires:
        return "expired"
    return (
        "exceeded"
        if waiver.max_ratio is not None and (ratio is None or ratio > waiver.max_ratio)
        else "applied"
    )


def _use(waiver: Waiver, state: str) -> WaiverUse:
    expires = waiver.expires.isoformat() if waiver.expires else None
    return WaiverUse(*waiver[:5], expires, waiver.max_ratio, waiver.source, state)


def accept_known(blocks: Sequence[Block], baseline: Snapshot, ids: Sequence[str], strict: bool) -> set[int]:
    """Marks the checks that the baseline has. Returns the members that have others which fail the run."""
    for block, row in _blocking(blocks, strict):
        member = baseline.members.get(ids[block.member[row]])
        place = (block.rule, block.where[row])
        if member is None or place not in member.briefs:
            continue
        old, new = member.briefs[place], block.brief(row)
        if not got_worse(old, new, member.capacity(place), float(block.shown[row, 1])):
            block.known.add(row)
            _say(block, row, "known from the baseline")
        elif old[0] == new[0]:
            _say(
                block,
                row,
                "worse than in the baseline" + (f", where the ratio was {old[1]:g}" if old[1] else ""),
            )
    return {int(block.member[row]) for block, row in _blocking(blocks, strict) if row not in block.known}
