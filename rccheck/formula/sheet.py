"""Turns traced terms of a single row into the steps of a calculation sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from rccheck.formula.notation import PLAIN, Node, number_in_digits, with_typeset_units
from rccheck.formula.terms import OPERATIONS, Cell, Definition, Operand, Operation, Term
from rccheck.units import Dim, UnitSystem

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_COMPARED = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_PI = Node("symbol", text="π")
_CONSTANTS = {math.pi: _PI, math.pi**2: Node("**", (_PI, Node("number", text="2")))}
_DIVISORS = {"SI": (1, 1e3, 1e6, 1e9, 1e-3, 1e-6), "US": (1, 1e3, 12, 12e3)}
_SHOWN_AGREEMENT = 1e-3  # a calculator gives the result to its third digit
_AGREEMENT = 2e-5  # between an expression's printed operands and its value


@dataclass(frozen=True, eq=False)
class Step:
    """`formula` and `expression` are for programs. `in_symbols` and `in_numbers` are the same for people."""

    symbol: str
    value: float
    unit: str
    clause: str | None
    meaning: str | None
    cell: Cell | None
    _body: Term | None = field(repr=False)
    _reasons: Sequence[tuple[Term, bool]] = field(repr=False)
    _units: UnitSystem = field(repr=False)
    _scale: float = field(repr=False)

    @cached_property
    def reason(self) -> str | None:
        """Why this branch of a provision holds."""
        facts = [_fact(condition, holds, self._units) for condition, holds in self._reasons]
        *first, last = list(dict.fromkeys(filter(None, facts))) or [""]
        return f"{', '.join(first)} and {last}" if first else last or None

    @property
    def note(self) -> str | None:
        return self.meaning or (self.reason and f"because {self.reason}")

    @property
    def formula(self) -> str | None:
        return None if self._body is None else _text(self._body, _symbol)[0]

    @cached_property
    def expression(self) -> str | None:
        """The formula with its numbers in place, in Python's syntax."""
        with np.errstate(all="ignore"):
            body = None if self._body is None else _finite(self._body)
            return None if body is None else _expression(body, self.value, self._scale, self._units)

    @cached_property
    def in_symbols(self) -> Node | None:
        return None if self._body is None else _tree(self._body, _symbol_node)

    @cached_property
    def in_numbers(self) -> Node | None:
        with np.errstate(all="ignore"):
            body = None if self._body is None else _finite(self._body)
            return None if body is None else _in_numbers(body, self.value, self._scale, self._units)


def write_steps(results: Iterable[Term], units: UnitSystem, per_strip: bool = False) -> list[Step]:
    """Every step that the results rest on, each once, and after the steps that it uses."""
    steps: dict[tuple[str, str], Step] = {}

    def visit(operand: Operand) -> None:
        if not isinstance(operand, Term) or operand.trace is None:
            return
        if isinstance(operand.trace, Operation):
            for inner in operand.trace.operands:
                visit(inner)
            return
        key = (operand.trace.symbol, repr(_number(operand)))
        if key in steps or np.asarray(operand.value).dtype == bool:
            return
        reasons: list[tuple[Term, bool]] = []
        body = None if operand.trace.body is None else _taken(operand.trace.body, reasons)
        for condition, _ in reasons:
            visit(condition)
        if body is not None:
            visit(body)
        definition, scale = operand.trace, units.scale(operand.dim)
        steps[key] = Step(
            symbol=definition.symbol,
            value=_number(operand) / scale,
            unit=units.label(operand.dim, per_strip),
            clause=definition.clause,
            meaning=definition.meaning,
            cell=definition.cell,
            _body=body if isinstance(body, Term) and body.trace is not None else None,
            _reasons=reasons,
            _units=units,
            _scale=scale,
        )

    with np.errstate(all="ignore"):
        for result in results:
            visit(result)
    return list(steps.values())


def _number(operand: Operand) -> float:
    return float(np.asarray(operand.value).item()) if isinstance(operand, Term) else float(operand)


def _operation(operand: Operand) -> Operation | None:
    return operand.trace if isinstance(operand, Term) and isinstance(operand.trace, Operation) else None


