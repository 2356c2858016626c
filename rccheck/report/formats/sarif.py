"""The results as SARIF 2.1.0, within the limits of GitHub's code scanning."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from rccheck._version import __version__
from rccheck.errors import Source, printable
from rccheck.report import wording
from rccheck.results.model import Check, MemberResult, Results

MOST_RESULTS = 25_000
_LEVELS = ("error", "warning", "note")


def render(runs: Sequence[Results]) -> Iterator[str]:
    rules = runs[0]._rules
    found = [
        _result(results, member, check, list(rules).index(check.rule), project=project)
        for results in runs
        for project in [wording.identity(results, runs)]
        for member in wording.worst_first(list(results.members))
        for check in wording.findings_by_place(results, member)
    ]
    found.sort(key=lambda result: _LEVELS.index(result["level"]))
    notes = [note for results in runs for note in (*wording.caveats(results), *wording.waiver_notes(results))]
    if len(found) > MOST_RESULTS:
        notes.append(f"Only the worst {MOST_RESULTS:,} of {len(found):,} findings are listed.")
    driver = {
        "name": "rccheck",
        "version": __version__,
        "rules": [_rule(name, about) for name, about in rules.items()],
    }
    notifications = [{"level": "warning", "message": _message(note)} for note in notes]
    artifacts = {
        _uri(results._from_working_folder(Source(file.path))): file.sha256
        for results in runs
        for file in results._inputs
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notifications}],
        "artifacts": [
            {"location": {"uri": uri}, "hashes": {"sha-256": sha256}} for uri, sha256 in artifacts.items()
        ],
        "results": found[:MOST_RESULTS],
    }
    schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
    yield json.dumps({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"


def _rule(name: str, about: str) -> dict[str, Any]:
    return {
        "id": name,
        "name": name.title().replace("-", ""),
        "shortDescription": {"text": about},
        "fullDescription": {"text": f"{about}."},
        "help": {"text": f"'rccheck rules {name}' gives its demand, capacity and clauses."},
        "defaultConfiguration": {"level": "error"},
    }


def _message(text: str) -> dict[str, str]:
    """Brackets would make a link, and braces a placeholder."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", printable(text)).replace("{", "{{").replace("}", "}}")}


def _uri(source: Source) -> str:
    path = Path(source.file)
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="backslashreplace")


def _location(results: Results, source: Source) -> dict[str, Any]:
    place = {"artifactLocation": {"uri": _uri(results._from_working_folder(source))}}
    return {"physicalLocation": place | {"region": {"startLine": source.line or 1}}}


def _result(
    results: Results, member: MemberResult, check: Check, rule_index: int, project: str
) -> dict[str, Any]:
    identity = hashlib.sha256(json.dumps([project, member.id, check.rule, check.where]).encode()).hexdigest()
    result: dict[str, Any] = {
        "ruleId": check.rule,
        "ruleIndex": rule_index,
        "level": "note" if check.waiver else "warning" if check.known else "error",
        "message": _message(f"{member.id}: {wording.finding_text(check)}"),
        "locations": [_location(results, member.source)],
        # GitHub reads only the second, and would make its own from the line's text.
        "partialFingerprints": {"check/v1": identity, "primaryLocationLineHash": f"{identity[:16]}:1"},
        "suppressions": [],  # every result of a run has them, or none does (3.27.23)
    }
    if check.source:
        result["relatedLocations"] = [
            {"id": 1, **_location(results, check.source), "message": {"text": "The governing action"}}
        ]
    if check.waiver:
        result["suppressions"] = [{"kind": "inSource", "justification": printable(check.waiver.reason)}]
    return result
