"""Turns traced terms of a single row into the steps of a calculation sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from rccheck.formula.terms import OPERATIONS, Definition, Operand, Operation, Term
from rccheck.units import UnitSystem

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_AGREEMENT = 2e-5  # between an expression's printed operands and its value


@dataclass(frozen=True, slots=True)
class Step:
    symbol: str
    formula: str | None
    expression: str | None  # the formula with its numbers in place, in Python's syntax
    value: float
    unit: str
    clause: str | None
    note: str | None  # what an input is, or why this branch of a provision holds
    skeleton: str | None = None  # the formula in Python's syntax, for typesetting: `_0` stands for names[0]
    names: tuple[str, ...] = ()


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
        steps[key] = _step(operand, operand.trace, body, reasons, units=units, per_strip=per_strip)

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


def _step(
    term: Term,
    definition: Definition,
    body: Operand | None,
    reasons: list[tuple[Term, bool]],
    units: UnitSystem,
    per_strip: bool,
) -> Step:
    value = _number(term) / units.scale(term.dim)
    facts = dict.fromkeys(filter(None, (_fact(condition, holds) for condition, holds in reasons)))
    note = definition.meaning or (f"as {' and '.join(facts)}" if facts else None)
    formula = expression = skeleton = None
    names: list[str] = []

    def numbered(leaf: Term) -> str:
        names.append(_symbol(leaf))
        return f"_{len(names) - 1}"

    if isinstance(body, Term) and body.trace is not None:
        formula, skeleton = _text(body, _symbol)[0], _text(body, numbered)[0]
        if (finite := _finite(body)) is not None:
            expression = _expression(finite, value, units.scale(term.dim), units)
    unit = units.label(term.dim, per_strip)
    return Step(
        symbol=definition.symbol,
        formula=formula,
        expression=expression,
        value=value,
        unit=unit,
        clause=definition.clause,
        note=note,
        skeleton=skeleton,
        names=tuple(names),
    )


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


def _fact(condition: Term, holds: bool) -> str:
    operation = _operation(condition)
    if operation is None:
        assert isinstance(condition.trace, Definition)
        return condition.trace.symbol if holds else condition.trace.meaning or ""
    left, right = (_text(operand, _symbol)[0] for operand in operation.operands)
    return f"{left} {operation.name if holds else _OPPOSITE[operation.name]} {right}"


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
