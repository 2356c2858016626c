"""Builds a member, or finds as many of its errors as possible, so that one run reports them all."""

from __future__ import annotations

import re
from typing import Any

from rccheck.errors import quoted
from rccheck.members.builders.builder import BuildError
from rccheck.members.common.details import Details
from rccheck.members.kinds import KINDS, build_details
from rccheck.units import US, UnitSystem

# Without one of these, the positions of correct actions would be reported as errors.
_POSITION_KEYS = frozenset(("span", "zones", "length"))
# In SI and in US units, for a value with an error that says nothing of the other keys.
_STAND_INS = {"fc": (30.0, 4000.0), "fy": (420.0, 60_000.0)}


def build_details_or_errors(
    kind: str, keys: dict[str, Any], units: UnitSystem, doubtful: frozenset[str]
) -> tuple[Details | None, list[BuildError]]:
    """`doubtful` are the keys whose errors are already reported.

    After an error, the member is built again without that key. So details that come with an error are
    incomplete, and serve only to find the errors of its actions.
    """
    required, errors, left_out = (
        KINDS[kind].required_with(keys | dict.fromkeys(doubtful, True)),
        [],
        set(doubtful),
    )
    if missing := [key for key in required if keys.get(key) is None and key not in doubtful]:
        errors.append(BuildError((), _missing(missing)))
    for key in left_out & _STAND_INS.keys():
        keys, left_out = keys | {key: _STAND_INS[key][units is US]}, left_out - {key}
    while not missing and not left_out.intersection([*required, *KINDS[kind].instead]):
        rest = {key: value for key, value in keys.items() if key not in left_out} if left_out else keys
        try:
            details = build_details(kind, rest, units)
        except BuildError as error:
            if not any(re.search(rf"\b{key.removesuffix('s')}s?\b", str(error)) for key in left_out):
                errors.append(error)
            if error.path[0] in left_out:
                break
            left_out.add(str(error.path[0]))
        else:
            return None if left_out & _POSITION_KEYS else details, errors
    for key, partners in KINDS[kind].partners.items():
        absent = [each for each in partners if keys.get(each) is None and each not in left_out]
        if absent and keys.get(key) and key not in left_out:
            errors.append(BuildError((key,), f"with {quoted(key)}, {_missing(absent)}"))
    return None, errors


def _missing(keys: list[str]) -> str:
    *first, last = map(quoted, keys)
    what = f"{', '.join(first)} and {last} are missing; add them" if first else f"{last} is missing; add it"
    return f"{what} to the member, to its type or to 'defaults'"