def _taken(operand: Operand, reasons: list[tuple[Term, bool]]) -> Operand:
    """The expression with each choice made. The facts that made them go to `reasons`."""
    operation = _operation(operand)
    if operation is None or not isinstance(operand, Term):
        return operand
    if operation.name == "where":
        condition, then, otherwise = operation.operands
        _deciding_facts(condition, reasons)
        return _taken(then if _number(condition) else otherwise, reasons)
    operands = tuple(_taken(inner, reasons) for inner in operation.operands)
    if operation.name in _BINDING:
        left, right = (None if isinstance(each, Term) else each for each in operands)
        if operation.name == "*" and 0 in (left, right):
            return 0.0
        if right == (0 if operation.name in "+-" else 1):
            return operands[0]
    return Term(operand.value, Operation(operation.name, operands))


def _deciding_facts(condition: Operand, reasons: list[tuple[Term, bool]]) -> None:
    if not isinstance(condition, Term) or condition.trace is None:
        return
    holds, operation = bool(_number(condition)), _operation(condition)
    if operation is None or operation.name not in ("and", "or", "not"):
        fact = _taken(condition, reasons)
        if isinstance(fact, Term):
            reasons.append((fact, holds))
        return
    parts = operation.operands
    if operation.name == ("or" if holds else "and"):  # one part settles it
        parts = (next(part for part in parts if bool(_number(part)) == holds),)
    for part in parts:
        _deciding_facts(part, reasons)


def _finite(operand: Operand) -> Operand | None:
    """Without the infinite operands that a min or a max passes over; None if others are left."""
    if not math.isfinite(_number(operand)):
        return None
    operation = _operation(operand)
    if operation is None:
        return operand
    parts = tuple(
        _finite(part)
        for part in operation.operands
        if operation.name not in ("min", "max") or math.isfinite(_number(part))
    )
    kept = tuple(part for part in parts if part is not None)
    if len(kept) < len(parts):
        return None
    if len(kept) < len(operation.operands):
        return kept[0]
    return Term(_number(operand), Operation(operation.name, kept))


def _fact(condition: Term, holds: bool, units: UnitSystem) -> str:
    """A comparison shows the number on each of its sides."""
    operation = _operation(condition)
    if operation is None:
        assert isinstance(condition.trace, Definition)
        return condition.trace.symbol if holds else condition.trace.meaning or ""
    dim = next(filter(None, map(_dimension, operation.operands)), None)

    def side(operand: Operand) -> str:
        node, value = _tree(operand, _symbol_node), _number(operand)
        if not math.isfinite(value) or (dim is None and not _is_unscaled(operand, units)):
            return PLAIN.write(node)
        number = PLAIN.write(_number_node(value / units.scale(dim or Dim.NONE)))
        number = with_typeset_units(f"{number} {units.label(dim) if dim and value else ''}".rstrip())
        return number if node.kind == "number" else f"{PLAIN.write(node)} = {number}"

    left, right = map(side, operation.operands)
    return f"{left} {_COMPARED[operation.name if holds else _OPPOSITE[operation.name]]} {right}"


def _dimension(operand: Operand) -> Dim | None:
    """As far as it is plain to see."""
    operation = _operation(operand)
    if operation is None:
        return operand.dim if isinstance(operand, Term) and operand.dim is not Dim.NONE else None
    keeps = operation.name in ("+", "-", "neg", "abs", "min", "max")
    return next(filter(None, map(_dimension, operation.operands)), None) if keeps else None


def _is_unscaled(operand: Operand, units: UnitSystem) -> bool:
    """Whether its number follows from the numbers that the sheet shows, with no factor for units."""
    operation = _operation(operand)
    if operation is None:
        return not isinstance(operand, Term) or units.scale(operand.dim) == 1
    return all(_is_unscaled(each, units) for each in operation.operands)


def _number_node(value: float, digits: int = 4) -> Node:
    return Node("number", text=number_in_digits(value, digits) if math.isfinite(value) else "∞")


def _symbol_node(term: Term) -> Node:
    if isinstance(term.trace, Definition):
        return Node("symbol", text=term.trace.symbol)
    return _number_node(_number(term), 6)


def _tree(operand: Operand, leaf: Callable[[Term], Node]) -> Node:
    operation = _operation(operand)
    if operation is not None:
        return Node(operation.name, tuple(_tree(each, leaf) for each in _flattened(operation)))
    if isinstance(operand, Term):
        return leaf(operand)
    return _CONSTANTS.get(operand) or _number_node(operand, 6)


