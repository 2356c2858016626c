"""Takes the cases from the model, for the tables whose entry names none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rccheck.errors import Source, quoted, refusal
from rccheck.exports.force_table import ForceTable
from rccheck.exports.keys import Table
from rccheck.exports.layouts import REACTIONS
from rccheck.exports.model.model import Model
from rccheck.reading.fields import plain_key

Opened = tuple[list[ForceTable], Table, Source]


def _families(table: ForceTable) -> tuple[str, str]:
    return ("wall", "frame") if table.layout.things in ("piers", "spandrels") else ("frame", "wall")


def _marked(model: Model, table: ForceTable) -> list[str]:
    """If the model marks cases only for frames or only for walls, they serve both."""
    own, other = _families(table)
    return model.strength_cases.get(own) or model.strength_cases.get(other) or []


def _names(table: ForceTable) -> set[str]:
    return {name for role in ("case", "stem") for name in table.text(role).texts}


def _has_combinations(table: ForceTable) -> bool:
    return any(plain_key(kind).startswith("comb") for kind in table.text("case type").texts)


def with_marked_cases(opened: Sequence[Opened], model: Model) -> list[Opened]:
    """A case that the model needs and no table has is an error, because nothing would check it."""
    open_ = [each for each in opened if not (each[1].cases or each[1].loads)]
    tables = [(table, at) for own, _, at in open_ for table in own if table.layout.from_program]
    present = {name for own, _, _ in opened for table in own for name in _names(table)}
    if any(
        _has_combinations(table) or _names(table).intersection(_marked(model, table)) for table, _ in tables
    ):
        for table, at in tables:
            table.marked_cases = _marked(model, table)
            if (things := table.layout.things) == REACTIONS:  # these may serve no footing
                continue
            alike = {
                name
                for own, _, _ in opened
                for each in own
                if each.layout.things == things
                for name in _names(each)
            }
            _require(
                at,
                [name for name in table.marked_cases if name not in alike],
                f"for strength, but no table of {things}",
                "cases",
            )
        return list(opened)
    if not tables or not model.loads:
        return list(opened)
    _require(
        tables[0][1],
        [name for name in model.loads if name not in present],
        "as a load, but no table",
        "loads",
    )
    return [
        (own, _with_loads(own, entry, at, model), at) if (own, entry, at) in open_ else (own, entry, at)
        for own, entry, at in opened
    ]


def notes_on_cases(chosen: Sequence[Opened], model: Model) -> Iterator[str]:
    """Tells where the cases in use are not plainly those that the model marks."""
    open_ = [own for own, entry, _ in chosen if not (entry.cases or entry.loads)]
    tables = [table for own in open_ for table in own if table.layout.from_program]
    if tables and not any(table.marked_cases for table in tables):
        yield (
            "The model marks no combination for strength, so every combination in the tables is taken as "
            "factored. To choose others, give 'cases' or 'loads'."
        )
    for own, other in dict.fromkeys(_families(table) for table in tables if table.marked_cases):
        if not model.strength_cases.get(own):
            yield (
                f"The model marks no strength combination for {own}s, so they use those of the {other}s. "
                "To choose others, give 'cases'."
            )


def _require(at: Source, absent: Sequence[str], what: str, key: str) -> None:
    if absent:
        names = ", ".join(map(quoted, absent[:5])) + (", ..." if len(absent) > 5 else "")
        raise refusal(
            at, f"the model marks {names} {what} has it; export it, or list the cases to use under '{key}'"
        )


def _with_loads(tables: Sequence[ForceTable], entry: Table, at: Source, model: Model) -> Table:
    by_load: dict[str, dict[str, None]] = {}
    for table in (each for each in tables if each.layout.from_program):
        cases = table.text("case")
        modal = table.text("case type").test(lambda kind: "mod" in kind.lower())
        for name in cases.take((~modal).nonzero()[0]).texts:
            if name not in model.loads:
                raise refusal(
                    at,
                    f"the model does not say which load the case {quoted(name)} is; list the cases under "
                    "'loads'",
                )
            by_load.setdefault(model.loads[name], {})[name] = None
    return entry.model_copy(update={"loads": tuple((load, tuple(names)) for load, names in by_load.items())})
