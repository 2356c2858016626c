"""Chooses the members that a partial run checks."""

from collections.abc import Sequence

from rccheck.building.building import Building
from rccheck.errors import Source, quoted, refusal, suggestion
from rccheck.reading.patterns import matcher


def chosen_members(
    building: Building, ids: Sequence[str], storeys: Sequence[str], kinds: Sequence[str], at: Source
) -> list[int]:
    """Those that match a pattern of each filter that is given. A pattern that matches none is an error."""
    members = building.members
    chosen = set(range(len(members)))
    filters = {
        "--only": (ids, [member.id for member in members]),
        "--storey": (storeys, [member.storey or "" for member in members]),
        "--kind": ([kind.lower() for kind in kinds], [str(member.details.kind) for member in members]),
    }
    for flag, (patterns, names) in filters.items():
        matched: set[int] = set()
        for pattern in patterns:
            matches = matcher(pattern)
            if not (found := {number for number, name in enumerate(names) if matches(name)}):
                hint = suggestion(pattern, dict.fromkeys(filter(None, names)))
                raise refusal(at, f"{flag} {quoted(pattern)} selects no member; {hint}")
            matched |= found
        chosen &= matched if patterns else chosen
    if not chosen:
        raise refusal(at, "no member matches all of the filters; leave one out")
    return sorted(chosen)


def member_named(building: Building, name: str, at: Source) -> int:
    ids = [member.id for member in building.members]
    if name not in ids:
        raise refusal(at, f"there is no member {quoted(name)}; {suggestion(name, ids)}")
    return ids.index(name)


def within_reach(patterns: Sequence[str], whole: Building, part: Building) -> bool:
    """Whether a run of `part` saw every member that the patterns name."""
    if part is whole:
        return True
    unseen = {member.id for member in whole.members} - {member.id for member in part.members}
    return not any(any(map(matcher(pattern), unseen)) for pattern in patterns)
