"""In which ways a member that did not pass has become worse. `diff` and baselines both ask this."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rccheck.gate.removals import removed_forces, removed_keys
from rccheck.gate.snapshot import (
    FAILING,
    LOAD_RULES,
    NOISE,
    NOT_PASSING,
    STRENGTH_RULES,
    MemberSnapshot,
    Snapshot,
    got_worse,
)
from rccheck.results.check_table import Place
from rccheck.results.model import Status

# More bars move their centroid, so a fix of one check may cost another a little.
_MOST_SIDE_EFFECT = 0.10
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


def slips_under_waiver(member: MemberSnapshot, old: Snapshot, new: Snapshot) -> bool:
    """Of a new member: whether a waiver accepts it that was written before the member was there."""
    return member.status is Status.WAIVED and not old.is_partial and old.has_waivers_of(new)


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
    before, after = old.written(), new.written()
    for place in (place for place in places if old.briefs[place][0] is not Status.SKIPPED):
        name, brief = place_name(place), new.briefs.get(place)
        eased = brief is None or (old.briefs[place][0] in NOT_PASSING and _eased(place, old, new))
        removed = [*removed_keys(before, after, place[0]), *removed_forces(old, new, place)] if eased else []
        lapsed = brief is None and (place[0] in _NEVER_LAPSES or (not old.cases() and _thinned(old, new)))
        if brief is not None and brief[0] is Status.SKIPPED:
            yield Worsening(place, f"{name} is now skipped", unchecked=True)
        elif removed or lapsed:
            cause = ", ".join(removed[:4]) or "its input"
            yield Worsening(
                place, f"{name} is no longer checked in full, as {cause} was removed", unchecked=True
            )


def _thinned(old: MemberSnapshot, new: MemberSnapshot) -> bool:
    """For results that do not list their cases: whether a check is newly skipped for want of a force."""
    skipped = (p for p, brief in new.briefs.items() if brief[0] is Status.SKIPPED and p not in old.briefs)
    return any(place[0] in ("flexure", "shear") for place in skipped)


def _eased(place: Place, old: MemberSnapshot, new: MemberSnapshot) -> bool:
    before, after = old.briefs[place], new.briefs[place]
    return after[0] is Status.PASS or got_worse((before[0], *after[1:]), before, None, None)


def _changes(old: MemberSnapshot, new: MemberSnapshot) -> Iterator[tuple[Place, float]]:
    """Each ratio that says how much of the member is used, or that did not pass, over what it was."""
    for place, (status, ratio, _) in new.briefs.items():
        before = old.briefs.get(place)
        if (
            before
            and before[1]
            and ratio is not None
            and (place[0] in LOAD_RULES or before[0] in NOT_PASSING)
        ):
            yield place, ratio / before[1]
        elif place[0] in STRENGTH_RULES and status is Status.PASS and before and before[1] == 0 and ratio:
            yield place, float("inf")


def _rising_ratios(old: MemberSnapshot, new: MemberSnapshot) -> Iterator[Worsening]:
    changes = dict(_changes(old, new))
    if _only_strengthened(old, new, changes):
        return
    gain = 1 - min(changes.values(), default=1.0)
    for place, change in changes.items():
        if new.briefs[place][0] is Status.PASS and change > 1 + max(min(gain, _MOST_SIDE_EFFECT), NOISE):
            ratios = f"from {old.briefs[place][1]:.4g} to {new.briefs[place][1]:.4g}"
            yield Worsening(place, f"the ratio of {place_name(place)} rose {ratios}")


def _only_strengthened(old: MemberSnapshot, new: MemberSnapshot, changes: Mapping[Place, float]) -> bool:
    """Whether a failure was eased under the same forces, by a member that is nowhere smaller.

    A larger footing, for one, has less pressure and more moment.
    """
    before, after = old.strengths(), new.strengths()
    if not before or not after or old.forces() != new.forces():
        return False
    eased = any(
        change < 1 - NOISE and old.briefs[place][0] in NOT_PASSING for place, change in changes.items()
    )
    return eased and all(after.get(name, size) >= size * (1 - NOISE) for name, size in before.items())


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
    for name, (least, greatest, total) in now.items() if blind or not gained else ():
        low, high, old_total = was.get(name, (0.0, 0.0, 0.0))
        if name not in was and (not blind or not was or name.endswith("in service")):
            continue  # a force that was missing is now checked
        ends = ((max(high, 0), greatest), (-min(low, 0), -least))
        if risen := [(before, after) for before, after in ends if after > before * (1 + NOISE) + 1e-3]:
            yield Worsening(None, f"the magnitude of {name} rose from {risen[0][0]:.5g} to {risen[0][1]:.5g}")
        elif blind and total > old_total * (1 + NOISE) + 1e-3:
            yield Worsening(None, f"{name} rose in an action that does not have its maximum value")
    strengths = new.strengths() or {}
    for name, before in (old.strengths() or {}).items() if blind else ():
        if strengths.get(name, before) < before * (1 - NOISE):
            yield Worsening(None, f"{name} fell from {before:.5g} to {strengths[name]:.5g}")


def _rated(place: Place, member: MemberSnapshot) -> bool:
    """Whether a waived check has a ratio above 1 that follows the load and the strength."""
    status, ratio, _ = member.briefs[place]
    return status not in FAILING and place[0] in STRENGTH_RULES and ratio is not None and ratio > 1
