"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Its other rules are seismic ones."""
    return {rules.ACTIONS: None, rules.TIE_SIZE: numbers.tie_size, rules.BASELINE: None}
