"""National codes that adopt an edition. None of them was compared with it from end to end."""

import re
from dataclasses import replace

from rccheck.codes.aci318.editions.aci318_11 import ACI_318_11
from rccheck.codes.aci318.editions.aci318_14 import ACI_318_14
from rccheck.codes.aci318.editions.clauses import Clauses


def _in_chapter_four(clause: str) -> str:
    return re.sub(r"(?<![\d.-])(\d+)(?=\.)", lambda chapter: str(400 + int(chapter[1])), clause)


NATIONAL = (
    replace(ACI_318_14, name="SNI 2847:2019", checked_as=ACI_318_14.name),
    replace(ACI_318_11, name="SNI 2847:2013", checked_as=ACI_318_11.name),
    replace(
        ACI_318_14,
        name="NSCP 2015",
        checked_as=ACI_318_14.name,
        renumbered=_in_chapter_four,
        own_earthquake_loads=True,
        si_shear_limit=0.67,
        clauses=Clauses(
            **{topic: each and _in_chapter_four(each) for topic, each in vars(ACI_318_14.clauses).items()}
        ),
        seismic=replace(
            ACI_318_14.seismic,
            clauses={topic: _in_chapter_four(each) for topic, each in ACI_318_14.seismic.clauses.items()},
        ),
    ),
)
# Codes that are not supported, by the start of their names, with the nearest edition.
NEAREST = {"cirsoc": "ACI 318-19", "sbc": "ACI 318-14"} | dict.fromkeys(
    ("nsr", "bnbc", "nch", "ds60", "e060"), "ACI 318-11"
)
