"""Works out, from each program's own columns, the roles that the reader needs.

Those are `label`, `case`, `case type`, `step type` and `at`; `stem` and `case title` are other names
that a case answers to, and `end` is "far" where a row's signs are reversed. `cut` is "first" or "second" at
the ends of a pier or a spandrel.
"""

from __future__ import annotations

import re

import numpy as np

from rccheck.building.grouping import first_rows, group_rows, occurrences
from rccheck.errors import refusal
from rccheck.exports.force_table import Flags, ForceTable
from rccheck.exports.layouts import REACTIONS
from rccheck.reading.cells import Coded

_BOUND = re.compile(r"(.*?)(?: (max|min))?", re.IGNORECASE | re.DOTALL)
_NODE_WORDS = ("node", "nó", "no", "nodo", "nudo", "noeud", "nœud", "knoten", "knoop", "węzeł", "узел", "nod")
_ENDS = {"left": "0%", "right": "100%", "origin": "0%", "end": "100%"}
_CUTS = {"left": "first", "bottom": "first", "right": "second", "top": "second"}


def interpret(table: ForceTable) -> None:
    dialect = {"ETABS": _csi, "SAP2000": _csi, "STAAD.Pro": _staad, "Robot": _robot}.get(table.layout.program)
    if dialect:
        dialect(table)


def _either(flags: Flags, no: str, yes: str) -> Coded:
    return Coded(flags.astype(np.intp), [no, yes])


def _part(pattern: re.Pattern[str], text: str, group: int) -> str:
    match = pattern.fullmatch(text)
    return (match[group] or "") if match else ""


def _csi(table: ForceTable) -> None:
    if table.layout.things in ("piers", "spandrels") and not table.has("at"):
        table.derive("cut", table.text("location").map(lambda text: _CUTS.get(text.lower(), "")))
    if table.layout.things == "spandrels" and not table.has("at"):
        table.derive("at", table.text("location").map(lambda text: _ENDS.get(text.lower(), text)))
        table.derive("end", table.text("location"))
    elif table.layout.things == "piers" and not table.has("at"):
        table.derive("at", table.text("location"))
    if table.has("design case"):
        cases = table.text("design case")
        table.derive("case", cases)
        table.derive("stem", cases.map(lambda name: re.sub(r"-[0-9]+$", "", name)))
        table.derive("case type", cases.map(lambda _: "Combination"))
    elif table.has("earlier case"):
        _earlier_etabs(table)
    if not table.has("case") or not (table.has("at") or table.layout.things == REACTIONS):
        missing = "station" if table.has("case") else "case"
        raise refusal(table.heading.source, f"the table has no column for the {missing}; export it whole")


def _earlier_etabs(table: ForceTable) -> None:
    """A bound is a suffix of the case's name. Where there is none, a key that occurs twice is a pair."""
    names = table.text("earlier case")
    table.derive("case", names.map(lambda name: _part(_BOUND, name, 1)))
    steps = names.map(lambda name: _part(_BOUND, name, 2))
    if steps.blank().all():
        # With no Element column, a station that repeats cannot be told from a pair. Pairing is the safe side.
        group = group_rows([table.text(role).codes for role in ("storey", "label", "case", "at", "element")])
        paired = np.bincount(group)[group] > 1
        steps = Coded(paired * (1 + (occurrences(group) > 0)), ["", "Max", "Min"])
    table.derive("step type", steps)


def _far_ends(label: Coded, node: Coded) -> Flags:
    """A member's start node is the one listed first."""
    return np.asarray(
        node.codes != node.codes[first_rows(label.codes)][np.unique(label.codes, return_inverse=True)[1]]
    )


def _staad(table: ForceTable) -> None:
    label, cases, node = (
        table.text("label").filled_down(),
        table.text("case").filled_down(),
        table.text("node"),
    )
    far = _far_ends(label, node)
    group = group_rows([label.codes, cases.codes])
    whole = (np.bincount(group) == 2) & (np.bincount(group, far) == 1)
    table.tell(
        ~whole[group],
        "this beam and load need one row for each end, the start first; export the table unsorted",
    )
    table.derive("label", label)
    table.derive("case", cases)
    table.derive("stem", cases.map(lambda name: re.split("[ :]", name)[0]))
    table.derive("case title", cases.map(lambda name: re.sub("^[0-9]+[ :]+", "", name)))
    table.derive("at", _either(far, "0%", "100%"))
    table.derive("end", _either(far, "near", "far"))


def _robot(table: ForceTable) -> None:
    compound = table.text("compound")
    table.tell(
        compound.test(lambda text: text.count("/") < 2),
        "this row does not start with bar/node/case; delete it",
    )
    label, point, cases = (compound.map(lambda text, i=i: [*text.split("/", 2), "", ""][i]) for i in range(3))  # type: ignore[misc]
    stems = cases.map(lambda name: name.removesuffix("(C)"))
    table.derive("label", label)
    table.derive(
        "case type", _either(cases.test(lambda name: name.endswith("(C)")), "Load case", "Combination")
    )
    # ULS+ and ULS- are the bounds of one envelope.
    bounds = {
        name
        for name in cases.texts
        if name[-1:] in ("+", "-") and {f"{name[:-1]}+", f"{name[:-1]}-"} <= set(cases.texts)
    }
    table.derive(
        "step type", cases.map(lambda name: {"+": "Max", "-": "Min"}[name[-1]] if name in bounds else "")
    )
    table.derive("case", cases.map(lambda name: name[:-1] if name in bounds else name))
    table.derive("stem", stems)
    middle = table.heading.columns["compound"].header.split("/")[1]
    if middle.strip().lower() in _NODE_WORDS:
        if (np.bincount(label.codes[first_rows(group_rows([label.codes, point.codes]))]) <= 2).all():
            table.derive("at", _either(_far_ends(label, point), "0%", "100%"))
        table.derive("end", point)
        table.derive("element", point)
        return
    unit = _part(re.compile(r".*[(\[](.+)[)\]]\s*"), middle, 1)

    def position(text: str) -> str:
        number = _part(re.compile(r"(?:.*x ?= ?)?([0-9][0-9.,]*)"), text, 1)
        return _ENDS.get(re.split("[ (]", text.lower())[0]) or (
            f"{number.replace(',', '.')} {unit}" if number and unit else ""
        )

    table.derive("at", point.map(position))
    table.derive("element", point)
