"""The tables of the manual that come from the code."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import yaml

import rccheck
from rccheck.codes.aci318.catalogue import all_rules, clauses_of
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.not_checked import BREAKOUT, NOT_CHECKED, SEISMIC_LIMITS
from rccheck.codes.registry import EDITIONS
from rccheck.engine import judge
from rccheck.engine.outcomes import Outcome
from rccheck.members.keys.member import MemberKeys
from rccheck.members.kinds import KINDS
from rccheck.reading.fields import Model
from rccheck.units import SI

ROOT = Path(__file__).parent.parent


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _models(base: type[Model]) -> Iterator[type[Model]]:
    for model in base.__subclasses__():
        yield from (model, *_models(model))


def keys(name: str, base: str | None = None) -> str:
    """The keys of a kind or of a model. Optional keys that `base` or every member has are left out."""
    import_module("rccheck.project.schema")  # which imports every model
    models = {model.__name__: model for model in _models(Model)}
    common: type[Model]
    model: type[Model]
    if name in KINDS:
        model, required, common = KINDS[name].keys, {"id", "kind", *KINDS[name].required}, MemberKeys
    else:
        model, common = models[name], Model
        required = {key for key, field in model.model_fields.items() if field.is_required()}
    left_out = (models[base] if base else common).model_fields
    rows = [
        (f"`{field.alias or key}`", "**Required.** " * (key in required) + str(field.description))
        for key, field in sorted(model.model_fields.items(), key=lambda item: item[0] not in required)
        if key in required or key not in left_out or field.description != left_out[key].description
    ]
    return _table(("Key", "Meaning"), rows)


def rules(kind: str | None = None) -> str:
    """A kind's rules with their clauses, or all rules with what they compare."""
    if kind is None:
        rows = [(f"`{r.id}`", r.summary, r.demand, r.capacity) for r in all_rules().values()]
        return _table(("Rule", "What it checks", "Demand", "Capacity"), rows)
    editions = [clauses_of(kind, Aci318.named(name, SI).edition) for name in EDITIONS]
    own = [
        [f"`{rule.id}`", rule.summary, *(str(edition.get(rule) or "–") for edition in editions)]
        for rule in all_rules().values()
        if any(rule in edition for edition in editions)
    ]
    return _table(("Rule", "What it checks", *(name.removeprefix("ACI ") for name in EDITIONS)), own)


def not_checked() -> str:
    return "\n".join(f"- {item}" for item in (*NOT_CHECKED, BREAKOUT, *SEISMIC_LIMITS))


def examples() -> list[dict[str, object] | Path]:
    pages = "".join(page.read_text() for page in sorted((ROOT / "docs").glob("*/*.md")))
    written = [yaml.safe_load(text) for text in re.findall(r"```yaml\n(code: .*?)```", pages, re.DOTALL)]
    return [
        *written,
        ROOT / "projects/riverside/riverside.yaml",
        ROOT / "projects/garage/garage.yaml",
        ROOT / "projects/harbour/harbour.yaml",
    ]


def values() -> str:
    """The rules are run on the examples, and each names its values whether or not it applies there."""
    rules_of: dict[str, dict[str, None]] = defaultdict(dict)
    statuses = judge._statuses

    def noted(outcome: Outcome, size: int) -> object:
        for name in outcome.values:
            rules_of[name][outcome.rule.id] = None
        return statuses(outcome, size)

    with patch.object(judge, "_statuses", noted):
        for project in examples():
            for edition in EDITIONS:
                rccheck.check(project, code=edition)
    meanings = yaml.safe_load((ROOT / "tools/values.yaml").read_text())
    rows = [
        (
            f"`{name}`",
            ", ".join(f"`{rule}`" for rule in all_rules() if rule in rules_of[name]),
            meanings[name],
        )
        for name in sorted(rules_of, key=lambda name: (name.casefold(), name))
    ]
    return _table(("Value", "Rules", "Meaning"), rows)
