"""The JSON Schema of the project file, made from the models that read it."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from rccheck.exports.keys import Table
from rccheck.members.kinds import KEYS
from rccheck.project.entries.pours import PourEntry
from rccheck.project.entries.stock import StockEntry
from rccheck.project.entries.waivers import WaiverEntry
from rccheck.project.header import Header
from rccheck.project.loads.earthquake import EarthquakeKeys
from rccheck.project.placing.assign import AssignEntry


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])


def project_schema() -> dict[str, Any]:
    parts = Header, Table, WaiverEntry, PourEntry, StockEntry, AssignEntry, EarthquakeKeys
    models = [(model, "validation") for model in (*parts, *KEYS.values())]
    definitions = models_json_schema(models, schema_generator=_ForEditors)[1]["$defs"]  # type: ignore[arg-type]

    def reference(name: str) -> dict[str, str]:
        return {"$ref": f"#/$defs/{name}"}

    for model in KEYS.values():
        definitions[model.__name__]["properties"]["kind"] = {
            "anyOf": [{"enum": list(KEYS), "type": "string"}, {"type": "null"}]
        }
    # Plain defaults may mix the keys of several kinds.
    forms: dict[str, list[Any]] = {}
    for model in KEYS.values():
        for key, form in definitions[model.__name__]["properties"].items():
            if key != "id" and form not in forms.setdefault(key, []):
                forms[key].append(form)
    defaults = {key: found[0] if len(found) == 1 else {"anyOf": found} for key, found in forms.items()}
    defaults |= {kind: reference(model.__name__) for kind, model in KEYS.items()}
    member = {"anyOf": [reference(model.__name__) for model in KEYS.values()]}
    table = {"anyOf": [{"type": "string"}, reference("Table")]}
    header = definitions.pop("Header")
    combination = {
        "anyOf": [{"type": "string"}, {"type": "object", "additionalProperties": {"type": "number"}}]
    }
    read_later: dict[str, dict[str, Any]] = {
        "combinations": {
            "anyOf": [
                {"type": "object", "additionalProperties": combination},
                {"type": "array", "items": combination},
            ],
        },
        "include": {
            "anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}],
        },
        "assign": {
            "anyOf": [
                {"type": "string"},
                {"type": "array", "items": {"anyOf": [{"type": "string"}, reference("AssignEntry")]}},
            ]
        },
        "earthquake": reference("EarthquakeKeys"),
        "waivers": {"type": "array", "items": reference("WaiverEntry")},
        "pours": {"type": "array", "items": reference("PourEntry")},
        "stock": {
            "anyOf": [{"type": "array", "items": {"type": ["string", "number"]}}, reference("StockEntry")]
        },
        "defaults": {"type": "object", "properties": defaults, "additionalProperties": False},
        "types": {"type": "object", "additionalProperties": member},
        "members": {"type": "array", "minItems": 1, "items": {**member, "required": ["id"]}},
        "tables": {"anyOf": [*table["anyOf"], {"type": "array", "items": table}]},
    }
    for key, form in read_later.items():
        header["properties"][key] |= form
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **header,
        "title": "rccheck project",
        "description": "The members of a building, with their geometry, reinforcement and actions.",
        "required": ["code", "units"],
        "$defs": definitions,
    }