def _in_numbers(body: Operand, value: float, scale: float, units: UnitSystem) -> Node:
    """With four digits where they give the value. One last factor converts the units."""
    for digits in (4, 5, 6, 8, 11, 17):
        for as_shown in (True, False):

            def printed(term: Term, digits: int = digits, as_shown: bool = as_shown) -> str:
                unit = units.scale(term.dim)
                shown = float(number_in_digits(_number(term) / unit, digits))
                return number_in_digits(shown if as_shown else shown * unit, digits + 2 * (not as_shown))

            found = _evaluate(body, printed)
            for divisor in _DIVISORS[units.name] if as_shown else (scale,):
                if math.isclose(found / divisor, value, rel_tol=_SHOWN_AGREEMENT, abs_tol=1e-12):
                    return _divided(_tree(body, lambda term: Node("number", text=printed(term))), divisor)
    return _divided(_tree(body, lambda term: Node("number", text=printed(term))), scale)


def _divided(node: Node, divisor: float) -> Node:
    power = math.log10(divisor)
    if divisor == 1:
        return node
    if power == round(power):
        return Node("*", (node, Node("number", text=f"1e{-round(power)}")))
    return (
        Node("/", (node, _number_node(divisor)))
        if divisor > 1
        else Node("*", (node, _number_node(1 / divisor)))
    )


def _symbol(term: Term) -> str:
    return term.trace.symbol if isinstance(term.trace, Definition) else f"{_number(term):.10g}"


def _expression(body: Operand, value: float, scale: float, units: UnitSystem) -> str:
    """Numbers as the sheet shows them if that gives the value (kN + kN); else in N or lb, then scaled."""
    for digits in (5, 6, 8, 11, 17):
        for as_shown in (True, False):

            def printed(term: Term, digits: int = digits, as_shown: bool = as_shown) -> str:
                unit = units.scale(term.dim)
                shown = f"{float(f'{_number(term) / unit:.{digits}g}'):.{max(digits, 12)}g}"
                return shown if as_shown or unit == 1 else _in_base_units(shown, unit)

            divisor = 1 if as_shown else scale
            text, binding = _text(body, printed)
            if divisor != 1:
                text = f"{text if binding >= _PRODUCT else f'({text})'}/{_scale_text(divisor)}"
            if math.isclose(_evaluate(body, printed) / divisor, value, rel_tol=_AGREEMENT, abs_tol=1e-12):
                return text
    return text


def _scale_text(scale: float) -> str:
    return {1e3: "1e3", 1e6: "1e6"}.get(scale, f"{scale:g}")


def _in_base_units(shown: str, unit: float) -> str:
    if unit in (1e3, 1e6) and "e" not in shown and float(shown) and math.isfinite(float(shown)):
        return shown + _scale_text(unit)[1:]
    return f"{float(shown) * unit:.15g}"


def _evaluate(operand: Operand, printed: Callable[[Term], str]) -> float:
    operation = _operation(operand)
    if operation is None:
        return float(printed(operand)) if isinstance(operand, Term) else operand
    values = [np.float64(_evaluate(inner, printed)) for inner in operation.operands]
    return float(OPERATIONS[operation.name](*values))


def _text(operand: Operand, leaf: Callable[[Term], str]) -> tuple[str, int]:
    """The expression as text, and how tightly it binds."""
    operation = _operation(operand)
    if operation is None:
        text = leaf(operand) if isinstance(operand, Term) else f"{operand:.10g}"
        return text, _SIGN if text.startswith("-") else _PRODUCT if "/" in text else _ATOM

    def part(index: int, binding: int) -> str:
        text, own = _text(operation.operands[index], leaf)
        return f"({text})" if own < binding or (index > 0 and text.startswith("-")) else text

    name = operation.name
    if name in _BINDING:
        binding = _BINDING[name]
        sign = f" {name} " if binding == _SUM else name
        left = part(0, _ATOM if name == "**" else binding)
        return left + sign + part(1, binding if name in "+*" else binding + 1), binding
    if name == "neg":
        return f"-{part(0, _POWER)}", _SIGN
    if name == "cbrt":
        return f"{part(0, _ATOM)}**(1/3)", _POWER
    if name == "acos":
        return f"(acos({part(0, _SUM)})*180/pi)", _ATOM
    if name in ("sin", "cos"):
        return f"{name}({part(0, _PRODUCT)}*pi/180)", _ATOM
    return f"{name}({', '.join(_text(inner, leaf)[0] for inner in _flattened(operation))})", _ATOM


def _flattened(operation: Operation) -> tuple[Operand, ...]:
    """min(min(a, b), c) reads as min(a, b, c)."""
    first = _operation(operation.operands[0])
    if operation.name in ("min", "max") and first is not None and first.name == operation.name:
        return _flattened(first) + operation.operands[1:]
    return operation.operands
