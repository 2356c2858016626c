"""Finds the members of a model that lack some of their forces, after the cases are chosen."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from rccheck.building.grouping import first_rows, group_rows
from rccheck.building.placement import Fault, Piece
from rccheck.errors import quoted
from rccheck.exports.force_table import ForceTable
from rccheck.exports.pieces import Rows

_NONE = frozenset[str]()
_both = lru_cache(maxsize=256)(frozenset[str].union)  # most pieces have the same cases


@dataclass
class Coverage:
    _has: dict[Piece, frozenset[str]] = field(default_factory=dict)
    _needs: dict[Piece, frozenset[str]] = field(default_factory=dict)

    def add(self, table: ForceTable, rows: Rows, for_strength: NDArray[np.bool_]) -> None:
        if not rows.pieces:
            return
        kept, marked = np.flatnonzero(for_strength), frozenset(table.marked_cases or ())
        for names in map(table.text, ("case", "stem")) if len(kept) else ():
            first = kept[first_rows(group_rows([rows.piece[kept], names.codes[kept]]))]
            numbers, codes = rows.piece[first], names.codes[first].tolist()
            starts = np.flatnonzero(np.diff(numbers, prepend=-1)).tolist()
            named = cache(lambda own, texts=names.texts: frozenset(texts[code] for code in own))
            for number, (start, end) in zip(
                numbers[starts].tolist(), pairwise([*starts, len(codes)]), strict=True
            ):
                if piece := rows.pieces[number]:
                    self._has[piece] = _both(self._has.get(piece, _NONE), named(tuple(codes[start:end])))
                    if marked:
                        self._needs[piece] = marked

    def faults(self, pieces: tuple[Piece, ...]) -> Iterator[Fault]:
        """A member without any forces is found by the checks."""
        idle = [piece for piece in pieces if piece not in self._has]
        absent = {
            name for piece in pieces for name in self._needs.get(piece, _NONE) - self._has.get(piece, _NONE)
        }
        if 0 < len(idle) < len(pieces):
            yield Fault(
                "actions", f"no table has forces for its piece {quoted(idle[0].name.label)}; export them"
            )
        elif absent:
            yield Fault(
                "actions", f"it lacks forces for the strength combination {quoted(min(absent))}; export them"
            )
