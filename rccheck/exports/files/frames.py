"""A large text table, split by Polars."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import polars
from numpy.typing import NDArray

from rccheck.exports.files.cells import LARGEST
from rccheck.reading.cells import Coded, coded

_BYTES_AT_ONCE = 1 << 18


def frame_body(
    text: str,
    above: Sequence[str],
    delimiter: str,
    width: int,
    numbers: Collection[int],
    *,
    first_line: int = 1,
) -> FrameBody | None:
    """Of the lines after `above`. None unless each is one row of `width` cells."""
    data = (text.rstrip("\n") if text.endswith("\n\n") else text).encode()
    start = sum(len(line.encode()) + 1 for line in above)
    quotes = data.find(b'"', start) >= 0
    odd = ([b' "', b'" '] if quotes else []) + [
        f"\n{line}\n".encode() for line in above if line.strip(delimiter)
    ]
    if start >= len(data) or any(data.find(each, start) >= 0 for each in odd):
        return None

    def read(floats: Collection[int]) -> polars.DataFrame | None:
        types = [polars.Float64 if column in floats else polars.String for column in range(width)]
        try:
            return polars.read_csv(
                data,
                has_header=False,
                separator=delimiter,
                skip_lines=len(above),
                infer_schema=False,
                schema_overrides=types,
            )
        except polars.exceptions.PolarsError:
            return None

    frame = read(numbers) if numbers else None
    frame = read(()) if frame is None else frame
    if frame is None:
        return None
    pieces = np.array_split(np.frombuffer(data, np.uint8, offset=start), len(data) // _BYTES_AT_ONCE + 1)
    lines, delimiters = (
        sum(int(np.count_nonzero(piece == ord(mark))) for piece in pieces) for mark in ("\n", delimiter)
    )
    lines += not data.endswith(b"\n")
    if quotes:
        delimiters -= sum(
            frame.select(polars.col(polars.String).str.count_matches(delimiter, literal=True).sum()).row(0)
        )
    if frame.shape != (lines, width) or delimiters != lines * (width - 1):
        return None
    return FrameBody(frame, len(above) + first_line, partial(read, ()))


class FrameBody:
    def __init__(
        self, frame: polars.DataFrame, first_line: int, as_typed: Callable[[], polars.DataFrame | None]
    ) -> None:
        """`as_typed` gives the cells as text, should that be wanted of a column that was read as numbers."""
        for columns in (polars.first(), polars.all()):  # the first nearly always settles it
            filled = frame.select(polars.any_horizontal(columns.cast(polars.String).str.strip_chars() != ""))
            self._filled = filled.to_series().fill_null(False)
            if self._filled.all():
                break
        self._frame, self._as_typed = self._without_blanks(frame), as_typed
        self.lines = np.flatnonzero(self._filled.to_numpy()) + first_line
        self.width = frame.width
        self.lengths = np.broadcast_to(self.width, len(self.lines))
        # Columns are converted on another thread, while Python goes on with other work.
        pool, known = ThreadPoolExecutor(1), list(enumerate(self._frame)) * (polars.Float64 in frame.dtypes)
        self._names = {i: pool.submit(_distinct, cells) for i, cells in known if cells.dtype == polars.String}
        self._numbers = {i: pool.submit(_floats, cells) for i, cells in known if i not in self._names}
        pool.shutdown(wait=False)

    def _without_blanks(self, frame: polars.DataFrame) -> polars.DataFrame:
        return frame if self._filled.all() else frame.filter(self._filled)

    def text(self, column: int) -> Coded:
        if self._frame.dtypes[column] != polars.String:
            frame = self._as_typed()
            assert frame is not None
            self._frame = self._without_blanks(frame)
        ready = self._names.pop(column, None)
        distinct, codes = ready.result() if ready else _distinct(self._frame.to_series(column))
        stripped = coded(distinct.to_list())
        return Coded(stripped.codes[codes.to_numpy()], stripped.texts)

    numbers_as_text = text

    def plain_numbers(self, column: int) -> NDArray[np.float64] | None:
        ready = self._numbers.pop(column, None)
        return ready.result() if ready else _floats(self._frame.to_series(column))


def _floats(cells: polars.Series) -> NDArray[np.float64] | None:
    numbers = cells.cast(polars.Float64, strict=False).to_numpy()
    return numbers if np.count_nonzero(np.abs(numbers) < LARGEST) == len(cells) - cells.null_count() else None


def _distinct(cells: polars.Series) -> tuple[polars.Series, polars.Series]:
    cells = cells.fill_null("")
    distinct = cells.unique(maintain_order=True)
    return distinct, cells.cast(polars.Enum(distinct)).to_physical()
