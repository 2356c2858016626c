"""What `design` found, as JSON and as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from rccheck.report import wording
from rccheck.report.plan import step_entry
from rccheck.report.wording import counted, ratio_text
from rccheck.results.document import heading
from rccheck.results.listing import Listing, number_text
from rccheck.results.model import MemberResult, Results
from rccheck.results.proposals import Designed, DesignResults, Need, Revision

_AMOUNTS = ("required", "minimum", "provided")
MOST_LISTED = 30


def opening(results: Results, after: Results) -> dict[str, Any]:
    about = {
        key: value
        for key, value in heading(results).items()
        if key in ("format", "tool", "project", "inputs", "options")
    }
    return {**about, "passed": after.passed, "summary": {"before": results.summary, "after": after.summary}}


def verdict_entry(member: MemberResult) -> dict[str, Any]:
    return {
        "status": member.status.value,
        "ratio": member.ratio,
        "rule": member.governing and member.governing.rule,
    }


def verdict_text(member: MemberResult) -> str:
    ratio = "" if member.ratio is None else f" {ratio_text(member.ratio)}"
    return f"{member.status} ({member.governing.rule}{ratio})" if member.governing else f"{member.status}"


def without_empty_zones(listing: Listing) -> Listing:
    if "Zone" not in listing.headers:
        return listing
    at = listing.headers.index("Zone")
    if any(row[at] for row in listing.rows):
        return listing
    headers, *rows = ([*row[:at], *row[at + 1 :]] for row in (listing.headers, *listing.rows))
    return listing._replace(headers=headers, rows=rows)


def document(found: DesignResults, sheets: bool) -> dict[str, Any]:
    before, after = _masses(found.members)
    return {
        **opening(found.before, found.after),
        "mass": {"unit": found.mass_unit, "before": before, "after": after},
        "notes": list(found.notes),
        "proposals": list(map(revision_entry, found.revisions)),
        "members": [_member_entry(member, sheets) for member in found.members],
    }


def revision_entry(revision: Revision) -> dict[str, Any]:
    return {
        "members": list(revision.members),
        "type": revision.type,
        "changes": [change._asdict() for change in revision.changes],
        "steel": revision.keys or None,
        "lightest": revision.lightest,
        "reason": revision.reason,
        "section": revision.section and {**revision.section, "steel": revision.section_keys},
    }


def _member_entry(member: Designed, sheets: bool) -> dict[str, Any]:
    zones = [
        {"zone": name or None, **_greatest(needs), **(_sheets(needs) if sheets else {})}
        for name, group in groupby(member.needs, lambda need: need.zone)
        for needs in [list(group)]
    ]
    revision = member.revision
    return {
        "id": member.before.id,
        "kind": member.before.kind,
        "storey": member.before.storey,
        "before": verdict_entry(member.before) | {"mass": member.mass[0]},
        "after": verdict_entry(member.after) | {"mass": member.mass[1]},
        "changed": bool(revision and revision.changes),
        "reason": revision.reason if revision and member.after.status in wording.FAILING else None,
        **_greatest(member.needs),
        "zones": zones,
    }


def _sheets(needs: Sequence[Need]) -> dict[str, Any]:
    return {"steps": {need.steel: list(map(step_entry, need.steps())) for need in needs}}


def _greatest(needs: Sequence[Need]) -> dict[str, dict[str, float | None]]:
    found: dict[str, dict[str, float | None]] = {name: {} for name in _AMOUNTS}
    for need in needs:
        for name, amounts in found.items():
            amount, so_far = getattr(need, name), amounts.get(need.steel, 0.0)
            amounts[need.steel] = None if amount is None or so_far is None else max(amount, so_far)
    return found


def _masses(members: Sequence[Designed]) -> tuple[float, float]:
    return round(sum(each.mass[0] for each in members), 1), round(sum(each.mass[1] for each in members), 1)


def listings(found: DesignResults, everything: bool) -> Iterator[Listing]:
    results = found.before
    yield Listing(f"{wording.title(results)}: design to {results.code}, {results.units}")
    few = everything or len(found.members) <= MOST_LISTED
    listed = [each for each in found.members if few or each.before.status in wording.FAILING]
    shown = listed if everything else listed[:MOST_LISTED]
    rows = [
        [each.before.id, need.zone, need.steel, *_amounts(need), need.unit]
        for each in shown
        for need in each.needs
        if need.required != 0 or need.minimum or (everything and need.provided)
    ]
    notes = ["The required amount is for M, V and P alone, with the bars at their present positions."]
    if any(need.required is None for each in shown for need in each.needs):
        notes.append(
            "Where it is '-', no amount of reinforcement is enough, none leaves it tension-controlled, or "
            "a column's moments cannot be magnified."
        )
    if len(shown) < len(found.members):
        notes.append(f"{len(shown):,} of {counted(len(found.members), 'member')}; -v lists all.")
    if rows:
        headers = ["Member", "Zone", "Bars", "Required:", "Minimum:", "Provided:", "Unit"]
        yield without_empty_zones(Listing("Required reinforcement", headers, rows, notes))
    else:
        yield Listing("", notes=["-v lists the reinforcement that each member requires."])
    yield from revision_listings(found.revisions, found.before, found.after, everything)

    before, after = _masses(found.members)
    mass = f"Reinforcement: {before:,.0f} {found.mass_unit} before, {after:,.0f} {found.mass_unit} after"
    if short := sum(not each.whole for each in found.members):
        strip = "foot" if results.units == "US" else "metre"
        mass += f"; {counted(short, 'member')} without a length counted as one {strip} each"
    yield closing(
        found.before, found.after, [f"{mass}.", *found.notes], any(each.changes for each in found.revisions)
    )


def _amounts(need: Need) -> list[str]:
    return [number_text(getattr(need, name)) for name in _AMOUNTS]


def revision_listings(
    revisions: Sequence[Revision], before: Results, after: Results, everything: bool
) -> Iterator[Listing]:
    old, new = ({member.id: member for member in results.members} for results in (before, after))

    def worst(members: dict[str, MemberResult], revision: Revision) -> str:
        return verdict_text(wording.worst_first([members[n] for n in revision.members if n in members])[0])

    ordered = sorted(revisions, key=lambda each: each.reason is None)
    for revision in ordered if everything else ordered[:MOST_LISTED]:
        name = revision.members[0]
        if revision.type:
            name = f"Type {revision.type} ({counted(len(revision.members), 'member')})"
        changed = f", and now {worst(new, revision)}" if revision.changes else ""
        yield Listing(
            f"{name}: {worst(old, revision)}{changed}",
            ["Key", "Was", "Now"],
            [(key, "none" if was == "-" else was, now) for key, was, now in revision.changes],
            list(_remarks(revision)),
        )
    if not everything and len(ordered) > MOST_LISTED:
        yield Listing("", notes=[f"{len(ordered) - MOST_LISTED:,} more; -v lists all."])


def _remarks(revision: Revision) -> Iterator[str]:
    if revision.changes and not revision.lightest:
        yield "These bars pass, but the search took coarse steps, so lighter ones may exist."
    if revision.reason:
        yield f"Not fixed: {revision.reason}."
    if revision.section:
        sizes = ", ".join(f"{key}: {size:g}" for key, size in revision.section.items())
        steel = "; ".join(f"{change.key}: {change.new}" for change in revision.section_changes)
        yield f"The smallest section that works is {{{sizes}}}" + (f", with {steel}." if steel else ".")


def closing(before: Results, after: Results, notes: Sequence[str], changed: bool = True) -> Listing:
    verdicts = (
        f"{when}: {wording.verdict(each)}, {wording.tally(each)}."
        for when, each in ((("Before", before), ("After", after)) if changed else (("As given", before),))
    )
    return Listing("", notes=[*notes, *wording.caveats(before), *verdicts])


def sheet_listings(found: DesignResults) -> Iterator[Listing]:
    for member in found.members:
        for need in (need for need in member.needs if need.required != 0):
            title = ", ".join(filter(None, (member.before.id, need.zone, need.steel, need.case)))
            yield Listing(title, steps=need.steps())
