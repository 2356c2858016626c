"""Chooses the rows of a file's tables by their case: factored, service, a load to combine, or none."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from rccheck.building.grouping import first_rows, group_rows
from rccheck.errors import Source, quoted, refusal, suggestion
from rccheck.exports.force_table import Flags, ForceTable
from rccheck.exports.keys import Table
from rccheck.members.keys.load_names import read_load_name
from rccheck.reading.cells import Coded, coded
from rccheck.reading.fields import plain_key
from rccheck.reading.patterns import matcher

_CASE_TYPES = ("comb", "lin", "non", "load", "static", "modal", "resp", "hyper", "buck", "moving", "staged")


def choose_cases(tables: Sequence[ForceTable], entry: Table, named_at: Source) -> None:
    """Gives each table the roles `load` and `service`, blank on factored rows, and leaves out the rest."""
    names = list(dict.fromkeys(name for table in tables for name in table.text("case").texts if name))
    patterns = [("cases", p) for p in entry.cases] + [("loads", p) for _, each in entry.loads for p in each]
    patterns += [("service_cases", p) for p in entry.service_cases]
    matched = [{pattern: _matching(table, pattern) for _, pattern in patterns} for table in tables]
    for key, pattern in patterns:
        if not any(rows[pattern].any() for rows in matched):
            raise refusal(
                named_at,
                f"{key}: {quoted(pattern)} matches no case of the file; {suggestion(pattern, names)}",
            )
    for table, rows in zip(tables, matched, strict=True):
        load = _loads(table, entry, rows, named_at)
        service = np.any([np.zeros(len(table.rows), bool), *(rows[p] for p in entry.service_cases)], axis=0)
        taken = np.any([~load.blank(), *(rows[p] for p in entry.cases)], axis=0)
        if (both := service & taken).any():
            name = quoted(table.text("case").text(int(both.argmax())))
            raise refusal(
                named_at,
                f"the case {name} is under 'service_cases', and is also taken for strength; keep one",
            )
        if entry.cases or entry.loads:
            factored = np.any([np.zeros(len(table.rows), bool), *(rows[p] for p in entry.cases)], axis=0)
            reason = "not among the cases chosen"
            if (both := factored & ~load.blank()).any() and entry.loads:
                name = quoted(table.text("case").text(int(both.argmax())))
                raise refusal(named_at, f"the case {name} is under both 'cases' and 'loads'; keep one")
            used = factored | (~load.blank() & bool(entry.loads))
            _require_cases(table, ~used & ~service)
        elif table.marked_cases:
            marked, reason = set(table.marked_cases), "cases that the model does not mark for strength"
            used = table.text("case").test(marked.__contains__) | table.text("stem").test(marked.__contains__)
            _require_cases(table, ~used & ~service)
        else:
            used, reason = (
                _combinations(table, named_at, names),
                "load cases and modes, which are not factored",
            )
        table.derive("load", load)
        table.derive("service", Coded(service.astype(np.intp), ["", "service"]))
        table.leave_out(~used & ~service, reason)
    if not any(len(table.rows) for table in tables):
        raise refusal(named_at, _no_combinations(names))


def _require_cases(table: ForceTable, left_out: Flags) -> None:
    """A blank, as under a merged cell, may stand for a case that was chosen."""
    if table.has("case") and (nameless := left_out & table.text("case").blank()).any():
        loaded = np.any([~table.text(role).blank() for role in table.layout.forces], axis=0)
        table.tell(nameless & loaded, "this row names no case; fill that in, or delete the row")


def _no_combinations(names: Sequence[str]) -> str:
    listed = ", ".join(map(quoted, names[:8])) + (", ..." if len(names) > 8 else "")
    return (
        f"the table marks none of its cases ({listed}) as a combination; in its entry, name the "
        "factored cases under 'cases', or the unfactored ones under 'loads'"
    )


def _matching(table: ForceTable, pattern: str) -> Flags:
    """A mode is no demand, so no wildcard takes one."""
    modal = table.text("case type").test(
        lambda kind: kind.lower().startswith(("linmod", "modal")) and "hist" not in kind.lower()
    )
    modal |= table.text("step type").test(lambda step: step.lower() == "mode")
    names = [table.text(role) for role in ("case", "stem", "case title", "earlier case") if table.has(role)]
    rows = np.zeros(len(table.rows), bool)
    for cases in names:
        rows |= cases.test(pattern.__eq__) | (cases.test(matcher(pattern)) & ~modal)
    return rows


def _combinations(table: ForceTable, named_at: Source, names: Sequence[str]) -> Flags:
    if not table.layout.from_program:
        return np.ones(len(table.rows), bool)
    if not table.has("case type"):
        raise refusal(named_at, _no_combinations(names))
    types = table.text("case type")
    unknown = ~types.test(lambda kind: plain_key(kind).startswith(_CASE_TYPES))
    table.tell(
        unknown, "this row's case type is not known; export the table again, or name its cases in the entry"
    )
    return types.test(lambda kind: plain_key(kind).startswith("comb"))


def _loads(table: ForceTable, entry: Table, matched: dict[str, Flags], named_at: Source) -> Coded:
    """Cases of one load add up, but each case and step of wind or earthquake is a direction of its own."""
    if not entry.loads:
        return table.text("load").map(lambda name: read_load_name(name, table.reading))
    if table.has("load"):
        raise refusal(named_at, "loads: the table has a load column of its own; remove one of the two")
    cases, steps = table.text("case"), table.text("step")
    group = group_rows([cases.codes, steps.codes])
    names = []
    for row in first_rows(group).tolist():
        case, step = cases.text(row), steps.text(row)
        loads = [load for load, patterns in entry.loads if any(matched[p][row] for p in patterns)]
        if len(loads) > 1:
            raise refusal(
                named_at, f"loads: the case {quoted(case)} is under both {loads[0]} and {loads[1]}; keep one"
            )
        if loads and step and not loads[0].startswith(("W", "E")):
            raise refusal(
                named_at,
                f"loads: the case {quoted(case)} has steps, which only W and E may have; export one step",
            )
        directed = bool(loads) and (loads[0] in ("W", "E") or bool(step))
        names.append(f"{loads[0]}({case}{', step ' * bool(step)}{step})" if directed else "".join(loads))
    found = coded(names)
    return Coded(found.codes[group], found.texts)
