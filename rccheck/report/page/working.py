"""Lays out the steps of a check: what is given, the equations, and one table for the bars."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rccheck.errors import printable
from rccheck.formula.notation import Node, Style, number_in_digits, with_typeset_units
from rccheck.formula.sheet import Step
from rccheck.results.model import Check

_FOUND_HERE = re.compile("solved|block|depth a")  # it has no formula, but it follows the steps before it
_COLUMNS = ("x", "y", "d", "As", "m", "A", "t", "ε", "fs", "k", "F", "M", "Mx", "My")


class Equation(NamedTuple):
    """The `sides` are in a style's notation, and all are equal to the result."""

    sides: list[str]
    result: str
    note: str
    clause: str


class Bars(NamedTuple):
    noun: str
    symbols: list[str]  # in the style's notation
    units: list[str]
    rows: list[list[str]]
    formulas: list[Equation]


class Working(NamedTuple):
    """The table stands between `before` and `after`. A brief working fits on one line."""

    given: list[Equation]
    before: list[Equation]
    bars: Bars | None
    after: list[Equation]
    brief: bool = False


def value_text(value: float) -> str:
    if not math.isfinite(value):
        return "not given" if math.isnan(value) else "unbounded"
    return Style().write(Node("number", text=number_in_digits(value)))


class Worksheet:
    """The working of one member. A value that it has shown is not shown again."""

    def __init__(self, style: Style) -> None:
        self._style = style
        self._shown: dict[str, tuple[str, Node | None]] = {}

    def of(self, steps: Sequence[Step], check: Check | None = None) -> Working:
        if check and (brief := self._brief(steps, check)):
            return brief
        cells = [step for step in steps if step.cell]
        is_known = [self._is_known(step) for step in steps]
        if all(known for step, known in zip(steps, is_known, strict=True) if step.cell):
            cells = []
        table = max((i for i, step in enumerate(steps) if step.cell and step.cell.row), default=len(steps))
        given, before, after = [], list[Equation](), list[Equation]()
        for number, (step, known) in enumerate(zip(steps, is_known, strict=True)):
            if step.cell or (known and number < len(steps) - 1):
                continue
            if step.in_symbols is None and not step.reason and not _FOUND_HERE.search(step.meaning or ""):
                given.append(self.equation(step))
            else:
                (before if number < table else after).append(self.equation(step))
        return Working(given, before, self._bars(cells) if cells else None, after)

    def equation(self, step: Step) -> Equation:
        nodes = [Node("symbol", text=printable(step.symbol)), step.in_symbols, step.in_numbers]
        if (
            step.in_numbers is not None
            and step.in_numbers.leaves == 1
            and step.in_numbers.kind in ("number", "abs")
        ):
            nodes.pop()
        note = ", ".join(filter(None, (step.meaning, step.reason and f"because {step.reason}")))
        result = with_typeset_units(
            f"{value_text(step.value)} {step.unit * math.isfinite(step.value)}".rstrip()
        )
        sides = [self._style.write(node) for node in nodes if node is not None]
        return Equation(sides, result, printable(note), step.clause or "")

    def _is_known(self, step: Step) -> bool:
        found, earlier = (value_text(step.value), step.in_symbols), self._shown.get(step.symbol)
        if earlier is not None and earlier[0] == found[0] and found[1] in (None, earlier[1]):
            return True
        self._shown[step.symbol] = found
        return False

    def _brief(self, steps: Sequence[Step], check: Check) -> Working | None:
        """A check that passes, has no action, and needs one formula at most."""
        worked = [step for step in steps if step.in_symbols is not None and step.symbol != "ratio"]
        formulas = [
            step
            for step in worked
            if self._shown.get(step.symbol) != (value_text(step.value), step.in_symbols)
        ]
        if check.source or check.status != "pass" or len(formulas) > 1:
            return None
        compared = steps[-1].in_symbols.parts if steps[-1].in_symbols else ()
        shown = [
            step for step in steps if step in formulas or any(step.symbol == each.text for each in compared)
        ]
        equations = [self.equation(step) for step in shown]
        kept = [
            each._replace(
                sides=each.sides[: None if step in formulas else 1],
                note=(step.reason and f"because {step.reason}") or "",
            )
            for step, each in zip(shown, equations, strict=True)
        ]
        return Working([], kept, None, [], brief=True) if kept else None

    def _bars(self, steps: Sequence[Step]) -> Bars:
        cells = {(step.cell.row, step.cell.column): step for step in steps if step.cell}
        columns = [name for name in _COLUMNS if any(column == name for _, column in cells)]
        rows = sorted({row for row, _ in cells}, key=lambda row: row or math.inf)
        units = {column: with_typeset_units(step.unit) for (_, column), step in cells.items()}
        assert steps[0].cell
        return Bars(
            noun=steps[0].cell.noun,
            symbols=[self._style.write(_of_any_bar(name)) for name in columns],
            units=[units[name] for name in columns],
            rows=[
                [
                    str(row or "Sum"),
                    *(value_text(cells[row, c].value) if (row, c) in cells else "" for c in columns),
                ]
                for row in rows
            ],
            formulas=list(self._formulas(cells, columns)),
        )

    def _formulas(self, cells: dict[tuple[int, str], Step], columns: Sequence[str]) -> Iterator[Equation]:
        """Each once, for any bar i."""
        general = {step.symbol: _of_any_bar(column) for (_, column), step in cells.items()}

        def for_any(node: Node) -> Node:
            if node.kind == "symbol":
                return general.get(node.text, node)
            return node._replace(parts=tuple(map(for_any, node.parts)))

        for name in columns:
            own = [step for (row, column), step in cells.items() if row and column == name]
            formulas = dict.fromkeys(for_any(step.in_symbols) for step in own if step.in_symbols)
            for formula in formulas:
                displaces = name == "F" and formula.leaves > 2
                note = "within the block, where a bar displaces concrete" if displaces else own[0].meaning
                yield Equation(
                    [self._style.write(each) for each in (_of_any_bar(name), formula)], "", note or "", ""
                )
            if not formulas and name in ("m", "t"):
                yield Equation([self._style.write(_of_any_bar(name))], "", own[0].meaning or "", "")


def _of_any_bar(column: str) -> Node:
    return Node("symbol", text=f"{column},i")
