"""Members' keys on the command line: `--set KEY=VALUE`, and options such as `--fy`."""

from collections.abc import Collection, Sequence
from typing import Any

from rccheck.errors import InputError, Problems, Source, key_suggestion, quoted, refusal
from rccheck.members.kinds import KEYS
from rccheck.project.project import parsed_keys
from rccheck.reading.fields import keys_of, plain_key
from rccheck.reading.yaml_tree import Map, parse_yaml, tree_of
from rccheck.units import UnitSystem

_AT = Source("--set")
_FIXED = ("id", "kind", "type", "storey", "label", "actions", "unfactored", "service")
_HINTS = {"code": "use --code"} | dict.fromkeys(
    ("b", "bw", "bf", "hf", "diameter"), "set the whole section, as in section=300x600"
)


def read_settings(settings: Sequence[str]) -> Map:
    known = {key: None for model in KEYS.values() for key in keys_of(model).values() if key not in _FIXED}
    found = Map(_AT.file, None)
    for setting in settings:
        name, _, text = (part.strip() for part in setting.partition("="))
        key = plain_key(name)
        if not text:
            raise refusal(_AT, f"{quoted(setting)} has no value; write it as KEY=VALUE, such as fc=21")
        if key not in known:
            hint = _HINTS.get(key) or key_suggestion(name, known)
            raise refusal(_AT, f"{quoted(name)} is not a key that can be set; {hint}")
        if key in found:
            raise refusal(_AT, f"{key} is set twice; keep one")
        found[key] = tree_of(_nested(text), _AT) if text[0] in "[{" else text
    return found


def read_option(key: str, text: str, units: UnitSystem) -> Any:
    at = Source(f"--{key}")
    try:
        return parsed_keys("beam", {key: text}, units, at)[key]
    except InputError as error:
        raise refusal(at, error.problems[0].message.removeprefix(f"{key}: ")) from None


def require_use(settings: Sequence[str], kinds: Collection[str]) -> None:
    """Or a run would say that it set a key which changed nothing."""
    for key in read_settings(settings):
        if not any(key in keys_of(KEYS[kind]) for kind in kinds):
            raise refusal(_AT, f"no member here has the key {key}; leave it out, or choose other members")


def _nested(text: str) -> object:
    problems = Problems()
    try:
        value = parse_yaml(text, _AT.file, problems)
        problems.raise_if_any()
    except InputError as error:
        raise refusal(_AT, error.problems[0].message) from None
    return value
