"""Builds a member of the model. What is wrong with one such member is its fault, and not an input error."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from rccheck.building.placement import Fault, Unbuilt
from rccheck.errors import quoted
from rccheck.members.builders.builder import BuildError
from rccheck.members.common.details import Details, PlacementError
from rccheck.members.kinds import KINDS, build_details
from rccheck.project.placing.model_member import ModelMember
from rccheck.units import UnitSystem

_SIZES = ("section", "thickness", "lw", "lc", "hw")
_BAR_KEYS = frozenset(
    ("bottom", "top", "stirrups", "skin", "zones", "bars", "ties", "spiral", "vertical", "horizontal", "ends")
)


class Built(NamedTuple):
    details: Details
    faults: Sequence[Fault] = ()
    questions: Sequence[str] = ()  # for the project to answer, once for all members


def lacks_bars(kind: str, keys: Mapping[str, Any]) -> bool:
    return not all(any(map(keys.get, either)) for either in KINDS[kind].main_bars)


def lacks_sizes(kind: str, keys: Mapping[str, Any]) -> list[str]:
    return [key for key in KINDS[kind].required_with(keys) if key in _SIZES and keys.get(key) is None]


def build_model_member(member: ModelMember, kind: str, keys: dict[str, Any], units: UnitSystem) -> Built:
    where = f"the type {quoted(member.sections[0])}" if member.sections else "'members'"
    if absent := lacks_sizes(kind, keys):
        names = " and ".join(map(quoted, absent))
        message = f"the model does not give its {names} in a form that rccheck can use; add this to {where}"
        return Built(Unbuilt(kind), [] if member.placement.faults else [Fault("model", message)])
    if lacks_bars(kind, keys):
        names = " and ".join(
            quoted(key) for either in KINDS[kind].main_bars for key in either[:2] if not keys.get(key)
        )
        message = f"it has no bars; add {names} to {where}, or let 'rccheck design' choose them"
        return Built(Unbuilt(kind), [Fault("reinforcement", message)])
    needed = [
        *KINDS[kind].required_with(keys),
        *(each for key, more in KINDS[kind].partners.items() if keys.get(key) for each in more),
    ]
    if questions := [_question(key, kind, member) for key in needed if keys.get(key) is None]:
        return Built(Unbuilt(kind), (), questions)
    try:
        return Built(build_details(kind, keys, units))
    except BuildError as error:
        if error.path[0] in _BAR_KEYS:
            fault = Fault("reinforcement", str(error), fails=isinstance(error.__context__, PlacementError))
            return Built(Unbuilt(kind), [fault])
        return Built(Unbuilt(kind), [Fault("model", str(error))])


def _question(key: str, kind: str, member: ModelMember) -> str:
    if key == "fc" and member.material:
        name = quoted(member.material)
        return (
            f"the model does not give 'fc' for the material {name}; add it to 'defaults', or under "
            "'assign' with 'materials'"
        )
    if key in ("fc", "fy", "cover"):
        return f"the model does not give {quoted(key)}; add it to 'defaults'"
    example = ", as 'braced' or 'sway'" if key == "bracing" else ""
    return f"the model does not give {quoted(key)}; add it to 'defaults', under {quoted(kind)}{example}"
