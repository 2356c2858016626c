"""Reads the numbers of a table, with the decimal mark that the table as a whole shows."""

from __future__ import annotations

import re
from collections.abc import Iterable

from rccheck.errors import quoted
from rccheck.exports.files.cells import EXACT
from rccheck.reading.quantities import is_quantity, tidy

_GROUPING = re.compile(r"(?<=[0-9])[ '](?=[0-9]{3}(?![0-9]))")
_LEADING_NUMBER = re.compile(r"([+-]?[0-9.,]*[0-9][.,]?)(.*)", re.DOTALL)
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FORMS = {
    "point": re.compile(r"[+-]?([0-9]*|[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3})(\.[0-9]*)?"),
    "comma": re.compile(r"[+-]?([0-9]*|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]*)?"),
}


def _parts(cell: str) -> tuple[str, str] | None:
    """The digits and marks that a cell starts with, and the rest."""
    match = _LEADING_NUMBER.fullmatch(_GROUPING.sub("", tidy(cell))) if len(cell) <= 200 else None
    return (match[1], match[2]) if match else None


def starts_with_marks(cell: str) -> bool:
    """Whether the cell is a number, with or without a unit, that only the table's decimal mark can settle."""
    parts = _parts(cell)
    return parts is not None and is_quantity(f"1{parts[1]}")


def decimal_mark(cells: Iterable[str], points_are_likely: bool) -> str | None:
    """Either "point" or "comma"; None if the cells do not tell, as where all are like 1,250."""
    votes, commas = {"point": 0, "comma": 0}, False
    for cell in cells:
        if ("." in cell or "," in cell) and (parts := _parts(cell)):
            commas = commas or "," in parts[0]
            fits = [mark for mark, form in _FORMS.items() if form.fullmatch(parts[0])]
            if len(fits) == 1 or (fits and parts[1][:1] in ("e", "E")):
                votes[fits[0] if len(fits) == 1 else "comma" if "," in parts[0] else "point"] += 1
    if any(votes.values()):
        return max(votes, key=votes.__getitem__)
    return "point" if points_are_likely and not commas else None


def with_decimal_point(cell: str, mark: str | None, remedy: str) -> str:
    """The cell with its number written like 1250.5. Text that starts with no number is left as it is."""
    if cell.startswith(EXACT):
        return cell[1:]
    parts = _parts(cell)
    if parts is None:
        return cell
    number, rest = parts
    if mark is None and _EITHER_WAY.fullmatch(number):
        raise ValueError(
            f"{quoted(cell)} is ambiguous, because its separator can mean decimals or thousands; {remedy}"
        )
    if not _FORMS[mark or "point"].fullmatch(number):
        raise ValueError(
            f"{quoted(cell)} is not a number with a decimal {mark or 'mark'}, as the others are; retype it"
        )
    return (number.replace(".", "").replace(",", ".") if mark == "comma" else number.replace(",", "")) + rest
