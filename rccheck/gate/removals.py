"""Whether a check was eased or lost because input was removed, and not because the member was improved."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping

from rccheck.gate.snapshot import MemberSnapshot
from rccheck.results.check_table import Place

_ABSENT = ("none", "[]", "false", "no")
# Without one of these, the member is checked as it is then built, so nothing goes unchecked.
_STEEL_KEYS = frozenset((
    "bottom", "top", "stirrups", "skin", "bent_bars", "zones", "bars", "ties", "spiral", "ends", "studs",
    "section", "short", "long", "band", "openings", "offset", "b", "h", "thickness", "layer_gap", "storey",
    "label",
))  # fmt: skip
# Removing a key that states its default changes nothing.
_DEFAULTS = {
    "exposure": "interior", "concrete": "normal", "torsion": "equilibrium", "moments": "first-order",
    "k": "1", "self_weight": "true", "shear_at": "d",
}  # fmt: skip
_ONLY_EASES = {
    "exposure": ("cover", "flexure", "shear"),  # the last two in a footing's plain concrete
    "deflection": ("deflection",),
    "aggregate": ("bar-spacing", "tie-clearance", "spiral-pitch"),
    "min_steel_model": ("min-steel-model",),
    "anchorage": ("development", "lap-splice", "bar-spacing", "max-steel"),
}


def removed_keys(old: Mapping[str, str], new: Mapping[str, str], rule: str) -> list[str]:
    """The keys that are gone, and on which this rule may rest."""

    def present(keys: Mapping[str, str]) -> set[str]:
        defaults = _DEFAULTS | {"fyt": keys.get("fy", "")}
        stated = (key for key, value in keys.items() if value.lower() not in (*_ABSENT, defaults.get(key)))
        return {key if key.startswith(("loads.", "deflection.")) else key.partition(".")[0] for key in stated}

    if not old or not new:
        return []
    removed = (
        present(old)
        - present(new)
        - {key.partition(".")[0] for key in new if new[key].lower() not in _ABSENT}
    )
    removed -= _STEEL_KEYS
    if _anchorages(old) - _anchorages(new):
        removed.add("anchorage")
    if new.get("punching_minimum", "").lower() in _ABSENT and "punching_minimum" in old.keys() ^ new.keys():
        removed.add("punching_minimum")
    if old.get("kind", "").lower() != new.get("kind", "").lower():
        removed.add("kind")
    return [f"'{key}'" for key in sorted(removed) if rule in _ONLY_EASES.get(key.partition(".")[0], (rule,))]


def _anchorages(keys: Mapping[str, str]) -> Counter[str]:
    text = " ".join(f"{key}: {value}" for key, value in keys.items() if key.startswith("anchorage")).lower()
    entries = len(re.findall(r"\b(?:straight|hook|lap):", text))
    return Counter(re.findall(r"bars: \w+|zone: [^,}]+", text)) + Counter(entries=entries)


def removed_forces(old: MemberSnapshot, new: MemberSnapshot, place: Place) -> list[str]:
    """The forces of which the check's case, or an unfactored load, now has fewer values."""
    if not old.cases() or new.cases() is None:
        return []
    check = old.check(list(old.briefs).index(place))
    if check.get("source") is None or _resists_old_demand(old, new, place):
        return []
    before, after = (
        {name: g["values"] for g in each.cases() or () for name in g["names"]} for each in (old, new)
    )
    case, was, lost = check.get("case") or "", old.forces() or {}, []
    for name in [name for name in before if name == case or name.startswith("load ")]:
        # A case that is gone may have a new name.
        heirs = (
            [after[name]]
            if name in after
            else [after[each] for each in after if each not in before and name == case]
        )
        fewer = (
            [
                force
                for force, count in before[name].items()
                if heir.get(force, 0) < count and was.get(force, [1])[-1]
            ]
            for heir in heirs or [{}]
        )
        place_of = "" if not name else f" in {name}" if name != case else f" in case {name}"
        lost += [f"a value of {force}{place_of}" for force in min(fewer, key=len)]
    return lost


def _resists_old_demand(old: MemberSnapshot, new: MemberSnapshot, place: Place) -> bool:
    """Then the check would be no worse with the forces that it had."""
    if place not in new.briefs:
        return False
    demand, (_, ratio, now) = old.briefs[place][2], new.briefs[place]
    return demand == now or bool(demand and ratio and now and demand * ratio / now <= 1)
