"""A member's limits in service and the weight of its concrete, with the defaults named."""

from __future__ import annotations

import math

from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.common.loading import Serviceability

_UNIT_WEIGHT = {"SI": (24e-6, "24 kN/m3"), "US": (150 / 12**3, "150 pcf")}
_WEIGHT_OF_DENSITY = {"SI": 9.80665e-9, "US": 1 / 12**3}
_SUSTAINED = 0.25


def serviceability(builder: MemberBuilder) -> Serviceability:
    keys, found = builder.keys, Serviceability(modular_ratio=builder.number("modular_ratio"))
    if (allowable := keys.get("allowable")) is not None:
        found = found._replace(
            working_stress=allowable.concrete is None and allowable.steel is None,
            concrete=allowable.concrete or math.nan,
            steel=allowable.steel or math.nan,
        )
        for name, stress, strength in (("concrete", found.concrete, "fc"), ("steel", found.steel, "fy")):
            if stress > keys[strength]:
                raise BuildError(("allowable",), f"allowable: {name} is above {strength}; check its unit")
        if keys.get("loads"):
            builder.assume("allowable: the service load is the sum of the gravity loads in 'loads'")
    if (allowable or keys.get("loads")) and keys.get("concrete") not in (None, "normal"):
        builder.get("density", None, "the lightest that the code covers, for Ec")
    given = keys.get("deflection")
    if given is not None:
        found = found._replace(deflection=given.limit or "floor")
    if keys.get("loads") and "spans" not in keys:
        if given is None or given.limit is None:
            builder.assume("deflection: a floor without partitions, span/360 under live load")
        if given is None or given.sustained is None:
            builder.assume(f"deflection: {_SUSTAINED:.0%} of the variable loads is sustained")
        sustained = _SUSTAINED if given is None or given.sustained is None else given.sustained
        found = found._replace(sustained=sustained)
    return found


def unit_weight(builder: MemberBuilder, density: float) -> tuple[float, str]:
    if math.isnan(density):
        return _UNIT_WEIGHT[builder.units.name]
    return density * _WEIGHT_OF_DENSITY[builder.units.name], "the concrete's density"
