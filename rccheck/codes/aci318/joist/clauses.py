"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.beam import clauses as beam
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause. A check that rests on another clause names that one itself."""
    return beam.clauses(numbers) | {
        rules.DISTRIBUTION_STEEL: numbers.shrinkage_steel,
        rules.JOIST_GEOMETRY: numbers.joist_geometry,
    }
