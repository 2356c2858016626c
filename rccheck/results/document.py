"""The results as a JSON document."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from rccheck._version import __version__
from rccheck.errors import Source

if TYPE_CHECKING:
    from rccheck.results.model import Check, MemberResult, Results, WaiverUse

RESULTS_FORMAT = 1


def document(results: Results) -> dict[str, Any]:
    return {**heading(results), "members": [member_entry(member) for member in results.members]}


def heading(results: Results) -> dict[str, Any]:
    return {
        "format": RESULTS_FORMAT,
        "tool": {"name": "rccheck", "version": __version__},
        "project": {"name": results.name, "code": results.code, "units": results.units},
        **({"job": dict(results._job)} if results._job else {}),
        "inputs": [file._asdict() for file in results._inputs],
        "options": dict(results._options),
        "passed": results.passed,
        "summary": dict(results.summary),
        "waivers": [_waiver(waiver) for waiver in results._waivers],
        "tables": [
            {**table._asdict(), "cases": list(table.cases), "ignored": list(table.ignored)}
            for table in results._tables
        ],
        "assumptions": [assumption._asdict() for assumption in results._assumptions],
        **({"notes": list(results._notes)} if results._notes else {}),
        "not_checked": list(results._not_checked),
    }


def member_entry(member: MemberResult) -> dict[str, Any]:
    return {
        "id": member.id,
        "kind": member.kind,
        "storey": member.storey,
        "status": member.status.value,
        "ratio": member.ratio,
        "source": source_entry(member.source),
        **({"geometry": dict(member._geometry)} if member._geometry else {}),
        "input": member._written(),
        "forces": member._measures.forces(member._number),
        "cases": member._measures.cases(member._number),
        **({} if member.status == "pass" else {"strengths": member._measures.strengths(member._number)}),
        "checks": [check_entry(check) for check in member.checks],
    }


def check_entry(check: Check) -> dict[str, Any]:
    return {
        "rule": check.rule,
        "where": check.where,
        "clause": check.clause,
        "status": check.status.value,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "ratio": check.ratio,
        "case": check.case,
        "values": check.values,
        "message": check.message,
        "source": check.source and source_entry(check.source),
        **({"waiver": _waiver(check.waiver)} if check.waiver else {}),
        **({} if check._other_ratio is None else {"other_ratio": check._other_ratio}),
        **({"known": True} if check.known else {}),
    }


def _waiver(waiver: WaiverUse) -> dict[str, Any]:
    return {**waiver._asdict(), "members": list(waiver.members), "source": source_entry(waiver.source)}


def source_entry(source: Source) -> dict[str, Any]:
    return {"file": source.file, "line": source.line} | ({"sheet": source.sheet} if source.sheet else {})
