"""Reads what a report says of its own making, and compares it with the inputs and with a fresh report."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from rccheck.errors import Source, refusal
from rccheck.reading.files import MEGABYTE, InputFiles

MOST_BYTES = 2000 * MEGABYTE
DAMAGED = "this is not a whole report of rccheck check; write it again from a project file"
_MOST_DIFFERENCES = 10


class _Recorded(BaseModel):
    model_config = ConfigDict(extra="forbid")


class RecordedInput(_Recorded):
    path: str
    sha256: str = Field(pattern="^[0-9a-f]{64}$")


class RecordedOptions(_Recorded):
    code: str | None = None
    strict: bool = False
    max_ratio: float | None = Field(None, gt=0, le=1)
    no_waivers: bool = False
    baseline: str | None = None
    only: list[str] = []
    storey: list[str] = []
    kind: list[str] = []
    set: list[str] = []


class RecordedProject(_Recorded):
    folder: str
    inputs: list[RecordedInput] = Field(min_length=1)
    options: RecordedOptions


class Recipe(_Recorded):
    version: str = Field(pattern=r"^[\w.+-]{1,30}$")
    detail: Literal["summary", "checks", "calculations"] | None = None
    sheets: list[str] = []
    stamp: str | None = Field(None, pattern=r"^[0-9T:+Z -]{1,32}$")
    figures: str | None = Field(None, pattern=r"^[^/\\]+-figures$")
    projects: list[RecordedProject] = Field(min_length=1)


def read_report(path: Path, format: str) -> tuple[str, Recipe]:
    """Its text, with plain line ends, and its recipe."""
    source = Source(str(path))
    text = InputFiles().read(path, source, MOST_BYTES).decode("utf-8-sig", "replace").replace("\r\n", "\n")
    try:
        if format != "json":
            return text, Recipe.model_validate_json(
                re.findall(r"^<!-- rccheck: (.*) -->$", text, re.MULTILINE)[-1]
            )
        found = json.loads(text)
        documents = found if isinstance(found, list) else [found]
        projects = [
            {
                "folder": each.get("report", {}).get("folder", "."),
                "inputs": each["inputs"],
                "options": each["options"],
            }
            for each in documents
        ]
        keys = {key: value for key, value in documents[0].get("report", {}).items() if key != "folder"}
        return text, Recipe.model_validate(
            {"version": documents[0]["tool"]["version"], **keys, "projects": projects}
        )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise refusal(source, DAMAGED) from None


def input_differences(folder: Path, inputs: Sequence[RecordedInput]) -> Iterator[str]:
    """A file whose line ends alone have changed is the same file."""
    for recorded in inputs:
        path = folder / recorded.path
        if "\0" in recorded.path or not path.is_file():
            yield f"{path}: this input is missing"
            continue
        data = InputFiles().read(path, Source(str(path)), MOST_BYTES)
        plain = data.replace(b"\r\n", b"\n")
        if all(
            hashlib.sha256(form).hexdigest() != recorded.sha256
            for form in (data, plain, plain.replace(b"\n", b"\r\n"))
        ):
            yield f"{path}: this input has changed since the report was made"


def text_differences(path: Path, kept: str, fresh: str, format: str) -> list[str]:
    if format == "json":
        found = _value_differences(
            "", json.loads(kept, object_pairs_hook=_without_repeats), json.loads(fresh)
        )
        return [f"{path}: {each}" for each, _ in zip(found, range(_MOST_DIFFERENCES), strict=False)]
    heading = ""
    for number, (old, new) in enumerate(
        zip_longest(kept.rstrip().split("\n"), fresh.rstrip().split("\n"), fillvalue=""), start=1
    ):
        if match := re.match(r'### (.*)|\{"cells":\["(.*?)",|<div class="banner"><h2>(.*?): ', new):
            heading = f" (member {match[1] or match[2] or match[3]})"
        if old != new:
            start = max(0, next(i for i, pair in enumerate(zip_longest(old, new)) if pair[0] != pair[1]) - 70)
            return [
                f"{path}:{number}: this differs{heading}",
                f"  the report: {old[start : start + 110]}",
                f"  recomputed: {new[start : start + 110]}",
            ]
    return []


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key could show a reader one value and a program another."""
    found = dict(pairs)
    return found if len(found) == len(pairs) else {**found, "a repeated key": True}


def _value_differences(place: str, old: Any, new: Any) -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**new, **old} if old != new else ():
            yield from _value_differences(f"{place} {key}", old.get(key, ...), new.get(key, ...))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, (first, second) in enumerate(zip(old, new, strict=True)):
            names = [
                str(second[key])
                for key in ("id", "rule", "where")
                if isinstance(second, dict) and second.get(key)
            ]
            yield from _value_differences(f"{place} [{', '.join(names) or number}]", first, second)
    elif old != new:
        shown = (
            f"{len(each)} entries" if isinstance(each, list) else "nothing" if each is ... else str(each)[:80]
            for each in (old, new)
        )
        yield f"{place.strip()}: the report has {next(shown)}, and rccheck finds {next(shown)}"
