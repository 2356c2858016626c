"""One concrete as it was placed, with its strength tests."""

from typing import NamedTuple

from rccheck.errors import Source


class Pour(NamedTuple):
    name: str
    members: frozenset[str]
    fc: float  # as specified
    tests: tuple[float, ...]  # in the order of placing, each the mean of its cylinders
    in_place: float | None
    source: Source
