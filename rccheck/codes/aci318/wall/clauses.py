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
        rules.AXIAL: numbers.wall_simplified,
        rules.INTERACTION: numbers.wall_strength,
        rules.SHEAR: numbers.wall_shear,
        rules.TORSION: numbers.torsion_threshold,
        rules.TORSION_STIRRUPS: None,
        rules.TORSION_STEEL: None,
        rules.MIN_STEEL: numbers.wall_minimum,
        rules.MAX_STEEL: numbers.basement_walls,
        rules.MAX_SPACING: numbers.wall_spacing,
        rules.BAR_SPACING: numbers.clear_in_a_layer,
        rules.COMPRESSION_TIES: numbers.wall_ties,
        rules.TIE_SIZE: numbers.tie_size,
        rules.TIE_SPACING: numbers.tie_spacing,
        rules.TIE_SUPPORT: numbers.tie_support,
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
