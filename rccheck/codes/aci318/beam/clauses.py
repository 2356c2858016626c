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
        rules.FLEXURE: numbers.beam_strength,
        rules.AXIAL: numbers.axial_strength,
        rules.SHEAR: numbers.beam_shear,
        rules.TORSION: numbers.torsion_threshold,
        rules.TORSION_STIRRUPS: numbers.torsion_stirrups,
        rules.TORSION_STEEL: numbers.torsion_steel,
        rules.TORSION_BARS: numbers.torsion_bars,
        rules.MIN_STEEL: numbers.beam_minimum,
        rules.MAX_STEEL: numbers.beam_strain,
        rules.MIN_STEEL_MODEL: None,
        rules.MIN_STIRRUPS: numbers.least_stirrups,
        rules.STIRRUP_SPACING: numbers.beam_stirrup_spacing,
        rules.LEG_SPACING: numbers.leg_spacing,
        rules.STIRRUP_ANCHORAGE: numbers.stirrup_anchorage,
        rules.MAX_SPACING: numbers.crack_control,
        rules.BAR_SPACING: numbers.clear_in_a_layer,
        rules.BUNDLES: numbers.bundles,
        rules.SKIN_STEEL: numbers.skin,
        rules.COMPRESSION_TIES: numbers.compression_ties,
        rules.TIE_SIZE: numbers.tie_size,
        rules.TIE_SPACING: numbers.tie_spacing,
        rules.TIE_SUPPORT: numbers.tie_support,
        rules.COVER: numbers.cover,
        rules.DEVELOPMENT: numbers.development,
        rules.LAP_SPLICE: numbers.tension_lap,
        rules.MIN_DEPTH: numbers.beam_depth,
        rules.DEFLECTION: numbers.deflection,
        rules.CONCRETE_STRESS: None,
        rules.STEEL_STRESS: None,
        rules.SPAN_LOADS: numbers.coefficients,
        rules.INTERACTION: numbers.beam_strength,
        rules.STRUT_AND_TIE: numbers.tie,
        rules.DEEP_BEAM: numbers.deep_beam,
        rules.SLENDERNESS: numbers.slenderness,
        rules.CONCRETE_ACCEPTANCE: numbers.acceptance,
        rules.BASELINE: None,
        rules.MATERIALS: numbers.least_fc,
    }
