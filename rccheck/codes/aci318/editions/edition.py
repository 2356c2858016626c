"""What may differ between editions. No field has a default, so an edition cannot leave one out."""

from collections.abc import Callable
from dataclasses import dataclass

from rccheck.codes.aci318.editions.clauses import Clauses
from rccheck.codes.aci318.editions.seismic import SeismicEdition
from rccheck.engine.rule import Rule


@dataclass(frozen=True, kw_only=True, eq=False)
class Edition:
    name: str
    clauses: Clauses
    seismic: SeismicEdition
    checked_as: str | None  # of a national code, the edition whose rules it gets
    renumbered: Callable[[str], str]  # a clause of that edition, as the national code numbers it
    own_earthquake_loads: bool  # so the built-in combinations cannot take E
    si_shear_limit: float | None  # over √f'c, where it is not the usual one

    # New in 318-25
    snow_at_strength: bool
    phi_by_axial_force: bool
    least_vc: bool
    simple_vc_against_soil: bool  # in footings and basement walls
    column_depth_by_size: bool  # d = 0.8h for the shear strength of a rectangle
    growth_at_ends: bool  # the limit of 1.4 is on the end moments
    hooks_by_size: bool
    doubled_cantilever: bool  # in the limits on deflection
    stricter_integrity: bool  # the hoops of perimeter beams, and integrity bars at 1.25fy
    panel_depth_to_grade_80: bool

    # Materials and strain
    tension_controlled_strain: float | None  # None: εty + 0.003
    least_strain: float | None  # None: the section must be tension-controlled
    grade_100: bool  # bars up to 690 MPa, limited to 550 in Po and As,min
    beta1_steps_down: bool  # to 0.65 at 55 MPa, a little before its line gets there

    # Shear
    vc_by_steel_ratio: bool  # for Vc by the axial force and, where it is detailed, the moment
    size_effect: bool
    stirrups_from_root_fc: bool  # a beam needs stirrups above 0.083φλ√f'c, not above 0.5φVc
    limits_leg_spacing: bool
    biaxial_shear: bool
    tension_in_vc_as_divisor: bool  # Nu/(3.5Ag) for 0.29Nu/Ag
    inclined_spacing_by_line: bool  # the 45-degree line alone spaces inclined stirrups, without d/2

    # Beams and slabs
    slab_minimum_by_grade: bool
    flange_from_clear_span: bool
    inertia_by_flexibility: bool  # Bischoff's effective inertia, for Branson's

    # Columns and bond
    single_curvature_positive: bool  # the sign of M1/M2
    bundles_need_large_spirals: bool  # as they need large ties in every edition
    hooks_by_spacing: bool  # ldh grows with db^1.5, and with hooks that stand close

    # Walls
    wall_shear_by_aspect: bool  # αc on the whole section, for Vc on 0.8lw
    wall_spacing_from_half_vc: bool  # lw limits the spacing above 0.5φVc, not only above φVc

    # Slabs at columns, and footings
    opening_reach: float  # in slab depths; inf where an opening counts all along a column strip
    punching_minimum: bool  # minimum top reinforcement where the punching stress is high
    footing_spacing_depths: float  # the maximum spacing of a footing's bars, over its thickness

    def clause_of(self, rule: Rule) -> str | None:
        """Of a rule that has a file of its own."""
        clause = rule.clauses[self.checked_as or self.name]
        return clause and self.renumbered(clause)
