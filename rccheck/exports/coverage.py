"""Finds the members of a model that lack some of their forces, after the cases are chosen."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from rccheck.building.grouping import first_rows, group_rows
from rccheck.building.placement import Fault, Piece
from rccheck.errors import quoted
from rccheck.exports.force_table import ForceTable
from rccheck.exports.pieces import Rows


@dataclass
class Coverage:
    _has: dict[Piece, set[str]] = field(default_factory=lambda: defaultdict(set))
    _needs: dict[Piece, set[str]] = field(default_factory=dict)

    def add(self, table: ForceTable, rows: Rows, for_strength: NDArray[np.bool_]) -> None:
        if not rows.pieces:
            return
        kept, marked = np.flatnonzero(for_strength), set(table.marked_cases or ())
        for names in map(table.text, ("case", "stem")):
            first = kept[first_rows(group_rows([rows.piece[kept], names.codes[kept]]))] if len(kept) else kept
            for number, code in zip(rows.piece[first].tolist(), names.codes[first].tolist(), strict=True):
                if piece := rows.pieces[number]:
                    self._has[piece].add(names.texts[code])
                    if marked:
                        self._needs[piece] = marked

    def faults(self, pieces: tuple[Piece, ...]) -> Iterator[Fault]:
        """A member without any forces is found by the checks."""
        idle = [piece for piece in pieces if piece not in self._has]
        absent = {
            name for piece in pieces for name in self._needs.get(piece, set()) - self._has.get(piece, set())
        }
        if 0 < len(idle) < len(pieces):
            yield Fault(
                "actions", f"no table has forces for its piece {quoted(idle[0].name.label)}; export them"
            )
        elif absent:
            yield Fault(
                "actions", f"it lacks forces for the strength combination {quoted(min(absent))}; export them"
            )
