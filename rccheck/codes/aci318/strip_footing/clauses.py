"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.codes.aci318.footing.clauses import clauses as of_a_footing
from rccheck.engine.rule import Rule

_UNDER_A_COLUMN = (rules.PUNCHING, rules.BAND_STEEL)


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause."""
    own = {rule: clause for rule, clause in of_a_footing(numbers).items() if rule not in _UNDER_A_COLUMN}
    return own | {rules.DISTRIBUTION_STEEL: numbers.footing_minimum}
