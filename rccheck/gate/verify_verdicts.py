"""Verifies what can be verified of a report that cannot be made again: its hashes and its verdicts."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from rccheck.errors import printable
from rccheck.gate.verify import Recipe
from rccheck.gate.verify_documents import Cells
from rccheck.report import wording
from rccheck.results.inputs import Form
from rccheck.results.model import Results, Status

_SEVERITY = ("pass", "waived", "unverified", "fail")
_SWITCHES = {"strict": "Strict: a skipped check fails the run.", "no_waivers": "Waivers were ignored."}
_VALUES = {
    "code": r"The edition was set to (.+?) for this run",
    "max_ratio": r"fails above a ratio of ([\d.]*\d)",
    "baseline": r"Against the baseline (.+?), which accepts",
}


def recipe_in_words(text: str) -> Recipe:
    """Of a PDF or a workbook of version 0.1, which say how they were made only in their text."""
    text = text.replace("\u200b", "")
    inputs = re.findall(r"^(?:SHA-256 of )?(.+?)\s+([0-9a-f]{64})$", text, re.MULTILINE)
    version, flat = re.search(r"Checked with\s+rccheck ([\w.+-]+)", text), " ".join(text.split())
    options: dict[str, Any] = {name: words in flat for name, words in _SWITCHES.items()}
    options |= {name: found[1] for name, words in _VALUES.items() if (found := re.search(words, flat))}
    if chosen := re.search(r"chosen by (--.*?)\.(?: |$)", flat):
        for flag, pattern in re.findall(r"--(only|storey|kind) (.+?)(?= --|$)", chosen[1]):
            options.setdefault(flag, []).append(pattern)
    if settings := re.search(r"this run set (.*?)\.(?: |$)", flat):
        options["set"] = re.split(r", (?=[\w.]+=)", settings[1])
    project = {
        "folder": ".",
        "inputs": [{"path": name, "sha256": digest} for name, digest in inputs],
        "options": options,
    }
    return Recipe.model_validate({"version": version and version[1], "projects": [project]})


def _letters(*texts: object) -> str:
    """Without all that a format adds around a word."""
    return "".join(filter(str.isalnum, "".join(printable(str(each or "")) for each in texts)))


def _without_comments(text: str) -> str:
    first, *rest = text.split("<!--")
    return first + "".join(each.split("-->", 1)[-1] for each in rest)


def shown_text(text: str) -> str:
    return _letters("".join(text.replace("\\u003c", "").split()))


def json_as_text(text: str) -> str:
    """The verdicts of saved results, in the order in which the other formats show them."""
    found = json.loads(text)
    parts = []
    for document in found if isinstance(found, list) else [found]:
        parts.append(f"{'PASS' if document['passed'] else 'FAIL'} {document['summary']['members']} members")
        for each in document["members"]:
            parts += [
                each["id"],
                each["kind"],
                each["storey"],
                each["status"],
                wording.ratio_text(each["ratio"]),
            ]
    return " ".join(str(each or "") for each in parts)


def workbook_as_text(cells: Cells) -> str:
    """A workbook of version 0.1 has no list of members, so each gets the status of its worst check."""
    worst: dict[tuple[Any, ...], str] = {}
    for row in (
        row for name, rows in cells.items() if name.startswith("Checks") for row in rows[1:] if len(row) > 11
    ):
        known = [each for each in (worst.get(tuple(row[1:4])), row[11]) if each in _SEVERITY]
        worst[tuple(row[1:4])] = max(known, key=_SEVERITY.index, default="pass")
    facts = (" ".join(map(str, row)) for row in cells.get("About", ()))
    return "\n".join([*facts, *(" ".join(map(str, (*member, status))) for member, status in worst.items())])


def verdict_differences(path: Path, text: str, runs: Sequence[Results]) -> Iterator[str]:
    """A joint may be missing, because earlier versions found fewer."""
    shown = shown_text(_without_comments(text))
    for other in {"PASS", "FAIL"} - set(map(wording.verdict, runs)):
        if re.search(rf"{other}(?:strong)?\d+member", shown):
            yield f"{path}: it shows the verdict {other}, which rccheck does not find"
    for results in runs:
        if not re.search(rf"{wording.verdict(results)}(?:strong)?\d+member", shown):
            yield f"{path}: it does not show the verdict {wording.verdict(results)}, which rccheck finds"
        for member in results.members:
            start = _letters(member.id, member.kind, member.storey)
            if start + member.status not in shown and (
                member._placed().form is not Form.POINT or start in shown
            ):
                said = next((each.value for each in Status if start + each.value in shown), "nothing")
                yield f"{path}: {member.id}: the report shows {said}, and rccheck finds {member.status}"
