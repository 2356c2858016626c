"""Arithmetic that is written once, and both computes and explains.

A `Term` holds one value for each row of a batch. A term made from traced inputs also remembers the
operation that made it, so the function that checks a million rows gives the calculation sheet of one.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.units import Dim

Operand: TypeAlias = "Term | float"

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": lambda base, exponent: base**exponent,
    "neg": np.negative,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "where": np.where,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "acos": lambda x: np.degrees(np.arccos(x)),
}


@dataclass(frozen=True, slots=True)
class Operation:
    name: str
    operands: tuple[Operand, ...]


class Cell(NamedTuple):
    """The place of a step in a table of bars. The row 0 has the sums."""

    noun: str
    row: int
    column: str


@dataclass(frozen=True, slots=True)
class Definition:
    """A line of the sheet. An input or a solver's result has no `body`."""

    symbol: str
    body: Operand | None
    clause: str | None = None
    meaning: str | None = None
    cell: Cell | None = None


class Term:
    __slots__ = ("dim", "trace", "value")
    __array_ufunc__ = None  # NumPy defers to the reflected operators below

    def __init__(self, value: Any, trace: Operation | Definition | None = None, dim: Dim = Dim.NONE) -> None:
        self.value: NDArray[Any] = value
        self.trace = trace
        self.dim = dim

    def __bool__(self) -> bool:
        raise TypeError("a term has a value for each row: choose with where(), not with if")

    def __add__(self, other: Operand) -> Term:
        return _apply("+", self, other)

    def __radd__(self, other: float) -> Term:
        return _apply("+", other, self)

    def __sub__(self, other: Operand) -> Term:
        return _apply("-", self, other)

    def __rsub__(self, other: float) -> Term:
        return _apply("-", other, self)

    def __mul__(self, other: Operand) -> Term:
        return _apply("*", self, other)

    def __rmul__(self, other: float) -> Term:
        return _apply("*", other, self)

    def __truediv__(self, other: Operand) -> Term:
        return _apply("/", self, other)

    def __rtruediv__(self, other: float) -> Term:
        return _apply("/", other, self)

    def __pow__(self, exponent: float) -> Term:
        return _apply("**", self, exponent)

    def __neg__(self) -> Term:
        return _apply("neg", self)

    def __abs__(self) -> Term:
        return _apply("abs", self)

    def __lt__(self, other: Operand) -> Term:
        return _apply("<", self, other)

    def __le__(self, other: Operand) -> Term:
        return _apply("<=", self, other)

    def __gt__(self, other: Operand) -> Term:
        return _apply(">", self, other)

    def __ge__(self, other: Operand) -> Term:
        return _apply(">=", self, other)

    def __and__(self, other: Term) -> Term:
        return _apply("and", self, other)

    def __or__(self, other: Term) -> Term:
        return _apply("or", self, other)

    def __invert__(self) -> Term:
        return _apply("not", self)


def _apply(name: str, *operands: Operand) -> Term:
    value = OPERATIONS[name](*[o.value if isinstance(o, Term) else o for o in operands])
    for operand in operands:
        if isinstance(operand, Term) and operand.trace is not None:
            return Term(value, Operation(name, operands))
    return Term(value)


def step(
    symbol: str, body: Operand, dim: Dim = Dim.NONE, clause: str | None = None, note: str | None = None
) -> Term:
    """Name a result. It becomes a line of the sheet, and later formulas refer to it by `symbol`."""
    if not isinstance(body, Term):
        return Term(np.float64(body), Definition(symbol, None, clause), dim)
    return Term(body.value, None if body.trace is None else Definition(symbol, body, clause, note), dim)


def given(symbol: str, value: Any, dim: Dim, meaning: str) -> Term:
    """An input of a sheet that no column of the rows holds."""
    return Term(np.asarray(value), Definition(symbol, None, meaning=meaning), dim)


def tabled(term: Term, noun: str, row: int, column: str) -> Term:
    """A step or an input that a sheet shows in a table, with a row for each bar."""
    assert isinstance(term.trace, Definition)
    return Term(term.value, replace(term.trace, cell=Cell(noun, row, column)), term.dim)


def unexplained(condition: Term) -> Term:
    """A condition that the sheet does not give as a reason, nor work out."""
    return Term(condition.value)


def where(condition: Term, then: Operand, otherwise: Operand) -> Term:
    """Choose row by row. The sheet shows the branch taken and why, and nothing of the other."""
    return _apply("where", condition, then, otherwise)


def sqrt(x: Operand) -> Term:
    return _apply("sqrt", x)


def cbrt(x: Operand) -> Term:
    return _apply("cbrt", x)


def sin(degrees: Operand) -> Term:
    return _apply("sin", degrees)


def cos(degrees: Operand) -> Term:
    return _apply("cos", degrees)


def acos(x: Operand) -> Term:
    """In degrees."""
    return _apply("acos", x)


def minimum(first: Operand, second: Operand, *more: Operand) -> Term:
    """The least. A NaN among the operands stays a NaN, so that it cannot turn into a pass."""
    least = _apply("min", first, second)
    return minimum(least, *more) if more else least


def maximum(first: Operand, second: Operand, *more: Operand) -> Term:
    greatest = _apply("max", first, second)
    return maximum(greatest, *more) if more else greatest


def clamp(x: Operand, low: Operand, high: Operand) -> Term:
    return minimum(maximum(x, low), high)


_ROUNDING = 1e-9


def exceeds(x: Term, limit: Operand) -> Term:
    """x > limit, where a value that is at the limit but for rounding does not exceed it."""
    bound = limit.value if isinstance(limit, Term) else limit
    value = x.value > bound + np.abs(bound) * _ROUNDING
    return Term(value, None if x.trace is None else Operation(">", (x, limit)))


def reaches(x: Term, limit: Operand) -> Term:
    """x >= limit, where a value that is at the limit but for rounding reaches it."""
    bound = limit.value if isinstance(limit, Term) else limit
    value = x.value >= bound - np.abs(bound) * _ROUNDING
    return Term(value, None if x.trace is None else Operation(">=", (x, limit)))


def known(x: Term) -> Term:
    """Whether x is a number, and not the NaN of a size that was not given or of a failed solve."""
    return Term(~np.isnan(x.value))
