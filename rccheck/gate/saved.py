"""Reads results that were saved as JSON, for a baseline or a comparison."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rccheck.errors import Source, refusal
from rccheck.gate.baseline import Baseline
from rccheck.gate.snapshot import Snapshot, snapshot_of_document
from rccheck.reading.encodings import decode
from rccheck.reading.files import MEGABYTE, InputFiles
from rccheck.results.document import RESULTS_FORMAT

MOST_RESULTS_BYTES = 2000 * MEGABYTE
_REMEDY = "write them with rccheck check PROJECT --report FILE.json"


def saved_documents(path: Path, inputs: InputFiles) -> list[dict[str, Any]] | None:
    """A document for each project that the file holds; None if it is not a file of results."""
    source = Source(str(path))
    text = decode(inputs.read(path, source, MOST_RESULTS_BYTES), str(path))
    if not text.lstrip().startswith(("{", "[")):
        return None
    try:
        found = json.loads(text)
    except (ValueError, RecursionError) as error:
        if '"tool"' not in text[:1000]:
            return None
        raise refusal(
            source.at(getattr(error, "lineno", 1)), f"these results are cut short or damaged; {_REMEDY}"
        ) from None
    documents = found if isinstance(found, list) else [found]
    if not documents or not all(
        isinstance(each, dict) and "tool" in each and "format" in each for each in documents
    ):
        return None
    if any(document["format"] != RESULTS_FORMAT for document in documents):
        raise refusal(source.at(1), "these results are in a later format; upgrade rccheck")
    return documents


def saved_snapshots(path: Path, inputs: InputFiles) -> list[Snapshot] | None:
    documents = saved_documents(path, inputs)
    return None if documents is None else [_snapshot(path, document) for document in documents]


def _snapshot(path: Path, document: dict[str, Any]) -> Snapshot:
    try:
        return snapshot_of_document(document)
    except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError):
        raise refusal(
            Source(str(path), 1), f"these results lack a field, or have a wrong one; {_REMEDY}"
        ) from None


def baseline_for(path: Path, inputs: InputFiles, project: Path, name: str | None) -> Baseline:
    """Of a file that holds several projects' results, those of this project."""
    documents = saved_documents(path, inputs)
    if documents is None:
        raise refusal(Source(str(path), 1), f"a baseline is a run's results as JSON; {_REMEDY}")
    found = [(document, _snapshot(path, document)) for document in documents]
    if len(found) > 1:
        found = [pair for pair in found if (pair[1].file, pair[1].name) == (project.name, name)]
    elif (
        None not in (found[0][1].name, name) and found[0][1].name != name and found[0][1].file != project.name
    ):
        found = []
    if len(found) != 1:
        count, remedy = ("several", "give each project its own name, and ") if found else ("no", "")
        message = f"the baseline has {count} results for {project.name}; {remedy}save a new one"
        raise refusal(Source(str(path), 1), message)
    return Baseline(path, *found[0], _foreign(found[0][1], path, project, name))


def _foreign(saved: Snapshot, path: Path, project: Path, name: str | None) -> str | None:
    """Results are a project's if they have its name, or else its file."""
    if (name is not None and saved.name == name) or saved.file is None or "\0" in saved.file + saved.folder:
        return None
    origin = path.parent / saved.folder / saved.file
    if origin.is_file() and project.is_file():
        same = origin.samefile(project)
    else:  # the results were moved
        same = saved.file == project.name and None in (saved.name, name)
    return (
        None
        if same
        else f"is of another project ({saved.name or saved.file}; two copies need the same 'project' name)"
    )


def require_own_results(path: Path, projects: Sequence[tuple[str, str | None]]) -> None:
    """Of projects by file and name. One project's known failures must not excuse another's."""
    if len(set(projects)) < len(projects) or len(saved_documents(path, InputFiles()) or ()) < len(projects):
        message = (
            "the baseline does not have separate results for each of these projects; "
            "give each project its own name, and save a new one from all of them"
        )
        raise refusal(Source(str(path), 1), message)


def with_updates(path: Path, updated: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    """The file's documents, with these in place of those of the same projects."""

    def project(document: dict[str, Any]) -> tuple[str, ...]:
        return str(document["project"]["name"]), *(each["path"] for each in document["inputs"][:1])

    documents, new = saved_documents(path, InputFiles()) or [], {project(each): each for each in updated}
    return list(updated) if len(documents) == 1 else [new.get(project(each), each) for each in documents]
