"""The shared rules that apply to this kind of member."""

from rccheck.codes.aci318 import rules
from rccheck.codes.aci318.editions.clauses import Clause, Clauses
from rccheck.engine.rule import Rule


def clauses(numbers: Clauses) -> dict[Rule, Clause]:
    """Each rule with its clause. A check that rests on another clause names that one itself."""
    return {
        rules.MODEL: None,
        rules.REINFORCEMENT: None,
        rules.ACTIONS: None,
        rules.INTERACTION: numbers.column_strength,
        rules.SHEAR: numbers.column_shear,
        rules.TORSION: numbers.torsion_threshold,
        rules.TORSION_STIRRUPS: numbers.torsion_stirrups,
        rules.TORSION_STEEL: numbers.torsion_steel,
        rules.TORSION_BARS: numbers.torsion_bars,
        rules.MIN_STEEL: numbers.column_steel,
        rules.MAX_STEEL: numbers.column_steel,
        rules.MIN_STIRRUPS: numbers.column_needs_stirrups,
        rules.STIRRUP_SPACING: numbers.column_stirrup_spacing,
        rules.STIRRUP_ANCHORAGE: numbers.stirrup_anchorage,
        rules.BAR_SPACING: numbers.clear_in_a_column,
        rules.BAR_COUNT: numbers.bar_count,
        rules.TIE_SIZE: numbers.tie_size,
        rules.TIE_SPACING: numbers.tie_spacing,
        rules.TIE_CLEARANCE: numbers.tie_clearance,
        rules.TIE_SUPPORT: numbers.tie_support,
        rules.SPIRAL_RATIO: numbers.spiral_ratio,
        rules.SPIRAL_PITCH: numbers.spiral_pitch,
        rules.COVER: numbers.cover,
        rules.DEVELOPMENT: numbers.development,
        rules.LAP_SPLICE: numbers.tension_lap,
        rules.CONCRETE_STRESS: None,
        rules.STEEL_STRESS: None,
        rules.SLENDERNESS: numbers.slenderness,
        rules.CONCRETE_ACCEPTANCE: numbers.acceptance,
        rules.BASELINE: None,
        rules.MATERIALS: numbers.least_fc,
    }
