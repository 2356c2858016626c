"""What a revision did to a building."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rccheck.gate.baseline import OLD_RESULTS
from rccheck.gate.regressions import place_name, slips_under_waiver, worsenings
from rccheck.gate.snapshot import FAILING, NOT_PASSING, MemberSnapshot, Snapshot, got_worse
from rccheck.results.changes import Change, Comparison, Edit, MemberChange
from rccheck.results.check_table import CheckBrief, Place
from rccheck.results.model import Status

_NOTICEABLE = 0.005  # in the ratio of a member that passes
_DEMANDS = {"flexure": "Mu", "shear": "Vu", "axial": "Pu", "torsion": "Tu"}
_FORCES_AMONG_VALUES = ("Pu", "Mux", "Muy", "Tu")


def compare(old: Snapshot, new: Snapshot, strict: bool = False) -> Comparison:
    """With `strict`, a check that became skipped is a regression."""
    members, other = [], old.other_run(new.options, new.code) if old.code else None
    for name, member in new.members.items():
        if name not in old.members:
            added = _whole(name, Change.ADDED, None, member)
            members.append(
                added._replace(regression=added.regression or slips_under_waiver(member, old, new))
            )
        elif other and member.status in NOT_PASSING:
            members.append(_whole(name, Change.WORSE, old.members[name], member)._replace(regression=True))
        elif change := _member_change(
            name, old.members[name], member, strict, same_units=old.units == new.units
        ):
            members.append(change)
    members += [
        _whole(name, Change.REMOVED, member, None)
        for name, member in old.members.items()
        if name not in new.members and not new.is_partial
    ]
    members.sort(
        key=lambda m: (
            not m.was_removed_failing,
            not m.regression,
            list(Change).index(m.change),
            -(math.inf if m.ratio[1] is None else m.ratio[1]),
        )
    )
    return Comparison(new.name, list(_notices(old, new)), members, len(new.members))


def _notices(old: Snapshot, new: Snapshot) -> Iterator[str]:
    if not old.code:
        yield "The project is new."
    elif old.code != new.code:
        yield f"The edition changed from {old.code} to {new.code}."
    if old.code and old.units != new.units:
        yield f"The units changed from {old.units} to {new.units}."
    if old.code and old.options != new.options:
        before, after = (
            ", ".join(f"{k}: {v}" for k, v in each.options.items()) or "none" for each in (old, new)
        )
        yield f"The runs' options differ: {before}; then {after}."

    if old.code and old.other_run(new.options, new.code):
        yield "The two are not runs of the project as it is written, so every failure counts as a regression."
    if old.lacks_measures or new.lacks_measures:
        yield OLD_RESULTS

    def terms(waiver: Mapping[str, Any]) -> str:
        limits = "".join(
            f", {key} {waiver[key]}" for key in ("where", "max_ratio", "expires") if waiver.get(key)
        )
        return f"{waiver['rule']} on {', '.join(waiver['members'])}{limits}: {waiver['reason']}"

    before_terms, after_terms = (dict.fromkeys(map(terms, each.waivers)) for each in (old, new))
    yield from (f"New waiver of {text}" for text in after_terms if text not in before_terms)
    yield from (f"Removed waiver of {text}" for text in before_terms if text not in after_terms)


def _whole(name: str, change: Change, old: MemberSnapshot | None, new: MemberSnapshot | None) -> MemberChange:
    member = new or old
    assert member is not None
    place = _governing(member)
    return MemberChange(
        id=name,
        change=change,
        regression=new is not None and new.status in FAILING,
        source=member.source,
        status=(old and old.status, new and new.status),
        rule=place and place[0],
        where=place and (place[1] or None),
        ratio=(old and old.ratio, new and new.ratio),
        edits=[],
        skipped=[],
    )


def _governing(member: MemberSnapshot) -> Place | None:
    found = (
        p
        for p, (status, ratio, _) in member.briefs.items()
        if (status, ratio) == (member.status, member.ratio)
    )
    return next(found, None)


def _worst(places: list[Place], briefs: Mapping[Place, CheckBrief]) -> Place:
    return max(places, key=lambda place: (briefs[place][0] is Status.FAIL, briefs[place][1] or math.inf))


def _member_change(
    name: str, old: MemberSnapshot, new: MemberSnapshot, strict: bool, same_units: bool
) -> MemberChange | None:
    before, after = old.written(), new.written()
    forces = _envelope_edits(old, new) if same_units else []
    worse = worsenings(old, new, same_units)
    if before == after and old.briefs == new.briefs and not forces and not worse:
        return None
    skipped = [
        p for p, brief in new.briefs.items() if brief[0] is Status.SKIPPED and _became_skipped(p, old.briefs)
    ]
    change, place, regression = _classify(old, new, skipped)
    reasons = [] if regression else [each.reason for each in worse]
    if reasons:
        change = Change.SKIPPED if worse[0].unchecked else Change.WORSE
        place, regression = worse[0].place or _governing(new), True
    edits = [
        Edit(k, before.get(k), after.get(k))
        for k in {**before, **after}
        if before.get(k) != after.get(k) and before and after
    ]
    if change is Change.EDITED and not edits and not forces:
        return None
    if place is not None:
        edits += _force_edits(place, old, new)
    told = {edit.key.replace("u", "") for edit in edits}
    edits += [edit for edit in forces if edit.key not in told]
    ratios = (
        None if place is None or place not in each.briefs else each.briefs[place][1] for each in (old, new)
    )
    return MemberChange(
        id=name,
        change=change,
        regression=regression or (strict and bool(skipped)),
        source=new.source,
        status=(old.status, new.status),
        rule=place and place[0],
        where=place and (place[1] or None),
        ratio=(next(ratios), next(ratios)),
        edits=edits,
        skipped=list(map(place_name, skipped)),
        reasons=reasons,
    )


def _envelope_edits(old: MemberSnapshot, new: MemberSnapshot) -> list[Edit]:
    was, now = old.forces(), new.forces()
    if was is None or now is None or was == now:
        return []

    def text(row: Sequence[float] | None) -> str | None:
        return None if row is None else " to ".join(dict.fromkeys(f"{each:.6g}" for each in row[:2]))

    edits = []
    for name in {**was, **now}:
        before, after = text(was.get(name)), text(now.get(name))
        if before != after:
            edits.append(Edit(name, before, after))
        elif not math.isclose(was[name][2], now[name][2], rel_tol=1e-7, abs_tol=2e-4):
            edits.append(Edit(name, before, "other values in the same range"))
    return edits


def _became_skipped(place: Place, old: Mapping[Place, CheckBrief]) -> bool:
    return place not in old or old[place][0] is not Status.SKIPPED


def _worse_at(place: Place, old: MemberSnapshot, new: MemberSnapshot) -> bool:
    return got_worse(old.briefs[place], new.briefs[place], old.capacity(place), new.capacity(place))


def _classify(
    old: MemberSnapshot, new: MemberSnapshot, skipped: list[Place]
) -> tuple[Change, Place | None, bool]:
    """The change, the check that shows it, and whether it is a regression."""
    failing = [place for place, brief in new.briefs.items() if brief[0] in FAILING]
    failed = [place for place, brief in old.briefs.items() if brief[0] in FAILING]
    if worse := [p for p in failing if p not in failed or _worse_at(p, old, new)]:
        return Change.WORSE if failed else Change.NEWLY_FAILS, _worst(worse, new.briefs), True
    if waived := [
        p
        for p, (s, _, _) in new.briefs.items()
        if s is Status.WAIVED and old.briefs.get(p, [None])[0] is not s
    ]:
        return Change.WAIVED, _worst(waived, new.briefs), False
    if skipped and (not failed or any(place in failed or place not in old.briefs for place in skipped)):
        return Change.SKIPPED, next((place for place in skipped if place in failed), skipped[0]), False
    if not failing and (failed or (old.status, new.status) == (Status.WAIVED, Status.PASS)):
        return Change.MENDED, _governing(old), False
    if eased := [p for p in failed if p not in failing or _worse_at(p, new, old)]:
        return Change.BETTER, _worst(eased, old.briefs), False
    if old.ratio is not None and new.ratio is not None and abs(new.ratio - old.ratio) >= _NOTICEABLE:
        return (
            (Change.WORSE, _governing(new), False)
            if new.ratio > old.ratio
            else (Change.BETTER, _governing(old), False)
        )
    return Change.EDITED, _governing(new), False


def _force_edits(place: Place, old: MemberSnapshot, new: MemberSnapshot) -> list[Edit]:
    """How the governing action of this check changed."""

    def forces(member: MemberSnapshot) -> dict[str, str]:
        if place not in member.briefs:
            return {}
        check = member.check(list(member.briefs).index(place))
        values = check.get("values") or {}
        named = {_DEMANDS[place[0]]: check["demand"]} if place[0] in _DEMANDS and check.get("unit") else {}
        named |= {name: values[name] for name in _FORCES_AMONG_VALUES if name in values}
        return {name: f"{value:.5g}" for name, value in named.items() if isinstance(value, int | float)}

    before, after = forces(old), forces(new)
    return [
        Edit(name, before.get(name), after.get(name))
        for name in {**before, **after}
        if before.get(name, "0") != after.get(name, "0")
    ]
