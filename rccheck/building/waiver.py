"""An engineer's acceptance of checks that do not pass."""

import datetime
from typing import NamedTuple

from rccheck.errors import Source


class Waiver(NamedTuple):
    members: tuple[str, ...]  # patterns
    rule: str
    where: str | None  # a pattern
    reason: str
    approved_by: str | None
    expires: datetime.date | None  # the last day on which it holds
    max_ratio: float | None
    source: Source
