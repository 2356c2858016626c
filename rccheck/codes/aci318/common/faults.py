"""Reports the faults that members have from the model."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from rccheck.building.building import Building
from rccheck.building.placement import Fault
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.codes.aci318.rules import ACTIONS, MODEL, REINFORCEMENT
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Note, Outcome
from rccheck.results.check_table import FAIL, UNVERIFIED

_RULES = {"model": MODEL, "reinforcement": REINFORCEMENT, "actions": ACTIONS}


def check_faults(building: Building, judge: Judge[Aci318]) -> None:
    """Gives a member one check for each rule under which it has faults."""
    members: dict[Fault, list[int]] = defaultdict(list)
    for number, member in enumerate(building.members):
        for about in dict.fromkeys(fault.about for fault in member.placement.faults):
            own = [fault for fault in member.placement.faults if fault.about == about]
            message = "; ".join(fault.message for fault in own)
            members[Fault(about, message, any(fault.fails for fault in own))].append(number)
    for fault, numbers in members.items():
        note = Note(
            status=FAIL if fault.fails else UNVERIFIED, decides=True, when=None, text=fault.message, terms={}
        )
        outcome = Outcome(
            _RULES[fault.about], notes=[note], part="pieces" if fault.about == "actions" else ""
        )
        rows = {
            "member": np.array(numbers),
            "action": np.full(len(numbers), -1),
            "place": np.zeros(len(numbers), np.intp),
        }
        judge.run(lambda x, code, outcome=outcome: [outcome], MemberInputs(len(numbers)).join(rows))  # type: ignore[misc]
