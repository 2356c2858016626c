"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause. A check that rests on another clause names that one itself."""
    return {
        rules.ACTIONS: None,
        rules.FLEXURE: numbers.footing_strength,
        rules.SHEAR: numbers.footing_shear,
        rules.PUNCHING: numbers.two_way_shear,
        rules.BEARING: numbers.bearing,
        rules.SOIL_PRESSURE: numbers.base_area,
        rules.SOIL_CONTACT: None,
        rules.OVERTURNING: None,
        rules.SLIDING: None,
        rules.BAND_STEEL: numbers.band,
        rules.SHEAR_FRICTION: numbers.shear_friction,
        rules.DOWELS: numbers.dowels,
        rules.MIN_STEEL: numbers.footing_minimum,
        rules.MAX_STEEL: numbers.panel_strain,
        rules.MAX_SPACING: numbers.footing_spacing,
        rules.BAR_SPACING: numbers.clear_in_a_layer,
        rules.COVER: numbers.cover,
        rules.DEVELOPMENT: numbers.development,
        rules.MIN_DEPTH: numbers.footing_depth,
        rules.CONCRETE_ACCEPTANCE: numbers.acceptance,
        rules.BASELINE: None,
        rules.MATERIALS: numbers.least_fc,
    }
