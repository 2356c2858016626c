"""What is said of the forces between a member's stations, which nobody gave."""

from __future__ import annotations

from typing import Any

import numpy as np

from rccheck.building.along.peaks import PLANES
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import ACTIONS
from rccheck.engine.outcomes import Note, Outcome, skipped, unverified
from rccheck.formula.inputs import Index


def check_between_stations(group: Group[Any, MemberInputs]) -> None:
    """Reports the forces between a member's stations that the input does not give."""

    def tell(rows: Index, note: Note, part: str) -> None:
        group.run(lambda x, _: [Outcome(ACTIONS, notes=[note], part=part)], group.action_rows(rows))

    unseen, members = group.tag("unseen_peak"), group.building.members
    told = np.isin(group.member, [i for i in group.members.tolist() if members[i].ends_only])
    for number, (shear, moment) in enumerate(PLANES):
        text = (
            f"{shear} changes sign between the only two stations, so {moment} has a peak that is not given; "
            f"add an action of this case with that {moment}, or export more stations"
        )
        rows = np.flatnonzero((unseen >> number & 1 > 0) & ~told)
        tell(rows, unverified(None, text), "span" if moment == "M" else f"peak of {moment}")
    text = "the table has only one end of this case; export both ends of each pier and spandrel"
    tell(np.flatnonzero(group.tag("lone_cut")), skipped(None, text), "other end")
    text = (
        "a zone begins between two actions from which statics cannot find the forces at its edge; "
        "add an action at the edge, or give both actions a distance in 'at' and the same 'case'"
    )
    tell(np.flatnonzero(group.tag("open_edge")), skipped(None, text), "zone edges")
