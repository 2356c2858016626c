"""The results as JSON, a line a check, so that two reports can be compared line by line."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from rccheck.report.plan import Depth, Plan, step_entry
from rccheck.results.document import heading, member_entry
from rccheck.results.model import Results

_ENCODER = json.JSONEncoder(allow_nan=False, check_circular=False)


def encode(value: object) -> str:
    return _ENCODER.encode(value).replace("##[", "#\\u0023[")  # which a CI runner would obey


def render(runs: Sequence[Results], plan: Plan) -> Iterator[str]:
    """One project's document, or a list of several."""
    return lines([_document(results, plan, plan.folder(number)) for number, results in enumerate(runs)])


def lines(documents: Sequence[dict[str, Any]]) -> Iterator[str]:
    """The members of a document may be an iterator."""
    yield ("[\n" if len(documents) > 1 else "")
    for number, document in enumerate(documents):
        yield ",\n{\n" if number else "{\n"
        for key, value in document.items():
            if key == "members":
                continue
            if isinstance(value, list) and value:
                yield f" {encode(key)}: [\n  " + ",\n  ".join(map(encode, value)) + "\n ],\n"
            else:
                yield f" {encode(key)}: {encode(value)},\n"
        yield ' "members": ['
        for position, entry in enumerate(document["members"]):
            # A quote within a text is escaped, so this finds only the start of a check.
            checks = encode(entry["checks"])[1:-1].replace('}, {"rule": ', '},\n   {"rule": ')
            rest = encode({key: value for key, value in entry.items() if key != "checks"})
            yield f'{"," if position else ""}\n  {rest[:-1]}, "checks": [\n   {checks}\n  ]}}'
        yield "\n ]\n}"
    yield "\n]\n" if len(documents) > 1 else "\n"


def _document(results: Results, plan: Plan, folder: str) -> dict[str, Any]:
    depth = Depth(results, plan, "checks")
    made = {
        "folder": folder != "." and folder,
        "detail": plan.detail,
        "sheets": list(plan.sheets),
        "stamp": plan.stamp,
    }
    made = {key: value for key, value in made.items() if value}

    def entries() -> Iterator[dict[str, Any]]:
        for member in results.members:
            entry = member_entry(member)
            for position, _, steps in depth.sheets(member):
                entry["checks"][position]["steps"] = list(map(step_entry, steps))
            yield entry

    return {**heading(results), **({"report": made} if made else {}), "members": entries()}
