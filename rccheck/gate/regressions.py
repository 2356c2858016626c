"""In which ways a member that did not pass has become worse. `diff` and baselines both ask this."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rccheck.gate.snapshot import FAILING, NOISE, NOT_PASSING, STRENGTH_RULES, MemberSnapshot, got_worse
from rccheck.results.check_table import Place
from rccheck.results.model import Status

# More bars move their centroid, so a fix of one check may cost another a little.
_MOST_SIDE_EFFECT = 0.10
_ABSENT = ("none", "[]", "false", "no")
# Without one of these, the member is checked as it is then built, so nothing goes unchecked.
_STEEL_KEYS = frozenset((
    "bottom", "top", "stirrups", "skin", "bent_bars", "zones", "bars", "ties", "spiral", "ends", "studs",
    "section", "short", "long", "band", "openings", "offset", "b", "h", "thickness", "layer_gap", "storey",
    "label",
))  # fmt: skip
_NEVER_LAPSES = ("concrete-acceptance",)  # its input is not among the member's keys


class Worsening(NamedTuple):
    place: Place | None
    reason: str
    unchecked: bool = False  # a check is no longer made


def place_name(place: Place) -> str:
    return f"{place[0]} ({place[1]})" if place[1] else place[0]


def worsenings(old: MemberSnapshot, new: MemberSnapshot, same_units: bool = True) -> list[Worsening]:
    """Of a member that had a check which failed, was unverified or was waived. For any other, none."""
    open_ = [place for place, brief in old.briefs.items() if brief[0] in NOT_PASSING]
    if not open_:
        return []
    still_open = any(brief[0] in NOT_PASSING for brief in new.briefs.values())
    found = [*_open_checks(old, new), *_unchecked(old, new, list(old.briefs) if still_open else open_)]
    if still_open:
        found += _rising_ratios(old, new)
        found += _hidden_changes(old, new, open_, same_units)
    return found


def _open_checks(old: MemberSnapshot, new: MemberSnapshot) -> Iterator[Worsening]:
    for place, brief in new.briefs.items():
        before, name = old.briefs.get(place), place_name(place)
        if brief[0] not in NOT_PASSING:
            continue
        if before is None or before[0] not in NOT_PASSING:
            yield Worsening(
                place, f"{name} is now {brief[0]}" if brief[0] is not Status.FAIL else f"{name} now fails"
            )
            continue
        # A new waiver does not make a check worse, but it does not excuse a rise either.
        same = (before[0], *brief[1:]) if brief[0] is Status.WAIVED else brief
        if got_worse(before, same, old.capacity(place), new.capacity(place)):
            ratios = f": its ratio was {before[1]:g}" if before[1] else ""
            yield Worsening(place, f"{name} is worse{ratios}")
        elif _rose(old.other_ratio(place), new.other_ratio(place)):
            yield Worsening(place, f"{name} is worse under another action")


def _rose(before: float | None, after: float | None) -> bool:
    return before is not None and after is not None and after > before * (1 + NOISE) + 1e-9


def _unchecked(old: MemberSnapshot, new: MemberSnapshot, places: list[Place]) -> Iterator[Worsening]:
    """A check may also go because it no longer applies, so a missing one counts only with missing input."""
    keys = removed_keys(old.written(), new.written())
    for place in (place for place in places if old.briefs[place][0] is not Status.SKIPPED):
        name, brief = place_name(place), new.briefs.get(place)
        eased = brief is None or (old.briefs[place][0] in NOT_PASSING and _eased(place, old, new))
        forces = _removed_forces(old, new, place) if eased else []
        if brief is not None and brief[0] is Status.SKIPPED:
            yield Worsening(place, f"{name} is now skipped", unchecked=True)
        elif forces or (
            brief is None and (keys or place[0] in _NEVER_LAPSES or (not old.cases() and _thinned(old, new)))
        ):
            cause = ", ".join([*keys, *forces]) or "its input"
            yield Worsening(place, f"{name} is no longer checked, as {cause} was removed", unchecked=True)


def _thinned(old: MemberSnapshot, new: MemberSnapshot) -> bool:
    """For results that do not list their cases: whether a check is newly skipped for want of a force."""
    skipped = (p for p, brief in new.briefs.items() if brief[0] is Status.SKIPPED and p not in old.briefs)
    return any(place[0] in ("flexure", "shear") for place in skipped)


def _eased(place: Place, old: MemberSnapshot, new: MemberSnapshot) -> bool:
    before, after = old.briefs[place], new.briefs[place]
    return after[0] is Status.PASS or got_worse((before[0], *after[1:]), before, None, None)


def removed_keys(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    def present(keys: Mapping[str, str]) -> set[str]:
        return {key.partition(".")[0] for key, value in keys.items() if value.lower() not in _ABSENT}

    def anchorages(keys: Mapping[str, str]) -> Counter[str]:
        text = " ".join(
            f"{key}: {value}" for key, value in keys.items() if key.startswith("anchorage")
        ).lower()
        return Counter(re.findall(r"bars: \w+|zone: [^,}]+", text)) + Counter(
            entries=len(re.findall(r"\b(?:straight|hook|lap):", text))
        )

    if not old or not new:
        return []
    removed = present(old) - present(new) - _STEEL_KEYS
    if anchorages(old) - anchorages(new):
        removed.add("anchorage")
    if new.get("punching_minimum", "").lower() in _ABSENT and "punching_minimum" in old.keys() ^ new.keys():
        removed.add("punching_minimum")
    if old.get("kind", "").lower() != new.get("kind", "").lower():
        removed.add("kind")
    return [f"'{key}'" for key in sorted(removed)]


def _removed_forces(old: MemberSnapshot, new: MemberSnapshot, place: Place) -> list[str]:
    """The forces of which the check's case has fewer values, where that has changed the member's forces."""
    if not old.cases() or new.cases() is None:
        return []
    check = old.check(list(old.briefs).index(place))
    if check.get("source") is None:  # no action governs it
        return []
    case = check.get("case") or ""

    def counts(member: MemberSnapshot) -> dict[str, int]:
        return next((dict(g["values"]) for g in member.cases() or () if case in g["names"]), {})

    before, after = counts(old), counts(new)
    was, now = old.forces() or {}, new.forces() or {}
    lost = [
        name
        for name, count in before.items()
        if after.get(name, 0) < count
        and was[name][2]
        and (name not in now or now[name][2] < was[name][2] * (1 - NOISE))
    ]
    same_demand = place in new.briefs and new.briefs[place][2] == old.briefs[place][2]
    return (
        [] if same_demand else [f"a value of {name}" + (f" in case {case}" if case else "") for name in lost]
    )


def _changes(old: MemberSnapshot, new: MemberSnapshot) -> Iterator[tuple[Place, float]]:
    """Each ratio that says how much of the member is used, or that did not pass, over what it was."""
    for place, (status, ratio, _) in new.briefs.items():
        before = old.briefs.get(place)
        if (
            before
            and before[1]
            and ratio is not None
            and (place[0] in STRENGTH_RULES or before[0] in NOT_PASSING)
        ):
            yield place, ratio / before[1]
        elif place[0] in STRENGTH_RULES and status is Status.PASS and before and before[1] == 0 and ratio:
            yield place, float("inf")


def _rising_ratios(old: MemberSnapshot, new: MemberSnapshot) -> Iterator[Worsening]:
    changes = dict(_changes(old, new))
    gain = 1 - min(changes.values(), default=1.0)
    for place, change in changes.items():
        if new.briefs[place][0] is Status.PASS and change > 1 + max(min(gain, _MOST_SIDE_EFFECT), NOISE):
            ratios = f"from {old.briefs[place][1]:.4g} to {new.briefs[place][1]:.4g}"
            yield Worsening(place, f"the ratio of {place_name(place)} rose {ratios}")


def _hidden_changes(
    old: MemberSnapshot, new: MemberSnapshot, open_: list[Place], same_units: bool
) -> Iterator[Worsening]:
    """Greater forces count unless a ratio shows a gain. Without ratios to go by, so does any weakening."""
    blind = any(
        brief[0] in NOT_PASSING
        and (brief[0] is not Status.FAIL or brief[1] is None)
        and not _rated(place, new)
        for place, brief in new.briefs.items()
    )
    was, now = old.forces(), new.forces()
    if was is None or now is None:
        return
    if not same_units:
        yield from [Worsening(None, "the units changed, so its forces cannot be compared")] if blind else []
        return
    gained = any(change < 1 - NOISE and place in open_ for place, change in _changes(old, new))
    gained = gained or any(new.briefs[place][0] is Status.PASS for place in open_ if place in new.briefs)
    for name, (least, greatest, _) in now.items() if blind or not gained else ():
        low, high, _ = was.get(name, (0.0, 0.0, 0.0))
        if name not in was and (not blind or not was or name.endswith("in service")):
            continue  # a force that was missing is now checked
        for before, after in ((max(high, 0), greatest), (-min(low, 0), -least)):
            if after > before * (1 + NOISE) + 1e-3:
                yield Worsening(None, f"the magnitude of {name} rose from {before:.5g} to {after:.5g}")
    strengths = new.strengths() or {}
    for name, before in (old.strengths() or {}).items() if blind else ():
        if strengths.get(name, before) < before * (1 - NOISE):
            yield Worsening(None, f"{name} fell from {before:.5g} to {strengths[name]:.5g}")


def _rated(place: Place, member: MemberSnapshot) -> bool:
    """Whether a waived check has a ratio above 1 that follows the load and the strength."""
    status, ratio, _ = member.briefs[place]
    return status not in FAILING and place[0] in STRENGTH_RULES and ratio is not None and ratio > 1
