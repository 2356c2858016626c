"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause. A check that rests on another clause names that one itself."""
    return {
        rules.ACTIONS: None,
        rules.FLEXURE: numbers.panel_strength,
        rules.SHEAR: numbers.panel_shear,
        rules.MIN_STEEL: numbers.panel_minimum,
        rules.MAX_STEEL: numbers.panel_strain,
        rules.MAX_SPACING: numbers.panel_spacing,
        rules.BAR_SPACING: numbers.clear_in_a_layer,
        rules.DISTRIBUTION_STEEL: numbers.shrinkage_steel,
        rules.COVER: numbers.cover,
        rules.MIN_DEPTH: numbers.panel_depth,
        rules.CONCRETE_STRESS: None,
        rules.STEEL_STRESS: None,
        rules.SPAN_LOADS: numbers.coefficients,
        rules.CONCRETE_ACCEPTANCE: numbers.acceptance,
        rules.BASELINE: None,
        rules.MATERIALS: numbers.least_fc,
    }
