"""What a report repeats of a building's input."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from rccheck.building.building import Building
from rccheck.members.kinds import KEYS
from rccheck.results.inputs import Form, Placed, Stated


class BuildingEcho(NamedTuple):
    """`results.model.Echo`, for one building."""

    building: Building

    def stated(self, member: int) -> list[Stated]:
        return self.building.members[member].stated()

    def assumptions(self, member: int) -> Sequence[str]:
        own = self.building.members[member]
        return list(dict.fromkeys(own.details.assumptions + own.assumptions))

    def is_strip(self, member: int) -> bool:
        return self.building.members[member].details.is_strip

    def has_zones(self, member: int) -> bool:
        keys = KEYS.get(self.building.members[member].details.kind)
        return keys is not None and not keys.model_fields.keys().isdisjoint(("zones", "short"))

    def placed(self, member: int) -> Placed:
        own = self.building.members[member]
        drawn = own.placement.drawn
        form = Form.AXIS if not drawn else Form.POINT if drawn[0][0] == drawn[0][1] else Form.PANEL
        return Placed(form, own.storey, own.placement.segments)

    def station(self, action: int) -> float | None:
        at = math.nan if action < 0 else float(self.building.actions.at[action])
        return None if math.isnan(at) else at
