"""The results of a run as they are compared, whether they are fresh or were saved."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from rccheck.codes.registry import CODES
from rccheck.errors import Source
from rccheck.results.check_table import CheckBrief, Place
from rccheck.results.document import check_entry, heading
from rccheck.results.inputs import Form, Placed
from rccheck.results.model import MemberResult, Results, Status

FAILING = (Status.FAIL, Status.UNVERIFIED)
NOT_PASSING = (*FAILING, Status.WAIVED)
BASELINE_RULE = "baseline"
NOISE = 1e-4  # of a ratio; well above the rounding of saved results


STRENGTH_RULES = frozenset(rule.id for code in CODES for rule in code.rules.values() if rule.strength)
# The ratios of these rules follow the loads.
LOAD_RULES = STRENGTH_RULES | {"overturning", "sliding", "soil-contact", "deflection"}
_FILTERS = ("only", "storey", "kind")


class MemberSnapshot(NamedTuple):
    status: Status
    ratio: float | None
    source: Source
    briefs: Mapping[Place, CheckBrief]
    check: Callable[[int], Mapping[str, Any]]  # as in the JSON, by its position among the briefs
    written: Callable[[], Mapping[str, str]]
    # These three give None for results of version 0.1, which lack them.
    forces: Callable[[], Mapping[str, Sequence[float]] | None]
    cases: Callable[[], Sequence[Mapping[str, Any]] | None]
    strengths: Callable[[], Mapping[str, float] | None]
    placed: Callable[[], Placed]

    def other_ratio(self, place: Place) -> float | None:
        """The greatest ratio under the actions that do not govern, where the governing one has none."""
        ratio = self.check(list(self.briefs).index(place)).get("other_ratio")
        return ratio if isinstance(ratio, int | float) else None

    def capacity(self, place: Place) -> float | None:
        """Of a check with no ratio; the others have no need of it, and it is slow to fetch."""
        if self.briefs[place][1] is not None:
            return None
        capacity = self.check(list(self.briefs).index(place)).get("capacity")
        return capacity if isinstance(capacity, int | float) else None


class Snapshot(NamedTuple):
    name: str | None
    file: str | None
    code: str
    units: str
    options: Mapping[str, Any]
    waivers: list[dict[str, Any]]
    members: Mapping[str, MemberSnapshot]
    folder: str = "."  # of the project, from the saved file

    def other_run(self, options: Mapping[str, Any], code: str) -> str | None:
        """Why these results are not of the project as a run with these options sees it, if they are not."""
        own, asked = (sorted(each.get("set", ())) for each in (self.options, options))
        if own != asked:
            return f"--set {' '.join(own)}" if own else "no --set"
        if self.code != code and ("code" in self.options or "code" in options):
            return self.code
        return None

    @property
    def is_partial(self) -> bool:
        return any(name in self.options for name in _FILTERS)

    def has_waivers_of(self, other: Snapshot) -> bool:
        """Whether the other run has no waiver beside these, so that nobody has accepted anything new."""

        def terms(run: Snapshot) -> set[tuple[Any, ...]]:
            return {(each["rule"], each["reason"], *each["members"]) for each in run.waivers}

        return terms(other) <= terms(self)

    @property
    def lacks_measures(self) -> bool:
        return any(m.status is not Status.PASS and m.forces() is None for m in self.members.values())


def got_worse(
    old: CheckBrief, new: CheckBrief, old_capacity: float | None, new_capacity: float | None
) -> bool:
    """Of a check that does not pass in either. With no ratio to go by, the demand and the capacity tell."""
    (old_status, old_ratio, old_demand), (new_status, new_ratio, new_demand) = old, new
    if old_status != new_status:
        return True
    if old_ratio is not None:
        return new_ratio is None or new_ratio > old_ratio * (1 + NOISE)
    if new_ratio is not None:
        return False
    if (
        old_capacity is not None
        and new_capacity is not None
        and old_capacity - new_capacity > abs(old_capacity) * NOISE
    ):
        return True
    return (new_demand or 0.0) > (old_demand or 0.0) * (1 + NOISE)


def _described(document: Mapping[str, Any], members: Mapping[str, MemberSnapshot]) -> Snapshot:
    project, inputs = document["project"], document["inputs"]
    waivers = [
        {
            **waiver,
            "members": list(map(str, waiver["members"])),
            "rule": str(waiver["rule"]),
            "reason": str(waiver["reason"]),
        }
        for waiver in document.get("waivers", ())
    ]
    file = str(inputs[0]["path"]) if inputs else None
    return Snapshot(
        name=project["name"],
        file=file,
        code=str(project["code"]),
        units=str(project["units"]),
        options=dict(document.get("options", {})),
        waivers=waivers,
        members=members,
        folder=str(document.get("report", {}).get("folder", ".")),
    )


def snapshot_of_results(results: Results) -> Snapshot:
    def check(member: MemberResult, position: int) -> Mapping[str, Any]:
        return check_entry(member._check(position))

    members = {
        m.id: MemberSnapshot(
            status=m.status,
            ratio=m.ratio,
            source=results._from_working_folder(m.source),
            briefs=briefs,
            check=partial(check, m),
            written=m._written,
            forces=partial(m._measures.forces, m._number),
            cases=partial(m._measures.cases, m._number),
            strengths=partial(m._measures.strengths, m._number),
            placed=m._placed,
        )
        for m, briefs in zip(results.members, results._briefs(), strict=True)
    }
    return _described(heading(results), members)


def _number(value: Any) -> float | None:
    if value is not None and not math.isfinite(value):
        raise ValueError(value)
    return None if value is None else float(value)


def _measures(member: Mapping[str, Any]) -> dict[str, Any]:
    """Read now, so that a damaged file is refused before it is compared."""
    if "forces" not in member:
        return {}
    forces = {
        str(name): [float(x) for x in (low, high, total)]
        for name, (low, high, total) in member["forces"].items()
    }
    cases = [
        {
            "names": list(map(str, group["names"])),
            "values": {str(name): int(count) for name, count in group["values"].items()},
        }
        for group in member["cases"]
    ]
    strengths = {str(name): float(value) for name, value in member.get("strengths", {}).items()}
    if not all(map(math.isfinite, [*strengths.values(), *(x for row in forces.values() for x in row)])):
        raise ValueError("not a number")
    return {"forces": forces, "cases": cases, "strengths": strengths}


def _placed(member: Mapping[str, Any]) -> Placed:
    """Saved results have only the axis of a member."""
    try:
        (x0, y0, z0), (x1, y1, z1) = (map(float, member["geometry"][end]) for end in ("start", "end"))
        segments = [((x0, y0, z0), (x1, y1, z1))] if math.isfinite(x0 + y0 + z0 + x1 + y1 + z1) else []
    except (KeyError, TypeError, ValueError):
        segments = []
    return Placed(Form.AXIS, member.get("storey") and str(member["storey"]), segments)


def snapshot_of_document(document: Mapping[str, Any]) -> Snapshot:
    members = {}
    for member in document["members"]:
        # That a run found a member worse than its own baseline says nothing of the member itself.
        checks = {
            (str(check["rule"]), str(check["where"] or "")): check
            for check in member["checks"]
            if check["rule"] != BASELINE_RULE
        }
        briefs = {
            place: (Status(c["status"]), _number(c["ratio"]), _number(c["demand"]))
            for place, c in checks.items()
        }
        source = Source(
            str(member["source"]["file"]), member["source"]["line"], member["source"].get("sheet")
        )
        written = {str(key): str(value) for key, value in member.get("input", {}).items()}
        measures = _measures(member)
        members[str(member["id"])] = MemberSnapshot(
            status=Status(member["status"]),
            ratio=_number(member["ratio"]),
            source=source,
            briefs=briefs,
            check=list(checks.values()).__getitem__,
            written=written.copy,
            forces=partial(measures.get, "forces"),
            cases=partial(measures.get, "cases"),
            strengths=partial(measures.get, "strengths"),
            placed=partial(_placed, member),
        )
    return _described(document, members)
