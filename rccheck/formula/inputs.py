"""The inputs of formulas: declared columns, read as terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any, ClassVar, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rccheck.formula.terms import Definition, Term
from rccheck.units import Dim

Columns: TypeAlias = Mapping[str, NDArray[Any]]
Index: TypeAlias = NDArray[np.intp]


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


class Column:
    """A column that only the code around the formulas reads, with `Inputs.column`."""

    def __init__(self, default: int | None = None) -> None:
        self.default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name


class Input(Column):
    """A column that formulas read as a term, with its symbol and its meaning on a sheet."""

    def __init__(self, symbol: str, dim: Dim, meaning: str) -> None:
        super().__init__()
        self.symbol, self.dim, self.meaning = symbol, dim, meaning

    def __get__(self, x: Inputs, owner: type | None = None) -> Term:
        if x.traced and x.derive and (derived := x.derive(x, self.name)) is not None:
            x.__dict__[self.name] = derived
            return derived
        trace = Definition(self.symbol, None, meaning=self.meaning) if x.traced else None
        term = x.__dict__[self.name] = Term(x.column(self.name), trace, self.dim)
        return term


class Fact(Input):
    """A condition, as a sheet says it to explain a choice. An empty text goes without saying."""

    def __init__(self, if_true: str = "", if_false: str = "") -> None:
        super().__init__(if_true, Dim.NONE, if_false)


class Inputs:
    """A batch of rows. A subclass declares its columns, and `x.fc` is then the term of the column `fc`.

    Columns come from tables joined by an index, so that a million actions share a few hundred sections.
    """

    declared: ClassVar[dict[str, Column]]

    member = Column()
    action = Column(default=-1)
    place = Column(default=0)  # the code of a label; see `Judge.label`
    whole = Column(default=0)  # for one check of a member, whatever the place

    def __init_subclass__(cls) -> None:
        cls.declared = {
            name: each
            for base in cls.__mro__[::-1]
            for name, each in vars(base).items()
            if isinstance(each, Column)
        }

    def __init__(self, size: int) -> None:
        self.size, self.traced = size, False
        self.derive: Callable[[Any, str], Term | None] | None = None
        self._tables: tuple[tuple[Columns, Index | None], ...] = ()

    def _copy(self, size: int, tables: tuple[tuple[Columns, Index | None], ...]) -> Self:
        copy = type(self)(size)
        copy._tables, copy.traced, copy.derive = tables, self.traced, self.derive
        return copy

    def join(self, columns: Columns, index: Index | None = None) -> Self:
        """With more columns. One that the rows have already is an error, because it would be hidden."""
        for earlier, _ in self._tables:
            if not earlier.keys().isdisjoint(columns):
                raise LookupError(f"these rows already have {sorted(earlier.keys() & columns.keys())}")
        return self.replacing(columns, index)

    def replacing(self, columns: Columns, index: Index | None = None) -> Self:
        """With these columns in place of any that have their names."""
        if not columns.keys() <= self.declared.keys():
            raise LookupError(
                f"{type(self).__name__} declares no {sorted(columns.keys() - self.declared.keys())}"
            )
        return self._copy(self.size, ((columns, index), *self._tables))

    def renamed(self, names: Mapping[str, str]) -> Self:
        """These rows, where each key of `names` reads the column that it maps to."""
        return self.replacing({new: self.column(old) for new, old in names.items()})

    def deriving(self, derive: Callable[[Self, str], Term | None]) -> Self:
        """On a sheet, `derive` may give the formula that made a column, in place of its bare value.

        Where it gives None, an earlier one is asked.
        """
        copy, earlier = self._copy(self.size, self._tables), self.derive

        def in_turn(x: Self, name: str) -> Term | None:
            found = derive(x, name)
            return earlier(x, name) if found is None and earlier else found

        copy.derive = in_turn
        return copy

    def take(self, rows: Index, traced: bool = False) -> Self:
        tables = tuple((columns, rows if index is None else index[rows]) for columns, index in self._tables)
        copy = self._copy(len(rows), tables)
        copy.traced = traced
        return copy

    def column(self, name: str) -> NDArray[Any]:
        for columns, index in self._tables:
            if name in columns:
                return columns[name] if index is None else columns[name][index]
        default = self.declared[name].default
        if default is None:
            raise LookupError(f"these rows have no column {name!r}")
        return np.broadcast_to(default, self.size)
