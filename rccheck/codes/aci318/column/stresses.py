"""Service stresses of columns and walls."""

from __future__ import annotations

import numpy as np

from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.service.stresses import check_unused_limits, stress_rules, with_elastic_states
from rccheck.mechanics.sections import Steel
from rccheck.members.column.details import ColumnDetails


def check_column_stresses(columns: Group[ColumnDetails, ColumnInputs]) -> None:
    """Checks the service stresses of columns and walls. ACI 318 has no clause for them."""
    group = columns.in_service()
    check_unused_limits(group)
    if len(group.member):
        x = group.action_rows(np.arange(len(group.member)))
        sections = [(d.outline, [Steel(b.x, b.y, b.area, 0.0) for b in d.bars]) for d in group.all_details]
        Mx, My = group.forces["Mx"] + group.forces["M"], group.forces["My"]
        x = with_elastic_states(
            x,
            sections,
            group.details_of[group.member],
            Mx,
            My=My,
            code=group.code,
            slab=False,
            level_axis=False,
        )
        group.run(lambda x, code: stress_rules(x, code, False), x)
