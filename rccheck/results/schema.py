"""The JSON Schema of the results. Later releases may add fields, so it allows more than it names."""

from typing import Any

from rccheck.results.document import RESULTS_FORMAT
from rccheck.results.model import Status


def _of(*types: str, about: str = "") -> dict[str, Any]:
    return {"type": types[0] if len(types) == 1 else list(types), **({"description": about} if about else {})}


def _record(**fields: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "properties": fields, "required": list(fields)}


def _list(item: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": item}


def _map(item: dict[str, Any], about: str) -> dict[str, Any]:
    return {"type": "object", "additionalProperties": item, "description": about}


def results_schema() -> dict[str, Any]:
    text, count, words = _of("string"), _of("integer"), _list(_of("string"))
    maybe_text, maybe_number = _of("string", "null"), _of("number", "null")
    status = {"enum": [status.value for status in Status]}
    source = _record(
        file=_of("string", about="Relative to the project's folder."), line=_of("integer", "null")
    )
    source["properties"]["sheet"] = _of(
        "string", about="In a workbook, where the line is a row of this sheet."
    )
    check = _record(
        rule=_of("string", about="A stable id; see rccheck rules."),
        where=_of("string", "null", about="Zone, face in tension, direction or part."),
        clause=maybe_text,
        status=status,
        demand=maybe_number,
        capacity=maybe_number,
        unit=_of("string", about="Of demand and capacity; empty for a pure number."),
        ratio=_of("number", "null", about="Demand over capacity; null where it has no finite value."),
        case=maybe_text,
        values={
            "type": "object",
            "additionalProperties": maybe_number,
            "description": "In the project's units.",
        },
        message=_of("string", "null", about="Why the check has its status, or how to fix it."),
        source={"anyOf": [source, _of("null")], "description": "Of the governing action."},
    )
    waiver = _record(
        members=words,
        rule=text,
        where=maybe_text,
        reason=text,
        approved_by=maybe_text,
        expires=maybe_text,
        max_ratio=maybe_number,
        source=source,
        state={"enum": ["applied", "expired", "exceeded", "unused"]},
    )
    step = _record(
        symbol=text,
        formula=maybe_text,
        expression=_of("string", "null", about="In Python's syntax; it evaluates to the value."),
        value=maybe_number,
        unit=text,
        clause=maybe_text,
        note=maybe_text,
    )
    check["properties"]["steps"] = _list(step)
    check["properties"]["waiver"] = waiver
    check["properties"]["known"] = {
        "const": True,
        "description": "The baseline has it, so it does not fail the run.",
    }
    check["properties"]["other_ratio"] = _of(
        "number", about="The maximum ratio under any action, where the governing action hides it."
    )
    member = _record(
        id=text,
        kind=text,
        storey=maybe_text,
        status=status,
        ratio=_of(
            "number", "null", about="Of its worst check or, if it passes, its most used check of strength."
        ),
        source=source,
        input={"type": "object", "additionalProperties": text, "description": "Its keys as they were typed."},
        checks=_list(check),
    )
    member["properties"] |= {
        "geometry": {
            "type": "object",
            "description": "From the model or from coordinates, as far as they give it.",
            "properties": {
                **dict.fromkeys(("start", "end"), _list(_of("number"))),
                **dict.fromkeys(("span", "clear_span"), _of("number")),
                "free_end": {"enum": ["start", "end"]},
                "clear_length": _record(x=_of("number"), y=_of("number")),
                "joint": {**words, "description": "The other members that meet at the top of a column."},
            },
        },
        "forces": _map(
            _list(_of("number")), "By force: its minimum, its maximum, and the sum of its magnitudes."
        ),
        "cases": _list(
            _record(names=words, values=_map(count, "How many values of each force a case gives."))
        ),
        "strengths": _map(
            _of("number"), "Of a member that does not pass. Each is greater in a stronger member."
        ),
    }
    left_out = {"type": "object", "additionalProperties": count, "description": "Rows, by reason."}
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "rccheck results",
        **_record(
            format={"const": RESULTS_FORMAT},
            tool=_record(name=text, version=text),
            project=_record(name=maybe_text, code=text, units={"enum": ["SI", "US"]}),
            inputs=_list(_record(path=text, sha256=text)),
            options=_of("object", about="The options that were set and that affect the verdict."),
            passed=_of("boolean"),
            summary=_record(**dict.fromkeys(("members", "pass", "fail", "unverified", "waived"), count)),
            tables=_list(
                _record(
                    path=text,
                    sheet=maybe_text,
                    layout=text,
                    rows=count,
                    cases=words,
                    left_out=left_out,
                    ignored=words,
                )
            ),
            waivers=_list(waiver),
            assumptions=_list(_record(text=text, members=count)),
            not_checked=words,
            members=_list(member),
        ),
    }
    schema["properties"]["job"] = _map(text, "The project's `job`.")
    schema["properties"]["notes"] = {**words, "description": "What the model has and the check leaves out."}
    return schema
