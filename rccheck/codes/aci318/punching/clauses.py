"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause. A check that rests on another clause names that one itself."""
    return {
        rules.ACTIONS: None,
        rules.PUNCHING: numbers.two_way_shear,
        rules.MOMENT_TRANSFER: numbers.slab_width,
        rules.MIN_STEEL: numbers.punching_minimum,
        rules.MAX_STEEL: numbers.panel_strain,
        rules.MIN_STIRRUPS: numbers.least_studs,
        rules.STIRRUP_SPACING: numbers.two_way_spacing,
        rules.LEG_SPACING: numbers.two_way_spacing,
        rules.MAX_SPACING: numbers.panel_spacing,
        rules.BAR_SPACING: numbers.clear_in_a_layer,
        rules.COVER: numbers.cover,
        rules.CONCRETE_ACCEPTANCE: numbers.acceptance,
        rules.BASELINE: None,
        rules.MATERIALS: numbers.least_fc,
    }
