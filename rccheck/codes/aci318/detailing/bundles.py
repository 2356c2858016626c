"""The cover of bundled bars."""

from __future__ import annotations

import math

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.detailing.limits import least_bundle_cover
from rccheck.codes.aci318.rules import COVER
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.formula.terms import step
from rccheck.units import Dim


def bundle_record(diameter: float, count: int, cover: float) -> Record:
    """The inputs of one bundle, from the diameter of the single bar that has its area (25.6.1.6)."""
    return {"db": diameter / math.sqrt(count), "bundle": count, "cc": cover}


def bundle_cover(x: BondInputs, code: Aci318) -> Outcome:
    """The rule of a bundle's cover (20.5.1.3.5)."""
    least = least_bundle_cover(x, code)
    more = remedy(
        "increase the cover of the bundles by {short:up}", short=step("Δ", least - x.cc, Dim.LENGTH)
    )
    return Outcome(COVER, least, x.cc, [more], part="bundles", clause=code.clauses.bundle_cover)
