"""One edition of ACI 318 in one unit system, as every formula takes it."""

from __future__ import annotations

from dataclasses import dataclass

from rccheck.codes.aci318.constants import CONSTANTS, Constants
from rccheck.codes.aci318.editions.aci318_11 import ACI_318_11
from rccheck.codes.aci318.editions.aci318_14 import ACI_318_14
from rccheck.codes.aci318.editions.aci318_19 import ACI_318_19
from rccheck.codes.aci318.editions.aci318_25 import ACI_318_25
from rccheck.codes.aci318.editions.clauses import Clauses
from rccheck.codes.aci318.editions.edition import Edition
from rccheck.codes.aci318.editions.national import NATIONAL
from rccheck.engine.rule import by_unique_name
from rccheck.units import UnitSystem

EDITIONS = by_unique_name(
    (edition.name, edition) for edition in (ACI_318_25, ACI_318_19, ACI_318_14, ACI_318_11, *NATIONAL)
)


@dataclass(frozen=True)
class Aci318:
    edition: Edition
    constants: Constants

    @classmethod
    def named(cls, edition: str, units: UnitSystem) -> Aci318:
        return cls(EDITIONS[edition], CONSTANTS[units.name])

    @property
    def clauses(self) -> Clauses:
        return self.edition.clauses

    @property
    def is_si(self) -> bool:
        return self.constants is CONSTANTS["SI"]
