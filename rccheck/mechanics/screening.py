"""A quick estimate of the radial ratio, to find the few rows of a column that are worth solving.

No verdict rests on an estimate. It is read from a table of each section's design surface over the
rise and turn of `interaction`. The table is too coarse for sections that are far from symmetrical.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from rccheck.mechanics.interaction import Frame, forces, wrapped
from rccheck.mechanics.roots import Floats, Index
from rccheck.mechanics.sections import Sections, SectionStore, State

# The strength reduction factor, from the extreme bar's strain, the section's number and the whole state.
Reduction: TypeAlias = Callable[[Floats, Index, State], Floats]

_TURNS = 24
_RISES = 33
# c over the section's height, in per cent
_DEPTHS = np.array([1, 3, 6, 9, 12, 16, 20, 24, 28, 32, 36, 41, 46, 52, 60, 70, 82, 100, 125]) / 100


def estimate_ratios(
    store: SectionStore, section: Index, P: Floats, Mx: Floats, My: Floats, phi: Reduction
) -> Floats:
    distinct, which = np.unique(section, return_inverse=True)
    tables = np.empty((len(distinct), _RISES, _TURNS + 1))
    frames = Frame(*(np.empty((rows, len(distinct))) for rows in (3, 3, 2)))
    with np.errstate(all="ignore"):
        for rows, sections in store.batches(distinct, repeats=_TURNS):
            frame = Frame.of(sections)
            frames.squash[:, rows], frames.tension[:, rows] = frame.squash, frame.tension
            frames.moments[:, rows] = frame.moments
            tables[rows] = _tabulate(sections, frame, distinct[rows], phi)
        size, rise, turn = frames.take(which).polar(P, Mx, My)
        i, up = _cell((rise + 1) / 2 * (_RISES - 1), _RISES - 1)
        j, along = _cell(turn % (2 * np.pi) / (2 * np.pi) * _TURNS, _TURNS)
        below = tables[which, i, j] * (1 - along) + tables[which, i, j + 1] * along
        above = tables[which, i + 1, j] * (1 - along) + tables[which, i + 1, j + 1] * along
        estimate: Floats = size * (below * (1 - up) + above * up)
    return estimate


def _cell(position: Floats, cells: int) -> tuple[Index, Floats]:
    cell = np.clip(position.astype(np.intp), 0, cells - 1)
    return cell, position - cell


def _tabulate(sections: Sections, frame: Frame, numbers: Index, phi: Reduction) -> Floats:
    """The ratio of a load of unit size, by section, rise and turn."""
    count = len(numbers)
    each = np.repeat(np.arange(count), _TURNS)
    bearing = np.tile(np.arange(_TURNS) * 2 * np.pi / _TURNS, count)
    frame = frame.take(each)
    toward = frame.toward(bearing)
    bent = sections.take(each).bent(*toward)
    low, high = bent.depth_range()
    depths = np.array([low, *(np.minimum(share * bent.height, high) for share in _DEPTHS), high])
    states = np.array([(c, *forces(bent, *toward, c)) for c in depths])
    # The frame has a crease at P = 0, so each meridian needs a point there.
    after, row = np.argmax(states[:, 1] > 0, axis=0), np.arange(len(each))
    under, over = states[after - 1, :, row].T, states[after, :, row].T
    crease = under + (over - under) * under[1] / (under[1] - over[1])
    states = np.concatenate([states, crease[None]])
    states = np.take_along_axis(states, states[:, :1].argsort(axis=0), axis=0)
    polar = []
    for c, P, Mx, My in states:
        size, rise, turn = frame.polar(P, Mx, My)
        polar.append(
            (
                rise,
                wrapped(turn - bearing),
                1 / (size * phi(bent.extreme_strain(c), numbers[each], State(bent, c))),
            )
        )
    rise, skew, ratio = np.array(polar).transpose(1, 2, 0)
    for depth in range(rise.shape[1] - 2, 0, -1):  # a pole has no turn of its own
        skew[:, depth + 1] = np.where(rise[:, depth + 1] > 0.999, skew[:, depth], skew[:, depth + 1])
    skew[:, 0] = skew[:, 1]

    rise[:, 0], rise[:, -1] = -1, 1
    rises = np.linspace(-1, 1, _RISES)
    skew, ratio = (_interpolate_rows(rises, rise, values) for values in (skew, ratio))
    turn, ratio = (
        values.reshape(count, _TURNS, _RISES).transpose(0, 2, 1).reshape(-1, _TURNS)
        for values in (skew + bearing[:, None], ratio)
    )
    turn = np.hstack([turn - 2 * np.pi, turn, turn + 2 * np.pi])
    table = _interpolate_rows(np.linspace(0, 2 * np.pi, _TURNS + 1), turn, np.tile(ratio, 3))
    return table.reshape(count, _RISES, _TURNS + 1)


def _interpolate_rows(wanted: Floats, x: Floats, y: Floats) -> Floats:
    """`np.interp` on each row, by laying the rows end to end along one axis."""
    shift = 100.0 * np.arange(len(x))[:, None]
    rising = np.maximum.accumulate(np.nan_to_num(x), axis=1)
    values = np.interp((wanted + shift).ravel(), (rising + shift).ravel(), y.ravel())
    return values.reshape(len(x), len(wanted))
