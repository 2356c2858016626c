"""What `substitute` found, as JSON and as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from rccheck.report import wording
from rccheck.report.design import (
    MOST_LISTED,
    closing,
    opening,
    revision_entry,
    revision_listings,
    verdict_entry,
    verdict_text,
    without_empty_zones,
)
from rccheck.report.wording import counted
from rccheck.results.document import check_entry
from rccheck.results.listing import Listing, number_text
from rccheck.results.proposals import Substituted, Substitution


def document(found: Substitution) -> dict[str, Any]:
    return {
        **opening(found.before, found.after),
        "materials": found.materials,
        "notes": list(found.notes),
        "proposals": list(map(revision_entry, found.revisions)),
        "members": list(map(_member_entry, found.members)),
    }


def _member_entry(member: Substituted) -> dict[str, Any]:
    return {
        "id": member.before.id,
        "kind": member.before.kind,
        "storey": member.before.storey,
        "before": verdict_entry(member.before),
        "after": verdict_entry(member.after),
        "equivalent": [each._asdict() | {"zone": each.zone or None} for each in member.equivalents],
        "estimate": member.estimate and member.estimate._asdict(),
        "lowest": member.lowest and member.lowest._asdict(),
        "checks": list(map(check_entry, member.after.checks)),
    }


def listings(found: Substitution, everything: bool) -> Iterator[Listing]:
    results, unit = found.before, found.stress_unit
    stated = "".join(f", {key} = {value:g} {unit}" for key, value in found.materials.items())
    yield Listing(f"{wording.title(results)}: {results.code}, {results.units}{stated}")
    by_id = {member.after.id: member for member in found.members}
    ordered = [by_id[each.id] for each in wording.worst_first([member.after for member in found.members])]

    def listing(
        title: str, headers: list[str], members: Sequence[Substituted], rows: Any, *notes: str
    ) -> list[Listing]:
        shown = members if everything else members[:MOST_LISTED]
        cut = (
            [f"The worst {len(shown):,} of {counted(len(members), 'member')}; -v lists all."]
            if len(shown) < len(members)
            else []
        )
        cells = [[each.after.id, *row] for each in shown for row in rows(each)]
        return (
            [without_empty_zones(Listing(title, ["Member", *headers], cells, [*notes, *cut]))]
            if members
            else []
        )

    yield from listing(
        "Equivalent reinforcement",
        ["Zone", "Bars", "Provided:", "Equivalent:", "Chosen:", "Unit"],
        [each for each in ordered if each.equivalents],
        lambda each: ([e.zone, e.steel, *map(number_text, e[2:5]), e.unit] for e in each.equivalents),
        "Equivalent reinforcement has the same As times fy. The new check covers spacing, minimum "
        "reinforcement and ductility.",
    )
    yield from revision_listings(found.revisions, found.before, found.after, everything)
    yield from listing(
        "Moment strength",
        ["Where", "Designed:", "Exact:", "Estimate:", "Unit"],
        [each for each in ordered if each.estimate],
        lambda each: [[each.estimate.where or "", *map(number_text, each.estimate[1:4]), each.estimate.unit]],
        "The estimate is Youkhanna's fit for light reinforcement. It is not accurate for heavy "
        "reinforcement, and no verdict uses it.",
    )
    yield from listing(
        "Exact recheck",
        ["Before", "After"],
        ordered if found.materials else [],
        lambda each: [[verdict_text(each.before), verdict_text(each.after)]],
    )
    yield from listing(
        f"Lowest f'c that passes ({unit})",
        ["Given:", "Lowest:", "Rule that governs"],
        sorted((each for each in ordered if each.lowest), key=_reserve),
        lambda each: [[number_text(each.lowest.given), number_text(each.lowest.fc), _governs(each)]],
    )
    yield closing(found.before, found.after, found.notes, bool(found.materials))


def _reserve(member: Substituted) -> float:
    return member.lowest.given / member.lowest.fc if member.lowest and member.lowest.fc else 0.0


def _governs(member: Substituted) -> str:
    assert member.lowest is not None
    return member.lowest.rule + (", which does not pass as it is" if member.lowest.fc is None else "")
