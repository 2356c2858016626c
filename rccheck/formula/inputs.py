"""The inputs of a formula: named columns, read as terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.formula.terms import Definition, Term
from rccheck.units import Dim

Columns: TypeAlias = Mapping[str, NDArray[Any]]
Index: TypeAlias = NDArray[np.intp]


@dataclass(frozen=True, slots=True)
class Symbol:
    """How an input appears on a sheet."""

    text: str
    dim: Dim
    meaning: str


def symbols_of(
    quantities: Mapping[Dim, Mapping[str, tuple[str, str]]], facts: Mapping[str, tuple[str, str]]
) -> dict[str, Symbol]:
    """A quantity has its text and meaning; a fact, what a sheet says when it is true and when false."""
    tables = (*quantities.items(), (Dim.NONE, facts))
    return {name: Symbol(text, dim, says) for dim, names in tables for name, (text, says) in names.items()}


def columns_of(records: Iterable[Mapping[str, float]]) -> dict[str, NDArray[Any]]:
    records = list(records)
    return {name: np.array(list(map(itemgetter(name), records))) for name in (records[0] if records else ())}


def first_greatest(group: NDArray[Any], keys: Iterable[NDArray[Any]], rows: Index | None = None) -> Index:
    """Of each run of equal `group`, the first row that is greatest by each key in turn. NaN is greatest."""
    rows = np.arange(len(group)) if rows is None else rows
    whole = len(rows) == len(group)
    starts = _starts(group if whole else group[rows])
    for key in keys:
        if len(starts) == len(rows):
            break
        values = key if whole else key[rows]
        greatest = np.maximum.reduceat(values, starts)
        if np.isnan(greatest).any():
            values = np.where(np.isnan(values), np.inf, values)
            greatest[np.isnan(greatest)] = np.inf
        kept = np.flatnonzero(values == np.repeat(greatest, np.diff(starts, append=len(rows))))
        rows, starts, whole = rows[kept], np.searchsorted(kept, starts), False
    return rows[starts]


def _starts(group: NDArray[Any]) -> Index:
    new = np.ones(len(group), bool)
    np.not_equal(group[1:], group[:-1], out=new[1:])
    return np.flatnonzero(new)


class Inputs:
    """A batch of rows. `rows.fc` is the term of the column `fc`, gathered when it is first used.

    Columns come from tables joined by an index, so that a million actions share a few hundred sections.
    A table joined later hides a column of the same name in an earlier one.
    """

    def __init__(
        self,
        symbols: Mapping[str, Symbol],
        size: int,
        tables: tuple[tuple[Columns, Index | None], ...] = (),
        traced: bool = False,
        derive: Callable[[Inputs, str], Term | None] | None = None,
    ) -> None:
        self._symbols = symbols
        self._tables = tables
        self._traced = traced
        self._derive = derive
        self.size = size

    def join(self, columns: Columns, index: Index | None = None) -> Inputs:
        return Inputs(self._symbols, self.size, ((columns, index), *self._tables), self._traced, self._derive)

    def deriving(self, derive: Callable[[Inputs, str], Term | None]) -> Inputs:
        """On a sheet, `derive` may give the formula that made a column, in place of its bare value."""
        return Inputs(self._symbols, self.size, self._tables, self._traced, derive)

    def take(self, rows: Index, traced: bool = False) -> Inputs:
        tables = tuple((columns, rows if index is None else index[rows]) for columns, index in self._tables)
        return Inputs(self._symbols, len(rows), tables, traced, self._derive)

    def renamed(self, names: Mapping[str, str]) -> Inputs:
        """These rows, where each key of `names` also reads the column that it maps to."""
        return self.join({new: self.column(old) for new, old in names.items()})

    def column(self, name: str) -> NDArray[Any]:
        for columns, index in self._tables:
            if name in columns:
                return columns[name] if index is None else columns[name][index]
        raise AttributeError(f"these rows have no column {name!r}")

    def __getattr__(self, name: str) -> Term:
        if name.startswith("_"):
            raise AttributeError(name)
        if self._traced and self._derive and (derived := self._derive(self, name)) is not None:
            return derived
        symbol = self._symbols[name]
        trace = Definition(symbol.text, None, meaning=symbol.meaning) if self._traced else None
        term = self.__dict__[name] = Term(self.column(name), trace, symbol.dim)
        return term
